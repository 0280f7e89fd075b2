// A lemma's tables of forms, fetched when they are first opened.

import { element, hint, uyghur } from "./dom.js";
import { View, call } from "./server.js";

const NO_FORM = 422;

function formsTable({ title, rows, columns, cells }, analysis) {
  const cell = (one, index) => {
    const forms = one.forms.map((form) => element("div", {}, uyghur(form)));
    const current = one.analysis === analysis ? "true" : null;
    const attributes = { title: one.analysis, "aria-current": current, "data-column": columns[index] };
    return element("td", attributes, forms.length ? forms : "–");
  };
  const row = (name, index) => element("tr", {}, element("th", { scope: "row" }, name), cells[index].map(cell));
  const heads = columns.map((name) => element("th", { scope: "col" }, name));
  const table = element(
    "table",
    { class: "forms" },
    element("caption", {}, title),
    element("thead", {}, element("tr", {}, element("td"), heads)),
    element("tbody", {}, rows.map(row)),
  );
  return element("div", { class: "forms-box" }, table);
}

// A table that is too wide for its box is stacked: each row wraps, and each cell names its column.
function fit(tables) {
  for (const box of tables.querySelectorAll(".forms-box")) {
    box.classList.remove("stacked");
    box.classList.toggle("stacked", box.scrollWidth > box.clientWidth);
  }
}

function fitOnResize(tables) {
  let fittedWidth;
  new ResizeObserver(([{ contentRect }]) => {
    // Fitting changes the height, which must not start it again.
    if (contentRect.width !== fittedWidth) requestAnimationFrame(() => fit(tables));
    fittedWidth = contentRect.width;
  }).observe(tables);
}

async function tablesOf({ lemma, pos, analysis }) {
  try {
    const { paradigms } = await call("paradigm", { lemma, pos });
    return paradigms.map((paradigm) => formsTable(paradigm, analysis));
  } catch (error) {
    if (error.status === NO_FORM) return [hint("This word has no table of forms.")];
    throw error;
  }
}

export function paradigmSection(analysis) {
  const tables = element("div");
  const errorLine = element("p", { class: "error", role: "alert" });
  const title = element("summary", {}, "Paradigm of ", uyghur(analysis.lemma));
  const section = element("details", { class: "paradigm" }, title, errorLine, tables);
  const view = new View(tables, errorLine);
  section.addEventListener("toggle", () => {
    if (!section.open || tables.hasChildNodes()) return;
    view.update(tablesOf(analysis), (made) => {
      tables.replaceChildren(...made);
      fit(tables);
      fitOnResize(tables);
      (tables.querySelector("[aria-current]") ?? title).scrollIntoView({ block: "center" });
    });
  });
  return section;
}
