// Connects the controls to the server and to the parts that draw its answers.

import { copyOnClick } from "./copying.js";
import { byId, element, fill, hint, uyghur } from "./dom.js";
import { Editor } from "./editing.js";
import { glossedLines, summary, wordsOf } from "./gloss.js";
import { makeTabStop, moveByKeys, wordsIn } from "./keys.js";
import { askForStems, stemList } from "./lookup.js";
import { recall, remember } from "./memory.js";
import { closeParadigm, leaveParadigm, openParadigm } from "./paradigm.js";
import { askForReinflections, reinflectionList } from "./reinflection.js";
import { View, call } from "./server.js";
import { askAbout, wordDetails } from "./word.js";

const TYPING_PAUSE_MS = 250;

const [gloss, panel, english, correcting] = ["gloss", "panel", "english", "correcting"].map(byId);
const glossView = new View(gloss, byId("gloss-error"));
const wordView = new View(byId("word"), byId("word-error"));
const lookupView = new View(byId("found"), byId("lookup-error"));
const reinflectionView = new View(byId("reinflections"), byId("reinflection-error"));
const text = new Editor("text", ({ typing }) => (typing ? glossView.soon(updateGloss, TYPING_PAUSE_MS) : updateGloss()));
const marked = new Editor("marked", () => reinflectionView.empty());

const script = () => document.querySelector('[name="script"]:checked').value || null;
const chosenWord = () => gloss.querySelector("[aria-current]");

// The chosen word

function closeWord() {
  wordView.empty();
  byId("word-title").replaceChildren();
  if (chosenWord()) closeParadigm();
  chosenWord()?.removeAttribute("aria-current");
  document.body.classList.remove("word-open");
}

function openWord(token, button) {
  closeWord();
  closeParadigm();
  button.setAttribute("aria-current", "true");
  makeTabStop(gloss, button);
  byId("word-title").append(element("h2", {}, uyghur(token.written)));
  document.body.classList.add("word-open");
  const actions = {
    correct: (correction) => correct(token, correction),
    showParadigm: (word, from) => openParadigm(word, from, button),
    lookUp: (word) => {
      closeWord();
      english.value = word;
      english.focus();
      lookUp();
    },
  };
  wordView.update(askAbout(token, script(), !correcting.checked), (answers) =>
    fill(wordView.content, wordDetails(token, answers, actions)),
  );
}

async function correct({ line }, correction) {
  // After more typing, the token's offsets may belong to another word.
  if (text.value !== glossedText) return;
  const index = glossedWords.findIndex((word) => word.line === line && word.end > correction.start);
  await text.replace(line, correction);
  if (document.activeElement === document.body) wordsIn(gloss)[index]?.focus();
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

// Word by word

let glossedText, glossedWords;

function showGloss(lines, conversion, keepWord) {
  const chosen = keepWord ? wordsIn(gloss).indexOf(chosenWord()) : -1;
  const focused = wordsIn(gloss).indexOf(document.activeElement);
  closeWord();
  glossedWords = wordsOf(lines);
  fill(gloss, glossedLines(lines, chooseWord));
  byId("gloss-status").textContent = summary(lines);
  byId("converted").value = conversion?.text ?? "";
  byId("conversion").hidden = !conversion?.text;
  const words = wordsIn(gloss);
  makeTabStop(gloss, words[0]);
  words[focused]?.focus();
  if (words[chosen]) openWord(glossedWords[chosen], words[chosen]);
}

function updateGloss() {
  const [given, to] = [text.value, script()];
  return glossView.update(
    Promise.all([
      call("gloss", { text: given, script: to, as_typed: !correcting.checked }),
      to && call("convert", { text: given, to }),
    ]),
    ([{ lines }, conversion]) => {
      for (const { line, tokens } of lines) for (const token of tokens) token.line = line;
      showGloss(lines, conversion, given === glossedText);
      glossedText = given;
    },
    () => showGloss([], null, false),
  );
}

function addExample({ target: { value: example } }) {
  if (!text.value.includes(example)) text.write(text.followedBy(example));
}

// English to Uyghur

function lookUp() {
  const wanted = english.value.trim();
  if (!wanted) return lookupView.empty();
  lookupView.update(askForStems(wanted, script()), (answer) => fill(lookupView.content, stemList(wanted, answer)));
}

// Re-inflection

let lastUninflected;

function reinflect() {
  reinflectionView.update(askForReinflections(marked.value, script()), (answer) =>
    fill(reinflectionView.content, reinflectionList(answer)),
  );
}

// It replaces its own last answer, and goes under anything that was written by hand.
function uninflect() {
  const say = (message) => fill(reinflectionView.content, hint(message));
  reinflectionView.update(call("uninflect", { text: text.value, script: script() }), ({ text: answer }) => {
    if (!answer.trim()) return say("There is no text above to turn into stem|N.");
    if (`\n${marked.value}`.endsWith(`\n${answer}`)) return say("The text is already there.");
    const isReplaceable = !marked.value.trim() || marked.value === lastUninflected;
    marked.write(isReplaceable ? answer : marked.followedBy(answer));
    lastUninflected = answer;
    if (!isReplaceable) say("The text was added under what you wrote.");
  });
}

byId("example").addEventListener("click", addExample);
byId("scripts").addEventListener("change", () => {
  closeParadigm();
  updateGloss();
  lookUp();
  if (reinflectionView.content.querySelector("ol")) reinflect();
});
correcting.addEventListener("change", updateGloss);
english.addEventListener("input", () => lookupView.soon(lookUp, TYPING_PAUSE_MS));
byId("lookup-form").addEventListener("submit", (event) => {
  event.preventDefault();
  lookUp();
});
byId("uninflect").addEventListener("click", uninflect);
byId("reinflect").addEventListener("click", reinflect);
byId("close").addEventListener("click", returnToWord);
byId("close-paradigm").addEventListener("click", leaveParadigm);
document.addEventListener("keydown", ({ key, isComposing }) => {
  if (key === "Escape" && !isComposing && !leaveParadigm()) returnToWord();
});
for (const button of document.querySelectorAll("[data-copies]")) {
  copyOnClick(button, () => byId(button.dataset.copies).value);
}
moveByKeys(gloss);

const fields = [text.area, marked.area, english, correcting, ...document.getElementsByName("script")];
recall(fields, [text, marked]);
window.addEventListener("pagehide", () => remember(fields, [text, marked]));
document.addEventListener("visibilitychange", () => remember(fields, [text, marked]));
if (text.value) updateGloss();
lookUp();
