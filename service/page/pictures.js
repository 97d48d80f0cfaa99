// What the interactive plot shows of each kind of result. chart.js says what a picture is.

import { isTime, statisticTitle } from "./menus.js";
import { percent, rounded, widened } from "./results.js";

const LIMIT = "#a82a00";
const GREY = "#55606e";
const STRETCHES = 800; // of a simulated record that is drawn
const MOST_TRACES = 8; // of the dynamic deviation
const PLAIN_LOG = { log: true, format: ".6~g" };
const TAU = { label: "Averaging time τ (s)", ...PLAIN_LOG };
const TIME = { label: "Time from the first sample (s)" };

const number = (value) => value.toExponential(4);
const positive = (values) => values.map((value) => (value > 0 ? value : null));
const named = (shown, { label }, name = "") => [shown.length > 1 && label, name].filter(Boolean).join(": ");

/** A series whose points read as two numbers. */
const plain = (name, colour, look, x, y, [xName, unit = ""]) =>
  ({ name, colour, look, x, y, say: (at) => [`${xName} ${rounded(x[at], 10)} ${unit}`.trim(), y[at].toPrecision(7)] });

/** A deviation's curve. A clock that a hat does not resolve has only an upper limit. */
function measured(name, colour, curve, confidence) {
  const isBound = curve.ci_lower.map((lower) => "variance" in curve && lower === 0);
  const centres = (curve.corrected_deviation ?? curve.deviation).map((value, at) => (isBound[at] ? curve.ci_upper[at] : value));
  const end = (ends) => ends.map((value, at) => (isBound[at] || !curve.edf[at] ? centres[at] : value));
  return {
    name,
    colour,
    look: curve.m.length > 200 ? "band" : "points",
    x: curve.tau_s,
    y: positive(centres),
    lower: end(curve.ci_lower),
    upper: end(curve.ci_upper),
    isWeak: curve.weak,
    marks: curve.widening_cause?.map((cause, at) => cause && (curve.widening[at] >= 1.05 ? `${rounded(curve.widening[at], 2)}×` : "*")),
    symbols: isBound.map((bound) => bound && "triangle-down-open"),
    say: (at) => [
      `τ ${rounded(curve.tau_s[at])} s: ${isBound[at] ? "unresolved, under " : ""}${number(centres[at])}`,
      curve.edf[at] && !isBound[at] && `${percent(confidence)}: ${number(curve.ci_lower[at])} to ${number(curve.ci_upper[at])}`,
      curve.widening_cause?.[at] && `widened: ${widened(curve.widening[at], curve.widening_cause[at])}`,
      curve.weak?.[at] && "weak: under 3 degrees of freedom",
      curve.limit?.[at] && `${curve.verdict[at]} against ${curve.limit[at].toExponential(2)}`,
    ].filter(Boolean),
  };
}

function key(curves) {
  const causes = new Set(curves.flatMap((curve) => curve.widening_cause.filter(Boolean)));
  const isWeak = curves.some((curve) => curve.weak?.includes(true));
  return [causes.size && `× or * marks a widened bar (${[...causes].join("; ")}).`, isWeak && "Open points are weak.",
    curves.some((curve) => "variance" in curve && curve.ci_lower.includes(0)) && "▽ is an upper limit."].filter(Boolean).join(" ");
}

/** Each unit gets a panel. An item is {statistic, series}, and `rateUnit` if it is not of a clock. */
function byUnit(items) {
  const unitOf = ({ statistic, rateUnit = "" }) => (isTime(statistic) ? `${rateUnit && `${rateUnit} × `}s` : rateUnit);
  return [...Map.groupBy(items, unitOf)].map(([unit, own]) => {
    const isOneKind = own.every(({ statistic }) => statistic === own[0].statistic);
    const label = (isOneKind ? statisticTitle(own[0].statistic) : "Deviation") + (unit && ` (${unit})`);
    return { label, log: true, series: own.flatMap(({ series }) => series) };
  });
}

