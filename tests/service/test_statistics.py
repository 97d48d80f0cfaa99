"""The totals, the Theo family, time errors and verdicts, through HTTP."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.harness import ok
from tests.shared_data import shared

# A statistic, its file in phase_dat_more, and the column of its deviation.
TABLES = [
    ("totdev", "totdev_octave", 5),
    ("mtotdev", "mtotdev_octave", 5),
    ("ttotdev", "ttotdev_octave", 5),
    ("htotdev", "htotdev_octave_nobias", 5),
    ("theobr", "theobr", 5),
    ("tierms", "tierms", 3),
    ("mtie", "mtie", 3),
]


def table(path):
    """The rows of numbers in one of Stable32's tables, some of which start with #."""
    lines = (line.lstrip("#").split() for line in shared(path).read_text("utf-8").splitlines())
    return np.array([cells for cells in lines if len(cells) > 3 and cells[0].isdigit()], np.float64)


@pytest.mark.parametrize(("name", "file", "column"), TABLES)
def test_stable32s_tables(api, name, file, column):
    rows = table(f"data/phase_dat_more/phase_dat_{file}.txt")
    m, record = rows[:, 0].astype(int).tolist(), shared("data/phase_dat/PHASE.DAT").read_bytes()
    result = ok(api.upload(record, data_type="phase", statistics=name, m=m))
    (curve,) = result["curves"]
    assert_allclose(curve["deviation"], rows[:, column], rtol=5e-5)
    inner = rows[:, 0] / 2 if name == "theobr" else 1  # Stable32 counts Theo1's inner sum too
    assert_allclose(np.array(curve["terms"]) * inner, rows[:, 2], rtol=5e-5)
    if name == "mtie":
        assert curve["ci_lower"] == curve["deviation"] == curve["ci_upper"]
        assert any("mtie has no confidence interval" in text for text in result["warnings"])
    else:
        ordered = [curve[field] for field in ("ci_lower", "corrected_deviation", "ci_upper")]
        assert (np.diff(ordered, axis=0) > 0).all()


def test_stable32s_theoh_table(api):
    rows, record = table("data/sr87/many_theoh.txt"), shared("data/sr87/phase_data.txt")
    reply = api.upload(record.read_bytes(), statistics="theoh", m=rows[:, 0].astype(int).tolist())
    (curve,) = ok(reply)["curves"]
    assert_allclose(curve["deviation"], np.where(rows[:, 5], rows[:, 5], rows[:, 4]), rtol=5e-5)
    assert_allclose(curve["tau_s"], rows[:, 3], rtol=5e-5)


def test_the_nist_set(api):
    """SigmaTheta's parabolic deviation, and a modified Hadamard deviation by brute force."""
    seeds = [1234567890 * pow(16807, i, 2147483647) % 2147483647 for i in range(1000)]
    record = {"values": [seed / 2147483647 for seed in seeds], "data_type": "frequency"}
    for name, m, expected in (
        ("pdev", [2, 16, 256], [0.214452335643, 0.0690295851898, 0.0124474143413]),
        ("mhdev", [10], [6.210669968e-2]),
    ):
        (curve,) = api.result("analyses", **record, statistics=[name], m=m)["curves"]
        assert_allclose(curve["deviation"], expected, rtol=1e-9)


def test_a_totals_interval_is_about_its_parent(api):
    clock = {"n": 300, "noise": [{"alpha": -1, "h": 1e-24}], "per_decade": 3}
    total, parent = (api.result("intervals", statistic=s, **clock) for s in ("mtotdev", "mdev"))
    assert total["m"] == [1, 2, 5, 10, 22, 46, 100]
    bias = np.square(total["deviation"]) / np.square(parent["deviation"])
    assert_allclose(bias[0], 0.5, rtol=1e-9)
    assert_allclose(
        np.multiply(total["ci_upper"], total["limit_lower"]),
        np.multiply(total["deviation"], parent["deviation"]),
        rtol=1e-9,
    )


def test_a_gps_receiver_against_a_mask(api):
    record = shared("data/gps/gps_1pps_phase_data.txt.gz").read_bytes()
    options = {"data_type": "phase", "statistics": ["mtie", "tdev"], "mask": "g8272_prtc_a"}
    mtie, tdev = ok(api.upload(record, **options))["curves"]
    tau, value = np.array(mtie["tau_s"]), np.array(mtie["deviation"])
    limit = np.where(tau <= 273, 25 + 0.275 * tau, 100) * 1e-9
    assert mtie["verdict"] == np.where(value <= limit, "pass", "fail").tolist()
    assert (tdev["verdict"][0], tdev["verdict"][-1], tdev["overall_verdict"]) == (
        "fail",
        "none",
        "fail",
    )
