# proved-... is a textbook result, and must be proved. false-... is its false twin, and the symbolic witness must
# not accept it. open-... satisfies the samples, but must not pass.
format: 1
id: proofs
title: Limits and stationary points
symbols:
  x: {meaning: a coordinate, range: [-2, 2]}
  y: {meaning: another, range: [-2, 2]}
  a: {meaning: a length, assume: positive, range: [1, 3]}
  d: {meaning: a shorter length, assume: positive, range: [0.2, 0.8]}
  p: {meaning: a positive number, assume: positive, range: [1.5, 4]}
  q: {meaning: another, assume: positive, range: [0.5, 4]}
  k: {meaning: a wavenumber, assume: positive, range: [0.3, 6]}
  n: {meaning: a whole number, assume: positive integer, range: [1, 24]}
  N: {meaning: another, assume: positive integer, range: [2, 6]}
  m: {meaning: a mode number, assume: positive integer, range: [1, 3]}
  psi: {meaning: a complex field, assume: complex, of: [x]}
equations:
  - {id: interface, relation: 2*cot(2*k*d) + cot(k*(1 - d)) = 0}
  - {id: wrong_interface, relation: cot(2*k*d) + cot(k*(1 - d)) = 0}
  - {id: either, relation: (2*cot(2*k*d) + cot(k*(1 - d)))*(k*d + sin(k) - 1) = 0}
  - {id: spring, relation: k*cos(k) + p*sin(k) = 0}
  - {id: well, relation: q = k*tan(k*d)}
  - {id: boxed_well, relation: k*tan(k*d) = q*tanh(q*(1 - d))}
  - id: array_factor
    relation: y = sin(pi*n)/sin(pi*n/N)
    removable: [{when: "Mod(n, N) = 0", value: N*cos(pi*n)/cos(pi*n/N), variable: n}]
  - id: cardinal
    relation: y = sin(p*x)/x
    removable: [{when: x = 0, value: p, variable: x}]
