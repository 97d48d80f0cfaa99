"""The numbers in one block of lines: values with their units, and time tags."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Floats, Ints
from eigentau.reader.column import Column
from eigentau.reader.text.numerals import Notation, flags_in
from eigentau.reader.text.tokenizer import Block, Bytes, as_array, labels, strings
from eigentau.reader.time.dates import DAY_AND_SECONDS, from_mjd, parse_dates
from eigentau.reader.units.vocabulary import ratio_of
from eigentau.reader.wide import Wide

_NUMBER_ENDS = as_array(b"0123456789.")
_LONGEST_UNIT = 16
_MOST_UNITS = 64  # different spellings in one block


@dataclass(frozen=True)
class Cells:
    buffer: Bytes
    block: Block
    fields: list[int]  # those that the block has spans for
    notation: Notation

    def span(self, column: Column) -> tuple[Ints, Ints]:
        """Inside the column's wrapping, in the rows that have it."""
        starts, ends = self._whole_span(column)
        if not column.wrapping:
            return starts, ends
        is_wrapped = self._is_wrapped(column)
        before, after = len(column.wrapping.before.encode()), len(column.wrapping.after.encode())
        return starts + before * is_wrapped, ends - after * is_wrapped

    def _whole_span(self, column: Column) -> tuple[Ints, Ints]:
        starts = self.block.starts[self.fields.index(column.first)]
        return starts, np.maximum(starts, self.block.ends[self.fields.index(column.last)])

    def _is_wrapped(self, column: Column) -> Bools:
        starts, ends = self._whole_span(column)
        before, after = column.wrapping.before.encode(), column.wrapping.after.encode()
        has_room = ends - starts >= len(before + after)
        return has_room & self._holds(starts, before) & self._holds(ends - len(after), after)

    def _holds(self, starts: Ints, letters: bytes) -> Bools:
        found = np.ones(starts.size, np.bool_)
        for at, char in enumerate(letters):
            found &= self.buffer.take(starts + at, mode="clip") == char
        return found

    def numbers(self, column: Column, template: str, units: Column | None, unit: str) -> Wide:
        """In `unit`, whatever unit each row has. NaN where the number or its unit is unreadable."""
        starts, ends = self.span(column)
        if column.wrapping:  # a bare number may be another field, or in accounts of another sign
            ends = np.where(self._is_wrapped(column), ends, starts)
        if column.templates == (DAY_AND_SECONDS,):
            return from_mjd(self._field(column.first), self._field(column.last))
        if column.templates:
            return parse_dates(self.buffer, starts, ends, template)
        if column.suffix:
            return self._with_suffixes(starts, ends, column.suffix)
        values = self.notation.parse(self.buffer, starts, ends)
        if units:
            spellings = strings(self.buffer, *self.span(units))
            _to_one_unit(values, np.arange(starts.size), spellings, unit)
        return values

    def flags(self, column: Column) -> Floats:
        starts, ends = self.span(column)
        flags = self.notation.parse(self.buffer, starts, ends).high
        if (worded := np.isnan(flags)).any():
            flags[worded] = flags_in(labels(self.buffer, starts[worded], ends[worded]))
        return flags

    def _field(self, field: int) -> Wide:
        slot = self.fields.index(field)
        return self.notation.parse(self.buffer, self.block.starts[slot], self.block.ends[slot])

    def _with_suffixes(self, starts: Ints, ends: Ints, usual: str) -> Wide:
        """Most rows end in the usual unit. Only the others are searched for theirs."""
        splits = ends - len(usual.encode())
        is_usual = (splits > starts) & self._holds(splits, usual.encode())
        values = self.notation.parse(self.buffer, starts, np.where(is_usual, splits, starts))
        odd = np.flatnonzero(np.isnan(values.high))
        if odd.size:
            starts, ends = starts[odd], ends[odd]
            splits = ends.copy()
            for _ in range(_LONGEST_UNIT):
                splits -= (splits > starts) & ~np.isin(self.buffer[splits - 1], _NUMBER_ENDS)
            others = self.notation.parse(self.buffer, starts, splits)
            values.high[odd], values.low[odd] = others.high, others.low
            _to_one_unit(values, odd, strings(self.buffer, splits, ends), usual)
        return values


def _to_one_unit(values: Wide, among: Ints, spellings: NDArray[np.bytes_], unit: str) -> None:
    """An autoranging counter changes its unit from row to row."""
    spellings = np.strings.strip(spellings)
    left = np.flatnonzero(spellings != unit.encode())
    for _ in range(_MOST_UNITS):
        if left.size == 0:
            return
        alike = spellings[left] == spellings[left[0]]
        ratio = ratio_of(spellings[left[0]].decode(errors="replace"), unit)
        rows, left = among[left[alike]], left[~alike]
        if ratio is None:
            values.high[rows] = np.nan
        elif ratio != 1:
            scaled = values[rows].times(ratio)
            values.high[rows], values.low[rows] = scaled.high, scaled.low
    values.high[among[left]] = np.nan
