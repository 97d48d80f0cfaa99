"""Choose one table among a file's arrays, and read it and the file's settings, and nothing else.

An array's *scope* is the group or struct that it speaks for: the nearest, from its own outwards,
that holds a record. So `maser/tau0` is for `maser/phase` alone, and `setup/tau0` is for any record
beside `setup`, which has none of its own.
"""

from collections import ChainMap
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eigentau.errors import InputError, TooLargeError
from eigentau.reader.containers.hdf5 import in_hdf5
from eigentau.reader.containers.isolation import (
    allow_memory,
    allow_time,
    isolated,
    most_memory,
    refusing_faults,
)
from eigentau.reader.containers.matlab import in_mat
from eigentau.reader.containers.packing import check_size
from eigentau.reader.containers.variables import (
    SECONDS_PER_BYTE,
    Variable,
    as_text,
    in_npy,
    in_npz,
)
from eigentau.reader.text.lines import listing, shorten
from eigentau.reader.units.names import names_index, names_state, names_time, names_week

UNIT_KEYS = ("units", "unit", "Units", "Unit")

_LISTERS: dict[str, Callable[[bytes, str], Iterator[Variable]]] = {
    "npy": in_npy,
    "npz": in_npz,
    "mat": in_mat,
    "hdf5": in_hdf5,
}
_LIBRARIES = {"mat": "scipy.io", "hdf5": "h5py"}
_COLUMN_KINDS = "iufmMSUb"
_LONGEST_CELL = 64
_LONGEST_SETTING = 1 << 16
_DOUBLE_BYTES = 8


@dataclass(frozen=True)
class Array:
    path: str
    scope: str
    values: NDArray[Any]  # empty if it was not read, and only holds its place among the columns
    attributes: dict[str, str]
    inherited: dict[str, str]  # the attributes of the groups that it lies in

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]


@dataclass(frozen=True)
class Settings:
    """The single values in one group or struct, and its attributes but for a unit."""

    folder: str
    scope: str
    said: dict[str, str]


@dataclass(frozen=True)
class Selection:
    arrays: list[Array]
    settings: list[Settings]


@dataclass(frozen=True)
class Wanted:
    member: str
    column: str
    also: list[str] | None  # the other columns that the caller names; None for every column


def select(data: bytes, kind: str, wanted: Wanted, max_bytes: int, max_samples: int) -> Selection:
    """The table that holds the member, or else the column; or else the only one."""
    work = partial(_select, data, kind, wanted, max_bytes, max_samples)
    if kind not in _LIBRARIES:  # NumPy's files are parsed in Python, and state their true sizes
        return refusing_faults(work, kind)
    import_module(_LIBRARIES[kind])  # once, and not in each child
    return isolated(work, kind, len(data))


def is_time(name: str, dtype: np.dtype[Any]) -> bool:
    return names_time(name) or dtype.kind in "mM"


def is_companion(name: str, dtype: np.dtype[Any]) -> bool:
    """Whether an array says when or how the samples were taken, and is no record by itself."""
    return dtype.kind in "SUb" or is_time(name, dtype) or names_state(name)


def unit_in(attributes: dict[str, str]) -> str:
    unit = next((attributes[key] for key in UNIT_KEYS if key in attributes), "")
    return unit.partition(" since ")[0].strip()  # netCDF's "seconds since 1970-01-01"


def folders_of(path: str) -> list[str]:
    """The nearest first, as in `a/b/`, `a/` and the root, which is empty."""
    return [path[: at + 1] for at in range(len(path) - 1, -1, -1) if path[at] == "/"] + [""]


def _select(data: bytes, kind: str, wanted: Wanted, max_bytes: int, max_samples: int) -> Selection:
    member, column, also = wanted.member.strip("/ "), wanted.column.strip("/ "), wanted.also
    variables = list(_LISTERS[kind](data, member or column))
    records = (
        item for item in variables if item.size > 1 and not is_companion(item.name, item.dtype)
    )
    with_records = {"", *(folder for item in records for folder in folders_of(item.path))}
    scopes = {
        item.path: next(folder for folder in folders_of(item.path) if folder in with_records)
        for item in variables
    }
    table = _choose(_tables(variables, scopes), scopes, member, column)
    if max(length for item in table for length in item.shape) > max_samples:
        raise TooLargeError("file", "the file has too many rows", f"at most {max_samples}")
    needed = set(table) if also is None else _needed(table, column or member, also)
    size = sum(item.size * max(item.dtype.itemsize, _DOUBLE_BYTES) for item in needed)
    check_size(size, min(max_bytes, most_memory(len(data))))

    enclosing = {folder for item in table for folder in folders_of(item.path)}
    groups = {v.path: v.attributes() for v in variables if v.is_group and v.path in enclosing}
    settings = _settings(variables, groups, scopes)
    attributes = [item.attributes() if item in needed else {} for item in table]
    allow_time(SECONDS_PER_BYTE * len(data))
    allow_memory(most_memory(len(data)) + size)  # SciPy may hold a second copy as it unpacks
    for item in variables:
        if item.size != 1 and item not in needed:
            item.check()
    arrays = []
    for item, own in zip(table, attributes, strict=True):
        inherited = dict(ChainMap(*(groups.get(folder, {}) for folder in folders_of(item.path))))
        values = _as_columns(item.read()) if item in needed else np.empty(0)
        arrays.append(Array(item.path, scopes[item.path], values, own, inherited))
    return Selection(arrays, settings)


