// The view that analyses records. Each record has options of its own; the curve's are shared.

import { coefficients, frequency, holdover, kalibr } from "./answers.js";
import { curlCommand, follow, Refusal } from "./api.js";
import { button, changed, el, read, write } from "./dom.js";
import { figure } from "./figure.js";
import { drive } from "./form.js";
import { linked, remember } from "./link.js";
import { ratios, summary } from "./lot.js";
import { clearRefusal, inWords, setting, showRefusal } from "./messages.js";
import { simulateLike } from "./plan.js";
import { command, heading, noise, percent, reading, rounded, table, verdict, warnings } from "./results.js";

const VIEWS = { deviation: "Deviation", record: "Record", psd: "Spectrum", dynamic: "Dynamic", holdover: "Holdover" };
const TOGETHER = { ratio: "Ratio", summary: "Summary" }; // views of several records
const EVERY_VIEW_BYTES = 32e6; // a larger file gets a view only when it is looked at
const MOST_RECORDS = 200;
const MOST_DRAWN = 16; // of more, the summary has all, and the other views the one chosen
const MOST_FINDINGS = 5; // the rest are folded away
const EXAMPLE = {
  n: 20000,
  seed: 3,
  noise: [{ alpha: "wpm", h: 4e-20 }, { alpha: "wfm", h: 1e-22 }, { alpha: "rwfm", h: 2e-29 }],
  lines: [{ period_s: 600, amplitude_s: 3e-10 }],
};

const own = document.getElementById("own-options");
const shared = document.getElementById("shared-options");
const list = document.getElementById("records");

/** Each is {name, label, options} and perhaps {file, result, asked, views}. A link brings no file. */
let records = [];
let selected;
let view = "deviation";
let looks = {}; // each view's figure options

const optionsOf = (record) => (record === selected ? read(own) : record.options);
const queryOf = (record) => [optionsOf(record), read(shared)].filter(Boolean).join("&");
const lacksView = (record) => record.file && view in VIEWS && view !== "deviation" && !record.views?.includes(view);
const analysed = () => records.filter((record) => record.result);

const { form, show, run } = drive(document.getElementById("analyse-view"), {
  work,
  isStale: () => analysed().some((record) => record.asked !== queryOf(record)),
});
const words = (text) => inWords(form, text);

async function analyse(record, job) {
  const asked = queryOf(record);
  record.refusal = undefined;
  if (record.result && record.asked === asked && !lacksView(record)) return;
  if (!record.file) {
    throw new Refusal({ field: "file", detail: `Drop ${record.name} again: a link holds its result, not the file.` });
  }
  const views = ["record", ...["psd", "dynamic"].filter((name) => name === view || (records.length <= MOST_DRAWN && record.file.size < EVERY_VIEW_BYTES))];
  if (view === "holdover") views.push(view); // only when looked at, as a short record refuses it
  const reply = await follow(`/v1/analyses/file?${asked}&views=${views}`, { ...job, body: record.file });
  Object.assign(record, { result: await reply.json(), asked, views });
}

async function work(job) {
  if (!records.length) throw new Refusal({ field: "file", detail: "Choose a file, or load the example." });
  if (!new URLSearchParams(read(shared)).has("statistics")) {
    throw new Refusal({ field: "statistics", detail: "Choose at least one." });
  }
  selected.options = read(own);
  const refused = [];
  for (const record of records) {
    await analyse(record, job).catch((error) => {
      if (job.signal.aborted) throw error;
      refused.push({ record, error });
      record.refusal = error.message;
    });
  }
  if (refused.length) select(refused[0].record);
  await render(job);
  if (refused.length) throw refused[0].error;
}

function select(record) {
  selected = record;
  write(own, record?.options ?? "");
  own.querySelector("legend").textContent = record ? `Options for ${record.name}` : "Options for the record";
  document.getElementById("copy-options").hidden = records.length < 2;
  listRecords();
}

/** Changes a record's options and analyses it again. */
function apply(record, fields) {
  selected.options = read(own);
  record.options = changed(record.options, fields);
  select(record);
  form.requestSubmit();
}

function listRecords() {
  list.replaceChildren(...records.map((record) => {
    const settings = [...new URLSearchParams(record.options)].map((pair) => setting(form, ...pair));
    const choose = button([record.name, el("small", {}, [!record.result && "Not analysed", ...settings].filter(Boolean).join(" · "))], () => {
      selected.options = read(own);
      clearRefusal();
      select(record);
      run(render);
    }, { ariaPressed: record === selected });
    return el("li", {}, choose, button("×", () => remove(record), { ariaLabel: `Remove ${record.name}` }));
  }));
}

