format: 1
id: chatterjee
title: "Dielectric Loaded Waveguides—a Review of Theoretical Solutions. Part II: Propagation Through Dielectric Loaded Waveguides"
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
  epsilon_0: {meaning: permittivity of free space, unit: F/m, assume: positive, value: 1e7/(4*pi*299792458^2), latex: \varepsilon_0}
  mu_1: {meaning: permeability of medium 1, unit: H/m, assume: positive, range: [1.2e-6, 3e-6]}
  mu_2: {meaning: permeability of medium 2, unit: H/m, assume: positive, range: [1.2e-6, 3e-6]}
  epsilon_1: {meaning: permittivity of medium 1, unit: F/m, assume: positive, range: [9e-12, 9e-11], latex: \varepsilon_1}
  epsilon_2: {meaning: permittivity of medium 2, unit: F/m, assume: positive, range: [9e-12, 9e-11], latex: \varepsilon_2}
  Y_01: {meaning: characteristic admittance of the air, unit: S, assume: complex, range: [5e-4, 2e-3], latex: "Y_0^{(1)}"}
  Y_02: {meaning: characteristic admittance of the slab, unit: S, assume: complex, range: [2e-3, 5e-3], latex: "Y_0^{(2)}"}
  k_x1: {meaning: "wavenumber across the air, imaginary for a slow wave", unit: 1/m, assume: complex, range: [20, 400]}
  k_x2: {meaning: wavenumber across the slab, unit: 1/m, assume: complex, range: [100, 600]}
  xi: {meaning: "distance across the layers, x or y", unit: m, range: [0, 0.009]}
  xi_0: {meaning: position of an interface, unit: m, range: [0.001, 0.008]}
  psi_1: {meaning: standing wave in medium 1, unit: 1, of: [xi], assume: complex}
  psi_2: {meaning: standing wave in medium 2, unit: 1, of: [xi], assume: complex}
  epsilon: {meaning: permittivity at each point, unit: F/m, assume: positive, of: [x, y], range: [9e-12, 9e-11], latex: \varepsilon}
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
  E_trial: {meaning: trial field, unit: 1, vector: true, of: [x, y], assume: complex, latex: '\mathbf{E}_{\mathrm{trial}}'}
  E_wave: {meaning: electric field of the travelling wave, unit: 1, vector: true, of: [x, y, z], assume: complex, latex: '\mathcal{E}'}
  H_wave: {meaning: magnetic field of the travelling wave, unit: S, vector: true, of: [x, y, z], assume: complex, latex: '\mathcal{H}'}

sections:
  - id: introduction
    title: 7. Introduction
    text: >-
      The paper is a survey: it applies the methods of Part I to one guide after another, and so its numbering
      starts at section 7, equation (72) and Table 3. Its citations point to a list in Part III, which is not
      in this issue, so none is given here.

      Two letters change meaning as it goes. γ is a propagation constant, as in exp(−γz), in (97) to (111),
      (115) and (124) to (137), where its square is the symbol gamma_squared. It is a phase constant, as in
      exp(−jγz), in (89) to (92) and (116) to (123). Medium 1 is the slab in sections 8 and 9.3 to 9.5, and
      the air elsewhere. Each section declares its own symbols accordingly.

      No figure survives in the source text. The drawings are inferred from the equations and the plots are
      recomputed. To get the modes of a rectangular guide in one call, start from (slab_guide_modes).

  - id: parallel_plane
    title: 8. Parallel-plane guide with a dielectric slab
    text: >-
      A slab of width 2a stands between two conducting planes, open at both sides (Fig. 2). Its H modes do not
      vary from plane to plane: they are sinusoidal in the slab and die away outside it. Matching the two
      regions gives (72) for the even modes and (73) for the odd. Both are squared, so half of their roots are
      false, and their conditions pick out the true ones.

      The first mode has no cut-off and each later one needs a wider slab, by (75). Hybrid modes are kept out
      by setting the planes closer than (76). With (77) as well, one mode is left. The guide wavelength is
      (79), and the power at which the field breaks down is (81). The paper's comparison of losses rests on a
      section outside this issue, and is not checked.
    symbols:
      a: {meaning: half-width of the slab, unit: m, assume: positive, range: [0.001, 0.006]}
      b: {meaning: spacing of the planes, unit: m, assume: positive, range: [0.004, 0.012]}
      x: {meaning: distance from the centre of the slab, unit: m, range: [0, 0.012]}
      m: {meaning: "order of the H mode, from 1", unit: 1, assume: positive integer, range: [1, 5]}
      k_e1: {meaning: relative permittivity of the slab, unit: 1, assume: positive, range: [2.5, 10]}
      k_e2: {meaning: relative permittivity outside the slab, unit: 1, assume: positive, range: [1, 2]}
      Delta_k_e: {meaning: difference of the relative permittivities, unit: 1, assume: positive, range: [0.5, 9], latex: \Delta k_e}
      epsilon_1: {meaning: permittivity of the slab, unit: F/m, assume: positive, range: [2.2e-11, 9e-11], latex: \varepsilon_1}
      epsilon_2: {meaning: permittivity outside the slab, unit: F/m, assume: positive, range: [9e-12, 1.8e-11], latex: \varepsilon_2}
      k_1: {meaning: wavenumber across the slab, unit: 1/m, assume: nonnegative, range: [50, 700]}
      k_2: {meaning: decay constant outside the slab, unit: 1/m, assume: nonnegative, range: [20, 700]}
      k_1e: {meaning: "wavenumber across the slab, even mode", unit: 1/m, assume: positive, range: [50, 700]}
      k_2e: {meaning: "decay constant outside the slab, even mode", unit: 1/m, assume: positive, range: [20, 700]}
      k_1o: {meaning: "wavenumber across the slab, odd mode", unit: 1/m, assume: positive, range: [300, 1200]}
      k_2o: {meaning: "decay constant outside the slab, odd mode", unit: 1/m, assume: positive, range: [20, 700]}
      E_1: {meaning: electric field in the slab, unit: V/m}
      E_2: {meaning: electric field beyond the slab, unit: V/m}
      E_bd: {meaning: peak electric field at the centre of the slab at breakdown, unit: V/m, assume: positive, value: 1.5e6, latex: 'E_{\mathrm{bd}}'}
      P_bd: {meaning: mean power carried at breakdown, unit: W, assume: positive, range: [1e4, 1e7], latex: 'P_{\mathrm{bd}}'}
      C_bd: {meaning: "the paper's constant 9.51 × 10⁸, for a field of 15 kV/cm", unit: W/m^2, assume: positive, value: 9.51e8, latex: 'C_{\mathrm{bd}}'}
      b_c: {meaning: spacing of the planes at which the first hybrid mode is cut off, unit: m, assume: positive, range: [0.003, 0.02]}

  - id: rectangular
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
    symbols:
      layout: {meaning: "where the slabs lie: centre, side, two_sides, bottom, top_bottom or middle"}
      family: {meaning: "LSE (no electric field normal to the interfaces) or LSM (no magnetic field normal to them)"}
      count: {meaning: number of modes wanted, unit: 1, assume: positive integer, range: [1, 6]}
      terms: {meaning: number of terms in the trial function, unit: 1, assume: positive integer, range: [1, 16]}
      order: {meaning: "place of the mode among those of its family and m, from 1", unit: 1, assume: positive integer, range: [1, 4]}

  - id: centre_resonance
    title: 9.1 Slab at the centre, by transverse resonance
    text: >-
      Seen from its centre plane, the guide of Fig. 8 is a length of dielectric line, then a length of air
      line, then a short circuit. Its input admittance is (82). The lowest H mode has its greatest electric
      field at the centre, so that admittance is zero, which gives (84). The source text has a tangent for the
      shorted line in both, where a cotangent is needed. Once corrected, (84) is the field theory's (95).
    symbols:
      x_1: {meaning: "wavenumber across the air, imaginary for a slow wave", unit: 1/m, assume: complex, range: [20, 130]}
      x_2: {meaning: wavenumber across the slab, unit: 1/m, assume: complex, range: [150, 500]}
      Y_in: {meaning: admittance seen from the centre plane, unit: S, assume: complex, latex: 'Y_{\mathrm{in}}'}
      Y_s: {meaning: admittance of the shorted air line, unit: S, assume: complex}

  - id: centre_variational
    title: 9.1 Slab at the centre, by the variational principle
    text: >-
      A formula is variational if a first-order error in the field, (85), makes only a second-order error in
      the result: that is (88). For the phase constant γ the formula is (91), and the fields that make it
      stationary are those that obey the wave equation (92). Putting in the field of the empty guide, (93),
      gives the closed form (94). It always makes the wave too fast, and Fig. 9 shows by how much.

      The paper allows Hermitian tensors for the permittivity and permeability. Here they are real scalars
      that vary over the cross-section, which covers every guide that it treats.
    symbols:
      gamma: {meaning: "phase constant, as in exp(−jγz)", unit: 1/m, range: [50, 500]}
      s: {meaning: size of the error in the trial field, unit: 1, range: [-0.1, 0.1]}
      E_true: {meaning: true field, unit: 1, vector: true, of: [x, y], assume: complex, latex: '\mathbf{E}_{\mathrm{true}}'}
      e: {meaning: "error field, with no tangential part on the walls", unit: 1, vector: true, of: [x, y], assume: complex}
      omega_r: {meaning: true resonant frequency, unit: rad/s, assume: positive, range: [4e10, 1e11]}
      first_variation: {meaning: first variation of the squared frequency, unit: rad^2/s^2, latex: '\delta\omega^{2}'}
      second_variation: {meaning: second variation of the squared frequency, unit: rad^2/s^2, latex: '\delta^{2}\omega^{2}'}

  - id: centre_field
    title: 9.1 Slab at the centre, by field theory and by Rayleigh–Ritz
    text: >-
      Matching fields gives (95) for H waves and (96) for E waves. Each covers one symmetry about the centre
      plane. The other symmetry, which includes the lowest E wave, is (centre_other_symmetry).

      The Rayleigh–Ritz method improves on (94) by mixing the first and third modes of the empty guide. The
      best mixture is an eigenvector of the matrix (99), and its eigenvalue lies between the one-term estimate
      and the exact value. The model (ritz_gamma_squared) takes any number of terms.
    symbols:
      n: {meaning: number of half-waves up the height, unit: 1, assume: integer, range: [0, 2]}
      k_z: {meaning: phase constant, unit: 1/m, assume: complex, range: [50, 300]}
      k_2: {meaning: wavenumber of a plane wave in the slab, unit: 1/m, assume: positive, range: [200, 900]}
      a_1j: {meaning: amount of the first empty-guide mode in approximate mode j, unit: 1, range: [0.3, 1]}
      a_3j: {meaning: amount of the third empty-guide mode in approximate mode j, unit: 1, range: [-0.7, 0.7]}
      T_11: {meaning: matrix element of the first mode with itself, unit: 1/m^2, range: [-2e5, 0]}
      T_13: {meaning: matrix element between the first and third modes, unit: 1/m^2, range: [1e3, 1e5]}
      T_33: {meaning: matrix element of the third mode with itself, unit: 1/m^2, range: [0, 2e5]}

  - id: side
    title: 9.2 Slab at one side, by field theory
    text: >-
      With the slab against the wall x = a (Fig. 10), an LSE mode comes from the potential (100). Its
      tangential fields (102) must be continuous, which is (103), and dividing one condition by the other
      leaves the eigenvalue equation (104). The same steps take an LSM mode from (106) through (107) to (108).
      Either is solved together with (105). Transverse resonance gives (104) again, as (109). Table 3 compares
      the amplitudes in the two halves of a half-filled guide.
    symbols:
      k: {meaning: "wavenumber across the air, imaginary for a slow wave", unit: 1/m, assume: complex, range: [20, 400]}
      l: {meaning: wavenumber across the slab, unit: 1/m, assume: complex, range: [100, 600]}
      gamma: {meaning: "propagation constant, as in exp(−γz)", unit: 1/m, assume: complex, range: [20, 300]}
      A: {meaning: amplitude of the potential in the air, unit: A*m, assume: complex, range: [0.5, 2]}
      B: {meaning: amplitude of the potential in the slab, unit: A*m, assume: complex, range: [0.5, 2]}
      psi_h: {meaning: "magnetic Hertz potential, directed along x", unit: A*m, assume: complex}
      lambda_1: {meaning: wavelength of a plane wave in the air, unit: m, assume: positive, range: [0.018, 0.04]}

  - id: side_variational
    title: 9.2 Slab at one side, by the variational principle
    text: >-
      At cut-off nothing varies along the guide, which is then a two-dimensional resonator. Its frequency is
      the stationary quotient (112), whose Euler equation is (113). The field of the empty guide gives the
      estimate (114), and Table 4 sets that beside the exact cut-off.

      In a uniformly filled guide the cut-off fixes γ at every frequency, by (115). In a loaded guide it does
      not, and (116) is a stationary formula for the phase constant itself, in which the electric and
      magnetic trial fields may be chosen separately.
    symbols:
      gamma: {meaning: "phase constant, as in exp(−jγz)", unit: 1/m, range: [50, 500]}
      omega_c: {meaning: angular frequency at cut-off, unit: rad/s, assume: positive, range: [2e10, 1e11]}
      alpha: {meaning: attenuation constant below cut-off, unit: 1/m, assume: nonnegative, range: [10, 300]}

  - id: bottom
    title: 9.3 Slab at the bottom, by field theory
    text: >-
      Now the slab, medium 1, lies on the floor of the guide (Fig. 11) and may be magnetic too. The one
      equation (117) holds both families: it is the product of (bottom_lsm) and (bottom_lse). The wave may be
      sinusoidal in both layers, or hyperbolic in the upper one, but never hyperbolic in both.

      Two modes compete to be the lowest. The H mode with m = 0 is cut off by (121), whatever the width. The
      hybrid mode with m = 1 is cut off where the ellipse (122) meets the curve (123), and wins in a wide
      guide. Fig. 12 shows the cross-over. In a very wide guide it is lambda_c/2a that ceases to depend on the
      height, as in Fig. 13, although the source text says this of lambda_c/2b.
    symbols:
      gamma: {meaning: "phase constant, as in exp(−jγz)", unit: 1/m, range: [20, 300]}
      k_e: {meaning: permittivity of the slab over that of medium 2, unit: 1, assume: positive, range: [1.5, 10]}
      k_m: {meaning: permeability of the slab over that of medium 2, unit: 1, assume: positive, range: [1, 2]}
      c_1: {meaning: speed of light in the slab, unit: m/s, assume: positive, range: [8e7, 2e8]}
      c_2: {meaning: speed of light in medium 2, unit: m/s, assume: positive, range: [2.5e8, 3e8]}
      k_1: {meaning: transverse wavenumber in the slab, unit: 1/m, assume: complex, range: [200, 700]}
      k_2: {meaning: transverse wavenumber in medium 2, unit: 1/m, assume: complex, range: [50, 300]}
      u_1: {meaning: phase across the slab, unit: 1, assume: complex, range: [0.2, 3]}
      u_2: {meaning: phase across medium 2, unit: 1, assume: complex, range: [0.2, 3]}
      v_1: {meaning: "phase across the slab, for a singly hyperbolic mode", unit: 1, assume: positive, range: [0.1, 3]}
      v_2: {meaning: "decay across medium 2, for a singly hyperbolic mode", unit: 1, assume: positive, range: [0.1, 3]}

  - id: bottom_ritz
    title: 9.3 Slab at the bottom, by Rayleigh–Ritz
    text: >-
      Let the permittivity be any function of height. An LSM mode then comes from a Hertz vector that obeys
      (124), and its profile obeys the Sturm–Liouville equation (126). That is the Euler equation of the
      variational form (127). For LSE modes the pair is (137) and (128).

      Expanding the profile in the modes of the empty guide, (132), turns each form into a matrix eigenvalue
      problem, (129) or (134). Every eigenvalue is an upper bound, and falls as terms are added. The LSE values
      converge quickly. The LSM values converge only as 1/N, because the true profile has a kink at the
      interface. Fig. 14 and Fig. 15 show the lowest LSM mode.
    symbols:
      kappa: {meaning: relative permittivity as a function of height, unit: 1, assume: positive, of: [y], range: [1, 10], latex: k_e}
      gamma: {meaning: "propagation constant, as in exp(−γz)", unit: 1/m, assume: complex, range: [20, 300]}
      Pi: {meaning: electric Hertz vector, unit: m^2, vector: true, of: [x, y, z], assume: complex, latex: '\mathbf{\Pi}'}
      psi_e: {meaning: profile of an LSM mode, unit: m^2, of: [y]}
      psi_m: {meaning: profile of an LSE mode, unit: m^2, of: [y]}
      psi_ek: {meaning: "approximate profile of LSM mode k, normalized", unit: m^-0.5, of: [y], latex: '\psi_{ek}'}
      phi_e: {meaning: orthonormal LSM profiles of the empty guide, unit: m^-0.5, indexed: true, latex: '\phi^{e}'}
      phi_m: {meaning: orthonormal LSE profiles of the empty guide, unit: m^-0.5, indexed: true, first_index: 1, latex: '\phi^{m}'}
      a_nk: {meaning: amount of basis function n in LSM mode k, unit: 1, indexed: true, latex: a}
      b_nk: {meaning: amount of basis function n in LSE mode k, unit: 1, indexed: true, first_index: 1, latex: b}
      P: {meaning: weight matrix of the LSM problem, unit: 1, indexed: true}
      T: {meaning: matrix of the LSM problem, unit: 1/m^2, indexed: true}
      Q: {meaning: matrix of the LSE problem, unit: 1/m^2, indexed: true, first_index: 1}
      gamma_k_squared: {meaning: approximate square of the propagation constant of mode k, unit: 1/m^2, range: [-2e5, 1e5], latex: '\gamma_k^{2}'}
      N: {meaning: index of the last basis function, unit: 1, assume: positive integer, range: [1, 3]}
      n: {meaning: index of a basis function, unit: 1, assume: integer, range: [1, 3]}
      s: {meaning: index of a basis function, unit: 1, assume: integer, range: [1, 3]}
      k: {meaning: index of an approximate mode, unit: 1, assume: integer, range: [1, 3]}
      R: {meaning: index of another approximate mode, unit: 1, assume: integer, range: [1, 3]}

  - id: top_bottom
    title: 9.4 Slabs at the top and bottom
    text: >-
      The guide of Fig. 16 is two guides of section 9.3 face to face, so v_1 and v_2 are taken over half of
      it. The source text offers (140) for the lowest hybrid mode. It is exact, but for the LSM modes that are
      odd about mid-height, and the first of those is the second mode. The lowest is even, and obeys (123) on
      the half guide.
    symbols:
      b: {meaning: half the height of the guide, unit: m, assume: positive, range: [0.009, 0.014]}
      d: {meaning: thickness of each slab, unit: m, assume: positive, range: [0.001, 0.008]}
      v_1: {meaning: phase across one slab, unit: 1, assume: positive, range: [0.1, 3]}
      v_2: {meaning: decay across half the air gap, unit: 1, assume: positive, range: [0.1, 3]}
      parity: {meaning: "symmetry of the mode about mid-height: 1 if even, −1 if odd", unit: 1, assume: integer, value: -1, latex: '\mathrm{parity}'}

  - id: middle
    title: 9.5 Slab at mid-height
    text: >-
      With one slab at mid-height (Fig. 17), the LSE modes that are even about that plane obey (141), again
      with v_1 and v_2 taken over half the guide. The permeability ratio k_m, where (140) has k_e, is right:
      these modes match the magnetic field.
    symbols:
      b: {meaning: half the height of the guide, unit: m, assume: positive, range: [0.009, 0.014]}
      d: {meaning: half the thickness of the slab, unit: m, assume: positive, range: [0.001, 0.008]}
      v_1: {meaning: phase across half the slab, unit: 1, assume: positive, range: [0.1, 3]}
      v_2: {meaning: decay across one air gap, unit: 1, assume: positive, range: [0.1, 3]}
      k_m: {meaning: permeability of the slab over that of the air, unit: 1, assume: positive, range: [1, 2]}

  - id: two_sides
    title: 9.6 Slabs at both sides
    text: >-
      With a slab on each side wall (Fig. 18), the even H modes obey (142a) while the wave is faster than light
      in air, and (142b) once it is slower and clings to the slabs. Setting beta to zero gives the cut-off of
      Fig. 19. Each dispersion curve of Fig. 20 follows that of the empty guide, then bends away where it
      crosses the light line, at (144). In this section the source text writes b/a for d/a.
    symbols:
      k_1: {meaning: wavenumber of a plane wave in the air, unit: 1/m, assume: positive, range: [150, 350]}
      k_2: {meaning: wavenumber of a plane wave in the slabs, unit: 1/m, assume: positive, range: [360, 900]}
      beta_2: {meaning: phase constant at the bend, unit: 1/m, assume: positive, range: [150, 350]}

