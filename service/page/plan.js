// The view that simulates a clock, which may come from a datasheet or from an analysis.

import { holdover } from "./answers.js";
import { curlCommand, follow, Refusal } from "./api.js";
import { changed, el, read, write } from "./dom.js";
import { figure } from "./figure.js";
import { drive } from "./form.js";
import { newlyLinked, remember } from "./link.js";
import { statisticTitle } from "./menus.js";
import { inWords } from "./messages.js";
import { command, facts, heading, noiseTerms, percent, table, warnings } from "./results.js";

const LAWS = ["wpm", "fpm", "wfm", "ffm", "rwfm"];
const clock = document.getElementById("clock-options");
const sheet = document.getElementById("datasheet");
let asked;

const { form, show, run } = drive(document.getElementById("plan-view"), {
  work,
  isStale: () => asked !== undefined && asked !== read(clock),
});

// Text that is not a number goes as it is, for the service to refuse by name.
const number = (text) => (text.trim() && Number.isFinite(Number(text)) ? Number(text) : text.trim());
const pairs = (text = "", first, second) => text.split(",").filter((item) => item.trim())
  .map((item) => item.split(":")).map(([a, b = ""]) => ({ [first]: number(a), [second]: number(b) }));
const pick = (fields, names) => Object.fromEntries(names.split(" ").map((name) => [name, fields[name]]));

function fieldsOf(query) {
  const texts = Object.fromEntries(new URLSearchParams(query));
  const fields = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, number(text)]));
  const laws = LAWS.filter((name) => name in fields).map((name) => ({ alpha: name, h: fields[name] }));
  fields.noise = [...laws, ...pairs(texts.noise, "alpha", "h")];
  fields.lines = texts.lines && pairs(texts.lines, "period_s", "amplitude_s");
  fields.measured = texts.measured?.split(",").map(number);
  fields.tau_s = texts.tau_s?.split(",").map(number);
  fields.horizon_s = texts.horizon_s?.split(",").map(number);
  try {
    fields.processes = texts.processes && JSON.parse(texts.processes);
  } catch {
    throw new Refusal({ field: "processes", detail: "processes: this is not valid JSON." });
  }
  return fields;
}

async function section(collection, request, title, job, details) {
  const path = `/v1/${collection}`;
  const result = await (await follow(path, { ...job, body: JSON.stringify(request) })).json();
  const element = el("section", {},
    await figure(collection, result, heading(title)),
    warnings((result.warnings ?? []).map((text) => inWords(form, text))),
    details?.(result),
    command(curlCommand(path, "-d", JSON.stringify({ ...request, seed: result.seed }))));
  return { result, element };
}

async function work(job, first = []) {
  const query = read(clock);
  const fields = fieldsOf(query);
  const source = pick(fields, "n tau0_s model noise processes lines drift_per_s");
  const estimate = { ...source, ...pick(fields, "statistic confidence dead_samples lag") };
  const curve = { ...estimate, ...pick(fields, "spacing per_decade tau_s measured") };
  const parts = [
    await section("intervals", curve, "What a record of this length will yield", job,
      (result) => table(`${statisticTitle(result.statistic)}, with ${percent(result.confidence)} intervals`, [{ curve: result }])),
    await section("simulations", { ...source, seed: fields.seed }, "One simulated record", job),
  ];
  const { seed } = parts[1].result;
  const holding = pick(fields, "horizon_s time_limit_s predictor learn_s");
  if (Object.values(holding).some((value) => value !== undefined)) {
    const request = { ...source, ...holding, n: undefined, confidence: fields.confidence };
    parts.unshift(await section("holdovers", request, "Holdover", job, (result) => holdover(result, result.confidence)));
  }
  if ("m" in fields) {
    const point = { ...estimate, m: fields.m };
    parts.push(
      await section("distributions", point, "The distribution of one estimate", job),
      await section("eigenspectra", point, "Its eigenvalues", job));
    if ("runs" in fields) parts.push(await section("monte-carlo", { ...point, runs: fields.runs, seed }, "By simulation", job));
  }
  asked = query;
  remember("plan", changed(query, { seed }));
  show([...first, ...parts.map((part) => part.element)]);
}

/** Puts a result's noise model in the form. */
function describe({ noise, processes, lines = [], tau0_s, model }, more = {}) {
  const level = (name) => noise.find((law) => law.name === name)?.h.toPrecision(4) ?? "";
  write(clock, changed(read(clock), {
    ...Object.fromEntries(LAWS.map((name) => [name, level(name)])),
    noise: noise.filter((law) => !LAWS.includes(law.name)).map((law) => `${law.alpha}:${law.h.toPrecision(4)}`).join(),
    processes: processes.length ? JSON.stringify(processes) : "",
    lines: lines.map((line) => `${line.period_s}:${line.amplitude_s}`).join(),
    drift_per_s: "",
    tau0_s,
    model: model === "kasdin" ? "" : model,
    ...more,
  }));
}

export function simulateLike(result) {
  describe(result, { n: result.n });
  location.hash = "plan";
  form.requestSubmit();
}

/** Two columns of numbers, as they are pasted from a datasheet. */
function columns(name) {
  const rows = sheet.querySelector(`[name=${name}]`).value.replaceAll("−", "-").split("\n").filter((row) => row.trim());
  const cells = rows.map((row) => row.trim().replace(/(?<=\d) +(?=\p{L})/gu, "").split(/[\s,;:]+/).map(number));
  if (cells.some((row) => row.length !== 2)) throw new Refusal({ field: name, detail: "Give two numbers on each line." });
  return [0, 1].map((at) => cells.map((row) => row[at]));
}

document.getElementById("fit").addEventListener("click", () => run(async (job) => {
  const [f_hz, l_dbc_per_hz] = columns("l_dbc_per_hz");
  const [tau_s, deviation] = columns("deviation");
  const known = pick(fieldsOf(`${read(sheet)}&${read(clock)}`), "nominal_hz tau0_s model");
  const { result, element } = await section("datasheets", { f_hz, l_dbc_per_hz, tau_s, deviation, ...known },
    "The datasheet's noise", job, (found) => facts("Noise model", [
      ...noiseTerms(found),
      ["Misfit", `${(100 * found.rms_misfit).toFixed(1)} % rms, ${(100 * found.worst_misfit).toFixed(1)} % at worst`],
    ])).catch((error) => {
    // Each table is one control here.
    const whole = { f_hz: "l_dbc_per_hz", tau_s: "deviation" }[error.field];
    throw whole ? new Refusal({ field: whole, detail: error.message.replace(error.field, whole) }) : error;
  });
  describe(result);
  await work(job, [element]);
}));

export function open() {
  const state = newlyLinked();
  if (!state?.size) return;
  write(clock, state);
  form.requestSubmit();
}
