"""Request bodies: received within the limits, and digested off the event loop when large."""

import asyncio
import gzip
import hashlib
import shutil
import zlib
from collections.abc import AsyncGenerator, Iterator
from dataclasses import dataclass
from typing import IO, TypeVar

from pydantic import BaseModel, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import Request

from api_schemas.problems import ProblemError, from_validation, invalid
from api_schemas.status import Limits
from eigentau.errors import InputError, TooLargeError
from eigentau.reader.containers.measuring import is_packed, measure
from eigentau.reader.containers.signatures import HEAD_BYTES
from service.api.spool import IN_MEMORY_BYTES, Share
from worker.jobs.cost import Size

M = TypeVar("M", bound=BaseModel)

SMALL_BYTES = 1 << 16  # work on this much is too brief to hold up the event loop, or the GIL


@dataclass(frozen=True)
class Upload:
    """What a job reads besides its request."""

    file: IO[bytes]
    stored_bytes: int
    digest: bytes
    size: Size
    kept: str = ""  # the stored records that the file copies, as a pending job names them
    is_growing: bool = False


def _too_large(limits: Limits, limit: str) -> ProblemError:
    allowed = f"at most {getattr(limits, limit)} bytes ({limit})"
    return invalid("body", "it is too large", allowed, 413)


def check_size(size: int, limits: Limits, limit: str) -> None:
    if size > getattr(limits, limit):
        raise _too_large(limits, limit)


def _unsupported_encoding() -> ProblemError:
    return invalid("Content-Encoding", "it is not supported", "gzip, or none", 415)


class Body:
    """The bytes of a request as they arrive, counted against a limit."""

    def __init__(
        self, request: Request, share: Share, limits: Limits, limit: str = "max_body_bytes"
    ) -> None:
        self._request, self._limits, self._limit = request, limits, limit
        self._share, self.size = share, 0
        check_size(int(request.headers.get("content-length") or 0), limits, limit)
        names = ",".join(request.headers.getlist("content-encoding")).lower().split(",")
        self._encodings = [name for name in map(str.strip, names) if name not in ("", "identity")]
        if not set(self._encodings) <= {"gzip", "x-gzip"}:
            raise _unsupported_encoding()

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
            check_size(self.size, self._limits, self._limit)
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

    async def files(self, most: int) -> list[IO[bytes]]:
        """The body itself, or the parts of a form."""
        if not self._request.headers.get("content-type", "").lower().startswith("multipart/"):
            return [await self.save()]
        count = "one part" if most == 1 else f"up to {most} parts"
        rule = f"{count}, named file; options go in the query string"
        parser = MultiPartParser(self._request.headers, self._charged_chunks(), max_files=most)
        try:
            with self._share.writing():
                parts = (await parser.parse()).multi_items()
        except (MultiPartException, ValueError, KeyError):
            raise invalid(
                "file", "the multipart body is malformed or has too many files", rule
            ) from None
        files = [self._share.adopt(part.file) for _, part in parts if isinstance(part, UploadFile)]
        stray = next((name for name, _ in parts if name != "file"), "file")
        if not files or len(files) < len(parts) or stray != "file":
            raise invalid(stray[:60], "the form must hold a file and nothing else", rule)
        return files

    def decoded(self, file: IO[bytes]) -> IO[bytes]:
        """Without its Content-Encoding, for bytes that are stored. A job unpacks any gzip."""
        if not self._encodings:
            return file
        if len(self._encodings) > 1:
            raise _unsupported_encoding()
        plain = self._share.file()
        for chunk in unpacked(file, self._limits, self._limit):
            plain.write(chunk)
        return plain


def is_quick(file: IO[bytes]) -> bool:
    """Whether it may be digested on the event loop."""
    file.seek(0)
    return not is_packed(file.read(HEAD_BYTES)) and file.seek(0, 2) <= SMALL_BYTES


def unpacked(file: IO[bytes], limits: Limits, limit: str = "max_unpacked_bytes") -> Iterator[bytes]:
    file.seek(0)
    source = gzip.GzipFile(fileobj=file, mode="rb") if file.read(2) == b"\x1f\x8b" else file
    file.seek(0)
    size = 0
    try:
        while chunk := source.read(SMALL_BYTES):
            size += len(chunk)
            check_size(size, limits, limit)
            yield chunk
    except (OSError, EOFError, zlib.error):
        raise invalid("body", "the gzip data is damaged or cut short", "plain or gzip") from None


def validate(model: type[M], text: bytes) -> M:
    try:
        return model.model_validate_json(text.removeprefix(b"\xef\xbb\xbf"))
    except ValidationError as error:
        raise from_validation(error, model) from None


def read_json(model: type[M], file: IO[bytes], limits: Limits) -> M:
    return validate(model, b"".join(unpacked(file, limits, "max_options_bytes")))


def read_files(files: list[IO[bytes]], share: Share, limits: Limits) -> tuple[Upload, list[int]]:
    """The files end to end, as they came, and their lengths if there are several."""
    sizes = [_measured(file, limits) for file in files]
    total = Size(sum(size.rows for size in sizes), sum(size.bytes for size in sizes))
    lengths, joined = [file.seek(0, 2) for file in files], files[0]
    if len(files) > 1:
        joined = share.file()
        for file in files:
            file.seek(0)
            shutil.copyfileobj(file, joined, SMALL_BYTES)
    return upload_of(joined, total), lengths if len(files) > 1 else []


def _measured(file: IO[bytes], limits: Limits) -> Size:
    try:
        extent = measure(file, limits.max_unpacked_bytes)
    except TooLargeError:
        raise _too_large(limits, "max_unpacked_bytes") from None
    except InputError as error:
        raise invalid("body", error.cause, error.allowed) from None
    if extent.bytes and not extent.rows:
        rule = "one sample on each line; with curl use --data-binary, as -d strips line ends"
        raise invalid("file", "it has no line ends", rule)
    return Size(extent.rows, extent.bytes)


def upload_of(file: IO[bytes], size: Size) -> Upload:
    file.seek(0)
    digest = hashlib.sha256()
    while chunk := file.read(SMALL_BYTES):
        digest.update(chunk)
    return Upload(file, file.tell(), digest.digest(), size)
