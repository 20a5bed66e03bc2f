id: side_variational
title: 9.2 Slab at one side, by the variational principle
text: >-
  At cut-off nothing varies along the guide, which is then a two-dimensional resonator. Its frequency is
  the stationary quotient (112), whose Euler equation is (113). The field of the empty guide gives the
  estimate (114), and Table 4 sets that beside the exact cut-off.

  In a uniformly filled guide the cut-off fixes γ at every frequency, by (115). In a loaded guide it does
  not, and (116) is a stationary formula for the phase constant itself, in which the electric and
  magnetic trial fields may be chosen separately.

  The variational treatment is Berk's (reference 119), and the values that Table 4 compares with it are
  Frank's (reference 98).
symbols:
  gamma: {meaning: "phase constant, as in exp(−jγz)", unit: 1/m, range: [50, 500]}
  omega_c: {meaning: angular frequency at cut-off, unit: rad/s, assume: positive, range: [2e10, 1e11]}
  alpha: {meaning: attenuation constant below cut-off, unit: 1/m, assume: nonnegative, range: [10, 300]}

equations:
  - id: 112
    status: reconstructed
    title: Variational form for a resonant frequency
    meaning: Stationary about each mode, and never below the lowest for a field that has no divergence.
    note: >-
      Recast. The paper integrates over the volume of a resonator, and allows Hermitian tensors for ε and μ.
      Here they are real scalars, and the integrals are over the cross-section, since at cut-off the length of
      the guide cancels.
    relation: >-
      omega^2 = Integral(dot(curl(conjugate(E)), curl(E))/mu, (x, 0, a), (y, 0, b))
      / Integral(epsilon*dot(conjugate(E), E), (x, 0, a), (y, 0, b))

  - id: 113
    title: Wave equation of a resonator
    meaning: The Euler equation of (112).
    relation: curl(curl(E)/mu) - omega^2*epsilon*E = 0

  - id: cutoff_wavelength
    title: Cut-off wavelength and frequency
    meaning: Given in the text before (114).
    relation: lambda_c^2 = 4*pi^2/(omega_c^2*mu_0*epsilon_0)
    subject: lambda_c

  - id: 114
    status: reconstructed
    title: One-term estimate of the cut-off wavelength
    meaning: Exact for an empty or a full guide. Between those it is too short.
    note: Absent from the scan. It is (112) with the trial field (93), and it reproduces Berk's column of Table 4.
    relation: lambda_c = 2*a*sqrt(1 + (k_e - 1)*(d/a - (1/(2*pi))*sin(2*pi*d/a)))
    conditions: [d <= a]
    conditions_added: true

  - id: 115
    status: repaired
    title: Propagation in a homogeneous guide
    meaning: Above cut-off γ is jβ, and below it γ is α. Both lines are for a guide full of air.
    note: >-
      The scan reads y for γ. The source text does not state the condition: in any other filling both values
      are too small by the square root of k_e, unless the wavelengths are measured in that filling.
    conditions: [k_e = 1]
    conditions_added: true
    symbols:
      k_e: {meaning: relative permittivity of the filling, unit: 1, assume: positive, value: 1}
    parts:
      - relation: beta = (2*pi/lambda_0)*sqrt(1 - (omega_c/omega)^2)
        conditions: [omega >= omega_c]
      - relation: alpha = (2*pi/lambda_c)*sqrt(1 - (omega/omega_c)^2)
        conditions: [omega <= omega_c]

  - id: 116
    status: repaired
    title: Mixed-field variational form for the phase constant
    meaning: Stationary in the electric and magnetic fields separately. Its Euler equations are (90).
    note: The scan loses the left side and the fraction bar, and repeats terms of the denominator in the numerator.
    relation: >-
      gamma = (omega*Integral(epsilon*dot(conjugate(E), E), (x, 0, a), (y, 0, b))
      + omega*Integral(mu*dot(conjugate(H), H), (x, 0, a), (y, 0, b))
      + j*Integral(dot(conjugate(E), curl(H)), (x, 0, a), (y, 0, b))
      - j*Integral(dot(conjugate(H), curl(E)), (x, 0, a), (y, 0, b)))
      / (Integral(dot(conjugate(H), cross(i_z, E)), (x, 0, a), (y, 0, b))
      - Integral(dot(conjugate(E), cross(i_z, H)), (x, 0, a), (y, 0, b)))

