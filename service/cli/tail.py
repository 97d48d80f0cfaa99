"""The whole lines of a log that is still being written, across its rotations."""

import glob
import os
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from api_schemas.problems import invalid
from eigentau import growing
from service.cli.exits import say
from service.cli.rotation import Rotation

_HEAD_BYTES, _TAIL_BYTES = 1 << 16, 1 << 12  # a file is recognised by its start and its end
_CLOCK_SLACK_S = 2  # some file systems keep times no more finely


class Tail:
    """`text` only grows. After a rotation, the new file's lines follow those of the old one."""

    def __init__(self, path: Path) -> None:
        self.text = bytearray()
        self._path, self._written_at = path, 0.0
        self._file: BinaryIO = path.open("rb", buffering=0)
        self._start = self._offset = 0  # of what was read from this file
        self._head = self._tail = b""
        self._half_line = b""
        self._character_bytes = 1

    def close(self) -> None:
        self._file.close()

    def poll(self) -> None:
        """Opens the path anew: a share that has dropped may be back, with the old handle dead."""
        with suppress(OSError):
            held = os.fstat(self._file.fileno())
            if not (self._path.exists() and os.path.samestat(held, self._path.stat())):
                self._read_on(self._file)  # it was renamed, and the writer may still have it
        with suppress(OSError):
            file = self._path.open("rb", buffering=0)
            try:
                if self._read_on(file) or self._take_new_file(file):
                    self._file, file = file, self._file
            finally:
                file.close()

    def _read_on(self, file: BinaryIO) -> bool:
        """Takes what is new, if this file holds what was read before."""
        ends = (self._start, self._head[:_TAIL_BYTES]), (self._offset - len(self._tail), self._tail)
        for place, known in ends:
            file.seek(place)
            if file.read(len(known)) != known:
                return False
        if more := file.read():
            self._written_at = os.fstat(file.fileno()).st_mtime
        # A network share can show a file's new length, as zeros, before its new bytes.
        self._add(self._noted(more.rstrip(b"\0") if more.endswith(bytes(4)) else more))
        return True

    def _take_new_file(self, file: BinaryIO) -> bool:
        """False while it is too short to tell: it may be the old text, on its way to the disk."""
        file.seek(0)
        content = file.read()
        # If a log is emptied under a writer that does not append, zeros stand for the old lines.
        zeros = len(content) - len(content.lstrip(b"\0"))
        new = content[zeros - zeros % self._character_bytes :]
        is_copy = len(content) <= self._offset and self._head.startswith(new[:_HEAD_BYTES])
        if is_copy or not self._rotation().has_begun(new):
            return False
        self._read_rest_of_old_file()
        rows = self._rotation().rows_of(new, self._half_line)
        self._start = self._offset = len(content) - len(new)
        self._head = self._tail = b""
        self._half_line, self._written_at = b"", os.fstat(file.fileno()).st_mtime
        self._noted(new)
        self._add(rows)
        return True

    def _rotation(self) -> Rotation:
        rows = bytes(self.text[-_TAIL_BYTES:])
        return Rotation(self._head, self._tail, rows, self._character_bytes)

    def _read_rest_of_old_file(self) -> None:
        """It is still open, if it was renamed. If it was copied and emptied, the copy is near."""
        self._read_on(self._file)
        for path in self._path.parent.glob(glob.escape(self._path.stem) + "*"):
            with suppress(OSError):
                later_s = path.stat().st_mtime - self._written_at
                if path.is_file() and path != self._path and later_s >= -_CLOCK_SLACK_S:
                    with path.open("rb") as copy:
                        is_old_file = self._read_on(copy)
                    if not is_old_file and later_s > 0 and path.name.startswith(self._path.name):
                        say(f"Warning: {path.name} may hold lines that the record lacks.")

    def _noted(self, more: bytes) -> bytes:
        self._offset += len(more)
        self._head += more[: _HEAD_BYTES - len(self._head)]
        self._tail = (self._tail + more[-_TAIL_BYTES:])[-_TAIL_BYTES:]
        return more

    def _add(self, more: bytes) -> None:
        pending = self._half_line + more
        if not self.text and len(pending) >= 4:
            self._character_bytes = growing.character_bytes(pending)
            if self._character_bytes == 1 and b"\0" in pending[:128]:
                raise invalid("file", "only plain text can be followed", "a log of lines")
        whole = growing.whole_lines(pending, self._character_bytes)
        self.text += pending[:whole]
        self._half_line = pending[whole:]
