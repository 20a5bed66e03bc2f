id: side
title: 9.2 Slab at one side, by field theory
text: >-
  With the slab against the wall x = a (Fig. 10), an LSE mode comes from the potential (100). Its
  tangential fields (102) must be continuous, which is (103), and dividing one condition by the other
  leaves the eigenvalue equation (104). The same steps take an LSM mode from (106) through (107) to (108).
  Either is solved together with (105). Transverse resonance gives (104) again, as (109). Table 3 compares
  the amplitudes in the two halves of a half-filled guide.

  The potential (100) is from reference 121, which the paper later names as Marcuvitz's, and the resonance
  method from reference 98 (Frank). The half-filled guide of Table 3 is Pincherle's (reference 13).
symbols:
  k: {meaning: "wavenumber across the air, imaginary for a slow wave", unit: 1/m, assume: complex, range: [20, 400]}
  l: {meaning: wavenumber across the slab, unit: 1/m, assume: complex, range: [100, 600]}
  gamma: {meaning: "propagation constant, as in exp(−γz)", unit: 1/m, assume: complex, range: [20, 300]}
  A: {meaning: amplitude of the potential in the air, unit: A*m, assume: complex, range: [0.5, 2]}
  B: {meaning: amplitude of the potential in the slab, unit: A*m, assume: complex, range: [0.5, 2]}
  psi_h: {meaning: "magnetic Hertz potential, directed along x", unit: A*m, assume: complex}
  lambda_1: {meaning: wavelength of a plane wave in the air, unit: m, assume: positive, range: [0.018, 0.04]}

equations:
  - id: 100
    title: Potential of an LSE mode
    meaning: A standing wave from each side wall, in the air and in the slab.
    relation: >-
      psi_h = Piecewise((A*sin(k*x)*cos(m*pi*y/b), x < a - d), (B*sin(l*(a - x))*cos(m*pi*y/b), True))

  - id: helmholtz
    title: Scalar Helmholtz equation
    meaning: The unnumbered line after (100). Its k is the wavenumber of the medium, not the k of (101).
    relation: laplacian(psi) + k_medium^2*psi = 0
    symbols:
      psi: {meaning: "either potential, with its factor exp(−γz)", unit: A*m, of: [x, y, z], assume: complex}
      k_medium: {meaning: wavenumber of a plane wave in the medium, unit: 1/m, assume: positive, latex: k}

  - id: 101
    title: Propagation constant
    meaning: It is the same in the slab and in the air.
    relation: gamma_squared = l^2 + (m*pi/b)^2 - k_e*k_0^2 = k^2 + (m*pi/b)^2 - k_0^2
    parts:
      - meaning: In the slab.
      - meaning: In the air.
        from_side: 1

  - id: 102
    title: Tangential fields of an LSE mode
    meaning: Both must be continuous across the face of the slab.
    using: [100]
    symbols:
      E_z: {meaning: electric field along the guide, unit: V/m, assume: complex}
      H_y: {meaning: magnetic field up the height, unit: A/m, assume: complex}
    parts:
      - relation: E_z = j*omega*mu_0*Derivative(psi_h, y)*exp(-gamma*z)
      - relation: H_y = Derivative(psi_h, y, x)*exp(-gamma*z)

  - id: 103
    title: Matching an LSE mode
    meaning: The continuity of the two fields of (102).
    parts:
      - relation: A*sin(k*(a - d)) = B*sin(l*d)
        subject: A
      - relation: A*k*cos(k*(a - d)) = -B*l*cos(l*d)
        subject: A

  - id: 104
    title: Eigenvalue equation of the LSE modes
    meaning: The ratio of the two lines of (103).
    relation: l*tan(k*(a - d)) = -k*tan(l*d)

  - id: 105
    title: Link between the two wavenumbers
    meaning: The difference of the two parts of (101).
    relation: l^2 = k^2 + (k_e - 1)*(4*pi^2/lambda_0^2)
    subject: l

  - id: 106
    title: Potential of an LSM mode
    meaning: Its slope, and its product with the permittivity, are continuous at the face of the slab.
    relation: >-
      psi_e = Piecewise((A*cos(k*x)*sin(m*pi*y/b), x < a - d), (B*cos(l*(a - x))*sin(m*pi*y/b), True))
    symbols:
      psi_e: {meaning: "electric Hertz potential, directed along x", unit: V*m, assume: complex}
      A: {meaning: amplitude of the potential in the air, unit: V*m, assume: complex, range: [0.5, 2]}
      B: {meaning: amplitude of the potential in the slab, unit: V*m, assume: complex, range: [0.5, 2]}

  - id: 107
    status: repaired
    title: Matching an LSM mode
    meaning: The continuity of the tangential electric field, and of the tangential magnetic field.
    note: The scan detaches the first A and reads the second as 4.
    symbols:
      A: {meaning: amplitude of the potential in the air, unit: V*m, assume: complex, range: [0.5, 2]}
      B: {meaning: amplitude of the potential in the slab, unit: V*m, assume: complex, range: [0.5, 2]}
    parts:
      - relation: A*k*sin(k*(a - d)) = -B*l*sin(l*d)
        subject: A
      - relation: A*cos(k*(a - d)) = k_e*B*cos(l*d)
        subject: A

  - id: 108
    title: Eigenvalue equation of the LSM modes
    meaning: The ratio of the two lines of (107).
    relation: k_e*k*tan(k*(a - d)) = -l*tan(l*d)

  - id: 109
    title: Transverse resonance of a slab at one side
    meaning: The admittances of the two shorted lines cancel at the face of the slab.
    note: The source text has d − a for the length of the air line, which reverses a sign and contradicts (104).
    relation: Y_01*tan(k_x2*d) = -Y_02*tan(k_x1*(a - d))
    source_reads: Y_01*tan(k_x2*d) = -Y_02*tan(k_x1*(d - a))

  - id: 110
    status: reconstructed
    title: Wavenumbers and admittances of the two lines
    meaning: The counterpart of (83) for a slab at one side.
    note: Absent from the scan. The words around it name these quantities; the arrangement is ours.
    parts:
      - relation: k_x1 = 2*pi*sqrt((1/lambda_1)^2 - (1/lambda_g)^2)
      - relation: k_x2 = 2*pi*sqrt(k_e*(1/lambda_1)^2 - (1/lambda_g)^2)
      - relation: Y_01/Y_02 = k_x1/k_x2
        subject: Y_01

  - id: 111
    title: Quantities in Table 3
    meaning: The phases across the two halves of a half-filled guide. Medium 2 is the denser.
    symbols:
      x: {meaning: phase across the denser half, unit: 1, assume: complex, range: [0.5, 6]}
      y: {meaning: phase across the other half, unit: 1, assume: complex, range: [0.5, 6]}
      k_1: {meaning: wavenumber across medium 1, unit: 1/m, assume: complex, range: [20, 400]}
      k_2: {meaning: wavenumber across medium 2, unit: 1/m, assume: complex, range: [100, 600]}
      mu: {meaning: permeability of both media, unit: H/m, assume: positive, range: [1.2e-6, 3e-6]}
    parts:
      - relation: x = (1/2)*k_2*a
      - relation: y = (1/2)*k_1*a
      - relation: k_2^2 = gamma_squared + omega^2*epsilon_2*mu - (m*pi/b)^2
        subject: k_2
      - relation: k_1^2 = gamma_squared + omega^2*epsilon_1*mu - (m*pi/b)^2
        subject: k_1