function limitOf(result, curve) {
  const points = result.spec.length
    ? result.spec.map(({ tau_s, limit }) => [tau_s, limit]).sort(([a], [b]) => a - b)
    : curve.tau_s.map((tau, at) => [tau, curve.limit[at]]).filter(([, limit]) => limit);
  return points.length ? [plain("Limit", LIMIT, "limit", points.map(([tau]) => tau), points.map(([, limit]) => limit), ["τ", "s"])] : [];
}

function deviation(shown) {
  const curves = shown.flatMap((item) => item.result.curves.map((curve) => ({ item, curve })));
  const items = curves.map(({ item, curve }, colour) => {
    const title = shown.length > 1 && item.result.curves.length === 1 ? "" : statisticTitle(curve.statistic);
    const series = [measured(named(shown, item, title), colour, curve, item.result.confidence), ...limitOf(item.result, curve)];
    if (shown.length === 1 && curve.model_deviation.some(Boolean)) {
      series.push({ name: "Noise model", colour: GREY, look: "dashed", x: curve.tau_s, y: positive(curve.model_deviation) });
    }
    return { statistic: curve.statistic, rateUnit: item.result.unit, series };
  });
  return { x: TAU, panels: byUnit(items), hint: key(curves.map(({ curve }) => curve)) };
}

/** With the line lifted over each gap that is wide enough to see. */
function broken(view, times, values) {
  const gaps = view.gap_start_s.flatMap((start, at) =>
    (view.gap_end_s[at] - start > view.average_s ? [[(start + view.gap_end_s[at]) / 2, null]] : []));
  const points = [...times.map((time, at) => [time, values[at]]), ...gaps].sort(([a], [b]) => a - b);
  return [points.map(([time]) => time), points.map(([, value]) => value)];
}

/** The findings that have a place in time, each on the phase there. */
function events({ findings, record: { phase_time_s: times, phase_s } }) {
  const found = findings.filter(({ kind, start_s }) => !["line", "drift"].includes(kind) && start_s >= times[0] && start_s <= times.at(-1))
    .sort((a, b) => a.start_s - b.start_s);
  const x = found.map(({ start_s }) => start_s);
  const y = x.map((time) => phase_s[times.findIndex((each) => each >= time)]);
  return found.length ? [{ name: "Findings", colour: LIMIT, look: "marks", x, y, say: (at) => found[at].text.match(/\S.{0,44}(?= |$)/g) }] : [];
}

function record([{ result }]) {
  const view = result.record;
  const trace = (name, look, times, values) => plain(name, 0, look, ...broken(view, times, values), ["At", "s"]);
  const isThinned = view.average_s > 2 * result.tau0_s;
  const rate = result.unit ? "Rate" : "Frequency";
  return {
    x: { ...TIME, range: [result.start_s, result.start_s + (result.n - 1) * result.tau0_s] },
    hint: "Drag to zoom in on a range. You can then analyse just that.",
    panels: [
      {
        label: `${result.unit ? "Integral" : "Phase"}${view.removed_frequency ? " less its ramp" : ""}${result.unit ? "" : " (s)"}`,
        series: [trace(result.unit ? "Integral" : "Phase", "line", view.phase_time_s, view.phase_s), ...events(result)],
      },
      {
        label: result.unit ? `Rate (${result.unit})` : "Fractional frequency",
        series: [
          trace(rate, isThinned ? "pale" : "line", view.frequency_time_s, view.frequency),
          ...(isThinned ? [trace(`${rate}, averaged`, "line", view.average_time_s, view.average_frequency)] : []),
        ],
      },
    ],
  };
}

