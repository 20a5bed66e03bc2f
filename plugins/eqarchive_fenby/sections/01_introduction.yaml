id: introduction
title: 1. Introduction
text: >
  The elements stand on a horizontal circle of radius R. Each is delayed by just enough to arrive in
  step with the others along the bearing β, which calls for a phase that varies as a cosine round the
  ring. Turning that cosine turns the beam.


  Any amplitude taper has to turn with it. On transmission that means a modulator and a linear
  amplifier in every channel, so a high-power radar can afford little more than switching elements on
  and off. This constraint runs through the whole paper.

equations:
  - id: wavenumber
    title: Wavenumber
    meaning: The phase that a wave gains in each metre.
    relation: k = 2*pi/wavelength

  - id: delta
    title: Reference azimuth of the series
    meaning: The direction at right angles to the bisector of the target's bearing and the beam's.
    relation: delta = (theta + beta + pi)/2

  - id: sigma
    title: Ripple phase, as the list of symbols defines it
    meaning: The phase of the cosine in the mth distortion term.
    relation: sigma = m*N*delta
    source_reads: sigma = m*n*delta
    note: The list of symbols has a small n. Section 3.1 has N, and so does the series (12).

checks:
  - id: wavenumber_period
    title: A wave turns through half a cycle in half a wavelength
    kind: follows
    relation: exp(j*k*wavelength/2) = -1
    from: [wavenumber]

  - id: ripple_as_listed
    title: The list of symbols agrees with section 3.1
    kind: follows
    equation: sigma
    from: [ripple_phase, delta]

examples:
  - title: Wavenumber at a wavelength of 70 cm
    equation: wavenumber
    given: {wavelength: 70 cm}
    expect: 8.976 rad/m
    origin: arithmetic
    note: One turn, 6.2832 rad, in 0.7 m.
