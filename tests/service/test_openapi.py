"""The document is current and true, and clients can be generated from it."""

import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.harness import EIGENTAU, Serve, environment, ok, tool
from tests.shared_data import ROOT

pytestmark = pytest.mark.slow

SPEC = ROOT / "openapi.yaml"
BIN = Path(sys.executable).parent


def run(*command, cwd):
    env = environment()
    env["PATH"] = f"{BIN}:{env['PATH']}"
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, timeout=400)
    assert done.returncode == 0, done.stdout[-6000:] + done.stderr[-3000:]
    return done.stdout


def test_the_document_is_current():
    assert run(EIGENTAU, "openapi", cwd=ROOT) == SPEC.read_text(), "./run openapi > openapi.yaml"


def test_results_have_fixed_shapes():
    schemas = yaml.safe_load(SPEC.read_text())["components"]["schemas"]
    replies = {
        name: schema for name, schema in schemas.items() if "additionalProperties" not in schema
    }
    assert {"AnalysisResult", "AnalysisCurve", "Job", "Problem"} <= replies.keys()
    for name, schema in replies.items():
        assert set(schema["required"]) == set(schema["properties"]), name
        assert "anyOf" not in str(schema), name


def test_schemathesis_finds_no_fault(tmp_path):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,"
    checks += "response_schema_conformance,response_headers_conformance"
    with Serve(tmp_path / "data", max_cost_s=0.5, max_wait_s=3) as service:
        options = f"--url {service.url} --checks {checks} --max-examples 15 --seed 1"
        quick = "--phases examples,coverage,fuzzing --suppress-health-check all"
        quick += " --exclude-path-regex plot.(png|pdf)$"  # their handler and options are the SVG's
        report = run("schemathesis", "run", SPEC, *options.split(), *quick.split(), cwd=tmp_path)
        assert [event for event in service.events() if "traceback" in event] == []
    assert "passed" in report


def test_a_generated_python_client(service, tmp_path):
    generate = (
        "openapi-python-client generate --meta none --output-path generated --fail-on-warning"
    )
    run(*generate.split(), "--path", SPEC, cwd=tmp_path)
    script = Path(__file__).with_name("stored").joinpath("client_program.py").read_text()
    assert run(sys.executable, "-c", script, service.url, cwd=tmp_path) == "all typed\n"


def test_generated_typescript_compiles(tmp_path):
    (tmp_path / "use.ts").write_text(
        'import type { components, operations } from "./api";\n'
        'type Replies = operations["create_analysis"]["responses"];\n'
        'type Reply = Replies[200]["content"]["application/json"];\n'
        "export const upper = (reply: Reply): number => reply.curves[0].ci_upper[0];\n"
        'export const term: components["schemas"]["NoiseTerm"] = { alpha: "wfm", h: 1 };\n'
    )
    (tmp_path / "package.json").write_text("{}")
    run(
        tool("npm"),
        "install",
        "--no-audit",
        "--no-fund",
        "openapi-typescript@7",
        "typescript@5",
        cwd=tmp_path,
    )
    run("node_modules/.bin/openapi-typescript", SPEC, "-o", "api.d.ts", cwd=tmp_path)
    assert run("node_modules/.bin/tsc", "--strict", "--noEmit", "use.ts", cwd=tmp_path) == ""


def test_every_json_route_has_an_example_that_works(api):
    paths = api.get("/openapi.json").json()["paths"]
    bodies = {
        path: item["post"]["requestBody"]["content"]
        for path, item in paths.items()
        if "post" in item
    }
    examples = {
        path: body["application/json"]["example"]
        for path, body in bodies.items()
        if "application/json" in body
    }
    assert len(examples) >= 7
    for path, example in examples.items():
        assert "id" in ok(api.post(path, params={"wait": 90}, json=example)), path


def test_every_field_and_parameter_is_described(api):
    document = api.get("/openapi.json").json()
    fields = {
        f"{name}.{field}": schema
        for name, model in document["components"]["schemas"].items()
        for field, schema in model["properties"].items()
    }
    for item in document["paths"].values():
        for operation in item.values():
            fields |= {f"?{each['name']}": each for each in operation.get("parameters", ())}
    assert len(fields) > 300
    assert [name for name, schema in fields.items() if not schema.get("description")] == []


def test_a_hat_offers_the_statistics_that_it_takes(api):
    document = api.get("/openapi.json").json()
    parameters = {p["name"]: p for p in document["paths"]["/v1/hats/file"]["post"]["parameters"]}
    fields = document["components"]["schemas"]["HatRequest"]["properties"]
    pairs = [{"clocks": list(pair), "values": [1, 3, 2, 5, 4]} for pair in ("AB", "BC")]
    refusal = api.ask("hats", pairs=pairs, data_type="phase", statistics=["mtie"]).json()
    for offered in (parameters["statistics"]["schema"], fields["statistics"]):
        assert ", ".join(offered["items"]["enum"]) == refusal["allowed"]