equations:
  - id: free_space
    section: introduction
    status: reconstructed
    title: Free-space wavelength and wavenumber
    meaning: Used throughout the paper without being written down.
    parts:
      - id: free_frequency
        relation: omega = 2*pi/(lambda_0*sqrt(mu_0*epsilon_0))
      - id: free_wavenumber
        relation: k_0 = 2*pi/lambda_0

  # 8. Parallel-plane guide

  - id: even_field
    section: parallel_plane
    status: reconstructed
    title: Field of an even mode
    meaning: The electric field, which runs from plane to plane, inside the slab and for x > a.
    note: The paper takes its fields from a reference, and does not print them.
    parts:
      - id: inner_field
        relation: E_1 = E_bd*cos(k_1e*x)
      - id: outer_field
        relation: E_2 = E_bd*cos(k_1e*a)*exp(-k_2e*(x - a))

  - id: slab_matching
    section: parallel_plane
    status: reconstructed
    title: Matching at the face of the slab
    meaning: The magnetic field along the guide is continuous there, for an even mode and for an odd one.
    parts:
      - id: even_matching
        relation: k_2e = k_1e*tan(k_1e*a)
      - id: odd_matching
        relation: k_2o = -k_1o*cot(k_1o*a)

  - id: mode_phase
    section: parallel_plane
    status: reconstructed
    title: Matching as a phase condition
    meaning: Both matching conditions in one form, which has no poles and numbers the modes.
    relation: k_1*a = (m - 1)*pi/2 + atan(k_2/k_1)
    subject: k_1

  - id: 72
    section: parallel_plane
    title: Characteristic equation of the even modes
    meaning: Its roots in k_1e are the even modes, provided that the field outside decays.
    relation: pi^2*(2*a/lambda_0)^2*(k_e1 - k_e2) = (k_1e*a/cos(k_1e*a))^2
    subject: k_1e
    conditions: [tan(k_1e*a) > 0]

  - id: 73
    section: parallel_plane
    title: Characteristic equation of the odd modes
    meaning: Its roots in k_1o are the odd modes, provided that the field outside decays.
    relation: pi^2*(2*a/lambda_0)^2*(k_e1 - k_e2) = (k_1o*a/sin(k_1o*a))^2
    subject: k_1o
    conditions: [tan(k_1o*a) < 0]

  - id: 74
    section: parallel_plane
    title: One phase constant in both regions
    meaning: Each side of the first two lines is minus the square of the phase constant.
    parts:
      - relation: k_1e^2 - omega^2*mu_0*epsilon_1 = -k_2e^2 - omega^2*mu_0*epsilon_2
        subject: k_2e
      - relation: k_1o^2 - omega^2*mu_0*epsilon_1 = -k_2o^2 - omega^2*mu_0*epsilon_2
        subject: k_2o
      - relation: k_e1 = epsilon_1/epsilon_0
      - relation: k_e2 = epsilon_2/epsilon_0

  - id: 75
    section: parallel_plane
    title: Condition for a mode to be bound
    meaning: Mode m needs a slab of at least this width. The first mode has no cut-off.
    relation: 2*a/lambda_0 > (m - 1)/(2*sqrt(Delta_k_e))

  - id: permittivity_step
    section: parallel_plane
    title: Difference of the permittivities
    meaning: Defined in the text after (75).
    relation: Delta_k_e = k_e1 - k_e2

  - id: 76
    section: parallel_plane
    title: Cut-off of the hybrid modes
    meaning: With the planes closer than b_c only H modes propagate. It holds for a slab in air.
    note: The source text does not state that k_e2 must be 1. For any other value use (hybrid_cutoff).
    relation: b_c/lambda_0 = (1/2)*((1 + tan(k_1e*a)^2)/(1 + k_e1*tan(k_1e*a)^2))^(1/2)
    subject: b_c
    conditions: [k_e2 = 1]
    symbols:
      k_e2: {meaning: relative permittivity outside the slab, unit: 1, assume: positive, value: 1}

  - id: hybrid_cutoff
    section: parallel_plane
    status: reconstructed
    title: Cut-off of the hybrid modes, in any surroundings
    meaning: The first hybrid mode is the dominant wave travelling obliquely, with half a wave between the planes.
    relation: b_c = lambda_g/2

  - id: 77
    section: parallel_plane
    title: Condition for a single H mode
    meaning: The slab is too narrow to bind the second mode.
    relation: 2*a/lambda_0 < 1/(2*sqrt(Delta_k_e))

  - id: 78
    section: parallel_plane
    title: Phase constant and guide wavelength
    meaning: What is left of the slab's wavenumber once the transverse part is taken away.
    note: The source text has ω₀ for ω², which breaks the dimensions and contradicts (74) and (79).
    parts:
      - relation: beta^2 = -k_1^2 + omega^2*mu_0*epsilon_1
        source_reads: beta^2 = -k_1^2 + omega_0*mu_0*epsilon_1
        subject: beta
        symbols:
          omega_0: {meaning: an angular frequency that the source text does not define, unit: rad/s, assume: positive, range: [4e10, 1e11]}
      - relation: lambda_g = 2*pi/beta

  - id: 79
    section: parallel_plane
    title: Guide wavelength of an even mode
    meaning: It takes a root of (72).
    relation: lambda_g/lambda_0 = pi*(2*a/lambda_0)/(pi^2*(2*a/lambda_0)^2*k_e1 - (k_1e*a)^2)^(1/2)
    subject: lambda_g

  - id: 80
    section: parallel_plane
    title: Guide wavelength of an odd mode
    meaning: It takes a root of (73).
    note: The scan has a zero for the letter o in the subscript.
    relation: lambda_g/lambda_0 = pi*(2*a/lambda_0)/(pi^2*(2*a/lambda_0)^2*k_e1 - (k_1o*a)^2)^(1/2)
    subject: lambda_g

  - id: power_flow
    section: parallel_plane
    status: reconstructed
    title: Poynting integral
    meaning: The mean power of an even mode, inside and outside the slab. The two halves of the guide carry equal shares.
    relation: P_bd = (beta*b/(omega*mu_0))*(Integral(E_1^2, (x, 0, a)) + Integral(E_2^2, (x, a, oo)))
    using: [even_field]

  - id: breakdown_constant
    section: parallel_plane
    status: reconstructed
    title: The constant in the breakdown power
    meaning: A peak field of 15 kV/cm gives 9.5054 × 10⁸ W/m², which the paper rounds up by 0.048%.
    relation: C_bd = (E_bd^2/(2*pi))*sqrt(epsilon_0/mu_0)
    symbols:
      C_bd: {meaning: the constant of the breakdown power, unit: W/m^2, assume: positive, latex: 'C_{\mathrm{bd}}'}

  - id: 81
    section: parallel_plane
    title: Breakdown power of the dominant mode
    meaning: The power at which the field at the centre of the slab reaches 15 kV/cm.
    note: The paper writes the constant as a number. It is a symbol here because it has a unit.
    relation: >-
      P_bd/(a*b) = (C_bd/(2*a/lambda_0))*(1 + cot(k_1e*a)/(k_1e*a))
      * (pi^2*k_e1*(2*a/lambda_0)^2 - (k_1e*a)^2)^(1/2)
    subject: P_bd

  # 9. Rectangular guide

  - id: h_matching
    section: rectangular
    status: reconstructed
    title: Matching an LSE wave at an interface
    meaning: The standing wave is the tangential electric field, and its slope over μ the tangential magnetic field.
    relation: >-
      (1/mu_1)*Subs(Derivative(psi_1, xi)/psi_1, xi, xi_0) = (1/mu_2)*Subs(Derivative(psi_2, xi)/psi_2, xi, xi_0)

  - id: e_matching
    section: rectangular
    status: reconstructed
    title: Matching an LSM wave at an interface
    meaning: The standing wave is the tangential magnetic field, and its slope over ε the tangential electric field.
    relation: >-
      (1/epsilon_1)*Subs(Derivative(psi_1, xi)/psi_1, xi, xi_0)
      = (1/epsilon_2)*Subs(Derivative(psi_2, xi)/psi_2, xi, xi_0)

  # 9.1 Slab at the centre

  - id: line_admittance
    section: centre_resonance
    status: reconstructed
    title: The two lengths of line
    meaning: The shorted air line, and the dielectric line that it loads. The time factor is exp(jωt).
    parts:
      - id: shorted_line
        relation: Y_s = -j*Y_01*cot(x_1*((a - d)/2))
      - id: loaded_line
        relation: Y_in = Y_02*((Y_s + j*Y_02*tan(x_2*(d/2)))/(Y_02 + j*Y_s*tan(x_2*(d/2))))

  - id: 82
    section: centre_resonance
    title: Admittance seen from the centre
    meaning: Looking towards a side wall, through half the slab and then the air.
    note: >-
      The source text has a tangent for the shorted line and lacks a factor in the denominator. That reading
      gives a lossless line a conductance.
    relation: >-
      Y_in = Y_02*((j*Y_01*cot(x_1*((d - a)/2)) + j*Y_02*tan(x_2*(d/2)))
      / (Y_02 - Y_01*cot(x_1*((d - a)/2))*tan(x_2*(d/2))))
    source_reads: >-
      Y_in = Y_02*((j*Y_01*tan(x_1*((d - a)/2)) + j*Y_02*tan(x_2*(d/2)))
      / (Y_02 + j*Y_01*tan(x_1*((d - a)/2))))
    conditions: [d <= a]

  - id: 83
    section: centre_resonance
    title: Transverse wavenumbers and admittances
    meaning: The ratio of admittances is that of H waves in media of equal permeability.
    parts:
      - relation: x_1 = 2*pi*sqrt((1/lambda_0)^2 - (1/lambda_g)^2)
      - relation: x_2 = 2*pi*sqrt(k_e*(1/lambda_0)^2 - (1/lambda_g)^2)
      - relation: Y_01/Y_02 = x_1/x_2
        subject: Y_01

  - id: 84
    section: centre_resonance
    title: Transverse resonance of a centred slab
    meaning: The characteristic equation of the H modes that are even about the centre.
    note: >-
      The source text has a tangent on the left. That describes open circuits for side walls, and contradicts (95).
    relation: x_1*cot(x_1*((d - a)/2)) = -x_2*tan(x_2*(d/2))
    source_reads: x_1*tan(x_1*((d - a)/2)) = -x_2*tan(x_2*(d/2))
    conditions: [d <= a]

  - id: 85
    section: centre_variational
    title: Trial field
    meaning: The true field with an error of adjustable size.
    relation: E_trial = E_true + s*e

  - id: 86
    section: centre_variational
    status: reconstructed
    title: Frequency as a series in the error
    meaning: The Maclaurin series of the squared frequency, to second order.
    note: Absent from the scan. The words before it and the notation of (87) leave only this.
    relation: >-
      omega(s)^2 ~= omega_r^2 + s*Subs(Derivative(omega(s)^2, s), s, 0)
      + (s^2/2)*Subs(Derivative(omega(s)^2, s, 2), s, 0)
    symbols:
      omega: {meaning: frequency that the trial field gives, unit: rad/s, assume: positive, of: [s]}

  - id: 87
    section: centre_variational
    title: The series in variational notation
    meaning: The terms of (86), named. Those beyond the second order are left off.
    note: The source text assigns the true frequency to the homogeneous cavity; it is that of the loaded one.
    relation: omega(s)^2 ~= omega_r^2 + first_variation + second_variation
    symbols:
      omega: {meaning: frequency that the trial field gives, unit: rad/s, assume: positive, of: [s]}

  - id: 88
    section: centre_variational
    title: Stationarity
    meaning: The first-order term vanishes, for any error field with no tangential part on the walls.
    relation: Subs(Derivative(omega(s)^2, s), s, 0) = 0
    symbols:
      omega: {meaning: frequency that the trial field gives, unit: rad/s, assume: positive, of: [s]}

  - id: 89
    section: centre_variational
    title: A travelling wave
    meaning: A pattern over the cross-section, moving along the guide.
    parts:
      - relation: E_wave = E*exp(-j*gamma*z)
      - relation: H_wave = H*exp(-j*gamma*z)

  - id: 90
    section: centre_variational
    status: reconstructed
    title: Maxwell's equations over the cross-section
    meaning: What the two curl equations become for the wave (89).
    note: Absent from the scan.
    parts:
      - relation: curl(E) - j*gamma*cross(i_z, E) = -j*omega*mu*H
      - relation: curl(H) - j*gamma*cross(i_z, H) = j*omega*epsilon*E

  - id: 91
    section: centre_variational
    status: reconstructed
    title: Variational form for the phase constant
    meaning: A quadratic in γ, which says that the magnetic and electric energies are equal.
    note: Absent from the scan. This form has (92) for its Euler equation and yields (94); the arrangement is ours.
    relation: >-
      Integral(dot(conjugate(curl(E) - j*gamma*cross(i_z, E)), curl(E) - j*gamma*cross(i_z, E))/mu, (x, 0, a), (y, 0, b))
      = omega^2*Integral(epsilon*dot(conjugate(E), E), (x, 0, a), (y, 0, b))

  - id: 92
    section: centre_variational
    status: repaired
    title: Wave equation for the electric field
    meaning: The Euler equation of (91), and what is left of (90) when the magnetic field is eliminated.
    note: The scan repeats part of the line and misreads several subscripts.
    relation: >-
      gamma^2*cross(i_z, cross(i_z, E)/mu) + j*gamma*(curl(cross(i_z, E)/mu) + cross(i_z, curl(E)/mu))
      - curl(curl(E)/mu) + omega^2*epsilon*E = 0

  - id: 93
    section: centre_variational
    title: Trial field of the empty guide
    meaning: The dominant mode with no slab. Section 9.2 uses it again.
    relation: E_trial = i_y*sin(pi*x/a)

  - id: 94
    section: centre_variational
    status: repaired
    title: One-term estimate of the guide wavelength
    meaning: Exact for an empty or a full guide. Between those it gives too long a guide wavelength.
    note: The last wavelength has no subscript in the scan, and is read as lambda_0.
    relation: (lambda_0/lambda_g)^2 = 1 + (k_e - 1)*(d/a + (1/pi)*sin(pi*d/a)) - 0.25*(a/lambda_0)^(-2)
    subject: lambda_g
    conditions: [d <= a]

  - id: 95
    section: centre_field
    title: Characteristic equation of the H waves
    meaning: The LSE modes that are even about the centre, which are the first, third, fifth and so on.
    relation: (k_x1/mu_1)*cot(k_x1*((a - d)/2)) = (k_x2/mu_2)*tan(k_x2*(d/2))

  - id: 96
    section: centre_field
    title: Characteristic equation of the E waves
    meaning: The LSM modes that are odd about the centre, which are the second, fourth, sixth and so on.
    relation: (k_x1/epsilon_1)*tan(k_x1*((a - d)/2)) = (k_x2/epsilon_2)*cot(k_x2*(d/2))

  - id: centre_other_symmetry
    section: centre_field
    status: reconstructed
    title: The modes that the paper leaves out
    meaning: The odd LSE modes, and the even LSM modes, among which is the lowest of that family.
    parts:
      - id: centre_odd_lse
        relation: (k_x1/mu_1)*cot(k_x1*((a - d)/2)) = -(k_x2/mu_2)*cot(k_x2*(d/2))
      - id: centre_even_lsm
        relation: (k_x1/epsilon_1)*tan(k_x1*((a - d)/2)) = -(k_x2/epsilon_2)*tan(k_x2*(d/2))

  - id: centre_wavenumbers
    section: centre_field
    title: Wavenumbers in the air and the slab
    meaning: The unnumbered lines after (96). Medium 1 is the air.
    parts:
      - id: air_wavenumber
        relation: k_x1^2 + (n*pi/b)^2 + k_z^2 = omega^2*mu_0*epsilon_0
      - id: slab_wavenumber
        relation: k_x2^2 + (n*pi/b)^2 + k_z^2 = omega^2*mu_2*epsilon_2

  - id: 97
    section: centre_field
    status: repaired
    title: Two-term eigenvalue problem
    meaning: One row for each basis function. The two values of γ² that allow a solution are the estimates.
    note: The scan confuses the indices of the sum, so its two rows are written out.
    parts:
      - relation: a_1j*(T_11 - gamma_squared) + a_3j*T_13 = 0
      - relation: a_1j*T_13 + a_3j*(T_33 - gamma_squared) = 0

  - id: 98
    section: centre_field
    title: Normalization of the two terms
    meaning: The sum over the two basis functions, written out.
    relation: a_1j^2 + a_3j^2 = 1
    subject: a_1j

  - id: two_term_root
    section: centre_field
    status: reconstructed
    title: Two-term estimate for the dominant mode
    meaning: The lower root of the determinant of (97).
    relation: gamma_squared = (T_11 + T_33)/2 - sqrt(((T_33 - T_11)/2)^2 + T_13^2)
    using: [99]

  - id: 99
    section: centre_field
    title: Matrix elements for a centred slab
    meaning: The wave operator between the first and third modes of the empty guide.
    parts:
      - relation: T_11 = (pi/a)^2 - k_0^2 - (k_e - 1)*k_0^2*(d/a + (1/pi)*sin(pi*d/a))
      - relation: T_13 = (k_e - 1)*k_0^2*((1/pi)*sin(pi*d/a) + (1/(2*pi))*sin(2*pi*d/a))
      - relation: T_33 = (3*pi/a)^2 - k_0^2 - (k_e - 1)*k_0^2*(d/a + (1/(3*pi))*sin(3*pi*d/a))

  # 9.2 Slab at one side

  - id: 100
    section: side
    title: Potential of an LSE mode
    meaning: A standing wave from each side wall, in the air and in the slab.
    relation: >-
      psi_h = Piecewise((A*sin(k*x)*cos(m*pi*y/b), x < a - d), (B*sin(l*(a - x))*cos(m*pi*y/b), True))

  - id: helmholtz
    section: side
    title: Scalar Helmholtz equation
    meaning: The unnumbered line after (100). Its k is the wavenumber of the medium, not the k of (101).
    relation: laplacian(psi) + k_medium^2*psi = 0
    symbols:
      psi: {meaning: "either potential, with its factor exp(−γz)", unit: A*m, of: [x, y, z], assume: complex}
      k_medium: {meaning: wavenumber of a plane wave in the medium, unit: 1/m, assume: positive, latex: k}

  - id: 101
    section: side
    title: Propagation constant
    meaning: It is the same in the slab and in the air.
    parts:
      - relation: gamma_squared = l^2 + (m*pi/b)^2 - k_e*k_0^2
      - relation: gamma_squared = k^2 + (m*pi/b)^2 - k_0^2

  - id: 102
    section: side
    title: Tangential fields of an LSE mode
    meaning: Both must be continuous across the face of the slab.
    using: [100]
    symbols:
      E_z: {meaning: electric field along the guide, unit: V/m, assume: complex}
      H_y: {meaning: magnetic field up the height, unit: A/m, assume: complex}
    parts:
      - relation: E_z = j*omega*mu_0*Derivative(psi_h, y)*exp(-gamma*z)
      - relation: H_y = Derivative(psi_h, y, x)*exp(-gamma*z)

  - id: 103
    section: side
    title: Matching an LSE mode
    meaning: The continuity of the two fields of (102).
    parts:
      - relation: A*sin(k*(a - d)) = B*sin(l*d)
        subject: A
      - relation: A*k*cos(k*(a - d)) = -B*l*cos(l*d)
        subject: A

  - id: 104
    section: side
    title: Eigenvalue equation of the LSE modes
    meaning: The ratio of the two lines of (103).
    relation: l*tan(k*(a - d)) = -k*tan(l*d)

  - id: 105
    section: side
    title: Link between the two wavenumbers
    meaning: The difference of the two lines of (101).
    relation: l^2 = k^2 + (k_e - 1)*(4*pi^2/lambda_0^2)
    subject: l

  - id: 106
    section: side
    title: Potential of an LSM mode
    meaning: Its slope, and its product with the permittivity, are continuous at the face of the slab.
    relation: >-
      psi_e = Piecewise((A*cos(k*x)*sin(m*pi*y/b), x < a - d), (B*cos(l*(a - x))*sin(m*pi*y/b), True))
    symbols:
      psi_e: {meaning: "electric Hertz potential, directed along x", unit: V*m, assume: complex}
      A: {meaning: amplitude of the potential in the air, unit: V*m, assume: complex, range: [0.5, 2]}
      B: {meaning: amplitude of the potential in the slab, unit: V*m, assume: complex, range: [0.5, 2]}

  - id: 107
    section: side
    status: repaired
    title: Matching an LSM mode
    meaning: The continuity of the tangential electric field, and of the tangential magnetic field.
    note: The scan detaches the first A and reads the second as 4.
    symbols:
      A: {meaning: amplitude of the potential in the air, unit: V*m, assume: complex, range: [0.5, 2]}
      B: {meaning: amplitude of the potential in the slab, unit: V*m, assume: complex, range: [0.5, 2]}
    parts:
      - relation: A*k*sin(k*(a - d)) = -B*l*sin(l*d)
        subject: A
      - relation: A*cos(k*(a - d)) = k_e*B*cos(l*d)
        subject: A

  - id: 108
    section: side
    title: Eigenvalue equation of the LSM modes
    meaning: The ratio of the two lines of (107).
    relation: k_e*k*tan(k*(a - d)) = -l*tan(l*d)

  - id: 109
    section: side
    title: Transverse resonance of a slab at one side
    meaning: The admittances of the two shorted lines cancel at the face of the slab.
    note: The source text has d − a for the length of the air line, which reverses a sign and contradicts (104).
    relation: Y_01*tan(k_x2*d) = -Y_02*tan(k_x1*(a - d))
    source_reads: Y_01*tan(k_x2*d) = -Y_02*tan(k_x1*(d - a))

  - id: 110
    section: side
    status: reconstructed
    title: Wavenumbers and admittances of the two lines
    meaning: The counterpart of (83) for a slab at one side.
    note: Absent from the scan. The words around it name these quantities; the arrangement is ours.
    parts:
      - relation: k_x1 = 2*pi*sqrt((1/lambda_1)^2 - (1/lambda_g)^2)
      - relation: k_x2 = 2*pi*sqrt(k_e*(1/lambda_1)^2 - (1/lambda_g)^2)
      - relation: Y_01/Y_02 = k_x1/k_x2
        subject: Y_01

  - id: 111
    section: side
    title: Quantities in Table 3
    meaning: The phases across the two halves of a half-filled guide. Medium 2 is the denser.
    symbols:
      x: {meaning: phase across the denser half, unit: 1, assume: complex, range: [0.5, 6]}
      y: {meaning: phase across the other half, unit: 1, assume: complex, range: [0.5, 6]}
      k_1: {meaning: wavenumber across medium 1, unit: 1/m, assume: complex, range: [20, 400]}
      k_2: {meaning: wavenumber across medium 2, unit: 1/m, assume: complex, range: [100, 600]}
      mu: {meaning: permeability of both media, unit: H/m, assume: positive, range: [1.2e-6, 3e-6]}
    parts:
      - relation: x = (1/2)*k_2*a
      - relation: y = (1/2)*k_1*a
      - relation: k_2^2 = gamma_squared + omega^2*epsilon_2*mu - (m*pi/b)^2
        subject: k_2
      - relation: k_1^2 = gamma_squared + omega^2*epsilon_1*mu - (m*pi/b)^2
        subject: k_1

  - id: 112
    section: side_variational
    title: Variational form for a resonant frequency
    meaning: Stationary about each mode, and never below the lowest for a field that has no divergence.
    note: >-
      The paper integrates over the volume of a resonator. At cut-off the length of the guide cancels, and the
      integrals are written here over its cross-section.
    relation: >-
      omega^2 = Integral(dot(curl(conjugate(E)), curl(E))/mu, (x, 0, a), (y, 0, b))
      / Integral(epsilon*dot(conjugate(E), E), (x, 0, a), (y, 0, b))

  - id: 113
    section: side_variational
    title: Wave equation of a resonator
    meaning: The Euler equation of (112).
    relation: curl(curl(E)/mu) - omega^2*epsilon*E = 0

  - id: cutoff_wavelength
    section: side_variational
    title: Cut-off wavelength and frequency
    meaning: Given in the text before (114).
    relation: lambda_c^2 = 4*pi^2/(omega_c^2*mu_0*epsilon_0)
    subject: lambda_c

  - id: 114
    section: side_variational
    status: reconstructed
    title: One-term estimate of the cut-off wavelength
    meaning: Exact for an empty or a full guide. Between those it is too short.
    note: Absent from the scan. It is (112) with the trial field (93), and it reproduces Berk's column of Table 4.
    relation: lambda_c = 2*a*sqrt(1 + (k_e - 1)*(d/a - (1/(2*pi))*sin(2*pi*d/a)))
    conditions: [d <= a]

  - id: 115
    section: side_variational
    status: repaired
    title: Propagation in a homogeneous guide
    meaning: Above cut-off γ is jβ, and below it γ is α. Both lines are for a guide full of air.
    note: >-
      The scan reads y for γ. The source text does not state the condition: in any other filling both values
      are too small by the square root of k_e, unless the wavelengths are measured in that filling.
    conditions: [k_e = 1]
    symbols:
      k_e: {meaning: relative permittivity of the filling, unit: 1, assume: positive, value: 1}
    parts:
      - relation: beta = (2*pi/lambda_0)*sqrt(1 - (omega_c/omega)^2)
        conditions: [omega >= omega_c]
      - relation: alpha = (2*pi/lambda_c)*sqrt(1 - (omega/omega_c)^2)
        conditions: [omega <= omega_c]

  - id: 116
    section: side_variational
    status: repaired
    title: Mixed-field variational form for the phase constant
    meaning: Stationary in the electric and magnetic fields separately. Its Euler equations are (90).
    note: The scan loses the left side and the fraction bar, and repeats terms of the denominator in the numerator.
    relation: >-
      gamma = (omega*Integral(epsilon*dot(conjugate(E), E), (x, 0, a), (y, 0, b))
      + omega*Integral(mu*dot(conjugate(H), H), (x, 0, a), (y, 0, b))
      + j*Integral(dot(conjugate(E), curl(H)), (x, 0, a), (y, 0, b))
      - j*Integral(dot(conjugate(H), curl(E)), (x, 0, a), (y, 0, b)))
      / (Integral(dot(conjugate(H), cross(i_z, E)), (x, 0, a), (y, 0, b))
      - Integral(dot(conjugate(E), cross(i_z, H)), (x, 0, a), (y, 0, b)))

  # 9.3 Slab at the bottom

  - id: 117
    section: bottom
    status: repaired
    title: Characteristic equation of a two-layer guide
    meaning: Its roots are the LSE and LSM modes together.
    note: The scan reads a line break as a fraction bar.
    relation: >-
      (k_m*u_1*tan(u_1)/(d*k_1^2) + u_2*tan(u_2)/(k_2^2*(b - d)))
      * (k_e*u_1/(k_1^2*d*tan(u_1)) + u_2/(k_2^2*(b - d)*tan(u_2)))
      + (gamma*c_2*m*pi/(omega*a))^2*(1/k_2^2 - 1/k_1^2)^2 = 0

  - id: 118
    section: bottom
    status: reconstructed
    title: Quantities in the two-layer equation
    meaning: Transverse wavenumbers, phases across the layers, and the ratios of the two media.
    note: Absent from the scan. These definitions make (117), (120), (122) and (123) exact.
    parts:
      - relation: k_1 = sqrt(omega^2/c_1^2 - gamma^2)
      - relation: k_2 = sqrt(omega^2/c_2^2 - gamma^2)
      - relation: u_1 = d*sqrt(k_1^2 - (m*pi/a)^2)
      - relation: u_2 = (b - d)*sqrt(k_2^2 - (m*pi/a)^2)
      - relation: k_e = epsilon_1/epsilon_2
      - relation: k_m = mu_1/mu_2
      - relation: c_1 = c_2/sqrt(k_e*k_m)

  - id: bottom_lsm
    section: bottom
    status: reconstructed
    title: The LSM factor
    meaning: One factor of (117). The lowest hybrid mode is its first root with m = 1.
    relation: (u_1/d)*tan(u_1) + k_e*(u_2/(b - d))*tan(u_2) = 0

  - id: bottom_lse
    section: bottom
    status: reconstructed
    title: The LSE factor
    meaning: The other factor of (117). With m = 0 its roots are pure H modes.
    relation: (u_1/d)*cot(u_1) + k_m*(u_2/(b - d))*cot(u_2) = 0

  - id: 119
    section: bottom
    title: Real variables for a singly hyperbolic mode
    meaning: The phase across the slab, and the decay across the layer above it.
    note: In the source text the thicknesses have slipped inside the roots, and one term is squared twice.
    parts:
      - relation: v_1 = d*(omega^2/c_1^2 - gamma^2 - (m*pi/a)^2)^(1/2)
        source_reads: v_1 = ((omega^2/c_1^2)^2 - gamma^2 - (m*pi/a)^2*d)^(1/2)
      - relation: v_2 = (b - d)*((m*pi/a)^2 + gamma^2 - omega^2/c_2^2)^(1/2)
        source_reads: v_2 = ((m*pi/a)^2 + gamma^2 - omega^2*(b - d)/c_2^2)^(1/2)

  - id: 120
    section: bottom
    title: Cut-off of the singly hyperbolic modes
    meaning: The first line is for LSM modes and the second for LSE.
    note: In each term of the source text, all that follows the slash is the denominator.
    parts:
      - relation: v_2*tanh(v_2)/(k_2^2*(b - d)) - k_m*v_1*tan(v_1)/(d*k_1^2) = 0
      - relation: v_2/(k_2^2*(b - d)*tanh(v_2)) + k_e*v_1/(k_1^2*d*tan(v_1)) = 0

  - id: 121
    section: bottom
    title: Cut-off of the H modes
    meaning: For m = 0 the wave is sinusoidal in both layers, and the width of the guide plays no part.
    note: The source text lacks the ratio of the thicknesses, and so holds only for a half-filled guide.
    relation: u_1*tan(u_1) + k_e*(d/(b - d))*u_2*tan(u_2) = 0
    source_reads: u_1*tan(u_1) + k_e*u_2*tan(u_2) = 0

  - id: 122
    section: bottom
    title: The cut-off ellipse
    meaning: What is left of (119) at cut-off when the frequency is eliminated.
    relation: (c_1*v_1/(d/b))^2 + (c_2*v_2/(1 - d/b))^2 = (m*pi*b/a)^2*(c_2^2 - c_1^2)
    subject: v_2

  - id: 123
    section: bottom
    title: The cut-off curve of the hybrid mode
    meaning: Its first crossing with (122) is the lowest cut-off for that m.
    relation: v_1*tan(v_1) = k_e*(d/b)*v_2*tanh(v_2)/(1 - d/b)
    subject: v_1

  - id: wide_guide_cutoff
    section: bottom
    status: reconstructed
    title: Cut-off of a very wide guide
    meaning: As a/b grows, the two layers act as capacitors in series. This is the curve of Fig. 13.
    relation: lambda_c/(2*a) = (1 - d/b + d/(b*k_e))^(-1/2)
    subject: lambda_c

  - id: 124
    section: bottom_ritz
    title: Wave equation of the Hertz vector
    meaning: For a permittivity that varies with height.
    relation: laplacian(Pi) + kappa*k_0^2*Pi - kappa^(-1)*grad(kappa)*div(Pi) = 0

  - id: 125
    section: bottom_ritz
    status: lost
    title: Companion of the wave equation
    meaning: >-
      Absent from the scan, which keeps only the word "and" before it. It may have given the fields in terms of
      the Hertz vector. The fields that agree with (124) are (hertz_fields).

  - id: hertz_fields
    section: bottom_ritz
    status: reconstructed
    title: Fields of the Hertz vector
    meaning: They satisfy Maxwell's equations wherever (124) holds.
    parts:
      - id: hertz_magnetic
        relation: H_wave = j*omega*epsilon_0*curl(Pi)
      - id: hertz_electric
        relation: E_wave = k_0^2*Pi + grad(div(Pi)/kappa)

  - id: hertz_solution
    section: bottom_ritz
    title: Separated form of the Hertz vector
    meaning: The unnumbered line before (126), for the wave that travels towards positive z.
    relation: Pi = i_y*sin(pi*x/a)*psi_e*exp(-gamma*z)

  - id: 126
    section: bottom_ritz
    status: reconstructed
    title: Sturm–Liouville equation of the LSM modes
    meaning: What (124) becomes for the separated form, and the Euler equation of (127).
    note: Absent from the scan.
    relation: >-
      Derivative(kappa^(-1)*Derivative(psi_e, y), y) + kappa^(-1)*(kappa*k_0^2 - pi^2/a^2 + gamma_squared)*psi_e = 0

  - id: 127
    section: bottom_ritz
    status: reconstructed
    title: Variational form of the LSM modes
    meaning: Stationary for any trial profile, whatever its values at the walls.
    note: Absent from the scan. It is (128) with the weight that (130), (131) and (133) show.
    relation: >-
      gamma_squared*Integral(kappa^(-1)*psi_e^2, (y, 0, b))
      - Integral(kappa^(-1)*(Derivative(psi_e, y)^2 - (kappa*k_0^2 - pi^2/a^2)*psi_e^2), (y, 0, b)) = 0

  - id: 128
    section: bottom_ritz
    title: Variational form of the LSE modes
    meaning: Stationary for trial profiles that vanish at the top and bottom walls.
    relation: >-
      gamma_squared*Integral(psi_m^2, (y, 0, b))
      - Integral(Derivative(psi_m, y)^2 - (kappa*k_0^2 - pi^2/a^2)*psi_m^2, (y, 0, b)) = 0

  - id: ritz_basis
    section: bottom_ritz
    status: reconstructed
    title: Basis functions
    meaning: The profiles of the empty guide. The LSM set needs its constant member.
    parts:
      - id: cosine_basis
        relation: phi_e[n] = sqrt((2 - KroneckerDelta(n, 0))/b)*cos(n*pi*y/b)
      - id: sine_basis
        relation: phi_m[n] = sqrt(2/b)*sin(n*pi*y/b)

  - id: 129
    section: bottom_ritz
    status: reconstructed
    title: Matrix eigenvalue equation of the LSM modes
    meaning: One row for each s from 0 to N. It makes (127) stationary in every coefficient.
    note: Absent from the scan.
    relation: Sum(a_nk[n, k]*(T[s, n] - gamma_k_squared*P[s, n]), (n, 0, N)) = 0

  - id: 130
    section: bottom_ritz
    title: Weight matrix of the LSM modes
    meaning: It is symmetric, and is the unit matrix for an empty guide.
    relation: P[s, n] = Integral(kappa^(-1)*phi_e[n]*phi_e[s], (y, 0, b))
    using: [cosine_basis]

  - id: 131
    section: bottom_ritz
    status: repaired
    title: Matrix elements of the LSM modes
    meaning: The second integral of (127), between two basis functions. It is symmetric.
    note: The scan has 0 for the upper limit, and stray bars and stars.
    relation: >-
      T[s, n] = Integral(kappa^(-1)*(Derivative(phi_e[s], y)*Derivative(phi_e[n], y)
      - (kappa*k_0^2 - pi^2/a^2)*phi_e[s]*phi_e[n]), (y, 0, b))
    using: [cosine_basis]

  - id: 132
    section: bottom_ritz
    status: reconstructed
    title: Approximate LSM profile
    meaning: A sum of basis functions.
    note: Absent from the scan. The double sum in (133) fixes it.
    relation: psi_ek = Sum(a_nk[n, k]*phi_e[n], (n, 0, N))
    using: [cosine_basis]

  - id: 133
    section: bottom_ritz
    title: Normalization of an LSM profile
    meaning: It makes the coefficients unique, but for their sign.
    parts:
      - relation: >-
          Integral(kappa^(-1)*psi_ek^2, (y, 0, b))
          = Sum(Sum(a_nk[n, k]*a_nk[s, k]*P[s, n], (n, 0, N)), (s, 0, N))
      - relation: Sum(Sum(a_nk[n, k]*a_nk[s, k]*P[s, n], (n, 0, N)), (s, 0, N)) = 1

  - id: 134
    section: bottom_ritz
    status: reconstructed
    title: Matrix eigenvalue equation of the LSE modes
    meaning: One row for each s from 1 to N. It makes (128) stationary in every coefficient.
    note: Absent from the scan.
    relation: Sum(b_nk[n, k]*(Q[s, n] - gamma_k_squared*KroneckerDelta(s, n)), (n, 1, N)) = 0

  - id: 135
    section: bottom_ritz
    status: repaired
    title: Matrix elements of the LSE modes
    meaning: The second integral of (128), between two basis functions. It is symmetric.
    note: The scan has infinity for the upper limit.
    relation: >-
      Q[s, n] = Integral(Derivative(phi_m[s], y)*Derivative(phi_m[n], y)
      - (kappa*k_0^2 - pi^2/a^2)*phi_m[s]*phi_m[n], (y, 0, b))
    using: [sine_basis]

  - id: 136
    section: bottom_ritz
    status: reconstructed
    title: Orthonormality of the LSE basis
    meaning: This is why (134) needs no weight matrix.
    note: Absent from the scan. The words before it say what it is.
    relation: Integral(phi_m[s]*phi_m[n], (y, 0, b)) = KroneckerDelta(s, n)
    using: [sine_basis]

  - id: 137
    section: bottom_ritz
    title: Equation of the LSE profile
    meaning: The Euler equation of (128), provided that its β is the γ of that equation.
    note: If β is a phase constant, as it is elsewhere in the paper, its square needs a minus sign.
    relation: Derivative(psi_m, y, 2) + (kappa*k_0^2 - pi^2/a^2 + beta^2)*psi_m = 0
    conditions: [beta^2 = gamma_squared]
    symbols:
      beta: {meaning: "here the propagation constant γ, imaginary for a mode that propagates", unit: 1/m, assume: complex, range: [20, 300]}

  - id: 138
    section: bottom_ritz
    status: repaired
    title: Normalization of an LSE profile
    meaning: Each column of coefficients has unit length.
    note: The scan sums over k. The matrix is orthogonal, so that sum is 1 as well.
    relation: Sum(b_nk[n, k]^2, (n, 1, N)) = 1

  - id: 139
    section: bottom_ritz
    title: Orthogonality of the LSE profiles
    meaning: Different approximate modes are orthogonal, as the exact ones are.
    relation: Sum(b_nk[n, k]*b_nk[n, R], (n, 1, N)) = 0
    conditions: [R != k]

  # 9.4 to 9.6 Symmetric guides

  - id: 140
    section: top_bottom
    title: Cut-off with slabs at the top and bottom
    meaning: For the LSM modes that are odd about mid-height. The lowest mode is even, and obeys (123).
    note: The source text offers it for the lowest hybrid mode, but its first root is the second.
    relation: v_1*tanh(v_2)*tan(v_1)/v_2 = (d/b)*k_e/(1 - d/b)
    subject: v_1
    conditions: [parity = -1]

  - id: 141
    section: middle
    title: Cut-off with a slab at mid-height
    meaning: For the LSE modes that are even about mid-height.
    note: The source text takes the tangent of the ratio, where the tangent itself is to be divided.
    relation: v_1*tanh(v_2)*tan(v_1)/v_2 = (d/b)*k_m/(1 - d/b)
    source_reads: v_1*tanh(v_2)*tan(v_1/v_2) = (d/b)*k_m/(1 - d/b)
    subject: v_1

  - id: 142a
    section: two_sides
    title: Slabs at both sides, fast wave
    meaning: The even H modes, while the field is sinusoidal in the air. It is the first line of the paper's 142.
    relation: >-
      (sqrt(k_1^2 - beta^2)/mu_1)*tan(((1/2)*a - d)*sqrt(k_1^2 - beta^2))
      = (sqrt(k_2^2 - beta^2)/mu_2)*cot(d*sqrt(k_2^2 - beta^2))
    subject: beta
    conditions: [beta^2 < k_1^2]

  - id: 142b
    section: two_sides
    title: Slabs at both sides, slow wave
    meaning: The same modes, once the field is hyperbolic in the air. It is the second line of the paper's 142.
    note: The source text lacks the minus sign that an imaginary wavenumber brings, since js tan(js) = −s tanh(s).
    relation: >-
      -(sqrt(beta^2 - k_1^2)/mu_1)*tanh(((1/2)*a - d)*sqrt(beta^2 - k_1^2))
      = (sqrt(k_2^2 - beta^2)/mu_2)*cot(d*sqrt(k_2^2 - beta^2))
    source_reads: >-
      (sqrt(beta^2 - k_1^2)/mu_1)*tanh(((1/2)*a - d)*sqrt(beta^2 - k_1^2))
      = (sqrt(k_2^2 - beta^2)/mu_2)*cot(d*sqrt(k_2^2 - beta^2))
    subject: beta
    conditions: [k_1^2 < beta^2 < k_2^2]

  - id: 143
    section: two_sides
    title: Wavenumbers of the two media
    meaning: The paper goes on to give both media the permeability of free space, and medium 1 its permittivity.
    parts:
      - relation: k_2^2 = omega^2*mu_2*epsilon_2
        subject: k_2
      - relation: k_1^2 = omega^2*mu_1*epsilon_1
        subject: k_1

  - id: 144
    section: two_sides
    title: The bend in the dispersion curve
    meaning: The wave travels at the speed of light in air, and each slab is a quarter wave thick.
    parts:
      - relation: beta_2^2 = k_1^2
        subject: beta_2
      - relation: k_1^2 = k_2^2 - (pi/(2*d))^2
        subject: k_1

