id: experiment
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

tables:
  - id: table1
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
    status: added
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

figures:
  - id: mode_regions
    status: added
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
  - id: impedance_high
    kind: table
    title: Q times the stem's reactance gives the impedance at the top of the sweep
    note: >-
      The table's figures are rounded to one or two digits. The Q that it lists first, 1000, would give 47.5 kΩ
      against 58.
    table: table1
    relation: R = 2*pi*f*L*Q
    columns: {R: impedance_from, f: frequency_from, L: L_from, Q: Q_to}
    rtol: 0.06
    assumes: >-
      The higher of the two values of Q holds at both ends of the sweep. The table does not say which goes with
      which.
    measurement: true

  - id: impedance_low
    kind: table
    title: Q times the stem's reactance gives the impedance at the bottom of the sweep
    table: table1
    relation: R = 2*pi*f*L*Q
    columns: {R: impedance_to, f: frequency_to, L: L_to, Q: Q_to}
    rtol: 0.06
    assumes: >-
      The higher of the two values of Q holds at both ends of the sweep. The table does not say which goes with
      which.
    measurement: true

  - id: observed_order
    kind: derivation
    title: The observed frequencies are in the order that the text gives, with the dee mode near the tank's 3.6 MHz
    note: Panel (e) is left out of the order of the lines, for the reason given with the table.
    uses: [observed_frequencies, table1]

  - id: observed_trends
    kind: derivation
    title: The trial circuits show the trends observed in cases A, B and C
    uses: [threshold_coupling, line_threshold_coupling, trial_circuits]
