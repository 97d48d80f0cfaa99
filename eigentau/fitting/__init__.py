"""What noise does this record hold, and what other noise might it?

Read `fit.py` first. It finds the lines (`peaks`, `slow_cycle`), measures the variances that a model
must explain (`table`, from `periodogram` and `octaves`), and chooses the sparsest model that does
(`search`, `mixture`, `levels`, `candidates`). `sample` then draws the other plausible models, and
`level_scatter` measures how far the noise is from Gaussian. `profile` gives a level its interval.
`tuning` has every tuned constant.
"""

from eigentau.fitting.candidates import LAWS
from eigentau.fitting.fit import Fit, fit_noise, level_against, misfit_sigmas
from eigentau.fitting.frequency_grid import Component, FrequencyGrid
from eigentau.fitting.level_scatter import FEWEST_COSINES, Scatter, cosines_of
from eigentau.fitting.mixture import Fitter
from eigentau.fitting.octaves import OctaveVariance
from eigentau.fitting.peaks import Sinusoid
from eigentau.fitting.rates import RateCovariance, changes_of
from eigentau.fitting.sample import Models
from eigentau.fitting.tuning import MOST_SCATTER, PRIOR_POWER, SAMPLE_SIZE

__all__ = [
    "FEWEST_COSINES",
    "LAWS",
    "MOST_SCATTER",
    "PRIOR_POWER",
    "SAMPLE_SIZE",
    "Component",
    "Fit",
    "Fitter",
    "FrequencyGrid",
    "Models",
    "OctaveVariance",
    "RateCovariance",
    "Scatter",
    "Sinusoid",
    "changes_of",
    "cosines_of",
    "fit_noise",
    "level_against",
    "misfit_sigmas",
]
