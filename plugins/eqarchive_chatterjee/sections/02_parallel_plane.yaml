id: parallel_plane
title: 8. Parallel-plane guide with a dielectric slab
text: >-
  A slab of width 2a stands between two conducting planes, open at both sides (Fig. 2). Its H modes do not
  vary from plane to plane: they are sinusoidal in the slab and die away outside it. Matching the two
  regions gives (72) for the even modes and (73) for the odd. Both are squared, so half of their roots are
  false, and their conditions pick out the true ones.

  The first mode has no cut-off and each later one needs a wider slab, by (75). Hybrid modes are kept out
  by setting the planes closer than (76). With (77) as well, one mode is left. The guide wavelength is
  (79), and the power at which the field breaks down is (81). The paper's comparison of losses rests on a
  section outside this issue, and is not checked.

  The paper credits this analysis to Cohn (references 39, 41 and 118), and takes Figs. 2 and 5 to 7 and the
  results (78) to (81) from reference 41. It credits Tischer with showing that the guide carries hybrid
  modes but no TEM or TM ones (reference 28), and with the condition (77) for a single mode (reference 35).
symbols:
  a: {meaning: half-width of the slab, unit: m, assume: positive, range: [0.001, 0.006]}
  b: {meaning: spacing of the planes, unit: m, assume: positive, range: [0.004, 0.012]}
  x: {meaning: distance from the centre of the slab, unit: m, range: [0, 0.012]}
  m: {meaning: "order of the H mode, from 1", unit: 1, assume: positive integer, range: [1, 5]}
  k_e1: {meaning: relative permittivity of the slab, unit: 1, assume: positive, range: [2.5, 10]}
  k_e2: {meaning: relative permittivity outside the slab, unit: 1, assume: positive, range: [1, 2]}
  Delta_k_e:
    meaning: difference of the relative permittivities
    unit: 1
    assume: positive
    range: [0.5, 9]
    latex: \Delta k_e
  epsilon_1:
    meaning: permittivity of the slab
    unit: F/m
    assume: positive
    range: [2.2e-11, 9e-11]
    latex: \varepsilon_1
  epsilon_2:
    meaning: permittivity outside the slab
    unit: F/m
    assume: positive
    range: [9e-12, 1.8e-11]
    latex: \varepsilon_2
  k_1: {meaning: wavenumber across the slab, unit: 1/m, assume: nonnegative, range: [50, 700]}
  k_2: {meaning: decay constant outside the slab, unit: 1/m, assume: nonnegative, range: [20, 700]}
  k_1e: {meaning: "wavenumber across the slab, even mode", unit: 1/m, assume: positive, range: [50, 700]}
  k_2e: {meaning: "decay constant outside the slab, even mode", unit: 1/m, assume: positive, range: [20, 700]}
  k_1o: {meaning: "wavenumber across the slab, odd mode", unit: 1/m, assume: positive, range: [300, 1200]}
  k_2o: {meaning: "decay constant outside the slab, odd mode", unit: 1/m, assume: positive, range: [20, 700]}
  E_1: {meaning: electric field in the slab, unit: V/m}
  E_2: {meaning: electric field beyond the slab, unit: V/m}
  E_bd:
    meaning: peak electric field at the centre of the slab at breakdown
    unit: V/m
    assume: positive
    value: 1.5e6
    latex: 'E_{\mathrm{bd}}'
  P_bd:
    meaning: mean power carried at breakdown
    unit: W
    assume: positive
    range: [1e4, 1e7]
    latex: 'P_{\mathrm{bd}}'
  C_bd:
    meaning: "the paper's constant 9.51 × 10⁸, for a field of 15 kV/cm"
    unit: W/m^2
    assume: positive
    value: 9.51e8
    latex: 'C_{\mathrm{bd}}'
  b_c:
    meaning: spacing of the planes at which the first hybrid mode is cut off
    unit: m
    assume: positive
    range: [0.003, 0.02]

