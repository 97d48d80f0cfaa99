// Shows the analysed records: the answers, the plot, and then the numbers behind them.
// Its parts stay in the page, so that a record which grows takes nothing from under the user.

import { coefficients, frequency, holdover, kalibr } from "./answers.js";
import { curlCommand, ofSources } from "./api.js";
import { chart } from "./chart.js";
import { button, el, fold, refill } from "./dom.js";
import { reportFigure } from "./figure.js";
import { findings } from "./findings.js";
import { headline } from "./headline.js";
import { isLive } from "./live.js";
import { ratios, summary } from "./lot.js";
import { isTime, statisticTitle } from "./menus.js";
import { inWords } from "./messages.js";
import { OF_VIEW } from "./pictures.js";
import { simulateLike } from "./plan.js";
import { command, heading, noise, percent, reading, rounded, table, verdict, warnings } from "./results.js";

export const VIEWS = { deviation: "Deviation", record: "Record", psd: "Spectrum", dynamic: "Dynamic", holdover: "Holdover" };
export const TOGETHER = { ratio: "Ratio", summary: "Summary" }; // views of several records
export const MOST_DRAWN = 16; // of more, the summary has all, and the other views the one chosen

const count = (number, noun) => number > 0 && `${number} ${noun}${number > 1 ? "s" : ""}`;

function verdicts(shown, lead) {
  const judged = shown.filter(({ refusal }) => !refusal).flatMap((record) => record.result.curves
    .filter((curve) => curve.overall_verdict !== "none")
    .map((curve) => el("li", {}, `${lead(record)}${curve.statistic} `, verdict(curve.overall_verdict),
      el("small", {}, curve.judged_range_s.length > 0 && ` Judged from ${curve.judged_range_s.map((tau) => rounded(tau, 6)).join(" to ")} s.`, ` ${curve.verdict_reason}`))));
  return judged.length > 0 && el("ul", { className: "verdicts", ariaLabel: "Verdicts" }, judged);
}

function tables(shown) {
  const names = new Set(shown.flatMap(({ result }) => result.curves.map((curve) => curve.statistic)));
  return [...names].map((name) => {
    const curves = shown.flatMap((record) => record.result.curves
      .filter((curve) => curve.statistic === name).map((curve) => ({ curve, label: record.name })));
    const exact = curves.some(({ curve }) => curve.widening_cause.some(Boolean)) ? "" : "exact ";
    const bars = curves[0].curve.edf.some(Boolean) ? `, with ${exact}${percent(shown[0].result.confidence)} intervals` : "";
    return table(`${statisticTitle(name)}${isTime(name) && !shown[0].result.unit ? " (s)" : ""}${bars}`, curves);
  });
}

function about(one, shown, form) {
  const { result } = one;
  const path = `/v1/analyses/file?${one.asked}`;
  return [
    shown.length > 1 && el("h2", { className: "about" }, one.name),
    fold("Frequency and drift", frequency(result)),
    fold("Noise and coefficients", noise(result), coefficients(result)),
    fold("How the file was read", reading(result, (text) => inWords(form, text))),
    command(isLive(one) ? curlCommand(`${path}&record=${one.stored}`, "-X", "POST") : curlCommand(path, "--data-binary", `@${one.name}`)),
    result.noise_source !== "unknown" && el("p", {}, button("Simulate this clock", () => simulateLike(result))),
    kalibr(shown.map((record) => record.result)),
  ];
}

/** The record against time. Zoomed in, it asks for that range's samples, and offers to cut it out. */
function explorable(record, apply) {
  const { start_s, n, tau0_s } = record.result;
  const options = record.analysedOptions;
  const sampleAt = (time) => Math.round((time - start_s) / tau0_s);
  const time = (sample) => rounded(start_s + sample * tau0_s, 12);
  const take = (range) => {
    const [first, last] = range.map(sampleAt);
    apply(record, { ...(first > 0 && { start_s: time(first) }), ...(last < n - 1 && { stop_s: time(Math.max(last, 0)) }) });
  };
  async function refine(range) {
    const query = new URLSearchParams(`${options}&m=1&views=record`);
    query.set("record_range_s", range);
    return OF_VIEW.record([{ result: await ofSources("analyses/file", query, [record]) }]);
  }
  return { ...OF_VIEW.record([record]), refine, action: { text: "Analyse this range", take } };
}

