// Shows the setting of a model's explorer that its controls select. Every number comes from the data file.
"use strict";

addEventListener("DOMContentLoaded", () => {
  const { draw, show } = eqarchive.plot;
  const COLOURS = 8;
  const data = window.eqarchiveExplorer;
  const form = document.querySelector("[data-explorer]");
  const controls = [...form.querySelectorAll("[data-control]")];
  const figures = [];

  function add(parent, tag, className = "", text = "") {
    return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
  }

  const addSvg = (parent) => parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg"));

  function unpacked(position) {
    const numbers = (array) => data.arrays[array].map((value) => value ?? NaN);
    const series = (data.panels[position].series ?? []).map(([label, x, y, style, colour]) => (
      { label, xs: numbers(x), ys: numbers(y), style, colour: ((colour % COLOURS) + COLOURS) % COLOURS }
    ));
    return { x_label: "", y_label: "", ...data.panels[position], series };
  }

  // One panel with its labels and key, and a cursor that reads its curves. It outlives a change of setting.
  function newFigure() {
    const element = add(form.querySelector(".panels"), "figure");
    const [title, vertical] = [add(element, "figcaption"), add(element, "p", "vertical")];
    const svg = addSvg(element);
    const [horizontal, key, readout] = ["horizontal", "key", "readout"].map((name) => add(element, "p", name));
    Object.entries({ class: "plot", role: "img", tabindex: 0 }).forEach((entry) => svg.setAttribute(...entry));
    readout.setAttribute("aria-live", "polite");
    let panel, drawn, cursor;

    const readable = () => panel.series.map((_, k) => k).filter((k) => panel.series[k].style !== "area");

    function showCursor() {
      svg.querySelector(".mark")?.remove();
      readout.textContent = "";
      const series = cursor && panel.series[cursor.series];
      if (!drawn || series?.xs[cursor.point] === undefined) return;
      const [x, y] = [series.xs[cursor.point], series.ys[cursor.point]].map((v) => (Number.isNaN(v) ? "none" : show(v, 8)));
      readout.textContent = `${series.label && `${series.label}: `}${y} at ${x}`;
      const [cx, cy] = drawn.points[cursor.series][cursor.point];
      if (!Number.isNaN(cx + cy)) draw(drawn.layer, "circle", { class: `mark colour-${series.colour}`, cx, cy, r: 5 });
    }

    function pointAt(event) {
      if (!drawn) return;
      const { left, top } = svg.getBoundingClientRect();
      const [x, y] = [event.clientX - left - drawn.origin[0], event.clientY - top - drawn.origin[1]];
      let least = Infinity;
      for (const series of readable()) {
        drawn.points[series].forEach(([px, py], point) => {
          const distance = Math.hypot(px - x, py - y);
          if (distance < least) [least, cursor] = [distance, { series, point }];
        });
      }
      showCursor();
    }

    // Left and right move along a curve, and up and down to another.
    function step(event) {
      const along = { ArrowLeft: -1, ArrowRight: 1, PageDown: -10, PageUp: 10, Home: -Infinity, End: Infinity }[event.key];
      const across = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      const choices = readable();
      if (!(along || across) || !choices.length || event.altKey || event.metaKey) return;
      event.preventDefault();
      const turn = Math.max(0, choices.indexOf(cursor?.series)) + (across ?? 0);
      const series = choices.at(turn % choices.length);
      const last = panel.series[series].xs.length - 1;
      cursor = { series, point: Math.max(0, Math.min(last, (cursor?.point ?? Math.floor(last / 2)) + (along ?? 0))) };
      showCursor();
    }

    function fill(next) {
      panel = next;
      element.hidden = !panel;
      if (!panel) return;
      element.className = panel.polar || panel.equal_aspect ? "square" : "";
      title.textContent = panel.title ?? "";
      vertical.textContent = (panel.polar ? "Radius: " : "") + panel.y_label;
      horizontal.textContent = (panel.polar ? "Angle: " : "") + panel.x_label;
      svg.setAttribute("aria-label", `A plot of ${panel.y_label} against ${panel.x_label}. The arrow keys read it.`);
      key.replaceChildren();
      for (const { label, style, colour } of panel.series.filter((series) => series.label)) {
        const entry = add(key, "span");
        add(entry, "i", `${style} colour-${colour}`);
        entry.append(label);
      }
    }

    function redraw() {
      if (!panel) return;
      drawn = eqarchive.panel.render(svg, panel);
      showCursor();
    }

    for (const type of ["pointermove", "pointerdown"]) svg.addEventListener(type, pointAt);
    svg.addEventListener("keydown", step);
    new ResizeObserver(redraw).observe(svg);
    return { fill, redraw };
  }

  function update() {
    let position = 0;
    for (const control of controls) {
      position = position * (control.options?.length ?? Number(control.max) + 1) + Number(control.value);
      if (control.options) continue;
      const { texts, unit } = control.dataset;
      const text = `${JSON.parse(texts)[control.value]}${/^[°%]?$/.test(unit) ? "" : " "}${unit}`;
      control.setAttribute("aria-valuetext", text);
      control.previousElementSibling.textContent = text;
    }
    const { panels, readings, cautions } = data.frames[position];
    while (figures.length < panels.length) figures.push(newFigure());
    figures.forEach((figure, k) => figure.fill(k < panels.length ? unpacked(panels[k]) : null));
    figures.forEach((figure) => figure.redraw());
    const [notices, list] = [".cautions", ".figures"].map((name) => form.querySelector(name));
    notices.replaceChildren();
    for (const words of cautions) add(notices, "p", "", `${panels.length ? "Caution" : "No answer"}: ${words}.`.replace(/\.\.$/, "."));
    list.replaceChildren();
    for (const [label, value] of readings) {
      const row = add(list, "div");
      add(row, "dt", "", label);
      add(row, "dd", "", typeof value === "number" ? show(value, 15) : (value ?? "none"));
    }
  }

  form.addEventListener("input", update);
  form.addEventListener("change", update);
  form.addEventListener("reset", () => setTimeout(update));
  form.addEventListener("submit", (event) => event.preventDefault());
  update();
});
