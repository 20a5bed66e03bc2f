id: rectangular
title: 9. Rectangular guide with dielectric slabs
text: >-
  In a layered guide a mode is pure H or pure E only if its field does not vary along the interfaces.
  Otherwise it belongs to one of two families: LSE, with no electric field normal to the interfaces, or
  LSM, with no magnetic field normal to them. Either is a standing wave across the layers, and every
  characteristic equation that follows is (h_matching) or (e_matching) for a particular pair of waves.

  The models here serve all six layouts: centre (Fig. 8), side (Fig. 10), bottom (Fig. 11), top_bottom
  (Fig. 16), middle (Fig. 17) and two_sides (Fig. 18). They take the full width and height, and the
  thickness of each slab. They count modes by phase, because the paper's tangent equations have poles among
  their roots and, for a symmetric guide, cover only one symmetry each. Checks tie the two together.

  The condition for a pure mode is credited to reference 13, which is Pincherle's.
symbols:
  layout: {meaning: "where the slabs lie: centre, side, two_sides, bottom, top_bottom or middle"}
  family: {meaning: "LSE (no electric field normal to the interfaces) or LSM (no magnetic field normal to them)"}
  count: {meaning: number of modes wanted, unit: 1, assume: positive integer, range: [1, 6]}
  terms: {meaning: number of terms in the trial function, unit: 1, assume: positive integer, range: [1, 16]}
  order:
    meaning: "place of the mode among those of its family and m, from 1"
    unit: 1
    assume: positive integer
    range: [1, 4]

equations:
  - id: h_matching
    status: added
    title: Matching an LSE wave at an interface
    meaning: The standing wave is the tangential electric field, and its slope over μ the tangential magnetic field.
    relation: >-
      (1/mu_1)*Subs(Derivative(psi_1, xi)/psi_1, xi, xi_0) = (1/mu_2)*Subs(Derivative(psi_2, xi)/psi_2, xi, xi_0)

  - id: e_matching
    status: added
    title: Matching an LSM wave at an interface
    meaning: The standing wave is the tangential magnetic field, and its slope over ε the tangential electric field.
    relation: >-
      (1/epsilon_1)*Subs(Derivative(psi_1, xi)/psi_1, xi, xi_0)
      = (1/epsilon_2)*Subs(Derivative(psi_2, xi)/psi_2, xi, xi_0)

