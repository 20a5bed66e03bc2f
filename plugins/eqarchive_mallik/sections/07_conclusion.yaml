id: conclusion
title: Conclusion
text: >-
  The paper advises tuning the anode line below the cathode line, which removes the parasitic. That holds
  while the lines are well apart; close together they mix, and the upper mode can still grow. Where
  efficiency calls for equal tuning, it advises a cubic limiter in place of grid-leak bias.

checks:
  - id: lower_anode_line_apart
    kind: derivation
    title: With the anode line well below the cathode line, no line mode grows
    uses: [active_modes, trial_circuits]

  - id: lower_anode_line_close
    kind: derivation
    title: Any anode line below the cathode line suppresses the parasitic completely
    uses: [active_modes, trial_circuits]
    holds: false
    reason: >-
      Within a few per cent of equal tuning the coupling mixes the two lines. The upper mode then has much of its
      energy at the anode, and grows.
