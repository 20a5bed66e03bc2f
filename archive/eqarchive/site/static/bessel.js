// Bessel functions of real order and real argument.
"use strict";

(() => {
  const { functions, need, parity, sinPi, cosPi, logGamma } = eqarchive.special;
  const { PI } = Math;
  const MAX_STEPS = 1e6;
  const COMPLEX = "the Bessel function is complex";
  const LARGE = "the Bessel function's order or argument is too large";

  const integrate = (f, low, high) => eqarchive.integrate((t) => [f(t), 0], low, high)[0];
  const isFar = (order, x) => x > 30 && x > (order * order) / 2;

  // The power series of J (sign -1) or I (sign +1), for order >= 0 and x > 0.
  function powerSeries(order, x, sign) {
    let sum = 1;
    for (let k = 1, term = 1; Math.abs(term) > 1e-17 * Math.abs(sum); k++) {
      term *= (sign * x * x) / (4 * k * (k + order));
      sum += term;
    }
    return Math.exp(order * Math.log(x / 2) - logGamma(order + 1) + Math.log(sum));
  }

  // J and Y by Hankel's expansion.
  function hankel(order, x) {
    const sums = [1, 0];
    for (let k = 1, term = 1; Math.abs(term) > 1e-17 && k < 2 * x; k++) {
      term *= (4 * order * order - (2 * k - 1) ** 2) / (8 * k * x);
      sums[k % 2] += k % 4 < 2 ? term : -term;
    }
    const lag = order / 2 + 0.25;
    const cos = Math.cos(x) * cosPi(lag) + Math.sin(x) * sinPi(lag);
    const sin = Math.sin(x) * cosPi(lag) - Math.cos(x) * sinPi(lag);
    const size = Math.sqrt(2 / (PI * x));
    return [size * (sums[0] * cos - sums[1] * sin), size * (sums[0] * sin + sums[1] * cos)];
  }

  // Miller's downward recurrence, normalised by Neumann's expansion of (x/2)^fraction.
  function miller(order, x) {
    const whole = Math.floor(order);
    const fraction = order - whole;
    const top = Math.ceil(Math.max(order, x) + 12 * Math.cbrt(x) + 25);
    need(top < MAX_STEPS, LARGE);
    let [above, value, wanted, sum] = [0, 1, 0, 0];
    for (let n = top; n > 0; n--) {
      if (n % 2 === 0) sum = (fraction + n) * value + (sum * (2 * fraction + n)) / (n + 2);
      const below = ((2 * (fraction + n)) / x) * value - above;
      above = value;
      value = below;
      if (n - 1 === whole) wanted = value;
      if (Math.abs(value) > 1e150) [above, value, wanted, sum] = [above, value, wanted, sum].map((v) => v / 1e150);
    }
    return ((wanted / (value + sum)) * (x / 2) ** fraction) / functions.gamma(fraction + 1);
  }

  // Where t has run far enough that exp(order*t - x*sinh(t)) is negligible.
  const reach = (order, x) => Math.asinh((60 + order * Math.asinh((60 + 40 * order) / x)) / x) + 0.5;

  // Schlafli's integral, for a small order.
  function schlafli(order, x) {
    if (isFar(order, x)) return hankel(order, x)[1];
    const weight = (t) => Math.exp(order * t) + Math.exp(-order * t) * cosPi(order);
    const circle = integrate((t) => Math.sin(x * Math.sin(t) - order * t), 0, PI);
    return (circle - integrate((t) => weight(t) * Math.exp(-x * Math.sinh(t)), 0, reach(order, x))) / PI;
  }

  function besselj(order, x) {
    const whole = Number.isInteger(order);
    need(whole || x >= 0, COMPLEX);
    if (x < 0) return parity(order) * besselj(order, -x);
    if (order < 0) return cosPi(order) * besselj(-order, x) + (whole ? 0 : sinPi(order) * bessely(-order, x));
    if (!x) return order ? 0 : 1;
    if (x * x < 4 * (order + 1)) return powerSeries(order, x, -1);
    return isFar(order, x) ? hankel(order, x)[0] : miller(order, x);
  }

  function bessely(order, x) {
    need(x >= 0, COMPLEX);
    if (!x) return NaN;
    if (order < 0) return cosPi(order) * bessely(-order, x) - sinPi(order) * besselj(-order, x);
    if (isFar(order, x)) return hankel(order, x)[1];
    need(order < MAX_STEPS, LARGE);
    const fraction = order % 1;
    let [value, above] = [schlafli(fraction, x), schlafli(fraction + 1, x)];
    for (let n = 1; n <= order; n++) [value, above] = [above, ((2 * (fraction + n)) / x) * above - value];
    return value;
  }

  function besseli(order, x) {
    const whole = Number.isInteger(order);
    need(whole || x >= 0, COMPLEX);
    if (x < 0) return parity(order) * besseli(order, -x);
    if (order < 0) return besseli(-order, x) - (whole ? 0 : (2 / PI) * sinPi(order) * besselk(order, x));
    return x ? powerSeries(order, x, 1) : order ? 0 : 1;
  }

  function besselk(order, x) {
    need(x >= 0, COMPLEX);
    if (!x) return NaN;
    const size = Math.abs(order);
    const f = (t) => (Math.exp(size * t - 2 * x * Math.sinh(t / 2) ** 2) * (1 + Math.exp(-2 * size * t))) / 2;
    return Math.exp(-x) * integrate(f, 0, reach(size, x) + 1);
  }

  Object.assign(functions, { besselj, bessely, besseli, besselk });
})();
