// The view that tells three or more clocks apart.

import { curlCommand, follow, ofSources, Refusal, store } from "./api.js";
import { el, read, write } from "./dom.js";
import { figure } from "./figure.js";
import { drive } from "./form.js";
import { newlyLinked, remember } from "./link.js";
import { statisticTitle } from "./menus.js";
import { inWords } from "./messages.js";
import { command, heading, percent, table, warnings } from "./results.js";

const own = document.getElementById("hat-options");
const listed = document.getElementById("hat-files");
let sources = []; // as api.js has them
let shown;

const names = () => sources.map(({ name }) => name);

const { form, show, run } = drive(document.getElementById("hat-view"), {
  work,
  isStale: () => shown !== undefined && shown.asked !== read(form),
});

async function work(job, isSameStep = false) {
  if (!sources.length) throw new Refusal({ field: "file", detail: "Choose one file of several clocks, or a file for each pair." });
  const asked = read(form);
  await store(sources, job.signal);
  shown = { asked, look: shown?.look, result: await ofSources("hats/file", asked, sources, job) };
  await render(isSameStep);
}

function link(isSameStep) {
  const { result, asked, look = "" } = shown;
  const each = sources.flatMap(({ name, stored = "", bytes = "" }) => Object.entries({ name, stored, bytes }));
  remember("hat", [["id", result.id], ["asked", asked], ["look", look], ...each], isSameStep);
}

async function render(isSameStep) {
  const { result, asked } = shown;
  const curves = [...result.clocks, ...result.closure];
  const tables = [...new Set(curves.map((curve) => curve.statistic))].map((statistic) =>
    table(`${statisticTitle(statistic)}, with ${percent(result.confidence)} intervals`,
      curves.filter((curve) => curve.statistic === statistic).map((curve) => ({ curve, label: curve.name })), "Clock"));
  const onLook = (look) => {
    shown.look = look;
    link();
  };
  link(isSameStep);
  show([el("section", {},
    await figure("hats", result, heading(names().join(", ")), { look: shown.look, onLook }),
    warnings(result.warnings.map((text) => inWords(form, text))),
    tables,
    command(curlCommand(`/v1/hats/file?${asked}`, "-F", ...names().map((name) => `file=@${JSON.stringify(name)}`))))]);
}

function take(given) {
  sources = given;
  shown = undefined;
  listed.replaceChildren(...names().map((text) => el("li", {}, text)));
  show([]);
}

/** These replace the files before them, and do not inherit their options. */
export function addFiles(files) {
  const before = String(names());
  take(files.sort((a, b) => a.name.localeCompare(b.name)).map((file) => ({ name: file.name, file })));
  if (before && before !== String(names())) write(own, "");
  form.requestSubmit();
}

export function open() {
  const state = newlyLinked();
  if (!state) return;
  take(state.getAll("name").map((name, at) => ({ name, stored: state.getAll("stored")[at], bytes: Number(state.getAll("bytes")[at]) })));
  if (!state.has("id")) return;
  write(form, state.get("asked") ?? "");
  run(async (job) => {
    const reply = await follow(`/v1/hats/${encodeURIComponent(state.get("id"))}`, job).catch((error) => {
      if (error.status !== 404) throw error;
    });
    if (!reply) return work(job, true);
    shown = { result: await reply.json(), asked: read(form), look: state.get("look") ?? "" };
    return render(true);
  });
}

document.getElementById("hat-file").addEventListener("change", ({ target }) => {
  if (target.files.length) addFiles([...target.files]);
  target.value = "";
});
