format: 1
id: stark
title: Simultaneous Long Distance Tropospheric Propagation Measurements at 560 Mc/s and 774 Mc/s over the North Sea
authors:
  - name: J. W. Stark
    affiliation: British Broadcasting Corporation, London
publication:
  journal: The Radio and Electronic Engineer
  volume: 30
  number: 4
  month: October
  year: 1965
  paper_number: 1006/T33
  received: 28 April 1965
  note: For the Joint Conference on U.H.F. Television, London, 22–23 November 1965
summary: >
  Does a Band V television signal carry further over the sea than one in Band IV? For nearly nine months the B.B.C.
  recorded two Dutch transmitters at once, at five coastal sites from 198 to 950 km away, so that both frequencies met
  the same weather. The 774 MHz signal tended to be a few decibels the stronger, too little to matter in planning. The
  weather mattered far more: under anticyclones the field rose to 20 dB above its free-space value, and stayed high for
  hours.

sections:
  - id: 1
    title: Introduction
    text: >
      Britain and the Continent share television channels, so planners need to know how often a distant transmitter
      will interfere. Earlier B.B.C. trials over the North Sea had fed the C.C.I.R. curves of 1963, but each used one
      frequency, and a difference between bands could not be told from a difference between years. These measurements
      ran on two frequencies together, from 13 October 1961 to 30 June 1962.


      The paper numbers no equations, and prints only (power_law), (co_index) and (refractivity). The others here are
      the relations behind its tables.
  - id: 2
    title: Transmitting and receiving sites
    text: >
      Both transmitters stood at Scheveningen, on masts 47 m high with a sea horizon, and ran from 0830 to 2300 each
      day with square-wave modulation at 1 kHz (Table 1). The aerials were horizontally polarized: stacked Yagis of
      13 dB gain over a dipole at 560 MHz, and a corner reflector of 13.5 dB at 774 MHz. Their half-power beamwidths
      were ±23° and ±24°.


      The five receiving sites of Table 2 run up the east coast from Norfolk to Shetland, each with Yagis of about
      12 dB and ±18°. The recorders spanned some 50 dB, and a relay added 30 dB of attenuation when a signal ran off
      the chart.


      Recomputed from the printed coordinates, the bearings agree to a degree, but four of the five distances are
      3 to 6 km short, which is more than rounding explains. That is worth at most 0.2 dB in free space, and everything else
      here uses the printed distances.
  - id: 3.2
    title: Field strength and time
    text: >
      The charts were reduced to the level exceeded for a given share of the time, and scaled to an effective radiated
      power of 1 kW. Table 3 is the paper's main result, and Table 4 and Table 5 are differences within it.


      Table 4 compares the frequencies: 774 MHz is mostly the stronger for small percentages, when refraction or
      reflection carries the signal, and slightly the weaker at the median, when scattering does. Table 5 shows a leap of
      about 40 dB between 10% and 1% of the time, which is where abnormal propagation sets in. One cell of Table 5 does
      not follow from Table 3, and is corrected.
  - id: 3.3
    title: Field strength and distance
    text: >
      Each column of Table 3 is fitted with (power_law), a straight line on logarithmic axes. The paper draws the lines
      in Fig. 3 but prints no constants. Refitted, the exponent is about 3.4 for 0.1% of the time and 4.1 to 4.6 for the
      rest, against 1 in free space. The two frequencies lie close enough to be pooled.


      The median lines rest on two points each, one of them extrapolated, and the paper warns that nine months are too
      few to fix absolute levels.
  - id: 3.4
    title: Monthly variations
    text: >
      Only the two nearest sites were above the noise often enough for monthly statistics. The level exceeded for 1% of
      a month ranged over 50 to 60 dB from one month to another (Table 6 and Table 7), so a short trial says little. The
      two frequencies moved together on one path; the two paths did not always, as the high pressure lay nearer one or
      the other.


      The monthly values were given only as graphs, which the source text lacks. The tables can be tested for
      consistency, but not recomputed.
  - id: 3.5
    title: Types of signal and fading rate
    text: >
      The Happisburgh charts at 560 MHz were sorted into three types: I, nearly steady; II, fading over minutes; and III,
      fading fast. The weak, fast-fading type filled 93% of the time (Table 8). The other two go mainly with strong
      signals and anticyclones, and were commonest in the evening. Each type fades about ten times as fast as the one
      before (Table 9).
  - id: 3.6
    title: Abnormal propagation
    text: >
      June 1962 brought the strongest signals, above all from the 6th to the 9th. Table 10 gives that month's levels
      against free space, which the three nearer sites exceeded. At Happisburgh the peaks were 15 and 20 dB above it.
      The high levels lasted for hours and tended to crest at about 1800, close to peak viewing; and planned transmitters
      were up to 30 dB stronger than the 1 kW to which the tables refer.
  - id: 3.7
    title: Meteorological factors
    text: >
      In an anticyclone, warm dry air sinks onto the cool moist air over the sea. By (refractivity) the refractive index
      drops sharply at the boundary, which can bend a wave back to the surface or trap it in a duct. The ordinary fall
      with height hides such layers, so the paper plots (potential_refractive_index), which is constant through
      well-mixed air.


      Radiosonde ascents at Lerwick, Shanwell, Hemsby and De Bilt mostly showed a layer below 500 m when signals were
      high, and at times another between 800 and 1700 m, which may have served the longest paths. The soundings and the
      recorder charts are not in the source text, so its last three figures cannot be redrawn.

