id: finite
title: 3. A finite number of elements
text: >
  What (2) adds to the continuous pattern is a distortion, (12). A Bessel function of high order is
  negligible until its argument nears that order, so one term is enough, (14), and it shows first
  directly behind the beam, where the argument is greatest. Removing a few elements raises a back lobe
  very quickly.


  The paper therefore limits the distortion astern to a fraction of the envelope of the ordinary
  lobes, (16) and (17), and allows them a rise of 3 dB. That fixes the least number of elements and the
  greatest spacing. The paper's ceiling of 0.45 wavelength is what this criterion gives up to a diameter
  of about 5.5 wavelengths. Larger rings can go a little further, towards half a wavelength.


  Steering the beam between two elements moves the ripple of the distortion but not its envelope:
  compare (15) with (18).

equations:
  - id: 12
    title: Distortion pattern
    meaning: What a finite number of elements adds to the pattern of the continuous ring.
    relation: >
      D_d = 2*Sum(j^(m*N)*besselj(m*N, 2*k*R*sin((theta - beta)/2))*cos((m*N/2)*(theta + beta + pi)), (m, 1, oo))
    conditions: ["Mod(N, 2) = 0"]

  - id: 13
    status: reconstructed
    title: Distortion pattern in short form
    meaning: Each term is a Bessel function of order N, 2N, 3N and so on, times a ripple.
    relation: D_d = 2*Sum(j^(m*N)*besselj(m*N, x)*cos(sigma), (m, 1, oo))
    using: [bessel_argument, ripple_phase]
    conditions: ["Mod(N, 2) = 0"]
    note: >
      The scan keeps only the definition of σ that follows it. The text calls it a rewriting of (12) and goes
      on to compare its terms, so the content is sure, though the arrangement is not.

  - id: ripple_phase
    title: Ripple phase
    meaning: The phase of the cosine in the mth distortion term.
    relation: sigma = (m*N/2)*(theta + beta + pi)

  - id: 14
    title: Leading distortion term
    meaning: While the elements are no more than half a wavelength apart, the first term of (12) is enough.
    relation: D_d ~= 2*j^N*besselj(N, 2*k*R*sin((theta - beta)/2))*cos((N/2)*(theta + beta + pi))
    conditions: ["Mod(N, 2) = 0", 2*k*R <= N + 0.8*cbrt(N)]
    note: The second condition is the paper's, that the Bessel function has not reached its first maximum.

  - id: 15
    title: Pattern with the leading distortion term
    meaning: The working formula for a ring with enough elements, or nearly enough.
    relation: >
      D ~= besselj(0, 2*k*R*sin((theta - beta)/2))
      + 2*j^N*besselj(N, 2*k*R*sin((theta - beta)/2))*cos((N/2)*(theta + beta + pi))
    conditions: ["Mod(N, 2) = 0", 2*k*R <= N + 0.8*cbrt(N)]

  - id: 16
    title: Criterion for the least number of elements
    meaning: Directly behind the beam, the distortion may be a fraction y of the continuous pattern.
    relation: 2*Abs(besselj(N_min, 2*k*R)) = y*Abs(besselj(0, 2*k*R))
    subject: y
    conditions: [N_min >= 2*k*R]
    conditions_added: true
    note: >
      The source text has ± before the left side, which is written here as magnitudes. Its prose says that J₀
      stands for the envelope (17); taken literally, no number of elements would do for a ring with a null
      astern. For design use (envelope_criterion) or the model (min_elements). Roots below 2kR are chance
      zeros of the Bessel function.

  - id: lobe_rise
    title: Rise of the back lobes
    meaning: The most that a distortion of y times their envelope can add to the lobes.
    relation: rise_db = 20*log10(y + 1)
    definition: true

  - id: 17
    status: reconstructed
    title: Envelope of the lobes
    meaning: The curve that the peaks of J₀ touch.
    relation: envelope = sqrt(2/(pi*x))
    conditions: [x >= 2]
    conditions_added: true
    note: The scan omits it. The text takes it from (7), and the errors that it quotes fit this form.
    symbols:
      x: {meaning: magnitude of the Bessel argument, unit: 1, assume: positive, range: [2, 60]}

  - id: envelope_criterion
    status: added
    title: The criterion as the paper applies it
    meaning: (16) with the envelope (17) in place of J₀.
    relation: 2*Abs(besselj(N_min, 2*k*R)) = y*sqrt(1/(pi*k*R))
    subject: y
    conditions: [N_min >= 2*k*R]
    note: The root wanted is the largest. When solving for the number of elements, search from 2kR upwards.

  - id: element_spacing
    status: added
    title: Element spacing
    meaning: The distance between neighbours, measured along the circle.
    relation: spacing = 2*pi*R/N

  - id: 18
    title: Pattern with the beam through an element
    meaning: (15) for a beam at azimuth 0.
    relation: >
      D = besselj(0, 2*k*R*sin(theta/2)) + 2*j^N*besselj(N, 2*k*R*sin(theta/2))*cos((N/2)*(theta + pi))
    conditions: ["Mod(N, 2) = 0", 2*k*R <= N + 0.8*cbrt(N)]
    note: The source text has an equals sign, but this is as approximate as (15).

  - id: deflection_ratio
    title: Change in the ripple on steering
    meaning: The ratio of the ripple in (15) to that in (18), at the same bearing.
    relation: rho = cos((N/2)*(pi + theta + beta))/cos((N/2)*(pi + theta))
    conditions: ["Mod(N, 2) = 0"]
    symbols:
      rho: {meaning: ratio of the steered ripple to the unsteered one, unit: 1, range: [-5, 5]}

