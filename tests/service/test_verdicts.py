"""Units that must not pass, and the report of a lot, by HTTP and the command line."""

import csv
import json
import subprocess

import numpy as np
import pytest

from tests.harness import EIGENTAU, environment, ok, tool
from tests.service.test_cli import cli
from tests.shared_data import ROOT, shared

pytestmark = pytest.mark.slow

SPEC = "1:2e-11,30:4e-12"


def test_a_record_too_short_for_its_spec_does_not_pass(api, tmp_path):
    lines = shared("data/ocxo/ocxo_frequency.txt").read_text().splitlines(keepends=True)
    (short := tmp_path / "short.txt").write_text("".join(lines[:303]))
    options = {"nominal_hz": "10e6", "spec": "1:1e-10,10:1e-10,100:5e-11,1000:4e-12"}
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]
    assert "a record of at least 2000 s" in cli(
        "analyze", short, *flags, "--fail-on=undecided", code=4
    )
    found = ok(api.upload(short.read_bytes(), **options))
    (curve,) = found["curves"]
    assert (curve["limit_range_s"], curve["judged_range_s"]) == ([1, 1000], [1, 150])
    figure = api.get(f"/v1/analyses/{found['id']}/plot.svg?wait=120").text
    assert "<!-- not judged -->" in figure
    assert "10^{3}" in figure
    assert ok(api.upload("".join(lines), **options))["curves"][0]["overall_verdict"] == "fail"
    assert ": pass" in cli("analyze", short, *flags, "--limit-range-s=1,30", "--fail-on=undecided")


def test_a_step_in_an_outage_fails_the_mask(api):
    log = shared("inputs/second/step_in_outage.log").read_bytes()
    (curve,) = ok(api.upload(log, statistics="mtie", mask="g8272_prtc_a"))["curves"]
    assert curve["overall_verdict"] == "fail"
    assert min(curve["deviation"][curve["m"].index(8) :]) >= 3.98e-7


def test_a_clock_that_is_sampled_too_seldom_to_fail_does_not_pass(api):
    phase = 6e-9 * np.random.default_rng(1).standard_normal(48_000)
    options = {"data_type": "phase", "statistics": "mtie", "mask": "g8272_prtc_a"}

    def judged(tau0_s, **more):
        return ok(
            api.ask("analyses", values=phase[::tau0_s].tolist(), tau0_s=tau0_s, **options, **more)
        )

    assert judged(1)["curves"][0]["overall_verdict"] == "fail"
    seldom = judged(240)
    assert seldom["curves"][0]["overall_verdict"] == "undecided"
    assert any("not judged from 1 to 240 s" in warning for warning in seldom["warnings"])
    assert judged(240, limit_range_s=[240, 1e4])["curves"][0]["overall_verdict"] == "pass"


def test_a_line_fails_a_spec_between_two_octaves(api):
    options = {"nominal_hz": 1e7, "start_s": 120, "outlier_sigma": 5, "remove_drift": True}
    options |= {"spec": "1:2e-11,10:2.8e-12,1000:2.8e-12"}
    file = (ROOT / "examples" / "ocxo.txt").read_bytes()
    (curve,) = ok(api.upload(file, **options))["curves"]
    assert (curve["overall_verdict"], "fail" in curve["verdict"]) == ("fail", False)
    assert 64 < curve["worst_tau_s"] < 128


def test_a_lucky_look_passes_only_if_it_is_not_sequential(api):
    y = np.random.default_rng(1).standard_normal(1000)
    y *= 0.935 / np.sqrt(np.mean(np.diff(y) ** 2) / 2)  # 2.4 sigma under a limit of 1
    asked = {"values": y.tolist(), "data_type": "frequency", "confidence": 0.95}
    asked |= {"spec": [{"tau_s": 1, "limit": 1}]}
    plain, strict = (
        ok(api.ask("analyses", **asked, sequential=s))["curves"][0] for s in (False, True)
    )
    assert (plain["overall_verdict"], strict["overall_verdict"]) == ("pass", "undecided")
    assert 1000 < strict["record_needed_s"] < 3000


