// Brings each calculator on a page to life: reads its inputs, shows its values and plots them.
"use strict";

(() => {
  const { complex: C, plot, Sheet } = eqarchive;
  const { BadInput, readNumber } = eqarchive.numerals;
  const PLOT_MILLISECONDS = 8000;
  const FRAME_MILLISECONDS = 60;
  const MOST_CROSSINGS = 6;

  class Calculator {
    constructor(form) {
      this.form = form;
      this.spec = JSON.parse(form.dataset.calculator);
      this.sheet = new Sheet(this.spec);
      this.svg = form.querySelector("svg.plot");
      this.inputs = this.spec.inputs.map((input) => ({
        ...input,
        box: form.querySelector(`input[data-reads="${input.name}"]`),
        slider: form.querySelector(`input[data-slides="${input.name}"]`),
        track: input.range && plot.scale(...input.range, input.logarithmic),
      }));
      form.addEventListener("submit", (event) => event.preventDefault());
      form.addEventListener("reset", () => setTimeout(() => this.update()));
      form.addEventListener("input", ({ target }) => {
        const slid = this.inputs.find((input) => input.slider === target);
        if (slid) this.set(slid, slid.track.value(Number(target.value)));
        this.update(slid);
      });
      if (this.svg) this.watchPlot();
      this.update();
    }

    watchPlot() {
      const follow = (event) => {
        if (!event.buttons || !this.horizontal) return;
        this.set(this.swept, this.horizontal.value(plot.shareAt(this.svg, event)));
        this.update();
      };
      this.svg.addEventListener("pointerdown", follow);
      this.svg.addEventListener("pointermove", follow);
      new ResizeObserver(() => this.schedulePlot()).observe(this.svg);
    }

    get swept() {
      return this.inputs.find((input) => input.name === this.form.querySelector(".against").value);
    }

    set(input, x) {
      const rounded = input.assume.includes("integer") ? Math.round(x) : Number(x.toPrecision(4));
      const extreme = rounded && (Math.abs(rounded) >= 1e6 || Math.abs(rounded) < 1e-3);
      input.box.value = extreme ? rounded.toExponential().replace("+", "") : rounded;
    }

    read() {
      const values = {};
      for (const input of this.inputs) {
        input.box.setAttribute("aria-invalid", "true");
        if (input.first_index === null) {
          values[input.name] = readNumber(input.box.value, input);
        } else {
          const entries = input.box.value.split(",").map((text, k) => [input.first_index + k, readNumber(text, input)]);
          values[input.name] = new Map(entries);
          if (input.length && values[input.length] && values[input.length][0] !== entries.length) {
            throw new BadInput(`${input.name} must be as long as the other list.`);
          }
          if (input.length) values[input.length] = [entries.length, 0];
        }
        input.box.removeAttribute("aria-invalid");
      }
      return values;
    }

    update(slid) {
      let results;
      try {
        this.values = this.read();
        results = this.sheet.results(this.values);
      } catch (error) {
        if (!(error instanceof BadInput)) throw error;
        this.values = null;
        results = this.spec.outputs.map(() => ({ text: "—", remark: error.message }));
      }
      this.form.querySelectorAll("output").forEach((output, k) => {
        output.textContent = results[k].text;
        [output.dataset.re, output.dataset.im] = results[k].value ?? C.UNDEFINED;
        output.dataset.error = results[k].error ?? NaN;
      });
      const remarks = new Set(results.map((result) => result.remark).filter(Boolean));
      this.form.querySelector(".remark").textContent = [...remarks].join(" ");
      this.current = this.values && this.sheet.at(this.values);
      this.form.querySelectorAll(".breach").forEach((warning, k) => (warning.hidden = !this.current?.broken[k]));
      for (const input of this.values ? this.inputs : []) {
        if (input.slider && input !== slid) input.slider.value = input.track.share(this.values[input.name][0]);
      }
      if (this.svg) this.schedulePlot();
    }

    // The curve is refined frame by frame, so that a slow formula never holds up typing.
    schedulePlot() {
      cancelAnimationFrame(this.frame);
      if (!this.values) {
        this.listCrossings(null);
        return this.svg.replaceChildren();
      }
      const input = this.swept;
      const x = this.values[input.name][0];
      const [low, high] = input.range ?? (x ? [x / 2, 2 * x] : [input.assume === "nonnegative" ? 0 : -1, 1]);
      this.horizontal = plot.scale(Math.min(low, high, x), Math.max(low, high, x), input.logarithmic && x > 0);
      const samples = [];
      const pending = this.sheet.samples(this.values, input, this.horizontal);
      const lastChance = performance.now() + PLOT_MILLISECONDS;
      const refine = () => {
        const deadline = performance.now() + FRAME_MILLISECONDS;
        let next = {};
        while (performance.now() < deadline && !(next = pending.next()).done) samples.push(next.value);
        this.drawPlot(input, x, samples.sort((a, b) => a.x - b.x));
        if (!next.done && deadline < lastChance) this.frame = requestAnimationFrame(refine);
        else this.listCrossings(next.done ? input : null, samples);
      };
      this.frame = requestAnimationFrame(refine);
    }

    listCrossings(input, samples) {
      const line = this.form.querySelector(".crossings");
      if (!line) return;
      line.textContent = "";
      if (!input || input.assume.includes("integer")) return;
      const found = [];
      for (const x of this.sheet.crossings(this.values, input, samples)) {
        if (found.push(found.length < MOST_CROSSINGS ? plot.show(x, 7) : "…") > MOST_CROSSINGS) break;
      }
      line.textContent = found.length
        ? `In this range the sides cross at ${input.name} = ${found.join(", ")}`
        : "The sides do not cross in this range.";
    }

    drawPlot(input, x, samples) {
      const { real } = this.spec;
      const mode = this.form.querySelector(".scale").value;
      const parts = samples.flatMap(({ zs }) => zs.map((z) => z[0])).filter(Number.isFinite);
      const spansDecades = Math.min(...parts) > 0 && Math.max(...parts) > 100 * Math.min(...parts);
      const logarithmic = mode === "logarithmic" || (mode === "automatic" && this.horizontal.logarithmic && spansDecades);
      const magnitude = mode === "logarithmic" || (!real && samples.some(({ zs }) => zs.some(Sheet.isComplex)));
      const height = (z) => (real && Sheet.isComplex(z) ? NaN : magnitude ? C.abs(z) : z[0]);
      const curves = this.current.zs.map((z, k) => ({ ys: samples.map(({ zs }) => height(zs[k])), marked: height(z) }));
      const outside = samples.map(({ broken }) => broken.includes(true));
      plot.render(this.svg, {
        horizontal: this.horizontal,
        xs: samples.map((sample) => sample.x),
        curves, outside, x, logarithmic,
        discrete: input.assume.includes("integer"),
      });
      this.form.querySelector(".magnitude").hidden = !magnitude;
      this.form.querySelector(".shaded").hidden = !outside.includes(true);
      for (const label of this.form.querySelectorAll("[data-axis]")) label.hidden = label.dataset.axis !== input.name;
    }
  }

  document.querySelectorAll("form[data-calculator]").forEach((form) => new Calculator(form));
})();
