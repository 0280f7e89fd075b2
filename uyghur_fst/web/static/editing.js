// The text boxes. Whatever changes one, a key or a button, can be undone.

import { byId } from "./dom.js";

// Keys that follow each other sooner than this are one step of the history.
const STEP_PAUSE_MS = 1000;
const MOST_STEPS = 200;
// The line ends that the server counts. A text area has no carriage returns.
const AFTER_LINE_END = /(?<=[\n\x85\u2028\u2029])/;

function sharedEnding(one, other) {
  const most = Math.min(one.length, other.length);
  let length = 0;
  while (length < most && one.at(-1 - length) === other.at(-1 - length)) length += 1;
  return length;
}

// It keeps its own history. The browser's is one for the whole page, and a reload empties it.
export class Editor {
  #past = [];
  #future = [];
  #current = "";
  #lastKey = { type: null, time: 0 };

  constructor(id, onChange) {
    [this.area, this.undoButton, this.redoButton] = [id, `${id}-undo`, `${id}-redo`].map(byId);
    this.onChange = onChange;
    this.undoButton.addEventListener("click", () => this.undo());
    this.redoButton.addEventListener("click", () => this.redo());
    this.area.addEventListener("input", (event) => this.#typed(event));
    this.area.addEventListener("keydown", (event) => this.#shortcut(event));
    // The browser's menus undo by this event.
    this.area.addEventListener("beforeinput", (event) => {
      if (!event.inputType.startsWith("history")) return;
      event.preventDefault();
      event.inputType === "historyUndo" ? this.undo() : this.redo();
    });
    this.#current = this.value;
    this.#showButtons();
  }

  get value() {
    return this.area.value;
  }

  get history() {
    return { past: this.#past, future: this.#future };
  }

  set history({ past, future }) {
    [this.#past, this.#future, this.#current] = [past, future, this.value];
    this.#showButtons();
  }

  undo() {
    this.#step(this.#past, this.#future);
  }

  redo() {
    this.#step(this.#future, this.#past);
  }

  // Resolves when `onChange` has.
  async write(value) {
    if (value === this.value) return;
    this.#keepCurrent();
    await this.#show(value);
  }

  // The text with these lines after it.
  followedBy(lines) {
    return this.value.replace(/(?<=[^\n])$/, "\n") + lines;
  }

  // The server counts code points from the start of a line, and a text area counts UTF-16 units from its own.
  replace(line, { start, end, form }) {
    const lines = this.value.split(AFTER_LINE_END);
    const characters = [...lines[line - 1]];
    characters.splice(start, end - start, form);
    lines[line - 1] = characters.join("");
    return this.write(lines.join(""));
  }

  #keepCurrent() {
    this.#past = [...this.#past.slice(1 - MOST_STEPS), this.#current];
    this.#future = [];
  }

  #typed({ inputType, data, isComposing, timeStamp }) {
    const isKey = isComposing || inputType?.startsWith("deleteContent") || data?.length === 1;
    const goesOn = isKey && inputType === this.#lastKey.type && timeStamp - this.#lastKey.time < STEP_PAUSE_MS;
    // A key that replaces a selection starts a step, or what was selected would be lost.
    if (!goesOn || this.#current.length - this.value.length > (data ? 0 : 1)) this.#keepCurrent();
    this.#lastKey = { type: isKey ? inputType : null, time: timeStamp };
    this.#current = this.value;
    this.#showButtons();
    this.onChange({ typing: true });
  }

  #shortcut(event) {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // On an Arabic or Cyrillic layout, the key is known by its place.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
    if (letter !== "Z" && letter !== "Y") return;
    event.preventDefault();
    letter === "Z" && !event.shiftKey ? this.undo() : this.redo();
  }

  #step(from, to) {
    if (!from.length) return;
    to.push(this.#current);
    this.#show(from.pop());
  }

  #show(value) {
    const endOfChange = value.length - sharedEnding(value, this.value);
    this.#current = this.area.value = value;
    this.area.setSelectionRange(endOfChange, endOfChange);
    this.#lastKey = { type: null, time: 0 };
    this.#showButtons();
    return this.onChange({ typing: false });
  }

  // A button that is truly disabled would drop the keyboard's focus.
  #showButtons() {
    this.undoButton.setAttribute("aria-disabled", !this.#past.length);
    this.redoButton.setAttribute("aria-disabled", !this.#future.length);
  }
}
