"""What a column's name says about its content and its unit."""

import re
from fractions import Fraction

from eigentau.reader.options import DataType

TIME_UNITS = {
    name: Fraction(1, 1000**n) for n, name in enumerate(("s", "ms", "us", "ns", "ps", "fs"))
}
TAG_UNITS = TIME_UNITS | {"min": Fraction(60), "h": Fraction(3600), "d": Fraction(86400)}
HERTZ_UNITS = {
    name: Fraction(1000) ** n for n, name in enumerate(("mHz", "Hz", "kHz", "MHz", "GHz"), -1)
}
RATIO_UNITS = {
    "fractional": Fraction(1),
    "ppm": Fraction(1, 10**6),
    "ppb": Fraction(1, 10**9),
    "ppt": Fraction(1, 10**12),
}
ANGLE = "angle"

_SPELLINGS = {name.lower(): name for name in (*TAG_UNITS, *HERTZ_UNITS, *RATIO_UNITS)}
_SPELLINGS |= {
    prefix + second: unit
    for unit, prefixes in {
        "s": ("",),
        "ms": ("m", "milli"),
        "us": ("u", "\u00b5", "\u03bc", "micro"),
        "ns": ("n", "nano"),
        "ps": ("p", "pico"),
        "fs": ("f", "femto"),
    }.items()
    for prefix in prefixes
    for second in ("s", "sec", "secs", "second", "seconds")
}
_SPELLINGS |= dict.fromkeys(("day", "days", "mjd", "jd"), "d")
_SPELLINGS |= dict.fromkeys(("hr", "hour", "hours"), "h") | {"minutes": "min", "hertz": "Hz"}
_SPELLINGS |= dict.fromkeys(("s/s", "hz/hz"), "fractional") | {"millis": "ms", "micros": "us"}
_SPELLINGS |= dict.fromkeys(("deg", "degrees", "\u00b0", "rad", "radians", "cycles", "ui"), ANGLE)

_BRACKETED = re.compile(r"[(\[{<]([^()\[\]{}<>]*)[)\]}>]")
_QUALIFIER = r"( (data|error|offset|diff|difference|deviation|residuals?|values?|readings?))?"
_TAG = r"( (ch ?)?([a-z]|\d+))?"
_TYPES: dict[DataType, re.Pattern[str]] = {
    "phase": re.compile(rf"(phase{_QUALIFIER}|time (error|offset|difference)|tie){_TAG}"),
    "frequency": re.compile(rf"((frac|fractional|relative) )?freq(uency)?{_QUALIFIER}{_TAG}"),
}
_TIME = re.compile(
    r"((unix|posix|gps|utc|tai|local|elapsed|rel|relative|sample) ?)?"
    r"(t|time|date|epoch|elapsed|unix|utc|zeit|temps|tiempo)? ?(time|stamps?|tags?)?( utc)?"
)
_INDEX = re.compile(
    r"(sample|row|point|reading) (no|nr|number|index)|index|idx|sample|row|n[or]?|#"
)
_OFFSET = re.compile(r"offset|error|dev|delta|diff|beat|\u0394|^df", re.IGNORECASE)


def unit_named(word: str) -> str:
    """The canonical spelling of a unit, or "" if the word is not one."""
    word = word.strip()
    return word if word == "mHz" else _SPELLINGS.get(word.lower(), "")


def bracketed(name: str) -> list[str]:
    return [part.strip() for part in _BRACKETED.findall(name)]


def _words(name: str) -> list[str]:
    name = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", _BRACKETED.sub(" ", name))
    return re.findall(r"[^\W_]+|#", name)


def unit_of(name: str) -> str:
    """The unit in a name such as "phase (ns)", "phase_ns" or "f / MHz"; "" if there is none."""
    for part in reversed(bracketed(name)):
        if unit := unit_named(part.removeprefix("in ")):
            return unit
    words = _words(name)
    for at in reversed(range(len(words) if len(words) <= 4 else 0)):
        unit, before = unit_named(words[at]), words[at - 1] if at else ""
        is_quantity = re.search(rf"(^|\s)[\d.,]+\s+{re.escape(words[at])}", name)  # "10 MHz"
        is_initial = words[at].isupper() and len(words[at]) == 1 and unit != "s"  # "channel D"
        if unit and not is_quantity and not is_initial:
            if before and name.count("/") == 1 and unit_named(before):  # a rate, as in "ns/s"
                return unit_named(f"{before}/{words[at]}")
            return unit
    return ""


def _stem(name: str) -> str:
    """The name in lower case, without its unit."""
    words = [word.lower() for word in _words(name) if not unit_named(word)]
    return " ".join(word for word in words if word != "in")


def data_type_of(name: str) -> DataType | None:
    """Only a plain name counts: "Frequency stability test" may well head phase data."""
    if unit_of(name) in HERTZ_UNITS | RATIO_UNITS:
        return "frequency"
    return next((kind for kind, form in _TYPES.items() if form.fullmatch(_stem(name))), None)


def names_time(name: str) -> bool:
    if stem := _stem(name):
        return bool(_TIME.fullmatch(stem))
    return unit_of(name) in ("s", "d")


def names_index(name: str) -> bool:
    return bool(_INDEX.fullmatch(_stem(name)))


def names_offset(name: str) -> bool:
    """Whether readings in Hz under this name are differences from the nominal frequency."""
    return bool(_OFFSET.search(name))
