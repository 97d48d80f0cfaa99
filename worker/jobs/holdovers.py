"""The job that finds the holdover of a clock that the caller describes."""

import eigentau
from api_schemas.holdovers import HoldoverRequest, HoldoverResult
from api_schemas.problems import invalid
from api_schemas.requests import Holding
from api_schemas.status import Limits
from worker.jobs import work
from worker.jobs.context import Context, noise_of, plain
from worker.jobs.cost import Size


def predict(request: HoldoverRequest, context: Context) -> HoldoverResult:
    options = request.model_dump(include={*Holding.model_fields, "confidence", "tau0_s", "model"})
    if request.n:
        options["learn_s"] = (request.n - 1) * request.tau0_s
    found = eigentau.holdover(**noise_of(request).as_arguments(), **options)
    return HoldoverResult(**plain(found), id=context.id, n=round(found.learn_s / found.tau0_s) + 1)


def cost(request: HoldoverRequest, size: Size, limits: Limits) -> float:
    if request.n and request.learn_s is not None:
        raise invalid("n", "learn_s is given too", "one of n and learn_s")
    noise_of(request).normalised(request.model, request.tau0_s)  # for its refusals
    return work.of_holdover(request.model, len(request.noise) + len(request.processes)).seconds