models:
  - id: ring_pattern
    status: added
    title: Pattern of a ring
    meaning: >
      The field of a complete ring of any number of elements, relative to that along the beam. An element at
      azimuth φ has the weight |cos(φ − β)| to the power taper_power, and the two-sided field pattern
      |cos(φ − θ)| to the power element_power. By default it is uniform and isotropic.
    note: >
      A long sweep of bearings is read from the pattern's Fourier series, which (35) shows to be short, so its
      cost does not grow with the number of elements. That needs an even element_power; otherwise the
      phasors (30) are added. The two ways agree to about 1e-13 of the beam.
    uses: [30, 35]
    returns: magnitude

  - id: ring_field
    status: added
    title: Complex field of a ring with any weights
    meaning: >
      The phasor sum (30), with your own complex weight for each element, at any bearing and elevation. The
      number of weights is the number of elements. The first is at azimuth 0, and the rest follow evenly in the
      sense of θ. With phasing "beam" the phases (compensation) are applied on top of the weights, for a beam on
      the horizon at β. With "none" the weights are the whole excitation.
    note: >
      The time factor is exp(jωt), and the phase is relative to the centre of the ring. The sum is divided by that
      of the weights' magnitudes, so that it is at most 1 and a pattern with a null on the beam can be drawn. With
      element_power above 0 each element faces outwards, as in (arc_pattern): its field is that power of the
      cosine of the angle from its axis, and zero behind. Coupling and shadowing are left out.
    uses: [30, 46b, compensation]
    returns: D
    symbols:
      weights: {meaning: complex weight of each element, unit: 1, assume: complex, indexed: true, latex: w}
      phasing: {meaning: "beam, to add the phases that form a beam at β, or none"}
      D: {meaning: complex far field, unit: 1, assume: complex, latex: 'D(\theta, \alpha)'}

  - id: min_elements
    status: added
    title: Least number of elements
    meaning: >
      The smallest even number of elements that keeps the rise of the back lobes within rise_db, 3 dB by
      default, as every larger even number also does.
    note: Some smaller numbers pass by chance, at a zero of the Bessel function, and have large lobes elsewhere.
    uses: [16, 17, envelope_criterion, lobe_rise]
    returns: n_elements

