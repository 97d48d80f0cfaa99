"""Jobs and results in Redis.

The pending record is the truth about a job. RQ carries only a ticket for it, so a ticket that is
delivered twice, or after a cancellation, does no harm.
"""

import secrets
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import IO, Any

from redis import Redis
from redis.backoff import ConstantBackoff
from redis.client import Pipeline
from redis.retry import Retry as Reconnect
from rq import Queue, Retry
from rq.serializers import JSONSerializer

from api_schemas.problems import Problem, ProblemError
from api_schemas.status import JobStatus, Limits
from worker.store import records, scripts
from worker.store.records import CHUNK_BYTES, Outcome, Pending

_FORM_TTL_S = 3600
_STAGING_TTL_S = 3600  # for chunks whose writer dies before it is done


def connect(url: str, *, patient: bool) -> Redis:
    """A patient connection waits out an outage of any length; the other kind soon gives up."""
    retry = Reconnect(ConstantBackoff(0.25), -1) if patient else Reconnect(ConstantBackoff(0), 1)
    timeout_s = 30 if patient else 2
    return Redis.from_url(
        url, retry=retry, socket_timeout=timeout_s, socket_connect_timeout=1, protocol=2
    )


def rq_queue(name: str, redis: Redis) -> Queue:
    return Queue(f"eigentau-{name}", connection=redis, serializer=JSONSerializer)


