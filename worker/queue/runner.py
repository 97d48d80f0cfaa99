"""Sees one job through the child: its lease, tries, progress, time limits and cancellation."""

import logging
import time
from collections.abc import Callable

from redis import Redis
from rq.job import Job as Ticket

from api_schemas.problems import ProblemError
from worker import logs
from worker.queue.warm_child import WarmChild, WorkerSettings
from worker.store.jobs import JobStore
from worker.store.leases import Leases
from worker.store.records import Pending

MAX_CRASHES = 3
# A lost worker says little about its job. The bound is for the job that takes the whole container
# or machine down with it.
MAX_LOSSES = 30
JOB_SECONDS_BUCKETS = (0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, float("inf"))

_TICK_S = 0.2
_LONGEST_TICK_S = 1.0  # any more was spent waiting for Redis, which is not the job's doing
_TICKS_TO_REPORT = 3  # a child that has just stored its result says so within these


class Runner:
    def __init__(self, redis: Redis, queue: str, settings: WorkerSettings) -> None:
        self._limits = settings.limits
        self._store = JobStore(redis, settings.limits)
        self.leases = Leases(redis, queue, settings.limits.lease_s)
        self.child = WarmChild(settings)

    def run(self, ticket: Ticket, keep_going: Callable[[], bool]) -> None:
        """`keep_going` is asked every tick; if it says no, the job is handed back."""
        try:
            job = self.leases.begin(ticket)
        except ProblemError:  # a later release stored it, and its workers will take it
            self.leases.pass_over(ticket)
            time.sleep(1)
            return
        if job is None:
            return
        started, ids = time.monotonic(), {"job_id": job.id, "request_id": job.request_id}
        if job.losses >= MAX_LOSSES:
            detail = f"The worker was lost on each of {MAX_LOSSES} tries at this job."
            status = self._fail(job, ProblemError(500, "worker-died", detail))
        else:
            logs.event("job started", logging.DEBUG, kind=job.kind, **ids)
            status = self._settle(job, self._watch(job, keep_going))

        seconds = time.monotonic() - started
        logs.event(
            f"job {status}", kind=job.kind, queue=job.queue, seconds=round(seconds, 4), **ids
        )
        bucket = next(bound for bound in JOB_SECONDS_BUCKETS if seconds <= bound)
        counts = {f"jobs {job.kind} {status}": 1, f"bucket {job.queue} {bucket}": 1}
        self._store.count(counts | {f"seconds {job.queue}": seconds})

    def _fail(self, job: Pending, error: ProblemError) -> str:
        self._store.fail(job, error.problem)
        return "failed"

    def _settle(self, job: Pending, status: str) -> str:
        """Record how a try ended, where the child has not."""
        if status == "overdue":
            limit_s = self._limits.job_timeout_s
            detail = f"The job was stopped at its time limit (job_timeout_s = {limit_s:g})."
            return self._fail(job, ProblemError(422, "time-limit", detail))
        if status == "crashed":
            self.child.kill()
            time.sleep(_TICK_S)  # if this worker is being killed too, the job is not to blame
            if job.crashes + 1 >= MAX_CRASHES:
                detail = (
                    f"The computing process died on each of {MAX_CRASHES} tries at this job. "
                    "It may need more memory than the worker has."
                )
                return self._fail(job, ProblemError(500, "worker-died", detail))
            self.leases.release(job, crashed=True)
        elif status == "interrupted":
            self.leases.release(job)
        elif status == "moved":
            self.leases.release(job, to="heavy")
        return status

    def _watch(self, job: Pending, keep_going: Callable[[], bool]) -> str:
        if not self.child.is_alive:
            return "interrupted"  # it died idle, which is no fault of this job
        self.child.send(vars(job))
        report = {"progress": 0.0, "compiling": False}
        running_s = computing_s = 0.0
        last_tick, ticks_without_lease = time.monotonic(), 0
        while "status" not in (message := self.child.receive(_TICK_S)):
            report |= message
            if (step_s := min(time.monotonic() - last_tick, _LONGEST_TICK_S)) < _TICK_S:
                continue
            last_tick = time.monotonic()
            running_s += step_s
            computing_s += 0 if report["compiling"] else step_s
            ticks_without_lease += not self.leases.renew(job, report["progress"])
            if ticks_without_lease >= _TICKS_TO_REPORT:
                return self._stop("superseded" if self.leases.is_pending(job) else "cancelled")
            if running_s > self._limits.job_timeout_s:
                return self._stop("overdue")
            if job.queue == "quick" and computing_s > self._limits.max_quick_s:
                return self._stop("moved")
            if not keep_going():
                return self._stop("interrupted")
        return str(message["status"])

    def _stop(self, status: str) -> str:
        self.child.kill()
        return status
