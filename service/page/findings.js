// What was found in a record besides its noise, with a button for each remedy.

import { button, changed, el, fold } from "./dom.js";
import { inWords, setting } from "./messages.js";

const MOST_FINDINGS = 5; // the rest are folded away

function size(effect) {
  if (effect < 0.01) return "under 1 %";
  return effect < 1 ? `${Math.round(100 * effect)} %` : `a factor of ${Number((1 + effect).toPrecision(2))}`;
}

/** The largest effect comes first. `apply` takes a remedy, and `lead` goes before each text. */
export function findings(record, form, apply, lead) {
  const { findings: found, cleaning } = record.result;
  const action = (remedy, words = "") => changed(record.options, remedy) !== record.options && remedy !== "" &&
    button(words + [...new URLSearchParams(remedy)].map((pair) => setting(form, ...pair)).join(", "), () => apply(remedy));
  const items = found.map(({ text, remedy, effect }, at) =>
    el("li", {}, el("span", {}, lead, inWords(form, text), effect > 0 && el("small", {}, ` Effect: ${size(effect)}.`)),
      found.findIndex((other) => other.remedy === remedy) === at && action(remedy)));
  const rest = items.slice(MOST_FINDINGS);
  return items.length > 0 && el("div", { className: "findings" },
    el("ul", { ariaLabel: "Findings" }, items.slice(0, MOST_FINDINGS)),
    rest.length > 0 && fold(`${rest.length} more`, el("ul", {}, rest)),
    found.every(({ remedy }) => remedy !== cleaning) && action(cleaning, "Clean the record: "));
}