class JobStore:
    def __init__(self, redis: Redis, limits: Limits) -> None:
        self.redis, self._limits = redis, limits
        self._queues: dict[str, Queue] = {name: rq_queue(name, redis) for name in records.QUEUES}
        self._finish = redis.register_script(scripts.FINISH)
        self._begin = redis.register_script(scripts.BEGIN)
        self._update = redis.register_script(scripts.UPDATE)

    def submit(self, job: Pending, upload: IO[bytes] | None = None) -> bool:
        """Queue the job. False if one with its id is pending or has succeeded."""
        watched = records.pending_key(job.id), records.outcome_key(job.id)
        staged = queued = False

        def attempt(pipe: Pipeline) -> None:
            nonlocal staged, queued
            queued = self._has_place_for(job)
            if not queued:
                return
            if upload is not None and not staged:
                upload.seek(0)
                self._stage(
                    records.upload_key(job.token), iter(lambda: upload.read(CHUNK_BYTES), b"")
                )
                staged = True
            pipe.multi()
            pipe.unlink(records.outcome_key(job.id))  # an earlier failure
            pipe.hset(records.pending_key(job.id), mapping=job.fields())  # type: ignore[arg-type]
            pipe.persist(records.upload_key(job.token))
            pipe.sadd(records.unfinished_key(job.queue), job.id)
            pipe.incrby(records.QUEUED_BYTES, job.upload_bytes)
            self._queues[job.queue].enqueue_call(
                "ticket",
                args=(job.id, job.token),
                job_id=job.token,
                timeout=-1,
                result_ttl=0,
                # The runner counts the tries, since an orderly shutdown must not use one up.
                retry=Retry(max=1_000_000, enqueue_at_front=True),
                pipeline=pipe,
            )

        self.redis.transaction(attempt, *watched)
        # The transaction may have gone through, with its reply lost and then retried.
        if staged and not queued and self.redis.hget(watched[0], "token") != job.token.encode():
            self.redis.unlink(records.upload_key(job.token))
        return queued

    def _has_place_for(self, job: Pending) -> bool:
        """False if it is there already; a problem if the queue is full."""
        pipe = self.redis.pipeline(transaction=False)
        pipe.exists(records.pending_key(job.id))
        pipe.hget(records.outcome_key(job.id), "status")
        pipe.scard(records.unfinished_key(job.queue))
        pipe.get(records.QUEUED_BYTES)
        is_pending, status, depth, queued_bytes = pipe.execute()
        if is_pending or status == b"succeeded":
            return False
        for limit, value in (
            ("max_queue_depth", depth + 1),
            ("max_queued_bytes", job.upload_bytes and int(queued_bytes or 0) + job.upload_bytes),
        ):
            if value > (most := getattr(self._limits, limit)):
                detail = f"The {job.queue} queue is full ({limit} = {most}). Try again shortly."
                raise ProblemError(429, "queue-full", detail)
        return True

    def _stage(self, key: str, chunks: Iterable[bytes]) -> None:
        # By index, not appended: a command that is retried after an outage must change nothing.
        for index, chunk in enumerate(chunks):
            pipe = self.redis.pipeline()
            pipe.hset(key, str(index), chunk)
            pipe.expire(key, _STAGING_TTL_S)
            pipe.execute()

    def _gather(self, key: str, size: int, first: bytes = b"") -> bytes:
        chunks: list[Any] = [first]
        for index in range(-((len(first) - size) // CHUNK_BYTES)):
            chunks.append(self.redis.hget(key, str(index)))
            if chunks[-1] is None:
                raise records.not_found()
        return b"".join(chunks)

    def begin(self, job_id: str, token: str, most_tries: int) -> Pending | None:
        """The job as it was before this try; None if it has ended."""
        flat: Any = self._begin([records.pending_key(job_id)], [token, records.FORMAT, most_tries])
        return Pending.parse(dict(zip(flat[::2], flat[1::2], strict=True))) if flat else None

    def upload(self, job: Pending) -> bytes:
        return self._gather(records.upload_key(job.token), job.upload_bytes)

    def result(self, job_id: str) -> bytes:
        fields: Any = self.redis.hgetall(records.outcome_key(job_id))
        if not fields or (outcome := Outcome.parse(job_id, fields)).status != "succeeded":
            raise records.not_found()
        return self._gather(records.chunks_key(job_id), outcome.size, outcome.body)

    def update(self, job: Pending, **fields: str | float) -> bool:
        """False if the job has ended."""
        pairs: Iterable[Any] = chain(*fields.items())
        return bool(self._update([records.pending_key(job.id)], [job.token, *pairs]))

    def succeed(self, job: Pending, body: bytes, counts: Mapping[str, int]) -> None:
        if len(body) > (budget := self._limits.result_budget_bytes):
            detail = f"The result takes {len(body)} bytes, over result_budget_bytes = {budget}."
            raise ProblemError(413, "too-large", detail)
        self._end(job, "succeeded", body, *chain(*counts.items()))

    def fail(self, job: Pending, problem: Problem) -> None:
        self._end(job, "failed", problem.model_dump_json().encode())

    def cancel(self, job: Pending) -> None:
        detail = "The job was cancelled. Post the request again to run it."
        problem = ProblemError(409, "cancelled", detail).problem
        self._end(job, "cancelled", problem.model_dump_json().encode())

    def _end(self, job: Pending, status: JobStatus, body: bytes, *counts: Any) -> None:
        staged = records.upload_key(secrets.token_hex(16))
        starts = range(CHUNK_BYTES, len(body), CHUNK_BYTES)
        self._stage(staged, (body[start : start + CHUNK_BYTES] for start in starts))
        keys = [
            records.pending_key(job.id),
            records.RESULTS,
            records.upload_key(job.token),
            staged,
            records.done_key(job.token),
            records.unfinished_key(job.queue),
            records.QUEUED_BYTES,
            records.COUNTERS,
        ]
        ttl_s = self._limits.result_ttl_s
        if job.kind == "forms":  # soon drawn again, so they give way to results
            ttl_s = min(ttl_s, _FORM_TTL_S)
        keeping = ttl_s, self._limits.result_budget_bytes
        head = job.id, job.token, records.FORMAT, status, len(body)
        self._finish(keys, [*head, *keeping, body[:CHUNK_BYTES], *counts])

    def count(self, increments: Mapping[str, float]) -> None:
        """Add to the counters that /metrics reports."""
        pipe = self.redis.pipeline(transaction=False)
        for name, amount in increments.items():
            pipe.hincrbyfloat(records.COUNTERS, name, amount)
        pipe.execute()
