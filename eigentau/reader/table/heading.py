"""Find the line that names the columns. It must be laid out as names, and fit what is below."""

import re
from dataclasses import dataclass, replace

from eigentau.reader.column import Column
from eigentau.reader.table.dialect import Dialect
from eigentau.reader.table.statements import is_statement, sets_unit
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import IS_COMMENT
from eigentau.reader.text.tokenizer import split_lines
from eigentau.reader.units.names import (
    bracketed,
    data_type_of,
    is_prose,
    names_flag,
    names_index,
    names_quantity,
    names_time,
    unit_of,
    unknown_unit_of,
)
from eigentau.reader.units.vocabulary import looks_like_unit, scale_in, unit_named

_MARKER = re.compile(r"^\s*(?:[#%!;]+|//)\s*(?:(?:columns?|fields|units)\s*:)?", re.IGNORECASE)
_BRACKETS = "()[]"
_SETTING = re.compile(r"[:=]\s*[-+.]?\d")
_WORD = re.compile(r'"[^"]*"|(?:\([^()]*\)|\[[^\[\]]*\]|\S)+')
_REMARK_ON_ALL = re.compile(r"\s\((?:phase|freq\w*), ?\S+\)\s*$", re.IGNORECASE)
_TIME_SCALE = re.compile(r"(UTC|TAI?|TT)\(.*\)|TAI")
_OF_THE_VALUES = re.compile(r"([xyf]|time|values?|data)\b", re.IGNORECASE)
_OF_THE_SETUP = re.compile(r"resolution|precision|accuracy|uncertaint|cable|gate\b", re.IGNORECASE)
_TIGHT = re.compile(r"\S[(\[_/]")  # as in "maser(ns)": no sentence is written so
_COUNT_OF_TIME = re.compile(r"m?jd|days|hours|minutes|seconds|secs?|s", re.IGNORECASE)
_BARE_TIME_SCALE = re.compile(r"(UTC|GPS|TAI|TT)(\([A-Z0-9]+\))?$")
_HEADING_LINES = 6
_MOST_WORDS = 3  # in a comment that names a lone column


@dataclass(frozen=True)
class _Names:
    names: list[str]
    is_guess: bool


def named(
    fields: list[Column], columns: list[Column], header: list[str], dialect: Dialect
) -> list[Column]:
    """The `columns`, which join some `fields`, with names from the end of the header."""
    worded = [line for line in header if re.search(r"[^\W\d_]", line) or scale_in(line)]
    worded = worded[-_HEADING_LINES:]
    rows = [_names(line[:8192], fields, columns, dialect) for line in reversed(worded)]
    if any(row and not row.is_guess for row in rows):  # then the other comments are remarks
        rows = [
            row
            for row, line in zip(rows, reversed(worded), strict=True)
            if not IS_COMMENT.match(line) or (row and not row.is_guess)
        ]
    telling = [row for row in rows[:1] if row and any(map(unit_of, row.names))]
    if len(rows) > 1 and rows[0] and rows[1] and _are_units(rows[0].names):
        pairs = zip(rows[1].names, rows[0].names, strict=True)
        names = [f"{name} ({unit.strip(_BRACKETS)})" if unit else name for name, unit in pairs]
        rows[0] = _Names(names, is_guess=False)
        telling = [rows[0]] if any(unit_of(n) or unknown_unit_of(n) for n in names) else []
    # The last line names the columns, unless it is a remark that follows the real names.
    telling += [row for row in rows if row and _are_plain_names(row.names)]
    best = next(iter(telling + rows), None)
    if best is None:
        return columns
    return [
        replace(column, name=name, is_guess=best.is_guess)
        for column, name in zip(columns, best.names, strict=True)
    ]


def words_of(line: str) -> list[str]:
    """Split at blanks, but keep brackets whole and with the word before them."""
    words: list[str] = []
    for word in _WORD.findall(line):
        if words and word[0] in "([" and word[-1] in ")]" and words[-1][0] not in "([":
            words[-1] += f" {word}"
        else:
            words.append(word)
    return words


def _are_units(names: list[str]) -> bool:
    words = [name for name in names if name.strip("-")]
    others = [word for word in words if not looks_like_unit(word)]
    if all(word[0] in "([" for word in words):
        return True
    is_name = any(" " in word or names_quantity(word) or word in ("t", "time") for word in others)
    return len(others) < len(words) and not is_name


def _are_plain_names(names: list[str]) -> bool:
    if any(re.search(r"(^|\s)[-+]?\d|[:=]", name) for name in names):  # a setting and its value
        return False
    return any(data_type_of(name) or (len(names) > 1 and names_time(name)) for name in names)


def _names(
    line: str, fields: list[Column], columns: list[Column], dialect: Dialect
) -> _Names | None:
    is_comment = bool(IS_COMMENT.match(line))
    bare = _REMARK_ON_ALL.sub("", _MARKER.sub("", line) if is_comment else line)
    if len(fields) == 1:
        return _lone_name(bare.strip(' \t",;'), is_comment)
    if sets_unit(bare) or (dialect.delimiter == " " and is_statement(bare)):
        return None
    for way in _ways_to_split(bare, is_comment, dialect.delimiter):
        names = _matched([name.strip(' \t"') for name in way], fields, columns)
        if names is None:
            continue
        # A first name for the time, or a unit set apart, is what no sentence has.
        is_timed = bool(names[0]) and (names_time(names[0]) or names_index(names[0]))
        is_headed = is_timed or any(map(_sets_unit_apart, names))
        numbers = [n for n, c in zip(names, columns, strict=True) if c.kind is not Kind.TEXT]
        if is_comment and len(numbers) == 1 and names_time(numbers[0]) and not unit_of(numbers[0]):
            continue  # there would be no values: "time series"
        is_delimited = dialect.delimiter != " " and dialect.delimiter in bare
        if any(map(is_prose, names)) and not (is_headed and (is_delimited or "  " in bare)):
            continue
        if is_comment and _is_a_remark(names, is_timed):
            continue
        if (is_delimited and not is_comment) or _fit(names, columns, dialect):
            return _Names(names, is_guess=is_comment and not is_headed)
    return None


