"""Timing side by side, and Markdown tables."""

import time
from collections.abc import Callable


def race(*works: Callable[[], object], repeats: int = 5) -> list[float]:
    """The least CPU seconds of each, taken in turns after one run to compile and load.

    With no repeats, that one run is timed.
    """
    best = [float("inf")] * len(works)
    for turn in range(repeats + 1):
        for index, work in enumerate(works):
            start = time.process_time()
            work()
            if turn or not repeats:
                best[index] = min(best[index], time.process_time() - start)
    return best


def row(*cells: object) -> str:
    return "| " + " | ".join(map(str, cells)) + " |"


def header(*names: str) -> str:
    return f"{row(*names)}\n{row(*['---'] * len(names))}"


RATIO_HEADER = header("Work", "Ours", "Peer", "Ratio")


def _duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def faster(work: str, ours: float, peer: float) -> str:
    times = peer / ours
    ratio = f"{times:,.0f}" if times >= 1000 else f"{times:.3g}"
    return row(work, _duration(ours), _duration(peer), f"{ratio}x as fast")


def against(work: str, ours: float, peer: float) -> str:
    return row(work, _duration(ours), _duration(peer), f"{ours / peer:.3g}x the time")
