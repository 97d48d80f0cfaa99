"""Archives, workbooks and array files give the record that the same table does as text."""

import bz2
import datetime
import gzip
import io
import lzma
import pickle
import random
import subprocess
import sys
import zipfile

import h5py
import numpy as np
import openpyxl
import pytest
from scipy.io import savemat

from eigentau import InputError, TooLargeError
from eigentau.reader import ReadOptions, read_record
from eigentau.reader.containers.measuring import is_packed, measure
from tests.reader.helpers import assert_values, lines, read, refusal

TIMES = 10.0 * np.delete(np.arange(31), 7)
NS = np.random.default_rng(0).standard_normal(30).round(3)
SECONDS = np.insert(NS, 7, np.nan) / 1e9
TEXT = lines(
    ["time (s),phase (ns)", *(f"{t},{x}" for t, x in zip(TIMES, NS, strict=True))]
).encode()
PHASE = {"data_type": "phase"}


def written(write):
    file = io.BytesIO()
    write(file)
    return file.getvalue()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    def write(file):
        with zipfile.ZipFile(file, "w", method) as archive:
            for name, content in files.items():
                archive.writestr(name, content)

    return written(write)


def npy(array):
    return written(lambda file: np.save(file, array))


def mat(**variables):
    return written(lambda file: savemat(file, variables, do_compression=True))


def hdf5(fill):
    def write(file):
        with h5py.File(file, "w") as root:
            fill(root)

    return written(write)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return written(book.save)


def fill_run(root):
    root["run/time"], root["run/phase"] = TIMES, NS
    root["run/phase"].attrs["units"] = "ns"


ROWS = [["time (s)", "phase (ns)"], *zip(TIMES.tolist(), NS.tolist(), strict=True)]
PACKED = {
    "gzip": lambda: gzip.compress(TEXT),
    "bzip2": lambda: bz2.compress(TEXT),
    "xz": lambda: lzma.compress(TEXT),
    "zip": lambda: zipped({"logs/": b"", "logs/a.csv": TEXT, "__MACOSX/logs/._a.csv": b"\0"}),
    "gzip in zip": lambda: zipped({"a.csv.gz": gzip.compress(TEXT)}),
}
TABLE_FILES = {
    "npy": lambda: npy(np.rec.fromarrays([TIMES, NS], names=["t", "phase (ns)"])),
    "npz": lambda: written(lambda file: np.savez_compressed(file, phase_ns=NS, t=TIMES)),
    "mat": lambda: mat(phase_ns=NS, t=TIMES, note="a remark"),
    "mat struct": lambda: mat(run={"phase_ns": np.c_[TIMES, NS]}),
    "hdf5": lambda: hdf5(fill_run),
    "xlsx": lambda: workbook(Notes=[["a remark"]], Data=[["Run 3"], [], *ROWS]),
    "gzipped mat": lambda: gzip.compress(mat(phase_ns=NS, t=TIMES)),
}
EVERY = PACKED | TABLE_FILES


@pytest.mark.parametrize("name", EVERY)
def test_the_same_record(name):
    reading = read(EVERY[name]())
    assert_values(reading, SECONDS, rtol=3e-16)
    assert (reading.data_type, reading.tau0_s) == ("phase", 10)
    assert read(EVERY[name](), format=reading.report.format).tau0_s == 10


@pytest.mark.parametrize("name", EVERY)
def test_an_upload_is_measured_without_being_read(name):
    content = EVERY[name]()
    extent = measure(io.BytesIO(content), 10**6)
    assert is_packed(content[:128])
    assert extent.rows >= 10
    assert extent.bytes >= 150


