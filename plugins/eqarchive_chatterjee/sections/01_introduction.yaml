id: introduction
title: 7. Introduction
text: >-
  The paper is a survey: it applies the methods of Part I to one guide after another, and so its numbering
  starts at section 7, equation (72) and Table 3. Its citations point to a list in Part III, which is not
  in this issue. So each section here gives the names and reference numbers that the paper credits, which
  are the only lead to the original work.

  Two letters change meaning as it goes. γ is a propagation constant, as in exp(−γz), in (97) to (111),
  (115) and (124) to (137), where its square is the symbol gamma_squared. It is a phase constant, as in
  exp(−jγz), in (89) to (92) and (116) to (123). Medium 1 is the slab in sections 8 and 9.3 to 9.5, and
  the air elsewhere. Each section declares its own symbols accordingly.

  No figure survives in the source text. The drawings are inferred from the equations and the plots are
  recomputed. To get the modes of a rectangular guide in one call, start from (slab_guide_modes).

equations:
  - id: free_space
    status: added
    title: Free-space wavelength and wavenumber
    meaning: Used throughout the paper without being written down.
    parts:
      - id: free_frequency
        relation: omega = 2*pi/(lambda_0*sqrt(mu_0*epsilon_0))
      - id: free_wavenumber
        relation: k_0 = 2*pi/lambda_0

checks:
  - id: plane_wave
    title: A plane wave in free space has the wavenumber k_0
    kind: follows
    relation: k_0 = omega*sqrt(mu_0*epsilon_0)
    from: [free_space]

examples:
  - equation: free_frequency
    title: The wavelength at 10 GHz
    given: {omega: 2*pi*1e10}
    solve: lambda_0
    expect: 2.99792 cm
    origin: arithmetic

  - equation: free_wavenumber
    title: The wavenumber at 3 cm
    given: {lambda_0: 3 cm}
    expect: 209.440
    origin: arithmetic
