// What was typed outlives a reload, but not the tab.

const KEY = "fields";

const state = (field) => (field.type === "radio" ? "checked" : "value");

// A browser may forbid storage, or find the text too long for it. The page then works without.
export function remember(fields) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(fields.map((field) => field[state(field)])));
  } catch {}
}

export function recall(fields) {
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEY));
    if (kept?.length === fields.length) fields.forEach((field, index) => (field[state(field)] = kept[index]));
  } catch {}
}
