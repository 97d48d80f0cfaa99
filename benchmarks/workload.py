"""Seeded requests of every kind, in the form that HTTP takes and the form that a worker does."""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np

from api_schemas.base import Request
from api_schemas.query import parse_options
from api_schemas.requests import FileOptions
from worker.jobs.kinds import KINDS

_SMALL_ODDS = {
    "simulations": 30,
    "eigenspectra": 25,
    "distributions": 10,
    "intervals": 15,
    "monte-carlo": 2,
    "analyses": 10,
    "analyses/file": 5,
    "datasheets": 0.3,
}
_LONG_EVERY = 500  # one request in so many is long enough for the heavy queue
_TABLE_EVERY, _PLOT_EVERY = 20, 301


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
                FileOptions, ((name, str(value)) for name, value in self.options.items())
            )
        return KINDS[self.kind].request(**self.options)

    def as_http(self) -> dict[str, Any]:
        if self.kind.endswith("/file"):
            return {"params": self.options, "content": self.payload}
        values = {"values": np.frombuffer(self.payload).tolist()} if self.payload else {}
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
    if kind.startswith("analyses"):
        options = {"data_type": "frequency", "m": m}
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
    return Case(kind, options.get(kind, clock | {"m": m}), form=form)
