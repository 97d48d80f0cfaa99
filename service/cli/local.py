"""Runs the service's own job functions in this process."""

import gc
import hashlib
import json
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from types import SimpleNamespace

from threadpoolctl import threadpool_limits

from api_schemas.forms import FormRequest
from api_schemas.problems import invalid, validated
from api_schemas.status import Limits
from api_schemas.upgrades import upgraded
from eigentau._jit import report_compiling
from eigentau.progress import Progress
from eigentau.report.kinds import kind_of
from service.cli.backends import Fields, parsed
from service.cli.first_run import on_compiling
from worker import forms
from worker.jobs.context import Context, refusals_as_problems
from worker.jobs.cost import Size
from worker.jobs.kinds import KINDS, RESULTS

_FIRST_FORMAT_SAVED = 2  # a file does not say its format, and an upgrade adds only what it lacks


class _Watch:
    def __init__(self, backend: "InProcess", fields: Fields) -> None:
        self._backend, self._fields = backend, fields

    def keep(self, text: bytearray) -> str:
        return ""

    def look(self, text: bytearray) -> bytes:
        return self._backend.run("analyses/file", self._fields, [bytes(text)], lambda _: None)


class InProcess:
    def __init__(self) -> None:
        self._limits = _limits()
        report_compiling(on_compiling)

    def run(self, route: str, fields: Fields, files: Sequence[bytes], progress: Progress) -> bytes:
        gc.freeze()  # what the imports made is never swept
        gc.enable()
        job, file = KINDS[route], b"".join(files)
        if len(files) > 1:
            fields = fields | {"sizes": [str(len(each)) for each in files]}
        request = validated(job.request, parsed(fields))
        job.plan(request, Size(), self._limits)
        job_id = job.job_id(
            request.model_dump_json(), hashlib.sha256(file).digest() if file else b""
        )
        with threadpool_limits(1):  # as in a worker, so that both give the same digits
            return job.run(request, Context(job_id, self._limits, file, progress=progress))

    def watch(self, label: str, fields: Fields) -> _Watch:
        return _Watch(self, fields)

    def recall(self, name: str) -> tuple[str, bytes]:
        allowed = "a file that --json wrote, or an id with --url"
        try:
            body = Path(name).read_bytes()
        except OSError as error:
            raise invalid("file", f"cannot read {name}: {error.strerror}", allowed) from None
        try:
            kind = kind_of(SimpleNamespace(**json.loads(body)))
            collection = next(
                collection
                for collection, model in RESULTS.items()
                if kind_of(SimpleNamespace(**model.model_fields)) == kind
            )
            body = upgraded(collection, body, _FIRST_FORMAT_SAVED)
            result = RESULTS[collection].model_validate_json(body)
            return collection, result.model_dump_json().encode()
        except (ValueError, TypeError, KeyError, StopIteration):
            raise invalid("file", f"{name} is not one of our results", allowed) from None

    def form(
        self, collection: str, bodies: Sequence[bytes], form: str, options: Fields
    ) -> Iterator[bytes]:
        # As many as there are files: HTTP's limits are not ours.
        listed = {name: options.get(name, ()) for name in ("labels", "refused")}
        named = {
            "collection": collection,
            "source_id": "",
            "form": form,
            "labels": [],
            "refused": [],
        }
        request = validated(FormRequest, options | named).model_copy(update=listed)
        with refusals_as_problems():
            yield from forms.blocks(request, [forms.load(RESULTS[collection], b) for b in bodies])


def _limits() -> Limits:
    if not any(name.upper().startswith("EIGENTAU_") for name in os.environ):
        return Limits()
    from service.cli.servers import configured  # slow to import

    with configured() as settings:
        return settings.limits
