"""Plots against time: a measured record, its dynamic deviation, and a simulated record."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LogNorm, to_rgb
from matplotlib.ticker import NullLocator

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.plots import curves, style
from eigentau.plots.style import Heading, Sheet, positive
from eigentau.report import phrases
from eigentau.report.kinds import Result, view_of

_TIME_LABEL = "Time from the first sample (s)"
_COLUMNS = 2000
_SECONDS = {0: "s", -3: "ms", -6: "µs", -9: "ns", -12: "ps", -15: "fs", -18: "as"}
_FINDING_MARKERS = {
    "outlier": "v",
    "phase_step": "s",
    "frequency_step": "D",
    "wrap": "o",
    "level_change": "P",
}
_NEAR_THE_TOP = 0.96  # of a panel's height
_RATIOS = (1 / 4, 1 / 2, 1, 2, 4)
_MOST_TRACES = 5


def record(sheet: Sheet) -> Heading:
    views = [view_of(result, "record") for _, result in sheet.results]
    phase_axes, frequency_axes = sheet.panels(2)
    centres = [_centre(view.frequency) for view in views]
    phase_power = min(0, max(-18, _power(max(np.abs(view.phase_s).max() for view in views))))
    offsets = [np.asarray(v.frequency) - centre for v, centre in zip(views, centres, strict=True)]
    power = _power(max(np.abs(values).max(initial=0) for values in offsets))
    is_alone = len(views) == 1

    for (label, result), view, centre in zip(sheet.results, views, centres, strict=True):
        colour = style.next_look(phase_axes)["color"]
        phase = np.asarray(view.phase_s) / 10.0**phase_power
        each, average = (
            (np.asarray(values) - centre) / 10.0**power
            for values in (view.frequency, view.average_frequency)
        )
        name = style.series_label(label) or None
        _trace(phase_axes, result, view.phase_time_s, phase, color=colour, label=name)
        if view.average_s <= 2 * result.tau0_s:
            _trace(frequency_axes, result, view.frequency_time_s, each, color=colour)
        else:
            pale = 0.55 + 0.45 * np.array(to_rgb(colour))
            look = {"color": tuple(pale), "alpha": 1 if is_alone else 0.6}
            _trace(frequency_axes, result, view.frequency_time_s, each, **look)
            name = f"mean over {view.average_s:.4g} s" if is_alone else None
            means = _broken(view, view.average_time_s, average)
            frequency_axes.plot(*means, color=colour, lw=1, label=name, zorder=3)
        for axes in (phase_axes, frequency_axes):
            _mark(axes, result, is_keyed=axes is phase_axes)

    trend = " less its ramp" * any(view.removed_frequency for view in views)
    phase_axes.set(xlabel=_TIME_LABEL, ylabel=f"Phase{trend} ({_SECONDS[phase_power]})")
    about = ["less its middle"] * any(centres)
    if is_alone and about:
        about = [f"less {centres[0]:.12g}"]
    about += [f"in $10^{{{power}}}$"] * bool(power)
    y_label = f"Fractional frequency\n{', '.join(about)}".strip()
    frequency_axes.set(xlabel=_TIME_LABEL, ylabel=y_label)
    spans = [_span_s(result) for _, result in sheet.results]
    margin = 0.01 * np.ptp(spans)  # so that the frame hides neither end sample
    phase_axes.set_xlim(np.min(spans) - margin, np.max(spans) + margin)
    for axes in (phase_axes, frequency_axes):
        axes.margins(y=0.1)
        style.legend(sheet, axes, above=True)
    return Heading("The record", style.each(sheet.results, phrases.facts))


def _span_s(result: Result) -> tuple[float, float]:
    start_s = result.start_s
    return start_s, start_s + (result.n - 1) * result.tau0_s


def _power(size: float) -> int:
    """The power of a thousand that leaves this between 1 and 1000."""
    return 3 * math.floor(math.log10(size) / 3) if size > 0 else 0


def _centre(frequency: Result) -> float:
    """A round number near the middle, if the values are far from zero."""
    if not len(frequency):
        return 0.0
    middle, spread = float(np.median(frequency)), float(np.ptp(frequency))
    if not 0 < spread < abs(middle):
        return 0.0
    return round(middle, 1 - math.floor(math.log10(spread)))


def _broken(view: Result, times: Result, values: Floats) -> tuple[Floats, Floats]:
    """With the line lifted over each gap that is wide enough to see."""
    starts, ends = np.asarray(view.gap_start_s), np.asarray(view.gap_end_s)
    middles = ((starts + ends) / 2)[ends - starts > view.average_s]
    places = np.searchsorted(times, middles)
    return np.insert(times, places, middles), np.insert(values, places, np.nan)


def _trace(axes: Axes, result: Result, times: Result, values: Floats, **look: Any) -> None:
    """A line through the samples that were kept. Those between them lay in the band behind it."""
    view = result.record
    axes.plot(*_broken(view, times, values), lw=0.7, **look)
    if view.average_s > 2 * result.tau0_s and len(times):
        stretch = (np.asarray(times) - _span_s(result)[0] + result.tau0_s / 2) // view.average_s
        firsts = np.flatnonzero(np.diff(stretch, prepend=-1))
        middles = np.add.reduceat(times, firsts) / np.diff(firsts, append=len(times))
        at, low = _broken(view, middles, np.minimum.reduceat(values, firsts))
        _, high = _broken(view, middles, np.maximum.reduceat(values, firsts))
        axes.fill_between(at, low, high, lw=0, color=look["color"], alpha=look.get("alpha"))


def _mark(axes: Axes, result: Result, is_keyed: bool) -> None:
    """Gaps, and the findings that have a place in time."""
    view, along_x = result.record, axes.get_xaxis_transform()
    if len(view.gap_start_s):
        gaps = list(
            zip(view.gap_start_s, np.subtract(view.gap_end_s, view.gap_start_s), strict=True)
        )
        axes.broken_barh(gaps, (0, 1), transform=along_x, fc="#e2e2e2", lw=0, zorder=0)
        axes.broken_barh(gaps, (0, 0.04), transform=along_x, color=style.GREY, lw=0.6)
        if is_keyed:
            style.key(axes, "gap", linestyle="none", marker="|", markeredgewidth=2)
    for kind, marker in _FINDING_MARKERS.items():
        found = [item for item in result.findings if item.kind == kind]
        if not found:
            continue
        edges = sorted({time_s for item in found for time_s in (item.start_s, item.end_s)})
        axes.vlines(edges, 0, 1, transform=along_x, color=style.LIMIT, alpha=0.2, lw=0.8, zorder=0)
        starts, ends = ([getattr(item, end) for item in found] for end in ("start_s", "end_s"))
        axes.hlines(
            [_NEAR_THE_TOP] * len(found), starts, ends, style.LIMIT, transform=along_x, lw=0.8
        )
        axes.plot(
            [item.start_s for item in found],
            [_NEAR_THE_TOP] * len(found),
            marker,
            transform=along_x,
            color=style.LIMIT,
            markersize=5,
            label=kind.replace("_", " ") if is_keyed else None,
        )


def dynamic(sheet: Sheet) -> Heading:
    if len(sheet.results) > 1:
        raise InputError("view", "the dynamic view shows one record", "another view, or one result")
    result, view = sheet.result, view_of(sheet.result, "dynamic")
    traces, image = sheet.panels(2)
    taus, row = np.unique(view.tau_s, return_inverse=True)
    first_s = min(view.time_s)
    column = np.rint((np.asarray(view.time_s) - first_s) / view.step_s).astype(int)
    grid = np.full((taus.size, column.max() + 1), np.nan)
    grid[row, column] = positive(view.deviation)
    times = first_s + view.step_s * np.arange(grid.shape[1])

    for k in range(0, taus.size, -(-taus.size // _MOST_TRACES)):
        colour = style.next_look(traces)["color"]
        traces.plot(times, grid[k], color=colour, lw=1.2, label=f"{taus[k]:g} s")
    if not np.isfinite(grid).any():
        traces.set_ylim(1e-16, 1e-10)
    traces.set(yscale="log", xlabel=_TIME_LABEL, ylabel=r"Allan deviation $\sigma_y(\tau)$")
    style.legend(sheet, traces, above=True)

    usual = [np.nanmedian(values) if np.isfinite(values).any() else np.nan for values in grid]
    mesh = image.pcolormesh(
        np.append(times, times[-1] + view.step_s) - view.step_s / 2,
        np.append(taus, 2 * taus[-1]) / math.sqrt(2),
        grid / np.array(usual)[:, None],
        norm=LogNorm(_RATIOS[0], _RATIOS[-1]),
        cmap="RdBu_r",
        rasterized=True,
    )
    image.set(yscale="log", xlabel=_TIME_LABEL, ylabel=curves.TAU_LABEL, facecolor="#999999")
    image.set_xlim(times[0] - view.step_s / 2, times[-1] + view.step_s / 2)
    image.grid(False)
    scale = image.figure.colorbar(mesh, ax=image, label="Over its median in time", pad=0.02)
    scale.set_ticks(_RATIOS, labels=[f"{ratio:g}" for ratio in _RATIOS])
    scale.ax.yaxis.set_minor_locator(NullLocator())
    window = (
        f"Overlapping Allan deviation in a sliding window of {view.window_s:g} s. At the longest "
        "times a window holds few terms, and a factor of 2 is chance."
    )
    return Heading("Dynamic deviation", [f"{phrases.facts(result)} {window}"])


def simulation(sheet: Sheet) -> Heading:
    result, (axes,) = sheet.result, sheet.panels(1)
    values = np.asarray(result.values)
    if values.size <= 2 * _COLUMNS:
        axes.plot(np.arange(values.size) * result.tau0_s, values, color=style.BLUE, linewidth=0.7)
    else:  # the range within each column of the picture looks the same, at any length
        starts = np.linspace(0, values.size, _COLUMNS, endpoint=False).astype(int)
        low, high = np.minimum.reduceat(values, starts), np.maximum.reduceat(values, starts)
        axes.fill_between(starts * result.tau0_s, low, high, color=style.BLUE, linewidth=0.6)
    axes.set_xlabel("Time (s)")
    axes.set_ylabel("Phase (s)" if result.data_type == "phase" else "Fractional frequency")
    axes.margins(x=0)
    caption = f"{result.model} model, {style.noise_text(result)}; seed {result.seed}."
    return Heading(f"Simulated {result.data_type}", [caption])
