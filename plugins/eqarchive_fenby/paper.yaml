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

section_files:
  - sections/01_introduction.yaml
  - sections/02_continuous.yaml
  - sections/03_finite.yaml
  - sections/04_tapers.yaml
  - sections/05_semicircle.yaml
  - sections/06_dual.yaml
  - sections/07_experiment.yaml
  - sections/08_conclusions.yaml
  - sections/09_horizontal.yaml
  - sections/10_vertical.yaml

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
  k_prime:
    meaning: "number of a zero, counted from the beam"
    unit: 1
    assume: positive integer
    range: [2, 20]
    latex: "k'"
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
  n_elements:
    meaning: number of elements in the complete ring
    unit: 1
    assume: positive integer
    range: [8, 40]
    latex: N
  taper_power:
    meaning: power of the cosine in the amplitude taper
    unit: 1
    assume: nonnegative
    range: [0, 12]
    latex: p
  element_power:
    meaning: power of the cosine in an element's field pattern
    unit: 1
    assume: nonnegative
    range: [0, 4]
    latex: q
  magnitude:
    meaning: field magnitude relative to the beam
    unit: 1
    assume: nonnegative
    range: [0, 1]
    latex: \left|D(\theta)\right|
    decibels: field
  level: {meaning: side-lobe level relative to the beam, unit: dB, range: [-40, 0], latex: L}
  phase_error:
    meaning: standard deviation of each element's phase error
    unit: rad
    assume: nonnegative
    range: [0, 0.5]
    latex: \sigma_\psi
  percentile:
    meaning: share of the trials that stay below the result (0 to 100)
    unit: 1
    assume: positive
    range: [50, 99]
    latex: P
  trials: {meaning: number of random arrays tried, unit: 1, assume: positive integer, range: [1000, 100000], latex: M}
  seed: {meaning: seed of the random numbers, unit: 1, assume: integer, range: [0, 9999], latex: '\text{seed}'}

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
