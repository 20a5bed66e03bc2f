id: modes
title: Frequencies and conditions of oscillation
text: >-
  Without coupling the cubic falls into three factors, (13), one for each loop. Weak coupling shifts the
  roots to (14), (15) and (16), with errors that go as the fourth power of the coupling factor while the
  lines are tuned apart. Putting each root into (12) gives the conditions (17), (18) and (19), in terms of
  the (detunings). They assume light loading as well as weak coupling; (threshold_coupling) assumes neither.


  One rule, (valve_power), explains all three. The valve feeds a mode only if V_a and V_k swing together,
  with V_a the larger, though by less than about the amplification factor. Below both line frequencies that
  takes M_1 and M_2 of opposite sign. With those signs the middle mode always loses power and the highest
  may gain it. If the highest is the anode line, V_a is naturally the larger and a parasitic starts easily;
  if it is the cathode line, it hardly starts at all.
symbols:
  alpha_1: {meaning: detuning of the dee from the anode line, unit: 1, range: [-0.9, -0.4]}
  alpha_2: {meaning: detuning of the dee from the cathode line, unit: 1, range: [-1, -0.4]}
  beta_1: {meaning: detuning of the anode line from the dee, unit: 1, range: [0.4, 0.9]}
  beta_2: {meaning: detuning of the anode line from the cathode line, unit: 1, range: [0.2, 1]}
  gamma_1: {meaning: detuning of the cathode line from the anode line, unit: 1, range: [0.2, 1]}
  gamma_2: {meaning: detuning of the cathode line from the dee, unit: 1, range: [0.4, 0.9]}

equations:
  - id: 13
    status: reconstructed
    title: Frequencies without coupling
    meaning: With the couplings neglected, each loop rings at its own resonance.
    note: Absent from the source text, which names its three roots. Any constant factor it had is unknown.
    relation: (omega^2 - omega_0^2)*(omega^2 - omega_1^2)*(omega^2 - K_1*omega_2^2) = 0
    subject: omega

  - id: 14
    title: Frequency of the dee mode
    meaning: To first order, each line tuned above the dee pushes its frequency down.
    note: The paper also names the second term Δω₁₀.
    relation: >-
      omega_10^2 = omega_0^2 + (omega_0^4/T)*(omega_1^2*Delta_omega_3/(omega_0^2 - omega_1^2)
      + K*omega_2^2*Delta_omega_4/(omega_0^2 - K_1*omega_2^2))
    subject: omega_10

  - id: 15
    status: reconstructed
    title: Frequency of the anode-line mode
    meaning: To first order, the dee pushes the anode line's frequency up.
    note: Absent from the source text. It is derived as (14) and (16) are, and arranged like (16).
    relation: omega_11^2 = omega_1^2 + (omega_1^4/T)*(omega_1^2*Delta_omega_3/(omega_1^2 - omega_0^2))
    subject: omega_11

  - id: 16
    title: Frequency of the cathode-line mode
    meaning: To first order, the dee pushes the cathode line's frequency up.
    note: The paper also names the second term Δω₁₂.
    relation: >-
      omega_12^2 = K_1*omega_2^2
      + (K_1^2*omega_2^4/T)*(K*omega_2^2*Delta_omega_4/(K_1*omega_2^2 - omega_0^2))
    subject: omega_12

  - id: small_couplings
    title: The small quantities of the expansion
    meaning: Despite their names these are not frequencies but reciprocals of squared frequencies.
    parts:
      - id: Delta_omega_3
        title: Anode coupling
        relation: Delta_omega_3 = 1/omega_3_sq
      - id: Delta_omega_4
        title: Cathode coupling
        relation: Delta_omega_4 = 1/omega_4_sq

  - id: 17
    title: Threshold of the dee mode
    meaning: The loss in the dee, on the left, balances the feedback less the loading by anode and cathode.
    note: It is the leading term of (12) at the root (14), and needs both weak coupling and light loading.
    relation: >-
      (a_1 - a)*alpha_1*alpha_2 = omega_0^2*(M_1*M_2/L)*(g_m + 2/r_a)
      + (M_1^2/(L*r_a))*(alpha_2/alpha_1)*omega_0^2
      + omega_0^2*(M_2^2/L)*(alpha_1/alpha_2)*(g_m + 1/r_a + 1/r_g)
    subject: g_m

  - id: 18
    title: Threshold of the anode-line mode
    meaning: The feedback must chiefly overcome the anode resistance across the line.
    note: It is (12) at the root (15), through the square of the coupling. It fails as the two lines come into tune.
    relation: >-
      (a_1 - a)*(omega_0^2/omega_1^2)*(1/beta_1^2)
      = omega_1^2*(M_2/M_1)*(L_1/(beta_1*beta_2))*(g_m + 2/r_a)
      + (omega_1^2*L_1/r_a)*(L*L_1/M_1^2 + 1/beta_1^2
      + (omega_1^2/(omega_2^2*beta_1*beta_2))*(1 - L_1*M_2^2/(L_2*M_1^2)))
    subject: g_m

  - id: 19
    title: Threshold of the cathode-line mode
    meaning: The feedback must overcome the whole conductance of the cathode, which is far harder.
    note: It is (12) at the root (16), through the square of the coupling. It fails as the two lines come into tune.
    relation: >-
      (a_1 - a)*(omega_0^2/omega_2^2)*(1/gamma_2^2)
      = K_1*omega_2^2*(M_1/M_2)*(L_2/(gamma_1*gamma_2))*(g_m + 2/r_a)
      + omega_2^2*L_2*(g_m + 1/r_a + 1/r_g)*(L*L_2/M_2^2 + 1/gamma_2^2
      + (K_1*omega_2^2/(omega_1^2*gamma_1*gamma_2))*(1 - L_2*M_1^2/(L_1*M_2^2)))
    subject: g_m

  - id: detunings
    title: Detunings
    meaning: How far each loop is from each of the others. The denominators are not all alike.
    parts:
      - id: alpha_1
        title: Dee from anode line
        relation: alpha_1 = (omega_0^2 - omega_1^2)/omega_1^2
      - id: alpha_2
        title: Dee from cathode line
        relation: alpha_2 = (omega_0^2 - K_1*omega_2^2)/omega_2^2
      - id: beta_1
        title: Anode line from dee
        relation: beta_1 = (omega_1^2 - omega_0^2)/omega_1^2
      - id: beta_2
        title: Anode line from cathode line
        relation: beta_2 = (omega_1^2 - K_1*omega_2^2)/omega_2^2
      - id: gamma_1
        title: Cathode line from anode line
        relation: gamma_1 = (K_1*omega_2^2 - omega_1^2)/omega_1^2
      - id: gamma_2
        title: Cathode line from dee
        relation: gamma_2 = (K_1*omega_2^2 - omega_0^2)/(K_1*omega_2^2)

  - id: valve_power
    status: added
    title: Power from the valve
    meaning: The three terms on the right of (17) are these three, with the voltages of the dee mode put in.
    note: Not in the paper. It is the rate at which the linear valve adds to the stored energy.
    relation: P = (g_m + 2/r_a)*V_a*V_k - V_a^2/r_a - (g_m + 1/r_a + 1/r_g)*V_k^2
    symbols:
      V_a: {meaning: voltage of the grid above the anode, unit: V, range: [-100, 100]}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}

