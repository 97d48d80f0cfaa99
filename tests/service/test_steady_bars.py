"""On real records the bars are steady, and say when they are not exact."""

from urllib.parse import parse_qsl

import numpy as np
import pytest

from benchmarks.real_records import real_record
from benchmarks.steadiness import largest_step, widths
from eigentau import analyze, simulate
from tests.harness import ok
from tests.shared_data import ROOT, shared

pytestmark = pytest.mark.slow

GPS = "data/gps/gps_1pps_phase_data.txt.gz", {"data_type": "phase"}
OCXO = "data/ocxo/ocxo_frequency.txt", {"data_type": "frequency", "nominal_hz": 1e7}
PTP = "data/ptp/ts2phc_excursions.log.gz", {}
OPTICAL = "data/optical/inrim_yb_2022-02-23.dat.gz", {"data_type": "frequency", "column": 2}


def analysed(api, record, **options):
    return ok(api.upload(shared(record[0]).read_bytes(), **record[1], **options))


def test_a_thousand_more_samples_hardly_move_the_bars_of_the_gps_record(api):
    curves = (analysed(api, GPS, stop_s=t, confidence=0.95)["curves"][0] for t in (229157, 230363))
    both = [np.log(np.divide(curve["ci_upper"], curve["ci_lower"]))[:14] for curve in curves]
    assert largest_step(np.array(both)) < 1.3


@pytest.mark.parametrize("direction", [1, -1])
def test_the_bars_of_the_ocxo_record_are_steady_as_it_grows(direction):
    shared(OCXO[0])
    values, options = real_record("OCXO")
    assert largest_step(widths(values[::direction], options)) < 1.3


def test_a_widened_bar_is_marked_with_its_factor_and_cause_in_every_form(api):
    found = analysed(api, OCXO)
    curve, at = found["curves"][0], found["curves"][0]["tau_s"].index(32)
    assert curve["widening"][at] > 2
    assert curve["widening_cause"][at] == "frequency steps"
    assert [bool(cause) for cause in curve["widening_cause"]] == [w > 1 for w in curve["widening"]]
    for form in ("table.csv", "plot.svg"):
        reply = api.get(f"/v1/analyses/{found['id']}/{form}", params={"wait": 120})
        assert reply.status_code == 200
        assert "frequency steps" in reply.text
    values, options = real_record("OCXO")
    text = str(analyze(values, **options))
    assert "frequency steps" in text
    assert "cumulants" not in text
    assert "with exact" not in text


def test_jumps_of_a_second_among_counts_of_a_nanosecond_are_found_first(api):
    found = analysed(api, PTP)
    assert 0.4 < abs(found["findings"][0]["size"]) < 1.1
    assert "drift" not in [finding["kind"] for finding in found["findings"]]
    assert found["curves"][0]["edf"][0] < 100
    assert 1e-10 < analysed(api, PTP, outlier_sigma=5)["curves"][0]["deviation"][0] < 1e-8


def test_no_bar_rests_on_a_model_that_misses_the_curve(api):
    curve = analysed(api, OPTICAL, confidence=0.999)["curves"][0]
    model, lower, upper = (np.array(curve[k]) for k in ("model_deviation", "ci_lower", "ci_upper"))
    misses = np.flatnonzero((model > 1.2 * upper) | (model < lower / 1.2))
    assert all(curve["method"][at] in ("batches", "envelope") for at in misses)
    assert all(curve["widening_cause"][at] for at in misses)
    assert misses.size or np.abs(np.log(model / curve["deviation"])).max() < np.log(2)


def test_a_late_walk_is_not_taken_for_drift(api):
    found = ok(api.upload((ROOT / "examples/clock.txt").read_bytes(), stop_s=823))
    assert abs(found["drift"]["value"]) < 2.5 * found["drift"]["uncertainty"]
    assert "drift" not in [finding["kind"] for finding in found["findings"]]


@pytest.mark.parametrize("record", [GPS, OCXO, PTP], ids=["GPS", "OCXO", "PTP"])
def test_one_cleaning_leaves_nothing_to_remedy_and_keeps_the_record(api, record):
    found = analysed(api, record)
    cleaned = analysed(api, record, **dict(parse_qsl(found["cleaning"])))
    assert found["cleaning"]
    assert cleaned["cleaning"] == ""
    assert cleaned["n"] > 0.95 * found["n"]


def test_the_twin_of_the_gps_record_wanders_as_the_record_does():
    shared(GPS[0])
    values, options = real_record("GPS")
    found = analyze(values, **options)
    assert any(abs(line.period_s / 86400 - 1) < 0.05 for line in found.lines)
    model = {"noise": found.noise, "processes": found.processes, "lines": found.lines}
    twins = [np.ptp(simulate(found.n, **model, seed=seed).values) for seed in range(5)]
    assert 0.7 < np.median(twins) / np.ptp(values) < 1.4
