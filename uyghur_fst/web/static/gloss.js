// Interlinear lines.

import { analysisBadges, badge, button, element, hint, notation, uyghur } from "./dom.js";

const isWord = (token) => token.morphemes.length > 0;

export const wordsOf = (lines) => lines.flatMap((line) => line.tokens).filter(isWord);

function spokenLabel({ written, morphemes, analysis, flagged, foreign, correction, phrase }) {
  if (foreign) return `${written}, not Uyghur`;
  const glosses = morphemes.map((morpheme) => morpheme.gloss).join(" ").trim();
  return [
    written,
    correction && `${correction.joins ? "part of" : "read as"} ${correction.written}`,
    analysis?.meaning,
    phrase && `${phrase.lemma}: ${phrase.meaning}`,
    glosses || "no analysis",
    flagged && "misspelled or unknown",
    analysis?.guessed && "guessed",
    analysis && analysis.spelling !== "standard" && `${analysis.spelling} spelling`,
  ]
    .filter(Boolean)
    .join(", ");
}

function underWord({ morphemes, analysis, flagged, correction, phrase }) {
  const line = (style, ...children) => element("span", { class: style, dir: "ltr" }, children);
  const columns = morphemes.map(({ written, gloss }) =>
    element("span", { class: "morpheme" }, uyghur(written), notation(gloss, "gloss")),
  );
  return [
    element("span", { class: "morphemes" }, columns),
    analysis?.meaning && line("meaning", analysis.meaning),
    phrase && line("phrase", uyghur(phrase.lemma), ": ", element("i", {}, phrase.meaning)),
    correction && line("meant", correction.joins ? "one word: " : "read as ", uyghur(correction.written)),
    flagged && !correction && badge("✗ spelling", "flagged"),
    analysisBadges(analysis),
  ];
}

function wordButton(token, choose, isInEnglishLine) {
  const styles = ["word", (token.flagged || token.correction) && "flagged", token.analysis?.guessed && "guessed"];
  return button(
    {
      class: styles.filter(Boolean).join(" "),
      tabindex: -1,
      "aria-label": spokenLabel(token),
      "aria-controls": "panel",
    },
    ({ currentTarget }) => choose(token, currentTarget),
    token.foreign ? element("bdi", { class: "written" }, token.written) : uyghur(token.written, "written"),
    token.foreign ? !isInEnglishLine && badge("not Uyghur", "foreign") : underWord(token),
  );
}

// A mark that touches a word wraps with it. Words that run against the line keep their own order.
function lineElement({ direction, english, tokens }, choose) {
  const line = element("div", { class: "line", dir: direction });
  let run = line;
  let cluster, previous;
  for (const [index, token] of tokens.entries()) {
    if (token.direction === direction) run = line;
    else if (token.direction && run === line) {
      run = line.appendChild(element("span", { class: "run", dir: token.direction }));
    }
    // A mark is part of such a phrase only if the phrase goes on after it.
    if (run !== line && !isWord(token)) {
      if (tokens.slice(index).find((later) => later.direction)?.direction !== run.dir) run = line;
    }
    if (previous?.end !== token.start || cluster.parentNode !== run) {
      cluster = run.appendChild(element("span", { class: "cluster" }));
    }
    const shown = isWord(token) ? wordButton(token, choose, english) : element("span", { class: "mark" }, token.written);
    cluster.append(shown);
    previous = token;
  }
  if (english) line.append(hint("This looks like English, not Uyghur. Choose a word to find it in Uyghur."));
  return line;
}

export const glossedLines = (lines, choose) => lines.map((line) => lineElement(line, choose));

export function summary(lines) {
  const words = wordsOf(lines);
  if (!words.length) return "";
  const size = `${words.length} ${words.length === 1 ? "word" : "words"}`;
  if (lines.every((line) => line.english)) return `${size} of English`;
  const flagged = words.filter((word) => word.flagged || word.correction).length;
  const foreign = words.filter((word) => word.foreign).length;
  return `${size}, ${flagged} misspelled or unknown${foreign ? `, ${foreign} not Uyghur` : ""}`;
}
