"""Results as a figure: its panels, its title and caption, its limits and its file."""

import io
import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from eigentau.errors import InputError
from eigentau.plots import curves, densities, fonts, hats, holdovers, power_spectra, records, style
from eigentau.plots.options import PlotOptions
from eigentau.plots.style import Heading, Sheet
from eigentau.report.kinds import Labelled, kind_of, view_of
from eigentau.report.phrases import printable

_BY_KIND: dict[str, Callable[[Sheet], Heading]] = {
    "analysis": curves.analysis,
    "curve": curves.analysis,
    "datasheet": power_spectra.datasheet,
    "hat": hats.hat,
    "holdover": holdovers.holdover,
    "intervals": curves.intervals,
    "distribution": densities.distribution,
    "monte_carlo": densities.monte_carlo,
    "eigenspectrum": densities.eigenspectrum,
    "simulation": records.simulation,
}
_BY_VIEW = {
    "record": records.record,
    "psd": power_spectra.psd,
    "dynamic": records.dynamic,
    "holdover": holdovers.holdover,
}

_NO_ROOM = "constrained_layout not applied"  # how matplotlib's warning begins
_HEIGHT_IN = {1: 4.6, 2: 5.8}  # by the number of panels, without the caption
_TITLE_POINTS, _CAPTION_POINTS = 11.5, 8.0
_LETTER_WIDTH, _LINE_HEIGHT = 0.57, 1.25  # of the font's size


def draw(
    results: Labelled,
    options: PlotOptions,
    given: Axes | Sequence[Axes] | None = None,
    *,
    in_pyplot: bool = False,
) -> Axes:
    """The first panel. A new figure is pyplot's if it is to be shown."""
    plot = _BY_KIND[kind_of(results[0][1])]
    if options.view == "ratio":
        plot = curves.ratio
    elif options.view != "deviation":
        view_of(results[0][1], options.view)
        plot = _BY_VIEW[options.view]
    panels: list[Axes] = []

    def make_panels(count: int) -> list[Axes]:
        panels.extend(_new_panels(count, in_pyplot) if given is None else _given(given, count))
        return panels

    with _styled():
        heading = plot(Sheet(results, options, make_panels, given is None))
        for axes in panels:
            _give_room(axes)
        _adjust(panels, options)
        if given is None:
            _frame(panels, heading, options)
        elif options.title or not panels[0].get_title():
            panels[0].set_title(style.literal(options.title, 300) or heading.title)
        fonts.add_fallbacks(figure_of(panels[0]))
    return panels[0]


def as_file(axes: Axes, file_format: str) -> bytes:
    out, undated = io.BytesIO(), {"CreationDate" if file_format == "pdf" else "Date": None}
    with saving(axes, file_format) as figure:
        figure.savefig(out, format=file_format, metadata=undated)
    return out.getvalue()


@contextmanager
def saving(axes: Axes, file_format: str) -> Iterator[Figure]:
    """Their figure, with the settings that it must be saved under."""
    figure = figure_of(axes)
    with _styled():
        if file_format == "pdf" and not fonts.are_truetype(figure):
            matplotlib.rcParams["pdf.fonttype"] = 3  # the letters' outlines
        warnings.filterwarnings("error", _NO_ROOM)
        try:
            yield figure
        except UserWarning as warning:
            if _NO_ROOM not in str(warning):
                raise
            allowed = "a larger figure, a shorter title or labels, or no caption"
            raise InputError("height_in", "its text leaves no room for the plot", allowed) from None


@contextmanager
def _styled() -> Iterator[None]:
    with matplotlib.rc_context(style.SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # no installed font has the letter
        yield


def figure_of(axes: Axes) -> Figure:
    figure = axes.get_figure(root=True)
    assert figure is not None
    return figure


def _new_panels(count: int, in_pyplot: bool) -> list[Axes]:
    if in_pyplot:
        from matplotlib import pyplot

        figure = pyplot.figure(layout="constrained")
    else:
        figure = Figure(layout="constrained")
    return list(figure.subplots(count, sharex=True, squeeze=False)[:, 0])


def _given(given: Axes | Sequence[Axes], count: int) -> list[Axes]:
    panels = [given] if isinstance(given, Axes) else list(np.ravel(np.array(given, object)))
    if len(panels) < count:
        panels.append(panels[0].twinx())
        panels[-1].grid(False)
    return panels[:count]


def _give_room(axes: Axes) -> None:
    """A log axis of one value, or of one value and its rounding, would have no length."""
    for index, axis in enumerate((axes.xaxis, axes.yaxis)):
        low, high = axis.get_data_interval()
        if axis.get_scale() == "log" and 0 < low <= high < low * (1 + 1e-6):
            corners = [(low / 2, low / 2), (high * 2, high * 2)]
            axes.update_datalim(corners, updatex=index == 0, updatey=index == 1)
            axes.autoscale_view()


def _adjust(panels: list[Axes], options: PlotOptions) -> None:
    first = panels[0]
    if options.x_label:
        panels[-1].set_xlabel(style.literal(options.x_label, 100))
    if options.y_label:
        first.set_ylabel(style.literal(options.y_label, 100))
    for name, axis in (("x", first.xaxis), ("y", first.yaxis)):
        asked = {end: getattr(options, f"{name}_{end}") for end in ("min", "max")}
        fields = [f"{name}_{end}" for end, value in asked.items() if value is not None]
        if not fields:
            continue
        usual = first.get_xlim() if name == "x" else first.get_ylim()
        low, high = (u if a is None else a for a, u in zip(asked.values(), usual, strict=True))
        if axis.get_scale() == "log" and min(low, high) <= 0:
            field = fields[0] if low <= 0 else fields[-1]
            raise InputError(field, "this axis is logarithmic", "a limit above zero")
        if not low < high:
            cause = f"the axis would run from {low:g} to {high:g}"
            raise InputError(fields[0], cause, f"{name}_min below {name}_max")
        first.set(**{f"{name}lim": (low, high)})


def _frame(panels: list[Axes], heading: Heading, options: PlotOptions) -> None:
    """The title above and the caption below, on a figure that has room for them."""

    def wrapped(text: str, points: float) -> list[str]:
        return fonts.wrap(text, int(options.width_in * 72 / (points * _LETTER_WIDTH)))

    figure, paragraphs = figure_of(panels[0]), heading.caption if options.caption else []
    for upper in panels[:-1]:
        upper.set_xlabel("")
    title = wrapped(printable(options.title, 300) or heading.title, _TITLE_POINTS)
    figure.suptitle("\n".join(title), parse_math=False, size=_TITLE_POINTS)
    paragraphs = [re.sub(" (?=[%±])|(?<=±) ", "\u00a0", text) for text in paragraphs]
    caption = [line for text in paragraphs for line in wrapped(text, _CAPTION_POINTS)]
    if caption:
        look = {"size": _CAPTION_POINTS, "color": style.GREY, "x": 0.015, "ha": "left"}
        figure.supxlabel("\n".join(caption), parse_math=False, **look)
    text_in = (len(caption) * _CAPTION_POINTS + len(title[1:]) * _TITLE_POINTS) * _LINE_HEIGHT / 72
    text_in += sum(style.legend_height_in(axes) for axes in panels)
    figure.set_size_inches(options.width_in, options.height_in or _HEIGHT_IN[len(panels)] + text_in)
