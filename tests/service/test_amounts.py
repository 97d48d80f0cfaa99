"""A time or a frequency may be typed with its unit, wherever one is asked for."""

import json
import subprocess

import pytest
from pydantic import ValidationError

from api_schemas.base import Request
from api_schemas.fields import Positive, Some
from api_schemas.query import parse_options
from eigentau import InputError
from eigentau.reader import ReadOptions, read_columns, read_record
from service.settings import Settings
from tests.harness import EIGENTAU, ok

HERTZ = "".join(f"10000000.00{digit}\n" for digit in "31415926535897932384").encode()


class Later(Request):
    """Fields that no route has: their names are all that they need."""

    delay_s: Positive | None = None
    span_s: Some[Positive] | None = None
    tone_hz: Positive | None = None
    drift_per_s: Positive | None = None


@pytest.mark.parametrize(
    ("name", "text", "number"),
    [
        ("delay_s", "1.5us", 1.5e-6),
        ("delay_s", "1.5 \u00b5s", 1.5e-6),
        ("delay_s", "1e 2 ms", 0.1),  # 1e+2, after a query
        ("delay_s", "1.1h", 3960),
        ("delay_s", "2 days", 172800),
        ("delay_s", "1e3", 1000),
        ("tone_hz", "10 MHz", 1e7),
        ("tone_hz", "10mhz", 1e7),
        ("tone_hz", "10 mHz", 0.01),
        ("tone_hz", "9.192631770GHz", 9192631770),
        ("span_s", "100ms, 2,1 min", [0.1, 2, 60]),
    ],
)
def test_a_field_takes_the_units_of_its_name(name, text, number):
    assert getattr(parse_options(Later, [(name, text)]), name) == number


@pytest.mark.parametrize(
    "fields",
    [
        {"delay_s": "10 MHz"},
        {"delay_s": "1 m"},
        {"delay_s": "1 Ms"},
        {"delay_s": "1,5 us"},
        {"delay_s": "1e999 s"},
        {"tone_hz": "10M"},
        {"drift_per_s": "1 ms"},
    ],
)
def test_a_unit_of_something_else_is_refused(fields):
    with pytest.raises(ValidationError):
        Later(**fields)


def test_through_http_it_is_the_same_job(api):
    plain = ok(api.upload(HERTZ, nominal_hz=1e7, tau0_s=0.1, tau_s="0.1,0.4", spec="0.1:1,1:1"))
    typed = {"tau0_s": "100ms", "tau_s": "100 ms,0.4s", "spec": "100ms:1,1s:1", "wait": "2min"}
    assert ok(api.upload(HERTZ, nominal_hz="10 MHz", **typed))["id"] == plain["id"]
    simulation = api.result("simulations", n=4, tau0_s="1.5us", noise=[{"alpha": 0, "h": 1}])
    assert simulation["tau0_s"] == 1.5e-6
    assert "unit is not one of time" in api.upload(HERTZ, tau0_s="10 MHz").json()["detail"]


def test_on_the_command_line_and_in_the_settings():
    flags = ["--nominal-hz", "10 MHz", "--tau0", "1.5us", "--json"]
    out = subprocess.check_output([EIGENTAU, "analyze", "-", *flags], input=HERTZ)
    assert json.loads(out)["tau0_s"] == 1.5e-6
    assert Settings(job_timeout_s="2h", result_ttl_s="1 d").limits.result_ttl_s == 86400


def test_the_reader_takes_units_and_field_numbers():
    assert read_record(HERTZ, ReadOptions(nominal_hz="10 MHz")).nominal_hz == 1e7
    table, phase = b"0 1.5 7.5\n2 2.5 8.5\n4 0.5 6.5\n", {"data_type": "phase"}
    reading = read_record(table, ReadOptions(column=3, time_column=1, **phase))
    assert (reading.values.tolist(), reading.tau0_s) == ([7.5, 8.5, 6.5], 2)
    assert read_columns(table, ReadOptions(**phase), [3, 2])[1].values[0] == 1.5
    for wrong in ({"column": 2.5}, {"column": [2]}, {"tau0_s": "soon"}):
        with pytest.raises(InputError):
            read_record(table, ReadOptions(**wrong))
