format: 1
id: npl
title: Standard Frequency Transmissions, September 1965
authors:
  - name: National Physical Laboratory
publication:
  journal: The Radio and Electronic Engineer
  volume: 30
  number: 4
  month: October
  year: 1965
  note: A communication from the laboratory, with no paper number or references
summary: >
  A month of daily comparisons of three British transmitters with the caesium standard. GBR on 16 kHz and MSF on 60 kHz
  ran about 150 parts in 10¹⁰ low, as the time scale of the day required, and mostly kept within one part of that. The
  Droitwich carrier on 200 kHz had no such offset, and drifted from 2 parts high to 6 parts low.

sections:
  - id: readings
    title: The readings
    text: >
      A laboratory that had compared its own oscillator with one of these carriers could look up the day afterwards, and
      correct its result to the atomic standard. Nominal frequency is defined by 9 192 631 770 Hz for the transition of
      caesium between the levels (F, m) = (4, 0) and (3, 0) in zero field.


      The steady offset of GBR and MSF is not an error. Time signals then followed the earth's rotation, which in 1965
      meant running 150 parts in 10¹⁰ slow, or by (time_error) 1.3 ms a day. What remained was taken up in steps: the
      table notes that both signals were retarded by 100 ms at 0000 U.T. on 1 September. That was a step of phase, and does
      not show in the frequencies.


      The scan of the table is poor. Each cell that has been repaired, or has no value, carries a flag.
  - id: stability
    title: Stability
    text: >
      The communication gives no statistics. The mean and the Allan deviation, a later measure of stability, are added here.


      The GBR readings are means over whole days, so they follow one another without a break and suit (allan_variance). The
      other two stations were measured for an hour a day. An Allan deviation of their readings includes the dead time
      between, and a sum of them only estimates the time gained.

symbols:
  f_nominal: {meaning: nominal frequency of the carrier, unit: Hz, assume: positive, range: [16e3, 200e3], latex: f_0}
  y: {meaning: "fractional deviation from nominal frequency; 150 parts in 10¹⁰ low is −1.5e-8", unit: 1, range: [-2e-8, 2e-8]}
  delta_f: {meaning: actual frequency less nominal frequency, unit: Hz, range: [-0.004, 0.004], latex: \Delta f}
  tau: {meaning: interval of time, unit: s, assume: nonnegative, range: [3600, 2.6e6]}
  x: {meaning: "time gained, which is negative for a clock that falls behind", unit: s, range: [-0.05, 0.05]}
  first_day: {meaning: first day of September 1965 to include, unit: 1, assume: positive integer, value: 1, latex: d_1}
  last_day: {meaning: last day of September 1965 to include, unit: 1, assume: positive integer, value: 30, latex: d_2}
  m: {meaning: number of consecutive readings in each average, unit: 1, assume: positive integer, range: [1, 3]}
  M: {meaning: number of readings, unit: 1, assume: positive integer, range: [6, 12]}
  sigma: {meaning: Allan deviation, unit: 1, assume: nonnegative, range: [1e-12, 1e-9], latex: \sigma_y}

equations:
  - id: frequency_offset
    section: readings
    title: Offset in hertz
    meaning: How far from its nominal frequency a carrier with a given fractional deviation is.
    relation: delta_f = f_nominal*y
    definition: true
    status: reconstructed
    note: This is the definition behind the table's heading. As a product it keeps digits that a subtraction would lose.
  - id: time_error
    section: readings
    title: Time gained by a clock
    meaning: What a clock driven by the carrier gains over an interval in which the deviation is constant.
    relation: x = y*tau
    status: added
    note: Not in the communication.
  - id: allan_variance
    section: stability
    title: Overlapping Allan variance
    meaning: Half the mean square of the change from one average of m readings to the next, over every starting point.
    relation: >
      sigma^2 = Sum(Sum(y[i + m] - y[i], (i, k, k + m - 1))^2, (k, 0, M - 2*m))/(2*m^2*(M - 2*m + 1))
    subject: sigma
    conditions: [M >= 2*m]
    status: added
    note: Not in the communication, which is older than this statistic.
    symbols:
      y: {meaning: evenly spaced fractional deviations, unit: 1, indexed: true, length: M}

tables:
  - id: deviations
    section: readings
    title: Deviations from nominal frequency in September 1965
    meaning: >
      The daily fractional deviation of each carrier. The source text prints it in parts in 10¹⁰, so its −150.2 stands here
      as −150.2e-10.
    status: repaired
    note: >
      Each repair has only one plausible reading, since every GBR and MSF value is near −150. Droitwich on the 24th reads 1
      with no sign; it lies between 0 and −1 and is probably negative, but is left without a value. Droitwich's zeros are
      readings, not gaps. MSF on the 8th and 15th stand out, but are legible.
    file: deviations.csv
    columns:
      day: {meaning: day of September 1965, unit: 1}
      gbr: {meaning: "GBR, 16 kHz: mean over 24 hours centred on 0300 U.T.", unit: 1}
      msf: {meaning: "MSF, 60 kHz: from 1430 to 1530 U.T.", unit: 1}
      droitwich: {meaning: "Droitwich, 200 kHz: from 1000 to 1100 U.T.", unit: 1}
    flags:
      sign_restored: the scan lost the minus sign, or read it as an underscore
      digit_restored: the scan read the digit 1 as the letter I
      point_restored: the scan read the decimal point as a hyphen or a space
      sign_unknown: doubtful, for the scan reads 1 part in 10¹⁰ with no sign
      dash: the remains of a dash, so no measurement was given
      blank: empty in the scan, so either not measured or lost

