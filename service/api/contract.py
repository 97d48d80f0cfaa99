"""The OpenAPI document.

Routes read their own bodies, so that sizes are checked first and large ones stream. What FastAPI
would infer from their signatures is therefore declared here, from the same schemas.
"""

from collections.abc import Collection
from typing import Any

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from pydantic import BaseModel
from pydantic.json_schema import JsonSchemaMode, models_json_schema

from api_schemas import problems, status
from api_schemas.kept import StoredRecord
from api_schemas.query import AS_TEXT
from eigentau.estimators.statistics import STATISTICS
from eigentau.limits import MASKS
from service.api import examples
from worker.jobs.kinds import RESULTS

Json = dict[str, Any]

_REFERENCE = "#/components/schemas/{model}"
_PROBLEMS = {
    400: "The request is malformed.",
    401: "An API key is required.",
    403: "A browser made the request for a page of another origin.",
    404: "No such job, result or record.",
    408: "The body stalled.",
    409: "The job was cancelled, or an append does not fit the record.",
    413: "Past a limit on size.",
    415: "The content encoding is not supported.",
    422: "Refused; `field` and `allowed` say what settles it.",
    429: "The queue, or the store of records, is full.",
    500: "The job failed.",
    503: "Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.",
}
_FIRST_TAGS = ("analyses", "records", "holdovers", "hats")  # /docs opens with these
_TEXT = {"type": "string"}
BINARY = {"type": "string", "format": "binary"}


def _header(description: str) -> Json:
    return {"description": description, "schema": _TEXT}


def content(model: type[BaseModel], media_type: str = "application/json") -> Json:
    described: Json = {"schema": {"$ref": _REFERENCE.format(model=model.__name__)}}
    if example := examples.BY_MODEL.get(model):
        described["example"] = example
    return {media_type: described}


def parameter(name: str, schema: Json, description: str = "", place: str = "query") -> Json:
    described = {"description": description} if description else {}
    return {"name": name, "in": place, "required": place == "path", "schema": schema, **described}


ID = parameter("id", _TEXT, "The `id` of a result or job.", "path")
WAIT = parameter(
    "wait",
    {"type": "number", "minimum": 0},
    "Seconds to wait for the result before answering 202: by default 4, or 20 for a plot or "
    "table. The header `Prefer: wait=` does the same.",
)


def query_parameters(model: type[BaseModel], without: Collection[str] = ()) -> list[Json]:
    """The model's fields. In a query, each object of a list is one piece of text."""
    found = []
    for name, field in model.model_json_schema()["properties"].items():
        description = field.get("description", "")
        schema = dict(field.get("anyOf", [field])[0])
        shown = {key: value for key, value in field.items() if key.startswith("x-")}
        for key in ("title", "description", *shown):
            schema.pop(key, None)
        if "$ref" in schema.get("items", ()):
            schema = {"type": "array", "items": _TEXT}
            description += f" {AS_TEXT[name]}"
        choices = schema.get("items", schema)
        if name in ("statistic", "statistics", "mask"):  # the page shows these
            titled: Json = STATISTICS | MASKS
            choices["x-enum-descriptions"] = [titled[each].title for each in choices["enum"]]
        if name in ("statistic", "statistics"):
            choices["x-enum-units"] = [STATISTICS[each].unit for each in choices["enum"]]
        if name not in without:
            found.append(parameter(name, schema, description) | shown)
    return found


def operation(
    name: str,
    summary: str,
    tag: str,
    ok: Json,
    *,
    parameters: list[Json] | None = None,
    body: Json | None = None,
    errors: tuple[int, ...] = tuple(_PROBLEMS),
    waits: bool = False,
    public: bool = False,
) -> Json:
    """Keyword arguments for a route. `ok` is the content of its 200."""
    responses: Json = {"200": {"description": summary, "content": ok}}
    if waits:
        responses["200"]["headers"] = {
            "X-Cache": _header("`hit` if the result was stored already.")
        }
        responses["202"] = {
            "description": "Not finished. GET `result_url` waits for it in the same way.",
            "content": content(status.Job),
            "headers": {
                "Location": _header("The job's `status_url`."),
                "Retry-After": _header("Seconds."),
            },
        }
    for code in errors:
        shape = content(problems.Problem, problems.MEDIA_TYPE)
        responses[str(code)] = {"description": _PROBLEMS[code], "content": shape}
    extra: Json = {"responses": responses, "security": [] if public else [{"api_key": []}, {}]}
    if parameters := [*(parameters or ()), *[WAIT] * waits]:
        extra["parameters"] = parameters
    if body:
        extra["requestBody"] = {"required": _needs_body(parameters or []), "content": body}
    return {"operation_id": name, "summary": summary, "tags": [tag], "openapi_extra": extra}


def _needs_body(parameters: list[Json]) -> bool:
    return all(each["name"] != "record" for each in parameters)


def document(app: FastAPI) -> Json:
    spec = get_openapi(
        title=app.title, version=app.version, description=app.description, routes=app.routes
    )
    replies = [status.Job, status.Health, status.Readiness, status.Limits, problems.Problem]
    models: list[tuple[Any, JsonSchemaMode]] = [
        (model, "validation") for model in examples.BY_MODEL
    ]
    models += [(model, "serialization") for model in (*RESULTS.values(), *replies, StoredRecord)]
    _, schemas = models_json_schema(models, ref_template=_REFERENCE)
    key = {"type": "http", "scheme": "bearer", "description": "Needed if EIGENTAU_API_KEYS is set."}
    spec["components"] = {"schemas": schemas["$defs"], "securitySchemes": {"api_key": key}}
    used = dict.fromkeys(tag for item in spec["paths"].values() for tag in _tags_of(item))
    spec["tags"] = [{"name": tag} for tag in dict.fromkeys((*_FIRST_TAGS, *used))]
    spec["paths"] = dict(
        sorted(spec["paths"].items(), key=lambda path: _tags_of(path[1]) != [_FIRST_TAGS[0]])
    )
    return spec


def _tags_of(path: Json) -> list[str]:
    return list(next(iter(path.values()))["tags"])
