"""How often a unit on its limit passes when it is looked at again and again, and how often the
interval on a ratio of two curves holds the truth. The noise is fitted.

VERDICT_RECORDS sets the count of records for each case.
"""

import multiprocessing
import os
import zlib
from collections.abc import Iterator

import numpy as np
from scipy import special

import eigentau
from benchmarks.calibration import CASES, mixture
from benchmarks.timing import header, row
from eigentau import PowerLaw, SpecPoint
from eigentau.judging import sequential_confidence

CONFIDENCE, LOOKS = 0.95, np.arange(100, 10_001, 10)
ON_THE_LIMIT = (("white FM", 1), ("white PM + white FM", 8))
# The two clocks, each with its length.
PAIRS = (
    ("white FM", 1024, "white FM", 1024),
    ("flicker PM", 512, "white FM + random-walk FM", 2048),
)
_TRIED = 3
_PLAIN_SIGMAS = special.ndtri((1 + CONFIDENCE) / 2)
_SEQUENTIAL_SIGMAS = special.ndtri([(1 + sequential_confidence(CONFIDENCE, n)) / 2 for n in LOOKS])
_CACHE: dict = {}


def ever_passes(case: str, m: int, index: int) -> list[bool]:
    """Plainly and sequentially. Of the 991 looks, those most likely to pass are analysed."""
    noise, n = mixture(*CASES[case]), LOOKS[-1]
    x = eigentau.simulate(n, noise, seed=zlib.crc32(f"{case} {index}".encode())).values
    exact = eigentau.intervals(n, noise, grid=[m])
    squares = ((x[2 * m :] - 2 * x[m:-m] + x[: -2 * m]) / (m * exact.deviation[0])) ** 2 / 2
    terms = LOOKS - 2 * m
    spread = np.sqrt(2 / (9 * exact.edf[0] * terms / squares.size))
    sigmas = (np.cbrt(np.cumsum(squares)[terms - 1] / terms) - 1 + spread**2) / spread
    found = []
    for needed, sequential in ((_PLAIN_SIGMAS, False), (_SEQUENTIAL_SIGMAS, True)):
        shortfalls = sigmas + needed
        likely = (LOOKS[at] for at in np.argsort(shortfalls)[:_TRIED] if shortfalls[at] < 0.7)
        options = {"spec": [SpecPoint(m, exact.deviation[0])], "sequential": sequential}
        options |= {"confidence": CONFIDENCE, "grid": [m], "views": ()}
        curves = (eigentau.analyze(x[:look], "phase", **options).curves[0] for look in likely)
        found.append(any(curve.overall_verdict == "pass" for curve in curves))
    return found


def ratio_holds(first: str, first_n: int, second: str, second_n: int, index: int) -> np.ndarray:
    """At each octave up to a quarter of the shorter record."""
    grid, results, truths = [2**power for power in range((first_n // 4).bit_length())], [], []
    for side, (case, n) in enumerate(((first, first_n), (second, second_n))):
        noise = [PowerLaw(law.alpha, law.h * (1 + side)) for law in mixture(*CASES[case])]
        x = eigentau.simulate(n, noise, seed=zlib.crc32(f"{case} {side} {index}".encode())).values
        options = {"grid": grid, "confidence": CONFIDENCE, "cache": _CACHE}
        results.append(eigentau.analyze(x, "phase", views=(), **options))
        truths.append(eigentau.intervals(n, noise, **options).deviation)
    found, truth = eigentau.table(results, view="ratio").columns, truths[1] / truths[0]
    return (found["ci_lower"] <= truth) & (truth <= found["ci_upper"])


def report() -> Iterator[str]:
    records = range(int(os.environ.get("VERDICT_RECORDS", "1000")))
    with multiprocessing.get_context("spawn").Pool() as pool:
        yield header("Unit on its limit", "m", "Passes at some look", "With `sequential`")
        for case, m in ON_THE_LIMIT:
            shares = np.mean(pool.starmap(ever_passes, [(case, m, k) for k in records]), axis=0)
            yield row(case, m, *(f"{100 * share:.1f} %" for share in shares))
        yield "\n" + header(
            "Clock A", "Points", "Clock B", "Points", "95 % interval on B / A holds"
        )
        for pair in PAIRS:
            held = 100 * np.mean(pool.starmap(ratio_holds, [(*pair, k) for k in records]), axis=0)
            yield row(*pair, f"{held.min():.1f} to {held.max():.1f} %")