tables:
  - id: table3
    title: Amplitude ratios in a half-filled guide
    meaning: >-
      The amplitude of each component in the less dense medium over that in the denser, with x and y from
      (111). Each standing wave is measured from its own side wall.
    note: >-
      The column heads are garbled in the scan, so the components are assigned here from the fields. The source
      text calls the LSM waves LSH, and is corrected in two ways. Its caption has the ratios the other way up,
      as the denser medium over the less dense. And it gives the magnetic field of an LSM wave the ratio of E_x,
      where the ratio of the permittivities is needed as well.
    file: table3.csv
    columns:
      family: {meaning: family of modes, type: text}
      components: {meaning: field components, type: text}
      ratio: {meaning: amplitude in medium 1 over that in medium 2, type: text}
    corrections:
      - {row: 5, column: ratio, source_reads: "-x*sin(x)/(y*sin(y))"}

figures:
  - id: fig10
    title: Slab at one side
    meaning: The layout side, inferred from the equations.
    alt: A rectangular guide with an upright slab of thickness d against its right-hand wall.

  - id: mode_profiles
    status: added
    title: Modes of a guide with a slab at one side
    meaning: >-
      Not in the paper. We chose k_e = 4, d/a = 0.35 and lambda_0/a = 0.8. The first mode of each family is held in
      the slab, and an LSM profile has a kink at its face.
    alt: Three standing waves of each family across the guide. The first decays away from the slab.
    uses: [100, 104, 106, 108]