models:
  - id: slab_guide_modes
    status: added
    title: Every propagating mode of a loaded guide
    meaning: >-
      The modes of both families and any m that propagate at one wavelength, in order of falling cut-off
      wavelength, so that the dominant mode is first. With a lossy slab they are the modes that propagate
      without the loss, with those cut-offs, and with the phase and attenuation constants that the loss gives.
    uses: [95, 96, 104, 108, 117, 142a, 142b]
    returns: [family, m, order, beta, lambda_g, lambda_c, alpha]
    symbols:
      k_e: {meaning: "relative permittivity of the slab, with a negative imaginary part for loss", unit: 1, assume: complex, range: [1.5, 10]}
      alpha: {meaning: attenuation constant from the loss in the slab, unit: 1/m}

  - id: slab_guide_gamma_squared
    status: added
    title: Propagation constants of a loaded guide
    meaning: >-
      The smallest values of γ² for one family and one m, ascending, with both symmetries. A negative value is
      a propagating mode. An array of wavelengths gives dispersion curves, with the modes along the last axis.
      With a lossy slab γ² is complex, and the modes go by its real part. They are then counted by the argument
      principle, so that none is missed.
    uses: [95, 96, 104, 108, 117, 142a, 142b]
    returns: gamma_squared
    symbols:
      k_e: {meaning: "relative permittivity of the slab, with a negative imaginary part for loss", unit: 1, assume: complex, range: [1.5, 10]}
      gamma_squared: {meaning: square of the propagation constant, unit: 1/m^2, assume: complex}

  - id: slab_guide_cutoff_wavelengths
    status: added
    title: Cut-off wavelengths of a loaded guide
    meaning: The longest cut-off wavelengths for one family and one m, descending, with both symmetries.
    uses: [120, 121, 122, 123, 140, 141]
    returns: lambda_c

  - id: slab_guide_profile
    status: added
    title: Profile of a mode across the layers
    meaning: >-
      The standing wave of one mode, scaled to a peak of 1. It is the tangential electric field of an LSE
      mode, and the tangential magnetic field of an LSM mode. The distance xi is x or y, whichever crosses the layers.
    uses: [h_matching, e_matching]
    returns: psi
    symbols:
      psi: {meaning: standing wave relative to its peak, unit: 1}

  - id: slab_guide_fields
    status: added
    title: Fields of a mode
    meaning: >-
      All six components at a point of the cross-section, as phasors of a wave exp(jωt − γz). The amplitude is
      arbitrary, but common to all six and to every point.
    uses: [100, 102, 106, hertz_fields]
    returns: [E_x, E_y, E_z, H_x, H_y, H_z]
    symbols:
      k_e: {meaning: "relative permittivity of the slab, with a negative imaginary part for loss", unit: 1, assume: complex, range: [1.5, 10]}
      E_x: {meaning: electric field across the width, unit: V/m, assume: complex}
      E_y: {meaning: electric field up the height, unit: V/m, assume: complex}
      E_z: {meaning: electric field along the guide, unit: V/m, assume: complex}
      H_x: {meaning: magnetic field across the width, unit: A/m, assume: complex}
      H_y: {meaning: magnetic field up the height, unit: A/m, assume: complex}
      H_z: {meaning: magnetic field along the guide, unit: A/m, assume: complex}

  - id: ritz_gamma_squared
    status: added
    title: Rayleigh–Ritz estimates with any number of terms
    meaning: >-
      Upper bounds on the smallest values of γ², ascending, one for each term. The basis is the sines of the
      empty guide for LSE modes, and its cosines, from the constant one, for LSM modes.
    uses: [97, 99, 129, 130, 131, 134, 135]
    returns: gamma_squared

checks:
  - id: empty_and_full
    title: In every layout the solver gives the modes of an empty guide and of a full one
    kind: derivation
    uses: [slab_guide_gamma_squared, slab_guide_cutoff_wavelengths, slab_guide_modes]

  - id: ritz_bounds
    title: In every layout the Ritz values bound the exact ones, and converge to them
    kind: derivation
    uses: [slab_guide_gamma_squared, ritz_gamma_squared]

examples:
  - model: slab_guide_modes
    title: An X-band guide with an 8 mm slab carries one mode at 3 cm
    note: The mode was found by finite elements.
    given: {layout: side, a: 22.86 mm, b: 10.16 mm, d: 8 mm, k_e: 2.45, lambda_0: 3 cm}
    field: beta
    expect: [221.599]
    origin: other_method

  - model: slab_guide_gamma_squared
    title: The first three LSE modes of that guide
    note: The mode was found by finite elements.
    given: {layout: side, family: LSE, a: 22.86 mm, b: 10.16 mm, d: 8 mm, k_e: 2.45, m: 0, lambda_0: 3 cm, count: 3}
    expect: [-49106.1, 9273.4, 107885.0]
    origin: other_method

  - model: slab_guide_cutoff_wavelengths
    title: The first two hybrid cut-offs with slabs at top and bottom
    note: The mode was found by finite elements.
    given: {layout: top_bottom, family: LSM, a: 2, b: 1, d: 0.2, k_e: 5, m: 1, count: 2}
    expect: [4.92473, 2.30819]
    origin: other_method

  - model: ritz_gamma_squared
    title: Three terms for a 5 mm centred slab
    note: The exact values are −55748.7, 27283.6 and 108870.4.
    given: {layout: centre, family: LSE, a: 22.86 mm, b: 10.16 mm, d: 5 mm, k_e: 2.45, m: 0, lambda_0: 3 cm, terms: 3}
    expect: [-54949.3, 27696.8, 109464.3]
    origin: arithmetic