models:
  - id: threshold_coupling
    status: added
    title: Anode coupling that starts the dee mode
    meaning: >-
      The smallest M_1, opposite in sign to M_2, at which the exact root nearest the dee resonance has no growth;
      and its frequency there.
    note: A much larger M_1 can stop the mode again, a line mode may start first, and there may be no threshold at all.
    uses: [8, 9, 17]
    returns: [M_1, omega]

  - id: line_threshold_coupling
    status: added
    title: Anode coupling that starts a line mode
    meaning: >-
      The smallest M_1, opposite in sign to M_2, at which an exact root other than the dee's begins to grow; and
      its frequency there.
    uses: [8, 9, 18, 19]
    returns: [M_1, omega]

figures:
  - id: frequency_errors
    status: added
    title: Error of the first-order frequencies
    meaning: >-
      Equations (14) to (16) against the exact roots of (11), for equal and opposite coupling factors. Solid lines
      are for trial circuit B, and dashed lines for the same with the cathode line tuned to the anode line.
    alt: >-
      On logarithmic axes the three errors rise as the fourth power of the coupling factor, to between 2 and 7 per
      cent at 0.4. With the lines in tune, the two line errors rise as its square and are far larger at weak coupling.
    uses: [14, 15, 16, mode_frequencies, trial_circuits]

