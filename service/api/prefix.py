"""Where a proxy serves the API under a path, the addresses that it gives out need that path."""

import re

from starlette.datastructures import Headers
from starlette.requests import Request
from starlette.types import Scope

from api_schemas.status import Job
from service.settings import PATH_PREFIX


def take_prefix(scope: Scope, headers: Headers, configured: str) -> str:
    """Set the scope's `root_path`, and return the path without it. A proxy may leave it on."""
    forwarded = headers.get("x-forwarded-prefix", "")
    prefix = (configured or forwarded * bool(re.fullmatch(PATH_PREFIX, forwarded))).rstrip("/")
    path: str = scope["path"]
    if prefix:
        path = path.removeprefix(prefix) if path.startswith(f"{prefix}/") else path
        scope["root_path"], scope["path"] = prefix, prefix + path  # as ASGI has them
    return path


def as_seen_by(request: Request, job: Job) -> Job:
    """Stored addresses have no prefix, as each API of one Redis may have its own."""
    prefix = request.scope.get("root_path", "")
    urls = {"status_url": prefix + job.status_url, "result_url": prefix + job.result_url}
    return job.model_copy(update=urls)
