"""Where the rows of a table lie in the text, and the shape that they must have."""

import re
from dataclasses import dataclass, field

from eigentau.reader.text.lines import Origin
from eigentau.reader.text.numerals import Notation
from eigentau.reader.text.tokenizer import as_label


@dataclass(frozen=True)
class Body:
    text: bytes
    start: int  # the offset of the first row
    least_fields: int
    most_fields: int
    delimiter: str = " "
    notation: Notation = field(default_factory=Notation)
    tabs_may_be_spaces: bool = False  # as after an edit by hand
    harmless: re.Pattern[bytes] | None = None  # lines that are not data, skipped with a warning
    routine: re.Pattern[bytes] | None = None  # the same, but a part of the format: no warning
    original: bytes | None = None  # see Origin
    labels: tuple[bytes, ...] = ()  # of the channels, if the format made them of parts, as a:b

    def label_for(self, channel: str | None) -> str | None:
        """A caller may give any parts that only one label has."""
        parts = set(as_label(channel or "").split(b":"))
        found = [label for label in self.labels if parts <= set(label.lower().split(b":"))]
        return found[0].decode(errors="replace") if len(found) == 1 else channel

    @property
    def origin(self) -> Origin:
        return Origin(self.text, self.original)
