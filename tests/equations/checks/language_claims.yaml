# Matrices, chains and derivatives of any order. Names give the verdicts, as in claims.yaml.
format: 1
id: language
title: Matrices, chains and series
symbols:
  x: {meaning: a real number, range: [-2, 2]}
  y: {meaning: another}
  a: {meaning: an angle, range: [0.1, 1.4]}
  b: {meaning: another angle, range: [0.1, 1.4]}
  n: {meaning: a count, assume: positive integer, range: [1, 6]}
  k: {meaning: an index, assume: integer}
  Z: {meaning: impedance, unit: ohm, assume: positive, range: [10, 100]}
  V: {meaning: voltage, unit: V, assume: positive}
  I: {meaning: current, unit: A, assume: positive}
  P: {meaning: power, unit: W, assume: positive}
  A: {meaning: a matrix, assume: complex, shape: [2, 2]}
  B: {meaning: another, assume: complex, shape: [2, 2]}
  S: {meaning: a scattering matrix, assume: complex, shape: [2, 2], first_index: 1}
  M: {meaning: a real matrix, shape: [3, 3]}
  u: {meaning: a column, assume: complex, shape: [2]}
  v: {meaning: another, assume: complex, shape: [2]}
  T: {meaning: a chain matrix, assume: complex, shape: [2, 2], unit: [[1, ohm], [S, 1]]}
equations:
  - {id: line, relation: "T = Matrix([[cos(a), j*Z*sin(a)], [j*sin(a)/Z, cos(a)]])"}
  - {id: map, relation: v = A*u}
  - {id: symmetric, relation: transpose(M) = M}
  - {id: scattering, relation: S = (A - eye(2))*inverse(A + eye(2))}
  - {id: ohm, relation: V = I*Z}
  - {id: power, relation: P = V*I = I^2*Z}
  - {id: square, relation: y = (x + 1)^2 = x^2 + 2*x + 1}
  - {id: root, relation: y = sqrt(2) ~= 1.414}
