"""Keeps a set of processes running, and ends them all when told to stop."""

import logging
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from service.launch import GaveUpError
from service.launch.output import Output
from worker import logs

_SIGKILL = 9  # Windows has no name for it
_STOP_GRACE_S = 4
_MOST_FAILURES = 8  # in a row
_PAUSES_S = (0.25, 0.5, 1, 2, 4)  # before a restart, by the failures so far
_STEADY_S = 60  # a part that ends by itself sooner than this has failed


@dataclass
class Service:
    name: str
    start: Callable[[str], "subprocess.Popen[bytes]"]
    """Takes the last words of the process before. What the new one says must come on a pipe."""
    process: "subprocess.Popen[bytes] | None" = None
    output: Output | None = None
    started: float = 0.0
    next_start: float = float("-inf")
    failures: int = 0
    last_words: str = ""


def part(name: str, environment: dict[str, str], *arguments: str) -> Service:
    """One of `service.launch.parts`, such as "api" or "worker quick"."""
    command = [sys.executable, "-P", "-m", "service.launch.parts", *name.split(), *arguments]

    def start(_last_words: str) -> "subprocess.Popen[bytes]":
        # In a group of its own, Ctrl-C reaches only the supervisor, which stops things in order.
        group: dict[str, Any] = {"start_new_session": True} if os.name == "posix" else {}
        pipe = subprocess.PIPE
        return subprocess.Popen(
            command,
            stdin=pipe,
            stdout=pipe,
            stderr=subprocess.STDOUT,
            env=os.environ | environment,
            **group,
        )

    return Service(name, start)


def supervise(
    stages: Sequence[Sequence[Service]], chores: Sequence[Callable[[], None]] = ()
) -> None:
    """Runs until a signal, or a part keeps dying. Stages start in order and stop in reverse."""
    stop = threading.Event()
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)
        if number and (name != "SIGHUP" or signal.getsignal(number) != signal.SIG_IGN):  # nohup
            signal.signal(number, lambda *_: stop.set())
    try:
        while not stop.is_set():
            for service in (service for stage in stages for service in stage):
                _revive(service)
            for chore in chores:
                chore()
            time.sleep(0.1)
    finally:
        for stage in reversed(stages):
            _stop([service.process for service in stage if service.process])
            for service in stage:
                if service.output:
                    service.output.last_words()  # which are thereby logged


def _revive(service: Service) -> None:
    if service.process and service.output and (code := service.process.poll()) is not None:
        _stop([service.process])
        service.process, service.last_words = None, service.output.last_words()
        # Being killed once it is up is no failure of its own, however often that happens.
        was_killed = code in (-signal.SIGTERM, -_SIGKILL, 0)
        was_steady = time.monotonic() - service.started > _STEADY_S
        if service.output.has_started and (was_killed or was_steady):
            service.failures = 0
        ending = f"It was ended by signal {-code}." if code < 0 else f"It exited with code {code}."
        cause = f"{ending} {service.last_words}".strip()
        logs.event("process died", logging.WARNING, name=service.name, exit_code=code, cause=cause)
        _back_off(service, cause)
    if service.process is None and time.monotonic() >= service.next_start:
        try:
            service.process, service.started = service.start(service.last_words), time.monotonic()
        except OSError as error:
            logs.event("process cannot start", logging.WARNING, name=service.name, cause=str(error))
            _back_off(service, str(error))
            return
        if service.process.stdout:
            service.output = Output(service.name, service.process.stdout)
        logs.event("process started", name=service.name, process_id=service.process.pid)


def _back_off(service: Service, cause: str) -> None:
    service.next_start = time.monotonic() + _PAUSES_S[min(service.failures, len(_PAUSES_S) - 1)]
    service.failures += 1
    if service.failures >= _MOST_FAILURES:
        raise GaveUpError(f"{service.name} died {service.failures} times in a row. {cause}")


def _stop(processes: Sequence["subprocess.Popen[bytes]"]) -> None:
    for process in processes:
        process.terminate()
    deadline = time.monotonic() + _STOP_GRACE_S
    for process in processes:
        try:
            process.wait(max(deadline - time.monotonic(), 0))
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()
        if process.stdin:
            process.stdin.close()
