"""What the lines above the data state about it.

A statement is a `key: value` pair, or a clause that says one thing and nothing else, such as
"phase in ns". The rest is prose, which is never acted on: it can only raise a doubt.
"""

import re
from dataclasses import dataclass, field, replace
from fractions import Fraction

from eigentau.reader.options import DataType
from eigentau.reader.units.names import is_prose
from eigentau.reader.units.vocabulary import (
    HERTZ_UNITS,
    TAG_UNITS,
    is_foreign,
    looks_like_unit,
    may_be_unit,
    multiple_in,
    unit_named,
)
from eigentau.reader.wide import as_written

TYPE_WORDS: dict[str, DataType] = {
    "phase": "phase",
    "freq": "frequency",
    "frequency": "frequency",
    "fractional frequency": "frequency",
    "timestamps": "timestamps",
}

_LONGEST_LINE = 200
_MOST_LINES = 400  # of a longer header, the top and the bottom are read
_NEAR_LINES = 20  # above the data, in which a unit may belong to a column

_PAIR = re.compile(
    r"[\s#%!;/\"]*([a-z][a-z0-9 _]{0,24}?) ?(?:[(\[](\w+)[)\]])?\"?\s*[:=,;\t](.*)", re.I
)
_AMOUNT = re.compile(r"([-+]?(?:\d+[.,]?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([^\W\d]*)", re.I)
_TAU_KEY = (
    r"tau[ _]?0?(?: s)?|dt|interval|time step|sampling time"
    r"|(?:sampl(?:e|ing)|measurement|log) (?:interval|period)"
)
_RATE_KEY = r"sampl(?:e|ing) rate"

_CLAUSE_BREAK = re.compile(r"[,;.](?: +|$)| - ")
_LINK = r"(?: ?[:=] ?| is | of | )"
_SPACING_CLAUSE = re.compile(
    rf"(?:{_TAU_KEY}|(?:data|logging) (?:interval|period)|(?:(?:data|sample) )?spacing"
    rf"|(?:sampled|logged|(?:one )?(?:sample|reading|point|value)s?) every){_LINK}(.+)",
    re.I,
)
_RATE_CLAUSE = re.compile(
    rf"(?:{_RATE_KEY}|(?:acquisition|data) rate|sampl(?:e|ing) frequency|sampled at|fs"
    rf"|rate(?=.*hz)){_LINK}(.+)",
    re.I,
)
_TYPE = (
    r"(?P<type>(?:fractional |relative )?freq(?:uency)?|phase"
    r"|time (?:interval )?(?:error|offset|difference)s?|tie)"
)
_NOUN = r"(?:data|values?|readings?|samples)"
_QUALIFIER = r"(?:offsets?|errors?|differences?|residuals?|measurements?)"
_IN_UNIT = (
    r"(?: is| are)?(?: given| expressed| measured| reported| recorded)?"
    r"(?: in (?:units of )?| ?[:=] ?| ?[(\[] ?(?:in )?)(?P<unit>(?:[\d.e-]+ )?[^\s()\[\]]+) ?[)\]]?"
)
_TYPE_CLAUSE = re.compile(rf"(?:(?:data[ _])?type ?[:=] ?(?=\S+$))?{_TYPE}(?: {_NOUN})?", re.I)
_UNIT_CLAUSE = re.compile(
    rf"(?:all |the )*(?:(?P<lead>(?:\S+ ){{1,3}}?)??{_TYPE}(?: {_QUALIFIER})?(?: {_NOUN})?"
    rf"|{_NOUN}|(?:clock |1?pps )?{_QUALIFIER}){_IN_UNIT}"
    r"(?P<tail> (?:of|vs\.?|versus|against|relative|between|from) .*)?",
    re.I,
)
_UNIT_KEY_CLAUSE = re.compile(
    rf"(?:{_TYPE}[ _]|{_NOUN}[ _])?units?(?: ?[:=,;] ?| is | are | )(?:in )?(?P<unit>.+)", re.I
)
_TAGS = r"(?:t|(?:elapsed )?time(?: ?tags?| ?stamps?)?)"
_TAG_UNIT_CLAUSE = re.compile(rf"{_TAGS}(?:[ _](?:units?|base|format|scale))?{_IN_UNIT}", re.I)
_TAG_UNIT_KEY_CLAUSE = re.compile(rf"{_TAGS}[ _]units?: (?P<unit>.+)", re.I)
_UNIT_SETTING = re.compile(
    r"(?P<key>\w[\w ]*[ _]units?(?=\W)|\w[\w ]*?(?= ?[:=])) ?[:=,;]? ?(?P<unit>[^:=,;]+)", re.I
)
_NAME_BEFORE_KEY = re.compile(r"\w(?:\t|  )\s*\w+ unit", re.I)
_TYPE_AND_UNIT = re.compile(rf"\({_TYPE}, ?(?P<unit>[^\s()]+)\)$", re.I)
_LEGEND = re.compile(r"(?:col(?:umn)?|field) ?(\d{1,4}) ?[:=-]? ?", re.I)
_OF_SOMETHING_ELSE = re.compile(
    r"\b(?:ref(?:erence)?|nominal|carrier|input|sampl\w+|cable|original|source|raw|other)\b", re.I
)
_CONVERTED = re.compile(r"\b(?:convert|conversion|derived|original|rescaled)", re.I)