checks:
  - {id: true-inverse, kind: identity, relation: inverse(A*B) = inverse(B)*inverse(A)}
  - {id: false-commute, kind: identity, relation: A*B = B*A}
  - {id: true-cayley, kind: identity, relation: A^2 - trace(A)*A + det(A)*eye(2) = 0}
  - {id: false-adjoint, kind: identity, relation: adjoint(A) = transpose(A)}
  - {id: true-reciprocal, kind: follows, from: line, relation: det(T) = 1}
  - {id: true-cascade, kind: follows, from: line, relation: "(T^n)[0, 1] = j*Z*sin(n*a)"}
  - {id: false-cascade, kind: follows, from: line, relation: "(T^n)[0, 1] = j*Z*n*sin(a)"}
  - {id: true-undo, kind: follows, from: map, relation: u = inverse(A)*v}
  - {id: false-undo, kind: follows, from: map, relation: u = transpose(A)*v}
  - {id: true-symmetric, kind: follows, from: symmetric, relation: transpose(M^2) = M^2}
  - {id: true-impedance, kind: follows, from: scattering, relation: A = inverse(eye(2) - S)*(eye(2) + S)}
  - {id: true-trace, kind: identity, relation: "Sum(S[k, k], (k, 1, 2)) = trace(S)"}
  - {id: false-units, kind: dimensions, relation: "T = Matrix([[1, 1/Z], [0, 1]])"}
  - {id: true-chain, kind: identity, relation: 4*atan(1) = 2*asin(1) = pi ~= 3.1416}
  - {id: false-last-digit, kind: identity, relation: 4*atan(1) = pi ~= 3.1415}
  - {id: false-middle-link, kind: identity, relation: sin(2*x) = 2*sin(x) = 2*sin(x)*cos(x)}
  - {id: false-trailing-zero, kind: identity, relation: pi ~= 3.140}
  - {id: true-power-of-ten, kind: identity, relation: 1/sqrt(4e-7*pi*8.854e-12) ~= 2.998*10^8}
  - {id: true-rounded-complex, kind: identity, relation: exp(-j) ~= 0.540 - 0.84*j}
  - {id: false-rounded-complex, kind: identity, relation: exp(-j) ~= 0.541 - 0.84*j}
  - {id: true-rounded-matrix, kind: identity, relation: "Matrix([[3, 0], [1, 1]])^-1 ~= Matrix([[0.333, 0], [-0.333, 1]])"}
  - {id: false-rounded-matrix, kind: identity, relation: "Matrix([[3, 1], [0, 1]])^-1 ~= Matrix([[0.333, 0], [0, 1]])"}
  - {id: false-bare-one, kind: identity, relation: cos(a/4) ~= 1}
  - {id: true-bounds, kind: identity, relation: 0 < sin(a) < a < tan(a)}
  - {id: true-named-value, kind: follows, from: ohm, equation: power}
  - {id: false-named-value, kind: identity, equation: power}
  - {id: true-chain-premise, kind: follows, from: power, relation: V = I*Z}
  - {id: true-idle-link, kind: follows, from: square, relation: y - 1 = x*(x + 2)}
  - {id: false-idle-link, kind: follows, from: square, relation: y = x^2 + 1}
  - {id: true-rounded-premise, kind: follows, from: root, relation: y^2 = 2}
  - {id: true-near, kind: approximation, relation: sin(a/9)^2 = 1 - cos(a/9)^2 ~= a^2/81, rtol: 0.01}
  - {id: false-exact-link, kind: approximation, relation: tan(a/99) = sin(a/99) ~= a/99, rtol: 0.01}
  - {id: true-rodrigues, kind: identity, relation: "legendre(n, x) = Derivative((x^2 - 1)^n, (x, n))/(2^n*factorial(n))"}
  - {id: true-nth-sine, kind: identity, relation: "Derivative(sin(a*x), x, n) = a^n*sin(a*x + n*pi/2)"}
  - {id: false-nth-sine, kind: identity, relation: "Derivative(sin(a*x), x, n) = a^n*sin(a*x - n*pi/2)"}
  - {id: true-mixed-partial, kind: identity, relation: "Derivative(x^2*y^3, x, y) = 6*x*y^2"}
  - {id: true-series, kind: series, relation: sin(x) ~= x - x^3/6, variable: x, at: 0}
  - {id: false-series-coefficient, kind: series, relation: sin(x) ~= x - x^3/6 + x^5/121, variable: x}
  - {id: false-series-gap, kind: series, relation: exp(x) ~= 1 + x + x^3/6, variable: x}
  - {id: false-series-nought, kind: series, relation: sin(x) ~= x + 0*x^3, variable: x}
  - {id: true-series-binomial, kind: series, relation: (1 + x)^y ~= 1 + y*x*(1 + (y - 1)*x/2), variable: x}
  - {id: true-series-shifted, kind: series, relation: log(x) ~= -3/2 + 2*x - x^2/2, variable: x, at: 1}
  - {id: true-series-branch, kind: series, relation: acos(x) ~= sqrt(2*(1 - x))*(1 + (1 - x)/12), variable: x, at: 1}
  - {id: true-series-stirling, kind: series, relation: gamma(x + 1) ~= sqrt(2*pi*x)*x^x*exp(-x)*(1 + 1/(12*x)), variable: x, at: oo}
  - {id: false-series-stirling, kind: series, relation: gamma(x + 1) ~= sqrt(2*pi*x)*x^x*exp(-x)*(1 + 1/(10*x)), variable: x, at: oo}
  - {id: true-series-wave, kind: series, relation: "besselj(0, x) ~= sqrt(2/(pi*x))*cos(x - pi/4)", variable: x, at: oo}
  - {id: false-series-wave, kind: series, relation: "besselj(0, x) ~= sqrt(2/(pi*x))*cos(x + pi/4)", variable: x, at: oo}
  - {id: true-series-matrix, kind: series, from: line, relation: "T ~= Matrix([[1 - a^2/2, j*Z*a], [j*a/Z, 1]])", variable: a}
  - {id: false-series-sum, kind: series, relation: "exp(x) ~= Sum(x^k/factorial(k), (k, 0, n - 1)) + x^n", variable: x}
  - {id: false-series-exponential, kind: series, relation: tanh(x) ~= 1 - exp(-2*x), variable: x, at: oo}
  - {id: open-series-no-expansion, kind: series, relation: x ~= sqrt(1 + x) - 1, variable: x}
  - {id: true-rounded-factor, kind: identity, relation: x*sin(pi/4) = x/sqrt(2) ~= 0.707*x}
  - {id: false-rounded-factor, kind: identity, relation: x*sin(pi/4) = x/sqrt(2) ~= 0.708*x}
  - {id: true-matrix-limit, kind: limit, expression: "Matrix([[sin(x)/x, x], [0, 1]])", variable: x, to: 0, equals: eye(2)}
  - {id: false-last-entry, kind: limit, expression: "vector(sin(x)/x, 1, 2)", variable: x, to: 0, equals: "vector(1, 1, 1)"}
  - id: true-column-stationary
    kind: stationary
    functional: Integral(transpose(Derivative(w, x))*Derivative(w, x), (x, 0, 1))
    function: w
    variable: x
    at: ["Matrix([x, 2*x])"]
    symbols: {w: {meaning: a path, shape: [2], of: [x]}}
  - id: false-column-stationary
    kind: stationary
    functional: Integral(transpose(Derivative(w, x))*Derivative(w, x), (x, 0, 1))
    function: w
    variable: x
    at: ["Matrix([x, x^2])"]
    symbols: {w: {meaning: a path, shape: [2], of: [x]}}
  - {id: true-series-sequence, kind: series, relation: sin(2*pi*n + 1/n) ~= 1/n - 1/(6*n^3), variable: n, at: oo}
