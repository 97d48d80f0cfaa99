"""What a program prints around each number of a column: brackets, `name=`, a trailing comma."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from eigentau.reader.text.cells import Kind, kind_of
from eigentau.reader.text.numerals import Notation
from eigentau.reader.units.vocabulary import unit_named

_CELL = re.compile(
    r'([\[({<]*(?:"?[^\W\d][\w./()\[\]-]*"? ?[=:])?[\[({<]*)\s*(.*?)\s*([\])}>]*[,;:]?)'
)
_NAME = re.compile(r'[\[({<"]*(.+?)"? ?[=:]')
_LONGEST_CELL = 100
_NOTATIONS = (Notation("."), Notation(","))


@dataclass(frozen=True)
class Wrapping:
    before: str = ""
    after: str = ""

    def __bool__(self) -> bool:
        return bool(self.before or self.after)

    @property
    def name(self) -> str:
        found = _NAME.match(self.before)
        return found[1] if found else ""

    def off(self, cell: str) -> str:
        """The cell without it; or as it is, if it is wrapped otherwise."""
        if cell.startswith(self.before) and cell.endswith(self.after):
            return cell.removeprefix(self.before).removesuffix(self.after).strip()
        return cell


def wrapping_of(cells: Iterable[str]) -> Wrapping:
    """The one that most of the cells have."""
    counts = Counter(_around(cell) for cell in cells if cell)
    return next(
        (found for found, count in counts.items() if 2 * count > counts.total()), Wrapping()
    )


def _around(cell: str) -> Wrapping:
    parts = _CELL.fullmatch(cell) if len(cell) <= _LONGEST_CELL else None
    if parts and (parts[1] or parts[3]) and (inside := parts[2]):
        kinds = (kind_of(inside, notation) for notation in _NOTATIONS)
        if unit_named(inside) or any(kind not in (Kind.TEXT, Kind.GARBLED) for kind in kinds):
            return Wrapping(parts[1], parts[3])
    return Wrapping()