# A unit that is followed by a number belongs to a setting, as in "Gate (ms): 100".
_MARKED_UNIT = re.compile(r"[(\[_/] ?([^\W\d_]+)\b(?![)\]\s:=,;\"]*[-+.]?\d)")
_MENTIONED_UNIT = re.compile(
    r"\b(?:in|to|units?\W) *([^\W\d_]+)\b(?![\s:=]*\d)"
    r"|(?<![\d(\[/])(?<!\d )\b([a-z]+seconds?|[mnpf]s|pp[mbt])\b(?![\s:=]*\d)",
    re.I,
)
# A duration that is often the spacing, but need not be: a gate may have dead time after it.
_DURATION = re.compile(
    r"\b(?:gate|tau ?0?|dt|interval|period|sample time|spacing)(?: time)?"
    r"[\s:=,;]*(\d[\d.,e+-]* ?[^\W\d]*)"
    r"|(\d[\d.,]* ?[^\W\d]*) gate",
    re.I,
)


@dataclass
class Statements:
    # Neither an option nor the time tags may contradict these:
    data_type: DataType | None = None
    tau0_s: float | None = None
    # These hold unless something better says otherwise:
    likely_types: set[DataType] = field(default_factory=set)
    likely_tau0_s: float | None = None
    units: set[str] = field(default_factory=set)
    tag_unit: str = ""  # as written, if it is not a known one
    # These are never applied:
    unknown_unit: str = ""
    loose_units: set[str] = field(default_factory=set)  # set apart, but for which column?
    mentioned_units: set[str] = field(default_factory=set)  # in prose
    loose_spacing: str = ""  # a duration that may be tau0
    unused_scale: bool = False
    # Only a format's own header may scale the data:
    addend: float = 0.0
    multiplier: float = 1.0
    tag_scale_s: float | None = None

    def weakened(self) -> "Statements":
        """The same, as what an option may overrule."""
        return replace(
            self,
            data_type=None,
            tau0_s=None,
            likely_types={self.data_type} if self.data_type else self.likely_types,
            likely_tau0_s=self.tau0_s or self.likely_tau0_s,
            unused_scale=self.unused_scale or (self.addend, self.multiplier) != (0, 1),
            addend=0.0,
            multiplier=1.0,
        )


def pairs_of(header: list[str]) -> dict[str, str]:
    """The `Key: value` lines, by the key in lower case."""
    pairs = {}
    for line in header:
        if pair := _PAIR.fullmatch(line[:_LONGEST_LINE]):
            key, unit = pair[1].replace("_", " ").strip(), pair[2] or ""
            suffixed = re.fullmatch(rf"({_TAU_KEY}|{_RATE_KEY}) (\w+)", key, re.I)  # as tau0_ms
            if suffixed and unit_named(suffixed[2]):
                key, unit = suffixed.groups()
            pairs[key.lower()] = " ".join((pair[3].strip(' \t",;'), unit)).strip()
    return pairs