symbols:
  lat_1: {meaning: "latitude of the start, north positive", unit: rad, range: [-1.4, 1.4], latex: \phi_1}
  lon_1: {meaning: "longitude of the start, east positive", unit: rad, range: [-pi, pi], latex: \lambda_1}
  lat_2: {meaning: "latitude of the end, north positive", unit: rad, range: [-1.4, 1.4], latex: \phi_2}
  lon_2: {meaning: "longitude of the end, east positive", unit: rad, range: [-pi, pi], latex: \lambda_2}
  east: {meaning: eastward part of the unit vector to the end, unit: 1, range: [-1, 1], latex: u_E}
  north: {meaning: northward part of the unit vector to the end, unit: 1, range: [-1, 1], latex: u_N}
  up: {meaning: upward part of the unit vector to the end, unit: 1, range: [-1, 1], latex: u_Z}
  R: {meaning: mean radius of the earth, unit: m, assume: positive, value: 6371000}
  distance: {meaning: length of the great-circle path, unit: m, assume: nonnegative, range: [1e5, 1e6], latex: s}
  bearing:
    meaning: direction of the path at its start, clockwise from true north
    unit: rad
    assume: nonnegative
    range: [0, 2*pi]
    latex: \beta

  E: {meaning: r.m.s. field strength, unit: V/m, assume: positive, range: [1e-7, 1e-2]}
  d: {meaning: distance from the transmitter, unit: m, assume: positive, range: [1e5, 1e6]}
  erp:
    meaning: effective radiated power, referred to a half-wave dipole
    unit: W
    assume: positive
    range: [100, 1e6]
    latex: P_{\mathrm{erp}}
  R_0: {meaning: impedance of free space over 4π, unit: ohm, assume: positive, value: 30}
  G_d: {meaning: gain of a half-wave dipole over an isotropic source, unit: 1, assume: positive, value: 1.64, decibels: power}
  excess: {meaning: level above the free-space field, unit: dB, range: [-60, 20], latex: X}
  level: {meaning: field strength for 1 kW e.r.p., unit: dB(uV/m), range: [-20, 80], latex: L}
  L_560: {meaning: field strength at 560 MHz, unit: dB(uV/m), range: [-20, 80]}
  L_774: {meaning: field strength at 774 MHz, unit: dB(uV/m), range: [-20, 80]}
  ratio: {meaning: field strength at 774 MHz over that at 560 MHz, unit: dB, range: [-10, 10], latex: D}
  L_low: {meaning: level exceeded for the smaller percentage of the time, unit: dB(uV/m), range: [20, 80]}
  L_high: {meaning: level exceeded for the larger percentage of the time, unit: dB(uV/m), range: [-20, 20]}
  fading: {meaning: range of fading, unit: dB, range: [0, 50], latex: F}
  frequency: {meaning: "frequency of the transmission, 560 or 774 MHz", unit: Hz, assume: positive, latex: f}
  percent: {meaning: "share of the time for which the level is exceeded: 0.1, 1, 10 or 50", unit: "%", assume: positive, latex: p}
  percent_low: {meaning: "the smaller share of the time: 0.1, 1, 10 or 50", unit: "%", assume: positive, latex: p_1}
  percent_high: {meaning: "the larger share of the time: 0.1, 1, 10 or 50", unit: "%", assume: positive, latex: p_2}
  k: {meaning: "constant of the path and power: the field in V/m that the law gives at 1 m", assume: positive, range: [1e12, 1e20]}
  m: {meaning: exponent of the fall with distance, unit: 1, range: [3, 5]}

  n: {meaning: refractive index of the air, unit: 1, assume: positive, range: [1.0002, 1.0004]}
  N: {meaning: "co-index of refraction, or refractivity", unit: 1, range: [200, 400]}
  T: {meaning: absolute temperature, unit: K, assume: positive, range: [253, 303]}
  P: {meaning: total atmospheric pressure, unit: Pa, assume: positive, range: [8e4, 1.05e5]}
  e: {meaning: pressure of the water vapour, unit: Pa, assume: nonnegative, range: [0, 3000]}
  c_1: {meaning: "coefficient of the dry term, printed as 77.6 K per millibar", unit: K/Pa, assume: positive, value: 0.776}
  c_2: {meaning: coefficient of the wet term, unit: K, assume: positive, value: 4810}
  p_0: {meaning: "reference pressure, 1000 millibars", unit: Pa, assume: positive, value: 100000}
  theta: {meaning: potential temperature, unit: K, assume: positive, range: [253, 323]}
  K: {meaning: "potential refractive index, in the units of N", unit: 1, range: [250, 400]}

equations:
  - id: path_direction
    section: 2
    title: Where one place lies from another
    meaning: The unit vector from the earth's centre to the end of a path, along the local axes at its start.
    status: added
    note: Not in the paper.
    parts:
      - id: path_east
        title: Eastward part
        relation: east = cos(lat_2)*sin(lon_2 - lon_1)
      - id: path_north
        title: Northward part
        relation: north = cos(lat_1)*sin(lat_2) - sin(lat_1)*cos(lat_2)*cos(lon_2 - lon_1)
      - id: path_up
        title: Upward part
        relation: up = sin(lat_1)*sin(lat_2) + cos(lat_1)*cos(lat_2)*cos(lon_2 - lon_1)
  - id: path_length
    section: 2
    title: Length of a path
    meaning: The great-circle distance on a spherical earth, in a form that stays accurate for short paths.
    relation: distance = R*atan2(sqrt(east^2 + north^2), up)
    using: [path_direction]
    status: added
    note: The paper does not say how its distances were found. On the ellipsoid these paths are about 0.2% longer.
  - id: path_bearing
    section: 2
    title: Bearing of a path
    meaning: The direction in which the great circle sets out.
    relation: bearing = Mod(atan2(east, north), 2*pi)
    using: [path_east, path_north]
    status: added
    note: Not in the paper.

  - id: free_space_field
    section: 3.2
    title: Free-space field
    meaning: The field that the transmitter would give with no earth and no atmosphere.
    relation: E = sqrt(R_0*G_d*erp)/d
    status: added
    note: >
      The paper tabulates this field without its formula. Its values are for a power referred to a dipole; the same
      power referred to an isotropic source would give 2.15 dB less.
  - id: frequency_ratio
    section: 3.2
    title: Ratio of the two signals
    meaning: How much stronger the 774 MHz signal is than the 560 MHz one, as Table 4 lists it.
    relation: ratio = L_774 - L_560
    definition: true
    status: reconstructed
    note: The paper gives it in words.
  - id: fading_range
    section: 3.2
    title: Range of fading
    meaning: The difference between the levels exceeded for two percentages of the time, as Table 5 lists it.
    relation: fading = L_low - L_high
    definition: true
    status: reconstructed
    note: The paper gives it in words, in a footnote.
  - id: power_law
    section: 3.3
    title: Inverse power law
    meaning: The form fitted to field strength against distance. It falls by 20m dB in each decade.
    relation: E = k/d^m
    note: The unit of k depends on m, so none is declared and k is a plain number.
  - id: excess_over_free_space_db
    section: 3.6
    title: Level relative to free space
    meaning: How far a received field lies above (free_space_field). It is negative for a field below it.
    relation: excess = 20*log10(E*d/sqrt(R_0*G_d*erp))
    definition: true
    status: added
    note: The paper gives only its values.
  - id: co_index
    section: 3.7
    title: Co-index of refraction
    meaning: The amount by which the refractive index exceeds 1, in millionths.
    relation: N = (n - 1)*10^6
    definition: true
  - id: refractivity
    section: 3.7
    title: Refractivity of moist air
    meaning: A term for the density of the air, and one for the polar molecules of its water vapour.
    relation: N = (c_1/T)*(P + c_2*e/T)
    conditions: [e <= P]
    conditions_added: true
    note: >
      The paper prints the coefficients as 77.6 and 4810, for pressures in millibars. Plain numbers here are in pascals;
      a pressure may also be given with its unit, as 1013 mb. P is the total pressure, vapour included.
  - id: potential_temperature
    section: 3.7
    title: Potential temperature
    meaning: The temperature that air would reach if brought to 1000 millibars with no exchange of heat.
    relation: theta = T*(p_0/P)^(2/7)
    status: added
    note: The paper reads this from a tephigram.
  - id: potential_refractive_index
    section: 3.7
    title: Potential refractive index
    meaning: The refractivity that air would have if brought to 1000 millibars with no exchange of heat.
    relation: K = (c_1/theta)*(p_0 + c_2*e*(p_0/P)/theta)
    using: [potential_temperature]
    conditions: [e <= P]
    conditions_added: true
    status: reconstructed
    note: >
      The paper defines it in words. This form assumes that no water condenses, so that e/P stays constant. Solved for P
      it has a second root at a far lower pressure, so give a range to search.

