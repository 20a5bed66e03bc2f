id: vertical
title: 11.2. Appendix on the vertical pattern
text: >
  Above the horizon each element's lead shrinks by the cosine of the elevation, (46), while its
  compensation stays as it was. The mismatch, integrated round the ring, is Bessel's integral for J₀,
  (47) and (48).
symbols:
  V: {meaning: far-field output of the continuous ring, unit: 1, assume: complex, latex: V(\alpha)}
  y: {meaning: lead of an element along the line of sight, unit: m, range: [-2, 2]}

equations:
  - id: 46
    title: Lead towards an elevated target
    meaning: The phase by which a point of the ring leads the centre, in the vertical plane of the beam.
    relation: psi_s = k*y = (k*R*cos(phi))*cos(alpha)
    parts:
      - title: Lead as a path
        meaning: The wavenumber times the path saved.
      - title: Lead from the geometry
        meaning: The lead along the ground, foreshortened by the elevation.
        from_side: 1

  - id: 47
    title: Output towards an elevated target
    meaning: The contributions of the whole continuous ring, added.
    relation: >-
      V = Integral(exp(j*k*R*(cos(phi)*cos(alpha) - cos(phi))), (phi, 0, 2*pi))
      = 2*pi*besselj(0, k*R*(1 - cos(alpha)))
    parts:
      - title: Vertical output as an integral
        meaning: Each point contributes its lead less its compensation.
      - title: Vertical output in closed form
        meaning: It is greatest, 2π, on the horizon.
        from_side: 1
        symbols:
          V: {meaning: far-field output of the continuous ring, unit: 1, range: [-2*pi, 2*pi], latex: V(\alpha)}

  - id: bessel_integral
    title: Bessel's integral
    meaning: J₀ is the mean of a phasor whose phase varies as a cosine.
    relation: besselj(0, b) = (1/(2*pi))*Integral(exp(j*b*cos(phi)), (phi, 0, 2*pi))
    symbols:
      b: {meaning: peak phase, unit: 1, range: [-30, 30]}

  - id: 48
    title: Vertical pattern, derived
    meaning: (47) divided by its value on the horizon. The paper quotes it as (9).
    relation: D_v = besselj(0, k*R*(1 - cos(alpha)))

figures:
  - id: fig28
    title: Geometry in the vertical plane
    meaning: The ring edge-on, drawn from the description in the text. AA′ is the wavefront through the centre.
    alt: >-
      A horizontal diameter, a line of sight at elevation α, and the distance y from the wavefront to a point
      of the ring.
    uses: [46]

checks:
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

examples:
  - title: The output on the horizon
    equation: 47b
    given: {k: 360 deg/m, R: 2.5 m, alpha: 0}
    expect: 6.283185
    printed: true
    note: The paper gives it as 2π.
