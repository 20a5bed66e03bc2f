id: experiment
title: 7. The experimental array
text: >
  Sixteen quarter-wave monopoles stood on a circle two wavelengths across, over an octagonal ground plane
  some 6.4 wavelengths across, and were phased with lengths of cable at 427 Mc/s. The feed errors were put
  at under 15° and 1.5 dB. Neighbours coupled at about −13 dB, and shadowing by the rest of the ring
  varied one element's pattern by up to 9 dB. Even so, the paper reports fair agreement with theory.


  Coupling grew towards 390 Mc/s, where the monopoles resonate. The paper sets the ring's spacing of 0.4
  wavelength against the 0.57 usual in linear arrays that scan little, where coupling is nearer −20 dB.
  Shadowing gave one element two deep nulls, near 130° and 230°, where most of the ring is in its way, and
  was worse in a second test at 406 Mc/s. Stewart is reported to have much reduced such nulls by cutting
  the monopoles to 0.21 wavelength, which lowers their impedance and leaves a ripple of about 4 dB.


  Its best result, side-lobes of −20 dB in a beam about 60% wider, came from half the ring, with a
  reflecting cylinder 1.5 wavelengths across behind it and a cos² taper. The measured curves are not in
  the source text, so the figures here show theory alone, and Fig. 23, which is all measurement, is
  absent.

equations:
  - id: free_space_wavelength
    status: added
    title: Wavelength in air
    meaning: It turns the frequencies of the experiment into the lengths that the theory needs.
    relation: wavelength = c/f

  - id: element_chord
    status: added
    title: Distance between neighbours
    meaning: The straight line from one element to the next, across which they couple.
    relation: spacing = 2*R*sin(pi/N)

tables:
  - id: table1
    status: repaired
    title: Coupling between elements
    meaning: >
      The level at the nearest and next-nearest elements on each side when element 1 is driven and the rest
      are terminated.
    note: >
      The scan detaches the minus signs from the couplings, and they are restored. The source text has a
      column for each frequency; here each has a row.
    file: table1.csv
    columns:
      frequency: {meaning: frequency, unit: MHz}
      channel_1: {meaning: input to element 1, unit: dB}
      channel_2: {meaning: output from element 2, unit: dB}
      channel_16: {meaning: output from element 16, unit: dB}
      channel_3: {meaning: output from element 3, unit: dB}
      channel_15: {meaning: output from element 15, unit: dB}
      separation: {meaning: distance between neighbours in wavelengths, unit: 1}
      length: {meaning: length of an element in wavelengths, unit: 1}

models:
  - id: percentile_pattern
    status: added
    title: Pattern limit under random phase errors
    meaning: >
      The field that a given share of uniform rings stay below at each bearing, when every element has an
      independent Gaussian phase error. It is relative to the beam of the perfect ring.
    note: >-
      A seeded Monte-Carlo estimate. With the default 20,000 trials the 99th percentile is good to about 0.05
      dB on a lobe.
    uses: [30]
    returns: magnitude

  - id: sidelobe_percentile
    status: added
    title: First side-lobe under random phase errors
    meaning: >
      The level that a given share of uniform rings keep both first side-lobes below, when every element has
      an independent Gaussian phase error. Each ring's lobes are relative to its own field along the beam.
    note: A seeded Monte-Carlo estimate. The lobes are read at the bearings where the perfect ring has them.
    uses: [30]
    returns: level

