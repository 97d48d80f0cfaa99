"""How often each further statistic's 95 % interval holds its parent deviation, beside ntpstats.

The noise is fitted. COVERAGE_RECORDS sets the count of records of each case.
"""

import multiprocessing
import os
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from ntpstats import stability

import eigentau
from benchmarks.calibration import CASES, mixture
from benchmarks.timing import header, row
from eigentau import Grid, PowerLaw
from eigentau.eigenspectra.resolution import FINE
from eigentau.eigenspectra.solver import Solver
from eigentau.estimators.statistics import STATISTICS

N, CONFIDENCE = 1024, 0.95
FACTORS = {
    ("totdev", "mtotdev", "ttotdev", "htotdev", "pdev", "mhdev", "tierms"): (2, 8, 32, 128, 256),
    ("theobr", "theoh"): (8, 32, 128, 512, 1000),
}
# ntpstats has TheoBR and TheoH too, but gives them no interval.
_PEERS = {"totdev": "totdev", "mtotdev": "mtot", "ttotdev": "ttot", "htotdev": "htot"}
_BAND, _THEO_BAND = (92.5, 97.5), (90.0, 100.0)  # per cent


@dataclass
class Tally:
    """By m."""

    held: np.ndarray
    tried: np.ndarray

    def add(self, truth: np.ndarray, lower: np.ndarray, upper: np.ndarray) -> None:
        has_interval = upper > lower
        self.held = self.held + (has_interval & (lower <= truth) & (truth <= upper))
        self.tried = self.tried + has_interval

    @property
    def per_cent(self) -> np.ndarray:
        return 100 * self.held / self.tried


def _truth(name: str, m: tuple[int, ...], noise: list[PowerLaw]) -> np.ndarray | None:
    solver = Solver(N, noise, 1.0, "kasdin", resolution=replace(FINE, dense_terms=0))
    if solver.without_interval(STATISTICS[name]):
        return None
    return np.sqrt(solver.bounds(STATISTICS[name], m, CONFIDENCE).variance)


def _ntpstats(x: np.ndarray, name: str, m: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    found = stability.compute(x, 1.0, _PEERS[name], list(m), ci=CONFIDENCE)
    return found.lo, found.hi


def tallies(case: str, records: int) -> dict[tuple[str, str], Tally]:
    """By tool and statistic."""
    noise, found, cache = mixture(*CASES[case]), {}, {}
    truths = {name: _truth(name, m, noise) for names, m in FACTORS.items() for name in names}

    def count(tool: str, name: str, *bounds: np.ndarray) -> None:
        tally = found.setdefault((tool, name), Tally(np.zeros(1), np.zeros(1)))
        tally.add(truths[name], *bounds)

    for index in range(records):
        x = eigentau.simulate(N, noise, seed=zlib.crc32(f"{case} {index}".encode())).values
        for names, m in FACTORS.items():
            names = [name for name in names if truths[name] is not None]
            options = {"statistics": names, "grid": Grid(m=m), "confidence": CONFIDENCE}
            for curve in eigentau.analyze(x, "phase", views=(), cache=cache, **options).curves:
                count("ours", curve.statistic, curve.ci_lower, curve.ci_upper)
                if curve.statistic in _PEERS and index < records // 4:
                    count("ntpstats", curve.statistic, *_ntpstats(x, curve.statistic, m))
    return found


def _range(found: list[Tally]) -> str:
    if not any(tally.tried.any() for tally in found):
        return "None"
    with np.errstate(invalid="ignore"):
        shares = np.concatenate([tally.per_cent for tally in found])
    return f"{np.nanmin(shares):.1f} to {np.nanmax(shares):.1f} (mean {np.nanmean(shares):.1f})"


def report() -> Iterator[str]:
    records = int(os.environ.get("COVERAGE_RECORDS", "2000"))
    with multiprocessing.get_context("spawn").Pool() as pool:
        each = pool.starmap(tallies, [(case, records) for case in CASES], 1)
    cases = dict(zip(CASES, each, strict=True))
    yield f"{records} records of each case; ntpstats on a quarter of them.\n"
    yield header("Statistic", "Ours, %", "ntpstats, %")
    outside = []
    for names, m in FACTORS.items():
        for name in names:
            cells = (
                [found[tool, name] for found in cases.values() if (tool, name) in found]
                for tool in ("ours", "ntpstats")
            )
            yield row(f"`{name}`", *map(_range, cells))
            least, most = _THEO_BAND if STATISTICS[name].ratio else _BAND
            for case, found in cases.items():
                if tally := found.get(("ours", name)):
                    outside += [
                        f"- {case}, {name}, m = {at}: {share:.1f} %"
                        for at, share in zip(m, tally.per_cent, strict=True)
                        if not least <= share <= most
                    ]
    yield f"\n{len(outside)} cells lie outside the bands.\n"
    yield from outside
