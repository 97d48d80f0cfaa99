"""An upper limit on a deviation, as a function of the averaging time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from eigentau.errors import InputError

_TYPED = 2e-3  # a tau typed to three digits still reaches the point that it means
_ROUNDING = 1e-9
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

    @classmethod
    def through(cls, spec: Sequence[SpecPoint]) -> "Limit":
        """Straight lines on log-log axes. Two points at one tau make a step."""
        points = sorted(spec, key=lambda point: point.tau_s)
        pieces = [Piece(points[0].tau_s, points[0].limit)]
        for left, right in pairwise(points):
            if right.tau_s > left.tau_s:
                rise = math.log(right.limit) - math.log(left.limit)
                power = rise / math.log(right.tau_s / left.tau_s)
                pieces.append(Piece(right.tau_s, 0.0, right.limit, power, right.tau_s))
        return cls("Specification", points[0].tau_s, tuple(pieces))

    def at(self, tau_s: float) -> float | None:
        """None outside its range."""
        end_s = self.pieces[-1].end_s
        if not self.start_s * (1 - _TYPED) <= tau_s <= end_s * (1 + _TYPED):
            return None
        tau_s = min(max(tau_s, self.start_s), end_s)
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
