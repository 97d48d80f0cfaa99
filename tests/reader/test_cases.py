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

INPUTS = Path(__file__).parent / "inputs"
CASES = json.loads((INPUTS / "cases.json").read_text())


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


@pytest.mark.parametrize("name", [*PACKED, *TABLE_FILES])
def test_a_container_is_taken_as_it_is(api, name):
    content = (PACKED | TABLE_FILES)[name]()
    result = ok(api.upload(content, m="1", statistics="oadev"))
    expected = oadev(read(PACKED["gzip"]()))[0]
    np.testing.assert_allclose(result["curves"][0]["deviation"], [expected], rtol=1e-9)
