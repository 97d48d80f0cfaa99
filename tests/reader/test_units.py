"""Statements and units are understood. Prose is not taken for either."""

import math

import numpy as np
import pytest

from tests.reader.helpers import assert_values, lines, read, refusal, said

X = np.array([1.5, -2.5, 3.25, 0.5, -1.75, 2.25])
PHASE = {"data_type": "phase"}


@pytest.mark.parametrize(
    ("header", "data_type", "size"),
    [
        ("# phase data, unit: s", "phase", 1),
        ("# Phase in nanoseconds.", "phase", 1e-9),
        ("# time error (ps) of the receiver", "phase", 1e-12),
        ("# frequency data; units = ppb", "frequency", 1e-9),
        ("drift (ns/s)", "frequency", 1e-9),
        ("drift ns/d", "frequency", 1e-9 / 86400),
    ],
)
def test_a_plain_statement(header, data_type, size):
    reading = read(lines([header, *X]))
    assert reading.data_type == data_type
    assert_values(reading, size * X, rtol=1e-15)


def test_a_stated_type_cannot_be_contradicted():
    assert refusal(lines(["# phase data, unit: s", *X]), data_type="frequency").field == "data_type"


@pytest.mark.parametrize(
    ("header", "options", "size"),
    [
        ("# GPS phase in ns versus the maser", PHASE | {"unit": "ps"}, 1e-12),
        ("# phase data, since turned into frequency", {"data_type": "frequency"}, 1),
        ("# data interval 10 s", PHASE | {"tau0_s": 2}, 1),
    ],
)
def test_an_option_overrules_free_text_with_a_warning(header, options, size):
    reading = read(lines([header, *X]), **options)
    assert_values(reading, size * X, rtol=1e-15)
    assert "overruled" in said(reading)


@pytest.mark.parametrize(
    "prose", ["# A minus B, rounded to one microsecond", "# nanosecond counter", "# logged in ns"]
)
def test_a_unit_in_prose_is_neither_applied_nor_lost(prose):
    small = read(lines([prose, *(f"{k} {x}e-9" for k, x in enumerate(X))]), **PHASE)
    assert_values(small, X / 1e9, rtol=3e-16)
    assert "not applied" in said(small)
    assert refusal(lines([prose, *X]), **PHASE).field == "unit"


@pytest.mark.parametrize(
    ("header", "names"),
    [
        ("Time   Offset ns   Temp", ("Time", "Offset ns", "Temp")),
        ("Time Phase Error Temp", ("1", "3", "4")),
        ("# taken on a Monday", ("1", "3", "4")),
        ("# date time x( ns) T", ("date time", "x( ns)", "T")),
    ],
)
def test_names_must_fit_their_fields(header, names):
    rows = [f"2024-01-01 00:00:0{k} {x} 21.{k % 3}" for k, x in enumerate(X)]
    assert read(lines([header, *rows]), column="3", **PHASE).report.columns == names


@pytest.mark.parametrize(("unit", "turn"), [("cyc", 1), ("deg", 360), ("rad", math.tau)])
def test_an_angle_becomes_time_by_its_carrier(unit, turn):
    reading = read(lines([f"x ({unit})", *X]), nominal_hz=5e6)
    assert_values(reading, X / turn / 5e6, rtol=1e-15)
    assert (reading.data_type, reading.nominal_hz) == ("phase", 5e6)


def test_a_carrier_does_not_change_seconds():
    reading = read(lines(["phase (ns)", *X]), nominal_hz=1e7)
    assert_values(reading, X / 1e9)
    assert (reading.nominal_hz, reading.warnings) == (1e7, ())
    assert "angle" in said(read(lines(X), nominal_hz=1e7, **PHASE))


def test_light():
    terahertz = read(lines(["f [THz]", "400.0000004", -3, "399.9999992"]), nominal_hz=4e14)
    assert_values(terahertz, [1e-9, np.nan, -2e-9], rtol=1e-14)
    wavelengths = lines(["wavelength (nm)", 1000, 1001, 0])
    assert_values(read(wavelengths, nominal_hz=299792458e6), [0, -1 / 1001, np.nan], rtol=1e-14)
    assert refusal(wavelengths).field == "nominal_hz"
    assert "air" in refusal("air " + wavelengths, nominal_hz=3e14).cause


@pytest.mark.parametrize("between", [" ", "", ",", ";"])
def test_a_unit_may_change_from_row_to_row(between):
    readings = [("9.999999999999", "MHz"), ("10000.000000002", "kHz"), ("10000000000.003", "mHz")]
    content = lines(between.join(reading) for reading in readings)
    assert_values(read(content, nominal_hz=1e7), [-1e-13, 2e-13, 3e-13], rtol=1e-12)


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("w [rad s^-1]", "rad/s"),
        ("gyro_deg_s", "deg/s"),
        ("a (m/s\u00b2)", "m/s^2"),
        ("z (g)", "g"),
    ],
)
def test_a_rate_keeps_its_unit(name, unit):
    reading = read(lines([name, *X]))
    assert_values(reading, X)
    assert (reading.data_type, reading.unit, reading.report.unit) == ("frequency", unit, unit)


def test_what_came_off_is_reported():
    gravity = read(lines(["a [m s^-2]", *(9.81 + X / 1000)]))
    np.testing.assert_allclose(gravity.values + gravity.frequency_offset, 9.81 + X / 1000)
    assert abs(gravity.values).max() < 0.01
    ratio = read(lines(["1.000000000000000001", "1.000000000000000003"] * 3), data_type="frequency")
    assert ratio.frequency_offset == 1
    ramp = lines(f"{k / 4:.2f}00000000000000000{k % 3}" for k in range(9))
    assert read(ramp, tau0_s=10, **PHASE).frequency_offset == pytest.approx(0.025, rel=1e-12, abs=0)
