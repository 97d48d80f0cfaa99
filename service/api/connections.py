"""Keeps the API within its limit on open files, whatever its clients do.

Past `most_requests`, the envelope answers 503. This protocol is for the connections that never get
as far as a request, or never take their answer.
"""

import asyncio
import sys
from contextlib import suppress
from dataclasses import dataclass

from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from api_schemas.problems import MEDIA_TYPE, ProblemError
from api_schemas.status import Limits

_WANTED_FILES = 10240  # the most that macOS grants without asking
_OWN_FILES = 128  # connections to Redis, static files and the like
_REQUESTS_PER_CONNECTION = 0.6  # the rest is for spool files, probes and refusals
_LINGER_S = 0.5


def overloaded() -> ProblemError:
    detail = "The service has too many requests in progress. Try again shortly."
    return ProblemError(503, "overloaded", detail)


def raise_file_limit() -> None:
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        most = _WANTED_FILES if hard == resource.RLIM_INFINITY else hard
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, most), hard))


@dataclass(frozen=True)
class Capacity:
    most_connections: int
    most_requests: int

    @classmethod
    def of(cls, limits: Limits) -> "Capacity":
        files = _WANTED_FILES
        if sys.platform != "win32":
            import resource

            files = resource.getrlimit(resource.RLIMIT_NOFILE)[0]
        connections = max(files - _OWN_FILES, files // 2)
        return cls(
            connections, min(limits.max_requests, int(connections * _REQUESTS_PER_CONNECTION))
        )


def _last_reply(error: ProblemError, *more_headers: str) -> bytes:
    problem, body = error.problem, error.problem.model_dump_json()
    head = f"HTTP/1.1 {problem.status} {problem.title}", f"Content-Type: {MEDIA_TYPE}"
    ending = f"Content-Length: {len(body)}", "Connection: close", "", body
    return "\r\n".join((*head, *more_headers, *ending)).encode()


class _Refusal(asyncio.Protocol):
    """Answers 503 unasked. Closing before the request is in could reset the answer away."""

    lingering = 0

    def __init__(self, transport: asyncio.Transport) -> None:
        self._transport = transport
        transport.set_protocol(self)
        transport.write(_last_reply(overloaded(), "Retry-After: 2"))
        _Refusal.lingering += 1
        linger_s = _LINGER_S if _Refusal.lingering < _OWN_FILES // 4 else 0
        asyncio.get_running_loop().call_later(linger_s, transport.close)

    def connection_lost(self, exc: Exception | None) -> None:
        _Refusal.lingering -= 1


def guarded_protocol(limits: Limits) -> type[asyncio.Protocol]:
    most_connections = Capacity.of(limits).most_connections

    class Guarded(HttpToolsProtocol):
        def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
            if len(self.connections) >= most_connections:
                _Refusal(transport)
                return
            super().connection_made(transport)
            self._drains = 0
            self._look_again()

        def connection_lost(self, exc: Exception | None) -> None:
            self._timer.cancel()
            super().connection_lost(exc)

        def send_400_response(self, msg: str) -> None:
            detail = "The request is not valid HTTP, or its address is longer than 65,535 bytes."
            self.transport.write(_last_reply(ProblemError(400, "malformed", detail)))
            self.transport.close()

        def resume_writing(self) -> None:
            self._drains += 1
            super().resume_writing()

        def _waiting_on_client(self) -> object:
            """A mark of how far the client has got; None if the next move is the service's."""
            unsent = self.transport.get_write_buffer_size()
            if self.cycle and not self.cycle.response_complete and not unsent:
                return None
            return self.cycle, self._drains, unsent

        def _look_again(self, before: object = None) -> None:
            if (mark := self._waiting_on_client()) is not None and mark == before:
                self.transport.abort()
            self._timer = self.loop.call_later(limits.body_idle_s, self._look_again, mark)

    return Guarded
