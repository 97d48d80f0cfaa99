// Completes the forms. Their controls come from the service's own description of itself.

import { el } from "./dom.js";
import { percent } from "./results.js";

const CONFIDENCES = [0.9, 0.95, 0.99];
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
const { enum: NAMES, "x-enum-units": UNITS } = fieldsOf("analyses/file").statistics.schema.items;

export const isTime = (name) => UNITS[NAMES.indexOf(name)] === "s";
export const statisticTitle = (name) => STATISTICS[name] ?? name;

function menu(name, unset, pairs) {
  const others = pairs.filter(([value]) => value !== unset);
  return el("select", { name }, [["", unset], ...others].map(([value, text]) => el("option", { value }, text || value)));
}

/** An empty control leaves the option at its default. */
function controlOf(field) {
  const { name, schema } = field;
  const unset = field["x-hint"] || String(schema.default ?? "");
  if (name === "confidence") return menu(name, percent(schema.default), CONFIDENCES.map((level) => [level, percent(level)]));
  if (schema.enum) return menu(name, unset, choices(field));
  if (schema.default === false) return el("input", { name, type: "checkbox", value: "true" });
  if (schema.type === "boolean") return menu(name, unset, [["true", "yes"], ["false", "no"]]);
  return el("input", { name, placeholder: unset });
}

function labelled(field) {
  const control = controlOf(field);
  const title = field.description.replaceAll("`", "");
  return el("div", { className: "field" }, control.type === "checkbox"
    ? el("label", { className: "check", title }, control, field["x-label"])
    : el("label", { title }, field["x-label"], control));
}

export function complete(form) {
  const fields = fieldsOf(form.dataset.route);
  for (const place of form.querySelectorAll("[data-section]")) {
    const { section, without } = place.dataset;
    place.prepend(...Object.values({ data_type: fields.data_type, ...fields }) // the one that is most often needed leads
      .filter((field) => field["x-section"] === section && ![without, "statistics"].includes(field.name)).map(labelled));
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
}
