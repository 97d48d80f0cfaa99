"""Size up an upload without parsing it, so that a server can cost it or refuse it early."""

from dataclasses import dataclass
from typing import IO

from eigentau.reader.containers import packing
from eigentau.reader.containers.signatures import HEAD_BYTES, container_of, unread_kind

# Rough sizes of one row, where there are no line ends to count.
_ARRAY_ROW_BYTES = 8
_TEXT_ROW_BYTES = 20
_SHEET_ROW_BYTES = 60
_SHEET_SLOWNESS = 10  # a byte of a sheet takes about this many times longer to read than of text


@dataclass(frozen=True)
class Extent:
    rows: int  # 0 only for text without a line end
    bytes: int  # once unpacked; for a workbook, of the text that would take as long to read


def is_packed(head: bytes) -> bool:
    """Whether a small file that starts like this may hold much."""
    return bool(container_of(head))


def measure(file: IO[bytes], max_bytes: int) -> Extent:
    """Raises TooLargeError past `max_bytes`, and InputError for a damaged container.

    Of an archive within an archive, and of MAT and HDF5 files, only the outside is seen. The reader
    holds what is inside to the same limit.
    """
    file.seek(0)
    kind = container_of(file.read(HEAD_BYTES))
    file.seek(0)
    if kind == "zip":
        return _of_zip(file, max_bytes)
    lines = returns = size = 0
    is_binary = False
    for chunk in packing.chunks_of(file, kind, max_bytes):
        is_binary |= size == 0 and bool(container_of(chunk) or unread_kind(chunk))
        lines, returns = lines + chunk.count(b"\n"), returns + chunk.count(b"\r")
        size += len(chunk)
    return Extent(1 + size // _ARRAY_ROW_BYTES if is_binary else max(lines, returns), size)


def _of_zip(file: IO[bytes], max_bytes: int) -> Extent:
    with packing.opened_zip(file) as archive:
        files = packing.files_in(archive)
    sizes = [member.file_size for member in files]
    kind = packing.whole_kind(files)
    packing.check_size(packing.least_size(files), max_bytes)
    size = min(sum(sizes) if kind else max(sizes), max_bytes)
    if kind == "xlsx":
        return Extent(1 + size // _SHEET_ROW_BYTES, size * _SHEET_SLOWNESS)
    return Extent(1 + size // (_ARRAY_ROW_BYTES if kind else _TEXT_ROW_BYTES), size)
