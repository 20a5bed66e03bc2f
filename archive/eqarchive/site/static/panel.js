// Draws one of an explorer's panels as SVG, on Cartesian or polar axes.
"use strict";

eqarchive.panel = (() => {
  const { draw, grid, scale, show, ticks } = eqarchive.plot;
  const MARGIN = { left: 52, right: 16, top: 8, bottom: 26 };
  const RIM = 30; // room for the angles round a polar plot
  const FAR = 5; // a point further out than so many plots' widths is drawn there, since SVG loses huge numbers

  // The stated limits, or else all the data.
  function axis(limits, values, logarithmic, margin) {
    if (limits) return scale(...limits, logarithmic);
    const usable = values.map(logarithmic ? Math.log10 : Number).filter(Number.isFinite);
    const [low, high] = usable.length ? [Math.min, Math.max].map((pick) => usable.reduce((a, b) => pick(a, b))) : [0, 1];
    const pad = high > low ? margin * (high - low) : Math.abs(high) / 10 || 1;
    return scale(...[low - pad, high + pad].map((end) => (logarithmic ? 10 ** end : end)), logarithmic);
  }

  function widened({ low, high }, factor) {
    const extra = ((Math.max(1, factor) - 1) * (high - low)) / 2;
    return scale(low - extra, high + extra, false);
  }

  const bounded = (share) => Math.max(-FAR, Math.min(FAR, share));

  // Each kind of axes draws itself, and returns the layer for the data and the map from data to that layer.
  function cartesian(svg, panel, xs, ys, width, height) {
    const [wide, tall] = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
    const marked = panel.series.some(({ style }) => style === "points" || style === "hollow");
    let horizontal = axis(panel.x_limits, xs, panel.log_x, marked || panel.equal_aspect ? 0.04 : 0);
    let vertical = axis(panel.y_limits, ys, panel.log_y, 0.06);
    if (panel.equal_aspect && !panel.log_x && !panel.log_y) {
      const ratio = (vertical.high - vertical.low) / tall / ((horizontal.high - horizontal.low) / wide);
      [horizontal, vertical] = [widened(horizontal, ratio), widened(vertical, 1 / ratio)];
    }
    grid(draw(svg, "g", { transform: `translate(${MARGIN.left} ${MARGIN.top})` }), horizontal, vertical, wide, tall);
    const layer = draw(svg, "svg", { x: MARGIN.left, y: MARGIN.top, width: wide, height: tall });
    const place = (x, y) => [bounded(horizontal.share(x)) * wide, (1 - bounded(vertical.share(y))) * tall];
    return { layer, place, origin: [MARGIN.left, MARGIN.top] };
  }

  function polar(svg, panel, _xs, ys, width, height) {
    const radius = Math.min(width, height) / 2 - RIM;
    const radial = axis(panel.y_limits, ys, false, 0);
    const at = (degrees, r) => [r * Math.sin((degrees * Math.PI) / 180), -r * Math.cos((degrees * Math.PI) / 180)];
    const layer = draw(svg, "g", { transform: `translate(${width / 2} ${height / 2})` });
    draw(layer, "circle", { class: "grid", r: radius });
    for (let degrees = -150; degrees <= 180; degrees += 30) {
      const [x, y] = at(degrees, radius + 16);
      draw(layer, "path", { class: "grid", d: `M0 0L${at(degrees, radius)}` });
      draw(layer, "text", { x, y: y + 4, "text-anchor": "middle" }, `${show(degrees, 3)}°`);
    }
    for (const tick of ticks(radial, 4).filter((value) => value > radial.low)) {
      const [x, y] = at(75, radial.share(tick) * radius);
      draw(layer, "circle", { class: "grid", r: radial.share(tick) * radius });
      draw(layer, "text", { class: "level", x: x - 2, y, "text-anchor": "end" }, show(tick, 8));
    }
    const place = (x, y) => at(x, Math.max(0, Math.min(1, radial.share(y))) * radius);
    return { layer, place, origin: [width / 2, height / 2] };
  }

  function drawSeries(layer, { style, colour }, points) {
    let broken = true;
    const marks = style === "points" || style === "hollow";
    const pieces = points.map(([x, y]) => {
      const move = broken || marks ? "M" : "L";
      broken = Number.isNaN(x + y);
      if (broken) return "";
      return `${move}${x.toFixed(1)} ${y.toFixed(1)}${marks ? "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0" : ""}`;
    });
    draw(layer, "path", { class: `series ${style} colour-${colour}`, d: pieces.join("") });
  }

  // Returns the layer of the data, where that lies in the SVG, and each series' points within it.
  function render(svg, panel) {
    const { width, height } = svg.getBoundingClientRect();
    svg.replaceChildren();
    if (width <= MARGIN.left + MARGIN.right) return null;
    const [xs, ys] = ["xs", "ys"].map((name) => panel.series.flatMap((series) => series[name]));
    const { layer, place, origin } = (panel.polar ? polar : cartesian)(svg, panel, xs, ys, width, height);
    const points = panel.series.map((series) => series.xs.map((x, k) => place(x, series.ys[k])));
    panel.series.forEach((series, k) => drawSeries(layer, series, points[k]));
    layer.append(...layer.querySelectorAll(".level")); // above the curves
    for (const [x, y, words] of panel.notes ?? []) {
      const [left, top] = place(x ?? NaN, y ?? NaN);
      if (!Number.isNaN(left + top)) draw(layer, "text", { class: "remark", x: left + 4, y: top - 4 }, words);
    }
    return { layer, origin, points };
  }

  return { render };
})();
