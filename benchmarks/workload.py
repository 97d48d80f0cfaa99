"""Seeded requests of every kind, in the form that HTTP takes and the form that a worker does."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

import eigentau
from api_schemas.base import Request
from api_schemas.query import parse_options
from eigentau._jit import Floats
from eigentau.estimators.statistics import STATISTICS
from worker.jobs.kinds import KINDS

_SMALL_ODDS = {
    "simulations": 30,
    "eigenspectra": 25,
    "distributions": 10,
    "intervals": 15,
    "monte-carlo": 1,
    "analyses": 6,
    "analyses/file": 3,
    "hats": 0.3,
    "hats/file": 0.3,
    "datasheets": 0.2,
}
_SMALL_STATISTICS = ("oadev", "oadev", "mdev", "hdev", "totdev", "pdev")
_LONG_EVERY = 1000  # one request in so many is long enough for the heavy queue
_TABLE_EVERY, _PLOT_EVERY = 20, 601


@dataclass(frozen=True)
class Case:
    kind: str
    options: dict[str, Any]
    payload: bytes = b""
    """A file, or values as doubles."""
    form: str = ""
    """A plot or table to ask for afterwards."""

    def request(self) -> Request:
        if self.kind.endswith("/file"):
            return parse_options(
                KINDS[self.kind].request,
                ((name, str(value)) for name, value in self.options.items()),
            )
        return KINDS[self.kind].request(**self.options)

    def as_http(self) -> dict[str, Any]:
        if self.kind.endswith("/file"):
            return {"params": self.options, "content": self.payload}
        values = {"values": np.frombuffer(self.payload).tolist()} if self.payload else {}
        if pairs := self.options.get("pairs"):
            parts = np.frombuffer(self.payload).reshape(len(pairs), -1).tolist()
            each = zip(pairs, parts, strict=True)
            values = {"pairs": [{"clocks": pair["clocks"], "values": x} for pair, x in each]}
        return {"content": json.dumps(self.options | values)}


def small_case(seed: int) -> Case:
    rng = np.random.default_rng(seed)
    odds = np.array(list(_SMALL_ODDS.values()))
    kind = str(rng.choice(list(_SMALL_ODDS), p=odds / odds.sum()))
    form = "plot.svg" if seed % _PLOT_EVERY == 1 else "table.csv" * (seed % _TABLE_EVERY == 2)
    clock = {"n": int(rng.integers(40, 120)), "noise": {"alpha": rng.uniform(-2, 2), "h": 1e-22}}
    m, values = int(rng.integers(1, 13)), 1e-11 * rng.standard_normal(100)
    if seed % _LONG_EVERY == 0:
        return Case("monte-carlo", clock | {"n": 2000, "m": m, "runs": 12_000, "seed": seed})
    if kind.startswith("hats"):
        clocks = 1e-11 * rng.standard_normal((3, 100))
        return replace(_hat_of(kind, {"data_type": "phase", "m": m}, *clocks), form=form)
    statistic = str(rng.choice(_SMALL_STATISTICS))
    if kind.startswith("analyses"):
        options = {"data_type": "frequency", "m": m, "statistic": statistic}
        if kind == "analyses":
            return Case(kind, options, values.tobytes(), form)
        return Case(kind, options, "".join(f"{value}\n" for value in values).encode(), form)
    options = {
        "simulations": clock | {"seed": seed},
        "distributions": clock | {"m": m, "at": [1e-23, 1e-22]},
        "monte-carlo": clock | {"m": m, "runs": 50, "bins": 5, "seed": seed},
        "datasheets": {
            "tau_s": [1, 10, 100],
            "deviation": [rng.uniform(1, 2) * 1e-11, 4e-12, 2e-12],
        },
    }
    return Case(kind, options.get(kind, clock | {"m": m, "statistic": statistic}), form=form)


_ALPHAS = (2, 1, 0, -1, -2, -0.5)
_USUAL_STATISTICS = ("oadev", "mdev", "adev", "ohdev", "tdev")
_PROCESSES = (
    {"kind": "markov_frequency", "level": 1e-21, "time_s": 300},
    {"kind": "resonance_phase", "level": 1e-20, "period_s": 50, "q": 5},
)
_SWEPT_ODDS = {
    "simulations": 1,
    "eigenspectra": 3,
    "distributions": 1,
    "intervals": 3,
    "monte-carlo": 1.5,
    "analyses": 5,
    "analyses/file": 2,
    "hats": 1,
    "hats/file": 0.5,
    "datasheets": 0.3,
}


class _Draw:
    """The parts of a request. Sizes are even on a log axis, up to `scale` of their range."""

    def __init__(self, seed: int, scale: float) -> None:
        self.rng, self._scale = np.random.default_rng(seed), scale

    def size(self, low: float, high: float) -> int:
        return int(low * (high / low) ** (self._scale * self.rng.random()))

    def chance(self, share: float) -> bool:
        return bool(self.rng.random() < share)

    def one_of(self, items: Sequence[Any]) -> Any:
        return items[self.rng.integers(len(items))]

    def statistic(self, *, predictable: bool) -> str:
        names = [
            name for name, s in STATISTICS.items() if s.has_exact_distribution or not predictable
        ]
        return str(self.one_of(_USUAL_STATISTICS if self.chance(0.5) else names))

    def laws(self) -> list[dict[str, float]]:
        alphas = self.rng.choice(_ALPHAS, self.one_of((1, 1, 2, 3, 5)), replace=False)
        return [{"alpha": float(alpha), "h": 1e-22 * 100.0**alpha} for alpha in alphas]

    def model(self) -> str:
        return str(self.one_of(("kasdin", "kasdin", "kasdin", "bandlimited", "periodic")))

    def clock(self, most_samples: float) -> dict[str, Any]:
        return {
            "n": self.size(300, most_samples),
            "noise": self.laws(),
            "model": self.model(),
            "statistic": self.statistic(predictable=True),
            "processes": [self.one_of(_PROCESSES)] * self.chance(0.2),
            "lines": [{"period_s": 37.3, "amplitude_s": 1e-10}] * self.chance(0.15),
            "drift_per_s": 1e-16 * self.chance(0.15),
        }

    def factor(self, n: int) -> int:
        return 2 * int((n / 10) ** self.rng.random())

    def grid(self) -> dict[str, Any]:
        dense = ({"spacing": "all"}, {"per_decade": 20})
        return dict(self.one_of((*dense, {"spacing": "decade"}, {}, {}, {}, {}, {})))

    def phase(self, n: int, *, gaps: bool) -> Floats:
        laws = [eigentau.PowerLaw(**law) for law in self.laws()]
        phase = eigentau.simulate(n, laws, seed=int(self.rng.integers(1 << 30))).values
        time = np.arange(n) / n
        phase += phase.std() * 30 * self.chance(0.25) * time**2
        phase += np.diff(phase).std() * 3 * self.chance(0.15) * np.sin(np.arange(n) / 5.9)
        for start in self.rng.integers(1, n - 1, self.one_of((1, 5, n // 100)) * gaps):
            phase[start : min(start + self.one_of((1, 1, 10)), n - 1)] = np.nan
        return phase

    def measuring(self) -> dict[str, Any]:
        options = {"data_type": "phase", "remove_drift": self.chance(0.3), **self.grid()}
        return options | ({"outlier_sigma": 5} if self.chance(0.2) else {})


def _as_text(*columns: Floats) -> bytes:
    """With time tags, and no row where a value is missing."""
    table = np.column_stack([np.arange(columns[0].size), *columns])
    names = "t [s]," + ("A-B,B-C,C-A" if columns[1:] else "phase [s]")
    rows = table[~np.isnan(table).any(axis=1)]
    line = "%d" + ",%.12g" * len(columns) + "\n"
    return (f"{names}\n" + (line * len(rows)) % tuple(rows.ravel().tolist())).encode()


def _analysis(kind: str, draw: _Draw) -> Case:
    options = draw.measuring() | {"model": draw.model()}
    names = {draw.statistic(predictable=False) for _ in range(draw.one_of((1, 1, 1, 3)))}
    phase = draw.phase(draw.size(300, 2e6), gaps=draw.chance(0.35))
    if kind == "analyses/file":
        if draw.chance(0.2):  # a short file with wide time tags
            phase[100:-100] = np.nan
        return Case(kind, options | {"statistics": ",".join(sorted(names))}, _as_text(phase))
    options |= {"noise": draw.laws()} if draw.chance(0.35) else {}
    options |= {"views": ["record", "psd", "dynamic"]} if draw.chance(0.2) else {}
    return Case(kind, options | {"statistics": sorted(names)}, phase.tobytes())


def _hat(kind: str, draw: _Draw) -> Case:
    n, gaps, options = draw.size(300, 3e5), draw.chance(0.2), draw.measuring()
    options["statistics"] = draw.one_of(_USUAL_STATISTICS)
    a, b, c = (draw.phase(n, gaps=gaps and not number) for number in range(3))
    return _hat_of(kind, options, a, b, c)


def _hat_of(kind: str, options: dict[str, Any], a: Floats, b: Floats, c: Floats) -> Case:
    if kind == "hats/file":
        return Case(kind, options, _as_text(a - b, b - c, c - a))
    pairs = [{"clocks": list(names), "count": a.size} for names in ("AB", "BC", "CA")]
    return Case(kind, options | {"pairs": pairs}, np.r_[a - b, b - c, c - a].tobytes())


def swept_case(seed: int, scale: float = 1.0) -> Case:
    """Any kind of job, with any options. A lower `scale` gives the same job on less data."""
    draw = _Draw(seed, scale)
    odds = np.array(list(_SWEPT_ODDS.values()))
    kind = str(draw.rng.choice(list(_SWEPT_ODDS), p=odds / odds.sum()))
    form = draw.one_of(("", "", "", "plot.svg", "plot.png", "table.csv"))
    if kind.startswith(("analyses", "hats")):
        return replace((_analysis if kind.startswith("analyses") else _hat)(kind, draw), form=form)
    if kind == "datasheets":
        taus = np.logspace(0, 4, draw.size(3, 100))
        deviations = 1e-11 * np.sqrt(1 / taus + 1e-3)
        return Case(kind, {"tau_s": taus.tolist(), "deviation": deviations.tolist()}, form=form)
    options = draw.clock({"simulations": 4e6, "monte-carlo": 1e5}.get(kind, 2e7))
    if kind == "intervals":
        options |= draw.grid()
    elif kind != "simulations":
        options["m"] = draw.factor(options["n"])
    if kind == "monte-carlo":
        options |= {"runs": draw.size(100, 1e5), "seed": seed}
    return Case(kind, options, form=form)
