"""What surrounds every request: its id, its API key, its errors and its line in the log."""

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
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api_schemas.problems import MEDIA_TYPE, ProblemError
from worker import logs

_PROBES = ("/healthz", "/readyz")
_PUBLIC = (*_PROBES, "/", "/docs", "/openapi.json")
_PUBLIC_FOLDERS = ("/static/", "/static-offline-docs/")
_REQUEST_ID = re.compile(r"[A-Za-z0-9._-]{1,64}")
_HEADERS = {
    401: {"WWW-Authenticate": "Bearer"},
    429: {"Retry-After": "5"},
    503: {"Retry-After": "2"},
}
_UNAVAILABLE = (
    redis_errors.ConnectionError,
    redis_errors.TimeoutError,
    redis_errors.ResponseError,  # out of memory or disk, or read-only
)


def _problem_response(error: Exception) -> Response:
    if isinstance(error, _UNAVAILABLE):
        logs.event("redis unavailable", logging.WARNING, cause=str(error))
        error = ProblemError(
            503, "unavailable", "Redis is out of reach or full. Try again shortly."
        )
    elif isinstance(error, ClientDisconnect):
        error = ProblemError(400, "incomplete", "The connection closed before the body ended.")
    elif not isinstance(error, ProblemError):
        error = ProblemError(
            500, "internal", "The service met a fault; its log has the request id."
        )
    problem = error.problem
    return Response(
        problem.model_dump_json(), problem.status, _HEADERS.get(problem.status), MEDIA_TYPE
    )


async def routing_problem(request: Request, error: Exception) -> Response:
    """Starlette's own 404 and 405, as problems."""
    status, headers = (
        (error.status_code, error.headers) if isinstance(error, HTTPException) else (400, {})
    )
    detail = f"No route takes {request.method[:10]} at this path. /docs lists them."
    response = _problem_response(ProblemError(status, "no-route", detail))
    response.headers.update(headers or {})
    return response


class Envelope:
    def __init__(self, app: ASGIApp, keys: list[bytes]) -> None:
        self._app, self._keys = app, keys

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
        state = scope["state"] = {**scope.get("state", {}), "request_id": request_id}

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

        try:
            self._authorise(scope["path"], headers)
            await self._app(scope, receive, stamped)
        except Exception as error:
            if not isinstance(error, (ProblemError, ClientDisconnect, *_UNAVAILABLE)):
                logs.event("request raised", logging.ERROR, request_id=request_id)
            if not status:  # else it is too late: the server cuts the response short
                await _problem_response(error)(scope, receive, stamped)
        scope["app"].state.gateway.metrics.requests.labels(status).inc()
        logs.event(
            "request",
            logging.DEBUG if scope["path"] in _PROBES else logging.INFO,
            method=scope["method"],
            path=scope["path"][:200],
            status=status,
            seconds=round(time.perf_counter() - started, 4),
            request_id=request_id,
            job_id=state.get("job_id", ""),
        )
