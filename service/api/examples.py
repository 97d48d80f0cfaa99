"""Each JSON request, with an example that works as it stands for "Try it out" at /docs."""

from typing import Any

from pydantic import BaseModel

from api_schemas import requests
from api_schemas.datasheets import DatasheetRequest
from api_schemas.hats import HatRequest
from api_schemas.holdovers import HoldoverRequest

_CLOCK = {
    "n": 1024,
    "tau0_s": 1,
    "noise": [{"alpha": "wpm", "h": 1e-20}, {"alpha": "wfm", "h": 1e-22}],
}
_PHASE_NS = (
    *(0.0, 0.3, 0.1, 0.6, 1.4, 1.1, 1.3, 0.7, 0.9, 1.8, 2.1, 1.6, 2.4, 2.3, 3.1, 2.6),
    *(2.8, 2.0, 2.5, 2.2, 1.3, 1.7, 1.5, 2.2, 2.9, 2.7, 3.6, 3.2, 3.3, 4.1, 3.7, 3.9),
)

BY_MODEL: dict[type[BaseModel], dict[str, Any]] = {
    requests.AnalysisRequest: {
        "data_type": "phase",
        "tau0_s": 1,
        "statistics": ["oadev", "mdev"],
        "values": [float(f"{value}e-9") for value in _PHASE_NS],
    },
    requests.SimulationRequest: _CLOCK | {"n": 100, "seed": 1},
    requests.IntervalsRequest: _CLOCK | {"statistic": "oadev", "confidence": 0.95},
    requests.EigenspectrumRequest: _CLOCK | {"m": 256},
    requests.DistributionRequest: _CLOCK | {"m": 256, "probabilities": [0.025, 0.5, 0.975]},
    requests.MonteCarloRequest: _CLOCK | {"m": 256, "runs": 1000, "seed": 1},
    HoldoverRequest: {
        "noise": [{"alpha": "wfm", "h": 2e-22}, {"alpha": "ffm", "h": 1e-25}],
        "horizon_s": [3600, 86400],
        "time_limit_s": 1.5e-6,
        "confidence": 0.95,
    },
    HatRequest: {
        "data_type": "phase",
        "pairs": [
            {"clocks": ["A", "B"], "values": [float(f"{value}e-9") for value in _PHASE_NS]},
            {"clocks": ["B", "C"], "values": [float(f"{value}e-9") for value in _PHASE_NS[::-1]]},
        ],
    },
    DatasheetRequest: {
        "nominal_hz": 10e6,
        "f_hz": [1, 10, 100, 1000, 10000],
        "l_dbc_per_hz": [-100, -130, -150, -157, -160],
        "tau_s": [1, 10],
        "deviation": [2e-12, 4e-12],
    },
}
