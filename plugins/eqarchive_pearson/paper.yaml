format: 1
id: pearson
title: A Parametric Amplifier for the Frequency Range 400–800 Mc/s
authors:
  - name: J. D. Pearson
    affiliation: Ferranti Ltd., Wythenshawe, Manchester
publication:
  journal: The Radio and Electronic Engineer
  volume: 30
  number: 4
  month: October
  year: 1965
  paper_number: 1005
  received: 23 March 1965
  revised: 9 August 1965
  note: For the Conference on U.H.F. Television, London, 22–23 November 1965
summary: >
  How quiet can a cheap, uncooled u.h.f. amplifier be? Pearson pumps one varactor from an X-band klystron and
  works it as a negative resistance behind a circulator. Keeping every loss but the diode's own small, he predicts
  a system noise temperature of 77 K, about 1 dB, and measures 81 K at 400 MHz with 20 dB of gain over 5 MHz.
  Two such stages, stagger-tuned, give between four and five times the bandwidth for another half decibel of noise.

sections:
  - id: 1
    title: Introduction
    text: >
      The amplifier is meant for radio astronomy, radar and the master receivers of wired television. It is to have
      a noise figure of at most 1 dB, a quarter of which goes to the circulator; a steady gain of 20 dB or more; and
      a bandwidth of at least 1%. It must also be cheap, and a fault must leave the receiver no noisier than it
      was without it.


      That last demand settles the type. A negative resistance behind a circulator merely reflects the signal when
      its pump fails, whereas the up-converters built before u.h.f. circulators could be bought pass nothing.
  - id: 2
    title: Amplifier design
    text: >
      Two things make noise: the diode's series resistance at the signal frequency, and the same resistance at the
      idler, which is the pump frequency less the signal. Each gives a factor of (1). A high pump frequency makes the
      second factor small, and heavy loading by the source, which (2) measures as a fall in Q, makes the first small.


      The loading has a ceiling, because the pumped diode must still cancel all the positive resistance. That is (3),
      or (5) for a graded silicon junction at zero bias. A diode with a 100 GHz cut-off at −6 V, pumped at 8.8 GHz,
      allows a source resistance 36 times its own. The design stops at 20, which costs a tenth of a decibel but
      needs less pump and draws less direct current, and so less shot noise.


      The paper quotes (1) and (3) without proof. Here both are derived from the series circuit, whose gain and noise
      are added as (reflection_gain) and (finite_gain_noise).
  - id: 3
    title: Circuit design
    text: >
      The signal circuit is a shorted coaxial line with the diode across its open end, resonant according to (6). The
      diode stands in the pump waveguide, which is cut off at the signal frequency, and a radial choke keeps pump and
      idler out of the line. A short circuit beyond the diode tunes the pump, and the position of a pump filter
      cavity tunes the idler. The construction drawing, Fig. 2, is not in the source text.


      By (7), the losses are those of the walls, (9), and of the diode, weighted by its share of the electric energy,
      (8). Wide conductors keep the first small. A high impedance shortens the line, so that it stores little electric
      energy of its own and takes little from the bandwidth. The amplifier has a 100 ohm line of 1.5 in bore and a
      1.4 pF diode. Pumping raises the mean capacitance, and lowers the resonance by about 20 MHz.
    symbols:
      Q_0:
        meaning: Q of a half-wave cavity of the same line, set by wall loss alone
        unit: 1
        assume: positive
        range: [500, 10000]
      alpha:
        meaning: share of the stored electric energy that is in the diode
        unit: 1
        assume: positive
        range: [0.1, 1]
  - id: 4.1
    title: Noise figures
    text: >
      The circulator, the amplifier and the receiver behind it all add noise, as (10) sets out. With 0.25 dB lost in
      each pass of the circulator, 20 dB of gain and a 10 dB receiver, the prediction is a noise factor of 1.266, or
      77 K: 48 K from the amplifier and circulator and 29 K from the receiver.


      The measurement switches an argon discharge tube on and off behind a 10 dB pad, which stops the tube's change
      of impedance from altering the gain. The output rises by 5.5 dB, and (11) turns that into 81 K. The agreement is
      closer than the method warrants: the pad's tolerance of 0.1 dB alone spans 73 to 90 K. The paper claims such
      agreement only from 400 to 700 MHz, which is less than the range of its title.


      The scan has lost (10) and (11), and the diagram of the test set, Fig. 3. Both equations are rebuilt from
      their lists of symbols, and tested against the numbers worked from them. For (10) those numbers favour a
      simpler form, (simple_system_noise), so both are given.
    symbols:
      alpha:
        meaning: power transmission of the pad in front of the noise tube
        unit: 1
        assume: positive
        range: [0.05, 1]
        decibels: power
  - id: 4.2
    title: Gain and bandwidth
    text: >
      Gain is bought with bandwidth: by (12), the voltage gain times the bandwidth is fixed by the two unpumped
      circuits. At 20 dB the amplifiers gave 5 MHz at 400 MHz and 8 MHz at 600 MHz. A better diode narrows the idler
      circuit, and the amplifier with it. The response, (13), is that of one tuned circuit.


      Both equations are high-gain limits of (circuit_gain), the response of the whole series circuit, which is added
      here to test them. The model (amplifier) designs that circuit for a given diode and frequency.
  - id: 4.3
    title: Tuning, temperature and saturation
    text: >
      The paper's sections 4.3 to 4.5 report measurements only. A trimmer tunes the amplifier over 30 MHz with the pump
      fixed, and retuning the pump extends that to 50 MHz. From 17 to 45 °C, a gain of 20 dB moves by 1.5 to 5 dB, and
      one of 15 dB by less than 2 dB. A bias of −1 V lets the input rise by about 10 dB for the same compression. The
      measured saturation curve, Fig. 5, is not in the source text.
  - id: 5
    title: Cascaded amplifiers
    text: >
      Since (13) is the response of an ordinary tuned stage, two amplifiers can be stagger-tuned as i.f. stages are.
      Centres one bandwidth apart give a maximally flat response. Centres 2.4 bandwidths apart give a 3 dB ripple, and
      then 16.8 dB in each stage makes 20 dB at the peaks. The paper quotes these results; the equations behind them
      are derived here, and (stagger_pair) designs a pair for any ripple.


      The price is noise at one edge of the band, where the first stage has almost no gain left to mask the second.
      By (cascade_noise_figure) it is about half a decibel. The source text calls the amplifier v.h.f. once in this
      section, where u.h.f. is meant.
    symbols:
      L_2:
        meaning: power transmission of the circulator from the first amplifier to the second
        unit: 1
        assume: positive
        range: [0.6, 1]
        decibels: power

