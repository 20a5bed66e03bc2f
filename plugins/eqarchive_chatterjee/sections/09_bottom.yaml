id: bottom
title: 9.3 Slab at the bottom, by field theory
text: >-
  Now the slab, medium 1, lies on the floor of the guide (Fig. 11) and may be magnetic too. The one
  equation (117) holds both families: it is the product of (bottom_lsm) and (bottom_lse). The wave may be
  sinusoidal in both layers, or hyperbolic in the upper one, but never hyperbolic in both.

  Two modes compete to be the lowest. The H mode with m = 0 is cut off by (121), whatever the width. The
  hybrid mode with m = 1 is cut off where the ellipse (122) meets the curve (123), and wins in a wide
  guide. Fig. 12 shows the cross-over. In a very wide guide it is lambda_c/2a that ceases to depend on the
  height, as in Fig. 13, although the source text says this of lambda_c/2b.

  The paper credits (117) to Bladel and Higgins (reference 19), and takes Figs. 12 and 13 from them.
symbols:
  gamma: {meaning: "phase constant, as in exp(−jγz)", unit: 1/m, range: [20, 300]}
  k_e: {meaning: permittivity of the slab over that of medium 2, unit: 1, assume: positive, range: [1.5, 10]}
  k_m: {meaning: permeability of the slab over that of medium 2, unit: 1, assume: positive, range: [1, 2]}
  c_1: {meaning: speed of light in the slab, unit: m/s, assume: positive, range: [8e7, 2e8]}
  c_2: {meaning: speed of light in medium 2, unit: m/s, assume: positive, range: [2.5e8, 3e8]}
  k_1: {meaning: transverse wavenumber in the slab, unit: 1/m, assume: complex, range: [200, 700]}
  k_2: {meaning: transverse wavenumber in medium 2, unit: 1/m, assume: complex, range: [50, 300]}
  u_1: {meaning: phase across the slab, unit: 1, assume: complex, range: [0.2, 3]}
  u_2: {meaning: phase across medium 2, unit: 1, assume: complex, range: [0.2, 3]}
  v_1: {meaning: "phase across the slab, for a singly hyperbolic mode", unit: 1, assume: positive, range: [0.1, 3]}
  v_2: {meaning: "decay across medium 2, for a singly hyperbolic mode", unit: 1, assume: positive, range: [0.1, 3]}

equations:
  - id: 117
    status: repaired
    title: Characteristic equation of a two-layer guide
    meaning: Its roots are the LSE and LSM modes together.
    note: The scan reads a line break as a fraction bar.
    relation: >-
      (k_m*u_1*tan(u_1)/(d*k_1^2) + u_2*tan(u_2)/(k_2^2*(b - d)))
      * (k_e*u_1/(k_1^2*d*tan(u_1)) + u_2/(k_2^2*(b - d)*tan(u_2)))
      + (gamma*c_2*m*pi/(omega*a))^2*(1/k_2^2 - 1/k_1^2)^2 = 0

  - id: 118
    status: reconstructed
    title: Quantities in the two-layer equation
    meaning: Transverse wavenumbers, phases across the layers, and the ratios of the two media.
    note: Absent from the scan. These definitions make (117), (120), (122) and (123) exact.
    parts:
      - relation: k_1 = sqrt(omega^2/c_1^2 - gamma^2)
      - relation: k_2 = sqrt(omega^2/c_2^2 - gamma^2)
      - relation: u_1 = d*sqrt(k_1^2 - (m*pi/a)^2)
      - relation: u_2 = (b - d)*sqrt(k_2^2 - (m*pi/a)^2)
      - relation: k_e = epsilon_1/epsilon_2
      - relation: k_m = mu_1/mu_2
      - relation: c_1 = c_2/sqrt(k_e*k_m)

  - id: bottom_lsm
    status: added
    title: The LSM factor
    meaning: One factor of (117). The lowest hybrid mode is its first root with m = 1.
    relation: (u_1/d)*tan(u_1) + k_e*(u_2/(b - d))*tan(u_2) = 0

  - id: bottom_lse
    status: added
    title: The LSE factor
    meaning: The other factor of (117). With m = 0 its roots are pure H modes.
    relation: (u_1/d)*cot(u_1) + k_m*(u_2/(b - d))*cot(u_2) = 0

  - id: 119
    title: Real variables for a singly hyperbolic mode
    meaning: The phase across the slab, and the decay across the layer above it.
    note: In the source text the thicknesses have slipped inside the roots, and one term is squared twice.
    parts:
      - relation: v_1 = d*(omega^2/c_1^2 - gamma^2 - (m*pi/a)^2)^(1/2)
        source_reads: v_1 = ((omega^2/c_1^2)^2 - gamma^2 - (m*pi/a)^2*d)^(1/2)
      - relation: v_2 = (b - d)*((m*pi/a)^2 + gamma^2 - omega^2/c_2^2)^(1/2)
        source_reads: v_2 = ((m*pi/a)^2 + gamma^2 - omega^2*(b - d)/c_2^2)^(1/2)

  - id: 120
    title: Cut-off of the singly hyperbolic modes
    meaning: The first line is for LSM modes and the second for LSE.
    note: In each term of the source text, all that follows the slash is the denominator.
    parts:
      - relation: v_2*tanh(v_2)/(k_2^2*(b - d)) - k_m*v_1*tan(v_1)/(d*k_1^2) = 0
      - relation: v_2/(k_2^2*(b - d)*tanh(v_2)) + k_e*v_1/(k_1^2*d*tan(v_1)) = 0

  - id: 121
    title: Cut-off of the H modes
    meaning: For m = 0 the wave is sinusoidal in both layers, and the width of the guide plays no part.
    note: The source text lacks the ratio of the thicknesses, and so holds only for a half-filled guide.
    relation: u_1*tan(u_1) + k_e*(d/(b - d))*u_2*tan(u_2) = 0
    source_reads: u_1*tan(u_1) + k_e*u_2*tan(u_2) = 0

  - id: 122
    title: The cut-off ellipse
    meaning: What is left of (119) at cut-off when the frequency is eliminated.
    relation: (c_1*v_1/(d/b))^2 + (c_2*v_2/(1 - d/b))^2 = (m*pi*b/a)^2*(c_2^2 - c_1^2)
    subject: v_2

  - id: 123
    title: The cut-off curve of the hybrid mode
    meaning: Its first crossing with (122) is the lowest cut-off for that m.
    relation: v_1*tan(v_1) = k_e*(d/b)*v_2*tanh(v_2)/(1 - d/b)
    subject: v_1

  - id: wide_guide_cutoff
    status: added
    title: Cut-off of a very wide guide
    meaning: As a/b grows, the two layers act as capacitors in series. This is the curve of Fig. 13.
    relation: lambda_c/(2*a) = (1 - d/b + d/(b*k_e))^(-1/2)
    subject: lambda_c

