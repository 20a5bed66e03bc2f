// Adaptive Gauss-Legendre quadrature of a complex function over a finite interval.
"use strict";

eqarchive.integrate = (() => {
  const { add, sub, scale, abs, isFinite, UNDEFINED } = eqarchive.complex;
  const ORDER = 16;
  const MAX_PANELS = 2000;

  const RULE = Array.from({ length: ORDER }, (_, k) => {
    let x = Math.cos((Math.PI * (k + 0.75)) / (ORDER + 0.5));
    let slope;
    for (let pass = 0; pass < 8; pass++) {
      let [before, value] = [1, x];
      for (let n = 2; n <= ORDER; n++) [before, value] = [value, ((2 * n - 1) * x * value - (n - 1) * before) / n];
      slope = (ORDER * (x * value - before)) / (x * x - 1);
      x -= value / slope;
    }
    return [(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)];
  });

  function gauss(f, low, high) {
    let value = [0, 0];
    let size = 0;
    for (const [node, weight] of RULE) {
      const term = scale(f(low + node * (high - low)), weight * (high - low));
      value = add(value, term);
      size += abs(term);
    }
    return { value, size };
  }

  function panel(f, low, high, coarse = gauss(f, low, high)) {
    const middle = (low + high) / 2;
    const halves = [gauss(f, low, middle), gauss(f, middle, high)];
    const value = add(halves[0].value, halves[1].value);
    const error = abs(sub(value, coarse.value));
    return { low, middle, high, halves, value, error, size: halves[0].size + halves[1].size };
  }

  return function integrate(f, start, stop) {
    if (start === stop) return [0, 0];
    // This change of variable crowds points towards the ends, and removes an inverse square root there.
    const eased = (t) => scale(f(start + (stop - start) * t * t * (3 - 2 * t)), 6 * t * (1 - t) * (stop - start));
    const panels = [panel(eased, 0, 0.45), panel(eased, 0.45, 1)];
    const total = (key) => panels.reduce((sum, part) => sum + part[key], 0);
    while (panels.length < MAX_PANELS) {
      if (!panels.every((part) => isFinite(part.value))) return UNDEFINED;
      if (total("error") <= 1e-13 * total("size")) return panels.map((part) => part.value).reduce(add);
      const worst = panels.sort((a, b) => a.error - b.error).pop();
      panels.push(panel(eased, worst.low, worst.middle, worst.halves[0]));
      panels.push(panel(eased, worst.middle, worst.high, worst.halves[1]));
    }
    throw new eqarchive.Beyond("the integral does not settle");
  };
})();
