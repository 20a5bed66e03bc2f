format: 1
id: mallik
title: Characteristics of Oscillation of a Grounded-grid Synchrocyclotron Oscillator
authors:
  - name: D. N. Basu Mallik
  - name: B. R. Nag
publication:
  journal: The Radio and Electronic Engineer
  volume: 30
  number: 4
  month: October
  year: 1965
  paper_number: 1004
  received: 16 November 1964
  note: >-
    The footnotes that gave the authors' affiliations are absent from the source text, as are the first and
    last page numbers. Pages 224, 225, 227 and 228 fall within the paper.
summary: >-
  The triode that drives the dee of a synchrocyclotron reaches it through two short lines, and each line has a
  resonance of its own. The paper reduces the whole to three coupled tuned circuits and asks at which of their
  frequencies it will oscillate. The dee mode needs anode and cathode loops of opposite sense. The anode line
  can oscillate too if it is tuned above the cathode line, and with grid-leak bias both oscillations can
  persist together. A lumped model at 3.6 MHz shows each of these regimes.

sections:
  - id: introduction
    title: Introduction
    text: >-
      The authors had already treated the oscillator of a fixed-frequency cyclotron (reference 1). Here they
      turn to the synchrocyclotron, whose single dee is swept in frequency by a variable capacitor. The
      practical worry is parasitic oscillation, in which the valve drives one of its own coupling lines in
      place of the dee, or as well as it.


      The source text has none of the five figures. The circuit is therefore reconstructed, and is confirmed
      by the equations that it yields. The measured curves of the third and fifth figures cannot be recovered.
  - id: circuit
    title: The equivalent circuit
    text: >-
      Three loops make up Fig. 2. The dee loop is the stem L, the tuning capacitor C_v and the dee C_d, with
      its loss R across it. The anode line L_1 is tuned by the valve's own C_ag, and the cathode line L_2 by
      C_gk in series with a phasing capacitor C_a. The lines meet the dee only through the mutual inductances
      M_1 and M_2, and meet each other only through the valve. A lumped stem stands for a line about 0.3 of a
      wavelength long, so only the fundamental modes are described.


      The paper does not write out Kirchhoff's equations; they are given here from (dee_loop) on. The signs
      of (6) require V_a and V_k to be measured from the anode and the cathode up to the grounded grid, so
      each is the negative of the potential of its electrode.
  - id: equations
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
  - id: modes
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
  - id: nonlinearity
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
  - id: experiment
    title: The model oscillator
    text: >-
      Ten small triodes in parallel and a lumped tank at 3.6 MHz stood in for a real machine, with much the
      same mutual conductance and tank impedance (Table 1). For each M_2 the authors reduced M_1 and noted where
      each mode stopped or started, at the five tunings of (observed_frequencies). With the anode line the
      lower (case A) only the dee mode appeared, and it needed more M_1 as M_2 grew. With the anode line the
      higher (case B) that line oscillated alone at small M_1, the dee alone at large M_1, and both between.
      Bringing the lines closer (case C) made both start more easily.


      The scales of M_1 and M_2 were arbitrary and several components are not stated, so the (trial_circuits)
      are choices, not a fit. Their (mode_regions) show the same trends, with one exception: the dee mode's sole
      possession at large M_1 in case B is no linear boundary, and must come from competition between the modes.
    symbols:
      f: {meaning: resonant frequency of the dee system, unit: Hz, assume: positive, range: [3e6, 1.5e7]}
      Q: {meaning: quality factor of the dee system, unit: 1, assume: positive, range: [200, 1200]}
  - id: conclusion
    title: Conclusion
    text: >-
      The paper advises tuning the anode line below the cathode line, which removes the parasitic. That holds
      while the lines are well apart; close together they mix, and the upper mode can still grow. Where
      efficiency calls for equal tuning, it advises a cubic limiter in place of grid-leak bias.

