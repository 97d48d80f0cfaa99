"""Serves the library's plots and tables of stored results."""

import io
from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields

from pydantic import BaseModel
from pydantic_core import to_json

from api_schemas.forms import FormRequest
from eigentau.plots import drawn
from eigentau.plots.options import PlotOptions
from eigentau.report import kalibr, table
from eigentau.report.kinds import Result, labelled
from eigentau.report.record_text import record_blocks
from eigentau.report.tables import as_python_does
from worker.forms.loading import load

__all__ = ["blocks", "load", "serve"]


def serve(request: FormRequest, model: type[BaseModel], stored: Callable[[str], bytes]) -> bytes:
    results = [load(model, stored(each)) for each in (request.source_id, *request.compare)]
    out = io.BytesIO()
    out.writelines(blocks(request, results))
    return out.getvalue()


def _as_json_does(numbers: list[float]) -> list[str]:
    """The same digits several times as fast, which counts for millions of rows."""
    return to_json(numbers)[1:-1].decode().split(",")


def blocks(request: FormRequest, results: Sequence[Result]) -> Iterator[bytes]:
    numerals = _as_json_does if request.collection == "simulations" else as_python_does
    results = _with_refusals(results, request.refused)
    if request.form == "table.csv":
        yield from table(results, labels=request.labels, view=request.view).csv_blocks(numerals)
    elif request.form == "record.txt":
        yield from record_blocks(results[0], numerals)
    elif request.form == "kalibr.yaml":
        yield kalibr(results).encode()
    else:
        options = PlotOptions(**request.model_dump(include={f.name for f in fields(PlotOptions)}))
        named = labelled(results, request.labels, request.view)
        yield drawn(named, options, request.form.removeprefix("plot."))[1]


def _with_refusals(results: Sequence[Result], refused: Sequence[str]) -> list[Result]:
    units, pairs = list(results), (text.partition(":") for text in refused)
    for row, reason in sorted((int(row), reason) for row, _, reason in pairs):
        units.insert(row - 1, ValueError(reason))
    return units
