id: bottom_ritz
title: 9.3 Slab at the bottom, by Rayleigh–Ritz
text: >-
  Let the permittivity be any function of height. An LSM mode then comes from a Hertz vector that obeys
  (124), and its profile obeys the Sturm–Liouville equation (126). That is the Euler equation of the
  variational form (127). For LSE modes the pair is (137) and (128).

  Expanding the profile in the modes of the empty guide, (132), turns each form into a matrix eigenvalue
  problem, (129) or (134). Every eigenvalue is an upper bound, and falls as terms are added. The LSE values
  converge quickly. The LSM values converge only as 1/N, because the true profile has a kink at the
  interface. Fig. 14 and Fig. 15 show the lowest LSM mode.

  The paper also reports the work of Angulo (reference 36), who used a variational principle with
  Marcuvitz's modal technique (reference 121) to find the spectrum of this guide, and a four-terminal
  network for its junction with an empty one. An H₁₀ wave that meets the junction excites LSE and LSM modes,
  which are coupled. Angulo left the coupling out, so his network holds only for a very thin slab or a
  nearly full guide. No formula for it is printed. The treatment set out here includes the coupling, and is
  credited to Collin and Vaillancourt (reference 120) and to Collin and Brown (reference 122). Figs. 14 and
  15 are from the network theory of reference 98, and Pincherle (reference 13) treated this guide too.
symbols:
  kappa:
    meaning: relative permittivity as a function of height
    unit: 1
    assume: positive
    of: [y]
    range: [1, 10]
    latex: k_e
  gamma: {meaning: "propagation constant, as in exp(−γz)", unit: 1/m, assume: complex, range: [20, 300]}
  Pi: {meaning: electric Hertz vector, unit: m^2, vector: true, of: [x, y, z], assume: complex, latex: '\mathbf{\Pi}'}
  psi_e: {meaning: profile of an LSM mode, unit: m^2, of: [y]}
  psi_m: {meaning: profile of an LSE mode, unit: m^2, of: [y]}
  psi_ek: {meaning: "approximate profile of LSM mode k, normalized", unit: m^-0.5, of: [y], latex: '\psi_{ek}'}
  phi_e: {meaning: orthonormal LSM profiles of the empty guide, unit: m^-0.5, indexed: true, latex: '\phi^{e}'}
  phi_m:
    meaning: orthonormal LSE profiles of the empty guide
    unit: m^-0.5
    indexed: true
    first_index: 1
    latex: '\phi^{m}'
  a_nk: {meaning: amount of basis function n in LSM mode k, unit: 1, indexed: true, latex: a}
  b_nk: {meaning: amount of basis function n in LSE mode k, unit: 1, indexed: true, first_index: 1, latex: b}
  P: {meaning: weight matrix of the LSM problem, unit: 1, indexed: true}
  T: {meaning: matrix of the LSM problem, unit: 1/m^2, indexed: true}
  Q: {meaning: matrix of the LSE problem, unit: 1/m^2, indexed: true, first_index: 1}
  gamma_k_squared:
    meaning: approximate square of the propagation constant of mode k
    unit: 1/m^2
    range: [-2e5, 1e5]
    latex: '\gamma_k^{2}'
  N: {meaning: index of the last basis function, unit: 1, assume: positive integer, range: [1, 3]}
  n: {meaning: index of a basis function, unit: 1, assume: integer, range: [1, 3]}
  s: {meaning: index of a basis function, unit: 1, assume: integer, range: [1, 3]}
  k: {meaning: index of an approximate mode, unit: 1, assume: integer, range: [1, 3]}
  R: {meaning: index of another approximate mode, unit: 1, assume: integer, range: [1, 3]}