symbols:
  t: {meaning: time, unit: s, range: [0, 1e-7]}
  L: {meaning: inductance of the dee stem, unit: H, assume: positive, range: [1.2e-5, 1.6e-5]}
  C_d: {meaning: capacitance of the dee, unit: F, assume: positive, range: [1.2e-10, 2e-10]}
  C_v: {meaning: variable tuning capacitance, unit: F, assume: positive, range: [5e-10, 3e-9]}
  R: {meaning: loss resistance across the dee, unit: ohm, assume: positive, range: [4e4, 8e4]}
  L_1: {meaning: inductance of the anode line and loop, unit: H, assume: positive, range: [2.5e-5, 4e-5]}
  L_2: {meaning: inductance of the cathode line and loop, unit: H, assume: positive, range: [1.5e-5, 4e-5]}
  C_ag: {meaning: anode-to-grid capacitance, unit: F, assume: positive, range: [1e-11, 1.5e-11]}
  C_gk: {meaning: grid-to-cathode capacitance, unit: F, assume: positive, range: [1.5e-11, 2.5e-11]}
  C_a: {meaning: phasing capacitance in the cathode line, unit: F, assume: positive, range: [1e-10, 1e-9]}
  M_1: {meaning: signed mutual inductance of anode loop and dee stem, unit: H, range: [1e-6, 8e-6]}
  M_2: {meaning: signed mutual inductance of cathode loop and dee stem, unit: H, range: [-6e-6, -1e-6]}
  g_m: {meaning: mutual conductance averaged over a cycle, unit: S, range: [1e-4, 6e-2]}
  r_a: {meaning: anode resistance averaged over a cycle, unit: ohm, assume: positive, range: [400, 5e4]}
  r_g: {meaning: grid resistance averaged over a cycle, unit: ohm, assume: positive, range: [2e3, 5e4]}

  i: {meaning: current round the dee loop, unit: A, of: [t], range: [-1, 1]}
  i_1: {meaning: current in the anode line, unit: A, of: [t], range: [-1, 1]}
  i_2: {meaning: current in the cathode line, unit: A, of: [t], range: [-1, 1]}
  V_d: {meaning: voltage across the dee, unit: V, of: [t], range: [-100, 100]}
  V_v: {meaning: voltage across the tuning capacitor, unit: V, of: [t], range: [-100, 100]}
  V_c: {meaning: voltage across the phasing capacitor, unit: V, of: [t], range: [-100, 100]}
  V_a: {meaning: voltage of the grid above the anode, unit: V, of: [t], range: [-100, 100]}
  V_k: {meaning: voltage of the grid above the cathode, unit: V, of: [t], range: [-10, 10]}
  I_a: {meaning: anode current, unit: A, of: [t], range: [-1, 1]}
  I_g: {meaning: grid current, unit: A, of: [t], range: [-1, 1]}
  f_a: {meaning: anode characteristic, unit: A, of: [V_a, V_k]}
  f_g: {meaning: grid characteristic, unit: A, of: [V_a, V_k]}
  f_1: {meaning: non-linear part of the anode current, unit: A, of: [V_a, V_k]}
  f_2: {meaning: non-linear part of the grid current, unit: A, of: [V_a, V_k]}

  omega: {meaning: angular frequency, unit: rad/s, assume: positive, range: [1e7, 1e8]}
  omega_0: {meaning: resonance of the dee loop alone, unit: rad/s, assume: positive, range: [1.7e7, 3e7]}
  omega_1: {meaning: resonance of the anode line alone, unit: rad/s, assume: positive, range: [4e7, 6.4e7]}
  omega_2: {meaning: resonance of L_2 with C_gk, unit: rad/s, assume: positive, range: [3.1e7, 6.7e7]}
  omega_3_sq:
    meaning: square of ω₃, with the sign of M_1
    unit: rad^2/s^2
    range: [8e15, 1e17]
    latex: \omega_{3}^{2}
  omega_4_sq:
    meaning: square of ω₄, with the sign of M_2
    unit: rad^2/s^2
    range: [-7e16, -6e15]
    latex: \omega_{4}^{2}
  a: {meaning: decay rate of the dee's charge through R, unit: 1/s, assume: nonnegative, range: [6e4, 2.1e5]}
  a_1: {meaning: decay rate of C_d and C_v together through R, unit: 1/s, assume: nonnegative, range: [3.9e3, 4.1e4]}
  T: {meaning: ratio of the stem inductance to M_1, unit: 1, range: [1.5, 16]}
  K: {meaning: ratio of M_2 to M_1, unit: 1, range: [-6, -0.1]}
  K_1: {meaning: factor by which C_a raises the square of the cathode resonance, unit: 1, assume: positive, range: [1, 1.25]}
  b_1: {meaning: L_1 times the forward conductance, unit: s, range: [3e-9, 3e-6]}
  b_2: {meaning: L_1 times the anode conductance, unit: s, range: [5e-10, 1e-7]}
  b_3: {meaning: L_2 times the cathode conductance, unit: s, range: [2e-9, 3e-6]}
  b_4: {meaning: L_2 times the anode conductance, unit: s, range: [3e-10, 1e-7]}
  h_1: {meaning: M_1 times the forward conductance, unit: s, range: [1e-10, 6e-7]}
  h_2: {meaning: M_1 times the anode conductance, unit: s, range: [2e-11, 2e-8]}
  c_1: {meaning: M_2 times the cathode conductance, unit: s, range: [-4e-7, -1e-10]}
  c_2: {meaning: M_2 times the anode conductance, unit: s, range: [-1.5e-8, -2e-11]}
  c_3: {meaning: cathode conductance over C_a, unit: 1/s, range: [1e5, 7e8]}
  c_4: {meaning: anode conductance over C_a, unit: 1/s, range: [2e4, 2.5e7]}

  omega_10: {meaning: frequency of the dee mode, unit: rad/s, assume: positive, range: [1.5e7, 3e7]}
  omega_11: {meaning: frequency of the anode-line mode, unit: rad/s, assume: positive, range: [4e7, 7e7]}
  omega_12: {meaning: frequency of the cathode-line mode, unit: rad/s, assume: positive, range: [3e7, 7e7]}
  Delta_omega_3:
    meaning: anode coupling, M_1 times C_ag
    unit: s^2/rad^2
    range: [1e-17, 1.3e-16]
    latex: \Delta\omega_{3}
  Delta_omega_4:
    meaning: cathode coupling, M_2 times C_gk
    unit: s^2/rad^2
    range: [-1.7e-16, -1.4e-17]
    latex: \Delta\omega_{4}
  growth_rate: {meaning: rate of growth of a mode's amplitude, unit: 1/s, range: [-1e6, 1e6], latex: \sigma}
  P: {meaning: power that the valve feeds into the circuit, unit: W, range: [-1, 1]}

  A: {meaning: peak amplitude of the dee mode in V_k, unit: V, assume: nonnegative, range: [0.1, 5]}
  B: {meaning: peak amplitude of the line mode in V_k, unit: V, assume: nonnegative, range: [0.1, 5]}
  phi: {meaning: phase of the dee mode, unit: rad, range: [-pi, pi]}
  theta: {meaning: phase of the line mode, unit: rad, range: [-pi, pi]}
  psi: {meaning: whole phase angle of the oscillation averaged over, unit: rad, range: [0, 2*pi]}
  p_1: {meaning: small-signal growth rate of the dee mode, unit: 1/s, range: [-1e6, 1e6]}
  p_2: {meaning: small-signal growth rate of the line mode, unit: 1/s, range: [-1e7, 1e7]}
  q_1: {meaning: non-linear part of the growth of A, unit: V/s, of: [A, B]}
  q_2: {meaning: non-linear part of the growth of B, unit: V/s, of: [A, B]}
  r_1: {meaning: A times the frequency shift of the dee mode, unit: V*rad/s, of: [A, B]}
  r_2: {meaning: B times the frequency shift of the line mode, unit: V*rad/s, of: [A, B]}
  f_1A:
    meaning: f_1 at a given phase of the dee mode, averaged over the phase of the line mode
    unit: A
    of: [psi]
    latex: \langle f_{1} \rangle_{\theta}
  f_2A:
    meaning: f_2 at a given phase of the dee mode, averaged over the phase of the line mode
    unit: A
    of: [psi]
    latex: \langle f_{2} \rangle_{\theta}
  f_1B:
    meaning: f_1 at a given phase of the line mode, averaged over the phase of the dee mode
    unit: A
    of: [psi]
    latex: \langle f_{1} \rangle_{\phi}
  f_2B:
    meaning: f_2 at a given phase of the line mode, averaged over the phase of the dee mode
    unit: A
    of: [psi]
    latex: \langle f_{2} \rangle_{\phi}
  g_3: {meaning: cubic coefficient of the anode current, unit: A/V^3, range: [-1e-4, 1e-4]}
  g_5: {meaning: fifth-order coefficient of the anode current, unit: A/V^5, range: [-1e-5, 0]}
  k_1: {meaning: growth of A for each ampere of in-phase anode current, unit: 1/F, range: [2e7, 3e8]}
  k_2: {meaning: growth of B for each ampere of in-phase anode current, unit: 1/F, range: [2e8, 2e9]}
  F_A: {meaning: amplitude of f_1 in phase with the dee mode, unit: A, range: [-1e-3, 1e-3]}
  F_B: {meaning: amplitude of f_1 in phase with the line mode, unit: A, range: [-1e-3, 1e-3]}

  s: {meaning: rate of a trial exponential, unit: 1/s, range: [1e6, 1e8]}
  U_a: {meaning: amplitude of a trial V_a, unit: V, range: [10, 100]}
  U_k: {meaning: amplitude of a trial V_k, unit: V, range: [1, 10]}
  eps: {meaning: factor that marks the small terms of an expansion, unit: 1, range: [0.1, 1]}

equations:
  - id: dee_loop
    section: circuit
    status: reconstructed
    title: The dee loop
    meaning: The voltages round the stem and its two capacitors sum to zero.
    relation: L*Derivative(i, t) + M_1*Derivative(i_1, t) + M_2*Derivative(i_2, t) + V_d + V_v = 0
  - id: dee_node
    section: circuit
    status: reconstructed
    title: The dee and its loss
    meaning: The loop current divides between the dee and the resistance across it.
    relation: i = C_d*Derivative(V_d, t) + V_d/R
  - id: tuning_capacitor
    section: circuit
    status: reconstructed
    title: The tuning capacitor
    meaning: The whole loop current charges the variable capacitor.
    relation: i = C_v*Derivative(V_v, t)
  - id: anode_loop
    section: circuit
    status: reconstructed
    title: The anode line
    meaning: The line runs from the grounded grid to the anode, and is coupled to the stem.
    relation: V_a = L_1*Derivative(i_1, t) + M_1*Derivative(i, t)
  - id: anode_node
    section: circuit
    status: reconstructed
    title: Currents at the anode
    meaning: The anode current is supplied by the line and by the anode-to-grid capacitance.
    relation: I_a = i_1 + C_ag*Derivative(V_a, t)
  - id: cathode_loop
    section: circuit
    status: reconstructed
    title: The cathode line
    meaning: The line runs from the cathode through the phasing capacitor to the grid, and is coupled to the stem.
    relation: L_2*Derivative(i_2, t) + M_2*Derivative(i, t) + V_c + V_k = 0
  - id: cathode_node
    section: circuit
    status: reconstructed
    title: Currents at the cathode
    meaning: The line carries away both valve currents and that of the grid-to-cathode capacitance.
    relation: i_2 = I_a + I_g + C_gk*Derivative(V_k, t)
  - id: phasing_capacitor
    section: circuit
    status: reconstructed
    title: The phasing capacitor
    meaning: The current of the cathode line charges the capacitor in series with it.
    relation: i_2 = C_a*Derivative(V_c, t)

  - id: 1
    section: equations
    title: Anode current
    meaning: The anode current is some function of the two electrode voltages.
    relation: I_a = f_a(V_a, V_k)
  - id: 2
    section: equations
    title: Grid current
    meaning: The grid current is another function of the same voltages.
    relation: I_g = f_g(V_a, V_k)
  - id: 3
    section: equations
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
    section: equations
    status: repaired
    title: Second equation of the oscillator
    meaning: The two lines see the same dee current, which ties the cathode voltage to the anode voltage.
    note: The left side is garbled in the source text. The circuit gives it, and the legible right side and (9) confirm it.
    relation: >-
      K*((1/omega_1^2)*Derivative(V_a, t, 3) + Derivative(V_a, t))
      + (1/omega_2^2)*Derivative(V_k, t, 3) + K_1*Derivative(V_k, t)
      = K*L_1*Derivative(f_a(V_a, V_k), t, 2)
      - (L_2*Derivative(f_a(V_a, V_k) + f_g(V_a, V_k), t, 2) + (1/C_a)*(f_a(V_a, V_k) + f_g(V_a, V_k)))
  - id: 5
    section: equations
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
    section: equations
    title: Linear anode characteristic
    meaning: The usual triode law, with the grid as the reference for both voltages.
    relation: f_a = (g_m + 1/r_a)*V_k - V_a/r_a
    symbols:
      f_a: {meaning: anode current, unit: A, range: [-1, 1], latex: 'f_{a}(V_{a}, V_{k})'}
      V_a: {meaning: voltage of the grid above the anode, unit: V, range: [-100, 100]}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}
  - id: 7
    section: equations
    status: reconstructed
    title: Linear grid characteristic
    meaning: The grid loads the cathode as a resistance.
    note: Absent from the source text. It is the linear part of (21), and (8) and (9) require it.
    relation: f_g = V_k/r_g
    symbols:
      f_g: {meaning: grid current, unit: A, range: [-1, 1], latex: 'f_{g}(V_{a}, V_{k})'}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}
  - id: 8
    section: equations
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
    section: equations
    title: Second linear equation
    meaning: Equation (4) with the linear valve.
    note: The source text lacks the opening bracket of the first operator.
    relation: >-
      (K/omega_1^2)*Derivative(V_a, t, 3) + (K*b_2 - b_4)*Derivative(V_a, t, 2) + K*Derivative(V_a, t) - c_4*V_a
      + (1/omega_2^2)*Derivative(V_k, t, 3) + (b_3 - K*b_1)*Derivative(V_k, t, 2) + K_1*Derivative(V_k, t) + c_3*V_k
      = 0
  - id: 10
    section: equations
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
    section: equations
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
    section: equations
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

  - id: 13
    section: modes
    status: reconstructed
    title: Frequencies without coupling
    meaning: With the couplings neglected, each loop rings at its own resonance.
    note: Absent from the source text, which names its three roots. Any constant factor it had is unknown.
    relation: (omega^2 - omega_0^2)*(omega^2 - omega_1^2)*(omega^2 - K_1*omega_2^2) = 0
    subject: omega
  - id: 14
    section: modes
    title: Frequency of the dee mode
    meaning: To first order, each line tuned above the dee pushes its frequency down.
    note: The paper also names the second term Δω₁₀.
    relation: >-
      omega_10^2 = omega_0^2 + (omega_0^4/T)*(omega_1^2*Delta_omega_3/(omega_0^2 - omega_1^2)
      + K*omega_2^2*Delta_omega_4/(omega_0^2 - K_1*omega_2^2))
    subject: omega_10
  - id: 15
    section: modes
    status: reconstructed
    title: Frequency of the anode-line mode
    meaning: To first order, the dee pushes the anode line's frequency up.
    note: Absent from the source text. It is derived as (14) and (16) are, and arranged like (16).
    relation: omega_11^2 = omega_1^2 + (omega_1^4/T)*(omega_1^2*Delta_omega_3/(omega_1^2 - omega_0^2))
    subject: omega_11
  - id: 16
    section: modes
    title: Frequency of the cathode-line mode
    meaning: To first order, the dee pushes the cathode line's frequency up.
    note: The paper also names the second term Δω₁₂.
    relation: >-
      omega_12^2 = K_1*omega_2^2
      + (K_1^2*omega_2^4/T)*(K*omega_2^2*Delta_omega_4/(K_1*omega_2^2 - omega_0^2))
    subject: omega_12
  - id: small_couplings
    section: modes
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
    section: modes
    title: Threshold of the dee mode
    meaning: The loss in the dee, on the left, balances the feedback less the loading by anode and cathode.
    note: It is the leading term of (12) at the root (14), and needs both weak coupling and light loading.
    relation: >-
      (a_1 - a)*alpha_1*alpha_2 = omega_0^2*(M_1*M_2/L)*(g_m + 2/r_a)
      + (M_1^2/(L*r_a))*(alpha_2/alpha_1)*omega_0^2
      + omega_0^2*(M_2^2/L)*(alpha_1/alpha_2)*(g_m + 1/r_a + 1/r_g)
    subject: g_m
  - id: 18
    section: modes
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
    section: modes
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
    section: modes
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
    section: modes
    status: reconstructed
    title: Power from the valve
    meaning: The three terms on the right of (17) are these three, with the voltages of the dee mode put in.
    note: Not in the paper. It is the rate at which the linear valve adds to the stored energy.
    relation: P = (g_m + 2/r_a)*V_a*V_k - V_a^2/r_a - (g_m + 1/r_a + 1/r_g)*V_k^2
    symbols:
      V_a: {meaning: voltage of the grid above the anode, unit: V, range: [-100, 100]}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}

  - id: 20
    section: nonlinearity
    title: Non-linear anode characteristic
    meaning: The linear law (6) and a small remainder.
    relation: f_a = (g_m + 1/r_a)*V_k - V_a/r_a + f_1
    symbols:
      f_a: {meaning: anode current, unit: A, range: [-1, 1], latex: 'f_{a}(V_{a}, V_{k})'}
      f_1: {meaning: non-linear part of the anode current, unit: A, range: [-1e-3, 1e-3], latex: 'f_{1}(V_{a}, V_{k})'}
      V_a: {meaning: voltage of the grid above the anode, unit: V, range: [-100, 100]}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}
  - id: 21
    section: nonlinearity
    title: Non-linear grid characteristic
    meaning: The linear law (7) and a small remainder.
    relation: f_g = V_k/r_g + f_2
    symbols:
      f_g: {meaning: grid current, unit: A, range: [-1, 1], latex: 'f_{g}(V_{a}, V_{k})'}
      f_2: {meaning: non-linear part of the grid current, unit: A, range: [-1e-3, 1e-3], latex: 'f_{2}(V_{a}, V_{k})'}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}
  - id: 22
    section: nonlinearity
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
    section: nonlinearity
    title: The generating solution
    meaning: Two free oscillations, whose amplitudes and phases are then allowed to drift slowly.
    relation: V_k = A*sin(omega_10*t + phi) + B*sin(omega_11*t + theta)
    symbols:
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}
  - id: 24
    section: nonlinearity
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
        status: repaired
        note: >-
          The second term is garbled in the source text, and each integral is written over t from 0 to 2π. It
          must be over a cycle of this mode's phase, with the other mode's phase averaged out.
        relation: >-
          q_1(A, B) = ((gamma_6*omega_10^4 - gamma_4*omega_10^2 + gamma_2)/(6*alpha_7*omega_10^4 - 4*alpha_5*omega_10^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_1A(psi)*sin(psi), (psi, 0, 2*pi)))
          + ((delta_6*omega_10^4 - delta_4*omega_10^2 + delta_2)/(6*alpha_7*omega_10^4 - 4*alpha_5*omega_10^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_2A(psi)*sin(psi), (psi, 0, 2*pi)))
  - id: 25
    section: nonlinearity
    title: Phase of the dee mode
    meaning: The part of the non-linear currents in quadrature pulls the frequency.
    parts:
      - title: Drift of φ
        relation: A*Derivative(phi, t) = r_1(A, B)
        symbols:
          phi: {meaning: phase of the dee mode, unit: rad, of: [t], range: [-pi, pi]}
      - title: Non-linear term r₁
        status: repaired
        note: Garbled in the source text. It is (24c) with cosines for sines.
        relation: >-
          r_1(A, B) = ((gamma_6*omega_10^4 - gamma_4*omega_10^2 + gamma_2)/(6*alpha_7*omega_10^4 - 4*alpha_5*omega_10^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_1A(psi)*cos(psi), (psi, 0, 2*pi)))
          + ((delta_6*omega_10^4 - delta_4*omega_10^2 + delta_2)/(6*alpha_7*omega_10^4 - 4*alpha_5*omega_10^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_2A(psi)*cos(psi), (psi, 0, 2*pi)))
  - id: 26
    section: nonlinearity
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
          power for the sixth, which also mixes the dimensions.
        relation: >-
          p_2 = (beta_6*omega_11^6 - beta_4*omega_11^4 + beta_2*omega_11^2 - beta_0)
          / (6*alpha_7*omega_11^6 - 4*alpha_5*omega_11^4 + 2*alpha_3*omega_11^2)
        source_reads: >-
          p_2 = (beta_6*omega_11^6 - beta_4*omega_11^4 + beta_2*omega_11^2 - beta_0)
          / (6*alpha_7*omega_10^4 - 4*alpha_5*omega_10^4 + 2*alpha_3*omega_10^2)
      - title: Non-linear term q₂
        status: repaired
        note: Garbled in the source text. It is (24c) at the frequency and phase of the line mode.
        relation: >-
          q_2(A, B) = ((gamma_6*omega_11^4 - gamma_4*omega_11^2 + gamma_2)/(6*alpha_7*omega_11^4 - 4*alpha_5*omega_11^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_1B(psi)*sin(psi), (psi, 0, 2*pi)))
          + ((delta_6*omega_11^4 - delta_4*omega_11^2 + delta_2)/(6*alpha_7*omega_11^4 - 4*alpha_5*omega_11^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_2B(psi)*sin(psi), (psi, 0, 2*pi)))
  - id: 27
    section: nonlinearity
    title: Phase of the line mode
    meaning: The counterpart of (25) at the frequency of the anode line.
    parts:
      - title: Drift of θ
        relation: B*Derivative(theta, t) = r_2(A, B)
        symbols:
          theta: {meaning: phase of the line mode, unit: rad, of: [t], range: [-pi, pi]}
      - title: Non-linear term r₂
        status: repaired
        note: Garbled in the source text. It is (26c) with cosines for sines.
        relation: >-
          r_2(A, B) = ((gamma_6*omega_11^4 - gamma_4*omega_11^2 + gamma_2)/(6*alpha_7*omega_11^4 - 4*alpha_5*omega_11^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_1B(psi)*cos(psi), (psi, 0, 2*pi)))
          + ((delta_6*omega_11^4 - delta_4*omega_11^2 + delta_2)/(6*alpha_7*omega_11^4 - 4*alpha_5*omega_11^2 + 2*alpha_3))
          * ((1/pi)*Integral(f_2B(psi)*cos(psi), (psi, 0, 2*pi)))
  - id: 28
    section: nonlinearity
    title: Steady dee mode
    meaning: The amplitude A has stopped changing.
    relation: p_1*A + q_1(A, B) = 0
  - id: 29
    section: nonlinearity
    title: Steady line mode
    meaning: The amplitude B has stopped changing.
    relation: p_2*B + q_2(A, B) = 0
  - id: 30
    section: nonlinearity
    title: First condition for a stable pair
    meaning: At the steady amplitudes, the trace of the Jacobian of (24) and (26) is negative.
    relation: p_1 + Derivative(q_1(A, B), A) + p_2 + Derivative(q_2(A, B), B) < 0
  - id: 31
    section: nonlinearity
    title: Second condition for a stable pair
    meaning: The determinant of the same Jacobian is positive, so each mode limits itself more than it limits the other.
    relation: >-
      (p_1 + Derivative(q_1(A, B), A))*(p_2 + Derivative(q_2(A, B), B))
      - Derivative(q_1(A, B), B)*Derivative(q_2(A, B), A) > 0
  - id: polynomial_valve
    section: nonlinearity
    status: reconstructed
    title: A polynomial valve
    meaning: The mutual characteristic has cubic and fifth-order terms; the anode voltage and grid current play no part.
    note: The paper describes this characteristic in words.
    relation: f_1 = g_3*V_k^3 + g_5*V_k^5
    symbols:
      f_1: {meaning: non-linear part of the anode current, unit: A, range: [-1e-3, 1e-3]}
      V_k: {meaning: voltage of the grid above the cathode, unit: V, range: [-10, 10]}
  - id: in_phase_A
    section: nonlinearity
    status: reconstructed
    title: Non-linear current at the dee frequency
    meaning: The first bracket of (24c) for the polynomial valve, when the two frequencies are incommensurate.
    relation: F_A = A*((3/4)*g_3*(A^2 + 2*B^2) + (5/8)*g_5*(A^4 + 6*A^2*B^2 + 3*B^4))
  - id: in_phase_B
    section: nonlinearity
    status: reconstructed
    title: Non-linear current at the line frequency
    meaning: The first bracket of (26c) for the polynomial valve, when the two frequencies are incommensurate.
    relation: F_B = B*((3/4)*g_3*(B^2 + 2*A^2) + (5/8)*g_5*(B^4 + 6*A^2*B^2 + 3*A^4))

