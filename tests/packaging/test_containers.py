"""The container files, as far as they can be checked without a Docker engine."""

import re
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import yaml

from service.settings import Settings
from tests.harness import START_S, Api, Program, environment, free_port, ok, tool, until
from tests.shared_data import ROOT

BIN = Path(sys.executable).parent
SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]


def test_the_linters_pass():
    schema = ["--builtin-schema", "vendor.compose-spec", "docker-compose.yml"]
    for command in ([BIN / "hadolint", "Dockerfile"], [BIN / "check-jsonschema", *schema]):
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout


def test_only_the_api_is_published_and_only_on_loopback():
    published = {name: service["ports"] for name, service in SERVICES.items() if "ports" in service}
    assert published == {"api": ["${EIGENTAU_PUBLISH:-127.0.0.1}:8000:8000"]}
    assert re.findall(r"^USER (\w+)", (ROOT / "Dockerfile").read_text(), re.MULTILINE) == ["10001"]


def test_every_setting_is_passed_on():
    for name in ("api", "worker-quick", "worker-heavy"):
        passed = SERVICES[name]["environment"]
        assert passed.keys() == {f"EIGENTAU_{field.upper()}" for field in Settings.model_fields}
        assert all(value.startswith(f"${{{key}:-") for key, value in passed.items())


def test_the_image_declares_its_data_directory_a_volume(monkeypatch):
    text = (ROOT / "Dockerfile").read_text()
    monkeypatch.setenv("HOME", re.search(r"\bHOME=(\S+)", text)[1])
    for name in ("XDG_DATA_HOME", "EIGENTAU_DATA_DIR"):
        monkeypatch.delenv(name, raising=False)
    assert f"\nVOLUME {Settings().data_dir.expanduser()}\n" in text


def test_two_apis_and_two_workers_share_one_redis(tmp_path):
    """The compose file's own commands and settings, with only the addresses moved to loopback."""
    redis_port, ports = free_port(), [free_port(), free_port()]

    def local(words, port):
        moved = (w.replace("0.0.0.0", "127.0.0.1").replace("8000", str(port)) for w in words)
        program, *arguments = moved
        return [str(BIN / program), *arguments]

    env = environment()
    for name, value in SERVICES["api"]["environment"].items():
        value = value.replace("redis:6379", f"127.0.0.1:{redis_port}")
        env[name] = re.sub(r"\$\{\w+:-(.*)\}", r"\1", value)

    def healthy(name):
        check = local(SERVICES[name]["healthcheck"]["test"][1:], ports[0])
        return subprocess.run(check, env=env, capture_output=True).returncode == 0

    server = [tool("redis-server"), *SERVICES["redis"]["command"][1:], "--bind", "127.0.0.1"]
    with ExitStack() as stack:
        redis = stack.enter_context(Program([*server, "--port", str(redis_port)], cwd=tmp_path))
        assert not healthy("worker-heavy")
        for name, port in (
            ("api", ports[0]),
            ("api", ports[1]),
            ("worker-quick", 0),
            ("worker-heavy", 0),
        ):
            stack.enter_context(Program(local(SERVICES[name]["command"], port), env))
        one, other = (stack.enter_context(Api(port)) for port in ports)
        until(lambda: one.is_ready() and other.is_ready(), START_S)
        assert all(map(healthy, ("api", "worker-quick", "worker-heavy")))

        clock = {"n": 1000, "m": 8, "noise": {"alpha": 0, "h": 1}}
        assert one.ask("eigenspectra", **clock).headers["x-cache"] == "miss"
        assert other.ask("eigenspectra", **clock).headers["x-cache"] == "hit"
        job = one.ask("monte-carlo", wait=0, runs=60_000, **clock).json()
        until(lambda: other.job(job)["progress"] > 0)

        redis.process.kill()
        redis.process.wait()
        began = time.monotonic()
        assert [api.ask("eigenspectra", **clock).status_code for api in (one, other)] == [503, 503]
        assert time.monotonic() - began < 2
        redis.start()
        until(other.is_ready)
        assert ok(other.collect(job))["runs"] == 60_000
        assert one.metric("eigentau_spectrum_cache_total", result="miss") == 1
