"""How often the intervals hold the truth when the noise has to be fitted, beside ntpstats.

Each record's seed comes from its scenario, case and number, so any part can be run alone.
"""

import multiprocessing
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

import eigentau
from benchmarks.timing import header, row
from eigentau import Grid, PowerLaw

STATISTICS = ("oadev", "mdev", "ohdev")
CONFIDENCES = (0.683, 0.95)
BANDS = ((63.5, 73.0), (92.5, 97.5))  # per cent


def mixture(alphas: Sequence[float], crossings: Sequence[int] = ()) -> list[PowerLaw]:
    """Each law's Allan variance equals that of the one before at its crossing m."""
    laws = [PowerLaw(alphas[0], 1.0)]
    for alpha, m in zip(alphas[1:], crossings, strict=True):
        level, unit = (
            eigentau.eigenspectrum(2 * m + 1, m, [law]).variance
            for law in (laws[-1], PowerLaw(alpha, 1.0))
        )
        laws.append(PowerLaw(alpha, level / unit))
    return laws


CASES = {
    "white PM": ((2,), ()),
    "flicker PM": ((1,), ()),
    "white FM": ((0,), ()),
    "flicker FM": ((-1,), ()),
    "random-walk FM": ((-2,), ()),
    "white PM + white FM": ((2, 0), (16,)),
    "white FM + flicker FM": ((0, -1), (16,)),
    "white FM + random-walk FM": ((0, -2), (16,)),
    "white PM + flicker FM + random-walk FM": ((2, -1, -2), (8, 64)),
    "alpha = 1.5": ((1.5,), ()),
    "alpha = 0.5": ((0.5,), ()),
    "alpha = -0.5": ((-0.5,), ()),
    "alpha = -1.5": ((-1.5,), ()),
}
_NINE, _BETWEEN = tuple(CASES)[:9], tuple(CASES)[9:]
_FOUR = (_NINE[1], _NINE[2], _NINE[5], _NINE[7])


@dataclass(frozen=True)
class Scenario:
    name: str
    cases: tuple[str, ...]
    records: int
    n: int = 1024
    missing: float = 0.0
    drift: bool = False


SCENARIOS = (
    Scenario("1024 points", _NINE, 2000),
    Scenario("128 points", _NINE, 1000, n=128),
    Scenario("20 % missing", _FOUR, 1000, missing=0.2),
    Scenario("Drift removed", _FOUR, 1000, drift=True),
    Scenario("Alpha between integers", _BETWEEN, 1000),
)


def _ours(x: np.ndarray, grid: Grid, drift: bool) -> tuple[np.ndarray, bool]:
    """Bounds by confidence, statistic, side and m (NaN where gaps leave no term); and if poor."""
    bounds = np.full((len(CONFIDENCES), len(STATISTICS), 2, len(grid.m or ())), np.nan)
    cache: dict[str, eigentau.Spectrum] = {}
    wanted = Grid() if np.isnan(x).any() else grid
    for i, confidence in enumerate(CONFIDENCES):
        options = {"grid": wanted, "confidence": confidence, "remove_drift": drift, "cache": cache}
        found = eigentau.analyze(x, "phase", statistics=STATISTICS, **options)
        for j, curve in enumerate(found.curves):
            inside = np.isin(curve.m, grid.m)
            columns = np.searchsorted(grid.m, curve.m[inside])
            bounds[i, j][:, columns] = curve.ci_lower[inside], curve.ci_upper[inside]
    return bounds, found.noise_source != "fitted"


def _ntpstats(x: np.ndarray, grid: Grid) -> np.ndarray:
    from ntpstats import stability

    bounds = np.full((len(CONFIDENCES), len(STATISTICS), 2, len(grid.m or ())), np.nan)
    for i, confidence in enumerate(CONFIDENCES):
        for j, name in enumerate(STATISTICS):
            found = stability.compute(
                x, 1.0, {"ohdev": "hdev"}.get(name, name), grid.m, ci=confidence
            )
            bounds[i, j] = found.lo, found.hi
    return bounds


def coverage(scenario: Scenario, case: str, with_peer: bool = False) -> tuple[np.ndarray, float]:
    """Per cent by tool, confidence, statistic and m; and the share of fits called poor."""
    n, noise = scenario.n, mixture(*CASES[case])
    grid = Grid(m=[2**power for power in range((n // 4).bit_length())])
    truth = np.array(
        [eigentau.intervals(n, noise, statistic=s, grid=grid).deviation for s in STATISTICS]
    )
    found, poor = [], 0
    for index in range(scenario.records):
        seed = zlib.crc32(f"{scenario.name} {case} {index}".encode())
        x = eigentau.simulate(n, noise, seed=seed).values
        x[np.random.default_rng(seed + 1).random(n) < scenario.missing] = np.nan
        if scenario.drift:  # thirty times the noise at the last m
            x += 30 * truth[0, -1] / grid.m[-1] * np.arange(n) ** 2 / np.sqrt(2)
        ours, is_poor = _ours(x, grid, scenario.drift)
        found.append([ours, _ntpstats(x, grid)] if with_peer else [ours])
        poor += is_poor
    lower, upper = np.moveaxis(np.array(found), -2, 0)
    held, tried = ((lower <= truth) & (truth <= upper)).sum(0), np.isfinite(lower).sum(0)
    # A cell that gaps leave to fewer than half of the records is not counted.
    shares = 100 * held / np.where(2 * tried >= scenario.records, tried, np.nan)
    return shares, poor / scenario.records


def _range(shares: np.ndarray) -> str:
    return f"{np.nanmin(shares):.1f} to {np.nanmax(shares):.1f}"


def _misses(case: str, shares: np.ndarray) -> Iterator[str]:
    for confidence, (low, high), table in zip(CONFIDENCES, BANDS, shares, strict=True):
        for statistic, octave in np.argwhere((table < low) | (table > high)):
            where = f"{case}, {STATISTICS[statistic]}, m = {2**octave}"
            yield f"- {where}: {table[statistic, octave]:.1f} % for {100 * confidence:g} %"


def report() -> Iterator[str]:
    with multiprocessing.get_context("spawn").Pool() as pool:
        for scenario in SCENARIOS:
            peer = not (scenario.missing or scenario.drift)
            found = pool.starmap(coverage, [(scenario, case, peer) for case in scenario.cases], 1)
            yield f"\n### {scenario.name}, {scenario.records} records of each case\n"
            columns = ["68.3 % asked", "95 % asked", "ntpstats, 68.3 %", "ntpstats, 95 %"]
            yield header("Noise", *columns[: 4 if peer else 2], "Fits called poor")
            for case, (shares, poor) in zip(scenario.cases, found, strict=True):
                cells = (_range(table) for tool in shares for table in tool)
                yield row(case, *cells, f"{100 * poor:.1f} %")
            misses = [
                m
                for case, (s, _) in zip(scenario.cases, found, strict=True)
                for m in _misses(case, s[0])
            ]
            cells = sum(int(np.isfinite(shares[0]).sum()) for shares, _ in found)
            yield f"\n{len(misses)} of {cells} cells lie outside the bands.\n"
            yield from misses
