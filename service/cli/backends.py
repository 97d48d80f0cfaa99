"""Where a command's job runs: in this process, or on a service."""

import hashlib
from collections.abc import Callable
from typing import Any, Protocol

import httpx

from api_schemas.base import Request
from api_schemas.forms import Form, FormRequest
from api_schemas.problems import MEDIA_TYPE, Problem, ProblemError
from api_schemas.results import Result
from api_schemas.status import Job, Limits

Progress = Callable[[float], None]


class UnreachableError(Exception):
    """No eigentau service answers."""


class Backend(Protocol):
    def run(self, kind: str, request: Request, file: bytes, progress: Progress) -> bytes: ...

    def form(self, kind: str, result: Result, form: Form, title: str) -> bytes: ...


class InProcess:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits

    def run(self, kind: str, request: Request, file: bytes, progress: Progress) -> bytes:
        from threadpoolctl import threadpool_limits

        from worker.jobs.context import Context
        from worker.jobs.cost import Size
        from worker.jobs.kinds import KINDS

        job = KINDS[kind]
        job.plan(request, Size(), self._limits)
        job_id = job.job_id(
            request.model_dump_json(), hashlib.sha256(file).digest() if file else b""
        )
        with threadpool_limits(1):  # as in a worker, so that both give the same digits
            return job.run(request, Context(job_id, self._limits, file, progress=progress))

    def form(self, kind: str, result: Result, form: Form, title: str) -> bytes:
        from worker.forms import blocks

        request = FormRequest(collection=kind, source_id=result.id, form=form, title=title)
        return b"".join(blocks(request, [result]))


class Remote:
    def __init__(self, url: str, api_key: str | None) -> None:
        self._url = url if "://" in url else f"http://{url}"
        self._headers = {"Authorization": f"Bearer {api_key}"} if api_key else {}

    def run(self, kind: str, request: Request, file: bytes, progress: Progress) -> bytes:
        query: dict[str, Any] = {}
        if kind == "analyses/file":
            query = request.model_dump(exclude_defaults=True)
            if "noise" in query:
                query["noise"] = [f"{term['alpha']!r}:{term['h']!r}" for term in query["noise"]]
        else:
            file = request.model_dump_json().encode()
        return self._follow("POST", f"/v1/{kind}", query, file, progress)

    def form(self, kind: str, result: Result, form: Form, title: str) -> bytes:
        path = f"/v1/{kind.split('/')[0]}/{result.id}/{form}"
        return self._follow("GET", path, {"title": title}, None, lambda _: None)

    def _follow(
        self, method: str, path: str, query: dict[str, Any], body: bytes | None, progress: Progress
    ) -> bytes:
        headers = {**self._headers, "Prefer": "wait=0.5"}
        try:
            with httpx.Client(base_url=self._url, headers=headers, timeout=120) as client:
                reply = client.request(method, path, params=query, content=body)
                while reply.status_code == 202:
                    job = Job.model_validate_json(reply.content)
                    progress(job.progress)
                    try:
                        reply = client.get(job.result_url)
                    except KeyboardInterrupt:
                        client.delete(job.status_url)
                        raise
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            raise UnreachableError(f"Cannot reach {self._url}: {error}") from None
        if reply.headers.get("content-type") == MEDIA_TYPE:
            raise ProblemError.of(Problem.model_validate_json(reply.content))
        if reply.status_code != 200 or "x-cache" not in reply.headers:
            raise UnreachableError(f"{self._url} is not an eigentau service ({reply.status_code}).")
        return reply.content
