"""Where a table's rows begin, and what its columns hold and are called."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import islice
from typing import TypeVar

from eigentau.reader.column import Column
from eigentau.reader.table.dialect import Dialect
from eigentau.reader.text.cells import SPREADSHEET_ERROR, Kind, kind_of, unit_suffix
from eigentau.reader.text.lines import Origin, lines_from
from eigentau.reader.text.page import IS_COMMENT, MOST_HEADER_LINES, Page
from eigentau.reader.text.tokenizer import split_lines
from eigentau.reader.time.dates import templates_for
from eigentau.reader.units.names import data_type_of, names_time, unit_named, unit_of

T = TypeVar("T")

_MARKER = re.compile(r"^\s*(?:[#%!;]+|//)\s*(?:(?:columns?|fields)\s*:)?", re.IGNORECASE)
_BRACKETS = "()[]"
_ERROR_CELL = re.compile(rf"{SPREADSHEET_ERROR}|(?i:[-+]?inf(inity)?)\s*$")
_SETTING = re.compile(r"[:=]\s*[-+.]?\d")
_DAMAGED_NUMBER = re.compile(r"(\S+ )?[^\w\s]*\d+[.,]\d\d+\S*")
_HEADING_LINES = 6


@dataclass(frozen=True)
class Layout:
    text: bytes
    start: int  # the offset of the first row
    dialect: Dialect
    header: list[str]
    columns: list[Column]


def find_layout(page: Page, dialect: Dialect) -> Layout:
    text, offset = page.text, page.start
    fields = [_describe(dialect, at) for at in range(dialect.width)]
    header: list[str] = []
    empty_cells: list[int] = []  # quoted, in a single column: gaps if the data follows them
    for start, line in islice(lines_from(text, offset), MOST_HEADER_LINES):
        cells = split_lines([line], dialect.delimiter)[0]
        if _ERROR_CELL.match(line) or _is_row(cells, fields, dialect):
            columns = _named(fields, header, dialect)
            return Layout(text, min([start, *empty_cells]), dialect, header, columns)
        empty_cells = [*empty_cells[:1], start] if line == '""' and len(fields) == 1 else []
        header.append(line)
    cause = "no rows of numbers were found below the header"
    raise Origin(text).refusal(offset, "skip_lines", cause, "the count of lines above the data")


def _describe(dialect: Dialect, at: int) -> Column:
    cells = tuple(row[at] for row in dialect.rows)
    kinds = Counter(row[at] for row in dialect.kinds if row[at] is not Kind.GAP)
    if not kinds:
        return Column(at, at, Kind.GAP, cells=cells)
    # A column that is often unreadable is still a column of values, not of labels.
    kind = Kind.NUMBER if 4 * kinds[Kind.NUMBER] > kinds.total() else kinds.most_common(1)[0][0]
    suffix = _commonest([unit_suffix(cell, dialect.notation) for cell in cells if cell])
    templates = _commonest([templates_for(cell) for cell in cells]) if kind is Kind.DATE else ()
    return Column(at, at, kind, "", cells, templates, suffix)


def _commonest(items: list[T]) -> T:
    return Counter(items).most_common(1)[0][0]


def _is_row(cells: list[str], fields: list[Column], dialect: Dialect) -> bool:
    """Whether a line is data. A damaged row counts, so that it is refused and not dropped."""
    kinds = [kind_of(cell, dialect.notation) for cell in cells]
    filled = [kind for kind, cell in zip(kinds, cells, strict=True) if cell]
    if not filled or all(set(cell) <= {"-"} for cell in cells):
        return False
    if Kind.NUMBER in filled and set(filled) <= {Kind.NUMBER, Kind.DATE, Kind.GAP}:
        has_suffix = any(unit_suffix(cell, dialect.notation) for cell in cells)
        return not has_suffix or any(field.suffix for field in fields)  # "10 MHz" is a title
    measured = [field for field in fields if field.kind in (Kind.NUMBER, Kind.DATE)]
    if not measured or len(cells) <= measured[-1].first:
        return False
    if all(kinds[field.first] in (field.kind, Kind.GAP) for field in measured):
        return len(cells) <= len(fields) or fields[-1].kind is Kind.TEXT
    if len(cells) != len(fields):
        return False
    if len(cells) == 1:
        return bool(_DAMAGED_NUMBER.fullmatch(cells[0]))
    # Columns may be headed by small whole numbers, but the first one seldom is.
    return any(
        kinds[field.first] is field.kind and (field.first == 0 or not _is_small(cells[field.first]))
        for field in measured
    )


def _is_small(cell: str) -> bool:
    return cell.isdigit() and len(cell) < 4


def _named(fields: list[Column], header: list[str], dialect: Dialect) -> list[Column]:
    """Join dates to their times, and take names from the end of the header."""
    columns = _join_dates(fields)
    worded = [line for line in header if re.search(r"[^\W\d_]", line)][-_HEADING_LINES:]
    rows = [_names(line, fields, columns, dialect) for line in reversed(worded)]
    if len(rows) > 1 and rows[0] and rows[1] and _are_units(rows[0]):
        rows[0] = [
            f"{name} ({unit.strip(_BRACKETS)})" if unit else name
            for name, unit in zip(rows[1], rows[0], strict=True)
        ]
    # The last line names the columns, unless it is a remark that follows the real names.
    telling = [names for names in rows[:1] if any(map(unit_of, names))]
    telling += [names for names in rows if _are_plain_names(names)]
    names = next(iter(telling + rows), [])
    if not names:
        return columns
    return [replace(column, name=name) for column, name in zip(columns, names, strict=True)]


def _are_plain_names(names: list[str]) -> bool:
    if any(re.search(r"(^|\s)[-+]?\d|[:=]", name) for name in names):  # a setting and its value
        return False
    return any(data_type_of(name) or (len(names) > 1 and names_time(name)) for name in names)


def _are_units(names: list[str]) -> bool:
    words = [name.strip(_BRACKETS) for name in names if name.strip("-")]
    return any(map(unit_named, words)) and all(len(word) < 5 or unit_named(word) for word in words)


def _join_dates(fields: list[Column]) -> list[Column]:
    columns = fields[:1]
    for field in fields[1:]:
        date = columns[-1]
        cells = tuple(f"{a} {b}" for a, b in zip(date.cells, field.cells, strict=True))
        may_join = date.kind is Kind.DATE and field.kind in (Kind.DATE, Kind.TEXT, Kind.GARBLED)
        if may_join and (templates := _commonest([templates_for(cell) for cell in cells])):
            columns[-1] = replace(date, last=field.last, cells=cells, templates=templates)
        else:
            columns.append(field)
    return columns


def _names(line: str, fields: list[Column], columns: list[Column], dialect: Dialect) -> list[str]:
    """A name for each column, or none if the line does not have the right number of them."""
    line = line[:8192]
    if len(fields) == 1 and _SETTING.search(line):
        return []
    bare = _MARKER.sub("", line) if IS_COMMENT.match(line) else line
    if len(fields) == 1:
        name = bare.strip(' \t",;')
        return [name] if bare is line or len(name.split()) <= 3 else []
    ways = [split_lines([bare], dialect.delimiter)[0]]
    if bare is not line and ways[0][:1] == [""]:
        ways[0][0] = "#"
    if dialect.delimiter == " ":
        ways = [
            re.findall(r'"[^"]*"|\S+(?:\s+[(\[][^)\]]*[)\]])?', bare),
            re.split(r"\s{2,}|\t", bare.strip()),
        ]
    ways += [bare.split(mark) for mark in ",;" if mark in bare and mark != dialect.delimiter]
    used = max((at + 1 for at, field in enumerate(fields) if any(field.cells)), default=0)
    for way in ways:
        names = [name.strip(' \t"') for name in way]
        while len(names) > used and not names[-1]:
            names.pop()
        if used <= len(names) <= len(fields):
            names += [""] * (len(fields) - len(names))
            return [" ".join(names[c.first : c.last + 1]).strip() for c in columns]
        if len(names) == len(columns):
            return names
    return []
