"""How often the intervals hold the truth when the noise has to be fitted, and how wide they are.

Each record's seed comes from its scenario, case and number, so any part can be run alone:
CALIBRATION_ONLY=clocks,missing picks scenarios by a word of their names, and CALIBRATION_RECORDS
sets the count of records. Tune with CALIBRATION_SEED set to any word, and report without it.
"""

import multiprocessing
import os
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

import eigentau
from benchmarks.clocks import CLOCKS, OTHER_CLOCKS
from benchmarks.timing import header, row
from eigentau import Grid, PowerLaw

STATISTICS = ("oadev", "mdev", "ohdev")
ALL_CLOCKS = CLOCKS | OTHER_CLOCKS
_SPREAD_RECORDS = 3000  # whose estimates give the true width of an interval
_MOST_CACHED = 50_000  # eigenspectra, which records share as they would in a worker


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
}
# A walk or a flicker that shows only in the last octaves of 4,096 points.
LATE = {
    f"{first}, {second} from n/{part}": ((alpha, late), (4096 // part,))
    for first, alpha in (("flicker PM", 1), ("white FM", 0))
    for second, late in (("walk", -2), ("flicker FM", -1))
    for part in (16, 8, 3)
} | {f"white PM, walk from n/{part}": ((2, -2), (4096 // part,)) for part in (16, 8, 3)}
_FOUR = ("flicker PM", "white FM", "white PM + white FM", "white FM + random-walk FM")


@dataclass(frozen=True)
class Scenario:
    name: str
    cases: tuple[str, ...]
    records: int = 1000
    n: int = 4096
    confidences: tuple[float, ...] = (0.95,)
    missing: float = 0.0
    drift: bool = False
    with_peer: bool = False
    statistics: tuple[str, ...] = STATISTICS
    octave_step: int = 1

    @property
    def m(self) -> list[int]:
        return [2**power for power in range(0, (self.n // 4).bit_length(), self.octave_step)]


_LAWS = Scenario("Power laws", tuple(CASES), 2000, 1024, (0.683, 0.95), with_peer=True)
SCENARIOS = (
    _LAWS,
    Scenario("Clocks", tuple(CLOCKS)),
    Scenario("Other time scales and mixtures", tuple(OTHER_CLOCKS), 200),
    Scenario("5 % missing", tuple(CLOCKS), 200, missing=0.05),
    Scenario("Late noise", tuple(LATE), statistics=("oadev",)),
    replace(_LAWS, name="Short records", records=1000, n=100, with_peer=False),
    replace(_LAWS, name="20 % lost", cases=_FOUR, records=1000, missing=0.2, with_peer=False),
    replace(_LAWS, name="Drift removed", cases=_FOUR, records=1000, drift=True, with_peer=False),
)


@dataclass(frozen=True)
class Outcome:
    """Arrays by confidence, statistic and m; NaN where gaps leave under half the records a term."""

    held: np.ndarray  # per cent
    peer_held: np.ndarray
    width: np.ndarray  # the median, over that of the true central range, on a log scale
    poor: float  # per cent of the records
    with_findings: float
    drift_held: float  # by its interval at the last confidence


def _seed(scenario: Scenario, case: str, index: int) -> int:
    return zlib.crc32(
        f"{scenario.name} {case} {index}{os.environ.get('CALIBRATION_SEED', '')}".encode()
    )


def _spoiled(scenario: Scenario, phase: np.ndarray, seed: int) -> np.ndarray:
    lost = np.random.default_rng(seed + 1).random(scenario.n) < scenario.missing
    return np.where(lost, np.nan, phase)


def _by_m(scenario: Scenario, m: np.ndarray, values: np.ndarray) -> list[float]:
    found = dict(zip(m.tolist(), values, strict=True))
    return [found.get(wanted, np.nan) for wanted in scenario.m]


def _ours(scenario: Scenario, x: np.ndarray, cache: dict) -> tuple[list, eigentau.Analysis]:
    """Bounds by confidence, statistic, side and m."""
    bounds = []
    grid = Grid() if scenario.missing else Grid(m=scenario.m)
    for confidence in scenario.confidences:
        options = {"confidence": confidence, "remove_drift": scenario.drift, "cache": cache}
        found = eigentau.analyze(
            x, "phase", statistics=scenario.statistics, grid=grid, views=(), **options
        )
        sides = ((c.m, (c.ci_lower, c.ci_upper)) for c in found.curves)
        bounds.append([[_by_m(scenario, m, side) for side in pair] for m, pair in sides])
    return bounds, found


def _ntpstats(scenario: Scenario, x: np.ndarray) -> list:
    from ntpstats import stability

    def bounds(name: str, confidence: float) -> tuple:
        name = {"ohdev": "hdev"}.get(name, name)
        found = stability.compute(x, 1.0, name, scenario.m, ci=confidence)
        return found.lo, found.hi

    return [[bounds(name, ci) for name in scenario.statistics] for ci in scenario.confidences]


def _held(bounds: list, truth: np.ndarray) -> np.ndarray:
    lower, upper = np.moveaxis(np.array(bounds), -2, 0)
    held, tried = ((lower <= truth) & (truth <= upper)).sum(0), np.isfinite(lower).sum(0)
    return 100 * held / np.where(2 * tried >= len(bounds), tried, np.nan)


def _true_widths(scenario: Scenario, case: str) -> np.ndarray:
    rng, estimates = np.random.default_rng(_seed(scenario, case, -1)), []
    while len(estimates) < min(_SPREAD_RECORDS, 5 * scenario.records):
        for phase in ALL_CLOCKS[case].records(scenario.n, rng, 8):
            x = _spoiled(scenario, phase, len(estimates))
            curves = (eigentau.deviations(x, "phase", statistic=s) for s in scenario.statistics)
            estimates.append([_by_m(scenario, curve.m, curve.deviation) for curve in curves])
    tails = np.array([[1 - c, 1 + c] for c in scenario.confidences]).T / 2
    low, high = np.quantile(np.log(_filled(np.array(estimates))), tails, axis=0)
    return high - low


def _filled(values: np.ndarray) -> np.ndarray:
    """Each cell's missing values are replaced by repeats of the ones that it has."""
    flat = values.reshape(len(values), -1).T
    cells = [np.resize(c[~np.isnan(c)], c.size) if not np.isnan(c).all() else c for c in flat]
    return np.array(cells).T.reshape(values.shape)


def measure(scenario: Scenario, case: str) -> Outcome:
    n, clock = scenario.n, ALL_CLOCKS.get(case)
    if clock:
        truth = np.array(
            [[clock.variance(s, m, n) ** 0.5 for m in scenario.m] for s in scenario.statistics]
        )
    else:
        noise, grid = mixture(*(CASES | LATE)[case]), Grid(m=scenario.m)
        curves = (eigentau.intervals(n, noise, statistic=s, grid=grid) for s in scenario.statistics)
        truth = np.array([curve.deviation for curve in curves])
    drift = clock.drift if clock else 0.0
    if scenario.drift:  # thirty times the noise at the last m
        drift = 30 * np.sqrt(2) * truth[0, -1] / scenario.m[-1]
    ours, peers, poor, with_findings, drift_held, cache = [], [], 0, 0, 0, {}
    for index in range(scenario.records):
        seed = _seed(scenario, case, index)
        if clock:
            x = clock.record(n, np.random.default_rng(seed))
        else:
            x = eigentau.simulate(n, noise, seed=seed).values
        x = _spoiled(scenario, x, seed)
        x += scenario.drift * drift * np.arange(n) ** 2 / 2
        if len(cache) > _MOST_CACHED:
            cache.clear()
        bounds, found = _ours(scenario, x, cache)
        drift_held += found.drift.ci_lower <= drift <= found.drift.ci_upper
        ours.append(bounds)
        peers += [_ntpstats(scenario, x)] if scenario.with_peer else []
        poor += found.noise_source != "fitted"
        with_findings += bool(found.findings)
    held = _held(ours, truth)
    width = np.full(held.shape, np.nan)
    if clock:
        lower, upper = np.moveaxis(np.array(ours), -2, 0)
        width = np.median(_filled(np.log(upper / lower)), axis=0) / _true_widths(scenario, case)
    return Outcome(
        held,
        _held(peers, truth) if peers else np.full(held.shape, np.nan),
        np.where(np.isnan(held), np.nan, width),
        100 * poor / scenario.records,
        100 * with_findings / scenario.records,
        100 * drift_held / scenario.records,
    )


def misses(scenario: Scenario, case: str, outcome: Outcome) -> Iterator[str]:
    """The cells outside the bands that the intervals are meant to keep."""
    clock = ALL_CLOCKS.get(case)
    for place in np.argwhere(~np.isnan(outcome.held)):
        confidence, m = scenario.confidences[place[0]], scenario.m[place[2]]
        band, widest = {0.683: (63.5, 73.0), 0.95: (92.5, 97.5)}[confidence], np.inf
        if case in LATE:
            band = (90.0, 100.0)
        elif clock and clock.other:
            band, widest = (90.0, 100.0), 1.4
        elif clock:
            band, widest = (92.0, 98.0), 1.25 if 16 * m <= scenario.n else 1.6
        held, width = outcome.held[*place], outcome.width[*place]
        if not band[0] <= held <= band[1] or width > widest:
            wide = f", {width:.2f} times as wide" if clock else ""
            where = f"{case}, {scenario.statistics[place[1]]}, m = {m}"
            yield f"- {where}: {held:.1f} % for {100 * confidence:g} %{wide}"


def _range(values: np.ndarray, digits: int = 1) -> str:
    return f"{np.nanmin(values):.{digits}f} to {np.nanmax(values):.{digits}f}"


def _cells(scenario: Scenario, case: str, outcome: Outcome) -> dict[str, str]:
    asked = [f"{100 * confidence:g} %" for confidence in scenario.confidences]
    cells = {f"{a} asked": _range(held) for a, held in zip(asked, outcome.held, strict=True)}
    if scenario.with_peer:
        pairs = zip(asked, outcome.peer_held, strict=True)
        cells |= {f"ntpstats, {a}": _range(held) for a, held in pairs}
    if case in ALL_CLOCKS:
        is_short = 16 * np.array(scenario.m) <= scenario.n
        cells["Width to n/16"] = _range(outcome.width[..., is_short], 2)
        cells["Width beyond"] = _range(outcome.width[..., ~is_short], 2)
    else:
        cells["With a finding"] = f"{outcome.with_findings:.1f} %"
    return cells | {"Drift": f"{outcome.drift_held:.1f}", "Poor fits": f"{outcome.poor:.1f} %"}


def report() -> Iterator[str]:
    words = os.environ.get("CALIBRATION_ONLY", "").lower().split(",")
    with multiprocessing.get_context("spawn").Pool() as pool:
        for scenario in (s for s in SCENARIOS if any(word in s.name.lower() for word in words)):
            records = int(os.environ.get("CALIBRATION_RECORDS", scenario.records))
            scenario = replace(scenario, records=records)
            found = pool.starmap(measure, [(scenario, case) for case in scenario.cases], 1)
            outcomes = dict(zip(scenario.cases, found, strict=True))
            yield f"\n### {scenario.name}: {records} records of {scenario.n} points each\n"
            rows = {case: _cells(scenario, case, outcome) for case, outcome in outcomes.items()}
            yield header("Clock", *rows[scenario.cases[0]])
            yield from (row(case, *cells.values()) for case, cells in rows.items())
            missed = [m for case, each in outcomes.items() for m in misses(scenario, case, each)]
            cells = sum(int(np.isfinite(outcome.held).sum()) for outcome in found)
            yield f"\n{len(missed)} of {cells} cells lie outside the bands.\n"
            yield from missed
