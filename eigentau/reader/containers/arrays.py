"""Arrays as the columns of a table, so that they are chosen, timed and scaled as text is."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Floats
from eigentau.errors import InputError, TooLargeError
from eigentau.reader.column import Column
from eigentau.reader.containers.variables import Variable, as_text
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Choice, Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import LARGEST, Rows
from eigentau.reader.table.statements import Statements, read_statements
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.lines import Origin, listing, shorten
from eigentau.reader.text.numerals import Notation, flags_in
from eigentau.reader.text.tokenizer import MOST_FIELDS, as_array
from eigentau.reader.time.dates import parse_dates, templates_for
from eigentau.reader.units.names import data_type_of, names_time, unit_of
from eigentau.reader.wide import Wide
from eigentau.series.record import MARKERS

_HEAD_CELLS, _OTHER_CELLS = 24, 32
_FILL_KEYS = ("_FillValue", "missing_value")
_UNIT_KEYS = ("units", "unit", "Units", "Unit")


@dataclass(frozen=True)
class _RowNumbers(Origin):
    """An array has no lines to quote. Its rows are counted in their place."""

    def line(self, offset: int) -> int:
        return offset + 1

    def quote(self, offset: int) -> str:
        return ""


@dataclass(frozen=True)
class Arrays:
    """A source of rows, with one array of the same length for each column."""

    arrays: list[NDArray[Any]]
    notation: Notation = field(default_factory=Notation)
    delimiter_name: str = "none"
    header_lines: int = 0

    def read(
        self, choice: Choice, options: ReadOptions, max_samples: int, remarks: Remarks
    ) -> Rows:
        size = self.arrays[0].size
        if size > max_samples:
            raise TooLargeError("file", "the file has too many rows", f"at most {max_samples}")
        if choice.unit:
            cause = "units in an array of their own are not read"
            raise InputError("file", cause, "one unit, in the name or in a units attribute")
        values = self._numbers(choice.value)
        tags = self._numbers(choice.tags) if choice.tags else None
        states, flags = np.zeros(size, np.uint8), tuple(map(self._flags, choice.flags))
        rows = Rows(_RowNumbers(b""), np.arange(size), states, values, tags, flags=flags)
        sizes = np.abs(values.high)
        values.high[(sizes >= MARKERS[0]) & (sizes <= MARKERS[1])] = np.nan
        bad = np.abs(values.high) > LARGEST
        untimed = ~(np.abs(tags.high) <= LARGEST) if tags else np.zeros_like(bad)
        if (wrong := bad | untimed).any():
            if options.bad_rows == "refuse":
                cause = "a value is out of range, or a time is missing"
                allowed = "gap, to take such rows as missing samples"
                remarks.doubt(rows.refusal(wrong.argmax(), "bad_rows", cause, allowed))
            remarks.warnings.append(
                f"{wrong.sum()} unreadable row(s) were taken as gaps, the first at "
                f"{rows.cite(wrong.argmax())}."
            )
            values.high[bad] = np.nan
            return rows[~untimed]
        return rows

    def _flags(self, column: Column) -> Floats:
        array = self.arrays[column.first]
        if array.dtype.kind in "biuf":
            return array.astype(np.float64)
        cells = _encoded(array) if array.dtype.kind == "U" else array.astype(np.bytes_)
        return flags_in(np.strings.lower(cells))

    def _numbers(self, column: Column) -> Wide:
        array = self.arrays[column.first]
        if array.dtype.kind in "mM":
            seconds = array.astype(f"{array.dtype.kind}8[s]")
            whole = np.where(np.isnat(array), np.nan, seconds.astype(np.int64))
            fraction = (array - seconds) / np.timedelta64(1, "s")
            return Wide(whole, np.zeros(array.size)).plus(fraction)
        if column.templates:
            cells = array.astype(np.bytes_) if array.dtype.kind in "iuS" else _encoded(array)
            starts = np.arange(cells.size) * cells.itemsize
            ends = starts + np.strings.str_len(cells)
            return parse_dates(as_array(cells.tobytes()), starts, ends, column.templates[0])
        if column.kind is Kind.TEXT:
            raise InputError("column", f"column {column.label} is not numbers", "another column")
        if array.dtype.kind in "iu":  # nanoseconds since 1970 have more digits than a double
            small = array % 2048 if array.itemsize == 8 else np.zeros_like(array)
            return Wide((array - small).astype(np.float64), np.zeros(array.size)).plus(small + 0.0)
        with np.errstate(over="ignore", invalid="ignore"):
            high = array.astype(np.float64)
            is_long = array.itemsize > high.itemsize
            return Wide(high, (array - high).astype(np.float64) if is_long else np.zeros(high.size))


def _encoded(array: NDArray[Any]) -> NDArray[np.bytes_]:
    if array.dtype.kind == "f":
        return np.strings.rstrip(np.strings.rstrip(array.astype(np.bytes_), b"0"), b".")
    return np.strings.encode(array, "ascii", "replace")


def column_for(at: int, name: str, array: NDArray[Any], path: str = "") -> Column:
    """What can be told of an array from a sample of it."""
    later = np.linspace(_HEAD_CELLS, array.size - 1, _OTHER_CELLS).astype(np.int64)
    sample = array[np.unique([*range(min(array.size, _HEAD_CELLS)), *later[later < array.size]])]
    column = Column(at, at, Kind.NUMBER, name, path=path)
    if array.dtype.kind == "M":
        cells = tuple(np.datetime_as_string(sample).tolist())
        return replace(column, kind=Kind.DATE, cells=cells, templates=("YMDhms",))
    if array.dtype.kind == "m":
        sample, column = sample / np.timedelta64(1, "s"), replace(column, unit="s")
    if array.dtype.kind in "SUb":
        cells = tuple(as_text(cell) for cell in sample)
        templates = Counter(map(templates_for, cells)).most_common(1)[0][0]
        kind = Kind.DATE if len(templates) == 1 else Kind.GARBLED if templates else Kind.TEXT
        return replace(column, kind=kind, cells=cells, templates=templates[: kind is Kind.DATE])
    return replace(column, cells=tuple(str(cell).removesuffix(".0") for cell in sample))


def plan_arrays(
    kind: str, variables: list[Variable], member: str | None, wanted: str | None
) -> Plan:
    """Vectors of one length make a table. A matrix, or an array of records, is one by itself."""
    variables = [replace(item, array=np.squeeze(_filled(item))) for item in variables]
    settings = {item.name: as_text(item.array) for item in variables if _is_single(item)}
    table = _choose(_tables(variables), member, wanted)
    names = Counter(item.name for item in table)
    columns: list[Column] = []
    arrays = []
    for item in table:
        name = item.name if names[item.name] == 1 else item.path.replace("/", ".")
        for part, array in _split(item, name):
            columns.append(
                column_for(len(columns), part, array, item.path if _is_vector(item) else "")
            )
            arrays.append(array)
        settings |= {key: text for key, text in item.attributes.items() if key not in _UNIT_KEYS}
    stated = read_statements([f"{key}: {text}" for key, text in settings.items()], len(columns))
    for item in table:
        if item.array.ndim == 2:
            _add_name_of_matrix(item, stated)
    chosen = [c for c in columns if member and member.strip("/") in (c.path, c.path.split("/")[-1])]
    return Plan(
        kind, Arrays(arrays), columns, stated, value=chosen[0] if len(chosen) == 1 else None
    )


def _filled(item: Variable) -> NDArray[Any]:
    """With NaN for the value that stands for none."""
    fill = next((item.attributes[key] for key in _FILL_KEYS if key in item.attributes), "")
    marker = Notation().value(fill)
    if np.isnan(marker) or item.array.dtype.kind not in "iuf":
        return item.array
    return np.where(item.array == marker, np.nan, item.array)


def _is_single(item: Variable) -> bool:
    return item.array.size == 1 and item.array.dtype.kind in "iufSU"


def _is_vector(item: Variable) -> bool:
    return item.array.ndim == 1 and not item.array.dtype.names


def _tables(variables: list[Variable]) -> list[list[Variable]]:
    vectors: dict[int, list[Variable]] = {}
    blocks = []
    for item in variables:
        array = item.array
        if array.size < 2 or array.ndim > 2:
            continue
        if _is_vector(item) and array.dtype.kind in "iufmMSUb":
            vectors.setdefault(array.size, []).append(item)
        elif array.dtype.kind in "iuf" or (array.dtype.names and array.ndim == 1):
            blocks.append(item)
    tables = []
    for block in blocks:
        beside = vectors.get(max(block.array.shape), [])
        are_times = all(names_time(item.name) or item.array.dtype.kind in "mM" for item in beside)
        tables.append([*beside, block] if are_times else [block])
    joined = {item.path for table in tables for item in table}
    return tables + [
        group
        for group in vectors.values()
        if group[0].path not in joined and any(item.array.dtype.kind in "iufmM" for item in group)
    ]


def _choose(tables: list[list[Variable]], member: str | None, column: str | None) -> list[Variable]:
    def holding(name: str) -> list[list[Variable]]:
        name = name.strip("/ ")
        return [t for t in tables if any(name in (item.path, item.name) for item in t)]

    if not tables:
        raise InputError("file", "the file holds no array of real numbers", "a vector or a matrix")
    found = holding(member) if member else holding(column or "") or tables
    if member and not found:  # a group, whose vectors are read together
        prefix = member.strip("/ ") + "/"
        inside = [[item for item in table if item.path.startswith(prefix)] for table in tables]
        found = list(filter(None, inside))
    if len(found) != 1:
        cause = "the file holds several arrays"
        if member and not found:
            cause = f"no array is called '{shorten(member)}'"
        paths = dict.fromkeys(item.path for table in found or tables for item in table)
        raise InputError("member", cause, listing(paths, 120))
    # The time of another group's record is not this one's.
    named = [item for item in found[0] if (member or column or "").strip("/ ") == item.path]
    if named and "/" in named[0].path:
        folder = named[0].path.rpartition("/")[0]
        return [item for item in found[0] if item.path.rpartition("/")[0] in (folder, "")]
    return found[0]


def _split(item: Variable, name: str) -> list[tuple[str, NDArray[Any]]]:
    array = item.array
    if array.dtype.names:
        parts = [(key, array[key]) for key in array.dtype.names if array[key].ndim == 1]
        parts = [(key, part) for key, part in parts if part.dtype.kind in "iufmMSUb"]
    elif array.ndim == 2:
        # Samples run along the longer side, whichever way the program wrote them.
        matrix = array if array.shape[0] >= array.shape[1] else array.T
        parts = [("", matrix[:, at]) for at in range(min(matrix.shape[1], MOST_FIELDS))]
    else:
        unit = _unit_attribute(item)
        parts = [(f"{name} ({unit})" if unit else name, array)]
    if not 0 < len(parts) < MOST_FIELDS:
        cause = f"the array has {'too many' if parts else 'no plain'} columns"
        raise InputError("file", cause, f"1 to {MOST_FIELDS - 1} columns of numbers")
    return parts


def _unit_attribute(item: Variable) -> str:
    unit = next((item.attributes[key] for key in _UNIT_KEYS if key in item.attributes), "")
    return unit.partition(" since ")[0].strip()  # netCDF's "seconds since 1970-01-01"


def _add_name_of_matrix(item: Variable, stated: Statements) -> None:
    """A matrix's name and unit are of its values, though one of its columns may be the time."""
    said = read_statements([f"unit: {_unit_attribute(item) or unit_of(item.name)}"], width=1)
    stated.units |= said.units
    stated.unknown_unit = stated.unknown_unit or said.unknown_unit
    if data_type := data_type_of(item.name):
        stated.likely_types.add(data_type)
