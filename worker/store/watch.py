"""The API's view of the store: reads that wait without blocking its event loop.

One reader hears of every job that ends, and wakes whoever waits for it, so a waiter holds no
connection to Redis.
"""

import asyncio
import time
from collections.abc import AsyncIterator, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from redis import RedisError
from redis.asyncio import BlockingConnectionPool, Redis
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff
from redis.exceptions import ConnectionError as Disconnected

from api_schemas.problems import ProblemError
from worker.store import records
from worker.store.records import Outcome, Pending

_CONNECTIONS = 32
_TIMEOUT_S = 2
_RECHECK_S = 1.0  # news is lost while the reader reconnects, and a hung server sends none

News = asyncio.Future[Outcome | Exception]


def _tell(waiters: Iterable[News], what: Outcome | Exception) -> None:
    for news in waiters:
        if not news.done():
            news.set_result(what)


class Watcher:
    def __init__(self, url: str) -> None:
        pool = BlockingConnectionPool.from_url(
            url,
            # One retry replaces a connection that a restart of Redis has left stale.
            retry=Retry(NoBackoff(), 1, supported_errors=(Disconnected,)),
            socket_timeout=_TIMEOUT_S,
            socket_connect_timeout=1,
            max_connections=_CONNECTIONS,
            timeout=_TIMEOUT_S,
            protocol=2,
        )
        self.redis = Redis.from_pool(pool)
        self._waiters: dict[str, set[News]] = {}
        self._reader = asyncio.create_task(self._read_news())

    async def close(self) -> None:
        self._reader.cancel()
        await asyncio.wait([self._reader], timeout=_TIMEOUT_S)
        await self.redis.aclose()

    @property
    def waiting(self) -> int:
        return sum(map(len, self._waiters.values()))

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

    @contextmanager
    def expecting(self, job_id: str) -> Iterator[News]:
        """The job's outcome once it ends, or the reason why that cannot be known."""
        news: News = asyncio.get_running_loop().create_future()
        self._waiters.setdefault(job_id, set()).add(news)
        try:
            yield news
        finally:
            self._waiters[job_id].remove(news)
            if not self._waiters[job_id]:
                del self._waiters[job_id]

    async def _read_news(self) -> None:
        while True:
            try:
                async with self.redis.pubsub(ignore_subscribe_messages=True) as channel:
                    await channel.subscribe(records.ENDED)
                    while True:
                        await self._recheck()
                        due = time.monotonic() + _RECHECK_S
                        while (left := due - time.monotonic()) > 0:
                            if message := await channel.get_message(timeout=left):
                                await self._deliver(message["data"].decode())
            except (RedisError, OSError) as error:
                for waiters in self._waiters.values():
                    _tell(waiters, error)
                await asyncio.sleep(_RECHECK_S / 10)

    async def _recheck(self) -> None:
        awaited = list(self._waiters)
        pipe = self.redis.pipeline(transaction=False)
        for job_id in awaited:
            pipe.exists(records.pending_key(job_id))
        for job_id, is_pending in zip(awaited, await pipe.execute(), strict=True):
            if not is_pending:
                await self._deliver(job_id)

    async def _deliver(self, job_id: str) -> None:
        # Those who come during the read may have posted the job anew, and want its next outcome.
        if not (waiters := list(self._waiters.get(job_id, ()))):
            return
        try:
            if isinstance(state := await self.outcome(job_id) or await self.find(job_id), Outcome):
                _tell(waiters, state)
        except ProblemError as error:
            _tell(waiters, error)

    async def chunks(self, outcome: Outcome) -> AsyncIterator[bytes]:
        yield outcome.body
        for index in range((outcome.size - 1) // records.CHUNK_BYTES):
            chunk: Any = await self.redis.hget(records.chunks_key(outcome.id), str(index))
            if chunk is None:
                raise LookupError("the result expired while it was being sent")
            yield chunk

    async def has_kept(self, record_id: str, length: int) -> bool:
        pipe = self.redis.pipeline()
        pipe.exists(records.kept_key(record_id))
        pipe.strlen(records.kept_bytes_key(record_id))
        exists, stored = await pipe.execute()
        return bool(exists and stored >= length)

    async def live_queues(self) -> list[str]:
        flags = await self.redis.mget([records.alive_key(queue) for queue in records.QUEUES])
        return [queue for queue, alive in zip(records.QUEUES, flags, strict=True) if alive]
