"""The arrays in a .npy, .npz, MAT or HDF5 file. Nothing is unpickled, and no link followed."""

import io
import math
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from eigentau.errors import InputError
from eigentau.reader.containers import packing
from eigentau.reader.containers.measuring import mat_size

_DEEPEST_STRUCT = 8
_MOST_VARIABLES = 10_000
_DOUBLE_BYTES = 8


@dataclass(frozen=True)
class Variable:
    path: str
    array: NDArray[Any]
    attributes: dict[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]


def read_variables(data: bytes, kind: str, max_bytes: int) -> list[Variable]:
    readers = {"npy": _npy, "npz": _npz, "mat": _mat, "hdf5": _hdf5}
    with packing.refusing_damage(kind), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return list(readers[kind](io.BytesIO(data), max_bytes))


def _npy(file: IO[bytes], max_bytes: int, path: str = "") -> Iterator[Variable]:
    header = np.lib.format
    is_first_version = header.read_magic(file) == (1, 0)
    read_header = header.read_array_header_1_0 if is_first_version else header.read_array_header_2_0
    shape, _, dtype = read_header(file)
    if dtype.hasobject:
        cause = "the array holds Python objects, which only unpickling could read"
        raise InputError("file", cause, "an array of numbers")
    packing.check_size(math.prod(shape) * max(dtype.itemsize, 1), max_bytes)
    file.seek(0)
    yield Variable(path, header.read_array(file, allow_pickle=False))


def _npz(file: IO[bytes], max_bytes: int) -> Iterator[Variable]:
    with packing.opened_zip(file) as archive:
        for member in packing.files_in(archive)[:_MOST_VARIABLES]:
            with archive.open(member) as stream:
                yield from _npy(stream, max_bytes, member.filename.removesuffix(".npy"))


def _mat(file: IO[bytes], max_bytes: int) -> Iterator[Variable]:
    from scipy.io import loadmat

    def flattened(path: str, item: object, depth: int) -> Iterator[Variable]:
        if not isinstance(item, np.ndarray) or depth > _DEEPEST_STRUCT:
            return
        if item.dtype.names and item.size == 1:
            for name in item.dtype.names:
                yield from flattened(f"{path}/{name}", item[name].item(), depth + 1)
        elif not item.dtype.hasobject:
            yield Variable(path, item)

    mat_size(file, max_bytes)
    file.seek(0)
    for name, item in loadmat(file).items():  # type: ignore[arg-type]  # it takes a file too
        if not name.startswith("__"):
            yield from flattened(name, item, 0)


def _hdf5(file: IO[bytes], max_bytes: int) -> Iterator[Variable]:
    import h5py

    found = []

    def collect(path: str, item: Any) -> None:
        if isinstance(item, h5py.Dataset) and item.shape is not None and not path.startswith("#"):
            found.append((path, item))

    with h5py.File(file, "r") as root:
        root.visititems(collect)  # which follows no soft or external link
        if any(item.external or item.is_virtual for _, item in found):
            raise InputError("file", "a data set is stored in other files", "a self-contained file")
        # A compressed chunk is unpacked whole, however little of it the data set uses.
        sizes = (
            max(item.size, math.prod(item.chunks or ())) * max(item.dtype.itemsize, _DOUBLE_BYTES)
            for _, item in found
        )
        packing.check_size(sum(sizes), max_bytes)
        for path, item in found[:_MOST_VARIABLES]:
            attributes = _attributes(root) | _attributes(item.parent) | _attributes(item)
            if h5py.check_string_dtype(item.dtype):
                yield Variable(path, np.asarray(item[()], np.bytes_), attributes)
            elif attributes.get("MATLAB_class") == "char":
                yield Variable(path, np.array("".join(map(chr, item[()].ravel()[:200]))))
            elif not item.dtype.hasobject:
                yield Variable(path, np.asarray(item[()]), attributes)


def _attributes(item: Any) -> dict[str, str]:
    """Those that are one number or one string."""
    found = {}
    for key in item.attrs:
        try:
            value = np.asarray(item.attrs[key])
        except (OSError, TypeError):  # a type that NumPy lacks
            continue
        if value.size == 1 and (text := as_text(value)):
            found[key] = text
    return found


def as_text(single: NDArray[Any]) -> str:
    value = single.item()
    if isinstance(value, bytes):
        return value[:200].decode(errors="replace")
    return str(value)[:200] if isinstance(value, str | int | float) else ""
