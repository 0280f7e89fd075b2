// The ways to inflect a text's marked nouns.

import { element, hint, notation, uyghur } from "./dom.js";

const percent = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 2 });
const SMALLEST_SHOWN = 0.001;

function probability(score) {
  const share = Math.exp(score);
  return share < SMALLEST_SHOWN ? `< ${percent.format(SMALLEST_SHOWN)}` : percent.format(share);
}

export function reinflectionList(reinflections) {
  const nouns = reinflections[0]?.nouns ?? [];
  if (!nouns.length) return [hint("No noun is marked. Write one as stem|N.")];
  const item = ({ text, score }) =>
    element("li", {}, notation(probability(score), "hint"), element("p", { lang: "ug", dir: "auto" }, text));
  const refusal = ({ input, error }) => element("p", { class: "error" }, uyghur(input), ": ", notation(error));
  return [
    ...nouns.filter((noun) => noun.error).map(refusal),
    element("ol", { "aria-label": "Likeliest first" }, reinflections.map(item)),
  ];
}
