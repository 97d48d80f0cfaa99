"""The API's view of the store: reads that wait without blocking its event loop."""

import asyncio
import time
from collections.abc import AsyncIterator
from contextlib import suppress
from typing import Any

from redis.asyncio import Redis
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff
from redis.exceptions import ConnectionError as Disconnected
from redis.exceptions import ResponseError

from worker.store import records
from worker.store.records import Outcome, Pending


class Watcher:
    def __init__(self, url: str) -> None:
        # One retry replaces a connection that a restart of Redis has left stale.
        retry = Retry(NoBackoff(), 1, supported_errors=(Disconnected,))
        self.redis = Redis.from_url(
            url,
            retry=retry,
            socket_timeout=2,
            socket_connect_timeout=1,
            max_connections=5000,  # each waiting request holds one
            protocol=2,
        )

    async def outcome(self, job_id: str) -> Outcome | None:
        fields: Any = await self.redis.hgetall(records.outcome_key(job_id))
        return Outcome.parse(job_id, fields) if fields else None

    async def find(self, job_id: str) -> Pending | Outcome:
        pipe = self.redis.pipeline()
        pipe.hgetall(records.pending_key(job_id))
        pipe.hgetall(records.outcome_key(job_id))
        pending, outcome = await pipe.execute()
        if not pending and not outcome:
            raise records.not_found()
        return Pending.parse(pending) if pending else Outcome.parse(job_id, outcome)

    async def wait(self, state: Pending | Outcome, seconds: float) -> Pending | Outcome:
        deadline = time.monotonic() + seconds
        while isinstance(state, Pending) and (left := deadline - time.monotonic()) > 0.001:
            # A second at a time, so that the socket's timeout still tells of a hung server.
            pipe = self.redis.pipeline(transaction=False)
            pipe.xread({records.done_key(state.token): "0"}, block=int(min(left, 1.0) * 1000))
            pipe.hgetall(records.outcome_key(state.id))
            _, outcome = await pipe.execute()
            state = Outcome.parse(state.id, outcome) if outcome else await self.find(state.id)
        return state

    async def written(self) -> None:
        """Returns once Redis has handed its log to the operating system.

        It replies before that while an fsync is under way, for up to two seconds, and a job
        accepted then would not survive its being killed.
        """
        with suppress(ResponseError):  # a hosted Redis may withhold INFO
            for _ in range(125):
                if not (await self.redis.info("persistence")).get("aof_buffer_length"):
                    return
                await asyncio.sleep(0.02)

    async def chunks(self, outcome: Outcome) -> AsyncIterator[bytes]:
        yield outcome.body
        for index in range((outcome.size - 1) // records.CHUNK_BYTES):
            chunk: Any = await self.redis.hget(records.chunks_key(outcome.id), str(index))
            if chunk is None:
                raise LookupError("the result expired while it was being sent")
            yield chunk

    async def live_queues(self) -> list[str]:
        flags = await self.redis.mget([records.alive_key(queue) for queue in records.QUEUES])
        return [queue for queue, alive in zip(records.QUEUES, flags, strict=True) if alive]
