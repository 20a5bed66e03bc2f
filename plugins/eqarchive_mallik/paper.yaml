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

section_files:
  - sections/01_introduction.yaml
  - sections/02_circuit.yaml
  - sections/03_equations.yaml
  - sections/04_modes.yaml
  - sections/05_nonlinearity.yaml
  - sections/06_experiment.yaml
  - sections/07_conclusion.yaml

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
  K_1:
    meaning: factor by which C_a raises the square of the cathode resonance
    unit: 1
    assume: positive
    range: [1, 1.25]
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
