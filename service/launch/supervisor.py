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

from worker import logs

_STOP_GRACE_S = 4


@dataclass
class Service:
    name: str
    start: Callable[[], "subprocess.Popen[bytes]"]
    process: "subprocess.Popen[bytes] | None" = None
    started: float = float("-inf")


def part(name: str, environment: dict[str, str]) -> Service:
    """One of `service.launch.parts`, such as "api" or "worker quick"."""
    command = [sys.executable, "-P", "-m", "service.launch.parts", *name.split()]

    def start() -> "subprocess.Popen[bytes]":
        # In a group of its own, Ctrl-C reaches only the supervisor, which stops things in order.
        group: dict[str, Any] = {"start_new_session": True} if os.name == "posix" else {}
        return subprocess.Popen(
            command, stdin=subprocess.PIPE, env=os.environ | environment, **group
        )

    return Service(name, start)


def supervise(
    stages: Sequence[Sequence[Service]], on_tick: Callable[[], None] = lambda: None
) -> None:
    """Runs until a signal. Stages start in order and stop in reverse."""
    stop = threading.Event()
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)
        if number and (name != "SIGHUP" or signal.getsignal(number) != signal.SIG_IGN):  # nohup
            signal.signal(number, lambda *_: stop.set())
    try:
        while not stop.is_set():
            for service in (service for stage in stages for service in stage):
                _revive(service)
            on_tick()
            time.sleep(0.1)
    finally:
        for stage in reversed(stages):
            _stop([service.process for service in stage if service.process])


def _revive(service: Service) -> None:
    if service.process and (code := service.process.poll()) is not None:
        logs.event("process died", logging.WARNING, name=service.name, exit_code=code)
        _stop([service.process])
        service.process = None
    if service.process is None and time.monotonic() - service.started > 1:
        service.process, service.started = service.start(), time.monotonic()
        logs.event("process started", name=service.name, process_id=service.process.pid)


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