figures:
  - id: fig21
    title: Theory for the experimental array
    meaning: Sixteen elements on two wavelengths. The printed figure adds the measured pattern, which we do not have.
    alt: A main lobe about 21° wide, first side-lobes at −7.9 dB and 35°, and lower lobes behind.
    uses: [ring_pattern]

  - id: fig22
    title: Pattern limits under phase errors
    meaning: >
      The levels that 90% and 99% of arrays stay below, for the paper's 16 elements on two wavelengths with errors
      of 10° rms. They come from 20,000 seeded trials, and are relative to the perfect beam.
    note: >-
      The paper's −6.4 dB for the first side-lobe is reproduced by (sidelobe_percentile), which takes the higher
      of each array's two first lobes. These curves are for one bearing at a time, so their first lobe is lower,
      at about −6.75 dB.
    alt: Two curves a little above the lobes of the perfect pattern, with its nulls filled to about −20 dB.
    uses: [percentile_pattern]

  - id: fig24
    title: Theory for the tapered experimental array
    meaning: Sixteen elements on two wavelengths with an exact cos² taper. We do not have the measured pattern.
    alt: The taper widens the beam, lowers the first side-lobe and raises the lobes astern.
    uses: [ring_pattern]

  - id: fig25
    title: Theory for the plain semicircle
    meaning: >
      Half of the experimental array, with isotropic elements. The text does not say whether eight or nine were
      on, so both are shown. We do not have the measured pattern.
    alt: Two semicircle patterns with shallow nulls and lobes near −7 dB, above those of the complete ring.
    uses: [arc_pattern, ring_pattern]

  - id: fig26
    title: Theory for the semicircle with a reflector
    meaning: >
      Eight elements of the experimental array, with and without a cos² taper. The paper assumes an element
      beamwidth of 70°, which we model as a power of the cosine. With no coupling or feed errors, the tapered
      lobes come out far below the −20 dB that was measured. We do not have the measured patterns.
    alt: Two patterns with little radiation astern. The taper widens the beam and lowers the side-lobes.
    uses: [arc_pattern]

  - id: coupling_plot
    status: added
    title: Coupling against frequency
    meaning: The measurements of Table 1. The paper does not plot them.
    alt: >-
      Coupling to the nearest elements peaks at −11.4 dB at 384 MHz and falls to −16 dB at 470 MHz. The next
      elements are 5 to 8 dB lower.
    uses: [table1]

checks:
  - id: chord
    title: The chord is the distance between neighbouring positions
    kind: identity
    relation: rhs(element_chord)^2 = (R - R*cos(2*pi/N))^2 + (R*sin(2*pi/N))^2

  - id: table_separations
    title: The separations in Table 1 are chords of a ring 1.4 m across
    kind: table
    table: table1
    relation: separation = rhs(element_chord)/rhs(free_space_wavelength)
    columns: {f: frequency, separation: separation}
    let: {R: 0.7, N: 16}
    atol: 0.005
    symbols:
      separation: {meaning: distance between neighbours in wavelengths, unit: 1}

  - id: table_lengths
    title: The lengths in Table 1 are those of a monopole a quarter of 70 cm long
    kind: table
    table: table1
    relation: length = (0.7/4)/rhs(free_space_wavelength)
    columns: {f: frequency, length: length}
    atol: 0.005
    symbols:
      length: {meaning: length of an element in wavelengths, unit: 1}

  - id: coupling
    title: Neighbours couple at −13 dB or less at 427 Mc/s, and −15 dB or less at 470 Mc/s
    kind: derivation
    uses: [table1]
    note: The text says about 13 and 15 dB. The table's means are 13.7 and 15.9 dB.

  - id: first_lobe_percentile
    title: With 10° phase errors, the 99th percentile of the first side-lobe is −6.4 dB
    kind: derivation
    uses: [sidelobe_percentile]
    note: It is reproduced to 0.1 dB, the last figure printed.
    assumes: >-
      Each trial counts the higher of its two first lobes, against its own beam. The paper does not say what it
      counted.

  - id: fixed_bearing_percentile
    title: The same −6.4 dB is the 99th percentile at one bearing, relative to the perfect beam
    kind: derivation
    uses: [percentile_pattern]
    holds: false
    reason: >-
      The paper names no fixed bearing. Read in this way, as our Fig. 22 is drawn, the percentile is about −6.75
      dB.
    ours: true

  - id: percentile_model
    title: For small errors the percentile pattern is that of a Gaussian about the series
    kind: derivation
    uses: [percentile_pattern, 2, 27]

  - id: plain_semicircle
    title: A plain semicircle has higher lobes than the complete ring
    kind: derivation
    uses: [arc_pattern, ring_pattern]

  - id: widened_beam
    title: Theory gives the tapered semicircle the measured widening of its beam, about 60%
    kind: derivation
    uses: [arc_pattern, ring_pattern]
    assumes: >-
      Eight elements are on, and the paper's element beamwidth of 70° is a power of the cosine, as in our Fig. 26.
    note: The width is compared with that of the complete uniform ring. "About 60%" is taken as 55% to 65%.

examples:
  - title: Wavelength of the experiment
    equation: free_space_wavelength
    given: {f: 427 Mc/s}
    expect: 70 cm
    printed: true

  - title: The first side-lobe of the experimental array with 10° errors
    model: sidelobe_percentile
    given: {radius: 70 cm, wavelength: 70 cm, n_elements: 16, phase_error: 10 deg, trials: 100000}
    expect: -6.4 dB
    atol: 0.1
    printed: true
    assumes: >-
      Each trial counts the higher of its two first lobes, against its own beam. The paper does not say what it
      counted.
