# true-... must pass and false-... must be refuted. open-... has no value, or none that can be found: it must not pass.
format: 1
id: hard
title: Claims that are easy to get wrong
symbols:
  x: {meaning: a real number, range: [-2, 2]}
  y: {meaning: another, range: [-3, 3]}
  w: {meaning: a small real number, range: [-0.9, 0.9]}
  p: {meaning: a positive number, assume: positive, range: [0.2, 20]}
  q: {meaning: another, assume: positive, range: [0.5, 4]}
  wide: {meaning: a number that spans decades, assume: positive, range: [1e-12, 1e12]}
  from_zero: {meaning: a number from zero up, assume: nonnegative, range: [0, 1e6]}
  z: {meaning: a complex number, assume: complex, range: [-2, 2]}
  n: {meaning: a whole number, assume: positive integer, range: [1, 40]}
  m: {meaning: another, assume: positive integer, range: [1, 6]}
  a: {meaning: a length, assume: positive, range: [1, 3]}
  d: {meaning: a shorter length, assume: positive, range: [0.2, 0.8]}
  k: {meaning: a wavenumber, assume: positive, range: [0.3, 6]}
  t: {meaning: a coordinate, range: [-1, 1]}
  f: {meaning: any function, of: [x]}
  g: {meaning: any other, of: [x]}
  c: {meaning: any sequence, indexed: true}
  F: {meaning: any vector field, vector: true, of: [x, y], assume: complex}
equations:
  - {id: square, relation: x^2 = q}
  - {id: root, relation: x = sqrt(q)}
  - {id: product, relation: x*(y - 1) = 0}
  - {id: one, relation: y = 1}
  - {id: sum, relation: x + y = p}
  - {id: difference, relation: x - y = q}
  - {id: half_sum, relation: x = (p + q)/2}
  - {id: kepler, relation: k - sin(k)/2 = q}
  - {id: kepler_squared, relation: (k - q)^2 = (1 - cos(2*k))/8}
  - {id: coupled_1, relation: x + sin(x*y)/4 = w}
  - {id: coupled_2, relation: y + sin(x*y)/4 = t}
  - {id: coupled, relation: x - y = w - t}
  - {id: interface, relation: 2*k*cot(2*k*d) = -k*cot(k*(1 - d))}
