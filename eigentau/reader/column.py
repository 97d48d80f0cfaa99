"""A column of a table or an array, as far as its name and a sample of its cells tell."""

from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats
from eigentau.reader.options import DataType
from eigentau.reader.text.cells import Kind, unit_suffix
from eigentau.reader.text.lines import shorten
from eigentau.reader.text.numerals import Notation


@dataclass(frozen=True)
class Column:
    """Fields `first` to `last` of each line, from 0. Only a date and time takes several."""

    first: int
    last: int
    kind: Kind
    name: str = ""
    cells: tuple[str, ...] = ()  # a sample, in file order
    templates: tuple[str, ...] = ()  # for a date, the orders its parts may have
    suffix: str = ""  # the unit written in most cells
    # What the format itself knows of the column, beyond its name:
    data_type: DataType | None = None
    unit: str = ""

    @property
    def label(self) -> str:
        return shorten(self.name) or str(self.first + 1)

    def sample(self, notation: Notation) -> Floats:
        """The sampled cells that are numbers."""
        bare = (cell.removesuffix(unit_suffix(cell, notation)).strip() for cell in self.cells)
        numbers: Floats = np.array([notation.value(cell) for cell in bare])
        return numbers.compress(np.abs(numbers) < 1e30)
