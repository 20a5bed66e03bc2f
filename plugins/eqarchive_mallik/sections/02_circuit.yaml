id: circuit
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

equations:
  - id: dee_loop
    status: added
    title: The dee loop
    meaning: The voltages round the stem and its two capacitors sum to zero.
    relation: L*Derivative(i, t) + M_1*Derivative(i_1, t) + M_2*Derivative(i_2, t) + V_d + V_v = 0

  - id: dee_node
    status: added
    title: The dee and its loss
    meaning: The loop current divides between the dee and the resistance across it.
    relation: i = C_d*Derivative(V_d, t) + V_d/R

  - id: tuning_capacitor
    status: added
    title: The tuning capacitor
    meaning: The whole loop current charges the variable capacitor.
    relation: i = C_v*Derivative(V_v, t)

  - id: anode_loop
    status: added
    title: The anode line
    meaning: The line runs from the grounded grid to the anode, and is coupled to the stem.
    relation: V_a = L_1*Derivative(i_1, t) + M_1*Derivative(i, t)

  - id: anode_node
    status: added
    title: Currents at the anode
    meaning: The anode current is supplied by the line and by the anode-to-grid capacitance.
    relation: I_a = i_1 + C_ag*Derivative(V_a, t)

  - id: cathode_loop
    status: added
    title: The cathode line
    meaning: The line runs from the cathode through the phasing capacitor to the grid, and is coupled to the stem.
    relation: L_2*Derivative(i_2, t) + M_2*Derivative(i, t) + V_c + V_k = 0

  - id: cathode_node
    status: added
    title: Currents at the cathode
    meaning: The line carries away both valve currents and that of the grid-to-cathode capacitance.
    relation: i_2 = I_a + I_g + C_gk*Derivative(V_k, t)

  - id: phasing_capacitor
    status: added
    title: The phasing capacitor
    meaning: The current of the cathode line charges the capacitor in series with it.
    relation: i_2 = C_a*Derivative(V_c, t)

figures:
  - id: fig2
    title: The equivalent circuit
    meaning: >-
      Redrawn from the paper's description and equations. Arrows give the sense of each current, dots the sense
      of positive mutual inductance, and each voltage is that of its + end.
    alt: >-
      A triode with its grid grounded. The anode returns to the grid through C_ag in parallel with L_1, and the
      cathode through C_gk in parallel with L_2 and C_a in series. Both coils are coupled to the coil L, which
      forms a loop with C_v and with C_d shunted by R.
    uses: [dee_loop, anode_loop, cathode_loop]
