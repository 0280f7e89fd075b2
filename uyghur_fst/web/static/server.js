// Calls to the JSON API.

export async function call(route, fields) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(fields) };
  let response, answer;
  try {
    response = await fetch(`/api/${route}`, fields ? post : {});
    answer = await response.json();
  } catch {
    throw new Error("the server does not answer. Is uyghur-fst serve still running?");
  }
  if (!response.ok) throw Object.assign(new Error(answer.error), { status: response.status });
  return answer;
}

// A part of the page that shows the answer to its latest question only, or why there is none.
export class View {
  #latest = 0;

  constructor(content, errorLine) {
    this.content = content;
    this.errorLine = errorLine;
  }

  forget() {
    this.#latest += 1;
    this.#settle("");
  }

  async update(question, show, clear = () => this.content.replaceChildren()) {
    const turn = ++this.#latest;
    this.content.setAttribute("aria-busy", "true");
    try {
      const answer = await question;
      if (turn !== this.#latest) return;
      show(answer);
      this.#settle("");
    } catch (error) {
      if (turn !== this.#latest) return;
      clear();
      this.#settle(`Error: ${error.message}`);
    }
  }

  #settle(message) {
    this.content.removeAttribute("aria-busy");
    this.errorLine.textContent = message;
  }
}