def _needed(table: list[Variable], wanted: str, also: list[str]) -> set[Variable]:
    """The `wanted` vector, and whatever may tell its times or its flags."""
    found = [at for at, v in enumerate(table) if wanted in (v.path, v.name, str(at + 1))]
    if not found or any(len(item.shape) > 1 or item.dtype.names for item in table):
        return set(table)
    asked = [name.strip().casefold() for name in (wanted, *also)]

    def may_serve(at: int, item: Variable) -> bool:
        name = item.name.casefold()
        is_asked = any(name in word or word in name or word == str(at + 1) for word in asked)
        return is_asked or is_companion(item.name, item.dtype) or names_week(item.name)

    serving = {item for at, item in enumerate(table) if may_serve(at, item)}
    # Times under any other name are among the first two columns, before the values.
    leading = [item for item in table[: found[-1]] if item not in serving][:2]
    return serving | {*leading, *(item for item in table if names_index(item.name))}


def _settings(
    variables: list[Variable], groups: dict[str, dict[str, str]], scopes: dict[str, str]
) -> list[Settings]:
    found: dict[str, Settings] = {}

    def beside(path: str) -> dict[str, str]:
        folder = folders_of(path)[0]
        return found.setdefault(folder, Settings(folder, scopes[path], {})).said

    for item in variables:
        if (
            item.size == 1
            and item.dtype.kind in "iufmSU"
            and item.dtype.itemsize < _LONGEST_SETTING
        ):
            beside(item.path)[item.name] = as_text(item.read())
            if unit := unit_in(item.attributes()):
                beside(item.path)[f"{item.name}_unit"] = unit
    for path, attributes in groups.items():
        beside(path).update({k: text for k, text in attributes.items() if k not in UNIT_KEYS})
    return list(found.values())


def _as_columns(array: NDArray[Any]) -> NDArray[Any]:
    if array.dtype.kind in "SU" and array.itemsize > 4 * _LONGEST_CELL:
        array = array.astype(f"{array.dtype.kind}{_LONGEST_CELL}")
    return np.squeeze(array)


def _tables(variables: list[Variable], scopes: dict[str, str]) -> list[list[Variable]]:
    """Vectors of one length make a table. A matrix, or an array of records, is one by itself."""
    vectors: dict[int, list[Variable]] = {}
    blocks = []
    for item in variables:
        if item.size < 2 or len(item.shape) > 2:
            continue
        if len(item.shape) == 1 and item.dtype.kind in _COLUMN_KINDS:
            vectors.setdefault(item.size, []).append(item)
        elif item.dtype.kind in "iuf" or (item.dtype.names and len(item.shape) == 1):
            blocks.append(item)
    tables = []
    for block in blocks:
        alike = vectors.get(max(block.shape), [])
        beside = [item for item in alike if block.path.startswith(scopes[item.path])]
        are_companions = all(is_time(v.name, v.dtype) or names_state(v.name) for v in beside)
        tables.append([*beside, block] if are_companions else [block])
    joined = {item.path for table in tables for item in table}
    return tables + [
        group
        for group in vectors.values()
        if any(item.dtype.kind in "iufmM" and item.path not in joined for item in group)
    ]


def _choose(
    tables: list[list[Variable]], scopes: dict[str, str], member: str, column: str
) -> list[Variable]:
    def holding(is_meant: Callable[[Variable], bool]) -> list[list[Variable]]:
        """The arrays that are meant, each table's with those whose scope they are in."""
        found = []
        for table in tables:
            if meant := {folder for v in filter(is_meant, table) for folder in folders_of(v.path)}:
                found.append([item for item in table if scopes[item.path] in meant])
        return found

    if not tables:
        raise InputError("file", "the file holds no array of real numbers", "a vector or a matrix")
    name = member or column
    found = holding(lambda item: name == item.path) or holding(lambda item: name == item.name)
    if not found:
        found = holding(lambda item: item.path.startswith(f"{member}/")) if member else tables
    if len(found) != 1:
        cause = "the file holds several arrays"
        if member and not found:
            cause = f"no array is called '{shorten(member)}'"
        paths = dict.fromkeys(item.path for table in found or tables for item in table)
        raise InputError("member", cause, listing(paths, 120))
    return found[0]
