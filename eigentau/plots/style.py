"""The look that every plot shares."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from eigentau._jit import Floats
from eigentau.plots.options import PlotOptions
from eigentau.report import phrases
from eigentau.report.kinds import Labelled, Result

# Okabe and Ito's colours. Each series also has its own marker, which carries it in greyscale.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#000000", "#CC79A7", "#E69F00", "#56B4E9", "#666666")
MARKERS = "os^DP<>Xp"
BLUE, RED, GREY, LIMIT = COLOURS[0], COLOURS[1], "#555555", "#B00020"

SETTINGS: dict[Any, Any] = {
    "font.size": 10,
    "mathtext.fontset": "dejavusans",
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.use_mathtext": True,
    "axes.formatter.limits": (-3, 6),
    "grid.color": "#dddddd",
    "grid.linewidth": 0.6,
    "legend.fontsize": 8.5,
    "legend.framealpha": 0.92,
    "legend.edgecolor": "#cccccc",
    "xtick.direction": "in",
    "ytick.direction": "in",
    "xtick.top": True,
    "ytick.right": True,
    "savefig.dpi": 200,
    "svg.hashsalt": "eigentau",  # the same result gives the same bytes
    "pdf.fonttype": 42,  # text that can be searched, in the fonts that publishers ask for
    "text.usetex": False,  # a user's text must never reach TeX
}

_MOST_INSIDE, _LETTERS_PER_INCH, _HANDLE_LETTERS = 4, 15, 5  # of a legend
_ABOVE: dict[str, Any] = {
    "loc": "lower right",
    "bbox_to_anchor": (1, 1),
    "frameon": False,
    "borderaxespad": 0,
    "borderpad": 0.2,
    "columnspacing": 1.2,
    "handlelength": 1.6,
}


@dataclass(frozen=True)
class Sheet:
    """What a plot is drawn from, and on."""

    results: Labelled
    options: PlotOptions
    panels: Callable[[int], list[Axes]]  # so many, one above another, on one x axis
    is_ours: bool  # whether the figure is new, so that its layout may be changed

    @property
    def result(self) -> Result:
        return self.results[0][1]


@dataclass(frozen=True)
class Heading:
    title: str
    caption: list[str]  # paragraphs


def literal(text: str, width: int = 60) -> str:
    """A user's text, such that matplotlib finds no mathematics in it."""
    return phrases.printable(text, width).replace("$", r"\$")


def series_label(*words: str) -> str:
    """A legend leaves out a label that begins with an underscore."""
    label = ", ".join(literal(word) for word in words if word)
    return f" {label}" if label.startswith("_") else label


def next_look(axes: Axes) -> dict[str, Any]:
    """A colour and marker that no series of this panel has yet, even one from an earlier call."""
    place, panels = axes.get_position().bounds, axes.get_shared_x_axes().get_siblings(axes)
    twins = (panel for panel in panels if panel.get_position().bounds == place)
    lines = (line for twin in twins for line in twin.get_lines())
    index = sum(line.get_color() in COLOURS and line.get_label()[:1] != "_" for line in lines)
    return {"color": COLOURS[index % len(COLOURS)], "marker": MARKERS[index % len(MARKERS)]}


def key(axes: Axes, label: str, **look: Any) -> None:
    """An entry in the legend that stands for no one series."""
    axes.plot([], [], label=label, **{"color": GREY, **look})


def legend(sheet: Sheet, axes: Axes, *, above: bool = False) -> None:
    """Series first, then the keys, each once. A long legend would hide the plot, so goes above."""
    handles, labels = axes.get_legend_handles_labels()
    series, keys = [], {}
    for handle, label in zip(handles, labels, strict=True):
        if getattr(handle, "get_color", lambda: None)() in (GREY, LIMIT):
            keys[label] = handle
        else:
            series.append((label, handle))
    entries, place = [*series, *keys.items()], {}
    if sheet.is_ours and (above or len(entries) > _MOST_INSIDE):
        letters = max((len(label) for label, _ in entries), default=0) + _HANDLE_LETTERS
        fitting = int((sheet.options.width_in - 1) * _LETTERS_PER_INCH / letters)
        place = _ABOVE | {"ncols": max(1, fitting)}
    if entries:
        axes.legend([handle for _, handle in entries], [label for label, _ in entries], **place)


def legend_height_in(axes: Axes) -> float:
    """The room that a legend above the panel needs."""
    box = axes.get_legend()
    is_above = box is not None and not box.get_frame_on()
    return box.get_window_extent().height / axes.figure.dpi if box and is_above else 0.0


def log_frame(axes: Axes, x_label: str, y_label: str, y_scale: str = "log") -> None:
    axes.set(xscale="log", yscale=y_scale, xlabel=x_label, ylabel=y_label)
    axes.grid(which="minor", color="#f0f0f0", linewidth=0.4)


def positive(values: Any) -> Floats:
    """A log axis cannot show zero, so it becomes a gap."""
    array = np.asarray(values, np.float64)
    return np.where(array > 0, array, np.nan)


def noise_text(result: Result) -> str:
    """With no-break spaces, so that a line never ends inside a term."""
    return ", ".join(term.replace(" ", "\u00a0") for term in phrases.noise_terms(result))


def each(results: Labelled, describe: Callable[[Result], str]) -> list[str]:
    """A paragraph of the caption for each result."""
    return [
        f"{phrases.printable(label, 60)}: " * bool(label) + describe(result)
        for label, result in results
    ]
