"""The numbers in one block of lines: values with their units, and time tags."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Ints
from eigentau.reader.column import Column
from eigentau.reader.text.numerals import Notation
from eigentau.reader.text.tokenizer import Block, Bytes, as_array, strings
from eigentau.reader.time.dates import DAY_AND_SECONDS, from_mjd, parse_dates
from eigentau.reader.units.vocabulary import ratio_of
from eigentau.reader.wide import Wide

_LONGEST_UNIT = 16
_MOST_UNITS = 64  # different spellings in one block


@dataclass(frozen=True)
class Cells:
    buffer: Bytes
    block: Block
    fields: list[int]  # those that the block has spans for
    notation: Notation

    def span(self, column: Column) -> tuple[Ints, Ints]:
        starts = self.block.starts[self.fields.index(column.first)]
        return starts, np.maximum(starts, self.block.ends[self.fields.index(column.last)])

    def numbers(self, column: Column, template: str, units: Column | None, unit: str) -> Wide:
        """In `unit`, whatever unit each row has. NaN where the number or its unit is unreadable."""
        starts, ends = self.span(column)
        if column.templates == (DAY_AND_SECONDS,):
            return from_mjd(self._field(column.first), self._field(column.last))
        if column.templates:
            return parse_dates(self.buffer, starts, ends, template)
        if column.suffix:
            splits = self._end_of_number(starts, ends, column.suffix)
            spellings = strings(self.buffer, splits, ends)
            ends = splits
        elif units:
            spellings = strings(self.buffer, *self.span(units))
        values = self.notation.parse(self.buffer, starts, ends)
        if column.suffix or units:
            _to_one_unit(values, spellings, unit)
        return values

    def _field(self, field: int) -> Wide:
        slot = self.fields.index(field)
        return self.notation.parse(self.buffer, self.block.starts[slot], self.block.ends[slot])

    def _end_of_number(self, starts: Ints, ends: Ints, usual: str) -> Ints:
        def ends_a_number(at: Ints) -> Bools:
            char = self.buffer[at - 1]
            return np.isin(char, as_array(b"0123456789."))

        # The usual unit is matched whole, as it may end in a digit itself.
        guess = np.maximum(ends - len(usual.encode()), starts)
        splits = np.where(strings(self.buffer, guess, ends) == usual.encode(), guess, ends)
        moving = np.arange(ends.size)
        for _ in range(_LONGEST_UNIT):
            moving = moving[(splits[moving] > starts[moving]) & ~ends_a_number(splits[moving])]
            splits[moving] -= 1
        return splits


def _to_one_unit(values: Wide, spellings: NDArray[np.bytes_], unit: str) -> None:
    """An autoranging counter changes its unit from row to row."""
    spellings = np.strings.strip(spellings)
    left = np.flatnonzero(spellings != unit.encode())
    for _ in range(_MOST_UNITS):
        if left.size == 0:
            return
        alike = spellings[left] == spellings[left[0]]
        rows, left = left[alike], left[~alike]
        ratio: Fraction | None = ratio_of(spellings[rows[0]].decode(errors="replace"), unit)
        if ratio is None:
            values.high[rows] = np.nan
        elif ratio != 1:
            scaled = values[rows].times(ratio)
            values.high[rows], values.low[rows] = scaled.high, scaled.low
    values.high[left] = np.nan