checks:
  - id: lse_helmholtz
    title: The LSE potential obeys the Helmholtz equation in both media
    kind: follows
    equation: helmholtz
    from: [100, 101]
    ranges: {x: [a - 2*d, a]}
    let:
      psi: psi_h*exp(-sqrt(gamma_squared)*z)
      k_medium: k_0*Piecewise((1, x < a - d), (sqrt(k_e), True))
    symbols:
      gamma_squared: {meaning: square of the propagation constant, unit: 1/m^2, assume: complex, latex: '\gamma^{2}'}

  - id: lsm_helmholtz
    title: The LSM potential obeys the Helmholtz equation in both media
    kind: follows
    equation: helmholtz
    from: [106, 101]
    ranges: {x: [a - 2*d, a], m: [1, 3]}
    let:
      psi: psi_e*exp(-sqrt(gamma_squared)*z)
      k_medium: k_0*Piecewise((1, x < a - d), (sqrt(k_e), True))
    symbols:
      gamma_squared: {meaning: square of the propagation constant, unit: 1/m^2, assume: complex, latex: '\gamma^{2}'}

  - id: lse_fields
    title: The tangential fields are curls of the Hertz vector
    kind: follows
    equation: 102
    from: [100]
    ranges: {x: [a - 2*d, a], m: [1, 3]}
    let:
      E_z: dot(i_z, -j*omega*mu_0*curl(i_x*psi_h*exp(-gamma*z)))
      H_y: dot(i_y, curl(curl(i_x*psi_h*exp(-gamma*z))))

  - id: lse_electric_joins
    title: The first matching condition makes the electric field continuous
    kind: limit
    expression: rhs(102a)
    variable: x
    to: a - d
    equals: Subs(rhs(102a), x, a - d)
    from: [103a]
    eliminate: [A]
    ranges: {m: [1, 3]}

  - id: lse_magnetic_joins
    title: The second matching condition makes the magnetic field continuous
    kind: limit
    expression: rhs(102b)
    variable: x
    to: a - d
    equals: Subs(rhs(102b), x, a - d)
    from: [103b]
    eliminate: [A]
    ranges: {m: [1, 3]}

  - id: lse_eigenvalues
    title: The two matching conditions give the LSE eigenvalue equation
    kind: follows
    equation: 104
    from: [103]
    eliminate: [A, d]
    ranges: {d: [0.0001, a]}
    symbols:
      k: {meaning: wavenumber across the air, unit: 1/m, assume: positive, range: [20, 200]}
      l: {meaning: wavenumber across the slab, unit: 1/m, assume: positive, range: [210, 400]}
      A: {meaning: amplitude in the air, unit: A*m}
      B: {meaning: amplitude in the slab, unit: A*m, range: [0.5, 2]}

  - id: side_wavenumbers
    title: One propagation constant links the two wavenumbers
    kind: follows
    equation: 105
    from: [101, free_wavenumber]
    symbols:
      gamma_squared: {meaning: square of the propagation constant, unit: 1/m^2, assume: complex, latex: '\gamma^{2}'}

  - id: lsm_electric_joins
    title: The first LSM condition makes the slope of the potential continuous
    kind: limit
    expression: Derivative(rhs(106), x)
    variable: x
    to: a - d
    equals: Subs(Derivative(rhs(106), x), x, a - d)
    from: [107a]
    eliminate: [A]
    ranges: {m: [1, 3]}

  - id: lsm_magnetic_joins
    title: The second LSM condition makes the potential times the permittivity continuous
    kind: limit
    expression: rhs(106)
    variable: x
    to: a - d
    side: left
    equals: k_e*Subs(rhs(106), x, a - d)
    from: [107b]
    eliminate: [A]
    ranges: {m: [1, 3]}

  - id: lsm_eigenvalues
    title: The two matching conditions give the LSM eigenvalue equation
    kind: follows
    equation: 108
    from: [107]
    symbols:
      k_e: {meaning: relative permittivity of the slab, unit: 1, assume: complex}

  - id: side_empty
    title: With no slab, the eigenvalue equations give the modes of the empty guide
    kind: limit
    expression: Abs(residual(104)) + Abs(residual(108))
    variable: d
    to: 0
    side: right
    equals: 0
    let: {k: (m + 1)*pi/a}

  - id: side_full
    title: With the guide full, the eigenvalue equations give the modes of the filled guide
    kind: limit
    expression: Abs(residual(104)) + Abs(residual(108))
    variable: d
    to: a
    side: left
    equals: 0
    let: {l: (m + 1)*pi/a}

  - id: side_resonance
    title: Transverse resonance agrees with field theory for a slab at one side
    kind: follows
    relation: residual(109) = (Y_02/l)*residual(104)
    from: [110c]
    let: {k_x1: k, k_x2: l}

  - id: side_line_wavenumbers
    title: The wavenumbers of the two lines are those of field theory
    kind: follows
    equation: 101
    from: [110a, 110b]
    let: {k: k_x1, l: k_x2, m: 0, k_0: 2*pi/lambda_1, gamma_squared: -(2*pi/lambda_g)^2}

  - id: half_filled_wavenumbers
    title: The wavenumbers of the half-filled guide are those of the general one
    kind: follows
    equation: [111c, 111d]
    from: [101]
    let: {k_1: k, k_2: l, mu: mu_0, epsilon_1: epsilon_0, epsilon_2: k_e*epsilon_0, k_0: omega*sqrt(mu_0*epsilon_0)}
    symbols:
      gamma_squared: {meaning: square of the propagation constant, unit: 1/m^2, assume: complex, latex: '\gamma^{2}'}

  - id: side_roots
    title: The solver's modes of a slab at one side are roots of the paper's equations
    kind: derivation
    uses: [100, 101, 104, 106, 108, slab_guide_gamma_squared, slab_guide_profile]

  - id: amplitude_ratios
    title: The fields of the half-filled guide have the tabulated ratios
    kind: derivation
    uses: [table3, 111, slab_guide_gamma_squared, slab_guide_fields]
    symbols:
      x: {meaning: phase across the denser half, unit: 1, assume: complex}
      y: {meaning: phase across the other half, unit: 1, assume: complex}

  - id: ratios_as_captioned
    title: Table 3 gives the amplitude in the denser medium over that in the less dense, as its caption says
    kind: derivation
    uses: [table3, 111, slab_guide_gamma_squared, slab_guide_fields]
    holds: false
    reason: With x and y as (111) defines them, each ratio is that of the less dense medium to the denser.
    symbols:
      x: {meaning: phase across the denser half, unit: 1, assume: complex}
      y: {meaning: phase across the other half, unit: 1, assume: complex}