equations:
  - id: even_field
    status: added
    title: Field of an even mode
    meaning: The electric field, which runs from plane to plane, inside the slab and for x > a.
    note: The paper takes its fields from a reference, and does not print them.
    parts:
      - id: inner_field
        relation: E_1 = E_bd*cos(k_1e*x)
      - id: outer_field
        relation: E_2 = E_bd*cos(k_1e*a)*exp(-k_2e*(x - a))

  - id: slab_matching
    status: added
    title: Matching at the face of the slab
    meaning: The magnetic field along the guide is continuous there, for an even mode and for an odd one.
    parts:
      - id: even_matching
        relation: k_2e = k_1e*tan(k_1e*a)
      - id: odd_matching
        relation: k_2o = -k_1o*cot(k_1o*a)

  - id: mode_phase
    status: added
    title: Matching as a phase condition
    meaning: Both matching conditions in one form, which has no poles and numbers the modes.
    relation: k_1*a = (m - 1)*pi/2 + atan(k_2/k_1)
    subject: k_1

  - id: 72
    title: Characteristic equation of the even modes
    meaning: Its roots in k_1e are the even modes, provided that the field outside decays.
    relation: pi^2*(2*a/lambda_0)^2*(k_e1 - k_e2) = (k_1e*a/cos(k_1e*a))^2
    subject: k_1e
    conditions: [tan(k_1e*a) > 0]
    conditions_added: true

  - id: 73
    title: Characteristic equation of the odd modes
    meaning: Its roots in k_1o are the odd modes, provided that the field outside decays.
    relation: pi^2*(2*a/lambda_0)^2*(k_e1 - k_e2) = (k_1o*a/sin(k_1o*a))^2
    subject: k_1o
    conditions: [tan(k_1o*a) < 0]
    conditions_added: true

  - id: 74
    title: One phase constant in both regions
    meaning: Each side of the first two lines is minus the square of the phase constant.
    parts:
      - relation: k_1e^2 - omega^2*mu_0*epsilon_1 = -k_2e^2 - omega^2*mu_0*epsilon_2
        subject: k_2e
      - relation: k_1o^2 - omega^2*mu_0*epsilon_1 = -k_2o^2 - omega^2*mu_0*epsilon_2
        subject: k_2o
      - relation: k_e1 = epsilon_1/epsilon_0
      - relation: k_e2 = epsilon_2/epsilon_0

  - id: 75
    title: Condition for a mode to be bound
    meaning: Mode m needs a slab of at least this width. The first mode has no cut-off.
    relation: 2*a/lambda_0 > (m - 1)/(2*sqrt(Delta_k_e))

  - id: permittivity_step
    title: Difference of the permittivities
    meaning: Defined in the text after (75).
    relation: Delta_k_e = k_e1 - k_e2
    definition: true

  - id: 76
    title: Cut-off of the hybrid modes
    meaning: With the planes closer than b_c only H modes propagate. It holds for a slab in air.
    note: The source text does not state that k_e2 must be 1. For any other value use (hybrid_cutoff).
    relation: b_c/lambda_0 = (1/2)*((1 + tan(k_1e*a)^2)/(1 + k_e1*tan(k_1e*a)^2))^(1/2)
    subject: b_c
    conditions: [k_e2 = 1]
    conditions_added: true
    symbols:
      k_e2: {meaning: relative permittivity outside the slab, unit: 1, assume: positive, value: 1}

  - id: hybrid_cutoff
    status: added
    title: Cut-off of the hybrid modes, in any surroundings
    meaning: The first hybrid mode is the dominant wave travelling obliquely, with half a wave between the planes.
    relation: b_c = lambda_g/2

  - id: 77
    title: Condition for a single H mode
    meaning: The slab is too narrow to bind the second mode.
    relation: 2*a/lambda_0 < 1/(2*sqrt(Delta_k_e))

  - id: 78
    title: Phase constant and guide wavelength
    meaning: What is left of the slab's wavenumber once the transverse part is taken away.
    note: The source text has ω₀ for ω², which breaks the dimensions and contradicts (74) and (79).
    parts:
      - relation: beta^2 = -k_1^2 + omega^2*mu_0*epsilon_1
        source_reads: beta^2 = -k_1^2 + omega_0*mu_0*epsilon_1
        subject: beta
        symbols:
          omega_0:
            meaning: an angular frequency that the source text does not define
            unit: rad/s
            assume: positive
            range: [4e10, 1e11]
      - relation: lambda_g = 2*pi/beta

  - id: 79
    title: Guide wavelength of an even mode
    meaning: It takes a root of (72).
    relation: lambda_g/lambda_0 = pi*(2*a/lambda_0)/(pi^2*(2*a/lambda_0)^2*k_e1 - (k_1e*a)^2)^(1/2)
    subject: lambda_g

  - id: 80
    title: Guide wavelength of an odd mode
    meaning: It takes a root of (73).
    note: The scan has a zero for the letter o in the subscript.
    relation: lambda_g/lambda_0 = pi*(2*a/lambda_0)/(pi^2*(2*a/lambda_0)^2*k_e1 - (k_1o*a)^2)^(1/2)
    subject: lambda_g

  - id: power_flow
    status: added
    title: Poynting integral
    meaning: >-
      The mean power of an even mode, inside and outside the slab. The two halves of the guide carry equal
      shares.
    relation: P_bd = (beta*b/(omega*mu_0))*(Integral(E_1^2, (x, 0, a)) + Integral(E_2^2, (x, a, oo)))
    using: [even_field]

  - id: breakdown_constant
    status: added
    title: The constant in the breakdown power
    meaning: A peak field of 15 kV/cm gives 9.5054 × 10⁸ W/m², which the paper rounds up by 0.048%.
    relation: C_bd = (E_bd^2/(2*pi))*sqrt(epsilon_0/mu_0)
    symbols:
      C_bd: {meaning: the constant of the breakdown power, unit: W/m^2, assume: positive, latex: 'C_{\mathrm{bd}}'}

  - id: 81
    title: Breakdown power of the dominant mode
    meaning: The power at which the field at the centre of the slab reaches 15 kV/cm.
    note: The paper writes the constant as a number. It is a symbol here because it has a unit.
    relation: >-
      P_bd/(a*b) = (C_bd/(2*a/lambda_0))*(1 + cot(k_1e*a)/(k_1e*a))
      * (pi^2*k_e1*(2*a/lambda_0)^2 - (k_1e*a)^2)^(1/2)
    subject: P_bd

