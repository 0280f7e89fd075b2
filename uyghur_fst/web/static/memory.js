// What was typed, and its history, outlive a reload, but not the tab.

const state = (field) => (["radio", "checkbox"].includes(field.type) ? "checked" : "value");

// A browser may forbid storage, or find the text too long for it. The page then works without.
function store(key, values) {
  try {
    sessionStorage.removeItem(key);
    sessionStorage.setItem(key, JSON.stringify(values));
  } catch {}
}

function restore(key, owners, set) {
  try {
    const kept = JSON.parse(sessionStorage.getItem(key));
    if (kept?.length === owners.length) owners.forEach((owner, index) => set(owner, kept[index]));
  } catch {}
}

// The histories are stored apart and last, so that long ones cannot crowd out the text.
export function remember(fields, editors) {
  store("histories", []);
  store("fields", fields.map((field) => field[state(field)]));
  store("histories", editors.map((editor) => editor.history));
}

export function recall(fields, editors) {
  restore("fields", fields, (field, kept) => (field[state(field)] = kept));
  restore("histories", editors, (editor, kept) => (editor.history = kept));
}