@pytest.mark.parametrize("name", [name for name in EVERY if "mat" not in name and name != "hdf5"])
def test_damage_is_refused_or_harmless(name):
    """MAT and HDF5 files, which may have no checksums, are in `tests/faults`."""
    content, rng = EVERY[name](), random.Random(name)
    assert refusal(content[: len(content) // 2]).field == "file"
    for _ in range(25):
        at = rng.randrange(len(content))
        broken = content[:at] + bytes([content[at] ^ 0x55]) + content[at + 1 :]
        try:
            measure(io.BytesIO(broken), 10**6)
            reading = read(broken)
        except InputError:
            continue
        if name != "npy":  # which has no checksum
            assert_values(reading, SECONDS, rtol=3e-16)


@pytest.mark.parametrize("name", ["mat", "hdf5"])
def test_a_file_cut_short(name):
    assert refusal(EVERY[name]()[:300]).field == "file"


ZEROS = np.zeros(200_000)
BOMBS = {
    "bzip2": lambda: bz2.compress(b"1\n" * 10**6),
    "xz": lambda: lzma.compress(b"1\n" * 10**6, preset=0),
    "zip": lambda: zipped({"a": b"1\n" * 10**6}),
    "nested": lambda: zipped({"a.gz": gzip.compress(b"1\n" * 10**6)}),
    "npy that only claims its size": lambda: npy(ZEROS)[:200],
    "npz": lambda: written(lambda file: np.savez_compressed(file, x=ZEROS)),
    "mat": lambda: mat(x={"y": ZEROS}),
    "hdf5": lambda: hdf5(lambda root: root.create_dataset("x", (10**12,), "f8", chunks=(100,))),
    "xlsx": lambda: workbook(a=[["x" * 30_000, k] for k in range(50)]),
}


@pytest.mark.parametrize("name", BOMBS)
def test_the_limit_counts_unpacked_bytes(name):
    content = BOMBS[name]()
    assert len(content) < 100_000
    with pytest.raises(TooLargeError):
        read_record(content, ReadOptions(**PHASE), max_bytes=1_000_000)


@pytest.mark.parametrize("compress", [gzip.compress, bz2.compress, lzma.compress])
def test_every_stream_is_read_or_the_file_is_refused(compress):
    first, second = compress(TEXT[:100]), compress(TEXT[100:])
    for padding in (0, 4, 200_000):
        content = first + bytes(padding) + second + bytes(padding)
        assert_values(read(content), SECONDS, rtol=3e-16)
    for damaged in (b"?" + second[1:], second[:30] + b"??" + second[32:], second[:-1], second[:1]):
        assert "damaged" in refusal(first + damaged).cause


def test_the_members_of_an_archive_are_bounded():
    content = zipped({str(number): b"" for number in range(10_100)}, zipfile.ZIP_STORED)
    assert "too many members" in refusal(content).cause


def test_nothing_is_unpickled():
    assert "unpickling" in refusal(npy(np.array([1.5, None])), **PHASE).cause
    assert "pickle" in refusal(pickle.dumps([1.5, 2.5]), **PHASE).cause


def test_hdf5_does_not_reach_into_other_files(tmp_path):
    other, raw = tmp_path / "other.h5", tmp_path / "raw"
    other.write_bytes(hdf5(fill_run))
    raw.write_bytes(NS.tobytes())

    def link(root):
        root["x"] = h5py.ExternalLink(other, "run/phase")

    def store(root):
        root.create_dataset("x", (30,), "f8", external=[(raw, 0, 240)])

    assert "no array" in refusal(hdf5(link), **PHASE).cause
    assert "other files" in refusal(hdf5(store), **PHASE).cause


@pytest.mark.parametrize(
    ("content", "choices", "member"),
    [
        (zipped({"logs/a.csv": TEXT, "read me": b"hello"}), "logs/a.csv, read me", "a.csv"),
        (workbook(One=[[1], [2]], Two=ROWS), "One, Two", "two"),
        (mat(phase_ns=NS, t=TIMES, other=[1, 2, 3]), "phase_ns, t, other", "phase_ns"),
    ],
    ids=["zip", "xlsx", "mat"],
)
def test_one_of_several_members(content, choices, member):
    error = refusal(content)
    assert (error.field, error.allowed) == ("member", choices)
    assert_values(read(content, member=member), SECONDS, rtol=3e-16)
    assert refusal(content, member="absent").field == "member"


def test_a_group_has_its_own_time():
    def fill(root):
        fill_run(root)
        root["a/time"], root["a/phase"] = 3 * TIMES, NS

    for options in ({"member": "run"}, {"member": "/run/phase"}, {"column": "run/phase"}):
        reading = read(hdf5(fill), **options)
        assert_values(reading, SECONDS, rtol=3e-16)
        assert reading.tau0_s == 10


@pytest.mark.parametrize("array", [NS, NS[:, None], NS[None, :], NS.astype(">f8")])
def test_a_bare_vector(array):
    assert_values(read(npy(array), **PHASE), NS)
    assert refusal(npy(array)).field == "data_type"


def test_a_matrix_lies_either_way():
    for matrix in (np.c_[TIMES, NS], np.c_[TIMES, NS].T):
        assert_values(read(npy(matrix), unit="ns", **PHASE), SECONDS, rtol=3e-16)


def test_single_values_and_attributes_are_statements():
    def fill(root):
        root["x"] = np.r_[NS, -999]
        root["x"].attrs.update({"units": "ps", "_FillValue": -999.0, "data_type": "phase"})
        root.attrs["sample_rate"] = 4

    reading = read(hdf5(fill))
    assert_values(reading, np.r_[NS, np.nan] / 1e12, rtol=3e-16)
    assert reading.tau0_s == 0.25
    assert read(mat(phase=NS, tau0=30)).tau0_s == 30
    assert read(mat(phase=NS, Fs=100)).tau0_s == 0.01


def test_an_unknown_unit_in_an_attribute():
    def fill(root):
        root["phase"] = NS
        root["phase"].attrs["units"] = "ticks"

    assert refusal(hdf5(fill)).field == "unit"


def test_matlab_7_3_is_hdf5_behind_a_header():
    def write(file):
        with h5py.File(file, "w", userblock_size=512) as root:
            root["phase_ns"] = np.c_[TIMES, NS].T
            root["note"] = np.array([[104], [105]], np.uint16)
            root["note"].attrs["MATLAB_class"] = np.bytes_("char")

    assert_values(read(b"MATLAB 7.3 MAT-file" + written(write)[19:]), SECONDS, rtol=3e-16)


@pytest.mark.parametrize("kind", ["M8[ms]", "U19", "S19"])
def test_dates_in_an_array(kind):
    dates = (np.datetime64("2024-01-01T00:00:00") + TIMES.astype("m8[s]")).astype(kind)
    reading = read(npy(np.rec.fromarrays([dates, NS], names=["when", "phase_ns"])))
    assert_values(reading, SECONDS, rtol=3e-16)
    assert (reading.tau0_s, reading.epoch_s, reading.time_scale) == (10, 1704067200, "date")


def test_integer_timestamps_keep_their_nanoseconds():
    stamps = 1_700_000_000 * 10**9 + 10**9 * np.arange(6) + [0, 1, -1, 3, 0, 2]
    reading = read(npy(stamps), data_type="timestamps", unit="ns")
    assert_values(reading, -1e-9 * np.array([0, 1, -1, 3, 0, 2]), rtol=1e-12)


def test_a_sheet_with_dates_and_an_empty_cell():
    start = datetime.datetime(2024, 1, 1, 23, 59, 58)
    rows = [
        [None, start + datetime.timedelta(seconds=k), x] for k, x in enumerate([1.5, None, 3, 2])
    ]
    assert_values(read(workbook(a=[[None, "time", "phase"], *rows])), [1.5, np.nan, 3, 2])
    assert_values(read(workbook(a=[["phase"], [1.5], [None], [2.5]])), [1.5, np.nan, 2.5])


def test_a_path_is_read_as_its_bytes_are(tmp_path):
    path = tmp_path / "a.csv"
    path.write_bytes(TEXT)
    for given in (path, str(path)):
        assert_values(read_record(given), SECONDS, rtol=3e-16)
    with pytest.raises(TooLargeError):
        read_record(path, max_bytes=10)


def test_text_loads_no_library_for_containers():
    program = (
        "import sys; from eigentau.reader import read_record; read_record(b'phase\\n1\\n2\\n');"
        "sys.exit(bool({'h5py', 'openpyxl', 'scipy.io', 'pandas'} & set(sys.modules)))"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
