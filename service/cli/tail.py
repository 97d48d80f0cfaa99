"""The whole lines of a log that is still being written, across its rotations."""

import glob
import os
import re
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from api_schemas.problems import invalid
from eigentau import growing
from service.cli.exits import say

_HEAD_BYTES, _TAIL_BYTES = 1 << 16, 1 << 12  # a file is recognised by its start and its end

_CLOCK_SLACK_S = 2  # some file systems keep times no more finely


class Tail:
    """`text` only grows. After a rotation, the new file's lines follow those of the old one."""

    def __init__(self, path: Path) -> None:
        self.text = bytearray()
        self._path, self._written_at = path, 0.0
        self._file: BinaryIO = path.open("rb", buffering=0)
        self._offset, self._head, self._tail = 0, b"", b""  # of what was read from this file
        self._unended = b""  # the line that is being written
        self._character_bytes = 1

    def close(self) -> None:
        self._file.close()

    def poll(self) -> None:
        try:
            current = self._path.open("rb", buffering=0)
        except OSError:  # it was moved away, and its successor is yet to come
            self._read_on(self._file)
            return
        if self._read_on(current):
            self._hold(current)
        elif self._is_too_short_to_tell(current):  # the writer may still have the old one
            current.close()
            self._read_on(self._file)
        else:
            self._read_rest_of_old_file()
            self._hold(current)
            self._start_new_file()

    def _hold(self, file: BinaryIO) -> None:
        self._file.close()
        self._file = file

    def _read_on(self, file: BinaryIO) -> bool:
        """Takes what is new, if this file holds what was read before."""
        file.seek(self._offset - len(self._tail))
        if file.read(len(self._tail)) != self._tail:
            return False
        # A network share can show a file's new length, as zeros, before its new bytes.
        if more := file.read():
            self._written_at = os.fstat(file.fileno()).st_mtime - _CLOCK_SLACK_S
        self._add(self._noted(more.rstrip(b"\0") if more.endswith(bytes(4)) else more))
        return True

    def _is_too_short_to_tell(self, file: BinaryIO) -> bool:
        """Whether it has no whole line yet, or may be the old text on its way to the disk."""
        size = file.seek(0, 2)
        file.seek(0)
        head = file.read(_HEAD_BYTES)
        is_copy = size <= self._offset and self._head.startswith(head)
        return is_copy or not growing.whole_lines(head, self._character_bytes)

    def _read_rest_of_old_file(self) -> None:
        """It is still open, if it was renamed. If it was copied and emptied, the copy is near."""
        self._read_on(self._file)
        for path in self._path.parent.glob(glob.escape(self._path.stem) + "*"):
            with suppress(OSError):
                if path.is_file() and path.stat().st_mtime >= self._written_at:
                    with path.open("rb") as copy:
                        self._read_on(copy)

    def _start_new_file(self) -> None:
        self._file.seek(0)
        content, old_head = self._file.read(), self._head
        if len(self._tail) == _TAIL_BYTES and self._tail in content:
            cause = f"earlier lines of {self._path.name} were changed"
            raise invalid("file", cause, "a log that only grows; run the command again")
        say(f"{self._path.name} was rotated. Its new lines follow the old ones.")
        self._offset, self._head, self._tail = 0, b"", b""
        header = self._header_bytes(old_head, content)
        self._add(self._mended(self._noted(content)[header:]))

    def _header_bytes(self, old: bytes, new: bytes) -> int:
        """Of the lines that both files start with, those above the samples."""
        length, row = 0, self._row_shape()
        for line in old.splitlines(keepends=True):
            is_sample = _shape(line) == row or re.fullmatch(rb"[.,;0eE ]+", _shape(line))
            if is_sample or not new.startswith(line, length):
                break
            length += len(line)
        width = self._character_bytes
        return growing.whole_lines(new[: length + width - 1], width)

    def _mended(self, content: bytes) -> bytes:
        """The old file may end in half a line, whose rest may or may not start the new one."""
        if not self._unended:
            return content
        first = next(iter(content.splitlines(keepends=True)), b"")
        row = self._row_shape()
        is_rest, is_whole = _shape(self._unended + first) == row, _shape(first) == row
        if is_rest and not is_whole:
            return content
        self._unended = b""
        say("Warning: a line that the rotation cut is left out. Only time tags can show that gap.")
        past_first = len(first) + -len(first) % self._character_bytes
        return content if is_whole and not is_rest else content[past_first:]

    def _row_shape(self) -> bytes:
        return _shape(b"".join(self.text[-_TAIL_BYTES:].rstrip(b"\r\n\0").splitlines()[-1:]))

    def _noted(self, more: bytes) -> bytes:
        self._offset += len(more)
        self._head += more[: _HEAD_BYTES - len(self._head)]
        self._tail = (self._tail + more[-_TAIL_BYTES:])[-_TAIL_BYTES:]
        return more

    def _add(self, more: bytes) -> None:
        pending = self._unended + more
        if not self.text and len(pending) >= 4:
            self._character_bytes = growing.character_bytes(pending)
            if self._character_bytes == 1 and b"\0" in pending[:128]:
                raise invalid("file", "only plain text can be followed", "a log of lines")
        whole = growing.whole_lines(pending, self._character_bytes)
        self.text += pending[:whole]
        self._unended = pending[whole:]


def _shape(line: bytes) -> bytes:
    """The same for rows that differ only in their numbers."""
    return re.sub(rb"[-+]?\d+", b"0", b" ".join(line.replace(b"\0", b"").split()))
