"""Workers die, and jobs overrun."""

import time
from pathlib import Path

import pytest

from tests.harness import Serve, is_alive, ok, until
from worker.queue.runner import MAX_LOSSES
from worker.store import records

CLOCK = {"n": 4096, "m": 8, "noise": [{"alpha": 0, "h": 1}]}


def start(api, runs):
    job = api.ask("monte-carlo", wait=0, runs=runs, **CLOCK).json()
    until(lambda: api.job(job)["progress"] > 0, 60)
    return job


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    with Serve(tmp_path_factory.mktemp("workers"), lease_s=2) as running:
        yield running


def kill_each_try(service, job, victim, tries):
    for attempt in range(1, tries + 1):
        until(lambda attempt=attempt: service.api.job(job)["attempts"] == attempt, 60)
        worker, child = service.worker("heavy")
        (worker if victim == "worker" else child).kill()


def test_a_job_that_always_kills_its_child_fails_after_three_tries(service):
    api = service.api
    job = start(api, 900_000)
    kill_each_try(service, job, "child", 3)
    assert "each of 3 tries" in api.collect(job).json()["detail"]
    state = api.job(job)
    assert (state["status"], state["attempts"]) == ("failed", 3)
    assert "memory" in state["error"]


def test_a_job_outlives_three_killed_workers(service):
    job = start(service.api, 20_000)
    child = service.worker("heavy")[1]
    kill_each_try(service, job, "worker", 3)
    assert ok(service.api.collect(job))["runs"] == 20_000
    assert service.api.job(job)["attempts"] == 4
    assert not is_alive(child)


def test_a_job_that_always_takes_its_worker_with_it_fails_in_the_end(service):
    job = start(service.api, 900_000)
    with service.redis() as redis:
        redis.hset(records.pending_key(job["id"]), "losses", MAX_LOSSES - 1)
    kill_each_try(service, job, "worker", 1)
    assert f"each of {MAX_LOSSES} tries" in service.api.collect(job).json()["detail"]


def test_an_orderly_stop_hands_the_job_back_without_using_a_try(service):
    job = start(service.api, 12_000)
    service.worker("heavy")[0].terminate()
    ok(service.api.collect(job))
    assert service.api.job(job)["attempts"] == 1


def test_cancelling_ends_a_child_that_heeds_nothing(service):
    """A stopped process is as deaf as one inside LAPACK."""
    job = start(service.api, 900_000)
    child = service.worker("heavy")[1]
    child.suspend()
    service.api.delete(job["status_url"])
    until(lambda: not is_alive(child), 5)
    assert service.api.job(job)["status"] == "cancelled"


def test_the_time_limit_and_the_time_to_live(tmp_path):
    with Serve(tmp_path, job_timeout_s=2, result_ttl_s=4) as service:
        api = service.api
        kept = api.result("eigenspectra", **CLOCK)
        job = start(api, 900_000)
        child, began = service.worker("heavy")[1], time.monotonic()
        child.suspend()
        assert "job_timeout_s = 2" in api.collect(job).json()["detail"]
        assert time.monotonic() - began < 5
        assert not is_alive(child)
        until(lambda: api.get(f"/v1/eigenspectra/{kept['id']}").status_code == 404, 10)


def test_a_child_that_finds_its_worker_gone_records_no_failure(service):
    """Its next word of progress meets a closed pipe, perhaps before it notices in any other way."""
    job = start(service.api, 12_000)
    worker, child = service.worker("heavy")
    lifeline = Path(f"/proc/{child.pid}/fd/0")
    if not lifeline.exists():
        pytest.skip("needs /proc to hold the child's standard input open")
    with lifeline.open("wb"):
        worker.kill()
        until(lambda: not is_alive(child), 10)
    assert service.api.collect(job).status_code == 200