tables:
  - id: table1
    section: experiment
    title: An actual oscillator and the model
    meaning: >-
      The actual oscillator is that of reference 4. Valve figures are for one triode, and the model has ten in
      parallel. A quantity printed as a span has two columns, in the printed order; a single value fills both.
    note: >-
      The paper calls the valves about the same. That is so of the total mutual conductance; the amplification
      factors differ by half, and the capacitances to the grid by four or five times.
    file: table1.csv
    columns:
      oscillator: {meaning: which oscillator, type: text}
      valve: {meaning: type of valve, type: text}
      triodes: {meaning: triodes in parallel, unit: 1}
      g_m_from: {meaning: "mutual conductance, from", unit: mA/V}
      g_m_to: {meaning: "mutual conductance, to", unit: mA/V}
      mu: {meaning: amplification factor, unit: 1}
      C_ak: {meaning: anode-to-cathode capacitance, unit: pF}
      C_ag: {meaning: anode-to-grid capacitance, unit: pF}
      C_gk: {meaning: grid-to-cathode capacitance, unit: pF}
      frequency_from: {meaning: "resonant frequency, from", unit: MHz}
      frequency_to: {meaning: "resonant frequency, to", unit: MHz}
      L_from: {meaning: "inductance of the dee stem, from", unit: uH}
      L_to: {meaning: "inductance of the dee stem, to", unit: uH}
      Q_from: {meaning: "Q of the dee system, from", unit: 1}
      Q_to: {meaning: "Q of the dee system, to", unit: 1}
      impedance_from: {meaning: "impedance of the dee system, from", unit: kohm}
      impedance_to: {meaning: "impedance of the dee system, to", unit: kohm}
  - id: observed_frequencies
    section: experiment
    status: repaired
    title: Frequencies observed in the model
    meaning: The spans of the three mode frequencies in each panel of the paper's fifth figure, from its caption.
    note: >-
      Two things cannot be settled without the figure. Panel (e) has the anode line below the cathode line, like
      (a), yet is said to behave like case B. And the dee mode lies above the 3.6 MHz of Table 1, although
      coupling to lines tuned higher can only lower it.
    file: observed_frequencies.csv
    columns:
      panel: {meaning: panel of the figure, type: text}
      case: {meaning: the case under which the text discusses it, type: text}
      anode_from: {meaning: "anode-line mode, from", unit: MHz}
      anode_to: {meaning: "anode-line mode, to", unit: MHz}
      cathode_from: {meaning: "cathode-line mode, from", unit: MHz}
      cathode_to: {meaning: "cathode-line mode, to", unit: MHz}
      dee_from: {meaning: "dee mode, from", unit: MHz}
      dee_to: {meaning: "dee mode, to", unit: MHz}
    flags:
      exponent_restored: the power of ten is illegible in the source text, and is taken as 6, as in the other panels
  - id: trial_circuits
    section: experiment
    status: reconstructed
    title: Circuits used for the figures and checks
    meaning: >-
      A, B and C are tuned like the paper's three cases. D is C with a tenth of the cathode impedance and a valve
      just above threshold for two modes, so that averaging applies.
    note: >-
      Not in the paper. L, R, C_ag and, in the first three, C_gk and the amplification factor are those of
      Table 1. The rest are choices. The mutual conductance stands for an average under grid-leak bias, far
      below the static 60 mA/V.
    file: trial_circuits.csv
    columns:
      circuit: {meaning: name of the circuit, type: text}
      L: {meaning: inductance of the dee stem, unit: H}
      C_d: {meaning: capacitance of the dee, unit: F}
      C_v: {meaning: tuning capacitance, unit: F}
      R: {meaning: loss resistance, unit: ohm}
      L_1: {meaning: inductance of the anode line, unit: H}
      C_ag: {meaning: anode-to-grid capacitance, unit: F}
      L_2: {meaning: inductance of the cathode line, unit: H}
      C_gk: {meaning: grid-to-cathode capacitance, unit: F}
      C_a: {meaning: phasing capacitance, unit: F}
      M_1: {meaning: anode coupling, unit: H}
      M_2: {meaning: cathode coupling, unit: H}
      g_m: {meaning: mutual conductance, unit: S}
      r_a: {meaning: anode resistance, unit: ohm}
      r_g: {meaning: grid resistance, unit: ohm}

