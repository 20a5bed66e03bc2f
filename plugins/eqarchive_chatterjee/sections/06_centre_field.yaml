id: centre_field
title: 9.1 Slab at the centre, by field theory and by Rayleigh–Ritz
text: >-
  Matching fields gives (95) for H waves and (96) for E waves. Each covers one symmetry about the centre
  plane. The other symmetry, which includes the lowest E wave, is (centre_other_symmetry).

  The Rayleigh–Ritz method improves on (94) by mixing the first and third modes of the empty guide. The
  best mixture is an eigenvector of the matrix (99), and its eigenvalue lies between the one-term estimate
  and the exact value. The model (ritz_gamma_squared) takes any number of terms.

  The characteristic equations are from reference 98 (Frank). The Rayleigh–Ritz treatment is credited to
  Collin and Vaillancourt (reference 120) and to Chambers (reference 31).
symbols:
  n: {meaning: number of half-waves up the height, unit: 1, assume: integer, range: [0, 2]}
  k_z: {meaning: phase constant, unit: 1/m, assume: complex, range: [50, 300]}
  k_2: {meaning: wavenumber of a plane wave in the slab, unit: 1/m, assume: positive, range: [200, 900]}
  a_1j: {meaning: amount of the first empty-guide mode in approximate mode j, unit: 1, range: [0.3, 1]}
  a_3j: {meaning: amount of the third empty-guide mode in approximate mode j, unit: 1, range: [-0.7, 0.7]}
  T_11: {meaning: matrix element of the first mode with itself, unit: 1/m^2, range: [-2e5, 0]}
  T_13: {meaning: matrix element between the first and third modes, unit: 1/m^2, range: [1e3, 1e5]}
  T_33: {meaning: matrix element of the third mode with itself, unit: 1/m^2, range: [0, 2e5]}

equations:
  - id: 95
    title: Characteristic equation of the H waves
    meaning: The LSE modes that are even about the centre, which are the first, third, fifth and so on.
    relation: (k_x1/mu_1)*cot(k_x1*((a - d)/2)) = (k_x2/mu_2)*tan(k_x2*(d/2))

  - id: 96
    title: Characteristic equation of the E waves
    meaning: The LSM modes that are odd about the centre, which are the second, fourth, sixth and so on.
    relation: (k_x1/epsilon_1)*tan(k_x1*((a - d)/2)) = (k_x2/epsilon_2)*cot(k_x2*(d/2))

  - id: centre_other_symmetry
    status: added
    title: The modes that the paper leaves out
    meaning: The odd LSE modes, and the even LSM modes, among which is the lowest of that family.
    parts:
      - id: centre_odd_lse
        relation: (k_x1/mu_1)*cot(k_x1*((a - d)/2)) = -(k_x2/mu_2)*cot(k_x2*(d/2))
      - id: centre_even_lsm
        relation: (k_x1/epsilon_1)*tan(k_x1*((a - d)/2)) = -(k_x2/epsilon_2)*tan(k_x2*(d/2))

  - id: centre_wavenumbers
    title: Wavenumbers in the air and the slab
    meaning: The unnumbered lines after (96). Medium 1 is the air.
    parts:
      - id: air_wavenumber
        relation: k_x1^2 + (n*pi/b)^2 + k_z^2 = omega^2*mu_0*epsilon_0
      - id: slab_wavenumber
        relation: k_x2^2 + (n*pi/b)^2 + k_z^2 = omega^2*mu_2*epsilon_2

  - id: 97
    status: repaired
    title: Two-term eigenvalue problem
    meaning: One row for each basis function. The two values of γ² that allow a solution are the estimates.
    note: The scan confuses the indices of the sum, so its two rows are written out.
    parts:
      - relation: a_1j*(T_11 - gamma_squared) + a_3j*T_13 = 0
      - relation: a_1j*T_13 + a_3j*(T_33 - gamma_squared) = 0

  - id: 98
    title: Normalization of the two terms
    meaning: The sum over the two basis functions, written out.
    relation: a_1j^2 + a_3j^2 = 1
    subject: a_1j

  - id: two_term_determinant
    status: reconstructed
    title: Determinant of the two-term problem
    meaning: The two estimates of γ² are its roots.
    note: The paper gives this in words, after (98).
    relation: det(Matrix([[T_11, T_13], [T_13, T_33]]) - gamma_squared*eye(2)) = 0

  - id: two_term_root
    status: added
    title: Two-term estimate for the dominant mode
    meaning: The lower root of (two_term_determinant).
    relation: gamma_squared = (T_11 + T_33)/2 - sqrt(((T_33 - T_11)/2)^2 + T_13^2)
    using: [99]

  - id: 99
    title: Matrix elements for a centred slab
    meaning: The wave operator between the first and third modes of the empty guide.
    parts:
      - relation: T_11 = (pi/a)^2 - k_0^2 - (k_e - 1)*k_0^2*(d/a + (1/pi)*sin(pi*d/a))
      - relation: T_13 = (k_e - 1)*k_0^2*((1/pi)*sin(pi*d/a) + (1/(2*pi))*sin(2*pi*d/a))
      - relation: T_33 = (3*pi/a)^2 - k_0^2 - (k_e - 1)*k_0^2*(d/a + (1/(3*pi))*sin(3*pi*d/a))

