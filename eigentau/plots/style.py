"""The look that every plot shares."""

import textwrap
from collections.abc import Sequence
from typing import Any

Result = Any  # of the library or of the service, which name their fields alike

# Okabe and Ito's colours. Each series also has its own marker, which carries it in greyscale.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#000000", "#CC79A7", "#E69F00", "#56B4E9", "#666666")
MARKERS = "os^Dv<>PX"
BLUE, RED, GREY = COLOURS[0], COLOURS[1], "#555555"

SETTINGS: dict[Any, Any] = {
    "font.size": 10,
    "mathtext.fontset": "dejavusans",
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.use_mathtext": True,
    "axes.formatter.limits": (-3, 5),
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
}


def printable(text: str, width: int) -> str:
    """A user's text on one line, without the control characters that XML forbids."""
    line = "".join(char if char.isprintable() else " " for char in text)
    return line if len(line) <= width else line[: width - 1] + "…"


def percent(share: float) -> str:
    return f"{100 * share:.10g} %"


def noise_text(noise: Sequence[Result]) -> str:
    """With no-break spaces, so that a line never ends inside a term."""
    return ", ".join(f"{law.name} h = {law.h:.3g}".replace(" ", "\u00a0") for law in noise)


def wrapped(text: str) -> str:
    return textwrap.fill(text, 105)
