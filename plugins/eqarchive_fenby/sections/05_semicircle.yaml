id: semicircle
title: 5. Semicircular arrays
text: >
  With the back half of the ring switched off, one of the two troublesome arcs is gone. The other
  always faces away from the target, so elements that radiate only outwards
  silence it too. This needs only on/off switching, and is the paper's choice for a scanning radar. A
  further taper across the live half lowers the lobes again.


  The paper's Fig. 16, which is not redrawn here, contrasts the ideal fan-shaped elements that James
  considered with practical ones. Their gradual fall-off acts as a taper, and so gives lower lobes.

models:
  - id: arc_pattern
    status: added
    title: Pattern of an arc that faces the beam
    meaning: >
      The field of a ring in which only the elements within arc/2 of the beam are on, by default a semicircle.
      Each faces outwards with the field pattern cos(φ − θ) to the power element_power, 1 by default, and
      radiates nothing backwards. The taper is that of (ring_pattern).
    note: An element exactly on the edge of the arc is on. An element_power of 0 makes the elements isotropic.
    uses: [30]
    returns: magnitude
    symbols:
      arc: {meaning: angle that the live elements span, unit: rad, assume: positive, range: [pi/2, 2*pi], latex: \Phi}

figures:
  - id: fig17
    title: Semicircular arrays
    meaning: >
      Half of a five-wavelength ring, taken as continuous. The text does not give its element patterns or taper.
      We assume an ideal 180° fan, a cosine, and a cosine with a cos² taper.
    alt: Three patterns with almost nothing astern, whose first lobes fall from about −9 dB to below −20 dB.
    uses: [arc_pattern]

checks:
  - id: arcs_to_suppress
    title: The arc to suppress lies at θ/2 − 90°
    kind: identity
    relation: Subs(Derivative(rhs(19b), phi_r), phi_r, theta/2 - pi/2) = 0
    note: The phase is stationary there. For bearings of 180°, 135° and 90° these are the paper's 0°, −23° and −45°.

  - id: semicircle_lobes
    title: Outward-facing elements give a semicircle low lobes, and a taper lowers them again
    kind: derivation
    uses: [arc_pattern]

  - id: arc_pattern_model
    title: With isotropic elements the arc model agrees with the series for an arc
    kind: derivation
    uses: [arc_pattern, 1]

examples:
  - title: A semicircle of outward-facing elements
    model: arc_pattern
    given: {radius: 2.5 m, wavelength: 1 m, n_elements: 38, theta: 0.3}
    expect: 0.214419
    origin: other_method
    note: From the weighted phasors of the 19 live elements, added directly.
