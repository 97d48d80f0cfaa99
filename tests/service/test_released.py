"""The promises to users of each release, checked against files that it made (see stored/)."""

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
from tests.shared_data import ROOT
from worker.jobs.kinds import RESULTS

pytestmark = pytest.mark.slow

STORED = Path(__file__).with_name("stored")
KINDS_OF_JOB = {"ed1849e": 7, "b702705": 9}


@pytest.fixture(scope="module", params=KINDS_OF_JOB)
def release(request):
    return STORED / request.param


def unpacked(path):
    return gzip.decompress(path.read_bytes())


@pytest.fixture(scope="module")
def opened(release, tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(release / "data.tar.gz") as archive:
        archive.extractall(folder, filter="data")
    with Serve(folder) as running:
        running.answers = json.loads((folder / "answers.json").read_text())
        yield running
        assert not [entry for entry in running.events() if "traceback" in entry]


def test_its_results_open_whole_and_their_plots_draw(release, opened):
    api = opened.api
    assert len(opened.answers["finished"]) == KINDS_OF_JOB[release.name]
    for url, old in opened.answers["finished"].items():
        new = ok(api.get(url))
        assert holds(new, old), url
        assert RESULTS[url.split("/")[2]].model_validate(new).model_dump(mode="json") == new
        assert b"<svg" in api.get(f"{url}/plot.svg?wait=120").content, url
        assert api.get(f"{url}/table.csv?wait=120").status_code == 200, url
    failed = opened.answers["failed"]
    assert api.get(failed["url"]).json() == failed["problem"]


def test_its_queued_and_running_jobs_finish(release, opened):
    api, (running, *queued) = opened.api, opened.answers["queued"]
    assert ok(api.collect(running))["runs"] == 9000
    *results, plot, table = queued
    assert len(results) == KINDS_OF_JOB[release.name]
    routes = yaml.safe_load(unpacked(release / "openapi.yaml.gz"))["paths"]
    today = (
        each for each in post_all(api, 2, wait=120) if f"/v1/{each[0].split('?')[0]}" in routes
    )
    for job, (route, fresh) in zip(results, today, strict=True):
        assert same(ok(api.collect(job)) | {"id": ""}, ok(fresh) | {"id": ""}), route
    for job in (plot, table):
        until(lambda job=job: api.job(job)["status"] == "succeeded", 120)
        assert api.get(job["result_url"], headers={"Prefer": "wait=120"}).status_code == 200
    assert api.metric("eigentau_queue_depth") == 0
    assert api.metric("eigentau_stored_bytes", store="uploads") == 0


def test_a_client_generated_from_its_document_works(release, service, tmp_path):
    (tmp_path / "released.yaml").write_bytes(unpacked(release / "openapi.yaml.gz"))
    generate = "openapi-python-client generate --meta none --output-path generated"
    run(*generate.split(), "--path", "released.yaml", cwd=tmp_path)
    program = (STORED / "client_program.py").read_text()
    assert run(sys.executable, "-c", program, service.url, cwd=tmp_path) == "all typed\n"


def test_todays_answers_fit_its_document(release, api):
    """A generated client fails on a missing field, another type, or a new word in an enum."""
    spec = yaml.safe_load(unpacked(release / "openapi.yaml.gz"))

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


def test_its_routes_parameters_and_request_fields_remain(release, api):
    old, new = yaml.safe_load(unpacked(release / "openapi.yaml.gz")), ok(api.get("/openapi.json"))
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
            assert set(today.get("required", ())) <= set(schema.get("required", ())), name


def test_its_functions_arguments_and_flags_remain(release):
    old = json.loads(unpacked(release / "surface.json.gz"))
    new = json.loads(run(sys.executable, "-c", (STORED / "surface.py").read_text(), cwd=ROOT))
    for command, flags in old["flags"].items():
        assert set(flags) <= set(new["flags"][command]), command
    for name, before in old["library"].items():
        after = new["library"][name]
        in_order = [[each for each, _ in one if each[0] != "*"] for one in (before, after)]
        assert in_order[1][: len(in_order[0])] == in_order[0], name
        was, now = ({each.lstrip("*"): must for each, must in one} for one in (before, after))
        assert was.keys() <= now.keys(), name
        assert [each for each in now if now[each] and not was.get(each)] == [], name
