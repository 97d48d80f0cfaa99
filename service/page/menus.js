// Completes the forms. Their choices and hints come from the service's own description of itself.

import { el, template } from "./dom.js";

const FIRST_STATISTICS = ["oadev", "mdev", "tdev", "ohdev", "adev", "hdev"];

const described = await (await fetch("openapi.json")).json();

function fieldsOf(route) {
  const { parameters } = described.paths[`/v1/${route}`].post;
  return Object.fromEntries(parameters.map((field) => [field.name, field]));
}

/** As [value, title] pairs. */
function choices(field) {
  const schema = field.schema.items ?? field.schema;
  return schema.enum.map((value, index) => [value, schema["x-enum-descriptions"]?.[index] ?? ""]);
}

export function complete(form) {
  const fields = fieldsOf(form.dataset.route);
  for (const place of form.querySelectorAll("[data-template]")) place.prepend(template(place.dataset.template));
  for (const menu of form.querySelectorAll("select[data-choices]")) {
    const others = choices(fields[menu.name]).filter(([value]) => value !== menu.options[0].text);
    menu.append(...others.map(([value, title]) => el("option", { value }, title || value)));
  }
  const holder = form.querySelector("[data-statistics]");
  const type = holder.dataset.statistics;
  const name = type === "radio" ? "statistic" : "statistics";
  const rank = ([value]) => [...FIRST_STATISTICS, value].indexOf(value);
  for (const [value, title] of choices(fields[name]).sort((a, b) => rank(a) - rank(b))) {
    const input = el("input", { type, name, value, defaultChecked: value === "oadev" });
    holder.append(el("label", { className: "check", title }, input, value));
  }
  for (const control of form.querySelectorAll(".field > label > [name]")) {
    control.parentElement.title ||= fields[control.name]?.description?.replaceAll("`", "") ?? "";
  }
}
