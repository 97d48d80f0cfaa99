"""From the forms in which comparisons are given, to pairs of clocks on one grid of time."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from eigentau.errors import InputError
from eigentau.hats.network import Network, Pair
from eigentau.reader.report import Reading
from eigentau.screening import Source
from eigentau.series.record import DataType

Comparisons = Mapping[Any, Any] | Sequence[Reading] | Sequence[Mapping[str, Any]]

_NAMED_AS_PAIR = re.compile(r"\s*([^-]*[^-\s])\s*-\s*([^-\s][^-]*?)\s*")
_REFERENCE = "reference"
_OFF_GRID = 0.25  # of a sample: records further out of step were not taken at the same times


@dataclass(frozen=True)
class _Series:
    label: str | Pair
    source: Source


def gather(
    given: Comparisons,
    data_type: DataType | None,
    tau0_s: float | None,
    nominal_hz: float | None,
    pairs: Sequence[Pair] | None,
    reference: str | None,
) -> tuple[Network, list[Source]]:
    """The sources are in the order of the network's pairs, and cover the same times."""

    def series_of(item: Any) -> _Series:
        if isinstance(item, Reading):
            return _Series(item.name, Source.of(item, data_type, tau0_s, nominal_hz))
        if not isinstance(item, Mapping) or not {"clocks", "values"} <= item.keys():
            raise InputError(
                "pairs", "an item is not a comparison", "{clocks, values}, or readings"
            )
        source = Source.of(item["values"], data_type, tau0_s, nominal_hz)
        if item.get("epoch_s") is not None:
            source = replace(source, epoch_s=item["epoch_s"], time_scale="elapsed")
        label = item["clocks"]
        return _Series(label if isinstance(label, str) else _as_pair(label), source)

    items: Any = given
    if isinstance(given, Mapping):
        items = [{"clocks": label, "values": values} for label, values in given.items()]
    series = [series_of(item) for item in items]
    network = _network([one.label for one in series], pairs, reference)
    return network, _aligned([one.source for one in series], network.pairs)


def _as_pair(names: Sequence[str]) -> Pair:
    if isinstance(names, str) or len(names) != 2:
        raise InputError("pairs", "a pair names two clocks", "[a, b], for a minus b")
    return str(names[0]), str(names[1])


def _network(
    labels: Sequence[str | Pair], pairs: Sequence[Pair] | None, reference: str | None
) -> Network:
    if pairs:
        if len(pairs) != len(labels):
            cause = f"{len(pairs)} pairs are named for {len(labels)} series"
            raise InputError("pairs", cause, "one pair for each series, in their order")
        labels = [_as_pair(pair) for pair in pairs]
    names = [label for label in labels if isinstance(label, str)]
    if not names:
        return Network.of([label for label in labels if not isinstance(label, str)])
    if len(names) < len(labels):
        raise InputError("pairs", "only some series are named as pairs", "all of them, or none")
    matches = [match for name in names if (match := _NAMED_AS_PAIR.fullmatch(name))]
    if len(matches) == len(names) and reference is None:
        return Network.of([(match[1], match[2]) for match in matches])
    if len(set(names)) < len(names) or not all(names):
        cause = "the series have no names of their own to tell them apart"
        raise InputError("pairs", cause, "the clocks of each series in order, as A:B,B:C,C:A")
    # Two columns need their reference as the third clock. With more, it cancels.
    if reference is None and len(names) > 2:
        return Network.of([(name, "") for name in names], left_out="")
    return Network.of([(name, reference or _REFERENCE) for name in names])


def _aligned(sources: list[Source], pairs: Sequence[Pair]) -> list[Source]:
    first, longest = sources[0], max(source.values.size for source in sources)
    names = [f"{a} - {b}" if b else a for a, b in pairs]
    for name, source in zip(names, sources, strict=True):
        between = f"{names[0]} and {name}"
        if source.data_type != first.data_type:
            raise InputError("data_type", f"{between} are phase and frequency", "one data type")
        if abs(source.tau0_s / first.tau0_s - 1) > min(1e-3, _OFF_GRID / longest):
            cause = f"{between} differ in spacing: {first.tau0_s:.9g} s and {source.tau0_s:.9g} s"
            raise InputError("tau0_s", cause, "records of one spacing")
        if source.time_scale != first.time_scale:
            scales = " and ".join(one.time_scale or "none" for one in (first, source))
            cause = f"the time tags of {between} cannot be matched: they are {scales}"
            raise InputError("pairs", cause, "like tags on all, or none on records of one length")
        if not first.time_scale and source.values.size != first.values.size:
            cause = (
                f"{between} have {first.values.size} and {source.values.size} values, and no times"
            )
            raise InputError("pairs", cause, "records of one length, or with time tags or epoch_s")
    leads = np.array([(source.epoch_s - first.epoch_s) / first.tau0_s for source in sources])
    if np.abs(leads - leads.round()).max() > _OFF_GRID:
        name = names[int(np.abs(leads - leads.round()).argmax())]
        cause = f"the samples of {name} fall between those of {names[0]}"
        raise InputError("pairs", cause, "records taken at the same times")
    starts = [round(lead) for lead in leads.tolist()]
    placed = list(zip(starts, sources, strict=True))
    begin, end = max(starts), min(start + source.values.size for start, source in placed)
    if end - begin < 3:
        cause = f"the records do not overlap: {names[starts.index(begin)]} starts too late"
        raise InputError("pairs", cause, "records taken at the same times")
    return [
        replace(source, values=source.values[begin - start : end - start], tau0_s=first.tau0_s)
        for start, source in placed
    ]
