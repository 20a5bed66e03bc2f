id: top_bottom
title: 9.4 Slabs at the top and bottom
text: >-
  The guide of Fig. 16 is two guides of section 9.3 face to face, so v_1 and v_2 are taken over half of
  it. The source text offers (140) for the lowest hybrid mode. It is exact, but for the LSM modes that are
  odd about mid-height, and the first of those is the second mode. The lowest is even, and obeys (123) on
  the half guide.

  The paper credits (140) to Bladel and Higgins (reference 19).
symbols:
  b: {meaning: half the height of the guide, unit: m, assume: positive, range: [0.009, 0.014]}
  d: {meaning: thickness of each slab, unit: m, assume: positive, range: [0.001, 0.008]}
  v_1: {meaning: phase across one slab, unit: 1, assume: positive, range: [0.1, 3]}
  v_2: {meaning: decay across half the air gap, unit: 1, assume: positive, range: [0.1, 3]}
  parity:
    meaning: "symmetry of the mode about mid-height: 1 if even, −1 if odd"
    unit: 1
    assume: integer
    value: -1
    latex: '\mathrm{parity}'

equations:
  - id: 140
    title: Cut-off with slabs at the top and bottom
    meaning: For the LSM modes that are odd about mid-height. The lowest mode is even, and obeys (123).
    note: >-
      The source text offers it for the lowest hybrid mode, but its first root is the second. The symbol parity
      is ours and is no part of the relation. It is there so that a call for an even mode, with parity = 1,
      warns.
    relation: v_1*tanh(v_2)*tan(v_1)/v_2 = (d/b)*k_e/(1 - d/b)
    subject: v_1
    conditions: [parity = -1]
    conditions_added: true

figures:
  - id: fig16
    title: Slabs at the top and bottom
    meaning: The layout top_bottom, with b as (140) uses it. The models take the full height for b.
    alt: A rectangular guide of height 2b with a slab of thickness d on its floor and another on its ceiling.

checks:
  - id: top_bottom_matching
    title: Matching gives the cut-off of the odd LSM modes
    kind: follows
    equation: 140
    from: [e_matching]
    let:
      psi_1: cos(v_1*xi/d)
      psi_2: sinh(v_2*(b - xi)/(b - d))
      xi_0: d
      epsilon_1: k_e*epsilon_0
      epsilon_2: epsilon_0
    eliminate: [k_e]

  - id: symmetric_cutoffs
    title: The solver's cut-offs of the symmetric guides are roots of the paper's equations
    kind: derivation
    uses: [119, 123, 140, 141, slab_guide_cutoff_wavelengths]

  - id: lowest_hybrid_mode
    title: The equation for slabs at top and bottom gives the lowest hybrid mode
    kind: derivation
    uses: [119, 140, slab_guide_cutoff_wavelengths]
    holds: false
    reason: The lowest hybrid mode is even about mid-height and obeys (123). The first root of (140) is the second mode.

examples:
  - equation: 140
    title: Second hybrid cut-off with slabs at top and bottom
    note: The mode was found by finite elements.
    given: {b: 0.5, d: 0.2, k_e: 5, v_2: 1.43156022}
    expect: 1.32756
    origin: other_method
