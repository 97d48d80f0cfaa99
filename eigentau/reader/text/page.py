"""The decoded text as a format first sees it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from eigentau.reader.text.lines import lines_from, next_line

MOST_HEADER_LINES = 20_000
IS_COMMENT = re.compile(r"\s*([#%!]|//|;(?![-+.,;\d]))")

_DIGIT = re.compile(r"\d")
_HEAD_BYTES = 1 << 16
_HEAD_LINES, _PLACES, _LINES_PER_PLACE = 24, 8, 5


@dataclass(frozen=True)
class Page:
    text: bytes
    start: int = 0  # the offset of the first line that is to be read

    @cached_property
    def head(self) -> bytes:
        return self.text[self.start : self.start + _HEAD_BYTES]

    @cached_property
    def sample(self) -> dict[int, str]:
        """Likely data lines by offset: the first few, and a few from each of several places."""
        found = dict(islice(self._with_digits(self.start, MOST_HEADER_LINES), _HEAD_LINES))
        for place in range(1, _PLACES):
            offset = self.start + (len(self.text) - self.start) * place // _PLACES
            lines = self._with_digits(next_line(self.text, offset), 200)
            found.update(islice(lines, _LINES_PER_PLACE))
        return dict(sorted(found.items()))

    def mostly(self, pattern: re.Pattern[str]) -> bool:
        """Whether over half of the sampled lines start with `pattern`: no odd row decides."""
        matches = sum(bool(pattern.match(line[:1000])) for line in self.sample.values())
        return 2 * matches > len(self.sample)

    def first_row(self, pattern: re.Pattern[str]) -> int:
        """The offset of the first line that is a row, or that starts as a damaged one may."""
        for at, line in self._with_digits(self.start, MOST_HEADER_LINES):
            if pattern.match(line[:1000]) or line.split()[0].isdigit():
                return at
        return self.start

    def _with_digits(self, offset: int, most_lines: int) -> Iterator[tuple[int, str]]:
        for at, line in islice(lines_from(self.text, offset), most_lines):
            if _DIGIT.search(line) and not IS_COMMENT.match(line):
                yield at, line
