// Draws axes, and a calculator's curves, as SVG.
"use strict";
window.eqarchive = window.eqarchive || {};

eqarchive.plot = (() => {
  const MARGIN = { left: 62, right: 26, top: 12, bottom: 26 };
  const RAISED = Object.fromEntries([..."-0123456789"].map((sign, k) => [sign, "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"[k]]));

  function draw(parent, tag, attributes, text = "") {
    const element = document.createElementNS(parent.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.textContent = text;
    return parent.appendChild(element);
  }

  // A number to so many significant digits, as a reader would write it.
  function show(x, digits) {
    const rounded = Number(x.toPrecision(digits));
    if (!rounded || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6)) return String(rounded).replace("-", "−");
    const [front, exponent] = rounded.toExponential().split("e");
    const power = `10${[...String(Number(exponent))].map((sign) => RAISED[sign]).join("")}`;
    return `${front}×${power}`.replace(/^(-?)1×/, "$1").replace("-", "−");
  }

  // Maps values to the interval from 0 to 1, and back.
  function scale(low, high, logarithmic) {
    const [to, from] = logarithmic ? [Math.log10, (x) => 10 ** x] : [Number, Number];
    const [start, span] = [to(low), to(high) - to(low)];
    return { low, high, logarithmic, share: (x) => (to(x) - start) / span, value: (t) => from(start + t * span) };
  }

  function ticks({ low, high, logarithmic }, count) {
    const decades = logarithmic && high > 20 * low;
    const [start, stop] = decades ? [Math.log10(low), Math.log10(high)] : [low, high];
    const rough = Math.max((stop - start) / count, decades ? 1 : 0);
    const unit = 10 ** Math.floor(Math.log10(rough));
    const step = unit * [1, 2, 5, 10].find((multiple) => multiple * unit >= rough * 0.999);
    const first = Math.ceil(start / step - 1e-9);
    const found = Array.from({ length: Math.floor(stop / step + 1e-9) - first + 1 }, (_, k) => (first + k) * step);
    return decades ? found.map((power) => 10 ** power) : found;
  }

  function grid(axes, horizontal, vertical, wide, tall) {
    for (const tick of ticks(horizontal, Math.max(4.5, wide / 75))) {
      const x = horizontal.share(tick) * wide;
      draw(axes, "path", { class: "grid", d: `M${x} 0v${tall}` });
      draw(axes, "text", { x, y: tall + 18, "text-anchor": "middle" }, show(tick, 8));
    }
    for (const tick of ticks(vertical, tall / 28)) {
      const y = (1 - vertical.share(tick)) * tall;
      draw(axes, "path", { class: tick ? "grid" : "zero", d: `M0 ${y}h${wide}` });
      draw(axes, "text", { x: -7, y: y + 4, "text-anchor": "end" }, show(tick, 8));
    }
  }

  // Limits that show the body of the data: the approach to a pole is left off.
  function verticalScale(values, logarithmic) {
    const sorted = values.map(logarithmic ? Math.log10 : Number).filter(Number.isFinite).sort((a, b) => a - b);
    if (!sorted.length) return null;
    const [lower, upper] = [0.06, 0.94].map((share) => sorted[Math.floor(share * sorted.length)]);
    const reach = 6 * (upper - lower) || Infinity;
    const low = sorted[0] < lower - reach ? lower - reach / 6 : sorted[0];
    const high = sorted.at(-1) > upper + reach ? upper + reach / 6 : sorted.at(-1);
    const pad = high - low > 1e-7 * Math.abs(high) ? 0.06 * (high - low) : Math.abs(high) / 10 || 1;
    return logarithmic ? scale(10 ** (low - pad), 10 ** (high + pad), true) : scale(low - pad, high + pad, false);
  }

  // Path data, broken at gaps and where the curve leaps from one edge to the other through a pole.
  function trace(xs, ys, across, up, vertical) {
    let before = NaN;
    return xs.map((x, k) => {
      const share = Math.max(-5, Math.min(6, vertical.share(ys[k])));
      const broken = Number.isNaN(before) || (Math.abs(share - before) > 0.9 && ys[k] * ys[k - 1] < 0);
      before = share;
      return Number.isNaN(share) ? "" : `${broken ? "M" : "L"}${across(x).toFixed(1)} ${up(share).toFixed(1)}h0`;
    }).join("");
  }

  // Each curve is {ys, marked}: its values at xs, and at the current x. `outside` flags the xs to shade.
  function render(svg, { horizontal, xs, curves, outside, x, logarithmic, discrete }) {
    const { width, height } = svg.getBoundingClientRect();
    const [wide, tall] = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
    const across = (value) => horizontal.share(value) * wide;
    const up = (share) => (1 - share) * tall;
    const vertical = verticalScale(curves.flatMap((curve) => curve.ys), logarithmic);
    svg.replaceChildren();
    if (wide <= 0) return;
    if (!vertical) {
      draw(svg, "text", { x: width / 2, y: height / 2, "text-anchor": "middle" }, "No values in this range");
      return;
    }
    const axes = draw(svg, "g", { transform: `translate(${MARGIN.left} ${MARGIN.top})` });
    grid(axes, horizontal, vertical, wide, tall);
    const inside = draw(svg, "svg", { x: MARGIN.left, y: MARGIN.top, width: wide, height: tall });
    const band = wide / (xs.length - 1 || 1);
    const bands = xs.filter((_, k) => outside[k]).map((at) => `M${across(at) - band / 2} 0h${band}v${tall}h${-band}z`);
    draw(inside, "path", { class: "outside", d: bands.join("") });
    draw(axes, "path", { class: "cursor", d: `M${across(x)} 0v${tall}` });
    curves.forEach(({ ys, marked }, k) => {
      const path = trace(xs, ys, across, up, vertical);
      const d = discrete ? path.replaceAll("L", "M") : path;
      draw(inside, "path", { class: `curve ${discrete ? "dots" : ""} series-${k}`, d });
      const share = vertical.share(marked);
      if (share >= 0 && share <= 1) {
        draw(svg, "circle", { class: `series-${k}`, cx: MARGIN.left + across(x), cy: MARGIN.top + up(share), r: 4.5 });
      }
    });
  }

  // How far across the axes a pointer is, from 0 to 1.
  function shareAt(svg, event) {
    const { left, width } = svg.getBoundingClientRect();
    return Math.max(0, Math.min(1, (event.clientX - left - MARGIN.left) / (width - MARGIN.left - MARGIN.right)));
  }

  return { draw, grid, render, scale, shareAt, show, ticks };
})();