tables:
  - id: table4
    title: Cut-off of a guide with a polystyrene slab at one side
    meaning: >-
      The ratio a/lambda_c for k_e = 2.45. The paper's two columns stand beside our recomputation of each, from
      (104) and from (114).
    note: >-
      The source text reads 0.200 for Frank's first entry, but an empty guide has 0.500. The other printed
      entries are good to about the accuracy of reading a graph.
    file: table4.csv
    columns:
      filling: {meaning: "d/a, the fraction of the width that the slab fills", unit: 1}
      frank: {meaning: "a/lambda_c as printed, from Frank's exact solution", unit: 1}
      exact: {meaning: a/lambda_c recomputed from the eigenvalue equation, unit: 1}
      berk: {meaning: "a/lambda_c as printed, from Berk's variational formula", unit: 1}
      variational: {meaning: a/lambda_c recomputed from the variational formula, unit: 1}
    corrections:
      - {row: 1, column: frank, source_reads: 0.200}

figures:
  - id: side_cutoffs
    status: added
    title: Table 4 as a plot
    meaning: Not in the paper. The points and k_e = 2.45 are from Table 4, and the curves are recomputed.
    alt: Two close curves fall from 0.5 to 0.32 as the filling grows, with the printed points scattered about them.
    uses: [104, 114, table4]

