"""Find the delimiter and the decimal mark, by trying each on lines from all over the file.

The reading that makes sense of the most digits wins. A comma can be a delimiter, a decimal mark
or a mark between thousands; where more than one of these fits, only evidence decides.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from eigentau.errors import InputError
from eigentau.reader.remarks import Remarks
from eigentau.reader.text.cells import Kind, kind_of
from eigentau.reader.text.lines import Origin
from eigentau.reader.text.numerals import Notation
from eigentau.reader.text.page import Page
from eigentau.reader.text.tokenizer import MOST_FIELDS, split_lines
from eigentau.reader.text.wrapping import Wrapping, wrapping_of

DELIMITERS = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma", " ": "space"}

_TIE_BREAK = 2.0**-20
_DIGIT = re.compile(r"\d")
_STARTS_NUMERIC = re.compile(r"[\s\",;|]*[-+]?[.,]?\d")
_ZERO_PADDED = re.compile(r"[-+]?0\d|-0$")
_WITH_A_WORD = re.compile(r"\s*[-+]?[\d.]+(e[-+]?\d+)?[^\W\d]+\s*")
_GROUPED_FRACTION = re.compile(r"\.\d{3},\d")
_MANTISSA_WITH_COMMA = re.compile(r"\s*[-+]?\d,\d+[eEdD][-+]?\d+\s*")


@dataclass(frozen=True)
class Dialect:
    """One way to read the sampled lines. `rows` are those that have the commonest width."""

    delimiter: str
    notation: Notation
    rows: list[list[str]]
    kinds: list[list[Kind]]
    wrappings: list[Wrapping]  # of each field; the `rows` are without them
    digits: float

    @property
    def width(self) -> int:
        return len(self.rows[0])

    @property
    def clean_rows(self) -> int:
        return sum(Kind.GARBLED not in row and Kind.NUMBER in row for row in self.kinds)

    @property
    def has_padded_numbers(self) -> bool:
        return any(
            kind is Kind.NUMBER and _ZERO_PADDED.match(cell)
            for row, kinds in zip(self.rows, self.kinds, strict=True)
            for cell, kind in zip(row, kinds, strict=True)
        )


def find_dialect(page: Page, decimal: str | None, remarks: Remarks) -> Dialect:
    text, offset, origin = page.text, page.start, Origin(page.text)
    sample = _sample(page)
    lines = list(sample.values())
    tried = list(_readings(lines, decimal))
    if not tried:
        first = next(iter(sample), offset)
        field, allowed = ("decimal", "the file's own mark") if decimal else ("file", "")
        cause = "no rows of numbers were found"
        if _WITH_A_WORD.fullmatch(sample.get(first, "")):
            cause = "the unit after the numbers is not a known one"
        raise origin.refusal(first, field, cause, allowed)
    best = max(tried, key=lambda dialect: dialect.digits)
    if best.width >= MOST_FIELDS or (len(lines) == 1 and best.width > 16):
        cause = "the numbers run along a line, or there are too many columns"
        raise origin.refusal(next(iter(sample)), "file", cause, "one sample on each line")

    rivals = [dialect for dialect in tried if dialect is best or _rivals(dialect, best)]
    rivals = [dialect for dialect in rivals if not dialect.has_padded_numbers] or rivals
    # Spaces between thousands, and commas where the user has ruled out decimals, need evidence.
    needs_evidence = (decimal or best.delimiter == ";") and not _leads_alike(lines)
    doubtful = (" ", ",") if needs_evidence else (" ",)
    rivals = [dialect for dialect in rivals if dialect.notation.group not in doubtful] or rivals
    by_role = {_comma_role(dialect): dialect for dialect in reversed(rivals)}
    if len(by_role) == 1:
        return max(rivals, key=lambda dialect: dialect.digits)
    counts_up = _counts_up(by_role.get("delimiter"))
    is_scientific = 2 * len(list(filter(_MANTISSA_WITH_COMMA.fullmatch, lines))) > len(lines)
    if "decimal" in by_role and is_scientific and not counts_up:
        return by_role["decimal"]
    if counts_up and _has_comma_header(text, offset, next(iter(sample))):
        return by_role["delimiter"]
    if decimal:
        return by_role.get("thousands") or max(rivals, key=lambda dialect: dialect.digits)
    at = next((at for at, line in sample.items() if "," in line), offset)
    cause = "the comma could be a decimal mark, or could separate columns or thousands"
    allowed = "comma if it is the decimal mark, otherwise point"
    if _GROUPED_FRACTION.search(sample.get(at, "")):
        allowed += "; but if commas group the digits after the point, give format hp_counter"
    remarks.doubt(origin.refusal(at, "decimal", cause, allowed))
    return by_role.get("decimal") or by_role.get("thousands", best)


def _sample(page: Page) -> dict[int, str]:
    found = page.sample
    if not found:
        raise InputError(
            "file", "the file holds no numbers", "a table with one sample on each line"
        )
    numeric = {at: line for at, line in found.items() if _STARTS_NUMERIC.match(line)}
    return numeric if 5 * len(numeric) >= len(found) else found


def _readings(lines: list[str], decimal: str | None) -> Iterator[Dialect]:
    """Every reading that finds a number, the plainest first."""
    joined = "\n".join(lines)
    marks = {"point": ".", "comma": ",", None: ".," if "," in joined else "."}[decimal]
    groups = ["", *(mark for mark in ",.' " if re.search(rf"\d[{mark}]\d{{3}}(?!\d)", joined))]
    splits = {mark: _bare(lines, mark) for mark in DELIMITERS if mark in joined + "\t"}
    for group in groups:
        for mark in marks.replace(group, ""):
            for delimiter, (rows, wrappings) in splits.items():
                cells = "\n".join(cell for row in rows for cell in row)
                needless = group not in cells or (mark == "," and not decimal and "," not in cells)
                notation = Notation(mark, group)
                if not needless and (dialect := _try(rows, wrappings, delimiter, notation)):
                    yield dialect


def _bare(lines: list[str], delimiter: str) -> tuple[list[list[str]], list[Wrapping]]:
    """The cells of each line, and the wrappings that were taken off those of the usual width."""
    rows = split_lines(lines, delimiter)
    width = Counter(map(len, rows)).most_common(1)[0][0]
    usual = [row for row in rows if len(row) == width]
    wrappings = [wrapping_of(cells) for cells in zip(*usual, strict=True)]
    for row in usual if any(wrappings) else ():
        row[:] = map(Wrapping.off, wrappings, row)
    return rows, wrappings


def _try(
    rows: list[list[str]], wrappings: list[Wrapping], delimiter: str, notation: Notation
) -> Dialect | None:
    def wrappings_at(width: int) -> list[Wrapping]:
        return wrappings if width == len(wrappings) else [Wrapping()] * width

    kinds = [[kind_of(cell, notation) for cell in row] for row in rows]
    digits: dict[int, float] = defaultdict(float)
    for row, row_kinds in zip(rows, kinds, strict=True):
        for cell, kind, wrapping in zip(row, row_kinds, wrappings_at(len(row)), strict=True):
            if kind in (Kind.NUMBER, Kind.DATE):
                # A trailing comma is likelier the delimiter, so such a cell only breaks a tie.
                weight = _TIE_BREAK if wrapping.after.endswith((",", ";")) else 1
                digits[len(row)] += weight * len(_DIGIT.findall(cell))
    if not digits:
        return None
    width = max(digits, key=lambda width: digits[width])
    kept = [at for at, row in enumerate(rows) if len(row) == width]
    rows, kinds = [rows[k] for k in kept], [kinds[k] for k in kept]
    return Dialect(delimiter, notation, rows, kinds, wrappings_at(width), digits[width])


def _comma_role(dialect: Dialect) -> str:
    if dialect.notation.group == ",":
        return "thousands"
    if dialect.notation.decimal == ",":
        return "decimal"
    return "delimiter" if dialect.delimiter == "," else "none"


def _rivals(other: Dialect, best: Dialect) -> bool:
    """Whether `other` fits about as well. A few bad rows must not settle what a comma means."""
    if other.clean_rows < 0.75 * best.clean_rows or not other.clean_rows:
        return False
    if other.digits == best.digits:
        return True
    roles = {_comma_role(other), _comma_role(best)}
    return roles == {"decimal", "delimiter"} and other.delimiter != best.delimiter


def _leads_alike(lines: list[str]) -> bool:
    """Whether what stands before the first comma hardly changes, as millions of Hz do not."""
    return len(lines) > 4 and len({line.partition(",")[0].strip() for line in lines}) <= 2


def _counts_up(dialect: Dialect | None) -> bool:
    if dialect is None or len(dialect.rows) < 3:
        return False
    return all(a < b for a, b in pairwise(dialect.notation.value(row[0]) for row in dialect.rows))


def _has_comma_header(text: bytes, offset: int, first_row: int) -> bool:
    above = text[max(offset, first_row - 1000) : first_row].strip().rpartition(b"\n")[2]
    return bool(re.search(rb"[A-Za-z].*,.*[A-Za-z]", above))