def read_statements(header: list[str], width: int) -> Statements:
    """What the `header` says of a table that has `width` fields."""
    pairs = pairs_of(header)
    stated = Statements(
        TYPE_WORDS.get(pairs.get("data type", pairs.get("type", "")).lower()),
        _paired_spacing(pairs),
        unused_scale=any(
            number_in(pairs.get(key, "1")) != 1 for key in ("multiplier", "scale factor")
        ),
    )
    if len(header) > _MOST_LINES:
        header = header[: _MOST_LINES // 2] + header[-_MOST_LINES // 2 :]
    lines = [_tidied(line) for line in header]
    # A legend of columns that this table lacks, or a story of conversion, is of another table.
    is_story = any(_CONVERTED.search(line) for line in lines)
    legends = [int(legend[1]) for line in lines if (legend := _LEGEND.match(line))]
    trusts_legend = not is_story and max(legends, default=0) <= width
    for line in lines:
        legend = _LEGEND.match(line)
        if not legend:
            _read_line(line, stated, width)
        elif trusts_legend:
            _read_line(line[legend.end() :], stated, width)
        stated.loose_spacing = stated.loose_spacing or _duration(line)
        stated.mentioned_units |= {unit_named(a or b) for a, b in _MENTIONED_UNIT.findall(line)}
    for line in header[-_NEAR_LINES:]:
        stated.loose_units |= set(map(unit_named, _MARKED_UNIT.findall(line[:1000])))
    return stated


def is_statement(line: str) -> bool:
    line = _tidied(line)
    of_unit = _UNIT_CLAUSE.fullmatch(line)
    is_whole = _TYPE_CLAUSE.fullmatch(line) or _SPACING_CLAUSE.fullmatch(line)
    return " " in line and bool(is_whole or (of_unit and not of_unit["lead"]))


def sets_unit(line: str) -> bool:
    """Whether the line is one key and its unit, as "Time unit (s)" and "Phase = ns" are.

    A key of several words may be the names of several columns, as in "MJD offset: ns".
    """
    key = _unit_setting(_tidied(line)).partition(":")[0]
    is_one_key = re.fullmatch(r"\w+|.* units?", key, re.I) or (key and states_tag_unit(line))
    return bool(is_one_key) and not _NAME_BEFORE_KEY.search(line)


def states_tag_unit(line: str) -> bool:
    return bool(_TAG_UNIT_CLAUSE.fullmatch(_tidied(line)))


def _unit_setting(line: str) -> str:
    """The line as `key: unit`, if it is any spelling of that."""
    found = _UNIT_SETTING.fullmatch(line[:_LONGEST_LINE])
    if found and looks_like_unit(found["unit"]):
        return f"{found['key']}: {found['unit'].strip('()[]')}"
    return ""


def _tidied(line: str) -> str:
    line = " ".join(line[:1000].replace('"', "").split()).strip("#%!;/, ")
    return _unit_setting(line) or line


def _read_line(line: str, stated: Statements, width: int) -> None:
    if both := _TYPE_AND_UNIT.search(line):
        stated.likely_types.add(_type_of(both))
        _take_unit(both["unit"], stated)
        return
    line = line[:_LONGEST_LINE]
    if listed := _UNIT_KEY_CLAUSE.fullmatch(line):
        units = [unit_named(word) for word in re.split(r"[,; ]+", listed["unit"])]
        if len(units) > 1 and all(units):  # one for each column
            stated.loose_units |= set(units)
            return
    types_before = set(stated.likely_types)
    understood = [
        _read_clause(clause, stated, width) for clause in _CLAUSE_BREAK.split(line) if clause
    ]
    # A line that holds nothing but statements, above one column of values, is a header.
    types = stated.likely_types - types_before
    if all(understood) and len(types) == 1 and width <= 2 and not stated.data_type:
        stated.data_type = types.pop()


def _read_clause(clause: str, stated: Statements, width: int) -> bool:
    """Take what the clause states, and say whether that is all there is to it."""
    if (found := _TYPE_CLAUSE.fullmatch(clause)) and re.search(rf"[:=]|{_NOUN}$", clause, re.I):
        stated.likely_types.add(_type_of(found))
        return True
    if found := _UNIT_KEY_CLAUSE.fullmatch(clause):
        is_pair = bool(re.search("[:=]", clause))
        unit = re.sub(r" \(.*\)$", "", found["unit"]).strip("[]()")
        return bool(unit_named(unit) or is_pair) and _take_unit(unit, stated)
    if (found := _UNIT_CLAUSE.fullmatch(clause)) and _is_of_the_values(found, width):
        if not _take_unit(found["unit"], stated):
            return False
        if found["type"] and not found["lead"]:
            stated.likely_types.add(_type_of(found))
        return not found["lead"] and not found["tail"]
    if (found := _TAG_UNIT_CLAUSE.fullmatch(clause)) and unit_named(found["unit"]) in TAG_UNITS:
        stated.tag_unit = unit_named(found["unit"])
        return True
    if (found := _TAG_UNIT_KEY_CLAUSE.fullmatch(clause)) and looks_like_unit(found["unit"]):
        stated.tag_unit = found["unit"]
        return True
    if (found := _SPACING_CLAUSE.fullmatch(clause)) and (tau0_s := number_in(found[1]) or 0) > 0:
        stated.likely_tau0_s = stated.likely_tau0_s or tau0_s
        return True
    if (found := _RATE_CLAUSE.fullmatch(clause)) and (hz := number_in(found[1], HERTZ_UNITS)):
        stated.likely_tau0_s = stated.likely_tau0_s or 1 / abs(hz)
        return True
    return False


def _is_of_the_values(clause: re.Match[str], width: int) -> bool:
    lead, unit = clause["lead"] or "", clause["unit"]
    is_heading = bool(lead) and width > 2 and " in " not in clause[0]  # of several columns
    if is_heading or is_prose(lead) or _OF_SOMETHING_ELSE.search(lead):
        return False
    if unit_named(unit):
        return True
    # "offset: 5 ns" is an amount, and "data in columns" has no unit.
    is_pair = bool(re.search("[:=]", clause[0]))
    return not is_pair and bool(clause["type"] or is_foreign(unit) or multiple_in(unit))


def _take_unit(words: str, stated: Statements) -> bool:
    if unit := unit_named(words):
        stated.units.add(unit)
    elif may_be_unit(words):
        stated.unknown_unit = words
    else:
        return False
    return True


def _type_of(clause: re.Match[str]) -> DataType:
    return "frequency" if "freq" in clause["type"].lower() else "phase"


def _duration(line: str) -> str:
    """A duration in the line, unless it is the 1 s that would be assumed anyway."""
    found = _DURATION.search(line[:_LONGEST_LINE])
    words = (found[1] or found[2]).strip(" ,.") if found else ""
    seconds = number_in(words)
    is_stated = found and re.match(rf"(?:{_TAU_KEY}) ?[:=]", found[0], re.I)
    return words if seconds not in (None, 0, 1) or (seconds is None and is_stated) else ""


def _paired_spacing(pairs: dict[str, str]) -> float | None:
    for key, value in pairs.items():
        first = re.split(r"[,;] +(?=[^\W\d])", value)[0]  # another statement may follow
        if re.fullmatch(_TAU_KEY, key) and (tau0_s := number_in(first) or 0) > 0:
            return tau0_s
        if re.fullmatch(_RATE_KEY, key) and (rate_hz := number_in(first, HERTZ_UNITS) or 0) > 0:
            return 1 / rate_hz
    return None


def number_in(words: str, units: dict[str, Fraction] = TAG_UNITS) -> float | None:
    """A plain number, or one with a unit."""
    match = _AMOUNT.fullmatch(words)
    if not match or re.fullmatch(r"[1-9]\d{0,2},\d{3}", match[1]):
        return None
    scale = units.get(unit_named(match[2])) if match[2] else Fraction(1)
    number = float(match[1].replace(",", "."))
    if scale is None or not (number == 0 or 1e-30 <= abs(number) <= 1e30):
        return None
    return float(as_written(number) * scale)