figures:
  - id: fig11
    title: Slab at the bottom
    meaning: The layout bottom, inferred from the equations.
    alt: A rectangular guide with a slab of thickness d lying on its floor.

  - id: fig12
    title: Lowest cut-off with a slab at the bottom
    meaning: >-
      From (121), (122) and (123). The parameters are all the paper's: k_e = 5, k_m = 1 and d/b from 0 to 1 in
      steps of 0.1. The range of a/b is our choice.
    alt: Eleven curves are level for a narrow guide and rise for a wide one. Their corners lie on an S-shaped locus.
    uses: [121, 122, 123]

  - id: fig13
    title: Cut-off of a very wide guide
    meaning: >-
      From (wide_guide_cutoff). The axes are the paper's, and we presume its k_e = 5 from Fig. 12. The two guides
      of finite width are our addition.
    alt: A curve rises ever more steeply from 1 to 2.24 as the guide fills. Narrower guides lie above it.
    uses: [wide_guide_cutoff, 122, 123]

checks:
  - id: bottom_e_matching
    title: Matching gives the LSM factor
    kind: follows
    equation: bottom_lsm
    from: [e_matching, 118e]
    let: {psi_1: cos(u_1*xi/d), psi_2: cos(u_2*(b - xi)/(b - d)), xi_0: d}
    eliminate: [epsilon_1, k_e]
    symbols:
      u_1: {meaning: phase across the slab, unit: 1, range: [0.2, 3]}
      u_2: {meaning: phase across medium 2, unit: 1, range: [0.2, 3]}

  - id: bottom_h_matching
    title: Matching gives the LSE factor
    kind: follows
    equation: bottom_lse
    from: [h_matching, 118f]
    let: {psi_1: sin(u_1*xi/d), psi_2: sin(u_2*(b - xi)/(b - d)), xi_0: d}
    eliminate: [mu_1, k_m]
    symbols:
      u_1: {meaning: phase across the slab, unit: 1, range: [0.2, 3]}
      u_2: {meaning: phase across medium 2, unit: 1, range: [0.2, 3]}

  - id: two_families
    title: The two-layer equation is the product of the LSM and LSE equations
    kind: follows
    relation: k_1^2*k_2^2*residual(117) = residual(bottom_lsm)*residual(bottom_lse)
    from: [118a, 118b, 118c, 118d, 118g]
    ranges: {m: [1, 3]}

  - id: never_doubly_hyperbolic
    title: No mode is hyperbolic in both layers
    kind: identity
    relation: re(residual(bottom_lsm)*residual(bottom_lse)) < 0
    let: {u_1: j*v_1, u_2: j*v_2}

  - id: hyperbolic_slab
    title: The real phase across the slab is u_1
    kind: follows
    equation: 119a
    from: [118a, 118c]
    let: {v_1: u_1}
    where: [omega^2/c_1^2 > gamma^2 + (m*pi/a)^2]

  - id: hyperbolic_air
    title: The decay across the upper layer is u_2 over j
    kind: follows
    equation: 119b
    from: [118b, 118d]
    let: {v_2: u_2/j}
    where: [gamma < omega/c_2, omega^2/c_2^2 < gamma^2 + (m*pi/a)^2]

  - id: cutoff_factors
    title: At cut-off the two-layer equation splits into two
    kind: identity
    relation: residual(117) = -residual(120a)*residual(120b)
    let: {gamma: 0, u_1: v_1, u_2: j*v_2}

  - id: h_mode_cutoff
    title: With m = 0 the LSE factor is the cut-off equation of the H modes
    kind: follows
    relation: residual(121) = ((b - d)*u_1/(k_m*u_2))*tan(u_1)*tan(u_2)*residual(bottom_lse)
    from: [118a, 118b, 118c, 118d, 118g]
    let: {gamma: 0, m: 0}

  - id: ellipse
    title: Eliminating the frequency gives the ellipse
    kind: follows
    equation: 122
    from: [119]
    let: {gamma: 0}
    ranges: {m: [2, 4]}

  - id: cutoff_curve
    title: The first cut-off equation is the curve of the hybrid mode
    kind: follows
    equation: 123
    from: [120a, 118a, 118b, 118g]
    let: {gamma: 0}
    eliminate: [k_1, k_2, c_1, b]
    ranges: {v_1: [0.1, 1.5]}

  - id: wide_guide
    title: In a very wide guide the cut-off is that of two capacitors in series
    kind: limit
    expression: residual(123)/b^2
    variable: b
    to: 0
    side: right
    equals: 0
    from: [119, 118g, wide_guide_cutoff]
    eliminate: [v_1, v_2, c_1, lambda_c]
    let: {d: filling*b, gamma: 0, m: 1, k_m: 1, omega: 2*pi*c_2/lambda_c}
    symbols:
      filling: {meaning: d/b, unit: 1, assume: positive, range: [0.1, 0.9]}

  - id: bottom_roots
    title: The solver's modes and cut-offs of a slab at the bottom are roots of the paper's equations
    kind: derivation
    uses: [117, 118, 119, 120, 121, 122, 123, slab_guide_gamma_squared, slab_guide_cutoff_wavelengths]

