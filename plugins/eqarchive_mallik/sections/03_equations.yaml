id: equations
title: The differential equations
text: >-
  The valve's currents are any functions of its two voltages, (1) and (2). Eliminating everything else
  leaves the pair (3) and (4), in the shorthand of (5). With the linear valve of (6) and (7) these become
  (8) and (9), in the further shorthand of (10). The paper calls the combined system seventh-order, which
  it is when C_a is a short circuit; a finite C_a adds an eighth root, which is slow and real.


  A steady sinusoid needs the determinant of (8) and (9) to vanish. Its part that is free of loss is the
  cubic (11), which gives the frequencies, and its part that is linear in the losses is (12), which says
  whether the valve can sustain them. Products of losses are dropped. That matters at the cathode, which
  the valve loads heavily, so compare (first_order_growth) with the exact (active_modes).


  M_2 is negative in a working oscillator. The paper's ω₃ and ω₄ are then not both real, and since only
  their squares occur, the squares are the symbols here.

equations:
  - id: 1
    title: Anode current
    meaning: The anode current is some function of the two electrode voltages.
    relation: I_a = f_a(V_a, V_k)

  - id: 2
    title: Grid current
    meaning: The grid current is another function of the same voltages.
    relation: I_g = f_g(V_a, V_k)

  - id: 3
    title: First equation of the oscillator
    meaning: The dee loop, with its current expressed through the anode line.
    note: The paper gathers the derivatives into bracketed operators; here they act term by term.
    relation: >-
      (T/omega_1^2 - 1/omega_3_sq)*Derivative(V_a, t, 5)
      + a*(T/omega_1^2 - 1/omega_3_sq)*Derivative(V_a, t, 4)
      + T*(1 + omega_0^2/omega_1^2)*Derivative(V_a, t, 3)
      + T*(a + a_1*(omega_0^2/omega_1^2))*Derivative(V_a, t, 2)
      + omega_0^2*T*Derivative(V_a, t)
      + a_1*omega_0^2*T*V_a
      + (1/omega_4_sq)*Derivative(V_k, t, 5)
      + (a/omega_4_sq)*Derivative(V_k, t, 4)
      = (T*L_1 - M_1)*Derivative(f_a(V_a, V_k), t, 4)
      + a*(T*L_1 - M_1)*Derivative(f_a(V_a, V_k), t, 3)
      + T*L_1*omega_0^2*Derivative(f_a(V_a, V_k), t, 2)
      + T*L_1*a_1*omega_0^2*Derivative(f_a(V_a, V_k), t)
      - M_2*(Derivative(f_a(V_a, V_k) + f_g(V_a, V_k), t, 4) + a*Derivative(f_a(V_a, V_k) + f_g(V_a, V_k), t, 3))

  - id: 4
    status: reconstructed
    title: Second equation of the oscillator
    meaning: The two lines see the same dee current, which ties the cathode voltage to the anode voltage.
    note: >-
      The left side is illegible in the source text, and is derived here from the circuit. The legible right
      side and (9) confirm it.
    relation: >-
      K*((1/omega_1^2)*Derivative(V_a, t, 3) + Derivative(V_a, t))
      + (1/omega_2^2)*Derivative(V_k, t, 3) + K_1*Derivative(V_k, t)
      = K*L_1*Derivative(f_a(V_a, V_k), t, 2)
      - (L_2*Derivative(f_a(V_a, V_k) + f_g(V_a, V_k), t, 2) + (1/C_a)*(f_a(V_a, V_k) + f_g(V_a, V_k)))

  - id: 5
    title: Shorthand for the circuit
    meaning: The resonances, decay rates and ratios in which (3) and (4) are written.
    parts:
      - title: Anode resonance
        meaning: The anode line with the anode-to-grid capacitance.
        relation: omega_1^2 = 1/(L_1*C_ag)
        subject: omega_1
      - title: Cathode resonance
        meaning: The cathode line with the grid-to-cathode capacitance, leaving out C_a.
        relation: omega_2^2 = 1/(L_2*C_gk)
        subject: omega_2
      - title: Anode coupling as a frequency
        meaning: It is large when the anode coupling is weak.
        relation: omega_3_sq = 1/(M_1*C_ag)
      - title: Cathode coupling as a frequency
        meaning: It is negative when M_2 is.
        relation: omega_4_sq = 1/(M_2*C_gk)
      - title: Dee resonance
        meaning: The stem with the dee and the tuning capacitor in series.
        relation: omega_0^2 = (1/L)*(1/C_d + 1/C_v)
        subject: omega_0
      - title: Decay rate of the dee
        meaning: The dee discharging alone through its loss.
        relation: a = 1/(R*C_d)
      - title: Decay rate of both capacitors
        meaning: The dee and the tuning capacitor discharging together.
        relation: a_1 = 1/(R*(C_d + C_v))
      - title: Turns ratio of stem to anode loop
        meaning: The voltage across the stem for each volt induced in the anode loop.
        relation: T = L/M_1
      - title: Ratio of the couplings
        meaning: It is negative when the loops are of opposite sense.
        relation: K = M_2/M_1
      - title: A product that recurs
        meaning: It follows from the definitions of its two factors.
        relation: a_1*omega_0^2 = 1/(L*R*C_v*C_d)
        subject: a_1
      - title: Effect of the phasing capacitor
        meaning: It raises the cathode resonance by the square root of this factor.
        relation: K_1 = (C_a + C_gk)/C_a

  - id: 6
    title: Linear anode characteristic
    meaning: The usual triode law, with the grid as the reference for both voltages.
    relation: f_a = (g_m + 1/r_a)*V_k - V_a/r_a
    symbols:
      f_a: {meaning: anode current, unit: A, range: [-1, 1], latex: 'f_{a}(V_{a}, V_{k})'}
      V_a: {meaning: voltage of the grid above the anode, unit: V, range: [-100, 100]}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}

  - id: 7
    status: reconstructed
    title: Linear grid characteristic
    meaning: The grid loads the cathode as a resistance.
    note: Absent from the source text. It is the linear part of (21), and (8) and (9) require it.
    relation: f_g = V_k/r_g
    symbols:
      f_g: {meaning: grid current, unit: A, range: [-1, 1], latex: 'f_{g}(V_{a}, V_{k})'}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}

  - id: 8
    title: First linear equation
    meaning: Equation (3) with the linear valve.
    relation: >-
      (T/omega_1^2 - 1/omega_3_sq)*Derivative(V_a, t, 5)
      + (a*T/omega_1^2 - a/omega_3_sq - h_2 + b_2*T - c_2)*Derivative(V_a, t, 4)
      + (T + omega_0^2*T/omega_1^2 - a*h_2 - a*c_2 + a*b_2*T)*Derivative(V_a, t, 3)
      + (a*T + a_1*omega_0^2*T/omega_1^2 + b_2*omega_0^2*T)*Derivative(V_a, t, 2)
      + omega_0^2*T*(1 + a_1*b_2)*Derivative(V_a, t)
      + a_1*omega_0^2*T*V_a
      + (1/omega_4_sq)*Derivative(V_k, t, 5)
      + (a/omega_4_sq + h_1 + c_1 - b_1*T)*Derivative(V_k, t, 4)
      + (a*h_1 + a*c_1 - a*b_1*T)*Derivative(V_k, t, 3)
      - omega_0^2*b_1*T*Derivative(V_k, t, 2)
      - a_1*b_1*omega_0^2*T*Derivative(V_k, t)
      = 0

  - id: 9
    title: Second linear equation
    meaning: Equation (4) with the linear valve.
    note: The source text lacks the opening bracket of the first operator.
    relation: >-
      (K/omega_1^2)*Derivative(V_a, t, 3) + (K*b_2 - b_4)*Derivative(V_a, t, 2) + K*Derivative(V_a, t) - c_4*V_a
      + (1/omega_2^2)*Derivative(V_k, t, 3) + (b_3 - K*b_1)*Derivative(V_k, t, 2) + K_1*Derivative(V_k, t) + c_3*V_k
      = 0

  - id: 10
    status: repaired
    title: Shorthand for the valve
    meaning: Each is an inductance, or the reciprocal of C_a, times one of the valve's conductances.
    note: The list has lost its number in the source text, and the letter of its first entry is displaced.
    parts:
      - title: Anode line, forward conductance
        relation: b_1 = L_1*(g_m + 1/r_a)
      - title: Anode line, anode conductance
        relation: b_2 = L_1/r_a
      - title: Anode coupling, forward conductance
        relation: h_1 = M_1*(g_m + 1/r_a)
      - title: Anode coupling, anode conductance
        relation: h_2 = M_1/r_a
      - title: Cathode coupling, cathode conductance
        relation: c_1 = M_2*(g_m + 1/r_a + 1/r_g)
      - title: Cathode coupling, anode conductance
        relation: c_2 = M_2/r_a
      - title: Cathode line, cathode conductance
        relation: b_3 = L_2*(g_m + 1/r_a + 1/r_g)
      - title: Cathode line, anode conductance
        relation: b_4 = L_2/r_a
      - title: Phasing capacitor, cathode conductance
        relation: c_3 = (1/C_a)*(g_m + 1/r_a + 1/r_g)
      - title: Phasing capacitor, anode conductance
        relation: c_4 = 1/(r_a*C_a)

  - id: 11
    title: The frequency equation
    meaning: A cubic in the square of the frequency. Its roots are those of the lossless circuit at any coupling.
    note: As the real part of the determinant it omits products of two losses.
    relation: >-
      (K/(omega_1^2*omega_4_sq) + 1/(omega_2^2*omega_3_sq) - T/(omega_1^2*omega_2^2))*omega^6
      - (K_1*(1/omega_3_sq - T/omega_1^2) + (K/omega_4_sq - T/omega_2^2) - omega_0^2*T/(omega_1^2*omega_2^2))*omega^4
      - (K_1*T*(1 + omega_0^2/omega_1^2) + omega_0^2*T/omega_2^2)*omega^2
      + omega_0^2*K_1*T
      = 0
    subject: omega

  - id: 12
    status: repaired
    title: The balance of gain and loss
    meaning: At a root of (11), the valve makes up the losses exactly when this holds.
    note: >-
      The source text has a stray square bracket in the first term. The factor ω²T after it multiplies only the
      third fraction. As the imaginary part of the determinant, the equation omits products of losses.
    relation: >-
      a*((K*omega^4/omega_4_sq)*((omega^2 - omega_1^2)/omega_1^2)
      + omega^4*(omega^2 - K_1*omega_2^2)/(omega_2^2*omega_3_sq)
      - ((omega^2 - omega_1^2)*(omega^2 - K_1*omega_2^2)/(omega_1^2*omega_2^2))*omega^2*T)
      + a_1*omega_0^2*T*((omega^2 - omega_1^2)*(omega^2 - K_1*omega_2^2)/(omega_1^2*omega_2^2))
      - K*b_1*(omega^6/omega_3_sq)
      + b_2*(K*omega^6/omega_4_sq - omega^2*T*(omega^2 - omega_0^2)*(omega^2 - K_1*omega_2^2)/omega_2^2)
      + b_3*(omega^6/omega_3_sq - T*omega^2*(omega^2 - omega_0^2)*(omega^2 - omega_1^2)/omega_1^2)
      - b_4*(omega^6/omega_4_sq)
      + K*(h_1 + c_1)*(omega^4*(omega^2 - omega_1^2)/omega_1^2)
      + (h_2 + c_2)*((omega^2 - K_1*omega_2^2)*omega^4/omega_2^2)
      - c_3*(omega^4/omega_3_sq - T*(omega^2 - omega_0^2)*(omega^2 - omega_1^2)/omega_1^2)
      + c_4*(omega^4/omega_4_sq)
      = 0

