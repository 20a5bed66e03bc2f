id: centre_variational
title: 9.1 Slab at the centre, by the variational principle
text: >-
  A formula is variational if a first-order error in the field, (85), makes only a second-order error in
  the result: that is (88). For the phase constant γ the formula is (91), and the fields that make it
  stationary are those that obey the wave equation (92). Putting in the field of the empty guide, (93),
  gives the closed form (94). It always makes the wave too fast, and Fig. 9 shows by how much.

  The paper allows Hermitian tensors for the permittivity and permeability. Here they are real scalars
  that vary over the cross-section, which covers every guide that it treats.

  The variational form, the estimate (94) and Fig. 9 are from reference 119, which is Berk's.
symbols:
  gamma: {meaning: "phase constant, as in exp(−jγz)", unit: 1/m, range: [50, 500]}
  s: {meaning: size of the error in the trial field, unit: 1, range: [-0.1, 0.1]}
  E_true: {meaning: true field, unit: 1, vector: true, of: [x, y], assume: complex, latex: '\mathbf{E}_{\mathrm{true}}'}
  e: {meaning: "error field, with no tangential part on the walls", unit: 1, vector: true, of: [x, y], assume: complex}
  omega_r: {meaning: true resonant frequency, unit: rad/s, assume: positive, range: [4e10, 1e11]}
  first_variation: {meaning: first variation of the squared frequency, unit: rad^2/s^2, latex: '\delta\omega^{2}'}
  second_variation: {meaning: second variation of the squared frequency, unit: rad^2/s^2, latex: '\delta^{2}\omega^{2}'}

equations:
  - id: 85
    title: Trial field
    meaning: The true field with an error of adjustable size.
    relation: E_trial = E_true + s*e
    definition: true

  - id: 86
    status: reconstructed
    title: Frequency as a series in the error
    meaning: The Maclaurin series of the squared frequency, to second order.
    note: Absent from the scan. The words before it and the notation of (87) leave only this.
    relation: >-
      omega(s)^2 ~= omega_r^2 + s*Subs(Derivative(omega(s)^2, s), s, 0)
      + (s^2/2)*Subs(Derivative(omega(s)^2, s, 2), s, 0)
    symbols:
      omega: {meaning: frequency that the trial field gives, unit: rad/s, assume: positive, of: [s]}

  - id: 87
    title: The series in variational notation
    meaning: The terms of (86), named. Those beyond the second order are left off.
    note: The source text assigns the true frequency to the homogeneous cavity; it is that of the loaded one.
    relation: omega(s)^2 ~= omega_r^2 + first_variation + second_variation
    definition: true
    symbols:
      omega: {meaning: frequency that the trial field gives, unit: rad/s, assume: positive, of: [s]}

  - id: 88
    title: Stationarity
    meaning: The first-order term vanishes, for any error field with no tangential part on the walls.
    relation: Subs(Derivative(omega(s)^2, s), s, 0) = 0
    symbols:
      omega: {meaning: frequency that the trial field gives, unit: rad/s, assume: positive, of: [s]}

  - id: 89
    title: A travelling wave
    meaning: A pattern over the cross-section, moving along the guide.
    parts:
      - relation: E_wave = E*exp(-j*gamma*z)
      - relation: H_wave = H*exp(-j*gamma*z)

  - id: 90
    status: reconstructed
    title: Maxwell's equations over the cross-section
    meaning: What the two curl equations become for the wave (89).
    note: Absent from the scan.
    parts:
      - relation: curl(E) - j*gamma*cross(i_z, E) = -j*omega*mu*H
      - relation: curl(H) - j*gamma*cross(i_z, H) = j*omega*epsilon*E

  - id: 91
    status: reconstructed
    title: Variational form for the phase constant
    meaning: A quadratic in γ, which says that the magnetic and electric energies are equal.
    note: Absent from the scan. This form has (92) for its Euler equation and yields (94); the arrangement is ours.
    relation: >-
      Integral(dot(conjugate(curl(E) - j*gamma*cross(i_z, E)), curl(E)
      - j*gamma*cross(i_z, E))/mu, (x, 0, a), (y, 0, b))
      = omega^2*Integral(epsilon*dot(conjugate(E), E), (x, 0, a), (y, 0, b))

  - id: 92
    status: repaired
    title: Wave equation for the electric field
    meaning: The Euler equation of (91), and what is left of (90) when the magnetic field is eliminated.
    note: The scan repeats part of the line and misreads several subscripts.
    relation: >-
      gamma^2*cross(i_z, cross(i_z, E)/mu) + j*gamma*(curl(cross(i_z, E)/mu) + cross(i_z, curl(E)/mu))
      - curl(curl(E)/mu) + omega^2*epsilon*E = 0

  - id: 93
    title: Trial field of the empty guide
    meaning: The dominant mode with no slab. Section 9.2 uses it again.
    relation: E_trial = i_y*sin(pi*x/a)

  - id: 94
    status: repaired
    title: One-term estimate of the guide wavelength
    meaning: Exact for an empty or a full guide. Between those it gives too long a guide wavelength.
    note: The last wavelength has no subscript in the scan, and is read as lambda_0.
    relation: (lambda_0/lambda_g)^2 = 1 + (k_e - 1)*(d/a + (1/pi)*sin(pi*d/a)) - 0.25*(a/lambda_0)^(-2)
    subject: lambda_g
    conditions: [d <= a]
    conditions_added: true

