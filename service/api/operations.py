"""The routes that an operator watches."""

from fastapi import APIRouter, Request, Response
from prometheus_client import CONTENT_TYPE_LATEST

from api_schemas.base import Reply
from api_schemas.problems import ProblemError
from api_schemas.status import Health, Limits, Readiness
from service.api.contract import content, operation
from service.api.disk import UPLOAD_FOLDER, check_room
from service.api.gateway import gateway_of

router = APIRouter(default_response_class=Response)


def _json(reply: Reply) -> Response:
    return Response(reply.model_dump_json(), media_type="application/json")


@router.get(
    "/healthz",
    **operation(
        "get_health", "The process answers", "service", content(Health), errors=(), public=True
    ),
)
async def health() -> Response:
    return _json(Health())


@router.get(
    "/readyz",
    **operation(
        "get_readiness",
        "Redis answers, the disks have room and a worker is alive",
        "service",
        content(Readiness),
        errors=(503,),
        public=True,
    ),
)
async def readiness(request: Request) -> Response:
    gateway = gateway_of(request)
    await gateway.journal.check_writable()
    check_room(gateway.spool.folder, UPLOAD_FOLDER)
    if queues := await gateway.watcher.live_queues():
        return _json(Readiness(queues=queues))
    raise ProblemError(
        503, "no-worker", "No worker is alive yet. Jobs are accepted, and will wait."
    )


@router.get(
    "/v1/limits", **operation("get_limits", "The limits", "service", content(Limits), errors=(401,))
)
async def limits(request: Request) -> Response:
    return _json(gateway_of(request).limits)


_TEXT = {"text/plain": {"schema": {"type": "string"}}}


@router.get(
    "/metrics",
    **operation("get_metrics", "Prometheus metrics", "service", _TEXT, errors=(401, 503)),
)
async def metrics(request: Request) -> Response:
    gateway = gateway_of(request)
    return Response(
        await gateway.metrics.text(gateway.watcher.redis), media_type=CONTENT_TYPE_LATEST
    )
