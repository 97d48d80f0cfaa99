"""What runs a command's job: this process, or a service."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Protocol

from api_schemas.query import parse_list

Progress = Callable[[float], None]
Fields = dict[str, Any]


class UnreachableError(Exception):
    """No eigentau service answers."""


class Backend(Protocol):
    def run(self, route: str, fields: Fields, files: Sequence[bytes], progress: Progress) -> bytes:
        """The result, as JSON."""

    def recall(self, name: str) -> tuple[str, bytes]:
        """An earlier result's collection, and its JSON."""

    def form(
        self, collection: str, bodies: Sequence[bytes], form: str, options: Fields
    ) -> Iterable[bytes]:
        """A plot or table of these results, in pieces."""


def parsed(fields: Fields) -> Fields:
    """With the text of each list taken apart, as a query's would be."""
    return {
        name: [item for text in value for item in parse_list(name, text)]
        if isinstance(value, list | tuple)
        else value
        for name, value in fields.items()
    }