checks:
  - id: resonance_is_field_theory
    title: Transverse resonance agrees with field theory for a centred slab
    kind: identity
    relation: residual(84) = -mu_0*residual(95)
    let: {x_1: k_x1, x_2: k_x2, mu_1: mu_0, mu_2: mu_0}

  - id: line_wavenumbers
    title: The wavenumbers of the two lines are those of field theory
    kind: follows
    equation: centre_wavenumbers
    from: [83a, 83b, free_frequency]
    let: {k_x1: x_1, k_x2: x_2, k_z: 2*pi/lambda_g, n: 0, mu_2: mu_0, epsilon_2: k_e*epsilon_0}

  - id: centre_even_h
    title: Matching gives the equation of the H waves
    kind: follows
    equation: 95
    from: [h_matching]
    let: {psi_1: sin(k_x1*xi), psi_2: cos(k_x2*(xi - a/2)), xi_0: (a - d)/2}
    eliminate: [mu_2]
    symbols:
      mu_2: {meaning: permeability of the slab, unit: H/m, assume: complex}

  - id: centre_odd_e
    title: Matching gives the equation of the E waves
    kind: follows
    equation: 96
    from: [e_matching]
    let: {psi_1: cos(k_x1*xi), psi_2: sin(k_x2*(xi - a/2)), xi_0: (a - d)/2}
    eliminate: [epsilon_2]
    symbols:
      epsilon_2: {meaning: permittivity of the slab, unit: F/m, assume: complex}

  - id: centre_roots
    title: The solver's modes of a centred slab are roots of the paper's equations
    kind: derivation
    uses: [83, 84, 95, 96, centre_other_symmetry, centre_wavenumbers, slab_guide_gamma_squared]

  - id: matrix_elements
    title: The matrix elements come from integration
    kind: identity
    equation: 99
    let:
      phi(n): sqrt(2/a)*sin(n*pi*x/a)
      element(n, s): >-
        Integral(Derivative(phi(n), x)*Derivative(phi(s), x) - k_0^2*phi(n)*phi(s), (x, 0, a))
        - (k_e - 1)*k_0^2*Integral(phi(n)*phi(s), (x, (a - d)/2, (a + d)/2))
      T_11: element(1, 1)
      T_13: element(1, 3)
      T_33: element(3, 3)
    symbols:
      s: {meaning: index of a basis function, unit: 1, assume: positive integer}
      phi: {meaning: orthonormal mode of the empty guide, of: [n]}
      element: {meaning: the wave operator between two modes, of: [n, s]}

  - id: two_term_solution
    title: The lower root and the first row satisfy the second row
    kind: follows
    equation: 97b
    from: [97a, two_term_root, 99]

  - id: two_term_rows
    title: The two rows have a solution only where their determinant vanishes
    kind: follows
    equation: two_term_determinant
    from: [97]

  - id: two_term_lower_root
    title: The two-term estimate is a root of the determinant
    kind: follows
    relation: residual(two_term_determinant) = 0
    from: [two_term_root, 99]

  - id: two_term_norm
    title: The normalization gives the two-term field unit mean square
    kind: follows
    relation: (2/a)*Integral((a_1j*sin(pi*x/a) + a_3j*sin(3*pi*x/a))^2, (x, 0, a)) = 1
    from: [98]

  - id: centre_estimates
    title: The two-term estimate lies between the one-term estimate and the exact value
    kind: derivation
    uses: [94, two_term_root, slab_guide_gamma_squared, ritz_gamma_squared]

examples:
  - equation: 97a
    title: Mixture for a given root
    given: {a_1j: 0.8, T_11: -24, T_13: 12, gamma_squared: -27}
    solve: a_3j
    expect: -0.2000
    origin: arithmetic

  - equation: 98
    title: A normalized pair
    given: {a_3j: 0.28}
    expect: 0.9600
    origin: arithmetic

  - equation: 99a
    title: First matrix element for a quarter filling
    given: {a: 1, d: 0.25, k_e: 2.45, k_0: 4.48798951}
    expect: -24.1476
    origin: arithmetic

  - equation: 99b
    title: Coupling of the first and third modes by a quarter filling
    note: The expected value comes from quadrature.
    given: {a: 1, d: 0.25, k_e: 2.45, k_0: 4.48799}
    expect: 11.2219
    origin: other_method

  - equation: 99c
    title: Third matrix element for a quarter filling
    given: {a: 1, d: 0.25, k_e: 2.45, k_0: 4.48798951}
    expect: 59.1917
    origin: arithmetic
