"""How is a result drawn for a report?

Read `figures.py` first: it lays out the sheet and calls the module for the kind of result. `style`,
`bars` and `fonts` are shared. Importing this package does not import matplotlib; drawing does.
"""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from eigentau.plots.options import PlotOptions, file_format
from eigentau.report.kinds import Labelled, Result, labelled

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["plot"]


def plot(
    results: Result,
    ax: "Axes | Sequence[Axes] | None" = None,
    *,
    path: str | os.PathLike[str] | None = None,
    labels: str | Sequence[str] = (),
    **options: Any,
) -> "Axes":
    """Draw a result, or several analyses together, and return the first axes.

    results: A result, a list of analyses, or a dict of them by label.
    ax: Where to draw, with no caption; by default on a new figure. A plot of two panels takes a
        pair of axes, or else puts the second on a twin at the right.
    path: Also save the figure here, as .pdf, .svg or .png.
    labels: One name for each result, for the legend.
    view: Of an analysis: deviation (the default), record, psd, dynamic or holdover. Of several:
        ratio; or summary, whose PDF also has a page for each.
    title, x_label, y_label: In place of the usual words. They are drawn as plain text.
    x_min, x_max, y_min, y_max: Axis limits. Those of y, and `y_label`, are the first panel's.
    caption, model_curve: False leaves out the caption, or the noise model's curve.
    width_in, height_in: The size of a new figure, in inches.
    """
    chosen = PlotOptions(**options)
    suffix = "" if path is None else file_format(Path(path).suffix, "path")
    axes, image = drawn(labelled(results, labels, chosen.view), chosen, suffix, ax)
    if path is not None:
        Path(path).write_bytes(image)
    return axes


def drawn(
    results: Labelled, options: PlotOptions, suffix: str, ax: "Axes | Sequence[Axes] | None" = None
) -> "tuple[Axes, bytes]":
    """The first axes and, given a kind of file, its bytes."""
    from eigentau.plots import figures, lots  # matplotlib is slow to import

    if options.view != "summary":
        axes = figures.draw(results, options, ax, in_pyplot=not suffix)
    else:
        axes = lots.summary(results, options)
        if suffix == "pdf":
            return axes, lots.as_pdf(results, options, axes)
    return axes, figures.as_file(axes, suffix) if suffix else b""
