// The mathematics of one calculator, apart from its form: values, conditions, samples and crossings.
"use strict";

eqarchive.Sheet = (() => {
  const { complex: C, numerals, Beyond } = eqarchive;
  const PLOT_POINTS = 641;
  const NO_ROOT = { text: "no solution", remark: "No allowed value satisfies the equation here." };
  const NEGATIVE = "This quantity should not be negative, so the formula does not apply here.";

  const isComplex = (z) => Math.abs(z[1]) > 1e-9 * Math.abs(z[0]);

  // The result of `work`, or `otherwise(reason)` if it is beyond the calculator.
  function attempt(work, otherwise) {
    try {
      return work();
    } catch (error) {
      if (error instanceof Beyond) return otherwise(error.message);
      throw error;
    }
  }

  return class Sheet {
    static isComplex = isComplex;

    constructor(spec) {
      this.spec = spec;
      this.machine = new eqarchive.Machine(spec.rows);
    }

    // Among closed forms, the one that Python's solve takes: the least positive root, else that nearest zero.
    root(values) {
      const { outputs, equation, unknown, real } = this.spec;
      const rank = (x) => (x > 0 ? [0, x] : [1, -x]);
      const allowed = ([x]) => x > 0 || !(unknown.assume.includes("positive") || (x && unknown.assume === "nonnegative"));
      return outputs
        .map((row) => ({ row, z: this.machine.evaluate(row, values) }))
        .filter(({ z }) => C.isFinite(z) && (!real || (!isComplex(z) && allowed(z))))
        .filter(({ z }) => this.machine.balances(equation, { ...values, [unknown.name]: z }))
        .sort((a, b) => C.sub(rank(a.z[0]), rank(b.z[0])).find(Boolean) ?? 0)[0];
    }

    // Each output as text, with a remark where one is due.
    results(values) {
      const { outputs, unknown, real, signed } = this.spec;
      const describe = (row) => (row === undefined ? NO_ROOT : numerals.describe(this.machine.estimate(row, values), real));
      const giveUp = (reason) => ({ text: "not computed", remark: `The calculator stops here because ${reason}. Use Python.` });
      if (unknown) return [attempt(() => describe(this.root(values)?.row), giveUp)];
      const results = outputs.map((row) => attempt(() => describe(row), giveUp));
      return results.map((result) => (!signed && result.value?.[0] < -result.error ? { ...result, remark: NEGATIVE } : result));
    }

    // The outputs as numbers, and for each condition whether it is broken.
    at(values) {
      const { outputs, unknown, conditions } = this.spec;
      const number = (work) => attempt(work, () => C.UNDEFINED) ?? C.UNDEFINED;
      const zs = unknown
        ? [number(() => this.root(values)?.z)]
        : outputs.map((row) => number(() => this.machine.evaluate(row, values)));
      const known = unknown ? { ...values, [unknown.name]: zs[0] } : values;
      return { zs, broken: conditions.map((row) => attempt(() => this.machine.holds(row, known) === false, () => false)) };
    }

    // Samples across an axis, coarse ones first.
    *samples(values, input, axis) {
      const seen = new Set();
      for (let stride = 128; stride >= 1; stride /= 2) {
        for (let k = 0; k < PLOT_POINTS; k += stride) {
          const exact = axis.value(k / (PLOT_POINTS - 1));
          const x = input.assume.includes("integer") ? Math.round(exact) : exact;
          if (!seen.has(x)) yield { x, ...this.at({ ...values, [input.name]: [x, 0] }) };
          seen.add(x);
        }
      }
    }

    // Where the two sides cross between sorted samples. A change of sign at a pole or a jump is not a crossing.
    *crossings(values, input, samples) {
      const point = (x) => ({ ...values, [input.name]: [x, 0] });
      const above = ({ zs }) => zs[0][0] > zs[1][0];
      const gap = ({ zs }) => C.abs(C.sub(...zs));
      for (let k = 1; k < samples.length; k++) {
        if (above(samples[k - 1]) === above(samples[k])) continue;
        let [low, high] = [samples[k - 1].x, samples[k].x];
        for (let pass = 0; pass < 50; pass++) {
          const middle = (low + high) / 2;
          if (above(this.at(point(middle))) === above(samples[k])) high = middle;
          else low = middle;
        }
        if (gap(this.at(point(low))) <= 1e-6 * Math.max(gap(samples[k - 1]), gap(samples[k]))) yield low;
      }
    }
  };
})();