models:
  - id: mode_frequencies
    section: equations
    title: Frequencies of the lossless circuit
    meaning: The three roots of (11) in ascending order, exact at any coupling.
    note: >-
      Ascending order is not the paper's: the two line modes change places with the tuning. Arrays broadcast, and
      the three modes lie along a last axis.
    uses: [5, 11]
    returns: omega
  - id: active_modes
    section: equations
    title: Exact modes with the valve
    meaning: The frequency and growth rate of each oscillatory root of (8) and (9), in ascending order of frequency.
    note: >-
      Real roots are left out, so an overdamped mode shortens the lists. The loaded cathode line can fall below
      the dee, so the first need not be the dee mode.
    uses: [8, 9]
    returns: [omega, growth_rate]
  - id: first_order_growth
    section: equations
    title: Growth rates to first order in the losses
    meaning: The growth rate of each lossless mode, in ascending order of frequency and exact in the coupling.
    note: >-
      These are the p_1 and p_2 of (24) and (26), with a finite C_a allowed. They can be several times the exact
      rates when the valve loads the cathode heavily. Arrays broadcast, and the three modes lie along a last axis.
    uses: [12, valve_power, 24b, 26b]
    returns: growth_rate
  - id: threshold_coupling
    section: modes
    title: Anode coupling that starts the dee mode
    meaning: >-
      The smallest M_1, opposite in sign to M_2, at which the exact root nearest the dee resonance has no growth;
      and its frequency there.
    note: A much larger M_1 can stop the mode again, a line mode may start first, and there may be no threshold at all.
    uses: [8, 9, 17]
    returns: [M_1, omega]
  - id: line_threshold_coupling
    section: modes
    title: Anode coupling that starts a line mode
    meaning: >-
      The smallest M_1, opposite in sign to M_2, at which an exact root other than the dee's begins to grow; and
      its frequency there.
    uses: [8, 9, 18, 19]
    returns: [M_1, omega]
  - id: amplitude_coefficients
    section: nonlinearity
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
    section: nonlinearity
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
    section: nonlinearity
    title: Start-up of the whole circuit
    meaning: >-
      Kirchhoff's equations with the (polynomial_valve), integrated cycle by cycle with no averaging. It gives the
      cathode voltage against time, and the amplitudes of the dee mode and the least damped line mode within it.
    note: A polynomial describes a valve only near threshold. Further out it reverses the mutual conductance, and may diverge.
    uses: [dee_loop, anode_loop, cathode_loop, 20, polynomial_valve, 23]
    returns: [t, V_k, A, B]
    symbols:
      V_k: {meaning: voltage of the grid above the cathode, unit: V}
      A_0: {meaning: starting amplitude of the dee mode, unit: V, assume: nonnegative, range: [0, 5]}
      B_0: {meaning: starting amplitude of the line mode, unit: V, assume: nonnegative, range: [0, 5]}
      duration: {meaning: time to follow it for, unit: s, assume: positive, range: [1e-6, 3e-4]}

