"""The table of job kinds. A new kind is one schema, one function and one row."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from api_schemas import requests, results
from api_schemas.analyses import AnalysisResult
from api_schemas.base import Request
from api_schemas.datasheets import DatasheetRequest, DatasheetResult
from api_schemas.forms import FormRequest
from api_schemas.hats import HatFiles, HatOptions, HatResult
from api_schemas.holdovers import HoldoverRequest, HoldoverResult
from api_schemas.status import Limits
from eigentau.eigenspectra.solver import ALGORITHM_VERSION
from worker.forms import serve
from worker.jobs import analyses, cost, datasheets, hats, holdovers, predictions
from worker.jobs.context import Context, refusals_as_problems

RESULTS: dict[str, type[results.Result]] = {
    "simulations": results.SimulationResult,
    "eigenspectra": results.EigenspectrumResult,
    "distributions": results.DistributionResult,
    "intervals": results.IntervalsResult,
    "monte-carlo": results.MonteCarloResult,
    "analyses": AnalysisResult,
    "datasheets": DatasheetResult,
    "hats": HatResult,
    "holdovers": HoldoverResult,
}


@dataclass(frozen=True)
class Kind:
    name: str  # stored with queued jobs: never rename one
    request: type[Request]
    function: Callable[[Any, Context], results.Result | bytes]
    estimate: Callable[[Any, cost.Size, Limits], float]

    @property
    def collection(self) -> str:
        """Its results are at /v1/<collection>/{id}."""
        return self.name.split("/")[0]

    def job_id(self, request_json: str, payload_digest: bytes = b"") -> str:
        text = f"{ALGORITHM_VERSION} {self.name} {request_json}"
        return hashlib.sha256(text.encode() + payload_digest).hexdigest()[:32]

    def plan(self, request: Request, size: cost.Size, limits: Limits) -> float:
        """The estimated seconds of a request that can run; a problem for any other."""
        with refusals_as_problems():
            return cost.within_limit(self.estimate(request, size, limits), limits)

    def run(self, request: Request, context: Context) -> bytes:
        with refusals_as_problems():
            result = self.function(request, context)
        return (
            result if isinstance(result, bytes) else result.__pydantic_serializer__.to_json(result)
        )


def _form(request: FormRequest, context: Context) -> bytes:
    return serve(request, RESULTS[request.collection], context.load_result)


KINDS = {
    kind.name: kind
    for kind in (
        Kind("simulations", requests.SimulationRequest, predictions.simulation, cost.of_simulation),
        Kind(
            "eigenspectra",
            requests.EigenspectrumRequest,
            predictions.eigenspectrum,
            cost.of_eigenspectrum,
        ),
        Kind(
            "distributions",
            requests.DistributionRequest,
            predictions.distribution,
            cost.of_distribution,
        ),
        Kind("intervals", requests.IntervalsRequest, predictions.intervals, cost.of_intervals),
        Kind("monte-carlo", requests.MonteCarloRequest, predictions.trials, cost.of_trials),
        Kind("analyses", requests.RecordOptions, analyses.of_values, cost.of_values),
        Kind("analyses/file", requests.FileOptions, analyses.of_file, cost.of_file),
        Kind("hats", HatOptions, hats.of_values, hats.cost_of_values),
        Kind("hats/file", HatFiles, hats.of_files, hats.cost_of_files),
        Kind("datasheets", DatasheetRequest, datasheets.fit, datasheets.cost),
        Kind("holdovers", HoldoverRequest, holdovers.predict, holdovers.cost),
        Kind("forms", FormRequest, _form, cost.of_form),
    )
}
