// The stems that have an English meaning. Each leads to its paradigm.

import { button, element, hint, uyghur } from "./dom.js";
import { openParadigm } from "./paradigm.js";
import { call } from "./server.js";
import { tagMeanings } from "./tags.js";

export const askForStems = (english, script) => Promise.all([call("lookup", { english, script }), tagMeanings()]);

export function stemList(english, [{ stems }, meanings]) {
  if (!stems.length) return hint(`No stem has the meaning “${english}”. Try one word, or another with the same sense.`);
  const item = (stem) => {
    const parts = [
      uyghur(stem.lemma, "lemma"),
      element("span", { class: "hint" }, meanings.get(stem.pos)),
      element("span", { class: "meaning" }, stem.meaning),
      stem.form && element("span", { class: "form" }, `${english}: `, uyghur(stem.form)),
    ];
    const words = parts.filter(Boolean).map((part) => [part, " "]);
    const choose = ({ currentTarget }) => openParadigm(stem, currentTarget, currentTarget);
    return element("li", {}, button({ "aria-controls": "paradigm" }, choose, words));
  };
  return [hint("Choose a stem to see its forms."), element("ul", { "aria-label": "Stems" }, stems.map(item))];
}