tables:
  - id: table1
    section: 2
    title: Transmitting site
    meaning: The levels in the other tables are already scaled from these powers to 1 kW.
    note: The position is printed as 52° 06′ N, 04° 16′ E.
    file: tables/table1.csv
    columns:
      site: {meaning: transmitting site, type: text}
      frequency: {meaning: frequency, unit: MHz}
      erp: {meaning: effective radiated power along the beam, unit: kW}
      beam_bearing: {meaning: true bearing of the beam, unit: deg}
      height_ft: {meaning: height of the site above mean sea level, unit: ft}
      height: {meaning: height of the site above mean sea level, unit: m}
      latitude: {meaning: "latitude, north positive", unit: deg}
      longitude: {meaning: "longitude, east positive", unit: deg}
  - id: table2
    section: 2
    title: Receiving sites
    meaning: Five sites on the east coast, nearest first.
    status: repaired
    note: >
      The last two columns are the printed position in decimal degrees. Lerwick's 300 ft is 91.4 m, where the source text
      reads 91.5.
    file: tables/table2.csv
    columns:
      site: {meaning: receiving site, type: text}
      miles: {meaning: path length, unit: mile}
      distance: {meaning: path length, unit: km}
      height_ft: {meaning: height of the site above mean sea level, unit: ft}
      height: {meaning: height of the site above mean sea level, unit: m}
      aerial560_ft: {meaning: height of the 560 MHz aerial above ground, unit: ft}
      aerial560: {meaning: height of the 560 MHz aerial above ground, unit: m}
      aerial774_ft: {meaning: height of the 774 MHz aerial above ground, unit: ft}
      aerial774: {meaning: height of the 774 MHz aerial above ground, unit: m}
      bearing: {meaning: true bearing of the site from the transmitter, unit: deg}
      position: {meaning: latitude and longitude as printed, type: text}
      latitude: {meaning: "latitude, north positive", unit: deg}
      longitude: {meaning: "longitude, east positive", unit: deg}
    flags:
      repaired: the scan split the number or misread its decimal point
  - id: fig2_table
    section: 3.2
    title: Hours recorded and free-space fields
    meaning: The unnumbered table that goes with Fig. 2.
    file: tables/fig2_table.csv
    columns:
      curve: {meaning: letter of the curve in the figure, type: text}
      site: {meaning: receiving site, type: text}
      miles: {meaning: path length, unit: mile}
      distance: {meaning: path length, unit: km}
      hours560: {meaning: time recorded at 560 MHz, unit: h}
      hours774: {meaning: time recorded at 774 MHz, unit: h}
      free_space: {meaning: free-space field for 1 kW e.r.p., unit: dB(uV/m)}
  - id: table3
    section: 3.2
    title: Field strengths exceeded for given percentages of the time
    meaning: The levels over the whole trial, for an effective radiated power of 1 kW.
    status: repaired
    note: >
      The source text reads −18.04 for the median at Flamborough Head at 774 MHz. The last digit is the dagger that marks
      an extrapolation: Table 4 and Table 5 both need −18.0.
    file: tables/table3.csv
    columns:
      site: {meaning: receiving site, type: text}
      distance: {meaning: path length, unit: km}
      E560_0p1: {meaning: "560 MHz, exceeded for 0.1% of the time", unit: dB(uV/m)}
      E560_1: {meaning: "560 MHz, exceeded for 1% of the time", unit: dB(uV/m)}
      E560_10: {meaning: "560 MHz, exceeded for 10% of the time", unit: dB(uV/m)}
      E560_50: {meaning: "560 MHz, exceeded for 50% of the time", unit: dB(uV/m)}
      E774_0p1: {meaning: "774 MHz, exceeded for 0.1% of the time", unit: dB(uV/m)}
      E774_1: {meaning: "774 MHz, exceeded for 1% of the time", unit: dB(uV/m)}
      E774_10: {meaning: "774 MHz, exceeded for 10% of the time", unit: dB(uV/m)}
      E774_50: {meaning: "774 MHz, exceeded for 50% of the time", unit: dB(uV/m)}
    flags:
      extrapolated: read from an extension of the measured curve
      below_noise: below the noise level of the receiver
      repaired: the scan read the dagger as a digit
  - id: table4
    section: 3.2
    title: Ratio of the 774 MHz to the 560 MHz field strength
    meaning: Each cell is (frequency_ratio) of two cells of Table 3.
    file: tables/table4.csv
    columns:
      site: {meaning: receiving site, type: text}
      distance: {meaning: path length, unit: km}
      ratio_0p1: {meaning: ratio of the levels exceeded for 0.1% of the time, unit: dB}
      ratio_1: {meaning: ratio of the levels exceeded for 1% of the time, unit: dB}
      ratio_10: {meaning: ratio of the levels exceeded for 10% of the time, unit: dB}
      ratio_50: {meaning: ratio of the levels exceeded for 50% of the time, unit: dB}
    flags:
      below_noise: the signals were below the noise level of the receiver
  - id: table5
    section: 3.2
    title: Range of fading between percentages of the time
    meaning: Each cell is (fading_range) of two cells of Table 3.
    note: >
      For Happisburgh at 560 MHz, from 10% to 50%, the source text reads 21.0. Table 3 gives 21.5 − 5.0 = 16.5, and
      Table 4 confirms both of those levels.
    file: tables/table5.csv
    columns:
      site: {meaning: receiving site, type: text}
      distance: {meaning: path length, unit: km}
      R560_0p1_1: {meaning: "560 MHz, from 0.1% to 1% of the time", unit: dB}
      R774_0p1_1: {meaning: "774 MHz, from 0.1% to 1% of the time", unit: dB}
      R560_1_10: {meaning: "560 MHz, from 1% to 10% of the time", unit: dB}
      R774_1_10: {meaning: "774 MHz, from 1% to 10% of the time", unit: dB}
      R560_10_50: {meaning: "560 MHz, from 10% to 50% of the time", unit: dB}
      R774_10_50: {meaning: "774 MHz, from 10% to 50% of the time", unit: dB}
    flags:
      below_noise: at least one of the two levels was below the noise level of the receiver
      repaired: the scan read the decimal point as a hyphen
    corrections:
      - {row: 1, column: R560_10_50, source_reads: 21.0}
  - id: table6
    section: 3.4
    title: Standard deviation of the monthly field strengths
    meaning: The scatter, over nine months, of the level exceeded for each percentage of a month.
    note: The scan repeats part of the last row below the table. The repeat is left out.
    file: tables/table6.csv
    columns:
      site: {meaning: receiving site, type: text}
      distance: {meaning: path length, unit: km}
      S560_0p1: {meaning: "560 MHz, level exceeded for 0.1% of a month", unit: dB}
      S560_1: {meaning: "560 MHz, level exceeded for 1% of a month", unit: dB}
      S560_10: {meaning: "560 MHz, level exceeded for 10% of a month", unit: dB}
      S560_50: {meaning: "560 MHz, level exceeded for 50% of a month", unit: dB}
      S774_0p1: {meaning: "774 MHz, level exceeded for 0.1% of a month", unit: dB}
      S774_1: {meaning: "774 MHz, level exceeded for 1% of a month", unit: dB}
      S774_10: {meaning: "774 MHz, level exceeded for 10% of a month", unit: dB}
      S774_50: {meaning: "774 MHz, level exceeded for 50% of a month", unit: dB}
    flags:
      below_noise: the monthly medians were below the noise level of the receiver
  - id: table7
    section: 3.4
    title: Range of the monthly field strengths
    meaning: The highest monthly level less the lowest, from October 1961 to June 1962.
    status: repaired
    file: tables/table7.csv
    columns:
      site: {meaning: receiving site, type: text}
      distance: {meaning: path length, unit: km}
      R560_0p1: {meaning: "560 MHz, level exceeded for 0.1% of a month", unit: dB}
      R560_1: {meaning: "560 MHz, level exceeded for 1% of a month", unit: dB}
      R560_10: {meaning: "560 MHz, level exceeded for 10% of a month", unit: dB}
      R560_50: {meaning: "560 MHz, level exceeded for 50% of a month", unit: dB}
      R774_0p1: {meaning: "774 MHz, level exceeded for 0.1% of a month", unit: dB}
      R774_1: {meaning: "774 MHz, level exceeded for 1% of a month", unit: dB}
      R774_10: {meaning: "774 MHz, level exceeded for 10% of a month", unit: dB}
      R774_50: {meaning: "774 MHz, level exceeded for 50% of a month", unit: dB}
    flags:
      below_noise: the monthly medians were below the noise level of the receiver
      repaired: the scan split the number
  - id: table8
    section: 3.5
    title: Share of the time for each type of signal
    meaning: From three half-hours of each day's chart, at Happisburgh on 560 MHz.
    file: tables/table8.csv
    columns:
      type: {meaning: type of signal, type: text}
      morning: {meaning: from 1000 to 1030, unit: "%"}
      afternoon: {meaning: from 1400 to 1430, unit: "%"}
      evening: {meaning: from 2100 to 2130, unit: "%"}
      combined: {meaning: the three periods together, unit: "%"}
  - id: table9
    section: 3.5
    title: Fading rate of each type of signal
    meaning: How often the signal rises through its median, at Happisburgh on 560 MHz.
    status: repaired
    file: tables/table9.csv
    columns:
      type: {meaning: type of signal, type: text}
      rate: {meaning: upward crossings of the median, unit: 1/min}
    flags:
      restored: absent from the scan, and supplied from the text
  - id: table10
    section: 3.6
    title: Field strengths relative to free space in June 1962
    meaning: The levels exceeded for each percentage of the strongest month. They cannot be derived from Table 3.
    status: repaired
    note: >
      Adding the free-space field puts 25 of the 28 levels on the half-decibel steps of Table 3; the other three are
      flagged. Newton-by-the-Sea's 0.1% level at 560 MHz comes to 57 dB(µV/m), although a fault kept that receiver from
      recording above 47. It is presumably extrapolated, but the source text does not mark it.
    file: tables/table10.csv
    columns:
      site: {meaning: receiving site, type: text}
      free_space: {meaning: free-space field for 1 kW e.r.p., unit: dB(uV/m)}
      X560_0p1: {meaning: "560 MHz, exceeded for 0.1% of June", unit: dB}
      X560_1: {meaning: "560 MHz, exceeded for 1% of June", unit: dB}
      X560_10: {meaning: "560 MHz, exceeded for 10% of June", unit: dB}
      X560_50: {meaning: "560 MHz, exceeded for 50% of June", unit: dB}
      X774_0p1: {meaning: "774 MHz, exceeded for 0.1% of June", unit: dB}
      X774_1: {meaning: "774 MHz, exceeded for 1% of June", unit: dB}
      X774_10: {meaning: "774 MHz, exceeded for 10% of June", unit: dB}
      X774_50: {meaning: "774 MHz, exceeded for 50% of June", unit: dB}
    flags:
      no_value: a dash or a blank in the source text, presumably for a signal below the noise
      doubtful: as read, but 0.1 to 0.2 dB off the half-decibel steps of the other levels
      repaired: the scan split the number

