"""Known answers, through HTTP."""

import gzip
import json

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import signal

from tests.harness import ok
from tests.shared_data import shared

SIX = ["adev", "oadev", "mdev", "tdev", "hdev", "ohdev"]


def test_every_reference_case(api):
    cases = json.loads(shared("reference/cases.json").read_text())
    assert len(cases) > 50
    for case in cases:
        request, label = case["request"], str(case["request"])
        found = api.result("distributions", probabilities=case["probabilities"], **request)
        tolerance = 1e-8 if found["terms"] <= 1000 else 2e-4
        for name, rtol in (("variance", 1e-9), ("edf", 1e-9), ("quantiles", tolerance)):
            assert_allclose(found[name], case[name], rtol=rtol, err_msg=f"{name} of {label}")
        largest = api.result("eigenspectra", **request)["eigenvalues"][0]
        assert_allclose(largest, case["largest_eigenvalue"], rtol=tolerance, err_msg=label)
        limits = api.result("intervals", confidence=0.95, **request)
        found = np.square(limits["limit_lower"] + limits["limit_upper"])
        assert_allclose(found, case["quantiles"][1::3], rtol=tolerance, err_msg=label)


@pytest.mark.parametrize(
    ("record", "pattern", "options"),
    [
        ("phase_dat/PHASE.DAT", "phase_dat_*.txt", {"data_type": "phase"}),
        (
            "ocxo/ocxo_frequency.txt",
            "stable32_*.txt",
            {"data_type": "frequency", "nominal_hz": 1e7},
        ),
        ("gps/gps_1pps_phase_data.txt.gz", "stable32_*.txt", {"data_type": "phase"}),
    ],
)
def test_stable32_tables(api, record, pattern, options):
    path = shared(f"data/{record}")
    tables = sorted(path.parent.glob(pattern))
    assert len(tables) >= 6
    for table in tables:
        (name,) = set(table.stem.lower().split("_")) & {*SIX, "theo1"}
        m, tau, terms, _, _, deviation, _ = np.loadtxt(table, encoding="latin-1").T
        reply = api.upload(path.read_bytes(), statistics=name, m=m.astype(int).tolist(), **options)
        (curve,) = ok(reply)["curves"]
        assert_allclose(curve["deviation"], deviation, rtol=5e-5, err_msg=table.name)
        assert_allclose(curve["tau_s"], tau, rtol=5e-5)
        inner = m / 2 if name == "theo1" else 1  # Stable32 counts Theo1's inner sum too
        assert_allclose(np.array(curve["terms"]) * inner, terms, rtol=0)
        assert (
            np.diff([curve["ci_lower"], curve["deviation"], curve["ci_upper"]], axis=0) > 0
        ).all()


def test_the_nist_1000_point_set(api):
    """NIST Special Publication 1065, section 12.4."""
    state = [1234567890]
    while len(state) < 1000:
        state.append(16807 * state[-1] % 2147483647)
    published = {
        "adev": [2.922319e-01, 9.965736e-02, 3.897804e-02],
        "oadev": [2.922319e-01, 9.159953e-02, 3.241343e-02],
        "mdev": [2.922319e-01, 6.172376e-02, 2.170921e-02],
        "tdev": [1.687202e-01, 3.563623e-01, 1.253382e00],
        "hdev": [2.943883e-01, 1.052754e-01, 3.910860e-02],
        "ohdev": [2.943883e-01, 9.581083e-02, 3.237638e-02],
    }
    values = [value / 2147483647 for value in state]
    found = api.result(
        "analyses", values=values, data_type="frequency", statistics=SIX, m=[1, 10, 100]
    )
    for curve in found["curves"]:
        assert_allclose(curve["deviation"], published[curve["statistic"]], rtol=5e-7)


@pytest.mark.parametrize(
    ("name", "options", "deviations", "terms"),
    [
        ("stable32_header_phase.dat", {}, [1.009747, 6.275028e-2], None),
        ("ticc_debug_chA.txt", {}, [8.130572e-11], None),
        (
            "kk_fxe_220321_1_Frequ.txt",
            {"column": 2, "nominal_hz": 2e7},
            [3.045674e-9, 2.025822e-10],
            None,
        ),
        ("rinex3_grg_G21.clk", {}, [2.950950e-12, 6.909672e-13], [2875, 2845]),
        ("circt_derived_nist2tai.clk", {"data_type": "phase"}, [4.809415e-15, 1.642999e-15], None),
    ],
)
def test_lab_files(api, name, options, deviations, terms):
    content = shared(f"data/formats/{name}").read_bytes()
    (curve,) = ok(api.upload(content, m=[1, 16][: len(deviations)], **options))["curves"]
    assert_allclose(curve["deviation"], deviations, rtol=1e-6)
    assert terms in (None, curve["terms"])


