"""Request bodies: received within the limits, and digested off the event loop when large."""

import asyncio
import gzip
import hashlib
import re
import zlib
from collections.abc import AsyncGenerator, Iterator
from dataclasses import dataclass
from typing import IO, TypeVar

import numpy as np
from pydantic import BaseModel, TypeAdapter, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import Request

from api_schemas.fields import Sample
from api_schemas.problems import ProblemError, from_validation, invalid
from api_schemas.requests import AnalysisRequest, RecordOptions
from api_schemas.status import Limits
from eigentau.errors import InputError, TooLargeError
from eigentau.reader.containers.measuring import is_packed, measure
from service.api.spool import IN_MEMORY_BYTES, Share
from worker.jobs.cost import Size

M = TypeVar("M", bound=BaseModel)

SMALL_BYTES = 1 << 16  # work on this much is too brief to hold up the event loop, or the GIL
_HEAD_BYTES = 128  # enough to tell a format by
_ENCODINGS = {"", "identity", "gzip", "x-gzip"}
_VALUES = re.compile(rb'"values"\s*:\s*\[')
_SAMPLES = TypeAdapter(list[Sample])
_SAMPLE_RULE = "finite numbers, and null for a gap"


@dataclass(frozen=True)
class Upload:
    """What a job reads besides its request."""

    file: IO[bytes]
    stored_bytes: int
    digest: bytes
    size: Size


def _too_large(limits: Limits, limit: str) -> ProblemError:
    allowed = f"at most {getattr(limits, limit)} bytes ({limit})"
    return invalid("body", "it is too large", allowed, 413)


def _check_size(size: int, limits: Limits, limit: str) -> None:
    if size > getattr(limits, limit):
        raise _too_large(limits, limit)


class Body:
    """The bytes of a request as they arrive, counted against a limit."""

    def __init__(
        self, request: Request, share: Share, limits: Limits, limit: str = "max_body_bytes"
    ) -> None:
        self._request, self._limits, self._limit = request, limits, limit
        self._share, self.size = share, 0
        _check_size(int(request.headers.get("content-length") or 0), limits, limit)
        encodings = ",".join(request.headers.getlist("content-encoding")).lower().split(",")
        if not {name.strip() for name in encodings} <= _ENCODINGS:
            raise invalid("Content-Encoding", "it is not supported", "gzip, or none", 415)

    async def _chunks(self) -> AsyncGenerator[bytes]:
        stream, idle_s = self._request.stream(), self._limits.body_idle_s
        while True:
            try:
                async with asyncio.timeout(idle_s):
                    chunk = await anext(stream, None)
            except TimeoutError:
                detail = f"No more of the body came for {idle_s:g} s (body_idle_s)."
                raise ProblemError(408, "stalled", detail, "body") from None
            if chunk is None:
                return
            self.size += len(chunk)
            _check_size(self.size, self._limits, self._limit)
            yield chunk

    async def _charged_chunks(self) -> AsyncGenerator[bytes]:
        async for chunk in self._chunks():
            self._share.charge(len(chunk))
            yield chunk

    async def save(self) -> IO[bytes]:
        file = self._share.file()
        async for chunk in self._chunks():
            if self.size > IN_MEMORY_BYTES:
                await run_in_threadpool(file.write, chunk)
            else:
                file.write(chunk)
        return file

    async def form_file(self) -> IO[bytes]:
        rule = "one part, named file; options go in the query string"
        parser = MultiPartParser(self._request.headers, self._charged_chunks(), max_files=1)
        try:
            with self._share.writing():
                form = await parser.parse()
        except (MultiPartException, ValueError, KeyError):
            raise invalid("file", "the multipart body is malformed", rule) from None
        parts = form.multi_items()
        if len(parts) == 1 and parts[0][0] == "file" and isinstance(parts[0][1], UploadFile):
            return self._share.adopt(parts[0][1].file)
        await form.close()
        stray = next((name for name, _ in parts if name != "file"), "file")
        raise invalid(stray[:60], "the form must hold a file and nothing else", rule)


def is_quick(file: IO[bytes]) -> bool:
    """Whether it may be digested on the event loop."""
    file.seek(0)
    return not is_packed(file.read(_HEAD_BYTES)) and file.seek(0, 2) <= SMALL_BYTES


