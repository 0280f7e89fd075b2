// Calls to the JSON API.

export const TOO_LARGE = 413;

// The server's own words for this speak of requests and fields.
async function tooLong(route, fields) {
  const { characters, marked_characters } = await call("limits");
  const length = [...(fields.text ?? fields.english ?? fields.word)].length;
  const [given, limit] = [length, route === "reinflect" ? marked_characters : characters].map((n) => n.toLocaleString("en"));
  return `this text has ${given} characters, and the page reads up to ${limit}. Give it in parts, or use the uyghur-fst command.`;
}

export async function call(route, fields) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(fields) };
  let response, answer;
  try {
    response = await fetch(`/api/${route}`, fields ? post : {});
    answer = await response.json();
  } catch {
    throw new Error("the server does not answer. Is uyghur-fst serve still running?");
  }
  if (response.ok) return answer;
  const message = response.status === TOO_LARGE ? await tooLong(route, fields) : answer.error;
  throw Object.assign(new Error(message), { status: response.status });
}

// A part of the page that shows the answer to its latest question only, or why there is none.
export class View {
  #latest = 0;
  #timer;

  constructor(content, errorLine) {
    this.content = content;
    this.errorLine = errorLine;
  }

  forget() {
    clearTimeout(this.#timer);
    this.#latest += 1;
    this.#settle("");
  }

  empty() {
    this.forget();
    this.content.replaceChildren();
  }

  // Ask after a pause, unless another question comes first.
  soon(ask, pauseMs) {
    this.forget();
    this.#timer = setTimeout(ask, pauseMs);
  }

  async update(question, show, clear = () => this.content.replaceChildren()) {
    clearTimeout(this.#timer);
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
