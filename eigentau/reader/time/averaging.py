"""Average unevenly spaced samples onto an even grid. Only ever done on request."""

import numpy as np

from eigentau._jit import Floats
from eigentau.errors import TooLargeError
from eigentau.reader.wide import Wide


def average(
    values: Wide, times: Floats, tau0_s: float, max_samples: int, *, is_phase: bool
) -> tuple[Wide, float]:
    """The mean in each `tau0_s`, and the time that the first stands for. `times` rise from 0."""
    # The edges fall between the usual places of the samples, so that jitter moves none across.
    margin = min(float(np.quantile(np.diff(times), 0.1)), tau0_s) / 2
    if (count := (times[-1] + margin) // tau0_s + 1) > max_samples:
        cause = f"at this spacing the record has {count:.3g} samples"
        raise TooLargeError("tau0_s", cause, f"a spacing that gives at most {max_samples}")
    present = ~np.isnan(values.high)
    values, times = values[present], times[present]
    bins = ((times + margin) // tau0_s).astype(np.int64)
    into_bin = times - bins * tau0_s
    usual = float(into_bin.mean())
    if is_phase and times.size > 1:
        # A bin's samples may lie early or late in it, and a frequency offset would make that noise.
        centred = times - times.mean()
        rise = (values.high - values.high[0]) + (values.low - values.low[0])
        frequency = float(centred @ rise / (centred @ centred))
        values = values.plus(frequency * (usual - into_bin))
    return values.means(bins, int(count)), usual
