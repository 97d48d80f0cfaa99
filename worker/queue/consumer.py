"""RQ's worker, with short leases. The hooks used are semi-private: the fault tests guard them."""

import time
from datetime import timedelta
from functools import cache

from redis.client import Pipeline
from rq import Queue, SimpleWorker, worker_registration
from rq.executions import Execution
from rq.intermediate_queue import IntermediateQueue
from rq.job import Job
from rq.serializers import JSONSerializer
from rq.utils import now

from worker.queue.runner import Runner, WorkerSettings
from worker.store import records
from worker.store.jobs import JobStore, connect, rq_queue

LEASE_S = 10
_RENEW_S = 2
_ALIVE_S = 6


class _Handover(IntermediateQueue):
    """Tickets taken from the queue by a worker that died before it held a lease on them."""

    def should_be_cleaned_up(self, job_id: str) -> bool:
        first_seen = self.get_first_seen(job_id)
        return first_seen is not None and now() - first_seen > timedelta(seconds=LEASE_S / 2)


class LeasedWorker(SimpleWorker):
    """Serves one queue: with several, RQ gives up the atomic move that makes a crash safe."""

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
        self._runner = Runner(JobStore(redis, settings.limits), settings)

    def serve(self) -> None:
        try:
            self.work(logging_level="WARNING")
        finally:
            self._runner.close()

    def subscribe(self) -> None:
        """No commands come by pub/sub: a cancellation is a change to the job's record."""

    def heartbeat(self, timeout: int | None = None, pipeline: Pipeline | None = None) -> None:
        """RQ calls this before, during and after each job, at three round trips a time."""
        last = self.last_heartbeat
        if pipeline is not None or last is None or now() - last > timedelta(seconds=_RENEW_S):
            super().heartbeat(timeout, pipeline)

    def get_heartbeat_ttl(self, job: Job, working_time: float = 0.0) -> int:
        return LEASE_S

    def _show_alive(self) -> None:
        for key in self._alive_keys:
            self.connection.set(key, 1, ex=_ALIVE_S)

    def run_maintenance_tasks(self) -> None:
        """Requeue what dead workers held. It is safe for several workers to do so at once."""
        self._runner.prepare()
        self._show_alive()
        queue = self.queues[0]
        started = queue.started_job_registry
        # A worker killed inside cleanup() would leave its lock standing for 300 s.
        self.connection.expire(started.cleanup_lock_key, LEASE_S // 2, lt=True)
        started.cleanup()
        _Handover(queue.key, self.connection).cleanup(self, queue)
        worker_registration.clean_worker_registry(queue)
        self.last_cleaned_at = now()  # type: ignore[assignment]

    def execute_job(self, job: Job, queue: Queue) -> None:
        self._state = "busy"  # so that a signal asks for a stop, and does not raise
        renewed = time.monotonic()

        @cache
        def lease() -> Execution:
            """Taken at the first tick, so that a short job's answer does not wait for it."""
            execution = self.prepare_execution(job)
            self.prepare_job_execution(job, remove_from_intermediate_queue=True)
            return execution

        def keep_going() -> bool:
            nonlocal renewed
            execution = lease()
            if time.monotonic() - renewed > _RENEW_S:
                self.maintain_heartbeats(job, execution)
                self._show_alive()
                renewed = time.monotonic()
            return not self._stop_requested

        job_id, token = job.args
        ended = self._runner.run(job_id, token, keep_going)
        job.ended_at = now()
        if not ended:
            self.handle_job_failure(job, queue, execution=lease())
        elif lease.cache_info().currsize:
            self.handle_job_success(job, queue, queue.started_job_registry, lease())
        else:  # it never held a lease, so only the ticket is left to drop
            pipe = self.connection.pipeline()
            pipe.lrem(queue.intermediate_queue_key, 1, job.id)
            pipe.unlink(job.key)
            pipe.execute()
        self._state = "idle"
        if not self._stop_requested:
            self._runner.prepare()