models:
  - id: parallel_plane_beta
    status: added
    title: Modes of the parallel-plane guide
    meaning: >-
      The phase constant of every bound H mode, even and odd, largest first. With array arguments the modes run
      along the last axis, and NaN stands for a mode that is cut off.
    uses: [72, 73, 75, 78, mode_phase]
    returns: beta

  - id: parallel_plane_profile
    status: added
    title: Field of a parallel-plane mode
    meaning: The electric field of mode m across the guide, scaled to a peak of 1.
    uses: [even_field, mode_phase]
    returns: psi
    symbols:
      psi: {meaning: electric field relative to its peak, unit: 1}

  - id: hybrid_cutoff_spacing
    status: added
    title: Spacing that keeps hybrid modes out
    meaning: The spacing of the planes below which no hybrid mode is guided. It extends (76) to any k_e2.
    uses: [72, 76, hybrid_cutoff]
    returns: b_c

  - id: breakdown_power
    status: added
    title: Power at breakdown
    meaning: The mean power of the dominant mode when its peak field is E_bd. It is (81) with the constant unrounded.
    uses: [72, 81, breakdown_constant]
    returns: P_bd

figures:
  - id: fig2
    title: Parallel-plane guide with a dielectric slab
    meaning: The cross-section, inferred from the equations. The planes extend without limit to either side.
    alt: Two horizontal conducting planes a distance b apart, with an upright slab of width 2a between them.

  - id: fig3
    title: Inner transverse parameter of the dominant mode
    meaning: >-
      From (72). The axes and the dotted cut-off loci are the paper's. Its values of Delta_k_e are lost, and
      these are our choice.
    alt: Four curves rise from zero and level off towards π/2 as the slab widens, sooner for a denser slab.
    uses: [72, 75]

  - id: fig4
    title: Outer transverse parameter of the dominant mode
    meaning: >-
      From (72) and (74). The axes and the dotted cut-off loci are the paper's. The values of Delta_k_e are our choice.
    alt: Four curves start flat at zero and become straight lines as the slab widens, steeper for a denser slab.
    uses: [72, 74, 75]

  - id: fig5
    title: Cut-off of the hybrid modes
    meaning: >-
      From (76), which needs k_e2 = 1. Below a curve only H modes propagate, and to the left of the first dotted
      locus only one. The axes are the paper's. The values of k_e1 and the loci are our choice.
    alt: Four curves fall from half a wavelength as the slab widens, further for a denser slab.
    uses: [72, 76, 77]

  - id: fig6
    title: Guide wavelength of the dominant mode
    meaning: From (79). The axes, k_e2 = 1 and the cut-off loci are the paper's. The values of k_e1 are our choice.
    alt: Four curves fall from 1 towards the wavelength in the dielectric as the slab widens.
    uses: [72, 75, 79]

  - id: fig7
    title: Breakdown power of the dominant mode
    meaning: >-
      From (81). The axes, k_e2 = 1 and the field of 15 kV/cm are the paper's. The values of k_e1 are
      our choice. A thin slab carries more because its field spreads far outside it.
    alt: Four curves fall steeply as the slab widens, then level off, at a higher level for a denser slab.
    uses: [72, 81]

