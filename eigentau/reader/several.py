"""Read several series from one file, onto one grid."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace
from functools import partial

import numpy as np

from eigentau.errors import InputError, TooLargeError
from eigentau.reader.opening import File, open_file
from eigentau.reader.options import ReadOptions, check_options
from eigentau.reader.remarks import Remarks
from eigentau.reader.report import Reading
from eigentau.reader.steps import DEFAULTS, MAX_BYTES, MAX_SAMPLES, read_series
from eigentau.reader.table.source import Table
from eigentau.reader.text.lines import listing

_MOST_SERIES = 64
_MOST_OFFSET = 0.25  # in steps: how far apart the grids of two series may lie


def read_columns(
    data: File,
    options: ReadOptions = DEFAULTS,
    names: Sequence[str | int] | None = None,
    *,
    max_bytes: int = MAX_BYTES,
    max_samples: int = MAX_SAMPLES,
) -> tuple[Reading, ...]:
    """Read several series of one file. They share their length, `tau0_s` and `epoch_s`.

    Args:
        data: A path, or the file's bytes.
        options: As for `read_record`. They apply to each series.
        names: Columns, by name or field number; or, where rows are labelled as in a RINEX clock or
            SP3 file, the labels. By default, all that hold values.
        max_bytes: The most that the file may hold once unpacked.
        max_samples: The most that all the series may hold together, with their gaps.
    """
    check_options(options)
    planning = Remarks()
    opened = open_file(data, options, max_bytes, max_samples, planning, for_several=True)
    plan, shared_plan = opened.plan(options, planning), None
    if options.channel is None and plan.channel and isinstance(plan.source, Table):
        # The rows of all the channels are parsed once, and each series takes its own.
        shared_plan = replace(plan, source=replace(plan.source, parsed={}))

    def read(chosen: ReadOptions, room: int, remarks: Remarks) -> Reading:
        return read_series(opened, chosen, room, remarks, shared_plan)

    option = "channel" if shared_plan else "column"
    wanted = (
        list(map(str, names)) if names else _all_names(partial(read, options, max_samples), option)
    )
    if len(wanted) > _MOST_SERIES:
        cause = f"the file holds {len(wanted)} series, and at most {_MOST_SERIES} are read at once"
        raise InputError(option, cause, listing(filter(None, wanted)))

    readings, empty, room = [], [], max_samples
    for name in wanted:
        chosen = replace(options, channel=name) if shared_plan else replace(options, column=name)
        remarks = deepcopy(planning) if shared_plan else Remarks()
        try:
            readings.append(read(chosen if name else options, room, remarks))
        except InputError as refusal:
            if names or len(wanted) == 1 or refusal.cause != "every sample is a gap":
                cause = f"in {name}, {refusal.cause}" if name else refusal.cause
                raise type(refusal)(refusal.field, cause, refusal.allowed, refusal.line) from None
            empty.append(name)
        else:
            room -= readings[-1].values.size
    if not readings:
        raise InputError("file", "every sample is a gap", "at least one value")
    if empty:
        said = f"These hold no values, and were left out: {listing(empty)}."
        readings[0] = replace(readings[0], warnings=(said, *readings[0].warnings))
    return _on_one_grid(readings, max_samples)


def _all_names(read: Callable[[Remarks], Reading], option: str) -> list[str]:
    """The choices that a refusal to pick one series would list; or "" for the only series."""
    remarks = Remarks()
    with suppress(InputError):
        read(remarks)
    choices = (doubt.choices for doubt in remarks.doubts if doubt.refusal.field == option)
    return list(next(choices, ())) or [""]


def _on_one_grid(readings: list[Reading], max_samples: int) -> tuple[Reading, ...]:
    first = min(readings, key=lambda reading: reading.epoch_s)
    starts = []
    for reading in readings:
        if not math.isclose(reading.tau0_s, first.tau0_s, rel_tol=1e-9):
            cause = f"{reading.name} and {first.name} have different spacings"
            raise InputError("tau0_s", cause, "series that were sampled together")
        steps = (reading.epoch_s - first.epoch_s) / first.tau0_s
        if abs(steps - round(steps)) > _MOST_OFFSET:
            cause = f"{reading.name} was sampled between the times of {first.name}"
            raise InputError("time_column", cause, "series that were sampled together")
        starts.append(round(steps))
    size = max(start + reading.values.size for start, reading in zip(starts, readings, strict=True))
    if size * len(readings) > max_samples:
        cause = f"with their gaps the series have {size * len(readings):.3g} samples"
        raise TooLargeError("file", cause, f"at most {max_samples}")

    def padded(reading: Reading, start: int) -> Reading:
        added = size - reading.values.size
        return replace(
            reading,
            values=np.pad(reading.values, (start, added - start), constant_values=np.nan),
            report=replace(reading.report, gaps=reading.report.gaps + added),
            tau0_s=first.tau0_s,
            epoch_s=first.epoch_s,
        )

    return tuple(map(padded, readings, starts))
