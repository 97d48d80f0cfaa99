"""Sees one job through the child: its tries, progress, time limit and cancellation."""

import json
import logging
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from queue import Empty, SimpleQueue
from typing import Any

from api_schemas.problems import ProblemError
from api_schemas.status import Limits
from worker import logs
from worker.store.jobs import JobStore
from worker.store.records import Pending

MAX_TRIES = 3
JOB_SECONDS_BUCKETS = (0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, float("inf"))

_TICK_S = 0.25
# Jobs run side by side, on matrices too small to share among threads.
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@dataclass(frozen=True)
class WorkerSettings:
    redis_url: str
    limits: Limits
    log_level: str


class _Child:
    def __init__(self, settings: WorkerSettings) -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "worker.queue.child"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=_ONE_THREAD | dict(os.environ),
        )
        self.is_warm = False
        self._inbox: SimpleQueue[dict[str, Any]] = SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()
        self.send(vars(settings) | {"limits": settings.limits.model_dump()})

    def _listen(self) -> None:
        for line in self.process.stdout or ():
            with suppress(ValueError):  # a library may print, and a kill may cut a line short
                self._inbox.put(dict(json.loads(line)))
        self._inbox.put({"status": "crashed"})

    def send(self, message: dict[str, Any]) -> None:
        with suppress(OSError):  # its death is reported by `receive`
            if self.process.stdin:
                self.process.stdin.write(json.dumps(message).encode() + b"\n")
                self.process.stdin.flush()

    def receive(self) -> dict[str, Any]:
        try:
            return self._inbox.get(timeout=_TICK_S)
        except Empty:
            return {}

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()
        with suppress(OSError):
            if self.process.stdin:
                self.process.stdin.close()


class Runner:
    def __init__(self, store: JobStore, settings: WorkerSettings) -> None:
        self._store, self._settings = store, settings
        self._child: _Child | None = None

    def prepare(self) -> None:
        """Returns with a warm child, so that no job waits here while another worker is free."""
        while not (self._child and self._child.is_warm and self._child.process.poll() is None):
            if self._child is None or self._child.process.poll() is not None:
                self.close()
                self._child = _Child(self._settings)
            status = self._child.receive().get("status")
            self._child.is_warm = status == "ready"
            if status == "crashed":
                logs.event("child died before its first job", logging.WARNING)
                time.sleep(1)

    def close(self) -> None:
        if self._child:
            self._child.kill()
        self._child = None

    def run(self, job_id: str, token: str, keep_going: Callable[[], bool]) -> bool:
        """True if the job has ended; False to hand it back. `keep_going` is asked every tick."""
        try:
            job = self._store.begin(job_id, token, MAX_TRIES)
        except ProblemError:
            time.sleep(1)  # a later release stored it, and its workers will take it
            return False
        if job is None:
            return True
        started, ids = time.monotonic(), {"job_id": job.id, "request_id": job.request_id}
        if job.attempts >= MAX_TRIES:
            detail = (
                f"The worker died on each of {MAX_TRIES} tries at this job. "
                "It may need more memory than the worker has."
            )
            self._store.fail(job, ProblemError(500, "worker-died", detail).problem)
            status = "failed"
        else:
            logs.event("job started", logging.DEBUG, kind=job.kind, **ids)
            status = self._watch(job, started, keep_going)

        seconds = time.monotonic() - started
        logs.event(
            f"job {status}", kind=job.kind, queue=job.queue, seconds=round(seconds, 4), **ids
        )
        bucket = next(bound for bound in JOB_SECONDS_BUCKETS if seconds <= bound)
        counts = {f"jobs {job.kind} {status}": 1, f"bucket {job.queue} {bucket}": 1}
        self._store.count(counts | {f"seconds {job.queue}": seconds})
        if status in ("crashed", "interrupted"):
            self._store.update(job, status="queued", attempts=job.attempts + (status == "crashed"))
            return False
        return True

    def _watch(self, job: Pending, started: float, keep_going: Callable[[], bool]) -> str:
        child, limit_s = self._child, self._settings.limits.job_timeout_s
        if child is None or child.process.poll() is not None:
            return "interrupted"  # it died idle, which is no fault of this job
        child.send(vars(job))
        progress, next_tick, strikes = 0.0, started + _TICK_S, 0
        while "status" not in (message := child.receive()):
            progress = message.get("progress", progress)
            if time.monotonic() < next_tick:
                continue
            next_tick = time.monotonic() + _TICK_S / 2
            if time.monotonic() - started > limit_s:
                self.close()
                detail = f"The job was stopped at its time limit (job_timeout_s = {limit_s:g})."
                self._store.fail(job, ProblemError(422, "time-limit", detail).problem)
                return "failed"
            if not keep_going():
                self.close()
                return "interrupted"
            if not self._store.update(job, progress=progress):
                # Cancelled, unless the child has just stored the result: it then says so at once.
                strikes += 1
                if strikes > 2:
                    self.close()
                    return "cancelled"
        if message["status"] == "crashed":
            self.close()
        return str(message["status"])
