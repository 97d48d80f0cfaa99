"""Caching, waiting, cancelling, and the ways in which a request may be written."""

import gzip
import json
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_allclose

import eigentau
from tests.harness import ok, until

WFM = [{"alpha": 0, "h": 1e-22}]
SLOW = {"n": 4096, "m": 8, "noise": WFM, "runs": 500_000}


def test_a_repeat_is_a_hit_however_it_is_spelled(api):
    first = api.ask("intervals", n=300, noise=WFM, m=[7])
    spelled = {"m": 7.0, "statistic": "OADEV", "model": "Kasdin", "tau0_s": 1, "n": 3e2}
    again = api.ask("intervals", noise={"h": 1e-22, "alpha": "WFM"}, **spelled)
    assert (first.headers["x-cache"], again.headers["x-cache"]) == ("miss", "hit")
    assert again.content == first.content == api.get(f"/v1/intervals/{ok(first)['id']}").content
    assert api.get(f"/v1/simulations/{ok(first)['id']}").status_code == 404


def test_spectra_are_shared_by_routes_levels_and_workers(api):
    def diagonalised():
        return api.metric("eigentau_spectrum_cache_total", result="miss")

    mixed = [{"alpha": 2, "h": 3e-20}, {"alpha": -1, "h": 7e-24}]
    louder = [{**term, "h": 1.7 * term["h"]} for term in reversed(mixed)]
    before = diagonalised()
    first = api.result("intervals", n=777, m=50, noise=mixed, statistic="mdev")
    api.result("intervals", n=777, m=50, noise=WFM)
    assert diagonalised() == before + 2
    other = api.result("intervals", n=777, m=50, noise=louder, statistic="tdev", confidence=0.9)
    api.result("distributions", n=777, m=50, noise=WFM, tau0_s=300)
    api.result("analyses", values=list(range(777)), data_type="phase", m=50, noise=WFM)
    heavy = api.metric("eigentau_job_seconds_count", queue="heavy")
    api.result("monte-carlo", n=777, m=50, noise=WFM, runs=20_000)
    until(lambda: api.metric("eigentau_job_seconds_count", queue="heavy") == heavy + 1)
    assert diagonalised() == before + 2
    assert other["edf"] == first["edf"]


def test_fifty_identical_requests_compute_once(api):
    def computed():
        return api.metric("eigentau_jobs_total", kind="monte-carlo", status="succeeded")

    until(lambda: api.metric("eigentau_queue_depth") == 0)
    before, request = computed(), {"n": 500, "m": 9, "noise": WFM, "runs": 20_000, "seed": 50}
    with ThreadPoolExecutor(50) as pool:
        replies = list(pool.map(lambda _: api.ask("monte-carlo", **request), range(50)))
    assert len({json.dumps(ok(reply)) for reply in replies}) == 1
    assert until(lambda: computed() - before) == 1
    assert ok(api.get(f"/v1/jobs/{ok(replies[0])['id']}"))["attempts"] == 1


def test_a_long_job_reports_progress_blocks_no_other_and_can_be_cancelled(api):
    reply = api.post("/v1/monte-carlo", json={**SLOW, "seed": 1}, headers={"Prefer": "wait=0"})
    job = reply.json()
    assert (reply.status_code, reply.headers["location"]) == (202, job["status_url"])
    assert int(reply.headers["retry-after"]) > 0
    waiting = api.ask("monte-carlo", wait=0, **SLOW, seed=2).json()
    assert until(lambda: 0 < api.job(job)["progress"] < 1)
    assert (api.job(job)["status"], api.job(waiting)["status"]) == ("running", "queued")
    assert api.collect(job, wait=0.1).status_code == 202
    assert api.get(f"{job['result_url']}/plot.svg?wait=0").json()["id"] == job["id"]
    assert api.ask("intervals", n=99, noise=WFM).status_code == 200

    for each in (waiting, job):
        assert ok(api.delete(each["status_url"]))["status"] == "cancelled"
        assert api.collect(each).status_code == 409
    assert api.ask("monte-carlo", wait=0, **SLOW, seed=1).json()["status"] in ("queued", "running")
    api.delete(job["status_url"])
    done = api.result("monte-carlo", **{**SLOW, "runs": 6000})  # the worker is free again
    assert ok(api.delete(f"/v1/jobs/{done['id']}"))["status"] == "succeeded"


