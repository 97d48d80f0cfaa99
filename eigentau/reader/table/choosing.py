"""Choose the column of values and the column of time tags."""

from dataclasses import replace
from itertools import zip_longest

import numpy as np

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.flags import possible_flags
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Choice, Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.lines import listing, shorten
from eigentau.reader.text.numerals import Notation
from eigentau.reader.time.dates import COMPACT
from eigentau.reader.units.names import (
    bracketed,
    data_type_of,
    names_index,
    names_state,
    names_time,
    names_week,
)
from eigentau.reader.units.vocabulary import may_be_unit, unit_named

_GPS_WEEKS = range(1024, 4096)  # 1999 to 2058


def choose(plan: Plan, options: ReadOptions, remarks: Remarks) -> Choice:
    if options.channel is not None and plan.channel is None:
        raise InputError("channel", "the file has no channel labels", "no channel; use column")
    flag = None
    if options.flag_column is not None and not options.ignores_flags:
        flag = find_column(plan.columns, options.flag_column, "flag_column")
    value, tags = _value_and_tags(plan, flag, options, remarks)
    if flag and (flag in (value, tags) or _is_named_clock(flag)):
        raise InputError("flag_column", "this column holds the values or the times", "another")
    unit = _unit_column([c for c in plan.columns if c not in (plan.channel, flag)], value)
    unused = [c for c in plan.columns if c not in (value, tags, plan.channel, unit, flag)]
    _warn_of_unused(unused, remarks)
    flags: tuple[Column, ...] = (flag,) if flag else ()
    if options.flag_column is None:
        flags = possible_flags(unused, plan.source.notation)
    return Choice(value, tags, plan.channel, unit, flags=flags)


def _value_and_tags(
    plan: Plan, flag: Column | None, options: ReadOptions, remarks: Remarks
) -> tuple[Column, Column | None]:
    """The values, and the tags if there are any to use."""
    columns, notation = plan.columns, plan.source.notation
    value = plan.value if options.column is None else find_column(columns, options.column, "column")
    if value and value.data_type == "timestamps":
        return value, None
    measured = [c for c in columns if _is_measured(c) and c not in (value, flag)]
    states = [
        c for c, after in zip_longest(measured, measured[1:]) if _is_state(c, after, notation)
    ]
    if value or any(not _is_named_clock(c) for c in measured if c not in states):
        measured = [column for column in measured if column not in states]
    if options.time_column is not None and not options.ignores_tags:
        tags = find_column(columns, options.time_column, "time_column")
        if tags == value and options.data_type != "timestamps":
            raise InputError("time_column", "this is also the column of values", "another, or none")
        clocks = [tags, *(column for column in measured if _is_named_clock(column))]
    elif plan.is_untagged:
        clocks = []
    else:
        clocks = [plan.tags] if plan.tags else _clocks(measured, notation, value)

    if value is None:
        candidates = _without_remarks([c for c in measured if c not in clocks], remarks)
        is_alone = sum(bool(column.name) or column in measured for column in columns) == 1
        if not candidates and (is_alone or options.data_type == "timestamps"):
            candidates = clocks[:1]
        if not candidates:
            raise InputError("column", "no column holds values", _choices(columns))
        value = next((c for c in candidates if data_type_of(c.name)), candidates[0])
        if len(candidates) > 1:
            refusal = InputError("column", "several columns hold values", _choices(candidates))
            numbers = [str(column.number) for column in candidates]
            remarks.doubt(refusal, numbers)
    if value.kind is Kind.DATE and options.data_type != "timestamps":
        field = "data_type" if options.column is None else "column"
        cause = f"column {value.label} holds dates or times"
        raise InputError(field, cause, "data_type timestamps, or a column of numbers")

    if options.ignores_tags or options.data_type == "timestamps" or clocks[:1] in ([], [value]):
        return value, None
    compact = sum(bool(COMPACT.fullmatch(cell)) for cell in clocks[0].cells)
    if options.time_unit is None and compact > 0.9 * len(clocks[0].cells):
        return value, replace(clocks[0], kind=Kind.DATE, templates=("YMDhms",))
    return value, clocks[0]


def _is_measured(column: Column) -> bool:
    if column.kind is Kind.GAP:  # every sampled cell is a gap: it counts if it says so
        return bool(data_type_of(column.name)) or "nan" in map(str.lower, column.cells)
    return column.kind is not Kind.TEXT


def _is_state(column: Column, following: Column | None, notation: Notation) -> bool:
    """A flag, a status or the number of the GPS week, which are neither values nor time tags."""
    if column.name:
        is_named = names_state(column.name) or names_week(column.name)
        return is_named and not (column.sample(notation) % 1).any()
    weeks = {int(cell) if cell.isdecimal() and len(cell) == 4 else 0 for cell in column.cells}
    is_week = 0 < len(weeks) <= 2 and all(week in _GPS_WEEKS for week in weeks)
    return is_week and column.first == 0 and bool(following and following.ticks(notation))


