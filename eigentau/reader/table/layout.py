"""Where a table's rows begin, and what its columns hold and are called."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import islice
from typing import TypeVar

from eigentau.reader.column import Column
from eigentau.reader.table.dialect import Dialect
from eigentau.reader.table.heading import named
from eigentau.reader.text.cells import SPREADSHEET_ERROR, Kind, kind_of, unit_suffix
from eigentau.reader.text.lines import Origin, lines_from
from eigentau.reader.text.page import MOST_HEADER_LINES, Page
from eigentau.reader.text.tokenizer import split_lines
from eigentau.reader.text.wrapping import Wrapping
from eigentau.reader.time.dates import templates_for

T = TypeVar("T")

_ERROR_CELL = re.compile(rf"{SPREADSHEET_ERROR}|(?i:[-+]?inf(inity)?)\s*$")
_DAMAGED_NUMBER = re.compile(r"(\S+ )?[^\w\s]*\d+[.,]\d\d+\S*")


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
    above: dict[int, str] = {}
    empty_cells: list[int] = []  # quoted, in a single column: gaps if the data follows them
    for start, line in islice(lines_from(text, offset), MOST_HEADER_LINES):
        cells = split_lines([line], dialect.delimiter)[0]
        cells[: len(fields)] = map(Wrapping.off, dialect.wrappings, cells)
        if _ERROR_CELL.match(line) or _is_row(cells, fields, dialect):
            start = page.with_damaged_rows(start)
            header = [line for at, line in above.items() if at < start]
            columns = named(fields, _join_dates(fields), header, dialect)
            columns = [_named_by_its_cells(column) for column in columns]
            return Layout(text, min([start, *empty_cells]), dialect, header, columns)
        empty_cells = [*empty_cells[:1], start] if line == '""' and len(fields) == 1 else []
        above[start] = line
    cause = "no rows of numbers were found below the header"
    raise Origin(text).refusal(offset, "skip_lines", cause, "the count of lines above the data")


def _describe(dialect: Dialect, at: int) -> Column:
    cells = tuple(row[at] for row in dialect.rows)
    kinds = Counter(row[at] for row in dialect.kinds if row[at] is not Kind.GAP)
    if not kinds:
        return Column(at, at, Kind.GAP, cells=cells, wrapping=dialect.wrappings[at])
    # A column that is often unreadable is still a column of values, not of labels.
    kind = Kind.NUMBER if 4 * kinds[Kind.NUMBER] > kinds.total() else kinds.most_common(1)[0][0]
    suffixes = [unit_suffix(cell, dialect.notation) for cell in cells if cell]
    written = list(filter(None, suffixes))
    suffix = _commonest(written) if 2 * len(written) > len(suffixes) else ""
    templates = _commonest([templates_for(cell) for cell in cells]) if kind is Kind.DATE else ()
    return Column(at, at, kind, "", cells, templates, suffix, dialect.wrappings[at])


def _named_by_its_cells(column: Column) -> Column:
    is_unnamed = column.wrapping.name and (column.is_guess or not column.name)
    return replace(column, name=column.wrapping.name, is_guess=False) if is_unnamed else column


def _commonest(items: list[T]) -> T:
    return Counter(items).most_common(1)[0][0]


def _is_row(cells: list[str], fields: list[Column], dialect: Dialect) -> bool:
    """Whether a line is data. A damaged row counts, so that it is refused and not dropped."""
    kinds = [kind_of(cell, dialect.notation) for cell in cells]
    filled = [kind for kind, cell in zip(kinds, cells, strict=True) if cell]
    if not filled or all(set(cell) <= {"-"} for cell in cells):
        return False
    has_suffix = any(unit_suffix(cell, dialect.notation) for cell in cells)
    if has_suffix and not any(field.suffix for field in fields):
        return False  # "10 MHz" is a title, and ".1ns" is a unit
    if Kind.NUMBER in filled and set(filled) <= {Kind.NUMBER, Kind.DATE, Kind.GAP}:
        return True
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


def _join_dates(fields: list[Column]) -> list[Column]:
    columns = fields[:1]
    for field in fields[1:]:
        date = columns[-1]
        cells = tuple(f"{a} {b}" for a, b in zip(date.cells, field.cells, strict=True))
        may_join = date.kind is Kind.DATE and field.kind in (Kind.DATE, Kind.TEXT, Kind.GARBLED)
        if may_join and (templates := _commonest([templates_for(cell) for cell in cells])):
            wrapping = Wrapping(date.wrapping.before, field.wrapping.after)
            columns[-1] = replace(
                date, last=field.last, cells=cells, templates=templates, wrapping=wrapping
            )
        else:
            columns.append(field)
    return columns
