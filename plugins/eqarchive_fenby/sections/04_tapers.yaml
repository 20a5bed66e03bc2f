id: tapers
title: 4. Amplitude tapers and directional elements
text: >
  Seen from a bearing off the beam, the phases of a line of elements lie on a straight slope, and the
  contributions wind up and cancel. Those of a ring lie on a sinusoid, (19). The two arcs at its crests
  do not cancel, and they make the side-lobe. They move round the ring as the bearing changes, so a
  taper that silences them for one bearing favours them for another: cos² lowers the near lobes and
  raises the back ones, and sin² does the reverse.


  Directional elements fare no better. On a continuous ring, cos² elements give exactly the pattern of
  a cos² taper. Feeding each element from two neighbouring ports, (20), makes a taper that turns with
  the beam and needs no modulator, (21) and (22).


  The paper's Fig. 7, which is not redrawn here, shows the phasors of a line at two bearings: the steeper
  the slope, the tighter they wind and the lower the lobe.
symbols:
  psi: {meaning: compensating phase at each input port, unit: rad, indexed: true, range: [-pi, pi]}

equations:
  - id: 19
    title: Far-field phase round the ring
    meaning: With the beam at azimuth 0, the phases seen from any bearing lie on a sinusoid.
    parts:
      - title: Far-field phase as a difference
        meaning: An element's lead in space, less its compensation.
        relation: psi_F = k*R*(cos(phi_r - theta) - cos(phi_r))
      - title: Far-field phase as a sinusoid
        meaning: Its height grows with the bearing, and its crests move round at half the rate.
        relation: psi_F = 2*k*R*sin(theta/2)*sin(phi_r - theta/2)

  - id: taper_equivalence
    title: A cos² taper equals cos² elements
    meaning: On a continuous ring the two give the same pattern.
    relation: >
      Integral(cos(phi)^2*exp(-j*2*k*R*sin(phi - theta/2)*sin(theta/2)), (phi, 0, 2*pi))
      = Integral(cos(phi - theta)^2*exp(-j*2*k*R*sin(phi - theta/2)*sin(theta/2)), (phi, 0, 2*pi))

  - id: tapered_pattern
    status: added
    title: Pattern of a continuous ring with a cos² taper
    meaning: Near the beam the second term cancels the lobes of the first. Astern it doubles them.
    relation: D = besselj(0, 2*k*R*sin(theta/2)) + besselj(2, 2*k*R*sin(theta/2))*cos(theta)
    note: The paper leaves the integrals of (taper_equivalence) unevaluated. Each is π times this.

  - id: 20
    title: Feed from two neighbouring ports
    meaning: Each element takes half the signal of each of two ports.
    relation: v_r = (A/2)*cos(omega*t + psi[r]) + (A/2)*cos(omega*t + psi[r + 1])
    using: [rotating_phase]

  - id: rotating_phase
    title: Compensation for a rotating beam
    meaning: The cosine of phase, turning steadily round the ports.
    relation: psi[r] = -k*R*cos(2*pi*r/N - omega_s*t)

  - id: 21
    title: The paired feed as a tapered carrier
    meaning: The sum (20) is a compensated carrier whose amplitude varies round the ring.
    relation: >
      v_r = A*cos(k*R*sin(pi/N)*sin((2*pi/N)*(r + 1/2) - omega_s*t))
      * cos(omega*t - k*R*cos(pi/N)*cos((2*pi/N)*(r + 1/2) - omega_s*t))

  - id: 22
    title: Taper of the paired feed
    meaning: It is greatest fore and aft, and turns with the beam of its own accord.
    relation: A_r = A*cos(k*R*sin(pi/N)*sin((2*pi/N)*(r + 1/2) - omega_s*t))

models:
  - id: peak_sidelobe_level
    status: added
    title: Highest side-lobe of a ring
    meaning: >
      The highest field outside the main lobe, back and grating lobes included, for isotropic elements with
      the taper of (ring_pattern). The main lobe ends at the first minimum on each side of the beam.
    uses: [ring_pattern]
    returns: level

