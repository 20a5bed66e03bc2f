id: middle
title: 9.5 Slab at mid-height
text: >-
  With one slab at mid-height (Fig. 17), the LSE modes that are even about that plane obey (141), again
  with v_1 and v_2 taken over half the guide. The permeability ratio k_m, where (140) has k_e, is right:
  these modes match the magnetic field.

  This too is from Bladel and Higgins (reference 19).
symbols:
  b: {meaning: half the height of the guide, unit: m, assume: positive, range: [0.009, 0.014]}
  d: {meaning: half the thickness of the slab, unit: m, assume: positive, range: [0.001, 0.008]}
  v_1: {meaning: phase across half the slab, unit: 1, assume: positive, range: [0.1, 3]}
  v_2: {meaning: decay across one air gap, unit: 1, assume: positive, range: [0.1, 3]}
  k_m: {meaning: permeability of the slab over that of the air, unit: 1, assume: positive, range: [1, 2]}

equations:
  - id: 141
    title: Cut-off with a slab at mid-height
    meaning: For the LSE modes that are even about mid-height.
    note: >-
      The source text takes the tangent of the ratio, where the tangent itself is to be divided. It differs from
      the left side of (140) only in that the slash is set as a fraction, so the slip may be the typesetter's or
      the scan's and not the authors'.
    relation: v_1*tanh(v_2)*tan(v_1)/v_2 = (d/b)*k_m/(1 - d/b)
    source_reads: v_1*tanh(v_2)*tan(v_1/v_2) = (d/b)*k_m/(1 - d/b)
    subject: v_1

figures:
  - id: fig17
    title: Slab at mid-height
    meaning: The layout middle, with b and d as (141) uses them. The models take the full height and the full thickness.
    alt: A rectangular guide of height 2b with a level slab of thickness 2d half way up.

checks:
  - id: middle_matching
    title: Matching gives the cut-off of the even LSE modes
    kind: follows
    equation: 141
    from: [h_matching]
    let: {psi_1: cos(v_1*xi/d), psi_2: sinh(v_2*(b - xi)/(b - d)), xi_0: d, mu_1: k_m*mu_0, mu_2: mu_0}
    eliminate: [k_m]

examples:
  - equation: 141
    title: First LSE cut-off with a slab at mid-height
    note: The mode was found by finite elements.
    given: {b: 0.5, d: 0.2, k_m: 1, v_2: 1.57349986}
    expect: 0.90252
    origin: other_method
