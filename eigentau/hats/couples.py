"""The noise of the difference between two clocks, fitted as any record's is."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.answers import Trend, trend_of
from eigentau.estimators.statistics import Statistic
from eigentau.fitting import FrequencyGrid, fit_noise
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import NoiseModel
from eigentau.screening import Screened
from eigentau.series.record import Record
from eigentau.widening import PreparedRecord, Widening

_UNKNOWN = NoiseModel((PowerLaw("rwfm", 1.0),))  # of the five laws, it has the fewest edf


@dataclass(frozen=True)
class Couple:
    analysed: PreparedRecord  # with the random part of its noise alone
    trend: Trend
    density: Floats  # of the typical one among its plausible models, on the usual grid

    @classmethod
    def of(cls, record: Record, model: Model) -> "Couple":
        screened = Screened.of(record)
        fit = fit_noise(screened.mended, NoiseModel(), model)
        trend = trend_of(fit, screened.steps)
        noise = replace(fit.noise, lines=()) if fit.is_fitted else _UNKNOWN
        models = replace(fit.models, grid=FrequencyGrid.for_octaves(record.n.bit_length()))
        density = models.typical @ models.densities if fit.is_fitted else models.densities[-1]
        analysed = PreparedRecord(
            record, screened.mended.phase, noise, screened, fit, trend.evidence
        )
        return cls(analysed, trend, density)

    def added_scatter(self, statistic: Statistic, m: Ints) -> Floats:
        """For each m, the relative variance that each of the first `CAUSES` adds to an estimate."""
        return Widening(self.analysed, statistic, m).scatters


def mixed(records: Sequence[Record], weights: Floats) -> Record:
    """A weighted sum of records that have the same gaps."""
    used = (weight * one.phase for weight, one in zip(weights, records, strict=True) if weight)
    return replace(records[0], phase=sum(used, np.zeros(records[0].n)))


def with_common_gaps(records: Sequence[Record]) -> list[Record]:
    """Each loses every sample that any one has lost, so that all their terms line up."""

    def union(flags: Sequence[np.ndarray | None]) -> np.ndarray | None:
        present = [one for one in flags if one is not None]
        return np.logical_or.reduce(present) if present else None

    lost = union([record.lost_phase for record in records])
    steps = union([record.lost_frequency for record in records])
    return [replace(one, lost_phase=lost, lost_frequency=steps).refilled() for one in records]
