"""Jobs and results in Redis. The pending record is the truth about a job."""

import secrets
import time
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import IO, Any

from redis import Redis

from api_schemas.problems import Problem, ProblemError
from api_schemas.status import JobStatus, Limits
from worker.store import records, scripts, tickets
from worker.store.kept import KeptRecords
from worker.store.records import CHUNK_BYTES, Outcome, Pending

_FORM_TTL_S = 3600
_BOOKING_S = 15  # the room of an upload whose API dies while storing it is free after this
_STAGED_RESULT_S = 3600  # long, since a worker waits out an outage between two chunks


class JobStore:
    def __init__(self, redis: Redis, limits: Limits) -> None:
        self.redis, self._limits = redis, limits
        self.kept = KeptRecords(redis, limits)
        self._queues = {str(name): tickets.rq_queue(name, redis) for name in records.QUEUES}
        self._admit = redis.register_script(scripts.ADMIT)
        self._finish = redis.register_script(scripts.FINISH)

    def submit(self, job: Pending, upload: IO[bytes] | None = None) -> bool:
        """Queue the job. False if one with its id is pending or has succeeded."""
        only_chunk = b""
        if upload is not None:
            upload.seek(0)
            if job.upload_bytes <= CHUNK_BYTES:
                only_chunk = upload.read()
            elif self._take_room(job):
                chunks = iter(lambda: upload.read(CHUNK_BYTES), b"")
                self._stage(records.upload_key(job.token), chunks, _BOOKING_S)
            else:
                return False
        if not self._take_room(job, only_chunk, chain(*job.fields().items())):
            return False
        tickets.issue(self._queues[job.queue], job.id, job.token)
        return True

    def _take_room(self, job: Pending, only_chunk: bytes = b"", fields: Iterable[Any] = ()) -> bool:
        """Book room, or with `fields` fill it. False if the job is there; a problem if no room."""
        keys = [
            records.pending_key(job.id),
            records.outcome_key(job.id),
            records.unfinished_key(job.queue),
            records.QUEUED_BYTES,
            records.BOOKINGS,
            records.upload_key(""),
        ]
        upload = job.upload_bytes, -(-job.upload_bytes // CHUNK_BYTES), only_chunk, _BOOKING_S
        room = self._limits.max_queue_depth, self._limits.max_queued_bytes
        arguments: list[Any] = [job.id, job.token, *upload, *room, *fields]
        while (verdict := self._admit(keys, arguments).decode()) == "arriving":
            time.sleep(0.1)
        if verdict == "lapsed":
            raise ProblemError(503, "unavailable", "Redis was too slow to store it. Try again.")
        if verdict.startswith("max_"):
            raise self._no_room(job, verdict)
        return bool(verdict != "known")

    def _no_room(self, job: Pending, limit: str) -> ProblemError:
        most = getattr(self._limits, limit)
        detail = f"The {job.queue} queue is full ({limit} = {most}). Try again shortly."
        if limit == "max_queued_bytes" and job.upload_bytes > most:
            detail = f"The upload alone takes {job.upload_bytes} bytes, over {limit} = {most}."
        return ProblemError(429, "queue-full", detail)

    def _stage(self, key: str, chunks: Iterable[bytes], ttl_s: int) -> None:
        # By index, not appended: a command that is retried after an outage must change nothing.
        for index, chunk in enumerate(chunks):
            pipe = self.redis.pipeline()
            pipe.hset(key, str(index), chunk)
            pipe.expire(key, ttl_s)
            pipe.execute()

    def _gather(self, key: str, size: int, first: bytes = b"") -> bytes:
        chunks: list[Any] = [first]
        for index in range(-((len(first) - size) // CHUNK_BYTES)):
            chunks.append(self.redis.hget(key, str(index)))
            if chunks[-1] is None:
                raise records.not_found()
        return b"".join(chunks)

    def upload(self, job: Pending) -> bytes:
        if not job.kept:
            return self._gather(records.upload_key(job.token), job.upload_bytes)
        parts = (part.split(":") for part in job.kept.split(","))
        return b"".join(chain(*(self.kept.chunks(name, 0, int(size)) for name, size in parts)))

    def _of_unfinished(self, queue: str, field: str) -> Iterator[bytes]:
        """That field of each job that is waiting or running."""
        waiting: Any = self.redis.smembers(records.unfinished_key(queue))
        for job_id in waiting:
            found: Any = self.redis.hmget(records.pending_key(job_id.decode()), ["id", field])
            if found[0]:
                yield found[1] or b""

    def has_long_job(self) -> bool:
        """Whether the heavy queue holds anything but looks at growing records."""
        return any(is_look != b"1" for is_look in self._of_unfinished("heavy", "is_look"))

    def is_reading(self, record_id: str) -> bool:
        named = chain(*(self._of_unfinished(queue, "kept") for queue in records.QUEUES))
        return any(record_id.encode() in kept for kept in named)

    def result(self, job_id: str) -> bytes:
        fields: Any = self.redis.hgetall(records.outcome_key(job_id))
        if not fields or (outcome := Outcome.parse(job_id, fields)).status != "succeeded":
            raise records.not_found()
        body = self._gather(records.chunks_key(job_id), outcome.size, outcome.body)
        if not outcome.is_outdated:
            return body
        from api_schemas.upgrades import upgraded  # it loads the numerics, which a worker need not

        return upgraded(outcome.collection, body, outcome.format)

    def succeed(self, job: Pending, body: bytes, counts: Mapping[str, int]) -> None:
        limit = "result_budget_bytes"
        if job.kind == "forms":
            limit = max(limit, "form_budget_bytes", key=lambda name: getattr(self._limits, name))
        if len(body) > (most := getattr(self._limits, limit)):
            detail = f"The result takes {len(body)} bytes, over {limit} = {most}."
            raise ProblemError(413, "too-large", detail)
        self._end(job, job.lease, "succeeded", body, *chain(*counts.items()))

    def fail(self, job: Pending, problem: Problem) -> None:
        self._end(job, job.lease, "failed", problem.model_dump_json().encode())

    def cancel(self, job: Pending) -> None:
        detail = "The job was cancelled. Post the request again to run it."
        problem = ProblemError(409, "cancelled", detail).problem
        self._end(job, "", "cancelled", problem.model_dump_json().encode())

    def _end(self, job: Pending, lease: str, status: JobStatus, body: bytes, *counts: Any) -> None:
        staged = records.upload_key(secrets.token_hex(16))
        starts = range(CHUNK_BYTES, len(body), CHUNK_BYTES)
        self._stage(staged, (body[at : at + CHUNK_BYTES] for at in starts), _STAGED_RESULT_S)
        limits = self._limits
        shelf, ttl_s, budget = records.RESULTS, limits.result_ttl_s, limits.result_budget_bytes
        if job.kind == "forms":  # soon drawn again, so they must never push a result out
            shelf, ttl_s, budget = records.FORMS, min(ttl_s, _FORM_TTL_S), limits.form_budget_bytes
        keys = [
            records.pending_key(job.id),
            shelf,
            records.RESULTS,
            records.upload_key(job.token),
            staged,
            records.unfinished_key(""),
            records.QUEUED_BYTES,
            records.COUNTERS,
            records.ENDED,
        ]
        head = job.id, job.token, lease, records.FORMAT, status, len(body)
        self._finish(keys, [*head, ttl_s, budget, body[:CHUNK_BYTES], *counts])

    def live_bytes(self) -> int:
        memory: Any = self.redis.info("memory")
        return int(memory["used_memory_dataset"])

    def count(self, increments: Mapping[str, float]) -> None:
        """Add to the counters that /metrics reports."""
        pipe = self.redis.pipeline()
        for name, amount in increments.items():
            pipe.hincrbyfloat(records.COUNTERS, name, amount)
        pipe.execute()
