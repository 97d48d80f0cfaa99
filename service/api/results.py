"""The routes that fetch a result, in any of its forms, and that show or cancel a job."""

import re
from typing import Any, get_args
from urllib.parse import quote, urlencode

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

from api_schemas.forms import FigureOptions, Form, FormRequest, TableOptions
from api_schemas.problems import validated
from api_schemas.status import Job
from service.api import contract
from service.api.gateway import gateway_of
from service.api.prefix import as_seen_by
from worker.jobs.cost import Size
from worker.jobs.kinds import KINDS, RESULTS
from worker.store.records import Outcome, Pending, not_found

router = APIRouter(default_response_class=Response)

_FORM_WAIT_S = 20.0  # an <img> or a download cannot follow a 202
_BYTES = "application/octet-stream"
_MEDIA_TYPES = {
    "svg": "image/svg+xml",
    "png": "image/png",
    "pdf": "application/pdf",
    "csv": "text/csv",
    "txt": "text/plain",
    "yaml": "text/plain",  # which generated clients and browsers take, as they do no YAML type
}
_ONLY_FOR = {"record.txt": "simulations", "kalibr.yaml": "analyses"}


async def _find(request: Request, collection: str = "", job_id: str = "") -> Pending | Outcome:
    job_id = job_id or request.path_params["id"]
    if not re.fullmatch("[0-9a-f]{32}", job_id):
        raise not_found()
    request.state.job_id = job_id
    state = await gateway_of(request).watcher.find(job_id)
    if collection and state.result_url != f"/v1/{collection}/{job_id}":
        raise not_found()
    return state


def _add_result(collection: str, noun: str) -> None:
    ok = contract.content(RESULTS[collection])
    described = contract.operation(
        f"get_{noun}", "The result", collection, ok, parameters=[contract.ID], waits=True
    )

    @router.get(f"/v1/{collection}/{{id}}", **described)
    async def get_result(request: Request) -> Response:
        gateway = gateway_of(request)
        wait_s, state = gateway.wait_s(request), await _find(request, collection)
        return gateway.answer(
            request, await gateway.wait(request, state, wait_s), isinstance(state, Outcome)
        )


def _disposition(title: str, form: Form) -> str:
    """Of a user's text, only letters, digits and a little punctuation reach the header."""
    stem = re.sub(r"[^\w.-]+", "_", title).strip("._-")[:80] or "eigentau"
    plain = re.sub(r"[^A-Za-z0-9.-]", "_", stem)
    return f"inline; filename=\"{plain}-{form}\"; filename*=UTF-8''{quote(stem)}-{form}"


def _options(request: Request, model: type[TableOptions]) -> TableOptions:
    query, fields = request.query_params, {}
    for name in query.keys() & model.model_fields.keys():
        listed: Any = query.getlist(name)
        if name == "compare":
            listed = [item.strip() for text in listed for item in text.split(",")]
        fields[name] = listed if name in ("compare", "labels", "refused") else listed[-1]
    return validated(model, fields)


def _add_form(collection: str, noun: str, form: Form) -> None:
    media_type = _MEDIA_TYPES[form.split(".")[1]]
    ok: contract.Json = {media_type: {"schema": {"type": "string"}}}
    if is_plot := form.startswith("plot."):
        # Generated Python clients know no image type, but take this one as bytes.
        ok = {name: {"schema": contract.BINARY} for name in (media_type, _BYTES)}
    model = FigureOptions if is_plot else TableOptions
    unused = () if collection == "analyses" else ("view", "compare", "labels", "refused")
    described = contract.operation(
        f"get_{noun}_{form.replace('.', '_')}",
        f"The result as {form}",
        collection,
        ok,
        parameters=[contract.ID, *contract.query_parameters(model, unused)],
        waits=True,
    )

    @router.get(f"/v1/{collection}/{{id}}/{form}", **described)
    async def get_form(request: Request) -> Response:
        gateway, asked = gateway_of(request), _options(request, model)
        wait_s, size = gateway.wait_s(request, _FORM_WAIT_S), 0
        own_id = request.path_params["id"]
        for job_id in (own_id, *asked.compare):
            source = await gateway.wait(request, await _find(request, collection, job_id), wait_s)
            if not isinstance(source, Outcome) or source.status != "succeeded":
                return gateway.answer(request, source, hit=False)
            size += source.size
        chosen = asked.model_dump(exclude_defaults=True, exclude=set() if is_plot else {"title"})
        options = FormRequest(collection=collection, source_id=own_id, form=form, **chosen)
        query = f"?{urlencode(chosen, doseq=True)}" if chosen else ""
        url = f"/v1/{collection}/{own_id}/{form}{query}"
        state, hit = await gateway.run(
            request, KINDS["forms"], options, wait_s, size=Size(bytes=size), result_url=url
        )
        as_bytes = is_plot and request.headers.get("accept") == _BYTES
        return gateway.answer(
            request,
            state,
            hit,
            _BYTES if as_bytes else media_type,
            {"Content-Disposition": _disposition(asked.title, form)},
        )


for _collection, _model in RESULTS.items():
    _noun = re.sub("(?<=.)([A-Z])", r"_\1", _model.__name__.removesuffix("Result")).lower()
    _add_result(_collection, _noun)
    for _form in get_args(Form):
        if _ONLY_FOR.get(_form, _collection) == _collection:
            _add_form(_collection, _noun, _form)


def _job_route(name: str, summary: str) -> contract.Json:
    ok, errors = contract.content(Job), (400, 401, 404, 409, 503)
    return contract.operation(name, summary, "jobs", ok, parameters=[contract.ID], errors=errors)


@router.get("/v1/jobs/{id}", **_job_route("get_job", "The state of a job"))
async def get_job(request: Request) -> Response:
    job = as_seen_by(request, (await _find(request)).job())
    return Response(job.model_dump_json(), media_type="application/json")


@router.delete("/v1/jobs/{id}", **_job_route("cancel_job", "Cancel a job, unless it has ended"))
async def cancel_job(request: Request) -> Response:
    if isinstance(state := await _find(request), Pending):
        await run_in_threadpool(gateway_of(request).store.cancel, state)
    return await get_job(request)
