"""A header that hints at a unit, scale or spacing is never passed over in silence."""

import pytest

from eigentau import InputError
from eigentau.reader import ReadOptions, read_record

VALUES = [0.3, -0.1, 0.4, -0.15, 0.9, 0.2]


def table(name):
    return (f"Time (s),{name}\n" + "".join(f"{k},{v}\n" for k, v in enumerate(VALUES))).encode()


def below(header, row="{} {}"):
    row = row.replace(" ", ",") if "," in header else row
    rows = (row.format(10 * k, value) for k, value in enumerate(VALUES))
    return "\n".join([header, *rows, ""]).encode()


def column(comment):
    return (f"# {comment}\n" + "".join(f"{value}\n" for value in VALUES)).encode()


@pytest.mark.parametrize(
    "name", ["x (0.1 ns)", "x (mrad)", "x (V)", "x (m)", "x (counts)", "x*1e9 (s)"]
)
def test_an_unknown_unit_of_phase(name):
    with pytest.raises(InputError) as refusal:
        read_record(table(name), ReadOptions(data_type="phase"))
    assert refusal.value.field == "unit"
    assert read_record(table(name), ReadOptions(data_type="phase", unit="ms")).values[0] == 3e-4


@pytest.mark.parametrize(
    "name", ["df (nHz)", "f (PHz)", "f (%)", "df/f x1e-15", "y*1e12", "y (10^-12)"]
)
def test_an_unknown_scale_of_frequency(name):
    with pytest.raises(InputError, match="not a known unit or scale"):
        read_record(table(name), ReadOptions(data_type="frequency"))


@pytest.mark.parametrize(
    "scale",
    ["x 1e-9", "1e-9", "x10^-9", "1e-9 s", "x 1E-12", "10\u207b\u2079 s", "x1000", "2.5e-9", "E-9"],
)
@pytest.mark.parametrize("heading", ["Time,Phase\n[UTC],[{}]", "# Time Phase(s)\n# (UTC) ({})"])
def test_a_scale_under_a_name(heading, scale):
    text = below(heading.format(scale))
    with pytest.raises(InputError, match="not a known unit or scale"):
        read_record(text, data_type="phase")
    assert read_record(text, data_type="phase", unit="ms").values[0] == 3e-4


@pytest.mark.parametrize(
    "form", ["# {} unit: {}", "# {} Units = [{}]", "# {} unit ({})", "# {}: {}", "{} unit,{}"]
)
@pytest.mark.parametrize("order", [1, -1])
def test_a_unit_for_the_tags_and_one_for_the_values(form, order):
    for data_type, unit in (("phase", "ns"), ("frequency", "ppb")):
        header = [form.format("Time", "ms"), form.format(data_type, unit)][::order]
        reading = read_record(below("\n".join(header)), data_type=data_type)
        assert (reading.report.unit, reading.tau0_s) == (unit, 0.01)


@pytest.mark.parametrize(
    ("header", "row", "option"),
    [
        ("# Phase (ns)\n# Time (s)", "{1}", "unit"),
        ("# Time resolution: s\n# Phase unit: ns", "{} {}", "unit"),
        ("# Time unit: s\n# Phase unit: x 1e-9", "{} {}", "unit"),
        ("# Time unit: 0.1 s\n# Phase unit: ns", "{} {}", "time_unit"),
    ],
)
def test_a_unit_in_doubt(header, row, option):
    with pytest.raises(InputError) as refusal:
        read_record(below(header, row), data_type="phase")
    assert refusal.value.field == option


@pytest.mark.parametrize("header", ["# time maser: ns", "Time  Phase units (ns)"])
def test_names_that_end_like_a_statement(header):
    assert read_record(below(header), data_type="phase").report.unit == "ns"


def test_a_row_in_a_comment_is_no_scale():
    assert read_record(below("# 0 2.5e-9"), data_type="phase").values.tolist() == VALUES


@pytest.mark.parametrize(
    "name", ["x (E1)", "x (2)", "x10", "x (chA)", "x (GPS-maser)", "unit 21e4", "x (raw)"]
)
def test_a_label_is_not_a_unit(name):
    assert read_record(table(name), ReadOptions(data_type="phase")).values.tolist() == VALUES


@pytest.mark.parametrize(
    "comment",
    [
        "Sampling time: 10 s",
        "Measurement interval: 10 s",
        "dt = 10 s",
        "tau0 10 s",
        "data interval 10 s",
        "one sample every 10 s",
        "sampled at 0.1 Hz",
    ],
)
def test_a_stated_spacing(comment):
    assert read_record(column(comment), ReadOptions(data_type="phase")).tau0_s == 10


@pytest.mark.parametrize(
    "comment", ["Gate time: 10 s", "the interval 100 ms was tried", "a 10s gate", "tau0 = 2 moons"]
)
def test_a_hinted_spacing(comment):
    with pytest.raises(InputError, match="tau0_s"):
        read_record(column(comment), ReadOptions(data_type="phase"))
    assert read_record(column(comment), ReadOptions(data_type="phase", tau0_s=12)).tau0_s == 12


def test_a_lone_multiplier():
    assert (
        "multiplier"
        in read_record(column("Multiplier: 1e-3"), ReadOptions(data_type="phase")).warnings[0]
    )
