// One table of a paradigm.

import { element, uyghur } from "./dom.js";

function cell({ analysis, forms }, isMarked) {
  const lines = forms.map((form) => element("div", {}, uyghur(form)));
  return element("td", { title: analysis, "aria-current": isMarked ? "true" : null }, forms.length ? lines : "–");
}

function someColumns({ title, rows, columns, cells, row_meanings }, place, shown) {
  const row = (name, index) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, name, row_meanings[index] && [" ", element("i", {}, row_meanings[index])]),
      shown.map((column) => cell(cells[index][column], place?.row === index && place.column === column)),
    );
  const heads = shown.map((column) => element("th", { scope: "col" }, columns[column]));
  return element(
    "table",
    {},
    element("caption", {}, shown[0] ? `${title}, continued` : title),
    element("thead", {}, element("tr", {}, element("td"), heads)),
    element("tbody", {}, rows.map(row)),
  );
}

// Each run of columns is as long as fits beside the rows' names.
function runsThatFit(whole, room) {
  const [names, ...widths] = [...whole.tHead.rows[0].cells].map((head) => head.getBoundingClientRect().width);
  const runs = [];
  let left = 0;
  for (const [column, width] of widths.entries()) {
    if (width > left) {
      runs.push([]);
      left = room - names;
    }
    runs.at(-1).push(column);
    left -= width;
  }
  return runs;
}

// A table that is a little too wide for the box gets smaller type. One that is wider still goes on below,
// with the rest of its columns. It returns the first part.
export function appendForms(box, paradigm, place) {
  const whole = box.appendChild(someColumns(paradigm, place, [...paradigm.columns.keys()]));
  const runsIn = (style) => {
    whole.className = `${style} measured`;
    return runsThatFit(whole, box.clientWidth);
  };
  const style = ["forms", "forms tight"].find((one) => runsIn(one).length === 1) ?? "forms";
  const parts = runsIn(style).map((shown) => someColumns(paradigm, place, shown));
  for (const part of parts) part.className = style;
  whole.replaceWith(...parts);
  return parts[0];
}
