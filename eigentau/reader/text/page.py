"""The decoded text as a format first sees it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from itertools import islice

from eigentau.reader.text.lines import Origin, line_at, lines_from, next_line
from eigentau.reader.time.dates import templates_for

MOST_HEADER_LINES = 20_000
IS_COMMENT = re.compile(r"\s*([#%!]|//|;(?![-+.,;\d]))")

_DIGIT = re.compile(r"\d")
_SETTING = re.compile(r"\s*[^\W\d]+[:=] ?[-+\w.]+\s*")
_HEAD_BYTES = 1 << 16
_SHAPE_LETTERS = 120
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
                return self.with_damaged_rows(at)
        return self.start

    def with_damaged_rows(self, start: int) -> int:
        """From the first row, back over lines that would be like the rows but for a few characters.

        Taken for a title, such a line would be dropped without a word.
        """
        shapes = {_shape(line) for at, line in self.sample.items() if at >= start}
        for _ in range(_HEAD_LINES):
            if start <= self.start:
                break
            above = max(self.text.rfind(b"\n", 0, start - 1) + 1, self.start)
            line = line_at(self.text, above)
            is_title = (
                IS_COMMENT.match(line) or _SETTING.fullmatch(line) or templates_for(line.strip())
            )
            if is_title or not any(_is_near(_shape(line), s) for s in shapes):
                break
            start = above
        return start

    def refuse_rows_above(self, header_end: int, is_row: Callable[[str], object]) -> None:
        """They may be another record, of which the header is not true."""
        rows = [at for at, line in lines_from(self.text[:header_end], self.start) if is_row(line)]
        if rows:
            origin, cause = Origin(self.text), "there are samples above the end of the header"
            allowed = f"{origin.line(rows[-1])}, to leave them out; or a file with the header first"
            raise origin.refusal(rows[0], "skip_lines", cause, allowed)

    def _with_digits(self, offset: int, most_lines: int) -> Iterator[tuple[int, str]]:
        for at, line in islice(lines_from(self.text, offset), most_lines):
            if _DIGIT.search(line) and not IS_COMMENT.match(line):
                yield at, line


def _shape(line: str) -> str:
    """Without what differs from row to row: the digits' values, signs and padding."""
    return _DIGIT.sub("0", " ".join(re.sub("[-+]", "", line[:_SHAPE_LETTERS]).split()))


def _is_near(shape: str, row: str) -> bool:
    most_changes = max(1, min(len(row) // 5, 2))
    if shape.count("0") < 3 or abs(len(shape) - len(row)) > most_changes:
        return False
    blocks = SequenceMatcher(None, shape, row, autojunk=False).get_matching_blocks()
    return max(len(shape), len(row)) - sum(block.size for block in blocks) <= most_changes
