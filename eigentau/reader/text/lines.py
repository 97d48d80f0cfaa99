"""Lines of the decoded text, addressed by byte offset. Line numbers are counted only on demand."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from eigentau.errors import InputError

LONGEST_LINE = 1 << 16


def line_number(text: bytes, offset: int) -> int:
    return text.count(b"\n", 0, offset) + 1


def next_line(text: bytes, offset: int) -> int:
    return text.find(b"\n", offset) + 1 or len(text)


def line_at(text: bytes, offset: int) -> str:
    end = min(next_line(text, offset), offset + LONGEST_LINE)
    return text[offset:end].decode(errors="replace").rstrip("\r\n")


def lines_from(text: bytes, offset: int) -> Iterator[tuple[int, str]]:
    while offset < len(text):
        yield offset, line_at(text, offset)
        offset = next_line(text, offset)


def after_lines(text: bytes, count: int) -> int:
    """The offset that follows the first `count` lines."""
    offset = 0
    for _ in range(count):
        offset = next_line(text, offset)
        if offset == len(text):
            raise InputError("skip_lines", "no line is left", "fewer lines than the file has")
    return offset


def shorten(words: str, most: int = 40) -> str:
    """A user's text, made short and printable enough to show."""
    words = " ".join(words[:200].split())
    words = "".join(char if char.isprintable() else "?" for char in words)
    return words if len(words) <= most else words[: most - 3] + "..."


def as_typed(number: float, digits: int = 15) -> str:
    """For advice that is pasted into a query, which would turn an exponent's + into a space."""
    rounded = float(f"{number:.{digits}g}")
    if 1e-3 <= abs(rounded) < 1e6:
        return f"{rounded:.15g}"
    mantissa, _, exponent = f"{rounded:.14e}".partition("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def listing(names: Iterable[str], longest: int = 64) -> str:
    every = [shorten(name, longest) for name in names]
    more = f" and {len(every) - 16} more" if len(every) > 16 else ""
    return ", ".join(every[:16]) + more


@dataclass(frozen=True)
class Origin:
    """Points at a place in the file, for a warning or a refusal."""

    text: bytes
    original: bytes | None = None  # what the user wrote, if `text` rewrites it line for line

    def line(self, offset: int) -> int:
        return line_number(self.text, offset)

    def quote(self, offset: int) -> str:
        if self.original is None:
            return shorten(line_at(self.text, offset))
        begin = 0
        for _ in range(self.line(offset) - 1):
            begin = next_line(self.original, begin)
        return shorten(line_at(self.original, begin))

    def refusal(self, offset: int, field: str, cause: str, allowed: str) -> InputError:
        quoted = self.quote(offset)
        cause = f"{cause}: '{quoted}'" if quoted else cause
        return InputError(field, cause, allowed, self.line(offset))
