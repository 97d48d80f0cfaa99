"""Decimal numerals, converted to pairs of doubles so that up to 31 digits survive."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Floats, Ints, kernel
from eigentau.reader.text.tokenizer import Bytes
from eigentau.reader.wide import Wide, as_pair, two_product, two_sum

GAP_WORDS = frozenset(
    {"", "nan", "-nan", "+nan", "nan(ind)", "-nan(ind)", "1.#qnan", "-1.#ind", "na", "n/a", "n.a."}
    | {"#n/a", "<na>", "null", "\\n", "none", "missing", "gap", "-", "--", "---", "\u2014", "?"}
)

_FLAG_WORDS = {
    **dict.fromkeys(("true", "t", "yes", "y", "ok", "good", "valid", "locked"), 1.0),
    **dict.fromkeys(("false", "f", "no", "n", "bad", "invalid", "unlocked"), 0.0),
}

_LEAST_POWER, _MOST_POWER = -300, 100
_POWERS = np.array([as_pair(Fraction(10) ** n) for n in range(_LEAST_POWER, _MOST_POWER + 1)])
_SPACE, _PLUS, _MINUS, _ZERO, _LOWER_D, _LOWER_E = b" +-0de"
_ROOM = 10**17  # under this, an int64 takes another digit


def flags_in(words: NDArray[np.bytes_]) -> Floats:
    """1 or 0 for each word, in lower case, that says yes or no; NaN for any other."""
    found, places = np.unique(words, return_inverse=True)
    said = (word.decode(errors="replace").strip() for word in found)
    return np.array([_FLAG_WORDS.get(word, np.nan) for word in said], np.float64)[places]


@dataclass(frozen=True)
class Notation:
    """The decimal mark, and the mark between thousands if the file has one."""

    decimal: str = "."
    group: str = ""

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        mark = re.escape(self.decimal)
        grouped = rf"[1-9]\d{{0,2}}(?:{re.escape(self.group)}\d{{3}})+|" if self.group else ""
        bare_mark = r"|\." if self.decimal == "." else ""
        digits = rf"(?:{grouped}\d+)(?:{mark}\d+{bare_mark})?|{mark}\d+"
        return re.compile(rf"[-+]?(?:{digits})(?:[eEdD][-+]?\d+)?", re.ASCII)

    def value(self, cell: str) -> float:
        """The value of one cell, or NaN."""
        if not self.pattern.fullmatch(cell):
            return np.nan
        return float(
            cell.replace(self.group, "").replace(self.decimal, ".").lower().replace("d", "e")
        )

    def parse(self, buffer: Bytes, starts: Ints, ends: Ints) -> Wide:
        """The values of many cells, with NaN for whatever is not a number."""
        out = Wide(np.full(starts.size, np.nan), np.zeros(starts.size))
        group = ord(self.group) if self.group else -1
        _parse(buffer, starts, ends, ord(self.decimal), group, _POWERS, out.high, out.low)
        return out


@kernel
def _parse(
    buffer: Bytes,
    starts: Ints,
    ends: Ints,
    decimal: int,
    group: int,
    powers: Floats,
    high: Floats,
    low: Floats,
) -> None:
    for row in range(starts.size):
        i, end = starts[row], ends[row]
        while i < end and buffer[i] == _SPACE:
            i += 1
        while i < end and buffer[end - 1] == _SPACE:
            end -= 1
        if i == end:
            continue
        sign = -1.0 if buffer[i] == _MINUS else 1.0
        if buffer[i] == _MINUS or buffer[i] == _PLUS:
            i += 1

        # The number is (lead + tail / tail_scale) * 10**power.
        lead = tail = power = digits = in_fraction = 0
        tail_scale = 1
        group_end = -1  # the count of digits at which the current group of thousands closes
        while i < end:
            char = int(buffer[np.uint64(i)])
            digit = char - _ZERO
            if 0 <= digit <= 9:
                digits += 1
                if lead < _ROOM:
                    lead = 10 * lead + digit
                    power -= in_fraction
                else:
                    power += 1 - in_fraction
                    if tail_scale < _ROOM:
                        tail = 10 * tail + digit
                        tail_scale *= 10
            elif in_fraction or (group_end >= 0 and digits != group_end):
                break
            elif char == decimal:
                in_fraction, group_end = 1, -1
            elif char == group and (group_end >= 0 or (digits <= 3 and lead > 0)):
                group_end = digits + 3
            else:
                break
            i += 1
        if digits == 0 or (group_end >= 0 and digits != group_end):
            continue

        if i + 1 < end and buffer[i] | 32 in (_LOWER_E, _LOWER_D):
            i += 1
            exponent_sign = -1 if buffer[i] == _MINUS else 1
            if i + 1 < end and (buffer[i] == _MINUS or buffer[i] == _PLUS):
                i += 1
            exponent = 0
            while i < end and exponent < _ROOM and 0 <= int(buffer[i]) - _ZERO <= 9:
                exponent = 10 * exponent + int(buffer[i]) - _ZERO
                i += 1
            power += exponent_sign * exponent
        if i < end or power > _MOST_POWER:
            continue
        if power < _LEAST_POWER:
            high[row] = 0.0
            continue

        top = float(lead)
        rest = float(lead - np.int64(top)) + tail / tail_scale
        scale, scale_low = powers[power - _LEAST_POWER, 0], powers[power - _LEAST_POWER, 1]
        product, error = two_product(top, scale)
        total, remainder = two_sum(product, error + (top * scale_low + rest * scale))
        high[row], low[row] = sign * total, sign * remainder
