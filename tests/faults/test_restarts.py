"""Redis and `serve` die, and nothing that was accepted is lost."""

import signal
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

from tests.faults.test_workers import CLOCK, start
from tests.harness import START_S, Serve, is_alive, ok, until


@pytest.fixture
def service(tmp_path):
    with Serve(tmp_path / ("a long path " * 12), lease_s=2) as running:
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


def stop(service):
    service.process.terminate()
    service.process.wait()


def test_a_power_cut_leaves_zeros_or_scraps_after_the_log(service):
    api = service.api
    (log,) = (service.data_dir / "appendonlydir").glob("*.incr.aof")
    for m, tail in enumerate((bytes(4096), b"*2\r\n$3\r\nDEL\r\n$4\r\nscrap of text"), 1):
        before, jobs = api.ask("eigenspectra", **CLOCK | {"m": m}), [start(api, 9000)]
        stop(service)
        log.write_bytes(damaged := log.read_bytes() + tail)
        service.start()
        until(api.is_ready, START_S)
        repair = service.events("damaged log repaired")[m - 1]
        assert (repair["dropped_bytes"], Path(repair["copy"]).read_bytes()) == (len(tail), damaged)
        assert api.get(f"/v1/eigenspectra/{ok(before)['id']}").content == before.content
        assert [api.collect(job).status_code for job in jobs] == [200]


def test_a_part_that_keeps_dying_ends_serve_with_the_cause(tmp_path):
    """Redis on a base file that is past repair, and a worker whose child cannot start."""
    broken = tmp_path / "broken" / "appendonlydir"
    broken.mkdir(parents=True)
    (broken / "appendonly.aof.manifest").write_text("file lost.rdb seq 1 type b\n")
    (tmp_path / "sitecustomize.py").write_text(
        "import os, sys\n"
        "if 'worker.queue.child' in sys.orig_argv:\n"
        "    os._exit(print('no such library', file=sys.stderr, flush=True) or 3)\n"
    )
    cases = {
        ("redis died", "lost.rdb"): Serve(broken.parent),
        ("worker", "no such library"): Serve(tmp_path / "data", env={"PYTHONPATH": str(tmp_path)}),
    }
    with ExitStack() as stack:
        for failing in cases.values():
            stack.push(failing)
        for words, failing in cases.items():
            assert failing.process.wait(START_S) == 1
            (end,) = failing.events("giving up")
            assert all(word in end["cause"] for word in words), end
            assert len(failing.events("process started")) < 25


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_leaves_no_process_behind(service, number):
    start(service.api, 900_000)
    family = service.family()
    assert len(family) == 6
    service.process.send_signal(number)
    assert service.process.wait(10) == 0
    assert not any(map(is_alive, family))
    assert "traceback" not in service.log().lower()