checks:
  - id: even_field_waves
    title: The field obeys the wave equation in the slab and outside it
    kind: follows
    relation: >-
      Derivative(Matrix([E_1, E_2]), x, 2)
      = Matrix([(beta^2 - omega^2*mu_0*epsilon_1)*E_1, (beta^2 - omega^2*mu_0*epsilon_2)*E_2])
    from: [even_field, 74a, 78a]
    let: {k_1: k_1e}
    eliminate: [epsilon_1, epsilon_2]
    where: [beta > k_2e]

  - id: even_field_joins
    title: The field and its slope are continuous, and the peak is E_bd
    kind: follows
    relation: >-
      Subs(Matrix([E_2, Derivative(E_2, x), E_bd]), x, a)
      = Matrix([Subs(E_1, x, a), Subs(Derivative(E_1, x), x, a), Subs(E_1, x, 0)])
    from: [even_field, even_matching]

  - id: odd_field_joins
    title: An odd mode matches a sine to a decaying exponential
    kind: follows
    equation: odd_matching
    from: [h_matching]
    let: {psi_1: sin(k_1o*xi), psi_2: exp(-k_2o*xi), xi_0: a, mu_1: mu_0, mu_2: mu_0}

  - id: phase_even
    title: The phase condition is the even matching condition for odd m
    kind: follows
    equation: even_matching
    from: [mode_phase]
    let: {k_1: k_1e, k_2: k_2e, m: 2*n - 1}
    symbols:
      n: {meaning: place among the even modes, unit: 1, assume: positive integer, range: [1, 3]}

  - id: even_modes
    title: Matching the fields gives the equation of the even modes
    kind: follows
    equation: 72
    from: [even_matching, 74a, 74c, 74d, free_frequency]

  - id: odd_modes
    title: Matching the fields gives the equation of the odd modes
    kind: follows
    equation: 73
    from: [odd_matching, 74b, 74c, 74d, free_frequency]
    eliminate: [k_2o, epsilon_1, k_e1, epsilon_2, omega]

  - id: bound_modes
    title: A mode that decays outside the slab meets the cut-off condition
    kind: follows
    equation: 75
    from: [mode_phase, 74a, 74c, 74d, permittivity_step, free_frequency]
    let: {k_1e: k_1, k_2e: k_2}
    eliminate: [a, epsilon_1, k_e1, epsilon_2, Delta_k_e, omega]

  - id: mode_onset
    title: The two sides of the cut-off condition are equal when the field ceases to decay
    kind: follows
    relation: lhs(75) = rhs(75)
    from: [mode_phase, 74a, 74c, 74d, permittivity_step, free_frequency]
    let: {k_1e: k_1, k_2e: 0, k_2: 0}
    eliminate: [a, epsilon_1, k_e1, epsilon_2, Delta_k_e, omega]
    ranges: {m: [2, 5]}

  - id: single_mode
    title: The single-mode limit is the cut-off of the second mode
    kind: identity
    relation: residual(77) = residual(75)
    let: {m: 2}

  - id: single_mode_sense
    title: Only one mode is bound when the second is cut off
    kind: identity
    equation: 77
    let: {m: 2}
    where: [lhs(75) < rhs(75)]

  - id: even_wavelength
    title: The phase constant gives the guide wavelength of an even mode
    kind: follows
    equation: 79
    from: [78, 74c, free_frequency]
    let: {k_1: k_1e}

  - id: odd_wavelength
    title: The phase constant gives the guide wavelength of an odd mode
    kind: follows
    equation: 80
    from: [78, 74c, free_frequency]
    let: {k_1: k_1o}

  - id: hybrid_in_air
    title: For a slab in air, the hybrid cut-off is half a guide wavelength
    kind: follows
    equation: 76
    from: [72, 79, hybrid_cutoff]
    let: {k_e2: 1}

  - id: hybrid_in_dielectric
    title: In any other surroundings, k_e2 takes the place of the 1 in the denominator
    kind: follows
    relation: (2*b_c/lambda_0)^2 = (1 + tan(k_1e*a)^2)/(k_e2 + k_e1*tan(k_1e*a)^2)
    from: [72, 79, hybrid_cutoff]

  - id: poynting
    title: The Poynting integral gives the breakdown power and its constant
    kind: follows
    equation: 81
    from: [power_flow, breakdown_constant, even_matching, 78a, 74c, free_frequency]
    let: {k_1: k_1e}
    eliminate: [P_bd, C_bd, k_2e, epsilon_1, k_e1, omega]
    ranges: {k_1e: [50, 250]}
    symbols:
      C_bd: {meaning: the constant unrounded, unit: W/m^2, assume: positive, latex: 'C_{\mathrm{bd}}'}

  - id: parallel_plane_roots
    title: The solver's modes are the roots of the paper's equations, and all of them
    kind: derivation
    uses:
      [72, 73, 75, 76, 79, 80, 81, mode_phase, breakdown_constant, even_field,
       parallel_plane_beta, parallel_plane_profile, hybrid_cutoff_spacing, breakdown_power]

  - id: parallel_plane_system
    title: The matching conditions and (74), solved together, give the solver's first two modes
    kind: derivation
    uses: [even_matching, odd_matching, 74, free_frequency, parallel_plane_beta]