function psd(shown) {
  const isNoise = shown.every(({ result }) => result.psd.l_dbc_per_hz.length);
  const panel = (label, log, [value, lower, upper, model], unit = "") => ({
    label,
    log,
    series: shown.flatMap((item, colour) => {
      if (item.result.unit !== unit) return [];
      const view = item.result.psd;
      const text = (name, at) => (log ? number(view[name][at]) : view[name][at].toFixed(1));
      const say = (at) => [`${rounded(view.f_hz[at], 5)} Hz: ${text(value, at)}`, `${percent(item.result.confidence)}: ${text(lower, at)} to ${text(upper, at)}`];
      const series = { name: named(shown, item) || "Measured", colour, look: "band", x: view.f_hz, y: view[value], lower: view[lower], upper: view[upper], say };
      const hasModel = shown.length === 1 && view[model].some(Boolean);
      return hasModel ? [series, { name: "Noise model", colour: GREY, look: "dashed", x: view.f_hz, y: view[model] }] : [series];
    }),
  });
  const units = [...new Set(shown.map(({ result }) => result.unit))];
  return {
    x: { label: "Fourier frequency (Hz)", ...PLAIN_LOG },
    panels: [
      ...units.map((unit) => panel(unit ? `Density ((${unit})²/Hz)` : "Frequency noise Sy(f) (1/Hz)", true,
        ["sy_per_hz", "ci_lower", "ci_upper", "model_sy_per_hz"], unit)),
      ...(isNoise ? [panel("Phase noise L(f) (dBc/Hz)", false, ["l_dbc_per_hz", "l_lower_dbc_per_hz", "l_upper_dbc_per_hz", "model_l_dbc_per_hz"])] : []),
    ],
  };
}

function dynamic([{ result: { dynamic: view } }]) {
  const taus = [...new Set(view.tau_s)].sort((a, b) => a - b);
  const series = taus.filter((_, at) => at % Math.ceil(taus.length / MOST_TRACES) === 0).map((tau, colour) => {
    const own = (values) => values.filter((_, at) => view.tau_s[at] === tau);
    return plain(`τ = ${rounded(tau)} s`, colour, "line", own(view.time_s), positive(own(view.deviation)), ["At", "s"]);
  });
  return { x: TIME, panels: [{ label: `Allan deviation in ${rounded(view.window_s)} s windows`, log: true, series }] };
}

/** Each item is {label, view, confidence}. */
function holdovers(items) {
  const series = items.flatMap((item, colour) => {
    const { horizon_s: x, error_bound_s, backtest_error_s, time_limit_s } = item.view;
    const line = (name, look, y, shade = colour) => plain(name, shade, look, x, y, ["After", "s"]);
    return [
      line(named(items, item, `${percent(item.confidence)} bound`), "points", error_bound_s),
      ...(backtest_error_s.some(Boolean) ? [line(named(items, item, "Back-test"), "dashed", positive(backtest_error_s), items.length > 1 ? colour : GREY)] : []),
      ...(time_limit_s ? [line("Limit", "limit", x.map(() => time_limit_s), LIMIT)] : []),
    ];
  });
  return { x: { label: "Time past the last sample (s)", ...PLAIN_LOG }, panels: [{ label: "Time error (s)", log: true, series }] };
}

/** From the rows of the service's table of ratios. */
export function ratio(rows, { label, result }) {
  const series = [...Map.groupBy(rows, (row) => `${row.file}: ${statisticTitle(row.statistic)}`)].map(([name, own], colour) => {
    const [x, y, lower, upper] = ["tau_s", "ratio", "ci_lower", "ci_upper"].map((column) => own.map((row) => Number(row[column])));
    const say = (at) => [`τ ${rounded(x[at])} s: ${y[at].toPrecision(4)}`,
      `${percent(result.confidence)}: ${lower[at].toPrecision(4)} to ${upper[at].toPrecision(4)}`, own[at].verdict];
    return { name, colour, look: "points", x, y, lower, upper, say };
  });
  const taus = rows.map((row) => Number(row.tau_s));
  const level = { name: label, colour: GREY, look: "dashed", x: [Math.min(...taus), Math.max(...taus)], y: [1, 1] };
  return { x: TAU, panels: [{ label: "Ratio to the first record", ...PLAIN_LOG, series: [...series, level] }] };
}

/** For each view of some analyses. Each of those is {result, label}. */
export const OF_VIEW = {
  deviation,
  record,
  psd,
  dynamic,
  holdover: (shown) => holdovers(shown.map(({ label, result }) => ({ label, view: result.holdover, confidence: result.confidence }))),
};

