"""Rows as programs print them: in brackets, with names and commas, or with a time of week."""

import numpy as np
import pytest

from eigentau import InputError
from tests.reader.helpers import assert_values, lines, read, refusal, said

X = [1.5e-9, -2.5e-9, 3.25e-9, 0.5e-9, -1.75e-9, 2.25e-9, 4.5e-9, -0.25e-9] * 3
PHASE = {"data_type": "phase"}
WEEK = 604800


def printed(form, times=range(0, 240, 10)):
    return lines(
        form.format(
            t=t,
            week=2300 + (t < WEEK / 2),
            x=x,
            ns=round(x * 1e9, 2),
            clock=f"12:{t // 60:02}:{t % 60:02}",
        )
        for t, x in zip(times, X, strict=True)
    )


@pytest.mark.parametrize(
    ("form", "options"),
    [
        ("[{t}] {x}", {}),
        ("({t}, {x})", {}),
        ("[{t}, {x}],", {}),
        ("[{t} {x}]", {}),
        ("{t}: {x};", {}),
        ("{t} {x},", {}),
        ("<{t}>\t({x})", {}),
        ("[2024-03-01 {clock}] {x}", {}),
        ("[{clock}] offset={ns}ns", {}),
        ("{t} {ns} ns, lock: yes", {}),
        ("t={t} x={x}", {}),
        ("t={t}, x={x}, temp=21.5", {"column": "x"}),
        ("time:{t};phase_ns:{ns}", {}),
        ("0: a={t}, b={x}", {"column": "b", "time_column": "a"}),
        ('{{"t": {t}, "phase_ns": {ns}}}', {}),
        ("{t} {x} sats=7", {}),
    ],
)
def test_what_is_printed_around_a_number(form, options):
    reading = read(printed(form), **PHASE, **options)
    assert_values(reading, X, rtol=1e-15)
    assert reading.tau0_s == 10


def test_a_field_of_another_name_is_not_taken_for_the_value():
    rows = printed("t={t} x={x}").splitlines()
    for odd in ("t=50 y=7.5", "t=50 7.5"):
        content = lines([*rows[:5], odd, *rows[6:]])
        assert (refusal(content, **PHASE).field, refusal(content, **PHASE).line) == ("bad_rows", 6)
    gapped = read(lines([*rows[:5], "t=50 x=nan", *rows[6:]]), **PHASE)
    assert_values(gapped, [*X[:5], np.nan, *X[6:]])


@pytest.mark.parametrize("values", [("(1.5)", "(2.5)", "3.5"), ("1.5", "2.5", "(3.5)")])
def test_an_accountants_minus_is_not_dropped(values):
    assert refusal(lines(values * 4), **PHASE).field == "bad_rows"


def test_named_channels():
    content = printed("ch=1 t={t} x={x}\nch=2 t={t} x=7.5")
    assert refusal(content, **PHASE).allowed == "1, 2"
    for channel in ("1", "ch=1"):
        assert_values(read(content, channel=channel, **PHASE), X)


def test_every_column_that_is_offered_can_be_read():
    content = printed("dev0: 2024-03-01 {clock} {x}, 0x1F (3) 7a {ns} us, leap: 00")
    for column in ("absent", None):
        offered = refusal(content, column=column, **PHASE).allowed.split(", ")
        assert {"4", "6", "8", "11"} == set(offered) - {"2"}  # the dates are read as timestamps
    for column in offered:
        assert read(content, column=column, **PHASE).tau0_s == 10
    assert_values(read(content, column=8, **PHASE), np.array(X) * 1e3, rtol=1e-15)


@pytest.mark.parametrize("changed", [range(1990, 2000), [700], range(1000, 2000)])
def test_tabs_that_turn_to_spaces(changed):
    rows = [f"{k}{'    ' if k in changed else chr(9)}{k % 7}.5" for k in range(2000)]
    assert_values(read(lines(rows), **PHASE), np.arange(2000) % 7 + 0.5)


def test_an_empty_cell_between_tabs_is_still_a_gap():
    rows = [f"{k}\t{'' if k == 700 else 1.5}\t2.5" for k in range(2000)]
    assert read(lines(rows), column=2, **PHASE).report.gaps == 1


@pytest.mark.parametrize("form", ["{x:.6e}", "{t}.000 {x:.6e}", "2024-03-01T{clock},{x:.6e}"])
@pytest.mark.parametrize("title", [[], ["Run 3"]])
def test_a_damaged_first_row_is_no_title(form, title):
    first, *rest = printed(form).splitlines()
    for at in range(len(first)):
        for damage in "x\x00\ufffd":
            content = lines([*title, first[:at] + damage + first[at + 1 :], *rest])
            try:
                reading = read(content, **PHASE)
                whole = reading.values.size == len(X) or f"line {len(title) + 1}" in said(reading)
            except InputError as error:
                whole = error.line == len(title) + 1
            assert whole, content[:60]


@pytest.mark.parametrize(
    "title", ["53230A", "2024-03-01 12:00:00", "Run 1234567", "10.000000 MHz", "f=10000000.000000"]
)
def test_a_title_with_digits_is_still_a_title(title):
    for values in (X, 1e7 + 1e6 * np.array(X)):
        reading = read(lines([title, *(f"{x:.6f}" for x in values)]), unit="s", **PHASE)
        assert reading.report.header_lines == 1


@pytest.mark.parametrize(
    ("header", "form", "per_s", "options"),
    [
        ("# no names", "{t} {x}", 1, {}),
        ("# no names", "{t} {x}", 1000, {}),
        ("week,tow,phase", "{week},{t},{x}", 1, {}),
        ("# no names", "{week} {t} {x}", 1, {}),
        ("iTOW (ms),phase", "{t},{x}", 1000, {}),
        ("", "TOW={t} dt={x}", 1000, {"time_column": "TOW", "time_unit": "ms"}),
    ],
)
def test_a_gps_week_that_rolls_over(header, form, per_s, options):
    times = [per_s * ((WEEK - 100 + 10 * k) % WEEK) for k in range(24)]
    reading = read(f"{header}\n{printed(form, times)}", **PHASE, **options)
    assert_values(reading, X)
    assert (reading.tau0_s, reading.time_scale) == (10, "time of week")


def test_a_time_of_week_is_not_taken_for_a_date():
    assert read("tow x\n" + printed("{t} {x}", range(50000, 50024)), **PHASE).tau0_s == 1
    in_ms = printed("{t} {x}", range(400_000_000, 400_024_000, 1000))
    assert refusal("tow x\n" + in_ms, **PHASE).field == "time_unit"


def test_a_log_that_starts_again_is_no_rollover():
    times = [*range(500_000, 500_120, 10), *range(0, 120, 10)]
    assert "goes back" in refusal(printed("{t} {x}", times), **PHASE).cause


def test_a_unit_in_the_name_of_the_spacing():
    assert read(lines(["# tau0_ms = 100", *X]), **PHASE).tau0_s == 0.1
    assert read(lines(["# sample_rate_kHz: 2", *X]), **PHASE).tau0_s == 5e-4
    assert "set column" in said(read(printed("{t} {x} sats={t}"), **PHASE))