models:
  - id: mode_frequencies
    status: added
    title: Frequencies of the lossless circuit
    meaning: The three roots of (11) in ascending order, exact at any coupling.
    note: >-
      Ascending order is not the paper's: the two line modes change places with the tuning. Arrays broadcast, and
      the three modes lie along a last axis.
    uses: [5, 11]
    returns: omega

  - id: active_modes
    status: added
    title: Exact modes with the valve
    meaning: The frequency and growth rate of each oscillatory root of (8) and (9), in ascending order of frequency.
    note: >-
      Real roots are left out, so an overdamped mode shortens the lists. The loaded cathode line can fall below
      the dee, so the first need not be the dee mode.
    uses: [8, 9]
    returns: [omega, growth_rate]

  - id: first_order_growth
    status: added
    title: Growth rates to first order in the losses
    meaning: The growth rate of each lossless mode, in ascending order of frequency and exact in the coupling.
    note: >-
      These are the p_1 and p_2 of (24) and (26), with a finite C_a allowed. They can be several times the exact
      rates when the valve loads the cathode heavily. Arrays broadcast, and the three modes lie along a last axis.
    uses: [12, valve_power, 24b, 26b]
    returns: growth_rate

checks:
  - id: kirchhoff
    kind: follows
    title: Kirchhoff's equations of the circuit give (3) and (4)
    note: >-
      The equations are linear with constant coefficients, so it is enough to try an exponential of every rate.
      The valve's two currents are left arbitrary.
    equation: [3, 4]
    from: [dee_node, tuning_capacitor, dee_loop, anode_loop, anode_node, phasing_capacitor, cathode_loop, cathode_node,
           1, 2, 5a, 5b, 5c, 5d, 5e, 5f, 5g, 5h, 5i, 5k]
    eliminate: [J, U_v, J_2, J_1, U_a, J_a, U_k, J_g, G_a, G_g, omega_1, omega_2, omega_0]
    let:
      i: J*exp(s*t)
      i_1: J_1*exp(s*t)
      i_2: J_2*exp(s*t)
      I_a: J_a*exp(s*t)
      I_g: J_g*exp(s*t)
      V_d: U_d*exp(s*t)
      V_v: U_v*exp(s*t)
      V_c: U_c*exp(s*t)
      V_a: U_a*exp(s*t)
      V_k: U_k*exp(s*t)
      "f_a(u, v)": G_a*exp(s*t)
      "f_g(u, v)": G_g*exp(s*t)
    symbols:
      J: {meaning: amplitude of i, unit: A}
      J_1: {meaning: amplitude of i_1, unit: A}
      J_2: {meaning: amplitude of i_2, unit: A}
      J_a: {meaning: amplitude of I_a, unit: A}
      J_g: {meaning: amplitude of I_g, unit: A}
      U_d: {meaning: amplitude of V_d, unit: V, range: [10, 100]}
      U_v: {meaning: amplitude of V_v, unit: V}
      U_c: {meaning: amplitude of V_c, unit: V, range: [10, 100]}
      G_a: {meaning: amplitude of f_a, unit: A}
      G_g: {meaning: amplitude of f_g, unit: A}
      U_a: {meaning: amplitude of V_a, unit: V}
      U_k: {meaning: amplitude of V_k, unit: V}

  - id: recurring_product
    kind: follows
    title: The product in (5) follows from its factors
    equation: 5j
    from: [5e, 5g]
    eliminate: [omega_0, a_1]

  - id: linear_first
    kind: follows
    title: The linear valve turns (3) into (8)
    equation: 8
    from: [3, 10]
    eliminate: [U_k]
    let: {V_a: U_a*exp(s*t), V_k: U_k*exp(s*t), "f_a(u, v)": rhs(6), "f_g(u, v)": rhs(7)}
    symbols:
      f_a: {meaning: anode characteristic, unit: A, of: [V_a, V_k]}
      f_g: {meaning: grid characteristic, unit: A, of: [V_a, V_k]}
      U_k: {meaning: amplitude of V_k, unit: V}

  - id: linear_second
    kind: follows
    title: The linear valve turns (4) into (9)
    equation: 9
    from: [4, 10]
    eliminate: [U_k]
    let: {V_a: U_a*exp(s*t), V_k: U_k*exp(s*t), "f_a(u, v)": rhs(6), "f_g(u, v)": rhs(7)}
    symbols:
      f_a: {meaning: anode characteristic, unit: A, of: [V_a, V_k]}
      f_g: {meaning: grid characteristic, unit: A, of: [V_a, V_k]}
      U_k: {meaning: amplitude of V_k, unit: V}

  - id: lossless_determinant
    kind: identity
    title: Without loss, the determinant of (8) and (9) is (11)
    relation: >-
      det(Matrix([[Derivative(lhs(8), U_a), Derivative(lhs(8), U_k)],
      [Derivative(lhs(9), U_a), Derivative(lhs(9), U_k)]]))
      = -omega^2*residual(11)*exp(2*j*omega*t)
    let:
      {V_a: U_a*exp(j*omega*t), V_k: U_k*exp(j*omega*t),
       a: 0, a_1: 0, b_1: 0, b_2: 0, b_3: 0, b_4: 0, h_1: 0, h_2: 0, c_1: 0, c_2: 0, c_3: 0, c_4: 0}

  - id: lossy_determinant
    kind: identity
    title: The part of that determinant which is linear in the losses is (12)
    note: Every loss is multiplied by ε, and the slope is taken at ε = 0.
    relation: >-
      Subs(Derivative(det(Matrix([[Derivative(lhs(8), U_a), Derivative(lhs(8), U_k)],
      [Derivative(lhs(9), U_a), Derivative(lhs(9), U_k)]])), eps), eps, 0)
      = j*omega*Derivative(residual(12), eps)*exp(2*j*omega*t)
    let:
      {V_a: U_a*exp(j*omega*t), V_k: U_k*exp(j*omega*t),
       a: eps*a, a_1: eps*a_1, b_1: eps*b_1, b_2: eps*b_2, b_3: eps*b_3, b_4: eps*b_4,
       h_1: eps*h_1, h_2: eps*h_2, c_1: eps*c_1, c_2: eps*c_2, c_3: eps*c_3, c_4: eps*c_4}

  - id: seventh_order
    kind: identity
    title: The combined equation is of order seven
    note: The determinant is of degree eight, so it is of order seven only if it has the factor d/dt.
    relation: Derivative(lhs(8), U_a)*Derivative(lhs(9), U_k) = Derivative(lhs(8), U_k)*Derivative(lhs(9), U_a)
    let: {V_a: U_a, V_k: U_k}
    holds: false
    reason: >-
      With a finite C_a the order is eight. The further root is real: it is C_a discharging through the valve.
      The count of three frequencies is not affected.

  - id: frequencies_solve_cubic
    kind: derivation
    title: The model's lossless frequencies are the roots of (11)
    uses: [mode_frequencies, 5, 11, trial_circuits]

  - id: modes_solve_determinant
    kind: derivation
    title: The model's exact modes are the roots of the determinant of (8) and (9)
    uses: [active_modes, 5, 8, 9, 10, trial_circuits]

