"""Choose the column of values and the column of time tags."""

from dataclasses import replace

import numpy as np

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Choice, Plan
from eigentau.reader.report import Remarks
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.lines import listing, shorten
from eigentau.reader.text.numerals import Notation
from eigentau.reader.time.dates import COMPACT
from eigentau.reader.units.names import bracketed, data_type_of, names_index, names_time, unit_named


def choose(plan: Plan, options: ReadOptions, remarks: Remarks) -> Choice:
    if options.channel is not None and plan.channel is None:
        raise InputError("channel", "the file has no channel labels", "no channel; use column")
    value, tags = _value_and_tags(plan, options)
    unit = _unit_column(plan.columns, value)
    choice = Choice(value, tags, plan.channel, unit)
    _warn_of_unused(
        [c for c in plan.columns if c not in (value, tags, plan.channel, unit)], remarks
    )
    return choice


def _value_and_tags(plan: Plan, options: ReadOptions) -> tuple[Column, Column | None]:
    """The values, and the tags if there are any to use."""
    columns, notation = plan.columns, plan.source.notation
    value = plan.value if options.column is None else _find(columns, options.column, "column")
    if value and value.data_type == "timestamps":
        return value, None
    measured = [column for column in columns if _is_measured(column) and column != value]
    if options.time_column is not None and not options.ignores_tags:
        tags = _find(columns, options.time_column, "time_column")
        if tags == value and options.data_type != "timestamps":
            raise InputError("time_column", "this is also the column of values", "another, or none")
        clocks = [tags, *(column for column in measured if _is_named_clock(column))]
    else:
        clocks = [plan.tags] if plan.tags else _clocks(measured, notation, value)

    if value is None:
        candidates = [column for column in measured if column not in clocks]
        if candidates and data_type_of(candidates[0].name):  # a note may start with a number
            candidates[1:] = [c for c in candidates[1:] if not (c.name and c.kind is Kind.GARBLED)]
        is_alone = sum(bool(column.name) or column in measured for column in columns) == 1
        if not candidates and (is_alone or options.data_type == "timestamps"):
            candidates = clocks[:1]
        if len(candidates) != 1:
            cause = "several columns hold values" if candidates else "no column holds values"
            raise InputError("column", cause, _choices(candidates or columns))
        value = candidates[0]
    if value.kind is Kind.DATE and options.data_type != "timestamps":
        field = "data_type" if options.column is None else "column"
        cause = f"column {value.label} holds dates or times"
        raise InputError(field, cause, "data_type timestamps, or a column of numbers")

    if options.ignores_tags or options.data_type == "timestamps" or clocks[:1] in ([], [value]):
        return value, None
    if (
        options.time_unit is None
        and clocks[0].cells
        and all(map(COMPACT.fullmatch, clocks[0].cells))
    ):
        return value, replace(clocks[0], kind=Kind.DATE, templates=("YMDhms",))
    return value, clocks[0]


def _is_measured(column: Column) -> bool:
    if column.kind is Kind.GAP:  # every sampled cell is a gap: it counts if it says so
        return bool(data_type_of(column.name)) or "nan" in map(str.lower, column.cells)
    return column.kind is not Kind.TEXT


def _is_named_clock(column: Column) -> bool:
    return column.kind is Kind.DATE or names_time(column.name) or names_index(column.name)


def _clocks(measured: list[Column], notation: Notation, value: Column | None) -> list[Column]:
    """Columns that tell the time or count the rows, the best for tags first."""
    clocks = [
        column
        for at, column in enumerate(measured)
        if column.kind is Kind.DATE
        or (_is_named_clock(column) and (at == 0 or advances(column, notation)))
    ]
    # An unnamed clock comes before the values. MJD or Unix time may follow a row number.
    leading = [c for c in measured if c.first < (value or measured[-1]).first][:2]
    for at, column in enumerate(leading):
        if column in clocks:
            continue
        if data_type_of(column.name) or not advances(column, notation):
            break
        start = notation.value(column.cells[0])
        if at == 0 or 4e4 < start < 7e4 or 1e9 < start < 3e9:
            clocks.append(column)
    return sorted(clocks, key=lambda c: (c.kind is not Kind.DATE, _counts_rows(c), c.first))


def _counts_rows(column: Column) -> bool:
    starts_counting = column.cells[:2] in (("0", "1"), ("1", "2"))
    return names_index(column.name) or (starts_counting and not names_time(column.name))


def advances(column: Column, notation: Notation) -> bool:
    """Whether the sample runs one way. Tags that run backward are found here and refused later."""
    sample = column.sample(notation)
    steps = np.diff(sample)
    steps = steps[steps != 0]
    if steps.size == 0 or max((steps > 0).mean(), (steps < 0).mean()) < 0.85:
        return False
    return bool(np.abs(sample).max() > 1e4 or np.median(np.abs(steps)) >= 1e-6)


def _find(columns: list[Column], wanted: str, field: str) -> Column:
    """By field number, else by name: exactly, then in any case, then without the unit."""
    wanted = wanted.strip()
    found: list[Column] = []
    if wanted.isascii() and wanted.isdigit() and len(wanted) < 9:
        found = [column for column in columns if column.first < int(wanted) <= column.last + 1]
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
    return listing(f"{column.first + 1} {column.name}".strip() for column in columns)


def _unit_column(columns: list[Column], value: Column) -> Column | None:
    after = next((column for column in columns if column.first == value.last + 1), None)
    return after if after and after.kind is Kind.TEXT and unit_named(after.cells[0]) else None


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
