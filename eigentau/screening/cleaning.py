"""One set of options that leaves nothing of weight to find.

Outliers, wraps, lines and drift each have their option. Frequency steps and changes of level can
only be cut away, and a cut can uncover more of them. So a cut is tried before it is suggested.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from eigentau.screening.findings import Finding, Found

Part = tuple[float, float]  # of the record: its start and its end, in seconds
Look = Callable[[Part], list[Found]]

_MOST_LOOKS = 4
# Of the record, a cut keeps at least the first share. To avoid three places or more it keeps the
# second, or else they are a habit of the clock, and its quiet part would only flatter it.
_LEAST_KEPT, _LEAST_KEPT_OF_HABIT = 0.45, 0.75
_NO_CUT = " No cut can help with this: the record has no long part that is free of such changes."


def cleaning_of(found: list[Found], whole: Part, look: Look) -> tuple[tuple[Finding, ...], str]:
    """The findings with their remedies, and all of those as one query."""
    tried = _tried(found, whole, look, lambda one: True)
    tried = tried or _tried(found, whole, look, lambda one: one.is_transient)
    (start_s, stop_s), remedies = tried or (whole, _remedies(found))
    cut = [f"start_s={start_s:.10g}"] * (start_s > whole[0])
    cut += [f"stop_s={stop_s:.10g}"] * (stop_s < whole[1])

    uncut = [one for one in found if any(start_s < time_s < stop_s for time_s in one.cuts_s)]

    def with_remedy(one: Found) -> Finding:
        if one in uncut:
            return replace(one.finding, text=one.finding.text + _NO_CUT * (one is uncut[0]))
        if one.cuts_s or (one.finding.remedy and one.finding.remedy not in remedies):
            return replace(one.finding, remedy="&".join(cut))
        return one.finding

    return tuple(map(with_remedy, found)), "&".join([*cut, *remedies])


def _tried(
    found: list[Found], whole: Part, look: Look, is_avoided: Callable[[Found], bool]
) -> tuple[Part, list[str]] | None:
    """The part that is free of what is to be avoided, and its remedies; None if it is too short."""
    part, avoided, remedies = whole, 0, _remedies(found)
    for _ in range(_MOST_LOOKS):
        cuts_s = sorted(time_s for one in found if is_avoided(one) for time_s in one.cuts_s)
        if not cuts_s:
            return part, remedies
        avoided += sum(len(one.cuts_s) for one in found if is_avoided(one) and not one.is_transient)
        edges = np.array([part[0], *cuts_s, part[1]])
        longest = int(np.diff(edges).argmax())
        part = float(edges[longest]), float(edges[longest + 1])
        least = _LEAST_KEPT if avoided < 3 else _LEAST_KEPT_OF_HABIT
        if part[1] - part[0] < least * (whole[1] - whole[0]):
            return None
        found = look(part)
        remedies = _remedies(found)
    return None


def _remedies(found: list[Found]) -> list[str]:
    return sorted({one.finding.remedy for one in found} - {""})
