"""Size up an upload without parsing it, so that a server can cost it or refuse it early."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO

from eigentau.reader.containers import packing
from eigentau.reader.containers.signatures import HEAD_BYTES, container_of, unread_kind

# Rough sizes of one row, where there are no line ends to count.
_ARRAY_ROW_BYTES = 8
_TEXT_ROW_BYTES = 20
_SHEET_ROW_BYTES = 60
_SHEET_SLOWNESS = 10  # a byte of a sheet takes about this many times longer to read than of text
_MAT_COMPRESSED = 15
_CHUNK = 1 << 16


@dataclass(frozen=True)
class Extent:
    rows: int  # 0 only for text without a line end
    bytes: int  # once unpacked; for a workbook, of the text that would take as long to read


def is_packed(head: bytes) -> bool:
    """Whether a small file that starts like this may hold much."""
    return bool(container_of(head))


def measure(file: IO[bytes], max_bytes: int) -> Extent:
    """Raises TooLargeError past `max_bytes`, and InputError for a damaged container.

    Of an archive within an archive, and of HDF5, only the outside is seen. The reader holds what
    is inside to the same limit.
    """
    file.seek(0)
    kind = container_of(file.read(HEAD_BYTES))
    file.seek(0)
    if kind == "zip":
        return _of_zip(file, max_bytes)
    if kind == "mat":
        size = mat_size(file, max_bytes)
        return Extent(1 + size // _ARRAY_ROW_BYTES, size)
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
    packing.check_size(sum(sizes) if kind else min(sizes), max_bytes)
    size = sum(sizes) if kind else min(max(sizes), max_bytes)
    if kind == "xlsx":
        return Extent(1 + size // _SHEET_ROW_BYTES, size * _SHEET_SLOWNESS)
    return Extent(1 + size // (_ARRAY_ROW_BYTES if kind else _TEXT_ROW_BYTES), size)


def mat_size(file: IO[bytes], max_bytes: int) -> int:
    """The unpacked size of a MAT-file, each of whose variables may be a zlib stream."""

    def chunks(count: int) -> Iterator[bytes]:
        while count > 0 and (chunk := file.read(min(count, _CHUNK))):
            count -= len(chunk)
            yield chunk

    file.seek(0)
    order = "<" if file.read(HEAD_BYTES).endswith(b"IM") else ">"
    size = 0
    with packing.refusing_damage("MAT-file"):
        while len(tag := file.read(8)) == 8:
            element_type, count = struct.unpack(f"{order}II", tag)
            if count == 0:
                raise ValueError("an empty element")
            end = file.tell() + count
            is_compressed = element_type == _MAT_COMPRESSED
            size += (
                packing.inflated_size(chunks(count), max_bytes - size) if is_compressed else count
            )
            packing.check_size(size, max_bytes)
            file.seek(end)
    return size
