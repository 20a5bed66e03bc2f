id: nonlinearity
title: Two oscillations at once
text: >-
  Where two modes can both grow, the curvature of the valve decides between them. Small non-linear terms,
  (20) and (21), are added to the currents, and (3) and (4) are combined into the single equation (22).
  Its coefficients take C_a as a short circuit, although the text does not say so, and they give new
  meanings to the letters α, β and γ. Averaging about the two sinusoids of (23) gives the slow equations
  (24) to (27). A steady pair of amplitudes satisfies (28) and (29), and is stable under (30) and (31).


  For a polynomial valve the averages are (in_phase_A) and (in_phase_B). With a cubic, each oscillation
  lowers the other's gain twice as fast as its own, so one always suppresses the other. The authors measured
  their grid-leak bias with two audio tones, found curves like those of a positive cubic with a negative
  fifth-order term, and cite Skinner (reference 3) for stable pairs in that case. Such pairs exist, as the
  (phase_portrait) shows and the (start_up) of the whole circuit confirms. But they need p_1 and p_2 both
  negative, so a true fifth-order valve cannot reach them from rest. Grid-leak bias has memory and is no
  such polynomial, so this does not contradict the experiment.
symbols:
  alpha_7: {meaning: lossless coefficient of the seventh derivative, unit: s^4, range: [-1e-29, -1e-31]}
  alpha_5: {meaning: lossless coefficient of the fifth derivative, unit: s^2, range: [-5e-14, -5e-16]}
  alpha_3: {meaning: lossless coefficient of the third derivative, unit: 1, range: [-40, -1.5]}
  alpha_1: {meaning: lossless coefficient of the first derivative, unit: 1/s^2, range: [-1.5e16, -4e14]}
  beta_6: {meaning: loss coefficient of the sixth derivative, unit: s^3, range: [1e-24, 1e-19]}
  beta_4: {meaning: loss coefficient of the fourth derivative, unit: s, range: [1e-9, 1e-4]}
  beta_2: {meaning: loss coefficient of the second derivative, unit: 1/s, range: [1e6, 1e11]}
  beta_0: {meaning: loss coefficient of V_k itself, unit: 1/s^3, range: [1e18, 1e21]}
  gamma_6: {meaning: coefficient of the sixth derivative of f_1, unit: H*s^2, range: [1e-21, 5e-19]}
  gamma_4: {meaning: coefficient of the fourth derivative of f_1, unit: H, range: [2e-5, 1e-3]}
  gamma_2: {meaning: coefficient of the second derivative of f_1, unit: H/s^2, range: [5e9, 6e11]}
  delta_6: {meaning: coefficient of the sixth derivative of f_2, unit: H*s^2, range: [1e-21, 5e-19]}
  delta_4: {meaning: coefficient of the fourth derivative of f_2, unit: H, range: [2e-5, 1e-3]}
  delta_2: {meaning: coefficient of the second derivative of f_2, unit: H/s^2, range: [5e9, 6e11]}
  level: {meaning: amplitude of a mode at t = 0, unit: V, assume: positive, range: [0.1, 5]}
  offset: {meaning: phase of a mode at t = 0, unit: rad, range: [-pi, pi]}
  drift: {meaning: slow rate of change of an amplitude, unit: V/s}
  pull: {meaning: slow rate of change of a phase, unit: rad/s}
  S_1: {meaning: amplitude of f_1 in phase with a mode, unit: A, range: [-1e-3, 1e-3]}
  S_2: {meaning: amplitude of f_2 in phase with a mode, unit: A, range: [-1e-3, 1e-3]}
  Q_1: {meaning: amplitude of f_1 in quadrature with a mode, unit: A, range: [-1e-3, 1e-3]}
  Q_2: {meaning: amplitude of f_2 in quadrature with a mode, unit: A, range: [-1e-3, 1e-3]}

