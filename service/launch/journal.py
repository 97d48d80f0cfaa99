"""Repairs Redis's append-only log after a power cut, which can leave zeros or scraps at its end.

valkey-check-aof 9.1 would do this, but it takes Valkey's own base file for damage and gives up.
"""

import logging
import mmap
import os
import re
import shutil
from datetime import UTC, datetime
from pathlib import Path

from worker import logs

_COMMAND = re.compile(rb"\*([1-9]\d{0,9})\r\n")
_ARGUMENT = re.compile(rb"\$(\d{1,12})\r\n")


def repair(folder: Path, *, is_suspect: bool) -> None:
    """Cut the newest file at its first damage, keeping a whole copy beside the folder.

    It is read through only if it ends badly, or `is_suspect`. Older files were synced long ago.
    """
    files = sorted(folder.glob("*.incr.aof"), key=lambda path: int(path.name.split(".")[-3]))
    if not files or not (size := files[-1].stat().st_size):
        return
    with files[-1].open("r+b") as file:
        with mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as log:
            # Redis itself mends a write that is merely cut short. Zeros it may take for data.
            sound = _sound_length(log) if is_suspect or log[-1] == 0 else size
        if sound == size:
            return
        kept = folder.with_name(f"damaged-{datetime.now(UTC):%Y%m%dT%H%M%S}-{files[-1].name}")
        _copy(files[-1], kept)
        file.truncate(sound)
        os.fsync(file.fileno())
    logs.event("damaged log repaired", logging.WARNING, dropped_bytes=size - sound, copy=str(kept))


def _copy(source: Path, target: Path) -> None:
    try:
        shutil.copyfile(source, target)
        with target.open("rb") as file:
            os.fsync(file.fileno())
    except OSError as error:
        target.unlink(missing_ok=True)
        cause = f"{source} is damaged, and no copy can be kept before its repair: {error.strerror}"
        raise OSError(cause) from None


def _sound_length(log: mmap.mmap) -> int:
    """Up to the end of the last whole command that is not inside an open transaction."""
    sound = at = 0
    in_transaction = False
    while head := _COMMAND.match(log, at):
        at = head.end()
        for index in range(int(head[1])):
            if not (argument := _ARGUMENT.match(log, at)):
                return sound
            end = argument.end() + int(argument[1])
            if log[end : end + 2] != b"\r\n":
                return sound
            if index == 0 and (name := log[argument.end() : end].upper()) in (b"MULTI", b"EXEC"):
                in_transaction = name == b"MULTI"
            at = end + 2
        if not in_transaction:
            sound = at
    return sound
