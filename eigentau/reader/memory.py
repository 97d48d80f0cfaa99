"""Values that are already in memory: a mask is a gap, and a time index is read as time tags."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.reader.containers.arrays import Arrays, column_for
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Choice, Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.steps import MAX_SAMPLES
from eigentau.reader.time.placing import Timing
from eigentau.reader.units.names import names_index, names_time

_INDEX_ADVICE = (
    "an index that rises by even steps, with or without holes; "
    "or pass the Series' .to_numpy(), with tau0_s, if its samples are even and none is missing"
)


@dataclass(frozen=True)
class Samples:
    values: Floats  # evenly spaced, with NaN for a gap
    tau0_s: float
    warnings: tuple[str, ...] = ()
    epoch_s: float = 0.0
    time_scale: str = ""


def read_values(values: ArrayLike, tau0_s: float | None) -> Samples:
    """Plain doubles, and the spacing: from `tau0_s`, else from a Series' index, else 1 s."""
    plain = _plain(values)
    untimed = Samples(plain, 1.0 if tau0_s is None else tau0_s)
    index: Any = getattr(values, "index", None)
    if not hasattr(index, "to_numpy") or plain.ndim != 1 or plain.size < 2:
        return untimed
    name = index.name if isinstance(index.name, str) else ""
    tags = _tags(index)
    if tags is None:
        return untimed
    if tags.dtype.kind == "U" and not column_for(0, name, tags).templates:
        return untimed
    if tags.dtype.kind in "iuf" and not names_time(name):
        steps = np.diff(tags.astype(np.float64))
        if not (steps > 0).all() or (steps == 1).all():  # labels, or plain row numbers
            return untimed
        # Whole numbers are the rows that a filter or a slice has kept, or else seconds.
        if tags.dtype.kind != "f" or names_index(name):
            if steps.min() > 1:
                doubt = (
                    f"The index steps by {steps.min():g}, but was not read as time. Give tau0_s."
                )
                untimed = replace(untimed, warnings=(doubt,) if tau0_s is None else ())
                if (steps % steps.min()).any():
                    return untimed
                tags = (tags - tags[0]) // int(steps.min())
            name = "index"
    placed = _placed(plain, tags, name, tau0_s)
    return replace(placed, warnings=untimed.warnings + placed.warnings)


def _plain(values: Any) -> Floats:
    try:
        if isinstance(values, np.ma.MaskedArray):
            return np.ma.filled(values.astype(np.float64), np.nan)
        if hasattr(values, "isna") and hasattr(values, "to_numpy"):
            return np.asarray(values.to_numpy(dtype=np.float64, na_value=np.nan))
        return np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError):
        raise InputError("values", "they are not all numbers", "a flat list of numbers") from None


def _tags(index: Any) -> NDArray[Any] | None:
    if hasattr(index, "to_timestamp"):  # periods
        index = index.to_timestamp()
    if getattr(index, "tz", None) is not None:
        index = index.tz_convert(None)
    tags: NDArray[Any] = index.to_numpy()
    if tags.dtype.kind == "O" and hasattr(tags[0], "isoformat"):  # Python's own dates and times
        return np.array([tag.isoformat() for tag in tags])
    if tags.dtype.kind == "O" and isinstance(tags[0], str):  # dates that were never parsed
        tags = tags.astype(np.str_)
    return tags if tags.dtype.kind in "iufmMU" else None


def _placed(values: Floats, tags: NDArray[Any], name: str, tau0_s: float | None) -> Samples:
    """By the steps that a file's rows take. The values are the analysis's to check."""
    source = Arrays([tags, np.zeros(values.size)])
    column, value = column_for(0, name or "time", tags), column_for(1, "", values)
    options, remarks = ReadOptions(tau0_s=tau0_s), Remarks()
    plan, choice = Plan("series", source, [column, value]), Choice(value, column, None, None)
    most = max(MAX_SAMPLES, 2 * values.size)
    try:
        with remarks.settling():
            rows = source.read(choice, options, most, remarks)
            rows.values.high[:] = values[rows.begins]
            placed = Timing(plan, choice, options, most, remarks).by_tags(
                rows, column, is_phase=False
            )
    except InputError as refusal:
        first = remarks.doubts[0].refusal if remarks.doubts else refusal
        where = f" (at position {first.line - 1})" if first.line else ""
        cause = f"in the Series' index, {first.cause}{where}"
        if first.field == "tau0_s":
            raise InputError("tau0_s", cause, "the index's own spacing, or no tau0_s") from None
        raise type(first)("values", cause, _INDEX_ADVICE) from None
    warnings = tuple(remarks.warnings)
    return Samples(placed.values.high, placed.tau0_s, warnings, placed.epoch_s, placed.time_scale)
