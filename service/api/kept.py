"""The routes of stored records, and how a file route reads one."""

from collections.abc import Callable
from dataclasses import replace
from typing import IO

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

from api_schemas.kept import Append, RecordChoice, StoredRecord
from api_schemas.problems import ProblemError, invalid
from api_schemas.query import parse_options
from eigentau import growing
from eigentau.reader.containers.measuring import is_packed
from eigentau.reader.containers.signatures import HEAD_BYTES
from service.api import bodies, contract
from service.api.gateway import Gateway, gateway_of
from service.api.spool import Share
from worker.store.kept import Kept, KeptRecords

router = APIRouter(default_response_class=Response)

_ID = contract.parameter("id", {"type": "string"}, "The `id` of a record.", "path")
_BYTES = {"application/octet-stream": {"schema": contract.BINARY}}
_TAIL_BYTES = 4096


def _route(name: str, summary: str, *parameters: contract.Json, writes: bool) -> contract.Json:
    reply, body = contract.content(StoredRecord), _BYTES if writes else None
    return contract.operation(name, summary, "records", reply, parameters=[*parameters], body=body)


def _reply(record: Kept) -> Response:
    text = StoredRecord(id=record.id, bytes=record.length).model_dump_json()
    return Response(text, media_type="application/json", headers={"Cache-Control": "no-store"})


async def _store(request: Request, write: Callable[[KeptRecords, IO[bytes]], Kept]) -> Response:
    """Answers only once the bytes are on disk, for a repeat too: its first try may not have."""
    gateway = gateway_of(request)

    def put(file: IO[bytes]) -> Kept:
        with gateway.journal.room_for(file.seek(0, 2)):
            return write(gateway.store.kept, file)

    with gateway.spool.share() as share:
        body = bodies.Body(request, share, gateway.limits)
        (file,) = await body.files(1)
        record = await run_in_threadpool(lambda: put(body.decoded(file)))
    await gateway.journal.sync()
    if not await gateway.watcher.has_kept(record.id, record.length):
        raise ProblemError(503, "unavailable", "Redis restarted before it wrote this. Try again.")
    return _reply(record)


@router.post("/v1/records", **_route("create_record", "Store a file", writes=True))
async def create(request: Request) -> Response:
    for name in request.query_params.keys() - {"wait"}:
        raise invalid(name[:60], "unknown query parameter", "none; options go to the analysis")
    return await _store(request, KeptRecords.create)


_OFFSET = contract.query_parameters(Append)[0] | {"required": True}


@router.patch(
    "/v1/records/{id}",
    **_route("append_to_record", "Append bytes; a repeat does no harm", _ID, _OFFSET, writes=True),
)
async def append(request: Request) -> Response:
    pairs = (pair for pair in request.query_params.multi_items() if pair[0] != "wait")
    record_id, offset = request.path_params["id"], parse_options(Append, pairs).offset
    return await _store(request, lambda kept, file: kept.append(record_id, offset, file))


@router.get("/v1/records/{id}", **_route("get_record", "A record's length", _ID, writes=False))
def show(request: Request) -> Response:
    return _reply(gateway_of(request).store.kept.find(request.path_params["id"]))


@router.delete("/v1/records/{id}", **_route("delete_record", "Delete it", _ID, writes=False))
def delete(request: Request) -> Response:
    store = gateway_of(request).store
    record = store.kept.find(request.path_params["id"])
    store.kept.delete(record, store.is_reading(record.id))
    return _reply(record)


def read_chosen(
    choice: RecordChoice, gateway: Gateway, share: Share
) -> tuple[bodies.Upload, list[int]]:
    """As `bodies.read_files`. The job then has the id that it would have for the same file."""
    kept, files, parts, is_growing = gateway.store.kept, [], [], False
    for index, record in enumerate(map(kept.find, choice.record)):
        kept.renew(record)
        if not choice.record_bytes:
            length, is_growing = _whole_length(kept, record), is_growing or record.has_grown
        elif (length := choice.record_bytes[index]) > record.length:
            raise invalid("record_bytes", "the record is shorter", f"up to {record.length}")
        if not length:
            raise invalid("record", "it has no whole line yet", "a record with samples")
        files.append(share.file())
        for chunk in kept.chunks(record.id, 0, length):
            files[-1].write(chunk)
        parts.append(f"{record.id}:{length}")
    upload, sizes = bodies.read_files(files, share, gateway.limits)
    return replace(upload, kept=",".join(parts), is_growing=is_growing), sizes


def _whole_length(kept: KeptRecords, record: Kept) -> int:
    """Up to its last whole line; or all of it, if it is not plain text."""
    head = b"".join(kept.chunks(record.id, 0, min(HEAD_BYTES, record.length)))
    if is_packed(head):
        return record.length
    for start in reversed(range(0, record.length, _TAIL_BYTES)):
        tail = b"".join(kept.chunks(record.id, start, min(start + _TAIL_BYTES, record.length)))
        if whole := growing.whole_lines(tail, growing.character_bytes(head)):
            return start + whole
    return 0
