// Reads the numbers that are typed into a calculator, and words the ones that come out.
"use strict";

eqarchive.numerals = (() => {
  const { complex: C, plot } = eqarchive;
  const DIGITS = 10;
  const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
  const QUANTITY = new RegExp(String.raw`^([-+]?${NUMBER})\s*(.*)$`, "i");
  const COMPLEX = new RegExp(String.raw`^(?:([-+]?${NUMBER})(?=[-+]))?([-+]?(?:${NUMBER})?)j$`, "i");
  const J_FIRST = new RegExp(String.raw`j ?\*?(${NUMBER})$`, "i");
  const POLAR = new RegExp(String.raw`^([-+]?${NUMBER})\s*∠\s*([-+]?${NUMBER})\s*(°|deg|rad)$`, "i");
  const OF_PI = new RegExp(String.raw`^([-+]?(?:${NUMBER})?)\*?(?:pi|π)(?:/(${NUMBER}))?$`, "i");

  const ASSUMPTIONS = { integer: "a whole number", "positive integer": "a whole number above zero" };

  class BadInput extends Error {}

  const coefficient = (text) => Number(/\d/.test(text) ? text : `${text}1`);

  function parse(text, { multiples }) {
    const plain = text.trim().replaceAll("−", "-").replace(/[µμ]/, "u");
    const compact = plain.replace(/\s*([-+*/])\s*/g, "$1");
    let found;
    if ((found = COMPLEX.exec(compact.replace(J_FIRST, "$1j")))) return [Number(found[1] ?? 0), coefficient(found[2])];
    if ((found = POLAR.exec(compact))) {
      const angle = Number(found[2]) * (found[3].toLowerCase() === "rad" ? 1 : Math.PI / 180);
      return [Number(found[1]) * Math.cos(angle), Number(found[1]) * Math.sin(angle)];
    }
    if ((found = OF_PI.exec(compact))) return [(coefficient(found[1]) * Math.PI) / Number(found[2] ?? 1), 0];
    found = QUANTITY.exec(plain);
    if (!found || (found[2] && !Object.hasOwn(multiples, found[2]))) return C.UNDEFINED;
    return [Number(found[1]) * (found[2] ? multiples[found[2]] : 1), 0];
  }

  function readNumber(text, input) {
    const z = parse(text, input);
    const { name, assume } = input;
    const units = Object.keys(input.multiples).join(", ");
    if (!C.isFinite(z)) throw new BadInput(`${name} must be a number${units && `, alone or in ${units}`}.`);
    const wrong =
      (z[1] && assume !== "complex") ||
      (assume.includes("integer") && !Number.isInteger(z[0])) ||
      (assume.includes("positive") && z[0] <= 0) ||
      (assume === "nonnegative" && z[0] < 0);
    if (wrong) throw new BadInput(`${name} must be ${ASSUMPTIONS[assume] ?? assume}.`);
    return z;
  }

  // The text of a value, to the digits that rounding has left it, and a remark if those are few.
  function describe({ value, error }, isReal) {
    if (!C.isFinite(value)) return { text: "no value", remark: "The formula has no finite value here in double precision." };
    const size = C.abs(value);
    const noise = Math.max(error || 0, 1e-15 * size);
    const imaginary = Math.abs(value[1]) > 4 * noise;
    if (isReal && imaginary) return { text: "no real value", remark: "The formula gives a complex number here." };
    const kept = (part) => Math.min(DIGITS, Math.floor(Math.log10(Math.abs(part) / noise)));
    const part = (x) => (kept(x) >= 1 ? plot.show(x, kept(x)) : "0");
    if (size && kept(size) >= 1) {
      const tail = imaginary ? ` ${value[1] < 0 ? "−" : "+"} ${part(Math.abs(value[1]))}j` : "";
      const remark = kept(size) < DIGITS ? "Terms nearly cancel here, so fewer digits are shown." : "";
      return { text: part(value[0]) + tail, remark, value, error };
    }
    if (!noise) return { text: "0", value, error };
    return { text: `0 ± ${plot.show(10 * noise, 1)}`, remark: "Terms cancel here to within rounding.", value, error };
  }

  return { BadInput, readNumber, describe };
})();
