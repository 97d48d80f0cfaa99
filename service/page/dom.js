/** An element. Strings among the children become text, never markup. */
export function el(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

export const button = (text, onclick, properties = {}) =>
  el("button", { type: "button", onclick, ...properties }, text);

export const template = (id) => document.getElementById(id).content.cloneNode(true);

const opened = new Set();

/** A part that is folded away. Once opened, it stays open when it is made anew. */
export function fold(title, ...children) {
  const ontoggle = ({ target }) => opened[target.open ? "add" : "delete"](title);
  return el("details", { className: "fold", open: opened.has(title), ontoggle }, el("summary", {}, title), children);
}

/** Replaces what `holder` shows, and leaves the keyboard at the same place in it. */
export function refill(holder, ...children) {
  const stops = () => [...holder.querySelectorAll("button, summary, [tabindex]")];
  const place = stops().indexOf(document.activeElement);
  holder.replaceChildren(...children.flat(Infinity).filter(Boolean));
  stops()[place]?.focus({ preventScroll: true });
}

export function save(blob, name) {
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const controls = (holder) => [...holder.querySelectorAll("[name]:not([type=file])")];
const isChoice = (control) => ["checkbox", "radio"].includes(control.type);

/** The filled fields within `holder`, as a query string. */
export function read(holder) {
  const used = controls(holder).filter((control) => !isChoice(control) || control.checked);
  const pairs = used.map((control) => [control.name, control.value.trim()]);
  return String(new URLSearchParams(pairs.filter(([, value]) => value)));
}

/** Sets every field within `holder` from a query string. No value stays out of sight. */
export function write(holder, query) {
  const given = new URLSearchParams(query);
  for (const control of controls(holder)) {
    const value = given.getAll(control.name).join(",");
    if (isChoice(control)) {
      control.checked = value.toLowerCase().split(/\s*,\s*/).includes(control.value);
    } else {
      if (control.options && ![...control.options].some((option) => option.value === value)) control.append(el("option", { value }, value));
      control.value = value;
    }
    const isSet = isChoice(control) ? control.checked : value !== "";
    if (isSet) control.closest("details")?.setAttribute("open", "");
  }
}

/** `query` with these fields set, or taken out where they are empty. */
export function changed(query, fields) {
  const result = new URLSearchParams(query);
  for (const [name, value] of new URLSearchParams(fields)) {
    if (value) result.set(name, value);
    else result.delete(name);
  }
  return String(result);
}
