"""Several series from one file, and values that are already in memory."""

import numpy as np
import pandas as pd
import pytest

from eigentau import InputError, TooLargeError
from eigentau.reader import ReadOptions, read_columns
from eigentau.reader.memory import read_values
from tests.reader.helpers import assert_values, lines
from tests.reader.test_instruments import rinex
from tests.reader.writers import SP3_HEADER, sp3_epoch, sp3_row
from tests.shared_data import shared

NAN = np.nan
TABLE = b"# MJD A B C  (phase, ns)\n60000 1 2 3\n60001 4 1 nan\n60003 2 5 1\n60004 1 1 1\n"
X = np.array([1.0, 4, 2, 8, 5, 7])


def test_all_columns_or_those_named():
    a, b, c = read_columns(TABLE)
    assert [series.name for series in (a, b, c)] == ["A", "B", "C"]
    assert_values(c, [3e-9, NAN, NAN, 1e-9, 1e-9])
    assert (a.tau0_s, a.epoch_s, a.time_scale) == (86400, (60000 - 40587) * 86400, "date")
    assert [series.name for series in read_columns(TABLE, names=["c", "2"])] == ["C", "A"]
    with pytest.raises(InputError, match="no column is called 'D'"):
        read_columns(TABLE, names=["A", "D"])
    with pytest.raises(TooLargeError):
        read_columns(TABLE, max_samples=14)


def test_clocks_that_start_late_share_one_grid():
    rows = []
    for k in range(5):
        rows += [sp3_epoch(900 * k), sp3_row("G03", 999999.999999)]
        rows += [sp3_row("G01", k)] * (k < 4) + [sp3_row("G02", -k)] * (k > 1)
    first, second = read_columns(lines([*SP3_HEADER, *rows]).encode())
    assert_values(first, [0, 1e-6, 2e-6, 3e-6, NAN])
    assert_values(second, [NAN, NAN, -2e-6, -3e-6, -4e-6])
    assert (first.epoch_s, second.report.gaps) == (second.epoch_s, 2)
    assert "G03" in first.warnings[0]
    assert [clock.name for clock in read_columns(rinex().encode(), names=["g01"])] == ["G01"]


def test_series_sampled_between_each_other_are_refused():
    rows = (f"{5 * k},{'AB'[k % 2]},{k % 3}.5" for k in range(8))
    with pytest.raises(InputError, match="between the times"):
        read_columns(lines(["t,clock,phase", *rows]).encode())


@pytest.mark.parametrize(
    "name", ["esa_2009-04-01_stations_300s.txt", "grg_2020-06-25_satellites_30s.txt"]
)
def test_real_ensembles(name):
    path = shared(f"data/ensembles/{name}")
    times, *columns = np.loadtxt(path).T
    for series, column in zip(read_columns(path, ReadOptions()), columns, strict=True):
        # An offset may have come off, to keep the last digits.
        np.testing.assert_allclose(np.diff(series.values), np.diff(column), rtol=0, atol=1e-17)
        assert series.tau0_s == times[1]


def test_plain_values_pass_through():
    assert read_values(X, None).values is X
    assert (read_values([1, 2], None).tau0_s, read_values(pd.Series(X), 5).tau0_s) == (1, 5)


def test_a_mask_is_a_gap():
    assert_values(read_values(np.ma.masked_greater([1, 2, 3000, 4], 10), None), [1, 2, NAN, 4])
    assert_values(read_values(pd.Series([1, None, 3], dtype="Int64"), None), [1, NAN, 3])


@pytest.mark.parametrize(
    ("index", "tau0_s"),
    [
        (pd.date_range("2024-03-31 01:59:40", periods=6, freq="10s", tz="CET"), 10),
        (pd.date_range("2024-01-01", periods=6, freq="10s").astype(str), 10),
        (pd.to_timedelta(100 * np.arange(6), "ms"), 0.1),
        (pd.period_range("2024-01-01", periods=6, freq="D"), 86400),
        (pd.Index(np.arange(6) * 10, name="time"), 10),
        (pd.Index(60000 + np.arange(6), name="MJD"), 86400),
        (pd.Index(np.arange(6) / 2), 0.5),
        (pd.RangeIndex(6), 1),
    ],
)
def test_an_index_gives_the_spacing_and_the_gaps(index, tau0_s):
    samples = read_values(pd.Series(X, index).drop(index[3]), None)
    assert_values(samples, [1, 4, 2, NAN, 5, 7])
    assert (samples.tau0_s, samples.warnings) == (tau0_s, ())


def test_an_index_that_cannot_stand():
    series = pd.Series(X, pd.date_range("2024-01-01", periods=6, freq="10s"))
    with pytest.raises(InputError, match=r"tau0_s: .* 10 s apart"):
        read_values(series, 1)
    with pytest.raises(InputError, match=r"values: .*goes back"):
        read_values(series.iloc[[0, 2, 1, 3]], None)
    assert "steps by 2" in read_values(pd.Series(X)[::2], None).warnings[0]