figures:
  - id: fig9
    title: Guide wavelength with a centred slab, exact and variational
    meaning: >-
      The exact (95) against the estimate (94). What is left of the paper's axes suggests this range and the
      fillings 0.1 and 0.5. The other fillings, and k_e = 2.45, are our choice.
    alt: Five dispersion curves rise from cut-off. Dashed estimates lie just below the three partly filled guides.
    uses: [94, 95]

checks:
  - id: travelling_wave_electric
    title: Faraday's law for a travelling wave
    kind: follows
    relation: curl(E_wave) + j*omega*mu*H_wave = residual(90a)*exp(-j*gamma*z)
    from: [89]

  - id: travelling_wave_magnetic
    title: Ampère's law for a travelling wave
    kind: follows
    relation: curl(H_wave) - j*omega*epsilon*E_wave = residual(90b)*exp(-j*gamma*z)
    from: [89]

  - id: wave_equation
    title: Eliminating the magnetic field gives the wave equation
    kind: identity
    relation: residual(92) = j*omega*residual(90b)
    let: {H: j*lhs(90a)/(omega*mu)}

  - id: euler_91
    title: The Euler equation of the form for the phase constant is the wave equation
    kind: derivation
    equation: 92
    from: [91]

  - id: stationary_91
    title: The form for the phase constant is stationary at an H mode of a loaded guide
    note: >-
      The residual is stationary at fixed γ, and so is the γ that makes it zero.
      Every component is varied,
      as a function of x. Errors that depend on y are tried at a hybrid mode in another check.
    kind: stationary
    functional: residual(91)
    function: E
    variable: x
    at: i_y*profile
    from: [100, 101, 103a, 104]
    eliminate: [k_e, k_0, A, a]
    let:
      profile: Subs(psi_h, y, 0)
      m: 0
      B: 1
      k: u_1/(a - d)
      l: u_2/d
      gamma_squared: -gamma^2
      omega: k_0/sqrt(mu_0*epsilon_0)
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < a - d), (k_e, True))
    ranges: {a: [0.005, 0.1]}
    symbols:
      u_1: {meaning: phase across the air, unit: 1, range: [1.1, 1.3]}
      u_2: {meaning: phase across the slab, unit: 1, range: [1.65, 1.8]}
      profile: {meaning: standing wave across the width, unit: 1}

  - id: error_field
    title: The trial field starts from the true field and moves along the error field
    kind: follows
    relation: Subs(E_trial, s, 0) + z*Derivative(E_trial, s) = E_true + z*e
    from: [85]
    restates: true

  - id: maclaurin
    title: The series is right to second order
    kind: limit
    expression: residual(86)/s^2
    variable: s
    to: 0
    equals: 0
    let: {omega(s): omega_r*exp(s/3)/(1 - s)}

  - id: variations
    title: The variations are the first two terms of the series
    kind: identity
    relation: residual(87) = residual(86)
    let:
      omega(s): omega_r*exp(s/3)/(1 - s)
      first_variation: s*Subs(Derivative(rhs(86), s), s, 0)
      second_variation: s^2*Derivative(rhs(86), s, 2)/2
    restates: true

  - id: first_order_error
    title: An error in the field of a loaded guide makes no first-order error in its cut-off
    note: >-
      The guide is half filled with k_e = 9. At its second cut-off the air is a quarter wave wide, and the
      slab three.
    kind: follows
    equation: 88
    from: [85]
    let:
      omega(s): sqrt(rhs(112))
      E: E_trial
      E_true: i_y*Piecewise((sin(pi*x/a), x < a/2), (-sin(3*pi*x/a), True))
      e: i_y*(x*(a - x)/a^2 + (1 + j)*sin(n*pi*x/a))
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < a/2), (9, True))
      a: 0.02
      b: 0.01
    symbols:
      n: {meaning: number of half-waves in the error field, unit: 1, assume: positive integer, range: [1, 3]}

  - id: trial_is_empty_mode
    title: The trial field is the dominant mode of the empty guide, with a peak of 1
    kind: follows
    relation: Subs(E_trial, x, a/2) + a^2*curl(curl(E_trial)) = i_y + pi^2*E_trial
    from: [93]

  - id: one_term
    title: The trial field in the variational form gives the one-term estimate
    kind: follows
    equation: 94
    from: [91, 93, free_frequency]
    eliminate: [omega, lambda_0]
    let:
      E: E_trial
      gamma: 2*pi/lambda_g
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < (a - d)/2), (k_e, x < (a + d)/2), (1, True))

  - id: one_term_empty
    title: The one-term estimate is exact for an empty guide
    kind: limit
    expression: rhs(94)
    variable: d
    to: 0
    side: right
    equals: 1 - (lambda_0/(2*a))^2

  - id: one_term_full
    title: The one-term estimate is exact for a full guide
    kind: limit
    expression: rhs(94)
    variable: d
    to: a
    side: left
    equals: k_e - (lambda_0/(2*a))^2

  - id: one_term_is_ritz
    title: The one-term estimate is the first matrix element
    kind: follows
    equation: 94
    from: [99a, free_wavenumber]
    let: {T_11: -(2*pi/lambda_g)^2}

  - id: euler_116
    title: The Euler equations of the mixed-field form are Maxwell's
    kind: derivation
    equation: 90
    from: [116]

examples:
  - equation: 94
    title: One-term estimate for a 5 mm slab in an X-band guide
    note: The exact guide wavelength is 26.61 mm.
    given: {a: 22.86 mm, d: 5 mm, k_e: 2.45, lambda_0: 3 cm}
    expect: 27.6247 mm
    origin: arithmetic