figures:
  - id: fig2
    section: circuit
    title: The equivalent circuit
    meaning: >-
      Redrawn from the paper's description and equations. Arrows give the sense of each current, dots the sense
      of positive mutual inductance, and each voltage is that of its + end.
    alt: >-
      A triode with its grid grounded. The anode returns to the grid through C_ag in parallel with L_1, and the
      cathode through C_gk in parallel with L_2 and C_a in series. Both coils are coupled to the coil L, which
      forms a loop with C_v and with C_d shunted by R.
    uses: [dee_loop, anode_loop, cathode_loop]
  - id: frequency_errors
    section: modes
    title: Error of the first-order frequencies
    meaning: >-
      Equations (14) to (16) against the exact roots of (11), for equal and opposite coupling factors. Solid lines
      are for trial circuit B, and dashed lines for the same with the cathode line tuned to the anode line.
    alt: >-
      On logarithmic axes the three errors rise as the fourth power of the coupling factor, to between 2 and 7 per
      cent at 0.4. With the lines in tune, the two line errors rise as its square and are far larger at weak coupling.
    uses: [14, 15, 16, mode_frequencies, trial_circuits]
  - id: phase_portrait
    section: nonlinearity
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
    section: nonlinearity
    title: The whole circuit against the averaged equations
    meaning: >-
      Amplitudes from (start_up), as lines, and from (24) and (26), as points, for the two valves of the
      (phase_portrait).
    alt: >-
      With the cubic valve the line mode rises first, and is then extinguished as the dee mode grows. With the
      fifth-order valve both settle at steady amplitudes. The points lie close to the lines.
    uses: [start_up, 24, 26, trial_circuits]
  - id: mode_regions
    section: experiment
    title: Where each mode can start
    meaning: >-
      The regions of the M₁–M₂ plane in which each exact root of (8) and (9) grows, for trial circuits A, B and C.
      Both grow where the shadings overlap. Dashed lines are the thresholds (17) and (18). This is computed, and
      is not the paper's measured figure.
    alt: >-
      In all three the dee mode needs more M_1 as M_2 grows, beyond a minimum. In A no line mode appears. In B and
      C the anode line oscillates above a boundary that falls with M_2 and crosses the dee's, leaving regions of
      each mode alone and of both.
    uses: [threshold_coupling, line_threshold_coupling, 17, 18, trial_circuits]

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
    section: equations
    relation: >-
      Derivative(lhs(8), U_a)*Derivative(lhs(9), U_k) - Derivative(lhs(8), U_k)*Derivative(lhs(9), U_a)
      = -omega^2*residual(11)*exp(2*j*omega*t)
    let:
      {V_a: U_a*exp(j*omega*t), V_k: U_k*exp(j*omega*t),
       a: 0, a_1: 0, b_1: 0, b_2: 0, b_3: 0, b_4: 0, h_1: 0, h_2: 0, c_1: 0, c_2: 0, c_3: 0, c_4: 0}
  - id: lossy_determinant
    kind: identity
    title: The part of that determinant which is linear in the losses is (12)
    note: Every loss is multiplied by ε, and the slope is taken at ε = 0.
    section: equations
    relation: >-
      Subs(Derivative(Derivative(lhs(8), U_a)*Derivative(lhs(9), U_k)
      - Derivative(lhs(8), U_k)*Derivative(lhs(9), U_a), eps), eps, 0)
      = j*omega*Derivative(residual(12), eps)*exp(2*j*omega*t)
    let:
      {V_a: U_a*exp(j*omega*t), V_k: U_k*exp(j*omega*t),
       a: eps*a, a_1: eps*a_1, b_1: eps*b_1, b_2: eps*b_2, b_3: eps*b_3, b_4: eps*b_4,
       h_1: eps*h_1, h_2: eps*h_2, c_1: eps*c_1, c_2: eps*c_2, c_3: eps*c_3, c_4: eps*c_4}
  - id: seventh_order
    kind: identity
    title: The combined equation is of order seven
    note: The determinant is of degree eight, so it is of order seven only if it has the factor d/dt.
    section: equations
    relation: Derivative(lhs(8), U_a)*Derivative(lhs(9), U_k) = Derivative(lhs(8), U_k)*Derivative(lhs(9), U_a)
    let: {V_a: U_a, V_k: U_k}
    holds: false
    reason: >-
      With a finite C_a the order is eight. The further root is real: it is C_a discharging through the valve.
      The count of three frequencies is not affected.
  - id: frequencies_solve_cubic
    kind: derivation
    title: The model's lossless frequencies are the roots of (11)
    section: equations
    uses: [mode_frequencies, 5, 11, trial_circuits]
  - id: modes_solve_determinant
    kind: derivation
    title: The model's exact modes are the roots of the determinant of (8) and (9)
    section: equations
    uses: [active_modes, 5, 8, 9, 10, trial_circuits]

  - id: uncoupled_factors
    kind: limit
    title: As the coupling terms vanish, (11) takes the factors of (13)
    section: modes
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
      omega_10: sqrt(omega_0^2 + Subs(2*omega*omega_1^2*omega_2^2*lhs(11)/(T*Derivative(lhs(13), omega)), omega, omega_0))
  - id: anode_shift
    kind: follows
    title: The same step from the anode resonance gives (15)
    equation: 15
    from: [Delta_omega_3]
    let:
      omega_11: sqrt(omega_1^2 + Subs(2*omega*omega_1^2*omega_2^2*lhs(11)/(T*Derivative(lhs(13), omega)), omega, omega_1))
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
    section: modes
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
    section: modes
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
    section: modes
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
    section: modes
    uses: [14, 5, small_couplings, mode_frequencies, trial_circuits]
  - id: anode_frequency_error
    kind: derivation
    title: The error of (15) against the exact root
    section: modes
    uses: [15, 5, small_couplings, mode_frequencies, trial_circuits]
  - id: cathode_frequency_error
    kind: derivation
    title: The error of (16) against the exact root
    section: modes
    uses: [16, 5, small_couplings, mode_frequencies, trial_circuits]
  - id: dee_threshold_error
    kind: derivation
    title: The error of (17) against the exact threshold
    section: modes
    uses: [17, 5, detunings, threshold_coupling, trial_circuits]
  - id: anode_threshold_error
    kind: derivation
    title: The error of (18) against the exact threshold
    section: modes
    uses: [18, 5, detunings, line_threshold_coupling, trial_circuits]
  - id: cathode_threshold_error
    kind: derivation
    title: The error of (19) against the exact threshold
    section: modes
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
    section: modes
    relation: M_1*M_2 < 0
    from: [17, 5f, 5g]
    eliminate: [g_m]
    where: [g_m > 0]
    ranges: {M_1: [-8e-6, 8e-6], M_2: [-6e-6, 6e-6]}
  - id: anode_coupling_greater
    kind: follows
    title: The dee mode needs M_1 greater than M_2
    section: modes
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
    section: modes
    relation: Abs(-M_1*alpha_2/(M_2*alpha_1) - 1 - g_m*r_a/2) < g_m*r_a/2
    from: [17, 5f, 5g]
    eliminate: [g_m]
    where: [g_m > 0]
  - id: lower_line_decays
    kind: derivation
    title: The lower line mode never grows, so at most two modes do
    section: modes
    uses: [first_order_growth, trial_circuits]
    note: To first order in the losses, with both lines tuned above the dee and loops of opposite sense.
  - id: anode_line_starts_first
    kind: derivation
    title: A parasitic starts more easily on the anode line than on the cathode line
    section: modes
    uses: [line_threshold_coupling, trial_circuits]

  - id: lossless_elimination
    kind: limit
    title: Without loss, eliminating the anode voltage from (3) and (4) gives the α, γ and δ of (22)
    note: The non-linear currents are left arbitrary, and C_a tends to a short circuit.
    section: nonlinearity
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
    section: nonlinearity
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
  - id: grid_remainder
    kind: identity
    title: The f_2 of (21) is what the grid current has beyond (7)
    equation: 21
    let: {f_2: f_g - rhs(7)}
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
    section: nonlinearity
    relation: residual(30) = Derivative(lhs(28), A) + Derivative(lhs(29), B)
  - id: jacobian_determinant
    kind: identity
    title: The left side of (31) is the determinant of the Jacobian
    section: nonlinearity
    relation: >-
      residual(31) = Derivative(lhs(28), A)*Derivative(lhs(29), B) - Derivative(lhs(28), B)*Derivative(lhs(29), A)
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
      F_A: Sum(Sum(Subs(rhs(polynomial_valve), V_k, A*sin(pi*m/4) + B*sin(pi*n/4))*sin(pi*m/4), (n, 1, 8)), (m, 1, 8))/32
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
    section: nonlinearity
    relation: lhs(31) < 0
    from: [28, 29]
    eliminate: [p_1, p_2]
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
    eliminate: [p_1, p_2]
    let: {"q_1(A, B)": k_1*rhs(in_phase_A), "q_2(A, B)": k_2*rhs(in_phase_B)}
    where: ["4*(5*g_5*(A^2 - B^2))^2 < (10*g_5*(A^2 + B^2) + 6*g_3)*(-18*g_3 - 50*g_5*(A^2 + B^2))"]
    ranges: {A: [1.5, 3], B: [1.5, 3], g_3: [4e-5, 6e-5], g_5: [-3e-6, -2e-6]}
  - id: quintic_needs_a_push
    kind: follows
    title: Every stable pair of a fifth-order valve has p_1 and p_2 negative, so it cannot start from rest
    section: nonlinearity
    relation: Max(p_1, p_2) < 0
    from: [28, 29]
    eliminate: [p_1, p_2]
    let: {"q_1(A, B)": k_1*rhs(in_phase_A), "q_2(A, B)": k_2*rhs(in_phase_B)}
    where: [lhs(30) < 0, lhs(31) > 0]
    ranges: {A: [1, 3.5], B: [1, 3.5], g_3: [4e-5, 6e-5], g_5: [-3e-6, -2e-6]}
  - id: negative_p_2_suffices
    kind: follows
    title: Making p_2 negative rules out a stable pair
    section: nonlinearity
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
    section: nonlinearity
    uses: [first_order_growth, amplitude_coefficients, mode_frequencies, 5, 10, 22, 24, 26, trial_circuits]
  - id: pairs_are_steady
    kind: derivation
    title: The model's pairs satisfy (28) and (29), and are stable as (30) and (31) say
    section: nonlinearity
    uses: [two_mode_equilibrium, 28, 29, 30, 31, in_phase_A, in_phase_B, trial_circuits]
  - id: cubic_transient
    kind: derivation
    title: In the whole circuit with a cubic valve, either mode wins according to the start
    section: nonlinearity
    uses: [start_up, trial_circuits]
  - id: quintic_transient
    kind: derivation
    title: In the whole circuit with a fifth-order valve, both modes settle where averaging says
    section: nonlinearity
    uses: [start_up, two_mode_equilibrium, trial_circuits]

  - id: impedance_high
    kind: table
    title: Q times the stem's reactance gives the impedance at the top of the sweep
    note: It takes the higher Q. The table's figures are rounded to one or two digits, hence 6 per cent.
    section: experiment
    table: table1
    relation: R = 2*pi*f*L*Q
    columns: {R: impedance_from, f: frequency_from, L: L_from, Q: Q_to}
    rtol: 0.06
  - id: impedance_low
    kind: table
    title: Q times the stem's reactance gives the impedance at the bottom of the sweep
    section: experiment
    table: table1
    relation: R = 2*pi*f*L*Q
    columns: {R: impedance_to, f: frequency_to, L: L_to, Q: Q_to}
    rtol: 0.06
  - id: observed_trends
    kind: derivation
    title: The trial circuits show the trends observed in cases A, B and C
    section: experiment
    uses: [threshold_coupling, line_threshold_coupling, trial_circuits]
  - id: lower_anode_line_apart
    kind: derivation
    title: With the anode line well below the cathode line, no line mode grows
    section: conclusion
    uses: [active_modes, trial_circuits]
  - id: lower_anode_line_close
    kind: derivation
    title: Any anode line below the cathode line suppresses the parasitic completely
    section: conclusion
    uses: [active_modes, trial_circuits]
    holds: false
    reason: >-
      Within a few per cent of equal tuning the coupling mixes the two lines. The upper mode then has much of its
      energy at the anode, and grows.

