// The glossed words are one stop for Tab, and the arrow keys move among them.

export const wordsIn = (container) => [...container.querySelectorAll(".word")];

export function makeTabStop(container, word) {
  container.querySelector('.word[tabindex="0"]')?.setAttribute("tabindex", -1);
  word?.setAttribute("tabindex", 0);
}

function inNextRow(word, others) {
  const from = word.getBoundingClientRect();
  const boxes = others
    .map((other) => ({ other, box: other.getBoundingClientRect() }))
    .filter(({ box }) => box.top !== from.top);
  const distance = ({ box }) => Math.abs(box.left + box.right - from.left - from.right);
  const row = boxes.filter(({ box }) => box.top === boxes[0].box.top);
  return row.sort((one, other) => distance(one) - distance(other))[0]?.other;
}

export function moveByKeys(container) {
  container.addEventListener("focusin", ({ target }) => makeTabStop(container, target));
  container.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const words = wordsIn(container);
    const word = event.target;
    const index = words.indexOf(word);
    const rightward = word.closest(".line").dir === "rtl" ? -1 : 1;
    const move = {
      ArrowRight: () => words[index + rightward],
      ArrowLeft: () => words[index - rightward],
      ArrowDown: () => inNextRow(word, words.slice(index + 1)),
      ArrowUp: () => inNextRow(word, words.slice(0, index).reverse()),
      Home: () => words[0],
      End: () => words.at(-1),
    }[event.key];
    if (!move) return;
    event.preventDefault();
    move()?.focus();
  });
}
