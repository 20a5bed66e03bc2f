id: continuous
title: 2. The continuous ring
text: >
  The appendix gives the pattern of any arc of elements, (1), and of a complete ring, (2). With more
  and more elements only the leading Bessel function is left, (3). Its first side-lobe is 7.9 dB below
  the beam, against 13.3 dB for a uniform line.


  In return the beam is narrower than that of a line as long as the diameter: (4) to (6). Far from
  the beam J₀ is a decaying cosine, (7) and (8), so its zeros are evenly spaced in sin(θ/2). Displaced
  beams add on a scale of θ, however, which is why the usual synthesis for linear arrays fails here.


  The same phasing also shapes the vertical pattern, (9). That beam is a broad fan, which narrows only
  as the square root of the diameter, (10), and cannot be chosen apart from the horizontal one, (11).

equations:
  - id: 1
    title: Pattern of a phased arc
    meaning: >
      The horizontal pattern of s neighbouring elements out of a ring of N. The arc starts at azimuth 0
      wherever the beam points, and its pattern is complex.
    relation: >
      D = besselj(0, 2*k*R*sin((theta - beta)/2))
      + (2/s)*Sum(j^n*besselj(n, 2*k*R*sin((theta - beta)/2))*(C_n*cos(n*delta) + S_n*sin(n*delta)), (n, 1, oo))
    using: [cosine_coefficient, sine_coefficient, delta]
    conditions: [s <= N]
    symbols:
      D: {meaning: normalised horizontal pattern, unit: 1, assume: complex, latex: D(\theta), decibels: field}

  - id: 2
    title: Pattern of a complete ring
    meaning: The horizontal pattern of an even number of isotropic elements, the first at azimuth 0.
    relation: >
      D = besselj(0, 2*k*R*sin((theta - beta)/2))
      + 2*Sum(j^(m*N)*besselj(m*N, 2*k*R*sin((theta - beta)/2))*cos((m*N/2)*(theta + beta + pi)), (m, 1, oo))
    conditions: ["Mod(N, 2) = 0"]
    note: For an odd number of elements the pattern is complex, and (45) gives it.

  - id: 3
    title: Pattern of a continuous ring
    meaning: What is left of (2) when the elements are very many.
    relation: D = besselj(0, 2*k*R*sin((theta - beta)/2))

  - id: 4
    title: Horizontal half-power condition
    meaning: The beam's edge is where the pattern (3) has fallen to 0.707.
    relation: besselj(0, 2*k*R*sin(gamma_h/2)) = 0.707 = besselj(0, 1.13)
    parts:
      - title: Edge of the horizontal beam
        meaning: The pattern is 0.707 at half a beamwidth from the beam.
        subject: gamma_h
      - title: Half-power argument
        meaning: J₀ falls to 0.707 at an argument of about 1.13.
        note: Both numbers are rounded. J₀ is 0.707 at 1.12659, and 1/√2 at 1.12636.

  - id: horizontal_edge
    status: added
    title: Horizontal half-width, unrounded
    meaning: (4) solved with no small-angle step. The paper's approximations are measured against it.
    relation: gamma_h = 2*asin(x_h/(2*k*R))

  - id: small_angle
    title: Half-power condition for a narrow beam
    meaning: For beamwidths up to 40° the sine in (4) may be replaced by its angle.
    conditions: [2*gamma_h <= 2*pi/9]
    relation: gamma_h/2 ~= sin(gamma_h/2) = 1.13/(2*k*R)
    parts:
      - id: narrow_beam
        title: Small-angle step
        meaning: A quarter of the beamwidth is close to its own sine.
      - id: half_power_sine
        title: Sine of a quarter of the beamwidth
        meaning: The arguments on the two sides of (4), set equal.
        subject: gamma_h

  - id: 5
    title: Horizontal beamwidth
    meaning: The full beamwidth is inversely proportional to the radius in wavelengths.
    relation: 2*gamma_h ~= (21/(R/wavelength))*degree
    subject: gamma_h
    conditions: [R/wavelength >= 21/40]
    note: >
      Unrounded, the constant is 20.54, so 21 is about 2% high. The condition is the paper's limit of 40°.
      The result is the half-width, in radians.

  - id: linear_half_power
    status: added
    title: Half-power condition of a uniform line
    meaning: The edge of the broadside beam of a continuous line as long as the ring's diameter.
    relation: sinc(k*R*sin(gamma_linear)) = 0.707
    subject: gamma_linear
    note: The paper quotes only the result, (6).

  - id: 6
    title: Beamwidth of a line against that of a ring
    meaning: A uniform line as long as the diameter has a beam about a fifth wider.
    relation: gamma_linear/gamma_h ~= 1.22
    subject: gamma_linear
    note: For large apertures the ratio is 1.235.
    symbols:
      gamma_h:
        meaning: half the horizontal beamwidth of the ring
        unit: rad
        assume: positive
        range: [0.01, pi/2]
        latex: \gamma_h(\text{circular})

  - id: bessel_argument
    status: reconstructed
    title: Argument of the Bessel functions
    meaning: It runs from 0 along the beam to 2kR directly behind it, and is negative on one side.
    relation: x = 2*k*R*sin((theta - beta)/2)
    note: The paper uses x for this from section 2.2 on, without setting it out as an equation.

  - id: universal_pattern
    title: Pattern of any continuous ring
    meaning: On the scale of x, rings of all sizes have one pattern.
    relation: D = besselj(0, x)

  - id: 7
    title: Bessel function of large argument
    meaning: Far from the origin a Bessel function is a cosine that decays as the square root of its argument.
    relation: besselj(m, x) ~= sqrt(2/(pi*x))*cos(x - m*pi/2 - pi/4)
    conditions: [x >= 2, x >= 10*m^2]
    conditions_added: true
    note: >
      The source text asks only that the argument be much greater than the order. It must be much greater
      than the square of the order. The paper uses order 0 alone, so nothing depends on this.
    symbols:
      m: {meaning: order of the Bessel function, unit: 1, assume: integer, range: [0, 3]}
      x: {meaning: argument of the Bessel function, unit: 1, assume: positive, range: [2, 200]}

  - id: 8
    title: Pattern far from the beam
    meaning: The lobes of a continuous ring are those of a cosine, so its zeros are nearly π apart in x.
    relation: D ~= sqrt(2/(pi*x))*cos(x - pi/4)
    conditions: [x >= 2]
    conditions_added: true
    note: The pattern is even in x. On the side of the beam where x is negative, give its magnitude.
    symbols:
      x: {meaning: magnitude of the Bessel argument, unit: 1, assume: positive, range: [2, 60]}

  - id: 9
    title: Vertical pattern
    meaning: The pattern of a continuous ring in the vertical plane through the beam.
    relation: D_v = besselj(0, k*R*(1 - cos(alpha)))

  - id: vertical_half_power
    title: Vertical half-power condition
    meaning: The vertical beam's edge is where (9) has fallen to 0.707.
    relation: besselj(0, k*R*(1 - cos(gamma_v))) = 0.707
    subject: gamma_v
    conditions: [k*R >= 1.127]
    conditions_added: true
    note: A smaller ring than the condition allows stays above half power all the way to the zenith.

  - id: vertical_edge
    status: added
    title: Vertical half-width, unrounded
    meaning: The vertical condition solved with no small-angle step.
    relation: gamma_v = acos(1 - x_h/(k*R))
    conditions: [k*R >= x_h]

  - id: 10
    title: Vertical beamwidth
    meaning: The vertical beam narrows only as the square root of the ring's size.
    relation: 2*gamma_v ~= 2*(2.26/(k*R))^(1/2)
    subject: gamma_v
    conditions: [k*R >= pi]
    conditions_added: true
    note: The condition is ours. At that size, one wavelength across, the formula is 3% low.

  - id: 11
    title: Ratio of the two beamwidths
    meaning: One dimension sets both beamwidths, so they cannot be chosen separately.
    relation: gamma_v/gamma_h ~= (1.8*k*R)^(1/2)
    subject: gamma_v
    conditions: [k*R >= pi]
    conditions_added: true
    note: Unrounded, the constant is 1.776. The condition is that of (10).

