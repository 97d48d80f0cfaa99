"""Who is running a job. Each try has a token of its own, and only its holder can end the job."""

import secrets
from itertools import chain
from typing import Any

from redis import Redis
from rq.job import Job

from worker.store import records, scripts, tickets
from worker.store.records import Pending, QueueName


class Leases:
    """One worker's leases on the jobs of one queue."""

    def __init__(self, redis: Redis, queue: str, lease_s: float) -> None:
        self._redis, self._name, self._lease_s = redis, queue, lease_s
        self._queue = tickets.rq_queue(queue, redis)
        self._begin = redis.register_script(scripts.BEGIN)
        self._renew = redis.register_script(scripts.RENEW)
        self._release = redis.register_script(scripts.RELEASE)
        self._reap = redis.register_script(scripts.REAP)

    def begin(self, ticket: Job) -> Pending | None:
        """The job, leased for a new try; None if it has ended or another worker has it."""
        job_id, token = ticket.args
        keys = [
            records.pending_key(job_id),
            records.CLOCK,
            ticket.key,
            self._queue.intermediate_queue_key,
        ]
        lease = secrets.token_hex(16)
        flat: Any = self._begin(
            keys, [token, ticket.id, self._name, lease, self._lease_s, records.FORMAT]
        )
        return Pending.parse(dict(zip(flat[::2], flat[1::2], strict=True))) if flat else None

    def pass_over(self, ticket: Job) -> None:
        """Put a spent ticket at the back of the queue, for another worker."""
        tickets.issue(self._queue, *ticket.args)

    def renew(self, job: Pending, progress: float) -> bool:
        """False if the job has ended, or has been given to another worker."""
        keys = [records.pending_key(job.id), records.CLOCK]
        return bool(self._renew(keys, [job.lease, self._lease_s, progress]))

    def is_pending(self, job: Pending) -> bool:
        return bool(self._redis.hget(records.pending_key(job.id), "token") == job.token.encode())

    def release(self, job: Pending, *, crashed: bool = False, to: QueueName | None = None) -> None:
        """Hand the job back, or on to another queue. Only a crash counts as a try."""
        counts = {"attempts": job.attempts - (not crashed), "crashes": job.crashes + crashed}
        keys, queue = [records.pending_key(job.id), records.unfinished_key("")], to or self._name
        fields: Any = chain(*counts.items())
        if self._release(keys, [job.id, job.lease, queue, *fields]):
            tickets.issue(tickets.rq_queue(queue, self._redis), job.id, job.token, at_front=not to)

    def reap(self) -> None:
        """Requeue what dead workers held, and what has lost its ticket."""
        keys = [
            records.unfinished_key(self._name),
            records.pending_key(""),
            records.CLOCK,
            self._queue.key,
            self._queue.intermediate_queue_key,
            Job.redis_job_namespace_prefix,
        ]
        stranded: Any = self._reap(keys, [self._lease_s, records.FORMAT])
        for job_id, token in stranded:
            tickets.issue(self._queue, job_id.decode(), token.decode(), at_front=True)