figures:
  - id: fig2
    title: Horizontal patterns of a five-wavelength ring
    meaning: >
      The paper's 32, 36 and 40 elements, beside the continuous ring (3). They agree in front. With 32 elements,
      0.49 wavelength apart, a lobe astern rises to −9.5 dB.
    alt: Four patterns that coincide out to about 100°. Beyond that the 32-element one rises 10 dB above the rest.
    uses: [2, 3, ring_pattern]

  - id: fig3
    title: The criterion for the least number of elements
    meaning: >
      The envelope of the distortion may reach y times that of the lobes, directly astern. The paper has a sketch;
      this is computed for five wavelengths and a rise of 3 dB, and 36 is the first even number to pass.
    alt: >-
      The lobes of J₀ under their envelope, and distortion envelopes for 34 and 36 elements that end above and
      below the limit.
    uses: [3, 14, 17, lobe_rise]

  - id: fig4
    title: Least number of elements
    meaning: The even number that keeps the back lobes within the paper's 3 dB. The range of diameters is our choice.
    alt: A staircase that rises almost linearly from 6 elements at half a wavelength to 134 at twenty wavelengths.
    uses: [min_elements]

  - id: fig5
    title: Greatest element spacing
    meaning: >
      The spacing along the circle that the 3 dB criterion allows, before and after the number of elements is made
      even. It passes the paper's 0.45 wavelength at a diameter of about 5.5. The range is our choice.
    alt: >-
      A curve that rises from 0.35 wavelength for the smallest rings to 0.48 at twenty wavelengths, with a
      sawtooth beneath it.
    uses: [envelope_criterion, min_elements, element_spacing]

  - id: fig6
    title: Steering between elements
    meaning: >
      A two-wavelength ring with the beam through an element and half-way between two. We take 16 elements, as in
      the experiment. Only the back of the pattern changes.
    alt: Two patterns, plotted from the beam, that coincide except within about 50° of astern.
    uses: [ring_pattern]

checks:
  - id: distortion
    title: The distortion is the ring's pattern less the continuous one
    kind: identity
    relation: rhs(12) = rhs(2) - rhs(3)

  - id: distortion_short_form
    title: The short form is the same series
    kind: follows
    equation: 13
    from: [12]

  - id: terms_fall
    title: Before the first maximum each term is smaller than the one before
    kind: identity
    relation: besselj(m*N, x) >= besselj((m + 1)*N, x)
    ranges: {x: [0.1, N + 0.8*cbrt(N)]}

  - id: leading_term_error
    title: One distortion term is within 0.002 for eight elements or more, and 0.000003 for sixteen
    kind: derivation
    equation: [14, 15]
    from: [12, 2]

  - id: working_formula
    title: The working formula is the continuous pattern plus the leading term
    kind: identity
    relation: rhs(15) = rhs(3) + rhs(14)

  - id: distortion_astern
    title: The distortion is greatest astern, and falls quickly as elements are added
    kind: derivation
    uses: [12]

  - id: criterion
    title: The criterion compares the distortion with the continuous pattern astern
    kind: follows
    relation: Abs(rhs(14)) = y*Abs(rhs(3))
    from: [16]
    let: {theta: pi, beta: 0, N_min: N}
    eliminate: [y]

  - id: criterion_with_envelope
    title: As applied, it compares the distortion with the envelope astern
    kind: follows
    relation: Abs(rhs(14)) = y*Subs(rhs(17), x, 2*k*R)
    from: [envelope_criterion]
    let: {theta: pi, beta: 0, N_min: N}
    eliminate: [y]

  - id: rise_of_a_lobe
    title: A lobe with the distortion added is higher by the stated number of decibels
    kind: follows
    relation: ((envelope + y*envelope)/envelope)^2 = 10^(rise_db/10)
    from: [lobe_rise]
    restates: true

  - id: envelope_error_from_7
    title: The envelope is within 0.5% from x = 7
    kind: approximation
    equation: 17
    let: {envelope: "sqrt(besselj(0, x)^2 + bessely(0, x)^2)"}
    ranges: {x: [7, 60]}
    rtol: 0.005
    note: The paper does not say how it measured the error. Here it is against the modulus of the Hankel function.

  - id: envelope_error_from_2
    title: The envelope is within 2.5% from x = 2
    kind: approximation
    equation: 17
    let: {envelope: "sqrt(besselj(0, x)^2 + bessely(0, x)^2)"}
    ranges: {x: [2, 7]}
    rtol: 0.025

  - id: min_elements_model
    title: The least number of elements is the criterion's root, rounded up to an even number
    kind: derivation
    uses: [min_elements, envelope_criterion, lobe_rise]

  - id: spacing_of_small_rings
    title: Up to five wavelengths across, the greatest spacing lies between 0.35 and 0.45 wavelength
    kind: derivation
    uses: [envelope_criterion, lobe_rise, element_spacing]

  - id: spacing_of_large_rings
    title: No ring, however large, may have a spacing above 0.45 wavelength
    kind: derivation
    uses: [min_elements, element_spacing, ring_pattern]
    holds: false
    reason: >
      The paper's own criterion allows more once the diameter passes about 5.5 wavelengths, and tends to half a
      wavelength. The figure of 0.45 is safe for large rings, but it is not a limit.

  - id: half_wave_spacing
    title: On a five-wavelength ring, 32 elements raise the back lobes by more than 3 dB and 36 do not
    kind: derivation
    uses: [ring_pattern, 3]
    note: The source text calls a separation of "0.52" too great, very likely a misreading of 0.5λ. With 32 it is 0.49λ.

  - id: beam_through_element
    title: The unsteered pattern is the working formula at β = 0
    kind: follows
    equation: 18
    from: [15]
    let: {beta: 0}

  - id: ripple_ratio
    title: Apart from its Bessel function, steering changes the distortion by this ratio
    kind: identity
    relation: >
      rhs(14)/besselj(N, rhs(bessel_argument))
      = rhs(deflection_ratio)*Subs(rhs(14)/besselj(N, rhs(bessel_argument)), beta, 0)

  - id: steering
    title: Steering between elements does not raise the peak distortion
    kind: derivation
    uses: [12]

  - id: ring_pattern_model
    title: The ring model agrees with the Bessel series and with the tapered pattern
    kind: derivation
    uses: [ring_pattern, 45, tapered_pattern]

  - id: ring_field_model
    title: With equal weights, the complex field is the series of a ring or an arc, and the vertical pattern
    kind: derivation
    uses: [ring_field, 1, 9, 45]

