"""The worker's handle on its child, which it replaces whenever that dies or is killed."""

import json
import logging
import os
import subprocess
import sys
import threading
from contextlib import suppress
from dataclasses import dataclass
from queue import Empty, SimpleQueue
from typing import Any

from api_schemas.status import Limits
from worker import logs

Message = dict[str, Any]

_MOST_KILLS_WHILE_WARMING = 5
# Jobs run side by side, on matrices too small to share among threads.
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@dataclass(frozen=True)
class WorkerSettings:
    redis_url: str
    limits: Limits
    log_level: str


def _listen(process: "subprocess.Popen[bytes]", inbox: SimpleQueue[Message]) -> None:
    for line in process.stdout or ():
        with suppress(ValueError, TypeError):  # a library may print, or a kill cut a line short
            inbox.put(dict(json.loads(line)))
    inbox.put({"status": "crashed"})


class WarmChild:
    def __init__(self, settings: WorkerSettings) -> None:
        self._settings = settings
        self._process: subprocess.Popen[bytes] | None = None
        self._inbox: SimpleQueue[Message] = SimpleQueue()
        self._is_ready = False

    @property
    def is_alive(self) -> bool:
        return self._process is not None and self._process.poll() is None

    def prepare(self) -> None:
        """Returns with a warm child, so that no job waits here while another worker is free.

        Ends the worker if the child cannot start, for the supervisor to report.
        """
        if self._is_ready and self.is_alive:
            return
        if self.is_alive and self._await_ready():  # it was tidying up after a job
            return
        for _ in range(_MOST_KILLS_WHILE_WARMING):
            process = self._start()
            if self._await_ready():
                return
            if process.wait() >= 0:  # it has logged why
                raise SystemExit(1)
        cause = (
            f"Signal {-process.returncode} keeps ending the child as it starts. Is memory short?"
        )
        logs.event("child cannot start", logging.ERROR, cause=cause)
        raise SystemExit(1)

    def _start(self) -> "subprocess.Popen[bytes]":
        self.kill()
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "worker.queue.child"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=_ONE_THREAD | dict(os.environ),
        )
        self._inbox = SimpleQueue()
        threading.Thread(target=_listen, args=(self._process, self._inbox), daemon=True).start()
        self.send(vars(self._settings) | {"limits": self._settings.limits.model_dump()})
        return self._process

    def _await_ready(self) -> bool:
        while not (status := self.receive(1).get("status")):
            pass
        self._is_ready = bool(status == "ready")
        return self._is_ready

    def send(self, message: Message) -> None:
        self._is_ready = False
        with suppress(OSError):  # its death is reported by `receive`
            if self._process and self._process.stdin:
                self._process.stdin.write(json.dumps(message).encode() + b"\n")
                self._process.stdin.flush()

    def receive(self, seconds: float) -> Message:
        try:
            return self._inbox.get(timeout=seconds)
        except Empty:
            return {}

    def kill(self) -> None:
        if self._process:
            self._process.kill()
            self._process.wait()
            with suppress(OSError):
                if self._process.stdin:
                    self._process.stdin.close()
        self._process = None
