"""Change single bytes of a small file in each container, and see what the reader makes of them."""

import bz2
import gzip
import io
import lzma
import random
import resource
import time
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator
from typing import IO, Any

import h5py
import numpy as np
import openpyxl
from scipy.io import savemat

from eigentau import InputError
from eigentau.reader import read_record

CHANGES = 400  # to each file
TIMES = 10.0 * np.arange(40)
PHASE = np.random.default_rng(0).standard_normal(40).round(3)
ROWS = list(zip(TIMES.tolist(), PHASE.tolist(), strict=True))
TEXT = "".join(f"{t},{x}\n" for t, x in [("t", "phase"), *ROWS]).encode()


def _streams(compress: Callable[[bytes], bytes]) -> Callable[[IO[bytes]], object]:
    return lambda file: file.write(compress(TEXT[:200]) + compress(TEXT[200:]))


def _zip(file: IO[bytes]) -> None:
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("log.csv", TEXT)


def _workbook(file: IO[bytes]) -> None:
    book = openpyxl.Workbook()
    for row in [("t", "phase"), *ROWS]:
        book.worksheets[0].append(row)
    book.save(file)


def _hdf5(file: IO[bytes], libver: str, **storage: Any) -> None:
    with h5py.File(file, "w", libver=libver) as root:
        root.create_dataset("t", data=TIMES, **storage)
        root.create_dataset("phase", data=PHASE, **storage).attrs["units"] = "s"


# For each container: its writer, and whether checksums cover all that a record is made from.
CONTAINERS: dict[str, tuple[Callable[[Any], object], bool]] = {
    "gzip": (_streams(gzip.compress), True),
    "bzip2": (_streams(bz2.compress), True),
    "xz": (_streams(lzma.compress), True),
    "zip": (_zip, True),
    "xlsx": (_workbook, True),
    "npz": (lambda file: np.savez(file, phase=PHASE, t=TIMES), True),
    "npy": (lambda file: np.save(file, np.rec.fromarrays([TIMES, PHASE], names="t,phase")), False),
    "MAT, compressed": (
        lambda file: savemat(file, {"phase": PHASE, "t": TIMES}, do_compression=True),
        True,
    ),
    "MAT": (lambda file: savemat(file, {"phase": PHASE, "t": TIMES}), False),
    "HDF5, checksums": (lambda file: _hdf5(file, "latest", fletcher32=True), True),
    "HDF5": (lambda file: _hdf5(file, "earliest"), False),
}


def changed(name: str, count: int) -> Iterator[bytes]:
    file, rng = io.BytesIO(), random.Random(name)
    CONTAINERS[name][0](file)
    content = file.getvalue()
    for _ in range(count):
        at = rng.randrange(len(content))
        yield content[:at] + bytes([content[at] ^ rng.randrange(1, 256)]) + content[at + 1 :]


def outcome(content: bytes) -> str:
    try:
        reading = read_record(content)
    except InputError:
        return "refused"
    if reading.tau0_s != 10 or reading.values.size != PHASE.size:
        return "other"
    return {0: "right", 1: "one sample"}.get(np.count_nonzero(reading.values != PHASE), "other")


def report() -> Iterator[str]:
    yield "| Container | Right | Refused | One sample differs | Otherwise wrong | Slowest |"
    yield "| --- | --- | --- | --- | --- | --- |"
    for name in CONTAINERS:
        counts, slowest = Counter[str](), 0.0
        for content in changed(name, CHANGES):
            began = time.perf_counter()
            counts[outcome(content)] += 1
            slowest = max(slowest, time.perf_counter() - began)
        cells = (counts[kind] for kind in ("right", "refused", "one sample", "other"))
        yield f"| {name} | {' | '.join(map(str, cells))} | {slowest:.2f} s |"
    most_kb = max(
        resource.getrusage(who).ru_maxrss
        for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
    )
    yield f"\nThe largest process took {most_kb / 1e3:.0f} MB."
