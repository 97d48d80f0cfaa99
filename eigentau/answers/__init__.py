"""What was the clock measured for?

Its `drift`, its `frequency` and its future phase (`holdover`) are each a weighted sum of the
record. `windows` makes a first guess, `kriging` finds the best weights, and the error is pooled
over all the clocks that could have made the record (`plausible`, `estimate`). `coefficients` states
the noise model as a filter's designer needs it.
"""

from eigentau.answers.coefficients import Coefficient, coefficients_of
from eigentau.answers.drift import Trend, trend_of
from eigentau.answers.estimate import Estimate
from eigentau.answers.frequency import frequency_of, window_frequency_of
from eigentau.answers.holdover import Holdover, holdover_of_model, holdover_of_record
from eigentau.answers.holdover_options import HoldoverOptions, Predictor
from eigentau.answers.plausible import PlausibleClocks

__all__ = [
    "Coefficient",
    "Estimate",
    "Holdover",
    "HoldoverOptions",
    "PlausibleClocks",
    "Predictor",
    "Trend",
    "coefficients_of",
    "frequency_of",
    "holdover_of_model",
    "holdover_of_record",
    "trend_of",
    "window_frequency_of",
]
