"""List the variables of a MAT-file of versions 5 to 7, and the fields of its structs."""

import io
import math
import struct
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from eigentau.reader.containers.isolation import allow_time
from eigentau.reader.containers.packing import check_members
from eigentau.reader.containers.signatures import HEAD_BYTES
from eigentau.reader.containers.variables import SECONDS_PER_BYTE, Variable

_DEEPEST_STRUCT = 8
_SMALL_STRUCT_BYTES = 1 << 14  # as stored: one that may hold only settings
_PIECE = 1 << 12
# From MathWorks' "MAT-File Format": an element's type, the classes of array, and a flag.
_COMPRESSED = 15
_CELL, _STRUCT, _CHAR, _NUMBERS, _OPAQUE = 1, 2, 4, range(6, 16), 17
_COMPLEX = 0x800


@dataclass(frozen=True)
class _Element:
    """One variable, which SciPy is given as a file by itself."""

    head: bytes
    stored: memoryview
    order: str

    @cached_property
    def is_compressed(self) -> bool:
        return bool(struct.unpack_from(f"{self.order}I", self.stored)[0] == _COMPRESSED)

    @cached_property
    def flags(self) -> int:
        start = self.stored[8 : 8 + _PIECE]
        plain = zlib.decompressobj().decompress(start, 20) if self.is_compressed else self.stored
        return int(struct.unpack_from(f"{self.order}I", plain, 16)[0])

    @cached_property
    def name_and_shape(self) -> tuple[str, tuple[int, ...]]:
        from scipy.io import whosmat

        if self.flags & 0xFF == _OPAQUE:  # an object, such as a table, which whosmat fails at
            return "", ()
        name, shape, _ = whosmat(self._as_file(_PIECE))[0]
        if min(shape, default=0) < 0:  # which SciPy would take for "whatever fits"
            raise ValueError("a negative dimension")
        return name, shape

    def read(self) -> Any:
        from scipy.io import loadmat

        return loadmat(self._as_file(len(self.stored))).get(self.name_and_shape[0])

    def check(self) -> None:
        """Its checksum, or else that its parts agree. Nothing large is held."""
        if not self.is_compressed:
            self.read()
            return
        stream = zlib.decompressobj()
        for start in range(8, len(self.stored), _PIECE):
            stream.decompress(self.stored[start : start + _PIECE])
        if not stream.eof or stream.unused_data:
            raise ValueError("a variable does not fill its place")

    def _as_file(self, most_bytes: int) -> Any:
        return io.BytesIO(b"".join((self.head, self.stored[:most_bytes])))


def in_mat(data: bytes, wanted: str) -> Iterator[Variable]:
    """SciPy reads a struct whole, so a large one is passed over if another variable is `wanted`."""
    allow_time(SECONDS_PER_BYTE * len(data))
    elements, top = list(_elements(data)), wanted.partition("/")[0]
    is_named = bool(top) and any(element.name_and_shape[0] == top for element in elements)
    for element in elements:
        (name, shape), mat_class = element.name_and_shape, element.flags & 0xFF
        is_unwanted = is_named and name != top
        is_small = len(element.stored) < _SMALL_STRUCT_BYTES
        if name.startswith("__"):
            continue
        if mat_class == _STRUCT and math.prod(shape) == 1 and (is_small or not is_unwanted):
            yield from _flattened(name, element.read(), 0)
        elif mat_class == _CHAR or (mat_class in _NUMBERS and not element.flags & _COMPLEX):
            dtype = np.dtype("U1" if mat_class == _CHAR else "f8")
            yield Variable(name, shape, dtype, element.read, check=element.check)
        elif element.is_compressed or not (is_unwanted and mat_class in (_CELL, _STRUCT)):
            element.check()


def _elements(data: bytes) -> Iterator[_Element]:
    """SciPy would not notice one whose length swallows the rest of the file."""
    head, start, count = data[:HEAD_BYTES], HEAD_BYTES, 0
    order = "<" if head.endswith(b"IM") else ">"
    while start != len(data):
        check_members(count := count + 1)
        stop = start + 8 + struct.unpack_from(f"{order}I", data, start + 4)[0]
        if stop > len(data):
            raise ValueError("a variable runs past the end")
        yield _Element(head, memoryview(data)[start:stop], order)
        start = stop


def _flattened(path: str, item: object, depth: int) -> Iterator[Variable]:
    if not isinstance(item, np.ndarray) or depth > _DEEPEST_STRUCT:
        return
    if item.dtype.names and item.size == 1:
        for name in item.dtype.names:
            yield from _flattened(f"{path}/{name}", item[name].item(), depth + 1)
    elif not item.dtype.hasobject:
        yield Variable(path, item.shape, item.dtype, item.view)
