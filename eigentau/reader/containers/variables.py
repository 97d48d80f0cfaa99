"""An array that a file lists, but that has not been read; and those of .npy and .npz files.

Nothing is unpickled.
"""

import io
import math
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from eigentau.errors import InputError
from eigentau.reader.containers import packing

SECONDS_PER_BYTE = 3e-6  # of the file: enough to unpack a thousand times as much


@dataclass(frozen=True, eq=False)
class Variable:
    path: str
    full_shape: tuple[int, ...]
    dtype: np.dtype[Any]
    read: Callable[[], NDArray[Any]]
    attributes: Callable[[], dict[str, str]] = dict
    check: Callable[[], object] = tuple  # for damage, if it is not read: it may have been a time
    is_group: bool = False  # it has only attributes, and its path ends in a slash or is empty

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(length for length in self.full_shape if length != 1)

    @property
    def size(self) -> int:
        return math.prod(self.full_shape)


def as_text(single: NDArray[Any]) -> str:
    if single.dtype.kind == "m":
        return f"{(single / np.timedelta64(1, 's')).item()} s"
    value = single.item()
    if isinstance(value, bytes):
        return value[:200].decode(errors="replace")
    return str(value)[:200] if isinstance(value, str | int | float) else ""


def in_npy(data: bytes, wanted: str) -> Iterator[Variable]:
    yield _npy(partial(io.BytesIO, data), "")


def in_npz(data: bytes, wanted: str) -> Iterator[Variable]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    for member in packing.files_in(archive):
        yield _npy(partial(archive.open, member), member.filename.removesuffix(".npy"))


def _npy(opened: Callable[[], IO[bytes]], path: str) -> Variable:
    def read() -> NDArray[Any]:
        with opened() as file:
            array: NDArray[Any] = np.lib.format.read_array(file, allow_pickle=False)
            if file.read(1):  # reaching the end also checks an archive's checksum
                raise ValueError("more follows than its shape holds")
        return array

    def check() -> None:
        with opened() as file:
            while file.read(1 << 20):
                pass

    header = np.lib.format
    with opened() as file:
        if header.read_magic(file) == (1, 0):
            shape, _, dtype = header.read_array_header_1_0(file)
        else:
            shape, _, dtype = header.read_array_header_2_0(file)
    if dtype.hasobject:
        cause = "the array holds Python objects, which only unpickling could read"
        raise InputError("file", cause, "an array of numbers")
    return Variable(path, shape, dtype, read, check=check)
