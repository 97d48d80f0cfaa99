// The numbers of a result, as parts of the page.

import { button, el, fold } from "./dom.js";

const MOST_ROWS = 300;
const NOISE_NAMES = {
  wpm: "White PM", fpm: "Flicker PM", wfm: "White FM", ffm: "Flicker FM", rwfm: "Random-walk FM",
};
const NOISE_HEADINGS = {
  given: "Noise, as given", fitted: "Fitted noise", poor_fit: "Fitted noise (a poor fit)",
  unknown: "No noise could be fitted",
};

export const rounded = (value, digits = 8) => String(Number(value.toPrecision(digits)));
export const percent = (share) => `${rounded(100 * share)} %`;
const deviation = (value) => value.toExponential(4);
const COLUMNS = {
  tau_s: ["τ (s)", rounded],
  variance: ["Variance", deviation],
  deviation: ["Deviation", deviation],
  corrected_deviation: ["Corrected", deviation],
  limit_lower: ["Estimates from", deviation],
  limit_upper: ["to", deviation],
  ci_lower: ["Interval from", deviation],
  ci_upper: ["to", deviation],
  limit: ["Limit", (value) => (value ? value.toExponential(2) : "")],
  verdict: ["Verdict", (value) => (value === "none" ? "" : verdict(value))],
  edf: ["edf", (value) => value.toFixed(1)],
  weak: ["Weak", (value) => (value ? "weak" : "")],
  terms: ["Terms", String],
  dominant_noise: ["Noise", String],
  widening_cause: ["Widened", String],
};

export const verdict = (word) => el("span", { className: `verdict ${word}` }, word);

export const widened = (factor, cause) => (cause && factor >= 1.05 ? `${rounded(factor, 2)}× ${cause}` : cause);

/** A clock that a hat does not resolve has only an upper limit. */
function cell(curve, name, at) {
  const instead = { deviation: "unresolved", ci_lower: "" }[name];
  const isUnresolved = "variance" in curve && curve.ci_lower[at] === 0;
  if (name === "widening_cause") return widened(curve.widening[at], curve[name][at]);
  return isUnresolved && instead !== undefined ? instead : COLUMNS[name][1](curve[name][at]);
}

/** Whether a column tells the reader anything. */
function isTelling(curve, name) {
  if (!(name in curve)) return false;
  if (name === "corrected_deviation") return curve[name].some((value, at) => value !== curve.deviation[at]);
  if (/^(ci_|dominant_)/.test(name)) return curve.edf?.some(Boolean) ?? true;
  return name === "deviation" || curve[name].some((value) => value && value !== "none");
}

/** One table of these curves. Each is {curve, label}; the labels fill a column called `heading`. */
export function table(title, curves, heading = "Record") {
  const names = Object.keys(COLUMNS).filter((name) => curves.some(({ curve }) => isTelling(curve, name)));
  const several = curves.length > 1;
  const points = curves.flatMap((item) => item.curve.m.map((_, at) => ({ ...item, at })));
  if (several) points.sort((a, b) => a.curve.tau_s[a.at] - b.curve.tau_s[b.at]);
  const shown = points.slice(0, MOST_ROWS);
  const rows = shown.map(({ curve, label, at }) => [
    ...(several ? [el("td", { className: "name", title: label }, label)] : []),
    ...names.map((name) => cell(curve, name, at))]);
  const heads = [...(several ? [heading] : []), ...names.map((name) => COLUMNS[name][0])];
  return [
    grid(title, heads, rows, shown.map(({ curve, at }) => (curve.weak?.[at] ? "weak" : ""))),
    points.length > MOST_ROWS && el("small", {}, `The CSV has all ${points.length} rows.`),
  ];
}

/** A table under its title. Each row lists its cells, or what goes in them. */
export function grid(title, heads, rows, classes = []) {
  const body = rows.map((row, at) =>
    el("tr", { className: classes[at] ?? "" }, row.map((item) => (item.tagName === "TD" ? item : el("td", {}, item)))));
  const head = el("tr", {}, heads.map((text) => el("th", { scope: "col" }, text)));
  return [
    el("h3", {}, title),
    el("div", { className: "scroll", tabIndex: 0, role: "region", ariaLabel: title },
      el("table", {}, el("thead", {}, head), el("tbody", {}, body))),
  ];
}

export function facts(title, pairs) {
  const items = pairs.filter(([, value]) => value !== "" && value !== "none");
  const list = items.flatMap(([name, value]) => [el("dt", {}, name), el("dd", {}, String(value))]);
  return [title && el("h3", {}, title), el("dl", {}, list)];
}

export function noiseTerms({ noise, processes, lines = [] }) {
  const parameters = (item) => Object.entries(item)
    .filter(([, value]) => typeof value === "number" && value)
    .map(([name, value]) => `${name} = ${value.toPrecision(4)}`).join(", ");
  return [
    ...noise.map((law) => [NOISE_NAMES[law.name] ?? law.name, `h = ${law.h.toExponential(3)}`]),
    ...processes.map((process) => [process.kind.replaceAll("_", " "), parameters(process)]),
    ...lines.map((line) => ["Line", `${line.amplitude_s.toExponential(3)} s, every ${rounded(line.period_s, 5)} s`]),
  ];
}

export const noise = (result) => facts(NOISE_HEADINGS[result.noise_source] ?? "Noise", noiseTerms(result));

export function reading({ file, tau0_s, outliers }, inWords) {
  return facts("", [
    ["Format", [file.format, file.encoding !== "none" && file.encoding, file.compressed && "compressed"].filter(Boolean).join(", ")],
    ["Column", file.columns.length > 1 ? `${file.column} (of ${file.columns.join(", ")})` : file.column],
    ["Time column", file.time_column],
    ["Delimiter", file.delimiter],
    ["Decimal mark", file.decimal],
    ["Data", `${file.data_type} (${file.unit})`],
    ["Spacing", `${tau0_s} s (${file.tau0_source})`],
    ["Rows", `${file.rows}, after ${file.header_lines} header line(s)`],
    ["Gaps", file.gaps],
    ["Outliers rejected", outliers || ""],
    ["Notes", inWords(file.notes.join(" "))],
  ]);
}

export const warnings = (texts) =>
  texts.length > 0 && el("ul", { className: "warnings" }, texts.map((text) => el("li", {}, text)));

export const heading = (text) => el("h2", { tabIndex: -1, title: text }, text);

export function command(text) {
  const listing = el("pre", {}, text);
  const copy = button("Copy the curl command", async () => {
    getSelection().selectAllChildren(listing);
    // The clipboard API is withheld from plain HTTP on any host but this one.
    const copied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
    copy.textContent = copied || document.execCommand("copy") ? "Copied" : "Selected: press Ctrl-C";
  });
  return fold("The same from a terminal", listing, copy);
}