models:
  - id: mean_deviation
    status: added
    section: stability
    title: Mean deviation of a station
    meaning: >
      The mean of the readings of the station on 16, 60 or 200 kHz, from one day to another inclusive. Days with no value are
      left out.
    uses: [deviations]
    returns: y
  - id: allan_deviation
    status: added
    section: stability
    title: Allan deviation
    meaning: The root of (allan_variance) for a list of any length. The readings must be evenly spaced, with no gaps.
    uses: [allan_variance]
    returns: sigma
    symbols:
      y: {meaning: evenly spaced fractional deviations, unit: 1, indexed: true}

figures:
  - id: daily_deviations
    status: added
    section: readings
    title: The three carriers, day by day
    meaning: The readings of (deviations). A line breaks where a day has no value. The communication has no figure.
    alt: >
      GBR and MSF scatter about −150 parts in 10¹⁰ in the first half of the month and settle near −150.5 in the second.
      Droitwich holds between 0 and 2 until the 23rd, and then falls to −6.
    uses: [deviations]
  - id: gbr_stability
    status: added
    section: stability
    title: Stability of GBR
    meaning: >
      The Allan deviation of the longest unbroken run of GBR readings, from the 14th to the 30th. With only 17 readings the
      longer averages are rough.
    alt: The deviation is about 3 parts in 10¹¹ for one day, and levels out at 2 parts for averages of three to five days.
    uses: [deviations, allan_deviation]

checks:
  - id: fractional_deviation
    title: The deviation is the actual frequency over the nominal, less 1
    kind: identity
    equation: frequency_offset
    let: {y: (f_nominal + delta_f)/f_nominal - 1}
    restates: true
  - id: counted_cycles
    title: A clock that counts the carrier's cycles as nominal ones gains the time stated
    kind: follows
    equation: time_error
    from: [frequency_offset]
    let: {x: "Integral(f_nominal + delta_f, (t, 0, tau))/f_nominal - tau"}
  - id: gbr_offset
    title: Every GBR reading is within 2 parts in 10¹⁰ of the intended −150
    section: readings
    kind: table
    table: deviations
    relation: y = -150e-10
    columns: {y: gbr}
    atol: 2e-10
    note: Measurements cannot be derived. This bound, and the next two, would show a lost sign or a misplaced decimal point.
    measurement: true
  - id: msf_offset
    title: Every MSF reading is within 4 parts in 10¹⁰ of the intended −150
    section: readings
    kind: table
    table: deviations
    relation: y = -150e-10
    columns: {y: msf}
    atol: 4e-10
    measurement: true
  - id: droitwich_offset
    title: Every Droitwich reading is within 1 part in 10⁹ of nominal
    section: readings
    kind: table
    table: deviations
    relation: Abs(y) < 1e-9
    columns: {y: droitwich}
    measurement: true
  - id: steady_drift
    title: A steady drift gives an Allan deviation of the drift in one averaging time, over √2
    kind: identity
    equation: allan_variance
    let: {"y[i]": y_0 + D*i, sigma: D*m/sqrt(2)}
    symbols:
      y_0: {meaning: first reading, unit: 1, range: [-2e-8, 2e-8]}
      D: {meaning: drift from one reading to the next, unit: 1, assume: positive, range: [1e-12, 1e-10]}
  - id: second_differences
    title: The variance of the readings is that of the second differences of the time error, as the model computes it
    kind: derivation
    equation: allan_variance
    uses: [allan_deviation, deviations]

examples:
  - id: gbr_in_hertz
    title: On the 1st, GBR was 0.24 mHz low
    equation: frequency_offset
    given: {f_nominal: 16 kc/s, y: -150.2e-10}
    expect: -0.24032 mHz
    origin: arithmetic
  - id: lost_in_a_day
    title: At −150 parts in 10¹⁰ a clock loses 1.296 ms a day
    equation: time_error
    given: {y: -150e-10, tau: 1 day}
    expect: -1.296 ms
    origin: arithmetic
  - id: gbr_mean
    title: GBR averaged −150.26 parts in 10¹⁰ over the month
    model: mean_deviation
    given: {f_nominal: 16 kc/s, first_day: 1, last_day: 30}
    expect: -150.26e-10
    origin: arithmetic
  - id: msf_mean
    title: MSF averaged −150.47 parts
    model: mean_deviation
    given: {f_nominal: 60 kc/s, first_day: 1, last_day: 30}
    expect: -150.47e-10
    origin: arithmetic
  - id: droitwich_mean
    title: Droitwich averaged +0.29 parts
    model: mean_deviation
    given: {f_nominal: 200 kc/s, first_day: 1, last_day: 30}
    expect: 0.29e-10
    origin: arithmetic
  - id: alternating_readings
    title: Readings that alternate by 2 parts in 10¹⁰ have an Allan deviation of √2 parts
    model: allan_deviation
    given: {y: [1e-10, -1e-10, 1e-10, -1e-10], m: 1}
    expect: 1.414e-10
    origin: arithmetic
