"""Workers die, and jobs overrun."""

import time
from pathlib import Path

import pytest

from tests.harness import Serve, is_alive, ok, until

CLOCK = {"n": 4096, "m": 8, "noise": [{"alpha": 0, "h": 1}]}


def start(api, runs):
    job = api.ask("monte-carlo", wait=0, runs=runs, **CLOCK).json()
    until(lambda: api.job(job)["progress"] > 0, 60)
    return job


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    with Serve(tmp_path_factory.mktemp("workers")) as running:
        yield running


def test_a_killed_workers_job_finishes_elsewhere(service):
    job = start(service.api, 12_000)
    worker, child = service.worker("heavy")
    worker.kill()
    assert ok(service.api.collect(job, wait=30))["runs"] == 12_000
    assert service.api.job(job)["attempts"] == 2
    assert not is_alive(child)


def test_a_job_that_always_kills_its_worker_fails_after_three_tries(service):
    api = service.api
    job = start(api, 900_000)
    for attempt, victim in ((1, 1), (2, 0), (3, 1)):  # the child, the worker, the child
        until(lambda attempt=attempt: api.job(job)["attempts"] == attempt, 60)
        service.worker("heavy")[victim].kill()
    assert "each of 3 tries" in api.collect(job).json()["detail"]
    state = api.job(job)
    assert (state["status"], state["attempts"]) == ("failed", 3)
    assert "memory" in state["error"]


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
