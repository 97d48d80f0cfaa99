"""A statistic's estimates along a curve."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.errors import InputError
from eigentau.estimators.grid import Grid
from eigentau.estimators.statistics import Statistic
from eigentau.progress import Progress
from eigentau.series.record import Record

_ARRAYS = ("m", "tau_s", "terms", "deviation", "deviation_without_ratio")


@dataclass(frozen=True)
class Measured:
    """Parallel arrays. `deviation_without_ratio` lacks TheoBR's measured factor, and is what an
    eigenspectrum describes."""

    m: Ints
    tau_s: Floats
    terms: Ints
    deviation: Floats
    deviation_without_ratio: Floats
    left_out: int  # averaging times at which gaps leave no term

    def only(self, which: np.ndarray) -> "Measured":
        return replace(self, **{name: getattr(self, name)[which] for name in _ARRAYS})

    def joined(self, other: "Measured") -> "Measured":
        """By rising m."""
        arrays = {name: np.r_[getattr(self, name), getattr(other, name)] for name in _ARRAYS}
        return replace(self, **arrays).only(np.argsort(arrays["m"]))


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
    found = measure_at(record, statistic, factors, progress)
    if grid.listed and found.left_out:
        cause = (
            f"gaps leave {statistic.name} no term at m = {factors[~np.isin(factors, found.m)][0]}"
        )
        raise InputError(grid.field, cause, "a smaller m, or a spacing, which skips such m")
    if not found.m.size:
        cause = f"gaps leave {statistic.name} no term at any m"
        raise InputError("values", cause, "a record with a longer unbroken stretch")
    deviation = found.deviation_without_ratio.copy()
    for piece, places in pieces_of(statistic, found.m, record.n):
        if piece.ratio:
            deviation[places] *= np.sqrt(piece.ratio(record))
    return replace(found, deviation=deviation)


def measure_at(
    record: Record, statistic: Statistic, factors: Ints, progress: Progress | None = None
) -> Measured:
    """The plain estimates at those of these m where gaps leave a term."""
    record = record.with_its_ramp() if statistic.sees_offset else record
    variances, terms, done = np.zeros(factors.size), np.zeros(factors.size, np.int64), 0
    for piece, places in pieces_of(statistic, factors, record.n):
        chosen: Sequence[int] = factors[places].tolist()
        estimators = [piece.estimator(m) for m in chosen]
        readings = estimators[-1].sweep(estimators, record)
        for place, m, reading in zip(places, chosen, readings, strict=True):
            variances[place] = reading.mean_square * piece.gain(m, record.tau0_s)
            terms[place], done = reading.terms, done + 1
            if progress:
                progress(done / factors.size)
    found = terms > 0
    return Measured(
        m=factors[found],
        tau_s=np.array(statistic.taus_s(factors[found].tolist(), record.n, record.tau0_s)),
        terms=terms[found],
        deviation=np.sqrt(variances[found]),
        deviation_without_ratio=np.sqrt(variances[found]),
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
