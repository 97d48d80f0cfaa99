"""A part of the record in which the noise is plainly stronger or weaker than in the rest."""

from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats
from eigentau.fitting import Fit, OctaveVariance, cosines_of
from eigentau.series.record import Record
from eigentau.series.stretches import Stretches

_EVIDENCE = 45.0  # a deviance; the search over both ends of the part makes it so large
_SHORTEST = 8  # filter lengths: anything shorter is an event
_MOST_EDGES = 87  # that are tried for a part: one in three batches. `_placed` does the rest
_SLOW_COSINES = 15  # show how much the level wanders anyway


@dataclass(frozen=True)
class LevelChange:
    """A part that reaches the start of the record is reported as the change that ends it."""

    first: int
    last: int
    ratio: float  # of the rms noise in the part to that in the rest
    m: int  # where it shows most


def find_level_change(fit: Fit) -> LevelChange | None:
    record = fit.residual
    best: tuple[float, OctaveVariance, int, int] | None = None
    for scatter in fit.scatters:
        octave = scatter.octave
        if min(octave.spans, octave.sums.size) <= 2 * _SLOW_COSINES or scatter.sigmas < 3:
            continue
        evidence, begin, end = _best_part(octave, scatter.gaussian, record.n)
        if evidence > (best[0] if best else _EVIDENCE):
            best = evidence, octave, begin, end
    return _placed(record, *best[1:]) if best else None


def _gain(sums: Floats, counts: Floats, total: float, count: float) -> Floats:
    """The log likelihood that a part gains for each term by having a level of its own."""
    inside, share = np.clip(sums / total, 1e-12, 1 - 1e-12), np.clip(counts / count, 1e-9, 1 - 1e-9)
    gain = share * np.log(share / inside) + (1 - share) * np.log((1 - share) / (1 - inside))
    return np.asarray(gain * ((counts > 0) & (counts < count)))


def _best_part(octave: OctaveVariance, gaussian: float, n: int) -> tuple[float, int, int]:
    sums, counts = (np.r_[0.0, np.cumsum(values)] for values in (octave.sums, octave.counts))
    shortest = int(np.ceil(_SHORTEST * octave.term.span * octave.sums.size / n))
    edges = np.unique(np.linspace(0, octave.sums.size, _MOST_EDGES).round().astype(np.int64))
    begins, ends = np.meshgrid(edges, edges)
    begins, ends = begins[ends - begins >= shortest], ends[ends - begins >= shortest]
    rest = octave.sums.size - (ends - begins)
    gains = _gain(sums[ends] - sums[begins], counts[ends] - counts[begins], sums[-1], counts[-1])
    # A part that reaches an end of the record needs one change, not two.
    merit = gains * np.where((begins == 0) | (ends == octave.sums.size), 1.1, 1.0)
    best = int((merit * (rest >= shortest)).argmax())
    inside = np.zeros(octave.sums.size, np.bool_)
    inside[begins[best] : ends[best]] = True
    if not (octave.counts[inside].any() and octave.counts[~inside].any()):
        return 0.0, 0, 0
    levelled, medians, means = octave.sums.copy(), [], []
    for part in (inside, ~inside):
        used = part & (octave.counts > 0)
        means.append(
            max(octave.sums[used].sum() / octave.counts[used].sum(), 1e-12 * octave.variance)
        )
        medians.append(
            max(np.median(octave.sums[used] / octave.counts[used]), 1e-12 * octave.variance)
        )
        levelled[part] /= means[-1]
    if np.log(medians[0] / medians[1]) / (np.log(means[0] / means[1]) or 1.0) < 0.6:
        return 0.0, 0, 0  # a few events make the difference
    wander = float(cosines_of(levelled, octave.counts)[:_SLOW_COSINES].mean())
    return 2 * float(gains[best]) / max(wander, gaussian), int(begins[best]), int(ends[best])


def _placed(record: Record, octave: OctaveVariance, begin: int, end: int) -> LevelChange:
    """Moves each end of the part from the edge of a batch to the likeliest term."""
    term = octave.term
    squares = term.terms(record.phase) ** 2
    kept = term.kept(record)
    if octave.is_bridged:
        kept = Stretches.of(record).hold(term.stride * np.arange(squares.size), term.span)
    weights = np.ones(squares.size) if kept is None else kept
    sums, counts = (np.r_[0.0, np.cumsum(values)] for values in (squares * weights, weights))
    batch = squares.size / octave.sums.size
    edges = [round(begin * batch), round(end * batch)]
    for side in (0, 1):
        if 0 < edges[side] < squares.size:
            near = np.arange(edges[side] - round(2 * batch), edges[side] + round(2 * batch) + 1)
            near, other = near.clip(1, squares.size - 1), edges[1 - side]
            inside, terms = (np.abs(values[near] - values[other]) for values in (sums, counts))
            edges[side] = int(near[_gain(inside, terms, sums[-1], counts[-1]).argmax()])
    first, past = sorted(edges) if min(edges) else (max(edges), squares.size)
    power, count = sums[past] - sums[first], max(counts[past] - counts[first], 1.0)
    others = (sums[-1] - power) / max(counts[-1] - count, 1.0)
    return LevelChange(
        first=first * term.stride + term.span // 2,
        last=record.n - 1 if past == squares.size else past * term.stride + term.span // 2,
        ratio=float(power / count / max(others, 1e-12 * octave.variance)) ** 0.5,
        m=octave.m,
    )
