"""Arrays as the columns of a table, so that they are chosen, timed and scaled as text is."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Floats
from eigentau.errors import InputError, TooLargeError
from eigentau.reader.column import Column
from eigentau.reader.containers.variables import as_text
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Choice
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import LARGEST, Rows
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.lines import Origin
from eigentau.reader.text.numerals import Notation, flags_in
from eigentau.reader.text.tokenizer import as_array
from eigentau.reader.time.dates import parse_dates, templates_for
from eigentau.reader.wide import Wide
from eigentau.series.record import MARKERS

_HEAD_CELLS, _OTHER_CELLS = 24, 32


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
        # A row with neither a time nor a value is room that was never filled.
        if (wrong := bad | (untimed & ~np.isnan(values.high))).any():
            if options.bad_rows == "refuse":
                cause = "a value is out of range, or a time is missing"
                allowed = "gap, to take such rows as missing samples"
                remarks.doubt(rows.refusal(wrong.argmax(), "bad_rows", cause, allowed))
            remarks.warnings.append(
                f"{wrong.sum()} unreadable row(s) were taken as gaps, the first at "
                f"{rows.cite(wrong.argmax())}."
            )
            values.high[bad] = np.nan
        return rows[~untimed] if untimed.any() else rows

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
            high *= 1.0  # which makes a signalling NaN quiet, as np.nanmax needs it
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
