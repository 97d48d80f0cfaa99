"""The noise of the difference between two clocks, fitted as any record's is."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.answers.description import Description, describe, sampled_components
from eigentau.estimators.statistics import Statistic
from eigentau.fitting.frequency_grid import FrequencyGrid
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import NoiseModel
from eigentau.screening.events import find_events
from eigentau.series.record import Record
from eigentau.series.stretches import Stretches
from eigentau.widening.allowance import Allowance
from eigentau.widening.shares import VarianceShares

_UNKNOWN = NoiseModel((PowerLaw("rwfm", 1.0),))  # of the five laws, it has the fewest edf


@dataclass(frozen=True)
class Couple:
    description: Description
    noise: NoiseModel  # the random part alone
    density: Floats  # on the usual cells
    parts: VarianceShares
    allowance: Allowance

    @classmethod
    def of(cls, record: Record, model: Model) -> "Couple":
        events = find_events(record, Stretches.of(record))
        jumps = events.jumps
        mended = jumps.taken_from(record)
        description = describe(mended, events.frequency_steps, NoiseModel(), model)
        fit = description.fit
        noise = replace(fit.noise, lines=()) if fit else _UNKNOWN
        cells = FrequencyGrid.for_octaves(record.n.bit_length())
        components = sampled_components(noise, record.tau0_s)
        density = np.sum([cells.density(part, model, record.n) for part in components], axis=0)
        left_in = record.phase - mended.phase if jumps.places.size else None
        parts = VarianceShares(description, noise, model, left_in)
        return cls(
            description, noise, density, parts, Allowance.of(record, description, jumps.sizes)
        )

    def added_scatter(self, statistic: Statistic, m: Ints) -> Floats:
        """The relative variance that non-Gaussian noise and events add to its estimates."""
        if not self.allowance:
            return np.zeros(m.size)
        return self.allowance.along(statistic, m, self.parts.along(statistic, m))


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