def test_readings_in_hertz_keep_their_digits(api):
    values = [1e7 + 0.001, 1e7 - 0.001] * 50_000
    as_json = api.result("analyses", values=values, data_type="frequency", nominal_hz=1e7, m=1)
    text = gzip.compress(b"# a comment\n" + b"10000000.001\n9999999.999\n" * 50_000)
    as_file = ok(api.upload(text, nominal_hz=1e7, m=1))
    for found in (as_json, as_file):
        assert_allclose(found["curves"][0]["deviation"], 1.41421e-10, rtol=4e-6)


@pytest.mark.parametrize("data_type", ["timestamps", "phase"])
def test_timestamps_keep_their_digits(api, data_type):
    lines = (
        f"{10**6 + k}.000000000001" if k % 2 else f"{10**6 + k - 1}.999999999999"
        for k in range(200)
    )
    found = ok(api.upload("\n".join(lines), data_type=data_type, m=1))
    assert_allclose(found["curves"][0]["deviation"], 2.828e-12, rtol=2e-4)


def test_no_term_spans_a_gap(api):
    values = [1, -1, 1, -1, None, 3, -3, 3, -3, 3, -3]
    (curve,) = api.result("analyses", values=values, data_type="frequency", m=1)["curves"]
    assert_allclose(curve["deviation"], 3.4641, rtol=1e-5)
    assert curve["terms"] == [8]
    steady = [0.1] * 40 + [None] + [0.1] * 40
    for curve in api.result("analyses", values=steady, data_type="frequency", statistics=SIX)[
        "curves"
    ]:
        assert set(curve["deviation"]) == {0}


def test_the_last_m_comes_with_a_warning(api):
    found = ok(
        api.upload(shared("data/phase_dat/PHASE.DAT").read_bytes(), data_type="phase", m=499)
    )
    assert found["curves"][0]["deviation"][0] > 0
    assert "about one degree of freedom" in " ".join(found["warnings"])


@pytest.mark.parametrize("model", ["kasdin", "bandlimited", "periodic"])
def test_simulated_estimates_fall_as_predicted(api, model):
    noise = [{"alpha": 2, "h": 300}, {"alpha": -0.5, "h": 1}, {"alpha": -2, "h": 0.003}]
    for statistic, n in (("oadev", 255), ("mdev", 256), ("theo1", 128)):
        request = {"n": n, "m": 40, "noise": noise, "model": model, "statistic": statistic}
        found = api.result("monte-carlo", runs=4000, seed=7, confidence=0.9, **request)
        assert abs(found["share_within_limits"] - 0.9) < 3.5 * np.sqrt(0.09 / 4000)
        assert found["ks_p_value"] > 0.001
        assert sum(found["counts"]) == 4000
        error = np.sqrt(found["predicted_variance_of_variance"] / 4000)
        assert abs(found["sample_mean"] - found["predicted_mean"]) < 4 * error


@pytest.mark.parametrize("model", ["kasdin", "bandlimited", "periodic"])
@pytest.mark.parametrize("alpha", [2, 0.4, -2])
def test_the_periodogram_has_the_level_and_slope_asked_for(api, model, alpha):
    request = {"n": 2**16 + 1, "tau0_s": 0.5, "noise": {"alpha": alpha, "h": 3e-22}, "model": model}
    y = np.array(api.result("simulations", seed=5, data_type="frequency", **request)["values"])
    f, density = (part[8:130] for part in signal.welch(y, fs=2, nperseg=2048, detrend="linear"))
    assert abs(np.mean(density / (3e-22 * f**alpha)) - 1) < 0.06
    assert abs(np.polyfit(np.log(f), np.log(density), 1)[0] - alpha) < 0.08


def test_a_seed_gives_the_same_record(api):
    request = {"n": 101, "noise": {"alpha": "ffm", "h": 1}, "tau0_s": 2}
    drawn = api.result("simulations", **request)
    assert api.result("simulations", **request)["values"] != drawn["values"]
    again = api.ask("simulations", seed=drawn["seed"], data_type="frequency", **request)
    assert again.headers["x-cache"] == "miss"
    assert ok(again)["values"] == (np.diff(drawn["values"]) / 2).tolist()