/** The lowest and the highest value of each short stretch between two times. */
function simulation(result, [from, to] = [0, Infinity]) {
  const { values, tau0_s } = result;
  const [first, past] = [Math.max(Math.floor(from / tau0_s), 0), Math.min(Math.ceil(to / tau0_s) + 1, values.length)];
  const width = Math.max(Math.ceil((past - first) / STRETCHES), 1);
  const places = [];
  for (let start = first; start < past; start += width) {
    let [low, high] = [start, start];
    for (let at = start; at < Math.min(start + width, past); at++) {
      if (values[at] < values[low]) low = at;
      if (values[at] > values[high]) high = at;
    }
    places.push(...new Set([Math.min(low, high), Math.max(low, high)]));
  }
  const series = [plain("Phase", 0, "line", places.map((at) => at * tau0_s), places.map((at) => values[at]), ["At", "s"])];
  return { x: TIME, panels: [{ label: "Phase (s)", series }], refine: async (range) => simulation(result, range) };
}

function datasheet(result) {
  const isAllan = result.tau_s.length > 0;
  const [x, given, fitted] = isAllan
    ? [result.tau_s, result.deviation, result.model_deviation]
    : [result.f_hz, result.l_dbc_per_hz, result.model_l_dbc_per_hz];
  const place = isAllan ? ["τ", "s"] : ["At", "Hz"];
  const series = [plain("Datasheet", 0, "points", x, given, place), plain("Noise model", GREY, "dashed", x, fitted, place)];
  return {
    x: isAllan ? TAU : { label: "Offset (Hz)", ...PLAIN_LOG },
    panels: [{ label: isAllan ? "Allan deviation" : "Phase noise L(f) (dBc/Hz)", log: isAllan, series }],
  };
}

const ofVariance = (...series) => ({ x: { label: "Estimated variance" }, panels: [{ label: "Probability density", series }] });

/** For each other collection, of one result. */
export const OF_RESULT = {
  hats(result) {
    const curves = [...result.clocks, ...result.closure];
    const isOneKind = curves.every(({ statistic }) => statistic === curves[0].statistic);
    const items = curves.map((curve, colour) => ({
      statistic: curve.statistic,
      series: [measured(isOneKind ? curve.name : `${curve.name}: ${curve.statistic}`, colour, curve, result.confidence)],
    }));
    return { x: TAU, panels: byUnit(items), hint: key(curves) };
  },
  intervals(result) {
    const likely = { ...result, ci_lower: result.limit_lower, ci_upper: result.limit_upper };
    const corrected_deviation = result.measured.map((value, at) => value / Math.sqrt(result.bias[at]));
    const series = [
      { ...measured("Where estimates fall", 0, likely, result.confidence), look: "band" },
      measured("The interval about one", 1, { ...result, corrected_deviation }, result.confidence),
    ];
    return { x: TAU, panels: byUnit([{ statistic: result.statistic, series }]) };
  },
  simulations: (result) => simulation(result),
  holdovers: (result) => holdovers([{ view: result, confidence: result.confidence }]),
  datasheets: datasheet,
  distributions: (result) => ofVariance(plain("Exact", 0, "line", result.at, result.pdf, ["At"])),
  "monte-carlo"({ bin_edges: edges, density, predicted_density }) {
    const middles = density.map((_, at) => (edges[at] + edges[at + 1]) / 2);
    return ofVariance(plain("Simulated", 0, "bars", middles, density, ["At"]), plain("Exact", 1, "line", middles, predicted_density, ["At"]));
  },
  eigenspectra({ eigenvalues, multiplicities }) {
    let count = 0;
    const series = [plain("Eigenvalues", 0, "points", multiplicities.map((more) => (count += more)), positive(eigenvalues), ["Number"])];
    return { x: { label: "Number, from the largest", ...PLAIN_LOG }, panels: [{ label: "Eigenvalue", log: true, series }] };
  },
};
