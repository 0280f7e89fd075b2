// The ways to inflect a text's marked nouns.

import { copyOnClick } from "./copying.js";
import { element, hint, notation, uyghur } from "./dom.js";
import { TOO_LARGE, call } from "./server.js";

const SHOWN = 3;
const SMALLEST_SHOWN = 0.001;
const percent = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 2 });

// Several answers take longer than one, so a very long text gets only the likeliest.
export async function askForReinflections(text, script) {
  try {
    return await call("reinflect", { text, best: SHOWN, script });
  } catch (error) {
    if (error.status !== TOO_LARGE) throw error;
    return { ...(await call("reinflect", { text, best: 1, script })), isCutShort: true };
  }
}

// Rounding must not make an answer look certain while it has a rival.
function shareLabel(share, hasRival) {
  if (share < SMALLEST_SHOWN) return `< ${percent.format(SMALLEST_SHOWN)}`;
  return hasRival && share > 0.99 ? `> ${percent.format(0.99)}` : percent.format(share);
}

// The answers differ only in their nouns, so the nth stretch between spaces is the same word in each.
function withDifferencesMarked(texts) {
  const cut = texts.map((text) => text.split(/(\s+)/));
  const marked = (stretch, index) => {
    if (cut.every((other) => other[index] === stretch)) return stretch;
    const [, before, noun, after] = stretch.match(/^(\p{P}*)(.*?)(\p{P}*)$/su);
    return [before, element("mark", {}, noun), after];
  };
  return cut.map((stretches) => stretches.map(marked));
}

export function reinflectionList({ reinflections, isCutShort }) {
  const nouns = reinflections[0]?.nouns ?? [];
  if (!nouns.length) return hint("No noun is marked. Write one as stem|N.");
  const refusal = ({ input, error }) => element("p", { class: "error" }, uyghur(input), ": ", notation(error));
  const refusals = nouns.filter((noun) => noun.error).map(refusal);
  if (refusals.length) return [refusals, hint("Mend the tags, and re-inflect again.")];
  const unspelled = nouns.filter((noun) => !noun.analysis);
  const notes = unspelled.map(({ form }) => hint(uyghur(form), " cannot be spelled in Uyghur, so it gets no ending."));
  if (unspelled.length === nouns.length) return notes;
  const sentences = withDifferencesMarked(reinflections.map(({ text }) => text));
  const hasRivals = reinflections.length > 1;
  const item = ({ text, share }, index) =>
    element(
      "li",
      {},
      notation(shareLabel(share, hasRivals), "hint share"),
      element("p", { lang: "ug", dir: "auto" }, sentences[index]),
      copyOnClick(element("button", { type: "button", "aria-label": `Copy answer ${index + 1}` }, "Copy"), () => text),
    );
  return [
    element("ol", { "aria-label": "Likeliest first" }, reinflections.map(item)),
    hasRivals && hint("Each share is among the answers that your tags allow. The nouns that differ are highlighted."),
    isCutShort && hint("A text this long gets only its likeliest answer."),
    notes,
  ];
}
