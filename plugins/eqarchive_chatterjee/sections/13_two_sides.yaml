id: two_sides
title: 9.6 Slabs at both sides
text: >-
  With a slab on each side wall (Fig. 18), the even H modes obey (142a) while the wave is faster than light
  in air, and (142b) once it is slower and clings to the slabs. Setting beta to zero gives the cut-off of
  Fig. 19. Each dispersion curve of Fig. 20 follows that of the empty guide, then bends away where it
  crosses the light line, at (144). In this section the source text writes b/a for d/a.

  The paper credits (142) to Woodward (reference 15), who assumed perfect walls and a lossless dielectric,
  and takes Figs. 19 and 20 from that work.
symbols:
  k_1: {meaning: wavenumber of a plane wave in the air, unit: 1/m, assume: positive, range: [150, 350]}
  k_2: {meaning: wavenumber of a plane wave in the slabs, unit: 1/m, assume: positive, range: [360, 900]}
  beta_2: {meaning: phase constant at the bend, unit: 1/m, assume: positive, range: [150, 350]}

equations:
  - id: 142a
    title: Slabs at both sides, fast wave
    meaning: The even H modes, while the field is sinusoidal in the air. It is the first line of the paper's 142.
    relation: >-
      (sqrt(k_1^2 - beta^2)/mu_1)*tan(((1/2)*a - d)*sqrt(k_1^2 - beta^2))
      = (sqrt(k_2^2 - beta^2)/mu_2)*cot(d*sqrt(k_2^2 - beta^2))
    subject: beta
    conditions: [beta^2 < k_1^2]

  - id: 142b
    title: Slabs at both sides, slow wave
    meaning: The same modes, once the field is hyperbolic in the air. It is the second line of the paper's 142.
    note: The source text lacks the minus sign that an imaginary wavenumber brings, since js tan(js) = −s tanh(s).
    relation: >-
      -(sqrt(beta^2 - k_1^2)/mu_1)*tanh(((1/2)*a - d)*sqrt(beta^2 - k_1^2))
      = (sqrt(k_2^2 - beta^2)/mu_2)*cot(d*sqrt(k_2^2 - beta^2))
    source_reads: >-
      (sqrt(beta^2 - k_1^2)/mu_1)*tanh(((1/2)*a - d)*sqrt(beta^2 - k_1^2))
      = (sqrt(k_2^2 - beta^2)/mu_2)*cot(d*sqrt(k_2^2 - beta^2))
    subject: beta
    conditions: [k_1^2 < beta^2 < k_2^2]

  - id: 143
    title: Wavenumbers of the two media
    meaning: The paper goes on to give both media the permeability of free space, and medium 1 its permittivity.
    parts:
      - relation: k_2^2 = omega^2*mu_2*epsilon_2
        subject: k_2
      - relation: k_1^2 = omega^2*mu_1*epsilon_1
        subject: k_1

  - id: 144
    title: The bend in the dispersion curve
    meaning: The wave travels at the speed of light in air, and each slab is a quarter wave thick.
    relation: beta_2^2 = k_1^2 = k_2^2 - (pi/(2*d))^2
    parts:
      - subject: beta_2
      - subject: k_1

figures:
  - id: fig18
    title: Slabs at both sides
    meaning: The layout two_sides, inferred from the equations.
    alt: A rectangular guide with an upright slab of thickness d against each side wall.

  - id: fig19
    title: Cut-off frequency with slabs at both sides
    meaning: From (142a) with beta = 0. The axes and k_e = 2.3 are the paper's.
    alt: A curve falls from 15 to 9.9 GHz cm as the slabs thicken, slowly at first.
    uses: [142a]

  - id: fig20
    title: Phase constant with slabs at both sides
    meaning: >-
      From (142a), (142b) and (144). The fillings and k_e = 2.3 are the paper's, and the range is our choice. The
      source text gives the abscissa as the cut-off frequency, but it must be the working frequency.
    alt: Five dispersion curves. All but that of the empty guide cross the light line, earlier for thicker slabs.
    uses: [142a, 142b, 144]

checks:
  - id: fast_wave_matching
    title: Matching gives the equation of the fast wave
    kind: follows
    equation: 142a
    from: [h_matching]
    let: {psi_1: cos(sqrt(k_1^2 - beta^2)*(a/2 - xi)), psi_2: sin(sqrt(k_2^2 - beta^2)*xi), xi_0: d}
    ranges: {beta: [0, k_1]}

  - id: slow_wave_matching
    title: Matching gives the equation of the slow wave
    kind: follows
    equation: 142b
    from: [h_matching]
    let: {psi_1: cosh(sqrt(beta^2 - k_1^2)*(a/2 - xi)), psi_2: sin(sqrt(k_2^2 - beta^2)*xi), xi_0: d}
    eliminate: [mu_2]
    ranges: {beta: [k_1, k_2]}

  - id: bend
    title: At the bend the wave is a mode
    kind: limit
    expression: residual(142b)
    variable: beta
    to: beta_2
    side: right
    equals: 0
    from: [144]
    eliminate: [beta_2, k_2]

  - id: two_sides_roots
    title: The solver's modes with slabs at both sides are roots of the paper's equations
    kind: derivation
    uses: [142a, 142b, 143, 144, slab_guide_gamma_squared]

examples:
  - equation: 142a
    title: Fast wave in an X-band guide half filled from the sides
    note: The mode was found by finite elements.
    given: {a: 22.86 mm, d: 5.715 mm, k_1: 209.43951, k_2: 317.630744, mu_1: 1.2566e-6, mu_2: 1.2566e-6}
    expect: 195.246
    origin: other_method

  - equation: 142b
    title: Slow wave in that guide at twice the frequency
    note: The mode was found by finite elements.
    given: {a: 22.86 mm, d: 5.715 mm, k_1: 418.87902, k_2: 635.261488, mu_1: 1.2566e-6, mu_2: 1.2566e-6}
    expect: 507.920
    origin: other_method

  - equation: 143a
    title: Wavenumber in the slabs at 3 cm
    given: {omega: 6.27883856e10, mu_2: 1.25663706e-6, epsilon_2: 2.0364632e-11}
    expect: 317.631
    origin: arithmetic

  - equation: 143b
    title: Wavenumber in the air at 3 cm
    given: {omega: 6.27883856e10, mu_1: 1.25663706e-6, epsilon_1: 8.85418782e-12}
    expect: 209.440
    origin: arithmetic

  - equation: 144a
    title: Phase constant at the bend of the half-filled guide
    given: {k_1: 241.063782}
    expect: 241.064
    origin: arithmetic

  - equation: 144b
    title: Wavenumber in the air at that bend
    note: The mode was found by finite elements.
    given: {k_2: 365.591327, d: 5.715 mm}
    expect: 241.064
    origin: other_method