examples:
  - title: The anode line of trial circuit B
    equation: 5a
    given: {L_1: 33 uH, C_ag: 12 pF}
    expect: 5.025e7 rad/s
  - title: A negative coupling gives a negative square
    equation: 5d
    given: {M_2: -4 uH, C_gk: 21 pF}
    expect: -1.190e16
  - title: The dee of the trial circuits, at 3.70 MHz
    equation: 5e
    given: {L: 14 uH, C_d: 140 pF, C_v: 2400 pF}
    expect: 2.324e7 rad/s
  - title: A phasing capacitor of 200 pF
    equation: 5k
    given: {C_a: 200 pF, C_gk: 21 pF}
    expect: 1.105
  - title: A swing of 24 V at the anode cancels one volt at the grid
    equation: 6
    given: {V_k: 1 V, V_a: 25 V, g_m: 1 mA/V, r_a: 24 kohm}
    expect: 0 A
    atol: 1e-12
  - title: The lowest root, for trial circuit B with couplings of ±1 µH
    note: The expected value is from the eigenvalues of the inductance and capacitance matrices.
    equation: 11
    given:
      {omega_0: 2.3237168e7, omega_1: 5.0251891e7, omega_2: 3.6369648e7, omega_3_sq: 8.333333e16,
       omega_4_sq: -4.761905e16, T: 14, K: -1, K_1: 1.105}
    expect: 2.321690e7 rad/s
  - title: The dee mode of trial circuit B with couplings of ±1 µH
    note: The expected value is the exact frequency.
    equation: 14
    given:
      {omega_0: 2.3237168e7, omega_1: 5.0251891e7, omega_2: 3.6369648e7, Delta_omega_3: 1.2e-17,
       Delta_omega_4: -2.1e-17, T: 14, K: -1, K_1: 1.105}
    expect: 2.321690e7 rad/s
    rtol: 2e-5
  - title: The anode-line mode of trial circuit B with couplings of ±1 µH
    note: The expected value is the exact frequency.
    equation: 15
    given: {omega_0: 2.3237168e7, omega_1: 5.0251891e7, Delta_omega_3: 1.2e-17, T: 14}
    expect: 5.032158e7 rad/s
    rtol: 2e-5
  - title: The cathode-line mode of trial circuit B with couplings of ±1 µH
    note: The expected value is the exact frequency.
    equation: 16
    given: {omega_0: 2.3237168e7, omega_2: 3.6369648e7, Delta_omega_4: -2.1e-17, T: 14, K: -1, K_1: 1.105}
    expect: 3.829130e7 rad/s
    rtol: 2e-5
  - title: The mutual conductance that starts the dee of trial circuit B, weakly coupled
    note: The expected value is from the power balance of the exact lossless mode.
    equation: 17
    given:
      {a: 119047.6, a_1: 6561.68, omega_0: 2.3237168e7, alpha_1: -0.786173, alpha_2: -0.696786, L: 14 uH,
       M_1: 1 uH, M_2: -0.5 uH, r_a: 24 kohm, r_g: 20 kohm}
    expect: 7.444 mA/V
    rtol: 0.01
  - title: The mutual conductance that starts the anode line of trial circuit B, weakly coupled
    note: The expected value is from the power balance of the exact lossless mode.
    equation: 18
    given:
      {a: 119047.6, a_1: 6561.68, omega_0: 2.3237168e7, omega_1: 5.0251891e7, omega_2: 3.6369648e7,
       beta_1: 0.786173, beta_2: 0.804091, L: 14 uH, L_1: 33 uH, L_2: 36 uH, M_1: 1 uH, M_2: -1 uH, r_a: 24 kohm}
    expect: 12.11 mA/V
    rtol: 0.02
  - title: The anode coupling that starts the cathode line of trial circuit A
    note: The expected value is the exact threshold. A coupling factor of one half strains the expansion.
    equation: 19
    given:
      {a: 119047.6, a_1: 6561.68, omega_0: 2.3237168e7, omega_1: 4.6225016e7, omega_2: 5.3721531e7, K_1: 1.105,
       gamma_1: 0.492468, gamma_2: 0.830680, L: 14 uH, L_1: 39 uH, L_2: 16.5 uH, M_2: -3 uH, g_m: 1 mA/V,
       r_a: 24 kohm, r_g: 20 kohm}
    solve: M_1
    expect: 12.17 uH
    rtol: 0.1
  - title: With equal swings and no grid current, the valve gives nothing; here the grid takes 5 mW
    equation: valve_power
    given: {V_a: 10 V, V_k: 10 V, g_m: 1 mA/V, r_a: 24 kohm, r_g: 20 kohm}
    expect: -5.000 mW
  - title: A single oscillation in a cubic valve
    note: The cube of a sine has three quarters of its amplitude at the fundamental.
    equation: in_phase_A
    given: {A: 2 V, B: 0, g_3: -1e-5, g_5: 0}
    expect: -60.00 uA
  - title: Trial circuit B
    note: The expected values are the roots of the circuit's nodal determinant.
    model: mode_frequencies
    given:
      {L: 14 uH, C_d: 140 pF, C_v: 2400 pF, L_1: 33 uH, C_ag: 12 pF, L_2: 36 uH, C_gk: 21 pF, C_a: 200 pF,
       M_1: 6.5 uH, M_2: -4 uH}
    expect: [2.27739e7, 3.90292e7, 5.36386e7]
  - title: In trial circuit B, the dee and the anode line both grow
    note: The expected values are the roots of the circuit's nodal determinant.
    model: active_modes
    given:
      {L: 14 uH, C_d: 140 pF, C_v: 2400 pF, L_1: 33 uH, C_ag: 12 pF, L_2: 36 uH, C_gk: 21 pF, C_a: 200 pF,
       M_1: 6.5 uH, M_2: -4 uH, R: 60 kohm, g_m: 1 mA/V, r_a: 24 kohm, r_g: 20 kohm}
    field: growth_rate
    expect: [5.465e4, -2.496e7, 2.207e5]
  - title: First-order theory overstates both rates in trial circuit B
    note: The expected values are the slopes of the exact roots as every conductance rises from zero.
    model: first_order_growth
    given:
      {L: 14 uH, C_d: 140 pF, C_v: 2400 pF, L_1: 33 uH, C_ag: 12 pF, L_2: 36 uH, C_gk: 21 pF, C_a: 200 pF,
       M_1: 6.5 uH, M_2: -4 uH, R: 60 kohm, g_m: 1 mA/V, r_a: 24 kohm, r_g: 20 kohm}
    expect: [1.587e5, -2.699e7, 1.515e6]
  - title: Trial circuit A
    note: The expected value is where the dee root of the circuit's nodal determinant crosses the axis.
    model: threshold_coupling
    given:
      {L: 14 uH, C_d: 140 pF, C_v: 2400 pF, L_1: 39 uH, C_ag: 12 pF, L_2: 16.5 uH, C_gk: 21 pF, C_a: 200 pF,
       M_2: -3 uH, R: 60 kohm, g_m: 1 mA/V, r_a: 24 kohm, r_g: 20 kohm}
    field: M_1
    expect: 3.319 uH
  - title: Two like modes in a cubic valve
    note: With A equal to B, each equation reads 9 = (3/4)(4)(3A²).
    model: two_mode_equilibrium
    given: {p_1: 9, p_2: 9, k_1: 1, k_2: 1, g_3: -4, g_5: 0}
    field: A
    expect: [1.000]