function remove(record) {
  records = records.filter((other) => other !== record);
  if (!records.length) looks = {};
  selected.options = read(own);
  select(record === selected ? records.at(-1) : selected);
  run(render);
}

/** A new record starts with no options, unless they were typed before any record was there. */
export function addFiles(files) {
  const options = records.length ? "" : read(own);
  const waiting = (file) => records.find((record) => !record.file && record.name === file.name);
  if (records.length + files.filter((file) => !waiting(file)).length > MOST_RECORDS) {
    return showRefusal(form, { field: "file", message: `At most ${MOST_RECORDS} records are compared.` });
  }
  let last;
  for (const file of files) {
    last = waiting(file) ?? { name: file.name, label: file.name, options };
    if (!records.includes(last)) records.push(last);
    last.file = file;
  }
  if (records.length > MOST_DRAWN) view = "summary";
  select(last);
  form.requestSubmit();
}

/** The largest effect comes first. Each remedy has a button, and so has all of `cleaning`. */
function findings(record, named) {
  const { findings: found, cleaning } = record.result;
  const action = (remedy, lead = "") => changed(record.options, remedy) !== record.options && remedy !== "" &&
    button(lead + [...new URLSearchParams(remedy)].map((pair) => setting(form, ...pair)).join(", "), () => apply(record, remedy));
  const items = found.map(({ text, remedy, effect }, at) =>
    el("li", {}, el("span", {}, named(record, words(text)), effect > 0 && el("small", {}, ` Effect: ${size(effect)}.`)),
      found.findIndex((other) => other.remedy === remedy) === at && action(remedy)));
  const rest = items.slice(MOST_FINDINGS);
  return items.length > 0 && el("div", { className: "findings" }, el("ul", { ariaLabel: "Findings" }, items.slice(0, MOST_FINDINGS)),
    rest.length > 0 && el("details", {}, el("summary", {}, `${rest.length} more`), el("ul", {}, rest)),
    found.every(({ remedy }) => remedy !== cleaning) && action(cleaning, "Clean the record: "));
}

function size(effect) {
  if (effect < 0.01) return "under 1 %";
  return effect < 1 ? `${Math.round(100 * effect)} %` : `a factor of ${Number((1 + effect).toPrecision(2))}`;
}

function verdicts(shown, named) {
  const judged = shown.flatMap((record) => record.result.curves
    .filter((curve) => curve.overall_verdict !== "none")
    .map((curve) => el("li", {}, named(record, `${curve.statistic} `), verdict(curve.overall_verdict),
      el("small", {}, curve.judged_range_s.length > 0 && ` Judged from ${curve.judged_range_s.map((tau) => rounded(tau, 6)).join(" to ")} s.`, ` ${curve.verdict_reason}`))));
  return judged.length > 0 && el("ul", { className: "verdicts", ariaLabel: "Verdicts" }, judged);
}

function tabs() {
  return el("div", { className: "tabs" }, Object.entries({ ...VIEWS, ...(records.length > 1 && TOGETHER) }).map(([name, text]) =>
    button(text, () => run(async (job) => {
      view = name;
      await (analysed().some(lacksView) ? work(job) : render(job));
      document.querySelector(".tabs [aria-pressed=true]")?.focus({ preventScroll: true });
    }), { ariaPressed: name === view })));
}

/** Analyses the part of the record between these shares of what is drawn. */
function cut(record, from, to) {
  const { start_s, n, tau0_s } = record.result;
  const time = (samples) => rounded(start_s + samples * tau0_s, 12);
  apply(record, {
    ...(from > 0 && { start_s: time(Math.round(from * (n - 1))) }),
    ...(to < 1 && { stop_s: time(Math.round(to * (n - 1))) }),
  });
}

function tables(shown) {
  const names = new Set(shown.flatMap(({ result }) => result.curves.map((curve) => curve.statistic)));
  return [...names].map((name) => {
    const curves = shown.flatMap((record) => record.result.curves
      .filter((curve) => curve.statistic === name).map((curve) => ({ curve, label: record.name })));
    const exact = curves.some(({ curve }) => curve.widening_cause.some(Boolean)) ? "" : "exact ";
    const bars = curves[0].curve.edf.some(Boolean) ? `, with ${exact}${percent(shown[0].result.confidence)} intervals` : "";
    return table(`${name}${bars}`, curves);
  });
}