checks:
  - id: uncoupled_factors
    kind: limit
    title: As the coupling terms vanish, (11) takes the factors of (13)
    expression: residual(11)
    variable: eps
    to: 0
    equals: -(T/(omega_1^2*omega_2^2))*residual(13)
    let: {omega_3_sq: omega_3_sq/eps, omega_4_sq: omega_4_sq/eps}

  - id: dee_shift
    kind: follows
    title: One Newton step on (11) from the dee resonance gives (14)
    note: The step uses the slope of the uncoupled cubic, so it is exactly the first-order shift.
    equation: 14
    from: [small_couplings]
    let:
      omega_10: >-
        sqrt(omega_0^2 + Subs(2*omega*omega_1^2*omega_2^2*lhs(11)/(T*Derivative(lhs(13), omega)), omega,
        omega_0))

  - id: anode_shift
    kind: follows
    title: The same step from the anode resonance gives (15)
    equation: 15
    from: [Delta_omega_3]
    let:
      omega_11: >-
        sqrt(omega_1^2 + Subs(2*omega*omega_1^2*omega_2^2*lhs(11)/(T*Derivative(lhs(13), omega)), omega,
        omega_1))

  - id: cathode_shift
    kind: follows
    title: The same step from the cathode resonance gives (16)
    equation: 16
    from: [Delta_omega_4]
    let:
      omega_12: >-
        sqrt(K_1*omega_2^2
        + Subs(2*omega*omega_1^2*omega_2^2*lhs(11)/(T*Derivative(lhs(13), omega)), omega, sqrt(K_1)*omega_2))

  - id: dee_balance
    kind: limit
    title: At the root (14), the leading term of (12) is (17)
    note: Both couplings are multiplied by ε. The dee's loss is multiplied by ε², since the feedback must match it.
    expression: (lhs(12)/(T*omega_0^2) + rhs(17))/lhs(17)
    variable: eps
    to: 0
    side: right
    equals: 1
    from: [5a, 5b, 5c, 5d, 5h, 5i, 5k, 10, small_couplings, alpha_1, alpha_2]
    eliminate: [omega_1, omega_2]
    let: {omega: sqrt(rhs(14)), M_1: eps*M_1, M_2: eps*M_2, a: eps^2*a, a_1: eps^2*a_1}

  - id: anode_balance
    kind: limit
    title: At the root (15), the first two orders of (12) are (18)
    note: Both couplings are multiplied by ε. The terms in 1/ε² must cancel, and those free of ε must agree.
    expression: lhs(12)*L_1/(omega_1^2*beta_1*beta_2*M_1) + rhs(18)
    variable: eps
    to: 0
    side: right
    equals: lhs(18)
    from: [5a, 5b, 5c, 5d, 5h, 5i, 5k, 10, Delta_omega_3, beta_1, beta_2]
    eliminate: [omega_1, omega_2]
    let: {omega: sqrt(rhs(15)), M_1: eps*M_1, M_2: eps*M_2}

  - id: cathode_balance
    kind: limit
    title: At the root (16), the first two orders of (12) are (19)
    expression: lhs(12)*M_1*L_2/(K_1*omega_2^2*gamma_1*gamma_2*M_2^2) + rhs(19)
    variable: eps
    to: 0
    side: right
    equals: lhs(19)
    from: [5a, 5b, 5c, 5d, 5h, 5i, 5k, 10, Delta_omega_4, gamma_1, gamma_2]
    eliminate: [omega_1, omega_2]
    let: {omega: sqrt(rhs(16)), M_1: eps*M_1, M_2: eps*M_2}

  - id: dee_frequency_error
    kind: derivation
    title: The error of (14) against the exact root
    uses: [14, 5, small_couplings, mode_frequencies, trial_circuits]

  - id: anode_frequency_error
    kind: derivation
    title: The error of (15) against the exact root
    uses: [15, 5, small_couplings, mode_frequencies, trial_circuits]

  - id: cathode_frequency_error
    kind: derivation
    title: The error of (16) against the exact root
    uses: [16, 5, small_couplings, mode_frequencies, trial_circuits]

  - id: dee_threshold_error
    kind: derivation
    title: The error of (17) against the exact threshold
    uses: [17, 5, detunings, threshold_coupling, trial_circuits]

  - id: anode_threshold_error
    kind: derivation
    title: The error of (18) against the exact threshold
    uses: [18, 5, detunings, line_threshold_coupling, trial_circuits]

  - id: cathode_threshold_error
    kind: derivation
    title: The error of (19) against the exact threshold
    uses: [19, 5, detunings, line_threshold_coupling, trial_circuits]

  - id: power_from_currents
    kind: follows
    title: The valve's currents give its power
    equation: valve_power
    from: [6, 7]
    let: {P: V_a*f_a - V_k*(f_a + f_g)}

  - id: opposite_senses
    kind: follows
    title: The dee mode needs loops of opposite sense
    relation: M_1*M_2 < 0
    from: [17, 5f, 5g]
    where: [g_m > 0]
    ranges: {M_1: [-8e-6, 8e-6], M_2: [-6e-6, 6e-6]}

  - id: anode_coupling_greater
    kind: follows
    title: The dee mode needs M_1 greater than M_2
    relation: Abs(M_1) > Abs(M_2)
    from: [17, 5f, 5g]
    eliminate: [g_m]
    where: [g_m > 0]
    holds: false
    reason: >-
      It is the anode voltage that must be the greater, and that depends on the detunings too. With the anode line
      nearer the dee than the cathode line is, a smaller M_1 will do.

  - id: voltage_ratio
    kind: follows
    title: The dee mode needs V_a/V_k between one and the amplification factor plus one
    note: The ratio is −M₁α₂/M₂α₁. So M_1 has a ceiling as well as a floor, which the paper does not mention.
    relation: Abs(-M_1*alpha_2/(M_2*alpha_1) - 1 - g_m*r_a/2) < g_m*r_a/2
    from: [17, 5f, 5g]
    eliminate: [g_m]
    where: [g_m > 0]

  - id: lower_line_decays
    kind: derivation
    title: The lower line mode never grows, so at most two modes do
    uses: [first_order_growth, trial_circuits]
    note: To first order in the losses, with both lines tuned above the dee and loops of opposite sense.

  - id: anode_line_starts_first
    kind: derivation
    title: A parasitic starts more easily on the anode line than on the cathode line
    uses: [line_threshold_coupling, trial_circuits]

