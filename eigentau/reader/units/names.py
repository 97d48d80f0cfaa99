"""What a column's name says about its content and its unit."""

import re

from eigentau.reader.options import DataType
from eigentau.reader.text.lines import shorten
from eigentau.reader.units.vocabulary import (
    TAG_UNITS,
    UNITS_OF,
    data_type_in,
    is_foreign,
    may_be_unit,
    multiple_in,
    scale_in,
    unit_named,
)

_LONGEST_NAME = 200
_MOST_WORDS = 4  # in a name whose unit is not set apart

_BRACKETED = re.compile(r"[(\[{<]([^()\[\]{}<>]*)[)\]}>]")
_LABORATORY = re.compile(r"\b(UTCr?|TAI?|TT) ?\([^()]*\)")  # the k of UTC(k) is no unit
_QUALIFIER = r"( (data|error|offset|diff|difference|deviation|residuals?|values?|readings?))?"
_TAG = r"( (ch ?)?([a-z]|\d+))?"
_TYPES: dict[DataType, re.Pattern[str]] = {
    "phase": re.compile(rf"(phase{_QUALIFIER}|time (error|offset|difference)|tie){_TAG}"),
    "frequency": re.compile(rf"((frac|fractional|relative) )?freq(uency)?{_QUALIFIER}{_TAG}"),
}
_QUANTITY = re.compile(
    r"phase|freq(uency)?|offset|error|diff(erence)?|delta|tie?|te|bias|residuals?|skew|wavelength"
)
_TIME = re.compile(
    r"((unix|posix|gps|utc|tai|local|elapsed|rel|relative|sample) ?)?"
    r"(t|time|date|epoch|elapsed|unix|utc|zeit|temps|tiempo)? ?(time|stamps?|tags?)?( utc)?"
)
_TIME_OF_WEEK = re.compile(r"(gps ?)?([ir]? ?tow|sow|(time )?of week)")  # "seconds" is its unit
_WEEK = re.compile(r"(gps ?)?(week( ?(no|number))?|wnc?)")
_INDEX = re.compile(
    r"(sample|row|point|reading) (no|nr|number|index)|index|idx|sample|row|n[or]?|#"
)
_FLAG = re.compile(r"(\w+ )?(flags?|valid|validity)( \w+)?|(is )?(ok|good|lock|locked)")
_STATE = re.compile(r"(\w+ )?(status|state|quality|qc|invalid|bad|lock|locked|unlocked|ok)( \w+)?")
_OFFSET = re.compile(r"offset|error|dev|delta|diff|beat|\u0394|^df", re.IGNORECASE)
_PROSE = re.compile(
    r"(?<!\S)(the|an|a(?= [a-z]{2})|is|are|was|were|has|have|be|been|to|by|with|from|for|at|on|of"
    r"|as|not|see|than|then|this|that|these|it|we|after|before|every|each|about|within|only|but)"
    r"(?!\S)|\w{4}[.!]$|^in ",
)
_SMALL_MULTIPLE = re.compile(r"(?<![^\W_])\d*\.?\d+ ?[unpf]s(?![^\W_])|(?<=/) ?\d*\.?\d+ ?m?s$")


def bracketed(name: str) -> list[str]:
    name = _LABORATORY.sub(r"\1", name[:_LONGEST_NAME])
    return [part.strip() for part in _BRACKETED.findall(name)]


def _unbracketed(name: str) -> str:
    return _BRACKETED.sub(" ", _LABORATORY.sub(r"\1", name[:_LONGEST_NAME])).strip()


def _words(name: str) -> list[str]:
    name = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", _unbracketed(name))
    return re.findall(r"[^\W_]+|#", name)


def is_prose(words: str) -> bool:
    """Whether words read as a sentence, or as a part of one, and not as a name."""
    bare = _unbracketed(words)
    return bool(_PROSE.search(bare[:1].lower() + bare[1:] if bare[1:2].islower() else bare))


def unit_of(name: str) -> str:
    """The unit in a name such as "phase (ns)", "phase_ns" or "f / MHz"; "" if there is none."""
    for part in reversed(bracketed(name)):
        for piece in part.split(","):
            if unit := unit_named(piece.strip().removeprefix("in ")):
                return unit
    bare = _unbracketed(name)
    if any(map(may_be_unit, bracketed(name))) and unit_named(bare) != "d":
        return ""
    # A quotient comes first, or "gyro_rad_s" and "drift ns/s" would be in seconds.
    for start in re.finditer(r"^|(?<=[\s_/])", bare):
        ending = re.sub(r"_per_| per |_", "/", bare[start.start() :])
        if re.search(r"[/^]", ending) and (unit := unit_named(ending)):
            return unit
    if "/" in bare and _is_other_quotient(bare):
        return ""
    if (marked := re.search(r"(?: in |/) ?([^\s/]+)$", bare)) and len(marked[1]) > 1:
        return unit_named(marked[1]) or _unit_among_words(name)
    return _unit_among_words(name)


