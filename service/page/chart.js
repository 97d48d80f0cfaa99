// An interactive plot, drawn by plotly.js and worked by pointer or by keyboard.
//
// A picture is {x, panels, hint?, refine?, action?}. An axis is {label, log?, format?, range?}, and a panel is an axis with
// `series`. Each of those is {name, colour, look, x, y, lower?, upper?, say?}; those of one name
// are switched together. `say(index)` describes a point. A picture against time has `refine(range)`,
// which resolves to a finer picture of that range, and `action` is a button for the range shown.

import { button, el } from "./dom.js";

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7b5ab6", "#555555"];
const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "cross", "x"];
const ZOOM_STEP = 1.6;
const PAN_SHARE = 0.2;
const SETTLE_MS = 200;
const TICK_PX = 140; // on a log axis; with less, labels collide
const ROOMY_PX = 700;
const PANEL_GAP = 0.05;
const KEYS = "Arrows read the points. + and − zoom, Shift and an arrow pans, and 0 shows all.";
const CONFIG = { displayModeBar: false, showTips: false, doubleClick: false, typesetMath: false, showAxisRangeEntryBoxes: false };

const plotly = new Promise((resolve, reject) => document.head.append(el("script", {
  src: "static/plotly.min.js",
  onload: () => resolve(window.Plotly),
  onerror: () => reject(new Error("The chart library did not load. Reload the page.")),
})));

/** plotly reads a little HTML in its labels. */
const asText = (text) => text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
const colourOf = ({ colour }) => (typeof colour === "string" ? colour : COLOURS[colour % COLOURS.length]);
const axisName = (panel) => `y${panel ? panel + 1 : ""}`;
const layoutName = (panel) => axisName(panel).replace("y", "yaxis");
const said = (series, at) => [series.name, ...series.say(at)];

/** Where there is no room for its `marks`, each is a star. */
function tracesOf(series, panel, isRoomy) {
  const { x, y, lower, upper, look } = series;
  const color = colourOf(series);
  const shared = { x, y, yaxis: axisName(panel), type: "scatter", mode: "lines", hoverinfo: series.say ? "text" : "skip" };
  if (series.say) shared.hovertext = x.map((_, at) => y[at] !== null && said(series, at).map(asText).join("<br>"));
  const symbol = SYMBOLS[series.colour % SYMBOLS.length] ?? "circle";
  const bars = lower && { array: upper.map((end, at) => end - y[at]), arrayminus: lower.map((end, at) => y[at] - end) };
  const edge = { ...shared, hoverinfo: "skip", line: { width: 0 } };
  return {
    points: () => [{
      ...shared,
      mode: "lines+markers+text",
      text: isRoomy ? series.marks : series.marks?.map((mark) => mark && "*"),
      textposition: "top right",
      textfont: { color, size: 11 },
      line: { color, width: 1 },
      marker: { color, size: 8, symbol: x.map((_, at) => series.symbols?.[at] || symbol + (series.isWeak?.[at] ? "-open" : "")) },
      error_y: bars && { ...bars, color, thickness: 1.5, width: 3 },
    }],
    band: () => [{ ...edge, y: lower }, { ...edge, y: upper, fill: "tonexty", fillcolor: `${color}30` }, { ...shared, line: { color, width: 1.5 } }],
    line: () => [{ ...shared, line: { color, width: 1.2 } }],
    pale: () => [{ ...shared, line: { color: `${color}60`, width: 1 } }],
    dashed: () => [{ ...shared, line: { color, width: 1.5, dash: "dash" } }],
    limit: () => [{ ...shared, mode: "lines+markers", line: { color, width: 2.5 }, marker: { size: 4 } }],
    marks: () => [{ ...shared, mode: "markers", marker: { color, size: 9, symbol: "diamond-open" } }],
    bars: () => [{ ...shared, type: "bar", marker: { color: `${color}60` } }],
  }[look]();
}

/** The span of what is seen between two times, with a margin. */
function spanWithin(everySeries, [from, to]) {
  const seen = everySeries.flatMap(({ x, y }) =>
    y.filter((value, at) => value !== null && (x[at + 1] ?? x[at]) >= from && (x[at - 1] ?? x[at]) <= to));
  const [low, high] = [Math.min(...seen), Math.max(...seen)];
  return low < high ? [low - 0.08 * (high - low), high + 0.08 * (high - low)] : undefined;
}