models:
  - id: beamwidth
    status: added
    title: Beamwidths of a continuous ring
    meaning: >
      The full widths between the points where (3) and (9) first fall to 1/√2, with no small-angle step and
      no rounded constant.
    note: >
      Below kR = 1.126 the vertical beam reaches past the zenith, and a warning says so. Below half that size
      the field nowhere falls to half power.
    uses: [3, 9]
    returns: [horizontal, vertical]
    symbols:
      horizontal: {meaning: full horizontal half-power beamwidth, unit: rad, assume: positive, latex: 2\gamma_h}
      vertical: {meaning: full vertical half-power beamwidth, unit: rad, assume: positive, latex: 2\gamma_v}

figures:
  - id: fig1
    title: Vertical pattern of a five-wavelength ring
    meaning: >
      (9) in the vertical plane through the beam. The diameter is the paper's. The beam is 44° wide, against 8°
      in azimuth. The polar plot has the horizon at the top.
    alt: >-
      A broad main lobe that is 3 dB down at 22° of elevation, then side-lobes that crowd together towards the
      zenith.
    uses: [9]

checks:
  - id: arc_as_derived
    title: The arc pattern is the one derived in the appendix
    kind: follows
    equation: 1
    from: [41]

  - id: ring_as_derived
    title: The ring pattern is the one derived in the appendix
    kind: follows
    equation: 2
    from: [45]

  - id: continuous_ring
    title: The mean phasor of a continuous ring is J₀
    kind: identity
    relation: rhs(3) = Integral(exp(j*rhs(27)), (phi_r, 0, 2*pi))/(2*pi)

  - id: many_elements
    title: With many elements only J₀ is left
    kind: derivation
    equation: 3
    from: [2]

  - id: pattern_in_x
    title: On the scale of x every ring has the same pattern
    kind: follows
    equation: universal_pattern
    from: [3, bessel_argument]

  - id: beam_edge
    title: The half-power condition is the pattern at the edge of the beam
    kind: identity
    relation: lhs(4a) = rhs(3)
    let: {theta: beta + gamma_h}

  - id: half_power_level
    title: 0.707 is the half-power field
    kind: approximation
    relation: rhs(4a) ~= 1/sqrt(2)
    atol: 5e-4

  - id: half_power_argument
    title: 1.13 is the half-power argument to three figures
    kind: approximation
    equation: 4b
    atol: 2.5e-3
    note: J₀ has a slope of about −0.48 there, so rounding the argument by 0.005 may move it by 0.0024.

  - id: narrow_beam_error
    title: The small-angle step costs less than 2% up to 40°
    kind: approximation
    equation: narrow_beam
    ranges: {gamma_h: [0.01, pi/9]}
    rtol: 0.02

  - id: narrow_beam_sign
    title: The small-angle step understates the beamwidth
    kind: identity
    relation: lhs(narrow_beam) > rhs(narrow_beam)

  - id: horizontal_edge_solves
    title: The closed form solves the horizontal half-power condition
    kind: approximation
    equation: 4a
    from: [horizontal_edge]
    eliminate: [gamma_h]
    atol: 1e-10

  - id: half_power_sine_error
    title: Equating the arguments solves the half-power condition
    kind: approximation
    equation: half_power_sine
    from: [horizontal_edge]
    eliminate: [gamma_h]
    ranges: {R: [0.9, 2.5]}
    rtol: 0.0035
    note: The error is all in the rounding of 1.1266 to 1.13.
    measurement: true

  - id: horizontal_beamwidth_error
    title: The rule of 21° is within 2.3% for beams up to 40°
    kind: approximation
    equation: 5
    from: [horizontal_edge, wavenumber]
    eliminate: [gamma_h, k]
    ranges: {R: [0.3, 20]}
    rtol: 0.023
    measurement: true

  - id: line_pattern
    title: A uniform line has the pattern sin x/x
    kind: identity
    relation: lhs(linear_half_power) = Integral(cos(k*u*sin(gamma_linear)), (u, -R, R))/(2*R)

  - id: line_against_ring
    title: The ratio 1.22 is within 2% for apertures of two wavelengths and more
    kind: approximation
    equation: 6
    from: [horizontal_edge, linear_half_power]
    eliminate: [gamma_h, gamma_linear]
    let: {k: 2*pi}
    ranges: {R: [1, 10]}
    rtol: 0.02
    measurement: true

  - id: asymptote_error
    title: The large-argument form is within 6% of the envelope
    kind: approximation
    equation: 7
    scale: sqrt(2/(pi*x))
    rtol: 0.06
    symbols:
      m: {meaning: order of the Bessel function, unit: 1, assume: integer, range: [0, 3]}
      x: {meaning: argument of the Bessel function, unit: 1, assume: positive, range: [2, 200]}
    measurement: true

  - id: asymptote_as_stated
    title: An argument ten times the order is enough for the large-argument form
    kind: approximation
    relation: besselj(10, x) ~= Subs(rhs(7), m, 10)
    ranges: {x: [100, 120]}
    scale: sqrt(2/(pi*x))
    rtol: 0.1
    holds: false
    reason: >-
      The factor of ten is ours: the paper asks only for an argument much greater than the order, and uses order
      0 alone. The error is about m²/2x of the envelope, which is nearly a half for order 10 at an argument of
      100.
    ours: true

  - id: far_pattern
    title: The far pattern is the large-argument form at order 0
    kind: identity
    relation: rhs(8) = rhs(7)
    let: {m: 0}
    ranges: {x: [2, 60]}

  - id: far_pattern_error
    title: The far pattern is within 1.8% of the envelope from x = 7
    kind: approximation
    equation: 8
    from: [universal_pattern]
    eliminate: [D]
    ranges: {x: [7, 60]}
    scale: rhs(17)
    rtol: 0.018
    note: The error is at most 1/8x of the envelope.

  - id: even_zeros
    title: The zeros are evenly spaced to within 1%
    kind: derivation
    uses: [universal_pattern]
    note: This is true of the gaps. The first zero itself is 2% from where (8) puts it.

  - id: vertical_as_derived
    title: The vertical pattern is the one derived in the appendix
    kind: follows
    equation: 9
    from: [48]

  - id: vertical_beam_edge
    title: The vertical half-power condition is the pattern at the edge of the beam
    kind: identity
    relation: lhs(vertical_half_power) = rhs(9)
    let: {alpha: gamma_v}

  - id: vertical_edge_solves
    title: The closed form solves the vertical half-power condition
    kind: approximation
    equation: vertical_half_power
    from: [vertical_edge]
    eliminate: [gamma_v]
    atol: 1e-10

  - id: vertical_beamwidth_error
    title: The square-root rule is within 3.1% for rings a wavelength across and larger
    kind: approximation
    equation: 10
    from: [vertical_edge]
    eliminate: [gamma_v]
    ranges: {R: [pi/k, 60/k]}
    rtol: 0.031
    measurement: true

  - id: beamwidth_ratio
    title: The ratio follows from the two beamwidth rules, to their rounding
    kind: approximation
    equation: 11
    from: [5, 10, wavenumber]
    eliminate: [gamma_h, gamma_v, k]
    rtol: 0.03
    note: The rounded constants of (5) and (10) give 1.71 where the text has 1.8, which is nearer to the exact 1.776.
    measurement: true

  - id: beamwidth_ratio_error
    title: The ratio is within 2.1% of that of the exact beamwidths
    kind: approximation
    equation: 11
    from: [horizontal_edge, vertical_edge]
    eliminate: [gamma_h, gamma_v]
    ranges: {R: [pi/k, 60/k]}
    rtol: 0.021
    measurement: true

  - id: beamwidth_model
    title: The beamwidths end where the two patterns are at half power
    kind: derivation
    uses: [beamwidth, 3, 9]

  - id: zeros_of_far_pattern
    title: The far pattern vanishes at these bearings
    kind: identity
    relation: Subs(rhs(8), x, rhs(23)) = 0
    symbols:
      m: {meaning: number of zeros nearer to the beam, unit: 1, assume: integer, range: [0, 8]}

  - id: zeros_of_true_pattern
    title: The true pattern is within 0.026 of zero at these bearings
    kind: approximation
    relation: rhs(3) ~= 0
    from: [23]
    let: {beta: 0}
    eliminate: [R]
    ranges: {theta: [0.5, pi]}
    atol: 0.026
    symbols:
      m: {meaning: number of zeros nearer to the beam, unit: 1, assume: integer, range: [0, 8]}
    measurement: true