tables:
  - id: table3
    section: side
    status: repaired
    title: Amplitude ratios in a half-filled guide
    meaning: >-
      The amplitude of each component in the less dense medium over that in the denser, with x and y from
      (111). Each standing wave is measured from its own side wall.
    note: >-
      The column heads are garbled in the scan, so the components are assigned here from the fields. The ratios
      are the paper's, and are the inverse of what its caption says. It calls the LSM waves LSH. The last row
      is ours: the magnetic field of an LSM wave needs the ratio of the permittivities as well.
    file: table3.csv
    columns:
      family: {meaning: family of modes, type: text}
      components: {meaning: field components, type: text}
      ratio: {meaning: amplitude in medium 1 over that in medium 2, type: text}

  - id: table4
    section: side_variational
    title: Cut-off of a guide with a polystyrene slab at one side
    meaning: >-
      The ratio a/lambda_c for k_e = 2.45. The paper's two columns stand beside our recomputation of each, from
      (104) and from (114).
    note: >-
      The source text reads 0.200 for Frank's first entry, but an empty guide has 0.500. The other printed
      entries are good to about the accuracy of reading a graph.
    file: table4.csv
    columns:
      filling: {meaning: "d/a, the fraction of the width that the slab fills", unit: 1}
      frank: {meaning: "a/lambda_c as printed, from Frank's exact solution", unit: 1}
      exact: {meaning: a/lambda_c recomputed from the eigenvalue equation, unit: 1}
      berk: {meaning: "a/lambda_c as printed, from Berk's variational formula", unit: 1}
      variational: {meaning: a/lambda_c recomputed from the variational formula, unit: 1}
    corrections:
      - {row: 1, column: frank, source_reads: 0.200}

