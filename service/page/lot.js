// Several records together: a row for each unit, or each one's ratio to the first.

import { follow } from "./api.js";
import { DAY_S, estimate } from "./answers.js";
import { button, el, save } from "./dom.js";
import { ratio } from "./pictures.js";
import { grid, percent, rounded, verdict } from "./results.js";

const LONGEST_REASON = 200;

/** Each record has a `result`, or else the `refusal` that it met. */
function address(records, form, view) {
  const [first, ...others] = records.filter((record) => record.result).map((record) => record.result.id);
  const query = new URLSearchParams({ view, ...(others.length && { compare: others }) });
  records.forEach(({ label, result, refusal }, at) => {
    query.append("labels", label);
    if (!result) query.append("refused", `${at + 1}:${(refusal ?? "Not analysed").slice(0, LONGEST_REASON)}`);
  });
  return `/v1/analyses/${first}/${form}?${query}`;
}

/** The service's table, as an object for each row. */
async function rowsOf(records, view, job) {
  const text = await (await follow(address(records, "table.csv", view), job)).text();
  const cells = (line) => [...`${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^,]*)),/g)].map((cell) => cell[1]?.replaceAll('""', '"') ?? cell[2]);
  const [names, ...rows] = text.trimEnd().split("\n").map(cells);
  return rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
}

export async function summary(records, job) {
  const rows = await rowsOf(records, "summary", job);
  const known = (value, uncertainty, factor) => value && estimate({ value: Number(value), uncertainty: Number(uncertainty) }, "", factor);
  const cells = rows.map((row, at) => [
    el("td", { className: "name", title: records[at].label }, records[at].label),
    row.verdict === "none" ? "" : verdict(row.verdict),
    row.worst_margin && `${(100 * row.worst_margin).toFixed(1)} % at ${rounded(Number(row.worst_tau_s), 6)} s`,
    known(row.frequency, row.frequency_uncertainty, 1),
    known(row.drift_per_s, row.drift_uncertainty_per_s, DAY_S),
    el("td", { className: "reason" }, ["undecided", "refused"].includes(row.verdict) && row.reason)]);
  const passed = rows.filter((row) => row.verdict === "pass").length;
  const isJudged = rows.some((row) => ["pass", "fail", "undecided"].includes(row.verdict));
  const title = isJudged ? `Yield ${(100 * passed / rows.length).toFixed(1)} %: ${passed} of ${rows.length} pass` : "No limit was given";
  const trouble = el("p", { className: "refusal", role: "alert" });
  const download = (label, form) => button(label, () => follow(address(records, form, "summary"))
    .then(async (reply) => save(await reply.blob(), `summary-${form}`), (error) => { trouble.textContent = error.message; }));
  return [
    grid(title, ["Unit", "Verdict", "Worst margin", "Frequency", "Drift per day", "Reason"], cells),
    el("div", { className: "buttons" }, "Download", download("PDF", "plot.pdf"), download("CSV", "table.csv")),
    trouble,
  ];
}

/** Each record over the first: {picture, numbers}. */
export async function ratios(records, job) {
  // The CSV guards a name that a spreadsheet would take for a formula.
  const rows = (await rowsOf(records, "ratio", job)).map((row) => ({ ...row, file: row.file.replace(/^'(?=[-+=@])/, "") }));
  const cells = rows.map((row) => [el("td", { className: "name" }, row.file), row.statistic, rounded(Number(row.tau_s)),
    ...[row.ratio, row.ci_lower, row.ci_upper].map((value) => Number(value).toPrecision(4)), row.verdict]);
  const title = `Over ${records[0].label}, with ${percent(records[0].result.confidence)} intervals`;
  const numbers = grid(title, ["Record", "Statistic", "τ (s)", "Ratio", "Interval from", "to", "It is"], cells);
  return { picture: ratio(rows, records[0]), numbers };
}
