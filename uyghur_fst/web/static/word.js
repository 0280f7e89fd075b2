// Everything about one word.

import { button, element, hint, uyghur } from "./dom.js";
import { readingSection } from "./reading.js";
import { call } from "./server.js";
import { tagMeanings } from "./tags.js";

// A correction goes into the text in the script that was typed, whichever script it is shown in.
async function correctionsFor({ word, start, end, flagged, correction }, script) {
  const { suggestions } = flagged && !correction?.joins ? await call("suggest", { word }) : { suggestions: [] };
  const shown = async (text) => (script ? (await call("convert", { text, to: script })).text : text);
  const others = suggestions
    .filter((form) => form !== correction?.form)
    .map(async (form) => ({ start, end, form, written: await shown(form) }));
  return [correction, ...(await Promise.all(others))].filter(Boolean);
}

// The words that a token is read as, if they are not the token itself.
function wordsMeant({ correction }) {
  return correction ? correction.form.split(" ") : [];
}

export async function askAbout(token, script, asTyped) {
  if (token.foreign) return null;
  const explain = (word) => call("explain", { word, script, as_typed: asTyped });
  const [explanation, meant, { syllables }, corrections, meanings] = await Promise.all([
    explain(token.word),
    Promise.all(wordsMeant(token).map(explain)),
    call("syllabify", { word: token.written }),
    correctionsFor(token, script),
    tagMeanings(),
  ]);
  return { explanation, meant, syllables, corrections, meanings };
}

const heading = (...children) => element("h3", {}, children);

const paragraph = (...children) => element("p", {}, children);

const items = (contents) => contents.map((content) => element("li", {}, content));

const faultList = ({ faults }) => element("ul", { class: "faults" }, items(faults.map((fault) => fault.message)));

function suggestionList(corrections, direction, correct) {
  const buttons = corrections.map((one) => button({}, () => correct(one), uyghur(one.written)));
  const list = element("ul", { class: "suggestions", "aria-label": "Suggestions", dir: direction }, items(buttons));
  return buttons.length > 0 && [hint("Choose a suggestion to correct the text."), list];
}

function whatIsWrong({ correction }, { accepted, nearest }) {
  const meant = correction && uyghur(correction.written, "nearest");
  if (correction?.joins) return paragraph("A space or a hyphen splits this word. It is written as one: ", meant);
  if (correction) {
    const isNearest = [correction.form, correction.written].includes(nearest?.form);
    return [paragraph("Read as a misspelling of ", meant), isNearest && faultList(nearest)];
  }
  if (accepted) return paragraph("This is a word, but a likelier one is spelled almost alike.");
  if (!nearest) return paragraph("Not in the lexicon.");
  return [paragraph("Not accepted. The nearest legal form is ", uyghur(nearest.form, "nearest")), faultList(nearest)];
}

function readingList(readings, chosenAnalysis, settings, open) {
  const chosen = readings.find(({ analysis }) => analysis.analysis === chosenAnalysis?.analysis);
  const ordered = chosen ? [chosen, ...readings.filter((reading) => reading !== chosen)] : readings;
  return ordered.map((reading, index) =>
    readingSection(reading, {
      ...settings,
      open: open && index === 0,
      note: reading === chosen ? "in this context" : null,
    }),
  );
}

function analysesPart(token, { readings, accepted, nearest }, meant, settings) {
  if (meant.length) {
    return [
      heading("Analyses of ", uyghur(token.correction.written)),
      meant.map((one) => readingList(one.readings, token.analysis, settings, true)),
    ];
  }
  return [
    nearest && readingSection(nearest.reading, { ...settings, open: true, note: "nearest" }),
    heading(accepted || !readings.length ? "Analyses" : "Guesses, if it is spelled right"),
    !readings.length && hint("The grammar has no analysis of this word."),
    readingList(readings, token.analysis, settings, !nearest),
  ];
}

// `actions` are `correct`, `showParadigm` and `lookUp`.
export function wordDetails(token, answers, actions) {
  if (token.foreign) {
    return [
      paragraph("This is not read as Uyghur, so it is left as it is."),
      token.english && button({ class: "look-up" }, () => actions.lookUp(token.word), "Find it in Uyghur"),
    ];
  }
  const { explanation, meant, syllables, corrections, meanings } = answers;
  const settings = { direction: token.direction, meanings, showParadigm: actions.showParadigm };
  return [
    paragraph(element("span", { class: "hint" }, "Syllables "), uyghur(syllables.join(" · "), "syllables")),
    token.phrase && paragraph("In ", uyghur(token.phrase.lemma), ": ", element("i", {}, token.phrase.meaning)),
    (token.flagged || token.correction || !explanation.accepted) && [
      heading("Spelling"),
      whatIsWrong(token, explanation),
      suggestionList(corrections, token.direction, actions.correct) || hint("No legal form is near."),
    ],
    analysesPart(token, explanation, meant, settings),
  ];
}
