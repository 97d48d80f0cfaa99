"""RQ's worker, taking tickets. The hooks used are semi-private: the fault tests guard them."""

import time
from datetime import timedelta

from redis.client import Pipeline
from rq import Queue, SimpleWorker, worker_registration
from rq.job import Job
from rq.serializers import JSONSerializer
from rq.utils import now

from worker.queue.runner import Runner
from worker.queue.warm_child import WorkerSettings
from worker.store import records
from worker.store.connection import connect
from worker.store.tickets import rq_queue

_HEARTBEAT_S = 2
_ALIVE_S = 6


class Consumer(SimpleWorker):
    def __init__(self, queue: str, settings: WorkerSettings) -> None:
        redis = connect(settings.redis_url, patient=True)
        super().__init__(
            [rq_queue(queue, redis)],
            connection=redis,
            serializer=JSONSerializer,
            worker_ttl=16,  # RQ then blocks for a second at a time
            maintenance_interval=1,
        )
        self._alive_keys = [records.alive_key(queue, host) for host in ("", self.hostname or "")]
        self._shown_alive = float("-inf")
        self._runner = Runner(redis, queue, settings)
        self._was_asked_to_stop = False

    def serve(self) -> None:
        try:
            self.work(logging_level="WARNING")
        finally:
            self._runner.child.kill()
        if not self._was_asked_to_stop:  # RQ has logged a fault, and returned as if all were well
            raise SystemExit(1)

    def handle_warm_shutdown_request(self) -> None:
        self._was_asked_to_stop = True

    def subscribe(self) -> None:
        """No commands come by pub/sub: a cancellation is a change to the job's record."""

    def heartbeat(self, timeout: int | None = None, pipeline: Pipeline | None = None) -> None:
        """RQ calls this before, during and after each job, at three round trips a time."""
        last = self.last_heartbeat
        if pipeline is not None or last is None or now() - last > timedelta(seconds=_HEARTBEAT_S):
            super().heartbeat(timeout, pipeline)

    def _show_alive(self) -> None:
        if time.monotonic() - self._shown_alive > 1:
            self._shown_alive = time.monotonic()
            for key in self._alive_keys:
                self.connection.set(key, 1, ex=_ALIVE_S)

    def run_maintenance_tasks(self) -> None:
        """It is safe for several workers to do this at once."""
        self._runner.leases.reap()
        self._runner.child.prepare()
        self._show_alive()
        worker_registration.clean_worker_registry(self.queues[0])
        self.last_cleaned_at = now()  # type: ignore[assignment]

    def execute_job(self, job: Job, queue: Queue) -> None:
        self._state = "busy"  # so that a signal asks for a stop, and does not raise

        def keep_going() -> bool:
            self.heartbeat()
            self._show_alive()
            return not self._stop_requested

        self._runner.run(job, keep_going)
        self._state = "idle"
        if not self._stop_requested:
            self._runner.child.prepare()