equations:
  - id: 124
    title: Wave equation of the Hertz vector
    meaning: For a permittivity that varies with height.
    relation: laplacian(Pi) + kappa*k_0^2*Pi - kappa^(-1)*grad(kappa)*div(Pi) = 0

  - id: 125
    status: lost
    title: Companion of the wave equation
    meaning: >-
      Absent from the scan, which keeps only the word "and" before it. It may have given the fields in terms of
      the Hertz vector. The fields that agree with (124) are (hertz_fields).

  - id: hertz_fields
    status: added
    title: Fields of the Hertz vector
    meaning: They satisfy Maxwell's equations wherever (124) holds.
    parts:
      - id: hertz_magnetic
        relation: H_wave = j*omega*epsilon_0*curl(Pi)
      - id: hertz_electric
        relation: E_wave = k_0^2*Pi + grad(div(Pi)/kappa)

  - id: hertz_solution
    title: Separated form of the Hertz vector
    meaning: The unnumbered line before (126), for the wave that travels towards positive z.
    relation: Pi = i_y*sin(pi*x/a)*psi_e*exp(-gamma*z)

  - id: 126
    status: reconstructed
    title: Sturm–Liouville equation of the LSM modes
    meaning: What (124) becomes for the separated form, and the Euler equation of (127).
    note: Absent from the scan.
    relation: >-
      Derivative(kappa^(-1)*Derivative(psi_e, y), y) + kappa^(-1)*(kappa*k_0^2 - pi^2/a^2 + gamma_squared)*psi_e = 0

  - id: 127
    status: reconstructed
    title: Variational form of the LSM modes
    meaning: Stationary for any trial profile, whatever its values at the walls.
    note: Absent from the scan. It is (128) with the weight that (130), (131) and (133) show.
    relation: >-
      gamma_squared*Integral(kappa^(-1)*psi_e^2, (y, 0, b))
      - Integral(kappa^(-1)*(Derivative(psi_e, y)^2 - (kappa*k_0^2 - pi^2/a^2)*psi_e^2), (y, 0, b)) = 0

  - id: 128
    title: Variational form of the LSE modes
    meaning: Stationary for trial profiles that vanish at the top and bottom walls.
    relation: >-
      gamma_squared*Integral(psi_m^2, (y, 0, b))
      - Integral(Derivative(psi_m, y)^2 - (kappa*k_0^2 - pi^2/a^2)*psi_m^2, (y, 0, b)) = 0

  - id: ritz_basis
    status: added
    title: Basis functions
    meaning: The profiles of the empty guide. The LSM set needs its constant member.
    parts:
      - id: cosine_basis
        relation: phi_e[n] = sqrt((2 - KroneckerDelta(n, 0))/b)*cos(n*pi*y/b)
      - id: sine_basis
        relation: phi_m[n] = sqrt(2/b)*sin(n*pi*y/b)

  - id: 129
    status: reconstructed
    title: Matrix eigenvalue equation of the LSM modes
    meaning: One row for each s from 0 to N. It makes (127) stationary in every coefficient.
    note: Absent from the scan.
    relation: Sum(a_nk[n, k]*(T[s, n] - gamma_k_squared*P[s, n]), (n, 0, N)) = 0

  - id: 130
    title: Weight matrix of the LSM modes
    meaning: It is symmetric, and is the unit matrix for an empty guide.
    relation: P[s, n] = Integral(kappa^(-1)*phi_e[n]*phi_e[s], (y, 0, b))
    using: [cosine_basis]

  - id: 131
    status: repaired
    title: Matrix elements of the LSM modes
    meaning: The second integral of (127), between two basis functions. It is symmetric.
    note: The scan has 0 for the upper limit, and stray bars and stars.
    relation: >-
      T[s, n] = Integral(kappa^(-1)*(Derivative(phi_e[s], y)*Derivative(phi_e[n], y)
      - (kappa*k_0^2 - pi^2/a^2)*phi_e[s]*phi_e[n]), (y, 0, b))
    using: [cosine_basis]

  - id: 132
    status: reconstructed
    title: Approximate LSM profile
    meaning: A sum of basis functions.
    note: Absent from the scan. The double sum in (133) fixes it.
    relation: psi_ek = Sum(a_nk[n, k]*phi_e[n], (n, 0, N))
    using: [cosine_basis]

  - id: 133
    title: Normalization of an LSM profile
    meaning: It makes the coefficients unique, but for their sign.
    relation: >-
      Integral(kappa^(-1)*psi_ek^2, (y, 0, b))
      = Sum(Sum(a_nk[n, k]*a_nk[s, k]*P[s, n], (n, 0, N)), (s, 0, N)) = 1
    parts:
      - meaning: The weighted square of the profile, in terms of its coefficients.
      - meaning: It is set to 1.

  - id: 134
    status: reconstructed
    title: Matrix eigenvalue equation of the LSE modes
    meaning: One row for each s from 1 to N. It makes (128) stationary in every coefficient.
    note: Absent from the scan.
    relation: Sum(b_nk[n, k]*(Q[s, n] - gamma_k_squared*KroneckerDelta(s, n)), (n, 1, N)) = 0

  - id: 135
    status: repaired
    title: Matrix elements of the LSE modes
    meaning: The second integral of (128), between two basis functions. It is symmetric.
    note: The scan has infinity for the upper limit.
    relation: >-
      Q[s, n] = Integral(Derivative(phi_m[s], y)*Derivative(phi_m[n], y)
      - (kappa*k_0^2 - pi^2/a^2)*phi_m[s]*phi_m[n], (y, 0, b))
    using: [sine_basis]

  - id: 136
    status: reconstructed
    title: Orthonormality of the LSE basis
    meaning: This is why (134) needs no weight matrix.
    note: Absent from the scan. The words before it say what it is.
    relation: Integral(phi_m[s]*phi_m[n], (y, 0, b)) = KroneckerDelta(s, n)
    using: [sine_basis]

  - id: 137
    title: Equation of the LSE profile
    meaning: The Euler equation of (128), provided that its β is the γ of that equation.
    note: >-
      If β is a phase constant, as it is elsewhere in the paper, its square needs a minus sign. The source text
      sets no condition.
    relation: Derivative(psi_m, y, 2) + (kappa*k_0^2 - pi^2/a^2 + beta^2)*psi_m = 0
    conditions: [beta^2 = gamma_squared]
    conditions_added: true
    symbols:
      beta:
        meaning: "here the propagation constant γ, imaginary for a mode that propagates"
        unit: 1/m
        assume: complex
        range: [20, 300]

  - id: 138
    status: reconstructed
    title: Normalization of an LSE profile
    meaning: Each column of coefficients has unit length.
    note: >-
      Recast. The source text sums over k, legibly, and that is true too, since the matrix is orthogonal. We sum
      over n, as (139) does, which is the sum that normalizes one mode.
    relation: Sum(b_nk[n, k]^2, (n, 1, N)) = 1

  - id: 139
    title: Orthogonality of the LSE profiles
    meaning: Different approximate modes are orthogonal, as the exact ones are.
    relation: Sum(b_nk[n, k]*b_nk[n, R], (n, 1, N)) = 0
    conditions: [R != k]

