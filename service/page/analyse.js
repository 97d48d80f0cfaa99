// The view that analyses records. Each record has options of its own; the curve's are shared.

import { follow, ofSources, Refusal, store } from "./api.js";
import { bench, MOST_DRAWN, TOGETHER, VIEWS } from "./bench.js";
import { button, changed, el, read, refill, write } from "./dom.js";
import { drive } from "./form.js";
import { newlyLinked, remember } from "./link.js";
import { isLive, watch } from "./live.js";
import { clearRefusal, setting, showRefusal } from "./messages.js";

const EVERY_VIEW_BYTES = 32e6; // a larger record, or one that grows, gets a view when it is looked at
const MOST_RECORDS = 200;
const LIST_OF_VIEW = { psd: "f_hz", dynamic: "time_s", holdover: "horizon_s" }; // empty if not computed
const EXAMPLE = {
  n: 20000,
  seed: 3,
  noise: [{ alpha: "wpm", h: 4e-20 }, { alpha: "wfm", h: 1e-22 }, { alpha: "rwfm", h: 2e-29 }],
  lines: [{ period_s: 600, amplitude_s: 3e-10 }],
};

const own = document.getElementById("own-options");
const shared = document.getElementById("shared-options");
const list = document.getElementById("records");

/** Each is a source, as api.js has it, with a `label` and `options`. Once it was analysed it has the
 *  query that was `asked`, and a `result` with its `analysedOptions`, a `refusal`, or both. */
let records = [];
let selected;
let view = "deviation";
let looks = {}; // each view's figure options

const optionsOf = (record) => (record === selected ? read(own) : record.options);
const queryOf = (record) => [optionsOf(record), read(shared)].filter(Boolean).join("&");
const lacksView = ({ result }) => view in LIST_OF_VIEW && !result[view][LIST_OF_VIEW[view]].length;
const analysed = () => records.filter((record) => record.result);

const { form, show, run, isBusy } = drive(document.getElementById("analyse-view"), {
  work,
  isStale: () => analysed().some((record) => record.refusal || record.asked !== queryOf(record)),
});
const display = bench(form, {
  apply,
  choose: (name) => run((job) => {
    view = name;
    return analysed().some(lacksView) ? work(job) : render(job);
  }),
  onLook(look) {
    looks[view] = look;
    render({});
  },
});

/** Holdover is among the answers, but a record that is too short for it still gets its curves. */
async function resultOf(record, asked, job) {
  const isFew = records.length <= MOST_DRAWN;
  const isSmall = isFew && (record.bytes ?? record.file?.size) < EVERY_VIEW_BYTES;
  const views = ["record", ...["psd", "dynamic"].filter((name) => isSmall || name === view)];
  const ask = (...more) => ofSources("analyses/file", `${asked}&views=${[...views, ...more]}`, [record], job);
  if (view === "holdover") return ask(view);
  return !isFew ? ask() : ask("holdover").catch((error) => {
    if (error.status !== 422 || !["views", "horizon_s", "learn_s"].includes(error.field)) throw error;
    return ask();
  });
}

async function analyse(record, job) {
  const [asked, analysedOptions] = [queryOf(record), optionsOf(record)];
  const isCurrent = record.result && !record.refusal && record.asked === asked;
  if (isCurrent && !lacksView(record)) return undefined;
  try {
    Object.assign(record, { result: await resultOf(record, asked, job), asked, analysedOptions, refusal: undefined });
    return undefined;
  } catch (error) {
    if (job.signal.aborted) throw error;
    if (!isCurrent) Object.assign(record, { asked, refusal: error.message }); // a refused view leaves the verdict standing
    return { record, error };
  }
}

async function work(job, isSameStep = false) {
  if (!records.length) throw new Refusal({ field: "file", detail: "Choose a file, or load the example." });
  if (!new URLSearchParams(read(shared)).has("statistics")) {
    throw new Refusal({ field: "statistics", detail: "Choose at least one." });
  }
  selected.options = read(own);
  await store(records, job.signal);
  const refusals = [];
  for (const record of records) refusals.push(await analyse(record, job));
  const refused = refusals.find(Boolean);
  if (refused) select(refused.record);
  await render(job, isSameStep);
  if (refused) throw refused.error;
}

