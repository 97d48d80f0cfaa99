"""Stable32: `Key: value` lines up to `# Header End`, then values with or without tags."""

import re
from dataclasses import replace

from eigentau.errors import InputError
from eigentau.reader.formats import table
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.statements import TYPE_WORDS, Statements, number_in, pairs_of
from eigentau.reader.text.cells import Kind, kind_of
from eigentau.reader.text.lines import next_line, shorten
from eigentau.reader.text.numerals import Notation
from eigentau.reader.text.page import Page

_END = re.compile(rb"# ?Header End", re.IGNORECASE)
_LONGEST_HEADER = 8192
_CELL = re.compile(r'[^\s,;|"]+')


def recognises(page: Page) -> bool:
    head = page.head[:_LONGEST_HEADER]
    if _END.search(head):
        return True
    return {"type", "tau", "multiplier"} <= pairs_of(_lines(head)).keys()


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    mark = _END.search(page.head, 0, _LONGEST_HEADER)
    body = next_line(page.text, page.start + mark.end()) if mark else page.start
    _refuse_samples_above(page, body)
    layout = table.lay_out(Page(page.text, body), options, remarks)
    pairs = pairs_of(_lines(page.text[page.start : body]) + layout.header)
    stated = Statements(
        TYPE_WORDS.get(pairs.get("data type", pairs.get("type", "")).lower()),
        _required(pairs, "tau", positive=True),
        addend=_required(pairs, "addend") or 0.0,
        multiplier=_required(pairs, "multiplier", nonzero=True) or 1.0,
        tag_scale_s=_required(pairs, "tag scale", positive=True),
    )
    found = table.plan_of(layout, options)
    return replace(found, format="stable32", stated=stated, zero_is_gap=True)


def _refuse_samples_above(page: Page, body: int) -> None:
    """A sample starts with a number or a date, and has no more words than the rows below."""
    most_words = min(
        (_kinds(row).count(Kind.TEXT) for row in Page(page.text, body).sample.values()), default=0
    )

    def is_sample(line: str) -> bool:
        kinds = _kinds(line)
        words = kinds.count(Kind.TEXT)
        return Kind.NUMBER in kinds and kinds[0] is not Kind.TEXT and words <= most_words

    page.refuse_rows_above(body, is_sample)


def _kinds(line: str) -> list[Kind]:
    return [kind_of(cell, Notation()) for cell in _CELL.findall(line[:1000])]


def _lines(header: bytes) -> list[str]:
    return header.decode(errors="replace").splitlines()


def _required(
    pairs: dict[str, str], key: str, *, positive: bool = False, nonzero: bool = False
) -> float | None:
    """A number of the header, which must make sense if its key is there."""
    if key not in pairs:
        return None
    number = number_in(pairs[key])
    if number is None or (positive and number <= 0) or (nonzero and number == 0):
        cause = f"the header's {key.title()} is '{shorten(pairs[key])}', which cannot be used"
        raise InputError("file", cause, "a corrected header")
    return number
