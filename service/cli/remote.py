"""Runs a job on a service, which also checks the request. Nothing here may import the numerics."""

import json
import re
from collections.abc import Iterable, Sequence
from typing import Any

import httpx

from api_schemas.problems import MEDIA_TYPE, Problem, ProblemError, invalid
from service.cli.backends import Fields, Progress, UnreachableError, parsed

_ID = "[0-9a-f]{32}"


class Remote:
    def __init__(self, url: str, api_key: str | None) -> None:
        self._url = url if "://" in url else f"http://{url}"
        self._headers = {"Prefer": "wait=0.5"}
        if api_key:
            self._headers["Authorization"] = f"Bearer {api_key}"

    def run(self, route: str, fields: Fields, files: Sequence[bytes], progress: Progress) -> bytes:
        path = f"/v1/{route}"
        if len(files) > 1:
            parts = [("file", ("record", file)) for file in files]
            return self._follow("POST", path, fields, progress, files=parts)
        if files:
            return self._follow("POST", path, fields, progress, content=files[0])
        return self._follow("POST", path, {}, progress, json=parsed(fields))

    def recall(self, name: str) -> tuple[str, bytes]:
        if not re.fullmatch(_ID, name):
            raise invalid(
                "id", f"{name} is not an id", "32 hexadecimal digits, or a file without --url"
            )
        path = _own_path(json.loads(self._follow("GET", f"/v1/jobs/{name}", {}))["result_url"])
        return path.split("/")[2], self._follow("GET", path, {})

    def form(
        self, collection: str, bodies: Sequence[bytes], form: str, options: Fields
    ) -> Iterable[bytes]:
        first, *others = (_id_of(body) for body in bodies)
        return [
            self._follow("GET", f"/v1/{collection}/{first}/{form}", options | {"compare": others})
        ]

    def _follow(
        self,
        method: str,
        path: str,
        query: Fields,
        progress: Progress = lambda _: None,
        **body: Any,
    ) -> bytes:
        try:
            with httpx.Client(base_url=self._url, headers=self._headers, timeout=120) as client:
                reply = client.request(method, path, params=query, **body)
                while reply.status_code == 202:
                    job = reply.json()
                    progress(job["progress"])
                    try:
                        reply = client.get(_own_path(job["result_url"]))
                    except KeyboardInterrupt:
                        client.delete(_own_path(job["status_url"]))
                        raise
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            raise UnreachableError(f"Cannot reach {self._url}: {error}") from None
        if reply.headers.get("content-type") == MEDIA_TYPE:
            raise ProblemError.of(Problem.model_validate_json(reply.content))
        is_ours = "x-cache" in reply.headers or b'"result_url"' in reply.content
        if reply.status_code != 200 or not is_ours:
            raise UnreachableError(f"{self._url} is not an eigentau service ({reply.status_code}).")
        return reply.content


def _own_path(url: str) -> str:
    """Without a proxy's prefix, which `--url` already has."""
    return url[url.rindex("/v1/") :]


def _id_of(body: bytes) -> str:
    """Without parsing what may be hundreds of megabytes."""
    found = re.search(f'"id":"({_ID})"'.encode(), body)
    assert found, "every result has an id"
    return found[1].decode()
