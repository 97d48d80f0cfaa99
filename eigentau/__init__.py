"""Allan-family deviations with exact confidence intervals.

The names listed here, and those of `eigentau.reader`, are the library's public surface. Each is
loaded when first used, so that a command which needs no numerics does not wait for them.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from eigentau.analysis.pipeline import analyze as analyze
    from eigentau.analysis.pipeline import deviations as deviations
    from eigentau.analysis.results import Analysis as Analysis
    from eigentau.analysis.results import Curve as Curve
    from eigentau.analysis.results import Estimates as Estimates
    from eigentau.answers import Coefficient as Coefficient
    from eigentau.answers import Estimate as Estimate
    from eigentau.answers import Holdover as Holdover
    from eigentau.eigenspectra.spectrum import Spectrum as Spectrum
    from eigentau.errors import InputError as InputError
    from eigentau.errors import TooLargeError as TooLargeError
    from eigentau.estimators.grid import Grid as Grid
    from eigentau.hats.pipeline import hat as hat
    from eigentau.hats.results import Hat as Hat
    from eigentau.hats.results import HatCurve as HatCurve
    from eigentau.limits import SpecPoint as SpecPoint
    from eigentau.noise.laws import PowerLaw as PowerLaw
    from eigentau.noise.model import Line as Line
    from eigentau.noise.processes import Process as Process
    from eigentau.plots import plot as plot
    from eigentau.predictions.datasheet import Datasheet as Datasheet
    from eigentau.predictions.datasheet import datasheet as datasheet
    from eigentau.predictions.holdover import holdover as holdover
    from eigentau.predictions.intervals import Intervals as Intervals
    from eigentau.predictions.intervals import eigenspectrum as eigenspectrum
    from eigentau.predictions.intervals import intervals as intervals
    from eigentau.predictions.monte_carlo import MonteCarlo as MonteCarlo
    from eigentau.predictions.monte_carlo import monte_carlo as monte_carlo
    from eigentau.predictions.simulation import Simulation as Simulation
    from eigentau.predictions.simulation import simulate as simulate
    from eigentau.reader import read_record as read_record
    from eigentau.report import Table as Table
    from eigentau.report import kalibr as kalibr
    from eigentau.report import table as table
    from eigentau.screening import Finding as Finding

    __version__: str

_EXPORTS = {
    "answers": ("Coefficient", "Estimate", "Holdover"),
    "screening": ("Finding",),
    "analysis.pipeline": ("analyze", "deviations"),
    "analysis.results": ("Analysis", "Curve", "Estimates"),
    "errors": ("InputError", "TooLargeError"),
    "estimators.grid": ("Grid",),
    "hats.pipeline": ("hat",),
    "hats.results": ("Hat", "HatCurve"),
    "limits": ("SpecPoint",),
    "noise.laws": ("PowerLaw",),
    "noise.model": ("Line",),
    "noise.processes": ("Process",),
    "predictions.simulation": ("Simulation", "simulate"),
    "plots": ("plot",),
    "predictions.datasheet": ("Datasheet", "datasheet"),
    "predictions.holdover": ("holdover",),
    "predictions.intervals": ("Intervals", "eigenspectrum", "intervals"),
    "predictions.monte_carlo": ("MonteCarlo", "monte_carlo"),
    "reader": ("read_record",),
    "report": ("Table", "kalibr", "table"),
    "eigenspectra.spectrum": ("Spectrum",),
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}

__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return import_module("importlib.metadata").version(__name__)
    if name == "reader":
        return import_module(f"{__name__}.reader")
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