models:
  - id: great_circle
    status: added
    section: 2
    title: Distance and bearing between two places
    meaning: >
      The great-circle path on a sphere of radius 6371 km. The bearing runs from 0 up to 2π. Between coincident or
      opposite places there is none, and it is NaN with a warning.
    uses: [path_length, path_bearing]
    returns: [distance, bearing]
  - id: frequency_ratio_db
    status: added
    section: 3.2
    title: A column of Table 4, recomputed
    meaning: The ratio at each site from Table 3, nearest first. Sites below the noise are left out.
    uses: [table3, frequency_ratio]
    returns: ratio
  - id: fading_range_db
    status: added
    section: 3.2
    title: A column of Table 5, recomputed
    meaning: >
      The range of fading at each site from Table 3, between any two of its percentages, nearest first. Sites with either
      level below the noise are left out.
    uses: [table3, fading_range]
    returns: fading
  - id: fit_power_law
    status: added
    section: 3.3
    title: Least-squares power law
    meaning: The constants of (power_law) from an unweighted straight-line fit of log E against log d.
    uses: [power_law]
    returns: [k, m]
    symbols:
      d: {meaning: distances from the transmitter, unit: m, assume: positive, indexed: true}
      E: {meaning: field strength at each distance, unit: V/m, assume: positive, indexed: true}
  - id: best_fit_field_db
    status: added
    section: 3.3
    title: Field strength on a best-fit line
    meaning: >
      The level for 1 kW e.r.p. on the line fitted to one column of Table 3. The fit takes the printed distances, includes
      the extrapolated cells and leaves out those below the noise. A distance beyond the sites fitted brings a
      warning. They run from 198 km to 950 km for 0.1% and 1% of the time, to 543 km for 10% and to 365 km for 50%.
    uses: [table3, fit_power_law, power_law]
    returns: level
  - id: combined_fit_field_db
    status: added
    section: 3.3
    title: Field strength on a combined best-fit line
    meaning: As (best_fit_field_db), with one line through the levels at both frequencies.
    uses: [table3, fit_power_law, power_law]
    returns: level

