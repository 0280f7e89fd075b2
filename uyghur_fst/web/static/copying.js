// Buttons that copy text.

const NOTICE_MS = 1500;

export function copyOnClick(button, text) {
  const label = button.textContent;
  button.setAttribute("aria-live", "polite");
  button.addEventListener("click", async () => {
    try {
      // Copying nothing would only empty the clipboard.
      if (text()) await navigator.clipboard.writeText(text());
      button.textContent = text() ? "Copied" : "Empty";
    } catch {
      button.textContent = "Not allowed";
    }
    setTimeout(() => (button.textContent = label), NOTICE_MS);
  });
  return button;
}
