"""How often the answers hold the truth when the noise has to be fitted, and how wide they are.

Each record of 4,096 points is the start of one twice as long, whose rest is the truth for holdover.
ANSWERS_RECORDS sets the count of records, and ANSWERS_ONLY picks cases by a word of their names.
Tune with ANSWERS_SEED set to any word, and report without it. ntpstats takes seconds for a record,
and sees one in forty.
"""

import multiprocessing
import os
import zlib
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

import eigentau
from benchmarks.calibration import CASES, LATE, mixture
from benchmarks.clocks import CLOCKS
from benchmarks.real_records import DATA, real_record
from benchmarks.timing import header, row
from eigentau import Line, PowerLaw, Process
from eigentau.analysis.answering import answers_of
from eigentau.analysis.examination import CleaningOptions, Examination
from eigentau.answers import HoldoverOptions, holdover_of_record
from eigentau.noise.laws import ALPHA_BY_NAME
from eigentau.noise.model import NoiseModel
from eigentau.screening import Source

N, CONFIDENCE = 4096, 0.95
HORIZONS = np.array([N // 16, N // 4, N])
WINDOW = (N // 2, N + N // 4)  # a third of it lies past the record
MIXTURES = CASES | {
    name: case
    for name, case in LATE.items()
    if name.startswith("white FM, walk") and not name.endswith("16")
}


def _markov(time: float, variance: float) -> float:
    """The level of a first-order process with this variance."""
    return 2 * variance / np.tanh(0.5 / time)


_WPM, _FPM, _WFM = (PowerLaw(alpha, 2 * (2 * np.pi) ** alpha) for alpha in (2, 1, 0))
# The Gaussian clocks of `clocks.py` in our own terms, for their true levels and widths.
MODELS = {
    "disciplined": {
        "processes": [
            Process("loop_reference", 200, period_s=60 * np.pi, q=1 / 1.4),
            Process("loop_oscillator", 0.6, period_s=60 * np.pi, q=1 / 1.4),
        ]
    },
    "gnss receiver": {
        "noise": [_WPM, PowerLaw(1, 0.02 * _FPM.h)],
        "processes": [Process("markov_phase", _markov(10, 2), 10)],
    },
    "filtered counter": {
        "noise": [PowerLaw(0, 0.006)],
        "processes": [Process("filtered_phase", _markov(8, 1) * _markov(2, 1) / 2, 8, 2)],
    },
    "thermal lag": {
        "noise": [_WFM],
        "processes": [Process("markov_frequency", _markov(30, 1), 30)],
    },
    "air conditioning": {
        "noise": [_WFM],
        "processes": [Process("resonance_frequency", 24, period_s=80, q=5)],
    },
    "slope between laws": {"noise": [PowerLaw(0.5, 2 * (2 * np.pi) ** 0.5)]},
    "daily cycle": {"noise": [_WFM], "lines": [Line(288, 40)]},
    "spur": {"noise": [_WPM, PowerLaw(0, 0.02)], "lines": [Line(7.3, 3)]},
    "ageing": {"noise": [_WFM]},
}
PIECES = (
    ("GPS", 2048),
    ("GPS", 8192),
    ("GPS", 32768),
    ("OCXO", 1024),
    ("OCXO", 2048),
    ("OCXO", 4096),
)
NOT_GAUSSIAN = ("heavy tails", "frequency jumps", "wandering level")


def _record(case: str, seed: int) -> tuple[np.ndarray, float | None]:
    """Phase, and the true `frequency` of its first N points if that is known."""
    if case in CLOCKS:
        truth = None if case == "frequency jumps" else CLOCKS[case].drift * (N - 1) / 2
        return CLOCKS[case].record(2 * N, np.random.default_rng(seed)), truth
    laws = mixture(*MIXTURES[case])
    parts = [eigentau.simulate(2 * N, [law], seed=seed + k).values for k, law in enumerate(laws)]
    lasting = (x[N - 1] - x[0] for x, law in zip(parts, laws, strict=True) if law.alpha <= -1)
    return sum(parts), sum(lasting) / (N - 1)


def _examined(x: np.ndarray, model: dict) -> Examination:
    given = NoiseModel.of(**({"noise": ()} | model))
    source = Source.of(x[:N], "phase", 1.0, None)
    return Examination.of(source, CleaningOptions(given, "kasdin", None, False, False))


def _holds(estimate, truth: float) -> bool:
    return estimate.ci_lower <= truth <= estimate.ci_upper


def _stays_within(x: np.ndarray, examined: Examination, limit_s: float, steps: int) -> bool:
    """But for its lines, the predicted path is smooth, and is drawn through some 20 horizons."""
    if not steps:
        return True
    horizons = np.unique(np.r_[np.geomspace(1, steps, 10), np.linspace(1, steps, 12)].round())
    options = HoldoverOptions(horizons)
    predicted = holdover_of_record(examined.screened, examined.trend, options, 0.5).predicted_s
    times, lines = np.arange(1, steps + 1), np.zeros(steps)
    for line in examined.fit.sinusoids:
        lines += (line.amplitude * np.exp(2j * np.pi * line.f * (N - 1 - N // 2 + times))).real
    path = lines + np.interp(times, horizons, predicted - lines[horizons.astype(int) - 1])
    return bool(np.abs(x[N : N + steps] - path).max() <= limit_s)


def _ntpstats(x: np.ndarray, levels: dict[str, float]) -> tuple[list, np.ndarray, np.ndarray]:
    """Whether its levels and its default holdover hold, and its bounds."""
    from ntpstats import holdover, noisefit

    noise = noisefit.fit_phase(x[:N], 1.0, ci=CONFIDENCE, bootstrap=40, drift=True)
    found = holdover.predict(x[:N], 1.0, N, ci=CONFIDENCE, points=N.bit_length(), noise=noise)
    mean, bounds = (np.interp(HORIZONS, found.t, one) for one in (found.mean, found.z * found.sd))
    alphas = (int(ALPHA_BY_NAME[name]) for name in levels)
    pairs = zip(alphas, levels.values(), strict=True)
    held = [noise.lo.get(alpha, 0) <= h <= noise.hi.get(alpha, 0) for alpha, h in pairs]
    return held, np.abs(x[N - 1 + HORIZONS] - x[N - 1] - mean) <= bounds, bounds


def trials(case: str, records: int, with_peer: int = 0) -> dict[str, list]:
    model = MODELS.get(case) or ({} if case in CLOCKS else {"noise": mixture(*MIXTURES[case])})
    levels = {law.name: law.h for law in model.get("noise", ()) if law.name in ALPHA_BY_NAME}
    if case in MIXTURES:
        levels = dict.fromkeys(ALPHA_BY_NAME, 0.0) | levels
    found = defaultdict(list)
    for index in range(records):
        seed = zlib.crc32(f"{case} {index}{os.environ.get('ANSWERS_SEED', '')}".encode())
        x, frequency = _record(case, seed)
        if not index:
            known = answers_of(_examined(x, model), CONFIDENCE, None, HoldoverOptions(HORIZONS))
            limit_s = 1.25 * known.holdover.error_bound_s[1]  # reached at about n/4
            limit_s = max(limit_s, 2.2 * known.holdover.error_bound_s[0])  # or through white PM
        examined = _examined(x, {})
        ours = answers_of(examined, CONFIDENCE, WINDOW, HoldoverOptions(HORIZONS, limit_s))
        held, bounds = ours.holdover, ours.holdover.error_bound_s
        if frequency is not None:
            found["frequency"].append(_holds(ours.frequency, frequency))
        found["window"].append(
            _holds(ours.window_frequency, np.diff(x[[*WINDOW]])[0] / np.diff(WINDOW)[0])
        )
        found["levels"].append(
            [_holds(c, levels[c.name]) for c in ours.coefficients if c.name in levels]
        )
        found["holdover"].append(np.abs(x[N - 1 + HORIZONS] - held.predicted_s) <= bounds)
        found["path"].append(
            _stays_within(x, examined, limit_s, min(round(held.time_to_limit_s), N))
        )
        found["path_s"].append(held.time_to_limit_s)
        if model and index < with_peer:
            of_levels, of_holdover, its_bounds = _ntpstats(x, levels)
            found["peer's levels"] += of_levels
            found["peer's holdover"].append(of_holdover)
            found["peer's widths"].append(its_bounds / known.holdover.error_bound_s)
        if model:
            found["widths"].append(bounds / known.holdover.error_bound_s)
            widths = (one.frequency.ci_upper - one.frequency.value for one in (ours, known))
            found["frequency width"].append(np.divide(*widths))
    return found


def real_pieces(name: str, n: int, pieces: int) -> np.ndarray:
    """The share of pieces of a real record whose bounds held what came n/16, n/4 and n later."""
    values, options = real_record(name)
    phase = values if options["data_type"] == "phase" else np.r_[0, np.cumsum(values)]
    steps, held = np.array([n // 16, n // 4, n]), []
    for start in np.linspace(0, phase.size - 2 * n, pieces).astype(int):
        x = phase[start : start + 2 * n]
        asked = {"horizon_s": steps, "confidence": CONFIDENCE, "grid": [1]}
        found = eigentau.analyze(x[:n], "phase", **asked).holdover
        held.append(np.abs(x[n - 1 + steps] - found.predicted_s) <= found.error_bound_s)
    return np.mean(held, axis=0)


def _per_cent(held: list) -> str:
    return (
        ", ".join(f"{100 * share:.1f}" for share in np.ravel(np.mean(held, axis=0))) if held else ""
    )


def _least_per_cent(held: list) -> str:
    return f"{100 * np.mean(held, axis=0).min():.1f}" if np.size(held) else ""


def _median(ratios: list) -> str:
    return (
        ", ".join(f"{ratio:.3g}" for ratio in np.ravel(np.median(ratios, axis=0))) if ratios else ""
    )


def report() -> Iterator[str]:
    records = int(os.environ.get("ANSWERS_RECORDS", "1000"))
    words = os.environ.get("ANSWERS_ONLY", "").split(",")
    cases = [c for c in (*MIXTURES, *MODELS, *NOT_GAUSSIAN) if any(word in c for word in words)]
    with multiprocessing.get_context("spawn").Pool() as pool:
        each = pool.starmap(trials, [(case, records, records // 40) for case in cases], 1)
    yield f"{records} records of {N} points each\n"
    columns = {
        "Frequency": (_per_cent, "frequency"),
        "Its width": (_median, "frequency width"),
        "Window": (_per_cent, "window"),
        "Worst level": (_least_per_cent, "levels"),
        "Holdover": (_per_cent, "holdover"),
        "Its widths": (_median, "widths"),
        "Whole path": (_per_cent, "path"),
        "Its time": (_median, "path_s"),
        "ntpstats: levels": (_per_cent, "peer's levels"),
        "ntpstats: holdover": (_per_cent, "peer's holdover"),
        "ntpstats: widths": (_median, "peer's widths"),
    }
    yield header("Clock", *columns)
    for case, found in zip(cases, each, strict=True):
        yield row(case, *(shown(found[name]) for shown, name in columns.values()))
    if DATA.exists():
        yield "\n" + header("Record", "Pieces of", "Held at n/16, n/4, n")
        for name, n in PIECES:
            yield row(name, str(n), _per_cent([real_pieces(name, n, 60)]))
