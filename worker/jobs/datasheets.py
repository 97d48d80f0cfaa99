"""The job that turns a datasheet into a noise model."""

from api_schemas.datasheets import DatasheetRequest, DatasheetResult
from api_schemas.status import Limits
from eigentau.predictions.datasheet import datasheet
from worker.jobs.context import Context, plain
from worker.jobs.cost import Size


def fit(request: DatasheetRequest, context: Context) -> DatasheetResult:
    found = datasheet(**request.model_dump())
    return DatasheetResult(**plain(found), id=context.id, n=0)


def cost(request: DatasheetRequest, size: Size, limits: Limits) -> float:
    return 0.6 + 0.005 * len(request.tau_s)
