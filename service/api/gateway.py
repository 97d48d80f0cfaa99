"""The one path of every job: hash, look up, queue, wait, answer."""

import asyncio
import math
import re
import secrets
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response, StreamingResponse

from api_schemas.base import Request as Schema
from api_schemas.problems import ProblemError, invalid
from eigentau.amounts import in_base_unit
from service.api.bodies import Upload
from service.api.disk import Journal
from service.api.metrics import Metrics
from service.api.outdated import UpgradedResponse
from service.api.prefix import as_seen_by
from service.api.spool import Spool
from service.settings import Settings
from worker.jobs.cost import QUICK_S, Size
from worker.jobs.kinds import Kind
from worker.store.connection import connect
from worker.store.jobs import JobStore
from worker.store.records import Outcome, Pending
from worker.store.watch import Watcher

DEFAULT_WAIT_S = 4.0  # under MATLAB's timeout of 5 s
_PREFER_WAIT = re.compile(r"(?:^|[,;\s])wait\s*=\s*\"?(\d{1,9}(?:\.\d+)?)", re.IGNORECASE)


class Gateway:
    def __init__(self, settings: Settings, journal_folder: Path | None = None) -> None:
        self.limits = settings.limits
        self.watcher = Watcher(settings.redis_url)
        self.store = JobStore(connect(settings.redis_url, patient=False), self.limits)
        self.journal = Journal(self.watcher.redis, journal_folder, self.store.live_bytes)
        self.spool = Spool(self.limits.max_spool_bytes)
        self.metrics = Metrics(lambda: self.watcher.waiting, lambda: self.spool.bytes)

    async def close(self) -> None:
        await self.watcher.close()
        self.store.redis.close()

    def wait_s(self, request: Request, default: float = DEFAULT_WAIT_S) -> float:
        preferred = _PREFER_WAIT.search(",".join(request.headers.getlist("prefer")))
        try:
            asked = request.query_params.get("wait", preferred[1] if preferred else default)
            seconds = float(in_base_unit("wait_s", asked))
        except ValueError:
            seconds = math.nan
        if not seconds >= 0:
            raise invalid("wait", "it is not a number of seconds", "a number >= 0")
        return min(seconds, self.limits.max_wait_s)

    async def run(
        self,
        request: Request,
        kind: Kind,
        options: Schema,
        wait_s: float,
        size: Size | None = None,
        result_url: str = "",
    ) -> tuple[Pending | Outcome, bool]:
        """Submit and wait, for a job with no upload to let go of in between."""
        state, hit = await self.submit(request, kind, options, size=size, result_url=result_url)
        return await self.wait(request, state, wait_s), hit

    async def submit(
        self,
        request: Request,
        kind: Kind,
        options: Schema,
        upload: Upload | None = None,
        size: Size | None = None,
        result_url: str = "",
    ) -> tuple[Pending | Outcome, bool]:
        """The job as it stands, and whether its result was already stored."""
        text = options.model_dump_json()
        job_id = request.state.job_id = kind.job_id(text, upload.digest if upload else b"")
        stored = await self.watcher.outcome(job_id)
        if stored is not None and stored.status == "succeeded":
            self.metrics.result_cache.labels("hit").inc()
            return stored, True
        self.metrics.result_cache.labels("miss").inc()
        request.state.submitted = True

        def enqueue() -> Pending | None:
            cost_s = kind.plan(options, upload.size if upload else size or Size(), self.limits)
            is_quick = cost_s <= QUICK_S
            # Looks keep out of the way of whoever waits for a quick job, but not behind a long one.
            is_look = bool(is_quick and upload and upload.is_growing)
            gives_way = is_look and not self.store.has_long_job()
            copied = upload if upload and not upload.kept else None
            job = Pending(
                id=job_id,
                token=secrets.token_hex(16),
                kind=kind.name,
                request=text,
                result_url=result_url or f"/v1/{kind.collection}/{job_id}",
                queue="quick" if is_quick and not gives_way else "heavy",
                request_id=request.state.request_id,
                upload_bytes=copied.stored_bytes if copied else 0,
                kept=upload.kept if upload else "",
                is_look=int(is_look),
            )
            with self.journal.room_for(job.upload_bytes):
                return job if self.store.submit(job, copied.file if copied else None) else None

        return await run_in_threadpool(enqueue) or await self.watcher.find(job_id), False

    async def wait(
        self, request: Request, state: Pending | Outcome, seconds: float
    ) -> Pending | Outcome:
        """The job once it ends or the time is up. If this request queued it, it is then on disk."""
        submitted = getattr(request.state, "submitted", False)
        try:
            if isinstance(state, Pending) and seconds > 0:
                state = await self._await_end(request, state.id, seconds)
            if isinstance(state, Pending) and submitted:
                await self.journal.sync()
                await self.watcher.find(state.id)  # it may be another Redis that has just synced
        except ProblemError as error:
            if submitted and error.problem.status == 404:
                detail = "Redis restarted before it had written the job. Try again."
                raise ProblemError(503, "unavailable", detail) from None
            raise
        return state

    async def _await_end(self, request: Request, job_id: str, seconds: float) -> Pending | Outcome:
        with self.watcher.expecting(job_id) as news:
            if isinstance(state := await self.watcher.find(job_id), Outcome):
                return state
            hang_up = asyncio.create_task(_hang_up(request))
            either: list[asyncio.Future[Any]] = [news, hang_up]
            try:
                await asyncio.wait(either, timeout=seconds, return_when=asyncio.FIRST_COMPLETED)
                if hang_up.done():
                    raise ClientDisconnect
            finally:
                hang_up.cancel()
        if not news.done():
            return await self.watcher.find(job_id)
        if isinstance(ending := news.result(), Exception):
            raise ending.with_traceback(None)  # all its waiters raise the same one
        return ending

    def answer(
        self,
        request: Request,
        state: Pending | Outcome,
        hit: bool,
        media_type: str = "application/json",
        headers: Mapping[str, str] | None = None,
    ) -> Response:
        cache = {"X-Cache": "hit" if hit else "miss"}
        if isinstance(state, Pending):
            job = as_seen_by(request, state.job())
            later = {"Location": job.status_url, "Retry-After": "1", **cache}
            return Response(job.model_dump_json(), 202, later, "application/json")
        if state.status != "succeeded":
            raise ProblemError.of(state.problem())
        headers = {**(headers or {}), **cache, "Content-Length": str(state.size)}
        if state.is_outdated:
            return UpgradedResponse(state, self.watcher.chunks(state), headers)
        if state.size == len(state.body):
            return Response(state.body, 200, headers, media_type)
        return StreamingResponse(self.watcher.chunks(state), 200, headers, media_type)


async def _hang_up(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


def gateway_of(request: Request) -> Gateway:
    gateway: Gateway = request.app.state.gateway
    return gateway
