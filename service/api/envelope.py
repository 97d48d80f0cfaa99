"""What surrounds every request: its id, who may make it, its errors and its line in the log."""

import errno
import hmac
import logging
import re
import secrets
import time

from redis import exceptions as redis_errors
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Match
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api_schemas.problems import MEDIA_TYPE, ProblemError
from service.api import disk
from service.api.browsers import BrowserPolicy
from service.api.connections import Capacity, overloaded
from service.api.prefix import take_prefix
from service.settings import Settings
from worker import logs
from worker.store.connection import is_log_failure

_PROBES = ("/healthz", "/readyz")
_WATCHED = (*_PROBES, "/metrics")  # answered even in overload
_PUBLIC = (*_PROBES, "/", "/docs", "/openapi.json")
_PUBLIC_FOLDERS = ("/static/", "/static-offline-docs/")
_REQUEST_ID = re.compile(r"[A-Za-z0-9._-]{1,64}")
_HEADERS = {
    401: {"WWW-Authenticate": "Bearer"},
    408: {"Connection": "close"},
    429: {"Retry-After": "5"},
    503: {"Retry-After": "2"},
}
_UNAVAILABLE = (
    redis_errors.ConnectionError,
    redis_errors.TimeoutError,
    redis_errors.ResponseError,  # out of memory or disk, or read-only
)


def _as_problem(error: Exception, request_id: str) -> ProblemError:
    if isinstance(error, ProblemError):
        return error
    if isinstance(error, ClientDisconnect):
        return ProblemError(400, "incomplete", "The connection closed before the answer.")
    if isinstance(error, _UNAVAILABLE):
        logs.event("redis unavailable", logging.WARNING, cause=str(error)[-200:])
        if is_log_failure(error):
            return disk.log_failure(error)
        return ProblemError(503, "unavailable", "Redis is out of reach or full. Try again shortly.")
    if isinstance(error, OSError) and error.errno in (errno.EMFILE, errno.ENFILE):
        return overloaded()
    logs.event("request raised", logging.ERROR, request_id=request_id)
    return ProblemError(500, "internal", "The service met a fault; its log has the request id.")


def _response(error: ProblemError) -> Response:
    problem = error.problem
    headers = _HEADERS.get(problem.status, {})
    if problem.type.endswith(":overloaded"):  # its descriptor is what the service is short of
        headers = headers | {"Connection": "close"}
    return Response(problem.model_dump_json(), problem.status, headers, MEDIA_TYPE)


def _allowed_methods(request: Request) -> str:
    """Starlette would name those of the first route that has the path."""
    if request.state.path.startswith(_PUBLIC_FOLDERS):
        return "GET, HEAD"
    taken = [
        method
        for method in ("GET", "POST", "PATCH", "DELETE")
        if any(
            route.matches({**request.scope, "method": method})[0] == Match.FULL
            for route in request.app.routes
        )
    ]
    if "POST" in taken:  # the last word of /v1/analyses/file is no {id}
        return "POST"
    return ", ".join(taken).replace("GET", "GET, HEAD")


async def routing_problem(request: Request, error: Exception) -> Response:
    """Starlette's own 404 and 405, as problems."""
    status = error.status_code if isinstance(error, HTTPException) else 400
    detail = f"No route takes {request.method[:10]} at this path. /docs lists them."
    response = _response(ProblemError(status, "no-route", detail))
    if status == 405:
        response.headers["Allow"] = _allowed_methods(request)
    return response


class Envelope:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app, self._keys, self._browsers = app, settings.keys, BrowserPolicy(settings)
        self._root_path = settings.root_path
        self._most_requests, self._requests = Capacity.of(settings).most_requests, 0

    def _authorise(self, path: str, headers: Headers) -> None:
        if not self._keys or path in _PUBLIC or path.startswith(_PUBLIC_FOLDERS):
            return
        scheme, _, token = headers.get("authorization", "").partition(" ")
        offered = token.strip().encode("latin-1")
        matches = [hmac.compare_digest(offered, key) for key in self._keys]  # all, with no shortcut
        if scheme.lower() != "bearer" or not any(matches):
            detail = "This service needs an API key, sent as 'Authorization: Bearer KEY'."
            raise ProblemError(401, "unauthorised", detail, "Authorization")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        started, status, headers = time.perf_counter(), 0, Headers(scope=scope)
        request_id = headers.get("x-request-id", "")
        if not _REQUEST_ID.fullmatch(request_id):
            request_id = secrets.token_hex(8)
        path = take_prefix(scope, headers, self._root_path)
        state = scope["state"] = {**scope.get("state", {}), "request_id": request_id, "path": path}

        async def stamped(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                extra = (
                    (b"x-request-id", request_id.encode()),
                    (b"x-content-type-options", b"nosniff"),
                )
                message["headers"] = [*message["headers"], *extra]
            await send(message)

        self._requests += 1
        try:
            self._browsers.check(scope, headers)
            self._authorise(path, headers)
            if self._requests > self._most_requests and path not in _WATCHED:
                raise overloaded()
            # The server still sees HEAD, and leaves the body out.
            routed = {**scope, "method": "GET"} if scope["method"] == "HEAD" else scope
            await self._app(routed, receive, stamped)
        except Exception as error:
            problem = _as_problem(error, request_id)
            if not status:  # else it is too late: the server cuts the response short
                await _response(problem)(scope, receive, stamped)
        finally:
            self._requests -= 1
        scope["app"].state.gateway.metrics.requests.labels(status).inc()
        logs.event(
            "request",
            logging.DEBUG if path in _PROBES else logging.INFO,
            method=scope["method"],
            path=path[:200],
            status=status,
            seconds=round(time.perf_counter() - started, 4),
            request_id=request_id,
            job_id=state.get("job_id", ""),
        )
