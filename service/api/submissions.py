"""The POST routes: each reads its request and hands it to the gateway."""

from collections.abc import Awaitable, Callable
from typing import IO, TypeVar

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

from api_schemas.problems import invalid
from api_schemas.query import parse_options
from api_schemas.requests import AnalysisRequest, FileOptions
from service.api import bodies, contract
from service.api.gateway import Gateway, gateway_of
from worker.jobs.kinds import KINDS, RESULTS, Kind

T = TypeVar("T")
Handler = Callable[[Request], Awaitable[Response]]

router = APIRouter(default_response_class=Response)


async def _digest(file: IO[bytes], work: Callable[[], T]) -> T:
    return work() if bodies.is_quick(file) else await run_in_threadpool(work)


def _begin(request: Request) -> tuple[Gateway, float]:
    """For the routes whose options are all in a JSON body."""
    for name in request.query_params:
        if name != "wait":
            raise invalid(name[:60], "unknown query parameter", "wait; the rest goes in the body")
    gateway = gateway_of(request)
    return gateway, gateway.wait_s(request)


def _route(
    kind: Kind,
    name: str,
    summary: str,
    body: contract.Json,
    parameters: list[contract.Json] | None = None,
) -> Callable[[Handler], Handler]:
    ok = contract.content(RESULTS[kind.collection])
    described = contract.operation(
        name, summary, kind.collection, ok, parameters=parameters, body=body, waits=True
    )
    return router.post(f"/v1/{kind.name}", **described)


def _add_prediction(kind: Kind, name: str, summary: str) -> None:
    @_route(kind, name, summary, contract.content(kind.request))
    async def submit(request: Request) -> Response:
        gateway, wait_s = _begin(request)
        with gateway.spool.share() as share:
            file = await bodies.Body(request, share, gateway.limits, "max_options_bytes").save()
            options = await _digest(
                file, lambda: bodies.read_json(kind.request, file, gateway.limits)
            )
        return gateway.answer(*await gateway.run(request, kind, options, wait_s))


_add_prediction(KINDS["simulations"], "create_simulation", "Simulate a record")
_add_prediction(KINDS["eigenspectra"], "create_eigenspectrum", "Eigenvalues of an estimator")
_add_prediction(KINDS["distributions"], "create_distribution", "Distribution of an estimate")
_add_prediction(KINDS["intervals"], "create_intervals", "Exact intervals along a curve")
_add_prediction(KINDS["monte-carlo"], "create_monte_carlo", "Check a distribution by simulation")
_add_prediction(KINDS["datasheets"], "create_datasheet", "Fit a noise model to a datasheet")


@_route(KINDS["analyses"], "create_analysis", "Analyse values", contract.content(AnalysisRequest))
async def analyse_values(request: Request) -> Response:
    gateway, wait_s = _begin(request)
    with gateway.spool.share() as share:
        file = await bodies.Body(request, share, gateway.limits).save()
        options, upload = await _digest(
            file, lambda: bodies.read_analysis(file, share.file(), gateway.limits)
        )
        state, hit = await gateway.submit(request, KINDS["analyses"], options, upload)
    return gateway.answer(await gateway.wait(request, state, wait_s), hit)


_FORM = {
    "type": "object",
    "required": ["file"],
    "properties": {"file": contract.BINARY},
}


@_route(
    KINDS["analyses/file"],
    "create_file_analysis",
    "Analyse a file",
    {
        "application/octet-stream": {"schema": contract.BINARY},
        "multipart/form-data": {"schema": _FORM},
    },
    parameters=contract.file_parameters(),
)
async def analyse_file(request: Request) -> Response:
    gateway = gateway_of(request)
    wait_s = gateway.wait_s(request)
    options = parse_options(
        FileOptions, (p for p in request.query_params.multi_items() if p[0] != "wait")
    )
    with gateway.spool.share() as share:
        body = bodies.Body(request, share, gateway.limits)
        is_form = request.headers.get("content-type", "").lower().startswith("multipart/")
        file = await (body.form_file() if is_form else body.save())
        upload = await _digest(file, lambda: bodies.read_file(file, gateway.limits))
        if upload.size.bytes and not upload.size.rows:
            rule = "one sample on each line; with curl use --data-binary, as -d strips line ends"
            raise invalid("file", "it has no line ends", rule)
        state, hit = await gateway.submit(request, KINDS["analyses/file"], options, upload)
    return gateway.answer(await gateway.wait(request, state, wait_s), hit)