references:
  - number: 1
    authors: [D. N. Basu Mallik, B. R. Nag]
    title: Modes of oscillation of a grounded grid cyclotron oscillator
    source: The Radio and Electronic Engineer
    volume: 27
    pages: 27-36
    year: 1964
  - number: 2
    authors: [N. Kryloff, N. Bogoliuboff]
    title: Introduction to Nonlinear Mechanics
    source: Princeton University Press
    year: 1947
  - number: 3
    authors: [L. V. Skinner]
    title: Criteria of Stability in Circuits Containing Nonlinear Resistance
    source: University of Illinois
    year: 1948
    note: Doctoral dissertation.
  - number: 4
    authors: [K. R. MacKenzie, et al.]
    title: Design of the radio frequency system for the 184-inch cyclotron
    source: Rev. Sci. Instrum.
    volume: 20
    pages: 126-133
    year: 1949
  - number: 5
    authors: [K. R. MacKenzie]
    title: The proton deuteron r-f system for the Berkeley synchrocyclotron
    source: Rev. Sci. Instrum.
    volume: 22
    pages: 302-309
    year: 1951
  - number: 6
    authors: [F. A. Heyn]
    title: The synchrocyclotron at Amsterdam
    source: Philips Tech. Rev.
    volume: 12
    pages: 241-256
    year: 1951
  - number: 7
    authors: [F. H. Schmidt]
    title: Mechanical frequency modulation system as applied to the cyclotron
    source: Rev. Sci. Instrum.
    volume: 17
    pages: 301-306
    year: 1946
  - number: 8
    authors: [T. G. Pickavance, J. B. Adams, M. Snowden]
    title: The Harwell cyclotron
    source: Nature
    volume: 165
    pages: 90-91
    year: 1950
  - number: 9
    authors: [L. Kornblith]
    title: An r.f. generator for nuclear energy studies
    source: Electronics
    volume: 27
    pages: 142-145
    year: 1954
    note: May issue.
  - number: 10
    authors: [S. Kikuchi, et al.]
    title: A 160-cm synchro and variable energy ordinary cyclotron
    source: J. Phys. Soc., Japan
    volume: 15
    pages: 41-59
    year: 1960
  - number: 11
    authors: [J. J. Livingood]
    title: Principles of Cyclic Particle Accelerators
    source: D. Van Nostrand, Princeton, N.J.
    year: 1961