equations:
  - id: 20
    title: Non-linear anode characteristic
    meaning: The linear law (6) and a small remainder.
    relation: f_a = (g_m + 1/r_a)*V_k - V_a/r_a + f_1
    definition: true
    symbols:
      f_a: {meaning: anode current, unit: A, range: [-1, 1], latex: 'f_{a}(V_{a}, V_{k})'}
      f_1: {meaning: non-linear part of the anode current, unit: A, range: [-1e-3, 1e-3], latex: 'f_{1}(V_{a}, V_{k})'}
      V_a: {meaning: voltage of the grid above the anode, unit: V, range: [-100, 100]}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}

  - id: 21
    title: Non-linear grid characteristic
    meaning: The linear law (7) and a small remainder.
    relation: f_g = V_k/r_g + f_2
    definition: true
    symbols:
      f_g: {meaning: grid current, unit: A, range: [-1, 1], latex: 'f_{g}(V_{a}, V_{k})'}
      f_2: {meaning: non-linear part of the grid current, unit: A, range: [-1e-3, 1e-3], latex: 'f_{2}(V_{a}, V_{k})'}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}

  - id: 22
    title: One equation for the cathode voltage
    meaning: The lossless circuit, on the left, is driven by the losses and the non-linear currents.
    note: >-
      It holds to first order in the losses and the non-linearity, with C_a a short circuit. Three of the
      coefficients in the source text do not follow from (3) and (4).
    parts:
      - title: The equation
        meaning: Equations (3) and (4) with the anode voltage eliminated.
        relation: >-
          alpha_7*Derivative(V_k, t, 7) + alpha_5*Derivative(V_k, t, 5) + alpha_3*Derivative(V_k, t, 3)
          + alpha_1*Derivative(V_k, t)
          = beta_6*Derivative(V_k, t, 6) + beta_4*Derivative(V_k, t, 4) + beta_2*Derivative(V_k, t, 2) + beta_0*V_k
          + gamma_6*Derivative(f_1(V_a, V_k), t, 6) + gamma_4*Derivative(f_1(V_a, V_k), t, 4)
          + gamma_2*Derivative(f_1(V_a, V_k), t, 2)
          + delta_6*Derivative(f_2(V_a, V_k), t, 6) + delta_4*Derivative(f_2(V_a, V_k), t, 4)
          + delta_2*Derivative(f_2(V_a, V_k), t, 2)
      - title: Lossless coefficient α₇
        relation: alpha_7 = K/(omega_1^2*omega_4_sq) + 1/(omega_2^2*omega_3_sq) - T/(omega_1^2*omega_2^2)
      - title: Lossless coefficient α₅
        relation: >-
          alpha_5 = (1/omega_3_sq - T/omega_1^2 + K/omega_4_sq - T/omega_2^2) - omega_0^2*T/(omega_1^2*omega_2^2)
      - title: Lossless coefficient α₃
        relation: alpha_3 = -(T*(1 + omega_0^2/omega_1^2) + omega_0^2*T/omega_2^2)
      - title: Lossless coefficient α₁
        relation: alpha_1 = -omega_0^2*T
      - title: Loss coefficient β₆
        note: >-
          The source text lacks the terms in b_2, b_4 and h_2 + c_2, which carry the anode resistance and stand
          in (12). Neglect of that resistance does not explain it, since β₄ and β₂ keep b_2.
        relation: >-
          beta_6 = -(a*(K/(omega_1^2*omega_4_sq) + 1/(omega_2^2*omega_3_sq) - T/(omega_1^2*omega_2^2))
          - K*b_1/omega_3_sq + b_3*(1/omega_3_sq - T/omega_1^2) + (K/omega_1^2)*(h_1 + c_1)
          + b_2*(K/omega_4_sq - T/omega_2^2) - b_4/omega_4_sq + (h_2 + c_2)/omega_2^2)
        source_reads: >-
          beta_6 = -(a*(K/(omega_1^2*omega_4_sq) + 1/(omega_2^2*omega_3_sq) - T/(omega_1^2*omega_2^2))
          - K*b_1/omega_3_sq + b_3*(1/omega_3_sq - T/omega_1^2) + (K/omega_1^2)*(h_1 + c_1))
      - title: Loss coefficient β₄
        note: The source text lacks the term h_2 + c_2, which stands in (12).
        relation: >-
          beta_4 = -(a*(K/omega_4_sq - T/omega_1^2 + 1/omega_3_sq - T/omega_2^2)
          - a_1*omega_0^2*T/(omega_1^2*omega_2^2) - b_2*T*(1 + omega_0^2/omega_2^2)
          - b_3*T*(1 + omega_0^2/omega_1^2) + K*(h_1 + c_1) + (h_2 + c_2))
        source_reads: >-
          beta_4 = -(a*(K/omega_4_sq - T/omega_1^2 + 1/omega_3_sq - T/omega_2^2)
          - a_1*omega_0^2*T/(omega_1^2*omega_2^2) - b_2*T*(1 + omega_0^2/omega_2^2)
          - b_3*T*(1 + omega_0^2/omega_1^2) + K*(h_1 + c_1))
      - title: Loss coefficient β₂
        relation: beta_2 = a*T + omega_0^2*T*(b_2 + b_3) + a_1*omega_0^2*T*(1/omega_1^2 + 1/omega_2^2)
      - title: Loss coefficient β₀
        relation: beta_0 = a_1*omega_0^2*T
      - title: Anode-current coefficient γ₆
        relation: gamma_6 = (1/omega_3_sq)*(K*L_1 - L_2) + (1/omega_1^2)*(T*L_2 - K*M_1 - K*M_2)
      - title: Anode-current coefficient γ₄
        relation: gamma_4 = L_2*T*(1 + omega_0^2/omega_1^2) - K*(M_1 + M_2)
      - title: Anode-current coefficient γ₂
        relation: gamma_2 = omega_0^2*L_2*T
      - title: Grid-current coefficient δ₆
        note: The source text has ω₂ in the last term, where the elimination gives ω₃, as it does in γ₆.
        relation: delta_6 = (1/omega_1^2)*(T*L_2 - K*M_2) - L_2/omega_3_sq
        source_reads: delta_6 = (1/omega_1^2)*(T*L_2 - K*M_2) - L_2/omega_2^2
      - title: Grid-current coefficient δ₄
        relation: delta_4 = L_2*T*(1 + omega_0^2/omega_1^2) - K*M_2
      - title: Grid-current coefficient δ₂
        relation: delta_2 = omega_0^2*L_2*T

  - id: 23
    title: The generating solution
    meaning: Two free oscillations, whose amplitudes and phases are then allowed to drift slowly.
    relation: V_k = A*sin(omega_10*t + phi) + B*sin(omega_11*t + theta)
    symbols:
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}

  - id: 24
    title: Amplitude of the dee mode
    meaning: It grows at its small-signal rate, modified by the in-phase part of the non-linear currents.
    parts:
      - title: Growth of A
        relation: Derivative(A, t) = p_1*A + q_1(A, B)
        symbols:
          A: {meaning: peak amplitude of the dee mode in V_k, unit: V, of: [t], range: [0.1, 5]}
      - title: Small-signal growth rate p₁
        relation: >-
          p_1 = (beta_6*omega_10^6 - beta_4*omega_10^4 + beta_2*omega_10^2 - beta_0)
          / (6*alpha_7*omega_10^6 - 4*alpha_5*omega_10^4 + 2*alpha_3*omega_10^2)
      - title: Non-linear term q₁
        status: reconstructed
        note: >-
          The second term is garbled in the source text, and each integral is written over t from 0 to 2π. It
          must be over a cycle of this mode's phase, with the other mode's phase averaged out.
        relation: >-
          q_1(A, B) = ((gamma_6*omega_10^4 - gamma_4*omega_10^2 + gamma_2)/(6*alpha_7*omega_10^4
          - 4*alpha_5*omega_10^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_1A(psi)*sin(psi), (psi, 0, 2*pi)))
          + ((delta_6*omega_10^4 - delta_4*omega_10^2 + delta_2)/(6*alpha_7*omega_10^4 - 4*alpha_5*omega_10^2
          + 2*alpha_3))
          * ((1/pi)*Integral(f_2A(psi)*sin(psi), (psi, 0, 2*pi)))

  - id: 25
    title: Phase of the dee mode
    meaning: The part of the non-linear currents in quadrature pulls the frequency.
    parts:
      - title: Drift of φ
        relation: A*Derivative(phi, t) = r_1(A, B)
        symbols:
          phi: {meaning: phase of the dee mode, unit: rad, of: [t], range: [-pi, pi]}
      - title: Non-linear term r₁
        status: reconstructed
        note: Garbled in the source text. It is (24c) with cosines for sines.
        relation: >-
          r_1(A, B) = ((gamma_6*omega_10^4 - gamma_4*omega_10^2 + gamma_2)/(6*alpha_7*omega_10^4
          - 4*alpha_5*omega_10^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_1A(psi)*cos(psi), (psi, 0, 2*pi)))
          + ((delta_6*omega_10^4 - delta_4*omega_10^2 + delta_2)/(6*alpha_7*omega_10^4 - 4*alpha_5*omega_10^2
          + 2*alpha_3))
          * ((1/pi)*Integral(f_2A(psi)*cos(psi), (psi, 0, 2*pi)))

  - id: 26
    title: Amplitude of the line mode
    meaning: The counterpart of (24) at the frequency of the anode line.
    note: The source text gives p_2 a denominator that averaging does not yield.
    parts:
      - title: Growth of B
        relation: Derivative(B, t) = p_2*B + q_2(A, B)
        symbols:
          B: {meaning: peak amplitude of the line mode in V_k, unit: V, of: [t], range: [0.1, 5]}
      - title: Small-signal growth rate p₂
        note: >-
          In the source text the denominator is taken at the dee frequency, and its first term has the fourth
          power for the sixth, which also mixes the dimensions. The line is legible, but the scan
          garbles the four formulas after it, so this may be the scan's slip and not the authors'.
        relation: >-
          p_2 = (beta_6*omega_11^6 - beta_4*omega_11^4 + beta_2*omega_11^2 - beta_0)
          / (6*alpha_7*omega_11^6 - 4*alpha_5*omega_11^4 + 2*alpha_3*omega_11^2)
        source_reads: >-
          p_2 = (beta_6*omega_11^6 - beta_4*omega_11^4 + beta_2*omega_11^2 - beta_0)
          / (6*alpha_7*omega_10^4 - 4*alpha_5*omega_10^4 + 2*alpha_3*omega_10^2)
      - title: Non-linear term q₂
        status: reconstructed
        note: Garbled in the source text. It is (24c) at the frequency and phase of the line mode.
        relation: >-
          q_2(A, B) = ((gamma_6*omega_11^4 - gamma_4*omega_11^2 + gamma_2)/(6*alpha_7*omega_11^4
          - 4*alpha_5*omega_11^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_1B(psi)*sin(psi), (psi, 0, 2*pi)))
          + ((delta_6*omega_11^4 - delta_4*omega_11^2 + delta_2)/(6*alpha_7*omega_11^4 - 4*alpha_5*omega_11^2
          + 2*alpha_3))
          * ((1/pi)*Integral(f_2B(psi)*sin(psi), (psi, 0, 2*pi)))

  - id: 27
    title: Phase of the line mode
    meaning: The counterpart of (25) at the frequency of the anode line.
    parts:
      - title: Drift of θ
        relation: B*Derivative(theta, t) = r_2(A, B)
        symbols:
          theta: {meaning: phase of the line mode, unit: rad, of: [t], range: [-pi, pi]}
      - title: Non-linear term r₂
        status: reconstructed
        note: Garbled in the source text. It is (26c) with cosines for sines.
        relation: >-
          r_2(A, B) = ((gamma_6*omega_11^4 - gamma_4*omega_11^2 + gamma_2)/(6*alpha_7*omega_11^4
          - 4*alpha_5*omega_11^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_1B(psi)*cos(psi), (psi, 0, 2*pi)))
          + ((delta_6*omega_11^4 - delta_4*omega_11^2 + delta_2)/(6*alpha_7*omega_11^4 - 4*alpha_5*omega_11^2
          + 2*alpha_3))
          * ((1/pi)*Integral(f_2B(psi)*cos(psi), (psi, 0, 2*pi)))

  - id: 28
    title: Steady dee mode
    meaning: The amplitude A has stopped changing.
    relation: p_1*A + q_1(A, B) = 0

  - id: 29
    title: Steady line mode
    meaning: The amplitude B has stopped changing.
    relation: p_2*B + q_2(A, B) = 0

  - id: 30
    title: First condition for a stable pair
    meaning: At the steady amplitudes, the trace of the Jacobian of (24) and (26) is negative.
    relation: p_1 + Derivative(q_1(A, B), A) + p_2 + Derivative(q_2(A, B), B) < 0

  - id: 31
    title: Second condition for a stable pair
    meaning: The determinant of the same Jacobian is positive, so each mode limits itself more than it limits the other.
    relation: >-
      (p_1 + Derivative(q_1(A, B), A))*(p_2 + Derivative(q_2(A, B), B))
      - Derivative(q_1(A, B), B)*Derivative(q_2(A, B), A) > 0

  - id: polynomial_valve
    status: reconstructed
    title: A polynomial valve
    meaning: The mutual characteristic has cubic and fifth-order terms; the anode voltage and grid current play no part.
    note: The paper describes this characteristic in words.
    relation: f_1 = g_3*V_k^3 + g_5*V_k^5
    symbols:
      f_1: {meaning: non-linear part of the anode current, unit: A, range: [-1e-3, 1e-3]}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}

  - id: in_phase_A
    status: added
    title: Non-linear current at the dee frequency
    meaning: The first bracket of (24c) for the polynomial valve, when the two frequencies are incommensurate.
    sympy: in_phase_A

  - id: in_phase_B
    status: added
    title: Non-linear current at the line frequency
    meaning: The first bracket of (26c) for the polynomial valve, when the two frequencies are incommensurate.
    sympy: in_phase_B

