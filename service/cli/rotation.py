"""How the new file of a rotated log joins the lines that came before it."""

import re

from api_schemas.problems import ProblemError, invalid
from eigentau import growing
from service.cli.exits import say

_TELLING_BYTES = 32, 256  # of rows: the fewest and the most by which a file is known again
_DATES = re.compile(rb"\d{4}-?\d\d-?\d\d\S*|\d+[./]\d+[./]\d+|\d+:\d\d(:\d\d\S*)?|\d{9,}")
_STATEMENT = re.compile(rb"tau|unit|type|rate|interval|gate|scale|nominal|values in", re.I)


class Rotation:
    """`head` and `tail` are the start and the end of the old file; `rows`, the last whole lines."""

    def __init__(self, head: bytes, tail: bytes, rows: bytes, character_bytes: int) -> None:
        self._head, self._tail, self._character_bytes = head, tail, character_bytes
        self._row = _shape(b"".join(rows.rstrip(b"\r\n\0").splitlines()[-1:]))

    def has_begun(self, new: bytes) -> bool:
        """Whether the new file has a whole row, and so all of its header."""
        return self._header_bytes(new) < growing.whole_lines(new, self._character_bytes)

    def rows_of(self, new: bytes, half_line: bytes) -> bytes:
        """What follows the old file's whole lines. It may have ended in a `half_line`."""
        old_header, header = self._header_bytes(self._head), self._header_bytes(new)
        fewest, most = _TELLING_BYTES
        old_rows = self._head[old_header:][:most], self._tail[-most:]
        if len(old_rows[0]) >= fewest and any(rows in new for rows in old_rows):
            raise _refusal("earlier lines of the log were changed")
        if header and _statements(new[:header]) - _statements(self._head[:old_header]):
            raise _refusal("the log began again under another header")
        say("The log was rotated. Its new lines follow the old ones.")
        return self._mended(half_line, new[header:]) if half_line else new[header:]

    def _mended(self, half_line: bytes, rows: bytes) -> bytes:
        """The rest of that line may or may not start the new file."""
        first = rows.splitlines(keepends=True)[0]
        is_rest, is_whole = _shape(half_line + first) == self._row, _shape(first) == self._row
        if is_rest and not is_whole:
            return half_line + rows
        say("Warning: a line that the rotation cut is left out. Only time tags can show that gap.")
        return rows if is_whole and not is_rest else rows[self._aligned(len(first)) :]

    def _header_bytes(self, text: bytes) -> int:
        length = 0
        for line in text[: 1 << 16].splitlines(keepends=True):
            if (shape := _shape(line)) == self._row or re.match(rb"[-+.,\[(\"]*(0|nan)", shape):
                break
            length += len(line)
        return growing.whole_lines(text[: self._aligned(length)], self._character_bytes)

    def _aligned(self, length: int) -> int:
        return length + -length % self._character_bytes


def _plain(line: bytes) -> bytes:
    return b" ".join(line.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").split())


def _shape(line: bytes) -> bytes:
    """The same for rows that differ only in their numbers."""
    return re.sub(rb"[-+]?\d+", b"0", _plain(line)).lower()


def _statements(header: bytes) -> set[bytes]:
    """The lines that bear on how the rows are read: the columns' titles, and any that state."""
    lines = [line for line in map(_plain, header.splitlines()) if line]
    undated = [_DATES.sub(b"", line) for line in lines]
    titles = [line for line in lines[-1:] if not re.search(rb"^[#%!]|\d\d", line)]
    return {*titles, *filter(_STATEMENT.search, undated)}


def _refusal(cause: str) -> ProblemError:
    return invalid("file", cause, "a log that only grows; run the command again for a new record")
