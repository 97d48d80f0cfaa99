"""The numerics beside their peers: library calls, no spectrum cache, octave taus."""

import multiprocessing
import resource
import sys
import time
import warnings
from collections.abc import Iterator
from functools import partial

import allantools
import gx2
import numpy as np
from ntpstats import stability
from scipy import fft

import eigentau
from benchmarks.timing import RATIO_HEADER, at_most, faster, header, race, row
from eigentau import PowerLaw

N = 500_000
NOISES = {
    "white FM": [PowerLaw(0, 1e-22)],
    "white PM + flicker FM + random-walk FM": [
        PowerLaw(2, 1e-20),
        PowerLaw(-1, 1e-26),
        PowerLaw(-2, 1e-30),
    ],
}


def _record(name: str, n: int = N) -> np.ndarray:
    return eigentau.simulate(n, NOISES[name], seed=1).values


def _estimates() -> Iterator[str]:
    x = _record("white FM")
    for name in ("oadev", "mdev", "ohdev"):
        ours = partial(eigentau.deviations, x, "phase", statistic=name)
        peer = partial(getattr(allantools, name), x, taus="octave")
        yield faster(f"`{name}` estimates; allantools", *race(ours, peer), 3)
    ours = partial(eigentau.deviations, x[:20_000], "phase", statistic="theo1")
    peer = partial(stability.compute, x[:20_000], 1.0, "theo1", ci=None, max_work=0)
    yield faster("Theo1 estimates, 20,000 points; ntpstats", *race(ours, peer, repeats=2), 5)


def _intervals() -> Iterator[str]:
    for name, noise in NOISES.items():
        x = _record(name)
        fitted = partial(eigentau.analyze, x, "phase")
        given = partial(fitted, noise=noise)
        known, unknown, peer = race(given, fitted, partial(stability.compute, x, 1.0, "oadev"))
        yield faster(f"`oadev` with intervals, {name} given; ntpstats", known, peer, 1)
        yield faster(f"`oadev` with intervals, {name} fitted; ntpstats", unknown, peer, 1)
        yield at_most(f"Fitted against given noise, {name}", unknown, known, 1.5)


def _quantiles() -> Iterator[str]:
    spectrum = eigentau.eigenspectrum(1024, 256, [PowerLaw(-1, 1)])
    weights, p = np.repeat(spectrum.eigenvalues, spectrum.multiplicities), np.array([0.025, 0.975])
    peer = partial(gx2.inv, p, weights, np.ones(weights.size), np.zeros(weights.size), 0, 0)
    np.testing.assert_allclose(spectrum.quantiles(p), np.ravel(peer()), rtol=1e-3)
    times = race(partial(spectrum.quantiles, p), peer, repeats=2)
    yield faster(f"Two quantiles from {weights.size} eigenvalues; `gx2.inv`", *times, 100)


def _simulation() -> Iterator[str]:
    n = 2**20

    def floor() -> object:
        return fft.irfft(np.random.default_rng(1).standard_normal(n + 2).view(complex), n)

    ours = partial(eigentau.simulate, n, [PowerLaw(-1, 1)], seed=1, model="periodic")
    yield at_most(
        "`periodic` simulation, 2^20 points; normals and one FFT", *race(ours, floor), 1.5
    )


def _analyse_alone(name: str, x: np.ndarray) -> tuple[float, float]:
    """Seconds, and the peak gigabytes of a process that does nothing else."""
    (seconds,) = race(partial(eigentau.analyze, x, "phase", noise=NOISES[name]), repeats=3)
    if sys.platform == "linux":  # getrusage would report the parent's peak as well
        with open("/proc/self/status") as status:  # noqa: PTH123
            return seconds, next(int(s.split()[1]) for s in status if "VmHWM" in s) / 1e6
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e9


def report() -> Iterator[str]:
    yield RATIO_HEADER
    warnings.filterwarnings("ignore", module="gx2|numpy")  # gx2's, about its own convergence
    for section in (_estimates, _intervals, _quantiles, _simulation):
        yield from section()
    peaks = {}
    for name in NOISES:
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            small, _ = pool.apply(_analyse_alone, (name, _record(name, 10**6)))
            large, peaks[name] = pool.apply(_analyse_alone, (name, _record(name, 10**7)))
        yield at_most(f"1e7 points against 1e6, with intervals, {name}", large, small, 13)

    yield "\n" + header("Work", "Measured", "Target")
    for name, peak in peaks.items():
        yield row(f"Peak memory at 1e7 points, {name}", f"{peak:.2f} GB", "under 2 GB")
    x, start = _record("white FM"), time.perf_counter()
    eigentau.deviations(x, "phase", statistic="theo1")
    yield row("Theo1 estimates, 500,000 points", f"{time.perf_counter() - start:.0f} s", "120 s")