symbols:
  F: {meaning: noise factor, unit: 1, assume: positive, range: [1, 3], decibels: power}
  r: {meaning: series resistance of the varactor, unit: ohm, assume: positive, range: [0.5, 5]}
  R_g: {meaning: source resistance as the signal circuit sees it, unit: ohm, assume: positive, range: [10, 200]}
  R_max:
    meaning: largest source resistance that allows unlimited gain
    unit: ohm
    assume: positive
    range: [20, 400]
    latex: R_{\max}
  R_n:
    meaning: size of the negative resistance that the pumped diode presents at mid-band
    unit: ohm
    assume: nonnegative
    range: [5, 200]
  f: {meaning: frequency, unit: Hz, assume: positive, range: [4e8, 8e8]}
  f_0: {meaning: mid-band frequency, unit: Hz, assume: positive, range: [4e8, 8e8]}
  f_1: {meaning: signal frequency, unit: Hz, assume: positive, range: [4e8, 8e8]}
  f_2: {meaning: "idler frequency, the pump less the signal", unit: Hz, assume: positive, range: [7e9, 12e9]}
  f_p: {meaning: pump frequency, unit: Hz, assume: positive, range: [8e9, 13e9]}
  f_c: {meaning: cut-off frequency of the varactor at its working bias, unit: Hz, assume: positive, range: [2e10, 2e11]}
  f_V: {meaning: cut-off frequency at the reverse bias V, unit: Hz, assume: positive, range: [5e10, 3e11]}
  V: {meaning: reverse bias at which the cut-off is quoted, unit: V, assume: nonnegative, range: [0, 10]}
  phi: {meaning: contact potential of the junction, unit: V, assume: positive, range: [0.5, 0.7]}
  Q_0: {meaning: unloaded Q of the signal circuit, unit: 1, assume: positive, range: [50, 500]}
  Q_L: {meaning: loaded Q of the signal circuit, unit: 1, assume: positive, range: [2, 50]}
  Q_d1: {meaning: Q of the diode at the signal frequency, unit: 1, assume: positive, range: [50, 300], latex: "Q_{d_1}"}
  Q_d2: {meaning: Q of the diode at the idler frequency, unit: 1, assume: positive, range: [3, 20], latex: "Q_{d_2}"}
  gamma: {meaning: depth to which the pump modulates the junction, unit: 1, assume: positive, range: [0.2, 0.8]}
  omega_1: {meaning: angular frequency of the signal, unit: rad/s, assume: positive, range: [2.5e9, 5e9]}
  C_j: {meaning: junction capacitance at the working bias, unit: F, assume: positive, range: [5e-13, 3e-12]}
  penalty:
    meaning: factor by which the noise factor rises
    unit: 1
    assume: positive
    range: [1, 1.5]
    decibels: power
    latex: p

  l: {meaning: length of the coaxial cavity, unit: m, assume: positive, range: [0.02, 0.18]}
  wavelength: {meaning: signal wavelength, unit: m, assume: positive, range: [0.375, 0.75], latex: \lambda}
  omega: {meaning: angular frequency, unit: rad/s, assume: positive, range: [2.5e9, 5e9]}
  c: {meaning: speed of light, unit: m/s, assume: positive, value: 299792458}
  k: {meaning: "wavenumber, 2π/λ", unit: rad/m, assume: positive, range: [8, 17]}
  theta: {meaning: "electrical length of the cavity, kl", unit: rad, assume: positive, range: [0.05, 1.55]}
  C_0: {meaning: total capacitance of the diode, unit: F, assume: positive, range: [5e-13, 5e-12]}
  Z_0: {meaning: characteristic impedance of the line, unit: ohm, assume: positive, range: [50, 150]}
  Q: {meaning: Q of the cavity with the diode in it, unit: 1, assume: positive, range: [50, 1000]}
  Q_d: {meaning: Q of the diode, unit: 1, assume: positive, range: [50, 300]}
  R_s: {meaning: surface resistance of the conductors, unit: ohm, assume: positive, range: [0.004, 0.015]}
  a: {meaning: radius of the inner conductor, unit: m, assume: positive, range: [0.001, 0.008]}
  b: {meaning: radius of the outer conductor, unit: m, assume: positive, range: [0.01, 0.03]}

  F_1: {meaning: noise factor of the parametric amplifier, unit: 1, assume: positive, range: [1, 2], decibels: power}
  F_2: {meaning: noise factor of the receiver that follows, unit: 1, assume: positive, range: [2, 20], decibels: power}
  Delta_F:
    meaning: part of the noise factor that arises after the amplifier
    unit: 1
    range: [0.01, 1]
    latex: \Delta F
  G_1: {meaning: power gain of the first amplifier, unit: 1, assume: positive, range: [1.5, 300], decibels: power}
  L_1:
    meaning: power transmission of the circulator from the aerial to the amplifier
    unit: 1
    assume: positive
    range: [0.8, 1]
    decibels: power
  L_2:
    meaning: power transmission of the circulator from the amplifier to the receiver
    unit: 1
    assume: positive
    range: [0.8, 1]
    decibels: power
  T_s: {meaning: excess noise temperature of the system, unit: K, assume: nonnegative, range: [20, 600]}
  T_e: {meaning: noise temperature of the gas tube, unit: K, assume: positive, range: [5000, 15000]}
  T_0: {meaning: room temperature, unit: K, assume: positive, value: 290, range: [280, 300]}
  T_m: {meaning: noise temperature at the output of the tube's mount, unit: K, assume: positive, range: [4000, 15000]}
  Y: {meaning: output power with the tube on over that with it off, unit: 1, assume: positive, range: [1.5, 10], decibels: power}
  ENR:
    meaning: excess noise ratio of the tube
    unit: 1
    assume: positive
    range: [15, 55]
    decibels: power
    latex: \mathrm{ENR}
  L_m: {meaning: power transmission through the mount with the tube on, unit: 1, assume: positive, range: [0.01, 0.5], decibels: power}
  eta: {meaning: share of the discharge's noise that the mount delivers, unit: 1, assume: positive, range: [0.5, 1]}

  G: {meaning: power gain, unit: 1, assume: positive, range: [10, 1000], decibels: power}
  G_0: {meaning: power gain at mid-band, unit: 1, assume: positive, range: [10, 1000], decibels: power}
  B: {meaning: full 3 dB bandwidth of the amplifier, unit: Hz, assume: positive, range: [1e6, 2e7]}
  B_1: {meaning: bandwidth of the unpumped signal circuit with its load, unit: Hz, assume: positive, range: [2e7, 6e7]}
  B_2: {meaning: bandwidth of the unpumped idler circuit, unit: Hz, assume: positive, range: [5e7, 1.5e9]}
  Delta_f: {meaning: detuning from mid-band, unit: Hz, range: [-1e7, 1e7], latex: \Delta f}
  Z: {meaning: impedance of the pumped signal circuit, unit: ohm, assume: complex}
  S_11: {meaning: reflection coefficient of the amplifier, unit: 1, assume: complex, decibels: field, latex: "S_{11}"}
  delta: {meaning: detuning as a fraction of the mid-band frequency, unit: 1, range: [-0.03, 0.03]}
  delta_0: {meaning: fractional detuning at which the gain halves, unit: 1, assume: positive, range: [0.003, 0.02]}

  x: {meaning: "detuning from the centre of the pair, in half-bandwidths of one stage", unit: 1, range: [-5, 5]}
  ripple:
    meaning: gain at the peaks over gain at the centre
    unit: 1
    assume: positive
    range: [1, 2]
    decibels: power
    latex: \rho
  separation:
    meaning: distance between the two centre frequencies, in bandwidths of one stage
    unit: 1
    assume: nonnegative
    range: [1, 2.4]
    latex: s
  stage_gain:
    meaning: mid-band power gain of each stage
    unit: 1
    assume: positive
    range: [10, 100]
    decibels: power
    latex: G_s
  bandwidth:
    meaning: full width of the pair at half its peak gain, in bandwidths of one stage
    unit: 1
    assume: positive
    range: [1.4, 3.2]
    latex: w
  G_pair:
    meaning: power gain of the pair
    unit: 1
    assume: positive
    range: [1, 1000]
    decibels: power
    latex: G_{\mathrm{pair}}
  widening:
    meaning: bandwidth of the pair over that of one amplifier with the same peak gain
    unit: 1
    assume: positive
    range: [1, 10]
    latex: W

equations:
  - id: 1
    section: 2
    title: Noise factor at high gain
    meaning: The first factor is the diode's thermal noise at the signal frequency, and the second its noise at the idler. In decibels it is the noise figure.
    relation: F = (1 + r/R_g)*(1 + f_1/f_2)
    note: Exact as the gain grows without limit. At 20 dB it is about 0.04 dB below (finite_gain_noise).
  - id: 2
    section: 2
    title: Loading of the signal circuit
    meaning: The source adds its resistance to the diode's, and lowers the Q in proportion.
    relation: Q_0/Q_L = 1 + R_g/r
    subject: Q_L
  - id: 3
    section: 2
    title: Greatest loading
    meaning: At this source resistance the pumped diode only just cancels all the loss, and the gain is unlimited.
    relation: 1 + R_g/r = (gamma/2)^2*Q_d1*Q_d2
    subject: R_g
    note: >
      The paper takes this from Kurokawa and Uenohara. It is exact when γ is the depth of modulation of the
      elastance, the reciprocal of the capacitance.
  - id: 4
    section: 2
    title: Q of the diode
    meaning: The junction's reactance over its series resistance.
    relation: Q_d1 = 1/(omega_1*C_j*r)
    definition: true
  - id: 5
    section: 2
    title: Greatest loading for a graded junction
    meaning: This is (3) with γ = 0.5, and each Q written as the cut-off frequency over the working frequency.
    relation: 1 + R_g/r = (1/16)*(f_c/f_1)*(f_c/f_2)
    subject: R_g
  - id: cutoff_frequency
    section: 2
    title: Cut-off frequency of the diode
    meaning: The frequency at which the diode's Q has fallen to 1.
    relation: f_c = 1/(2*pi*C_j*r)
    status: added
    note: The paper uses the term without defining it.
  - id: zero_bias_cutoff
    section: 2
    title: Cut-off frequency at zero bias
    meaning: Removing the bias narrows a graded junction, which raises its capacitance and lowers its cut-off.
    relation: f_c = f_V/(1 + V/phi)^(1/3)
    status: added
    note: >
      The paper goes from 100 GHz at −6 V to a loading of 36 at zero bias without showing this step or giving the
      contact potential. Put straight into (5), 100 GHz would give 185.
  - id: loading_penalty
    section: 2
    title: Cost of lighter loading
    meaning: The noise factor (1) at the chosen source resistance, over that at the greatest.
    relation: penalty = (1 + r/R_g)/(1 + r/R_max)
    status: added
    note: The paper gives only the result.
  - id: reflection_gain
    section: 2
    title: Mid-band gain
    meaning: The circulator delivers the wave that the diode's net negative resistance reflects.
    relation: G = ((R_g - r + R_n)/(R_g + r - R_n))^2
    conditions: [R_n < R_g + r]
    status: added
    note: Not in the paper. Beyond the stated condition the amplifier oscillates.
  - id: negative_resistance
    section: 2
    title: Negative resistance for a given gain
    meaning: The root of (reflection_gain) at which the amplifier is stable.
    relation: R_n = r + R_g*(sqrt(G) - 1)/(sqrt(G) + 1)
    status: added
  - id: finite_gain_noise
    section: 2
    title: Noise factor at any gain
    meaning: The noise factor of the series circuit, of which (1) is the limit.
    relation: >
      F = 1 + (1 + 1/sqrt(G))^2*((r/R_g)*(1 + f_1/f_2) + (f_1/f_2)*((sqrt(G) - 1)/(sqrt(G) + 1)))
    conditions: [G >= 1]
    status: added
    note: Not in the paper. The diode is at room temperature, and its resistance is the idler's only load.

  - id: 6
    section: 3
    title: Resonance of the signal circuit
    meaning: The inductive reactance of the shorted line cancels the capacitive reactance of the diode.
    relation: cot((2*pi/wavelength)*l) = omega*C_0*Z_0
    subject: C_0
    note: >
      The length belongs inside the cotangent. There is a root in l every half wavelength, and the amplifier uses the
      first. The wavelength and ω are tied by (angular_frequency); to find the frequency, use (resonant_frequency).
  - id: angular_frequency
    section: 3
    title: Angular frequency
    meaning: The phase of a wave of this length turns at this rate as it passes.
    relation: omega = (2*pi/wavelength)*c
    definition: true
    source_reads: omega = (2*pi/wavelength)/c
    note: >
      The line under (6) divides by c, which does not give a frequency. The paper rounds c to 3 × 10¹⁰ cm/s, 0.07%
      above the SI value used here.
  - id: resonant_length
    section: 3
    title: Electrical length at resonance
    meaning: This is (6) with the frequency in one place, so that its lowest root lies between 0 and π/2.
    relation: cot(theta) = (c*C_0*Z_0/l)*theta
    subject: theta
    status: added
    note: Not in the paper.
  - id: 7
    section: 3
    title: Q of the cavity and diode
    meaning: The losses in the walls and in the diode add.
    relation: 1/Q = 1/Q_0 + alpha/Q_d
    subject: Q
    note: The end wall is taken as lossless, and all the diode's capacitance as that of its junction.
  - id: 8
    section: 3
    title: The diode's share of the electric energy
    meaning: It falls from 1 for a very short line to 0 for a quarter wave.
    relation: alpha = 2*sin(2*k*l)/(sin(2*k*l) + 2*k*l)
    conditions: [k*l < pi/2]
    conditions_added: true
    note: The paper does not define k. It is the wavenumber, 2π/λ.
  - id: 9
    section: 3
    title: Q set by the walls
    meaning: The conductor loss of an air-filled coaxial resonator, most of it on the inner conductor.
    relation: 1/Q_0 = (1/(4*pi^2))*(R_s*wavelength/Z_0)*(1/b + 1/a)
    subject: Q_0
    conditions: [a < b]
    conditions_added: true

  - id: 10
    section: 4.1
    title: Noise factor of the system
    meaning: The cascade of circulator, amplifier, circulator again, and receiver.
    relation: F = (1/L_1)*(F_1 + (F_2/L_2 - 1)/G_1)
    conditions: [L_1 <= 1, L_2 <= 1]
    conditions_added: true
    status: reconstructed
    note: >-
      Absent from the scan, and rebuilt as the full Friis cascade. This is the better physics, and agrees with
      (cascade_noise_figure), but it is probably not what was printed: it misses all four of the paper's results
      in their last digit, and (simple_system_noise) gives them all. The two differ by 0.05% at 20 dB. The paper
      calls each L a loss, but its values are transmissions. The source text cites (1) for this calculation,
      where this equation is meant.
  - id: second_stage_noise
    section: 4.1
    title: Noise from the second stage
    meaning: What the receiver, and the circulator's pass to it, add to (10).
    relation: Delta_F = (F_2/L_2 - 1)/(L_1*G_1)
    conditions: [L_1 <= 1, L_2 <= 1]
    status: added
    note: The paper gives only a value, which is that of (simple_second_stage_noise).
  - id: simple_system_noise
    section: 4.1
    title: Noise factor of the system, as probably printed
    meaning: The likelier reading of the lost (10). It leaves out the thermal noise of the circulator's second pass.
    relation: F = (1/L_1)*(F_1 + (F_2 - 1)/(L_2*G_1))
    conditions: [L_1 <= 1, L_2 <= 1]
    conditions_added: true
    status: reconstructed
    note: It gives each number that the paper works from (10), to the last digit printed.
  - id: simple_second_stage_noise
    section: 4.1
    title: Noise from the second stage, as the paper works it
    meaning: What the receiver adds to (simple_system_noise).
    relation: Delta_F = (F_2 - 1)/(L_1*L_2*G_1)
    conditions: [L_1 <= 1, L_2 <= 1]
    status: added
    note: The paper gives only its value.
  - id: noise_temperature
    section: 4.1
    title: Excess noise temperature
    meaning: The rise in source temperature that would make as much noise as the system adds.
    relation: T_s = (F - 1)*T_0
    definition: true
    status: added
    note: The paper uses this without stating it.
  - id: 11
    section: 4.1
    title: Noise temperature by the Y method
    meaning: The system's noise, from the rise in output when a noise tube behind a pad is switched on.
    relation: T_s = alpha*(T_e - T_0)/(Y - 1) - T_0
    conditions: [Y > 1, alpha <= 1]
    conditions_added: true
    status: reconstructed
    note: >
      Absent from the scan. This form counts the pad's own thermal noise and gives the printed 81 K; without that
      noise the result would be 92 K.
  - id: excess_noise_ratio
    section: 4.1
    title: Excess noise ratio
    meaning: The usual rating of a noise source, its temperature above the room's in units of the room's.
    relation: ENR = (T_e - T_0)/T_0
    status: added
    note: The paper quotes an excess noise in decibels without defining it.
  - id: mount_coupling
    section: 4.1
    title: Coupling of the discharge to its mount
    meaning: The discharge emits into the helix the same share of power that it absorbs from it.
    relation: eta = 1 - L_m
    status: added
    note: The paper gives only its value.
  - id: mount_temperature
    section: 4.1
    title: Effective temperature of the tube in its mount
    meaning: The temperature that stands for the tube's in (11) when the coupling is imperfect.
    relation: T_m = eta*T_e
    status: added
    note: >
      The paper gives only its value. It leaves out the 18 K that the mount's termination sends through the discharge,
      which would add 0.7 K to the measured result.

  - id: 12
    section: 4.2
    title: Gain-bandwidth product
    meaning: The voltage gain times the bandwidth is the harmonic mean of the two unpumped bandwidths.
    relation: sqrt(G)*B = 2/(1/B_1 + 1/B_2)
    subject: B
    status: reconstructed
    note: >
      Absent from the scan, which also garbles the exponent ½ in the sentence before it. This is the limit of
      (circuit_gain) for high gain and heavy loading. With the paper's loading of 20 and gain of 20 dB, the circuit's
      bandwidth is about a tenth less. The paper gives no values of B₁ and B₂.
  - id: 13
    section: 4.2
    title: Frequency response
    meaning: The gain at the frequencies f₀(1 ± δ) follows the curve of a single tuned circuit.
    relation: G = G_0*(1/(1 + (delta/delta_0)^2))
    note: >
      The source text calls δ₀ the 3 dB bandwidth. For the formula to hold it must be half that bandwidth, as a
      fraction of f₀, which is (half_width).
  - id: half_width
    section: 4.2
    title: Fractional half-width
    meaning: The δ₀ of (13), for an amplifier of a given bandwidth.
    relation: delta_0 = B/(2*f_0)
    status: added
    note: Not in the paper.
  - id: circuit_impedance
    section: 4.2
    title: Impedance of the pumped circuit
    meaning: The signal circuit, in series with the negative image of the idler circuit.
    relation: Z = r + j*(R_g + r)*(2*Delta_f/B_1) - R_n/(1 + j*(2*Delta_f/B_2))
    status: added
    note: Not in the paper. Each reactance is taken as linear in the detuning.
  - id: circuit_gain
    section: 4.2
    title: Gain of the whole circuit
    meaning: The power that the pumped circuit reflects, at any gain and detuning.
    relation: G = Abs((R_g - Z)/(R_g + Z))^2
    using: [circuit_impedance]
    conditions: [R_n < R_g + r]
    status: added
    note: Not in the paper.
  - id: circuit_reflection
    section: 4.2
    title: Reflection from the whole circuit
    meaning: The wave that leaves the amplifier over the wave that arrives, with the time factor exp(jωt).
    relation: S_11 = (Z - R_g)/(Z + R_g)
    using: [circuit_impedance]
    conditions: [R_n < R_g + r]
    status: added
    note: The reference is the source resistance, at the terminals of the series circuit.

  - id: stagger_response
    section: 5
    title: Response of a staggered pair
    meaning: The product of two curves (13), tuned equally far either side of the centre.
    relation: G_pair = stage_gain^2/((x^2 + 1 - separation^2)^2 + 4*separation^2)
    status: added
    note: Not in the paper, which refers to Valley and Wallman.
  - id: stagger_separation
    section: 5
    title: Stagger for a given ripple
    meaning: One bandwidth gives a maximally flat top, and more gives two peaks.
    relation: separation = sqrt(ripple) + sqrt(ripple - 1)
    status: added
    note: The paper gives its values for no ripple and for 3 dB.
  - id: stagger_stage_gain
    section: 5
    title: Gain needed in each stage
    meaning: The mid-band gain of each stage that gives the pair a gain G at its peaks.
    relation: stage_gain = 2*separation*sqrt(G)
    conditions: [separation >= 1]
    status: added
    note: The paper gives its value for 20 dB with a 3 dB ripple.
  - id: stagger_bandwidth
    section: 5
    title: Bandwidth of a staggered pair
    meaning: The distance between the outer points at which the gain is half that of the peaks.
    relation: bandwidth = sqrt(separation^2 + 2*separation - 1)
    conditions: [separation >= 1]
    status: added
    note: Not in the paper.
  - id: stagger_widening
    section: 5
    title: Bandwidth gained by staggering
    meaning: The pair is wider than its stages, and by (12) they are wider than one amplifier with all the gain.
    relation: widening = bandwidth*sqrt(G/stage_gain)
    status: added
    note: The paper gives its value for 20 dB with a 3 dB ripple.
  - id: l2_twice_l1
    section: 5
    title: Loss between the two amplifiers
    meaning: The signal passes through the circulator twice on its way from one amplifier to the other.
    relation: L_2 ~= L_1^2
    source_reads: L_2 ~= 2*L_1
    conditions: [L_1 <= 1]
    conditions_added: true
    note: >-
      Doubling is right for losses in decibels, but each L is a power ratio in the formula that follows. The
      paper's own values, 0.944 and 0.891, obey the square. So the slip is one of notation, and no result
      depends on it.
  - id: cascade_noise_figure
    section: 5
    title: Noise factor of two amplifiers in cascade
    meaning: The second term is the second amplifier's noise, and the third is that of the loss between the two.
    relation: F = (1/L_1)*(F_1 + (F_1 - 1)/(L_2*G_1) + (1 - L_2)/(L_2*G_1))
    conditions: [L_1 <= 1, L_2 <= 1]
    conditions_added: true
    note: The receiver after the second amplifier is left out.
  - id: cascade_penalty
    section: 5
    title: Cost of cascading
    meaning: The noise factor of the pair over that of one amplifier behind the same circulator.
    relation: penalty = F/(F_1/L_1)
    using: [cascade_noise_figure]
    status: added
    note: The paper gives only its value.

models:
  - id: resonant_frequency
    status: added
    section: 3
    title: Resonant frequency of the signal circuit
    meaning: The lowest frequency that satisfies (6), for an air line of a given length and impedance ended in the diode.
    uses: [6, angular_frequency, resonant_length]
    returns: f
  - id: amplifier
    status: added
    section: 4.2
    title: An amplifier designed from a diode and a band
    meaning: >
      For a diode of capacitance C_0 and cut-off f_c, a mid-band frequency f_1 and a pump at f_p: the cavity's length,
      the source resistance, the pumping that gives the gain G_0, and the bandwidth and noise that result. It also gives
      the complex reflection and the gain at any frequencies f, by default at mid-band. The other defaults are the
      paper's design. A loading that the diode cannot drive to that gain is refused, with the greatest that it can.
    note: >
      As in (7), all the capacitance is the junction's. It is the mean value under pumping. The walls and the circulator
      are lossless: put F and G_0 into (10) for a whole system. By default the diode alone sets the idler's bandwidth
      B_2, so the bandwidth B is an upper estimate. The noise is for mid-band, with the diode at 290 K. Each reactance is
      taken as linear in the detuning, and a frequency more than 5% from mid-band brings a warning.
    uses:
      [2, 3, 4, 6, 7, 8, cutoff_frequency, negative_resistance, finite_gain_noise, noise_temperature, circuit_gain,
       circuit_reflection]
    returns: [l, r, R_g, R_n, modulation, B_1, B, F, T_s, S_11, G]
    symbols:
      loading: {meaning: "source resistance over the diode's, R_g/r", unit: 1, assume: positive}
      gamma: {meaning: greatest depth to which the pump can modulate the junction, unit: 1, assume: positive}
      modulation: {meaning: depth of modulation that gives the gain, unit: 1, assume: positive}
  - id: stagger_pair
    status: added
    section: 5
    title: Design of a staggered pair
    meaning: >
      Two equal stages of the shape (13) that together have the peak gain G. The ripple runs from 1, which is maximally
      flat, to 2, where the centre of the band has sunk to half the peak gain.
    uses: [13, stagger_separation, stagger_stage_gain, stagger_bandwidth]
    returns: [stage_gain, separation, bandwidth]

figures:
  - id: fig1
    section: 2
    title: Noise figure against loading
    meaning: >
      Equation (1) for the paper's 400 MHz amplifier pumped at 8800 MHz, with the design loading of 20 and the limit
      of 36 marked. The curve for 20 dB of gain, from (finite_gain_noise), is an addition.
    alt: The noise figure falls steeply from 2 dB at a loading of 2, then flattens to 0.41 dB at 20 and 0.32 dB at 36.
    uses: [1, finite_gain_noise]
  - id: fig4
    section: 4.2
    title: Frequency response
    meaning: >
      The theoretical curve (13), for the 20 dB and 5 MHz measured at 400 MHz. The source text has neither the measured
      points nor which amplifier they were from. The dashed curve is (circuit_gain) with the same gain and bandwidth, a
      loading of 20, and an idler circuit chosen to be 1.6 GHz wide, as the diode alone would make it.
    alt: >
      A single peak of 20 dB at 400 MHz, 3 dB down at 2.5 MHz either side. The whole circuit's curve matches it near the
      peak and lies about 1 dB above it 15 MHz away.
    uses: [13, half_width, reflection_gain, circuit_gain]
  - id: staggered_responses
    status: added
    section: 5
    title: One amplifier and two staggered pairs
    meaning: >
      Not in the paper. Each has a peak gain of 20 dB and is made of amplifiers with the gain-bandwidth product measured
      at 400 MHz.
    alt: >
      A narrow peak 5 MHz wide for one amplifier, a flat top 16 MHz wide for the maximally flat pair, and two peaks
      spanning 22 MHz for the pair with a 3 dB ripple.
    uses: [13, half_width, stagger_pair, stagger_response, stagger_widening]

checks:
  - id: reflected_wave
    title: The mid-band gain is the power reflected by the net resistance
    kind: identity
    equation: reflection_gain
    let: {G: 1 - 4*R_g*(r - R_n)/(R_g + r - R_n)^2}
    note: What is not absorbed is reflected, and a negative resistance absorbs a negative share of the available power.
  - id: pumped_for_gain
    title: That negative resistance gives the gain asked for
    kind: follows
    equation: negative_resistance
    from: [reflection_gain]
    ranges: {R_n: [r, R_g]}
  - id: thermal_noise
    title: The thermal noise of the diode at signal and idler gives the noise factor at any gain
    kind: follows
    equation: finite_gain_noise
    from: [reflection_gain]
    let: {F: 1 + 4*R_g*(r + R_n*f_1/f_2)/((R_g + r - R_n)^2*G)}
    ranges: {R_n: [r, R_g]}
    note: >
      The loop holds a mean-square noise voltage of 4kT per hertz times r, and times the negative resistance scaled by
      f₁/f₂ for the idler. The power that these drive into the load is compared with the source's kT, amplified.
  - id: high_gain_noise
    title: Equation (1) is the limit of the noise factor at high gain
    kind: limit
    expression: rhs(finite_gain_noise)
    variable: G
    to: oo
    equals: rhs(1)
  - id: noise_at_20_db
    title: At 20 dB and loadings of 20 to 36, (1) is within 0.05 dB of the whole circuit
    kind: approximation
    relation: 10*log10(rhs(finite_gain_noise)) = 10*log10(rhs(1))
    let: {G: 100, f_1: 400e6, f_2: 8400e6}
    ranges: {R_g: [20*r, 36*r]}
    atol: 0.05
    measurement: true
  - id: noise_budget
    title: With a loading of 20 the amplifier stays within its 0.75 dB from 400 to 800 MHz
    kind: identity
    relation: 10*log10(rhs(1)) < 0.75
    let: {R_g: 20*r, f_2: 8800e6 - f_1}
  - id: loaded_q
    title: One reactance over the two resistances gives (2)
    kind: identity
    equation: 2
    let: {Q_0: X/r, Q_L: X/(r + R_g)}
    symbols:
      X: {meaning: reactance of the signal circuit's inductance, unit: ohm, assume: positive, range: [100, 400]}
  - id: pumped_junction
    title: The two meshes of the pumped junction give the negative resistance, its limit (3) and its response
    kind: derivation
    equation: [3, circuit_impedance]
    symbols:
      S_0: {meaning: mean elastance of the junction, unit: 1/F, assume: positive, range: [5e11, 2e12]}
      omega_2: {meaning: angular frequency of the idler, unit: rad/s, assume: positive, range: [4e10, 7e10]}
  - id: diode_q
    title: Equation (4) is the reactance of the diode over its resistance
    kind: identity
    equation: 4
    let: {Q_d1: -im(r + 1/(j*omega_1*C_j))/re(r + 1/(j*omega_1*C_j))}
    restates: true
  - id: q_from_cutoff
    title: The diode's Q is its cut-off frequency over the working frequency
    kind: follows
    relation: Q_d1 = f_c/f_1
    from: [4, cutoff_frequency]
    let: {omega_1: 2*pi*f_1}
  - id: graded_junction
    title: Equation (3) becomes (5) when γ is one half
    kind: follows
    equation: 5
    from: [3]
    let: {gamma: 1/2, Q_d1: f_c/f_1, Q_d2: f_c/f_2}
  - id: depletion_layer
    title: A linearly graded junction has a cut-off that goes as the cube root of its potential
    kind: identity
    equation: zero_bias_cutoff
    let:
      phi: Integral(z*z, (z, -1, 1))
      V: Integral(z*z, (z, -w, w)) - Integral(z*z, (z, -1, 1))
      f_V: w*f_c
    symbols:
      w: {meaning: width of the depletion layer over its width at zero bias, unit: 1, assume: positive, range: [1, 3]}
    note: >
      The charge density is proportional to the distance z from the junction, and the potential is its first moment.
      The capacitance goes inversely as the width of the layer, and so the cut-off goes as the width.
  - id: penalty_from_noise_factor
    title: The cost of lighter loading follows from (1)
    kind: identity
    equation: loading_penalty
    let: {penalty: "rhs(1)/Subs(rhs(1), R_g, R_max)"}

  - id: shorted_line
    title: At (6) the diode cancels the susceptance of a wave and its reflection from the short
    kind: identity
    equation: 6
    let:
      C_0: -im((1 + exp(-4*pi*j*l/wavelength))/(Z_0*(1 - exp(-4*pi*j*l/wavelength))))/omega
    ranges: {l: [0.02*wavelength, 0.24*wavelength]}
  - id: travelling_wave
    title: The angular frequency is the rate at which the phase of a passing wave turns
    kind: identity
    equation: angular_frequency
    let: {omega: "Derivative(2*pi*(l + c*t)/wavelength, t)"}
    symbols:
      t: {meaning: time, unit: s, range: [0, 1e-8]}
    restates: true
  - id: electrical_length
    title: Equation (6) in terms of the electrical length
    kind: follows
    equation: resonant_length
    from: [6, angular_frequency]
    let: {wavelength: 2*pi*l/theta}
  - id: stored_energy
    title: The diode's share of the stored electric energy is (8)
    kind: follows
    equation: 8
    from: [6]
    eliminate: [C_0]
    let:
      wavelength: 2*pi/k
      alpha: C_0*sin(k*l)^2/(C_0*sin(k*l)^2 + Integral((k/(omega*Z_0))*sin(k*z)^2, (z, 0, l)))
    note: The voltage at a distance z from the short goes as sin kz, and the line's capacitance per metre is k/ωZ₀.
  - id: cavity_losses
    title: The power lost in the walls and the diode, over the energy stored, is (7)
    kind: follows
    equation: 7
    from: [6, 8]
    eliminate: [C_0, alpha]
    let:
      wavelength: 2*pi/k
      Q_0: k*Z_0/R_w
      Q_d: 1/(omega*C_0*r)
      Q: Integral(k*Z_0*cos(k*z)^2, (z, 0, l))/(Integral(R_w*cos(k*z)^2, (z, 0, l)) + r*cos(k*l)^2)
    symbols:
      R_w: {meaning: resistance of the conductors per unit length, unit: ohm/m, assume: positive, range: [0.1, 1]}
    note: The current goes as cos kz, the line's reactance per metre is kZ₀, and all the magnetic energy is in the line.
  - id: wall_loss
    title: The surface currents on the two conductors give (9)
    kind: identity
    equation: 9
    let:
      Q_0: >
        (2*pi/wavelength)*Z_0
        / (Integral(R_s*(1/(2*pi*a))^2*a, (u, 0, 2*pi)) + Integral(R_s*(1/(2*pi*b))^2*b, (u, 0, 2*pi)))
    note: >
      Unit current makes a magnetic field of 1/2πρ at the radius ρ. The Q is the line's reactance per metre over the
      resistance per metre that this field meets round both conductors.
  - id: greatest_share
    title: The diode's share tends to 1 as the line is shortened
    kind: limit
    expression: rhs(8)
    variable: l
    to: 0
    side: right
    equals: 1
  - id: shorter_is_better
    title: The diode's share falls steadily as the line is lengthened
    kind: identity
    relation: Derivative(rhs(8), l) < 0
    where: [k*l < pi/2]
  - id: walls_lose_little
    title: At 400 MHz the walls of the cavity as built lose less than a fifth as much as the diode
    kind: identity
    section: 3
    relation: rhs(9) < (rhs(8)/Q_d)/5
    let: {wavelength: 0.75, k: 2*pi/0.75, l: 0.147, Z_0: 100, b: 0.01905, a: 0.01905*exp(-100/60), Q_d: 44.6/0.4}
    ranges: {R_s: [0.005, 0.007]}
    note: >
      This is the paper's first design condition. The inner radius is that of a 100 ohm line, the diode's Q is that of
      a 44.6 GHz cut-off, and the surface resistance runs from silver's to aluminium's.

  - id: friis_cascade
    title: Friis's formula for four stages gives (10)
    kind: identity
    equation: 10
    let: {F: 1/L_1 + (F_1 - 1)/L_1 + (1/L_2 - 1)/(L_1*G_1) + (F_2 - 1)/(L_1*G_1*L_2)}
    note: A loss at room temperature has a gain L and a noise factor 1/L.
  - id: second_stage_share
    title: The second stage's noise is what unlimited gain would remove from (10)
    kind: limit
    expression: rhs(10)
    variable: G_1
    to: oo
    equals: Subs(rhs(10) - rhs(second_stage_noise), G_1, 100)
  - id: omitted_pass
    title: The simpler form is (10) less the thermal noise of the circulator's second pass
    kind: identity
    relation: rhs(simple_system_noise) = rhs(10) - (1/L_2 - 1)/(L_1*G_1)
  - id: simple_second_stage_share
    title: The second stage's noise is what unlimited gain would remove from the simpler form
    kind: identity
    relation: rhs(simple_second_stage_noise) = rhs(simple_system_noise) - F_1/L_1
  - id: temperature_from_factor
    title: The noise factor is the total noise over that of a source at room temperature
    kind: identity
    equation: noise_temperature
    let: {F: (T_0 + T_s)/T_0}
    restates: true
  - id: hot_and_cold
    title: The ratio of the noise powers with the tube on and off gives (11)
    kind: identity
    equation: 11
    let: {Y: (alpha*T_e + (1 - alpha)*T_0 + T_s)/(T_0 + T_s)}
    note: The pad passes α of the tube's noise and makes up the rest with its own.
  - id: y_factor_rule
    title: Equation (11) agrees with the usual rule for a noise factor from an excess noise ratio
    kind: follows
    relation: F = alpha*ENR/(Y - 1)
    from: [11, noise_temperature, excess_noise_ratio]
  - id: glowing_column
    title: Emission along the discharge, less what it absorbs again, gives the coupling and the effective temperature
    kind: identity
    equation: [mount_coupling, mount_temperature]
    let:
      L_m: exp(-tau)
      eta: Integral(exp(-u), (u, 0, tau))
      T_m: Integral(T_e*exp(u - tau), (u, 0, tau))
    symbols:
      tau: {meaning: optical depth of the discharge, unit: 1, assume: positive, range: [0.5, 5]}

  - id: gain_at_mid_band
    title: On tune, the whole circuit has the mid-band gain
    kind: follows
    equation: circuit_gain
    from: [reflection_gain]
    let: {Delta_f: 0}
  - id: waves_at_the_terminals
    title: The arriving and leaving waves together have the voltage and current of the circuit's impedance
    kind: follows
    relation: R_g*(1 + S_11)/(1 - S_11) = rhs(circuit_impedance)
    from: [circuit_reflection]
  - id: designed_amplifier
    title: The designed amplifier is resonant, has the gain asked for, and is 3 dB down at the edges of its band
    kind: derivation
    section: 4.2
    uses: [amplifier, resonant_frequency, circuit_gain, 5]
  - id: measured_bandwidths
    title: How far the designed bandwidths are from the 5 MHz and 8 MHz measured at 400 and 600 MHz
    kind: derivation
    section: 4.2
    uses: [amplifier]
    assumes: >
      Both amplifiers have the paper's diode, line and loading, a pump at 8800 MHz and a zero-bias cut-off of 45 GHz.
      The diode alone sets the idler's bandwidth, which the paper does not give.
    note: >
      With the widest idler circuit that the diode allows, the design is an upper estimate. It is close at 400 MHz, and
      nearly twice the measurement at 600 MHz.
  - id: high_gain_response
    title: At high gain and heavy loading the whole circuit has the bandwidth (12) and the shape (13)
    kind: derivation
    equation: [12, 13, half_width]
    from: [circuit_gain, reflection_gain]
  - id: bandwidth_at_20_db
    title: At 20 dB and a loading of 20, the whole circuit is 3 dB down at 0.89 of the bandwidth (12)
    kind: approximation
    relation: 10*log10(rhs(circuit_gain)) = 10*log10(G/2)
    from: [12]
    eliminate: [B]
    let: {G: 100, R_g: 20*r, R_n: r + 20*r*9/11, Delta_f: 0.89*B/2}
    ranges: {B_2: [1.5e8, 1.6e9]}
    atol: 0.1
    note: By (reflection_gain), this negative resistance gives 20 dB.
    measurement: true
  - id: half_power_points
    title: The gain (13) halves at half a bandwidth from the centre
    kind: follows
    relation: G = G_0/2
    from: [13, half_width]
    let: {delta: B/(2*f_0)}
  - id: delta_0_as_full_width
    title: The gain (13) halves at the band edge when δ₀ is the whole 3 dB bandwidth
    kind: identity
    relation: rhs(13) = G_0/2
    let: {delta: B/(2*f_0), delta_0: B/f_0}
    holds: false
    reason: >
      The source text calls δ₀ the 3 dB bandwidth. Read so, the band edge is only 0.97 dB down; δ₀ must be the
      half-width.

  - id: two_tuned_stages
    title: Two curves (13) multiply to the response of the pair
    kind: identity
    equation: stagger_response
    let:
      G_0: stage_gain
      G_pair: Subs(rhs(13), delta, (x - separation)*delta_0)*Subs(rhs(13), delta, (x + separation)*delta_0)
  - id: maximally_flat
    title: A stagger of one bandwidth leaves no curvature at the centre
    kind: identity
    relation: Subs(Derivative(rhs(stagger_response), x, 2), x, 0) = 0
    let: {separation: 1}
  - id: peaks_of_the_pair
    title: The response is level at the two peaks
    kind: identity
    relation: Subs(Derivative(rhs(stagger_response), x), x, sqrt(separation^2 - 1)) = 0
  - id: ripple_of_the_pair
    title: The stagger gives the ripple asked for
    kind: identity
    equation: stagger_separation
    let:
      ripple: Subs(rhs(stagger_response), x, sqrt(separation^2 - 1))/Subs(rhs(stagger_response), x, 0)
  - id: gain_of_the_pair
    title: The stage gain gives the peak gain asked for
    kind: identity
    equation: stagger_stage_gain
    let: {G: "Subs(rhs(stagger_response), x, sqrt(separation^2 - 1))"}
  - id: edge_of_the_pair
    title: The gain at the edge of the band is half that at the peaks
    kind: follows
    relation: G_pair = G/2
    from: [stagger_response, stagger_stage_gain, stagger_bandwidth]
    let: {x: bandwidth}
    note: A half-width counted in half-bandwidths is the same number as a full width counted in bandwidths.
  - id: widening_from_product
    title: The widening follows from the constant product (12)
    kind: follows
    equation: stagger_widening
    from: [12]
    let: {widening: bandwidth*(rhs(12)/sqrt(stage_gain))/B}
  - id: two_passes
    title: Two passes of the circulator lose twice the decibels of one
    kind: identity
    equation: l2_twice_l1
    let: {L_1: 10^(-A/10), L_2: 10^(-(A + A)/10)}
    symbols:
      A: {meaning: loss in one pass, unit: dB, assume: positive, range: [0.1, 1]}
    restates: true
  - id: two_amplifiers
    title: The cascade is (10) with a second amplifier in place of the receiver
    kind: follows
    equation: cascade_noise_figure
    from: [10]
    let: {F_2: F_1}
  - id: penalty_over_one_stage
    title: The cost of cascading is measured against a first stage that masks all later noise
    kind: limit
    expression: rhs(cascade_noise_figure)
    variable: G_1
    to: oo
    equals: Subs(rhs(cascade_noise_figure)/rhs(cascade_penalty), G_1, 2)

examples:
  - id: greatest_loading
    title: The greatest loading at 400 MHz is 36
    equation: 5
    given: {r: 1 ohm, f_c: 44.96 Gc/s, f_1: 400 Mc/s, f_2: 8400 Mc/s}
    expect: 36 ohm
    atol: 4
    printed: true
    note: >-
      From 0.5 to 0.7 V, as is usual for silicon, the loading runs from 33 to 40. Exactly 36 needs 44.6 GHz, or
      0.58 V.
    measurement: true
    assumes: A contact potential of 0.6 V, which the paper does not give. It makes the zero-bias cut-off 44.96 GHz.
  - id: cutoff_without_bias
    title: A cut-off of 100 GHz at −6 V is about 45 GHz at zero bias
    equation: zero_bias_cutoff
    given: {f_V: 100 Gc/s, V: 6 V, phi: 0.6 V}
    expect: 44.96 GHz
    origin: arithmetic
  - id: diode_resistance
    title: With 1.4 pF, that cut-off means a series resistance of 2.5 ohms
    equation: cutoff_frequency
    given: {f_c: 44.96 GHz, C_j: 1.4 pF}
    solve: r
    expect: 2.53 ohm
    origin: arithmetic
  - id: cost_of_loading_20
    title: A loading of 20 in place of 36 costs 0.10 dB
    equation: loading_penalty
    given: {r: 1, R_g: 20, R_max: 36}
    expect: 0.10 dB
    atol: 0.01
    printed: true
    note: >
      The printed value is 0.007 dB high. It is the difference of two noise figures, 0.414 and 0.321 dB, and reading
      each to 0.01 dB leaves that much doubt.
    measurement: true
  - id: cavity_length
    title: The cavity as built is 147 mm long at 400 MHz
    equation: 6
    given: {C_0: 1.4 pF, Z_0: 100 ohm, wavelength: 0.749481 m, omega: 400 Mc/s}
    solve: l
    expect: 147.0 mm
    origin: arithmetic
  - id: cavity_frequency
    title: A cavity 147 mm long resonates at 400 MHz
    model: resonant_frequency
    given: {l: 147 mm, C_0: 1.4 pF, Z_0: 100 ohm}
    expect: 400.0 MHz
    origin: arithmetic
  - id: cavity_share
    title: The diode then holds two fifths of the electric energy
    equation: 8
    given: {k: 8.383, l: 147 mm}
    expect: 0.405
    origin: arithmetic

  - id: amplifier_noise
    title: The amplifier alone has a noise factor of 1.1
    equation: 1
    given: {r: 1, R_g: 20, f_1: 400 Mc/s, f_2: 8000 Mc/s}
    expect: 1.1
    printed: true
    note: The paper takes the idler as 20 times the signal here. With the 8400 MHz of Fig. 1 the result is exactly 1.1.
  - id: circulator_factor
    title: A loss of 0.25 dB in the circulator multiplies the noise factor by 1.059
    equation: 10
    given: {L_1: -0.25 dB, F_1: 1, F_2: 1, L_2: 1, G_1: 100}
    expect: 1.059
    printed: true
  - id: first_stage
    title: The circulator and amplifier, with nothing noisy after them, give 1.165
    equation: 10
    given: {L_1: 0.944, F_1: 1.1, F_2: 1, L_2: 1, G_1: 100}
    expect: 1.165
    printed: true
  - id: second_stage_at_amplifier
    title: The second stage adds 0.095 at the amplifier's input
    equation: simple_second_stage_noise
    given: {L_1: 1, F_2: 10, L_2: 0.944, G_1: 100}
    expect: 0.095
    printed: true
    note: The full cascade, (second_stage_noise), gives 0.0959.
  - id: second_stage_at_aerial
    title: The second stage adds 0.101 at the aerial
    equation: simple_second_stage_noise
    given: {L_1: 0.944, F_2: 10, L_2: 0.944, G_1: 100}
    expect: 0.101
    printed: true
    note: The full cascade gives 0.1016.
  - id: system_noise_factor
    title: The system has a noise factor of 1.266
    equation: simple_system_noise
    given: {L_1: 0.944, F_1: 1.1, F_2: 10, L_2: 0.944, G_1: 100}
    expect: 1.266
    printed: true
    note: The full cascade, (10), gives 1.2669.
  - id: system_noise_figure
    title: That is 1.02 dB
    equation: simple_system_noise
    given: {L_1: -0.25 dB, F_1: 1.1, F_2: 10 dB, L_2: -0.25 dB, G_1: 20 dB}
    expect: 1.02 dB
    printed: true
    note: >-
      The data are the paper's decibels, and the full cascade gives 1.027 dB from them. The result is 1.0249 dB,
      so close to half-way that rounding the loss to 0.944 first would tip it to 1.03.
  - id: full_cascade
    title: With the noise of the second pass, the system has a noise factor of 1.2669
    equation: 10
    given: {L_1: 0.944, F_1: 1.1, F_2: 10, L_2: 0.944, G_1: 100}
    expect: 1.2669
    origin: arithmetic
  - id: first_stage_temperature
    title: The amplifier and circulator contribute 48 K
    equation: noise_temperature
    given: {F: 1.165}
    expect: 48 K
    printed: true
  - id: second_stage_temperature
    title: The second stage contributes 29 K
    equation: noise_temperature
    given: {F: 1.101}
    expect: 29 K
    printed: true
    note: The factor is 1 plus the second stage's 0.101.
  - id: predicted_temperature
    title: The predicted excess temperature is 77 K
    equation: noise_temperature
    given: {F: 1.266}
    expect: 77 K
    printed: true
  - id: tube_temperature
    title: An excess noise of 15.55 dB is a tube temperature of 10 408 K
    equation: excess_noise_ratio
    given: {ENR: 15.55 dB}
    solve: T_e
    expect: 10408 K
    atol: 12
    printed: true
    holds: false
    reason: >-
      The printed temperature is 15.55 dB above 290 K, with no 290 K added back. As an excess noise ratio, 15.55
      dB is 10 699 K, and the measured 81 K would become about 92 K.
    note: The tolerance is the rounding of 15.55 dB.
    assumes: The tube's rating is an excess noise ratio, as the words usually mean. The text does not define them.
  - id: tube_excess_noise
    title: A tube at 10 408 K has an excess noise ratio of 15.43 dB
    equation: excess_noise_ratio
    given: {T_e: 10408 K}
    expect: 15.43 dB
    origin: arithmetic
  - id: coupling_at_400
    title: An attenuation of 12 dB through the mount delivers 0.936 of the noise
    equation: mount_coupling
    given: {L_m: -12 dB}
    expect: 0.936
    atol: 0.001
    printed: true
    note: The formula gives 0.9369, so the printed value is one low in its last place.
    measurement: true
  - id: temperature_in_mount
    title: The tube in its mount is at 9742 K
    equation: mount_temperature
    given: {eta: 0.936, T_e: 10408 K}
    expect: 9742 K
    printed: true
  - id: measured_temperature
    title: A rise of 5.5 dB means an excess temperature of 81 K
    equation: 11
    given: {alpha: 0.1, T_e: 9742 K, T_0: 290 K, Y: 5.5 dB}
    expect: 81 K
    printed: true
  - id: measured_ratio
    title: That rise is a power ratio of 3.548
    equation: 11
    given: {alpha: -10 dB, T_e: 9742 K, T_0: 290 K, T_s: 81 K}
    solve: Y
    expect: 3.548
    printed: true

  - id: bandwidth_from_circuits
    title: Circuits 30 and 150 MHz wide give 5 MHz at 20 dB
    equation: 12
    given: {G: 20 dB, B_1: 30 MHz, B_2: 150 MHz}
    expect: 5.00 MHz
    origin: arithmetic
    note: The two bandwidths are chosen to give a round result, so this is no test against the 5 MHz measured.
  - id: width_at_400
    title: The 5 MHz measured at 400 MHz is 0.625% either side, which meets the 1% asked for
    equation: half_width
    given: {B: 5 Mc/s, f_0: 400 Mc/s}
    expect: 0.625 %
    origin: arithmetic
  - id: width_at_600
    title: The 8 MHz measured at 600 MHz is 0.667% either side
    equation: half_width
    given: {B: 8 Mc/s, f_0: 600 Mc/s}
    expect: 0.667 %
    origin: arithmetic
  - id: designed_cavity
    title: The paper's diode, at 400 MHz, needs a cavity 147 mm long
    model: amplifier
    given: {C_0: 1.4 pF, f_c: 45 GHz, f_1: 400 MHz, f_p: 8.8 GHz}
    field: l
    expect: 147.0 mm
    origin: arithmetic

  - id: flat_stagger
    title: A maximally flat pair is staggered by one bandwidth
    equation: stagger_separation
    given: {ripple: 1}
    expect: 1
    atol: 1e-12
    printed: true
  - id: flat_bandwidth
    title: It is then √2 times as wide as one stage, as a two-pole Butterworth filter is
    equation: stagger_bandwidth
    given: {separation: 1}
    expect: 1.41421
    origin: other_method
  - id: rippled_stagger
    title: A 3 dB ripple needs a stagger of 2.4 bandwidths
    equation: stagger_separation
    given: {ripple: 3 dB}
    expect: 2.4
    printed: true
  - id: rippled_stage_gain
    title: Each stage then needs 16.8 dB for 20 dB overall
    model: stagger_pair
    given: {G: 20 dB, ripple: 2}
    field: stage_gain
    expect: 16.8 dB
    printed: true
  - id: rippled_bandwidth
    title: The pair is 3.108 times as wide as one of its stages
    model: stagger_pair
    given: {G: 20 dB, ripple: 2}
    field: bandwidth
    expect: 3.108
    origin: arithmetic
  - id: five_times_wider
    title: The pair is five times as wide as one amplifier at 20 dB
    equation: stagger_widening
    given: {bandwidth: 3.108, G: 20 dB, stage_gain: 16.84 dB}
    expect: 5
    printed: true
    holds: false
    reason: >-
      With the paper's constant product (12) the factor is 4.47, so five is a generous round number. The whole
      circuit, as (amplifier) computes it for the paper's diode, gives 4.35 by the same reckoning.
  - id: band_edge_gain
    title: At the far edge of the band the first stage has a gain of 1.8
    equation: 13
    given: {G_0: 16.84 dB, delta: 0.05522, delta_0: 0.01}
    expect: 1.8
    printed: true
    holds: false
    reason: >
      The far edge is 2.414 + 3.108 half-widths from the stage's centre, where (13) gives 1.53. That is 1.86 dB, so a
      value in decibels may have been taken as a ratio. With 1.53 the cost of cascading is 1.139, or 0.57 dB.
  - id: one_pass
    title: One pass of the circulator, 0.25 dB, transmits 0.944
    equation: l2_twice_l1
    given: {L_2: -0.5 dB}
    solve: L_1
    expect: 0.944
    printed: true
  - id: two_pass_transmission
    title: Two passes, 0.5 dB, transmit 0.891
    equation: l2_twice_l1
    given: {L_1: 0.944}
    expect: 0.891
    printed: true
  - id: cost_of_cascading
    title: At the band edge the pair is noisier by a factor of 1.117
    equation: cascade_penalty
    given: {F_1: 1.1, G_1: 1.8, L_1: 0.944, L_2: 0.891}
    expect: 1.117
    atol: 0.003
    printed: true
    note: The gain is printed to two figures, and its rounding moves the result by 0.003. A gain of 1.82 gives 1.117.
  - id: cost_of_cascading_db
    title: That is 0.5 dB
    equation: cascade_penalty
    given: {F_1: 1.1, G_1: 1.8, L_1: -0.25 dB, L_2: -0.5 dB}
    expect: 0.5 dB
    printed: true

references:
  - number: 1
    authors: [J. C. Greene, E. W. Sard]
    title: Optimum noise and gain-bandwidth performance for a practical one-port parametric amplifier
    source: Proc. Inst. Radio Engrs
    volume: 48
    pages: 1583–90
    year: 1960
  - number: 2
    authors: [K. Kurokawa, M. Uenohara]
    title: Minimum noise figure of the variable-capacitance amplifier
    source: Bell Syst. Tech. J.
    volume: 40
    pages: 695–722
    year: 1961
  - number: 3
    authors: [P. Penfield, R. P. Rafuse]
    title: Varactor Applications
    source: The M.I.T. Press, Cambridge, Mass.
    year: 1962
  - number: 4
    authors: [H. Heffner, G. Wade]
    title: Gain, bandwidth and noise characteristics of the variable parametric amplifier
    source: J. Appl. Phys.
    volume: 29
    pages: 1323–31
    year: 1958
  - number: 5
    authors: [G. E. Valley, H. Wallman]
    title: Vacuum Tube Amplifiers
    source: McGraw-Hill, New York
    year: 1948
