"""Whether there is room for a job, and whether it has reached the disk."""

import asyncio
import errno
import os
import shutil
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from redis.asyncio import Redis
from redis.exceptions import ResponseError
from starlette.concurrency import run_in_threadpool

from api_schemas.problems import ProblemError
from worker.store import records

SPARE_BYTES = 1 << 20  # kept free, so that Redis can still log the jobs that it has accepted
DATA_DIRECTORY = "Redis's data directory"
UPLOAD_FOLDER = "the upload folder (TMPDIR)"

_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_LONGEST_WRITE_S = 4  # Redis puts a write off for up to 2 s while an fsync is under way
_LONGEST_SYNC_MS = 1800  # Redis syncs once a second; a socket times out after 2 s


def disk_full(place: str) -> ProblemError:
    detail = f"No room in {place}: disk full. The service resumes by itself once there is room."
    return ProblemError(503, "disk-full", detail)


def is_disk_full(error: OSError) -> bool:
    return error.errno in _FULL


def log_failure(error: Exception) -> ProblemError:
    """Of Redis's MISCONF, which quotes the system's words for the cause."""
    cause = str(error).rpartition("MISCONF ")[2].partition(" script:")[0]
    if any(os.strerror(number) in cause for number in _FULL):
        return disk_full(DATA_DIRECTORY)
    return ProblemError(503, "unavailable", f"Redis cannot write (disk full?): {cause[:200]}")


def check_room(folder: Path, place: str, needed_bytes: int = 0) -> None:
    with suppress(OSError):  # whoever writes there will say what is wrong with it
        if shutil.disk_usage(folder).free < needed_bytes + SPARE_BYTES:
            raise disk_full(place)


class Journal:
    """Redis's append-only log. `folder` is known only for the embedded server."""

    def __init__(self, redis: Redis, folder: Path | None, live_bytes: Callable[[], int]) -> None:
        self._redis, self._folder, self._live_bytes = redis, folder, live_bytes
        self._promised_bytes, self._promising = 0, threading.Lock()
        self._syncing = asyncio.Lock()
        self._next_sync: asyncio.Task[None] | None = None

    @contextmanager
    def room_for(self, upload_bytes: int) -> Iterator[None]:
        """Refuses what would not fit: once Redis has failed to write, it stops every job.

        The log shrinks only by a rewrite, which is a copy of the live data. That must fit too.
        """
        rewrite_bytes = self._live_bytes() if self._folder and upload_bytes else 0
        with self._promising:
            self._check_room(upload_bytes + rewrite_bytes)
            self._promised_bytes += upload_bytes
        try:
            yield
        finally:
            with self._promising:
                self._promised_bytes -= upload_bytes

    def _check_room(self, upload_bytes: int = 0) -> None:
        if self._folder:
            needed = upload_bytes and upload_bytes + self._promised_bytes
            check_room(self._folder, DATA_DIRECTORY, needed)

    async def check_writable(self) -> None:
        """Redis refuses even a PING while it cannot write its log."""
        self._check_room()
        await self._redis.ping()

    async def sync(self) -> None:
        """Returns once all that Redis has been told is on disk, as far as that can be known.

        Callers share the next round, so that a crowd of them costs one connection and one fsync.
        """

        async def next_round() -> None:
            async with self._syncing:
                self._next_sync = None  # a later caller's write may miss this round
                await self._sync()

        if self._next_sync is None:
            self._next_sync = asyncio.create_task(next_round())
        await asyncio.shield(self._next_sync)

    async def _sync(self) -> None:
        if not await self._written():
            return
        if self._folder:
            await run_in_threadpool(_sync_files, self._folder)
        else:
            await self._await_sync()

    async def _written(self) -> bool:
        """On a busy or full disk, Redis replies before it writes. False if it keeps no log."""
        deadline, wanted = time.monotonic() + _LONGEST_WRITE_S, None
        while time.monotonic() < deadline:
            try:
                state: Any = await self._redis.info("persistence")
            except ResponseError:  # a hosted Redis may withhold INFO
                return False
            if not state.get("aof_buffer_length"):
                return bool(state.get("aof_enabled"))
            if state["aof_last_write_status"] != "ok":
                await self._redis.ping()  # which raises with the cause
            wanted = wanted or state["aof_current_size"] + state["aof_buffer_length"]
            if state["aof_current_size"] >= wanted:
                return True
            await asyncio.sleep(0.02)
        raise _too_slow()

    async def _await_sync(self) -> None:
        pipe = self._redis.pipeline(transaction=False)
        pipe.set(records.SYNCED, 1)  # WAITAOF covers the log up to its connection's last write
        pipe.execute_command("WAITAOF", 1, 0, _LONGEST_SYNC_MS)
        marked, synced = await pipe.execute(raise_on_error=False)
        if isinstance(marked, Exception):
            raise marked
        if not isinstance(synced, ResponseError) and not synced[0]:  # Redis 7.0 has no WAITAOF
            raise _too_slow()


def _too_slow() -> ProblemError:
    return ProblemError(503, "unavailable", "Redis's disk is too slow. Try again shortly.")


def _sync_files(folder: Path) -> None:
    """Any process may sync a file. Waiting for Redis to do it would take up to a second."""
    for path in folder.glob("*.incr.aof"):
        try:
            with path.open("rb") as file:
                os.fsync(file.fileno())
        except FileNotFoundError:  # a rewrite has replaced it, and synced the new one
            pass
        except OSError as error:
            if is_disk_full(error):
                raise disk_full(DATA_DIRECTORY) from None
            raise