examples:
  - equation: 118e
    title: Permittivity ratio of a slab in a dielectric
    given: {epsilon_1: 4.5e-11, epsilon_2: 1.8e-11}
    expect: 2.500
    origin: arithmetic

  - equation: 118f
    title: Permeability ratio of a magnetic slab
    given: {mu_1: 2.6e-6, mu_2: 1.3e-6}
    expect: 2.000
    origin: arithmetic

  - equation: 118g
    title: Speed of light in that slab
    given: {c_2: 299792458, k_e: 5, k_m: 1}
    expect: 1.3407e8
    origin: arithmetic

  - equation: bottom_lsm
    title: Permittivity from the hybrid cut-off of a guide three-tenths full
    note: The mode was found by finite elements.
    given: {b: 1, d: 0.3, u_1: 0.74662737, u_2: 0.6001812*j}
    solve: k_e
    expect: 5.0000
    origin: other_method

  - equation: bottom_lse
    title: Permeability from its H-mode cut-off
    note: The mode was found by finite elements.
    given: {b: 1, d: 0.3, u_1: 1.54995391, u_2: 1.61737441}
    solve: k_m
    expect: 1.0000
    origin: other_method

  - equation: 119a
    title: Phase across a slab three-tenths deep, at the hybrid cut-off
    note: The mode was found by finite elements.
    given: {a: 2, d: 0.3, m: 1, gamma: 0, omega: 394573276, c_1: 134071263}
    expect: 0.746627
    origin: other_method

  - equation: 119b
    title: Decay across the air above it
    note: The mode was found by finite elements.
    given: {a: 2, b: 1, d: 0.3, m: 1, gamma: 0, omega: 394573276, c_2: 299792458}
    expect: 0.600181
    origin: other_method

  - equation: 120a
    title: Depth of the slab from that cut-off
    note: The mode was found by finite elements.
    given: {b: 1, v_1: 0.74662737, v_2: 0.600181202, k_1: 2.94301155, k_2: 1.31615478, k_m: 1}
    solve: d
    expect: 0.30000
    origin: other_method

  - equation: 121
    title: Permittivity from the H-mode cut-off of that guide
    note: The mode was found by finite elements.
    given: {b: 1, d: 0.3, u_1: 1.54995391, u_2: 1.61737441}
    solve: k_e
    expect: 5.0000
    origin: other_method

  - equation: 122
    title: The same decay, from the ellipse
    note: The mode was found by finite elements.
    given: {a: 2, b: 1, d: 0.3, m: 1, v_1: 0.74662737, c_1: 134071263, c_2: 299792458}
    expect: 0.600181
    origin: other_method

  - equation: 123
    title: The hybrid cut-off of a guide three-tenths full
    note: The mode was found by finite elements.
    given: {b: 1, d: 0.3, k_e: 5, v_2: 0.6001812}
    expect: 0.74663
    origin: other_method

  - equation: wide_guide_cutoff
    title: Cut-off of a guide 200 times as wide as it is high
    note: The mode was found by finite elements.
    given: {a: 200, b: 1, d: 0.3, k_e: 5}
    expect: 458.83
    origin: other_method