def _sets_unit_apart(name: str) -> bool:
    return bool((unit_of(name) or looks_like_unit(name)) and re.search(r"[(\[_/]", name))


def _lone_name(name: str, is_comment: bool) -> _Names | None:
    """Above one column any line has the right count of names, so it must look like a name."""
    if _SETTING.search(name) or (is_comment and len(name.split()) > _MOST_WORDS):
        return None
    if _OF_THE_SETUP.search(name) and not names_quantity(name):
        return None
    if re.search(r"[)\]]$|[_/]\S+$", name) or len(name.split()) == 1:
        is_doubtful = is_comment and not (
            unit_of(name) or names_quantity(name) or _sets_unit_apart(name)
        )
        return _Names([name], is_guess=is_doubtful or is_prose(name))
    if is_prose(name) or _only_mentions_unit(name):
        return None
    return _Names([name], is_guess=is_comment or len(name.split()) > _MOST_WORDS)


def _is_a_remark(names: list[str], is_timed: bool) -> bool:
    """Whether a comment has a unit as a word of a phrase, as in "second run"."""
    first, *others = names
    if unit_named(first) and not _COUNT_OF_TIME.fullmatch(first):
        return not any(unit_of(n) or names_quantity(n) or _OF_THE_VALUES.match(n) for n in others)
    if is_timed or (unit_of(first) and re.search(r"[(\[_/]", first)):
        return False
    return any(_only_mentions_unit(name) for name in names if not _TIGHT.search(name))


def _only_mentions_unit(name: str) -> bool:
    """As "nanosecond counter" does, and "offset ns" does not."""
    if len(name) <= 3:  # the unit is all the name
        return False
    return bool(unit_of(name)) and not (names_quantity(name) or _OF_THE_VALUES.match(name))


def _ways_to_split(bare: str, is_comment: bool, delimiter: str) -> list[list[str]]:
    if delimiter == " ":
        words = words_of(bare)
        ways = [re.split(r"\s{2,}|\t", bare.strip()), words, _with_units_joined(words)]
        ways[0] = [] if any(name[:1] in "([" for name in ways[0][1:]) else ways[0]
    else:
        ways = split_lines([bare], delimiter)
        if is_comment and ways[0][:1] == [""]:
            ways[0][0] = "#"
    return ways + [bare.split(mark) for mark in ",;" if mark in bare and mark != delimiter]


def _with_units_joined(words: list[str]) -> list[str]:
    """Makes two names of `time s phase in ns`."""
    names = words[:1]
    for word in words[1:]:
        if word == "in" or (looks_like_unit(word) and not unit_of(names[-1])):
            names[-1] += f" {word}"
        else:
            names.append(word)
    return names


def _matched(names: list[str], fields: list[Column], columns: list[Column]) -> list[str] | None:
    """A name for each column, if there is one for each field or for each column."""
    used = max((at + 1 for at, field in enumerate(fields) if any(field.cells)), default=1)
    while len(names) > used and not names[-1]:
        names.pop()
    # The optical link format leaves the uncertainty, after its flag, without a name.
    if 2 < len(names) < used and names_flag(names[-1]):
        used = len(names) if all(map(str.isdigit, fields[len(names) - 1].cells)) else used
    if used <= len(names) <= len(fields):
        names += [""] * (len(fields) - len(names))
        return [" ".join(names[c.first : c.last + 1]).strip() for c in columns]
    return names if len(names) == len(columns) else None


def _fit(names: list[str], columns: list[Column], dialect: Dialect) -> bool:
    """Whether the names suit their columns. Their count alone may agree by accident."""
    are_clocks = len(names) == 2 and all(_BARE_TIME_SCALE.match(name) for name in names)
    if "in" in names or are_clocks or _TIME_SCALE.fullmatch(names[0]):
        return False  # a sentence, or the two clocks that a correction file compares
    for at, (name, column) in enumerate(zip(names, columns, strict=True)):
        before = names[at - 1] if at else ""
        wants_unit = (names_quantity(before) or before.endswith((":", "="))) and not unit_of(before)
        if wants_unit and looks_like_unit(name.rstrip(",;")):
            return column.kind is Kind.TEXT  # otherwise it is the unit of the name before it
        if column.kind is Kind.DATE and (names_quantity(name) or data_type_of(name)):
            return False
        if column.kind is Kind.TEXT and any(map(unit_named, bracketed(name))):
            return False
        says_when = unit_of(name) == "d" or name.lower() in ("date", "tow")
        if says_when and column.kind is Kind.NUMBER and column.wanders(dialect.notation):
            return False
    says_what = bool(data_type_of(names[0])) and not any(map(names_time, names))
    return not (says_what and columns[0].ticks(dialect.notation))