examples:
  - equation: even_matching
    title: Decay outside a 12 mm slab, first mode
    note: The mode was found by finite elements.
    given: {a: 6 mm, k_1e: 194.679358}
    expect: 456.990
    origin: other_method

  - equation: odd_matching
    title: Decay outside that slab, second mode
    note: The mode was found by finite elements.
    given: {a: 6 mm, k_1o: 378.963267}
    expect: 321.134
    origin: other_method

  - equation: mode_phase
    title: Wavenumber inside that slab, second mode
    note: The mode was found by finite elements.
    given: {a: 6 mm, m: 2, k_2: 321.133854}
    expect: 378.963
    origin: other_method

  - equation: 72
    title: Dominant mode of a 6 mm polystyrene slab at a wavelength of 3 cm
    note: The mode was found by finite elements.
    given: {a: 3 mm, lambda_0: 3 cm, k_e1: 2.54, k_e2: 1}
    expect: 210.0086
    origin: other_method

  - equation: 73
    title: Permittivity of that slab from its second mode
    note: The mode was found by finite elements.
    given: {a: 6 mm, k_1o: 378.963267, lambda_0: 2 cm, k_e2: 1.5}
    solve: k_e1
    expect: 4.0000
    origin: other_method

  - equation: 74a
    title: Decay of the first mode of that slab at 2 cm
    note: The mode was found by finite elements.
    given: {k_1e: 194.679358, omega: 9.41825784e10, epsilon_1: 3.54167513e-11, epsilon_2: 1.32812817e-11}
    expect: 456.990
    origin: other_method

  - equation: 74b
    title: Decay of the second mode of that slab at 2 cm
    note: The mode was found by finite elements.
    given: {k_1o: 378.963267, omega: 9.41825784e10, epsilon_1: 3.54167513e-11, epsilon_2: 1.32812817e-11}
    expect: 321.134
    origin: other_method

  - equation: 74c
    title: Relative permittivity of the slab
    given: {epsilon_1: 3.54167513e-11}
    expect: 4.0000
    origin: arithmetic

  - equation: 74d
    title: Relative permittivity of its surroundings
    given: {epsilon_2: 1.32812817e-11}
    expect: 1.5000
    origin: arithmetic

  - equation: permittivity_step
    title: The step at the face of that slab
    given: {k_e1: 4, k_e2: 1.5}
    expect: 2.500
    origin: arithmetic

  - equation: 76
    title: Spacing that keeps hybrid modes off that slab
    note: The mode was found by finite elements.
    given: {a: 3 mm, lambda_0: 3 cm, k_e1: 2.54, k_1e: 210.0085571}
    expect: 12.1088 mm
    origin: other_method

  - equation: hybrid_cutoff
    title: Spacing for a guide wavelength of 24.2175 mm
    given: {lambda_g: 24.2175 mm}
    expect: 12.109 mm
    origin: arithmetic

  - equation: 78a
    title: Phase constant of the first mode of the 12 mm slab
    note: The mode was found by finite elements.
    given: {k_1: 194.679358, omega: 9.41825784e10, epsilon_1: 3.54167513e-11}
    expect: 597.398
    origin: other_method

  - equation: 78b
    title: Guide wavelength of the 6 mm polystyrene slab
    given: {beta: 259.448017}
    expect: 24.2175 mm
    origin: arithmetic

  - equation: 79
    title: Guide wavelength on that slab
    note: The mode was found by finite elements.
    given: {a: 3 mm, lambda_0: 3 cm, k_e1: 2.54, k_1e: 210.0085571}
    expect: 24.2175 mm
    origin: other_method

  - equation: 80
    title: Guide wavelength of the odd mode of a 12 mm slab
    note: The mode was found by finite elements.
    given: {a: 6 mm, lambda_0: 2 cm, k_e1: 2.54, k_1o: 343.7140867}
    expect: 17.2581 mm
    origin: other_method

  - equation: power_flow
    title: Power on the 6 mm polystyrene slab between planes 1 cm apart
    given: {a: 3 mm, b: 1 cm, beta: 259.448017, omega: 6.27883856e10, k_1e: 210.008557, k_2e: 153.12859}
    expect: 352.556 kW
    origin: arithmetic

  - equation: breakdown_constant
    title: The constant of the breakdown power
    given: {E_bd: 15 kV/cm}
    expect: 9.51e8 W/m^2
    printed: true

  - equation: 81
    title: Breakdown power of the 6 mm slab between planes 1 cm apart
    note: The expected value is the Poynting integral. The tolerance is the rounding of the paper's constant.
    given: {a: 3 mm, b: 1 cm, lambda_0: 3 cm, k_e1: 2.54, k_1e: 210.0085571}
    expect: 352.556 kW
    origin: other_method
    rtol: 5e-4

  - model: parallel_plane_beta
    title: Both modes of a 12 mm polystyrene slab
    note: The mode was found by finite elements.
    given: {a: 6 mm, lambda_0: 2 cm, k_e1: 2.54, k_e2: 1}
    expect: [466.740, 364.072]
    origin: other_method

  - model: hybrid_cutoff_spacing
    title: Spacing for a slab in a dielectric
    note: The mode was found by finite elements.
    given: {a: 2 mm, lambda_0: 2 cm, k_e1: 6, k_e2: 2.1}
    expect: 4.85716 mm
    origin: other_method

  - model: breakdown_power
    title: Breakdown power with the constant unrounded
    given: {a: 3 mm, b: 1 cm, lambda_0: 3 cm, k_e1: 2.54, k_e2: 1, E_bd: 15 kV/cm}
    expect: 352.556 kW
    origin: arithmetic
