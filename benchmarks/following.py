"""An ordinary job's latency on an idle service, and while twenty records are followed."""

import signal
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import count
from pathlib import Path

import numpy as np
import psutil

from benchmarks.timing import header, row
from tests.harness import EIGENTAU, START_S, Program, Serve, ok, until

FOLLOWERS, LINES_PER_S, SAMPLE_S = 20, 20, 40
FIRST_LINES = (1_000, 10_000, 100_000)  # that the logs start with, in turn


def _lines(rng: np.random.Generator, lines: int) -> str:
    return "".join(f"{value:.6e}\n" for value in 1e-11 * rng.standard_normal(lines))


def _write(logs: list[Path], stop: threading.Event) -> None:
    rng = np.random.default_rng(1)
    while not stop.wait(1 / LINES_PER_S):
        for log in logs:
            with log.open("a") as file:
                file.write(_lines(rng, 1))


def _cpu_s(processes: list[psutil.Process]) -> float:
    return sum(sum(process.cpu_times()[:2]) for process in processes)


def report() -> Iterator[str]:
    rng, levels, stop = np.random.default_rng(0), count(2), threading.Event()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        service = stack.enter_context(Serve(folder / "data"))

        def latencies(seconds: float) -> np.ndarray:
            """Rows of ms for a trivial job, and for the analysis of a new file."""
            rows, end = [], time.monotonic() + seconds
            while time.monotonic() < end:
                text, marks = _lines(rng, 2000), [time.perf_counter()]
                service.api.result("intervals", n=16, noise={"alpha": 1 / next(levels), "h": 1})
                marks.append(time.perf_counter())
                ok(service.api.upload(text, data_type="frequency"))
                rows.append(np.diff([*marks, time.perf_counter()]))
                time.sleep(0.2)
            return 1000 * np.array(rows)

        latencies(3)
        idle = latencies(SAMPLE_S / 2)
        logs = [folder / f"{index}.log" for index in range(FOLLOWERS)]
        for index, log in enumerate(logs):
            log.write_text(_lines(rng, FIRST_LINES[index % len(FIRST_LINES)]))
        threading.Thread(target=_write, args=(logs, stop)).start()
        stack.callback(stop.set)
        options = ["--data-type", "frequency", "--follow", "--url", service.url]
        followers = [
            stack.enter_context(Program([EIGENTAU, "analyze", str(log), *options])) for log in logs
        ]

        def looks() -> list[int]:
            return [follower.log().count("\nRead ") for follower in followers]

        until(lambda: min(looks()), START_S)
        processes = [psutil.Process(follower.process.pid) for follower in followers]
        before = sum(looks()), _cpu_s(processes)
        busy = latencies(SAMPLE_S)
        taken, spent_s = sum(looks()) - before[0], _cpu_s(processes) - before[1]
        for follower in followers:
            follower.process.send_signal(signal.SIGKILL)

    yield header("Job", "Idle, ms", "Meanwhile, ms", "Ratio", "Ratio of the 90th percentiles")
    for name, alone, beside in zip(("Trivial", "2,000 points"), idle.T, busy.T, strict=True):
        medians = np.median(alone), np.median(beside)
        ratios = medians[1] / medians[0], np.quantile(beside, 0.9) / np.quantile(alone, 0.9)
        yield row(name, *(f"{ms:.0f}" for ms in medians), *(f"{ratio:.2f}" for ratio in ratios))
    share = 100 * spent_s / SAMPLE_S / FOLLOWERS
    yield f"\n{taken} looks in {SAMPLE_S} s. Each follower took {share:.1f} % of a core."
