// Changing one word of the text that was typed.

// The line ends that the server counts. A text area has no carriage returns.
const AFTER_LINE_END = /(?<=[\n\x85\u2028\u2029])/;

// The server counts code points from the start of a line, and a text area counts UTF-16 units from its own.
export function replaceToken(area, { line, start, word }, form) {
  const lines = area.value.split(AFTER_LINE_END);
  const from = [...lines.slice(0, line - 1), ...[...lines[line - 1]].slice(0, start)].join("").length;
  area.focus({ preventScroll: true });
  area.setSelectionRange(from, from + word.length);
  // Only the first of these can be undone with Ctrl-Z.
  if (!document.execCommand("insertText", false, form)) area.setRangeText(form);
}
