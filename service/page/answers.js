// What the clock was measured for: its frequency, its coefficients and its holdover.

import { follow } from "./api.js";
import { button, el, save } from "./dom.js";
import { facts, grid, percent, rounded } from "./results.js";

export const DAY_S = 86400;
const PREDICTORS = { best: "the best predictor", mean: "the mean frequency", drift: "a line through the frequency" };

const power = (size) => Math.floor(Math.log10(size));

/** The value, down to the second digit of its uncertainty. */
const toMatch = (value, sigma) => value.toExponential(Math.min(power(Math.max(Math.abs(value), sigma)) - power(sigma) + 1, 16));

/** To three digits, for a time that must not be overstated. */
export function roundedDown(value) {
  const step = 10 ** (power(value) - 2);
  return rounded(Math.floor(value / step + 1e-9) * step);
}

export function estimate({ value, uncertainty }, unit = "", factor = 1) {
  const [centre, sigma] = [value * factor, uncertainty * factor];
  const decimals = 1 - power(sigma);
  const isPlain = Math.abs(centre) >= 1e-3 && decimals >= 0 && decimals <= 9;
  const pair = () => (isPlain ? [centre.toFixed(decimals), sigma.toFixed(decimals)] : [toMatch(centre, sigma), sigma.toExponential(1)]);
  return `${sigma ? pair().join(" ± ") : centre.toExponential(3)} ${unit}`.trim();
}

/** A window that was measured from end to end has only the error of the arithmetic. */
const windowMean = (found, unit) =>
  (found.uncertainty < 1e-9 * Math.abs(found.value) ? `${`${found.value.toExponential(6)} ${unit}`.trim()}, as measured` : estimate(found, unit));

export function frequency(result) {
  const { unit, carrier_hz, window_s } = result;
  const plainMean = result.mean_frequency ? result.mean_frequency.toExponential(6) : "";
  return facts("With standard uncertainties", [
    [unit ? "Mean rate" : "Mean frequency", result.frequency.uncertainty ? estimate(result.frequency, unit) : plainMean],
    [`From ${carrier_hz} Hz`, carrier_hz ? estimate(result.frequency_offset_hz, "Hz") : ""],
    [`From ${window_s.join(" to ")} s`, window_s.length ? windowMean(result.window_frequency, unit) : ""],
    [result.drift_removed ? "Drift, removed" : "Drift, left in", result.drift.uncertainty ? `${estimate(result.drift, unit, DAY_S)} per day` : ""],
  ]);
}

export function coefficients(result) {
  const rows = result.coefficients.map(({ name, value, ci_lower, ci_upper, unit }) =>
    [name, value ? value.toExponential(2) : "not seen", value ? ci_lower.toExponential(2) : "", ci_upper.toExponential(2), unit]);
  return rows.length > 0 &&
    grid(`Coefficients, with ${percent(result.confidence)} intervals`, ["Name", "Value", "Interval from", "to", "Unit"], rows);
}

/** Offered once several rates are analysed. The service says if one of the sensors is missing. */
export function kalibr(results) {
  const [first, ...others] = results.filter((result) => result.unit).map((result) => result.id);
  const trouble = el("span", { className: "refusal", role: "alert" });
  const download = () => follow(`/v1/analyses/${first}/kalibr.yaml?compare=${others}`)
    .then(async (reply) => save(await reply.blob(), "imu.yaml"), (error) => { trouble.textContent = error.message; });
  return others.length > 0 && el("p", {}, button("Kalibr's IMU file", download), trouble);
}

export function holdover(view, confidence) {
  if (!view.horizon_s.length) return false;
  const isMeasured = view.predicted_s.some(Boolean);
  const rows = view.horizon_s.map((horizon, at) => {
    const [bound, trials] = [view.error_bound_s[at], view.backtest_trials[at]];
    const tested = trials ? [view.backtest_error_s[at].toExponential(2), `${Math.round(view.backtest_held[at] * trials)} of ${trials}`] : ["", ""];
    return isMeasured
      ? [rounded(horizon), toMatch(view.predicted_s[at], bound), bound.toExponential(2), ...tested]
      : [rounded(horizon), bound.toExponential(2)];
  });
  const heads = isMeasured
    ? ["Horizon (s)", "Predicted phase (s)", "Bound (s)", "Back-test error (s)", "Held"]
    : ["Horizon (s)", "Bound (s)"];
  const lasts = view.time_to_limit_s > 0 &&
    `The whole path stays within ${view.time_limit_s.toExponential()} s for ${roundedDown(view.time_to_limit_s)} s. `;
  return [
    grid(`Holdover with ${PREDICTORS[view.predictor]}, and ${percent(confidence)} bounds`, heads, rows),
    el("p", {}, lasts && el("strong", {}, lasts), view.basis),
  ];
}