/** At a record that has grown, with the options that were last asked for. The user goes first. */
async function lookAgain(record) {
  const { asked, options: analysedOptions } = record;
  const [viewed, isFree] = [view, () => !isBusy() && record.asked === asked && records.includes(record)];
  if (asked === undefined || !isFree()) return false;
  const found = await resultOf(record, asked, {}).then((result) => ({ result, refusal: undefined, analysedOptions }), (error) => {
    if (![413, 422].includes(error.status)) throw error;
    return { refusal: error.message };
  });
  if (!isFree() || view !== viewed) return false;
  if (record.refusal && !found.refusal) clearRefusal();
  Object.assign(record, found);
  await render({}, true);
  return true;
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
  refill(list, records.map((record) => {
    const settings = [...new URLSearchParams(record.options)].map((pair) => setting(form, ...pair));
    const choose = button([record.name, el("small", {}, [!record.result && "Not analysed", ...settings].filter(Boolean).join(" · "))], () => {
      selected.options = read(own);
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
  const waiting = (file) => records.find((record) => !record.file && !record.stored && record.name === file.name);
  if (records.length + files.filter((file) => !waiting(file)).length > MOST_RECORDS) {
    return showRefusal(form, { field: "file", message: `At most ${MOST_RECORDS} records are compared.` });
  }
  if (selected) selected.options = read(own);
  let last;
  for (const file of files) {
    last = waiting(file) ?? { name: file.name, label: file.name, options };
    if (!records.includes(last)) records.push(last);
    last.file = file;
  }
  if (records.length > MOST_DRAWN) view = "summary";
  select(last);
  return form.requestSubmit();
}

/** A result may outlive its record, so a link names both. That of a growing record would be stale. */
function link(isSameStep) {
  const each = records.filter((record) => record.asked !== undefined).flatMap((record) => {
    const { result, refusal, stored = "", bytes = "", name, label, asked } = record;
    const id = refusal || isLive(record) ? "" : result.id;
    return Object.entries({ id, stored, bytes, name, label, asked });
  });
  const figures = Object.entries(looks).filter(([, look]) => look);
  remember("analyse", each.length ? [...each, ["view", view], ["chosen", records.indexOf(selected)], ...figures] : [], isSameStep);
}

async function render(job, isSameStep = false) {
  if (records.length < 2 && view in TOGETHER) view = "deviation";
  listRecords();
  link(isSameStep);
  show(analysed().length ? [display.element] : []);
  if (analysed().length) await display.draw({ records, selected, view, looks }, job);
}

/** The link's options pass through the form, as they may come from the command line. */
async function linkedRecord(state, at, job) {
  const [id, stored, bytes, name, label, query] = ["id", "stored", "bytes", "name", "label", "asked"].map((key) => state.getAll(key)[at] ?? "");
  write(shared, /(^|&)statistics=/.test(query) ? query : `${query}&statistics=oadev`);
  write(own, query);
  const options = read(own);
  const file = records.find((other) => other.name === name && (other.stored ?? "") === stored)?.file;
  const record = { stored, bytes: Number(bytes) || undefined, name: name || "record", label: label || name || "record", options, file };
  const result = id && await follow(`/v1/analyses/${encodeURIComponent(id)}`, job).then((reply) => reply.json(), (error) => {
    if (error.status !== 404) throw error;
  });
  return result ? { ...record, result, asked: queryOf(record), analysedOptions: options } : record;
}

async function restore(state, job) {
  const found = [];
  for (let at = 0; at < Math.min(Math.max(state.getAll("id").length, state.getAll("stored").length), MOST_RECORDS); at++) {
    found.push(await linkedRecord(state, at, job));
  }
  records = found;
  view = Object.hasOwn({ ...VIEWS, ...TOGETHER }, state.get("view")) ? state.get("view") : "deviation";
  looks = Object.fromEntries(Object.keys({ ...VIEWS, ...TOGETHER }).map((name) => [name, state.get(name) ?? ""]));
  select(records[Number(state.get("chosen"))] ?? records[0]);
  await (records.length ? work(job, true) : render(job, true));
}

export function open() {
  const state = newlyLinked();
  if (state) run((job) => restore(state, job));
}

watch({ records: () => records, look: lookAgain, say: display.say });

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