examples:
  - equation: 101a
    title: Third LSM mode of an 8 mm slab at 2 cm, from the slab
    note: The mode was found by finite elements.
    given: {l: 425.819749, m: 1, b: 10.16 mm, k_e: 2.45, k_0: 314.159265}
    expect: 35129.1
    origin: other_method

  - equation: 101b
    title: The same mode, from the air
    note: The mode was found by finite elements.
    given: {k: 195.481954, m: 1, b: 10.16 mm, k_0: 314.159265}
    expect: 35129.1
    origin: other_method

  - equation: 103a
    title: Amplitude in the air of the second LSE mode at 3 cm
    note: The mode was found by finite elements.
    given: {B: 1, k: 230.517407, l: 341.675858, a: 22.86 mm, d: 8 mm}
    expect: -1.41716
    origin: other_method

  - equation: 103b
    title: The same amplitude, from the magnetic condition
    note: The mode was found by finite elements.
    given: {B: 1, k: 230.517407, l: 341.675858, a: 22.86 mm, d: 8 mm}
    expect: -1.41716
    origin: other_method

  - equation: 104
    title: Slab thickness from the wavenumbers of the second LSE mode
    note: The mode was found by finite elements.
    given: {a: 22.86 mm, k: 230.517407, l: 341.675858}
    solve: d
    expect: 8.0000 mm
    origin: other_method

  - equation: 105
    title: Its wavenumber across the slab
    note: The mode was found by finite elements.
    given: {k: 195.481954, k_e: 2.45, lambda_0: 2 cm}
    expect: 425.820
    origin: other_method

  - equation: 107a
    title: Its amplitude in the air, from the electric condition
    note: The mode was found by finite elements.
    given: {B: 1, k: 195.481954, l: 425.819749, a: 22.86 mm, d: 8 mm}
    expect: 2.43234
    origin: other_method

  - equation: 107b
    title: The same amplitude, from the magnetic condition
    note: The mode was found by finite elements.
    given: {B: 1, k: 195.481954, l: 425.819749, a: 22.86 mm, d: 8 mm, k_e: 2.45}
    expect: 2.43234
    origin: other_method

  - equation: 108
    title: Permittivity from the wavenumbers of the third LSM mode
    note: The mode was found by finite elements.
    given: {a: 22.86 mm, d: 8 mm, k: 195.481954, l: 425.819749}
    solve: k_e
    expect: 2.4500
    origin: other_method

  - equation: 110b
    title: Wavenumber across an 8 mm slab, dominant mode at 3 cm
    note: The mode was found by finite elements.
    given: {k_e: 2.45, lambda_1: 3 cm, lambda_g: 0.0283538512}
    expect: 241.584
    origin: other_method

  - equation: 110c
    title: Admittance of the air line
    given: {Y_02: 2.8 mS, k_x1: 100, k_x2: 280}
    expect: 1.0000 mS
    origin: arithmetic
