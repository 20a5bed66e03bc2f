format: 1
id: chatterjee
title: >-
  Dielectric Loaded Waveguides—a Review of Theoretical Solutions. Part II: Propagation Through Dielectric
  Loaded Waveguides
authors:
  - name: S. K. Chatterjee
    affiliation: Department of Electrical Communication Engineering, Indian Institute of Science, Bangalore, India
  - name: R. Chatterjee
    affiliation: Department of Electrical Communication Engineering, Indian Institute of Science, Bangalore, India
publication:
  journal: The Radio and Electronic Engineer
  volume: 30
  number: 4
  month: October
  year: 1965
  paper_number: 1000/1
  note: >-
    The first three sections of Part II. Part I is in volume 30, number 3, pages 145–160. The reference list
    is at the end of Part III, announced for December 1965, and is not in this issue.
summary: >-
  A slab of dielectric slows the wave in a guide, lowers its cut-off and draws the field into itself. This
  instalment of a three-part review collects the theory for a slab between parallel planes and for six ways
  of placing slabs in a rectangular guide. It finds the modes exactly, by matching fields or by transverse
  resonance, and approximately, by variational formulas and the Rayleigh–Ritz method, and it compares the two.

section_files:
  - sections/01_introduction.yaml
  - sections/02_parallel_plane.yaml
  - sections/03_rectangular.yaml
  - sections/04_centre_resonance.yaml
  - sections/05_centre_variational.yaml
  - sections/06_centre_field.yaml
  - sections/07_side.yaml
  - sections/08_side_variational.yaml
  - sections/09_bottom.yaml
  - sections/10_bottom_ritz.yaml
  - sections/11_top_bottom.yaml
  - sections/12_middle.yaml
  - sections/13_two_sides.yaml

symbols:
  a: {meaning: inner width of the guide, unit: m, assume: positive, range: [0.02, 0.03]}
  b: {meaning: inner height of the guide, unit: m, assume: positive, range: [0.009, 0.014]}
  d: {meaning: thickness of a slab, unit: m, assume: nonnegative, range: [0.001, 0.008]}
  k_e: {meaning: relative permittivity of the slab, unit: 1, assume: positive, range: [1.5, 10]}
  m: {meaning: number of half-waves along the interfaces, unit: 1, assume: integer, range: [0, 3]}
  x: {meaning: distance across the width, unit: m, range: [0, 0.02]}
  y: {meaning: distance up the height, unit: m, range: [0, 0.009]}
  z: {meaning: distance along the guide, unit: m, range: [0, 0.02]}
  omega: {meaning: angular frequency, unit: rad/s, assume: positive, range: [4e10, 1e11]}
  lambda_0: {meaning: free-space wavelength, unit: m, assume: positive, range: [0.018, 0.04]}
  lambda_g: {meaning: guide wavelength, unit: m, assume: positive, range: [0.012, 0.08]}
  lambda_c: {meaning: free-space wavelength at cut-off, unit: m, assume: positive, range: [0.02, 0.15]}
  k_0: {meaning: free-space wavenumber, unit: 1/m, assume: positive, range: [150, 350]}
  beta: {meaning: phase constant, unit: 1/m, assume: nonnegative, range: [50, 500]}
  gamma_squared:
    meaning: square of the propagation constant in exp(−γz), negative for a mode that propagates
    unit: 1/m^2
    range: [-2e5, 1e5]
    latex: \gamma^{2}
  mu_0: {meaning: permeability of free space, unit: H/m, assume: positive, value: 4*pi*1e-7}
  epsilon_0:
    meaning: permittivity of free space
    unit: F/m
    assume: positive
    value: 1e7/(4*pi*299792458^2)
    latex: \varepsilon_0
  mu_1: {meaning: permeability of medium 1, unit: H/m, assume: positive, range: [1.2e-6, 3e-6]}
  mu_2: {meaning: permeability of medium 2, unit: H/m, assume: positive, range: [1.2e-6, 3e-6]}
  epsilon_1:
    meaning: permittivity of medium 1
    unit: F/m
    assume: positive
    range: [9e-12, 9e-11]
    latex: \varepsilon_1
  epsilon_2:
    meaning: permittivity of medium 2
    unit: F/m
    assume: positive
    range: [9e-12, 9e-11]
    latex: \varepsilon_2
  Y_01:
    meaning: characteristic admittance of the air
    unit: S
    assume: complex
    range: [5e-4, 2e-3]
    latex: "Y_0^{(1)}"
  Y_02:
    meaning: characteristic admittance of the slab
    unit: S
    assume: complex
    range: [2e-3, 5e-3]
    latex: "Y_0^{(2)}"
  k_x1: {meaning: "wavenumber across the air, imaginary for a slow wave", unit: 1/m, assume: complex, range: [20, 400]}
  k_x2: {meaning: wavenumber across the slab, unit: 1/m, assume: complex, range: [100, 600]}
  xi: {meaning: "distance across the layers, x or y", unit: m, range: [0, 0.009]}
  xi_0: {meaning: position of an interface, unit: m, range: [0.001, 0.008]}
  psi_1: {meaning: standing wave in medium 1, unit: 1, of: [xi], assume: complex}
  psi_2: {meaning: standing wave in medium 2, unit: 1, of: [xi], assume: complex}
  epsilon:
    meaning: permittivity at each point
    unit: F/m
    assume: positive
    of: [x, y]
    range: [9e-12, 9e-11]
    latex: \varepsilon
  mu: {meaning: permeability at each point, unit: H/m, assume: positive, of: [x, y], range: [1.2e-6, 3e-6]}
  E:
    meaning: electric field over the cross-section, for an amplitude of 1 V/m
    unit: 1
    vector: true
    of: [x, y]
    assume: complex
  H:
    meaning: magnetic field over the cross-section, for an electric amplitude of 1 V/m
    unit: S
    vector: true
    of: [x, y]
    assume: complex
  E_trial:
    meaning: trial field
    unit: 1
    vector: true
    of: [x, y]
    assume: complex
    latex: '\mathbf{E}_{\mathrm{trial}}'
  E_wave:
    meaning: electric field of the travelling wave
    unit: 1
    vector: true
    of: [x, y, z]
    assume: complex
    latex: '\mathcal{E}'
  H_wave:
    meaning: magnetic field of the travelling wave
    unit: S
    vector: true
    of: [x, y, z]
    assume: complex
    latex: '\mathcal{H}'