def test_a_large_record_goes_out_and_comes_back_whole(api):
    values = api.result("simulations", n=300_000, noise=WFM, seed=1)["values"]
    assert (
        values == eigentau.simulate(300_000, [eigentau.PowerLaw(0, 1e-22)], seed=1).values.tolist()
    )
    values[123_456] = None
    first = api.result("analyses", values=values, data_type="phase")
    expected = eigentau.deviations(np.array(values, float), "phase").deviation
    assert_allclose(first["curves"][0]["deviation"], expected, rtol=1e-13)
    text = json.dumps({"data_type": "phase", "values": values, "tau0_s": 1}, indent=1)
    again = api.post(
        "/v1/analyses",
        content=gzip.compress(text.encode(), 1),
        headers={"Content-Encoding": "gzip"},
    )
    assert (again.headers["x-cache"], ok(again)["id"]) == ("hit", first["id"])


@pytest.mark.parametrize(
    "noise", ["wfm:2", "0:2", '[{"alpha": 0, "h": 2}]', '{"alpha": "wfm", "h": 2}']
)
def test_a_file_as_a_raw_body_or_a_form(api, noise):
    text = "t;x [ns]\n" + "".join(f"{10 * k};{k * k % 7},5\n" for k in range(50))
    options = {"noise": noise, "statistics": "oadev,TDEV", "m": [1, 2], "data_type": "phase"}
    raw = ok(api.upload(text, **options))
    form = api.post("/v1/analyses/file", params=options, files={"file": ("a.csv", text)})
    assert ok(form) == raw
    assert (raw["tau0_s"], raw["file"]["unit"], raw["file"]["decimal"]) == (10, "ns", "comma")
    assert [curve["statistic"] for curve in raw["curves"]] == ["oadev", "tdev"]


def test_logs_are_json_and_tie_a_request_to_its_job(service):
    reply = service.api.post(
        "/v1/intervals", json={"n": 98, "noise": WFM}, headers={"X-Request-ID": "t-1"}
    )

    def entries():
        lines = [json.loads(line) for line in service.log().splitlines() if '"t-1"' in line]
        return len(lines) == 2 and {(line["event"], line["job_id"]) for line in lines}

    assert reply.headers["x-request-id"] == "t-1"
    assert until(entries) == {("request", ok(reply)["id"]), ("job succeeded", ok(reply)["id"])}


def test_the_docs_page_needs_no_other_host(api):
    page = api.get("/docs").text
    assert "http:" not in page
    assert "https:" not in page
    assert api.get("/static-offline-docs/swagger-ui-bundle.js").status_code == 200


def test_a_hats_records_arrive_whole_as_json_or_as_files(api):
    a, b, c = 1e-9 * np.random.default_rng(1).standard_normal((3, 30_000))
    pairs = {("A", "B"): a - b, ("B", "C"): b - c, ("C", "A"): c - a}
    listed = [{"values": x.tolist(), "clocks": names} for names, x in pairs.items()]
    options = {"data_type": "phase", "m": [1, 10]}
    expected = eigentau.hat(pairs, "phase", grid=[1, 10]).clocks
    files = [("file", ("x.txt", "".join(f"{v}\n" for v in x))) for x in pairs.values()]
    query = options | {"pairs": "A:B,B:C,C:A", "wait": 120}
    as_files = ok(api.post("/v1/hats/file", params=query, files=files))
    for found in (api.result("hats", pairs=listed, **options), as_files):
        for curve, truth in zip(found["clocks"], expected, strict=True):
            assert_allclose(curve["variance"], truth.variance, rtol=1e-9)
    listed[1]["values"][20_000] = "x"
    assert api.ask("hats", pairs=listed, **options).json()["field"] == "pairs[1].values[20000]"
    assert api.post("/v1/analyses/file", files=files).status_code == 422
