format: 1
id: sampler
title: A sampler of every kind of page
authors:
  - {name: Test Fixtures of eqarchive, affiliation: The test suite}
publication: {journal: Samples & Fixtures, volume: 1, pages: 3-9, year: 2000}
summary: |
  A wave's length is given by (1), and R_g is a resistance.

  Table 1 lists three bands.
sections:
  - {id: waves, title: Waves, text: "Equation (3) follows from (1) and (2)."}
symbols:
  f: {meaning: frequency, unit: Hz, assume: positive, range: [1e6, 1e9]}
  c: {meaning: speed of light, unit: m/s, value: 299792458}
  wavelength: {meaning: wavelength, unit: m, assume: positive, range: [0.3, 300], latex: \lambda}
  T: {meaning: period, unit: s, assume: positive, range: [1e-9, 1e-6]}
  R_g: {meaning: source resistance, unit: ohm, assume: positive, range: [1, 100]}
  x: {meaning: phase, unit: rad, range: [-3, 3]}
  y: {meaning: a pure number, unit: 1, range: [-1, 1]}
  u: {meaning: a root, unit: 1, assume: positive, range: [0.1, 10]}
  z: {meaning: a phasor, unit: 1, assume: complex}
  M: {meaning: number of weights, unit: 1, assume: positive integer, range: [1, 6]}
  w: {meaning: weight, unit: 1, indexed: true, length: M, range: [0, 1]}
  psi: {meaning: a field, of: [x]}
  E: {meaning: a vector, vector: true}
equations:
  - {id: 1, section: waves, title: Wavelength, meaning: The length of one cycle., relation: wavelength = c/f}
  - {id: 2, section: waves, relation: f*T = 1, subject: T}
  - {id: 3, section: waves, relation: wavelength = c*T, source_reads: wavelength = c/T}
  - id: 4
    title: Two parts
    parts:
      - relation: y = besselj(0, x)
      - relation: z = Sum(j^n*besselj(n, x), (n, -oo, oo))
  - {id: 5, status: lost, meaning: Nothing is known of it.}
  - {id: 6, meaning: A mode in Mathieu functions., latex: 'E = \operatorname{ce}_m(\eta, q)'}
  - {id: airy, relation: y = airyai(u)}
  - {id: phasor, relation: y = im(z)}
  - {id: small, relation: y = sin(x), conditions: [-1 < x < 1]}
  - {id: cancelling, relation: y = (1 - cos(x))/x^2}
  - {id: half_circle, relation: y = sqrt(1 - x^2)}
  - {id: quadratic, relation: u^2 - 3*u + y = 0, subject: u}
  - {id: transcendental, relation: tan(u) = 2*u, subject: u}
  - {id: gap, relation: u = 2 - x}
  - {id: mean, relation: "y = Sum(w[n], (n, 0, M - 1))/M"}
  - {id: stepped, relation: "y = Integral(Piecewise((t, t < x), (0, True)), (t, 0, 3))"}
  - {id: slow, relation: "y = Sum(1/(n^2 + x^2), (n, 1, oo))"}
  - {id: helmholtz, relation: "Derivative(psi, x, 2) + psi = 0"}
  - {id: field, relation: E = cos(x)*i_x + 2*i_z}
  - id: long
    relation: >
      y = x - x^3/6 + x^5/120 - x^7/5040 + x^9/362880 - x^11/39916800
      + (1 + x + x^2 + x^3 + x^4 + x^5 + x^6 + x^7 + x^8 + x^9 + x^10 + x^11 + x^12 + x^13)/1e12
tables:
  - id: table1
    title: Bands
    file: bands.csv
    columns:
      band: {meaning: name of the band, type: text}
      f: {meaning: frequency, unit: MHz}
    flags: {missing: not measured}
checks:
  - {id: period, title: The period gives the wavelength, kind: follows, equation: 3, from: [1, 2], eliminate: [f]}
  - {id: sinc, kind: limit, expression: sin(x)/x, variable: x, to: 0, equals: 1, method: lhospital}
  - {id: wrong, title: Sines add, kind: identity, relation: sin(2*x) = 2*sin(x), holds: false, reason: They do not.}
  - {id: halved, kind: identity, relation: sin(2*x) = sin(x)*cos(x), holds: false, reason: A two is missing.}
examples:
  - {equation: 1, given: {f: 427 Mc/s}, expect: 70 cm, printed: true}
references:
  - {number: 1, title: Nothing in particular, year: 1999}
