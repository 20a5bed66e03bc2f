format: 1
id: fenby
title: Limitations on Directional Patterns of Phase-compensated Circular Arrays
authors:
  - name: R. G. Fenby
    affiliation: Department of Electronic and Electrical Engineering, University of Birmingham
publication:
  journal: The Radio and Electronic Engineer
  volume: 30
  number: 4
  month: October
  year: 1965
  paper_number: 1003/RNA65
  received: 20 April 1965
summary: >
  A ring of aerials, phased so that all add in one direction, can swing its beam through 360° with no
  moving part. The price is a first side-lobe only 8 dB down. The paper asks how much better a radar
  designer can do.


  It writes the pattern as a Bessel function J₀ plus a series that measures the harm of having finitely
  many elements, and from this finds how far apart they may stand: about 0.45 wavelength on a ring five
  wavelengths across. Neither a smooth amplitude taper nor directional elements lower the side-lobes in all
  directions at once. Switching off the back of the ring and using outward-facing elements does, and so
  does a second ring a quarter-wavelength inside the first. A 16-element array at 427 Mc/s bears out the
  theory.

sections:
  - id: introduction
    title: 1. Introduction
    text: >
      The elements stand on a horizontal circle of radius R. Each is delayed by just enough to arrive in
      step with the others along the bearing β, which calls for a phase that varies as a cosine round the
      ring. Turning that cosine turns the beam.


      Any amplitude taper has to turn with it. On transmission that means a modulator and a linear
      amplifier in every channel, so a high-power radar can afford little more than switching elements on
      and off. This constraint runs through the whole paper.
  - id: continuous
    title: 2. The continuous ring
    text: >
      The appendix gives the pattern of any arc of elements, (1), and of a complete ring, (2). With more
      and more elements only the leading Bessel function is left, (3). Its first side-lobe is 7.9 dB below
      the beam, against 13.3 dB for a uniform line.


      In return the beam is narrower than that of a line as long as the diameter: (4) to (6). Far from
      the beam J₀ is a decaying cosine, (7) and (8), so its zeros are evenly spaced in sin(θ/2). Displaced
      beams add on a scale of θ, however, which is why the usual synthesis for linear arrays fails here.


      The same phasing also shapes the vertical pattern, (9). That beam is a broad fan, which narrows only
      as the square root of the diameter, (10), and cannot be chosen apart from the horizontal one, (11).
  - id: finite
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
  - id: tapers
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
    symbols:
      psi: {meaning: compensating phase at each input port, unit: rad, indexed: true, range: [-pi, pi]}
  - id: semicircle
    title: 5. Semicircular arrays
    text: >
      With the back half of the ring switched off, one of the two troublesome arcs is gone. The other
      always faces away from the target, so elements that radiate only outwards
      silence it too. This needs only on/off switching, and is the paper's choice for a scanning radar. A
      further taper across the live half lowers the lobes again.
  - id: dual
    title: 6. Dual rings
    text: >
      The zeros of a ring's pattern are evenly spaced, (23). Make a second ring smaller by just enough to
      put it one zero behind the first at the back, and their lobes there have opposite signs and cancel.
      The radii then differ by a quarter of a wavelength, (24).


      The sign of the distortion (14) changes when N changes by two. Giving the inner ring two elements
      fewer therefore cancels much of the distortion as well. The near lobes are untouched, but a cos²
      taper lowers those, and the second ring removes the back lobe that the taper would raise.
  - id: experiment
    title: 7. The experimental array
    text: >
      Sixteen quarter-wave monopoles stood on a circle two wavelengths across, over a ground plane, and
      were phased with lengths of cable at 427 Mc/s. The feed errors were put at under 15° and 1.5 dB.
      Neighbours coupled at about −13 dB, and shadowing by the rest of the ring varied one element's
      pattern by up to 9 dB. Even so, the paper reports fair agreement with theory.


      Its best result, side-lobes of −20 dB in a beam about 60% wider, came from half the ring, with a
      reflecting cylinder behind it and a cos² taper. The measured curves are not in the source text, so
      the figures here show theory alone, and Fig. 23, which is all measurement, is absent.
  - id: conclusions
    title: 8. Conclusions
    text: >
      The symmetry that lets a ring look anywhere also denies it a fixed taper. Low side-lobes from one
      ring cost half the aperture. Two rings use it better, at the price of more elements. Either way the
      close spacing brings coupling and shadowing, which limit how low the lobes can be made in practice.
  - id: horizontal
    title: 11.1. Appendix on the horizontal pattern
    text: >
      Each element gives a carrier whose phase is its lead in space less its compensation, (25) to (27).
      Their sum is one sinusoid, (28) and (29), with the phasor (30). Two trigonometric steps put the
      element's position into a single cosine, (32), and dividing by the number of elements normalises it,
      (34).


      The Jacobi–Anger expansion (35) turns each exponential into Bessel functions that are the same for
      all elements. What is left to sum over the elements is a geometric progression, (38) to (40), and
      that gives the pattern of any arc, (41).


      Round a complete ring the progression sums to zero, (42a) and (42b), unless its order is a multiple
      of the number of elements, (43). There each fraction is 0/0, and is still 0/0 after one
      differentiation. A second gives (44), and so only every Nth order survives in (45).
    symbols:
      D: {meaning: normalised horizontal pattern, unit: 1, assume: complex, latex: D(\theta), decibels: field}
  - id: vertical
    title: 11.2. Appendix on the vertical pattern
    text: >
      Above the horizon each element's lead shrinks by the cosine of the elevation, (46), while its
      compensation stays as it was. The mismatch, integrated round the ring, is Bessel's integral for J₀,
      (47) and (48).
    symbols:
      V: {meaning: far-field output of the continuous ring, unit: 1, assume: complex, latex: V(\alpha)}
      y: {meaning: lead of an element along the line of sight, unit: m, range: [-2, 2]}

