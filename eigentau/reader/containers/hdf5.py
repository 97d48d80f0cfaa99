"""List the groups and data sets of an HDF5 file. Samples that were never written are not data."""

import io
import math
import re
from collections.abc import Iterator
from functools import cache, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eigentau.errors import InputError
from eigentau.reader.containers.isolation import allow_time
from eigentau.reader.containers.packing import check_members
from eigentau.reader.containers.variables import SECONDS_PER_BYTE, Variable, as_text

FILL_VALUE = "fill value"  # stands among the attributes, though HDF5 keeps it elsewhere

_LONGEST_TEXT = 200
_CHUNKS_AT_ONCE = 1024
_MOST_LISTING_S = 5.0  # more than the first few seconds: enough for the most members
_MOST_UNWRITTEN = 1 << 18  # samples, if they also outnumber those that were written
# Opening an attribute searches all the others. Of very many, only likely settings are opened.
_MOST_ATTRIBUTES = 200
_SETTING = re.compile(r"unit|type|tau|rate|interval|period|spacing|fill|missing|^(dt|fs)$", re.I)


def in_hdf5(data: bytes, wanted: str) -> Iterator[Variable]:
    import h5py

    allow_time(min(SECONDS_PER_BYTE * len(data), _MOST_LISTING_S))
    root = h5py.File(io.BytesIO(data), "r")
    found = [("", root)]

    def collect(path: str, item: Any) -> None:
        if not path.startswith("#"):  # where MATLAB keeps the contents of cells
            check_members(len(found))
            found.append((path, item))

    root.visititems(collect)  # which follows no soft or external link
    for path, item in found:
        attributes = cache(partial(_attributes, item))
        if isinstance(item, h5py.Group):
            folder = f"{path}/".lstrip("/")
            yield Variable(
                folder, (0,), np.dtype(np.void), partial(np.empty, 0), attributes, is_group=True
            )
        elif not isinstance(item, h5py.Dataset) or item.shape is None:
            continue
        elif h5py.check_string_dtype(item.dtype):
            yield Variable(path, item.shape, np.dtype("S1"), partial(_texts, item), attributes)
        elif item.dtype == np.uint16 and attributes().get("MATLAB_class") == "char":
            yield Variable(path, (), np.dtype("U1"), partial(_matlab_text, item))
        elif not item.dtype.hasobject:
            yield Variable(
                path,
                item.shape,
                item.dtype,
                partial(_read, item),
                attributes,
                partial(_written, item),
            )


def _read(item: Any) -> NDArray[Any]:
    if item.external or item.is_virtual:
        raise InputError("file", "a data set is stored in other files", "a self-contained file")
    written = _written(item)  # HDF5 makes up the rest, as it does past a wrong dimension's true end
    is_mostly_empty = written < 0.5 and item.size * (1 - written) > _MOST_UNWRITTEN
    if item.size > 1 and written < 1 and (is_mostly_empty or not _fill_value(item)):
        cause = f"only {written:.2%} of data set {item.name[:60]} was ever written"
        raise InputError("file", cause, "a data set cut to its samples, or with a fill value")
    if not item.chunks or item.size <= _CHUNKS_AT_ONCE * math.prod(item.chunks):
        return np.asarray(item[()])
    # The library takes kilobytes for each chunk of one read, and a logger's chunk may be one row.
    array, axis = np.empty(item.shape, item.dtype), int(np.argmax(item.shape))
    step = _CHUNKS_AT_ONCE * item.chunks[axis]
    for start in range(0, item.shape[axis], step):
        part = (*[slice(None)] * axis, slice(start, start + step))
        array[part] = item[part]
    return array


def _written(item: Any) -> float:
    """The share of the data set that is stored."""
    if item.chunks:
        counts = (-(-size // chunk) for size, chunk in zip(item.shape, item.chunks, strict=True))
        stored, needed = item.id.get_num_chunks(), math.prod(counts)
    elif item.dtype.hasobject or item.external:
        return 1.0
    else:
        stored, needed = item.id.get_storage_size(), item.size * item.id.get_type().get_size()
    if stored > needed or (not item.chunks and 0 < stored < needed):
        raise ValueError("a shape disagrees with what is stored")
    return float(stored / needed) if needed else 1.0


def _texts(item: Any) -> NDArray[Any]:
    """One long string would set the width of every row."""
    texts = _read(item)
    cut = [text[:_LONGEST_TEXT] for text in texts.ravel().tolist()]
    return np.array(cut, np.bytes_).reshape(texts.shape)


def _matlab_text(item: Any) -> NDArray[Any]:
    return np.array("".join(map(chr, _read(item).ravel()[:_LONGEST_TEXT])))


def _fill_value(item: Any) -> str:
    """Unless it is zero, which is the library's own, and as likely a sample."""
    is_number = hasattr(item, "fillvalue") and item.dtype.kind in "iuf"
    return as_text(np.asarray(item.fillvalue)) if is_number and item.fillvalue != 0 else ""


def _attributes(item: Any) -> dict[str, str]:
    """Those that are one number or one string."""
    keys = list(item.attrs)
    if len(keys) > _MOST_ATTRIBUTES:
        keys = sorted(filter(_SETTING.search, keys), key=len)[:_MOST_ATTRIBUTES]
    found = {FILL_VALUE: fill} if (fill := _fill_value(item)) else {}
    for key in keys:
        try:
            dtype = item.attrs.get_id(key).dtype
        except TypeError:  # a type that NumPy lacks
            continue
        if dtype.kind in "iufSO" and (value := np.asarray(item.attrs[key])).size == 1:
            found[key] = as_text(value)
    return {key: text for key, text in found.items() if text}