/** `apply(record, fields)` changes a record's options. `choose` hears of a view, and `onLook` of the
 *  options of its figure. */
export function bench(form, { apply, choose, onLook }) {
  const [plot, report] = [chart(), reportFigure("analyses")];
  const title = heading("");
  const live = el("small", { className: "live", role: "status" });
  const [notes, numbers, instead] = [el("div", { className: "notes", tabIndex: -1 }), el("div"), el("div")];
  const notice = button("", () => notes.focus(), { className: "notice" });
  const answers = el("dl", { className: "answers", ariaLabel: "Answers" });
  const tabs = Object.entries({ ...VIEWS, ...TOGETHER }).map(([value, text]) => button(text, () => choose(value), { value }));
  const stage = el("div", { className: "stage" },
    el("div", { className: "title" }, title, live, notice), answers, el("div", { className: "tabs" }, tabs), plot.element, instead);
  const element = el("section", {}, stage, notes, report.element, numbers);

  /** What the plot shows and the table under it; or else what stands in their place. */
  async function contentOf({ records, view }, one, shown, job) {
    // An earlier result must not speak for a unit whose present options were refused.
    const units = records.map((record) => (record.refusal ? { ...record, result: undefined } : record));
    if (view === "summary" && units.some((unit) => unit.result)) return { other: await summary(units, job) };
    if (view === "ratio") return ratios(shown, job).catch((error) => ({ other: el("p", { className: "refusal" }, error.message) }));
    if (view === "record") return { picture: explorable(one, apply), numbers: tables(shown) };
    const picture = (OF_VIEW[view] ?? OF_VIEW.deviation)(view === "dynamic" ? [one] : shown);
    return { picture, numbers: view === "holdover" ? holdover(one.result.holdover, one.result.confidence) : tables(shown) };
  }

  /** `state` is {records, selected, view, looks}, where some record has a result. */
  async function draw(state, job) {
    const { records, selected, view, looks } = state;
    const analysed = records.filter((record) => record.result);
    const one = selected.result ? selected : analysed[0];
    const shown = records.length <= MOST_DRAWN ? analysed : [...new Set([...(view === "ratio" ? [analysed[0]] : []), one])];
    const drawn = ["record", "dynamic"].includes(view) ? [one] : shown;
    const lead = (record) => (shown.length > 1 ? `${record.name}: ` : "");
    const content = await contentOf(state, one, shown, job);
    job.signal?.throwIfAborted();

    const others = records.length > 1 ? `, and ${records.length - 1} more` : "";
    title.title = title.textContent = `${one.name}${others}`;
    refill(answers, headline(one, records));
    for (const tab of tabs) Object.assign(tab, { ariaPressed: tab.value === view, hidden: tab.value in TOGETHER && records.length < 2 });
    const total = (name) => shown.reduce((sum, { result }) => sum + result[name].length, 0);
    notice.textContent = [count(total("warnings"), "warning"), count(total("findings"), "finding")].filter(Boolean).join(", ");
    live.hidden = !records.some(isLive);
    plot.element.hidden = report.element.hidden = !content.picture;
    stage.classList.toggle("plain", !content.picture);
    refill(instead, content.other);
    const isCut = /(^|&)(start|stop)_s=/.test(one.options);
    refill(notes,
      warnings(shown.flatMap((record) => record.result.warnings.map((text) => lead(record) + inWords(form, text)))),
      shown.map((record) => findings(record, form, (remedy) => apply(record, remedy), lead(record))),
      verdicts(shown, lead),
      isCut && el("p", {}, button("Use the whole record", () => apply(one, { start_s: "", stop_s: "" }))));
    refill(numbers, content.numbers, about(one, shown, form));
    if (!content.picture) return;
    report.show({ shown: drawn, view, title: drawn.length > 1 ? "" : one.name.slice(0, 300), look: looks[view], onLook });
    await plot.draw(content.picture, JSON.stringify([view, drawn.map(({ name, asked }) => [name, asked])]));
  }

  function say(text, isTrouble) {
    if (live.textContent !== text) live.title = live.textContent = text;
    live.classList.toggle("trouble", isTrouble);
  }

  return { element, draw, say };
}
