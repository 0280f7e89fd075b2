// One analysis of a word: its morphemes, the rules behind its sounds, and what its tags mean.

import { analysisBadges, analysisLabel, badge, button, element, notation, scrolling, uyghur } from "./dom.js";

function morphemeTable(morphemes, direction) {
  const row = (name, content) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, name),
      morphemes.map((morpheme) => element("td", {}, content(morpheme))),
    );
  const table = element(
    "table",
    { class: "aligned" },
    row("written", ({ written }) => uyghur(written, "piece")),
    morphemes.some(({ written, latin }) => written !== latin) && row("Latin", ({ latin }) => notation(latin)),
    row("underlying", ({ underlying }) => notation(underlying, "underlying")),
    row("gloss", ({ gloss }) => notation(gloss, "gloss")),
  );
  const box = scrolling("Morphemes", table);
  box.dir = direction ?? "ltr";
  return box;
}

function definitions(style, pairs) {
  const entry = ([term, meaning]) => [element("dt", {}, notation(term)), element("dd", {}, meaning)];
  return pairs.length > 0 && element("dl", { class: style }, pairs.map(entry));
}

export function readingSection(reading, { direction, meanings, showParadigm, open = false, note = null }) {
  const { analysis, morphemes, changes, flags } = reading;
  const rules = [
    ...flags.map(({ flag, meaning }) => [`{${flag}}`, meaning]),
    ...changes.map(({ underlying, sound, rules }) => [`${underlying} → ${sound || "∅"}`, rules.join("; ")]),
  ];
  const tags = [...new Set(morphemes.flatMap((morpheme) => morpheme.tags))].filter((tag) => meanings.has(tag));
  const word = morphemes.map(({ written }) => written).join("");
  const openTables = ({ currentTarget }) => showParadigm({ ...analysis, word }, currentTarget);
  return element(
    "details",
    { class: "reading", open: open ? "" : null },
    element(
      "summary",
      {},
      analysisLabel(analysis),
      analysis.meaning && [" ", element("span", { class: "meaning" }, analysis.meaning)],
      note && badge(note, "chosen"),
      analysisBadges(analysis),
    ),
    morphemeTable(morphemes, direction),
    button({ "aria-controls": "paradigm" }, openTables, "Paradigm of ", uyghur(analysis.lemma)),
    definitions("rules", rules),
    definitions("tags", tags.map((tag) => [tag, meanings.get(tag)])),
  );
}