models:
  - id: parallel_plane_beta
    section: parallel_plane
    title: Modes of the parallel-plane guide
    meaning: >-
      The phase constant of every bound H mode, even and odd, largest first. With array arguments the modes run
      along the last axis, and NaN stands for a mode that is cut off.
    uses: [72, 73, 75, 78, mode_phase]
    returns: beta
  - id: parallel_plane_profile
    section: parallel_plane
    title: Field of a parallel-plane mode
    meaning: The electric field of mode m across the guide, scaled to a peak of 1.
    uses: [even_field, mode_phase]
    returns: psi
    symbols:
      psi: {meaning: electric field relative to its peak, unit: 1}
  - id: hybrid_cutoff_spacing
    section: parallel_plane
    title: Spacing that keeps hybrid modes out
    meaning: The spacing of the planes below which no hybrid mode is guided. It extends (76) to any k_e2.
    uses: [72, 76, hybrid_cutoff]
    returns: b_c
  - id: breakdown_power
    section: parallel_plane
    title: Power at breakdown
    meaning: The mean power of the dominant mode when its peak field is E_bd. It is (81) with the constant unrounded.
    uses: [72, 81, breakdown_constant]
    returns: P_bd
  - id: slab_guide_modes
    section: rectangular
    title: Every propagating mode of a loaded guide
    meaning: >-
      The modes of both families and any m that propagate at one wavelength, in order of falling cut-off
      wavelength, so that the dominant mode is first.
    uses: [95, 96, 104, 108, 117, 142a, 142b]
    returns: [family, m, order, beta, lambda_g, lambda_c]
  - id: slab_guide_gamma_squared
    section: rectangular
    title: Propagation constants of a loaded guide
    meaning: >-
      The smallest values of γ² for one family and one m, ascending, with both symmetries. A negative value is
      a propagating mode. An array of wavelengths gives dispersion curves, with the modes along the last axis.
    uses: [95, 96, 104, 108, 117, 142a, 142b]
    returns: gamma_squared
  - id: slab_guide_cutoff_wavelengths
    section: rectangular
    title: Cut-off wavelengths of a loaded guide
    meaning: The longest cut-off wavelengths for one family and one m, descending, with both symmetries.
    uses: [120, 121, 122, 123, 140, 141]
    returns: lambda_c
  - id: slab_guide_profile
    section: rectangular
    title: Profile of a mode across the layers
    meaning: >-
      The standing wave of one mode, scaled to a peak of 1. It is the tangential electric field of an LSE
      mode, and the tangential magnetic field of an LSM mode. The distance xi is x or y, whichever crosses the layers.
    uses: [h_matching, e_matching]
    returns: psi
    symbols:
      psi: {meaning: standing wave relative to its peak, unit: 1}
  - id: slab_guide_fields
    section: rectangular
    title: Fields of a mode
    meaning: >-
      All six components at a point of the cross-section, as phasors of a wave exp(jωt − γz). The amplitude is
      arbitrary, but common to all six and to every point.
    uses: [100, 102, 106, hertz_fields]
    returns: [E_x, E_y, E_z, H_x, H_y, H_z]
    symbols:
      E_x: {meaning: electric field across the width, unit: V/m, assume: complex}
      E_y: {meaning: electric field up the height, unit: V/m, assume: complex}
      E_z: {meaning: electric field along the guide, unit: V/m, assume: complex}
      H_x: {meaning: magnetic field across the width, unit: A/m, assume: complex}
      H_y: {meaning: magnetic field up the height, unit: A/m, assume: complex}
      H_z: {meaning: magnetic field along the guide, unit: A/m, assume: complex}
  - id: ritz_gamma_squared
    section: rectangular
    title: Rayleigh–Ritz estimates with any number of terms
    meaning: >-
      Upper bounds on the smallest values of γ², ascending, one for each term. The basis is the sines of the
      empty guide for LSE modes, and its cosines, from the constant one, for LSM modes.
    uses: [97, 99, 129, 130, 131, 134, 135]
    returns: gamma_squared

