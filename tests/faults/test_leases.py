"""With several workers on a queue, a job runs once: no more, and no less."""

import time

import pytest

from tests.faults.test_workers import CLOCK, start
from tests.harness import START_S, Serve, is_alive, ok, until
from worker.store.tickets import rq_queue

LEASE_S = 2
HEAVY_WORKERS = 2


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    settings = {"heavy_workers": HEAVY_WORKERS, "lease_s": LEASE_S, "max_quick_s": 2}
    with Serve(tmp_path_factory.mktemp("leases"), log_level="debug", **settings) as running:
        yield running


def runner_of(service, job):
    """The worker that last started the job, and its child."""
    *_, started = until(
        lambda: [e for e in service.events("job started") if e["job_id"] == job["id"]]
    )
    (worker,) = [w for w in service.family("parts worker") if w.pid == started["pid"]]
    return worker, worker.children()[0]


def test_a_pause_of_redis_costs_no_lease(service):
    api = service.api
    jobs = [start(api, 900_000) for _ in range(HEAVY_WORKERS)]  # so both are warm
    api.delete(jobs.pop()["status_url"])
    worker, child = runner_of(service, jobs[0])
    until(lambda: service.events("job cancelled"))
    start(api, 6000)
    (redis,) = service.family("valkey-server")
    redis.suspend()
    time.sleep(2 * LEASE_S)
    worker.suspend()  # so that the other worker has the first word
    redis.resume()
    time.sleep(0.1)
    worker.resume()
    until(api.is_ready)
    time.sleep(LEASE_S)
    assert (api.job(jobs[0])["attempts"], is_alive(child)) == (1, True)
    api.delete(jobs[0]["status_url"])


def test_a_worker_that_lost_its_lease_stops(service):
    api = service.api
    job = start(api, 900_000)
    worker, child = runner_of(service, job)
    worker.suspend()
    try:
        until(lambda: api.job(job)["attempts"] == 2, START_S)
    finally:
        worker.resume()
    until(lambda: not is_alive(child))
    assert until(lambda: service.events("job superseded"))[0]["pid"] == worker.pid
    assert (api.job(job)["status"], api.job(job)["attempts"]) == ("running", 2)
    api.delete(job["status_url"])


@pytest.mark.parametrize("part", ["its place in the queue", "its contents"])
def test_a_job_whose_ticket_is_gone_gets_another(service, part):
    api = service.api
    blockers = [start(api, 900_000) for _ in range(HEAVY_WORKERS)]
    job = api.ask("monte-carlo", wait=0, runs=6000, **CLOCK).json()
    with service.redis() as redis:
        queue = rq_queue("heavy", redis)
        assert redis.delete(queue.jobs[-1].key if part == "its contents" else queue.key)
    for blocker in blockers:
        api.delete(blocker["status_url"])
    ok(api.collect(job))
    assert api.job(job)["attempts"] == 1


def test_a_quick_job_that_overruns_moves_to_the_heavy_queue(service):
    api = service.api
    child = service.worker("quick")[1]
    child.suspend()
    result = api.result("eigenspectra", **CLOCK)
    ends = until(
        lambda: [e for e in service.events("job succeeded") if e["job_id"] == result["id"]]
    )
    assert [end["queue"] for end in ends] == ["heavy"]
    assert ok(api.get(f"/v1/jobs/{result['id']}"))["attempts"] == 1
    assert not is_alive(child)
    until(lambda: api.metric("eigentau_queue_depth") == 0)


def test_a_short_file_with_wide_time_tags_moves_as_soon_as_it_is_read(service):
    child = service.worker("quick")[1]
    tags = [*range(200), *range(3_000_000, 3_000_200)]
    text = "t [s],phase [ns]\n" + "".join(f"{tag},{tag**2 % 13}\n" for tag in tags)
    job = service.api.upload(text, statistics="oadev,mdev,ohdev", wait=0).json()
    until(lambda: [e for e in service.events("job moved") if e["job_id"] == job["id"]])
    assert is_alive(child)  # so it did not wait for max_quick_s
    service.api.delete(job["status_url"])
