id: centre_resonance
title: 9.1 Slab at the centre, by transverse resonance
text: >-
  Seen from its centre plane, the guide of Fig. 8 is a length of dielectric line, then a length of air
  line, then a short circuit. Its input admittance is (82). The lowest H mode has its greatest electric
  field at the centre, so that admittance is zero, which gives (84). The source text has a tangent for the
  shorted line in both, where a cotangent is needed. Once corrected, (84) is the field theory's (95).

  The paper takes (82) from reference 98, which it later names as Frank's.
symbols:
  x_1: {meaning: "wavenumber across the air, imaginary for a slow wave", unit: 1/m, assume: complex, range: [20, 130]}
  x_2: {meaning: wavenumber across the slab, unit: 1/m, assume: complex, range: [150, 500]}
  Y_in: {meaning: admittance seen from the centre plane, unit: S, assume: complex, latex: 'Y_{\mathrm{in}}'}
  Y_s: {meaning: admittance of the shorted air line, unit: S, assume: complex}

equations:
  - id: line_admittance
    status: added
    title: The two lengths of line
    meaning: The shorted air line, and the dielectric line that it loads. The time factor is exp(jωt).
    parts:
      - id: shorted_line
        relation: Y_s = -j*Y_01*cot(x_1*((a - d)/2))
      - id: loaded_line
        relation: Y_in = Y_02*((Y_s + j*Y_02*tan(x_2*(d/2)))/(Y_02 + j*Y_s*tan(x_2*(d/2))))

  - id: 82
    title: Admittance seen from the centre
    meaning: Looking towards a side wall, through half the slab and then the air.
    note: >-
      The source text has a tangent for the shorted line and lacks a factor in the denominator. That reading
      gives a lossless line a conductance.
    relation: >-
      Y_in = Y_02*((j*Y_01*cot(x_1*((d - a)/2)) + j*Y_02*tan(x_2*(d/2)))
      / (Y_02 - Y_01*cot(x_1*((d - a)/2))*tan(x_2*(d/2))))
    source_reads: >-
      Y_in = Y_02*((j*Y_01*tan(x_1*((d - a)/2)) + j*Y_02*tan(x_2*(d/2)))
      / (Y_02 + j*Y_01*tan(x_1*((d - a)/2))))
    conditions: [d <= a]
    conditions_added: true

  - id: 83
    title: Transverse wavenumbers and admittances
    meaning: The ratio of admittances is that of H waves in media of equal permeability.
    parts:
      - relation: x_1 = 2*pi*sqrt((1/lambda_0)^2 - (1/lambda_g)^2)
      - relation: x_2 = 2*pi*sqrt(k_e*(1/lambda_0)^2 - (1/lambda_g)^2)
      - relation: Y_01/Y_02 = x_1/x_2
        subject: Y_01

  - id: 84
    title: Transverse resonance of a centred slab
    meaning: The characteristic equation of the H modes that are even about the centre.
    note: >-
      The source text has a tangent on the left. That describes open circuits for side walls, and contradicts (95).
    relation: x_1*cot(x_1*((d - a)/2)) = -x_2*tan(x_2*(d/2))
    source_reads: x_1*tan(x_1*((d - a)/2)) = -x_2*tan(x_2*(d/2))
    conditions: [d <= a]
    conditions_added: true

figures:
  - id: fig8
    title: Slab at the centre
    meaning: The layout centre, inferred from the equations.
    alt: A rectangular guide of width a and height b, with an upright slab of thickness d at its centre.

checks:
  - id: line_theory
    title: The shorted line and the loaded line give the input admittance
    kind: follows
    equation: 82
    from: [line_admittance]

  - id: resonance
    title: The input admittance is zero at transverse resonance
    kind: follows
    equation: 84
    from: [82, 83c]
    let: {Y_in: 0}
    eliminate: [Y_01, d]
    ranges: {d: [0.0001, a]}
    symbols:
      x_1: {meaning: wavenumber across the air, unit: 1/m, assume: positive, range: [20, 100]}
      x_2: {meaning: wavenumber across the slab, unit: 1/m, assume: positive, range: [160, 300]}
      Y_01: {meaning: characteristic admittance of the air, unit: S, assume: positive, range: [5e-4, 2e-3]}
      Y_02: {meaning: characteristic admittance of the slab, unit: S, assume: positive, range: [2e-3, 5e-3]}

examples:
  - equation: 82
    title: A 5 mm slab off resonance
    given: {Y_01: 1 mS, Y_02: 2.8 mS, x_1: 100, x_2: 280, a: 22.86 mm, d: 5 mm}
    expect: 0.00125055*j
    origin: arithmetic
    rtol: 1e-5

  - equation: 83a
    title: The dominant mode of that guide at 3 cm is hyperbolic in the air
    note: The mode was found by finite elements.
    given: {lambda_0: 3 cm, lambda_g: 0.0266110721}
    expect: 109.013*j
    origin: other_method
    rtol: 1e-5

  - equation: 83b
    title: Its wavenumber across the slab
    note: The mode was found by finite elements.
    given: {k_e: 2.45, lambda_0: 3 cm, lambda_g: 0.0266110721}
    expect: 227.421
    origin: other_method

  - equation: 83c
    title: Admittance of the air line
    given: {Y_02: 2.8 mS, x_1: 100, x_2: 280}
    expect: 1.0000 mS
    origin: arithmetic

  - equation: 84
    title: The centred slab that resonates with given wavenumbers
    given: {a: 22.86 mm, x_1: 80, x_2: 260}
    solve: d
    expect: 2.11006 mm
    origin: arithmetic
