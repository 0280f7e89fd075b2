// Connects the controls to the server and to the parts that draw its answers.

import { byId, element, uyghur } from "./dom.js";
import { glossedLines, summary } from "./gloss.js";
import { replaceToken } from "./editing.js";
import { makeTabStop, moveByKeys, wordsIn } from "./keys.js";
import { recall, remember } from "./memory.js";
import { reinflectionList } from "./reinflection.js";
import { View, call } from "./server.js";
import { askAbout, wordDetails } from "./word.js";

const TYPING_PAUSE_MS = 250;
const REINFLECTIONS = 3;

const [text, marked, gloss, panel] = ["text", "marked", "gloss", "panel"].map(byId);
const glossView = new View(gloss, byId("gloss-error"));
const wordView = new View(byId("word"), byId("word-error"));
const reinflectionView = new View(byId("reinflections"), byId("reinflection-error"));

const script = () => document.querySelector('[name="script"]:checked').value || null;
const chosenWord = () => gloss.querySelector("[aria-current]");

function closeWord() {
  wordView.forget();
  wordView.content.replaceChildren();
  byId("word-title").replaceChildren();
  chosenWord()?.removeAttribute("aria-current");
  document.body.classList.remove("word-open");
}

function openWord(token, button) {
  closeWord();
  button.setAttribute("aria-current", "true");
  makeTabStop(gloss, button);
  byId("word-title").append(element("h2", {}, uyghur(token.written)));
  document.body.classList.add("word-open");
  wordView.update(askAbout(token, script()), (answers) =>
    wordView.content.append(wordDetails(token, answers, (form) => correct(token, button, form))),
  );
}

function correct(token, button, form) {
  // After more typing, the token's offsets may belong to another word.
  if (text.value !== glossedText) return;
  const index = wordsIn(gloss).indexOf(button);
  replaceToken(text, token, form);
  updateGloss().then(() => document.activeElement === text && wordsIn(gloss)[index]?.focus());
}

function chooseWord(token, button) {
  openWord(token, button);
  button.scrollIntoView({ block: "nearest" });
  panel.focus({ preventScroll: true });
}

function returnToWord() {
  const word = chosenWord();
  closeWord();
  word?.focus();
}

function showGloss(lines, conversion, keepWord) {
  const chosen = keepWord ? wordsIn(gloss).indexOf(chosenWord()) : -1;
  const focused = wordsIn(gloss).indexOf(document.activeElement);
  closeWord();
  gloss.replaceChildren(...glossedLines(lines, chooseWord));
  byId("gloss-status").textContent = summary(lines);
  byId("converted").value = conversion?.text ?? "";
  byId("conversion").hidden = !conversion?.text;
  const words = wordsIn(gloss);
  makeTabStop(gloss, words[0]);
  words[focused]?.focus();
  if (words[chosen]) {
    const tokens = lines.flatMap((line) => line.tokens).filter((token) => token.morphemes.length);
    openWord(tokens[chosen], words[chosen]);
  }
}

let pendingGloss, glossedText;

function updateGloss() {
  clearTimeout(pendingGloss);
  const [given, to] = [text.value, script()];
  return glossView.update(
    Promise.all([call("gloss", { text: given, script: to }), to && call("convert", { text: given, to })]),
    ([{ lines }, conversion]) => {
      for (const { line, tokens } of lines) for (const token of tokens) token.line = line;
      showGloss(lines, conversion, given === glossedText);
      glossedText = given;
    },
    () => showGloss([], null, false),
  );
}

function reinflect() {
  reinflectionView.update(
    call("reinflect", { text: marked.value, best: REINFLECTIONS, script: script() }),
    ({ reinflections }) => reinflectionView.content.replaceChildren(...reinflectionList(reinflections)),
  );
}

function forgetReinflections() {
  reinflectionView.forget();
  reinflectionView.content.replaceChildren();
}

function uninflect() {
  reinflectionView.update(call("uninflect", { text: text.value, script: script() }), (answer) => {
    marked.value = answer.text;
    reinflectionView.content.replaceChildren();
  });
}

text.addEventListener("input", () => {
  glossView.forget();
  clearTimeout(pendingGloss);
  pendingGloss = setTimeout(updateGloss, TYPING_PAUSE_MS);
});
byId("example").addEventListener("click", ({ target }) => {
  text.value = target.value;
  updateGloss();
});
byId("scripts").addEventListener("change", () => {
  updateGloss();
  if (reinflectionView.content.hasChildNodes()) reinflect();
});
marked.addEventListener("input", forgetReinflections);
byId("uninflect").addEventListener("click", uninflect);
byId("reinflect").addEventListener("click", reinflect);
byId("close").addEventListener("click", returnToWord);
document.addEventListener("keydown", ({ key, isComposing }) => {
  if (key === "Escape" && !isComposing) returnToWord();
});
moveByKeys(gloss);

const fields = [text, marked, ...document.getElementsByName("script")];
recall(fields);
window.addEventListener("pagehide", () => remember(fields));
document.addEventListener("visibilitychange", () => remember(fields));
if (text.value) updateGloss();
