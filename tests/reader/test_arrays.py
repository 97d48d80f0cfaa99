"""Of a file of arrays, only what belongs to the chosen record counts, and only that is read."""

import numpy as np
import pytest
from scipy.io import savemat

from eigentau import TooLargeError
from eigentau.reader import ReadOptions, read_columns, read_record
from tests.reader.helpers import assert_values, read, refusal, said
from tests.reader.test_containers import hdf5, mat, npy, workbook, written

X = np.array([1.5, -2.5, 3.25, 0.5, -1.75, 2.25])
T = 10.0 * np.arange(6)


def nested(tree):
    """An HDF5 file. A key that starts with @ is an attribute, and a pair has attributes."""

    def fill(group, tree):
        for key, item in tree.items():
            if key.startswith("@"):
                group.attrs[key[1:]] = item
            elif isinstance(item, dict):
                fill(group.create_group(key), item)
            elif isinstance(item, tuple):
                group.create_dataset(key, data=item[0]).attrs.update(item[1])
            else:
                group[key] = item

    return hdf5(lambda root: fill(root, tree))


@pytest.mark.parametrize("write", [nested, lambda tree: mat(**tree)], ids=["hdf5", "mat"])
@pytest.mark.parametrize(
    ("tree", "tau0_s"),
    [
        ({"a": {"phase": X, "tau0": 2}, "b": {"phase": -X, "tau0": 7}}, 2),
        ({"a": {"phase": X, "Fs": 4}, "b": {"phase": -X}, "tau0": 7}, 0.25),
        ({"a": {"phase": X}, "b": {"phase": -X, "tau0": 7}, "tau0": 3}, 3),
        ({"a": {"phase": X}, "b": {"phase": -X, "tau0": 7}, "setup": {"tau0": 3}}, 3),
        ({"a": {"phase": X, "setup": {"tau0": 5}}, "b": {"phase": -X}, "tau0": 3}, 5),
        ({"a": {"phase": X, "tau0": 100, "tau0_units": "ms"}, "b": {"phase": -X}}, 0.1),
        ({"a": {"phase": X, "tau0_ms": 100}, "b": {"phase": -X}}, 0.1),
        ({"a": {"phase": X}, "b": {"phase": -X, "tau0": 7}}, 1),
        ({"a": {"phase": X}, "b": {"phase": -X, "time": T}}, 1),
        ({"a": {"phase": X, "time": T}, "b": {"phase": -X, "time": 3 * T}, "time": 5 * T}, 10),
    ],
)
def test_the_spacing_is_the_records_own(write, tree, tau0_s):
    for options in ({"member": "a"}, {"member": "a/phase"}, {"column": "a.phase"}):
        reading = read(write(tree), data_type="phase", **options)
        assert_values(reading, X)
        assert reading.tau0_s == tau0_s


def test_a_spacing_that_is_unclear_or_anothers():
    two = {"phase": X, "counter": {"tau0": 1}, "logger": {"tau0": 10}}
    assert refusal(mat(**two)).field == "tau0_s"
    for key in ("tau0", "sample_rate"):
        assert refusal(nested({"phase": X, key: (5, {"units": "ticks"})})).field == "tau0_s"
    assert read(nested({"phase": X, "sample_rate": (2, {"units": "kHz"})})).tau0_s == 5e-4
    assert read(nested({"phase": X, "sample_rate": (2, {"units": "1/s"})})).tau0_s == 0.5
    others = mat(a={"phase": X}, b={"phase": X[:3], "tau0": 7})
    assert "another record's" in said(read(others, member="a"))


def test_a_neighbours_attributes_are_its_own():
    content = nested({"phase": X, "warmth": (X, {"tau0": 60, "data_type": "frequency"})})
    reading = read(content, column="phase")
    assert (reading.tau0_s, reading.data_type) == (1, "phase")


def test_each_clock_of_a_hat_has_its_own_times():
    content = mat(a={"x": X, "time": T}, b={"x": -X, "time": T + 10})
    a, b = read_columns(content, ReadOptions(data_type="phase"))
    assert_values(a, [*X, np.nan])
    assert_values(b, [np.nan, *-X])
    assert (a.name, b.name) == ("a.x", "b.x")


def test_a_groups_unit_never_lands_on_the_times():
    unclear = nested({"@units": "ns", "phase": X, "time": T})
    assert refusal(unclear).field == "unit"
    assert refusal(unclear, unit="ps").field == "time_unit"
    for reading in (
        read(unclear, unit="ns"),
        read(nested({"@units": "ns", "phase": X, "time": (T, {"units": "s"})})),
        read(nested({"@units": "ns", "run": {"phase": X, "@tau0": 10}})),
        read(nested({"@units": "ppb", "y": X, "time": T})),
    ):
        assert_values(reading, X / 1e9, rtol=3e-16)
        assert reading.tau0_s == 10


