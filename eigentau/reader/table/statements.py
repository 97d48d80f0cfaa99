"""What the lines above the data state about it."""

import re
from dataclasses import dataclass
from fractions import Fraction

from eigentau.reader.options import DataType
from eigentau.reader.units.names import HERTZ_UNITS, RATIO_UNITS, TAG_UNITS, TIME_UNITS, unit_named
from eigentau.reader.wide import as_written

_PAIR = re.compile(
    r"[\s#%!;/\"]*([a-z][a-z0-9 _]{0,24}?) ?(?:[(\[](\w+)[)\]])?\"?\s*[:=,;\t](.*)", re.I
)
_QUANTITY = re.compile(r"([-+]?(?:\d+[.,]?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([^\W\d]*)", re.I)
_UNIT_IN_PROSE = re.compile(
    r"\b(?:phase|error|offset|frequency|values?|data|readings?|units?)\b"
    r"(?: are| is)?(?: in |\s*[:=(\[]\s*)([^\W\d]+)\b(?!/)",
    re.I,
)
# A unit that is followed by a number belongs to a setting, as in "Gate (ms): 100".
_LOOSE_UNIT = re.compile(r"[(\[_/] ?([^\W\d_]+)\b(?![)\]\s:=,;\"]*[-+.]?\d)")
_TAU_KEY = re.compile(
    r"tau ?0?( s)?|dt|interval|time step|sampling time"
    r"|(sampl(e|ing)|measurement|log) (interval|period)"
)
# A duration that is often the spacing, but need not be: a gate may have dead time after it.
_DURATION = re.compile(
    r"\b(?:gate|tau ?0?|dt|interval|period|sample time|spacing)(?: time)?"
    r"[\s:=,;]*(\d[\d.,e+-]* ?[^\W\d]*)"
    r"|(\d[\d.,]* ?[^\W\d]*) gate",
    re.I,
)
_RATE_KEY = re.compile(r"sampl(e|ing) rate")
TYPE_WORDS: dict[str, DataType] = {
    "phase": "phase",
    "freq": "frequency",
    "frequency": "frequency",
    "fractional frequency": "frequency",
    "timestamps": "timestamps",
}


@dataclass(frozen=True)
class Statements:
    data_type: DataType | None = None
    tau0_s: float | None = None
    loose_spacing_s: float | None = None  # a duration that may be tau0
    unused_scale: bool = False
    unit_in_prose: str = ""  # an option may overrule it
    loose_units: frozenset[str] = frozenset()  # mentioned, but of which column is not known
    addend: float = 0.0
    multiplier: float = 1.0
    tag_scale_s: float | None = None


def pairs_of(header: list[str]) -> dict[str, str]:
    """The `Key: value` lines, by the key in lower case."""
    pairs = {}
    for line in header:
        if pair := _PAIR.fullmatch(line[:200]):
            value = pair[3].strip(' \t",;')
            pairs[pair[1].lower().replace("_", " ").strip()] = f"{value} {pair[2] or ''}".strip()
    return pairs


def read_statements(header: list[str]) -> Statements:
    pairs = pairs_of(header)
    type_word = pairs.get("data type", pairs.get("type", "")).lower()
    words = (word for line in header for word in _UNIT_IN_PROSE.findall(line[:200]))
    units = {unit_named(word) for word in words} & {*TIME_UNITS, *HERTZ_UNITS, *RATIO_UNITS}
    return Statements(
        TYPE_WORDS.get(type_word),
        _spacing(pairs),
        loose_spacing_s=next(filter(None, map(_duration, header)), None),
        unused_scale=any(
            number_in(pairs.get(key, "1")) != 1 for key in ("multiplier", "scale factor")
        ),
        unit_in_prose=units.pop() if len(units) == 1 else "",
        loose_units=frozenset(
            unit_named(word) for line in header[-20:] for word in _LOOSE_UNIT.findall(line[:1000])
        ),
    )


def _duration(line: str) -> float | None:
    found = _DURATION.search(line[:200])
    return number_in((found[1] or found[2]).strip(" ,.")) if found else None


def _spacing(pairs: dict[str, str]) -> float | None:
    for key, value in pairs.items():
        first = re.split(r"[,;] +(?=[^\W\d])", value)[0]  # another statement may follow
        if _TAU_KEY.fullmatch(key) and (tau0_s := number_in(first) or 0) > 0:
            return tau0_s
        if _RATE_KEY.fullmatch(key) and (rate_hz := number_in(first, HERTZ_UNITS) or 0) > 0:
            return 1 / rate_hz
    return None


def number_in(words: str, units: dict[str, Fraction] = TAG_UNITS) -> float | None:
    """A plain number, or one with a unit."""
    match = _QUANTITY.fullmatch(words)
    if not match or re.fullmatch(r"[1-9]\d{0,2},\d{3}", match[1]):
        return None
    scale = units.get(unit_named(match[2])) if match[2] else Fraction(1)
    number = float(match[1].replace(",", "."))
    if scale is None or not (number == 0 or 1e-30 <= abs(number) <= 1e30):
        return None
    return float(as_written(number) * scale)
