// What the forms share: progress, cancelling, refusals, and marking a result that is out of date.

import { button, el } from "./dom.js";
import { complete } from "./menus.js";
import { clearRefusal, showRefusal } from "./messages.js";

/** On submit, runs `work({signal, onJob})`, which calls `show`. `isStale` says whether the form
 *  has changed since. */
export function drive(view, { work, isStale }) {
  const form = view.querySelector("form");
  const output = view.querySelector(".output");
  const empty = output.firstElementChild;
  const submit = form.querySelector("[type=submit]");
  const bar = el("progress", { hidden: true, max: 1, ariaLabel: "Progress" });
  const status = el("span", { role: "status" });
  const notice = el("p", { className: "stale-notice", hidden: true },
    "This result is out of date. ", button("Update it", () => form.requestSubmit()));
  let running;
  let previous;
  const cancel = button("Cancel", () => {
    running.abort();
    submit.focus();
  }, { hidden: true });
  complete(form);
  submit.after(bar, cancel, status);

  function onJob(job) {
    status.textContent = job.status === "queued" ? "Waiting for a worker…" : "Computing…";
    if (job.progress) bar.value = job.progress;
  }

  function refresh() {
    notice.hidden = !isStale();
    output.classList.toggle("stale", !notice.hidden);
  }

  function show(sections) {
    if (!sections[0]?.isConnected) output.replaceChildren(...(sections.length ? [notice, ...sections] : [empty]));
    refresh();
  }

  async function run(task) {
    running?.abort(); // it was for another file, or other options
    const mine = (running = new AbortController());
    clearRefusal();
    refresh();
    bar.removeAttribute("value");
    bar.hidden = cancel.hidden = false;
    status.textContent = "Sending…";
    output.ariaBusy = true;
    try {
      await previous; // its job must be cancelled before the same one can be asked for again
      const done = task({ signal: mine.signal, onJob });
      previous = done.catch(() => {});
      await done;
      if (running !== mine) return;
      status.textContent = "";
    } catch (error) {
      if (running !== mine) return;
      status.textContent = mine.signal.aborted ? "Cancelled." : "";
      if (!mine.signal.aborted) showRefusal(form, error, () => run(task));
    }
    bar.hidden = cancel.hidden = true;
    output.ariaBusy = false;
    refresh();
  }

  form.addEventListener("input", refresh);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    run(async (job) => {
      await work(job);
      output.querySelector("h2")?.focus({ preventScroll: true });
      scrollTo(0, 0);
    });
  });
  return { form, show, run, isBusy: () => !bar.hidden };
}
