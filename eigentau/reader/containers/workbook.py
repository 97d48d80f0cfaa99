"""One sheet of an .xlsx workbook, as the text of a table. Row n becomes line n."""

import datetime
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import islice
from typing import Any

from eigentau.errors import InputError
from eigentau.reader.containers.isolation import allow_time, isolated
from eigentau.reader.containers.packing import check_size
from eigentau.reader.remarks import Remarks
from eigentau.reader.text.lines import listing, shorten

_NUMBER = re.compile(r"(^|\t)[-+.]*\d")
_MOST_ROWS = 1 << 20  # of any sheet
_ROWS_TO_FIND_NUMBERS = 1000
_SECONDS_PER_BYTE = 5e-6  # several times what a sheet of numbers takes


def sheet_as_text(data: bytes, member: str | None, max_bytes: int, remarks: Remarks) -> bytes:
    import openpyxl

    def read() -> tuple[bytes, str]:
        allow_time(_SECONDS_PER_BYTE * len(data))
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        with closing(book):
            sheet = _choose(book.worksheets, member)
            return _as_text(_rows(sheet), max_bytes), sheet.title * (len(book.worksheets) > 1)

    text, title = isolated(read, "workbook", len(data))
    if title:
        remarks.notes.append(f"Sheet '{shorten(title)}' was read.")
    return text


def _rows(sheet: Any) -> Iterator[tuple[object, ...]]:
    sheet.reset_dimensions()  # some programs state a wrong size, and rows beyond it would be lost
    rows = islice(sheet.iter_rows(values_only=True), _MOST_ROWS)
    return (row if row.count(None) < len(row) else () for row in rows)  # it may be only formatted


def _choose(sheets: list[Any], member: str | None) -> Any:
    def has_numbers(sheet: Any) -> bool:
        rows = islice(filter(None, _rows(sheet)), _ROWS_TO_FIND_NUMBERS)
        return any(isinstance(cell, int | float) for row in rows for cell in row)

    if member is None:
        found = sheets if len(sheets) == 1 else list(filter(has_numbers, sheets)) or sheets
        cause = "several sheets could hold the record"
    else:
        found = [sheet for sheet in sheets if sheet.title.casefold() == member.casefold()]
        cause = f"no sheet is called '{shorten(member)}'"
    if len(found) != 1:
        raise InputError("member", cause, listing(sheet.title for sheet in found or sheets))
    return found[0]


def _as_text(rows: Iterable[tuple[object, ...]], max_bytes: int) -> bytes:
    lines, size = [], 0
    for row in rows:
        lines.append("\t".join(map(_cell, row)).rstrip("\t"))
        size += max(len(lines[-1]), len(row)) + 1
        check_size(size, max_bytes)
    # An empty cell keeps its place, so that it is a gap and shifts nothing; below the numbers,
    # an empty row is only formatting.
    end = next((at + 1 for at in reversed(range(len(lines))) if _NUMBER.search(lines[at])), 0)
    tabs = max((line.count("\t") for line in lines), default=0)
    check_size(size + tabs * end, max_bytes)
    padded = (line + "\t" * (tabs - line.count("\t")) or '""' for line in lines[:end])
    return "".join(f"{line}\n" for line in (*padded, *lines[end:])).encode(errors="replace")


def _cell(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, datetime.datetime | datetime.time):
        return value.isoformat(timespec="milliseconds")
    if isinstance(value, datetime.timedelta):
        return f"{value.total_seconds()!r} s"
    return " ".join(str(value).split())
