"""The paths that real records take, beside a plain fitted `oadev` analysis of a million points."""

import multiprocessing
import resource
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

import eigentau
from benchmarks.timing import RATIO_HEADER, against, header, race, row
from eigentau import Grid, PowerLaw

NOISE = [PowerLaw("wpm", 1e-19), PowerLaw("wfm", 1e-22), PowerLaw("ffm", 1e-25)]
ROUGH = {"remove_drift": True, "outlier_sigma": 5.0}
_MISSING = 0.001


def _record(n: int, *, gaps: bool = False) -> np.ndarray:
    x = eigentau.simulate(n, NOISE, seed=1).values
    if gaps:
        x[np.random.default_rng(2).random(n) < _MISSING] = np.nan
    return x


def _analysis(x: np.ndarray, **options: object) -> partial:
    return partial(eigentau.analyze, x, "phase", **options)


def _alone(x: np.ndarray, options: dict) -> tuple[float, float]:
    """Seconds, and the peak gigabytes of a process that does nothing else."""
    (seconds,) = race(_analysis(x, **options), repeats=2)
    if sys.platform == "linux":  # getrusage would report the parent's peak as well
        lines = Path("/proc/self/status").read_text().splitlines()
        return seconds, next(int(line.split()[1]) for line in lines if "VmHWM" in line) / 1e6
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e9


def report() -> Iterator[str]:
    x, every = _record(10**6), Grid(spacing="all")
    works = {
        "With `remove_drift`": _analysis(x, remove_drift=True),
        "With 0.1 % missing, `remove_drift` and `outlier_sigma`": _analysis(
            _record(10**6, gaps=True), **ROUGH
        ),
        "10,000 points, `spacing=all`": _analysis(x[:10_000], grid=every),
        "100,000 points, `spacing=all`": _analysis(x[:100_000], grid=every),
        "20,000 points, `theo1`": _analysis(x[:20_000], statistics=["theo1"]),
    }
    plain, *times = race(_analysis(x), *works.values(), repeats=3)
    yield RATIO_HEADER
    for work, seconds in zip(works, times, strict=True):
        yield against(work, seconds, plain)

    yield "\n" + header("1e7 points", "Time", "Against 1e6 points", "Peak memory")
    for label, options in (("Plain", {}), ("With gaps, drift and outliers, as above", ROUGH)):
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            small, _ = pool.apply(_alone, (_record(10**6, gaps=bool(options)), options))
            large, peak = pool.apply(_alone, (_record(10**7, gaps=bool(options)), options))
        yield row(label, f"{large:.2g} s", f"{large / small:.3g}x the time", f"{peak:.2f} GB")