symbols:
  k: {meaning: wavenumber, unit: rad/m, assume: positive, range: [4, 12]}
  wavelength: {meaning: wavelength, unit: m, assume: positive, range: [0.5, 1.5], latex: \lambda}
  R: {meaning: radius of the ring, unit: m, assume: positive, range: [0.2, 2.5]}
  N: {meaning: number of elements in the complete ring, unit: 1, assume: positive integer, range: [2, 40]}
  s: {meaning: number of elements in the phased arc, unit: 1, assume: positive integer, range: [1, 20]}
  r: {meaning: "number of an element, counted from 0", unit: 1, assume: integer, range: [0, 15]}
  n: {meaning: order of a term in the Bessel series, unit: 1, assume: positive integer, range: [1, 60]}
  m: {meaning: order as a multiple of the number of elements, unit: 1, assume: positive integer, range: [1, 4]}
  theta: {meaning: bearing of the target, unit: rad, range: [-pi, pi]}
  beta: {meaning: bearing of the main beam, unit: rad, value: 0, range: [-pi, pi]}
  alpha: {meaning: elevation of the target, unit: rad, range: [-pi/2, pi/2]}
  phi: {meaning: azimuth of a point on the ring, unit: rad, range: [0, 2*pi]}
  phi_r: {meaning: azimuth of element r, unit: rad, range: [0, 2*pi]}
  delta: {meaning: azimuth from which the Bessel series is phased, unit: rad, range: [-pi, pi]}
  sigma: {meaning: phase of the ripple in a distortion term, unit: rad, range: [-100, 100]}
  x: {meaning: argument of the Bessel functions, unit: 1, range: [-40, 40]}
  D: {meaning: normalised horizontal pattern, unit: 1, range: [-1, 1], latex: D(\theta), decibels: field}
  D_d: {meaning: distortion pattern, unit: 1, range: [-1, 1], latex: D_d(\theta), decibels: field}
  D_v: {meaning: normalised vertical pattern, unit: 1, range: [-1, 1], latex: D_v(\alpha), decibels: field}
  gamma_h: {meaning: half the horizontal beamwidth, unit: rad, assume: positive, range: [0.01, pi/2]}
  gamma_v: {meaning: half the vertical beamwidth, unit: rad, assume: positive, range: [0.05, pi/2]}
  gamma_linear:
    meaning: half the beamwidth of a uniform line of length 2R
    unit: rad
    assume: positive
    range: [0.01, pi/2]
    latex: \gamma_h(\text{linear})
  x_h: {meaning: argument at which J₀ falls to 0.707, unit: 1, assume: positive, value: 1.12658739815}
  degree: {meaning: one degree of angle, unit: rad, assume: positive, value: pi/180, latex: '\text{degrees}'}
  envelope:
    meaning: envelope of the lobes of J₀
    unit: 1
    assume: positive
    range: [0.05, 0.6]
    latex: \operatorname{env} J_0(x)
    decibels: field
  N_min:
    meaning: "least number of elements, before rounding"
    unit: 1
    assume: positive
    range: [4, 80]
    latex: N_{\min}
  y:
    meaning: distortion allowed astern as a fraction of the ordinary lobes
    unit: 1
    assume: positive
    range: [0.05, 1]
    decibels: field
  rise_db: {meaning: rise allowed in the back lobes, unit: dB, assume: positive, range: [0.5, 6], latex: \Delta L}
  spacing: {meaning: distance between neighbouring elements, unit: m, assume: positive, range: [0.05, 1], latex: \ell}
  omega: {meaning: angular frequency of the carrier, unit: rad/s, assume: positive, range: [1e9, 4e9]}
  omega_s: {meaning: angular velocity of the beam, unit: rad/s, range: [0, 1e7]}
  t: {meaning: time, unit: s, range: [0, 2e-8]}
  A: {meaning: amplitude at each input port, unit: V, assume: positive, range: [0.5, 10]}
  A_r: {meaning: amplitude at element r, unit: V, range: [-10, 10], latex: A(r)}
  v_r: {meaning: signal fed to element r, unit: V, range: [-10, 10]}
  psi_F: {meaning: far-field phase of an element, unit: rad, range: [-60, 60], latex: \psi_F(\theta)}
  R_1: {meaning: radius of the outer ring, unit: m, assume: positive, range: [1.5, 4]}
  R_2: {meaning: radius of the inner ring, unit: m, assume: positive, range: [1, 3]}
  theta_p: {meaning: bearing at which zeros of the two rings coincide, unit: rad, assume: positive, range: [pi/2, pi]}
  k_prime: {meaning: "number of a zero, counted from the beam", unit: 1, assume: positive integer, range: [2, 20], latex: "k'"}
  f: {meaning: frequency, unit: Hz, assume: positive, range: [2e8, 6e8]}
  c: {meaning: speed of light, unit: m/s, assume: positive, value: 299792458}
  d: {meaning: lead of an element along the line of sight, unit: m, range: [-2.5, 2.5]}
  psi_c: {meaning: phase compensation of an element, unit: rad, range: [-30, 30]}
  psi_r: {meaning: far-field phase of element r, unit: rad, range: [-60, 60]}
  psi: {meaning: far-field phase of each element, unit: rad, indexed: true, length: s, range: [-pi, pi]}
  psi_s: {meaning: phase lead of an element in space, unit: rad, range: [-30, 30]}
  psi_R: {meaning: phase of the resultant, unit: rad, range: [-pi, pi], latex: \arg V_R}
  V_r: {meaning: far-field output of element r, unit: 1, range: [-1, 1], latex: 'V_r(\theta, t)'}
  V: {meaning: summed output of the elements, unit: 1, range: [-20, 20]}
  V_R: {meaning: phasor of the summed output, unit: 1, assume: complex, latex: V_R(\theta)}
  V_abs:
    meaning: magnitude of the resultant
    unit: 1
    assume: nonnegative
    range: [0, 20]
    latex: \left|V_R(\psi)\right|
  V_beam: {meaning: resultant along the beam, unit: 1, assume: positive, range: [1, 20], latex: V_R(\theta = \beta)}
  S: {meaning: sum over the elements for one order, unit: 1, range: [-20, 20]}
  C_n: {meaning: coefficient of cos nδ in the sum over the elements, unit: 1, range: [-40, 40]}
  S_n: {meaning: coefficient of sin nδ in the sum over the elements, unit: 1, range: [-40, 40]}
  C_mN: {meaning: cosine coefficient of order mN, unit: 1, range: [2, 40], latex: 'C_{mN}'}
  S_mN: {meaning: sine coefficient of order mN, unit: 1, range: [-1, 1], latex: 'S_{mN}'}
  # The models' arguments and results.
  radius: {meaning: radius of the ring, unit: m, assume: positive, range: [0.2, 2.5], latex: R}
  n_elements: {meaning: number of elements in the complete ring, unit: 1, assume: positive integer, range: [8, 40], latex: N}
  taper_power: {meaning: power of the cosine in the amplitude taper, unit: 1, assume: nonnegative, range: [0, 12], latex: p}
  element_power: {meaning: power of the cosine in an element's field pattern, unit: 1, assume: nonnegative, range: [0, 4], latex: q}
  magnitude:
    meaning: field magnitude relative to the beam
    unit: 1
    assume: nonnegative
    range: [0, 1]
    latex: \left|D(\theta)\right|
    decibels: field
  level: {meaning: side-lobe level relative to the beam, unit: dB, range: [-40, 0], latex: L}
  phase_error: {meaning: standard deviation of each element's phase error, unit: rad, assume: nonnegative, range: [0, 0.5], latex: \sigma_\psi}
  percentile: {meaning: share of the trials that stay below the result (0 to 100), unit: 1, assume: positive, range: [50, 99], latex: P}
  trials: {meaning: number of random arrays tried, unit: 1, assume: positive integer, range: [1000, 100000], latex: M}
  seed: {meaning: seed of the random numbers, unit: 1, assume: integer, range: [0, 9999], latex: '\text{seed}'}

equations:
  - id: wavenumber
    section: introduction
    title: Wavenumber
    meaning: The phase that a wave gains in each metre.
    relation: k = 2*pi/wavelength

  - id: delta
    section: introduction
    title: Reference azimuth of the series
    meaning: The direction at right angles to the bisector of the target's bearing and the beam's.
    relation: delta = (theta + beta + pi)/2

  - id: sigma
    section: introduction
    title: Ripple phase, as the list of symbols defines it
    meaning: The phase of the cosine in the mth distortion term.
    relation: sigma = m*N*delta
    source_reads: sigma = m*n*delta
    note: The list of symbols has a small n. Section 3.1 has N, and so does the series (12).

  - id: 1
    section: continuous
    title: Pattern of a phased arc
    meaning: >
      The horizontal pattern of s neighbouring elements out of a ring of N. The arc starts at azimuth 0
      wherever the beam points, and its pattern is complex.
    relation: >
      D = besselj(0, 2*k*R*sin((theta - beta)/2))
      + (2/s)*Sum(j^n*besselj(n, 2*k*R*sin((theta - beta)/2))*(C_n*cos(n*delta) + S_n*sin(n*delta)), (n, 1, oo))
    using: [cosine_coefficient, sine_coefficient, delta]
    conditions: [s <= N]
    symbols:
      D: {meaning: normalised horizontal pattern, unit: 1, assume: complex, latex: D(\theta), decibels: field}

  - id: 2
    section: continuous
    title: Pattern of a complete ring
    meaning: The horizontal pattern of an even number of isotropic elements, the first at azimuth 0.
    relation: >
      D = besselj(0, 2*k*R*sin((theta - beta)/2))
      + 2*Sum(j^(m*N)*besselj(m*N, 2*k*R*sin((theta - beta)/2))*cos((m*N/2)*(theta + beta + pi)), (m, 1, oo))
    conditions: ["Mod(N, 2) = 0"]
    note: For an odd number of elements the pattern is complex, and (45) gives it.

  - id: 3
    section: continuous
    title: Pattern of a continuous ring
    meaning: What is left of (2) when the elements are very many.
    relation: D = besselj(0, 2*k*R*sin((theta - beta)/2))

  - id: 4
    section: continuous
    title: Horizontal half-power condition
    meaning: The beam's edge is where the pattern (3) has fallen to 0.707.
    parts:
      - title: Edge of the horizontal beam
        meaning: The pattern is 0.707 at half a beamwidth from the beam.
        relation: besselj(0, 2*k*R*sin(gamma_h/2)) = 0.707
        subject: gamma_h
      - title: Half-power argument
        meaning: J₀ falls to 0.707 at an argument of about 1.13.
        relation: 0.707 = besselj(0, 1.13)
        note: Both numbers are rounded. J₀ is 0.707 at 1.12659, and 1/√2 at 1.12636.

  - id: horizontal_edge
    section: continuous
    status: reconstructed
    title: Horizontal half-width, unrounded
    meaning: (4) solved with no small-angle step. The paper's approximations are measured against it.
    relation: gamma_h = 2*asin(x_h/(2*k*R))

  - id: small_angle
    section: continuous
    title: Half-power condition for a narrow beam
    meaning: For beamwidths up to 40° the sine in (4) may be replaced by its angle.
    conditions: [2*gamma_h <= 2*pi/9]
    parts:
      - id: narrow_beam
        title: Small-angle step
        meaning: A quarter of the beamwidth is close to its own sine.
        relation: gamma_h/2 ~= sin(gamma_h/2)
      - id: half_power_sine
        title: Sine of a quarter of the beamwidth
        meaning: The arguments on the two sides of (4), set equal.
        relation: sin(gamma_h/2) = 1.13/(2*k*R)
        subject: gamma_h

  - id: 5
    section: continuous
    title: Horizontal beamwidth
    meaning: The full beamwidth is inversely proportional to the radius in wavelengths.
    relation: 2*gamma_h ~= (21/(R/wavelength))*degree
    subject: gamma_h
    conditions: [R/wavelength >= 21/40]
    note: >
      Unrounded, the constant is 20.54, so 21 is about 2% high. The condition is the paper's limit of 40°.
      The result is the half-width, in radians.

  - id: linear_half_power
    section: continuous
    status: reconstructed
    title: Half-power condition of a uniform line
    meaning: The edge of the broadside beam of a continuous line as long as the ring's diameter.
    relation: sinc(k*R*sin(gamma_linear)) = 0.707
    subject: gamma_linear
    note: The paper quotes only the result, (6).

  - id: 6
    section: continuous
    title: Beamwidth of a line against that of a ring
    meaning: A uniform line as long as the diameter has a beam about a fifth wider.
    relation: gamma_linear/gamma_h ~= 1.22
    subject: gamma_linear
    note: For large apertures the ratio is 1.235.
    symbols:
      gamma_h:
        meaning: half the horizontal beamwidth of the ring
        unit: rad
        assume: positive
        range: [0.01, pi/2]
        latex: \gamma_h(\text{circular})

  - id: bessel_argument
    section: continuous
    title: Argument of the Bessel functions
    meaning: It runs from 0 along the beam to 2kR directly behind it, and is negative on one side.
    relation: x = 2*k*R*sin((theta - beta)/2)
    note: The paper uses x for this from section 2.2 on, without setting it out as an equation.

  - id: universal_pattern
    section: continuous
    title: Pattern of any continuous ring
    meaning: On the scale of x, rings of all sizes have one pattern.
    relation: D = besselj(0, x)

  - id: 7
    section: continuous
    title: Bessel function of large argument
    meaning: Far from the origin a Bessel function is a cosine that decays as the square root of its argument.
    relation: besselj(m, x) ~= sqrt(2/(pi*x))*cos(x - m*pi/2 - pi/4)
    conditions: [x >= 2, x >= 10*m^2]
    note: >
      The source text asks only that the argument be much greater than the order. It must be much greater
      than the square of the order. The paper uses order 0 alone, so nothing depends on this.
    symbols:
      m: {meaning: order of the Bessel function, unit: 1, assume: integer, range: [0, 3]}
      x: {meaning: argument of the Bessel function, unit: 1, assume: positive, range: [2, 200]}

  - id: 8
    section: continuous
    title: Pattern far from the beam
    meaning: The lobes of a continuous ring are those of a cosine, so its zeros are nearly π apart in x.
    relation: D ~= sqrt(2/(pi*x))*cos(x - pi/4)
    conditions: [x >= 2]
    note: The pattern is even in x. On the side of the beam where x is negative, give its magnitude.
    symbols:
      x: {meaning: magnitude of the Bessel argument, unit: 1, assume: positive, range: [2, 60]}

  - id: 9
    section: continuous
    title: Vertical pattern
    meaning: The pattern of a continuous ring in the vertical plane through the beam.
    relation: D_v = besselj(0, k*R*(1 - cos(alpha)))

  - id: vertical_half_power
    section: continuous
    title: Vertical half-power condition
    meaning: The vertical beam's edge is where (9) has fallen to 0.707.
    relation: besselj(0, k*R*(1 - cos(gamma_v))) = 0.707
    subject: gamma_v
    conditions: [k*R >= 1.127]
    note: A smaller ring than the condition allows stays above half power all the way to the zenith.

  - id: vertical_edge
    section: continuous
    status: reconstructed
    title: Vertical half-width, unrounded
    meaning: The vertical condition solved with no small-angle step.
    relation: gamma_v = acos(1 - x_h/(k*R))
    conditions: [k*R >= x_h]

  - id: 10
    section: continuous
    title: Vertical beamwidth
    meaning: The vertical beam narrows only as the square root of the ring's size.
    relation: 2*gamma_v ~= 2*(2.26/(k*R))^(1/2)
    subject: gamma_v
    conditions: [k*R >= pi]
    note: The condition is ours. At that size, one wavelength across, the formula is 3% low.

  - id: 11
    section: continuous
    title: Ratio of the two beamwidths
    meaning: One dimension sets both beamwidths, so they cannot be chosen separately.
    relation: gamma_v/gamma_h ~= (1.8*k*R)^(1/2)
    subject: gamma_v
    conditions: [k*R >= pi]
    note: Unrounded, the constant is 1.776. The condition is that of (10).

  - id: 12
    section: finite
    title: Distortion pattern
    meaning: What a finite number of elements adds to the pattern of the continuous ring.
    relation: >
      D_d = 2*Sum(j^(m*N)*besselj(m*N, 2*k*R*sin((theta - beta)/2))*cos((m*N/2)*(theta + beta + pi)), (m, 1, oo))
    conditions: ["Mod(N, 2) = 0"]

  - id: 13
    section: finite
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
    section: finite
    title: Ripple phase
    meaning: The phase of the cosine in the mth distortion term.
    relation: sigma = (m*N/2)*(theta + beta + pi)

  - id: 14
    section: finite
    title: Leading distortion term
    meaning: While the elements are no more than half a wavelength apart, the first term of (12) is enough.
    relation: D_d ~= 2*j^N*besselj(N, 2*k*R*sin((theta - beta)/2))*cos((N/2)*(theta + beta + pi))
    conditions: ["Mod(N, 2) = 0", 2*k*R <= N + 0.8*cbrt(N)]
    note: The second condition is the paper's, that the Bessel function has not reached its first maximum.

  - id: 15
    section: finite
    title: Pattern with the leading distortion term
    meaning: The working formula for a ring with enough elements, or nearly enough.
    relation: >
      D ~= besselj(0, 2*k*R*sin((theta - beta)/2))
      + 2*j^N*besselj(N, 2*k*R*sin((theta - beta)/2))*cos((N/2)*(theta + beta + pi))
    conditions: ["Mod(N, 2) = 0", 2*k*R <= N + 0.8*cbrt(N)]

  - id: 16
    section: finite
    title: Criterion for the least number of elements
    meaning: Directly behind the beam, the distortion may be a fraction y of the continuous pattern.
    relation: 2*Abs(besselj(N_min, 2*k*R)) = y*Abs(besselj(0, 2*k*R))
    subject: y
    conditions: [N_min >= 2*k*R]
    note: >
      The source text has ± before the left side, which is written here as magnitudes. Its prose says that J₀
      stands for the envelope (17); taken literally, no number of elements would do for a ring with a null
      astern. For design use (envelope_criterion) or the model (min_elements). Roots below 2kR are chance
      zeros of the Bessel function.

  - id: lobe_rise
    section: finite
    title: Rise of the back lobes
    meaning: The most that a distortion of y times their envelope can add to the lobes.
    relation: rise_db = 20*log10(y + 1)

  - id: 17
    section: finite
    status: reconstructed
    title: Envelope of the lobes
    meaning: The curve that the peaks of J₀ touch.
    relation: envelope = sqrt(2/(pi*x))
    conditions: [x >= 2]
    note: The scan omits it. The text takes it from (7), and the errors that it quotes fit this form.
    symbols:
      x: {meaning: magnitude of the Bessel argument, unit: 1, assume: positive, range: [2, 60]}

  - id: envelope_criterion
    section: finite
    status: reconstructed
    title: The criterion as the paper applies it
    meaning: (16) with the envelope (17) in place of J₀.
    relation: 2*Abs(besselj(N_min, 2*k*R)) = y*sqrt(1/(pi*k*R))
    subject: y
    conditions: [N_min >= 2*k*R]
    note: The root wanted is the largest. When solving for the number of elements, search from 2kR upwards.

  - id: element_spacing
    section: finite
    status: reconstructed
    title: Element spacing
    meaning: The distance between neighbours, measured along the circle.
    relation: spacing = 2*pi*R/N

  - id: 18
    section: finite
    title: Pattern with the beam through an element
    meaning: (15) for a beam at azimuth 0.
    relation: >
      D = besselj(0, 2*k*R*sin(theta/2)) + 2*j^N*besselj(N, 2*k*R*sin(theta/2))*cos((N/2)*(theta + pi))
    conditions: ["Mod(N, 2) = 0", 2*k*R <= N + 0.8*cbrt(N)]
    note: The source text has an equals sign, but this is as approximate as (15).

  - id: deflection_ratio
    section: finite
    title: Change in the ripple on steering
    meaning: The ratio of the ripple in (15) to that in (18), at the same bearing.
    relation: rho = cos((N/2)*(pi + theta + beta))/cos((N/2)*(pi + theta))
    conditions: ["Mod(N, 2) = 0"]
    symbols:
      rho: {meaning: ratio of the steered ripple to the unsteered one, unit: 1, range: [-5, 5]}

  - id: 19
    section: tapers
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
    section: tapers
    title: A cos² taper equals cos² elements
    meaning: On a continuous ring the two give the same pattern.
    relation: >
      Integral(cos(phi)^2*exp(-j*2*k*R*sin(phi - theta/2)*sin(theta/2)), (phi, 0, 2*pi))
      = Integral(cos(phi - theta)^2*exp(-j*2*k*R*sin(phi - theta/2)*sin(theta/2)), (phi, 0, 2*pi))

  - id: tapered_pattern
    section: tapers
    status: reconstructed
    title: Pattern of a continuous ring with a cos² taper
    meaning: Near the beam the second term cancels the lobes of the first. Astern it doubles them.
    relation: D = besselj(0, 2*k*R*sin(theta/2)) + besselj(2, 2*k*R*sin(theta/2))*cos(theta)
    note: The paper leaves the integrals of (taper_equivalence) unevaluated. Each is π times this.

  - id: 20
    section: tapers
    title: Feed from two neighbouring ports
    meaning: Each element takes half the signal of each of two ports.
    relation: v_r = (A/2)*cos(omega*t + psi[r]) + (A/2)*cos(omega*t + psi[r + 1])
    using: [rotating_phase]

  - id: rotating_phase
    section: tapers
    title: Compensation for a rotating beam
    meaning: The cosine of phase, turning steadily round the ports.
    relation: psi[r] = -k*R*cos(2*pi*r/N - omega_s*t)

  - id: 21
    section: tapers
    title: The paired feed as a tapered carrier
    meaning: The sum (20) is a compensated carrier whose amplitude varies round the ring.
    relation: >
      v_r = A*cos(k*R*sin(pi/N)*sin((2*pi/N)*(r + 1/2) - omega_s*t))
      * cos(omega*t - k*R*cos(pi/N)*cos((2*pi/N)*(r + 1/2) - omega_s*t))

  - id: 22
    section: tapers
    title: Taper of the paired feed
    meaning: It is greatest fore and aft, and turns with the beam of its own accord.
    relation: A_r = A*cos(k*R*sin(pi/N)*sin((2*pi/N)*(r + 1/2) - omega_s*t))

  - id: 23
    section: dual
    title: Zeros of a ring's pattern
    meaning: The bearings at which the cosine in (8) vanishes, with m = 0 for the first.
    relation: 2*k*R*sin(theta/2) = (2*m + 1)*(pi/2) + pi/4
    subject: theta
    conditions: [m >= 0]
    note: The source text allows any integer m, but J₀ is even and negative values miss its zeros.
    symbols:
      m: {meaning: number of zeros nearer to the beam, unit: 1, assume: integer, range: [0, 8]}

  - id: coincidence
    section: dual
    title: Coincident zeros of two rings
    meaning: A zero of the outer ring falls on the previous zero of the inner one.
    parts:
      - id: zero_difference
        title: Difference of the two zeros
        meaning: (23) for the outer ring, less (23) for the inner.
        relation: >
          2*k*(R_1 - R_2)*sin(theta_p/2)
          = ((2*(k_prime - 1) + 1)*(pi/2) + pi/4) - ((2*(k_prime - 2) + 1)*(pi/2) + pi/4)
        subject: R_2
      - id: ring_separation
        title: Separation of the rings
        meaning: Whichever zero is chosen, the two arguments differ by π.
        relation: 2*k*(R_1 - R_2)*sin(theta_p/2) = pi
        subject: R_2

  - id: 24
    section: dual
    title: Quarter-wave separation
    meaning: For the lobes to cancel astern, the radii differ by a quarter of a wavelength.
    relation: R_1 - R_2 ~= wavelength/4
    subject: R_2

  - id: free_space_wavelength
    section: experiment
    status: reconstructed
    title: Wavelength in air
    meaning: It turns the frequencies of the experiment into the lengths that the theory needs.
    relation: wavelength = c/f

  - id: element_chord
    section: experiment
    status: reconstructed
    title: Distance between neighbours
    meaning: The straight line from one element to the next, across which they couple.
    relation: spacing = 2*R*sin(pi/N)

  - id: compensation
    section: horizontal
    title: Phase compensation
    meaning: The phase taken from an element to cancel its lead along the beam.
    relation: psi_c = k*R*cos(phi_r - beta)

  - id: path_difference
    section: horizontal
    title: Lead in space
    meaning: How much nearer to a distant target an element is than the centre of the ring.
    relation: d = R*cos(phi_r - theta)

  - id: 25
    section: horizontal
    title: Output of one element
    meaning: A unit carrier, advanced by the element's lead and retarded by its compensation.
    relation: V_r = cos(omega*t + k*R*(cos(phi_r - theta) - cos(phi_r - beta)))

  - id: 26
    section: horizontal
    title: Output of the arc
    meaning: The outputs of the s elements, added.
    relation: V = Sum(V_r, (r, 0, s - 1))
    using: [25, element_azimuth]
    conditions: [s <= N]
    symbols:
      V: {meaning: summed output of the elements, unit: 1, range: [-20, 20], latex: 'V(\theta, t)'}

  - id: 27
    section: horizontal
    title: Far-field phase of an element
    meaning: It vanishes for every element when the target lies along the beam.
    relation: psi_r = k*R*(cos(phi_r - theta) - cos(phi_r - beta))

  - id: 28
    section: horizontal
    title: Output in phase and in quadrature
    meaning: The sum of the carriers, split into a cosine and a sine of time.
    relation: >
      V = cos(omega*t)*Sum(cos(psi[r]), (r, 0, s - 1)) - sin(omega*t)*Sum(sin(psi[r]), (r, 0, s - 1))
    source_reads: >
      V = cos(omega*t)*Sum(cos(psi[r]), (r, 0, s - 1)) + sin(omega*t)*Sum(sin(psi[r]), (r, 0, s - 1))
    note: >
      The cosine of a sum takes a minus sign. With one element, and both ωt and ψ at 90°, (25) gives −1 and
      the source text +1. The magnitude (29), and all that follows it, is the same either way.
    symbols:
      V: {meaning: summed output of the elements, unit: 1, range: [-20, 20], latex: 'V(\psi, t)'}

  - id: 29
    section: horizontal
    title: Magnitude of the resultant
    meaning: The two parts of (28) add in quadrature.
    relation: V_abs = (Sum(cos(psi[r]), (r, 0, s - 1))^2 + Sum(sin(psi[r]), (r, 0, s - 1))^2)^(1/2)

  - id: phase_angle
    section: horizontal
    title: Phase of the resultant
    meaning: The angle by which the summed output leads the carrier.
    relation: psi_R = atan2(Sum(sin(psi[r]), (r, 0, s - 1)), Sum(cos(psi[r]), (r, 0, s - 1)))
    source_reads: psi_R = atan(Sum(cos(psi[r]), (r, 0, s - 1))/Sum(sin(psi[r]), (r, 0, s - 1)))
    note: >
      The source text has the ratio the other way up. That suits its reading of (28) if the angle is measured
      from sin ωt, but it is not the angle of the phasor (30): one element at 0.3 rad would give 1.27 rad.

  - id: 30
    section: horizontal
    title: Phasor sum
    meaning: The pattern of the arc in complex notation. Everything after it is rearrangement.
    relation: V_R = Sum(exp(j*k*R*(cos(phi_r - theta) - cos(phi_r - beta))), (r, 0, s - 1))
    using: [element_azimuth]
    conditions: [s <= N]

  - id: 31
    section: horizontal
    title: Phasor sum with the exponent expanded
    meaning: The element's azimuth is separated from the two bearings.
    relation: >
      V_R = Sum(exp(j*2*k*R*(sin(phi_r)*(sin((theta - beta)/2)*cos((theta + beta)/2))
      - cos(phi_r)*(sin((theta - beta)/2)*sin((theta + beta)/2)))), (r, 0, s - 1))
    using: [element_azimuth]
    conditions: [s <= N]

  - id: 32
    section: horizontal
    title: Phasor sum with a single cosine
    meaning: The exponent is one amplitude, common to all elements, times a cosine of the element's azimuth.
    relation: >
      V_R = Sum(exp(j*2*k*R*sin((theta - beta)/2)*cos(phi_r - (theta + beta + pi)/2)), (r, 0, s - 1))
    using: [element_azimuth]
    conditions: [s <= N]

  - id: 33
    section: horizontal
    title: Resultant along the beam
    meaning: There every element gives unity, and no bearing gives more.
    relation: V_beam = s

  - id: 34
    section: horizontal
    title: Normalised phasor sum
    meaning: (32) divided by its value along the beam.
    relation: >
      D = (1/s)*Sum(exp(j*2*k*R*sin((theta - beta)/2)*cos(phi_r - (theta + beta + pi)/2)), (r, 0, s - 1))
    using: [element_azimuth]
    conditions: [s <= N]

  - id: 35
    section: horizontal
    title: Jacobi–Anger expansion
    meaning: A phase that varies as a cosine has Bessel functions for its harmonics.
    relation: exp(j*x*cos(alpha)) = besselj(0, x) + 2*Sum(j^n*besselj(n, x)*cos(n*alpha), (n, 1, oo))
    symbols:
      alpha: {meaning: any angle, unit: rad, range: [-pi, pi]}

  - id: 36
    section: horizontal
    status: repaired
    title: Each element as a Bessel series
    meaning: (35) put into every term of (34).
    relation: >
      D = (1/s)*Sum(besselj(0, 2*k*R*sin((theta - beta)/2))
      + 2*Sum(j^n*besselj(n, 2*k*R*sin((theta - beta)/2))*cos(n*(phi_r - delta)), (n, 1, oo)), (r, 0, s - 1))
    using: [element_azimuth, delta]
    conditions: [s <= N]
    note: The scan opens a fraction before the inner sum and gives it no denominator. It is dropped here.

  - id: 37
    section: horizontal
    title: The sums interchanged
    meaning: The Bessel functions are the same for all elements, so they come outside the sum over them.
    relation: >
      D = besselj(0, 2*k*R*sin((theta - beta)/2))
      + (2/s)*Sum(j^n*besselj(n, 2*k*R*sin((theta - beta)/2))*Sum(cos(n*(phi_r - delta)), (r, 0, s - 1)), (n, 1, oo))
    using: [element_azimuth, delta]
    conditions: [s <= N]

  - id: element_sum
    section: horizontal
    title: Sum over the elements
    meaning: The inner sum of (37), which holds all that depends on where the elements are.
    relation: S = Sum(cos(n*(phi_r - delta)), (r, 0, s - 1))
    using: [element_azimuth]

  - id: 38
    section: horizontal
    title: The sum as a geometric progression
    meaning: Evenly spaced elements make each term a fixed rotation of the one before.
    relation: S = re(exp(-j*n*delta)*Sum(exp(j*n*2*pi*r/N), (r, 0, s - 1)))

  - id: element_azimuth
    section: horizontal
    title: Positions of the elements
    meaning: They are evenly spaced, with the first at azimuth 0.
    relation: phi_r = 2*pi*r/N

  - id: 39
    section: horizontal
    title: The progression summed
    meaning: The closed form of (38). Where N divides n it is 0/0, and its limit is meant.
    relation: S = re(exp(-j*n*delta)*((1 - exp(j*n*2*pi*(s - 1 + 1)/N))/(1 - exp(j*n*2*pi/N))))
    removable:
      - {when: "Mod(n, N) = 0", value: s*cos(n*delta), variable: n}

  - id: 40
    section: horizontal
    title: The sum in real form
    meaning: The real part of (39), written out. Where N divides n it is 0/0, and its limit is meant.
    relation: >
      S = (sin(n*delta)/(2*(1 - cos(n*2*pi/N))))*(sin(n*2*pi/N) + sin(n*2*pi*(s - 1)/N) - sin(n*2*pi*s/N))
      + (cos(n*delta)/(2*(1 - cos(n*2*pi/N))))*(1 - cos(n*2*pi*s/N) - cos(n*2*pi/N) + cos(n*2*pi*(s - 1)/N))
    removable:
      - {when: "Mod(n, N) = 0", value: s*cos(n*delta), variable: n}

  - id: 41
    section: horizontal
    title: Pattern of a phased arc, derived
    meaning: (37) with the sum over the elements in closed form. The paper quotes it as (1).
    relation: >
      D = besselj(0, 2*k*R*sin((theta - beta)/2))
      + (2/s)*Sum(j^n*besselj(n, 2*k*R*sin((theta - beta)/2))*(C_n*cos(n*delta) + S_n*sin(n*delta)), (n, 1, oo))
    using: [cosine_coefficient, sine_coefficient, delta]
    conditions: [s <= N]

  - id: sine_coefficient
    section: horizontal
    title: Sine coefficient of an arc
    meaning: The coefficient of sin nδ in (40).
    relation: S_n = (sin(n*2*pi/N) + sin(n*2*pi*(s - 1)/N) - sin(n*2*pi*s/N))/(2*(1 - cos(n*2*pi/N)))
    removable:
      - {when: "Mod(n, N) = 0", value: 0, variable: n}
    note: The paper defines it in words, and takes the limit only for a complete ring.

  - id: cosine_coefficient
    section: horizontal
    title: Cosine coefficient of an arc
    meaning: The coefficient of cos nδ in (40).
    relation: C_n = (1 - cos(n*2*pi*s/N) - cos(n*2*pi/N) + cos(n*2*pi*(s - 1)/N))/(2*(1 - cos(n*2*pi/N)))
    removable:
      - {when: "Mod(n, N) = 0", value: s, variable: n}
    note: The paper defines it in words, and takes the limit only for a complete ring. For an arc it is s, not N.

  - id: 42a
    section: horizontal
    title: Sine coefficient of a complete ring
    meaning: The numerator vanishes for every whole n, and the denominator too where N divides n.
    relation: S_n = (sin(n*2*pi/N) + sin((N - 1)*n*2*pi/N) - sin(n*2*pi))/(2*(1 - cos(n*2*pi/N)))
    removable:
      - {when: "Mod(n, N) = 0", value: 0, variable: n}

  - id: 42b
    section: horizontal
    title: Cosine coefficient of a complete ring
    meaning: Like (42a), it is zero for most whole n and 0/0 where N divides n.
    relation: C_n = (1 - cos(n*2*pi) - cos(n*2*pi/N) + cos((N - 1)*n*2*pi/N))/(2*(1 - cos(n*2*pi/N)))
    removable:
      - {when: "Mod(n, N) = 0", value: N, variable: n}

  - id: 43
    section: horizontal
    title: Orders that survive
    meaning: At a multiple of the number of elements, all the elements add in step.
    relation: n = m*N

  - id: 44
    section: horizontal
    title: The coefficients by l'Hospital's rule
    meaning: The limits of (42a) and (42b) at the orders (43). At all other orders both are zero.
    parts:
      - title: Limit of the cosine coefficient
        meaning: Each of the N elements contributes one.
        relation: C_mN = N
      - title: Limit of the sine coefficient
        meaning: No sine term survives.
        relation: S_mN = 0

  - id: 45
    section: horizontal
    title: Pattern of a complete ring, derived
    meaning: (41) with only the orders (43) left. The paper quotes it as (2).
    relation: >
      D = besselj(0, 2*k*R*sin((theta - beta)/2))
      + 2*Sum(j^(m*N)*besselj(m*N, 2*k*R*sin((theta - beta)/2))*cos((m*N/2)*(theta + beta + pi)), (m, 1, oo))
    note: The paper keeps to even N, but nothing in the derivation needs that. For odd N the pattern is complex.

  - id: 46
    section: vertical
    title: Lead towards an elevated target
    meaning: The phase by which a point of the ring leads the centre, in the vertical plane of the beam.
    parts:
      - title: Lead as a path
        meaning: The wavenumber times the path saved.
        relation: psi_s = k*y
      - title: Lead from the geometry
        meaning: The lead along the ground, foreshortened by the elevation.
        relation: psi_s = (k*R*cos(phi))*cos(alpha)

  - id: 47
    section: vertical
    title: Output towards an elevated target
    meaning: The contributions of the whole continuous ring, added.
    parts:
      - title: Vertical output as an integral
        meaning: Each point contributes its lead less its compensation.
        relation: V = Integral(exp(j*k*R*(cos(phi)*cos(alpha) - cos(phi))), (phi, 0, 2*pi))
      - title: Vertical output in closed form
        meaning: It is greatest, 2π, on the horizon.
        relation: V = 2*pi*besselj(0, k*R*(1 - cos(alpha)))
        symbols:
          V: {meaning: far-field output of the continuous ring, unit: 1, range: [-2*pi, 2*pi], latex: V(\alpha)}

  - id: bessel_integral
    section: vertical
    title: Bessel's integral
    meaning: J₀ is the mean of a phasor whose phase varies as a cosine.
    relation: besselj(0, b) = (1/(2*pi))*Integral(exp(j*b*cos(phi)), (phi, 0, 2*pi))
    symbols:
      b: {meaning: peak phase, unit: 1, range: [-30, 30]}

  - id: 48
    section: vertical
    title: Vertical pattern, derived
    meaning: (47) divided by its value on the horizon. The paper quotes it as (9).
    relation: D_v = besselj(0, k*R*(1 - cos(alpha)))

tables:
  - id: table1
    section: experiment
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
  - id: beamwidth
    section: continuous
    title: Beamwidths of a continuous ring
    meaning: >
      The full widths between the points where (3) and (9) first fall to 1/√2, with no small-angle step and
      no rounded constant.
    note: >
      Below kR = 1.126 the vertical beam reaches past the zenith, and a warning says so. Below half that size
      the field nowhere falls to half power.
    uses: [3, 9]
    returns: [horizontal, vertical]
    symbols:
      horizontal: {meaning: full horizontal half-power beamwidth, unit: rad, assume: positive, latex: 2\gamma_h}
      vertical: {meaning: full vertical half-power beamwidth, unit: rad, assume: positive, latex: 2\gamma_v}

  - id: ring_pattern
    section: finite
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

  - id: min_elements
    section: finite
    title: Least number of elements
    meaning: >
      The smallest even number of elements that keeps the rise of the back lobes within rise_db, 3 dB by
      default, as every larger even number also does.
    note: Some smaller numbers pass by chance, at a zero of the Bessel function, and have large lobes elsewhere.
    uses: [16, 17, envelope_criterion, lobe_rise]
    returns: n_elements

  - id: peak_sidelobe_level
    section: tapers
    title: Highest side-lobe of a ring
    meaning: >
      The highest field outside the main lobe, back and grating lobes included, for isotropic elements with
      the taper of (ring_pattern). The main lobe ends at the first minimum on each side of the beam.
    uses: [ring_pattern]
    returns: level

  - id: arc_pattern
    section: semicircle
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

  - id: dual_ring_pattern
    section: dual
    title: Pattern of two concentric rings
    meaning: >
      The field of two rings of isotropic elements, each with one at azimuth 0. Each ring supplies half the
      field along the beam, however many elements it has. Both may take the taper of (ring_pattern).
    uses: [30, 24]
    returns: magnitude
    symbols:
      outer_radius: {meaning: radius of the outer ring, unit: m, assume: positive, range: [1.5, 3], latex: R_1}
      inner_radius: {meaning: radius of the inner ring, unit: m, assume: positive, range: [1, 1.5], latex: R_2}
      n_outer: {meaning: number of elements in the outer ring, unit: 1, assume: positive integer, range: [16, 40], latex: N_1}
      n_inner: {meaning: number of elements in the inner ring, unit: 1, assume: positive integer, range: [16, 40], latex: N_2}

  - id: percentile_pattern
    section: experiment
    title: Pattern limit under random phase errors
    meaning: >
      The field that a given share of uniform rings stay below at each bearing, when every element has an
      independent Gaussian phase error. It is relative to the beam of the perfect ring.
    note: A seeded Monte-Carlo estimate. With the default 20,000 trials the 99th percentile is good to about 0.05 dB on a lobe.
    uses: [30]
    returns: magnitude

  - id: sidelobe_percentile
    section: experiment
    title: First side-lobe under random phase errors
    meaning: >
      The level that a given share of uniform rings keep both first side-lobes below, when every element has
      an independent Gaussian phase error. Each ring's lobes are relative to its own field along the beam.
    note: A seeded Monte-Carlo estimate. The lobes are read at the bearings where the perfect ring has them.
    uses: [30]
    returns: level

figures:
  - id: fig1
    section: continuous
    title: Vertical pattern of a five-wavelength ring
    meaning: >
      (9) in the vertical plane through the beam. The diameter is the paper's. The beam is 44° wide, against 8°
      in azimuth. The polar plot has the horizon at the top.
    alt: A broad main lobe that is 3 dB down at 22° of elevation, then side-lobes that crowd together towards the zenith.
    uses: [9]

  - id: fig2
    section: finite
    title: Horizontal patterns of a five-wavelength ring
    meaning: >
      The paper's 32, 36 and 40 elements, beside the continuous ring (3). They agree in front. With 32 elements,
      0.49 wavelength apart, a lobe astern rises to −9.5 dB.
    alt: Four patterns that coincide out to about 100°. Beyond that the 32-element one rises 10 dB above the rest.
    uses: [2, 3, ring_pattern]

  - id: fig3
    section: finite
    title: The criterion for the least number of elements
    meaning: >
      The envelope of the distortion may reach y times that of the lobes, directly astern. The paper has a sketch;
      this is computed for five wavelengths and a rise of 3 dB, and 36 is the first even number to pass.
    alt: The lobes of J₀ under their envelope, and distortion envelopes for 34 and 36 elements that end above and below the limit.
    uses: [3, 14, 17, lobe_rise]

  - id: fig4
    section: finite
    title: Least number of elements
    meaning: The even number that keeps the back lobes within the paper's 3 dB. The range of diameters is our choice.
    alt: A staircase that rises almost linearly from 6 elements at half a wavelength to 134 at twenty wavelengths.
    uses: [min_elements]

  - id: fig5
    section: finite
    title: Greatest element spacing
    meaning: >
      The spacing along the circle that the 3 dB criterion allows, before and after the number of elements is made
      even. It passes the paper's 0.45 wavelength at a diameter of about 5.5. The range is our choice.
    alt: A curve that rises from 0.35 wavelength for the smallest rings to 0.48 at twenty wavelengths, with a sawtooth beneath it.
    uses: [envelope_criterion, min_elements, element_spacing]

  - id: fig6
    section: finite
    title: Steering between elements
    meaning: >
      A two-wavelength ring with the beam through an element and half-way between two. We take 16 elements, as in
      the experiment. Only the back of the pattern changes.
    alt: Two patterns, plotted from the beam, that coincide except within about 50° of astern.
    uses: [ring_pattern]

  - id: fig8
    section: tapers
    title: Far-field phase round a ring
    meaning: >
      (19) for five bearings, which are our choice. The circles mark the crests, where neighbours are in phase
      and make a side-lobe. They move as the bearing does.
    alt: Five sinusoids of growing height whose crests shift from near ±90° to 0° and 180°.
    uses: [19]

  - id: fig9
    section: tapers
    title: Far-field phase along a line
    meaning: The counterpart of Fig. 8 for a broadside line as long as the diameter. The bearings are our choice.
    alt: Straight lines through the origin, steeper for larger bearings and nowhere flat.

  - id: fig10
    section: tapers
    title: Cosine tapers
    meaning: >
      The paper's cos² and cos¹² tapers on a five-wavelength ring. It gives no number of elements, so the ring is
      taken as continuous. The near lobes fall and the back lobes rise.
    alt: Three patterns. The stronger the taper, the wider the beam, the lower the near lobes and the higher the lobes astern.
    uses: [ring_pattern]

  - id: fig11
    section: tapers
    title: A sine-squared taper
    meaning: The paper's sin² taper on a five-wavelength ring, taken as continuous. It does the reverse of Fig. 10.
    alt: A pattern with a first side-lobe less than 2 dB down and very low lobes astern, beside the uniform one.
    uses: [30]

  - id: fig12
    section: tapers
    title: What a taper does to a line
    meaning: >
      The phasors of the paper's five elements on two wavelengths, at 45°, laid end to end. The taper is our
      choice. It shortens the outer phasors, and the resultant is about halved.
    alt: Two chains of five phasors that turn through equal angles. The tapered chain ends much nearer to its start.

  - id: fig13
    section: tapers
    title: Cosine-squared elements
    meaning: >
      Elements with a cos² field pattern on a five-wavelength ring, taken as continuous. The pattern is that of
      the cos² taper in Fig. 10.
    alt: A pattern with low near lobes and raised back lobes, beside that of isotropic elements.
    uses: [ring_pattern, taper_equivalence]

  - id: fig14
    section: tapers
    title: The paired feed
    meaning: >
      Each port feeds two neighbouring elements, and each element takes half of two ports, as in (20). Part of
      the ring is drawn straight, from the description in the text.
    alt: A row of input ports below a row of elements, joined by a zigzag of lines through splitters and adders.
    uses: [20]

  - id: fig15
    section: tapers
    title: In-phase pairs as elements
    meaning: >
      A continuous five-wavelength ring of in-phase pairs. The paper finds a gap of 0.32 wavelength to level the
      lobes. With the field pattern that we assume for a pair, 0.41 does.
    alt: Two patterns. With the wider gap the first lobe and the back lobes are level at about −14 dB; with the narrower the first is −11 dB.
    note: The text does not give the pair's pattern or the number of elements, so this may differ from the printed figure.
    uses: [30]

  - id: fig17
    section: semicircle
    title: Semicircular arrays
    meaning: >
      Half of a five-wavelength ring, taken as continuous. The text does not give its element patterns or taper.
      We assume an ideal 180° fan, a cosine, and a cosine with a cos² taper.
    alt: Three patterns with almost nothing astern, whose first lobes fall from about −9 dB to below −20 dB.
    uses: [arc_pattern]

  - id: fig18
    section: dual
    title: The principle of the dual ring
    meaning: >
      The fields of continuous rings 5 and 4.5 wavelengths across. They start in step and end half a cycle apart,
      so their mean dies away astern.
    alt: Two oscillating curves that drift into opposition, and their mean, which shrinks to nothing at 180°.
    uses: [3, 24]

  - id: fig19
    section: dual
    title: Dual rings with few elements
    meaning: The paper's three cases, for rings 5 and 4.5 wavelengths across that contribute equally to the beam.
    alt: Three patterns with the same near lobes. Astern, 32 and 32 elements reach −17 dB, while 32 and 30 stay below −24 dB.
    uses: [dual_ring_pattern]

  - id: fig20
    section: dual
    title: Dual rings with a cos² taper
    meaning: Rings 5 and 4.5 wavelengths across, taken as continuous, beside the outer ring alone.
    alt: The dual-ring pattern has the low near lobes of the tapered single ring, without its high lobes astern.
    uses: [dual_ring_pattern, ring_pattern]

  - id: fig21
    section: experiment
    title: Theory for the experimental array
    meaning: Sixteen elements on two wavelengths. The printed figure adds the measured pattern, which we do not have.
    alt: A main lobe about 21° wide, first side-lobes at −7.9 dB and 35°, and lower lobes behind.
    uses: [ring_pattern]

  - id: fig22
    section: experiment
    title: Pattern limits under phase errors
    meaning: >
      The levels that 90% and 99% of arrays stay below, for the paper's 16 elements on two wavelengths with errors
      of 10° rms. They come from 20,000 seeded trials, and are relative to the perfect beam.
    alt: Two curves a little above the lobes of the perfect pattern, with its nulls filled to about −20 dB.
    uses: [percentile_pattern]

  - id: fig24
    section: experiment
    title: Theory for the tapered experimental array
    meaning: Sixteen elements on two wavelengths with an exact cos² taper. We do not have the measured pattern.
    alt: The taper widens the beam, lowers the first side-lobe and raises the lobes astern.
    uses: [ring_pattern]

  - id: fig25
    section: experiment
    title: Theory for the plain semicircle
    meaning: >
      Half of the experimental array, with isotropic elements. The text does not say whether eight or nine were
      on, so both are shown. We do not have the measured pattern.
    alt: Two semicircle patterns with shallow nulls and lobes near −7 dB, above those of the complete ring.
    uses: [arc_pattern, ring_pattern]

  - id: fig26
    section: experiment
    title: Theory for the semicircle with a reflector
    meaning: >
      Eight elements of the experimental array, with and without a cos² taper. The paper assumes an element
      beamwidth of 70°, which we model as a power of the cosine. With no coupling or feed errors, the tapered
      lobes come out far below the −20 dB that was measured. We do not have the measured patterns.
    alt: Two patterns with little radiation astern. The taper widens the beam and lowers the side-lobes.
    uses: [arc_pattern]

  - id: coupling_plot
    section: experiment
    title: Coupling against frequency
    meaning: The measurements of Table 1. The paper does not plot them.
    alt: Coupling to the nearest elements peaks at −11.4 dB at 384 MHz and falls to −16 dB at 470 MHz. The next elements are 5 to 8 dB lower.
    uses: [table1]

  - id: fig27
    section: horizontal
    title: Geometry of the arc
    meaning: The ring from above, drawn from the description in the text. Filled elements are on.
    alt: A circle of elements with lines from its centre to element r, the beam and the target, and the element's lead d along the last.
    uses: [path_difference, element_azimuth]

  - id: fig28
    section: vertical
    title: Geometry in the vertical plane
    meaning: The ring edge-on, drawn from the description in the text. AA′ is the wavefront through the centre.
    alt: A horizontal diameter, a line of sight at elevation α, and the distance y from the wavefront to a point of the ring.
    uses: [46]

checks:
  # Section 2
  - id: wavenumber_period
    title: A wave turns through half a cycle in half a wavelength
    kind: follows
    relation: exp(j*k*wavelength/2) = -1
    from: [wavenumber]

  - id: arc_as_derived
    title: The arc pattern is the one derived in the appendix
    kind: follows
    equation: 1
    from: [41]

  - id: ring_as_derived
    title: The ring pattern is the one derived in the appendix
    kind: follows
    equation: 2
    from: [45]

  - id: continuous_ring
    title: The mean phasor of a continuous ring is J₀
    kind: identity
    relation: rhs(3) = Integral(exp(j*rhs(27)), (phi_r, 0, 2*pi))/(2*pi)

  - id: many_elements
    title: With many elements only J₀ is left
    kind: derivation
    equation: 3
    from: [2]

  - id: pattern_in_x
    title: On the scale of x every ring has the same pattern
    kind: follows
    equation: universal_pattern
    from: [3, bessel_argument]

  - id: beam_edge
    title: The half-power condition is the pattern at the edge of the beam
    kind: identity
    relation: lhs(4a) = rhs(3)
    let: {theta: beta + gamma_h}

  - id: half_power_level
    title: 0.707 is the half-power field
    kind: approximation
    relation: rhs(4a) ~= 1/sqrt(2)
    atol: 5e-4

  - id: half_power_argument
    title: 1.13 is the half-power argument to three figures
    kind: approximation
    equation: 4b
    atol: 2.5e-3
    note: J₀ has a slope of about −0.48 there, so rounding the argument by 0.005 may move it by 0.0024.

  - id: narrow_beam_error
    title: The small-angle step costs less than 2% up to 40°
    kind: approximation
    equation: narrow_beam
    ranges: {gamma_h: [0.01, pi/9]}
    rtol: 0.02

  - id: narrow_beam_sign
    title: The small-angle step understates the beamwidth
    kind: identity
    relation: lhs(narrow_beam) > rhs(narrow_beam)

  - id: horizontal_edge_solves
    title: The closed form solves the horizontal half-power condition
    kind: approximation
    equation: 4a
    from: [horizontal_edge]
    eliminate: [gamma_h]
    atol: 1e-10

  - id: half_power_sine_error
    title: Equating the arguments solves the half-power condition
    kind: approximation
    equation: half_power_sine
    from: [horizontal_edge]
    eliminate: [gamma_h]
    ranges: {R: [0.9, 2.5]}
    rtol: 0.0035
    note: The error is all in the rounding of 1.1266 to 1.13.

  - id: horizontal_beamwidth_error
    title: The rule of 21° is within 2.3% for beams up to 40°
    kind: approximation
    equation: 5
    from: [horizontal_edge, wavenumber]
    eliminate: [gamma_h, k]
    ranges: {R: [0.3, 20]}
    rtol: 0.023

  - id: line_pattern
    title: A uniform line has the pattern sin x/x
    kind: identity
    relation: lhs(linear_half_power) = Integral(cos(k*u*sin(gamma_linear)), (u, -R, R))/(2*R)

  - id: line_against_ring
    title: The ratio 1.22 is within 2% for apertures of two wavelengths and more
    kind: approximation
    equation: 6
    from: [horizontal_edge, linear_half_power]
    eliminate: [gamma_h, gamma_linear]
    let: {k: 2*pi}
    ranges: {R: [1, 10]}
    rtol: 0.02

  - id: asymptote_error
    title: The large-argument form is within 6% of the envelope
    kind: approximation
    equation: 7
    scale: sqrt(2/(pi*x))
    rtol: 0.06
    symbols:
      m: {meaning: order of the Bessel function, unit: 1, assume: integer, range: [0, 3]}
      x: {meaning: argument of the Bessel function, unit: 1, assume: positive, range: [2, 200]}

  - id: asymptote_as_stated
    title: An argument ten times the order is enough for the large-argument form
    kind: approximation
    relation: besselj(10, x) ~= Subs(rhs(7), m, 10)
    ranges: {x: [100, 120]}
    scale: sqrt(2/(pi*x))
    rtol: 0.1
    holds: false
    reason: The error is about m²/2x of the envelope, which is nearly a half for order 10 at an argument of 100.

  - id: far_pattern
    title: The far pattern is the large-argument form at order 0
    kind: identity
    relation: rhs(8) = rhs(7)
    let: {m: 0}
    ranges: {x: [2, 60]}

  - id: far_pattern_error
    title: The far pattern is within 1.8% of the envelope from x = 7
    kind: approximation
    equation: 8
    from: [universal_pattern]
    eliminate: [D]
    ranges: {x: [7, 60]}
    scale: rhs(17)
    rtol: 0.018
    note: The error is at most 1/8x of the envelope.

  - id: even_zeros
    title: The zeros are evenly spaced to within 1%
    kind: derivation
    section: continuous
    uses: [universal_pattern]
    note: This is true of the gaps. The first zero itself is 2% from where (8) puts it.

  - id: vertical_as_derived
    title: The vertical pattern is the one derived in the appendix
    kind: follows
    equation: 9
    from: [48]

  - id: vertical_beam_edge
    title: The vertical half-power condition is the pattern at the edge of the beam
    kind: identity
    relation: lhs(vertical_half_power) = rhs(9)
    let: {alpha: gamma_v}

  - id: vertical_edge_solves
    title: The closed form solves the vertical half-power condition
    kind: approximation
    equation: vertical_half_power
    from: [vertical_edge]
    eliminate: [gamma_v]
    atol: 1e-10

  - id: vertical_beamwidth_error
    title: The square-root rule is within 3.1% for rings a wavelength across and larger
    kind: approximation
    equation: 10
    from: [vertical_edge]
    eliminate: [gamma_v]
    ranges: {R: [pi/k, 60/k]}
    rtol: 0.031

  - id: beamwidth_ratio
    title: The ratio follows from the two beamwidth rules, to their rounding
    kind: approximation
    equation: 11
    from: [5, 10, wavenumber]
    eliminate: [gamma_h, gamma_v, k]
    rtol: 0.03
    note: The rounded constants of (5) and (10) give 1.71 where the text has 1.8, which is nearer to the exact 1.776.

  - id: beamwidth_ratio_error
    title: The ratio is within 2.1% of that of the exact beamwidths
    kind: approximation
    equation: 11
    from: [horizontal_edge, vertical_edge]
    eliminate: [gamma_h, gamma_v]
    ranges: {R: [pi/k, 60/k]}
    rtol: 0.021

  - id: beamwidth_model
    title: The beamwidths end where the two patterns are at half power
    kind: derivation
    section: continuous
    uses: [beamwidth, 3, 9]

  # Section 3
  - id: distortion
    title: The distortion is the ring's pattern less the continuous one
    kind: identity
    relation: rhs(12) = rhs(2) - rhs(3)

  - id: distortion_short_form
    title: The short form is the same series
    kind: follows
    equation: 13
    from: [12]

  - id: ripple_as_listed
    title: The list of symbols agrees with section 3.1
    kind: follows
    equation: sigma
    from: [ripple_phase, delta]

  - id: terms_fall
    title: Before the first maximum each term is smaller than the one before
    kind: identity
    section: finite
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
    section: finite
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
    eliminate: [rise_db]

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
    section: finite
    uses: [min_elements, envelope_criterion, lobe_rise]

  - id: spacing_of_small_rings
    title: Up to five wavelengths across, the greatest spacing lies between 0.35 and 0.45 wavelength
    kind: derivation
    section: finite
    uses: [envelope_criterion, lobe_rise, element_spacing]

  - id: spacing_of_large_rings
    title: No ring, however large, may have a spacing above 0.45 wavelength
    kind: derivation
    section: finite
    uses: [min_elements, element_spacing, ring_pattern]
    holds: false
    reason: >
      The paper's own criterion allows more once the diameter passes about 5.5 wavelengths, and tends to half a
      wavelength. The figure of 0.45 is safe for large rings, but it is not a limit.

  - id: half_wave_spacing
    title: On a five-wavelength ring, 32 elements raise the back lobes by more than 3 dB and 36 do not
    kind: derivation
    section: finite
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
    section: finite
    uses: [12]

  - id: ring_pattern_model
    title: The ring model agrees with the Bessel series and with the tapered pattern
    kind: derivation
    section: finite
    uses: [ring_pattern, 45, tapered_pattern]

  # Section 4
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
    section: tapers
    uses: [ring_pattern, peak_sidelobe_level]

  - id: rotating_compensation
    title: The rotating phase is the compensation for a beam that turns steadily
    kind: identity
    relation: rhs(rotating_phase) = -rhs(compensation)
    let: {beta: omega_s*t, phi_r: rhs(element_azimuth)}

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
    section: tapers
    uses: [30]
    holds: false
    reason: >
      We could not reproduce it. With the field pattern of an in-phase pair the best gap is about 0.41
      wavelength. Squaring that pattern moves the best gap to 0.31, which may be what was computed; the
      text gives too little to be sure.

  - id: peak_sidelobe_model
    title: The highest side-lobe is the highest point of the series outside the main lobe
    kind: derivation
    section: tapers
    uses: [peak_sidelobe_level, 2]

  # Section 5
  - id: arcs_to_suppress
    title: The arc to suppress lies at θ/2 − 90°
    kind: identity
    section: semicircle
    relation: Subs(Derivative(rhs(19b), phi_r), phi_r, theta/2 - pi/2) = 0
    note: The phase is stationary there. For bearings of 180°, 135° and 90° these are the paper's 0°, −23° and −45°.

  - id: semicircle_lobes
    title: Outward-facing elements give a semicircle low lobes, and a taper lowers them again
    kind: derivation
    section: semicircle
    uses: [arc_pattern]

  - id: arc_pattern_model
    title: With isotropic elements the arc model agrees with the series for an arc
    kind: derivation
    section: semicircle
    uses: [arc_pattern, 1]

  # Section 6
  - id: zeros_of_far_pattern
    title: The far pattern vanishes at these bearings
    kind: identity
    relation: Subs(rhs(8), x, rhs(23)) = 0
    symbols:
      m: {meaning: number of zeros nearer to the beam, unit: 1, assume: integer, range: [0, 8]}

  - id: zeros_of_true_pattern
    title: The true pattern is within 0.026 of zero at these bearings
    kind: approximation
    relation: rhs(3) ~= 0
    from: [23]
    let: {beta: 0}
    eliminate: [R]
    ranges: {theta: [0.5, pi]}
    atol: 0.026
    symbols:
      m: {meaning: number of zeros nearer to the beam, unit: 1, assume: integer, range: [0, 8]}

  - id: difference_of_zeros
    title: The coincidence condition is the difference of two zeros
    kind: identity
    relation: >
      residual(zero_difference)
      = Subs(Subs(residual(23), R, R_1), m, k_prime - 1) - Subs(Subs(residual(23), R, R_2), m, k_prime - 2)
    let: {theta: theta_p}

  - id: difference_is_pi
    title: Neighbouring zeros differ by π
    kind: follows
    equation: ring_separation
    from: [zero_difference]
    eliminate: [R_2]

  - id: quarter_wave
    title: The separation is a quarter-wave to 1.6% for coincidence within 20° of astern
    kind: approximation
    equation: 24
    from: [ring_separation, wavenumber]
    eliminate: [R_2, k]
    ranges: {theta_p: [8*pi/9, pi]}
    rtol: 0.016

  - id: fewer_inner_elements
    title: Two elements fewer in the inner ring lower the back lobes
    kind: derivation
    section: dual
    uses: [dual_ring_pattern]
    note: >
      The paper's 28 and 26 elements beat 32 and 32 only near the back. They have a lobe at 132° that is as high
      as the back lobe which they remove.

  - id: tapered_dual_ring
    title: A second ring removes the back lobe that a cos² taper raises
    kind: derivation
    section: dual
    uses: [dual_ring_pattern, ring_pattern]

  - id: dual_ring_model
    title: The dual-ring model is the mean of two rings' series
    kind: derivation
    section: dual
    uses: [dual_ring_pattern, 45]

  # Section 7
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
    section: experiment
    uses: [table1]
    note: The text says about 13 and 15 dB. The table's means are 13.7 and 15.9 dB.

  - id: first_lobe_percentile
    title: With 10° phase errors, the 99th percentile of the first side-lobe is −6.4 dB
    kind: derivation
    section: experiment
    uses: [sidelobe_percentile]
    note: >
      It is reproduced, to 0.1 dB, if each trial counts the higher of its two first lobes against its own beam.
      The paper does not say what it counted.

  - id: fixed_bearing_percentile
    title: The same −6.4 dB is the 99th percentile at one bearing, relative to the perfect beam
    kind: derivation
    section: experiment
    uses: [percentile_pattern]
    holds: false
    reason: Read in this plainer way, as our Fig. 22 is drawn, the percentile is about −6.75 dB.

  - id: percentile_model
    title: For small errors the percentile pattern is that of a Gaussian about the series
    kind: derivation
    section: experiment
    uses: [percentile_pattern, 2, 27]

  - id: plain_semicircle
    title: A plain semicircle has higher lobes than the complete ring
    kind: derivation
    section: experiment
    uses: [arc_pattern, ring_pattern]

  # Section 11.1
  - id: lead_is_a_projection
    title: The lead is the element's position projected on the line of sight
    kind: identity
    relation: >
      rhs(path_difference) = dot(vector(R*cos(phi_r), R*sin(phi_r), 0), vector(cos(theta), sin(theta), 0))

  - id: phase_is_lead_less_compensation
    title: The far-field phase is the lead less the compensation
    kind: follows
    relation: rhs(27) = k*d - psi_c
    from: [path_difference, compensation]

  - id: element_output
    title: Each element gives a carrier at its far-field phase
    kind: follows
    relation: rhs(25) = cos(omega*t + psi_r)
    from: [27]

  - id: quadrature_parts
    title: Expanding each carrier gives the two parts
    kind: follows
    equation: 28
    from: [26]
    let: {"psi[r]": rhs(27), phi_r: rhs(element_azimuth)}

  - id: magnitude_of_phasor
    title: The magnitude is that of the sum of the phasors
    kind: identity
    relation: rhs(29) = Abs(Sum(exp(j*psi[r]), (r, 0, s - 1)))

  - id: one_sinusoid
    title: The output is one sinusoid of that magnitude and phase
    kind: identity
    relation: rhs(28) = rhs(29)*cos(omega*t + rhs(phase_angle))

  - id: phasor_of_output
    title: The phasor sum is the phasor of the output
    kind: follows
    relation: V = re(rhs(30)*exp(j*omega*t))
    from: [26]

  - id: exponent_expanded
    title: Expanding the cosines separates the element from the bearings
    kind: follows
    equation: 31
    from: [30]

  - id: exponent_collected
    title: The two products collect into one cosine
    kind: follows
    equation: 32
    from: [31]

  - id: phase_about_delta
    title: Each element's phase is x times the cosine of its angle from δ
    kind: follows
    relation: rhs(27) = x*cos(phi_r - delta)
    from: [bessel_argument, delta]

  - id: along_the_beam
    title: Along the beam every phasor is 1
    kind: follows
    equation: 33
    from: [32]
    let: {theta: beta, V_beam: V_R}

  - id: normalised
    title: The pattern is the phasor sum over its value along the beam
    kind: follows
    equation: 34
    from: [32, 33]
    let: {D: V_R/V_beam}

  - id: jacobi_anger
    title: The Jacobi–Anger expansion
    kind: identity
    equation: 35

  - id: series_for_each_element
    title: Expanding each phasor leaves the pattern unchanged
    kind: follows
    equation: 36
    from: [34]
    ranges: {s: [1, 6], N: [2, 12], R: [0.2, 1]}

  - id: sums_interchanged
    title: The two sums may be taken in either order
    kind: follows
    equation: 37
    from: [36]
    ranges: {s: [1, 6], N: [2, 12], R: [0.2, 1]}

  - id: progression
    title: The sum of cosines is the real part of a geometric progression
    kind: follows
    equation: 38
    from: [element_sum]

  - id: progression_summed
    title: The progression has this sum
    kind: follows
    equation: 39
    from: [38]

  - id: real_part
    title: Its real part is the closed form
    kind: follows
    equation: 40
    from: [39]

  - id: coefficients
    title: The closed form has these two coefficients
    kind: follows
    relation: S = C_n*cos(n*delta) + S_n*sin(n*delta)
    from: [40, cosine_coefficient, sine_coefficient]

  - id: arc_series
    title: The closed form put into the series gives the pattern of an arc
    kind: follows
    equation: 41
    from: [37]

  - id: ring_sine_coefficient
    title: A complete ring has s = N in the sine coefficient
    kind: follows
    equation: 42a
    from: [sine_coefficient]
    let: {s: N}
    symbols:
      n: {meaning: "order, taken as real so that the numerator does not vanish", unit: 1, assume: positive, range: [1, 60]}

  - id: ring_cosine_coefficient
    title: A complete ring has s = N in the cosine coefficient
    kind: follows
    equation: 42b
    from: [cosine_coefficient]
    let: {s: N}
    symbols:
      n: {meaning: "order, taken as real so that the numerator does not vanish", unit: 1, assume: positive, range: [1, 60]}

  - id: sine_coefficient_vanishes
    title: The sine coefficient is zero unless N divides n
    kind: identity
    relation: rhs(42a) = 0
    where: ["Mod(n, N) != 0"]

  - id: cosine_coefficient_vanishes
    title: The cosine coefficient is zero unless N divides n
    kind: identity
    relation: rhs(42b) = 0
    where: ["Mod(n, N) != 0"]

  - id: surviving_orders
    title: The orders that survive are those of the ripple
    kind: follows
    relation: n*delta = sigma
    from: [43, ripple_phase, delta]

  - id: lhospital_cosine
    title: By l'Hospital's rule the cosine coefficient tends to N
    kind: limit
    method: lhospital
    expression: rhs(42b)
    variable: n
    to: rhs(43)
    equals: rhs(44a)
    note: >
      The order is treated as a real number that approaches mN. That matters: for whole n the numerator is
      identically zero, and simplifying it first would lose every distortion term. Numerator and denominator
      both have double zeros, so the rule is needed twice.

  - id: lhospital_sine
    title: By l'Hospital's rule the sine coefficient tends to 0
    kind: limit
    method: lhospital
    expression: rhs(42a)
    variable: n
    to: rhs(43)
    equals: rhs(44b)
    note: >
      The denominator has a double zero at mN, so again the rule is needed twice. The numerator is odd about
      that point, and its second derivative vanishes there.

  - id: ring_series
    title: With s = N only every Nth order of the arc's series is left
    kind: follows
    equation: 45
    from: [41]
    let: {s: N}
    ranges: {N: [2, 16]}
    note: Few elements are tried, so that several distortion terms are large.

  # Section 11.2
  - id: elevated_lead
    title: The lead is the point's position projected on the elevated line of sight
    kind: follows
    equation: 46b
    from: [46a]
    let: {y: "dot(vector(R*cos(phi), R*sin(phi), 0), vector(cos(alpha), 0, sin(alpha)))"}

  - id: vertical_integrand
    title: The integrand is the phasor of the lead less the compensation
    kind: identity
    relation: rhs(47a) = Integral(exp(j*(rhs(46b) - rhs(compensation))), (phi, 0, 2*pi))
    let: {phi_r: phi, beta: 0}

  - id: bessels_integral
    title: Bessel's integral
    kind: identity
    equation: bessel_integral

  - id: vertical_integral
    title: The integral round the ring is Bessel's
    kind: follows
    equation: 47b
    from: [47a]

  - id: vertical_normalised
    title: The vertical pattern is the output over its value on the horizon
    kind: follows
    equation: 48
    from: [47b]
    let: {D_v: "V/Subs(rhs(47b), alpha, 0)"}

# Where a value is not printed in the paper, its note says how it was found without the equation.
examples:
  - title: Wavenumber at a wavelength of 70 cm
    equation: wavenumber
    given: {wavelength: 70 cm}
    expect: 8.976 rad/m
    note: One turn, 6.2832 rad, in 0.7 m.

  - title: Half of a 16-element ring, 35° from the beam
    equation: 1
    given: {k: 360 deg/m, R: 1 m, N: 16, s: 8, theta: 115 deg, beta: 80 deg}
    expect: -0.402193 + 0.116676j
    atol: 1e-6
    note: From the eight phasors, added directly.

  - title: The back lobe of 32 elements on five wavelengths
    equation: 2
    given: {k: 360 deg/m, R: 2.5 m, N: 32, theta: 180 deg, beta: 0}
    expect: 0.335528
    note: From the 32 phasors, added directly. It is −9.5 dB.

  - title: The first side-lobe of a five-wavelength ring
    equation: 3
    given: {k: 360 deg/m, R: 2.5 m, theta: 14 deg, beta: 0}
    expect: -0.402758
    note: From the phasors of 400 elements, added directly.

  - title: Half-width of the beam of a five-wavelength ring
    equation: 4a
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 4.1102 deg
    note: Where the phasor sum of 100 elements falls to 0.707.

  - title: Horizontal half-width of a five-wavelength ring, in closed form
    equation: horizontal_edge
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 4.1102 deg
    note: Where the phasor sum of 100 elements falls to 0.707.

  - title: Half-width of a five-wavelength ring by the rule of 21°
    equation: 5
    given: {R: 2.5 m, wavelength: 1 m}
    expect: 4.11 deg
    rtol: 0.023
    note: The exact value, from the phasor sum.

  - title: Half-width of the beam of a five-wavelength line
    equation: linear_half_power
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 5.0835 deg
    note: From the field of the line, integrated numerically.

  - title: Half-width of a five-wavelength line from that of the ring
    equation: 6
    given: {gamma_h: 4.1102 deg}
    expect: 5.0835 deg
    rtol: 0.014
    note: The exact value, from the field of the line.

  - id: smallest_ring
    title: An argument of 2 astern belongs to a ring 0.7 wavelength across
    equation: bessel_argument
    given: {x: 2, k: 360 deg/m, theta: 180 deg, beta: 0}
    solve: R
    expect: 0.35 m
    rtol: 0.1
    printed: true
    holds: false
    reason: The ring is 0.32 wavelength across. It would be 0.64 if the argument were kR and not 2kR.

  - title: The third side-lobe from the large-argument form
    equation: 8
    given: {x: 10.1735}
    expect: -0.2497
    rtol: 0.002
    note: The third extreme of J₀.

  - title: A five-wavelength ring at 30° of elevation
    equation: 9
    given: {k: 360 deg/m, R: 2.5 m, alpha: 30 deg}
    expect: 0.164069
    note: From the phasors, integrated numerically round the ring.

  - title: Half-width of the vertical beam of a five-wavelength ring
    equation: vertical_half_power
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 21.832 deg
    note: Where the integrated phasors fall to 0.707.

  - title: The vertical half-width in closed form
    equation: vertical_edge
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 21.832 deg
    note: Where the integrated phasors fall to 0.707.

  - title: Vertical half-width of a five-wavelength ring by the square-root rule
    equation: 10
    given: {k: 360 deg/m, R: 2.5 m}
    expect: 21.832 deg
    rtol: 0.005
    note: The exact value, from the integrated phasors.

  - title: The vertical half-width from the horizontal one
    equation: 11
    given: {k: 360 deg/m, R: 2.5 m, gamma_h: 4.1102 deg}
    expect: 21.832 deg
    rtol: 0.002
    note: The exact value, from the integrated phasors.

  - title: Distortion astern with 32 elements on five wavelengths
    equation: 12
    given: {k: 360 deg/m, R: 2.5 m, N: 32, theta: 180 deg, beta: 0}
    expect: 0.235277
    note: The phasor sum of 32 elements less that of 400.

  - title: Distortion astern with 32 elements, from the leading term alone
    equation: 14
    given: {k: 360 deg/m, R: 2.5 m, N: 32, theta: 180 deg, beta: 0}
    expect: 0.235277
    note: The phasor sum of 32 elements less that of 400.

  - title: Sixteen elements with the beam half-way between two
    equation: 15
    given: {k: 360 deg/m, R: 1 m, N: 16, theta: 150 deg, beta: 11.25 deg}
    expect: -0.026453
    note: From the 16 phasors, added directly.

  - title: Distortion astern with 36 elements, against the continuous pattern there
    equation: 16
    given: {k: 360 deg/m, R: 2.5 m, N_min: 36}
    expect: 0.35616
    note: From the phasor sums of 36 and 400 elements.

  - title: Distortion astern with 36 elements, against the envelope
    equation: envelope_criterion
    given: {k: 360 deg/m, R: 2.5 m, N_min: 36}
    expect: 0.251
    note: From the phasor sums of 36 and 400 elements, over the modulus of the Hankel function. 3 dB allows 0.4125.

  - title: The distortion that a rise of 3 dB allows
    equation: lobe_rise
    given: {rise_db: 3}
    solve: y
    expect: 0.4125
    note: 3 dB is a field ratio of 1.4125.

  - title: The envelope at the third side-lobe
    equation: 17
    given: {x: 10.1735}
    expect: 0.2497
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
    note: From the 32 phasors, added directly.

  - title: The back lobe of a five-wavelength ring with a cos² taper
    equation: tapered_pattern
    given: {k: 360 deg/m, R: 2.5 m, theta: 180 deg}
    expect: 0.206834
    note: From the weighted phasors of 400 elements, added directly.

  - title: Drive to the fourth element of sixteen
    equation: 22
    given: {A: 1 V, k: 360 deg/m, R: 1 m, N: 16, r: 3, omega_s: 0, t: 0}
    expect: 0.360273 V
    note: The magnitude of the mean of the two ports' phasors.

  - title: The first zero of a five-wavelength ring
    equation: 23
    given: {k: 360 deg/m, R: 2.5 m, m: 0}
    expect: 8.78 deg
    rtol: 0.021
    note: The exact value, from the first zero of J₀ at 2.4048.

  - title: Where the zeros coincide if the rings are 0.35 wavelength apart
    equation: ring_separation
    given: {k: 360 deg/m, R_1: 2.5 m, R_2: 2.15 m}
    solve: theta_p
    expect: 91.2 deg
    note: >
      The sine of half the bearing is 0.25/0.35. The paper suggests that so wide a gap may serve, but gives no
      design that could be tested.

  - title: The inner ring for an outer one five wavelengths across
    equation: 24
    given: {R_1: 2.5 m, wavelength: 1 m}
    expect: 2.25 m
    printed: true

  - title: Wavelength of the experiment
    equation: free_space_wavelength
    given: {f: 427 Mc/s}
    expect: 70 cm
    printed: true

  - title: Three carriers added
    equation: 28
    given: {omega: 2 rad/s, t: 0.4 s, psi: [0.3, 1.1, -0.5]}
    expect: 1.085643
    note: The sum of cos 1.1, cos 1.9 and cos 0.3.

  - title: The magnitude of three carriers
    equation: 29
    given: {psi: [0.3, 1.1, -0.5]}
    expect: 2.393413
    note: They lie symmetrically about the first, so the resultant is 1 + 2 cos 0.8.

  - title: The phase of three carriers
    equation: phase_angle
    given: {psi: [0.3, 1.1, -0.5]}
    expect: 0.300000 rad
    note: They lie symmetrically about the first.

  - title: Seven elements of sixteen, at the third order
    equation: 40
    given: {n: 3, N: 16, s: 7, delta: 0.9}
    expect: -1.005274
    note: From the seven cosines, added directly.

  - title: A complete ring at an order where the formula is 0/0
    equation: 40
    given: {n: 16, N: 16, s: 16, delta: 0.3}
    expect: 1.399984
    note: Each of the sixteen cosines is cos 4.8.

  - title: The sine coefficient of seven elements of sixteen
    equation: sine_coefficient
    given: {n: 3, N: 16, s: 7}
    expect: 0.572726
    note: The sines of three times each element's azimuth, added directly.

  - title: The cosine coefficient of seven elements of sixteen
    equation: cosine_coefficient
    given: {n: 3, N: 16, s: 7}
    expect: 1.382683
    note: The cosines of three times each element's azimuth, added directly.

  - title: The second order that survives with sixteen elements
    equation: 43
    given: {m: 2, N: 16}
    expect: 32
    note: At order 32 each element is two whole turns from the next.

  - title: The cosine coefficient of sixteen elements at order 32
    equation: 42b
    given: {n: 32, N: 16}
    expect: 16.000000
    note: Sixteen cosines of whole turns.

  - title: Thirteen elements, whose pattern is complex
    equation: 45
    given: {k: 360 deg/m, R: 1 m, N: 13, theta: 170 deg, beta: 10 deg}
    expect: 0.125083 - 0.291115j
    atol: 1e-6
    note: From the 13 phasors, added directly.

  - title: The output on the horizon
    equation: 47b
    given: {k: 360 deg/m, R: 2.5 m, alpha: 0}
    expect: 6.283185
    printed: true
    note: The paper gives it as 2π.

  - title: Horizontal beamwidth of a five-wavelength ring
    model: beamwidth
    given: {radius: 2.5 m, wavelength: 1 m}
    field: horizontal
    expect: 8.2187 deg
    note: Where the phasor sum of 100 elements falls to 1/√2.

  - title: Vertical beamwidth of a five-wavelength ring
    model: beamwidth
    given: {radius: 2.5 m, wavelength: 1 m}
    field: vertical
    expect: 43.659 deg
    note: Where the integrated phasors fall to 1/√2.

  - title: The first side-lobe of the experimental array
    model: ring_pattern
    given: {radius: 70 cm, wavelength: 70 cm, n_elements: 16, theta: 0.62}
    expect: 0.402759
    note: From the 16 phasors, added directly.

  - title: Elements for a five-wavelength ring
    model: min_elements
    given: {radius: 2.5 m, wavelength: 1 m}
    expect: 36
    note: The criterion's largest root is 35.11.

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

  - title: A semicircle of outward-facing elements
    model: arc_pattern
    given: {radius: 2.5 m, wavelength: 1 m, n_elements: 38, theta: 0.3}
    expect: 0.214419
    note: From the weighted phasors of the 19 live elements, added directly.

  - title: Two rings of 32 elements, near the back
    model: dual_ring_pattern
    given: {outer_radius: 2.5 m, inner_radius: 2.25 m, wavelength: 1 m, n_outer: 32, n_inner: 32, theta: 3}
    expect: 0.093350
    note: From the 64 phasors, added directly.

  - title: The first side-lobe of the experimental array with 10° errors
    model: sidelobe_percentile
    given: {radius: 70 cm, wavelength: 70 cm, n_elements: 16, phase_error: 10 deg, trials: 100000}
    expect: -6.4 dB
    atol: 0.1
    printed: true

references:
  - number: 1
    authors: [W. R. LePage, C. S. Roys, S. Seely]
    title: Radiation from circular current sheets
    source: Proc. Inst. Radio Engrs
    volume: 38
    pages: 1069
    year: 1950
  - number: 2
    authors: [U.S. Department of Commerce]
    title: Compensated Circular Antenna Arrays
    source: P.B. 8922
    year: 1946
    note: D.S.I.R. Library No. 6413. 35B
  - number: 3
    authors: [T. A. Mitchell]
    title: The Design of Cylindrical Aerials by means of Equivalent Linear Arrays
    source: Admiralty Surface Weapons Establishment, Portsmouth, Technical Note RX2-59-16
    year: 1959
  - number: 4
    authors: [C. E. Hickman, H. P. Neff, J. D. Tillman]
    title: The theory of a single-ring circular array
    source: Trans. Amer. Inst. Elect. Engrs
    volume: 80, part 1
    pages: 110
    year: 1961
  - number: 5
    authors: [B. S. McCartney]
    title: Proposals for an electronically scanned circular array
    source: Proc. Instn Elect. Engrs
    volume: 110
    pages: 120
    year: 1963
  - number: 6
    authors: [G. Chadwick, J. Glass]
    title: Investigation of a Multiple Beam Scanning Circular Array
    source: Radiation Systems Inc., Alexandria, Va.
    note: Air Force Cambridge Research Labs. report
  - number: 7
    authors: [H. P. Neff, J. D. Tillman]
    title: An electronically scanned circular antenna array
    source: I.R.E. Nat. Conv. Rec.
    volume: 8, part 1
    year: 1960
  - number: 8
    authors: [D. E. N. Davies, B. S. McCartney]
    title: Cylindrical arrays with electronic beam scanning
    source: Proc. Instn Elect. Engrs
    volume: 112
    pages: 497
    year: 1965
  - number: 9
    authors: [P. Chow]
    title: Internal Interim Project Report
    source: Department of Electronic and Electrical Engineering, University of Birmingham
    year: 1964
  - number: 10
    authors: [R. G. Fenby]
    title: A Study of Phase-Compensated Circular Aerial Arrays for Electronic Beam-Scanning Radar Systems
    source: M.Sc. Thesis, Department of Electronic and Electrical Engineering, University of Birmingham
    year: 1965
  - number: 11
    authors: [H. L. Knudsen]
    title: Radiation from ring quasi-arrays
    source: Trans. Inst. Radio Engrs on Antennas and Propagation
    volume: AP-4
    pages: 452
    year: 1956
  - number: 12
    authors: [G. A. Korn, T. M. Korn]
    title: Mathematical Handbook for Scientists and Engineers
    source: McGraw-Hill, New York
    pages: 734
    year: 1961
  - number: 13
    authors: [J. W. Horton]
    title: Fundamentals of Sonar
    source: U.S. Naval Institute, Md.
    pages: 257
    year: 1957
  - number: 14
    authors: [P. W. James]
    title: Polar Patterns of Phase Corrected Circular Arrays
    source: Royal Aircraft Establishment, Technical Note RAD 872
    year: 1964
  - number: 15
    authors: [A. C. Stewart]
    title: Experimental Performance of a Circularly Symmetrical Antenna Array
    source: National Bureau of Standards
    year: 1962
    note: Unpublished report
  - number: 16
    authors: [G. Ziehm]
    title: Optimum directional pattern synthesis of circular arrays
    source: The Radio and Electronic Engineer
    volume: 28
    pages: 341
    year: 1964
