"""The numerics beside their peers: library calls, no spectrum cache, octave taus."""

import warnings
from collections.abc import Iterator
from functools import partial

import allantools
import gx2
import numpy as np
from ntpstats import holdover, stability
from scipy import fft

import eigentau
from benchmarks.clocks import CLOCKS
from benchmarks.timing import RATIO_HEADER, against, faster, race
from eigentau import PowerLaw

N = 500_000
MIXTURE = "white PM + flicker FM + random-walk FM"
NOISES = {
    "white FM": [PowerLaw(0, 1e-22)],
    "random-walk FM": [PowerLaw(-2, 1e-30)],
    MIXTURE: [PowerLaw(2, 1e-20), PowerLaw(-1, 1e-26), PowerLaw(-2, 1e-30)],
}
OTHERS = ("totdev", "mtotdev", "htotdev", "pdev", "mhdev", "tierms", "mtie", "theo1", "theobr")


def _record(name: str, n: int = N) -> np.ndarray:
    return eigentau.simulate(n, NOISES[name], seed=1).values


def _ours(x: np.ndarray, name: str) -> partial:
    return partial(eigentau.deviations, x, "phase", statistic=name)


def _estimates() -> Iterator[str]:
    x = _record("white FM")

    def of_allantools(name: str, n: int = N) -> partial:
        return partial(getattr(allantools, name), x[:n], taus="octave")

    def of_ntpstats(name: str, n: int = N) -> partial:
        return partial(stability.compute, x[:n], 1.0, name, ci=None, max_work=0)

    for name in ("oadev", "mdev", "ohdev"):
        yield faster(f"`{name}` estimates; allantools", *race(_ours(x, name), of_allantools(name)))
    for name in ("totdev", "tierms"):
        ours, *peers = race(_ours(x, name), of_allantools(name), of_ntpstats(name), repeats=3)
        yield faster(f"`{name}` estimates; the faster of allantools and ntpstats", ours, min(peers))
    yield faster("`mtie` estimates; ntpstats", *race(_ours(x, "mtie"), of_ntpstats("mtie")))
    times = race(_ours(x[:20_000], "theo1"), of_ntpstats("theo1", 20_000), repeats=2)
    yield faster("`theo1` estimates, 20,000 points; ntpstats", *times)
    for name in ("pdev", "mtotdev", "htotdev"):
        (ours,) = race(_ours(x[:2000], name))
        (peer,) = race(of_allantools(name, 2000), repeats=0)
        yield faster(f"`{name}` estimates, 2,000 points; allantools", ours, peer)


def _growth() -> Iterator[str]:
    x = _record("random-walk FM", 10**6)
    for name, n in (("mtotdev", 10**6), ("htotdev", 10**6), ("theo1", N)):
        times = race(_ours(x[:n], name), _ours(x[: n // 10], name), repeats=3)
        yield against(f"`{name}` estimates, {n:,} points; a tenth of them", *times)


def _intervals() -> Iterator[str]:
    for name in ("white FM", MIXTURE):
        x = _record(name)
        fitted = partial(eigentau.analyze, x, "phase")
        given = partial(fitted, noise=NOISES[name])
        known, unknown, peer = race(given, fitted, partial(stability.compute, x, 1.0, "oadev"))
        yield faster(f"`oadev` with intervals, {name} given; ntpstats", known, peer)
        yield faster(f"`oadev` with intervals, {name} fitted; ntpstats", unknown, peer)
    found = []
    for name, clock in CLOCKS.items():
        x = 1e-9 * clock.record(N, np.random.default_rng(1))
        ours, peer = partial(eigentau.analyze, x, "phase"), partial(stability.compute, x, 1.0)
        found.append((name, *race(ours, partial(peer, "oadev"), repeats=1)))
    found.sort(key=lambda one: one[1] / one[2])
    for label, (name, *times) in (("quickest", found[0]), ("slowest", found[-1])):
        yield faster(f"The same, {label} of {len(found)} other clocks ({name}); ntpstats", *times)


def _other_statistics() -> Iterator[str]:
    for noise in ("white FM", MIXTURE):
        analyse = partial(eigentau.analyze, _record(noise), "phase")
        works = [partial(analyse, statistics=[name]) for name in ("oadev", *OTHERS)]
        plain, *times = race(*works, repeats=1)
        for name, seconds in zip(OTHERS, times, strict=True):
            yield against(f"`{name}` analysis, {noise}; `oadev`", seconds, plain)


def _answers() -> Iterator[str]:
    for name in ("white FM", MIXTURE):
        x = _record(name)
        plain = partial(eigentau.analyze, x, "phase")
        every = partial(plain, window_s=(1000, 1.2 * N), time_limit_s=1e-8)
        yield against(f"With a window and holdover, {name}; `oadev` alone", *race(every, plain))
    times = race(every, partial(holdover.predict, x, 1.0, N, limits=[1e-8]), repeats=1)
    yield faster("The same; ntpstats' holdover alone", *times)


def _quantiles() -> Iterator[str]:
    spectrum = eigentau.eigenspectrum(1024, 256, [PowerLaw(-1, 1)])
    weights, p = np.repeat(spectrum.eigenvalues, spectrum.multiplicities), np.array([0.025, 0.975])
    peer = partial(gx2.inv, p, weights, np.ones(weights.size), np.zeros(weights.size), 0, 0)
    np.testing.assert_allclose(spectrum.quantiles(p), np.ravel(peer()), rtol=1e-3)
    times = race(partial(spectrum.quantiles, p), peer, repeats=1)
    yield faster(f"Two quantiles from {weights.size} eigenvalues; `gx2.inv`", *times)


def _simulation() -> Iterator[str]:
    n = 2**20

    def floor() -> object:
        return fft.irfft(np.random.default_rng(1).standard_normal(n + 2).view(complex), n)

    ours = partial(eigentau.simulate, n, [PowerLaw(-1, 1)], seed=1, model="periodic")
    yield against("`periodic` simulation, 2^20 points; normals and one FFT", *race(ours, floor))


def report() -> Iterator[str]:
    yield RATIO_HEADER
    warnings.filterwarnings("ignore", module="gx2|numpy")  # gx2's, about its own convergence
    for section in (
        _estimates,
        _growth,
        _intervals,
        _other_statistics,
        _answers,
        _quantiles,
        _simulation,
    ):
        yield from section()
