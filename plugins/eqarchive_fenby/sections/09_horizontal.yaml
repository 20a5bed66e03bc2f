id: horizontal
title: 11.1. Appendix on the horizontal pattern
text: >
  Each element gives a carrier whose phase is its lead in space less its compensation, (25) to (27).
  Their sum is one sinusoid, (28) and (29), with the phasor (30). Two trigonometric steps put the
  element's position into a single cosine, (32), and dividing by the number of elements normalises it,
  (34).


  The Jacobi–Anger expansion (35) turns each exponential into Bessel functions that are the same for
  all elements. What is left to sum over the elements is a geometric progression, (38) to (40), and
  that gives the pattern of any arc, (41).


  Round a complete ring the progression sums to zero, (42a) and (42b), unless its order is a multiple
  of the number of elements, (43). There each fraction is 0/0, and is still 0/0 after one
  differentiation. A second gives (44), and so only every Nth order survives in (45).
symbols:
  D: {meaning: normalised horizontal pattern, unit: 1, assume: complex, latex: D(\theta), decibels: field}

equations:
  - id: compensation
    title: Phase compensation
    meaning: The phase taken from an element to cancel its lead along the beam.
    relation: psi_c = k*R*cos(phi_r - beta)

  - id: path_difference
    title: Lead in space
    meaning: How much nearer to a distant target an element is than the centre of the ring.
    relation: d = R*cos(phi_r - theta)

  - id: 25
    title: Output of one element
    meaning: A unit carrier, advanced by the element's lead and retarded by its compensation.
    relation: V_r = cos(omega*t + k*R*(cos(phi_r - theta) - cos(phi_r - beta)))

  - id: 26
    title: Output of the arc
    meaning: The outputs of the s elements, added.
    relation: V = Sum(V_r, (r, 0, s - 1))
    using: [25, element_azimuth]
    conditions: [s <= N]
    symbols:
      V: {meaning: summed output of the elements, unit: 1, range: [-20, 20], latex: 'V(\theta, t)'}

  - id: 27
    title: Far-field phase of an element
    meaning: It vanishes for every element when the target lies along the beam.
    relation: psi_r = k*R*(cos(phi_r - theta) - cos(phi_r - beta))

  - id: 28
    title: Output in phase and in quadrature
    meaning: The sum of the carriers, split into a cosine and a sine of time.
    relation: >
      V = cos(omega*t)*Sum(cos(psi[r]), (r, 0, s - 1)) - sin(omega*t)*Sum(sin(psi[r]), (r, 0, s - 1))
    source_reads: >
      V = cos(omega*t)*Sum(cos(psi[r]), (r, 0, s - 1)) + sin(omega*t)*Sum(sin(psi[r]), (r, 0, s - 1))
    note: >
      The cosine of a sum takes a minus sign. With one element, and both ωt and ψ at 90°, (25) gives −1 and
      the source text +1. The magnitude (29), and all that follows it, is the same either way.
    symbols:
      V: {meaning: summed output of the elements, unit: 1, range: [-20, 20], latex: 'V(\psi, t)'}

  - id: 29
    title: Magnitude of the resultant
    meaning: The two parts of (28) add in quadrature.
    relation: V_abs = (Sum(cos(psi[r]), (r, 0, s - 1))^2 + Sum(sin(psi[r]), (r, 0, s - 1))^2)^(1/2)

  - id: phase_angle
    title: Phase of the resultant
    meaning: The angle by which the summed output leads the carrier.
    relation: psi_R = atan2(Sum(sin(psi[r]), (r, 0, s - 1)), Sum(cos(psi[r]), (r, 0, s - 1)))
    source_reads: psi_R = atan(Sum(cos(psi[r]), (r, 0, s - 1))/Sum(sin(psi[r]), (r, 0, s - 1)))
    note: >-
      The source text has the ratio the other way up. That suits its reading of (28) if the angle is measured
      from sin ωt, but it is not the angle of the phasor (30): one element at 0.3 rad would give 1.27 rad. So
      this and the sign in (28) are one slip, seen twice.

  - id: 30
    title: Phasor sum
    meaning: The pattern of the arc in complex notation. Everything after it is rearrangement.
    relation: V_R = Sum(exp(j*k*R*(cos(phi_r - theta) - cos(phi_r - beta))), (r, 0, s - 1))
    using: [element_azimuth]
    conditions: [s <= N]

  - id: 31
    title: Phasor sum with the exponent expanded
    meaning: The element's azimuth is separated from the two bearings.
    relation: >
      V_R = Sum(exp(j*2*k*R*(sin(phi_r)*(sin((theta - beta)/2)*cos((theta + beta)/2))
      - cos(phi_r)*(sin((theta - beta)/2)*sin((theta + beta)/2)))), (r, 0, s - 1))
    using: [element_azimuth]
    conditions: [s <= N]

  - id: 32
    title: Phasor sum with a single cosine
    meaning: The exponent is one amplitude, common to all elements, times a cosine of the element's azimuth.
    relation: >
      V_R = Sum(exp(j*2*k*R*sin((theta - beta)/2)*cos(phi_r - (theta + beta + pi)/2)), (r, 0, s - 1))
    using: [element_azimuth]
    conditions: [s <= N]

  - id: 33
    title: Resultant along the beam
    meaning: There every element gives unity, and no bearing gives more.
    relation: V_beam = s

  - id: 34
    title: Normalised phasor sum
    meaning: (32) divided by its value along the beam.
    relation: >
      D = (1/s)*Sum(exp(j*2*k*R*sin((theta - beta)/2)*cos(phi_r - (theta + beta + pi)/2)), (r, 0, s - 1))
    using: [element_azimuth]
    conditions: [s <= N]

  - id: 35
    title: Jacobi–Anger expansion
    meaning: A phase that varies as a cosine has Bessel functions for its harmonics.
    relation: exp(j*x*cos(alpha)) = besselj(0, x) + 2*Sum(j^n*besselj(n, x)*cos(n*alpha), (n, 1, oo))
    symbols:
      alpha: {meaning: any angle, unit: rad, range: [-pi, pi]}

  - id: 36
    status: repaired
    title: Each element as a Bessel series
    meaning: (35) put into every term of (34).
    relation: >
      D = (1/s)*Sum(besselj(0, 2*k*R*sin((theta - beta)/2))
      + 2*Sum(j^n*besselj(n, 2*k*R*sin((theta - beta)/2))*cos(n*(phi_r - delta)), (n, 1, oo)), (r, 0, s - 1))
    using: [element_azimuth, delta]
    conditions: [s <= N]
    note: The scan opens a fraction before the inner sum and gives it no denominator. It is dropped here.

  - id: 37
    title: The sums interchanged
    meaning: The Bessel functions are the same for all elements, so they come outside the sum over them.
    relation: >
      D = besselj(0, 2*k*R*sin((theta - beta)/2))
      + (2/s)*Sum(j^n*besselj(n, 2*k*R*sin((theta - beta)/2))*Sum(cos(n*(phi_r - delta)), (r, 0, s - 1)), (n, 1, oo))
    using: [element_azimuth, delta]
    conditions: [s <= N]

  - id: element_sum
    title: Sum over the elements
    meaning: The inner sum of (37), which holds all that depends on where the elements are.
    relation: S = Sum(cos(n*(phi_r - delta)), (r, 0, s - 1))
    using: [element_azimuth]

  - id: 38
    title: The sum as a geometric progression
    meaning: Evenly spaced elements make each term a fixed rotation of the one before.
    relation: S = re(exp(-j*n*delta)*Sum(exp(j*n*2*pi*r/N), (r, 0, s - 1)))

  - id: element_azimuth
    title: Positions of the elements
    meaning: They are evenly spaced, with the first at azimuth 0.
    relation: phi_r = 2*pi*r/N

  - id: 39
    title: The progression summed
    meaning: The closed form of (38). Where N divides n it is 0/0, and its limit is meant.
    relation: S = re(exp(-j*n*delta)*((1 - exp(j*n*2*pi*(s - 1 + 1)/N))/(1 - exp(j*n*2*pi/N))))
    removable:
      - {when: "Mod(n, N) = 0", value: s*cos(n*delta), variable: n}

  - id: 40
    title: The sum in real form
    meaning: The real part of (39), written out. Where N divides n it is 0/0, and its limit is meant.
    relation: >
      S = (sin(n*delta)/(2*(1 - cos(n*2*pi/N))))*(sin(n*2*pi/N) + sin(n*2*pi*(s - 1)/N) - sin(n*2*pi*s/N))
      + (cos(n*delta)/(2*(1 - cos(n*2*pi/N))))*(1 - cos(n*2*pi*s/N) - cos(n*2*pi/N) + cos(n*2*pi*(s - 1)/N))
    removable:
      - {when: "Mod(n, N) = 0", value: s*cos(n*delta), variable: n}

  - id: 41
    title: Pattern of a phased arc, derived
    meaning: (37) with the sum over the elements in closed form. The paper quotes it as (1).
    relation: >
      D = besselj(0, 2*k*R*sin((theta - beta)/2))
      + (2/s)*Sum(j^n*besselj(n, 2*k*R*sin((theta - beta)/2))*(C_n*cos(n*delta) + S_n*sin(n*delta)), (n, 1, oo))
    using: [cosine_coefficient, sine_coefficient, delta]
    conditions: [s <= N]

  - id: sine_coefficient
    status: reconstructed
    title: Sine coefficient of an arc
    meaning: The coefficient of sin nδ in (40).
    relation: S_n = (sin(n*2*pi/N) + sin(n*2*pi*(s - 1)/N) - sin(n*2*pi*s/N))/(2*(1 - cos(n*2*pi/N)))
    removable:
      - {when: "Mod(n, N) = 0", value: 0, variable: n}
    note: The paper defines it in words, and takes the limit only for a complete ring.

  - id: cosine_coefficient
    status: reconstructed
    title: Cosine coefficient of an arc
    meaning: The coefficient of cos nδ in (40).
    relation: C_n = (1 - cos(n*2*pi*s/N) - cos(n*2*pi/N) + cos(n*2*pi*(s - 1)/N))/(2*(1 - cos(n*2*pi/N)))
    removable:
      - {when: "Mod(n, N) = 0", value: s, variable: n}
    note: The paper defines it in words, and takes the limit only for a complete ring. For an arc it is s, not N.

  - id: 42a
    title: Sine coefficient of a complete ring
    meaning: The numerator vanishes for every whole n, and the denominator too where N divides n.
    relation: S_n = (sin(n*2*pi/N) + sin((N - 1)*n*2*pi/N) - sin(n*2*pi))/(2*(1 - cos(n*2*pi/N)))
    removable:
      - {when: "Mod(n, N) = 0", value: 0, variable: n}

  - id: 42b
    title: Cosine coefficient of a complete ring
    meaning: Like (42a), it is zero for most whole n and 0/0 where N divides n.
    relation: C_n = (1 - cos(n*2*pi) - cos(n*2*pi/N) + cos((N - 1)*n*2*pi/N))/(2*(1 - cos(n*2*pi/N)))
    removable:
      - {when: "Mod(n, N) = 0", value: N, variable: n}

  - id: 43
    title: Orders that survive
    meaning: At a multiple of the number of elements, all the elements add in step.
    relation: n = m*N

  - id: 44
    title: The coefficients by l'Hospital's rule
    meaning: The limits of (42a) and (42b) at the orders (43). At all other orders both are zero.
    parts:
      - title: Limit of the cosine coefficient
        meaning: Each of the N elements contributes one.
        relation: C_mN = N
      - title: Limit of the sine coefficient
        meaning: No sine term survives.
        relation: S_mN = 0

  - id: 45
    title: Pattern of a complete ring, derived
    meaning: (41) with only the orders (43) left. The paper quotes it as (2).
    relation: >
      D = besselj(0, 2*k*R*sin((theta - beta)/2))
      + 2*Sum(j^(m*N)*besselj(m*N, 2*k*R*sin((theta - beta)/2))*cos((m*N/2)*(theta + beta + pi)), (m, 1, oo))
    note: The paper keeps to even N, but nothing in the derivation needs that. For odd N the pattern is complex.