examples:
  - title: The dee mode of trial circuit B with couplings of ±1 µH
    note: The expected value is the exact frequency.
    equation: 14
    given:
      {omega_0: 2.3237168e7, omega_1: 5.0251891e7, omega_2: 3.6369648e7, Delta_omega_3: 1.2e-17,
       Delta_omega_4: -2.1e-17, T: 14, K: -1, K_1: 1.105}
    expect: 2.321690e7 rad/s
    origin: other_method
    rtol: 2e-5
    measurement: true

  - title: The anode-line mode of trial circuit B with couplings of ±1 µH
    note: The expected value is the exact frequency.
    equation: 15
    given: {omega_0: 2.3237168e7, omega_1: 5.0251891e7, Delta_omega_3: 1.2e-17, T: 14}
    expect: 5.032158e7 rad/s
    origin: other_method
    rtol: 2e-5
    measurement: true

  - title: The cathode-line mode of trial circuit B with couplings of ±1 µH
    note: The expected value is the exact frequency.
    equation: 16
    given: {omega_0: 2.3237168e7, omega_2: 3.6369648e7, Delta_omega_4: -2.1e-17, T: 14, K: -1, K_1: 1.105}
    expect: 3.829130e7 rad/s
    origin: other_method
    rtol: 2e-5
    measurement: true

  - title: The mutual conductance that starts the dee of trial circuit B, weakly coupled
    note: The expected value is from the power balance of the exact lossless mode.
    equation: 17
    given:
      {a: 119047.6, a_1: 6561.68, omega_0: 2.3237168e7, alpha_1: -0.786173, alpha_2: -0.696786, L: 14 uH,
       M_1: 1 uH, M_2: -0.5 uH, r_a: 24 kohm, r_g: 20 kohm}
    expect: 7.444 mA/V
    origin: other_method
    rtol: 0.01
    measurement: true

  - title: The mutual conductance that starts the anode line of trial circuit B, weakly coupled
    note: The expected value is from the power balance of the exact lossless mode.
    equation: 18
    given:
      {a: 119047.6, a_1: 6561.68, omega_0: 2.3237168e7, omega_1: 5.0251891e7, omega_2: 3.6369648e7,
       beta_1: 0.786173, beta_2: 0.804091, L: 14 uH, L_1: 33 uH, L_2: 36 uH, M_1: 1 uH, M_2: -1 uH, r_a: 24 kohm}
    expect: 12.11 mA/V
    origin: other_method
    rtol: 0.02
    measurement: true

  - title: The anode coupling that starts the cathode line of trial circuit A
    note: The expected value is the exact threshold. A coupling factor of one half strains the expansion.
    equation: 19
    given:
      {a: 119047.6, a_1: 6561.68, omega_0: 2.3237168e7, omega_1: 4.6225016e7, omega_2: 5.3721531e7, K_1: 1.105,
       gamma_1: 0.492468, gamma_2: 0.830680, L: 14 uH, L_1: 39 uH, L_2: 16.5 uH, M_2: -3 uH, g_m: 1 mA/V,
       r_a: 24 kohm, r_g: 20 kohm}
    solve: M_1
    expect: 12.17 uH
    origin: other_method
    rtol: 0.1
    measurement: true

  - title: With equal swings and no grid current, the valve gives nothing; here the grid takes 5 mW
    equation: valve_power
    given: {V_a: 10 V, V_k: 10 V, g_m: 1 mA/V, r_a: 24 kohm, r_g: 20 kohm}
    expect: -5.000 mW
    origin: arithmetic

  - title: Trial circuit A
    note: The expected value is where the dee root of the circuit's nodal determinant crosses the axis.
    model: threshold_coupling
    given:
      {L: 14 uH, C_d: 140 pF, C_v: 2400 pF, L_1: 39 uH, C_ag: 12 pF, L_2: 16.5 uH, C_gk: 21 pF, C_a: 200 pF,
       M_2: -3 uH, R: 60 kohm, g_m: 1 mA/V, r_a: 24 kohm, r_g: 20 kohm}
    field: M_1
    expect: 3.319 uH
    origin: other_method
