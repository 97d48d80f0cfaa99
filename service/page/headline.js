// The answers in words, above the plot: frequency, drift, verdict and holdover.

import { DAY_S, estimate, roundedDown } from "./answers.js";
import { el } from "./dom.js";
import { percent, rounded, verdict } from "./results.js";

const CLEAR_DRIFT = 2; // standard uncertainties
const SPANS = [[2 * DAY_S, DAY_S, "days"], [7200, 3600, "h"], [180, 60, "min"], [0, 1, "s"]];
const SMALL_TIMES = [[1, "s"], [1e-3, "ms"], [1e-6, "µs"], [1e-9, "ns"], [1e-12, "ps"], [0, "fs"]];

export function span(seconds) {
  const [, size, name] = SPANS.find(([least]) => seconds >= least);
  return `${roundedDown(seconds / size)} ${name}`;
}

function timeError(seconds) {
  const [size, name] = SMALL_TIMES.find(([least]) => seconds >= least);
  return `${rounded(seconds / (size || 1e-15), 3)} ${name}`;
}

function frequency(result) {
  if (!result.frequency.uncertainty) {
    // A result of release 0.1.0 has 0 for its mean.
    return result.mean_frequency ? `${result.mean_frequency.toExponential(3)}, with no known uncertainty` : "Not worked out";
  }
  const inHertz = result.carrier_hz ? `, or ${estimate(result.frequency_offset_hz, "Hz")}` : "";
  return `${result.unit ? "" : "Off by "}${estimate(result.frequency, result.unit)}${inHertz}`;
}

function drift({ drift: found, unit }) {
  if (!found.uncertainty) return "The record cannot say";
  const amount = `${estimate(found, unit, DAY_S)} per day`;
  return Math.abs(found.value) > CLEAR_DRIFT * found.uncertainty ? amount : `None is clear: ${amount}`;
}

function holdover({ holdover: view, confidence, n, tau0_s }) {
  const level = `at ${percent(confidence)}`;
  if (view.time_limit_s) {
    const limit = timeError(view.time_limit_s);
    return view.time_to_limit_s ? `Within ${limit} for ${span(view.time_to_limit_s)}, ${level}` : `Not within ${limit}, ${level}`;
  }
  const at = Math.max(view.horizon_s.findLastIndex((horizon) => 4 * horizon <= n * tau0_s), 0);
  return view.horizon_s.length ? `Within ${timeError(view.error_bound_s[at])} after ${span(view.horizon_s[at])}, ${level}` : "Not worked out";
}

/** The curve with the worst verdict, and among those the least margin. */
function judged({ result }) {
  const rank = (curve) => ["fail", "undecided", "pass"].indexOf(curve.overall_verdict);
  return result.curves.filter((curve) => rank(curve) >= 0).sort((a, b) => rank(a) - rank(b) || a.worst_margin - b.worst_margin)[0];
}

function verdicts(one, records) {
  if (one.refusal) return [verdict("refused"), " The plot is an earlier result"];
  const curve = judged(one);
  if (!curve) return "No limit was given";
  const which = one.result.curves.length > 1 ? `, in ${curve.statistic}` : "";
  const margin = ` Margin ${(100 * curve.worst_margin).toFixed(1)} % at ${rounded(curve.worst_tau_s, 6)} s${which}`;
  const needed = curve.record_needed_s ? ` About ${span(curve.record_needed_s)} of record may decide` : " See why below";
  const where = curve.overall_verdict === "undecided" ? needed : margin;
  const passed = records.filter((record) => record.result && !record.refusal && judged(record)?.overall_verdict === "pass").length;
  return [verdict(curve.overall_verdict), where, records.length > 1 && `; ${passed} of ${records.length} records pass`];
}

/** Of `one` record among all the `records`. */
export function headline(one, records) {
  const { result } = one;
  const answers = [
    [result.unit ? "Mean rate ± 1σ" : "Frequency ± 1σ", frequency(result)],
    ["Drift ± 1σ", drift(result)],
    ["Verdict", verdicts(one, records)],
    ...(result.unit ? [] : [["Holdover", holdover(result)]]),
  ];
  return answers.map(([name, words]) => el("div", {}, el("dt", {}, name), el("dd", {}, words)));
}
