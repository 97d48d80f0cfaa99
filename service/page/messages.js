// The service's messages, in the form's own words and beside the control that settles them.

import { el } from "./dom.js";

const CONTROL_FOR = { body: "file", values: "file", record: "file" };

function labelOf(control) {
  const group = control.closest("[data-statistics]")?.querySelector("legend");
  const words = [...(group ?? control.labels?.[0])?.childNodes ?? []].filter((node) => node !== control);
  return control.dataset.label ?? words.map((node) => node.textContent).join("").replace(/\s+/g, " ").trim();
}

const controlOf = (holder, name) => [...holder.querySelectorAll("[name]")].find((item) => item.name === name);

/** One setting, such as "Start at (s): 30". */
export function setting(holder, name, value) {
  const control = controlOf(holder, name);
  if (control?.type === "checkbox" && value === "true") return labelOf(control);
  const option = [...control?.options ?? []].find((item) => item.value === value);
  return `${control ? labelOf(control) : name}: ${option?.text ?? value}`;
}

/** Field names become labels. One that is also an everyday word must head a message or have a value. */
export function inWords(holder, text) {
  return text.replace(/\b([a-z][a-z0-9_]*)(=[\w+-]+(?:\.[\w+-]+)*|(?:\[\d+\]|\.\w+)*:)?/g, (whole, name, rest = "", at) => {
    const heads = rest.endsWith(":") && /^$|\. $/.test(text.slice(Math.max(0, at - 2), at));
    const control = controlOf(holder, heads ? CONTROL_FOR[name] ?? name : name);
    if (!control) return whole;
    if (heads) return `${labelOf(control)}:`;
    if (rest.startsWith("=")) return `“${setting(holder, name, rest.slice(1))}”`;
    const isSyntax = rest === ":" && /\S/.test(text[at + whole.length] ?? " "); // as in tau_s:limit
    return name.includes("_") && !isSyntax ? `“${labelOf(control)}”${rest}` : whole;
  });
}

export function clearRefusal() {
  document.getElementById("refusal")?.remove();
  for (const control of document.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

/** Puts the message next to the control that settles it, and moves there.
 *  Enter in the key's field, which belongs to no form, calls `retry`. */
export function showRefusal(form, error, retry = () => form.requestSubmit()) {
  clearRefusal();
  const key = document.getElementById("api-key");
  key.onkeydown = (event) => {
    if (event.key === "Enter") retry();
  };
  const field = (error.field ?? "").split(/[.[]/)[0];
  const control = field === "Authorization" ? key : controlOf(form, CONTROL_FOR[field] ?? field);
  const holder = control?.closest(".field") ?? form.querySelector(".actions");
  holder.hidden = false;
  holder.closest("details")?.setAttribute("open", "");
  holder.append(el("p", { id: "refusal", className: "refusal", role: "alert" }, inWords(form, error.message)));
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-describedby", "refusal");
  control?.focus();
}
