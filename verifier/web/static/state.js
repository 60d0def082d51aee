// What the user has typed. It lives in the browser alone, and outlasts a reload.
const KEY = "spring-verifier.1";
const UNDO_STEPS = 20;

function stored() {
  try {
    // A tab keeps its own work; a new one starts from the latest.
    return JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export const state = { type: "compression", drafts: {}, keep: [], undo: [], forms: {}, ...stored() };

export function store() {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(state));
  } catch {
    // Without storage the page still works until it is closed.
  }
}

export function texts() {
  return (state.drafts[state.type] ??= {});
}

export function typed() {
  const { strict = false, worst_case = false } = state.forms.options ?? {};
  return JSON.stringify({ type: state.type, texts: texts(), keep: state.keep, strict, worst_case });
}

// Puts a whole spec into the form, in a way that can be undone.
export function replace(type, next) {
  state.undo = [...state.undo, { type: state.type, drafts: structuredClone(state.drafts) }].slice(-UNDO_STEPS);
  state.type = type;
  state.drafts[type] = next;
}

export function undo() {
  Object.assign(state, state.undo.pop());
}

// Restores the controls within an element, and keeps what is entered there.
export function remember(element, onChange) {
  const values = (state.forms[element.id] ??= {});
  const property = (control) => (control.type === "checkbox" ? "checked" : "value");
  for (const control of element.elements) {
    if (control.name in values) control[property(control)] = values[control.name];
  }
  element.addEventListener("input", ({ target }) => {
    values[target.name] = target[property(target)];
    store();
    onChange();
  });
}
