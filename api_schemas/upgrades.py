"""Results that an earlier release stored, brought to today's shape. No stored value changes."""

import json
from typing import Any

from api_schemas import results
from api_schemas.analyses import AnalysisResult
from eigentau.analysis import WEAK_EDF

_MODELS: dict[str, type[results.Result]] = {
    "eigenspectra": results.EigenspectrumResult,
    "distributions": results.DistributionResult,
    "intervals": results.IntervalsResult,
    "monte-carlo": results.MonteCarloResult,
    "analyses": AnalysisResult,
}


def upgraded(collection: str, body: bytes, format: int) -> bytes:
    """`body` is a result's JSON. A simulation may be huge, so its first chunk will do."""
    if format > 1:
        return body
    if collection == "simulations":
        return b'{"processes":[],"lines":[],"drift_per_s":0.0,' + body[1:]
    fields = json.loads(body)
    if collection == "intervals":
        fields["bias"] = [1.0] * len(fields["m"])
    for curve in fields.get("curves", ()):
        curve.update(_added_to_curve(curve))
    return _MODELS[collection].model_validate(fields).model_dump_json().encode()


def _added_to_curve(curve: dict[str, Any]) -> dict[str, Any]:
    points = len(curve["m"])
    return {
        "corrected_deviation": curve["deviation"],
        "widening": [1.0] * points,
        "weak": [edf < WEAK_EDF for edf in curve["edf"]],
        "limit": [0.0] * points,
        "verdict": ["none"] * points,
        "overall_verdict": "none",
    }