figures:
  - id: fig27
    title: Geometry of the arc
    meaning: The ring from above, drawn from the description in the text. Filled elements are on.
    alt: >-
      A circle of elements with lines from its centre to element r, the beam and the target, and the element's
      lead d along the last.
    uses: [path_difference, element_azimuth]

checks:
  - id: rotating_compensation
    title: The rotating phase is the compensation for a beam that turns steadily
    kind: identity
    relation: rhs(rotating_phase) = -rhs(compensation)
    let: {beta: omega_s*t, phi_r: rhs(element_azimuth)}

  - id: lead_is_a_projection
    title: The lead is the element's position projected on the line of sight
    kind: identity
    relation: >
      rhs(path_difference) = dot(vector(R*cos(phi_r), R*sin(phi_r), 0), vector(cos(theta), sin(theta), 0))

  - id: phase_is_lead_less_compensation
    title: The far-field phase is the lead less the compensation
    kind: follows
    relation: rhs(27) = k*d - psi_c
    from: [path_difference, compensation]

  - id: element_output
    title: Each element gives a carrier at its far-field phase
    kind: follows
    relation: rhs(25) = cos(omega*t + psi_r)
    from: [27]

  - id: quadrature_parts
    title: Expanding each carrier gives the two parts
    kind: follows
    equation: 28
    from: [26]
    let: {"psi[r]": rhs(27), phi_r: rhs(element_azimuth)}

  - id: magnitude_of_phasor
    title: The magnitude is that of the sum of the phasors
    kind: identity
    relation: rhs(29) = Abs(Sum(exp(j*psi[r]), (r, 0, s - 1)))

  - id: one_sinusoid
    title: The output is one sinusoid of that magnitude and phase
    kind: identity
    relation: rhs(28) = rhs(29)*cos(omega*t + rhs(phase_angle))

  - id: phasor_of_output
    title: The phasor sum is the phasor of the output
    kind: follows
    relation: V = re(rhs(30)*exp(j*omega*t))
    from: [26]

  - id: exponent_expanded
    title: Expanding the cosines separates the element from the bearings
    kind: follows
    equation: 31
    from: [30]

  - id: exponent_collected
    title: The two products collect into one cosine
    kind: follows
    equation: 32
    from: [31]

  - id: phase_about_delta
    title: Each element's phase is x times the cosine of its angle from δ
    kind: follows
    relation: rhs(27) = x*cos(phi_r - delta)
    from: [bessel_argument, delta]

  - id: along_the_beam
    title: Along the beam every phasor is 1
    kind: follows
    equation: 33
    from: [32]
    let: {theta: beta, V_beam: V_R}

  - id: normalised
    title: The pattern is the phasor sum over its value along the beam
    kind: follows
    equation: 34
    from: [32, 33]
    let: {D: V_R/V_beam}

  - id: jacobi_anger
    title: The Jacobi–Anger expansion
    kind: identity
    equation: 35

  - id: series_for_each_element
    title: Expanding each phasor leaves the pattern unchanged
    kind: follows
    equation: 36
    from: [34]
    ranges: {s: [1, 6], N: [2, 12], R: [0.2, 1]}

  - id: sums_interchanged
    title: The two sums may be taken in either order
    kind: follows
    equation: 37
    from: [36]
    ranges: {s: [1, 6], N: [2, 12], R: [0.2, 1]}

  - id: progression
    title: The sum of cosines is the real part of a geometric progression
    kind: follows
    equation: 38
    from: [element_sum]

  - id: progression_summed
    title: The progression has this sum
    kind: follows
    equation: 39
    from: [38]

  - id: real_part
    title: Its real part is the closed form
    kind: follows
    equation: 40
    from: [39]

  - id: coefficients
    title: The closed form has these two coefficients
    kind: follows
    relation: S = C_n*cos(n*delta) + S_n*sin(n*delta)
    from: [40, cosine_coefficient, sine_coefficient]

  - id: arc_series
    title: The closed form put into the series gives the pattern of an arc
    kind: follows
    equation: 41
    from: [37]

  - id: ring_sine_coefficient
    title: A complete ring has s = N in the sine coefficient
    kind: follows
    equation: 42a
    from: [sine_coefficient]
    let: {s: N}
    symbols:
      n:
        meaning: "order, taken as real so that the numerator does not vanish"
        unit: 1
        assume: positive
        range: [1, 60]

  - id: ring_cosine_coefficient
    title: A complete ring has s = N in the cosine coefficient
    kind: follows
    equation: 42b
    from: [cosine_coefficient]
    let: {s: N}
    symbols:
      n:
        meaning: "order, taken as real so that the numerator does not vanish"
        unit: 1
        assume: positive
        range: [1, 60]

  - id: sine_coefficient_vanishes
    title: The sine coefficient is zero unless N divides n
    kind: identity
    relation: rhs(42a) = 0
    where: ["Mod(n, N) != 0"]

  - id: cosine_coefficient_vanishes
    title: The cosine coefficient is zero unless N divides n
    kind: identity
    relation: rhs(42b) = 0
    where: ["Mod(n, N) != 0"]

  - id: surviving_orders
    title: The orders that survive are those of the ripple
    kind: follows
    relation: n*delta = sigma
    from: [43, ripple_phase, delta]

  - id: lhospital_cosine
    title: By l'Hospital's rule the cosine coefficient tends to N
    kind: limit
    method: lhospital
    expression: rhs(42b)
    variable: n
    to: rhs(43)
    equals: rhs(44a)
    note: >
      The order is treated as a real number that approaches mN. That matters: for whole n the numerator is
      identically zero, and simplifying it first would lose every distortion term. Numerator and denominator
      both have double zeros, so the rule is needed twice.

  - id: lhospital_sine
    title: By l'Hospital's rule the sine coefficient tends to 0
    kind: limit
    method: lhospital
    expression: rhs(42a)
    variable: n
    to: rhs(43)
    equals: rhs(44b)
    note: >
      The denominator has a double zero at mN, so again the rule is needed twice. The numerator is odd about
      that point, and its second derivative vanishes there.

  - id: ring_series
    title: With s = N only every Nth order of the arc's series is left
    kind: follows
    equation: 45
    from: [41]
    let: {s: N}
    ranges: {N: [2, 16]}
    note: Few elements are tried, so that several distortion terms are large.