figures:
  - id: fig2
    section: parallel_plane
    title: Parallel-plane guide with a dielectric slab
    meaning: The cross-section, inferred from the equations. The planes extend without limit to either side.
    alt: Two horizontal conducting planes a distance b apart, with an upright slab of width 2a between them.
  - id: fig3
    section: parallel_plane
    title: Inner transverse parameter of the dominant mode
    meaning: >-
      From (72). The axes and the dotted cut-off loci are the paper's. Its values of Delta_k_e are lost, and
      these are our choice.
    alt: Four curves rise from zero and level off towards π/2 as the slab widens, sooner for a denser slab.
    uses: [72, 75]
  - id: fig4
    section: parallel_plane
    title: Outer transverse parameter of the dominant mode
    meaning: >-
      From (72) and (74). The axes and the dotted cut-off loci are the paper's. The values of Delta_k_e are our choice.
    alt: Four curves start flat at zero and become straight lines as the slab widens, steeper for a denser slab.
    uses: [72, 74, 75]
  - id: fig5
    section: parallel_plane
    title: Cut-off of the hybrid modes
    meaning: >-
      From (76), which needs k_e2 = 1. Below a curve only H modes propagate, and to the left of the first dotted
      locus only one. The axes are the paper's. The values of k_e1 and the loci are our choice.
    alt: Four curves fall from half a wavelength as the slab widens, further for a denser slab.
    uses: [72, 76, 77]
  - id: fig6
    section: parallel_plane
    title: Guide wavelength of the dominant mode
    meaning: From (79). The axes, k_e2 = 1 and the cut-off loci are the paper's. The values of k_e1 are our choice.
    alt: Four curves fall from 1 towards the wavelength in the dielectric as the slab widens.
    uses: [72, 75, 79]
  - id: fig7
    section: parallel_plane
    title: Breakdown power of the dominant mode
    meaning: >-
      From (81). The axes, k_e2 = 1 and the field of 15 kV/cm are the paper's. The values of k_e1 are
      our choice. A thin slab carries more because its field spreads far outside it.
    alt: Four curves fall steeply as the slab widens, then level off, at a higher level for a denser slab.
    uses: [72, 81]
  - id: fig8
    section: centre_resonance
    title: Slab at the centre
    meaning: The layout centre, inferred from the equations.
    alt: A rectangular guide of width a and height b, with an upright slab of thickness d at its centre.
  - id: fig9
    section: centre_variational
    title: Guide wavelength with a centred slab, exact and variational
    meaning: >-
      The exact (95) against the estimate (94). What is left of the paper's axes suggests this range and the
      fillings 0.1 and 0.5. The other fillings, and k_e = 2.45, are our choice.
    alt: Five dispersion curves rise from cut-off. Dashed estimates lie just below the three partly filled guides.
    uses: [94, 95]
  - id: fig10
    section: side
    title: Slab at one side
    meaning: The layout side, inferred from the equations.
    alt: A rectangular guide with an upright slab of thickness d against its right-hand wall.
  - id: mode_profiles
    section: side
    title: Modes of a guide with a slab at one side
    meaning: >-
      Not in the paper. We chose k_e = 4, d/a = 0.35 and lambda_0/a = 0.8. The first mode of each family is held in
      the slab, and an LSM profile has a kink at its face.
    alt: Three standing waves of each family across the guide. The first decays away from the slab.
    uses: [100, 104, 106, 108]
  - id: side_cutoffs
    section: side_variational
    title: Table 4 as a plot
    meaning: Not in the paper. The points and k_e = 2.45 are from Table 4, and the curves are recomputed.
    alt: Two close curves fall from 0.5 to 0.32 as the filling grows, with the printed points scattered about them.
    uses: [104, 114, table4]
  - id: fig11
    section: bottom
    title: Slab at the bottom
    meaning: The layout bottom, inferred from the equations.
    alt: A rectangular guide with a slab of thickness d lying on its floor.
  - id: fig12
    section: bottom
    title: Lowest cut-off with a slab at the bottom
    meaning: >-
      From (121), (122) and (123). The parameters are all the paper's: k_e = 5, k_m = 1 and d/b from 0 to 1 in
      steps of 0.1. The range of a/b is our choice.
    alt: Eleven curves are level for a narrow guide and rise for a wide one. Their corners lie on an S-shaped locus.
    uses: [121, 122, 123]
  - id: fig13
    section: bottom
    title: Cut-off of a very wide guide
    meaning: >-
      From (wide_guide_cutoff). The axes are the paper's, and we presume its k_e = 5 from Fig. 12. The two guides
      of finite width are our addition.
    alt: A curve rises ever more steeply from 1 to 2.24 as the guide fills. Narrower guides lie above it.
    uses: [wide_guide_cutoff, 122, 123]
  - id: fig14
    section: bottom_ritz
    title: Guide wavelength of a half-filled guide
    meaning: >-
      The lowest LSM mode, from (117). Half filling is the paper's. Its other parameters are lost: k_e = 2.45, the
      shapes and the ranges are our choice.
    alt: Four dispersion curves rise from their cut-offs and merge as the guide grows taller.
    uses: [117]
  - id: fig15
    section: bottom_ritz
    title: Guide wavelength against the depth of the slab
    meaning: >-
      The lowest LSM mode, from (117). The abscissa is the paper's. Its parameters are lost: k_e = 2.45, a/b = 2
      and the heights are our choice.
    alt: Four curves rise as the guide fills, earliest for the shortest wavelength.
    uses: [117]
  - id: ritz_convergence
    section: bottom_ritz
    title: Convergence of the Rayleigh–Ritz estimates
    meaning: >-
      Not in the paper. The error in the lowest γ², for our choice of a/b = 2, d/b = 0.3, k_e = 5 and lambda_0/b = 2.
      It falls as the cube of the number of terms for the LSE mode, but only in proportion for the LSM mode.
    alt: Two rows of points fall on logarithmic axes, the LSE row three times as steeply as the LSM row.
    uses: [129, 134]
  - id: fig16
    section: top_bottom
    title: Slabs at the top and bottom
    meaning: The layout top_bottom, with b as (140) uses it. The models take the full height for b.
    alt: A rectangular guide of height 2b with a slab of thickness d on its floor and another on its ceiling.
  - id: fig17
    section: middle
    title: Slab at mid-height
    meaning: The layout middle, with b and d as (141) uses them. The models take the full height and the full thickness.
    alt: A rectangular guide of height 2b with a level slab of thickness 2d half way up.
  - id: fig18
    section: two_sides
    title: Slabs at both sides
    meaning: The layout two_sides, inferred from the equations.
    alt: A rectangular guide with an upright slab of thickness d against each side wall.
  - id: fig19
    section: two_sides
    title: Cut-off frequency with slabs at both sides
    meaning: From (142a) with beta = 0. The axes and k_e = 2.3 are the paper's.
    alt: A curve falls from 15 to 9.9 GHz cm as the slabs thicken, slowly at first.
    uses: [142a]
  - id: fig20
    section: two_sides
    title: Phase constant with slabs at both sides
    meaning: >-
      From (142a), (142b) and (144). The fillings and k_e = 2.3 are the paper's, and the range is our choice. The
      source text gives the abscissa as the cut-off frequency, but it must be the working frequency.
    alt: Five dispersion curves. All but that of the empty guide cross the light line, earlier for thicker slabs.
    uses: [142a, 142b, 144]