def _without_remarks(candidates: list[Column], remarks: Remarks) -> list[Column]:
    """Beside a plain column of values, a note may start with a number, or be as in sats=7."""
    if any(c.kind is Kind.NUMBER and not c.wrapping for c in candidates):
        if varied := [c.label for c in candidates if c.wrapping.name and len(set(c.cells)) > 1]:
            said = f"The column of bare numbers was read. For {listing(varied)}, set column."
            remarks.warnings.append(said)
        candidates = [column for column in candidates if not column.wrapping.name]
    if candidates and data_type_of(candidates[0].name):
        candidates[1:] = [c for c in candidates[1:] if not (c.name and c.kind is Kind.GARBLED)]
    return candidates


def _is_named_clock(column: Column) -> bool:
    return column.kind is Kind.DATE or names_time(column.name) or names_index(column.name)


def _clocks(measured: list[Column], notation: Notation, value: Column | None) -> list[Column]:
    """Columns that tell the time or count the rows, the best for tags first."""
    clocks = [
        column
        for at, column in enumerate(measured)
        if column.kind is Kind.DATE
        or (_is_named_clock(column) and (at == 0 or column.advances(notation)))
    ]
    # An unnamed clock comes before the values. MJD or Unix time may follow a row number.
    leading = [c for c in measured if c.first < (value or measured[-1]).first][:2]
    for at, column in enumerate(leading):
        if column in clocks:
            continue
        if data_type_of(column.name) or not column.advances(notation):
            break
        typical = np.median(column.sample(notation))
        if at == 0 or 4e4 < typical < 7e4 or 1e9 < typical < 3e9:
            clocks.append(column)
    return sorted(clocks, key=lambda c: (c.kind is not Kind.DATE, _counts_rows(c), c.first))


def _counts_rows(column: Column) -> bool:
    starts_counting = column.cells[:2] in (("0", "1"), ("1", "2"))
    return names_index(column.name) or (starts_counting and not names_time(column.name))


def find_column(columns: list[Column], wanted: str | int, field: str) -> Column:
    """By field number, else by name: exactly, then in any case, then without the unit."""
    wanted = str(wanted).strip()
    found: list[Column] = []
    if wanted.isascii() and wanted.isdigit() and len(wanted) < 9:
        found = [c for c in columns if 0 <= int(wanted) - c.number <= c.last - c.first]
    found = found or [column for column in columns if wanted in column.paths]
    for form in (str, str.casefold, _without_unit):
        found = found or [c for c in columns if c.name and form(c.name) == form(wanted)]
        if form is str.casefold and bracketed(wanted):
            break
    if len(found) != 1:
        cause = f"{'several columns are' if found else 'no column is'} called '{shorten(wanted)}'"
        raise InputError(field, cause, _choices(found or columns))
    return found[0]


def _without_unit(name: str) -> str:
    return name.replace("[", "(").partition("(")[0].strip().casefold()


def _choices(columns: list[Column]) -> str:
    """Those that can be read, if there are any."""
    readable = [c for c in columns if _is_measured(c) and c.kind is not Kind.GARBLED]
    return listing(f"{column.number} {column.name}".strip() for column in readable or columns)


def _unit_column(columns: list[Column], value: Column) -> Column | None:
    """Words after each value are its unit, known or not, unless they are plainly a label."""
    named = [column for column in columns if column.name.lower() in ("unit", "units")]
    after = [column for column in columns if column.first == value.last + 1]
    for column in after + named:
        cells = list(filter(None, column.cells))
        if column.kind is not Kind.TEXT or not cells:
            continue
        known = sum(bool(unit_named(cell)) for cell in cells)
        if 2 * known > len(cells) or (column in named and any(map(may_be_unit, cells))):
            return column
        is_unnamed = not column.name or column.is_guess
        if is_unnamed and len(set(cells)) == 1 and may_be_unit(cells[0]):
            return column
    return None


def _warn_of_unused(columns: list[Column], remarks: Remarks) -> None:
    for column in columns:
        if column.kind is Kind.GARBLED and column.first == 0:
            remarks.warnings.append(
                f"Column {column.label} could not be read. If it holds time tags, they were not "
                "used to find the spacing or missing samples."
            )
        if column.kind is Kind.TEXT and len(set(column.cells) - {""}) > 1:
            remarks.warnings.append(
                f"The labels in column {column.label} vary, and all rows were read as one record. "
                "If they name different sources, choose one with channel."
            )
