"""For logs that are no tables: rewrite each line as a plain row, keeping the line numbers."""

import io
from collections.abc import Iterable, Iterator

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions
from eigentau.reader.table.source import Table
from eigentau.reader.text.lines import listing
from eigentau.reader.text.page import Page

NO_ROW = b"#x"  # in place of a line that is not a sample, and is not meant to be
DAMAGED = b"0"  # in place of one that is meant to be, and cannot be read
GAP = b"nan"
_LONGEST_LINE = 1000


def lines_of(page: Page) -> Iterator[bytes]:
    stream = io.BytesIO(page.text)
    stream.seek(page.start)
    return (line[:_LONGEST_LINE].rstrip() for line in stream)


def rewritten(
    page: Page, rows: Iterable[bytes], fields: int, labels: Iterable[bytes] = ()
) -> Table:
    """A table of the `rows`, one for each of `lines_of(page)`."""
    text = io.BytesIO()
    text.write(b"\n" * page.text.count(b"\n", 0, page.start))
    start = None
    for row in rows:
        if start is None and row != NO_ROW:
            start = text.tell()
        text.write(row + b"\n")
    if start is None:
        raise InputError("file", "no line holds a sample", "a file with samples, in this format")
    return Table(text.getvalue(), start, fields, fields, original=page.text, labels=tuple(labels))


def only_these(options: ReadOptions, values: list[Column], tags: Column) -> None:
    """Refuse a `column` or a `time_column` that the format does not offer."""
    offered = {"column": values, "time_column": [tags]}
    for option, columns in offered.items():
        wanted = (getattr(options, option) or "").strip().lower()
        names = {name for column in columns for name in (column.name.lower(), str(column.number))}
        if wanted and wanted not in names and (option, wanted) != ("time_column", "none"):
            allowed = listing(column.name for column in columns)
            raise InputError(option, "this format offers no such column", allowed)
