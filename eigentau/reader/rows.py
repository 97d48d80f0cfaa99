"""The rows of one series as they were read, each with the place in the file that it came from."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Floats, Ints
from eigentau.errors import InputError
from eigentau.reader.text.lines import Origin
from eigentau.reader.wide import Wide

# A GOOD row has a value or a gap. An EMPTY row has delimiters only. ASIDE is a harmless message.
GOOD, BLANK, EMPTY, ASIDE, DISABLED, WRONG_WIDTH, BAD_TAG, BAD_VALUE, CUT_SHORT = range(9)
LARGEST = 1e30


@dataclass(frozen=True)
class Rows:
    origin: Origin
    begins: Ints  # where each row is in the origin
    states: NDArray[np.uint8]
    values: Wide
    tags: Wide | None
    channel: str = ""  # the label that they all have
    flags: tuple[Floats, ...] = ()  # for each flag column; NaN where it cannot be read

    def __getitem__(self, rows: Bools | Ints | slice) -> "Rows":
        return replace(
            self,
            begins=self.begins[rows],
            states=self.states[rows],
            values=self.values[rows],
            tags=None if self.tags is None else self.tags[rows],
            flags=tuple(flags[rows] for flags in self.flags),
        )

    @property
    def size(self) -> int:
        return self.begins.size

    def line(self, row: int | np.integer) -> int:
        return self.origin.line(int(self.begins[row]))

    def cite(self, row: int | np.integer) -> str:
        """As in "line 7: 'PLL locked'"."""
        quoted = self.origin.quote(int(self.begins[row]))
        return f"line {self.line(row)}: '{quoted}'" if quoted else f"row {self.line(row)}"

    def refusal(self, row: int | np.integer, field: str, cause: str, allowed: str) -> InputError:
        return self.origin.refusal(int(self.begins[row]), field, cause, allowed)
