// Evaluates an expression that the build has flattened to rows of [op, text, ...rows of its arguments].
"use strict";

eqarchive.Machine = (() => {
  const C = eqarchive.complex;
  const { functions, need, EULER } = eqarchive.special;
  const CONSTANTS = { pi: [Math.PI, 0], j: C.J, EulerGamma: [EULER, 0], oo: [Infinity, 0] };
  const BINDERS = new Set(["Sum", "Product", "Integral"]);
  const SIGNS = { "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1], "=": [0], "~=": [0], "!=": [-1, 1] };
  const ROUNDING = 2 ** -52;
  const MAX_STEPS = 2e6;
  const MAX_TERMS = 20000;

  // A value that is whole but for rounding, made whole.
  const snap = (x) => (Math.abs(x - Math.round(x)) <= 16 * ROUNDING * Math.abs(x) ? Math.round(x) : x);
  const isWhole = (z) => Number.isSafeInteger(z[0]) && Number.isSafeInteger(z[1]);
  const EXACT = {
    re: (z) => [z[0], 0],
    im: (z) => [z[1], 0],
    conjugate: (z) => [z[0], -z[1]],
    Abs: (z) => [C.abs(z), 0],
    floor: (z) => [Math.floor(snap(z[0])), 0],
  };

  function real(z, what) {
    need(!(Math.abs(z[1]) > 1e-13 * Math.abs(z[0])), `${what} is complex`);
    return z[0];
  }

  return class Machine {
    constructor(rows) {
      this.nodes = [];
      for (const [op, text, ...rest] of rows) {
        const args = rest.map((row) => this.nodes[row]);
        const inner = args.flatMap((arg, k) => arg.free.filter((name) => k || name !== text || !BINDERS.has(op)));
        const free = [...new Set(op === "name" || op === "index" ? [text, ...inner] : inner)];
        this.nodes.push({ op, text, args, free, time: -1, value: null });
      }
      this.clock = 0;
    }

    // The value of a row. With a nonzero seed, every inexact step is nudged by about its rounding error.
    evaluate(row, values, seed = 0) {
      this.begin(values, seed);
      return this.value(this.nodes[row]);
    }

    // The value, and how far rounding may have moved it.
    estimate(row, values) {
      const value = this.evaluate(row, values);
      const shifts = [1, 2, 3, 4, 5].map((seed) => C.abs(C.sub(this.evaluate(row, values, seed * 7919), value)));
      return { value, error: Math.max(...shifts) };
    }

    // Whether a condition is true, or null if that cannot be told.
    holds(row, values) {
      this.begin(values, 0);
      return this.truth(this.nodes[row]);
    }

    // Whether the sides of an equation agree, to the accuracy of a computed root.
    balances(row, values) {
      this.begin(values, 0);
      const equation = this.nodes[row];
      return C.abs(C.sub(...equation.args.map((side) => this.value(side)))) <= 1e-7 * this.size(equation, true);
    }

    begin(values, seed) {
      this.start = ++this.clock;
      this.bound = new Map(Object.entries(values).map(([name, value]) => [name, { value, time: this.start }]));
      this.seed = seed;
      this.steps = 0;
    }

    nudge(z) {
      if (!this.seed) return z;
      const factor = () => {
        this.seed = (this.seed * 48271) % 2147483647;
        return 1 + ((this.seed >> 8) % 2 ? 2 : -2) * ROUNDING;
      };
      return [z[0] * factor(), z[1] * factor()];
    }

    // A node is computed again only when a symbol that it depends on has changed.
    value(node) {
      if (node.time < this.start || node.free.some((name) => this.bound.get(name).time > node.time)) {
        need(++this.steps < MAX_STEPS, "it needs too many steps");
        node.value = this.compute(node);
        node.time = this.clock;
      }
      return node.value;
    }

    at(variable, x, body) {
      const outer = this.bound.get(variable);
      this.bound.set(variable, { value: [x, 0], time: ++this.clock });
      const value = this.value(body);
      if (outer) this.bound.set(variable, { value: outer.value, time: ++this.clock });
      return value;
    }

    compute(node) {
      const { op, text, args } = node;
      switch (op) {
        case "number":
          return [Number(text), 0];
        case "constant":
          return text === "j" ? C.J : this.nudge(CONSTANTS[text]);
        case "name":
          return this.bound.get(text).value;
        case "index":
          return this.bound.get(text).value.get(snap(this.value(args[0])[0])) ?? C.UNDEFINED;
        case "neg":
          return C.neg(this.value(args[0]));
        case "inv":
          return this.divide(C.ONE, args[0]);
        case "add":
          return args.map((term) => this.value(term)).reduce((sum, term) => this.apply(C.add, sum, term));
        case "mul":
          return args.reduce(
            (product, factor) =>
              factor.op === "inv" ? this.divide(product, factor.args[0]) : this.apply(C.mul, product, this.value(factor)),
            C.ONE,
          );
        case "pow": {
          const [base, exponent] = args.map((arg) => this.value(arg));
          return this.apply(C.pow, base, [snap(2 * exponent[0]) / 2, exponent[1]]);
        }
        case "call":
          return this.call(text, args.map((arg) => this.value(arg)));
        case "Piecewise":
          return this.piecewise(args);
        case "Integral":
          return this.integral(node);
        case "Sum":
        case "Product":
          return this.series(node);
        default:
          throw new TypeError(`the calculator cannot evaluate a node of type ${op}`);
      }
    }

    apply(operation, a, b) {
      const result = operation(a, b);
      return isWhole(a) && isWhole(b) && isWhole(result) ? result : this.nudge(result);
    }

    divide(top, bottom) {
      if (bottom.op === "call" && bottom.text === "gamma") {
        const z = this.value(bottom.args[0]);
        if (isWhole(z) && !z[1] && z[0] <= 0) return C.scale(top, 0);
      }
      return this.apply(C.div, top, this.value(bottom));
    }

    call(name, args) {
      if (!args.every(C.isFinite)) return C.UNDEFINED;
      if (name in EXACT) return EXACT[name](args[0]);
      const last = isWhole(args.at(-1)) ? args.at(-1) : this.nudge(args.at(-1));
      if (name in C.elementary) return this.nudge(C.elementary[name](last));
      const orders = args.slice(0, -1).map((order) => snap(real(order, `the order of ${name}`)));
      this.steps += 20;
      return this.nudge([functions[name](...orders, real(last, `the argument of ${name}`)), 0]);
    }

    // The size of the terms that a value is made from. A `generous` size also looks into products and calls.
    size(node, generous = false) {
      const sizes = () => node.args.map((arg) => this.size(arg, generous));
      if (["relation", "add", "neg"].includes(node.op)) return Math.max(...sizes());
      if (generous && node.op === "mul") return sizes().reduce((product, size) => product * size);
      const wavy = node.op === "call" && (["sin", "cos", "tan"].includes(node.text) || (generous && /^bessel[jy]/.test(node.text)));
      return Math.max(C.abs(this.value(node)), wavy ? Math.min(sizes().at(-1), generous ? 1 : Infinity) : 0);
    }

    truth(node) {
      if (node.op === "constant") return node.text === "True";
      if (node.op !== "relation") {
        const deciding = node.op === "or";
        const found = node.args.map((part) => this.truth(part));
        return found.includes(deciding) ? deciding : found.includes(null) ? null : !deciding;
      }
      const difference = C.sub(...node.args.map((side) => this.value(side)));
      if (Number.isNaN(C.abs(difference))) return null;
      const slack = C.isFinite(difference) ? 16 * ROUNDING * this.size(node) : 0;
      if (Math.abs(difference[1]) > slack) return /[<>]/.test(node.text) ? null : node.text === "!=";
      return SIGNS[node.text].includes(Math.abs(difference[0]) <= slack ? 0 : Math.sign(difference[0]));
    }

    piecewise(args) {
      for (let k = 0; k < args.length; k += 2) {
        const truth = this.truth(args[k + 1]);
        if (truth !== false) return truth ? this.value(args[k]) : C.UNDEFINED;
      }
      return C.UNDEFINED;
    }

    integral({ text, args: [body, ...ends] }) {
      const [start, stop] = ends.map((end) => real(this.value(end), "a limit of integration"));
      // The integrand may jump wherever the variable is compared with something.
      const jumps = this.nodes
        .filter((node) => node.op === "relation" && node.args.some((side) => side.op === "name" && side.text === text))
        .flatMap((node) => node.args.filter((side) => side.free.every((name) => name !== text && body.free.includes(name))))
        .map((side) => this.value(side)[0])
        .filter((x) => (x - start) * (stop - x) > 0);
      const cuts = [start, ...jumps.sort((a, b) => (a - b) * (stop - start)), stop];
      const f = (x) => this.at(text, x, body);
      return cuts.slice(1).map((end, k) => eqarchive.integrate(f, cuts[k], end)).reduce(C.add);
    }

    series({ op, text, args: [body, ...ends] }) {
      const [first, last] = ends.map((end) => snap(this.value(end)[0]));
      const term = (index) => this.at(text, index, body);
      if (first !== Math.round(first) || last !== Math.round(last)) return C.UNDEFINED;
      if (first === -Infinity || last === Infinity) {
        const pivot = Number.isFinite(first) ? first : Number.isFinite(last) ? last + 1 : 0;
        const upward = last === Infinity ? this.tail((k) => term(pivot + k)) : [0, 0];
        return first === -Infinity ? C.add(upward, this.tail((k) => term(pivot - 1 - k))) : upward;
      }
      need(Math.abs(last - first) < MAX_STEPS, "it has too many terms");
      const [empty, join, undo] = op === "Sum" ? [[0, 0], C.add, C.sub] : [C.ONE, C.mul, C.div];
      let total = empty;
      // As in SymPy, reversed limits take away the terms that lie strictly between them.
      for (let index = first; index <= last; index++) total = this.apply(join, total, term(index));
      for (let index = last + 1; index < first; index++) total = this.apply(undo, total, term(index));
      return total;
    }

    // One small term proves nothing, so a whole run must be negligible, and so must scouts far beyond it.
    tail(term) {
      let [total, largest, quiet] = [[0, 0], 0, 0];
      for (let k = 0; k < MAX_TERMS; k++) {
        const value = term(k);
        need(C.isFinite(value), "a term of the series has no value in double precision");
        total = this.apply(C.add, total, value);
        largest = Math.max(largest, C.abs(value));
        const matters = (z) => C.abs(z) > 1e-17 * largest;
        quiet = matters(value) ? 0 : quiet + 1;
        if (quiet >= 12 + k / 8) {
          if (![2, 3, 5, 11, 37].some((factor, offset) => matters(term(k * factor + offset)))) return total;
          quiet = 0;
        }
      }
      throw new eqarchive.Beyond("the series converges too slowly, or not at all");
    }
  };
})();