figures:
  - id: fig14
    title: Guide wavelength of a half-filled guide
    meaning: >-
      The lowest LSM mode, from (117). Half filling is the paper's. Its other parameters are lost: k_e = 2.45, the
      shapes and the ranges are our choice.
    alt: Four dispersion curves rise from their cut-offs and merge as the guide grows taller.
    uses: [117]

  - id: fig15
    title: Guide wavelength against the depth of the slab
    meaning: >-
      The lowest LSM mode, from (117). The abscissa is the paper's. Its parameters are lost: k_e = 2.45, a/b = 2
      and the heights are our choice.
    alt: Four curves rise as the guide fills, earliest for the shortest wavelength.
    uses: [117]

  - id: ritz_convergence
    status: added
    title: Convergence of the Rayleigh–Ritz estimates
    meaning: >-
      Not in the paper. The error in the lowest γ², for our choice of a/b = 2, d/b = 0.3, k_e = 5 and lambda_0/b = 2.
      It falls as the cube of the number of terms for the LSE mode, but only in proportion for the LSM mode.
    alt: Two rows of points fall on logarithmic axes, the LSE row three times as steeply as the LSM row.
    uses: [129, 134]

checks:
  - id: hertz_ampere
    title: The wave equation of the Hertz vector is Ampère's law
    kind: follows
    relation: curl(H_wave) - j*omega*epsilon_0*kappa*E_wave = -j*omega*epsilon_0*residual(124)
    from: [hertz_fields]

  - id: hertz_faraday
    title: The fields of any Hertz vector obey Faraday's law
    kind: follows
    relation: curl(E_wave) = -j*omega*mu_0*H_wave
    from: [hertz_fields]
    let: {k_0: omega*sqrt(mu_0*epsilon_0)}

  - id: separation
    title: Separating the variables gives the Sturm–Liouville equation
    kind: follows
    relation: residual(124) = i_y*kappa*sin(pi*x/a)*exp(-gamma*z)*residual(126)
    from: [hertz_solution]
    let: {gamma_squared: gamma^2}

  - id: euler_127
    title: The Euler equation of the LSM form is the Sturm–Liouville equation
    kind: derivation
    equation: 126
    from: [127]

  - id: euler_128
    title: The Euler equation of the LSE form is the profile equation, with β for γ
    kind: derivation
    equation: 137
    from: [128]

  - id: stationary_127
    title: The LSM form is stationary at a mode of the two-layer guide, even with the ends free
    kind: stationary
    functional: residual(127)
    function: psi_e
    variable: y
    at: Piecewise((cos(u_1*y/d)/cos(u_1), y < d), (cos(u_2*(b - y)/(b - d))/cos(u_2), True))
    ends: free
    from: [bottom_lsm]
    eliminate: [k_e]
    where: [k_e > 1, u_1/d > u_2/(b - d)]
    let:
      kappa: Piecewise((k_e, y < d), (1, True))
      k_0: sqrt(((u_1/d)^2 - (u_2/(b - d))^2)/(k_e - 1))
      gamma_squared: (u_1/d)^2 + (pi/a)^2 - k_e*k_0^2
    symbols:
      u_1: {meaning: phase across the slab, unit: 1, range: [1.7, 2.6]}
      u_2: {meaning: phase across the air, unit: 1, range: [0.3, 1]}

  - id: stationary_128
    title: The LSE form is stationary at a mode of the two-layer guide
    kind: stationary
    functional: residual(128)
    function: psi_m
    variable: y
    at: Piecewise((sin(u_1*y/d)/sin(u_1), y < d), (sin(u_2*(b - y)/(b - d))/sin(u_2), True))
    from: [bottom_lse]
    eliminate: [b]
    where: [u_1/d > u_2/(b - d)]
    let:
      k_m: 1
      kappa: Piecewise((k_e, y < d), (1, True))
      k_0: sqrt(((u_1/d)^2 - (u_2/(b - d))^2)/(k_e - 1))
      gamma_squared: (u_1/d)^2 + (pi/a)^2 - k_e*k_0^2
    symbols:
      u_1: {meaning: phase across the slab, unit: 1, range: [1.8, 2.6]}
      u_2: {meaning: phase across the air, unit: 1, range: [0.3, 1.2]}

  - id: lsm_quadratic_form
    title: For a sum of basis functions, the LSM form is the quadratic form of its matrix equation
    kind: follows
    relation: residual(127) = -Sum(a_nk[s, k]*residual(129), (s, 0, N))
    from: [130, 131, 132]
    let: {psi_e: psi_ek, gamma_squared: gamma_k_squared, N: 1, kappa: exp(2*y/b)}

  - id: lsm_norm
    title: The weighted norm of a profile is a double sum over its coefficients
    kind: follows
    equation: 133a
    from: [130, 132]
    let: {N: 1, kappa: exp(2*y/b)}

  - id: lse_quadratic_form
    title: For a sum of basis functions, the LSE form is the quadratic form of its matrix equation
    kind: follows
    relation: residual(128) = -Sum(b_nk[s, k]*residual(134), (s, 1, N))
    from: [135, sine_basis]
    let:
      psi_m: Sum(b_nk[n, k]*phi_m[n], (n, 1, N))
      gamma_squared: gamma_k_squared
      N: 2
      kappa: exp(2*y/b)

  - id: orthonormal_basis
    title: The sines are orthonormal
    kind: identity
    equation: 136

  - id: orthonormal_cosines
    title: In an empty guide the weight matrix is the unit matrix
    kind: identity
    relation: rhs(130) = KroneckerDelta(s, n)
    let: {kappa: 1}
    ranges: {n: [0, 2], s: [0, 2]}

  - id: ritz_matrices
    title: The paper's matrices have the model's eigenvalues, and eigenvectors that are normalized as it says
    kind: derivation
    uses: [129, 130, 131, 133, 134, 135, 138, 139, ritz_gamma_squared]
