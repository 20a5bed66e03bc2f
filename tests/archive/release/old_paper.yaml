# As written for version 0.1.0. Its own names are built in now, and must keep their meanings. Do not edit.
format: 1
id: old
title: A paper from before matrices and most special functions
publication: {journal: Notes, volume: 1, year: 1965}
sections:
  - id: line
    title: A line
    symbols:
      sn: {meaning: signal to noise ratio, unit: 1, decibels: power}
symbols:
  y: {meaning: result, unit: 1}
  x: {meaning: phase, unit: 1, range: [-0.2, 0.2]}
  e: {meaning: eccentricity, unit: 1, value: 1/2}
  beta: {meaning: phase constant, unit: 1}
  det: {meaning: detuning, unit: 1}
  trace: {meaning: readings, unit: 1, indexed: true, first_index: 1, length: N}
  N: {meaning: number of readings, unit: 1, assume: positive integer}
  jn: {meaning: current density, unit: 1, of: [x]}
  f: {meaning: frequency, unit: Hz, assume: positive, range: [1 Mc/s, 1 kMc/s]}
  T: {meaning: period, unit: s, assume: positive, range: [1e-9, 1e-6]}
equations:
  - {id: 1, relation: y = e*beta + det²}
  - {id: 2, relation: "y = Sum(trace[Catalan]*Catalan, (Catalan, 1, N))"}
  - {id: 3, relation: y = 2*sn, section: line}
  - id: 4
    parts:
      - {relation: f*T = 1, subject: T}
      - {relation: T = 1/f, source_reads: T = 2/f}
  - {id: 5, relation: "y = Derivative(x^3*beta^2, x, beta)"}
  - {id: 6, relation: y ~= 1 - x^2/6, conditions: [-1 < x < 1]}
  - {id: 7, relation: y = jn(0) + jn}
  - {id: 8, status: lost, meaning: Nothing is known of it}
checks:
  - {id: period, kind: follows, equation: 4b, from: [4a]}
  - {id: small, kind: approximation, relation: sin(x) = x, rtol: 0.01}
examples:
  - {equation: 4a, given: {f: 400 Mc/s}, expect: 2.5 ns}
