"""Records that are uploaded once, may grow, and are analysed by their id."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from api_schemas.base import Reply, Request
from api_schemas.fields import Natural
from api_schemas.problems import invalid


class StoredRecord(Reply):
    id: str
    """Give it to a file route as `record`."""
    bytes: int
    """Its length, and so the `offset` of the next append."""


class Append(Request):
    offset: Natural
    """Where in the record the body's first byte belongs, from 0."""


class RecordChoice(Request):
    """What a file route takes in place of a body."""

    record: list[Annotated[str, Field(min_length=1, max_length=200)]] = []
    """The id of a stored record, in place of a body. It is read up to its last whole line."""
    record_bytes: list[Natural] = []
    """Read just so many bytes of that record, whether or not they end a line."""

    @model_validator(mode="after")
    def _one_each(self) -> Self:
        if self.record_bytes and len(self.record_bytes) != len(self.record):
            raise invalid("record_bytes", "it does not match record", "one for each record")
        return self