models:
  - id: amplitude_coefficients
    status: added
    title: Coefficients of the amplitude equations
    meaning: >-
      The growth rates, gains and frequencies of the dee mode and the least damped line mode, ready for
      (two_mode_equilibrium).
    note: >-
      They come from the exact modes of the loaded circuit. Under light loading, with C_a a short circuit, they
      tend to the paper's: each k is the factor before the first integral of (24c) or (26c).
    uses: [24, 26]
    returns: [p_1, p_2, k_1, k_2, omega_10, omega_11]

  - id: two_mode_equilibrium
    status: added
    title: Steady pairs of oscillations
    meaning: >-
      Every root of (28) and (29) with both amplitudes positive, in ascending order of A, when q_1 is k_1 times
      F_A and q_2 is k_2 times F_B. There may be none, or as many as four.
    uses: [28, 29, 30, 31, in_phase_A, in_phase_B]
    returns: [A, B, max_eigenvalue]
    symbols:
      max_eigenvalue:
        meaning: largest real part among the Jacobian's eigenvalues; negative is stable
        unit: 1/s
        latex: \lambda_{\max}

  - id: start_up
    status: added
    title: Start-up of the whole circuit
    meaning: >-
      Kirchhoff's equations with the (polynomial_valve), integrated cycle by cycle with no averaging. It gives the
      cathode voltage against time, and the amplitudes of the dee mode and the least damped line mode within it.
    note: >-
      A polynomial describes a valve only near threshold. Further out it reverses the mutual conductance, and
      may diverge.
    uses: [dee_loop, anode_loop, cathode_loop, 20, polynomial_valve, 23]
    returns: [t, V_k, A, B]
    symbols:
      V_k: {meaning: voltage of the grid above the cathode, unit: V}
      A_0: {meaning: starting amplitude of the dee mode, unit: V, assume: nonnegative, range: [0, 5]}
      B_0: {meaning: starting amplitude of the line mode, unit: V, assume: nonnegative, range: [0, 5]}
      duration: {meaning: time to follow it for, unit: s, assume: positive, range: [1e-6, 3e-4]}

