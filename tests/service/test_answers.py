"""Frequency, coefficients and holdover, by HTTP and the command line."""

import csv
import io
import json

import numpy as np
import pytest
import yaml

import eigentau
from tests.harness import ok
from tests.service.test_cli import CLOCK, cli
from tests.shared_data import shared

pytestmark = pytest.mark.slow

NOISE = [{"alpha": "wfm", "h": 2e-22}]
# Of each axis: the noise density, and the random walk.
GYROSCOPE, ACCELEROMETER = ((0.01, 0), (0.02, 0), (0.01, 0)), ((1e-4, 1e-3), (2e-4, 3e-3))


def fetched(api, path, **query):
    return api.get(path, params={"wait": 120, **query})


def imu_log(n=20_000):
    rng, tau0_s, columns = np.random.default_rng(0), 0.005, []
    for density, walk in GYROSCOPE + ACCELEROMETER:
        white, steps = rng.standard_normal((2, n))
        columns.append(density / tau0_s**0.5 * white + walk * tau0_s**0.5 * steps.cumsum())
    text = io.StringIO()
    head = "time [s],gx [deg/s],gy [deg/s],gz [deg/s],ax [g],ay [g]"
    np.savetxt(text, np.c_[tau0_s * np.arange(n), *columns], "%.9g", ",", header=head, comments="")
    return text.getvalue()


def test_the_service_gives_the_librarys_answers_in_every_form(api):
    file = shared("data/ocxo/ocxo_frequency.txt")
    reading = {"data_type": "frequency", "nominal_hz": 1e7}
    asked = {"window_s": "1h,8h", "horizon_s": "1min,1d", "time_limit_s": "1.5us"}
    found = ok(api.upload(file.read_bytes(), **reading, **asked, confidence=0.95))
    own = eigentau.analyze(
        eigentau.read_record(file, eigentau.reader.ReadOptions(**reading)),
        confidence=0.95,
        window_s=(3600, 28800),
        horizon_s=(60, 86400),
        time_limit_s=1.5e-6,
    )
    for name in ("frequency", "frequency_offset_hz", "window_frequency"):
        assert found[name] == pytest.approx(vars(getattr(own, name)), rel=1e-6, abs=0)
    assert found["frequency_offset_hz"]["value"] == pytest.approx(0.12557, abs=1e-4)
    for name in ("horizon_s", "predicted_s", "error_bound_s", "time_to_limit_s", "backtest_held"):
        np.testing.assert_allclose(found["holdover"][name], getattr(own.holdover, name), rtol=1e-6)

    base = f"/v1/analyses/{found['id']}"
    for view in ("deviation", "record", "holdover"):
        assert "Hz from" in fetched(api, f"{base}/plot.svg", view=view).text.replace("\n", " ")
    for view, column, values in (
        ("holdover", "error_bound_s", found["holdover"]["error_bound_s"]),
        ("coefficients", "ci_upper", [one["ci_upper"] for one in found["coefficients"]]),
    ):
        rows = csv.DictReader(fetched(api, f"{base}/table.csv", view=view).text.splitlines())
        assert [float(row[column]) for row in rows] == values


def test_the_gps_records_frequency_does_not_hang_on_its_last_minute(api):
    file = shared("data/gps/gps_1pps_phase_data.txt.gz").read_bytes()
    whole, cut = (ok(api.upload(file, data_type="phase", stop_s=t)) for t in (241218, 241158))
    assert abs(whole["mean_frequency"] - cut["mean_frequency"]) > 7e-14
    assert abs(whole["frequency"]["value"] - cut["frequency"]["value"]) < 1e-14
    assert whole["frequency"]["uncertainty"] < 6e-14


def test_a_datasheets_holdover_is_served_with_its_plot(api):
    asked = {"noise": NOISE, "horizon_s": "1h", "predictor": "mean", "confidence": 0.95}
    found = ok(api.post("/v1/holdovers?wait=120", json=asked))
    assert found["error_bound_s"] == pytest.approx([1.959964 * (2e-22 * 3600) ** 0.5], 1e-6, 0)
    assert (found["n"], found["learn_s"], found["predicted_s"]) == (3601, 3600, [0])
    assert "stated noise" in fetched(api, f"/v1/holdovers/{found['id']}/plot.svg").text


@pytest.mark.parametrize(
    ("asked", "field", "allowed"),
    [
        ({"horizon_s": [0]}, "horizon_s", "from 1 to 1e+10 s"),
        ({"time_limit_s": -1}, "time_limit_s", "0"),
        ({"learn_s": 1e30}, "learn_s", "2 to"),
        ({"learn_s": 100, "n": 50}, "n", "one of"),
        ({"noise": []}, "noise", "alpha"),
    ],
)
def test_a_holdover_that_makes_no_sense_is_refused(api, asked, field, allowed):
    reply = api.post("/v1/holdovers?wait=120", json={"noise": NOISE} | asked)
    assert (reply.status_code, reply.json()["field"]) == (422, field)
    assert allowed in reply.json()["allowed"]


def test_an_analysis_without_holdover_has_no_such_plot(api):
    found = ok(api.upload(imu_log(100).encode(), data_type="frequency", column="gx"))
    reply = fetched(api, f"/v1/analyses/{found['id']}/plot.svg", view="holdover")
    assert (reply.status_code, reply.json()["field"]) == (422, "views")
    assert (
        "accelerometer" in fetched(api, f"/v1/analyses/{found['id']}/kalibr.yaml").json()["detail"]
    )


def test_holdover_on_the_command_line_takes_an_earlier_analysis(service, tmp_path):
    text = cli("analyze", CLOCK, "--time-limit-s", "20ns", "--horizon-s", "1min")
    assert "The whole path stays within 2e-08 s for" in text
    (saved := tmp_path / "clock.json").write_text(
        cli("analyze", CLOCK, "--json", "--url", service.url)
    )
    analysis, asked = json.loads(saved.read_text()), ("--horizon-s", 100, "--json")
    local = json.loads(cli("holdover", saved, *asked))
    remote = json.loads(cli("holdover", analysis["id"], *asked, "--url", service.url))
    assert local["noise"] == analysis["noise"]
    assert local["error_bound_s"] == pytest.approx(remote["error_bound_s"], rel=1e-9, abs=0)
    saved.write_text(json.dumps(local))
    assert "Holdover with the best predictor" in cli("show", saved)


def test_kalibrs_file_has_the_noisiest_axes_in_si_units(service, tmp_path):
    (log := tmp_path / "imu.csv").write_text(imu_log())
    command = ("kalibr", log, "--gyroscope", "gx,gy,gz", "--accelerometer", "5,6")
    text = cli(*command)
    found = yaml.safe_load(text)
    assert found["update_rate"] == 200
    assert found["gyroscope_noise_density"] == pytest.approx(np.radians(0.02), rel=0.02)
    assert found["accelerometer_noise_density"] == pytest.approx(2e-4 * 9.80665, rel=0.03)
    assert found["accelerometer_random_walk"] == pytest.approx(3e-3 * 9.80665, rel=0.1)
    assert 0 < found["gyroscope_random_walk"] < np.radians(0.01)
    assert "not seen" in text
    assert cli(*command, "--url", service.url) == text
    assert "--accelerometer" in cli(*command[:4], code=2)
