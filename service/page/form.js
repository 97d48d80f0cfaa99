// What the two forms share: their common fields, progress, cancelling and refusals.

import { el } from "./dom.js";

const STATISTICS = ["oadev", "adev", "mdev", "tdev", "ohdev", "hdev", "theo1", "deadtime", "mdev_single"];
const CONTROL_FOR = { body: "file", values: "file", m: "spacing" };

function addCommonFields(form) {
  for (const name of ["curve", "model"]) {
    const fields = document.getElementById(`${name}-fields`).content.cloneNode(true);
    form.querySelector(`[data-${name}]`).prepend(fields);
  }
  const choices = form.querySelector("[data-statistics]");
  const type = choices.dataset.statistics;
  const name = type === "radio" ? "statistic" : "statistics";
  for (const value of STATISTICS) {
    const input = el("input", { type, name, value, defaultChecked: value === "oadev" });
    choices.append(el("label", { className: "check" }, input, value));
  }
}

function clearRefusal() {
  document.getElementById("refusal")?.remove();
  for (const control of document.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

/** Puts the message next to the control that settles it, and moves there.
 *  Enter in the key's field, which belongs to no form, calls `retry`. */
export function showRefusal(form, error, retry = () => form.requestSubmit()) {
  clearRefusal();
  document.getElementById("api-key").onkeydown = (event) => {
    if (event.key === "Enter") retry();
  };
  const field = (error.field ?? "").split(/[.[]/)[0];
  const named = [...form.elements].find((item) => field && item.name === (CONTROL_FOR[field] ?? field));
  const control = field === "Authorization" ? document.getElementById("api-key") : named;
  const holder = control?.closest(".field") ?? form.querySelector(".actions");
  holder.hidden = false;
  holder.closest("details")?.setAttribute("open", "");
  holder.append(el("p", { id: "refusal", className: "refusal", role: "alert" }, error.message));
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-describedby", "refusal");
  control?.focus();
}

/** The filled fields, as [name, text] pairs. */
export function filled(form) {
  const pairs = [...new FormData(form)].filter(([, value]) => typeof value === "string");
  return pairs.map(([name, value]) => [name, value.trim()]).filter(([, value]) => value);
}

/** On submit, shows the sections that `work({signal, onJob})` resolves to. */
export function drive(view, work) {
  const form = view.querySelector("form");
  const output = view.querySelector(".output");
  const submit = form.querySelector("[type=submit]");
  const bar = el("progress", { hidden: true, max: 1, ariaLabel: "Progress" });
  const cancel = el("button", { type: "button", hidden: true }, "Cancel");
  const status = el("span", { role: "status" });
  let running;
  let previous;
  addCommonFields(form);
  submit.after(bar, cancel, status);
  cancel.addEventListener("click", () => {
    running.abort();
    submit.focus();
  });

  function onJob(job) {
    status.textContent = job.status === "queued" ? "Waiting for a worker…" : "Computing…";
    if (job.progress) bar.value = job.progress;
  }

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    running?.abort(); // it was for another file, or other options
    const mine = (running = new AbortController());
    clearRefusal();
    // A result must never stand beside options that did not produce it.
    for (const image of output.querySelectorAll("img")) URL.revokeObjectURL(image.src);
    output.replaceChildren();
    bar.removeAttribute("value");
    bar.hidden = cancel.hidden = false;
    status.textContent = "Sending…";
    try {
      await previous; // its job must be cancelled before the same one can be asked for again
      const result = work({ signal: mine.signal, onJob });
      previous = result.catch(() => {});
      output.replaceChildren(...(await result));
      status.textContent = "";
      output.querySelector("h2").focus();
    } catch (error) {
      if (running !== mine) return;
      status.textContent = mine.signal.aborted ? "Cancelled." : "";
      if (!mine.signal.aborted) showRefusal(form, error);
    }
    bar.hidden = cancel.hidden = true;
  });
  return form;
}
