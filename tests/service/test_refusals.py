import gzip
import json
import socket

import pytest

from tests.harness import Serve, ok, until

pytestmark = pytest.mark.slow

NAN = float("nan")
CLOCK = {"n": 64, "noise": [{"alpha": 0, "h": 1}]}
RECORD = {"values": [1, -1] * 8, "data_type": "phase"}


def problem(reply, status=422):
    assert reply.status_code == status, reply.text
    assert reply.headers["content-type"] == "application/problem+json"
    assert reply.json()["status"] == status
    return reply.json()


@pytest.mark.parametrize(
    ("route", "body", "field", "allowed"),
    [
        ("intervals", CLOCK | {"m": [1, 32]}, "m", "1 to 31"),
        ("eigenspectra", CLOCK | {"m": 0}, "m", "1 to 31"),
        ("distributions", CLOCK | {"m": 5, "statistic": "theo1"}, "m", "even m from 2 to 62"),
        ("intervals", CLOCK | {"noise": {"alpha": -3, "h": 1}}, "noise.alpha", "-3 < alpha"),
        ("simulations", CLOCK | {"noise": {"alpha": 2.5, "h": 1}}, "noise[0].alpha", "<= 2"),
        ("intervals", CLOCK | {"noise": {"alpha": 0, "h": 0}}, "noise[0].h", ">= 1e-70"),
        ("intervals", CLOCK | {"noise": {"alpha": 0, "h": NAN}}, "noise[0].h", "finite"),
        ("intervals", CLOCK | {"confidence": 95}, "confidence", "> 0"),
        ("intervals", CLOCK | {"statistic": "mtie"}, "statistic", "oadev"),
        ("intervals", CLOCK | {"m": 1, "tau_s": 1}, "tau_s", "one of"),
        ("intervals", CLOCK | {"tau_s": 1.5}, "tau_s", "multiples of 1 s"),
        ("intervals", CLOCK | {"m": [1, 2], "measured": 1}, "measured", "2 values"),
        ("intervals", CLOCK | {"dead_samples": 2}, "dead_samples", "0"),
        ("intervals", CLOCK | {"tau0": 2}, "tau0", "tau0_s"),
        ("intervals", CLOCK | {"n": True}, "n", "integer"),
        ("intervals", CLOCK | {"n": 2}, "n", "at least 3"),
        ("analyses", RECORD | {"values": []}, "values", "1 or more"),
        ("analyses", RECORD | {"values": [None] * 9}, "values", "at least 3"),
        ("analyses", RECORD | {"values": [1, 2, NAN, 4]}, "values[2]", "null for a gap"),
        ("analyses", RECORD | {"values": [0] * 70_000 + ["1"]}, "values[70000]", "finite"),
        ("analyses", RECORD | {"values": [[1, 2], [3, 4]]}, "values", "finite"),
        ("analyses", RECORD | {"values": [1e300] * 9}, "values", "1e+50"),
        ("analyses", {"values": RECORD["values"]}, "data_type", "phase, frequency"),
        ("analyses", RECORD | {"start_s": 1e7}, "start_s", "stop_s"),
        ("analyses", RECORD | {"data_type": "frequency", "nominal_hz": 1e7}, "nominal_hz", "5 %"),
        ("analyses", RECORD | {"n": 9}, "n", "16"),
        ("simulations", CLOCK | {"n": 10**12}, "n", "max_samples"),
        ("intervals", CLOCK | {"n": 10**7, "spacing": "all"}, "spacing", "max_taus"),
        ("monte-carlo", CLOCK | {"m": 1, "runs": 10**9}, "runs", "max_runs"),
        ("monte-carlo", CLOCK | {"n": 10**7, "m": 1, "runs": 10**6}, "cost", "max_cost_s"),
    ],
)
def test_a_refusal_names_the_field_and_what_it_allows(api, route, body, field, allowed):
    found = problem(api.post(f"/v1/{route}?wait=60", content=json.dumps(body)))
    assert found["field"] == field
    assert allowed in found["allowed"]
    assert field in found["detail"]


@pytest.mark.parametrize(
    "text",
    [
        b"",
        b"\xff\xfe",
        b"[" * 5000,
        b'{"data_type": "phase", "values": [1, 2, 3, 4',
        b'{"data_type": "phase", "values": [1, 2, 3, 4,]}',
        b'{"data_type": "phase", "values": [1, 2,, 3, 4]}',
        b'{"data_type": "phase", "values": [1, 2, 3, 4], "values": [0]}',
        b"\x1f\x8b not gzip",
    ],
)
def test_malformed_json(api, text):
    assert problem(api.post("/v1/analyses", content=text))["field"] in ("body", "values")


