"""RINEX clock files: after the header, `AS name epoch count bias [sigma]` for many clocks."""

import re

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.formats.rewriting import only_these
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.source import Table
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.lines import next_line
from eigentau.reader.text.page import Page

_CLOCK_TYPE = re.compile(rb"\s*\d\.\d+\s+C")
_TIME_SYSTEM = re.compile(rb"\n +([A-Z]{3}) +TIME SYSTEM ID")
_CONTINUATION = re.compile(rb"( *[-+]?\d*\.\d+[EeDd][-+]\d+){1,4}\s*$")

_NAME = Column(1, 1, Kind.TEXT, "name")
_EPOCH = Column(2, 7, Kind.DATE, "epoch", templates=("YMDhms",))
_BIAS = Column(9, 9, Kind.NUMBER, "bias", data_type="phase", unit="s")
_COLUMNS = [
    Column(0, 0, Kind.TEXT, "type"),
    _NAME,
    _EPOCH,
    Column(8, 8, Kind.NUMBER, "count"),
    _BIAS,
]


def recognises(page: Page) -> bool:
    return b"RINEX VERSION / TYPE" in page.head[:200]


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    if not _CLOCK_TYPE.match(page.head):
        raise InputError("file", "this RINEX file does not hold clock data", "a RINEX clock file")
    end = page.text.find(b"END OF HEADER", page.start)
    if end < 0:
        raise InputError("file", "the RINEX header has no END OF HEADER line", "a whole file")
    only_these(options, [_BIAS], _EPOCH)
    rows = Table(page.text, next_line(page.text, end), 10, 11, routine=_CONTINUATION)
    system = _TIME_SYSTEM.search(page.text, page.start, end)
    return Plan(
        "rinex_clock",
        rows,
        _COLUMNS,
        value=_BIAS,
        tags=_EPOCH,
        channel=_NAME,
        time_scale=f"date ({system[1].decode() if system else 'GPS'})",
    )
