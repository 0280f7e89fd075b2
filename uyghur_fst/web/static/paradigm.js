// The sheet that shows a lemma's tables of forms, across the foot of the window.

import { button, byId, element, fill, uyghur } from "./dom.js";
import { appendForms } from "./forms.js";
import { View, call } from "./server.js";
import { tagMeanings } from "./tags.js";

const NO_FORM = 422;

const [sheet, jumps, tables] = ["paradigm", "jumps", "tables"].map(byId);
const [title, note] = ["paradigm-title", "paradigm-note"].map(byId);
const view = new View(tables, byId("paradigm-error"));

let shown, drawnWidth, opener;

// `own` is the word of the text, if the sheet was opened from one.
function whereItIs(own, { paradigms, place }, meanings) {
  if (!paradigms.length) return "This word has no table of forms.";
  const guess = paradigms.some((paradigm) => paradigm.guessed) && " The stem is not in the lexicon, so its forms are guesses.";
  const word = own && uyghur(own, "own");
  if (!place) return [word && [word, " is not in these tables."], guess];
  const { title, rows, columns, cells } = paradigms[place.table];
  const { forms } = cells[place.row][place.column];
  const form = uyghur(forms.includes(own) ? own : forms[0], "own");
  const position = [title, rows[place.row], columns.length > 1 && columns[place.column]].filter(Boolean).join(" · ");
  if (!place.added.length || forms.includes(own)) return [form, ` is marked: ${position}.`, guess];
  const added = place.added.map((tag) => `“${meanings.get(tag) ?? tag}”`).join(", ");
  return [word, " is not in these tables. The nearest form, ", form, `, is marked; the word also has ${added}.`, guess];
}

// Only the tables scroll. Scrolling a part of them into view might move the page too.
const topOf = (part) => part.getBoundingClientRect().top - tables.getBoundingClientRect().top + tables.scrollTop;

function draw() {
  const { paradigms, place } = shown;
  tables.replaceChildren();
  const jumpButtons = paradigms.map((paradigm, index) => {
    const table = appendForms(tables, paradigm, place?.table === index ? place : null);
    return button({}, () => (tables.scrollTop = topOf(table)), paradigm.title);
  });
  fill(jumps, paradigms.length > 1 && jumpButtons);
  drawnWidth = tables.clientWidth;
  const marked = tables.querySelector("[aria-current]");
  if (!marked) return;
  const leastScroll = topOf(marked) + marked.offsetHeight - tables.clientHeight * 0.8;
  tables.scrollTop = Math.max(topOf(marked.closest("table")), leastScroll);
}

async function askForTables(fields) {
  try {
    return await call("paradigm", fields);
  } catch (error) {
    if (error.status === NO_FORM) return { paradigms: [], place: null };
    throw error;
  }
}

// The keyboard returns to the button `from`, and `chosen` stays in sight above the sheet.
export function openParadigm({ lemma, pos, meaning, analysis, word }, from, chosen) {
  closeParadigm();
  opener = from;
  fill(title, "Paradigm of ", uyghur(lemma), meaning && [" ", element("span", { class: "meaning" }, meaning)]);
  sheet.hidden = false;
  chosen?.scrollIntoView({ block: "nearest" });
  sheet.focus({ preventScroll: true });
  view.update(Promise.all([askForTables({ lemma, pos, analysis }), tagMeanings()]), ([answer, meanings]) => {
    shown = answer;
    fill(note, whereItIs(word, answer, meanings));
    draw();
  });
}

export function closeParadigm() {
  view.forget();
  shown = null;
  sheet.hidden = true;
  for (const part of [jumps, note, tables]) part.replaceChildren();
}

// False if the sheet was not open.
export function leaveParadigm() {
  if (sheet.hidden) return false;
  closeParadigm();
  opener.focus();
  return true;
}

new ResizeObserver(() => requestAnimationFrame(() => shown && tables.clientWidth !== drawnWidth && draw())).observe(tables);