examples:
  - title: Half of a 16-element ring, 35° from the beam
    equation: 1
    given: {k: 360 deg/m, R: 1 m, N: 16, s: 8, theta: 115 deg, beta: 80 deg}
    expect: -0.402193 + 0.116676j
    origin: other_method
    atol: 1e-6
    note: From the eight phasors, added directly.

  - title: The back lobe of 32 elements on five wavelengths
    equation: 2
    given: {k: 360 deg/m, R: 2.5 m, N: 32, theta: 180 deg, beta: 0}
    expect: 0.335528
    origin: other_method
    note: From the 32 phasors, added directly. It is −9.5 dB.

  - title: The first side-lobe of a five-wavelength ring
    equation: 3
    given: {k: 360 deg/m, R: 2.5 m, theta: 14 deg, beta: 0}
    expect: -0.402758
    origin: other_method
    note: From the phasors of 400 elements, added directly.

  - title: Half-width of the beam of a five-wavelength ring
    equation: 4a
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 4.1102 deg
    origin: other_method
    note: Where the phasor sum of 100 elements falls to 0.707.

  - title: Horizontal half-width of a five-wavelength ring, in closed form
    equation: horizontal_edge
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 4.1102 deg
    origin: other_method
    note: Where the phasor sum of 100 elements falls to 0.707.

  - title: Half-width of a five-wavelength ring by the rule of 21°
    equation: 5
    given: {R: 2.5 m, wavelength: 1 m}
    expect: 4.11 deg
    origin: other_method
    rtol: 0.023
    note: The exact value, from the phasor sum.
    measurement: true

  - title: Half-width of the beam of a five-wavelength line
    equation: linear_half_power
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 5.0835 deg
    origin: other_method
    note: From the field of the line, integrated numerically.

  - title: Half-width of a five-wavelength line from that of the ring
    equation: 6
    given: {gamma_h: 4.1102 deg}
    expect: 5.0835 deg
    origin: other_method
    rtol: 0.014
    note: The exact value, from the field of the line.
    measurement: true

  - id: smallest_ring
    title: An argument of 2 astern belongs to a ring 0.7 wavelength across
    equation: bessel_argument
    given: {x: 2, k: 360 deg/m, theta: 180 deg, beta: 0}
    solve: R
    expect: 0.35 m
    rtol: 0.1
    printed: true
    holds: false
    reason: The ring is 0.32 wavelength across. It would be 0.64 if the argument were kR and not 2kR.

  - title: The third side-lobe from the large-argument form
    equation: 8
    given: {x: 10.1735}
    expect: -0.2497
    origin: other_method
    rtol: 0.002
    note: The third extreme of J₀.
    measurement: true

  - title: A five-wavelength ring at 30° of elevation
    equation: 9
    given: {k: 360 deg/m, R: 2.5 m, alpha: 30 deg}
    expect: 0.164069
    origin: other_method
    note: From the phasors, integrated numerically round the ring.

  - title: Half-width of the vertical beam of a five-wavelength ring
    equation: vertical_half_power
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 21.832 deg
    origin: other_method
    note: Where the integrated phasors fall to 0.707.

  - title: The vertical half-width in closed form
    equation: vertical_edge
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 21.832 deg
    origin: other_method
    note: Where the integrated phasors fall to 0.707.

  - title: Vertical half-width of a five-wavelength ring by the square-root rule
    equation: 10
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 21.832 deg
    origin: other_method
    rtol: 0.005
    note: The exact value, from the integrated phasors.
    measurement: true

  - title: The vertical half-width from the horizontal one
    equation: 11
    given: {k: 360 deg/m, R: 2.5 m, gamma_h: 4.1102 deg}
    expect: 21.832 deg
    origin: other_method
    rtol: 0.002
    note: The exact value, from the integrated phasors.
    measurement: true

  - title: Horizontal beamwidth of a five-wavelength ring
    model: beamwidth
    given: {radius: 2.5 m, wavelength: 1 m}
    field: horizontal
    expect: 8.2187 deg
    origin: other_method
    note: Where the phasor sum of 100 elements falls to 1/√2.

  - title: Vertical beamwidth of a five-wavelength ring
    model: beamwidth
    given: {radius: 2.5 m, wavelength: 1 m}
    field: vertical
    expect: 43.659 deg
    origin: other_method
    note: Where the integrated phasors fall to 1/√2.
