import csv
import io
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest
from numpy.testing import assert_allclose
from PIL import Image

from tests.harness import ok, tool

pytestmark = pytest.mark.slow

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
        ("datasheets", {"tau_s": [1, 10], "deviation": [1e-12, 4e-13]}, "given", "deviation"),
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


def pdf_text(reply):
    assert reply.headers["content-type"] == "application/pdf", reply.text
    done = subprocess.run([tool("pdftotext"), "-", "-"], input=reply.content, capture_output=True)
    return " ".join(done.stdout.decode().split())


def test_a_report_figure_of_two_records(api):
    spec = [{"tau_s": 1, "limit": 3}, {"tau_s": 16, "limit": 0.75}]
    good, bad = (
        api.result("analyses", values=[k * v for v in VALUES], data_type="frequency", spec=spec)
        for k in (1, 10)
    )
    both = {"compare": bad["id"], "labels": ["=good $a$", "bad, <b>"], "wait": 90}
    words = {"title": "Report $1$", "x_label": "Gate $t$", "y_label": r"\frac $y$"}
    path = f"/v1/analyses/{good['id']}"

    text = pdf_text(api.get(f"{path}/plot.pdf", params=both | words))
    for shown in ("=good $a$: PASS", "bad, <b>: FAIL", "200 frequency samples", *words.values()):
        assert shown in text
    assert "per day" in text
    bare = pdf_text(api.get(f"{path}/plot.pdf", params=both | {"caption": 0, "model_curve": 0}))
    assert "FAIL" in bare
    assert "samples" not in bare
    assert "fitted" not in bare

    rows = list(csv.DictReader(io.StringIO(api.get(f"{path}/table.csv", params=both).text)))
    for label, result in (("'=good $a$", good), ("bad, <b>", bad)):
        (curve,) = result["curves"]
        assert [row["verdict"] for row in rows if row["file"] == label] == curve["verdict"]


@pytest.mark.parametrize("values", [VALUES, [1] * 200])
def test_each_view_has_a_plot_and_a_table(api, values):
    views = {"record": "value", "psd": "sy_per_hz", "dynamic": "deviation"}
    result = api.result("analyses", values=values, data_type="phase", views=list(views))
    for view, column in views.items():
        svg, table = (
            api.get(f"/v1/analyses/{result['id']}/{form}", params={"view": view, "wait": 90})
            for form in ("plot.svg", "table.csv")
        )
        assert ElementTree.fromstring(svg.content).tag.endswith("svg")
        listed = result[view].get(column, result["record"]["phase_s"])
        cells = [float(row[column]) for row in csv.DictReader(io.StringIO(table.text))]
        assert cells[: len(listed)] == listed != []


@pytest.mark.parametrize(
    ("query", "status", "field"),
    [
        ("view=psd", 422, "views"),
        ("view=findings", 422, "view"),
        ("y_min=-1", 422, "y_min"),
        ("width_in=900", 422, "width_in"),
        ("labels=a&labels=b", 422, "labels"),
        ("compare=x", 422, "compare[0]"),
        (f"compare={'0' * 32}", 404, "id"),
    ],
)
def test_a_figure_s_refusals(api, query, status, field):
    result = api.result("analyses", values=VALUES, data_type="frequency")
    reply = api.get(f"/v1/analyses/{result['id']}/plot.svg?wait=90&{query}")
    assert (reply.status_code, reply.json()["field"]) == (status, field)