examples:
  - title: The anode line of trial circuit B
    equation: 5a
    given: {L_1: 33 uH, C_ag: 12 pF}
    expect: 5.025e7 rad/s
    origin: arithmetic

  - title: A negative coupling gives a negative square
    equation: 5d
    given: {M_2: -4 uH, C_gk: 21 pF}
    expect: -1.190e16
    origin: arithmetic

  - title: The dee of the trial circuits, at 3.70 MHz
    equation: 5e
    given: {L: 14 uH, C_d: 140 pF, C_v: 2400 pF}
    expect: 2.324e7 rad/s
    origin: arithmetic

  - title: A phasing capacitor of 200 pF
    equation: 5k
    given: {C_a: 200 pF, C_gk: 21 pF}
    expect: 1.105
    origin: arithmetic

  - title: A swing of 24 V at the anode cancels one volt at the grid
    equation: 6
    given: {V_k: 1 V, V_a: 25 V, g_m: 1 mA/V, r_a: 24 kohm}
    expect: 0 A
    origin: arithmetic
    atol: 1e-12

  - title: The lowest root, for trial circuit B with couplings of ±1 µH
    note: The expected value is from the eigenvalues of the inductance and capacitance matrices.
    equation: 11
    given:
      {omega_0: 2.3237168e7, omega_1: 5.0251891e7, omega_2: 3.6369648e7, omega_3_sq: 8.333333e16,
       omega_4_sq: -4.761905e16, T: 14, K: -1, K_1: 1.105}
    expect: 2.321690e7 rad/s
    origin: other_method

  - title: Trial circuit B
    note: The expected values are the roots of the circuit's nodal determinant.
    model: mode_frequencies
    given:
      {L: 14 uH, C_d: 140 pF, C_v: 2400 pF, L_1: 33 uH, C_ag: 12 pF, L_2: 36 uH, C_gk: 21 pF, C_a: 200 pF,
       M_1: 6.5 uH, M_2: -4 uH}
    expect: [2.27739e7, 3.90292e7, 5.36386e7]
    origin: other_method

  - title: In trial circuit B, the dee and the anode line both grow
    note: The expected values are the roots of the circuit's nodal determinant.
    model: active_modes
    given:
      {L: 14 uH, C_d: 140 pF, C_v: 2400 pF, L_1: 33 uH, C_ag: 12 pF, L_2: 36 uH, C_gk: 21 pF, C_a: 200 pF,
       M_1: 6.5 uH, M_2: -4 uH, R: 60 kohm, g_m: 1 mA/V, r_a: 24 kohm, r_g: 20 kohm}
    field: growth_rate
    expect: [5.465e4, -2.496e7, 2.207e5]
    origin: other_method

  - title: First-order theory overstates both rates in trial circuit B
    note: The expected values are the slopes of the exact roots as every conductance rises from zero.
    model: first_order_growth
    given:
      {L: 14 uH, C_d: 140 pF, C_v: 2400 pF, L_1: 33 uH, C_ag: 12 pF, L_2: 36 uH, C_gk: 21 pF, C_a: 200 pF,
       M_1: 6.5 uH, M_2: -4 uH, R: 60 kohm, g_m: 1 mA/V, r_a: 24 kohm, r_g: 20 kohm}
    expect: [1.587e5, -2.699e7, 1.515e6]
    origin: other_method