figures:
  - id: fig1
    section: 2
    title: The sites and paths
    meaning: >
      Drawn from the coordinates in Table 1 and Table 2, with each site at its great-circle distance and bearing from the
      transmitter. The original's coastline and weather stations are left out, since the text gives no coordinates for them.
    alt: Five straight paths fan out from Scheveningen, from Happisburgh 200 km to the west-north-west to Lerwick 950 km to the north-north-west.
    uses: [table1, table2, great_circle]
  - id: fig2
    section: 3.2
    title: Field strength against percentage of the time
    meaning: >
      The points of Table 3, joined by straight lines; hollow points are extrapolated. The original's full curves are not
      in the source text.
    alt: At both frequencies, each site's level falls as the percentage rises, most steeply between 1% and 10%, and farther sites lie lower.
    uses: [table3]
  - id: fig3
    section: 3.3
    title: Field strength against distance
    meaning: >
      The levels of Table 3 and the least-squares lines through them, for each frequency and for both together. Each line
      spans the sites that it was fitted to. The free-space field is an addition.
    alt: >
      Straight lines falling by 65 to 90 dB a decade, one pair for each percentage, with the two frequencies within a few
      decibels. Only the 0.1% and 1% lines reach the free-space field, at the nearest sites.
    uses: [table3, best_fit_field_db, combined_fit_field_db, free_space_field]
  - id: fig4
    section: 3.4
    title: The June points of the monthly field strengths
    meaning: >
      The original plots nine months at the two nearest sites. Only June can be recovered, by adding the free-space field
      to Table 10. It is shown against the levels of Table 3 for the whole trial.
    alt: At Happisburgh and Flamborough Head, June's 10% level is 25 to 40 dB above that of the whole trial, and its 0.1% level only a few decibels.
    uses: [table3, table10]
  - id: fig5
    section: 3.4
    title: The two frequencies compared in June
    meaning: >
      The original compares the frequencies month by month at the two nearest sites. This is the June comparison, from
      Table 10, for all five.
    alt: Every point lies above the line of equal levels, by up to 9 dB, so 774 MHz was the stronger at every site and percentage.
    uses: [table10]

