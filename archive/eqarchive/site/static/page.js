// Small comforts on every page: copy buttons, list filters, the derivation graph and search summaries.
"use strict";

(() => {
  const each = (selector, action) => document.querySelectorAll(selector).forEach(action);

  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // The clipboard interface is missing on a plain http host.
      const box = document.body.appendChild(Object.assign(document.createElement("textarea"), { value: text }));
      box.select();
      const done = document.execCommand("copy");
      box.remove();
      return done;
    }
  }

  each("button[data-copy]", (button) => {
    const label = button.textContent;
    button.addEventListener("click", async () => {
      button.textContent = (await copy(button.dataset.copy)) ? "Copied" : "Not copied";
      setTimeout(() => (button.textContent = label), 1200);
    });
  });

  // A link to a check opens it.
  const openTarget = () => each("details:target", (details) => (details.open = true));
  addEventListener("hashchange", openTarget);
  addEventListener("load", openTarget);

  // A formula too long for its box starts where it differs from the other reading.
  addEventListener("load", () =>
    each(".formula:has(.differs)", (box) => {
      const [frame, part] = [box, box.querySelector(".differs")].map((element) => element.getBoundingClientRect());
      if (part.left > frame.right - frame.width / 3) box.scrollLeft += part.left - frame.left - frame.width / 3;
    }),
  );

  each("input[data-filters]", (box) =>
    box.addEventListener("input", () => {
      const words = box.value.toLowerCase().split(/\s+/);
      each(box.dataset.filters, (row) => {
        const text = `${row.dataset.name ?? ""} ${row.textContent}`.toLowerCase();
        row.hidden = !words.every((word) => text.includes(word));
      });
    }),
  );

  each("svg.graph", (graph) => {
    const edges = [...graph.querySelectorAll("[data-from]")];
    function reachable(start, near, far) {
      const found = new Set([start]);
      for (const id of found) edges.forEach(({ dataset }) => dataset[near] === id && found.add(dataset[far]));
      return found;
    }
    function light({ target, type }) {
      const id = /over|in$/.test(type) && target.closest("[data-node]")?.dataset.node;
      const [before, after] = [reachable(id, "to", "from"), reachable(id, "from", "to")];
      graph.classList.toggle("tracing", Boolean(id));
      for (const edge of edges) edge.classList.toggle("lit", before.has(edge.dataset.to) || after.has(edge.dataset.from));
      for (const node of graph.querySelectorAll("[data-node]")) {
        node.classList.toggle("lit", before.has(node.dataset.node) || after.has(node.dataset.node));
      }
    }
    for (const type of ["pointerover", "pointerleave", "focusin", "focusout"]) graph.addEventListener(type, light);
  });

  // Sphinx fetches each page for its summary, which file:// forbids; ours come with the index.
  each("#search-results", (results) =>
    new MutationObserver(() =>
      each("#search-results li:not(:has(p)) > a", (link) => {
        const summary = window.eqarchiveSummaries?.[link.getAttribute("href")];
        if (summary) link.after(Object.assign(document.createElement("p"), { className: "context", textContent: summary }));
      }),
    ).observe(results, { childList: true, subtree: true }),
  );
})();
