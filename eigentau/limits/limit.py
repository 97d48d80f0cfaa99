"""An upper limit on a deviation, as a function of the averaging time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from eigentau.errors import InputError

TYPED = 2e-3  # a tau typed to three digits still reaches the point that it means
_ROUNDING = 1e-9  # a tau that rounding puts just past a corner is still at that corner
_DRAWN_PER_DECADE = 12  # points of a piece that is curved on log-log axes


@dataclass(frozen=True)
class SpecPoint:
    """One corner of a specification.

    tau_s: the averaging time.
    limit: the largest deviation allowed there, in the statistic's own unit.
    """

    tau_s: float
    limit: float

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if not 0 < value < math.inf:
                raise InputError(f"spec.{name}", f"{value} is out of range", "a finite value > 0")


@dataclass(frozen=True)
class Piece:
    """offset + scale (tau / unit_s)^power, up to and including `end_s`."""

    end_s: float
    offset: float = 0.0
    scale: float = 0.0
    power: float = 1.0
    unit_s: float = 1.0

    def at(self, tau_s: float) -> float:
        return self.offset + self.scale * math.pow(tau_s / self.unit_s, self.power)


@dataclass(frozen=True)
class Limit:
    """Pieces end to end from `start_s`. A point counts if the record is `least_taus` taus long."""

    title: str
    start_s: float
    pieces: tuple[Piece, ...]
    least_taus: float = 0.0
    corners_s: tuple[float, ...] = ()  # the taus that it names
    required_s: tuple[float, float] = (0.0, 0.0)  # the part that must be judged for a pass

    @classmethod
    def through(cls, spec: Sequence[SpecPoint]) -> "Limit":
        """Straight lines on log-log axes. Two points at one tau make a step: the lower holds."""
        points = sorted(spec, key=lambda point: point.tau_s)
        groups = [list(group) for _, group in groupby(points, lambda point: point.tau_s)]
        corners = [Piece(group[0].tau_s, min(point.limit for point in group)) for group in groups]
        pieces = corners[:1]
        for (before, after), corner in zip(pairwise(groups), corners[1:], strict=True):
            left, right = before[-1], after[0]
            rise = math.log(right.limit) - math.log(left.limit)
            power = rise / math.log(right.tau_s / left.tau_s)
            short_s = right.tau_s * (1 - 2 * _ROUNDING)
            pieces += [Piece(short_s, 0.0, right.limit, power, right.tau_s), corner]
        corners_s = tuple(corner.end_s for corner in corners)
        return cls(
            "Specification",
            corners_s[0],
            tuple(pieces),
            0.0,
            corners_s,
            (corners_s[0], corners_s[-1]),
        )

    @property
    def end_s(self) -> float:
        return self.pieces[-1].end_s

    def narrowed(self, range_s: Sequence[float]) -> "Limit":
        """Only its part between two taus, all of which is then required."""
        allowed = f"two rising times that overlap the limit's {self.start_s:g} to {self.end_s:g} s"
        if len(range_s) != 2 or not 0 <= range_s[0] <= range_s[1] < math.inf:
            raise InputError("limit_range_s", "it is not a range of averaging times", allowed)
        start_s, end_s = max(range_s[0], self.start_s), min(range_s[1], self.end_s)
        if start_s > end_s:
            raise InputError("limit_range_s", "no part of the limit lies in it", allowed)
        before = [piece for piece in self.pieces if piece.end_s * (1 + _ROUNDING) < end_s]
        pieces = (*before, replace(self.pieces[len(before)], end_s=end_s))
        inside = (tau_s for tau_s in self.corners_s if start_s < tau_s < end_s)
        return replace(
            self,
            start_s=start_s,
            pieces=tuple(piece for piece in pieces if start_s <= piece.end_s * (1 + _ROUNDING)),
            corners_s=tuple(sorted({start_s, *inside, end_s})),
            required_s=(float(start_s), float(end_s)),
        )

    def judges(self, tau_s: float, duration_s: float) -> bool:
        """Whether it reaches this tau, on a record of this length."""
        return tau_s <= self.longest_s(duration_s) * (1 + _ROUNDING) and self.at(tau_s) is not None

    def longest_s(self, duration_s: float) -> float:
        """The longest tau that counts on a record of this length."""
        return duration_s / self.least_taus if self.least_taus else math.inf

    def at(self, tau_s: float) -> float | None:
        """None outside its range."""
        if not self.start_s * (1 - TYPED) <= tau_s <= self.end_s * (1 + TYPED):
            return None
        tau_s = min(max(tau_s, self.start_s), self.end_s)
        piece = next(piece for piece in self.pieces if tau_s <= piece.end_s * (1 + _ROUNDING))
        return piece.at(tau_s)

    def outline(self, shortest_s: float, longest_s: float) -> list[tuple[float, float]]:
        """The (tau_s, limit) to join on log-log axes, for the part between these taus."""
        points, start_s = [], self.start_s
        for piece in self.pieces:
            first, last = max(start_s, shortest_s), min(piece.end_s, longest_s)
            if first <= last:
                is_curved = bool(piece.offset and piece.scale)
                steps = 1 + is_curved * int(_DRAWN_PER_DECADE * math.log10(last / first))
                taus = (first * (last / first) ** (step / steps) for step in range(steps + 1))
                points += [(tau_s, piece.at(tau_s)) for tau_s in taus]
            start_s = piece.end_s
        return points
