// Special functions of a real argument. Each returns NaN at a pole, and throws where its value is complex.
"use strict";

eqarchive.special = (() => {
  const { ONE, add, sub, mul, div, scale, abs, exp, neg } = eqarchive.complex;
  const { PI } = Math;
  const EULER = 0.5772156649015329;
  const BERNOULLI = [1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730, 7 / 6, -3617 / 510];

  function need(condition, reason) {
    if (!condition) throw new eqarchive.Beyond(reason);
  }

  const parity = (n) => (n % 2 ? -1 : 1);
  const sinPi = (x) => parity(Math.round(x)) * Math.sin(PI * (x - Math.round(x)));
  const cosPi = (x) => sinPi(x + 0.5);

  // Stirling's series, for x > 0.
  function logGamma(x) {
    let shifted = 1;
    for (; x < 12; x++) shifted *= x;
    const tail = BERNOULLI.reduce((sum, b, k) => sum + b / ((2 * k + 2) * (2 * k + 1) * x ** (2 * k + 1)), 0);
    return (x - 0.5) * Math.log(x) - x + Math.log(2 * PI) / 2 + tail - Math.log(shifted);
  }

  function gamma(x) {
    if (x <= 0) return Number.isInteger(x) ? NaN : PI / (sinPi(x) * gamma(1 - x));
    if (!Number.isInteger(x) || x > 171) return Math.exp(logGamma(x));
    let product = 1;
    for (let k = 2; k < x; k++) product *= k;
    return product;
  }

  // The sum of (x + k)^-s by Euler-Maclaurin. At s = 1 it is the finite part, which is minus digamma.
  function hurwitz(s, x) {
    let sum = 0;
    for (const far = 20 + Math.abs(s); x < far; x++) sum += x ** -s;
    sum += (s === 1 ? -Math.log(x) : x ** (1 - s) / (s - 1)) + x ** -s / 2;
    let factor = (s * x ** (-s - 1)) / 2;
    BERNOULLI.forEach((b, k) => {
      sum += b * factor;
      factor *= ((s + 2 * k + 1) * (s + 2 * k + 2)) / ((2 * k + 3) * (2 * k + 4) * x * x);
    });
    return sum;
  }

  function zeta(s) {
    if (s < 0) return 2 * (2 * PI) ** (s - 1) * sinPi(s / 2) * gamma(1 - s) * zeta(1 - s);
    return s === 1 ? NaN : s > 60 ? 1 : hurwitz(s, 1);
  }

  function polygamma(n, x) {
    need(Number.isInteger(n) && n >= 0 && n < 170 && x > -1e5, "polygamma is out of its range");
    return x <= 0 && Number.isInteger(x) ? NaN : -parity(n) * gamma(n + 1) * hurwitz(n + 1, x);
  }

  // b(0) + a(1)/(b(1) + a(2)/...), from a fixed depth that suffices wherever it is used here.
  function continuedFraction(a, b) {
    let value = b(200);
    for (let k = 200; k > 0; k--) value = add(b(k - 1), div([a(k), 0], value));
    return value;
  }

  // The sum of weight(k) z^k / k!.
  function series(z, weight) {
    let sum = [0, 0];
    for (let k = 0, term = ONE; k < 40 + 4 * abs(z); term = scale(mul(term, z), 1 / ++k)) {
      sum = add(sum, scale(term, weight(k)));
    }
    return sum;
  }

  // These two serve the positive real axis and, for the Fresnel integrals, its diagonal.
  const erfcFar = (z) => div(exp(neg(mul(z, z))), scale(continuedFraction((k) => k / 2, () => z), Math.sqrt(PI)));
  const erf = (z) =>
    abs(z) > 2 ? sub(ONE, erfcFar(z)) : mul(z, series(neg(mul(z, z)), (k) => 2 / Math.sqrt(PI) / (2 * k + 1)));

  function fresnel(x) {
    const size = Math.abs(x);
    if (size < 1.6) return scale(series([0, (PI * x * x) / 2], (k) => 1 / (2 * k + 1)), x);
    return scale(mul([0.5, 0.5], erf(scale([1, -1], (size * Math.sqrt(PI)) / 2))), Math.sign(x));
  }

  const e1Far = (z) => div(exp(neg(z)), continuedFraction((k) => -k * k, (k) => add(z, [2 * k + 1, 0])));
  const eiNear = (z) => add([EULER + Math.log(abs(z)), 0], series(z, (k) => k && 1 / k));
  // Ci + j Si, for x > 0.
  const trigIntegrals = (x) => (x < 3 ? eiNear([0, x]) : sub([0, PI / 2], e1Far([0, -x])));

  function Ci(x) {
    need(x >= 0, "Ci is complex");
    return trigIntegrals(x)[0];
  }

  function LambertW(x) {
    need(x > -1 / Math.E, "the Lambert function is complex");
    let w = x < -0.25 ? Math.sqrt(2 * (1 + Math.E * x)) - 1 : Math.log1p(x);
    for (let pass = 0; pass < 40 && x; pass++) w *= (1 + Math.log(x / w)) / (1 + w);
    return w;
  }

  // K and E by the arithmetic-geometric mean.
  function elliptic(m) {
    need(m <= 1, "the elliptic integral is complex");
    if (m === 1) return [NaN, 1];
    let [a, b, lost] = [1, Math.sqrt(1 - m), m / 2];
    for (let weight = 1; Math.abs(a - b) > 1e-15 * a; weight *= 2) {
      lost += (weight * (a - b) ** 2) / 4;
      [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
    }
    return [PI / (2 * a), (PI / (2 * a)) * (1 - lost)];
  }

  function polynomial(degree, x, next) {
    need(Number.isInteger(degree) && degree < 1e5, "the degree is not a modest whole number");
    let [value, after] = [1, x];
    for (let n = 1; n <= degree; n++) [value, after] = [after, next(n, after, value)];
    return value;
  }

  const functions = {
    gamma, polygamma, zeta, Ci, LambertW,
    erf: (x) => Math.sign(x) * erf([Math.abs(x), 0])[0],
    erfc: (x) => (x > 2 ? erfcFar([x, 0])[0] : 1 - functions.erf(x)),
    fresnelc: (x) => fresnel(x)[0],
    fresnels: (x) => fresnel(x)[1],
    Si: (x) => x && Math.sign(x) * trigIntegrals(Math.abs(x))[1],
    Ei: (x) => (x < -2 ? -e1Far([-x, 0])[0] : x > 720 ? Infinity : eiNear([x, 0])[0]),
    elliptic_k: (m) => elliptic(m)[0],
    elliptic_e: (m) => elliptic(m)[1],
    legendre: (n, x) => polynomial(n < 0 ? -n - 1 : n, x, (k, p, q) => ((2 * k + 1) * x * p - k * q) / (k + 1)),
    chebyshevt: (n, x) => polynomial(Math.abs(n), x, (_, p, q) => 2 * x * p - q),
  };

  return { functions, need, parity, sinPi, cosPi, logGamma, EULER };
})();
