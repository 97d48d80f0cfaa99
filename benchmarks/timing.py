"""Timing side by side, and Markdown tables."""

import time
from collections.abc import Callable


def race(*works: Callable[[], object], repeats: int = 5) -> list[float]:
    """The best seconds of each, taken in turns after one run to compile and load."""
    best = [float("inf")] * len(works)
    for turn in range(repeats + 1):
        for index, work in enumerate(works):
            start = time.perf_counter()
            work()
            if turn:
                best[index] = min(best[index], time.perf_counter() - start)
    return best


def row(*cells: object) -> str:
    return "| " + " | ".join(map(str, cells)) + " |"


def header(*names: str) -> str:
    return f"{row(*names)}\n{row(*['---'] * len(names))}"


RATIO_HEADER = header("Work", "Ours", "Peer", "Ratio", "Target", "Met")


def _duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def faster(work: str, ours: float, peer: float, times: float) -> str:
    met = "yes" if peer / ours >= times else "**no**"
    ratio = f"{peer / ours:.3g}x as fast"
    return row(work, _duration(ours), _duration(peer), ratio, f"{times:g}x or more", met)


def at_most(work: str, ours: float, peer: float, times: float) -> str:
    met = "yes" if ours / peer <= times else "**no**"
    ratio = f"{ours / peer:.3g}x the time"
    return row(work, _duration(ours), _duration(peer), ratio, f"{times:g}x or less", met)
