import csv
import io
from xml.etree import ElementTree

import numpy as np
import pytest
from numpy.testing import assert_allclose
from PIL import Image

from tests.harness import ok

CLOCK = {"n": 200, "noise": [{"alpha": 0, "h": 1e-22}]}
VALUES = np.random.default_rng(0).standard_normal(200).tolist()
HOSTILE = '=SUM(A1) <script>alert("x")</script> $\\frac{$ --> \x01\r\nX-Evil: 1'


@pytest.mark.parametrize(
    ("route", "request_", "column", "field"),
    [
        ("simulations", CLOCK, "phase_s", "values"),
        ("eigenspectra", CLOCK | {"m": 9}, "eigenvalue", "eigenvalues"),
        ("distributions", CLOCK | {"m": 9, "statistic": "mdev_single"}, "pdf", "pdf"),
        ("distributions", CLOCK | {"m": 9, "at": 1e-30}, "cdf", "cdf"),
        ("monte-carlo", CLOCK | {"m": 9}, "counts", "counts"),
        ("intervals", CLOCK | {"spacing": "all"}, "ci_upper", "ci_upper"),
        ("analyses", {"values": VALUES, "data_type": "frequency"}, "ci_lower", "ci_lower"),
        ("analyses", {"values": [1] * 50, "data_type": "phase"}, "deviation", "deviation"),
    ],
)
def test_every_result_has_its_plots_and_table(api, route, request_, column, field):
    result = api.result(route, **request_)
    svg, png, table = (
        api.get(f"/v1/{route}/{result['id']}/{form}?wait=90")
        for form in ("plot.svg", "plot.png", "table.csv")
    )
    assert ElementTree.fromstring(svg.content).tag.endswith("svg")
    assert svg.headers["content-type"] == "image/svg+xml"
    assert np.asarray(Image.open(io.BytesIO(png.content)).convert("L")).std() > 10
    rows = csv.DictReader(io.StringIO(table.text))
    assert [float(row[column]) for row in rows] == result.get("curves", [result])[0][field]


@pytest.mark.parametrize("form", ["table.csv", "record.txt"])
@pytest.mark.parametrize("data_type", ["phase", "frequency"])
@pytest.mark.parametrize("tau0_s", [1, 0.1, 86400])
def test_a_downloaded_simulation_reads_back_with_no_options(api, form, data_type, tau0_s):
    noise = {"alpha": "rwfm", "h": 1e-30}
    made = api.result("simulations", n=300, noise=noise, data_type=data_type, tau0_s=tau0_s, seed=1)
    read = ok(api.upload(api.get(f"/v1/simulations/{made['id']}/{form}").content))
    sent = api.result("analyses", values=made["values"], data_type=data_type, tau0_s=tau0_s)
    assert (read["tau0_s"], read["data_type"], read["gaps"]) == (tau0_s, data_type, 0)
    assert_allclose(read["curves"][0]["deviation"], sent["curves"][0]["deviation"], rtol=1e-9)
    assert 0 not in made["values"]  # Stable32 would take it for a gap


def test_users_text_stays_text(api):
    name = "=1+1 <b>$x^$</b>"
    text = f"other,{name}\n" + "".join(f"{-value},{value}\n" for value in VALUES)
    result = ok(api.upload(text, data_type="phase", column=name))
    svg, table = (
        api.get(f"/v1/analyses/{result['id']}/{form}", params={"title": HOSTILE, "wait": 90})
        for form in ("plot.svg", "table.csv")
    )
    assert result["file"]["column"] == name
    tags = {element.tag.split("}")[1] for element in ElementTree.fromstring(svg.content).iter()}
    assert not tags & {"script", "b"}
    # Both dollar signs are drawn as glyphs, so neither began mathematics.
    assert svg.text.count('href="#DejaVuSans-7"') + svg.text.count('href="#DejaVuSans-24"') >= 4
    assert not any(
        cell.startswith(tuple("=+@")) for row in csv.reader(io.StringIO(table.text)) for cell in row
    )
    for reply in (svg, table):
        assert "x-evil" not in reply.headers
        assert not set(reply.headers["content-disposition"]) & set("<>$()\\")