checks:
  # Identities that fail only somewhere, or only just
  - {id: false-at-one-end, kind: identity, relation: Abs(x - 1.999) = 1.999 - x}
  - {id: false-at-a-point, kind: identity, relation: "Piecewise((5, x == 0.37), (x, True)) = x"}
  - {id: false-in-a-sliver, kind: identity, relation: x + exp(-1e12*(x - 0.7)^2) = x}
  - {id: false-for-one-integer, kind: identity, relation: "Max(Abs(n - 23), 1) = Abs(n - 23)"}
  - {id: false-when-equal, kind: identity, relation: "Integral(sin(n*s)*sin(m*s), (s, 0, pi)) = 0"}
  - {id: false-at-small-values, kind: identity, relation: "Max(wide, 1e-9) = wide"}
  - {id: false-near-zero, kind: identity, relation: Abs(from_zero^2 - from_zero) = from_zero^2 - from_zero}
  - {id: false-ramanujan, kind: identity, relation: exp(pi*sqrt(163)) = 262537412640768744}
  - {id: false-by-1e-200, kind: identity, relation: p*(1 + 1e-200) = p}
  - {id: false-behind-cancellation, kind: identity, relation: (1e150 + x) - 1e150 = 0}
  - {id: false-branch, kind: identity, relation: sqrt(x^2) = x}
  - {id: false-logarithm, kind: identity, relation: log(x^2) = 2*log(x)}
  - {id: false-complex, kind: identity, relation: Abs(z)^2 = z^2}
  - {id: false-arcsine, kind: identity, relation: asin(sin(x)) = x}
  - {id: true-complex, kind: identity, relation: Abs(z)^2 = z*conjugate(z)}
  - {id: true-zero, kind: identity, relation: sin(x)^2 + cos(x)^2 - 1 = 0}
  - {id: true-integer-sine, kind: identity, relation: sin(pi*n) = 0}
  - {id: true-alternating, kind: identity, relation: cos(pi*n) = (-1)^n}
  - {id: true-tiny, kind: identity, relation: 1.6e-19*p + 1.6e-19*p = 3.2e-19*p}
  - {id: true-decimals, kind: identity, relation: 0.1*x + 0.2*x = 0.3*x}
  - {id: true-cancelling, kind: identity, relation: cosh(100*p)^2 - sinh(100*p)^2 = 1}
  - {id: true-wide, kind: identity, relation: sqrt(wide + 1) - sqrt(wide) = 1/(sqrt(wide + 1) + sqrt(wide))}
  - {id: true-radical, kind: identity, relation: sqrt(exp(2*p) + exp(-2*p) - 2) = exp(p) - exp(-p)}
  - {id: true-removable, kind: identity, relation: (x^2 - 1)/(x - 1) = x + 1}
  - {id: true-modified-wronskian, kind: identity, relation: "besseli(0, p)*besselk(1, p) + besseli(1, p)*besselk(0, p) = 1/p"}
  - {id: true-legendre, kind: identity, relation: 2*elliptic_k(1/2)*elliptic_e(1/2) - elliptic_k(1/2)^2 = pi/2}
  - {id: true-hard-for-sympy, kind: identity, relation: tan(x/7 + y)^5/(1 + sin(3*x + y))^4 = sin(x/7 + y)^5/cos(x/7 + y)^5/(1 + sin(3*x + y))^4}
  - {id: false-hard-for-sympy, kind: identity, relation: tan(x/7 + y)^5/(1 + sin(3*x + y))^4 + cos(5*x - y)^6 = 0}
  - {id: open-nowhere-defined, kind: identity, relation: 1/(x - x) = 1/(x - x)}
  # Inequalities
  - {id: true-bound, kind: identity, relation: Abs(sin(x)) <= Abs(x)}
  - {id: true-means, kind: identity, relation: (p + q)/2 >= sqrt(p*q)}
  - {id: false-strict, kind: identity, relation: x^2 > 0}
  - {id: false-narrow-dip, kind: identity, relation: (x - sin(y))^2 + (y - cos(x))^2 > 1e-5}
  # Integrals and series
  - {id: true-residue, kind: identity, relation: "Integral(exp(j*s)/(2*exp(j*s) - 1), (s, 0, 2*pi)) = pi"}
  - {id: false-residue, kind: identity, relation: "Integral(exp(j*s)/(2*exp(j*s) - 1), (s, 0, 2*pi)) = 0"}
  - {id: false-radicals, kind: identity, relation: "Integral(sqrt(5 - s)*sqrt(1/(5 - s)), (s, 0, 3)) = -3"}
  - {id: true-far-peak, kind: identity, relation: "Integral(exp(-(s - 100)^2), (s, -oo, oo)) = sqrt(pi)"}
  - {id: false-far-peak, kind: identity, relation: "Integral(exp(-(s - 100)^2), (s, -oo, oo)) = 0"}
  - {id: true-planck, kind: identity, relation: "Integral(s^3/(exp(s) - 1), (s, 0, oo)) = pi^4/15"}
  - {id: true-dirichlet, kind: identity, relation: "Integral(sin(s)/s, (s, 0, oo)) = pi/2"}
  - {id: true-laplace, kind: identity, relation: "Integral(exp(-p*s)*cos(q*s), (s, 0, oo)) = p/(p^2 + q^2)"}
  - {id: true-gaussian, kind: identity, relation: "Integral(exp(-p*s^2), (s, -oo, oo)) = sqrt(pi/p)"}
  - {id: true-singular-ends, kind: identity, relation: "Integral(1/sqrt(a^2 - s^2), (s, -a, a)) = pi"}
  - {id: true-log-sine, kind: identity, relation: "Integral(log(sin(s)), (s, 0, pi/2)) = -pi*log(2)/2"}
  - {id: true-odd, kind: identity, relation: "Integral(s^3*cos(p*s), (s, -1, 1)) = 0"}
  - {id: true-orthogonal, kind: identity, relation: "Integral(sin(n*s)*sin(m*s), (s, 0, pi)) = pi/2*KroneckerDelta(n, m)"}
  - {id: true-bessel-integral, kind: identity, relation: "Integral(cos(m*s - p*sin(s)), (s, 0, pi)) = pi*besselj(m, p)"}
  - {id: true-bessel-tail, kind: identity, relation: "Integral(besselj(0, s), (s, 0, oo)) = 1"}
  - {id: true-lorentz-cosine, kind: identity, relation: "Integral(cos(s)/(1 + s^2), (s, 0, oo)) = pi/2*exp(-1)"}
  - {id: true-sinc-squared, kind: identity, relation: "Integral(sin(s)^2/s^2, (s, 0, oo)) = pi/2"}
  - {id: true-double, kind: identity, relation: "Integral(Integral(s*r, (r, 0, s)), (s, 0, a)) = a^4/8"}
  - {id: open-through-a-pole, kind: identity, relation: "Integral(1/s^2, (s, -1, 1)) = -2"}
  - {id: true-basel, kind: identity, relation: "Sum(1/r^2, (r, 1, oo)) = pi^2/6"}
  - {id: false-basel, kind: identity, relation: "Sum(1/r^2, (r, 1, oo)) = 1.644934"}
  - {id: true-sines, kind: identity, relation: "Sum(sin(r/3)*sin(r)/r^2, (r, 1, oo)) = (pi - 1)/6"}
  - {id: false-sines, kind: identity, relation: "Sum(sin(r/3)*sin(r)/r^2, (r, 1, oo)) = 0.3568946"}
  - {id: true-digamma, kind: identity, relation: "Sum(1/(r*(r + 1)*(3*r + 1)), (r, 1, oo)) = 4 - 9*log(3)/4 - sqrt(3)*pi/4"}
  - {id: true-fourier, kind: identity, relation: "Sum(sin(r*q)/r, (r, 1, oo)) = (pi - q)/2"}
  - {id: true-geometric, kind: identity, relation: "Sum(w^r, (r, 0, oo)) = 1/(1 - w)"}
  - {id: true-exponential, kind: identity, relation: "Sum(p^r/factorial(r), (r, 0, oo)) = exp(p)"}
  - {id: true-neumann, kind: identity, relation: "Sum(besselj(r, p)^2, (r, -oo, oo)) = 1"}
  - {id: true-squares, kind: identity, relation: "Sum(r^2, (r, 1, n)) = n*(n + 1)*(2*n + 1)/6"}
  - {id: open-geometric, kind: identity, relation: "Sum(x^r, (r, 0, oo)) = 1/(1 - x)"}
  - {id: open-grandi, kind: identity, relation: "Sum((-1)^r, (r, 0, oo)) = 1/2"}
  - {id: open-zeta, kind: identity, relation: "Sum(r^(-1/2), (r, 1, oo)) = zeta(1/2)"}
  # Functions, sequences and fields left unspecified
  - {id: true-product-rule, kind: identity, relation: "Derivative(f*g, x) = Derivative(f, x)*g + f*Derivative(g, x)"}
  - {id: false-product-rule, kind: identity, relation: "Derivative(f*g, x) = Derivative(f, x)*Derivative(g, x)"}
  - {id: true-telescope, kind: identity, relation: "Sum(c[r + 1] - c[r], (r, 0, n)) = c[n + 1] - c[0]"}
  - {id: true-curl-curl, kind: identity, relation: curl(curl(F)) = grad(div(F)) - laplacian(F)}
  - {id: false-curl-curl, kind: identity, relation: curl(curl(F)) = -laplacian(F)}
  # Consequences
  - {id: false-other-root, kind: follows, equation: root, from: [square], eliminate: [x]}
  - {id: false-other-factor, kind: follows, equation: one, from: [product], eliminate: [y]}
  - {id: true-linear-pair, kind: follows, equation: half_sum, from: [sum, difference], eliminate: [y]}
  - {id: false-too-few-premises, kind: follows, equation: half_sum, from: [sum]}
  - {id: true-transcendental, kind: follows, equation: kepler_squared, from: [kepler], eliminate: [k]}
  - {id: true-coupled, kind: follows, equation: coupled, from: [coupled_1, coupled_2], eliminate: [x, y]}
  - {id: open-contradiction, kind: follows, relation: p = q, from: [one], let: {y: 2}}
  # Approximations
  - {id: true-small-angle, kind: approximation, relation: sin(w) = w - w^3/6, rtol: 0.01}
  - {id: false-at-the-end, kind: approximation, relation: sin(w) = w, rtol: 0.1489}
  - {id: false-at-a-resonance, kind: approximation, relation: 1 + 1e-7/((p - sqrt(q) - 3)^2 + 1e-6) = 1, rtol: 0.05}
  - {id: false-though-tiny, kind: approximation, relation: 1e-30*p = 2e-30*p, rtol: 0.1}
  - {id: true-stirling, kind: approximation, relation: factorial(n) = sqrt(2*pi*n)*n^n*exp(-n), rtol: 0.08}
  # Limits
  - {id: true-second-order, kind: limit, expression: (1 - cos(x))/x^2, variable: x, to: 0, equals: 1/2}
  - {id: false-nearly, kind: limit, expression: (1 - cos(x))/x^2, variable: x, to: 0, equals: 0.5000000001}
  - {id: true-compound, kind: limit, expression: (1 + p/x)^x, variable: x, to: oo, equals: exp(p)}
  - {id: true-steep, kind: limit, expression: (1 + 2/x)^(x^2)*exp(-2*x), variable: x, to: oo, equals: exp(-2)}
  - {id: true-bessel-ratio, kind: limit, expression: "besseli(1, x)/besseli(0, x)", variable: x, to: oo, equals: 1}
  - {id: true-bessel-origin, kind: limit, expression: "besselj(3, x)/x^3", variable: x, to: 0, equals: 1/48}
  - {id: true-logarithmic, kind: limit, expression: 1/log(x), variable: x, to: 0, side: right, equals: 0}
  - {id: false-logarithmic, kind: limit, expression: 1 + 1/log(x), variable: x, to: 0, side: right, equals: 0}
  - {id: true-squeezed, kind: limit, expression: x*sin(1/x), variable: x, to: 0, equals: 0}
  - {id: true-decaying, kind: limit, expression: sin(x)/x, variable: x, to: oo, equals: 0}
  - {id: false-swinging, kind: limit, expression: sin(1/x), variable: x, to: 0, equals: 0}
  - {id: false-over-the-reals, kind: limit, expression: sin(pi*n), variable: n, to: oo, equals: 0}
  - {id: false-tiny-limit, kind: limit, expression: 1e-19*sin(x)/x, variable: x, to: 0, equals: 0}
  - {id: true-step-left, kind: limit, expression: "Piecewise((0, x < 1), (5, True))", variable: x, to: 1, side: left, equals: 0}
  - {id: false-step, kind: limit, expression: "Piecewise((0, x < 1), (5, True))", variable: x, to: 1, equals: 5}
  - {id: true-floor-left, kind: limit, expression: floor(x), variable: x, to: 1, side: left, equals: 0}
  - {id: false-essential, kind: limit, expression: 3^(1/x), variable: x, to: 0, equals: 0}
  - {id: false-essential-left, kind: limit, expression: 3^(1/x), variable: x, to: 0, side: left, equals: oo}
  - {id: true-pole, kind: limit, expression: 1/x^2, variable: x, to: 0, equals: oo}
  - {id: false-odd-pole, kind: limit, expression: 1/x, variable: x, to: 0, equals: oo}
  - {id: false-finite, kind: limit, expression: log(x), variable: x, to: oo, equals: 100}
  - {id: true-slow-growth, kind: limit, expression: log(log(x)), variable: x, to: oo, equals: oo}
  - {id: true-tangent, kind: limit, expression: tan(x), variable: x, to: pi/2, side: right, equals: -oo}
  - {id: true-minus-infinity, kind: limit, expression: x/sqrt(x^2 + 1), variable: x, to: -oo, equals: -1}
  - {id: true-at-a-parameter, kind: limit, expression: (x^m - p^m)/(x - p), variable: x, to: p, equals: m*p^(m - 1)}
  - {id: true-constant, kind: limit, expression: sin(x)^2 + cos(x)^2 - 1, variable: x, to: 1, equals: 0}
  - {id: true-euler, kind: limit, expression: "Sum(1/r, (r, 1, n)) - log(n)", variable: n, to: oo, equals: EulerGamma}
  - {id: true-mean-value, kind: limit, expression: "Integral(cos(s^2), (s, 0, x))/x", variable: x, to: 0, equals: 1}
  - {id: true-elliptic, kind: limit, expression: elliptic_k(1 - x) + log(x)/2, variable: x, to: 0, side: right, equals: log(4)}
  # Stationary points
  - {id: true-line, kind: stationary, functional: "Integral(sqrt(1 + Derivative(u(t), t)^2), (t, 0, 1))", function: u, variable: t, at: p*t + q}
  - {id: false-parabola, kind: stationary, functional: "Integral(sqrt(1 + Derivative(u(t), t)^2), (t, 0, 1))", function: u, variable: t, at: t^2}
  - {id: true-catenary, kind: stationary, functional: "Integral(u(t)*sqrt(1 + Derivative(u(t), t)^2), (t, -1, 1))", function: u, variable: t, at: cosh(t)}
  - {id: true-overtone, kind: stationary, functional: "Integral(Derivative(u(t), t)^2, (t, 0, a))/Integral(u(t)^2, (t, 0, a))", function: u, variable: t, at: sin(m*pi*t/a)}
  - {id: false-nearly-a-mode, kind: stationary, functional: "Integral(Derivative(u(t), t)^2, (t, 0, 1))/Integral(u(t)^2, (t, 0, 1))", function: u, variable: t, at: sin(pi*t) + 1e-9*sin(14*pi*t)}
  - {id: true-ground-state, kind: stationary, functional: "Integral(Derivative(u(t), t)^2 + t^2*u(t)^2, (t, -oo, oo))/Integral(u(t)^2, (t, -oo, oo))", function: u, variable: t, at: exp(-t^2/2)}
  - {id: true-drum, kind: stationary, functional: "Integral(t*Derivative(u(t), t)^2 - k^2*t*u(t)^2, (t, 0, 1))", function: u, variable: t, at: "besselj(0, k*t)"}
  - id: true-two-media
    kind: stationary
    functional: Integral(Piecewise((1, t < d), (p, True))*Derivative(u(t), t)^2, (t, 0, 1))
    function: u
    variable: t
    at: Piecewise((p*t, t < d), (p*d + t - d, True))
  - id: false-kink-ignored
    kind: stationary
    functional: Integral(Piecewise((1, t < d), (p, True))*Derivative(u(t), t)^2, (t, 0, 1))
    function: u
    variable: t
    at: t
  - id: true-loaded-string
    kind: stationary
    functional: Integral(Derivative(u(t), t)^2, (t, 0, 1))/Integral(Piecewise((4, t < d), (1, True))*u(t)^2, (t, 0, 1))
    function: u
    variable: t
    at: Piecewise((sin(2*k*t)/sin(2*k*d), t < d), (sin(k*(1 - t))/sin(k*(1 - d)), True))
    from: [interface]
    eliminate: [k]
  - {id: false-free-ends, kind: stationary, functional: "Integral(Derivative(u(t), t)^2, (t, 0, 1))", function: u, variable: t, at: t, ends: free}
  - {id: true-many-kinks, kind: identity, relation: "Integral(Abs(cos(t)), (t, 0, 32*pi)) = 64"}
  - {id: false-many-kinks, kind: identity, relation: "Integral(Abs(cos(t)), (t, 0, 32*pi)) = 64.000001"}
  - {id: true-square-wave, kind: identity, relation: "Integral(sign(sin(t))*sin(m*t), (t, -pi, pi)) = 2*(1 - (-1)^m)/m"}
  - {id: open-diverges-at-some-orders, kind: identity, relation: "Integral(t^(2*m - 6), (t, 0, 1)) = 1/(2*m - 5)"}
  - {id: true-but-at-a-pole, kind: identity, relation: "Integral(t^(m - 2), (t, 0, 1)) = 1/(m - 1)"}
  - {id: true-staircase, kind: identity, relation: "Integral(floor(t), (t, 0, m)) = m*(m - 1)/2"}
  - {id: true-cardioid, kind: identity, relation: "Integral(sqrt(2 + 2*cos(t)), (t, 0, 2*pi)) = 8"}
  - {id: false-cardioid, kind: identity, relation: "Integral(sqrt(2 + 2*cos(t)), (t, 0, 2*pi)) = 8 + 1e-15"}
  - {id: true-hidden-kink, kind: identity, relation: "Integral(sqrt(1 - cos(t)^2), (t, 0, pi + d)) = 3 - cos(d)"}
  # Features too narrow for any sample
  - {id: false-high-q, kind: approximation, relation: 1 + 1e-9/(1 - p^2/(3.1*4.3) + j*p*1e-10) = 1, rtol: 0.01}
  - {id: false-pole-on-a-slope, kind: approximation, relation: sin(x)/x + 1e-9*tan(x)^2 = 1 - x^2/6 + x^4/120, rtol: 0.05, ranges: {x: [0.1, 2]}}
  - {id: false-weak-resonance, kind: approximation, relation: 1 + p/2000 + 1e-5/(1 - p^2/13 + j*0.0001) = 1, rtol: 0.02}
  - {id: true-weak-resonance, kind: approximation, relation: 1 + p/2000 + 1e-5/(1 - p^2/13 + j*0.0001) = 1, rtol: 0.2}
  - {id: false-pole-finer-than-a-double, kind: approximation, relation: 1 + 1e-25/(a^2 - 2.3) = 1, rtol: 0.01}
  - {id: false-spot-in-three, kind: approximation, relation: 1 + 0.1*exp(-1e8*((x^3 - 2)^2 + (y^3 - 5)^2 + (q^2 - 3)^2)) = 1 + x/1000, rtol: 0.05}
  - {id: true-fresnel-zone, kind: approximation, relation: sqrt(w^2 + t^2 + p^2) = p + (w^2 + t^2)/(2*p), rtol: 1e-4, ranges: {p: [10, 1000]}}
  - {id: true-tangent-line, kind: identity, relation: exp(x) >= 1 + x}
  - {id: true-without-end, kind: identity, relation: 1/(1 + p) < 1.1, ranges: {p: [0, oo]}}
  - {id: true-within-a-disc, kind: identity, relation: x + y < 1.5, where: [x^2 + y^2 < 1]}
  - {id: false-dropped-abs, kind: identity, relation: sqrt((0.9999 + cos(p))^2) = 0.9999 + cos(p)}
  - {id: true-dropped-abs, kind: identity, relation: sqrt((1.0001 + cos(p))^2) = 1.0001 + cos(p)}
  - {id: false-clipped, kind: identity, relation: "Max(0, 1.99999 + sin(x) + cos(2*y)) = 1.99999 + sin(x) + cos(2*y)"}
  - {id: true-on-the-real-axis, kind: identity, relation: Abs(atan(z)) <= Abs(z), where: ["im(z) == 0 or z == j*oo"]}
  # Series whose scale is far out, and series that diverge
  - {id: true-mode-sum, kind: identity, relation: "Sum(1/(r^2 + p^2), (r, 1, oo)) = (pi*p*coth(pi*p) - 1)/(2*p^2)", ranges: {p: [1, 1e5]}}
  - {id: true-alternating-mode-sum, kind: identity, relation: "Sum((-1)^r/(r^2 + 1e10), (r, 1, oo)) = (1e5*pi/sinh(1e5*pi) - 1)/2e10"}
  - {id: true-distant-knee, kind: identity, relation: "Sum(1/((r + 10000)*(r + 10001)), (r, 0, oo)) = 1/10000"}
  - {id: false-weak-damping, kind: identity, relation: "Sum(1/(r^2*(1 + (r/10^7)^8)), (r, 1, oo)) = pi^2/6"}
  - {id: true-weak-damping, kind: identity, relation: "Sum(exp(-r/1e7)/r, (r, 1, oo)) = -log(1 - exp(-1e-7))"}
  - {id: true-slow-series, kind: identity, relation: "Sum(1/r^1.1, (r, 1, oo)) = zeta(1.1)"}
  - {id: true-slow-beat, kind: identity, relation: "Sum(sin(r)*sin(1.000001*r)/r^2, (r, 1, oo)) = (pi - 1.000001)/2"}
  - {id: true-binomial-edge, kind: identity, relation: "Sum(binomial(1/2, r), (r, 0, oo)) = sqrt(2)"}
  - {id: true-odd-squares, kind: identity, relation: "Sum(Mod(r, 2)/r^2, (r, 1, oo)) = pi^2/8"}
  - {id: true-wallis, kind: identity, relation: "Product(4*r^2/(4*r^2 - 1), (r, 1, oo)) = pi/2"}
  - {id: true-cancelling-series, kind: identity, relation: "Sum((-225)^r/(factorial(r)*(2*r + 1)), (r, 0, oo)) = sqrt(pi)*erf(15)/30"}
  - {id: false-late-term, kind: identity, relation: "Sum(2^(-r) + KroneckerDelta(r, 150), (r, 0, oo)) = 2"}
  - {id: open-terms-tend-to-one, kind: identity, relation: "Sum((-1)^r*(r + 20)/r, (r, 1, oo)) = -1/2 - 20*log(2)"}
  - {id: open-asymptotic, kind: identity, relation: "1e5*exp(-1e5)*Ei(1e5) = Sum(factorial(r)/1e5^r, (r, 0, oo))"}
  - {id: open-hidden-harmonic, kind: identity, relation: "Sum(2^(-r) + 1e-60/r, (r, 1, oo)) = 1"}
  # Paths, tails and singular ends
  - {id: true-bromwich, kind: identity, relation: "Integral(exp(s)/s^2, (s, 1 - j*oo, 1 + j*oo)) = 2*pi*j"}
  - {id: false-bromwich, kind: identity, relation: "Integral(exp(s)/s^2, (s, 1 - j*oo, 1 + j*oo)) = 0"}
  - {id: true-schlaefli, kind: identity, relation: "Integral(exp(cosh(s)), (s, oo - j*pi, oo + j*pi)) = 2*pi*j*besseli(0, 1)"}
  - {id: open-path-unsaid, kind: identity, relation: "Integral(exp(-s)/s, (s, oo - j, oo + j)) = 0"}
  - {id: true-close-tones, kind: identity, relation: "Integral(sin(s)*cos(0.9999*s)/s, (s, 0, oo)) = pi/2"}
  - {id: true-weber, kind: identity, relation: "Integral(besselj(1, s)*besselj(0, 0.9999*s), (s, 0, oo)) = 1"}
  - {id: true-fresnel, kind: identity, relation: "8*Integral(cos(s^2), (s, 0, oo))^2 = pi"}
  - {id: true-mehler, kind: identity, relation: "Integral(sin(3*cosh(s)), (s, 0, oo)) = pi*besselj(0, 3)/2"}
  - {id: true-nearly-divergent, kind: identity, relation: "Integral(s^(-0.999)*exp(-s), (s, 0, oo)) = gamma(0.001)"}
  - {id: true-singular-within, kind: identity, relation: "Integral(log(Abs(s - 0.3)), (s, 0, 1)) = 0.3*log(0.3) + 0.7*log(0.7) - 1"}
  - {id: false-peak-in-a-tail, kind: identity, relation: "Integral(exp(-s) + exp(-(s - 1e9)^2), (s, 0, oo)) = 1"}
  - {id: open-abel, kind: identity, relation: "Integral(sin(s)*(1/1000 + 1/s), (s, 0, oo)) = 1/1000 + pi/2"}
  - {id: open-bessel-abel, kind: identity, relation: "Integral(s*besselj(1, s), (s, 0, oo)) = 1"}
  - {id: open-odd-tails, kind: identity, relation: "Integral(s/(1 + s^2), (s, -oo, oo)) = 0"}
  - {id: open-principal-value, kind: identity, relation: "Integral(cos(s)/(cos(s) - cos(1)), (s, 0, pi)) = pi"}
  # Multiple integrals
  - {id: true-small-disc, kind: identity, relation: "Integral(Heaviside(0.04^2 - r^2 - s^2), (r, -1, 1), (s, -1, 1)) = pi*0.04^2"}
  - {id: false-spot, kind: identity, relation: "Integral(1 + exp(-1e4*((r - 0.3)^2 + (s - 0.4)^2)), (r, 0, 1), (s, 0, 1)) = 1"}
  - {id: true-gaussian-plane, kind: identity, relation: "Integral(exp(-r^2 - s^2), (r, -oo, oo), (s, -oo, oo)) = pi"}
  # Limits that are slow to show, and limits of sequences
  - {id: false-tiny-offset, kind: limit, expression: sqrt(x - 1) + 1e-80, variable: x, to: 1, side: right, equals: 0}
  - {id: false-offset-behind-0-over-0, kind: limit, expression: sin(x - 1)/sqrt(x - 1) + 1e-200, variable: x, to: 1, side: right, equals: 0}
  - {id: false-three-logarithms, kind: limit, expression: 1/log(log(log(x))), variable: x, to: oo, equals: 0.1}
  - {id: true-late-partial-sums, kind: limit, expression: "Sum(1/((r + 1000)*(r + 1001)), (r, 0, n))", variable: n, to: oo, equals: 1/1000}
  - {id: true-euler-product, kind: limit, expression: "n^100/(100*Product(1 + 100/r, (r, 1, n)))", variable: n, to: oo, equals: gamma(100)}
  - {id: true-sequence, kind: limit, expression: n*sin(2*pi*n + 1/n), variable: n, to: oo, equals: 1, over: integers}
  - {id: false-even-terms-only, kind: limit, expression: cos(pi*n), variable: n, to: oo, equals: 1, over: integers}
  # Beats, bumps and steps
  - {id: open-slow-beat, kind: identity, relation: "Sum(1/((2 + cos(2*pi*r*(1 + 1e-12)))*r^2), (r, 1, oo)) = pi^2/18"}
  - {id: true-thirds, kind: identity, relation: "Sum(Mod(r, 3)/r^2, (r, 1, oo)) = (zeta(2, 1/3) + 2*zeta(2, 2/3))/9"}
  - {id: false-bump-lost-in-rounding, kind: identity, relation: 1 + exp(-1e9*(p^3 - 2)^2) = 1}
  - {id: true-sign-cut-out, kind: identity, relation: "Integral(sign(s - 0.3)*s, (s, 0, 1)) = 0.41"}
  - {id: false-narrow-gate, kind: identity, relation: "Integral(Heaviside(1e-12 - (s - 0.3)^2), (s, 0, 1)) = 0"}
