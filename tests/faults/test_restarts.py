"""Redis and `serve` die, and nothing that was accepted is lost."""

import signal
import time

import pytest

from tests.faults.test_workers import CLOCK, start
from tests.harness import START_S, Serve, is_alive, ok, until


@pytest.fixture
def service(tmp_path):
    with Serve(tmp_path / ("a long path " * 12)) as running:
        yield running


def accept_some(api):
    upload = api.upload("1\n3\n2\n" * 400_000, data_type="phase", statistics="oadev,mdev", wait=0)
    assert upload.status_code == 202
    return [upload.json(), api.ask("monte-carlo", wait=0, runs=6000, **CLOCK).json()]


def test_redis_hangs_and_then_is_killed_mid_job(service):
    api = service.api
    jobs = [start(api, 15_000), *accept_some(api)]
    (redis,) = service.family("valkey-server")
    redis.suspend()
    began = time.monotonic()
    assert api.ask("eigenspectra", **CLOCK).status_code == 503
    assert time.monotonic() - began < 4
    assert (api.get("/readyz").status_code, api.get("/healthz").status_code) == (503, 200)
    redis.kill()
    until(api.is_ready)
    assert [api.collect(job).status_code for job in jobs] == [200] * 3


@pytest.mark.parametrize("everything", [True, False])
def test_serve_is_killed_and_started_again(service, everything):
    api = service.api
    before = api.ask("eigenspectra", **CLOCK)
    jobs = [start(api, 15_000), *accept_some(api)]
    family = service.family()
    service.process.kill()
    for process in family if everything else ():
        process.kill()
    service.process.wait()
    service.start()
    until(lambda: not any(map(is_alive, family)), 15)
    until(api.is_ready, START_S)
    assert [api.collect(job).status_code for job in jobs] == [200] * 3
    assert api.get(f"/v1/eigenspectra/{ok(before)['id']}").content == before.content


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_leaves_no_process_behind(service, number):
    start(service.api, 900_000)
    family = service.family()
    assert len(family) == 6
    service.process.send_signal(number)
    assert service.process.wait(10) == 0
    assert not any(map(is_alive, family))
    assert "traceback" not in service.log().lower()
