"""What runs a command's job: this process, or a service."""

from collections.abc import Iterable, Sequence
from typing import Any, Protocol

from api_schemas.query import parse_list
from eigentau.progress import Progress

Fields = dict[str, Any]


class UnreachableError(Exception):
    """No eigentau service answers."""


class Watch(Protocol):
    """Analyses of one log that only grows."""

    def keep(self, text: bytearray) -> str:
        """Brings a service's copy up to date, and returns the address of its page, if any."""

    def look(self, text: bytearray) -> bytes:
        """The result for the text that was last kept, as JSON."""


class Backend(Protocol):
    def watch(self, label: str, fields: Fields) -> Watch:
        """For analyses with these options."""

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
