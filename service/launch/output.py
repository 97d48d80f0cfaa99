"""Passes on what a part prints, as JSON lines whatever it was, and remembers its last complaint."""

import json
import logging
import re
import sys
import threading
import time
from collections import deque
from contextlib import suppress
from typing import IO

from worker import logs

STARTED = "eigentau: part started"  # a part prints this line to its supervisor

_REDIS_STARTED = "Ready to accept connections unix"
_REDIS_LINE = re.compile(r"\d+:[MCSX] \d+ \w+ \d+ [\d:.]+ ([-.*#]) (.*)")
_REDIS_ROUTINE = re.compile("Memory overcommit|scheduling shutdown|ready to exit")
_BATCH_S = 0.02  # lines are left to gather, so that a request does not wake the supervisor
_LAST_LINES = 3


class Output:
    def __init__(self, name: str, stream: IO[bytes]) -> None:
        self._name, self.has_started = name, False
        self._complaints: deque[str] = deque(maxlen=_LAST_LINES)
        self._thread = threading.Thread(target=self._relay, args=(stream,), daemon=True)
        self._thread.start()

    def last_words(self) -> str:
        """Of a part that has ended."""
        self._thread.join(0.5)  # a child of the part may still hold the pipe
        return " ".join(self._complaints.copy())

    def _relay(self, stream: IO[bytes]) -> None:
        unfinished = b""
        with stream:
            while chunk := stream.read1():  # type: ignore[attr-defined]
                *lines, unfinished = (unfinished + chunk).split(b"\n")
                for line in lines:
                    self._pass_on(line.decode(errors="replace"))
                time.sleep(_BATCH_S)
        self._pass_on(unfinished.decode(errors="replace"))

    def _pass_on(self, line: str) -> None:
        if line == STARTED or line.endswith(_REDIS_STARTED):
            self.has_started = True
            self._complaints.clear()
        elif entry := _entry(line):
            with suppress(OSError):  # the log may be on a full disk
                sys.stderr.write(line + "\n")
            if entry.get("level") in ("error", "critical"):
                self._complaints.append(str(entry.get("cause") or entry.get("event")))
        elif text := line.strip():
            level = logging.DEBUG if _REDIS_ROUTINE.search(text) else logging.WARNING
            if found := _REDIS_LINE.match(text):
                mark, text = found.groups()
                if mark != "#":
                    level = logging.DEBUG
            logs.event("process output", level, name=self._name, text=text)
            if level == logging.WARNING:
                self._complaints.append(text)


def _entry(line: str) -> dict[str, object] | None:
    with suppress(ValueError):
        if isinstance(entry := json.loads(line), dict):
            return entry
    return None
