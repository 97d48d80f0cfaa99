"""Results that an earlier release stored, brought to today's shape. No stored value changes."""

import json
from statistics import NormalDist
from typing import Any

from api_schemas import results
from api_schemas.analyses import AnalysisResult
from api_schemas.hats import HatResult
from eigentau.analysis import WEAK_EDF

Fields = dict[str, Any]

_MODELS: dict[str, type[results.Result]] = {
    "eigenspectra": results.EigenspectrumResult,
    "distributions": results.DistributionResult,
    "intervals": results.IntervalsResult,
    "monte-carlo": results.MonteCarloResult,
    "analyses": AnalysisResult,
    "hats": HatResult,
}


def upgraded(collection: str, body: bytes, format: int) -> bytes:
    """`body` is a result's JSON. A simulation may be huge, so its first chunk will do."""
    if format > 2 or (format == 2 and collection not in ("analyses", "hats")):
        return body
    if collection == "simulations":
        return b'{"processes":[],"lines":[],"drift_per_s":0.0,' + body[1:]
    fields = json.loads(body)
    if collection == "intervals":
        fields["bias"] = [1.0] * len(fields["m"])
    if collection == "analyses":
        fields = {"drift": _drift(fields)} | fields
    for name in fields.keys() & {"curves", "clocks", "closure"}:
        added = _added_to_curve if name == "curves" else _added_to_clock
        fields[name] = [added(curve) | curve for curve in fields[name]]
    return _MODELS[collection].model_validate(fields).model_dump_json().encode()


def _drift(analysis: Fields) -> Fields:
    """Its error was taken as normal."""
    value, sigma = analysis["drift_per_s"], analysis.get("drift_uncertainty_per_s", 0.0)
    reach = sigma * NormalDist().inv_cdf((1 + analysis["confidence"]) / 2)
    ends = {"ci_lower": value - reach, "ci_upper": value + reach}
    return {"value": value, "uncertainty": sigma} | ends


def _added_to_curve(curve: Fields) -> Fields:
    points = len(curve["m"])
    factors = curve.get("widening", [1.0] * points)
    return {
        "corrected_deviation": curve["deviation"],
        "widening": factors,
        "widening_cause": [
            "cause not stored" * (factor > 1.005 or method in ("widened", "envelope"))
            for factor, method in zip(factors, curve["method"], strict=True)
        ],
        "weak": [edf < WEAK_EDF for edf in curve["edf"]],
        "limit": [0.0] * points,
        "verdict": ["none"] * points,
        "overall_verdict": "none",
    }


def _added_to_clock(curve: Fields) -> Fields:
    return {"widening": [1.0] * len(curve["m"]), "widening_cause": [""] * len(curve["m"])}
