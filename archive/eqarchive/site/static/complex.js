// Complex numbers as [re, im], with principal values on the same side of each cut as the Python engine.
"use strict";
window.eqarchive = window.eqarchive || {};

// Thrown where Python may have a value but the calculator cannot find one it can stand behind.
eqarchive.Beyond = class Beyond extends Error {};

eqarchive.complex = (() => {
  const ONE = [1, 0];
  const J = [0, 1];
  const UNDEFINED = [NaN, NaN];

  const add = (a, b) => [a[0] + b[0], a[1] + b[1]];
  const sub = (a, b) => [a[0] - b[0], a[1] - b[1]];
  const neg = (a) => [-a[0], -a[1]];
  const scale = (a, k) => [a[0] * k, a[1] && a[1] * k];
  const abs = (a) => (a[1] ? Math.hypot(a[0], a[1]) : Math.abs(a[0]));
  const isFinite = (a) => Number.isFinite(a[0]) && Number.isFinite(a[1]);
  const mul = (a, b) =>
    a[1] || b[1] ? [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]] : [a[0] * b[0], 0];

  function div(a, b) {
    if (!b[1]) return b[0] ? [a[0] / b[0], a[1] / b[0]] : UNDEFINED;
    const size = abs(b);
    return scale(mul(a, [b[0] / size, -b[1] / size]), 1 / size);
  }

  function exp(z) {
    const size = Math.exp(z[0]);
    return z[1] ? [size * Math.cos(z[1]), size * Math.sin(z[1])] : [size, 0];
  }

  // Adding zero turns -0 into +0, which would otherwise choose the lower side of the cut.
  const log = (z) => (abs(z) ? [Math.log(abs(z)), Math.atan2(z[1] + 0, z[0])] : UNDEFINED);

  function sqrt(z) {
    if (!z[1]) return z[0] < 0 ? [0, Math.sqrt(-z[0])] : [Math.sqrt(z[0]), 0];
    const large = Math.sqrt((abs(z) + Math.abs(z[0])) / 2);
    const small = Math.abs(z[1]) / (2 * large);
    return z[0] >= 0 ? [large, Math.sign(z[1]) * small] : [small, Math.sign(z[1]) * large];
  }

  function pow(base, exponent) {
    const power = exponent[0];
    if (!abs(base)) return power > 0 ? [0, 0] : abs(exponent) ? UNDEFINED : ONE;
    if (exponent[1]) return exp(mul(exponent, log(base)));
    if (!base[1] && (base[0] > 0 || Number.isInteger(power))) return [base[0] ** power, 0];
    if (!Number.isInteger(2 * power)) return exp(scale(log(base), power));
    if (!Number.isInteger(power)) return pow(sqrt(base), [2 * power, 0]);
    let result = ONE;
    for (let left = Math.abs(power), square = base; left; left = Math.floor(left / 2)) {
      if (left % 2) result = mul(result, square);
      square = mul(square, square);
    }
    return power < 0 ? div(ONE, result) : result;
  }

  const timesJ = (z) => [-z[1], z[0]];
  const overJ = (z) => [z[1], -z[0]];
  const sin = ([x, y]) => [Math.sin(x) * Math.cosh(y), Math.cos(x) * Math.sinh(y)];
  const cos = ([x, y]) => [Math.cos(x) * Math.cosh(y), -Math.sin(x) * Math.sinh(y)];
  const sinh = (z) => (z[1] ? overJ(sin(timesJ(z))) : [Math.sinh(z[0]), 0]);
  const cosh = (z) => (z[1] ? cos(timesJ(z)) : [Math.cosh(z[0]), 0]);
  const tanh = (z) => (z[1] && Math.abs(z[0]) < 40 ? div(sinh(z), cosh(z)) : [Math.tanh(z[0]), 0]);
  const tan = (z) => (z[1] ? overJ(tanh(timesJ(z))) : [Math.tan(z[0]), 0]);
  const within = (z, low, high) => !z[1] && z[0] >= low && z[0] <= high;

  function asin(z) {
    if (within(z, -1, 1)) return [Math.asin(z[0]), 0];
    const [below, above] = [sqrt(sub(ONE, z)), sqrt(add(ONE, z))];
    return [Math.atan2(z[0], mul(below, above)[0]), Math.asinh(below[0] * above[1] - below[1] * above[0])];
  }

  const acos = (z) => (within(z, -1, 1) ? [Math.acos(z[0]), 0] : sub([Math.PI / 2, 0], asin(z)));
  const atanh = (z) =>
    !z[1] && Math.abs(z[0]) < 1 ? [Math.atanh(z[0]), 0] : scale(sub(log(add(ONE, z)), log(sub(ONE, z))), 0.5);
  const acosh = (z) =>
    within(z, 1, Infinity) ? [Math.acosh(z[0]), 0] : log(add(z, mul(sqrt(add(z, ONE)), sqrt(sub(z, ONE)))));

  const elementary = {
    exp, log, sqrt, sin, cos, tan, sinh, cosh, tanh, asin, acos, atanh, acosh,
    cot: (z) => div(ONE, tan(z)),
    coth: (z) => div(ONE, tanh(z)),
    atan: (z) => (z[1] ? overJ(atanh(timesJ(z))) : [Math.atan(z[0]), 0]),
    asinh: (z) => (z[1] ? timesJ(asin(overJ(z))) : [Math.asinh(z[0]), 0]),
    sinc: (z) => (abs(z) ? div(sin(z), z) : ONE),
  };

  return { ONE, J, UNDEFINED, add, sub, neg, scale, abs, isFinite, mul, div, pow, exp, elementary };
})();
