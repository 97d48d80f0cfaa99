"""The POST routes: each reads its request and hands it to the gateway."""

from collections.abc import Awaitable, Callable
from functools import partial
from typing import IO, TypeVar

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

from api_schemas.base import Request as Schema
from api_schemas.hats import HatFileOptions, HatRequest
from api_schemas.kept import RecordChoice
from api_schemas.problems import invalid
from api_schemas.query import parse_options
from api_schemas.requests import AnalysisRequest, FileOptions
from api_schemas.status import Limits
from service.api import bodies, contract, kept, values
from service.api.gateway import Gateway, gateway_of
from worker.jobs.kinds import KINDS, RESULTS, Kind

T = TypeVar("T")
Handler = Callable[[Request], Awaitable[Response]]
Reader = Callable[[IO[bytes], IO[bytes], Limits], tuple[Schema, bodies.Upload]]

_MOST_HAT_FILES = 32

router = APIRouter(default_response_class=Response)


async def _digest(files: list[IO[bytes]], work: Callable[[], T]) -> T:
    return work() if all(map(bodies.is_quick, files)) else await run_in_threadpool(work)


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
                [file], lambda: bodies.read_json(kind.request, file, gateway.limits)
            )
        return gateway.answer(request, *await gateway.run(request, kind, options, wait_s))


_add_prediction(KINDS["simulations"], "create_simulation", "Simulate a record")
_add_prediction(KINDS["eigenspectra"], "create_eigenspectrum", "Eigenvalues of an estimator")
_add_prediction(KINDS["distributions"], "create_distribution", "Distribution of an estimate")
_add_prediction(KINDS["intervals"], "create_intervals", "Exact intervals along a curve")
_add_prediction(KINDS["monte-carlo"], "create_monte_carlo", "Check a distribution by simulation")
_add_prediction(KINDS["datasheets"], "create_datasheet", "Fit a noise model to a datasheet")
_add_prediction(KINDS["holdovers"], "create_holdover", "Holdover of a clock from its noise")


def _add_values(kind: Kind, name: str, summary: str, model: type[Schema], read: Reader) -> None:
    @_route(kind, name, summary, contract.content(model))
    async def submit(request: Request) -> Response:
        gateway, wait_s = _begin(request)
        with gateway.spool.share() as share:
            file = await bodies.Body(request, share, gateway.limits).save()
            options, upload = await _digest(
                [file], lambda: read(file, share.file(), gateway.limits)
            )
            state, hit = await gateway.submit(request, kind, options, upload)
        return gateway.answer(request, await gateway.wait(request, state, wait_s), hit)


def _add_files(kind: Kind, name: str, summary: str, query: type[Schema], most: int = 1) -> None:
    """A kind that takes more than one file is told their `sizes`."""
    part = contract.BINARY if most == 1 else {"type": "array", "items": contract.BINARY}
    form = {"type": "object", "required": ["file"], "properties": {"file": part}}
    content = {
        "application/octet-stream": {"schema": contract.BINARY},
        "multipart/form-data": {"schema": form},
    }

    stored = contract.query_parameters(RecordChoice)
    if most == 1:
        stored = [each | {"schema": each["schema"]["items"]} for each in stored]

    @_route(kind, name, summary, content, [*contract.query_parameters(query), *stored])
    async def submit(request: Request) -> Response:
        gateway = gateway_of(request)
        wait_s, limits = gateway.wait_s(request), gateway.limits
        pairs = [pair for pair in request.query_params.multi_items() if pair[0] != "wait"]
        naming = [pair for pair in pairs if pair[0] in RecordChoice.model_fields]
        choice = parse_options(RecordChoice, naming)
        options = parse_options(query, (pair for pair in pairs if pair not in naming))
        with gateway.spool.share() as share:
            body = bodies.Body(request, share, limits)
            files = await body.files(most)
            if not choice.record:
                read = partial(bodies.read_files, files, share, limits)
                upload, sizes = await _digest(files, read)
            elif body.size:
                raise invalid("record", "there is a body too", "no body; options go in the query")
            elif len(choice.record) > most:
                raise invalid("record", "there are too many", f"at most {most}")
            else:
                upload, sizes = await run_in_threadpool(kept.read_chosen, choice, gateway, share)
            if most > 1:
                options = kind.request.model_validate(options.model_dump() | {"sizes": sizes})
            state, hit = await gateway.submit(request, kind, options, upload)
        return gateway.answer(request, await gateway.wait(request, state, wait_s), hit)


_add_values(
    KINDS["analyses"], "create_analysis", "Analyse values", AnalysisRequest, values.read_analysis
)
_add_files(KINDS["analyses/file"], "create_file_analysis", "Analyse a file", FileOptions)
_add_values(
    KINDS["hats"], "create_hat", "Separate clocks, from values", HatRequest, values.read_hat
)
_add_files(
    KINDS["hats/file"],
    "create_file_hat",
    "Separate clocks, from files",
    HatFileOptions,
    _MOST_HAT_FILES,
)
