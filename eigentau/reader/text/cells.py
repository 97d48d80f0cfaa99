"""Tell what kind of thing a cell holds."""

import re
from enum import Enum, auto

from eigentau.reader.text.numerals import GAP_WORDS, Notation
from eigentau.reader.time.dates import templates_for
from eigentau.reader.units.vocabulary import unit_named

SPREADSHEET_ERROR = r"#(?:N/A|NV\b|[A-Z/0]{3,6}[!?])"

_NUMERIC_START = re.compile(r"[-+.,$'=(\[\"]*\d")


class Kind(Enum):
    NUMBER = auto()
    DATE = auto()
    GAP = auto()
    GARBLED = auto()  # starts like a number, so it cannot be passed over as a label
    TEXT = auto()


def unit_suffix(cell: str, notation: Notation) -> str:
    """The "ns" of "12.5 ns", as the file spells it."""
    number = notation.pattern.match(cell)
    suffix = cell[number.end() :].strip() if number else ""
    return suffix if suffix and unit_named(suffix) else ""


def kind_of(cell: str, notation: Notation) -> Kind:
    if notation.pattern.fullmatch(cell) or unit_suffix(cell, notation):
        return Kind.NUMBER
    if cell.lower() in GAP_WORDS:
        return Kind.GAP
    if templates_for(cell):
        return Kind.DATE
    return Kind.GARBLED if _NUMERIC_START.match(cell) else Kind.TEXT