checks:
  - id: two_radii
    title: The upward part is the scalar product of the two radii
    kind: identity
    equation: path_up
    let:
      up: >
        dot(vector(cos(lat_1)*cos(lon_1), cos(lat_1)*sin(lon_1), sin(lat_1)),
        vector(cos(lat_2)*cos(lon_2), cos(lat_2)*sin(lon_2), sin(lat_2)))
  - id: local_axes
    title: The other two parts are the rates at which that product grows on moving east and north
    kind: identity
    equation: [path_east, path_north]
    let:
      east: Derivative(rhs(path_up), lon_1)/cos(lat_1)
      north: Derivative(rhs(path_up), lat_1)
  - id: dead_reckoning
    title: The length and bearing are those of the journey that arrives at the end
    kind: approximation
    equation: [path_length, path_bearing]
    let:
      lat_2: asin(sin(lat_1)*cos(distance/R) + cos(lat_1)*sin(distance/R)*cos(bearing))
      lon_2: >
        lon_1 + atan2(sin(distance/R)*sin(bearing),
        cos(lat_1)*cos(distance/R) - sin(lat_1)*sin(distance/R)*cos(bearing))
    ranges: {distance: [1e3, 1.9e7], bearing: [0.01, 6.28]}
    rtol: 1e-15
    note: The end is found by solving the spherical triangle that it makes with the start and the pole.
  - id: transmitter_height
    title: The transmitter's height in metres is its height in feet
    section: 2
    kind: table
    table: table1
    relation: h_1 = h_2
    columns: {h_1: height_ft, h_2: height}
    atol: 0.05
    symbols:
      h_1: {meaning: height as printed in feet, unit: m}
      h_2: {meaning: height as printed in metres, unit: m}
  - id: receiver_heights
    title: The heights of the receiving sites and aerials in metres are those in feet
    section: 2
    kind: table
    table: table2
    relation: Max(Abs(h_1 - h_2), Abs(a_1 - a_2), Abs(b_1 - b_2)) < 0.1
    columns: {h_1: height_ft, h_2: height, a_1: aerial560_ft, a_2: aerial560, b_1: aerial774_ft, b_2: aerial774}
    note: The bound is one unit in the last place, since Lerwick's 91.44 m is printed as 91.5.
    symbols:
      h_1: {meaning: height of the site as printed in feet, unit: m}
      h_2: {meaning: height of the site as printed in metres, unit: m}
      a_1: {meaning: height of the 560 MHz aerial as printed in feet, unit: m}
      a_2: {meaning: height of the 560 MHz aerial as printed in metres, unit: m}
      b_1: {meaning: height of the 774 MHz aerial as printed in feet, unit: m}
      b_2: {meaning: height of the 774 MHz aerial as printed in metres, unit: m}
  - id: miles_and_kilometres
    title: The distances in kilometres are those in miles
    section: 2
    kind: table
    table: table2
    relation: d = distance
    columns: {d: miles, distance: distance}
    atol: 1305
    note: The tolerance is half a mile and half a kilometre, since each was rounded on its own.
  - id: distances_roughly
    title: The printed distances are within 2.5% of those between the printed coordinates
    kind: table
    table: table2
    equation: path_length
    columns: {distance: distance, lat_2: latitude, lon_2: longitude}
    let: {lat_1: (52 + 6/60)*pi/180, lon_1: (4 + 16/60)*pi/180}
    rtol: 0.025
    measurement: true
  - id: distances_to_rounding
    title: The printed distances agree with the printed coordinates as closely as rounding allows
    kind: table
    table: table2
    equation: path_length
    columns: {distance: distance, lat_2: latitude, lon_2: longitude}
    let: {lat_1: (52 + 6/60)*pi/180, lon_1: (4 + 16/60)*pi/180}
    atol: 1600
    rtol: 0.003
    holds: false
    reason: >
      The coordinates give 202.5, 368.1, 541.7, 696.4 and 954.0 km, against the printed 198, 365, 543, 690 and 950. The
      printed values may have been measured on a map.
    note: >
      The tolerance allows 1.1 km for the transmitter's position, 0.5 km for the distance itself and 0.3% for the earth's
      flattening.
  - id: bearings
    title: The printed bearings are within a degree of the great-circle bearings
    kind: table
    table: table2
    equation: path_bearing
    columns: {bearing: bearing, lat_2: latitude, lon_2: longitude}
    let: {lat_1: (52 + 6/60)*pi/180, lon_1: (4 + 16/60)*pi/180}
    atol: 0.0175
    note: Four round to the printed value. Bridge of Don, printed as 326°, is at 326.7°.

  - id: dipole_radiation
    title: Spreading the power over the pattern of a half-wave dipole gives the free-space field
    kind: approximation
    equation: free_space_field
    let:
      E: sqrt(Z_0*erp/(2*pi*d^2*Integral(cos((pi/2)*cos(u))^2/sin(u), (u, 0, pi))))
    rtol: 1e-4
    symbols:
      Z_0: {meaning: impedance of free space, unit: ohm, assume: positive, value: 376.730313}
    note: The power density E²/Z₀ is integrated over a sphere, with u the angle from the dipole's axis.
  - id: free_space_column
    title: The tabulated free-space fields are those of 1 kW, to 0.1 dB
    kind: table
    table: fig2_table
    equation: free_space_field
    columns: {E: free_space, d: distance}
    let: {erp: 1000}
    rtol: 0.0116
    note: One unit in the last place is allowed, since the distances are themselves rounded.
  - id: hours_on_air
    title: No site recorded for longer than the transmitters were on the air
    section: 3.2
    kind: table
    table: fig2_table
    relation: Max(t_560, t_774) <= 261*14.5
    columns: {t_560: hours560, t_774: hours774}
    symbols:
      t_560: {meaning: time recorded at 560 MHz, unit: h}
      t_774: {meaning: time recorded at 774 MHz, unit: h}
    note: The trial lasted 261 days, of 14½ hours each.
  - id: same_distances
    title: The tables of all five sites repeat the distances of Table 2
    section: 3.2
    kind: table
    table: [table2, fig2_table, table3, table4, table5]
    relation: Max(d, d_2, d_3, d_4, d_5) = Min(d, d_2, d_3, d_4, d_5)
    columns: {d: table2.distance, d_2: fig2_table.distance, d_3: table3.distance, d_4: table4.distance, d_5: table5.distance}
    atol: 1
    symbols:
      d_2: {meaning: distance in the table with Fig. 2, unit: m}
      d_3: {meaning: distance in Table 3, unit: m}
      d_4: {meaning: distance in Table 4, unit: m}
      d_5: {meaning: distance in Table 5, unit: m}
  - id: same_miles
    title: The table with Fig. 2 repeats the miles of Table 2
    section: 3.2
    kind: table
    table: [table2, fig2_table]
    relation: d = distance
    columns: {d: table2.miles, distance: fig2_table.miles}
    atol: 1
  - id: same_nearest_sites
    title: Table 6 and Table 7 repeat the two nearest sites of Table 2
    section: 3.4
    kind: derivation
    uses: [table2, table6, table7]
  - id: one_transmitting_site
    title: The two rows of Table 1 give one site and one beam, at the two frequencies of the trial
    section: 2
    kind: derivation
    uses: [table1]
  - id: levels_in_order
    title: The levels of Table 3 fall with distance and with the percentage of the time
    section: 3.2
    kind: derivation
    uses: [table3]
  - id: ratios_0p1
    title: The 0.1% column of Table 4 follows from Table 3
    kind: table
    table: [table3, table4]
    equation: frequency_ratio
    columns: {ratio: table4.ratio_0p1, L_774: table3.E774_0p1, L_560: table3.E560_0p1}
    atol: 0.01
  - id: ratios_1
    title: The 1% column of Table 4 follows from Table 3
    kind: table
    table: [table3, table4]
    equation: frequency_ratio
    columns: {ratio: table4.ratio_1, L_774: table3.E774_1, L_560: table3.E560_1}
    atol: 0.01
  - id: ratios_10
    title: The 10% column of Table 4 follows from Table 3
    kind: table
    table: [table3, table4]
    equation: frequency_ratio
    columns: {ratio: table4.ratio_10, L_774: table3.E774_10, L_560: table3.E560_10}
    atol: 0.01
  - id: ratios_50
    title: The 50% column of Table 4 follows from Table 3
    kind: table
    table: [table3, table4]
    equation: frequency_ratio
    columns: {ratio: table4.ratio_50, L_774: table3.E774_50, L_560: table3.E560_50}
    atol: 0.01
  - id: fading_560_0p1_1
    title: The 0.1–1% column of Table 5 at 560 MHz follows from Table 3
    kind: table
    table: [table3, table5]
    equation: fading_range
    columns: {fading: table5.R560_0p1_1, L_low: table3.E560_0p1, L_high: table3.E560_1}
    atol: 0.01
  - id: fading_774_0p1_1
    title: The 0.1–1% column of Table 5 at 774 MHz follows from Table 3
    kind: table
    table: [table3, table5]
    equation: fading_range
    columns: {fading: table5.R774_0p1_1, L_low: table3.E774_0p1, L_high: table3.E774_1}
    atol: 0.01
  - id: fading_560_1_10
    title: The 1–10% column of Table 5 at 560 MHz follows from Table 3
    kind: table
    table: [table3, table5]
    equation: fading_range
    columns: {fading: table5.R560_1_10, L_low: table3.E560_1, L_high: table3.E560_10}
    atol: 0.01
  - id: fading_774_1_10
    title: The 1–10% column of Table 5 at 774 MHz follows from Table 3
    kind: table
    table: [table3, table5]
    equation: fading_range
    columns: {fading: table5.R774_1_10, L_low: table3.E774_1, L_high: table3.E774_10}
    atol: 0.01
  - id: fading_560_10_50
    title: The 10–50% column of Table 5 at 560 MHz follows from Table 3
    kind: table
    table: [table3, table5]
    equation: fading_range
    columns: {fading: table5.R560_10_50, L_low: table3.E560_10, L_high: table3.E560_50}
    atol: 0.01
  - id: fading_774_10_50
    title: The 10–50% column of Table 5 at 774 MHz follows from Table 3
    kind: table
    table: [table3, table5]
    equation: fading_range
    columns: {fading: table5.R774_10_50, L_low: table3.E774_10, L_high: table3.E774_50}
    atol: 0.01
  - id: higher_in_all_but_one
    title: For 0.1%, 1% and 10% of the time, the 774 MHz signal is the higher in all but one case
    section: 3.2
    kind: derivation
    uses: [table3]
    holds: false
    reason: It is the higher in 10 cases of 13. It is the lower in only one, but at Lerwick the two signals are twice equal.
  - id: lower_in_only_one
    title: The 774 MHz signal is the lower in only one of those cases, and in both medians
    section: 3.2
    kind: derivation
    uses: [table4]
  - id: steepest_between_1_and_10
    title: The range of fading is greatest between 1% and 10% of the time
    section: 3.2
    kind: derivation
    uses: [table5]

  - id: straight_line
    title: The power law is a straight line on logarithmic axes, of slope −m and intercept k
    kind: identity
    equation: power_law
    let: {E: exp(log(k) - m*log(d))}
    restates: true
  - id: free_space_is_first_power
    title: Free space is the power law with an exponent of 1
    kind: follows
    equation: power_law
    from: [free_space_field]
    let: {m: 1, k: "Subs(rhs(free_space_field), d, 1)"}
  - id: gaps_between_lines
    title: How far the gaps between the two frequencies' lines are from those in the text
    section: 3.3
    kind: derivation
    uses: [best_fit_field_db, table3]
    note: >-
      The text's figures are round numbers read from a graph, each for two pairs of lines. Its "1 to 2 dB" is
      taken as 1.5. Our lines are extended to the distances that it names, which lie beyond the farthest site
      fitted.

  - id: range_against_deviation
    title: Each range in Table 7 is one that nine values with the deviation in Table 6 can have
    section: 3.4
    kind: derivation
    uses: [table6, table7]
  - id: trends_in_deviation
    title: The deviations of Table 6 vary with frequency and distance as the text says
    section: 3.4
    kind: derivation
    uses: [table6]
  - id: combined_periods
    title: The combined shares of Table 8 are the means of the three periods
    section: 3.5
    kind: table
    table: table8
    relation: s = (s_1 + s_2 + s_3)/3
    columns: {s: combined, s_1: morning, s_2: afternoon, s_3: evening}
    atol: 0.105
    symbols:
      s: {meaning: share of all three periods, unit: "%"}
      s_1: {meaning: share of the morning period, unit: "%"}
      s_2: {meaning: share of the afternoon period, unit: "%"}
      s_3: {meaning: share of the evening period, unit: "%"}
    note: Each side may be 0.05 out by rounding. Type III uses all of that, with a mean of 93.1 against 93.0.
  - id: shares_add_up
    title: The shares of Table 8 add up to 100%, and the slow types are commonest in the evening
    section: 3.5
    kind: derivation
    uses: [table8]
  - id: tenfold_rates
    title: The fading rates of Table 9 are roughly as 1 to 10 to 100
    section: 3.5
    kind: derivation
    uses: [table9]
    note: The rates are themselves approximate. The last ratio is 112.5.

  - id: above_free_space
    title: The excess is the received field over the free-space field, in decibels
    kind: identity
    equation: excess_over_free_space_db
    let: {E: rhs(free_space_field)*10^(excess/20)}
    restates: true
  - id: same_free_space
    title: Table 10 repeats the free-space fields given with Fig. 2
    section: 3.6
    kind: table
    table: [fig2_table, table10]
    relation: level = L_10
    columns: {level: fig2_table.free_space, L_10: table10.free_space}
    atol: 0.01
    symbols:
      L_10: {meaning: free-space field in Table 10, unit: dB(uV/m)}
  - id: june_within_the_trial
    title: The June levels of Table 10 fit within those of the whole trial
    section: 3.6
    kind: derivation
    uses: [table3, table10]

  - id: excess_path
    title: The co-index is the extra radio path in millimetres for each kilometre of air
    kind: identity
    equation: co_index
    let: {N: (n*1000 - 1000)/0.001}
    restates: true
  - id: three_term_formula
    title: The refractivity is within 0.2 of the three-term formula of ITU-R P.453
    kind: approximation
    equation: refractivity
    let: {N: 77.6*((P - e)/100)/T + 72*(e/100)/T + 3.75e5*(e/100)/T^2}
    atol: 0.2
    note: That formula takes the dry and the vapour pressures apart, in hectopascals.
    measurement: true
  - id: constant_entropy
    title: The potential temperature is reached at constant entropy
    kind: follows
    relation: Integral((7/2)/u, (u, T, theta)) = Integral(1/u, (u, P, p_0))
    from: [potential_temperature]
    eliminate: [theta]
    note: Air is taken as an ideal diatomic gas, whose specific heat at constant pressure is 7/2 of its gas constant.
  - id: brought_to_1000_mb
    title: The potential index is the refractivity of the same air at 1000 millibars
    kind: identity
    equation: potential_refractive_index
    let:
      K: Subs(Subs(Subs(rhs(refractivity), P, p_0), e, w*p_0), T, rhs(potential_temperature))
      e: w*P
    symbols:
      w: {meaning: share of the pressure that is water vapour, unit: 1, assume: positive, range: [0.001, 0.03]}

