"""Where uploads wait until they are queued: in memory if small, else in the upload folder."""

import os
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from api_schemas.problems import ProblemError, invalid
from service.api.disk import UPLOAD_FOLDER, disk_full, is_disk_full

IN_MEMORY_BYTES = 1 << 20
_UNCOUNTED_BYTES = 1 << 16  # so that small requests pass while large ones fill the spool


def upload_folder() -> Path:
    """Python would pass over a TMPDIR that happens to be full, and then never return to it."""
    named = os.environ.get("TMPDIR") or "/tmp"
    if not os.access(named, os.W_OK):
        with suppress(FileNotFoundError):
            named = tempfile.gettempdir()
    return Path(named)


class Spool:
    """The account of all that one API holds."""

    def __init__(self, most_bytes: int) -> None:
        self.folder, self.most_bytes, self.bytes = upload_folder(), most_bytes, 0
        self.lock = threading.Lock()
        tempfile.tempdir = str(self.folder)  # for the multipart parser, which makes its own files

    @contextmanager
    def share(self) -> Iterator["Share"]:
        share = Share(self)
        try:
            yield share
        finally:
            share.release()


class Share:
    """The files of one request."""

    def __init__(self, spool: Spool) -> None:
        self._spool, self._bytes = spool, 0
        self._files: list[IO[bytes]] = []

    def file(self) -> IO[bytes]:
        return self.adopt(_CountedFile(self))

    def adopt(self, file: IO[bytes]) -> IO[bytes]:
        self._files.append(file)
        return file

    def charge(self, count: int) -> None:
        spool, mine = self._spool, self._bytes + count
        if mine > spool.most_bytes:
            allowed = f"at most {spool.most_bytes} bytes (max_spool_bytes)"
            raise invalid("body", "it is too large", allowed, 413)
        with spool.lock:
            if mine > _UNCOUNTED_BYTES and spool.bytes + count > spool.most_bytes:
                detail = f"Too many uploads are arriving (max_spool_bytes = {spool.most_bytes})."
                raise ProblemError(503, "spool-full", f"{detail} Try again shortly.")
            spool.bytes, self._bytes = spool.bytes + count, mine

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Says why, if the folder will not take what is written inside this."""
        try:
            yield
        except OSError as error:
            if is_disk_full(error):
                raise disk_full(UPLOAD_FOLDER) from None
            detail = f"The upload folder cannot be used: {error.strerror}."
            raise ProblemError(503, "unavailable", detail) from None

    def release(self) -> None:
        while self._files:
            with suppress(OSError):  # it is closed, even if its last bytes found no room
                self._files.pop().close()
        with self._spool.lock:
            self._spool.bytes, self._bytes = self._spool.bytes - self._bytes, 0


class _CountedFile(tempfile.SpooledTemporaryFile[bytes]):
    def __init__(self, share: Share) -> None:
        super().__init__(IN_MEMORY_BYTES)
        self._share = share

    def write(self, data: Any) -> int:
        self._share.charge(len(data))
        with self._share.writing():
            written = super().write(data)
            self.flush()
        return written