checks:
  - &string
    id: proved-loaded-string
    kind: stationary
    functional: Integral(Derivative(u(x), x)^2, (x, 0, 1))/Integral(Piecewise((4, x < d), (1, True))*u(x)^2, (x, 0, 1))
    function: u
    variable: x
    at: Piecewise((sin(2*k*x)/sin(2*k*d), x < d), (sin(k*(1 - x))/sin(k*(1 - d)), True))
    from: [interface]
    eliminate: [k]
  - {<<: *string, id: false-interface, from: [wrong_interface]}
  - {<<: *string, id: false-for-one-factor, from: [either]}
  - &rayleigh
    id: proved-frequency
    kind: stationary
    functional: sqrt(p*Integral(Derivative(u(x), x)^2, (x, 0, a))/Integral(u(x)^2, (x, 0, a)))
    function: u
    variable: x
    at: sin(m*pi*x/a)
  - {<<: *rayleigh, id: false-solves-the-equation-only, at: sin(k*x)}
  - {<<: *rayleigh, id: false-free-ends, ends: free}
  - {<<: *rayleigh, id: proved-free-ends, ends: free, at: cos(m*pi*x/a)}
  - &spring
    id: proved-springs-at-the-ends
    kind: stationary
    functional: (Integral(Derivative(u(x), x)^2, (x, -1, 1)) + p*u(1)^2 + p*u(-1)^2)/Integral(u(x)^2, (x, -1, 1))
    function: u
    variable: x
    at: sin(k*x)
    ends: free
    from: [spring]
    eliminate: [k]
  - {<<: *spring, id: false-spring, at: cos(k*x)}
  - &load
    id: proved-point-load
    kind: stationary
    functional: Integral(Derivative(u(x), x)^2/2, (x, 0, 1)) - p*u(d)
    function: u
    variable: x
    at: Piecewise((p*(1 - d)*x, x < d), (p*d*(1 - x), True))
  - {<<: *load, id: false-load-ignored, at: x}
  - {<<: *load, id: proved-tent, functional: "Integral(Derivative(u(x), x)^2, (x, -1, 1)) - 4*u(0)", at: 1 - Abs(x)}
  - &beam
    id: proved-beam
    kind: stationary
    functional: Integral(Derivative(u(x), x, 2)^2/2 - q*u(x), (x, 0, 1))
    function: u
    variable: x
    at: q*(x^4 - 2*x^3 + x)/24
  - {<<: *beam, id: false-moment-at-the-ends, at: q*x^4/24}
  - id: proved-square-well
    kind: stationary
    functional: >
      Integral(Abs(Derivative(psi, x))^2 + Piecewise((0, x < d), (k^2 + q^2, True))*Abs(psi)^2, (x, 0, 1))
      /Integral(Abs(psi)^2, (x, 0, 1))
    function: psi
    variable: x
    at: Piecewise((cos(k*x), x < d), (cos(k*d)*cosh(q*(1 - x))/cosh(q*(1 - d)), True))
    ends: free
    from: [boxed_well]
    eliminate: [k]
    ranges: {k: [0.01, 1.9]}
    let: {d: 1/2, q: 2}
  - &plate
    id: proved-laplace
    kind: stationary
    functional: Integral(Integral(Derivative(u(x, y), x)^2 + Derivative(u(x, y), y)^2, (x, 0, 1)), (y, 0, 1))
    function: u
    variable: [x, y]
    at: x^2 - y^2
  - {<<: *plate, id: false-laplace, at: x^2 + y^2}
  - &product
    id: proved-any-function-of-integrals
    kind: stationary
    functional: Integral(Derivative(u(x), x)^2, (x, 0, 1)) - pi^2*Integral(u(x)^2, (x, 0, 1))^2
    function: u
    variable: x
    at: sin(pi*x)
  - {<<: *product, id: false-amplitude, at: 2*sin(pi*x)}
  - id: open-broken-form
    kind: stationary
    functional: Integral(Derivative(u(x), x)^2, (x, 0, 1))
    function: u
    variable: x
    at: Piecewise((x, x < d), (x + 1, True))

  - {id: proved-poles-cancel, kind: limit, expression: 1/x - cot(x), variable: x, to: 0, equals: 0}
  - {id: proved-common-factor, kind: limit, expression: (x^3 - a^3)/(x - a), variable: x, to: a, equals: 3*a^2}
  - {id: false-common-factor, kind: limit, expression: (x^3 - a^3)/(x - a), variable: x, to: a, equals: 2*a^2}
  - {id: proved-highest-power, kind: limit, expression: (p*x^2 + 1)/(q*x^2 + x), variable: x, to: -oo, equals: p/q}
  - {id: false-highest-power, kind: limit, expression: (p*x^3 + 1)/(q*x^2 + x), variable: x, to: oo, equals: p/q}
  - {id: false-hidden-zero, kind: limit, expression: x/(x + sin(2*p) - 2*sin(p)*cos(p)), variable: x, to: 0, equals: 0}
  - {id: proved-part-by-part, kind: limit, expression: exp(sin(p*x)/x), variable: x, to: 0, equals: exp(p)}
  - {id: false-across-a-cut, kind: limit, expression: sqrt(-1 + j*x), variable: x, to: 0, equals: j}
  - {id: false-across-a-cut-of-log, kind: limit, expression: log(-p + j*x), variable: x, to: 0, equals: log(-p)}
  - {id: false-at-a-step, kind: limit, expression: floor(x), variable: x, to: 1, equals: 1}
  - {id: false-at-a-pole, kind: limit, expression: atan(tan(x)), variable: x, to: pi/2, equals: pi/2}
  - {id: proved-roots, kind: limit, expression: (p*sqrt(x) + 1)^2/(x + sqrt(x)), variable: x, to: oo, equals: p^2}
  - {id: proved-growth, kind: limit, method: lhospital, expression: x^2*exp(-p*x), variable: x, to: oo, equals: 0}
  - {id: proved-zero-times-infinity, kind: limit, method: lhospital, expression: x*log(x), variable: x, to: 0, side: right, equals: 0}
  - {id: proved-compound, kind: limit, method: lhospital, expression: x*log(1 + p/x), variable: x, to: oo, equals: p}
  - {id: false-stolz, kind: limit, expression: (x + sin(x)*cos(x))/(exp(sin(x))*(x + sin(x)*cos(x) + 1)), variable: x, to: oo, equals: 0}
  - &join
    id: proved-join
    kind: limit
    expression: Piecewise((q*cos(k*x), x < d), (k*sin(k*d)*exp(d - x), True))
    variable: x
    to: d
    equals: k*sin(k*d)
    from: [well]
    ranges: {k: [0.3, 1.8]}
  - {<<: *join, id: false-join, from: []}
