"""The command line as a whole process: beside allantools, with --url, and the first time."""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from benchmarks.timing import RATIO_HEADER, against
from tests.harness import EIGENTAU, Serve, environment
from tests.shared_data import ROOT

EXAMPLE = str(ROOT / "examples" / "clock.txt")
ANALYZE = [EIGENTAU, "analyze", EXAMPLE]
SCRIPT = f"import allantools, numpy; print(allantools.oadev(numpy.loadtxt({EXAMPLE!r}))[1])"
TURNS = 9


@dataclass(frozen=True)
class Cost:
    cpu_s: float
    wall_s: float
    said: str


def run(command: list[str], **variables: str) -> Cost:
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    env = environment() | variables
    env.pop(
        "PYTHONDONTWRITEBYTECODE", None
    )  # an installed package has its bytecode, as the peer has
    before, start = used(), time.perf_counter()
    done = subprocess.run(command, env=env, check=True, capture_output=True, text=True)
    return Cost(used() - before, time.perf_counter() - start, done.stderr)


def in_turns(*commands: list[str]) -> list[float]:
    """The median CPU seconds of each, after one run to compile and cache."""
    turns = [[run(command).cpu_s for command in commands] for _ in range(TURNS + 1)]
    return [statistics.median(seconds) for seconds in zip(*turns[1:], strict=True)]


def report():
    with tempfile.TemporaryDirectory() as folder:
        with Serve(Path(folder) / "data") as service:
            remote_command = [*ANALYZE, "--url", service.url]
            local, peer, remote = in_turns(ANALYZE, [sys.executable, "-c", SCRIPT], remote_command)
        yield RATIO_HEADER
        yield against("`eigentau analyze`, CPU time; peer: an allantools script", local, peer)
        yield against("The same with `--url`; peer: the local run", remote, local)

        # An empty cache makes a first run. The peer compiles one kernel after another.
        first = run(ANALYZE, NUMBA_CACHE_DIR=f"{folder}/ours")
        serial = "from worker.jobs.warm_up import warm_up; warm_up()"
        alone = run([sys.executable, "-c", serial], NUMBA_CACHE_DIR=f"{folder}/peer")
        work = f"The first run on {os.cpu_count()} cores, wall time; peer: compiling on one"
        yield against(work, first.wall_s, alone.wall_s)
        yield f"\nThe first run says: {first.said.splitlines()[0]}"