export function chart() {
  const plot = el("div", { className: "plot" });
  const frame = el("div", { className: "frame", tabIndex: 0, role: "application", ariaLabel: `Plot. ${KEYS}` }, plot);
  const switches = el("div", { className: "switches", role: "group", ariaLabel: "Curves" });
  const readout = el("p", { className: "readout", ariaLive: "polite" });
  const hidden = new Set();
  let picture;
  let subject;
  let finer; // {range, picture}
  let ranges = {}; // of the axes that the user has moved; logarithms on a log axis
  let drag = matchMedia("(pointer: coarse)").matches ? false : "zoom"; // a finger must still scroll
  let cursor = { series: 0, at: -1 };
  let isHeld = false;
  let isRefining = false;
  let settling;

  const modes = Object.entries({ zoom: "Zoom", pan: "Pan" }).map(([mode, text]) => button(text, () => {
    drag = drag !== mode && mode;
    paint();
  }, { value: mode, title: `Drag to ${mode}` }));
  const action = button("", () => picture.action.take(ranges.xaxis), { hidden: true });
  const tools = el("div", { className: "tools" }, action, modes,
    button("+", () => move(1 / ZOOM_STEP), { ariaLabel: "Zoom in" }),
    button("−", () => move(ZOOM_STEP), { ariaLabel: "Zoom out" }),
    button("All", () => view({}), { ariaLabel: "Show all" }));

  const panels = () => (finer && finer.range === ranges.xaxis ? finer.picture : picture).panels
    .map((panel) => ({ ...panel, series: panel.series.filter(({ name }) => !hidden.has(name)) }));

  function axis({ label, log, format = log ? ".3~e" : "" }, range, px) {
    return {
      title: { text: asText(label), standoff: 6 },
      type: log ? "log" : "linear",
      range: range && [...range],
      autorange: !range,
      tickformat: format,
      nticks: log ? Math.max(Math.round(px / TICK_PX), 3) : 0,
      exponentformat: "e",
      minexponent: 5,
      automargin: true,
      zeroline: false,
      showline: true,
      mirror: true,
      linecolor: "#8b96a3",
      gridcolor: "#e3e7eb",
    };
  }

  async function paint() {
    const Plotly = await plotly;
    if (isHeld || !plot.clientWidth) return; // it is painted once it is let go, or has a size
    const drawn = panels();
    const layout = {
      width: plot.clientWidth,
      height: plot.clientHeight,
      margin: { l: 40, r: 10, t: 6, b: 40 },
      font: { family: "system-ui, sans-serif", size: 12, color: "#1b2430" },
      showlegend: false,
      hovermode: "closest",
      hoverdistance: 40,
      hoverlabel: { bgcolor: "#fff", align: "left", font: { color: "#1b2430" } },
      dragmode: drag,
      bargap: 0,
      xaxis: { ...axis(picture.x, ranges.xaxis ?? picture.x.range, plot.clientWidth - 100), anchor: axisName(drawn.length - 1) },
    };
    drawn.forEach((panel, at) => {
      const range = picture.refine ? ranges.xaxis && spanWithin(panel.series, ranges.xaxis) : ranges[layoutName(at)];
      const [top, bottom] = [1 - at / drawn.length, 1 - (at + 1) / drawn.length];
      const domain = [bottom && bottom + PANEL_GAP, top];
      layout[layoutName(at)] = { ...axis(panel, range, plot.clientHeight / drawn.length), domain, fixedrange: Boolean(picture.refine) };
    });
    for (const mode of modes) mode.ariaPressed = mode.value === drag;
    action.hidden = !(picture.action && ranges.xaxis);
    action.textContent = picture.action?.text ?? "";
    const isNew = !plot.on;
    const isRoomy = (panel) => plot.clientWidth > ROOMY_PX && panel.series.filter(({ marks }) => marks?.some(Boolean)).length < 2;
    const traces = drawn.flatMap((panel, at) => panel.series.flatMap((series) => tracesOf(series, at, isRoomy(panel))));
    await Plotly.react(plot, traces, layout, CONFIG);
    if (isNew) plot.on("plotly_relayout", onDragged);
  }

  function onDragged(changes) {
    const moved = Object.keys(changes).filter((key) => key.includes(".range")).map((key) => key.split(".")[0]);
    if (moved.length) view({ ...ranges, ...Object.fromEntries(moved.map((name) => [name, [...plot.layout[name].range]])) });
  }

  /** The plot moves at once, with the points that it has. Finer ones follow. */
  function view(wanted) {
    ranges = wanted;
    clearTimeout(settling);
    settling = setTimeout(refine, SETTLE_MS);
    return paint();
  }

  async function refine() {
    const [range, coarse] = [ranges.xaxis, picture];
    if (!range || !coarse.refine || isRefining) return;
    isRefining = true;
    const found = await coarse.refine(range).catch(() => undefined); // the coarse one still serves
    isRefining = false;
    if (range !== ranges.xaxis || coarse !== picture) return refine();
    finer = found && { range, picture: found };
    return paint();
  }

  /** Scales the x axis about a share of its length, and shifts it by another. */
  function move(factor, about = 0.5, shift = 0) {
    const [from, to] = plot.layout.xaxis.range;
    const fixed = from + about * (to - from);
    view({ ...ranges, xaxis: [from, to].map((end) => fixed + factor * (end - fixed) + shift * (to - from)) });
  }

  const readable = () => panels().flatMap((panel, at) => panel.series.filter(({ say }) => say).map((series) => ({ series, at })));
  const alongAxis = (value, { log }) => (log ? Math.log10(value) : value);

  function shareAt(x) {
    const [from, to] = plot.layout.xaxis.range;
    return (alongAxis(x, picture.x) - from) / (to - from);
  }

  /** Steps to another series, or to another of the points in sight, and reads it out. */
  function step(bySeries, byPoint) {
    const choices = readable();
    if (!choices.length) return;
    const chosen = (cursor.series + bySeries + choices.length) % choices.length;
    const { series, at: panel } = choices[chosen];
    const inSight = [...series.x.keys()].filter((at) => series.y[at] !== null && Math.abs(shareAt(series.x[at]) - 0.5) <= 0.5);
    const at = inSight[Math.min(Math.max(inSight.findLastIndex((each) => each <= cursor.at) + byPoint, 0), inSight.length - 1)];
    cursor = { series: chosen, at: at ?? -1, x: series.x[at] };
    if (at === undefined) return;
    readout.textContent = said(series, at).join(" · ");
    const curveNumber = plot.data.findIndex((trace) => trace.y === series.y && trace.hovertext && trace.hoverinfo === "text");
    window.Plotly.Fx.hover(plot, [{ curveNumber, pointNumber: at }], `x${axisName(panel)}`);
  }

  frame.addEventListener("keydown", (event) => {
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const about = () => (cursor.x === undefined ? 0.5 : Math.min(Math.max(shareAt(cursor.x), 0), 1));
    const act = across ? () => (event.shiftKey ? move(1, 0, across * PAN_SHARE) : step(0, across)) : {
      ArrowUp: () => step(-1, 0),
      ArrowDown: () => step(1, 0),
      "+": () => move(1 / ZOOM_STEP, about()),
      "=": () => move(1 / ZOOM_STEP, about()),
      "-": () => move(ZOOM_STEP, about()),
      0: () => view({}),
    }[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey || !plot.layout) return;
    event.preventDefault();
    act();
  });
  // The plot fills the window, so a plain wheel must still scroll the page. A pinch comes with Ctrl.
  frame.addEventListener("wheel", (event) => {
    if (!event.ctrlKey || !plot.layout) return;
    event.preventDefault();
    const box = plot.querySelector(".nsewdrag").getBoundingClientRect();
    move(ZOOM_STEP ** Math.max(-1, Math.min(event.deltaY / 100, 1)), (event.clientX - box.left) / box.width);
  }, { passive: false });
  frame.addEventListener("pointerdown", () => {
    isHeld = true;
    const held = new AbortController();
    const release = () => setTimeout(() => { // after plotly has ended its drag
      held.abort();
      isHeld = false;
      paint();
    }, 50);
    for (const name of ["pointerup", "pointercancel"]) addEventListener(name, release, held);
  });
  frame.addEventListener("focus", () => { readout.textContent = KEYS; });
  new ResizeObserver(() => picture && paint()).observe(frame);

  function listSwitches() {
    const named = Map.groupBy(picture.panels.flatMap((panel) => panel.series).filter(({ name }) => name), ({ name }) => name);
    const colours = [...named].map(([name, [first]]) => [name, colourOf(first)]);
    const listed = JSON.stringify(colours);
    if (switches.dataset.listed === listed) return;
    switches.dataset.listed = listed;
    switches.replaceChildren(...colours.map(([name, colour]) => {
      const box = el("input", { type: "checkbox", checked: !hidden.has(name), onchange: () => {
        hidden[box.checked ? "delete" : "add"](name);
        paint();
      } });
      box.style.accentColor = colour;
      return el("label", { className: "check", title: name }, box, el("span", {}, name));
    }));
  }

  /** A picture of the same `about` as the last keeps its zoom. */
  async function draw(given, about) {
    if (about !== subject) {
      [ranges, finer, cursor] = [{}, undefined, { series: 0, at: -1 }];
    }
    readout.textContent = given.hint ?? "";
    [picture, subject] = [given, about];
    listSwitches();
    await view(ranges);
    if (plot.layout) window.Plotly.Fx.unhover(plot); // what it said was of the last picture
    if (cursor.at >= 0 && document.activeElement === frame) step(0, 0);
  }

  return { element: el("div", { className: "chart" }, el("div", { className: "chart-bar" }, switches, tools), frame, readout), draw };
}
