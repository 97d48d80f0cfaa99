"""Values keep the digits that matter, and are converted to the right quantity."""

from decimal import Decimal

import numpy as np
import pytest

from tests.reader.helpers import assert_oadev, assert_values, lines, oadev, read, refusal

PICOSECOND = Decimal("1e-12")


def test_hertz_readings_lose_the_nominal_before_rounding():
    content = lines(["10000000.001", "9999999.999"] * 50_000)
    assert_oadev(read(content, data_type="frequency", nominal_hz=1e7), 2**0.5 * 1e-10, rtol=1e-12)


def test_an_optical_frequency_keeps_its_microhertz():
    content = lines(["429228004229873.000001", "429228004229872.999999"])
    step = 1e-6 / 429228004229873
    assert_values(read(content, nominal_hz=429228004229873.0), [step, -step], rtol=1e-10)


@pytest.mark.parametrize("data_type", ["timestamps", "phase"])
@pytest.mark.parametrize("start", [1_000_000, 1_700_000_000])
def test_picoseconds_survive_large_timestamps(data_type, start):
    content = lines(start + k - (-1) ** k * PICOSECOND for k in range(20_000))
    reading = read(content, data_type=data_type)
    assert_oadev(reading, 8**0.5 * 1e-12)
    assert reading.tau0_s == 1


def test_an_offset_alone_is_removed_and_noted():
    reading = read(lines(1000 + (k % 2) * PICOSECOND for k in range(9)), data_type="phase")
    assert_values(reading, [0, 1e-12] * 4 + [0], rtol=1e-12)
    assert "offset of 1000 came off" in reading.report.notes[-1]


def test_a_frequency_ratio_loses_its_offset():
    content = lines(["1.000000000000000001", "0.999999999999999999"] * 3)
    assert_oadev(read(content, data_type="frequency"), 2**0.5 * 1e-18)


def test_ordinary_phase_is_returned_as_it_is():
    values = 2.7e-7 + 1e-9 * np.random.default_rng(0).standard_normal(500).cumsum()
    assert_values(read(lines(values.tolist()), data_type="phase"), values)


def test_a_gap_in_frequency_keeps_the_tail():
    content = lines([1, -1, 1, -1, "nan", 3, -3, 3, -3, 3, -3])
    assert oadev(read(content, data_type="frequency")) == (12**0.5, 8)


def test_constant_frequency_with_a_gap_is_perfectly_stable():
    reading = read(lines([5] * 8 + ["nan"] + [5] * 8), data_type="frequency")
    assert [oadev(reading, m)[0] for m in (1, 2, 4)] == [0, 0, 0]


@pytest.mark.parametrize("values", [[0.57, 0.18, 0.56, 0.91], [850, 790, 910, 680, 720]])
def test_large_fractional_test_data_is_not_taken_for_hertz(values):
    assert_values(read(lines(values), data_type="frequency"), values)


@pytest.mark.parametrize(
    "values", [[10000000.01, 9999999.98], [10.0000001, 10.0000002], [50.01, 49.98, 50.02]]
)
def test_hertz_without_a_nominal_is_refused(values):
    assert refusal(lines(values), data_type="frequency").field == "nominal_hz"


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        (["f (MHz)", "10.00000001", "9.99999998"], {"nominal_hz": 1e7}),
        (["10.00000001 MHz", "9.99999998 MHz"], {"nominal_hz": 1e7}),
        (["frequency offset (Hz)", 0.01, -0.02], {"nominal_hz": 1e7}),
        (["frequency (ppb)", 1, -2], {}),
        (["fractional frequency", 1e-9, -2e-9], {}),
    ],
)
def test_frequency_units(rows, options):
    reading = read(lines(rows), **options)
    assert reading.data_type == "frequency"
    assert_values(reading, [1e-9, -2e-9], rtol=1e-15)
