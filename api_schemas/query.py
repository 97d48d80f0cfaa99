"""File options as text, the way that a query string and a command line carry them."""

import json
from collections.abc import Iterable
from typing import Any, TypeVar, get_args, get_origin

from pydantic import BaseModel

from api_schemas.problems import invalid, validated

M = TypeVar("M", bound=BaseModel)

NOISE_FORMAT = "alpha:h, as in wfm:1e-22 or -0.5:1e-24"
AS_TEXT = {  # how each object of a list is written
    "noise": f"Each term is {NOISE_FORMAT}.",
    "spec": "Each point is tau_s:limit, as in 1:2e-11,100:5e-12.",
    "lines": "Each is period_s:amplitude_s.",
    "processes": "Give them as JSON, as an analysis returns them.",
}
_PAIRS = {
    "noise": (("alpha", "h"), "a term needs an alpha and a level", NOISE_FORMAT),
    "lines": (("period_s", "amplitude_s"), "a line needs two numbers", "period_s:amplitude_s"),
    "spec": (("tau_s", "limit"), "a point needs two numbers", "tau_s:limit, as in 1:2e-12"),
}


def parse_list(name: str, text: str) -> list[Any]:
    """Items between commas, or JSON. An item with two fields has a colon between them."""
    if text.lstrip().startswith(("[", "{")):
        try:
            value = json.loads(text)
        except (ValueError, RecursionError):
            raise invalid(name, "this is not valid JSON", "JSON, or items between commas") from None
        return value if isinstance(value, list) else [value]
    items = [item.strip() for item in text.split(",")] if text.strip() else []
    if name not in _PAIRS:
        return items
    fields, cause, allowed = _PAIRS[name]
    if any(item.count(":") != 1 for item in items):
        raise invalid(name, cause, allowed)
    return [dict(zip(fields, item.split(":"), strict=True)) for item in items]


def is_list(annotation: Any) -> bool:
    return get_origin(annotation) in (list, tuple) or any(map(is_list, get_args(annotation)))


def parse_options(model: type[M], pairs: Iterable[tuple[str, str]]) -> M:
    fields: dict[str, Any] = {}
    for name, text in pairs:
        if name in model.model_fields and is_list(model.model_fields[name].annotation):
            fields.setdefault(name, []).extend(parse_list(name, text))
        elif fields.setdefault(name, text) != text:
            raise invalid(name[:60], "it is given twice", "one value")
    return validated(model, fields)
