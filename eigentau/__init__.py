"""Allan-family deviations with exact confidence intervals.

The names listed here, and those of `eigentau.reader`, are the library's public surface.
"""

from eigentau.analysis.pipeline import analyze, deviations
from eigentau.analysis.results import Analysis, Curve, Estimates
from eigentau.errors import InputError, TooLargeError
from eigentau.estimators.grid import Grid
from eigentau.noise.laws import PowerLaw
from eigentau.noise.model import Line
from eigentau.noise.processes import Process
from eigentau.noise.simulation import Simulation, simulate
from eigentau.predictions.intervals import Intervals, eigenspectrum, intervals
from eigentau.spectra.spectrum import Spectrum

__all__ = [
    "Analysis",
    "Curve",
    "Estimates",
    "Grid",
    "InputError",
    "Intervals",
    "Line",
    "PowerLaw",
    "Process",
    "Simulation",
    "Spectrum",
    "TooLargeError",
    "analyze",
    "deviations",
    "eigenspectrum",
    "intervals",
    "simulate",
]