def partly_written(**storage):
    def fill(root):
        root.create_dataset("phase", (16,), "f4", chunks=(4,), **storage)[:6] = X

    return hdf5(fill)


def test_samples_that_were_never_written():
    for fill in (-999, 9.96921e36, np.nan):
        assert_values(read(partly_written(fillvalue=fill)), [*X, *[np.nan] * 10])
    assert "ever written" in refusal(partly_written()).cause
    zeros = hdf5(lambda root: root.create_dataset("phase", data=[1.5, 0, 2.5], fillvalue=0))
    assert_values(read(zeros), [1.5, 0, 2.5])


def test_a_loggers_chunks_of_one_row():
    values = np.arange(3000) % 7 + 0.5
    content = hdf5(lambda root: root.create_dataset("phase", data=values[None], chunks=(1, 1)))
    assert_values(read(content), values)


def test_a_setting_among_very_many_attributes():
    many = {f"@note{number}": number for number in range(1000)}
    assert read(nested({**many, "phase": X, "@tau0": 4})).tau0_s == 4


LARGE = np.zeros(200_000)


@pytest.mark.parametrize(
    "write",
    [
        lambda: mat(phase=X, large=LARGE),
        lambda: mat(phase=X, large={"y": np.random.default_rng(0).integers(2, size=200_000) + 0.0}),
        lambda: written(lambda file: np.savez_compressed(file, phase=X, large=LARGE)),
        lambda: hdf5(
            lambda root: (
                root.update(phase=X),
                root.create_dataset("large", (10**12,), chunks=(9,), dtype="f8"),
            )
        ),
    ],
    ids=["mat", "mat struct", "npz", "hdf5"],
)
def test_the_limit_counts_only_the_member_that_is_read(write):
    assert_values(read_record(write(), ReadOptions(member="phase"), max_bytes=1_000_000), X)
    with pytest.raises(TooLargeError):
        read_record(write(), ReadOptions(member="large"), max_bytes=1_000_000)


def test_other_records_of_the_same_length_are_not_read():
    x, t = np.tile(X, 500), 10.0 * np.arange(3000)
    channels = {f"ch{number}": number * x for number in range(10, 50)}
    content = written(lambda file: np.savez_compressed(file, a=t + 7, **channels, when=2 * t))

    def within_six_vectors(**options):
        options = ReadOptions(data_type="phase", **options)
        return read_record(content, options, max_bytes=6 * x.nbytes)

    for options in ({"member": "ch30"}, {"column": "ch30"}, {"column": 22}):
        reading = within_six_vectors(**options)
        assert_values(reading, 30 * x)
        assert reading.tau0_s == 10
    for name in ("when", "WHEN", 42):
        assert within_six_vectors(member="ch30", time_column=name).tau0_s == 20
    assert len(read_columns(content, ReadOptions("phase", member="ch30"), ["ch20", "ch40"])) == 2


def test_a_long_record_that_compresses_very_well():
    steps = np.repeat(np.arange(100.0), 100_000)
    content = written(lambda file: savemat(file, {"phase": steps}, do_compression=True))
    assert np.array_equal(read(content).values, steps)


def test_variables_that_are_no_columns_are_passed_over():
    cells = np.array([X, "words"], object)
    assert_values(read(mat(phase=X, spectrum=X * 1j, cells=cells, cube=np.ones((2, 2, 2)))), X)


def test_any_nan_is_a_gap():
    values = X.copy()
    values.view(np.uint64)[2] = 0x7FF0_0000_0000_0001  # a signalling one
    assert_values(read(npy(values), data_type="phase"), [*X[:2], np.nan, *X[3:]])


def test_a_shape_that_holds_less_than_the_file():
    assert "damaged" in refusal(npy(X).replace(b"(6,)", b"(4,)"), data_type="phase").cause
    length = (1234).to_bytes(8, "little")
    content = nested({"phase": np.ones(1234)}).replace(length, (1000).to_bytes(8, "little"))
    assert "damaged" in refusal(content).cause


@pytest.mark.parametrize("first", [[], [7.5]], ids=["one column", "two"])
def test_rows_of_a_sheet_that_are_only_formatted(first):
    empty = [[""] * (len(first) + 1)]
    table = [["other"] * len(first) + ["phase"], *([*first, x] for x in X.tolist())]
    rows = [*empty * 1200, *table, *empty * 50, ["End of run"], *empty * 50]
    assert_values(read(workbook(Notes=[["a remark"]], Data=rows), column="phase"), X)