examples:
  - title: Three carriers added
    equation: 28
    given: {omega: 2 rad/s, t: 0.4 s, psi: [0.3, 1.1, -0.5]}
    expect: 1.085643
    origin: arithmetic
    note: The sum of cos 1.1, cos 1.9 and cos 0.3.

  - title: The magnitude of three carriers
    equation: 29
    given: {psi: [0.3, 1.1, -0.5]}
    expect: 2.393413
    origin: other_method
    note: They lie symmetrically about the first, so the resultant is 1 + 2 cos 0.8.

  - title: The phase of three carriers
    equation: phase_angle
    given: {psi: [0.3, 1.1, -0.5]}
    expect: 0.300000 rad
    origin: other_method
    note: They lie symmetrically about the first.

  - title: Seven elements of sixteen, at the third order
    equation: 40
    given: {n: 3, N: 16, s: 7, delta: 0.9}
    expect: -1.005274
    origin: other_method
    note: From the seven cosines, added directly.

  - title: A complete ring at an order where the formula is 0/0
    equation: 40
    given: {n: 16, N: 16, s: 16, delta: 0.3}
    expect: 1.399984
    origin: other_method
    note: Each of the sixteen cosines is cos 4.8.

  - title: The sine coefficient of seven elements of sixteen
    equation: sine_coefficient
    given: {n: 3, N: 16, s: 7}
    expect: 0.572726
    origin: other_method
    note: The sines of three times each element's azimuth, added directly.

  - title: The cosine coefficient of seven elements of sixteen
    equation: cosine_coefficient
    given: {n: 3, N: 16, s: 7}
    expect: 1.382683
    origin: other_method
    note: The cosines of three times each element's azimuth, added directly.

  - title: The second order that survives with sixteen elements
    equation: 43
    given: {m: 2, N: 16}
    expect: 32
    origin: arithmetic
    note: At order 32 each element is two whole turns from the next.

  - title: The cosine coefficient of sixteen elements at order 32
    equation: 42b
    given: {n: 32, N: 16}
    expect: 16.000000
    origin: other_method
    note: Sixteen cosines of whole turns.

  - title: Thirteen elements, whose pattern is complex
    equation: 45
    given: {k: 360 deg/m, R: 1 m, N: 13, theta: 170 deg, beta: 10 deg}
    expect: 0.125083 - 0.291115j
    origin: other_method
    atol: 1e-6
    note: From the 13 phasors, added directly.
