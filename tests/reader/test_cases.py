"""A small file of each kind, through HTTP, against deviations computed independently."""

import json
from pathlib import Path
from urllib.parse import parse_qsl

import numpy as np
import pytest

from tests.harness import ok
from tests.reader.helpers import oadev, read
from tests.reader.test_containers import PACKED, TABLE_FILES
from tests.shared_data import shared

pytestmark = pytest.mark.slow

INPUTS = Path(__file__).parent / "inputs"
CASES = json.loads((INPUTS / "cases.json").read_text())
HARDER_CASES = json.loads((INPUTS / "second_cases.json").read_text())


@pytest.mark.parametrize("case", CASES, ids=[Path(case["file"]).name for case in CASES])
def test_a_case_gives_its_spacing_and_deviations(api, case):
    name = case["file"]
    is_real = name.startswith("../")
    path = shared(name.removeprefix("../")) if is_real else INPUTS / name
    options = dict(parse_qsl(case["query"]))
    result = ok(api.upload(path.read_bytes(), m="1,4", statistics="oadev", **options))
    np.testing.assert_allclose(result["tau0_s"], case["tau0_s"], rtol=1e-9)
    deviations = result["curves"][0]["deviation"]
    np.testing.assert_allclose(deviations, case["oadev_at_1_and_4"], rtol=5e-5 if is_real else 5e-6)


@pytest.mark.parametrize("case", HARDER_CASES, ids=[case["file"] for case in HARDER_CASES])
def test_a_harder_case_is_read_right_or_refused(api, case):
    options = dict(parse_qsl(case["query"]))
    reply = api.upload((INPUTS / case["file"]).read_bytes(), m="1,4", **options)
    if case.get("refused"):
        assert reply.status_code == 422, reply.text
        return
    result = ok(reply)
    np.testing.assert_allclose(result["tau0_s"], case["tau0_s"], rtol=1e-9)
    deviations = result["curves"][0]["deviation"]
    np.testing.assert_allclose(deviations, case["oadev_at_1_and_4"], rtol=case["tolerance"])


@pytest.mark.parametrize(
    ("name", "query", "advice"),
    [
        ("link_flags.dat", "data_type=frequency&column=2", "flag_column=3"),
        ("offset_then_comma.log", "data_type=phase", "5, 6, 8, 11"),
        ("two_hourly_mjd.dat", "data_type=phase&unit=us", "such as 7200"),
        ("readings_in_mhz.txt", "nominal_hz=24e6", "probably unit=MHz"),
        ("beat_note.csv", "nominal_hz=1.94e14", "carrier_hz=1.94e14 with nominal_hz=8e7"),
        ("header_tau_uneven_tags.txt", "", "time_column=none"),
    ],
)
def test_a_harder_case_gets_the_advice_that_reads_it(api, name, query, advice):
    problem = api.upload((INPUTS / name).read_bytes(), **dict(parse_qsl(query))).json()
    assert (problem["status"], advice in problem["allowed"]) == (422, True)


@pytest.mark.parametrize("name", [*PACKED, *TABLE_FILES])
def test_a_container_is_taken_as_it_is(api, name):
    content = (PACKED | TABLE_FILES)[name]()
    result = ok(api.upload(content, m="1", statistics="oadev"))
    expected = oadev(read(PACKED["gzip"]()))[0]
    np.testing.assert_allclose(result["curves"][0]["deviation"], [expected], rtol=1e-9)


def test_a_beat_note_s_phase_noise_is_its_own(api):
    """Mixing down keeps the phase, so L(f) is the same whichever carrier the beat stands for."""
    content = (INPUTS / "beat_note.csv").read_bytes()
    beat = ok(api.upload(content, nominal_hz=8e7, views="psd"))["psd"]
    laser = ok(api.upload(content, nominal_hz=8e7, carrier_hz=1.94e14, views="psd"))["psd"]
    assert laser["carrier_hz"] == 1.94e14
    np.testing.assert_allclose(laser["l_dbc_per_hz"], beat["l_dbc_per_hz"], rtol=0, atol=1e-6)
