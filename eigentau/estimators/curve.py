"""A statistic's estimates along a curve."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.errors import InputError
from eigentau.estimators.grid import Grid
from eigentau.estimators.statistics import Statistic
from eigentau.series.record import Record

Progress = Callable[[float], None]


@dataclass(frozen=True)
class Measured:
    """Parallel arrays. `plain_deviation` is what a spectrum describes: `deviation` without the
    statistic's whole-record ratio."""

    m: Ints
    tau_s: Floats
    terms: Ints
    deviation: Floats
    plain_deviation: Floats
    left_out: int  # averaging times at which gaps leave no term


def measure(
    record: Record,
    statistic: Statistic,
    grid: Grid,
    progress: Progress | None = None,
    also: Sequence[int] = (),
) -> Measured:
    """A spacing leaves out the m at which gaps leave no term; a list is refused for one.

    The m in `also` join a spacing. A list is taken as it is.
    """
    factors = np.array(grid.resolve(statistic, record.n, record.tau0_s, "values"))
    if also and not grid.listed:
        factors = np.union1d(factors, also)
        factors = factors[np.argsort(statistic.taus_s(factors.tolist(), record.n, record.tau0_s))]
    if statistic.sees_offset and record.frequency_offset:
        ramp = record.frequency_offset * record.tau0_s * np.arange(record.n)
        record = replace(record, phase=record.phase + ramp, frequency_offset=0.0)
    variances, ratios = np.zeros(factors.size), np.ones(factors.size)
    terms, done = np.zeros(factors.size, np.int64), 0
    for piece, places in pieces_of(statistic, factors, record.n):
        chosen: Sequence[int] = factors[places].tolist()
        estimators = [piece.estimator(m) for m in chosen]
        readings = estimators[-1].sweep(estimators, record)
        for place, m, reading in zip(places, chosen, readings, strict=True):
            variances[place] = reading.mean_square * piece.gain(m, record.tau0_s)
            terms[place], done = reading.terms, done + 1
            if progress:
                progress(done / factors.size)
        if piece.ratio and terms[places].any():
            ratios[places] = piece.ratio(record)

    found = terms > 0
    if grid.listed and not found.all():
        cause = f"gaps leave {statistic.name} no term at m = {factors[~found][0]}"
        raise InputError(grid.field, cause, "a smaller m, or a spacing, which skips such m")
    if not found.any():
        cause = f"gaps leave {statistic.name} no term at any m"
        raise InputError("values", cause, "a record with a longer unbroken stretch")
    return Measured(
        m=factors[found],
        tau_s=np.array(statistic.taus_s(factors[found].tolist(), record.n, record.tau0_s)),
        terms=terms[found],
        deviation=np.sqrt(variances * ratios)[found],
        plain_deviation=np.sqrt(variances)[found],
        left_out=int(np.count_nonzero(~found)),
    )


def pieces_of(statistic: Statistic, factors: Ints, n: int) -> list[tuple[Statistic, Ints]]:
    """Each statistic that is computed along the curve, and its places there by rising m."""
    order = np.argsort(factors, kind="stable")
    ordered, pieces = factors[order], []
    for piece, valid in statistic.stretches(n):
        places = order[(ordered >= valid[0]) & (ordered <= valid[-1])]
        if places.size:
            pieces.append((piece, places))
    return pieces