examples:
  - title: Distortion astern with 32 elements on five wavelengths
    equation: 12
    given: {k: 360 deg/m, R: 2.5 m, N: 32, theta: 180 deg, beta: 0}
    expect: 0.235277
    origin: other_method
    note: The phasor sum of 32 elements less that of 400.

  - title: Distortion astern with 32 elements, from the leading term alone
    equation: 14
    given: {k: 360 deg/m, R: 2.5 m, N: 32, theta: 180 deg, beta: 0}
    expect: 0.235277
    origin: other_method
    note: The phasor sum of 32 elements less that of 400.

  - title: Sixteen elements with the beam half-way between two
    equation: 15
    given: {k: 360 deg/m, R: 1 m, N: 16, theta: 150 deg, beta: 11.25 deg}
    expect: -0.026453
    origin: other_method
    note: From the 16 phasors, added directly.

  - title: Distortion astern with 36 elements, against the continuous pattern there
    equation: 16
    given: {k: 360 deg/m, R: 2.5 m, N_min: 36}
    expect: 0.35616
    origin: other_method
    note: From the phasor sums of 36 and 400 elements.

  - title: Distortion astern with 36 elements, against the envelope
    equation: envelope_criterion
    given: {k: 360 deg/m, R: 2.5 m, N_min: 36}
    expect: 0.251
    origin: other_method
    note: From the phasor sums of 36 and 400 elements, over the modulus of the Hankel function. 3 dB allows 0.4125.

  - title: The distortion that a rise of 3 dB allows
    equation: lobe_rise
    given: {rise_db: 3}
    solve: y
    expect: 0.4125
    origin: arithmetic
    note: 3 dB is a field ratio of 1.4125.

  - title: The envelope at the third side-lobe
    equation: 17
    given: {x: 10.1735}
    expect: 0.2497
    origin: other_method
    rtol: 0.005
    note: The height of the third extreme of J₀.

  - title: Spacing of the experimental array
    equation: element_spacing
    given: {R: 1 m, N: 16}
    expect: 0.39 m
    printed: true
    note: The lengths are for a wavelength of 1 m.

  - title: The back lobe of 32 elements from the unsteered formula
    equation: 18
    given: {k: 360 deg/m, R: 2.5 m, N: 32, theta: 180 deg}
    expect: 0.335528
    origin: other_method
    note: From the 32 phasors, added directly.

  - title: The first side-lobe of the experimental array
    model: ring_pattern
    given: {radius: 70 cm, wavelength: 70 cm, n_elements: 16, theta: 0.62}
    expect: 0.402759
    origin: other_method
    note: From the 16 phasors, added directly.

  - title: Two opposite elements in quadrature, a quarter-wave apart, fire one way
    model: ring_field
    given: {radius: 0.125 m, wavelength: 1 m, weights: [1, 1*j], theta: 0, phasing: none}
    expect: 0.707107 + 0.707107j
    atol: 1e-6
    origin: other_method
    note: The first element leads the centre by 45°. The second lags it by 45° and is fed 90° ahead, so the two add.

  - title: Elements for a five-wavelength ring
    model: min_elements
    given: {radius: 2.5 m, wavelength: 1 m}
    expect: 36
    origin: arithmetic
    note: The criterion's largest root is 35.11.