def _is_other_quotient(bare: str) -> bool:
    """As "Hz/s" and "counts/s" are. In "MJD/d" and "t/s" the slash only sets the unit apart."""
    above = re.split(r"[\s_/]+", bare.rpartition("/")[0].strip())[-1]
    return len(above) > 1 and (unit_named(above) not in ("", "d") or is_foreign(above))


def _unit_among_words(name: str) -> str:
    words = _words(name)
    if len(words) > _MOST_WORDS or is_prose(name):
        return ""
    for word in reversed(words):
        unit = unit_named(word)
        is_amount = re.search(rf"(^|[\s/])[\d.,]+\s+{re.escape(word)}", name)  # "10 MHz"
        is_initial = len(word) == 1 and unit != "s" and (word.isupper() or unit == "g")
        if unit and not is_amount and not is_initial:
            return unit
    return ""


def unknown_unit_of(name: str) -> str:
    """A scale in the name or, if it has no known unit, whatever may be a unit."""
    name = name[:_LONGEST_NAME]
    marked = [part for part in bracketed(name) if may_be_unit(part) and not unit_named(part)]
    if scale := scale_in(name):
        wholes = [*marked, name.partition("/")[2]]
        return shorten(next((whole for whole in wholes if scale in whole), scale))
    if unit_of(name):
        return ""
    bare = _unbracketed(name)
    if multiple := _SMALL_MULTIPLE.search(bare):
        marked.append(multiple[0])
    if "/" in bare and _is_other_quotient(bare):
        marked.append(bare.split()[-1])
    after = re.search(r"(?: in |/) ?([^\s/]+)$", bare)
    if after and may_be_unit(after[1]) and not multiple_in(after[1]):
        marked.append(after[1])
    last = _words(name)[1:][-1:]
    marked += [word for word in last if is_foreign(word) and len(word) > 1]
    return shorten(marked[0]) if marked else ""


def _stem(name: str) -> str:
    """The name in lower case, without its unit."""
    words = [word.lower() for word in _words(name.lstrip("#") or name) if not unit_named(word)]
    return " ".join(word for word in words if word != "in")


def data_type_of(name: str) -> DataType | None:
    """Only a plain name counts: "Frequency stability test" may well head phase data."""
    plain = next((kind for kind, form in _TYPES.items() if form.fullmatch(_stem(name))), None)
    unit = unit_of(name)
    if unit in UNITS_OF["frequency"] and not (plain == "phase" and unit in ("nm", "um")):
        return "frequency"
    return plain or data_type_in(unit)


def names_quantity(name: str) -> bool:
    """Whether any word of the name is one for what a clock's record holds."""
    return any(_QUANTITY.fullmatch(word.lower()) for word in _words(name))


def names_time(name: str) -> bool:
    if unit_of(name) not in ("", *TAG_UNITS):
        return False
    if stem := _stem(name):
        return bool(_TIME.fullmatch(stem) or _TIME_OF_WEEK.fullmatch(stem))
    return unit_of(name) in ("s", "d")


def names_time_of_week(name: str) -> bool:
    return bool(_TIME_OF_WEEK.fullmatch(_stem(name)))


def names_week(name: str) -> bool:
    return bool(_WEEK.fullmatch(_stem(name)))


def names_index(name: str) -> bool:
    return bool(_INDEX.fullmatch(_stem(name)))


def names_flag(name: str) -> bool:
    """Whether the column says which rows are valid."""
    return bool(_FLAG.fullmatch(_stem(name))) and not (unit_of(name) or names_quantity(name))


def names_state(name: str) -> bool:
    """Whether it is a flag, or a status of which 0 may as well be the good one."""
    is_state = bool(_STATE.fullmatch(_stem(name))) and not (unit_of(name) or names_quantity(name))
    return is_state or names_flag(name)


def names_offset(name: str) -> bool:
    """Whether readings in Hz under this name are differences from the nominal frequency."""
    return bool(_OFFSET.search(name))
