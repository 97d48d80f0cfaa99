"""The child: runs the jobs that it is sent on standard input, and reports on standard output.

Each message is a line of JSON. The first one in holds the settings.
"""

import json
import logging
import os
import signal
import sys
import threading
import time
from queue import SimpleQueue
from typing import Any

from api_schemas.problems import ProblemError
from api_schemas.status import Limits
from eigentau._jit import report_compiling
from worker import logs
from worker.jobs.context import Context
from worker.jobs.cost import QUICK_S
from worker.jobs.kinds import KINDS
from worker.jobs.warm_up import warm_up
from worker.queue import memory
from worker.store.connection import connect
from worker.store.jobs import JobStore
from worker.store.records import Pending
from worker.store.spectra import RedisSpectra


class _TooHeavyError(BaseException):
    """A job on the quick queue has found that it is not quick. No job's code should catch it."""


def _say(**message: object) -> None:
    try:
        print(json.dumps(message), flush=True)
    except OSError:
        os._exit(0)  # the worker is gone: the job must be retried, not recorded as failed


def _listen(inbox: "SimpleQueue[Any]") -> None:
    for line in sys.stdin:
        inbox.put(json.loads(line))
    os._exit(0)  # the worker is gone, however it died


def _run(job: Pending, store: JobStore, limits: Limits) -> None:
    spectra, last_report = RedisSpectra(store.redis, limits), time.monotonic()

    def progress(fraction: float) -> None:
        nonlocal last_report
        if time.monotonic() - last_report > 0.1:
            last_report = time.monotonic()
            _say(progress=fraction)

    def admit(seconds: float) -> None:
        if job.queue == "quick" and seconds > QUICK_S:
            raise _TooHeavyError

    try:
        kind = KINDS[job.kind]
        context = Context(job.id, limits, store.upload(job), spectra, progress, store.result, admit)
        body = kind.run(kind.request.model_validate_json(job.request), context)
        store.succeed(job, body, {"spectra hit": spectra.hits, "spectra miss": spectra.misses})
        _say(status="succeeded")
        return
    except _TooHeavyError:
        _say(status="moved")
        return
    except ProblemError as error:
        problem = error.problem
    except MemoryError:
        problem = ProblemError(
            413, "too-large", "The worker has too little memory for this."
        ).problem
    except Exception:
        logs.event("job raised", logging.ERROR, job_id=job.id, request_id=job.request_id)
        problem = ProblemError(500, "internal", f"The job met a fault. Its id is {job.id}.").problem
    store.fail(job, problem)
    _say(status="failed")


def main() -> None:
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_IGN)  # they are for the worker to act on
    memory.volunteer_for_killing()
    inbox: SimpleQueue[Any] = SimpleQueue()
    threading.Thread(target=_listen, args=(inbox,), daemon=True).start()
    settings = inbox.get()
    logs.configure(settings["log_level"])
    limits = Limits(**settings["limits"])
    store = JobStore(connect(settings["redis_url"], patient=True), limits)
    warm_up()
    report_compiling(lambda busy: _say(compiling=busy))
    footprint = memory.Footprint()
    while footprint.shrink():
        _say(status="ready")
        _run(Pending(**inbox.get()), store, limits)
    os._exit(0)  # the worker starts a small one


if __name__ == "__main__":
    main()