@pytest.mark.parametrize(
    ("text", "options", "field", "line"),
    [
        ("", {"data_type": "phase"}, "file", 0),
        ("# curl -d took the line ends0.10.20.3", {}, "file", 0),
        ("1\n-1\n" * 9, {}, "data_type", 0),
        ("0.1\n0.2\n0.3\noops\n0.5\n0.6\n", {"data_type": "phase"}, "bad_rows", 4),
        ("1\n-1\n" * 9, {"data_type": "phase", "m": 9}, "m", 0),
        ("1\n-1\n" * 9, {"data_type": "phase", "colum": 1}, "colum", 0),
        ("1\n-1\n" * 9, {"data_type": "phase", "noise": "wfm"}, "noise", 0),
        ("1\n-1\n" * 9, {"data_type": "phase", "tau0_s": "nan"}, "tau0_s", 0),
    ],
)
def test_files(api, text, options, field, line):
    found = problem(api.upload(text, **options))
    assert (found["field"], found["line"]) == (field, line)


def test_other_faults_are_problems_too(api):
    problem(api.get("/v1/jobs/" + "0" * 32), 404)
    problem(api.get("/v1/nothing"), 404)
    problem(api.get("/v1/intervals"), 405)
    assert problem(api.ask("intervals", wait="soon", **CLOCK))["field"] == "wait"
    form = api.post("/v1/analyses/file", data={"data_type": "phase"}, files={"file": b"1\n2\n3\n"})
    assert "query string" in problem(form)["detail"]


@pytest.fixture(scope="module")
def strict(tmp_path_factory):
    limits = {"max_body_bytes": 200_000, "max_unpacked_bytes": 400_000, "max_samples": 5000}
    budgets = {
        "max_queue_depth": 2,
        "result_budget_bytes": 100_000,
        "spectrum_budget_bytes": 20_000,
    }
    with Serve(
        tmp_path_factory.mktemp("strict"), api_keys="key-a, key-b2", **limits, **budgets
    ) as running:
        running.api.headers["Authorization"] = "Bearer key-b2"
        yield running


def test_keys_guard_all_but_health_and_static_files(strict):
    spec = ok(strict.api.get("/openapi.json"))
    for path, methods in spec["paths"].items():
        for method, operation in methods.items():
            for header in ("", "Bearer", "Bearer key-b", "Bearer key-a,key-b2", "Basic key-b2"):
                reply = strict.api.request(method, path, headers={"Authorization": header})
                public = path in ("/healthz", "/readyz")
                assert reply.status_code == (200 if public else 401), path
                assert ({"api_key": []} in operation["security"]) != public
    for path in ("/", "/docs", "/static/main.js"):
        assert strict.api.get(path, headers={"Authorization": ""}).status_code == 200
    assert (
        strict.api.get("/v1/limits", headers={"Authorization": "bearer key-a"}).status_code == 200
    )
    assert "key-" not in strict.log()


def test_sizes(strict):
    api = strict.api
    assert ok(api.get("/v1/limits"))["max_samples"] == 5000
    assert "max_body_bytes" in problem(api.upload(b"1\n" * 100_001), 413)["allowed"]
    assert "max_body_bytes" in problem(api.upload(iter([b"1\n" * 60_000] * 2)), 413)["allowed"]
    assert (
        "max_unpacked_bytes" in problem(api.upload(gzip.compress(b"1\n" * 10**7)), 413)["allowed"]
    )
    problem(api.upload(b"1\n2\n" * 3000, data_type="phase"), 413)
    assert (
        "max_samples"
        in problem(api.ask("analyses", values=[0] * 5001, data_type="phase"))["allowed"]
    )
    assert (
        "result_budget_bytes"
        in problem(api.ask("simulations", n=5000, noise={"alpha": 2, "h": 1e-20}), 413)["detail"]
    )
    with socket.create_connection(
        ("127.0.0.1", strict.port)
    ) as link:  # before any of the body is sent
        head = "POST /v1/analyses HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer key-a\r\n"
        link.sendall(f"{head}Content-Length: 999999999\r\n\r\n".encode())
        assert link.recv(12) == b"HTTP/1.1 413"


def test_budgets_evict_old_results_and_never_queued_work(strict):
    api, slow = strict.api, CLOCK | {"n": 4096, "m": 8, "runs": 500_000}
    jobs = [api.ask("monte-carlo", wait=0, **slow).json() for _ in range(2)]
    full = api.ask("monte-carlo", wait=0, **slow)
    assert "max_queue_depth" in problem(full, 429)["detail"]
    assert "retry-after" in full.headers

    ids = [api.result("eigenspectra", **CLOCK | {"n": 500, "m": m})["id"] for m in range(1, 16)]
    assert [api.get(f"/v1/eigenspectra/{ids[i]}").status_code for i in (0, -1)] == [404, 200]
    assert 50_000 < api.metric("eigentau_stored_bytes", store="results") <= 100_000
    assert 5_000 < api.metric("eigentau_stored_bytes", store="spectra") <= 20_000
    assert [api.job(job)["status"] for job in jobs] == ["running", "queued"]
    for job in jobs:
        api.delete(job["status_url"])
    until(lambda: api.metric("eigentau_queue_depth") == 0)
