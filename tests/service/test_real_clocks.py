"""Measured records, through HTTP as their owners would send them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from eigentau import PowerLaw, simulate
from tests.harness import ok
from tests.shared_data import shared

pytestmark = pytest.mark.slow

MODEL = ("noise", "processes", "lines", "drift_per_s", "tau0_s", "model")


@pytest.fixture
def ocxo(api):
    content = shared("data/ocxo/ocxo_frequency.txt").read_bytes()
    return ok(api.upload(content, data_type="frequency", nominal_hz=1e7))


def test_the_model_of_the_gps_record_follows_its_curve(api):
    content = shared("data/gps/gps_1pps_phase_data.txt.gz").read_bytes()
    found = ok(api.upload(content, data_type="phase", confidence=0.999))
    assert found["noise_source"] == "fitted"
    curve = {name: np.array(values) for name, values in found["curves"][0].items()}
    model = curve["model_deviation"]
    is_inside = (curve["ci_lower"] <= model) & (model <= curve["ci_upper"])
    assert (is_inside | (np.abs(model / curve["deviation"] - 1) < 0.03)).all()
    assert (curve["edf"][1:] < 1.2 * curve["edf"][:-1]).all()


def test_the_ocxo_record_reports_its_line_its_transient_and_its_frequency(ocxo):
    assert [round(line["period_s"], 2) for line in ocxo["lines"]] == [3.89]
    assert "line" in [finding["kind"] for finding in ocxo["findings"]]
    first = min((f for f in ocxo["findings"] if f["kind"] != "line"), key=lambda f: f["start_s"])
    assert (first["kind"], first["start_s"]) == ("frequency_step", 0)
    assert first["remedy"].startswith("start_s=")
    hertz = np.loadtxt(shared("data/ocxo/ocxo_frequency.txt"))
    assert_allclose(ocxo["mean_frequency"], np.mean(hertz - 1e7) / 1e7, rtol=1e-6)


def test_what_an_analysis_returns_can_be_posted_unchanged(api, ocxo):
    clock = {name: ocxo[name] for name in MODEL} | {"n": 2000}
    assert clock["processes"]
    for route, more in (
        ("simulations", {"seed": 1}),
        ("intervals", {"m": [1, 16]}),
        ("eigenspectra", {"m": 16}),
        ("distributions", {"m": 16}),
        ("monte-carlo", {"m": 16, "runs": 200, "seed": 1}),
    ):
        found = api.result(route, **clock, **more)
        assert all(found[name] == ocxo[name] for name in MODEL)
    assert found["ks_p_value"] > 0.001
    assert_allclose(found["variance"] ** 0.5, ocxo["curves"][0]["model_deviation"][4], rtol=1e-3)


def test_planted_events_are_found_and_their_remedies_work(api):
    t = np.arange(3000)
    phase = simulate(t.size, [PowerLaw(0, 2e-22)], seed=0).values + 1.1e-10 * t + 2e-8
    phase += 3e-10 * (t == 500) - 5e-10 * (t >= 2000)
    record = {"values": (phase % 1e-7).tolist(), "data_type": "phase", "m": [1]}
    findings = api.result("analyses", **record)["findings"]
    wraps = [(place + 1, "wrap") for place in np.flatnonzero(np.diff(phase // 1e-7))]
    expected = sorted([(500, "outlier"), (2000, "phase_step"), *wraps])
    assert sorted((finding["start_s"], finding["kind"]) for finding in findings) == expected
    sizes = {finding["kind"]: finding["size"] for finding in findings}
    assert_allclose(list(sizes.values()), [-1e-7, -5e-10, 3e-10], rtol=0.1)
    remedies = dict(finding["remedy"].split("=") for finding in findings)
    mended = api.result("analyses", **record, **remedies)
    assert (mended["findings"], mended["noise_source"]) == ([], "fitted")
    assert_allclose(mended["curves"][0]["deviation"], 1e-11, rtol=0.05)


@pytest.mark.parametrize(
    ("name", "count"),
    [("grg_2020-06-25_satellites_30s.txt", 9), ("esa_2009-04-01_stations_300s.txt", 8)],
)
def test_an_ensemble_goes_from_upload_to_a_plot_of_every_clock(api, name, count):
    content = shared(f"data/ensembles/{name}").read_bytes()
    found = ok(api.post("/v1/hats/file", params={"wait": 120}, content=content))
    assert len(found["clocks"]) == count
    assert all(upper > 0 for clock in found["clocks"] for upper in clock["ci_upper"])
    plot = api.get(f"/v1/hats/{found['id']}/plot.svg", params={"wait": 120})
    assert all(clock["name"] in plot.text for clock in found["clocks"])


def test_pairs_as_values_and_as_files_with_time_tags_agree(api):
    a, b, c = (simulate(600, [PowerLaw(0, 1e-20 * k)], seed=k).values for k in (1, 2, 3))
    series = {("A", "B"): (0, a - b), ("C", "B"): (40, c - b), ("C", "A"): (10, c - a)}
    pairs = [
        {"clocks": pair, "values": values[start:].tolist(), "epoch_s": start}
        for pair, (start, values) in series.items()
    ]
    texts = [
        "".join(f"{1_600_000_000 + t} {values[t]:.17e}\n" for t in range(start, 600))
        for start, values in series.values()
    ]
    options = {"data_type": "phase", "pairs": "A:B,C:B,C:A", "wait": 120}
    files = [("file", (f"{i}.txt", text)) for i, text in enumerate(texts)]
    from_files = ok(api.post("/v1/hats/file", params=options, files=files))
    from_values = api.result("hats", pairs=pairs, data_type="phase")
    assert from_files["n"] == from_values["n"] == 560
    for one, other in zip(from_files["clocks"], from_values["clocks"], strict=True):
        assert_allclose(one["variance"], other["variance"], rtol=1e-8)
    options["pairs"] = "A:B,C:D,E:F"
    assert "determine" in api.post("/v1/hats/file", params=options, files=files).json()["detail"]
