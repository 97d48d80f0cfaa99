"""Errors, as RFC 9457 problem details."""

from collections.abc import Sequence
from http import HTTPStatus
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from api_schemas.base import Reply

MEDIA_TYPE = "application/problem+json"

M = TypeVar("M", bound=BaseModel)


class Problem(Reply):
    type: str
    """`urn:eigentau:` and a name for the kind of problem."""
    title: str
    """The name of the HTTP status."""
    status: int
    """The HTTP status."""
    detail: str
    """What is wrong, and what would settle it."""
    field: str = ""
    """The field or option that settles it, if there is one."""
    allowed: str = ""
    """What that field may hold."""
    line: int = 0
    """The line of an uploaded file, from 1; otherwise 0."""


class ProblemError(Exception):
    def __init__(
        self, status: int, name: str, detail: str, field: str = "", allowed: str = "", line: int = 0
    ) -> None:
        super().__init__(detail)
        self.problem = Problem(
            type=f"urn:eigentau:{name}",
            title=HTTPStatus(status).phrase,
            status=status,
            detail=detail,
            field=field,
            allowed=allowed,
            line=line,
        )

    @classmethod
    def of(cls, problem: Problem) -> "ProblemError":
        error = cls(problem.status, "", problem.detail)
        error.problem = problem
        return error


def invalid(field: str, cause: str, allowed: str, status: int = 422) -> ProblemError:
    name = "too-large" if status == 413 else "invalid-input"
    return ProblemError(status, name, f"{field}: {cause}. Allowed: {allowed}.", field, allowed)


def validated(model: type[M], fields: dict[str, Any]) -> M:
    try:
        return model.model_validate(fields)
    except ValidationError as error:
        raise from_validation(error, model) from None


def from_validation(error: ValidationError, model: type[BaseModel]) -> ProblemError:
    """Names each field at fault, the first few at least. Values are never echoed."""
    schema = model.model_json_schema()
    found = []
    for item in error.errors(include_url=False, include_input=False)[:5]:
        path = item["loc"]
        field = "".join(f"[{p}]" if isinstance(p, int) else f".{p[:60]}" for p in path)[1:]
        cause = item["msg"].removeprefix("Value error, ")
        if item["type"] == "extra_forbidden":
            path, cause = path[:-1], "unknown field"
        elif item["type"].startswith(("greater_than", "less_than")):
            cause = "it is out of range"  # pydantic would write 1e-70 out in full
        allowed = _describe(_follow(schema, path), schema)
        found.append(invalid(field or "body", cause[0].lower() + cause[1:], allowed).problem)
    detail = " ".join(problem.detail for problem in found)
    return ProblemError.of(found[0].model_copy(update={"detail": detail}))


def _resolve(node: dict[str, Any], root: dict[str, Any]) -> dict[str, Any]:
    choices = [choice for choice in node.get("anyOf", ()) if choice.get("type") != "null"]
    node = choices[0] if len(choices) == 1 else node
    return dict(root["$defs"][node["$ref"].rsplit("/", 1)[1]]) if "$ref" in node else node


def _follow(root: dict[str, Any], path: Sequence[int | str]) -> dict[str, Any]:
    node = root
    for part in path:
        inner = node.get("items") if isinstance(part, int) else node.get("properties", {}).get(part)
        node = _resolve(inner, root) if inner else node
    return node


def _describe(node: dict[str, Any], root: dict[str, Any]) -> str:
    if "anyOf" in node:
        choices = (choice for choice in node["anyOf"] if choice.get("type") != "null")
        return ", or ".join(_describe(_resolve(choice, root), root) for choice in choices)
    if "enum" in node:
        return ", ".join(node["enum"])
    if "properties" in node:
        return f"an object with the fields {', '.join(node['properties'])}"
    if "items" in node:
        most = f" to {node['maxItems']}" if "maxItems" in node else " or more"
        each = _describe(_resolve(node["items"], root), root)
        return f"a list of {node.get('minItems', 0)}{most}, each {each}"
    signs = {"minimum": ">=", "exclusiveMinimum": ">", "maximum": "<=", "exclusiveMaximum": "<"}
    # The bounds that only keep an integer exact in JSON are not worth a mention.
    stated = {
        key: sign for key, sign in signs.items() if abs(node.get(key, 2**53 - 1)) != 2**53 - 1
    }
    bounds = " and ".join(f"{sign} {node[key]:.12g}" for key, sign in stated.items())
    nouns = {"integer": "an integer", "number": "a finite number", "boolean": "true or false"}
    return f"{nouns.get(node.get('type', ''), 'text')} {bounds}".strip()
