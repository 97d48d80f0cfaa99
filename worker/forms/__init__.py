"""Plots and tables of results."""

from api_schemas.forms import Form
from api_schemas.results import Result
from eigentau.plots import figures
from worker.forms import tables


def render(result: Result, form: Form, title: str = "") -> bytes:
    if form == "table.csv":
        return tables.as_csv(result)
    if form == "record.txt":
        return tables.as_record(result)
    return figures.draw(result, form.removeprefix("plot."), title)
