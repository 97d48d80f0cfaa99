"""The promises to users of release 0.1.0, checked against files that it made (stored/make.py)."""

import gzip
import json
import sys
import tarfile
from pathlib import Path

import jsonschema
import pytest
import yaml

from tests.harness import Serve, holds, ok, same, until
from tests.service.stored.make import post_all
from tests.service.test_openapi import run
from worker.jobs.kinds import RESULTS

RELEASE = Path(__file__).with_name("stored") / "0.1.0"
SPEC = gzip.decompress((RELEASE / "openapi.yaml.gz").read_bytes())


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(RELEASE / "data.tar.gz") as archive:
        archive.extractall(folder, filter="data")
    with Serve(folder) as running:
        running.answers = json.loads((folder / "answers.json").read_text())
        yield running
        assert not [entry for entry in running.events() if "traceback" in entry]


def test_its_results_open_whole_and_their_plots_draw(opened):
    api = opened.api
    assert len(opened.answers["finished"]) == 7
    for url, old in opened.answers["finished"].items():
        new = ok(api.get(url))
        assert holds(new, old), url
        assert RESULTS[url.split("/")[2]].model_validate(new).model_dump(mode="json") == new
        assert b"<svg" in api.get(f"{url}/plot.svg?wait=120").content, url
        assert api.get(f"{url}/table.csv?wait=120").status_code == 200, url
    failed = opened.answers["failed"]
    assert api.get(failed["url"]).json() == failed["problem"]


def test_its_queued_and_running_jobs_finish(opened):
    api, (running, *queued) = opened.api, opened.answers["queued"]
    assert ok(api.collect(running))["runs"] == 9000
    *results, plot, table = queued
    assert len(results) == 7
    for job, (route, fresh) in zip(results, post_all(api, 2, wait=120), strict=False):
        assert same(ok(api.collect(job)) | {"id": ""}, ok(fresh) | {"id": ""}), route
    for job in (plot, table):
        until(lambda job=job: api.job(job)["status"] == "succeeded", 120)
        assert api.get(job["result_url"], headers={"Prefer": "wait=120"}).status_code == 200
    assert api.metric("eigentau_queue_depth") == 0
    assert api.metric("eigentau_stored_bytes", store="uploads") == 0


def test_a_client_generated_from_its_document_works(service, tmp_path):
    (tmp_path / "released.yaml").write_bytes(SPEC)
    generate = "openapi-python-client generate --meta none --output-path generated"
    run(*generate.split(), "--path", "released.yaml", cwd=tmp_path)
    program = (RELEASE / "client_program.py").read_text()
    assert run(sys.executable, "-c", program, service.url, cwd=tmp_path) == "all typed\n"


def test_todays_answers_fit_its_document(api):
    """A generated client fails on a missing field, another type, or a new word in an enum."""
    spec = yaml.safe_load(SPEC)

    def check(reply, path, method):
        content = spec["paths"][path][method]["responses"]["200"]["content"]
        schema = content["application/json"]["schema"] | {"components": spec["components"]}
        jsonschema.validate(ok(reply), schema)

    for route, reply in post_all(api, 3, wait=120):
        if (path := f"/v1/{route.partition('?')[0]}") in spec["paths"]:
            check(reply, path, "post")
            check(api.get(f"/v1/jobs/{ok(reply)['id']}"), "/v1/jobs/{id}", "get")
    for path in ("/healthz", "/readyz", "/v1/limits"):
        check(api.get(path), path, "get")


def test_its_routes_parameters_and_request_fields_remain(api):
    old, new = yaml.safe_load(SPEC), ok(api.get("/openapi.json"))
    for path, methods in old["paths"].items():
        for method, operation in methods.items():
            today = new["paths"][path][method]
            assert today["operationId"] == operation["operationId"]
            before, after = (
                {p["name"] for p in o.get("parameters", ())} for o in (operation, today)
            )
            assert before <= after, path
    for name, schema in old["components"]["schemas"].items():
        today = new["components"]["schemas"][name]
        assert schema["properties"].keys() <= today["properties"].keys(), name
        if name.endswith("Request"):
            assert set(today.get("required", ())) <= set(schema["required"]), name
