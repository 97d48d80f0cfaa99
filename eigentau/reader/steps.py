"""The steps of reading a file, in order."""

from dataclasses import replace

import numpy as np

from eigentau.errors import InputError
from eigentau.reader.formats import make_plan
from eigentau.reader.options import ReadOptions, check_options
from eigentau.reader.plan import Plan
from eigentau.reader.report import Reading, ReadReport, Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.table.choosing import choose
from eigentau.reader.text.decoding import decode, unpack
from eigentau.reader.text.lines import after_lines
from eigentau.reader.text.page import Page
from eigentau.reader.time.placing import Timing
from eigentau.reader.units.names import HERTZ_UNITS, TIME_UNITS
from eigentau.reader.units.quantity import Quantity, find_quantity
from eigentau.reader.units.scaling import to_fractional, to_seconds

_DEFAULTS = ReadOptions()


def read_record(
    data: bytes,
    options: ReadOptions = _DEFAULTS,
    *,
    max_bytes: int = 2**30,
    max_samples: int = 20_000_000,
) -> Reading:
    """Read a file's bytes. Raises InputError for any doubt, and TooLargeError past a limit."""
    check_options(options)
    content, compressed = unpack(bytes(data), max_bytes)
    text, encoding = decode(content, options.encoding)
    del content
    remarks = Remarks()
    plan = make_plan(Page(text, after_lines(text, options.skip_lines)), options, remarks)
    choice = choose(plan, options, remarks)
    quantity = find_quantity(plan, choice, options, remarks)
    are_events = quantity.data_type == "timestamps"
    choice = replace(choice, are_events=are_events)
    rows = plan.source.read(choice, options, max_samples, remarks)
    _mark_zeros(rows, plan, quantity, options, remarks)
    if np.isnan(rows.values.high).all():
        raise InputError("file", "every sample is a gap", "at least one value")

    timing = Timing(plan, choice, options, max_samples, remarks)
    if are_events:
        placed, tau0_s, tau0_source = timing.by_events(rows, TIME_UNITS[quantity.unit])
    elif choice.tags and rows.tags:
        placed, tau0_s, tau0_source = timing.by_tags(rows, rows.tags, choice.tags)
    else:
        placed, (tau0_s, tau0_source) = rows.values, timing.untagged()
        if quantity.data_type == "phase":
            _refuse_missed_events(rows, tau0_s / float(TIME_UNITS[quantity.unit]))
    row_count = rows.begins.size
    del rows

    if quantity.data_type == "frequency":
        values = to_fractional(placed, quantity.unit, options.nominal_hz, plan, choice, remarks)
    else:
        values = to_seconds(placed, quantity.unit, plan, remarks)
    report = ReadReport(
        format=plan.format,
        encoding=encoding,
        compressed=compressed,
        delimiter=plan.source.delimiter_name,
        decimal="comma" if plan.source.notation.decimal == "," else "point",
        columns=tuple(column.label for column in plan.columns),
        column=choice.value.label,
        time_column=choice.tags.label if choice.tags else "none",
        data_type=quantity.data_type,
        unit=quantity.unit,
        tau0_source=tau0_source,
        header_lines=plan.source.header_lines,
        rows=row_count,
        gaps=int(np.count_nonzero(np.isnan(values))),
        notes=tuple(remarks.notes),
    )
    is_frequency = quantity.data_type == "frequency"
    return Reading(
        values, "frequency" if is_frequency else "phase", tau0_s, report, tuple(remarks.warnings)
    )


def _mark_zeros(
    rows: Rows, plan: Plan, quantity: Quantity, options: ReadOptions, remarks: Remarks
) -> None:
    zeros = rows.values.high == 0
    if quantity.data_type != "frequency":
        zeros[[0, -1]] = False  # phase is often referred to its first or last point
    if options.zero_is_gap is False or not zeros.any():
        return
    if options.zero_is_gap or plan.zero_is_gap:
        rows.values.high[zeros] = np.nan
        said = remarks.notes if options.zero_is_gap else remarks.warnings
        said.append(f"{zeros.sum()} zero(s) were taken as gaps; zero_is_gap controls this.")
    elif quantity.unit in HERTZ_UNITS and options.nominal_hz:
        typical_hz = np.nanmedian(rows.values.high) * float(HERTZ_UNITS[quantity.unit])
        if typical_hz > options.nominal_hz / 2:
            allowed = "true if the counter had no signal, false to keep the reading"
            raise rows.refusal(zeros.argmax(), "zero_is_gap", "a reading is 0 Hz", allowed)


def _refuse_missed_events(rows: Rows, period: float) -> None:
    """Timestamps can pass for phase only while no event is missing."""
    head = np.diff(rows.values.high[:100]) / period
    if 2 * np.count_nonzero(np.abs(head - 1) < 1e-3) > head.size:
        leaps = np.diff(rows.values.high) > 1.5 * period
        if leaps.any():
            cause = "the values advance by tau0 like timestamps, and events are missing before"
            raise rows.refusal(leaps.argmax() + 1, "data_type", cause, "timestamps")
