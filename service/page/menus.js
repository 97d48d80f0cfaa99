// Completes the forms. Their choices and hints come from the service's own description of itself.

import { el, template } from "./dom.js";

const FIRST_STATISTICS = ["oadev", "mdev", "tdev", "ohdev", "mtie"]; // the rest are folded away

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

const STATISTICS = Object.fromEntries(choices(fieldsOf("analyses/file").statistics));

export const statisticTitle = (name) => STATISTICS[name] ?? name;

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
  const others = el("details", {}, el("summary", {}, "More statistics"));
  for (const [value, title] of choices(fields[name]).sort((a, b) => rank(a) - rank(b))) {
    const input = el("input", { type, name, value, defaultChecked: value === "oadev" });
    const label = el("label", { className: "check" }, input, el("span", {}, title, " ", el("small", {}, value)));
    (FIRST_STATISTICS.includes(value) ? holder : others).append(label);
  }
  holder.append(others);
  for (const control of form.querySelectorAll(".field > label > [name]")) {
    control.parentElement.title ||= fields[control.name]?.description?.replaceAll("`", "") ?? "";
  }
}
