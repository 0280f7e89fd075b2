// Building elements. A string only ever becomes a text node, never markup.

export const byId = (id) => document.getElementById(id);

// The children may be nested in arrays, and those that are false or empty are left out.
export const fill = (parent, ...children) => parent.replaceChildren(...children.flat(Infinity).filter(Boolean));

export function element(name, attributes = {}, ...children) {
  const made = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== null) made.setAttribute(key, value);
  }
  fill(made, children);
  return made;
}

export function button(attributes, onClick, ...children) {
  const made = element("button", { type: "button", ...attributes }, children);
  made.addEventListener("click", onClick);
  return made;
}

// Both are isolated, so that neither reorders the text around it.
export const uyghur = (text, style = null) => element("bdi", { lang: "ug", class: style }, text);
export const notation = (text, style = null) => element("bdi", { dir: "ltr", class: style }, text);

export const hint = (...children) => element("p", { class: "hint" }, children);
export const badge = (text, style = "") => element("bdi", { class: `badge ${style}`, dir: "ltr" }, text);

export function analysisBadges(analysis) {
  if (!analysis) return [];
  return [
    analysis.guessed && badge("? guessed"),
    !["standard", "corrected"].includes(analysis.spelling) && badge(analysis.spelling),
  ].filter(Boolean);
}

// Lemma first and tags after it, whichever way the lemma runs.
export function analysisLabel({ analysis, lemma }) {
  const tags = analysis.slice(lemma.length).split(/(?=[+^])/);
  const breakable = tags.map((tag) => [element("wbr"), tag]);
  return element("bdi", { class: "analysis", dir: "ltr" }, uyghur(lemma), breakable);
}

// A wide table scrolls inside its own box, which the keyboard can reach.
export const scrolling = (label, table) =>
  element("div", { class: "scrolling", role: "group", "aria-label": label, tabindex: 0 }, table);