checks:
  # 8. Parallel-plane guide

  - id: plane_wave
    title: A plane wave in free space has the wavenumber k_0
    kind: follows
    relation: k_0 = omega*sqrt(mu_0*epsilon_0)
    from: [free_space]
  - id: even_field_waves
    title: The field obeys the wave equation in the slab and outside it
    kind: follows
    section: parallel_plane
    relation: >-
      vector(Derivative(E_1, x, 2), Derivative(E_2, x, 2), 0)
      = vector((beta^2 - omega^2*mu_0*epsilon_1)*E_1, (beta^2 - omega^2*mu_0*epsilon_2)*E_2, 0)
    from: [even_field, 74a, 78a]
    let: {k_1: k_1e}
    eliminate: [epsilon_1, epsilon_2]
    where: [beta > k_2e]
  - id: even_field_joins
    title: The field and its slope are continuous, and the peak is E_bd
    kind: follows
    section: parallel_plane
    relation: >-
      Subs(vector(E_2, Derivative(E_2, x), E_bd), x, a)
      = vector(Subs(E_1, x, a), Subs(Derivative(E_1, x), x, a), Subs(E_1, x, 0))
    from: [even_field, even_matching]
  - id: odd_field_joins
    title: An odd mode matches a sine to a decaying exponential
    kind: follows
    equation: odd_matching
    from: [h_matching]
    let: {psi_1: sin(k_1o*xi), psi_2: exp(-k_2o*xi), xi_0: a, mu_1: mu_0, mu_2: mu_0}
    eliminate: [k_2o]
  - id: phase_even
    title: The phase condition is the even matching condition for odd m
    kind: follows
    equation: even_matching
    from: [mode_phase]
    let: {k_1: k_1e, k_2: k_2e, m: 2*n - 1}
    eliminate: [a]
    symbols:
      n: {meaning: place among the even modes, unit: 1, assume: positive integer, range: [1, 3]}
  - id: even_modes
    title: Matching the fields gives the equation of the even modes
    kind: follows
    equation: 72
    from: [even_matching, 74a, 74c, 74d, free_frequency]
    eliminate: [k_2e, epsilon_1, k_e1, epsilon_2, omega]
  - id: odd_modes
    title: Matching the fields gives the equation of the odd modes
    kind: follows
    equation: 73
    from: [odd_matching, 74b, 74c, 74d, free_frequency]
    eliminate: [k_2o, epsilon_1, k_e1, epsilon_2, omega]
  - id: bound_modes
    title: A mode that decays outside the slab meets the cut-off condition
    kind: follows
    equation: 75
    from: [mode_phase, 74a, 74c, 74d, permittivity_step, free_frequency]
    let: {k_1e: k_1, k_2e: k_2}
    eliminate: [a, epsilon_1, k_e1, epsilon_2, Delta_k_e, omega]
  - id: mode_onset
    title: The two sides of the cut-off condition are equal when the field ceases to decay
    kind: follows
    relation: lhs(75) = rhs(75)
    from: [mode_phase, 74a, 74c, 74d, permittivity_step, free_frequency]
    let: {k_1e: k_1, k_2e: 0, k_2: 0}
    eliminate: [a, epsilon_1, k_e1, epsilon_2, Delta_k_e, omega]
    ranges: {m: [2, 5]}
  - id: single_mode
    title: The single-mode limit is the cut-off of the second mode
    kind: identity
    relation: residual(77) = residual(75)
    let: {m: 2}
  - id: single_mode_sense
    title: Only one mode is bound when the second is cut off
    kind: identity
    equation: 77
    let: {m: 2}
    where: [lhs(75) < rhs(75)]
  - id: even_wavelength
    title: The phase constant gives the guide wavelength of an even mode
    kind: follows
    equation: 79
    from: [78, 74c, free_frequency]
    let: {k_1: k_1e}
    eliminate: [epsilon_1, k_e1, lambda_g, omega]
  - id: odd_wavelength
    title: The phase constant gives the guide wavelength of an odd mode
    kind: follows
    equation: 80
    from: [78, 74c, free_frequency]
    let: {k_1: k_1o}
    eliminate: [epsilon_1, k_e1, lambda_g, omega]
  - id: hybrid_in_air
    title: For a slab in air, the hybrid cut-off is half a guide wavelength
    kind: follows
    equation: 76
    from: [72, 79, hybrid_cutoff]
    let: {k_e2: 1}
    eliminate: [k_e1, lambda_g, b_c]
  - id: hybrid_in_dielectric
    title: In any other surroundings, k_e2 takes the place of the 1 in the denominator
    kind: follows
    section: parallel_plane
    relation: (2*b_c/lambda_0)^2 = (1 + tan(k_1e*a)^2)/(k_e2 + k_e1*tan(k_1e*a)^2)
    from: [72, 79, hybrid_cutoff]
    eliminate: [k_e1, lambda_g, b_c]
  - id: poynting
    title: The Poynting integral gives the breakdown power and its constant
    kind: follows
    equation: 81
    from: [power_flow, breakdown_constant, even_matching, 78a, 74c, free_frequency]
    let: {k_1: k_1e}
    eliminate: [P_bd, C_bd, k_2e, epsilon_1, k_e1, omega]
    ranges: {k_1e: [50, 250]}
    symbols:
      C_bd: {meaning: the constant unrounded, unit: W/m^2, assume: positive, latex: 'C_{\mathrm{bd}}'}
  - id: parallel_plane_roots
    title: The solver's modes are the roots of the paper's equations, and all of them
    kind: derivation
    section: parallel_plane
    uses:
      [72, 73, 75, 76, 79, 80, 81, mode_phase, breakdown_constant, even_field,
       parallel_plane_beta, parallel_plane_profile, hybrid_cutoff_spacing, breakdown_power]

  # 9. Rectangular guide

  - id: empty_and_full
    title: In every layout the solver gives the modes of an empty guide and of a full one
    kind: derivation
    section: rectangular
    uses: [slab_guide_gamma_squared, slab_guide_cutoff_wavelengths, slab_guide_modes]
  - id: ritz_bounds
    title: In every layout the Ritz values bound the exact ones, and converge to them
    kind: derivation
    section: rectangular
    uses: [slab_guide_gamma_squared, ritz_gamma_squared]

  # 9.1 Slab at the centre

  - id: line_theory
    title: The shorted line and the loaded line give the input admittance
    kind: follows
    equation: 82
    from: [line_admittance]
  - id: resonance
    title: The input admittance is zero at transverse resonance
    kind: follows
    equation: 84
    from: [82, 83c]
    let: {Y_in: 0}
    eliminate: [Y_01, d]
    ranges: {d: [0.0001, a]}
    symbols:
      x_1: {meaning: wavenumber across the air, unit: 1/m, assume: positive, range: [20, 100]}
      x_2: {meaning: wavenumber across the slab, unit: 1/m, assume: positive, range: [160, 300]}
      Y_01: {meaning: characteristic admittance of the air, unit: S, assume: positive, range: [5e-4, 2e-3]}
      Y_02: {meaning: characteristic admittance of the slab, unit: S, assume: positive, range: [2e-3, 5e-3]}
  - id: resonance_is_field_theory
    title: Transverse resonance agrees with field theory for a centred slab
    kind: identity
    section: centre_field
    relation: residual(84) = -mu_0*residual(95)
    let: {x_1: k_x1, x_2: k_x2, mu_1: mu_0, mu_2: mu_0}
  - id: line_wavenumbers
    title: The wavenumbers of the two lines are those of field theory
    kind: follows
    equation: centre_wavenumbers
    from: [83a, 83b, free_frequency]
    let: {k_x1: x_1, k_x2: x_2, k_z: 2*pi/lambda_g, n: 0, mu_2: mu_0, epsilon_2: k_e*epsilon_0}
  - id: travelling_wave_electric
    title: Faraday's law for a travelling wave
    kind: follows
    relation: curl(E_wave) + j*omega*mu*H_wave = residual(90a)*exp(-j*gamma*z)
    section: centre_variational
    from: [89]
  - id: travelling_wave_magnetic
    title: Ampère's law for a travelling wave
    kind: follows
    relation: curl(H_wave) - j*omega*epsilon*E_wave = residual(90b)*exp(-j*gamma*z)
    section: centre_variational
    from: [89]
  - id: wave_equation
    title: Eliminating the magnetic field gives the wave equation
    kind: identity
    relation: residual(92) = j*omega*residual(90b)
    let: {H: j*lhs(90a)/(omega*mu)}
  - id: euler_91
    title: The Euler equation of the form for the phase constant is the wave equation
    kind: derivation
    equation: 92
    from: [91]
  - id: stationary_91
    title: The form for the phase constant is stationary at an H mode of a loaded guide
    note: >-
      The residual is stationary at fixed γ, and so is the γ that makes it zero.
      Every component is varied, as a function of x. Errors that depend on y are tried at a hybrid mode in another check.
    kind: stationary
    functional: residual(91)
    function: E
    variable: x
    at: i_y*profile
    from: [100, 101, 103a, 104]
    eliminate: [k_e, k_0, A, a]
    let:
      profile: Subs(psi_h, y, 0)
      m: 0
      B: 1
      k: u_1/(a - d)
      l: u_2/d
      gamma_squared: -gamma^2
      omega: k_0/sqrt(mu_0*epsilon_0)
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < a - d), (k_e, True))
    ranges: {a: [0.005, 0.1]}
    symbols:
      u_1: {meaning: phase across the air, unit: 1, range: [1.1, 1.3]}
      u_2: {meaning: phase across the slab, unit: 1, range: [1.65, 1.8]}
      profile: {meaning: standing wave across the width, unit: 1}
  - id: error_field
    title: The trial field starts from the true field and moves along the error field
    kind: follows
    section: centre_variational
    relation: Subs(E_trial, s, 0) + z*Derivative(E_trial, s) = E_true + z*e
    from: [85]
  - id: maclaurin
    title: The series is right to second order
    kind: limit
    section: centre_variational
    expression: residual(86)/s^2
    variable: s
    to: 0
    equals: 0
    let: {omega(s): omega_r*exp(s/3)/(1 - s)}
  - id: variations
    title: The variations are the first two terms of the series
    kind: identity
    relation: residual(87) = residual(86)
    let:
      omega(s): omega_r*exp(s/3)/(1 - s)
      first_variation: s*Subs(Derivative(rhs(86), s), s, 0)
      second_variation: s^2*Derivative(rhs(86), s, 2)/2
  - id: first_order_error
    title: An error in the field of a loaded guide makes no first-order error in its cut-off
    note: The guide is half filled with k_e = 9. At its second cut-off the air is a quarter wave wide, and the slab three.
    kind: follows
    equation: 88
    from: [85]
    let:
      omega(s): sqrt(rhs(112))
      E: E_trial
      E_true: i_y*Piecewise((sin(pi*x/a), x < a/2), (-sin(3*pi*x/a), True))
      e: i_y*(x*(a - x)/a^2 + (1 + j)*sin(n*pi*x/a))
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < a/2), (9, True))
      a: 0.02
      b: 0.01
    symbols:
      n: {meaning: number of half-waves in the error field, unit: 1, assume: positive integer, range: [1, 3]}
  - id: trial_is_empty_mode
    title: The trial field is the dominant mode of the empty guide, with a peak of 1
    kind: follows
    section: centre_variational
    relation: Subs(E_trial, x, a/2) + a^2*curl(curl(E_trial)) = i_y + pi^2*E_trial
    from: [93]
  - id: one_term
    title: The trial field in the variational form gives the one-term estimate
    kind: follows
    equation: 94
    from: [91, 93, free_frequency]
    eliminate: [omega, lambda_0]
    let:
      E: E_trial
      gamma: 2*pi/lambda_g
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < (a - d)/2), (k_e, x < (a + d)/2), (1, True))
  - id: one_term_empty
    title: The one-term estimate is exact for an empty guide
    kind: limit
    expression: rhs(94)
    variable: d
    to: 0
    side: right
    equals: 1 - (lambda_0/(2*a))^2
  - id: one_term_full
    title: The one-term estimate is exact for a full guide
    kind: limit
    expression: rhs(94)
    variable: d
    to: a
    side: left
    equals: k_e - (lambda_0/(2*a))^2
  - id: centre_even_h
    title: Matching gives the equation of the H waves
    kind: follows
    equation: 95
    from: [h_matching]
    let: {psi_1: sin(k_x1*xi), psi_2: cos(k_x2*(xi - a/2)), xi_0: (a - d)/2}
    eliminate: [mu_2]
    symbols:
      mu_2: {meaning: permeability of the slab, unit: H/m, assume: complex}
  - id: centre_odd_e
    title: Matching gives the equation of the E waves
    kind: follows
    equation: 96
    from: [e_matching]
    let: {psi_1: cos(k_x1*xi), psi_2: sin(k_x2*(xi - a/2)), xi_0: (a - d)/2}
    eliminate: [epsilon_2]
    symbols:
      epsilon_2: {meaning: permittivity of the slab, unit: F/m, assume: complex}
  - id: centre_roots
    title: The solver's modes of a centred slab are roots of the paper's equations
    kind: derivation
    section: centre_field
    uses: [83, 84, 95, 96, centre_other_symmetry, centre_wavenumbers, slab_guide_gamma_squared]
  - id: matrix_elements
    title: The matrix elements come from integration
    kind: identity
    equation: 99
    let:
      phi(n): sqrt(2/a)*sin(n*pi*x/a)
      element(n, s): >-
        Integral(Derivative(phi(n), x)*Derivative(phi(s), x) - k_0^2*phi(n)*phi(s), (x, 0, a))
        - (k_e - 1)*k_0^2*Integral(phi(n)*phi(s), (x, (a - d)/2, (a + d)/2))
      T_11: element(1, 1)
      T_13: element(1, 3)
      T_33: element(3, 3)
    symbols:
      s: {meaning: index of a basis function, unit: 1, assume: positive integer}
      phi: {meaning: orthonormal mode of the empty guide, of: [n]}
      element: {meaning: the wave operator between two modes, of: [n, s]}
  - id: one_term_is_ritz
    title: The one-term estimate is the first matrix element
    kind: follows
    equation: 94
    from: [99a, free_wavenumber]
    let: {T_11: -(2*pi/lambda_g)^2}
    eliminate: [k_e, k_0]
  - id: two_term_solution
    title: The lower root and the first row satisfy the second row
    kind: follows
    equation: 97b
    from: [97a, two_term_root, 99]
    eliminate: [a_3j, gamma_squared, T_11, T_13, T_33]
  - id: two_term_norm
    title: The normalization gives the two-term field unit mean square
    kind: follows
    section: centre_field
    relation: (2/a)*Integral((a_1j*sin(pi*x/a) + a_3j*sin(3*pi*x/a))^2, (x, 0, a)) = 1
    from: [98]
  - id: centre_estimates
    title: The two-term estimate lies between the one-term estimate and the exact value
    kind: derivation
    section: centre_field
    uses: [94, two_term_root, slab_guide_gamma_squared, ritz_gamma_squared]

  # 9.2 Slab at one side

  - id: lse_helmholtz
    title: The LSE potential obeys the Helmholtz equation in both media
    kind: follows
    equation: helmholtz
    from: [100, 101]
    eliminate: [gamma_squared, l]
    ranges: {x: [a - 2*d, a]}
    let:
      psi: psi_h*exp(-sqrt(gamma_squared)*z)
      k_medium: k_0*Piecewise((1, x < a - d), (sqrt(k_e), True))
    symbols:
      gamma_squared: {meaning: square of the propagation constant, unit: 1/m^2, assume: complex, latex: '\gamma^{2}'}
  - id: lsm_helmholtz
    title: The LSM potential obeys the Helmholtz equation in both media
    kind: follows
    equation: helmholtz
    from: [106, 101]
    eliminate: [gamma_squared, l]
    ranges: {x: [a - 2*d, a], m: [1, 3]}
    let:
      psi: psi_e*exp(-sqrt(gamma_squared)*z)
      k_medium: k_0*Piecewise((1, x < a - d), (sqrt(k_e), True))
    symbols:
      gamma_squared: {meaning: square of the propagation constant, unit: 1/m^2, assume: complex, latex: '\gamma^{2}'}
  - id: lse_fields
    title: The tangential fields are curls of the Hertz vector
    kind: follows
    equation: 102
    from: [100]
    ranges: {x: [a - 2*d, a], m: [1, 3]}
    let:
      E_z: dot(i_z, -j*omega*mu_0*curl(i_x*psi_h*exp(-gamma*z)))
      H_y: dot(i_y, curl(curl(i_x*psi_h*exp(-gamma*z))))
  - id: lse_electric_joins
    title: The first matching condition makes the electric field continuous
    kind: limit
    expression: rhs(102a)
    variable: x
    to: a - d
    equals: Subs(rhs(102a), x, a - d)
    from: [103a]
    eliminate: [A]
    ranges: {m: [1, 3]}
  - id: lse_magnetic_joins
    title: The second matching condition makes the magnetic field continuous
    kind: limit
    expression: rhs(102b)
    variable: x
    to: a - d
    equals: Subs(rhs(102b), x, a - d)
    from: [103b]
    eliminate: [A]
    ranges: {m: [1, 3]}
  - id: lse_eigenvalues
    title: The two matching conditions give the LSE eigenvalue equation
    kind: follows
    equation: 104
    from: [103]
    eliminate: [A, d]
    ranges: {d: [0.0001, a]}
    symbols:
      k: {meaning: wavenumber across the air, unit: 1/m, assume: positive, range: [20, 200]}
      l: {meaning: wavenumber across the slab, unit: 1/m, assume: positive, range: [210, 400]}
      A: {meaning: amplitude in the air, unit: A*m}
      B: {meaning: amplitude in the slab, unit: A*m, range: [0.5, 2]}
  - id: side_wavenumbers
    title: One propagation constant links the two wavenumbers
    kind: follows
    equation: 105
    from: [101, free_wavenumber]
    eliminate: [gamma_squared, l, k_0]
    symbols:
      gamma_squared: {meaning: square of the propagation constant, unit: 1/m^2, assume: complex, latex: '\gamma^{2}'}
  - id: lsm_electric_joins
    title: The first LSM condition makes the slope of the potential continuous
    kind: limit
    expression: Derivative(rhs(106), x)
    variable: x
    to: a - d
    equals: Subs(Derivative(rhs(106), x), x, a - d)
    from: [107a]
    eliminate: [A]
    ranges: {m: [1, 3]}
  - id: lsm_magnetic_joins
    title: The second LSM condition makes the potential times the permittivity continuous
    kind: limit
    expression: rhs(106)
    variable: x
    to: a - d
    side: left
    equals: k_e*Subs(rhs(106), x, a - d)
    from: [107b]
    eliminate: [A]
    ranges: {m: [1, 3]}
  - id: lsm_eigenvalues
    title: The two matching conditions give the LSM eigenvalue equation
    kind: follows
    equation: 108
    from: [107]
    eliminate: [A, k_e]
    symbols:
      k_e: {meaning: relative permittivity of the slab, unit: 1, assume: complex}
  - id: side_empty
    title: With no slab, the eigenvalue equations give the modes of the empty guide
    kind: limit
    expression: Abs(residual(104)) + Abs(residual(108))
    variable: d
    to: 0
    side: right
    equals: 0
    let: {k: (m + 1)*pi/a}
  - id: side_full
    title: With the guide full, the eigenvalue equations give the modes of the filled guide
    kind: limit
    expression: Abs(residual(104)) + Abs(residual(108))
    variable: d
    to: a
    side: left
    equals: 0
    let: {l: (m + 1)*pi/a}
  - id: side_resonance
    title: Transverse resonance agrees with field theory for a slab at one side
    kind: follows
    relation: residual(109) = (Y_02/l)*residual(104)
    from: [110c]
    let: {k_x1: k, k_x2: l}
    eliminate: [Y_01]
  - id: side_line_wavenumbers
    title: The wavenumbers of the two lines are those of field theory
    kind: follows
    equation: 101
    from: [110a, 110b]
    let: {k: k_x1, l: k_x2, m: 0, k_0: 2*pi/lambda_1, gamma_squared: -(2*pi/lambda_g)^2}
  - id: half_filled_wavenumbers
    title: The wavenumbers of the half-filled guide are those of the general one
    kind: follows
    equation: [111c, 111d]
    from: [101]
    eliminate: [gamma_squared, l]
    let: {k_1: k, k_2: l, mu: mu_0, epsilon_1: epsilon_0, epsilon_2: k_e*epsilon_0, k_0: omega*sqrt(mu_0*epsilon_0)}
    symbols:
      gamma_squared: {meaning: square of the propagation constant, unit: 1/m^2, assume: complex, latex: '\gamma^{2}'}
  - id: side_roots
    title: The solver's modes of a slab at one side are roots of the paper's equations
    kind: derivation
    section: side
    uses: [100, 101, 104, 106, 108, slab_guide_gamma_squared, slab_guide_profile]
  - id: amplitude_ratios
    title: The fields of the half-filled guide have the tabulated ratios
    kind: derivation
    section: side
    uses: [table3, 111, slab_guide_gamma_squared, slab_guide_fields]
    symbols:
      x: {meaning: phase across the denser half, unit: 1, assume: complex}
      y: {meaning: phase across the other half, unit: 1, assume: complex}
  - id: euler_112
    title: The Euler equation of the frequency quotient is the wave equation of a resonator
    kind: derivation
    equation: 113
    from: [112]
  - id: resonator_is_cutoff
    title: The resonator's wave equation is the guide's at cut-off
    kind: identity
    relation: residual(113) = -residual(92)
    let: {gamma: 0}
  - id: stationary_112
    title: The frequency quotient is stationary at the cut-off field of a loaded guide
    note: Every component is varied, as a function of x. Errors that depend on y are tried at a hybrid mode in another check.
    kind: stationary
    functional: rhs(112)
    function: E
    variable: x
    at: i_y*profile
    from: [100, 103a, 104]
    eliminate: [A, a]
    let:
      profile: Subs(psi_h, y, 0)
      m: 0
      B: 1
      k: u_1/(a - d)
      l: u_2/d
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < a - d), (l^2/k^2, True))
    ranges: {a: [0.005, 0.1]}
    symbols:
      u_1: {meaning: phase across the air, unit: 1, range: [1.1, 1.3]}
      u_2: {meaning: phase across the slab, unit: 1, range: [1.65, 1.8]}
      profile: {meaning: standing wave across the width, unit: 1}
  - id: one_term_cutoff
    title: The trial field in the frequency quotient gives the one-term cut-off
    kind: follows
    equation: 114
    from: [112, 93, cutoff_wavelength]
    eliminate: [omega_c, lambda_c]
    let:
      E: E_trial
      omega: omega_c
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < a - d), (k_e, True))
  - id: cutoff_empty
    title: The one-term cut-off is exact for an empty guide
    kind: limit
    expression: rhs(114)
    variable: d
    to: 0
    side: right
    equals: 2*a
  - id: cutoff_full
    title: The one-term cut-off is exact for a full guide
    kind: limit
    expression: rhs(114)
    variable: d
    to: a
    side: left
    equals: 2*a*sqrt(k_e)
  - id: table4_variational
    title: The variational column is the one-term cut-off
    kind: table
    table: table4
    relation: ratio = a/rhs(114)
    columns: {filling: filling, ratio: variational}
    let: {a: 1, d: filling, k_e: 2.45}
    atol: 5e-6
    symbols:
      filling: {meaning: d/a, unit: 1}
      ratio: {meaning: a/lambda_c, unit: 1}
  - id: table4_berk
    title: Berk's column is the one-term cut-off, to within 0.005
    note: That is about what can be read from a graph. The worst entry is out by 0.004.
    kind: table
    table: table4
    relation: ratio = a/rhs(114)
    columns: {filling: filling, ratio: berk}
    let: {a: 1, d: filling, k_e: 2.45}
    atol: 0.005
    symbols:
      filling: {meaning: d/a, unit: 1}
      ratio: {meaning: a/lambda_c, unit: 1}
  - id: table4_frank
    title: Frank's column is the exact cut-off, to within 0.007
    note: The worst entry is out by 0.006. It is the one for d/a = 0.6, which exceeds even the variational bound.
    kind: derivation
    section: side_variational
    uses: [table4, 114, slab_guide_cutoff_wavelengths]
  - id: above_cutoff
    title: In an empty guide the phase constant follows from the cut-off
    kind: follows
    equation: 115a
    from: [101b, free_space, cutoff_wavelength]
    let: {k_e: 1, m: 0, k: 2*pi/lambda_c, gamma_squared: -beta^2}
    eliminate: [beta, k_0, omega, omega_c]
  - id: below_cutoff
    title: In an empty guide the attenuation follows from the cut-off
    kind: follows
    equation: 115b
    from: [101b, free_space, cutoff_wavelength]
    let: {k_e: 1, m: 0, k: 2*pi/lambda_c, gamma_squared: alpha^2}
    eliminate: [alpha, k_0, omega, omega_c]
    ranges: {lambda_c: [0.01, 0.03]}
  - id: filled_guide
    title: In a filled guide the phase constant is greater by the refractive index
    kind: follows
    section: side_variational
    relation: beta = index*rhs(115a)
    from: [111d, free_frequency, cutoff_wavelength]
    let: {k_e: 1, m: 0, mu: mu_0, epsilon_1: index^2*epsilon_0, k_1: 2*pi*index/lambda_c, gamma_squared: -beta^2}
    eliminate: [beta, omega, omega_c]
    symbols:
      index: {meaning: refractive index of the filling, unit: 1, assume: positive, range: [1.2, 3], latex: n}
  - id: euler_116
    title: The Euler equations of the mixed-field form are Maxwell's
    kind: derivation
    equation: 90
    from: [116]
  - id: hybrid_mode_is_stationary
    title: At a hybrid mode, each vector form is exact, and an error in all six components is of second order
    kind: derivation
    section: side_variational
    uses: [91, 112, 116, slab_guide_fields, slab_guide_gamma_squared, slab_guide_cutoff_wavelengths]
  - id: stationary_116
    title: The mixed-field form is stationary in both fields at a mode of a loaded guide
    note: Every component is varied, as a function of x. Errors that depend on y are tried at a hybrid mode in another check.
    kind: stationary
    functional: rhs(116)
    function: [E, H]
    variable: x
    at:
      - i_y*profile
      - j*(curl(i_y*profile) - j*gamma*cross(i_z, i_y*profile))/(omega*mu)
    from: [100, 101, 103a, 104]
    eliminate: [k_e, k_0, A, a]
    let:
      profile: Subs(psi_h, y, 0)
      m: 0
      B: 1
      k: u_1/(a - d)
      l: u_2/d
      gamma_squared: -gamma^2
      omega: k_0/sqrt(mu_0*epsilon_0)
      mu: mu_0
      epsilon: epsilon_0*Piecewise((1, x < a - d), (k_e, True))
    ranges: {a: [0.005, 0.1]}
    symbols:
      u_1: {meaning: phase across the air, unit: 1, range: [1.1, 1.3]}
      u_2: {meaning: phase across the slab, unit: 1, range: [1.65, 1.8]}
      profile: {meaning: standing wave across the width, unit: 1}

  # 9.3 Slab at the bottom

  - id: bottom_e_matching
    title: Matching gives the LSM factor
    kind: follows
    equation: bottom_lsm
    from: [e_matching, 118e]
    let: {psi_1: cos(u_1*xi/d), psi_2: cos(u_2*(b - xi)/(b - d)), xi_0: d}
    eliminate: [epsilon_1, k_e]
    symbols:
      u_1: {meaning: phase across the slab, unit: 1, range: [0.2, 3]}
      u_2: {meaning: phase across medium 2, unit: 1, range: [0.2, 3]}
  - id: bottom_h_matching
    title: Matching gives the LSE factor
    kind: follows
    equation: bottom_lse
    from: [h_matching, 118f]
    let: {psi_1: sin(u_1*xi/d), psi_2: sin(u_2*(b - xi)/(b - d)), xi_0: d}
    eliminate: [mu_1, k_m]
    symbols:
      u_1: {meaning: phase across the slab, unit: 1, range: [0.2, 3]}
      u_2: {meaning: phase across medium 2, unit: 1, range: [0.2, 3]}
  - id: two_families
    title: The two-layer equation is the product of the LSM and LSE equations
    kind: follows
    relation: k_1^2*k_2^2*residual(117) = residual(bottom_lsm)*residual(bottom_lse)
    from: [118a, 118b, 118c, 118d, 118g]
    ranges: {m: [1, 3]}
  - id: never_doubly_hyperbolic
    title: No mode is hyperbolic in both layers
    kind: identity
    relation: re(residual(bottom_lsm)*residual(bottom_lse)) < 0
    let: {u_1: j*v_1, u_2: j*v_2}
  - id: hyperbolic_slab
    title: The real phase across the slab is u_1
    kind: follows
    equation: 119a
    from: [118a, 118c]
    let: {v_1: u_1}
    where: [omega^2/c_1^2 > gamma^2 + (m*pi/a)^2]
  - id: hyperbolic_air
    title: The decay across the upper layer is u_2 over j
    kind: follows
    equation: 119b
    from: [118b, 118d]
    let: {v_2: u_2/j}
    where: [gamma < omega/c_2, omega^2/c_2^2 < gamma^2 + (m*pi/a)^2]
  - id: cutoff_factors
    title: At cut-off the two-layer equation splits into two
    kind: identity
    relation: residual(117) = -residual(120a)*residual(120b)
    let: {gamma: 0, u_1: v_1, u_2: j*v_2}
  - id: h_mode_cutoff
    title: With m = 0 the LSE factor is the cut-off equation of the H modes
    kind: follows
    relation: residual(121) = ((b - d)*u_1/(k_m*u_2))*tan(u_1)*tan(u_2)*residual(bottom_lse)
    from: [118a, 118b, 118c, 118d, 118g]
    let: {gamma: 0, m: 0}
  - id: ellipse
    title: Eliminating the frequency gives the ellipse
    kind: follows
    equation: 122
    from: [119]
    let: {gamma: 0}
    eliminate: [v_1, v_2]
    ranges: {m: [2, 4]}
  - id: cutoff_curve
    title: The first cut-off equation is the curve of the hybrid mode
    kind: follows
    equation: 123
    from: [120a, 118a, 118b, 118g]
    let: {gamma: 0}
    eliminate: [k_1, k_2, c_1, b]
    ranges: {v_1: [0.1, 1.5]}
  - id: wide_guide
    title: In a very wide guide the cut-off is that of two capacitors in series
    kind: limit
    expression: residual(123)/b^2
    variable: b
    to: 0
    side: right
    equals: 0
    from: [119, 118g, wide_guide_cutoff]
    eliminate: [v_1, v_2, c_1, lambda_c]
    let: {d: filling*b, gamma: 0, m: 1, k_m: 1, omega: 2*pi*c_2/lambda_c}
    symbols:
      filling: {meaning: d/b, unit: 1, assume: positive, range: [0.1, 0.9]}
  - id: bottom_roots
    title: The solver's modes and cut-offs of a slab at the bottom are roots of the paper's equations
    kind: derivation
    section: bottom
    uses: [117, 118, 119, 120, 121, 122, 123, slab_guide_gamma_squared, slab_guide_cutoff_wavelengths]
  - id: hertz_ampere
    title: The wave equation of the Hertz vector is Ampère's law
    kind: follows
    relation: curl(H_wave) - j*omega*epsilon_0*kappa*E_wave = -j*omega*epsilon_0*residual(124)
    from: [hertz_fields]
  - id: hertz_faraday
    title: The fields of any Hertz vector obey Faraday's law
    kind: follows
    section: bottom_ritz
    relation: curl(E_wave) = -j*omega*mu_0*H_wave
    from: [hertz_fields]
    let: {k_0: omega*sqrt(mu_0*epsilon_0)}
  - id: separation
    title: Separating the variables gives the Sturm–Liouville equation
    kind: follows
    relation: residual(124) = i_y*kappa*sin(pi*x/a)*exp(-gamma*z)*residual(126)
    from: [hertz_solution]
    let: {gamma_squared: gamma^2}
  - id: euler_127
    title: The Euler equation of the LSM form is the Sturm–Liouville equation
    kind: derivation
    equation: 126
    from: [127]
  - id: euler_128
    title: The Euler equation of the LSE form is the profile equation, with β for γ
    kind: derivation
    equation: 137
    from: [128]
  - id: stationary_127
    title: The LSM form is stationary at a mode of the two-layer guide, even with the ends free
    kind: stationary
    functional: residual(127)
    function: psi_e
    variable: y
    at: Piecewise((cos(u_1*y/d)/cos(u_1), y < d), (cos(u_2*(b - y)/(b - d))/cos(u_2), True))
    ends: free
    from: [bottom_lsm]
    eliminate: [k_e]
    where: [k_e > 1, u_1/d > u_2/(b - d)]
    let:
      kappa: Piecewise((k_e, y < d), (1, True))
      k_0: sqrt(((u_1/d)^2 - (u_2/(b - d))^2)/(k_e - 1))
      gamma_squared: (u_1/d)^2 + (pi/a)^2 - k_e*k_0^2
    symbols:
      u_1: {meaning: phase across the slab, unit: 1, range: [1.7, 2.6]}
      u_2: {meaning: phase across the air, unit: 1, range: [0.3, 1]}
  - id: stationary_128
    title: The LSE form is stationary at a mode of the two-layer guide
    kind: stationary
    functional: residual(128)
    function: psi_m
    variable: y
    at: Piecewise((sin(u_1*y/d)/sin(u_1), y < d), (sin(u_2*(b - y)/(b - d))/sin(u_2), True))
    from: [bottom_lse]
    eliminate: [b]
    where: [u_1/d > u_2/(b - d)]
    let:
      k_m: 1
      kappa: Piecewise((k_e, y < d), (1, True))
      k_0: sqrt(((u_1/d)^2 - (u_2/(b - d))^2)/(k_e - 1))
      gamma_squared: (u_1/d)^2 + (pi/a)^2 - k_e*k_0^2
    symbols:
      u_1: {meaning: phase across the slab, unit: 1, range: [1.8, 2.6]}
      u_2: {meaning: phase across the air, unit: 1, range: [0.3, 1.2]}
  - id: lsm_quadratic_form
    title: For a sum of basis functions, the LSM form is the quadratic form of its matrix equation
    kind: follows
    relation: residual(127) = -Sum(a_nk[s, k]*residual(129), (s, 0, N))
    from: [130, 131, 132]
    let: {psi_e: psi_ek, gamma_squared: gamma_k_squared, N: 1, kappa: exp(2*y/b)}
  - id: lsm_norm
    title: The weighted norm of a profile is a double sum over its coefficients
    kind: follows
    equation: 133a
    from: [130, 132]
    let: {N: 1, kappa: exp(2*y/b)}
  - id: lse_quadratic_form
    title: For a sum of basis functions, the LSE form is the quadratic form of its matrix equation
    kind: follows
    relation: residual(128) = -Sum(b_nk[s, k]*residual(134), (s, 1, N))
    from: [135, sine_basis]
    let:
      psi_m: Sum(b_nk[n, k]*phi_m[n], (n, 1, N))
      gamma_squared: gamma_k_squared
      N: 2
      kappa: exp(2*y/b)
  - id: orthonormal_basis
    title: The sines are orthonormal
    kind: identity
    equation: 136
  - id: orthonormal_cosines
    title: In an empty guide the weight matrix is the unit matrix
    kind: identity
    relation: rhs(130) = KroneckerDelta(s, n)
    let: {kappa: 1}
    ranges: {n: [0, 2], s: [0, 2]}
  - id: ritz_matrices
    title: The paper's matrices have the model's eigenvalues, and eigenvectors that are normalized as it says
    kind: derivation
    section: bottom_ritz
    uses: [129, 130, 131, 133, 134, 135, 138, 139, ritz_gamma_squared]

  # 9.4 to 9.6 Symmetric guides

  - id: top_bottom_matching
    title: Matching gives the cut-off of the odd LSM modes
    kind: follows
    equation: 140
    from: [e_matching]
    let: {psi_1: cos(v_1*xi/d), psi_2: sinh(v_2*(b - xi)/(b - d)), xi_0: d, epsilon_1: k_e*epsilon_0, epsilon_2: epsilon_0}
    eliminate: [k_e]
  - id: middle_matching
    title: Matching gives the cut-off of the even LSE modes
    kind: follows
    equation: 141
    from: [h_matching]
    let: {psi_1: cos(v_1*xi/d), psi_2: sinh(v_2*(b - xi)/(b - d)), xi_0: d, mu_1: k_m*mu_0, mu_2: mu_0}
    eliminate: [k_m]
  - id: symmetric_cutoffs
    title: The solver's cut-offs of the symmetric guides are roots of the paper's equations
    kind: derivation
    section: top_bottom
    uses: [119, 123, 140, 141, slab_guide_cutoff_wavelengths]
  - id: lowest_hybrid_mode
    title: The equation for slabs at top and bottom gives the lowest hybrid mode
    kind: derivation
    section: top_bottom
    uses: [119, 140, slab_guide_cutoff_wavelengths]
    holds: false
    reason: The lowest hybrid mode is even about mid-height and obeys (123). The first root of (140) is the second mode.
  - id: fast_wave_matching
    title: Matching gives the equation of the fast wave
    kind: follows
    equation: 142a
    from: [h_matching]
    let: {psi_1: cos(sqrt(k_1^2 - beta^2)*(a/2 - xi)), psi_2: sin(sqrt(k_2^2 - beta^2)*xi), xi_0: d}
    eliminate: [mu_2]
    ranges: {beta: [0, k_1]}
  - id: slow_wave_matching
    title: Matching gives the equation of the slow wave
    kind: follows
    equation: 142b
    from: [h_matching]
    let: {psi_1: cosh(sqrt(beta^2 - k_1^2)*(a/2 - xi)), psi_2: sin(sqrt(k_2^2 - beta^2)*xi), xi_0: d}
    eliminate: [mu_2]
    ranges: {beta: [k_1, k_2]}
  - id: bend
    title: At the bend the wave is a mode
    kind: limit
    expression: residual(142b)
    variable: beta
    to: beta_2
    side: right
    equals: 0
    from: [144]
    eliminate: [beta_2, k_2]
  - id: two_sides_roots
    title: The solver's modes with slabs at both sides are roots of the paper's equations
    kind: derivation
    section: two_sides
    uses: [142a, 142b, 143, 144, slab_guide_gamma_squared]

