"""Runs a job on a service, which also checks the request. Nothing here may import the numerics."""

import json
import re
from collections.abc import Iterable, Sequence
from typing import Any
from urllib.parse import urlencode

import httpx

from api_schemas.problems import MEDIA_TYPE, Problem, ProblemError, invalid
from eigentau.progress import Progress
from service.cli.backends import Fields, UnreachableError, parsed

_ID = "[0-9a-f]{32}"
_PIECE_BYTES = 4 << 20  # of an append, so that a poor line still makes progress


class _Watch:
    """Sends only what the service has not acknowledged."""

    def __init__(self, remote: "Remote", label: str, fields: Fields) -> None:
        self._remote, self._label, self._fields = remote, label, fields
        self._record, self._kept = "", 0

    def keep(self, text: bytearray) -> str:
        if not self._record:
            self._record, self._kept = json.loads(self._ask("POST", "/v1/records", {}))["id"], 0
        while self._kept < len(text):
            piece = bytes(text[self._kept : self._kept + _PIECE_BYTES])
            self._ask("PATCH", f"/v1/records/{self._record}", {"offset": self._kept}, content=piece)
            self._kept += len(piece)
        asked = httpx.QueryParams(self._fields)
        state = urlencode({"stored": self._record, "name": self._label, "asked": asked})
        return f"{self._remote.url.rstrip('/')}/#analyse?{state}"

    def look(self, text: bytearray) -> bytes:
        return self._ask("POST", "/v1/analyses/file", self._fields | {"record": self._record})

    def _ask(self, method: str, path: str, query: Fields, **body: Any) -> bytes:
        try:
            return self._remote.follow(method, path, query, **body)
        except ProblemError as error:
            if (error.problem.status, error.problem.field) == (404, "record"):
                self._record = ""  # it expired or was deleted, and is stored anew
            elif error.problem.field == "offset":  # the service was restored from a backup
                if int(error.problem.allowed) >= self._kept:
                    self._record = ""  # or someone else wrote to it
                self._kept = int(error.problem.allowed)
            raise


class Remote:
    def __init__(self, url: str, api_key: str | None) -> None:
        self.url = url if "://" in url else f"http://{url}"
        self._tls = httpx.create_ssl_context()  # once: it takes longer than a request
        self._headers = {"Prefer": "wait=0.5"}
        if api_key:
            self._headers["Authorization"] = f"Bearer {api_key}"

    def run(self, route: str, fields: Fields, files: Sequence[bytes], progress: Progress) -> bytes:
        path = f"/v1/{route}"
        if len(files) > 1:
            parts = [("file", ("record", file)) for file in files]
            return self.follow("POST", path, fields, progress, files=parts)
        if files:
            return self.follow("POST", path, fields, progress, content=files[0])
        return self.follow("POST", path, {}, progress, json=parsed(fields))

    def watch(self, label: str, fields: Fields) -> _Watch:
        return _Watch(self, label, fields)

    def recall(self, name: str) -> tuple[str, bytes]:
        if not re.fullmatch(_ID, name):
            raise invalid(
                "id", f"{name} is not an id", "32 hexadecimal digits, or a file without --url"
            )
        path = _own_path(json.loads(self.follow("GET", f"/v1/jobs/{name}", {}))["result_url"])
        return path.split("/")[2], self.follow("GET", path, {})

    def form(
        self, collection: str, bodies: Sequence[bytes], form: str, options: Fields
    ) -> Iterable[bytes]:
        first, *others = (_id_of(body) for body in bodies)
        return [
            self.follow("GET", f"/v1/{collection}/{first}/{form}", options | {"compare": others})
        ]

    def _client(self) -> httpx.Client:
        return httpx.Client(base_url=self.url, headers=self._headers, timeout=120, verify=self._tls)

    def follow(
        self,
        method: str,
        path: str,
        query: Fields,
        progress: Progress = lambda _: None,
        **body: Any,
    ) -> bytes:
        try:
            with self._client() as client:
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
            raise UnreachableError(f"Cannot reach {self.url}: {error}") from None
        if reply.headers.get("content-type") == MEDIA_TYPE:
            raise ProblemError.of(Problem.model_validate_json(reply.content))
        is_ours = "x-cache" in reply.headers or re.search(b'"(result_url|bytes)"', reply.content)
        if reply.status_code != 200 or not is_ours:
            raise UnreachableError(f"{self.url} is not an eigentau service ({reply.status_code}).")
        return reply.content


def _own_path(url: str) -> str:
    """Without a proxy's prefix, which `--url` already has."""
    return url[url.rindex("/v1/") :]


def _id_of(body: bytes) -> str:
    """Without parsing what may be hundreds of megabytes."""
    found = re.search(f'"id":"({_ID})"'.encode(), body)
    assert found, "every result has an id"
    return found[1].decode()
