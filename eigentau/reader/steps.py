"""The steps of reading a file, in order."""

from dataclasses import replace
from typing import Any

import numpy as np

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.keywords import check_keywords
from eigentau.reader.column import Column
from eigentau.reader.flags import apply_flags
from eigentau.reader.formats import FORMATS
from eigentau.reader.opening import File, Opened, open_file
from eigentau.reader.options import ReadOptions, check_options
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.report import Reading, ReadReport
from eigentau.reader.rows import Rows
from eigentau.reader.table.choosing import choose
from eigentau.reader.time.placing import Placed, Timing
from eigentau.reader.units.quantity import Quantity, find_quantity
from eigentau.reader.units.scaling import Scaling
from eigentau.reader.units.vocabulary import RATE_UNITS
from eigentau.reader.units.zeros import mark_zeros

DEFAULTS = ReadOptions()
MAX_BYTES = 2**30
MAX_SAMPLES = 20_000_000


def read_record(
    data: File,
    options: ReadOptions = DEFAULTS,
    *,
    max_bytes: int = MAX_BYTES,
    max_samples: int = MAX_SAMPLES,
    **more_options: Any,
) -> Reading:
    """Read a file as evenly spaced phase in seconds, or fractional frequency.

    Args:
        data: A path, or the file's bytes. It may be compressed, a workbook, or a file of arrays.
        options: What the file does not say itself, such as `ReadOptions(data_type="phase")`.
        max_bytes: The most that the file may hold once unpacked.
        max_samples: The most that the record may hold, with its gaps.
        more_options: Any field of `ReadOptions`, such as `nominal_hz=10e6`.

    Returns:
        The `values`, their `data_type` and `tau0_s`, which `eigentau.analyze` takes; a `report`
        of how the file was read; and `warnings`, which ask for a look.

    Raises:
        InputError: For any doubt. It names the option that settles it, and the line.
        TooLargeError: Past a limit.
    """
    check_keywords("read_record", more_options, list(vars(options)))
    options = replace(options, **more_options)
    check_options(options)
    remarks = Remarks()
    opened = open_file(data, options, max_bytes, max_samples, remarks)
    return read_series(opened, options, max_samples, remarks)


def read_series(
    opened: Opened,
    options: ReadOptions,
    max_samples: int,
    remarks: Remarks,
    plan: Plan | None = None,
) -> Reading:
    with remarks.settling():
        plan = plan or opened.plan(options, remarks)
        choice = choose(plan, options, remarks)
        quantity = find_quantity(plan, choice, options, remarks)
        choice = replace(choice, are_events=quantity.data_type == "timestamps")
        scaling = Scaling(plan, choice, quantity, options, remarks)
        rows = plan.source.read(choice, options, max_samples, remarks)
        row_count, name = rows.size, rows.channel or choice.value.label
        if options.channel and ":" in name:  # a label of several parts goes by those asked for
            name = options.channel.strip()
        apply_flags(rows, choice.flags, options, remarks)
        rows = _samples(rows, plan, quantity, options, remarks)
        scaling.check(rows.values)
        placed = _place(rows, Timing(plan, choice, options, max_samples, remarks), scaling)
        del rows
        _check_any(placed.values.high)
    narrowed = scaling.convert(placed.values)
    _note_sign(plan.format, choice.value, quantity, remarks)

    is_frequency = quantity.data_type == "frequency"
    gaps = int(np.count_nonzero(np.isnan(narrowed.values)))
    return Reading(
        narrowed.values,
        "frequency" if is_frequency else "phase",
        placed.tau0_s,
        ReadReport(
            format=plan.format,
            encoding=opened.encoding,
            compressed=opened.is_compressed,
            delimiter=plan.source.delimiter_name,
            decimal="comma" if plan.source.notation.decimal == "," else "point",
            columns=tuple(column.label for column in plan.columns),
            column=choice.value.label,
            time_column=choice.tags.label if choice.tags else "none",
            data_type=quantity.data_type,
            unit=quantity.unit,
            tau0_source=placed.tau0_source,
            header_lines=plan.source.header_lines,
            rows=row_count,
            gaps=gaps,
            notes=tuple(remarks.notes),
        ),
        tuple(remarks.warnings),
        frequency_offset=narrowed.offset if is_frequency else narrowed.slope / placed.tau0_s,
        nominal_hz=float(quantity.nominal_hz or 0),
        unit=quantity.unit if quantity.unit in RATE_UNITS else "",
        name=name,
        epoch_s=placed.epoch_s,
        time_scale=placed.time_scale,
        carrier_hz=float(options.carrier_hz or 0),
    )


def _samples(
    rows: Rows, plan: Plan, quantity: Quantity, options: ReadOptions, remarks: Remarks
) -> Rows:
    _check_any(rows.values.high)
    mark_zeros(rows, quantity, options, remarks, by_default=plan.zero_is_gap)
    _check_any(rows.values.high)
    return plan.finish(rows, remarks) if plan.finish else rows


def _note_sign(format_name: str, value: Column, quantity: Quantity, remarks: Remarks) -> None:
    """No deviation depends on the sign, but the frequency and the drift do."""
    if value.positive:
        remarks.notes.append(f"The file's sign is kept: positive means that {value.positive}.")
    elif quantity.data_type == "phase" and format_name in FORMATS.keys() - {"table"}:
        remarks.notes.append("The file's sign is kept. It does not say which clock is ahead.")


def _check_any(values: Floats) -> None:
    if np.isnan(values).all():
        raise InputError("file", "every sample is a gap", "at least one value")


def _place(rows: Rows, timing: Timing, scaling: Scaling) -> Placed:
    data_type, tags = scaling.quantity.data_type, timing.choice.tags
    if data_type == "timestamps":
        return timing.by_events(rows, scaling.size)
    if tags:
        return timing.by_tags(rows, tags, is_phase=data_type == "phase")
    placed = timing.untagged(rows.values)
    if data_type == "phase":
        _refuse_missed_events(rows, placed.tau0_s / float(scaling.size))
    return placed


def _refuse_missed_events(rows: Rows, period: float) -> None:
    """Timestamps can pass for phase only while no event is missing."""
    head = np.diff(rows.values.high[:100]) / period
    if 2 * np.count_nonzero(np.abs(head - 1) < 1e-3) > head.size:
        leaps = np.diff(rows.values.high) > 1.5 * period
        if leaps.any():
            cause = "the values advance by tau0 like timestamps, and events are missing before"
            raise rows.refusal(leaps.argmax() + 1, "data_type", cause, "timestamps")