figures:
  - id: phase_portrait
    status: added
    title: Competition between the two modes
    meaning: >-
      Paths of the amplitudes under (24) and (26), for trial circuit D. Above, a cubic valve with g_3 = −5 µA/V³.
      Below, a fifth-order valve with g_3 = 50 µA/V³ and g_5 = −2.5 µA/V⁵, and g_m lowered to 0.15 mA/V, which is
      below threshold. The coefficients are choices. Each path ends at a stable state.
    alt: >-
      With the cubic valve every path ends on one axis or the other, and the one state with both modes is a
      saddle. With the fifth-order valve there is also a stable state with both, but paths from small amplitudes
      return to the origin.
    uses: [24, 26, two_mode_equilibrium, amplitude_coefficients, trial_circuits]

  - id: transients
    status: added
    title: The whole circuit against the averaged equations
    meaning: >-
      Amplitudes from (start_up), as lines, and from (24) and (26), as points, for the two valves of the
      (phase_portrait).
    alt: >-
      With the cubic valve the line mode rises first, and is then extinguished as the dee mode grows. With the
      fifth-order valve both settle at steady amplitudes. The points lie close to the lines.
    uses: [start_up, 24, 26, trial_circuits]

checks:
  - id: lossless_elimination
    kind: limit
    title: Without loss, eliminating the anode voltage from (3) and (4) gives the α, γ and δ of (22)
    note: The non-linear currents are left arbitrary, and C_a tends to a short circuit.
    expression: Derivative(residual(4), U_a)*residual(3) - Derivative(residual(3), U_a)*residual(4)
    variable: C_a
    to: oo
    equals: s*residual(22a)*exp(s*t)
    from: [22b, 22c, 22d, 22e, 22j, 22k, 22l, 22m, 22n, 22o, 5a, 5b, 5c, 5d, 5i, 5k]
    eliminate: [omega_1, omega_2]
    let:
      {V_a: U_a*exp(s*t), V_k: U_k*exp(s*t), "f_a(u, v)": f_1, "f_g(u, v)": f_2, "f_1(u, v)": G_1*exp(s*t),
       "f_2(u, v)": G_2*exp(s*t), a: 0, a_1: 0, beta_6: 0, beta_4: 0, beta_2: 0, beta_0: 0}
    symbols:
      G_1: {meaning: amplitude of f_1, unit: A, range: [0.001, 0.01]}
      G_2: {meaning: amplitude of f_2, unit: A, range: [0.001, 0.01]}

  - id: lossy_elimination
    kind: follows
    title: To first order in the losses, the same elimination gives the β of (22)
    note: Every loss is multiplied by ε, and the slope is taken at ε = 0. C_a is a short circuit.
    relation: >-
      Subs(Derivative(Derivative(lhs(9), U_a)*lhs(8) - Derivative(lhs(8), U_a)*lhs(9), eps), eps, 0)
      = s*Derivative(residual(22a), eps)*exp(s*t)
    from: [22f, 22g, 22h, 22i]
    let:
      {V_a: U_a*exp(s*t), V_k: U_k*exp(s*t), "f_1(u, v)": 0, "f_2(u, v)": 0, K_1: 1, c_3: 0, c_4: 0,
       a: eps*a, a_1: eps*a_1, b_1: eps*b_1, b_2: eps*b_2, b_3: eps*b_3, b_4: eps*b_4,
       h_1: eps*h_1, h_2: eps*h_2, c_1: eps*c_1, c_2: eps*c_2}

  - id: dee_averaging
    kind: derivation
    title: Putting (23) into (22) gives (24) and (25), to first order
    equation: [24, 25]
    from: [22a, 23]
    symbols:
      A: {meaning: peak amplitude of the dee mode in V_k, unit: V, of: [t]}

  - id: line_averaging
    kind: derivation
    title: Putting (23) into (22) gives (26) and (27), to first order
    equation: [26, 27]
    from: [22a, 23]
    symbols:
      B: {meaning: peak amplitude of the line mode in V_k, unit: V, of: [t]}

  - id: anode_remainder
    kind: identity
    title: The f_1 of (20) is what the anode current has beyond (6)
    equation: 20
    let: {f_1: f_a - rhs(6)}
    restates: true

  - id: grid_remainder
    kind: identity
    title: The f_2 of (21) is what the grid current has beyond (7)
    equation: 21
    let: {f_2: f_g - rhs(7)}
    restates: true

  - id: steady_dee
    kind: follows
    title: With A constant, (24) is (28)
    equation: 28
    from: [24a]
    let: {A: A_0}
    symbols:
      A_0: {meaning: steady amplitude of the dee mode, unit: V, assume: positive, range: [0.1, 5]}

  - id: steady_line
    kind: follows
    title: With B constant, (26) is (29)
    equation: 29
    from: [26a]
    let: {B: B_0}
    symbols:
      B_0: {meaning: steady amplitude of the line mode, unit: V, assume: positive, range: [0.1, 5]}

  - id: jacobian_trace
    kind: identity
    title: The left side of (30) is the trace of the Jacobian
    relation: residual(30) = Derivative(lhs(28), A) + Derivative(lhs(29), B)

  - id: jacobian_determinant
    kind: identity
    title: The left side of (31) is the determinant of the Jacobian
    relation: >-
      residual(31) = det(Matrix([[Derivative(lhs(28), A), Derivative(lhs(28), B)],
      [Derivative(lhs(29), A), Derivative(lhs(29), B)]]))

  - id: routh_hurwitz
    kind: identity
    title: Wherever both eigenvalues of the Jacobian decay, (30) and (31) hold
    equation: [30, 31]
    let: {"q_1(u, v)": (J_11 - p_1)*u + J_12*v, "q_2(u, v)": J_21*u + (J_22 - p_2)*v}
    where: [J_11 + J_22 + re(sqrt((J_11 - J_22)^2 + 4*J_12*J_21)) < 0]
    symbols:
      J_11: {meaning: effect of A on its own growth, unit: 1/s, range: [-1e5, 1e5]}
      J_12: {meaning: effect of B on the growth of A, unit: 1/s, range: [-1e5, 1e5]}
      J_21: {meaning: effect of A on the growth of B, unit: 1/s, range: [-1e5, 1e5]}
      J_22: {meaning: effect of B on its own growth, unit: 1/s, range: [-1e5, 1e5]}

  - id: dee_component
    kind: identity
    title: Averaging the polynomial valve over both phases gives F_A
    note: Eight equal steps of each phase average a polynomial of this degree exactly.
    equation: in_phase_A
    let:
      F_A: >-
        Sum(Sum(Subs(rhs(polynomial_valve), V_k, A*sin(pi*m/4) + B*sin(pi*n/4))*sin(pi*m/4), (n, 1, 8)), (m,
        1, 8))/32
    symbols:
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}

  - id: line_component
    kind: identity
    title: Exchanging the two oscillations gives F_B
    equation: in_phase_B
    let: {F_B: "Subs(Subs(Subs(rhs(in_phase_A), A, U_k), B, A), U_k, B)"}

  - id: cubic_is_unstable
    kind: follows
    title: With a cubic valve, every steady pair fails (31)
    relation: lhs(31) < 0
    from: [28, 29]
    let: {g_5: 0, "q_1(A, B)": k_1*rhs(in_phase_A), "q_2(A, B)": k_2*rhs(in_phase_B)}
    where: [g_3 != 0]

  - id: quintic_stable_region
    kind: follows
    title: With a fifth-order valve, steady pairs within a certain ellipse are stable
    note: >-
      S and D are the sum and the difference of the squared amplitudes, in units of −6g_3/5g_5. The ellipse is
      4D² < (2S − 1)(3 − 10S).
    equation: [30, 31]
    from: [28, 29]
    let: {"q_1(A, B)": k_1*rhs(in_phase_A), "q_2(A, B)": k_2*rhs(in_phase_B)}
    where: ["4*(5*g_5*(A^2 - B^2))^2 < (10*g_5*(A^2 + B^2) + 6*g_3)*(-18*g_3 - 50*g_5*(A^2 + B^2))"]
    ranges: {A: [1.5, 3], B: [1.5, 3], g_3: [4e-5, 6e-5], g_5: [-3e-6, -2e-6]}

  - id: quintic_needs_a_push
    kind: follows
    title: Every stable pair of a fifth-order valve has p_1 and p_2 negative, so it cannot start from rest
    relation: Max(p_1, p_2) < 0
    from: [28, 29]
    let: {"q_1(A, B)": k_1*rhs(in_phase_A), "q_2(A, B)": k_2*rhs(in_phase_B)}
    where: [lhs(30) < 0, lhs(31) > 0]
    ranges: {A: [1, 3.5], B: [1, 3.5], g_3: [4e-5, 6e-5], g_5: [-3e-6, -2e-6]}

  - id: negative_p_2_suffices
    kind: follows
    title: Making p_2 negative rules out a stable pair
    relation: p_2 >= 0
    from: [28, 29]
    eliminate: [p_1, p_2]
    let: {"q_1(A, B)": k_1*rhs(in_phase_A), "q_2(A, B)": k_2*rhs(in_phase_B)}
    where: [lhs(30) < 0, lhs(31) > 0]
    ranges: {A: [1, 3.5], B: [1, 3.5], g_3: [4e-5, 6e-5], g_5: [-3e-6, -2e-6]}
    holds: false
    reason: >-
      For the fifth-order valve that the paper invokes, a negative p_2 is just where the stable pairs lie. It does
      stop the line mode from starting at small amplitudes.

  - id: rates_match_averaging
    kind: derivation
    title: The models' growth rates and gains are those of (24) and (26)
    uses: [first_order_growth, amplitude_coefficients, mode_frequencies, 5, 10, 22, 24, 26, trial_circuits]

  - id: pairs_are_steady
    kind: derivation
    title: The model's pairs satisfy (28) and (29), and are stable as (30) and (31) say
    uses: [two_mode_equilibrium, 28, 29, 30, 31, in_phase_A, in_phase_B, trial_circuits]

  - id: cubic_transient
    kind: derivation
    title: In the whole circuit with a cubic valve, either mode wins according to the start
    uses: [start_up, trial_circuits]

  - id: quintic_transient
    kind: derivation
    title: In the whole circuit with a fifth-order valve, both modes settle where averaging says
    uses: [start_up, two_mode_equilibrium, trial_circuits]

examples:
  - title: A single oscillation in a cubic valve
    note: The cube of a sine has three quarters of its amplitude at the fundamental.
    equation: in_phase_A
    given: {A: 2 V, B: 0, g_3: -1e-5, g_5: 0}
    expect: -60.00 uA
    origin: other_method

  - title: Two like modes in a cubic valve
    note: With A equal to B, each equation reads 9 = (3/4)(4)(3A²).
    model: two_mode_equilibrium
    given: {p_1: 9, p_2: 9, k_1: 1, k_2: 1, g_3: -4, g_5: 0}
    field: A
    expect: [1.000]
    origin: other_method