def _unpacked(
    file: IO[bytes], limits: Limits, limit: str = "max_unpacked_bytes"
) -> Iterator[bytes]:
    file.seek(0)
    source = gzip.GzipFile(fileobj=file, mode="rb") if file.read(2) == b"\x1f\x8b" else file
    file.seek(0)
    size = 0
    try:
        while chunk := source.read(SMALL_BYTES):
            size += len(chunk)
            _check_size(size, limits, limit)
            yield chunk
    except (OSError, EOFError, zlib.error):
        raise invalid("body", "the gzip data is damaged or cut short", "plain or gzip") from None


def _validate(model: type[M], text: bytes) -> M:
    try:
        return model.model_validate_json(text.removeprefix(b"\xef\xbb\xbf"))
    except ValidationError as error:
        raise from_validation(error, model) from None


def read_json(model: type[M], file: IO[bytes], limits: Limits) -> M:
    return _validate(model, b"".join(_unpacked(file, limits, "max_options_bytes")))


def read_file(file: IO[bytes], limits: Limits) -> Upload:
    """The file is stored as it came, and parsed by a worker."""
    try:
        extent = measure(file, limits.max_unpacked_bytes)
    except TooLargeError:
        raise _too_large(limits, "max_unpacked_bytes") from None
    except InputError as error:
        raise invalid("body", error.cause, error.allowed) from None
    return _upload(file, Size(extent.rows, extent.bytes))


def _upload(file: IO[bytes], size: Size) -> Upload:
    file.seek(0)
    digest = hashlib.sha256()
    while chunk := file.read(SMALL_BYTES):
        digest.update(chunk)
    return Upload(file, file.tell(), digest.digest(), size)


def read_analysis(
    file: IO[bytes], doubles: IO[bytes], limits: Limits
) -> tuple[RecordOptions, Upload]:
    """Writes the values to `doubles` a chunk at a time: parsed whole, they would take gigabytes."""
    chunks, text = _unpacked(file, limits), b""
    for chunk in chunks:
        _check_size(len(text), limits, "max_options_bytes")
        text += chunk
        if found := _VALUES.search(text):
            rest = _stream_values(text[found.end() :], chunks, doubles, limits)
            text = text[: found.end()] + b"0" * bool(doubles.tell()) + rest
            break
    for chunk in chunks:
        _check_size(len(text), limits, "max_options_bytes")
        text += chunk
    request = _validate(AnalysisRequest, text)
    if not doubles.tell():
        doubles.write(np.array(request.values, "<f8").tobytes())
    elif request.values != [0] or text.count(b'"values"') > 1:
        raise invalid("values", "it is given twice", "one list")
    options = RecordOptions(**request.model_dump(exclude={"values"}))
    return options, _upload(doubles, _size_of_values(doubles))


def _size_of_values(doubles: IO[bytes]) -> Size:
    doubles.seek(0)
    chunks = iter(lambda: doubles.read(SMALL_BYTES), b"")
    gaps = sum(int(np.isnan(np.frombuffer(chunk, "<f8")).sum()) for chunk in chunks)
    return Size(doubles.tell() // 8, doubles.tell(), gaps)


def _stream_values(
    text: bytes, chunks: Iterator[bytes], doubles: IO[bytes], limits: Limits
) -> bytes:
    """Consumes the items of a list, and returns what has been read from its closing bracket on."""
    while (end := text.find(b"]")) < 0:
        whole, comma, part = text.rpartition(b",")
        if comma:
            _write_values(whole, doubles, limits)
        if not (more := next(chunks, b"")) or len(part) > SMALL_BYTES:
            raise invalid("values", "the list does not end as JSON should", _SAMPLE_RULE)
        text = part + more
    if doubles.tell() or text[:end].strip():
        _write_values(text[:end], doubles, limits)
    return text[end:]


def _write_values(items: bytes, doubles: IO[bytes], limits: Limits) -> None:
    before = doubles.tell() // 8
    try:
        values = _SAMPLES.validate_json(b"[%b]" % (items.strip() or b","))
    except ValidationError as error:
        raise _bad_value(error, before) from None
    if before + len(values) > limits.max_samples:
        raise invalid("values", "there are too many", f"at most {limits.max_samples} (max_samples)")
    doubles.write(np.array(values, "<f8").tobytes())


def _bad_value(error: ValidationError, before: int) -> ProblemError:
    place = error.errors(include_input=False)[0]["loc"]
    if place and isinstance(place[0], int):
        return invalid(f"values[{before + place[0]}]", "it is not a finite number", _SAMPLE_RULE)
    return invalid("values", "it is not a flat JSON list of numbers", _SAMPLE_RULE)