function link() {
  const each = analysed().flatMap(({ result, name, label, asked }) =>
    [["id", result.id], ["name", name], ["label", label], ["asked", asked]]);
  const figures = Object.entries(looks).filter(([, look]) => look);
  remember("analyse", each.length ? [...each, ["view", view], ...figures] : []);
}

async function render(job) {
  if (records.length < 2 && view in TOGETHER) view = "deviation";
  listRecords();
  link();
  if (!analysed().length) return show([]);
  const one = selected.result ? selected : analysed()[0];
  // An earlier result must not speak for a unit whose present options were refused.
  const units = records.map((record) => (record.refusal ? { ...record, result: undefined } : record));
  if (view === "summary" && units.some((unit) => unit.result)) {
    const table = await summary(units, job);
    job.signal.throwIfAborted();
    return show([el("section", {}, heading(`${records.length} units`), tabs(), table)]);
  }
  const isRatio = view === "ratio";
  const shown = records.length <= MOST_DRAWN ? analysed() : [...new Set([...(isRatio ? [analysed()[0]] : []), one])];
  const drawn = ["record", "dynamic"].includes(view) ? [one] : shown;
  const named = (record, text) => (shown.length > 1 ? `${record.name}: ${text}` : text);
  const isCut = /(^|&)(start|stop)_s=/.test(one.options);
  const picture = await figure({
    collection: "analyses",
    shown: drawn,
    view,
    title: drawn.length > 1 ? "" : one.name.slice(0, 300),
    look: looks[view],
    onLook: (look) => {
      looks[view] = look;
      link();
    },
    onRange: view === "record" && ((from, to) => cut(one, from, to)),
    job,
  });
  const numbers = isRatio ? await ratios(shown, job) : view !== "holdover" && tables(shown);
  job.signal.throwIfAborted();
  show([el("section", {},
    heading(shown.map((record) => record.name).join(", ")),
    warnings(shown.flatMap((record) => record.result.warnings.map((text) => named(record, words(text))))),
    shown.map((record) => findings(record, named)),
    verdicts(shown, named),
    tabs(),
    view === "record" && el("p", { className: "hint" }, "Drag across the record to analyse that range. ",
      isCut && button("Use the whole record", () => apply(one, { start_s: "", stop_s: "" }))),
    picture,
    numbers,
    shown.length > 1 && el("h2", { className: "about" }, one.name),
    holdover(one.result.holdover, one.result.confidence),
    frequency(one.result),
    noise(one.result),
    one.result.noise_source !== "unknown" && el("p", {}, button("Simulate this clock", () => simulateLike(one.result))),
    coefficients(one.result),
    kalibr(shown.map((record) => record.result)),
    reading(one.result, words),
    command(curlCommand(`/v1/analyses/file?${one.asked}`, "--data-binary", `@${one.name}`)))]);
}

async function restore(state, job) {
  const isShared = ([name]) => [...shared.elements].some((control) => control.name === name);
  const found = [];
  for (const [at, id] of state.getAll("id").entries()) {
    const [name, label, asked] = ["name", "label", "asked"].map((key) => state.getAll(key)[at] ?? "");
    const result = await (await follow(`/v1/analyses/${encodeURIComponent(id)}`, job)).json();
    const pairs = [...new URLSearchParams(asked)];
    write(shared, pairs.filter(isShared));
    found.push({ name, label, asked, result, options: String(new URLSearchParams(pairs.filter((pair) => !isShared(pair)))) });
  }
  records = found;
  view = state.get("view") in { ...VIEWS, ...TOGETHER } ? state.get("view") : "deviation";
  looks = Object.fromEntries(Object.keys({ ...VIEWS, ...TOGETHER }).map((name) => [name, state.get(name) ?? ""]));
  select(records[0]);
  await render(job);
}

export function open() {
  const state = linked("analyse");
  const ids = analysed().map((record) => record.result.id);
  if (state?.has("id") && String(state.getAll("id")) !== String(ids)) run((job) => restore(state, job));
}

document.getElementById("file").addEventListener("change", ({ target }) => {
  if (target.files.length) addFiles([...target.files]);
  target.value = "";
});

document.getElementById("copy-options").addEventListener("click", () => {
  for (const record of records) record.options = read(own);
  form.requestSubmit();
});

document.getElementById("example").addEventListener("click", () => run(async (job) => {
  const { id } = await (await follow("/v1/simulations", { ...job, body: JSON.stringify(EXAMPLE) })).json();
  const text = await (await follow(`/v1/simulations/${id}/record.txt`, job)).blob();
  if (!records.length) write(own, "");
  addFiles([new File([text], "example-clock.txt")]);
}));
