"""File options as text, the way that a query string and a command line carry them."""

import json
from collections.abc import Iterable
from typing import Any

from pydantic import ValidationError

from api_schemas.problems import from_validation, invalid
from api_schemas.requests import FileOptions

_LISTS = ("m", "tau_s", "statistics", "noise")
NOISE_FORMAT = "alpha:h, as in wfm:1e-22 or -0.5:1e-24"


def parse_list(name: str, text: str) -> list[Any]:
    """Items between commas, or JSON. A noise term is alpha:h."""
    if text.lstrip().startswith(("[", "{")):
        try:
            value = json.loads(text)
        except (ValueError, RecursionError):
            raise invalid(name, "this is not valid JSON", "JSON, or items between commas") from None
        return value if isinstance(value, list) else [value]
    items = [item.strip() for item in text.split(",")]
    if name != "noise":
        return items
    if any(item.count(":") != 1 for item in items):
        raise invalid(name, "a term needs an alpha and a level", NOISE_FORMAT)
    return [dict(zip(("alpha", "h"), item.split(":"), strict=True)) for item in items]


def parse_file_options(pairs: Iterable[tuple[str, str]]) -> FileOptions:
    fields: dict[str, Any] = {}
    for name, text in pairs:
        if name in _LISTS:
            fields.setdefault(name, []).extend(parse_list(name, text))
        elif fields.setdefault(name, text) != text:
            raise invalid(name[:60], "it is given twice", "one value")
    try:
        return FileOptions.model_validate(fields)
    except ValidationError as error:
        raise from_validation(error, FileOptions) from None
