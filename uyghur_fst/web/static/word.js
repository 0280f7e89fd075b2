// Everything about one word.

import { element, hint, uyghur } from "./dom.js";
import { readingSection } from "./reading.js";
import { call } from "./server.js";

let meanings;

async function tagMeanings() {
  meanings ??= new Map((await call("tags")).tags.map(({ tag, meaning }) => [tag, meaning]));
  return meanings;
}

// A correction goes into the text in the script that was typed, whichever script it is shown in.
async function suggestionsFor(word, script) {
  const { suggestions } = await call("suggest", { word });
  const shown = async (text) => (script ? (await call("convert", { text, to: script })).text : text);
  return Promise.all(suggestions.map(async (form) => ({ form, shown: await shown(form) })));
}

export async function askAbout({ word, written, flagged }, script) {
  const [explanation, { syllables }, suggestions, meanings] = await Promise.all([
    call("explain", { word, script }),
    call("syllabify", { word: written }),
    flagged ? suggestionsFor(word, script) : [],
    tagMeanings(),
  ]);
  return { explanation, syllables, suggestions, meanings };
}

const heading = (text) => element("h3", {}, text);

const items = (contents) => contents.map((content) => element("li", {}, content));

function suggestionList(suggestions, direction, correct) {
  const buttons = suggestions.map(({ form, shown }) => {
    const button = element("button", { type: "button" }, uyghur(shown));
    button.addEventListener("click", () => correct(form));
    return button;
  });
  const list = element("ul", { class: "suggestions", "aria-label": "Suggestions", dir: direction }, items(buttons));
  return buttons.length > 0 && [hint("Choose a suggestion to correct the text."), list];
}

function spellingPart({ nearest }, offered, settings) {
  if (!nearest) return [heading("Spelling"), offered || hint("Not in the lexicon, and no legal form is near.")];
  return [
    heading("Spelling"),
    element("p", {}, "Not accepted. The nearest legal form is ", uyghur(nearest.form, "nearest")),
    element("ul", { class: "faults" }, items(nearest.faults.map((fault) => fault.message))),
    offered,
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

export function wordDetails(token, { explanation, syllables, suggestions, meanings }, correct) {
  const settings = { direction: token.direction, meanings };
  const split = uyghur(syllables.join(" · "), "syllables");
  return element(
    "div",
    {},
    element("p", {}, element("span", { class: "hint" }, "Syllables "), split),
    !explanation.accepted && spellingPart(explanation, suggestionList(suggestions, token.direction, correct), settings),
    analysesPart(explanation, token, settings),
  );
}
