id: dual
title: 6. Dual rings
text: >
  The zeros of a ring's pattern are evenly spaced, (23). Make a second ring smaller by just enough to
  put it one zero behind the first at the back, and their lobes there have opposite signs and cancel.
  The radii then differ by a quarter of a wavelength, (24).


  The sign of the distortion (14) changes when N changes by two. Giving the inner ring two elements
  fewer therefore cancels much of the distortion as well. The near lobes are untouched, but a cos²
  taper lowers those, and the second ring removes the back lobe that the taper would raise.

equations:
  - id: 23
    title: Zeros of a ring's pattern
    meaning: The bearings at which the cosine in (8) vanishes, with m = 0 for the first.
    relation: 2*k*R*sin(theta/2) = (2*m + 1)*(pi/2) + pi/4
    subject: theta
    conditions: [m >= 0]
    conditions_added: true
    note: The source text allows any integer m, but J₀ is even and negative values miss its zeros.
    symbols:
      m: {meaning: number of zeros nearer to the beam, unit: 1, assume: integer, range: [0, 8]}

  - id: coincidence
    title: Coincident zeros of two rings
    meaning: A zero of the outer ring falls on the previous zero of the inner one.
    parts:
      - id: zero_difference
        title: Difference of the two zeros
        meaning: (23) for the outer ring, less (23) for the inner.
        relation: >
          2*k*(R_1 - R_2)*sin(theta_p/2)
          = ((2*(k_prime - 1) + 1)*(pi/2) + pi/4) - ((2*(k_prime - 2) + 1)*(pi/2) + pi/4)
        subject: R_2
      - id: ring_separation
        title: Separation of the rings
        meaning: Whichever zero is chosen, the two arguments differ by π.
        relation: 2*k*(R_1 - R_2)*sin(theta_p/2) = pi
        subject: R_2

  - id: 24
    title: Quarter-wave separation
    meaning: For the lobes to cancel astern, the radii differ by a quarter of a wavelength.
    relation: R_1 - R_2 ~= wavelength/4
    subject: R_2

models:
  - id: dual_ring_pattern
    status: added
    title: Pattern of two concentric rings
    meaning: >
      The field of two rings of isotropic elements, each with one at azimuth 0. Each ring supplies half the
      field along the beam, however many elements it has. Both may take the taper of (ring_pattern).
    uses: [30, 24]
    returns: magnitude
    symbols:
      outer_radius: {meaning: radius of the outer ring, unit: m, assume: positive, range: [1.5, 3], latex: R_1}
      inner_radius: {meaning: radius of the inner ring, unit: m, assume: positive, range: [1, 1.5], latex: R_2}
      n_outer:
        meaning: number of elements in the outer ring
        unit: 1
        assume: positive integer
        range: [16, 40]
        latex: N_1
      n_inner:
        meaning: number of elements in the inner ring
        unit: 1
        assume: positive integer
        range: [16, 40]
        latex: N_2

figures:
  - id: fig18
    title: The principle of the dual ring
    meaning: >
      The fields of continuous rings 5 and 4.5 wavelengths across. They start in step and end half a cycle apart,
      so their mean dies away astern.
    alt: Two oscillating curves that drift into opposition, and their mean, which shrinks to nothing at 180°.
    uses: [3, 24]

  - id: fig19
    title: Dual rings with few elements
    meaning: The paper's three cases, for rings 5 and 4.5 wavelengths across that contribute equally to the beam.
    alt: >-
      Three patterns with the same near lobes. Astern, 32 and 32 elements reach −17 dB, while 32 and 30 stay
      below −24 dB.
    uses: [dual_ring_pattern]

  - id: fig20
    title: Dual rings with a cos² taper
    meaning: Rings 5 and 4.5 wavelengths across, taken as continuous, beside the outer ring alone.
    alt: The dual-ring pattern has the low near lobes of the tapered single ring, without its high lobes astern.
    uses: [dual_ring_pattern, ring_pattern]

checks:
  - id: difference_of_zeros
    title: The coincidence condition is the difference of two zeros
    kind: identity
    relation: >
      residual(zero_difference)
      = Subs(Subs(residual(23), R, R_1), m, k_prime - 1) - Subs(Subs(residual(23), R, R_2), m, k_prime - 2)
    let: {theta: theta_p}

  - id: difference_is_pi
    title: Neighbouring zeros differ by π
    kind: follows
    equation: ring_separation
    from: [zero_difference]

  - id: quarter_wave
    title: The separation is a quarter-wave to 1.6% for coincidence within 20° of astern
    kind: approximation
    equation: 24
    from: [ring_separation, wavenumber]
    eliminate: [R_2, k]
    ranges: {theta_p: [8*pi/9, pi]}
    rtol: 0.016
    measurement: true

  - id: fewer_inner_elements
    title: With 32 elements outside, 30 in the inner ring give lower back lobes than 32
    kind: derivation
    uses: [dual_ring_pattern]

  - id: fewer_in_both_rings
    title: How 28 and 26 elements compare with 32 and 32
    kind: derivation
    uses: [dual_ring_pattern]
    assumes: The improvement that the paper claims is near the back, beyond 150°. It does not say where.
    note: Over the whole rear half the two tie, for 28 and 26 have a lobe at 132° as high as the one that they remove.

  - id: tapered_dual_ring
    title: A second ring removes the back lobe that a cos² taper raises
    kind: derivation
    uses: [dual_ring_pattern, ring_pattern]

  - id: dual_ring_model
    title: The dual-ring model is the mean of two rings' series
    kind: derivation
    uses: [dual_ring_pattern, 45]

examples:
  - title: The first zero of a five-wavelength ring
    equation: 23
    given: {k: 360 deg/m, R: 2.5 m, m: 0}
    expect: 8.78 deg
    origin: other_method
    rtol: 0.021
    note: The exact value, from the first zero of J₀ at 2.4048.
    measurement: true

  - title: Where the zeros coincide if the rings are 0.35 wavelength apart
    equation: ring_separation
    given: {k: 360 deg/m, R_1: 2.5 m, R_2: 2.15 m}
    solve: theta_p
    expect: 91.2 deg
    origin: arithmetic
    note: >
      The sine of half the bearing is 0.25/0.35. The paper suggests that so wide a gap may serve, but gives no
      design that could be tested.

  - title: The inner ring for an outer one five wavelengths across
    equation: 24
    given: {R_1: 2.5 m, wavelength: 1 m}
    expect: 2.25 m
    printed: true

  - title: Two rings of 32 elements, near the back
    model: dual_ring_pattern
    given: {outer_radius: 2.5 m, inner_radius: 2.25 m, wavelength: 1 m, n_outer: 32, n_inner: 32, theta: 3}
    expect: 0.093350
    origin: other_method
    note: From the 64 phasors, added directly.
