"""Sends a result that an earlier release stored, in today's shape."""

from collections.abc import AsyncIterator, Mapping

from starlette.concurrency import run_in_threadpool
from starlette.responses import Response, StreamingResponse
from starlette.types import Receive, Scope, Send

from api_schemas.upgrades import upgraded
from worker.store.records import Outcome


class UpgradedResponse(Response):
    """Its length is known only once the stored chunks have been read and upgraded."""

    def __init__(
        self, outcome: Outcome, chunks: AsyncIterator[bytes], headers: Mapping[str, str]
    ) -> None:
        super().__init__(headers=headers)
        self._outcome, self._chunks = outcome, chunks

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        outcome, chunks = self._outcome, self._chunks
        if outcome.collection == "simulations":  # it may be huge, and only its start changes
            old = await anext(chunks)
        else:
            old = b"".join([chunk async for chunk in chunks])
        new = await run_in_threadpool(upgraded, outcome.collection, old, outcome.format)

        async def body() -> AsyncIterator[bytes]:
            yield new
            async for chunk in chunks:
                yield chunk

        self.headers["Content-Length"] = str(outcome.size - len(old) + len(new))
        await StreamingResponse(body(), 200, self.headers, "application/json")(scope, receive, send)
