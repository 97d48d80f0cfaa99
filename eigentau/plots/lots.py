"""The report of a lot: its summary, and then a page for each unit."""

import io
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from eigentau.plots import figures, fonts, style
from eigentau.plots.options import PlotOptions
from eigentau.report import phrases
from eigentau.report.kinds import Labelled, is_refusal
from eigentau.report.lots import for_reading, yield_of

_PAGE_IN, _MARGIN_IN = (8.27, 11.69), 0.6  # A4
_ROWS, _ROW_IN, _POINTS = 60, 0.16, 7.5
_HEAD_IN = 0.95
# Each column's heading, its left edge in inches, and the letters that fit.
_COLUMNS = {
    "file": ("Unit", 0.0, 30),
    "verdict": ("Verdict", 2.0, 10),
    "worst_margin": ("Worst margin", 2.7, 24),
    "frequency": ("Frequency ± 1σ", 4.05, 32),  # noqa: RUF001
    "drift_per_day": ("Drift per day ± 1σ", 5.85, 24),  # noqa: RUF001
}
_COLOURS = {"fail": style.LIMIT, "undecided": "#9A6700", "refused": style.LIMIT}


def summary(units: Labelled, options: PlotOptions) -> Axes:
    """All the rows in one picture, as tall as they need."""
    return _summary(units, options, slice(None), _HEAD_IN + 2 * _MARGIN_IN + _ROW_IN * len(units))


def as_pdf(units: Labelled, options: PlotOptions, whole: Axes) -> bytes:
    """A file has one kind of font, which is chosen for the `whole` summary and its units' names."""
    out = io.BytesIO()
    with figures.saving(whole, "pdf"), PdfPages(out, metadata={"CreationDate": None}) as pages:
        for axes in _pages(units, options):
            pages.savefig(figures.figure_of(axes))
    return out.getvalue()


def _pages(units: Labelled, options: PlotOptions) -> Iterator[Axes]:
    for start in range(0, len(units), _ROWS):
        yield _summary(units, options, slice(start, start + _ROWS), _PAGE_IN[1])
    for label, unit in units:
        if is_refusal(unit):
            page = _page(f"{label}: refused", options.width_in, 3.0)
            lines = fonts.wrap(phrases.printable(str(unit), 900), int(12 * options.width_in))
            page.text(0, 0.5, "\n".join(lines), va="top", size=9, parse_math=False)
            yield _with_fonts(page)
        else:
            yield figures.draw([("", unit)], replace(options, view="deviation", title=label))


def _page(title: str, width_in: float, height_in: float) -> Axes:
    """Its axes count inches, from the top left corner of the text."""
    size, margins = np.array([width_in, height_in]), _MARGIN_IN / np.array([width_in, height_in])
    axes = Figure(tuple(size)).add_axes((*margins, *(1 - 2 * margins)))
    axes.set(xlim=(0, width_in - 2 * _MARGIN_IN), ylim=(height_in - 2 * _MARGIN_IN, 0))
    axes.set_axis_off()
    axes.text(0, 0, phrases.printable(title, 70), va="top", size=13, parse_math=False)
    return axes


def _summary(units: Labelled, options: PlotOptions, part: slice, height_in: float) -> Axes:
    axes, table = _page(options.title or "Summary", _PAGE_IN[0], height_in), for_reading(units)
    axes.text(0, 0.45, yield_of(units), size=10)
    axes.axhline(_HEAD_IN - 0.75 * _ROW_IN, color=style.GREY, lw=0.6)
    for name, (heading, left_in, letters) in _COLUMNS.items():
        axes.text(left_in, _HEAD_IN - 1.1 * _ROW_IN, heading, size=_POINTS, weight="bold")
        for row, (text, verdict) in enumerate(
            zip(table[name][part], table["verdict"][part], strict=True)
        ):
            colour, text = _COLOURS.get(verdict, "black"), phrases.printable(text, letters)
            axes.text(
                left_in,
                _HEAD_IN + _ROW_IN * row,
                text,
                size=_POINTS,
                color=colour,
                parse_math=False,
            )
    return _with_fonts(axes)


def _with_fonts(axes: Axes) -> Axes:
    fonts.add_fallbacks(figures.figure_of(axes))
    return axes
