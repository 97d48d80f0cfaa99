"""Cornered hats: how often each clock's interval holds its truth, and what a hat costs.

HAT_RECORDS sets the count of records for each case.
"""

import multiprocessing
import os
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

import eigentau
from benchmarks.timing import RATIO_HEADER, against, header, race, row
from eigentau import PowerLaw

N = 1024
M = [2**power for power in range(9)]
BANDS = {0.683: (63.0, 74.0), 0.95: (92.0, 98.0)}
_LEVEL_M = 16  # where the clocks' Allan variances have the stated ratios


@dataclass(frozen=True)
class Case:
    alphas: tuple[float, ...]
    variances: tuple[float, ...]
    counters: float = 0.0  # the Allan variance of each counter's white PM


CASES = {
    "white FM, 1:1:1": Case((0, 0, 0), (1, 1, 1)),
    "white FM, 1:25:100": Case((0, 0, 0), (1, 25, 100)),
    "flicker FM, 1:4:9": Case((-1, -1, -1), (1, 4, 9)),
    "white PM, white FM, random-walk FM": Case((2, 0, -2), (1, 1, 1)),
    "white FM, 1:2:4, noisy counters": Case((0, 0, 0), (1, 2, 4), counters=1.0),
    "five clocks, mixed": Case((0, 0, -1, 0, 2), (1, 2, 3, 5, 2)),
}


def _law(alpha: float, variance: float) -> PowerLaw:
    unit = eigentau.eigenspectrum(2 * _LEVEL_M + 1, _LEVEL_M, [PowerLaw(alpha, 1.0)]).variance
    return PowerLaw(alpha, variance / unit)


def comparisons(case: Case, n: int, seed: int) -> dict[tuple[str, str], np.ndarray]:
    seeds = iter(np.random.default_rng(seed).integers(2**62, size=32).tolist())

    def record(alpha: float, variance: float) -> np.ndarray | float:
        noise = [_law(alpha, variance)] if variance else []
        return eigentau.simulate(n, noise, seed=next(seeds)).values if noise else 0.0

    clocks = dict(zip("ABCDE", map(record, case.alphas, case.variances), strict=False))
    return {
        (a, b): clocks[a] - clocks[b] + record(2, case.counters) for a, b in combinations(clocks, 2)
    }


def _ntpstats(pairs: dict, confidence: float) -> list:
    from ntpstats.hat import hat

    rows = np.array([np.zeros(N), -pairs["A", "B"], -pairs["A", "C"]])
    found = hat(rows, 1.0, taus=M, ci=confidence)
    return list(zip(found.lo, found.hi, strict=True))


def coverage(name: str, records: int, with_peer: bool = False) -> np.ndarray:
    """Per cent, by tool, confidence, clock and m."""
    case = CASES[name]
    laws = map(_law, case.alphas, case.variances)
    truth = np.array([eigentau.intervals(N, [law], grid=M).deviation for law in laws])
    bounds, cache = [], {}
    for index in range(records):
        pairs = comparisons(case, N, zlib.crc32(f"{name} {index}".encode()))
        hats = (eigentau.hat(pairs, "phase", grid=M, confidence=c, cache=cache) for c in BANDS)
        ours = [[(one.ci_lower, one.ci_upper) for one in found.clocks] for found in hats]
        bounds.append([ours, [_ntpstats(pairs, c) for c in BANDS]] if with_peer else [ours])
    lower, upper = np.moveaxis(np.array(bounds), -2, 0)
    return 100 * ((np.nan_to_num(lower) <= truth) & (truth <= upper)).mean(axis=0)


def report() -> Iterator[str]:
    records = int(os.environ.get("HAT_RECORDS", 1000))
    jobs = [
        (name, records, len(case.alphas) == 3 and not case.counters) for name, case in CASES.items()
    ]
    with multiprocessing.get_context("spawn").Pool() as pool:
        found = dict(zip(CASES, pool.starmap(coverage, jobs, 1), strict=True))
    pairs = comparisons(CASES["flicker FM, 1:4:9"], 500_000, 0)
    times = race(
        lambda: eigentau.hat(pairs, "phase"), lambda: eigentau.analyze(pairs["A", "B"], "phase")
    )
    yield RATIO_HEADER
    yield against("Three clocks of 500,000 points; one `oadev` analysis", *times)
    yield f"\n{records} records of each case\n"
    yield header("Clocks", "68.3 % asked", "95 % asked", "ntpstats, 68.3 %", "ntpstats, 95 %")
    for name, shares in found.items():
        cells = [f"{table.min():.1f} to {table.max():.1f}" for tool in shares for table in tool]
        yield row(name, *cells, *[""] * (4 - len(cells)))
    yield ""
    for name, shares in found.items():
        for (confidence, (low, high)), table in zip(BANDS.items(), shares[0], strict=True):
            for clock, octave in np.argwhere((table < low) | (table > high)):
                where = f"{name}, clock {'ABCDE'[clock]}, m = {M[octave]}"
                yield f"- {where}: {table[clock, octave]:.1f} % for {100 * confidence:g} %"
