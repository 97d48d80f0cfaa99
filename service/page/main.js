// The two views.

import { curlCommand, follow, Refusal } from "./api.js";
import { drive, filled, showRefusal } from "./form.js";
import { noise, reading, section, table } from "./results.js";

const EXAMPLE = {
  n: 20000,
  seed: 3,
  noise: [{ alpha: "wpm", h: 4e-20 }, { alpha: "wfm", h: 1e-22 }, { alpha: "rwfm", h: 2e-29 }],
};
const fileInput = document.getElementById("file");

const analyseForm = drive(document.getElementById("analyse-view"), async (job) => {
  const [file] = fileInput.files;
  const options = new URLSearchParams(filled(analyseForm));
  if (!file) throw new Refusal({ field: "file", detail: "Choose a file, or load the example." });
  if (!options.has("statistics")) throw new Refusal({ field: "statistics", detail: "Choose at least one." });
  const path = `/v1/analyses/file?${options}`;
  const result = await (await follow(path, { ...job, body: file })).json();
  const tables = result.curves.map((curve) => table(curve, result.confidence));
  return [await section({
    collection: "analyses",
    result,
    heading: file.name,
    title: file.name,
    curl: curlCommand(path, "--data-binary", `@${file.name}`),
    details: [...tables, noise(result), reading(result)],
    job,
  })];
});

// Text that is not a number goes as it is, for the service to refuse by name.
const number = (text) => (Number.isFinite(Number(text)) ? Number(text) : text);

const planForm = drive(document.getElementById("plan-view"), async (job) => {
  const fields = Object.fromEntries(filled(planForm).map(([name, text]) => [name, number(text)]));
  fields.noise = [...planForm.querySelectorAll("[data-alpha]")]
    .filter((input) => input.value.trim())
    .map((input) => ({ alpha: input.dataset.alpha, h: number(input.value) }));
  const { seed, ...curve } = fields;
  const { n, tau0_s, model } = fields;

  async function run(collection, request, heading, details) {
    const path = `/v1/${collection}`;
    const result = await (await follow(path, { ...job, body: JSON.stringify(request) })).json();
    const curl = curlCommand(path, "-d", JSON.stringify({ ...request, seed: result.seed }));
    return section({ collection, result, heading, curl, details: details?.(result), job });
  }
  return [
    await run("intervals", curve, "What a record of this length will yield", (r) => table(r, r.confidence)),
    await run("simulations", { n, tau0_s, model, noise: fields.noise, seed }, "One simulated record"),
  ];
});

function choose(file) {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  fileInput.files = transfer.files;
  analyseForm.requestSubmit();
}

fileInput.addEventListener("change", () => fileInput.files.length && analyseForm.requestSubmit());

async function loadExample() {
  try {
    const { id } = await (await follow("/v1/simulations", { body: JSON.stringify(EXAMPLE) })).json();
    const record = await (await follow(`/v1/simulations/${id}/record.txt`)).blob();
    analyseForm.reset();
    choose(new File([record], "example-clock.txt"));
  } catch (error) {
    showRefusal(analyseForm, error, loadExample);
  }
}
document.getElementById("example").addEventListener("click", loadExample);

// The whole window takes a drop: a near miss must not make the browser leave the page.
for (const name of ["dragover", "dragleave", "drop"]) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.getElementById("drop").classList.toggle("over", name === "dragover");
    if (name === "drop" && event.dataTransfer.files.length) {
      location.hash = "analyse";
      choose(event.dataTransfer.files[0]);
    }
  });
}

function showView() {
  const current = location.hash === "#plan" ? "plan" : "analyse";
  for (const name of ["analyse", "plan"]) {
    document.getElementById(`${name}-view`).hidden = name !== current;
    document.querySelector(`nav a[href="#${name}"]`).ariaCurrent = name === current ? "page" : null;
  }
}
addEventListener("hashchange", showView);
showView();