figures:
  - id: fig8
    title: Far-field phase round a ring
    meaning: >
      (19) for five bearings, which are our choice. The circles mark the crests, where neighbours are in phase
      and make a side-lobe. They move as the bearing does.
    alt: Five sinusoids of growing height whose crests shift from near ±90° to 0° and 180°.
    uses: [19]

  - id: fig9
    title: Far-field phase along a line
    meaning: The counterpart of Fig. 8 for a broadside line as long as the diameter. The bearings are our choice.
    alt: Straight lines through the origin, steeper for larger bearings and nowhere flat.

  - id: fig10
    title: Cosine tapers
    meaning: >
      The paper's cos² and cos¹² tapers on a five-wavelength ring. It gives no number of elements, so the ring is
      taken as continuous. The near lobes fall and the back lobes rise.
    alt: >-
      Three patterns. The stronger the taper, the wider the beam, the lower the near lobes and the higher the
      lobes astern.
    uses: [ring_pattern]

  - id: fig11
    title: A sine-squared taper
    meaning: The paper's sin² taper on a five-wavelength ring, taken as continuous. It does the reverse of Fig. 10.
    alt: A pattern with a first side-lobe less than 2 dB down and very low lobes astern, beside the uniform one.
    uses: [30]

  - id: fig12
    title: What a taper does to a line
    meaning: >
      The phasors of the paper's five elements on two wavelengths, at 45°, laid end to end. The taper is our
      choice. It shortens the outer phasors, and the resultant is about halved.
    alt: Two chains of five phasors that turn through equal angles. The tapered chain ends much nearer to its start.

  - id: fig13
    title: Cosine-squared elements
    meaning: >
      Elements with a cos² field pattern on a five-wavelength ring, taken as continuous. The pattern is that of
      the cos² taper in Fig. 10.
    alt: A pattern with low near lobes and raised back lobes, beside that of isotropic elements.
    uses: [ring_pattern, taper_equivalence]

  - id: fig14
    title: The paired feed
    meaning: >
      Each port feeds two neighbouring elements, and each element takes half of two ports, as in (20). Part of
      the ring is drawn straight, from the description in the text.
    alt: A row of input ports below a row of elements, joined by a zigzag of lines through splitters and adders.
    uses: [20]

  - id: fig15
    title: In-phase pairs as elements
    meaning: >
      A continuous five-wavelength ring of in-phase pairs. The paper finds a gap of 0.32 wavelength to level the
      lobes. With the field pattern that we assume for a pair, 0.41 does.
    alt: >-
      Two patterns. With the wider gap the first lobe and the back lobes are level at about −14 dB; with the
      narrower the first is −11 dB.
    note: >-
      The text does not give the pair's pattern or the number of elements, so this may differ from the printed
      figure.
    uses: [30]

checks:
  - id: far_field_phase
    title: The far-field phase is that of the appendix, with the beam at azimuth 0
    kind: follows
    equation: 19a
    from: [27]
    let: {beta: 0, psi_r: psi_F}

  - id: phase_is_sinusoidal
    title: A difference of cosines is a product of sines
    kind: follows
    equation: 19b
    from: [19a]

  - id: taper_equals_elements
    title: A cos² taper and cos² elements give the same integral
    kind: identity
    equation: taper_equivalence
    note: This is exact only for a continuous ring. With 36 elements on five wavelengths the two differ by up to 0.027.

  - id: tapered_integral
    title: The tapered integral is two Bessel functions
    kind: identity
    relation: rhs(tapered_pattern) = lhs(taper_equivalence)/pi

  - id: tapers_trade
    title: Smooth tapers trade near lobes against back lobes
    kind: derivation
    uses: [ring_pattern, peak_sidelobe_level]

  - id: paired_feed
    title: The sum of two ports is a tapered carrier
    kind: follows
    equation: 21
    from: [20]

  - id: paired_taper
    title: The taper multiplies a carrier at the mean phase of the two ports
    kind: follows
    relation: v_r = rhs(22)*cos(omega*t + (psi[r] + psi[r + 1])/2)
    from: [20, rotating_phase]

  - id: taper_maxima
    title: The taper is greatest at −π/N and directly opposite
    kind: identity
    relation: rhs(22) = A
    let: {t: 0, r: (m*N - 1)/2}
    note: These values of r are the azimuths mπ − π/N.

  - id: taper_maximum_as_stated
    title: The taper is also greatest at +π/N
    kind: identity
    relation: rhs(22) = A
    let: {t: 0, r: 1/2}
    ranges: {N: [8, 40]}
    holds: false
    reason: The second maximum is at π − π/N, so the source text has probably lost a π.

  - id: best_pair_gap
    title: On a five-wavelength ring, in-phase pairs 0.32 wavelength apart give the lowest side-lobes
    kind: derivation
    uses: [30]
    holds: false
    reason: >
      We could not reproduce it. With the field pattern of an in-phase pair the best gap is about 0.41
      wavelength. Squaring that pattern moves the best gap to 0.31, which may be what was computed; the
      text gives too little to be sure.
    assumes: >-
      Each element has the field pattern of two isotropic sources in phase, the ring is continuous, and best
      means the lowest peak side-lobe. The paper does not say what pattern it computed.

  - id: peak_sidelobe_model
    title: The highest side-lobe is the highest point of the series outside the main lobe
    kind: derivation
    uses: [peak_sidelobe_level, 2]

examples:
  - title: The back lobe of a five-wavelength ring with a cos² taper
    equation: tapered_pattern
    given: {k: 360 deg/m, R: 2.5 m, theta: 180 deg}
    expect: 0.206834
    origin: other_method
    note: From the weighted phasors of 400 elements, added directly.

  - title: Drive to the fourth element of sixteen
    equation: 22
    given: {A: 1 V, k: 360 deg/m, R: 1 m, N: 16, r: 3, omega_s: 0, t: 0}
    expect: 0.360273 V
    origin: other_method
    note: The magnitude of the mean of the two ports' phasors.

  - id: first_sidelobe
    title: The first side-lobe of a continuous ring is about 8 dB down
    model: peak_sidelobe_level
    given: {radius: 2.5 m, wavelength: 1 m, n_elements: 128}
    expect: -8 dB
    printed: true

  - id: experimental_sidelobe
    title: The first side-lobe of the experimental array is about 8.0 dB down
    model: peak_sidelobe_level
    given: {radius: 70 cm, wavelength: 70 cm, n_elements: 16}
    expect: -8.0 dB
    atol: 0.15
    printed: true
    note: To the decimal it is −7.9 dB. The paper says "about".
    measurement: true
