"""Dates and times of day, converted to seconds since 1970.

A template has a letter for each part, in the file's order: Y and y for a year of four and two
digits, M and b for a month by number and by name, D, h, m, s, and H for hours without a date.
"""

import re

import numpy as np

from eigentau._jit import Floats, Ints, kernel
from eigentau.reader.text.tokenizer import Bytes, as_array
from eigentau.reader.wide import Wide

DAY_S = 86400.0
WEEK_S = 7 * DAY_S
MJD_OF_1970 = 40587
TIME_OF_DAY = "Hms"
DAY_AND_SECONDS = "Js"  # two numbers: an MJD, and the seconds since its midnight
COMPACT = re.compile(r"(19|20)\d\d(0[1-9]|1[0-2])([0-2]\d|3[01])(\d{6}(\.\d+)?)?")
KK_TAG = re.compile(r"\d{6}\*\d{6}([.,]\d+)?")

_MONTHS = b"janfebmaraprmayjunjulaugsepoctnovdec"
_NAME = r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_TAIL = r"( ?[ap]m)?( ?(z|utc|gmt))?( ?[-+]\d\d(:?\d\d)?)?"
_TIME = rf"((t|_|,? +)\d\d?:\d\d(:\d\d([.,]\d+)?)?{_TAIL})?"
_FORMS = [
    (re.compile(pattern, re.ASCII | re.IGNORECASE), templates)
    for pattern, templates in (
        (rf"\d{{4}}[-/.]\d\d?[-/.]\d\d?{_TIME}", ("YMDhms",)),
        (rf"\d{{8}}[t_]\d{{6}}([.,]\d+)?{_TAIL}", ("YMDhms",)),
        (KK_TAG.pattern, ("yMDhms",)),
        (rf"\d\d?\.\d\d?\.\d{{4}}{_TIME}", ("DMYhms",)),
        (rf"\d\d?[-/]\d\d?[-/]\d{{4}}{_TIME}", ("DMYhms", "MDYhms")),
        (rf"\d\d?[-/.]\d\d?[-/.]\d\d{_TIME}", ("DMyhms", "MDyhms", "yMDhms")),
        (rf"\d\d?[- ]{_NAME}[- ]\d{{4}}{_TIME}", ("DbYhms",)),
        (rf"\d\d?[- ]{_NAME}[- ]\d\d{_TIME}", ("Dbyhms",)),
        (rf"\d{{4}}[- ]{_NAME}[- ]\d\d?{_TIME}", ("YbDhms",)),
        (rf"{_NAME} \d\d?,? \d{{4}}{_TIME}", ("bDYhms",)),
        (rf"\d+:\d\d:\d\d([.,]\d+)?{_TAIL}", (TIME_OF_DAY,)),
    )
]
# For each letter: its place in (year, month, day, hour, minute, second), and its most digits.
_PARTS = {"Y": (0, 4), "y": (0, 2), "M": (1, 2), "b": (1, 0), "D": (2, 2)}
_PARTS |= {"h": (3, 2), "H": (3, 6), "m": (4, 2), "s": (5, 2)}
_ZERO, _NINE, _POINT, _COMMA, _COLON, _SPACE, _PLUS, _MINUS = b"09.,: +-"
_A, _M, _P, _T, _Z = b"amptz"


def templates_for(cell: str) -> tuple[str, ...]:
    """Every order in which the cell could be a date or a time; none if it is neither."""
    return next((templates for form, templates in _FORMS if form.fullmatch(cell)), ())


def from_mjd(days: Wide, seconds: Wide) -> Wide:
    midnights = (days.high - MJD_OF_1970) * DAY_S
    return Wide(midnights, seconds.low).plus(seconds.high)