@pytest.fixture
def lot(tmp_path):
    """A good unit, a file that is no record, a bad unit, and a short one."""
    rng, files = np.random.default_rng(1), []
    for name, sigma, n in (
        ("good", 1, 2000),
        ("=junk", 0, 0),
        ("$bad$", 3, 2000),
        ("short", 1, 40),
    ):
        values = "".join(f"{value:.6e}\n" for value in 1e-11 * sigma * rng.standard_normal(n))
        files.append(tmp_path / f"{name}.txt")
        files[-1].write_text(values or "no, numbers\n")
    return files


def run(*arguments):
    command = [EIGENTAU, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, env=environment())


@pytest.mark.parametrize("is_remote", [False, True])
def test_a_lot_has_a_row_and_a_page_for_each_unit(service, lot, tmp_path, is_remote):
    command = ["analyze", *lot, "--data-type=frequency", "--spec", SPEC, "--summary"]
    command += ["--url", service.url] * is_remote
    done = run(*command, "--csv", "--fail-on=fail", "--plot", pdf := tmp_path / "lot.pdf")
    rows = list(csv.DictReader(done.stdout.splitlines()))
    assert [row["file"] for row in rows] == ["good.txt", "'=junk.txt", "$bad$.txt", "short.txt"]
    assert [row["verdict"] for row in rows] == ["pass", "refused", "fail", "undecided"]
    assert float(rows[0]["worst_margin"]) > 0 > float(rows[2]["worst_margin"])
    assert (rows[1]["frequency"], bool(rows[1]["reason"])) == ("", True)
    assert done.returncode == 4  # the refusal hides no failure
    assert "Yield 25.0 %: 1 of 4 pass; 1 fail; 1 undecided; 1 refused." in done.stderr
    read = subprocess.run([tool("pdftotext"), pdf, "-"], capture_output=True, text=True)
    first, *pages, _ = read.stdout.split("\f")
    assert (read.stderr, "Averaging time τ (s)" in pages[0]) == ("", True)
    assert "Yield 25.0 %" in first
    assert all(file.name in page for file, page in zip(lot, pages, strict=True))


def test_stored_results_have_a_summary_and_a_ratio(lot, tmp_path):
    options = ("--data-type=frequency", "--spec", SPEC)
    saved = [tmp_path / "a.json", tmp_path / "b.json"]
    for path, line in zip(
        saved, cli("analyze", *lot[::2], *options, "--json").splitlines(), strict=True
    ):
        path.write_text(line)
    lines = cli("show", *saved, "--summary").splitlines()
    assert (len(lines), lines[-1]) == (5, "Yield 50.0 %: 1 of 2 pass; 1 fail.")
    rows = map(json.loads, cli("show", *saved, "--summary", "--json").splitlines())
    assert [row["verdict"] for row in rows] == ["pass", "fail"]
    first = next(csv.DictReader(cli("show", *saved, "--view=ratio").splitlines()))
    assert (float(first["ratio"]), first["verdict"]) == (pytest.approx(3, rel=0.1), "worse")
    assert "b.json over a.json" in cli("show", *saved, "--view=ratio", "--plot", tmp_path / "r.svg")
    only = run("analyze", lot[1], *options, "--summary")
    assert (only.returncode, "refused" in only.stdout) == (2, True)


def test_only_a_summary_takes_more_than_sixteen_results(api, lot):
    found = ok(api.upload(lot[0].read_bytes(), data_type="frequency", spec=SPEC))
    path, query = (
        f"/v1/analyses/{found['id']}/table.csv",
        {"compare": ",".join([found["id"]] * 199)},
    )
    assert api.get(path, params=query).json()["field"] == "compare"
    reply = api.get(path, params=query | {"view": "summary", "refused": "2:lost", "wait": 120})
    assert [line.split(",")[1] for line in reply.text.splitlines()[1:]] == ["pass", "refused"] + [
        "pass"
    ] * 199
