// Interlinear lines.

import { analysisBadges, badge, element, notation, uyghur } from "./dom.js";

const isWord = (token) => token.morphemes.length > 0;

function spokenLabel({ written, morphemes, analysis, flagged }) {
  const glosses = morphemes.map((morpheme) => morpheme.gloss).join(" ").trim();
  const marks = [flagged && "misspelled or unknown", analysis?.guessed && "guessed"];
  const spelling = analysis && analysis.spelling !== "standard" && `${analysis.spelling} spelling`;
  return [written, glosses || "no analysis", ...marks, spelling].filter(Boolean).join(", ");
}

function wordButton(token, choose) {
  const columns = token.morphemes.map(({ written, gloss }) =>
    element("span", { class: "morpheme" }, uyghur(written), notation(gloss, "gloss")),
  );
  const button = element(
    "button",
    {
      type: "button",
      class: ["word", token.flagged && "flagged", token.analysis?.guessed && "guessed"].filter(Boolean).join(" "),
      tabindex: -1,
      "aria-label": spokenLabel(token),
      "aria-controls": "panel",
    },
    uyghur(token.written, "written"),
    element("span", { class: "morphemes" }, columns),
    token.flagged && badge("✗ spelling", "flagged"),
    analysisBadges(token.analysis),
  );
  button.addEventListener("click", () => choose(token, button));
  return button;
}

// A mark that touches a word wraps with it. Words that run against the line keep their own order.
function lineElement({ direction, tokens }, choose) {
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
    cluster.append(isWord(token) ? wordButton(token, choose) : element("span", { class: "mark" }, token.written));
    previous = token;
  }
  return line;
}

export const glossedLines = (lines, choose) => lines.map((line) => lineElement(line, choose));

export function summary(lines) {
  const words = lines.flatMap((line) => line.tokens).filter(isWord);
  if (!words.length) return "";
  const flagged = words.filter((word) => word.flagged).length;
  return `${words.length} ${words.length === 1 ? "word" : "words"}, ${flagged} misspelled or unknown`;
}
