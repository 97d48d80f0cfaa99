"""The BIPM's tables of UTC-UTC(k) and the like: MJD and a difference, then uncertainties or not."""

import re
from dataclasses import replace

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.source import Table
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import Page
from eigentau.reader.text.tokenizer import MOST_FIELDS

_NAMES = re.compile(
    rb"^[ \t#]*MJD[ \t]+(\[?(?:UTC|TAI|TT)[^\[\]\n/]{0,12}-[^\[\]\n/]{1,30}\]?"
    rb"[ \t]*/[ \t]*\S+(?: \w?s)?)"
    rb"(?:[ \t]+u\S*|[ \t]+[Nn]otes?)*[ \t\r]*$",
    re.MULTILINE,
)
_ROW = re.compile(r"\s*\d{5}(\.\d*)?[ \t]+[-+]?[\d.]*([ \t]|$)")


def recognises(page: Page) -> bool:
    return bool(_NAMES.search(page.head)) and page.mostly(_ROW)


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    header = _NAMES.search(page.head)
    if header is None:
        cause = "no line names the columns as the BIPM does"
        raise InputError("format", cause, "a file headed MJD [UTC-UTC(k)]/ns")
    page.refuse_rows_above(page.start + header.start(), _ROW.match)
    day = Column(0, 0, Kind.NUMBER, "MJD", unit="d")
    difference = Column(1, 1, Kind.NUMBER, header[1].decode(errors="replace"), data_type="phase")
    difference = replace(difference, positive="the time scale after the minus sign is behind")
    start = Page(page.text, page.start + header.end()).first_row(_ROW)
    rows = Table(page.text, start, 2, MOST_FIELDS, routine=re.compile(rb"\s*MJD\s"))
    return Plan("bipm", rows, [day, difference], value=difference, tags=day)