# The modes behind these examples were found independently, by finite elements.
examples:
  - equation: free_frequency
    title: The wavelength at 10 GHz
    given: {omega: 2*pi*1e10}
    solve: lambda_0
    expect: 2.99792 cm
  - equation: free_wavenumber
    title: The wavenumber at 3 cm
    given: {lambda_0: 3 cm}
    expect: 209.440
  - equation: even_matching
    title: Decay outside a 12 mm slab, first mode
    given: {a: 6 mm, k_1e: 194.679358}
    expect: 456.990
  - equation: odd_matching
    title: Decay outside that slab, second mode
    given: {a: 6 mm, k_1o: 378.963267}
    expect: 321.134
  - equation: mode_phase
    title: Wavenumber inside that slab, second mode
    given: {a: 6 mm, m: 2, k_2: 321.133854}
    expect: 378.963
  - equation: 72
    title: Dominant mode of a 6 mm polystyrene slab at a wavelength of 3 cm
    given: {a: 3 mm, lambda_0: 3 cm, k_e1: 2.54, k_e2: 1}
    expect: 210.0086
  - equation: 73
    title: Permittivity of that slab from its second mode
    given: {a: 6 mm, k_1o: 378.963267, lambda_0: 2 cm, k_e2: 1.5}
    solve: k_e1
    expect: 4.0000
  - equation: 74a
    title: Decay of the first mode of that slab at 2 cm
    given: {k_1e: 194.679358, omega: 9.41825784e10, epsilon_1: 3.54167513e-11, epsilon_2: 1.32812817e-11}
    expect: 456.990
  - equation: 74b
    title: Decay of the second mode of that slab at 2 cm
    given: {k_1o: 378.963267, omega: 9.41825784e10, epsilon_1: 3.54167513e-11, epsilon_2: 1.32812817e-11}
    expect: 321.134
  - equation: 74c
    title: Relative permittivity of the slab
    given: {epsilon_1: 3.54167513e-11}
    expect: 4.0000
  - equation: 74d
    title: Relative permittivity of its surroundings
    given: {epsilon_2: 1.32812817e-11}
    expect: 1.5000
  - equation: permittivity_step
    title: The step at the face of that slab
    given: {k_e1: 4, k_e2: 1.5}
    expect: 2.500
  - equation: 76
    title: Spacing that keeps hybrid modes off that slab
    given: {a: 3 mm, lambda_0: 3 cm, k_e1: 2.54, k_1e: 210.0085571}
    expect: 12.1088 mm
  - equation: hybrid_cutoff
    title: Spacing for a guide wavelength of 24.2175 mm
    given: {lambda_g: 24.2175 mm}
    expect: 12.109 mm
  - equation: 78a
    title: Phase constant of the first mode of the 12 mm slab
    given: {k_1: 194.679358, omega: 9.41825784e10, epsilon_1: 3.54167513e-11}
    expect: 597.398
  - equation: 78b
    title: Guide wavelength of the 6 mm polystyrene slab
    given: {beta: 259.448017}
    expect: 24.2175 mm
  - equation: 79
    title: Guide wavelength on that slab
    given: {a: 3 mm, lambda_0: 3 cm, k_e1: 2.54, k_1e: 210.0085571}
    expect: 24.2175 mm
  - equation: 80
    title: Guide wavelength of the odd mode of a 12 mm slab
    given: {a: 6 mm, lambda_0: 2 cm, k_e1: 2.54, k_1o: 343.7140867}
    expect: 17.2581 mm
  - equation: power_flow
    title: Power on the 6 mm polystyrene slab between planes 1 cm apart
    given: {a: 3 mm, b: 1 cm, beta: 259.448017, omega: 6.27883856e10, k_1e: 210.008557, k_2e: 153.12859}
    expect: 352.556 kW
  - equation: breakdown_constant
    title: The constant of the breakdown power
    given: {E_bd: 15 kV/cm}
    expect: 9.51e8 W/m^2
    printed: true
  - equation: 81
    title: Breakdown power of the 6 mm slab between planes 1 cm apart
    note: The expected value is the Poynting integral. The tolerance is the rounding of the paper's constant.
    given: {a: 3 mm, b: 1 cm, lambda_0: 3 cm, k_e1: 2.54, k_1e: 210.0085571}
    expect: 352.556 kW
    rtol: 5e-4
  - equation: 82
    title: A 5 mm slab off resonance
    given: {Y_01: 1 mS, Y_02: 2.8 mS, x_1: 100, x_2: 280, a: 22.86 mm, d: 5 mm}
    expect: 0.00125055*j
    rtol: 1e-5
  - equation: 83a
    title: The dominant mode of that guide at 3 cm is hyperbolic in the air
    given: {lambda_0: 3 cm, lambda_g: 0.0266110721}
    expect: 109.013*j
    rtol: 1e-5
  - equation: 83b
    title: Its wavenumber across the slab
    given: {k_e: 2.45, lambda_0: 3 cm, lambda_g: 0.0266110721}
    expect: 227.421
  - equation: 83c
    title: Admittance of the air line
    given: {Y_02: 2.8 mS, x_1: 100, x_2: 280}
    expect: 1.0000 mS
  - equation: 84
    title: The centred slab that resonates with given wavenumbers
    given: {a: 22.86 mm, x_1: 80, x_2: 260}
    solve: d
    expect: 2.11006 mm
  - equation: 94
    title: One-term estimate for a 5 mm slab in an X-band guide
    note: The exact guide wavelength is 26.61 mm.
    given: {a: 22.86 mm, d: 5 mm, k_e: 2.45, lambda_0: 3 cm}
    expect: 27.6247 mm
  - equation: 97a
    title: Mixture for a given root
    given: {a_1j: 0.8, T_11: -24, T_13: 12, gamma_squared: -27}
    solve: a_3j
    expect: -0.2000
  - equation: 98
    title: A normalized pair
    given: {a_3j: 0.28}
    expect: 0.9600
  - equation: 99a
    title: First matrix element for a quarter filling
    given: {a: 1, d: 0.25, k_e: 2.45, k_0: 4.48798951}
    expect: -24.1476
  - equation: 99b
    title: Coupling of the first and third modes by a quarter filling
    note: The expected value comes from quadrature.
    given: {a: 1, d: 0.25, k_e: 2.45, k_0: 4.48799}
    expect: 11.2219
  - equation: 99c
    title: Third matrix element for a quarter filling
    given: {a: 1, d: 0.25, k_e: 2.45, k_0: 4.48798951}
    expect: 59.1917
  - equation: 101a
    title: Third LSM mode of an 8 mm slab at 2 cm, from the slab
    given: {l: 425.819749, m: 1, b: 10.16 mm, k_e: 2.45, k_0: 314.159265}
    expect: 35129.1
  - equation: 101b
    title: The same mode, from the air
    given: {k: 195.481954, m: 1, b: 10.16 mm, k_0: 314.159265}
    expect: 35129.1
  - equation: 103a
    title: Amplitude in the air of the second LSE mode at 3 cm
    given: {B: 1, k: 230.517407, l: 341.675858, a: 22.86 mm, d: 8 mm}
    expect: -1.41716
  - equation: 103b
    title: The same amplitude, from the magnetic condition
    given: {B: 1, k: 230.517407, l: 341.675858, a: 22.86 mm, d: 8 mm}
    expect: -1.41716
  - equation: 104
    title: Slab thickness from the wavenumbers of the second LSE mode
    given: {a: 22.86 mm, k: 230.517407, l: 341.675858}
    solve: d
    expect: 8.0000 mm
  - equation: 105
    title: Its wavenumber across the slab
    given: {k: 195.481954, k_e: 2.45, lambda_0: 2 cm}
    expect: 425.820
  - equation: 107a
    title: Its amplitude in the air, from the electric condition
    given: {B: 1, k: 195.481954, l: 425.819749, a: 22.86 mm, d: 8 mm}
    expect: 2.43234
  - equation: 107b
    title: The same amplitude, from the magnetic condition
    given: {B: 1, k: 195.481954, l: 425.819749, a: 22.86 mm, d: 8 mm, k_e: 2.45}
    expect: 2.43234
  - equation: 108
    title: Permittivity from the wavenumbers of the third LSM mode
    given: {a: 22.86 mm, d: 8 mm, k: 195.481954, l: 425.819749}
    solve: k_e
    expect: 2.4500
  - equation: 110b
    title: Wavenumber across an 8 mm slab, dominant mode at 3 cm
    given: {k_e: 2.45, lambda_1: 3 cm, lambda_g: 0.0283538512}
    expect: 241.584
  - equation: 110c
    title: Admittance of the air line
    given: {Y_02: 2.8 mS, k_x1: 100, k_x2: 280}
    expect: 1.0000 mS
  - equation: cutoff_wavelength
    title: Cut-off of the empty X-band guide, at 6.557 GHz
    given: {omega_c: 2*pi*6.55714e9}
    expect: 45.72 mm
  - equation: 114
    title: One-term cut-off for an 8 mm slab in an X-band guide
    note: The exact cut-off wavelength is 53.75 mm.
    given: {a: 22.86 mm, d: 8 mm, k_e: 2.45}
    expect: 52.5422 mm
  - equation: 115a
    title: Phase constant of that guide at 3 cm
    given: {lambda_0: 3 cm, omega: 6.27883856e10, omega_c: 4.11997281e10}
    expect: 158.046
  - equation: 115b
    title: Its attenuation at 6 cm
    given: {lambda_c: 45.72 mm, omega: 3.13941928e10, omega_c: 4.11997281e10}
    expect: 88.9949
  - equation: 118e
    title: Permittivity ratio of a slab in a dielectric
    given: {epsilon_1: 4.5e-11, epsilon_2: 1.8e-11}
    expect: 2.500
  - equation: 118f
    title: Permeability ratio of a magnetic slab
    given: {mu_1: 2.6e-6, mu_2: 1.3e-6}
    expect: 2.000
  - equation: 118g
    title: Speed of light in that slab
    given: {c_2: 299792458, k_e: 5, k_m: 1}
    expect: 1.3407e8
  - equation: bottom_lsm
    title: Permittivity from the hybrid cut-off of a guide three-tenths full
    given: {b: 1, d: 0.3, u_1: 0.74662737, u_2: 0.6001812*j}
    solve: k_e
    expect: 5.0000
  - equation: bottom_lse
    title: Permeability from its H-mode cut-off
    given: {b: 1, d: 0.3, u_1: 1.54995391, u_2: 1.61737441}
    solve: k_m
    expect: 1.0000
  - equation: 119a
    title: Phase across a slab three-tenths deep, at the hybrid cut-off
    given: {a: 2, d: 0.3, m: 1, gamma: 0, omega: 394573276, c_1: 134071263}
    expect: 0.746627
  - equation: 119b
    title: Decay across the air above it
    given: {a: 2, b: 1, d: 0.3, m: 1, gamma: 0, omega: 394573276, c_2: 299792458}
    expect: 0.600181
  - equation: 120a
    title: Depth of the slab from that cut-off
    given: {b: 1, v_1: 0.74662737, v_2: 0.600181202, k_1: 2.94301155, k_2: 1.31615478, k_m: 1}
    solve: d
    expect: 0.30000
  - equation: 121
    title: Permittivity from the H-mode cut-off of that guide
    given: {b: 1, d: 0.3, u_1: 1.54995391, u_2: 1.61737441}
    solve: k_e
    expect: 5.0000
  - equation: 122
    title: The same decay, from the ellipse
    given: {a: 2, b: 1, d: 0.3, m: 1, v_1: 0.74662737, c_1: 134071263, c_2: 299792458}
    expect: 0.600181
  - equation: 123
    title: The hybrid cut-off of a guide three-tenths full
    given: {b: 1, d: 0.3, k_e: 5, v_2: 0.6001812}
    expect: 0.74663
  - equation: wide_guide_cutoff
    title: Cut-off of a guide 200 times as wide as it is high
    given: {a: 200, b: 1, d: 0.3, k_e: 5}
    expect: 458.83
  - equation: 140
    title: Second hybrid cut-off with slabs at top and bottom
    given: {b: 0.5, d: 0.2, k_e: 5, v_2: 1.43156022}
    expect: 1.32756
  - equation: 141
    title: First LSE cut-off with a slab at mid-height
    given: {b: 0.5, d: 0.2, k_m: 1, v_2: 1.57349986}
    expect: 0.90252
  - equation: 142a
    title: Fast wave in an X-band guide half filled from the sides
    given: {a: 22.86 mm, d: 5.715 mm, k_1: 209.43951, k_2: 317.630744, mu_1: 1.2566e-6, mu_2: 1.2566e-6}
    expect: 195.246
  - equation: 142b
    title: Slow wave in that guide at twice the frequency
    given: {a: 22.86 mm, d: 5.715 mm, k_1: 418.87902, k_2: 635.261488, mu_1: 1.2566e-6, mu_2: 1.2566e-6}
    expect: 507.920
  - equation: 143a
    title: Wavenumber in the slabs at 3 cm
    given: {omega: 6.27883856e10, mu_2: 1.25663706e-6, epsilon_2: 2.0364632e-11}
    expect: 317.631
  - equation: 143b
    title: Wavenumber in the air at 3 cm
    given: {omega: 6.27883856e10, mu_1: 1.25663706e-6, epsilon_1: 8.85418782e-12}
    expect: 209.440
  - equation: 144a
    title: Phase constant at the bend of the half-filled guide
    given: {k_1: 241.063782}
    expect: 241.064
  - equation: 144b
    title: Wavenumber in the air at that bend
    given: {k_2: 365.591327, d: 5.715 mm}
    expect: 241.064
  - model: parallel_plane_beta
    title: Both modes of a 12 mm polystyrene slab
    given: {a: 6 mm, lambda_0: 2 cm, k_e1: 2.54, k_e2: 1}
    expect: [466.740, 364.072]
  - model: hybrid_cutoff_spacing
    title: Spacing for a slab in a dielectric
    given: {a: 2 mm, lambda_0: 2 cm, k_e1: 6, k_e2: 2.1}
    expect: 4.85716 mm
  - model: breakdown_power
    title: Breakdown power with the constant unrounded
    given: {a: 3 mm, b: 1 cm, lambda_0: 3 cm, k_e1: 2.54, k_e2: 1, E_bd: 15 kV/cm}
    expect: 352.556 kW
  - model: slab_guide_modes
    title: An X-band guide with an 8 mm slab carries one mode at 3 cm
    given: {layout: side, a: 22.86 mm, b: 10.16 mm, d: 8 mm, k_e: 2.45, lambda_0: 3 cm}
    field: beta
    expect: [221.599]
  - model: slab_guide_gamma_squared
    title: The first three LSE modes of that guide
    given: {layout: side, family: LSE, a: 22.86 mm, b: 10.16 mm, d: 8 mm, k_e: 2.45, m: 0, lambda_0: 3 cm, count: 3}
    expect: [-49106.1, 9273.4, 107885.0]
  - model: slab_guide_cutoff_wavelengths
    title: The first two hybrid cut-offs with slabs at top and bottom
    given: {layout: top_bottom, family: LSM, a: 2, b: 1, d: 0.2, k_e: 5, m: 1, count: 2}
    expect: [4.92473, 2.30819]
  - model: ritz_gamma_squared
    title: Three terms for a 5 mm centred slab
    note: The exact values are −55748.7, 27283.6 and 108870.4.
    given: {layout: centre, family: LSE, a: 22.86 mm, b: 10.16 mm, d: 5 mm, k_e: 2.45, m: 0, lambda_0: 3 cm, terms: 3}
    expect: [-54949.3, 27696.8, 109464.3]
