"""Lay the selected arrays out as the columns of a table, around the record that is to be read."""

from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.containers.arrays import Arrays, column_for
from eigentau.reader.containers.hdf5 import FILL_VALUE
from eigentau.reader.containers.selection import Array, Selection, is_companion, is_time, unit_in
from eigentau.reader.containers.settings import statements_about, warn_of_other_spacing
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.choosing import choose, find_column
from eigentau.reader.table.statements import Statements, read_statements
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.numerals import Notation
from eigentau.reader.text.tokenizer import MOST_FIELDS
from eigentau.reader.units.names import data_type_of, unit_of
from eigentau.reader.units.vocabulary import TAG_UNITS, unit_named

_FILL_KEYS = ("_FillValue", "missing_value", FILL_VALUE)


def plan_arrays(
    kind: str, selection: Selection, member: str, options: ReadOptions, remarks: Remarks
) -> Plan:
    owners, columns, arrays = _columns(selection.arrays)
    plan = Plan(kind, Arrays(arrays), columns)
    meant = [c for c in columns if c.path and member.strip("/ ") in (c.path, owners[c.first].name)]
    if options.column is not None:
        meant = [find_column(columns, options.column, "column")]
    value = meant[0] if len(meant) == 1 else choose(plan, options, Remarks()).value
    record = owners[value.first]
    if len(meant) == 1:
        columns = _serving(record, columns, owners, options)
    times = [c for c in columns if c != value and is_time(c.name, arrays[c.first].dtype)]

    arrays[value.first] = _with_gaps(arrays[value.first], record.inherited | record.attributes)
    stated = statements_about(record, selection.settings, len(columns))
    if not (times or options.tau0_s or stated.tau0_s or stated.likely_tau0_s):
        warn_of_other_spacing(selection.settings, remarks)
    unit = _inherited_unit(unit_in(record.inherited), value, times, options, remarks)
    if record.values.ndim == 2:
        _add_name_of_matrix(record.name, unit_in(record.attributes) or unit, stated)
        unit = ""
    name = f"{value.name} ({unit})" if unit else value.name
    read = column_for(value.first, name, arrays[value.first], value.path)
    columns = [read if column == value else column for column in columns]
    return replace(plan, columns=columns, stated=stated, value=read if len(meant) == 1 else None)


def _columns(table: list[Array]) -> tuple[list[Array], list[Column], list[NDArray[Any]]]:
    """For each column: the array that it is of, its description, and its values."""
    counts = Counter(item.name for item in table)
    owners, columns, arrays = [], list[Column](), []
    for item in table:
        is_plain = counts[item.name] == 1 or is_companion(item.name, item.values.dtype)
        for name, part in _split(item, item.name if is_plain else item.path.replace("/", ".")):
            owners.append(item)
            arrays.append(_with_gaps(part, item.attributes))
            path = item.path if part is item.values else ""
            at = len(columns)
            unread = Column(at, at, Kind.GAP)
            columns.append(column_for(at, name, arrays[-1], path) if part.size else unread)
    return owners, columns, arrays


def _split(item: Array, name: str) -> list[tuple[str, NDArray[Any]]]:
    array = item.values
    if array.dtype.names:
        parts = [(key, array[key]) for key in array.dtype.names if array[key].ndim == 1]
        parts = [(key, part) for key, part in parts if part.dtype.kind in "iufmMSUb"]
    elif array.ndim == 2:
        # Samples run along the longer side, whichever way the program wrote them.
        matrix = array if array.shape[0] >= array.shape[1] else array.T
        parts = [("", matrix[:, at]) for at in range(min(matrix.shape[1], MOST_FIELDS))]
    else:
        unit = unit_in(item.attributes)
        parts = [(f"{name} ({unit})" if unit else name, array)]
    if not 0 < len(parts) < MOST_FIELDS:
        cause = f"the array has {'too many' if parts else 'no plain'} columns"
        raise InputError("file", cause, f"1 to {MOST_FIELDS - 1} columns of numbers")
    return parts


def _with_gaps(array: NDArray[Any], attributes: dict[str, str]) -> NDArray[Any]:
    """With NaN for the values that stand for none."""
    for key in attributes.keys() & _FILL_KEYS if array.dtype.kind in "iuf" else ():
        with np.errstate(over="ignore"):
            is_fill = array == Notation().value(attributes[key])
        array = np.where(is_fill, np.nan, array) if is_fill.any() else array
    return array


def _serving(
    record: Array, columns: list[Column], owners: list[Array], options: ReadOptions
) -> list[Column]:
    """Another record's times or flags are not this one's, unless the caller names them."""
    inside = [item for item in owners if record.path.startswith(item.scope)]
    times = [
        item for item in inside if item is not record and is_time(item.name, item.values.dtype)
    ]
    nearest = max((item.scope for item in times), key=len, default="")
    kept = {item.path for item in inside} - {item.path for item in times if item.scope != nearest}
    asked = {options.time_column, options.flag_column}
    return [c for c in columns if owners[c.first].path in kept or asked & {str(c.number), *c.paths}]


def _inherited_unit(
    unit: str, value: Column, times: list[Column], options: ReadOptions, remarks: Remarks
) -> str:
    """A group's unit is never given to the times, and to the values only if it cannot be theirs."""
    own = unit_of(value.name)
    may_be_of_times = unit_named(unit) in TAG_UNITS.keys() - {"s"} and any(
        not (unit_of(column.name) or column.templates or column.unit) for column in times
    )
    if not may_be_of_times:
        return "" if own or value.name.endswith(")") else unit
    cause = f"the file's unit, {unit_named(unit)}, may be of the values or of the times"
    if not (own or options.unit):
        remarks.doubt(InputError("unit", cause, "that of the values; and time_unit for the times"))
    elif unit_named(unit) != (own or options.unit) and not (
        options.time_unit or options.ignores_tags
    ):
        remarks.doubt(InputError("time_unit", cause, "that of the times"))
    return ""


def _add_name_of_matrix(name: str, unit: str, stated: Statements) -> None:
    """A matrix's name and unit are of its values, though one of its columns may be the time."""
    said = read_statements([f"unit: {unit or unit_of(name)}"], width=1)
    stated.units |= said.units
    stated.unknown_unit = stated.unknown_unit or said.unknown_unit
    if data_type := data_type_of(name):
        stated.likely_types.add(data_type)