examples:
  - id: happisburgh_free_space
    title: The free-space field at Happisburgh is 61.0 dB(µV/m)
    equation: free_space_field
    given: {erp: 1 kW, d: 198 km}
    expect: 61.0 dB(uV/m)
    printed: true
  - id: peak_at_560
    title: The June peak of 76 dB(µV/m) at 560 MHz is 15 dB above free space
    equation: excess_over_free_space_db
    given: {E: 76 dB(uV/m), erp: 1 kW, d: 198 km}
    expect: 15 dB
    printed: true
  - id: peak_at_774
    title: The June peak of 81 dB(µV/m) at 774 MHz is 20 dB above free space
    equation: excess_over_free_space_db
    given: {E: 81 dB(uV/m), erp: 1 kW, d: 198 km}
    expect: 20 dB
    printed: true
  - id: path_to_newton
    title: Newton-by-the-Sea lies on a bearing of 317°
    model: great_circle
    given: {lat_1: 52.1 deg, lon_1: 4.266667 deg, lat_2: 55.518333 deg, lon_2: -1.618056 deg}
    field: bearing
    expect: 317 deg
    printed: true
  - id: ratios_at_1_percent
    title: The 1% column of Table 4
    model: frequency_ratio_db
    given: {percent: 1}
    expect: [5.0, 7.5, -0.5, 6.5, 0.0]
    printed: true
  - id: fading_at_774
    title: The 1–10% column of Table 5 at 774 MHz
    model: fading_range_db
    given: {frequency: 774 Mc/s, percent_low: 1, percent_high: 10}
    expect: [41.5, 43.0, 40.0]
    printed: true
  - id: exponent_at_560
    title: The 0.1% level at 560 MHz falls with an exponent of 3.31
    model: fit_power_law
    given:
      d: [198 km, 365 km, 543 km, 690 km, 950 km]
      E: [73.0 dB(uV/m), 58.5 dB(uV/m), 45.0 dB(uV/m), 38.0 dB(uV/m), 28.5 dB(uV/m)]
    field: m
    expect: 3.31
    origin: arithmetic
  - id: level_at_500_km
    title: At 500 km, the 560 MHz signal exceeds about 26 dB(µV/m) for 1% of the time
    model: best_fit_field_db
    given: {d: 500 km, percent: 1, frequency: 560 Mc/s}
    expect: 25.66 dB(uV/m)
    origin: arithmetic
  - id: mild_day
    title: Air at 15 °C and 1013.25 millibars, with 10 millibars of vapour
    equation: refractivity
    given: {T: 15 degC, P: 1013.25 mb, e: 10 mb}
    expect: 317.8
    origin: arithmetic
  - id: air_aloft
    title: Air at 281 K and 900 millibars, with 7 millibars of vapour
    equation: potential_refractive_index
    given: {T: 281 K, P: 900 mb, e: 7 mb}
    expect: 302.6
    origin: arithmetic

references:
  - number: 1
    title: Recommendation 370
    source: Documents of the C.C.I.R. Xth Plenary Assembly, Geneva
    volume: II
    pages: 36
    year: 1963
  - number: 2
    authors: [R. G. Flavell, J. A. Lane]
    title: The application of potential refractive index in tropospheric wave propagation
    source: J. Atmos. Terrest. Phys.
    volume: 24
    pages: 47–56
    year: 1962
  - number: 3
    authors: [R. G. Flavell]
    title: Further radio-meteorological analysis using potential refractive index
    source: J. Atmos. Terrest. Phys.
    volume: 26
    pages: 44–49
    year: 1964