def parse_dates(buffer: Bytes, starts: Ints, ends: Ints, template: str) -> Wide:
    """Seconds since 1970, with NaN for whatever does not fit the template or the calendar."""
    layout = np.array([_PARTS[letter] for letter in template], np.int64)
    parts = np.zeros((7, starts.size), np.int64)
    fraction = np.full(starts.size, np.nan)
    _read_parts(buffer, starts, ends, layout, as_array(_MONTHS), parts, fraction)
    year, month, day, hour, minute, second, zone_s = parts
    seconds = 3600 * hour + 60 * minute + second - zone_s
    valid = (minute < 60) & (second <= 60)
    if template != TIME_OF_DAY:
        if "y" in template:
            year = year + np.where(year < 69, 2000, 1900)
        months = (12 * (year - 1970) + month - 1).astype("datetime64[M]")
        first, following = ((months + n).astype("datetime64[D]").astype(np.int64) for n in (0, 1))
        valid &= (month >= 1) & (month <= 12) & (day >= 1) & (day <= following - first)
        valid &= hour <= 24
        seconds += 86400 * (first + day - 1)
    whole = np.where(valid, seconds, np.nan)
    high = whole + fraction
    return Wide(high, fraction - (high - whole))


@kernel
def _read_parts(
    buffer: Bytes,
    starts: Ints,
    ends: Ints,
    layout: Ints,
    months: Bytes,
    parts: Ints,
    fraction: Floats,
) -> None:
    for row in range(starts.size):
        i, end = starts[row], ends[row]
        found = 0
        for part in range(layout.shape[0]):
            place, most = layout[part, 0], layout[part, 1]
            while i < end and not _ZERO <= buffer[i] <= _NINE:
                if _A <= buffer[i] | 32 <= _Z and not (place == 3 and buffer[i] | 32 == _T):
                    break
                i += 1
            begin = i
            number = 0
            if most == 0:
                while i < end and _A <= buffer[i] | 32 <= _Z:
                    i += 1
                for month in range(12 if i - begin >= 3 else 0):
                    same = 0
                    for letter in range(3):
                        same += buffer[begin + letter] | 32 == months[3 * month + letter]
                    if same == 3:
                        number = month + 1
            while i < end and i - begin < most and _ZERO <= buffer[i] <= _NINE:
                number = 10 * number + int(buffer[i]) - _ZERO
                i += 1
            if i == begin or (most == 4 and i - begin < 4):
                break
            parts[place, row] = number
            found += 1
            if place == 4 and i < end and buffer[i] != _COLON and i + 1 < end:
                after = buffer[i + 1] | 32
                if buffer[i] in (_PLUS, _MINUS) or after in (_A, _P):
                    break  # a zone or AM/PM follows the minutes
        if found < 3 or found == 4:
            continue

        numerator, denominator = 0.0, 1.0
        if i < end and (buffer[i] == _POINT or buffer[i] == _COMMA):
            i += 1
            while i < end and _ZERO <= buffer[i] <= _NINE:
                numerator = 10.0 * numerator + (int(buffer[i]) - _ZERO)
                denominator *= 10.0
                i += 1
        while i < end and buffer[i] == _SPACE:
            i += 1
        if i + 1 < end and buffer[i] | 32 in (_A, _P) and buffer[i + 1] | 32 == _M:
            parts[3, row] = parts[3, row] % 12 + (12 if buffer[i] | 32 == _P else 0)
        while i < end and (buffer[i] == _SPACE or _A <= buffer[i] | 32 <= _Z):
            i += 1
        if i < end and (buffer[i] == _PLUS or buffer[i] == _MINUS):
            sign = 1 if buffer[i] == _PLUS else -1
            i += 1
            zone = digits = 0
            while i < end and digits < 4 and _ZERO <= buffer[i] <= _COLON:
                if buffer[i] != _COLON:
                    zone = 10 * zone + int(buffer[i]) - _ZERO
                    digits += 1
                i += 1
            zone *= 100 if digits <= 2 else 1
            parts[6, row] = sign * (3600 * (zone // 100) + 60 * (zone % 100))
        if i == end:
            fraction[row] = numerator / denominator
