"""A column of a table or an array, as far as its name and a sample of its cells tell."""

from dataclasses import dataclass, field

import numpy as np

from eigentau._jit import Floats
from eigentau.reader.options import DataType
from eigentau.reader.text.cells import Kind, unit_suffix
from eigentau.reader.text.lines import shorten
from eigentau.reader.text.numerals import Notation
from eigentau.reader.text.wrapping import Wrapping

_MOSTLY = 0.85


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
    wrapping: Wrapping = field(default_factory=Wrapping)  # around each cell; `cells` are bare
    is_guess: bool = False  # the name may be free text, so an option can overrule what it says
    path: str = ""  # another name that it answers to
    field_number: int = 0  # its place in the file, if the format rewrote the lines
    # What the format itself knows of the column, beyond its name:
    data_type: DataType | None = None
    unit: str = ""
    carrier_hz: float | None = None
    positive: str = ""  # what a positive value means
    period: float | None = None  # of tags that start again each week, in their own unit

    @property
    def label(self) -> str:
        return shorten(self.name) or str(self.number)

    @property
    def paths(self) -> tuple[str, ...]:
        """As HDF5 and MATLAB write it."""
        return (self.path, f"/{self.path}", self.path.replace("/", ".")) if self.path else ()

    @property
    def number(self) -> int:
        """The field number, from 1, by which a caller knows it."""
        return self.field_number or self.first + 1

    def sample(self, notation: Notation) -> Floats:
        """The sampled cells that are numbers."""
        bare = (cell.removesuffix(unit_suffix(cell, notation)).strip() for cell in self.cells)
        numbers: Floats = np.array([notation.value(cell) for cell in bare])
        return numbers.compress(np.abs(numbers) < 1e30)

    def advances(self, notation: Notation) -> bool:
        """Whether the sample runs one way. Tags that run backward are refused later."""
        sample = self.sample(notation)
        steps = np.diff(sample)
        steps = steps[steps != 0]
        if steps.size == 0 or max((steps > 0).mean(), (steps < 0).mean()) < _MOSTLY:
            return False
        return bool(np.median(np.abs(sample)) > 1e4 or np.median(np.abs(steps)) >= 1e-6)

    def wanders(self, notation: Notation) -> bool:
        """Whether the sample falls too often to be a time."""
        steps = np.diff(self.sample(notation))
        return steps.size > 4 and bool((steps < 0).mean() > 1 - _MOSTLY)

    def ticks(self, notation: Notation) -> bool:
        """Whether the first rows rise by equal steps, as no measurement does."""
        steps = np.diff(self.sample(notation)[:12])
        step = float(np.median(steps)) if steps.size > 2 else 0.0
        return step > 0 and bool((np.abs(steps - step) < 1e-6 * step).mean() > 0.5)
