// Everything about one word.

import { element, hint, uyghur } from "./dom.js";
import { readingSection } from "./reading.js";
import { call } from "./server.js";

let meanings;

async function tagMeanings() {
  meanings ??= new Map((await call("tags")).tags.map(({ tag, meaning }) => [tag, meaning]));
  return meanings;
}

export async function askAbout({ word, written, flagged }, script) {
  const [explanation, { syllables }, { suggestions }, meanings] = await Promise.all([
    call("explain", { word, script }),
    call("syllabify", { word: written }),
    flagged ? call("suggest", { word, script }) : { suggestions: [] },
    tagMeanings(),
  ]);
  return { explanation, syllables, suggestions, meanings };
}

const heading = (text) => element("h3", {}, text);

function spellingPart({ nearest }, suggestions, settings) {
  if (!nearest) return [heading("Spelling"), hint("Not in the lexicon, and no legal form is near.")];
  const items = (contents) => contents.map((content) => element("li", {}, content));
  return [
    heading("Spelling"),
    element("p", {}, "Not accepted. The nearest legal form is ", uyghur(nearest.form, "nearest")),
    element("ul", { class: "faults" }, items(nearest.faults.map((fault) => fault.message))),
    hint("Suggestions"),
    element(
      "ul",
      { class: "suggestions", "aria-label": "Suggestions", dir: settings.direction },
      items(suggestions.map((form) => uyghur(form))),
    ),
    readingSection(nearest.reading, { ...settings, open: true, note: "nearest" }),
  ];
}

function analysesPart({ readings, accepted, nearest }, token, settings) {
  if (!readings.length) return [heading("Analyses"), hint("The grammar has no analysis of this word.")];
  const chosen = readings.find(({ analysis }) => analysis.analysis === token.analysis?.analysis);
  const ordered = chosen ? [chosen, ...readings.filter((reading) => reading !== chosen)] : readings;
  return [
    heading(accepted ? "Analyses" : "Guesses, if it is spelled right"),
    ordered.map((reading, index) =>
      readingSection(reading, {
        ...settings,
        open: index === 0 && !nearest,
        note: reading === chosen ? "in this context" : null,
      }),
    ),
  ];
}

export function wordDetails(token, { explanation, syllables, suggestions, meanings }) {
  const settings = { direction: token.direction, meanings };
  const split = uyghur(syllables.join(" · "), "syllables");
  return element(
    "div",
    {},
    element("p", {}, element("span", { class: "hint" }, "Syllables "), split),
    !explanation.accepted && spellingPart(explanation, suggestions, settings),
    analysesPart(explanation, token, settings),
  );
}
