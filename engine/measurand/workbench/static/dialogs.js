// Modal dialogs. The browser traps focus in them, closes them on Escape and gives focus back.

import { button, h } from "./dom.js";
import { words } from "./words.js";

export function showDialog(kind, title, ...content) {
  const dialog = h(`dialog.${kind}`, { "aria-label": title }, h("h2", {}, title), content);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

// Gives the key of the choice that was made, or "" for none. Cancelling has the focus, as it loses nothing.
export function choose(title, text, choices) {
  return new Promise((resolve) => {
    const buttons = Object.entries(choices).map(([key, label]) => button("", label, () => dialog.close(key)));
    const cancel = button("", words.cancel, () => dialog.close(""), { autofocus: true });
    const dialog = showDialog("question", title, h("p", {}, text), h("div.actions", {}, buttons, cancel));
    dialog.addEventListener("close", () => resolve(dialog.returnValue));
  });
}

// Stays open, with the reason, until `submit` succeeds.
export function form(title, action, submit, ...fields) {
  const reason = h("p.reason", { role: "alert" });
  const confirm = h("button.primary", {}, action);
  const onsubmit = async (event) => {
    event.preventDefault();
    if (confirm.disabled) return;
    confirm.disabled = true;
    try {
      const after = await submit();
      dialog.close();
      after?.();
    } catch (error) {
      reason.textContent = error.message;
    }
    confirm.disabled = false;
  };
  const actions = h("div.actions", {}, confirm, button("", words.cancel, () => dialog.close()));
  const dialog = showDialog("question", title, h("form", { onsubmit }, fields, reason, actions));
}
