// Results as sections of the page.

import { follow } from "./api.js";
import { el, save } from "./dom.js";

const MOST_ROWS = 300;
const NOISE_NAMES = {
  wpm: "White PM", fpm: "Flicker PM", wfm: "White FM", ffm: "Flicker FM", rwfm: "Random-walk FM",
};
const NOISE_HEADINGS = {
  given: "Noise, as given", fitted: "Fitted noise", poor_fit: "Fitted noise (a poor fit)",
};
const deviation = (value) => value.toExponential(4);
const COLUMNS = {
  tau_s: ["τ (s)", (value) => String(Number(value.toPrecision(8)))],
  deviation: ["Deviation", deviation],
  limit_lower: ["Estimates from", deviation],
  limit_upper: ["to", deviation],
  ci_lower: ["Interval from", deviation],
  ci_upper: ["to", deviation],
  edf: ["edf", (value) => value.toFixed(1)],
  terms: ["Terms", String],
  dominant_noise: ["Noise", String],
  method: ["Method", String],
};

export function table(curve, confidence) {
  const names = Object.keys(COLUMNS).filter((name) => name in curve);
  const head = el("tr", {}, names.map((name) => el("th", { scope: "col" }, COLUMNS[name][0])));
  const rows = curve.m.slice(0, MOST_ROWS).map((_, index) =>
    el("tr", {}, names.map((name) => el("td", {}, COLUMNS[name][1](curve[name][index])))));
  const title = `${curve.statistic}, with ${Number((100 * confidence).toFixed(6))} % intervals`;
  const grid = el("table", {}, el("thead", {}, head), el("tbody", {}, rows));
  return [
    el("h3", {}, title),
    el("div", { className: "scroll", tabIndex: 0, role: "region", ariaLabel: title }, grid),
    curve.m.length > MOST_ROWS && el("small", {}, `The CSV has all ${curve.m.length} rows.`),
  ];
}

function facts(title, pairs) {
  const items = pairs.filter(([, value]) => value !== "");
  const list = items.flatMap(([name, value]) => [el("dt", {}, name), el("dd", {}, String(value))]);
  return [el("h3", {}, title), el("dl", {}, list)];
}

export function noise(result) {
  const levels = result.noise.map((law) => [NOISE_NAMES[law.name] ?? law.name, `h = ${law.h.toExponential(3)}`]);
  const drift = `${result.drift_per_s.toExponential(3)} per second`;
  return facts(NOISE_HEADINGS[result.noise_source] ?? "No noise could be fitted", [
    ...levels,
    [result.drift_removed ? "Drift, removed" : "Drift, left in", drift],
  ]);
}

export function reading({ file, tau0_s, outliers }) {
  return facts("How the file was read", [
    ["Format", [file.format, file.encoding, file.compressed && "gzip"].filter(Boolean).join(", ")],
    ["Column", file.columns.length > 1 ? `${file.column} (of ${file.columns.join(", ")})` : file.column],
    ["Time column", file.time_column],
    ["Delimiter", `${file.delimiter}, with a decimal ${file.decimal}`],
    ["Data", `${file.data_type} (${file.unit})`],
    ["Spacing", `${tau0_s} s (${file.tau0_source})`],
    ["Rows", `${file.rows}, after ${file.header_lines} header line(s)`],
    ["Gaps", file.gaps],
    ["Outliers rejected", outliers || ""],
    ["Notes", file.notes.join(" ")],
  ]);
}

function command(text) {
  const listing = el("pre", {}, text);
  const copy = el("button", { type: "button" }, "Copy the curl command");
  copy.addEventListener("click", async () => {
    getSelection().selectAllChildren(listing);
    // The clipboard API is withheld from plain HTTP on any host but this one.
    const copied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
    copy.textContent = copied || document.execCommand("copy") ? "Copied" : "Selected: press Ctrl-C";
  });
  return [el("h3", {}, "The same from a terminal"), listing, copy];
}

/** A heading, the warnings, the plot, the downloads, `details`, and the curl command. */
export async function section({ collection, result, heading, title = "", curl, details = [], job }) {
  const path = (form) => `/v1/${collection}/${result.id}${form}`;
  const titled = (form) => `${path(`/${form}`)}?${new URLSearchParams({ title })}`;
  const plot = await (await follow(titled("plot.svg"), job)).blob();
  const forms = { SVG: "plot.svg", PNG: "plot.png", CSV: "table.csv", JSON: "result.json" };
  if (collection === "simulations") forms["Text for Stable32"] = "record.txt";
  const trouble = el("span", { className: "refusal", role: "alert" });
  const buttons = Object.entries(forms).map(([label, form]) => {
    const button = el("button", { type: "button" }, label);
    button.addEventListener("click", async () => {
      trouble.textContent = "";
      try {
        const reply = await follow(label === "JSON" ? path("") : titled(form));
        save(await reply.blob(), `${(title || collection).replace(/[^\p{L}\p{N}.-]+/gu, "_")}-${form}`);
      } catch (error) {
        trouble.textContent = error.message;
      }
    });
    return button;
  });
  const warnings = result.warnings ?? [];
  return el("section", {},
    el("h2", { tabIndex: -1 }, heading),
    warnings.length > 0 && el("ul", { className: "warnings" }, warnings.map((text) => el("li", {}, text))),
    el("img", { src: URL.createObjectURL(plot), alt: `Plot: ${heading}` }),
    el("div", { className: "buttons" }, "Download", buttons, trouble),
    details.flat(),
    command(curl));
}
