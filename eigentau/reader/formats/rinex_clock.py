"""RINEX clock files: after the header, `AS name epoch count bias [sigma]` for many clocks."""

import re

import numpy as np

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.formats.rewriting import only_these
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.table.source import Table
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.lines import next_line
from eigentau.reader.text.page import Page
from eigentau.reader.text.tokenizer import as_array, labels

_CLOCK_TYPE = re.compile(rb"\s*\d\.\d+\s+C")
_TIME_SYSTEM = re.compile(rb"\n +([A-Z]{3}) +TIME SYSTEM ID")
_CONTINUATION = re.compile(rb"( *[-+]?\d*\.\d+[EeDd][-+]\d+){1,4}\s*$")
_DISCONTINUITY = re.compile(rb"\s*DR\s")
_KINDS = (b"ar", b"as", b"cr", b"ms")  # biases of receivers and satellites; calibration; monitor

_AHEAD = "the clock is ahead of the reference clock"
_NAME = Column(1, 1, Kind.TEXT, "name")
_EPOCH = Column(2, 7, Kind.DATE, "epoch", templates=("YMDhms",))
_BIAS = Column(9, 9, Kind.NUMBER, "bias", data_type="phase", unit="s", positive=_AHEAD)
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
    rows = Table(
        page.text, next_line(page.text, end), 10, 11, routine=_CONTINUATION, harmless=_DISCONTINUITY
    )
    system = _TIME_SYSTEM.search(page.text, page.start, end)
    return Plan(
        "rinex_clock",
        rows,
        _COLUMNS,
        value=_BIAS,
        tags=_EPOCH,
        channel=_NAME,
        time_scale=f"date ({system[1].decode() if system else 'GPS'})",
        finish=_of_one_kind,
    )


def _of_one_kind(rows: Rows, remarks: Remarks) -> Rows:
    """A clock's rows of other types hold other quantities: a DR row, the size of a jump."""
    buffer, starts = as_array(rows.origin.text), rows.begins.copy()
    while (is_indented := np.isin(buffer[starts], as_array(b" \t"))).any():
        starts += is_indented
    kinds = labels(buffer, starts, starts + 2)
    kept = next((kinds == kind for kind in _KINDS if (kinds == kind).any()), None)
    if kept is None:
        raise rows.refusal(0, "channel", "no row of this clock is a bias", "another clock")
    if not kept.all():
        remarks.warnings.append(
            f"{np.sum(~kept)} row(s) of another type were left out, the first at "
            f"{rows.cite(kept.argmin())}. A DR row marks a jump, which stays in the record."
        )
    return rows[kept]
