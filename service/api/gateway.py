"""The one path of every job: hash, look up, queue, wait, answer."""

import math
import re
import secrets
from collections.abc import Mapping

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse

from api_schemas.base import Request as Schema
from api_schemas.problems import ProblemError, invalid
from service.api.bodies import Upload
from service.api.metrics import Metrics
from service.settings import Settings
from worker.jobs.cost import Size
from worker.jobs.kinds import Kind
from worker.store.jobs import JobStore, connect
from worker.store.records import Outcome, Pending
from worker.store.watch import Watcher

DEFAULT_WAIT_S = 4.0  # under MATLAB's timeout of 5 s
_QUICK_S = 1.0  # estimated cost up to which a job takes the quick queue
_PREFER_WAIT = re.compile(r"\bwait\s*=\s*\"?(\d{1,9}(?:\.\d+)?)", re.IGNORECASE)


class Gateway:
    def __init__(self, settings: Settings) -> None:
        self.limits = settings.limits
        self.watcher = Watcher(settings.redis_url)
        self.store = JobStore(connect(settings.redis_url, patient=False), self.limits)
        self.metrics = Metrics()

    async def close(self) -> None:
        await self.watcher.redis.aclose()
        self.store.redis.close()

    def wait_s(self, request: Request, default: float = DEFAULT_WAIT_S) -> float:
        preferred = _PREFER_WAIT.search(request.headers.get("prefer", ""))
        try:
            seconds = float(
                request.query_params.get("wait", preferred[1] if preferred else default)
            )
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
        upload: Upload | None = None,
        size: Size | None = None,
        result_url: str = "",
    ) -> tuple[Pending | Outcome, bool]:
        """The job as it stands after the wait, and whether its result was already stored."""
        text = options.model_dump_json()
        job_id = request.state.job_id = kind.job_id(text, upload.digest if upload else b"")
        stored = await self.watcher.outcome(job_id)
        if stored is not None and stored.status == "succeeded":
            self.metrics.result_cache.labels("hit").inc()
            return stored, True
        self.metrics.result_cache.labels("miss").inc()

        def submit() -> Pending | None:
            cost_s = kind.plan(options, upload.size if upload else size or Size(), self.limits)
            job = Pending(
                id=job_id,
                token=secrets.token_hex(16),
                kind=kind.name,
                request=text,
                result_url=result_url or f"/v1/{kind.collection}/{job_id}",
                queue="quick" if cost_s <= _QUICK_S else "heavy",
                request_id=request.state.request_id,
                upload_bytes=upload.stored_bytes if upload else 0,
            )
            return job if self.store.submit(job, upload.file if upload else None) else None

        state = await run_in_threadpool(submit) or await self.watcher.find(job_id)
        state = await self.watcher.wait(state, wait_s)
        if isinstance(state, Pending):
            await self.watcher.written()
        return state, False

    def answer(
        self,
        state: Pending | Outcome,
        hit: bool,
        media_type: str = "application/json",
        headers: Mapping[str, str] | None = None,
    ) -> Response:
        cache = {"X-Cache": "hit" if hit else "miss"}
        if isinstance(state, Pending):
            job = state.job()
            later = {"Location": job.status_url, "Retry-After": "1", **cache}
            return Response(job.model_dump_json(), 202, later, "application/json")
        if state.status != "succeeded":
            raise ProblemError.of(state.problem())
        headers = {**(headers or {}), **cache, "Content-Length": str(state.size)}
        if state.size == len(state.body):
            return Response(state.body, 200, headers, media_type)
        return StreamingResponse(self.watcher.chunks(state), 200, headers, media_type)


def gateway_of(request: Request) -> Gateway:
    gateway: Gateway = request.app.state.gateway
    return gateway
