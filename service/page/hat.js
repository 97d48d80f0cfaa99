// The view that tells three or more clocks apart.

import { curlCommand, follow, Refusal } from "./api.js";
import { el, read, write } from "./dom.js";
import { figure } from "./figure.js";
import { drive } from "./form.js";
import { linked, remember } from "./link.js";
import { inWords } from "./messages.js";
import { command, heading, percent, table, warnings } from "./results.js";

const own = document.getElementById("hat-options");
const listed = document.getElementById("hat-files");
let files = [];
let names = []; // a link brings these, but no files
let shown;

const { form, show, run } = drive(document.getElementById("hat-view"), {
  work,
  isStale: () => shown !== undefined && shown.asked !== read(form),
});

async function work(job) {
  if (!files.length) {
    const again = `Drop ${names.join(", ")} again: a link holds the result, not the files.`;
    throw new Refusal({ field: "file", detail: names.length ? again : "Choose one file of several clocks, or a file for each pair." });
  }
  const asked = read(form);
  const body = new FormData();
  for (const file of files) body.append("file", file);
  shown = { asked, look: shown?.look, result: await (await follow(`/v1/hats/file?${asked}`, { ...job, body })).json() };
  await render(job);
}

function link() {
  const { result, asked, look = "" } = shown;
  remember("hat", [["id", result.id], ["asked", asked], ["look", look], ...names.map((name) => ["name", name])]);
}

async function render(job) {
  const { result, asked } = shown;
  const curves = [...result.clocks, ...result.closure];
  const tables = [...new Set(curves.map((curve) => curve.statistic))].map((statistic) =>
    table(`${statistic}, with ${percent(result.confidence)} intervals`,
      curves.filter((curve) => curve.statistic === statistic).map((curve) => ({ curve, label: curve.name })), "Clock"));
  const onLook = (look) => {
    shown.look = look;
    link();
  };
  link();
  show([el("section", {},
    heading(names.join(", ")),
    warnings(result.warnings.map((text) => inWords(form, text))),
    await figure({ collection: "hats", shown: [{ result }], view: "", look: shown.look, onLook, job }),
    tables,
    command(curlCommand(`/v1/hats/file?${asked}`, "-F", ...names.map((name) => `file=@${JSON.stringify(name)}`))))]);
}

function name(given) {
  names = given;
  listed.replaceChildren(...names.map((text) => el("li", {}, text)));
}

/** These replace the files before them, and do not inherit their options. */
export function addFiles(given) {
  files = given.sort((a, b) => a.name.localeCompare(b.name));
  const others = files.map((file) => file.name);
  if (names.length && String(others) !== String(names)) write(own, "");
  name(others);
  shown = undefined;
  show([]);
  form.requestSubmit();
}

export function open() {
  const state = linked("hat");
  if (!state?.has("id") || state.get("id") === shown?.result.id) return;
  run(async (job) => {
    const result = await (await follow(`/v1/hats/${encodeURIComponent(state.get("id"))}`, job)).json();
    files = [];
    name(state.getAll("name"));
    write(form, state.get("asked") ?? "");
    shown = { result, asked: read(form), look: state.get("look") ?? "" };
    await render(job);
  });
}

document.getElementById("hat-file").addEventListener("change", ({ target }) => {
  if (target.files.length) addFiles([...target.files]);
  target.value = "";
});