checks:
  - id: euler_112
    title: The Euler equation of the frequency quotient is the wave equation of a resonator
    kind: derivation
    equation: 113
    from: [112]

  - id: resonator_is_cutoff
    title: The resonator's wave equation is the guide's at cut-off
    kind: identity
    relation: residual(113) = -residual(92)
    let: {gamma: 0}

  - id: stationary_112
    title: The frequency quotient is stationary at the cut-off field of a loaded guide
    note: >-
      Every component is varied, as a function of x. Errors that depend on y are tried at a hybrid mode in
      another check.
    kind: stationary
    functional: rhs(112)
    function: E
    variable: x
    at: i_y*profile
    from: [100, 103a, 104]
    eliminate: [A, a]
    let:
      profile: Subs(psi_h, y, 0)
      m: 0
      B: 1
      k: u_1/(a - d)
      l: u_2/d
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < a - d), (l^2/k^2, True))
    ranges: {a: [0.005, 0.1]}
    symbols:
      u_1: {meaning: phase across the air, unit: 1, range: [1.1, 1.3]}
      u_2: {meaning: phase across the slab, unit: 1, range: [1.65, 1.8]}
      profile: {meaning: standing wave across the width, unit: 1}

  - id: one_term_cutoff
    title: The trial field in the frequency quotient gives the one-term cut-off
    kind: follows
    equation: 114
    from: [112, 93, cutoff_wavelength]
    eliminate: [omega_c, lambda_c]
    let:
      E: E_trial
      omega: omega_c
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < a - d), (k_e, True))

  - id: cutoff_empty
    title: The one-term cut-off is exact for an empty guide
    kind: limit
    expression: rhs(114)
    variable: d
    to: 0
    side: right
    equals: 2*a

  - id: cutoff_full
    title: The one-term cut-off is exact for a full guide
    kind: limit
    expression: rhs(114)
    variable: d
    to: a
    side: left
    equals: 2*a*sqrt(k_e)

  - id: table4_variational
    title: The variational column is the one-term cut-off
    note: The column was computed from this formula, so the check only keeps the two in step.
    kind: table
    table: table4
    relation: ratio = a/rhs(114)
    columns: {filling: filling, ratio: variational}
    let: {a: 1, d: filling, k_e: 2.45}
    atol: 5e-6
    symbols:
      filling: {meaning: d/a, unit: 1}
      ratio: {meaning: a/lambda_c, unit: 1}
    restates: true

  - id: table4_berk
    title: How far Berk's column is from the one-term cut-off
    note: The worst entry is out by 0.004. The paper states no accuracy.
    kind: table
    table: table4
    relation: ratio = a/rhs(114)
    columns: {filling: filling, ratio: berk}
    let: {a: 1, d: filling, k_e: 2.45}
    atol: 0.005
    symbols:
      filling: {meaning: d/a, unit: 1}
      ratio: {meaning: a/lambda_c, unit: 1}
    measurement: true

  - id: table4_frank
    title: How far Frank's column is from the exact cut-off
    note: >-
      The worst entry is the one for d/a = 0.6, which exceeds even the variational bound. The paper states no
      accuracy.
    kind: derivation
    uses: [table4, 114, slab_guide_cutoff_wavelengths]

  - id: table4_fillings
    title: The fillings of Table 4 rise from an empty guide to a full one, and the recomputed column is exact
    kind: derivation
    uses: [table4, slab_guide_cutoff_wavelengths]

  - id: above_cutoff
    title: In an empty guide the phase constant follows from the cut-off
    kind: follows
    equation: 115a
    from: [101b, free_space, cutoff_wavelength]
    let: {k_e: 1, m: 0, k: 2*pi/lambda_c, gamma_squared: -beta^2}
    eliminate: [beta, k_0, omega, omega_c]

  - id: below_cutoff
    title: In an empty guide the attenuation follows from the cut-off
    kind: follows
    equation: 115b
    from: [101b, free_space, cutoff_wavelength]
    let: {k_e: 1, m: 0, k: 2*pi/lambda_c, gamma_squared: alpha^2}
    eliminate: [alpha, k_0, omega, omega_c]
    ranges: {lambda_c: [0.01, 0.03]}

  - id: filled_guide
    title: In a filled guide the phase constant is greater by the refractive index
    kind: follows
    relation: beta = index*rhs(115a)
    from: [111d, free_frequency, cutoff_wavelength]
    let: {k_e: 1, m: 0, mu: mu_0, epsilon_1: index^2*epsilon_0, k_1: 2*pi*index/lambda_c, gamma_squared: -beta^2}
    eliminate: [beta, omega, omega_c]
    symbols:
      index: {meaning: refractive index of the filling, unit: 1, assume: positive, range: [1.2, 3], latex: n}

  - id: hybrid_mode_is_stationary
    title: At a hybrid mode, each vector form is exact, and an error in all six components is of second order
    kind: derivation
    uses: [91, 112, 116, slab_guide_fields, slab_guide_gamma_squared, slab_guide_cutoff_wavelengths]

  - id: stationary_116
    title: The mixed-field form is stationary in both fields at a mode of a loaded guide
    note: >-
      Every component is varied, as a function of x. Errors that depend on y are tried at a hybrid mode in
      another check.
    kind: stationary
    functional: rhs(116)
    function: [E, H]
    variable: x
    at:
      - i_y*profile
      - j*(curl(i_y*profile) - j*gamma*cross(i_z, i_y*profile))/(omega*mu)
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

examples:
  - equation: cutoff_wavelength
    title: Cut-off of the empty X-band guide, at 6.557 GHz
    given: {omega_c: 2*pi*6.55714e9}
    expect: 45.72 mm
    origin: arithmetic

  - equation: 114
    title: One-term cut-off for an 8 mm slab in an X-band guide
    note: The exact cut-off wavelength is 53.75 mm.
    given: {a: 22.86 mm, d: 8 mm, k_e: 2.45}
    expect: 52.5422 mm
    origin: arithmetic

  - equation: 115a
    title: Phase constant of that guide at 3 cm
    given: {lambda_0: 3 cm, omega: 6.27883856e10, omega_c: 4.11997281e10}
    expect: 158.046
    origin: arithmetic

  - equation: 115b
    title: Its attenuation at 6 cm
    given: {lambda_c: 45.72 mm, omega: 3.13941928e10, omega_c: 4.11997281e10}
    expect: 88.9949
    origin: arithmetic
