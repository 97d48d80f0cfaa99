"""ntpd's and NTPsec's `loopstats` and `peerstats`: MJD, seconds past midnight, then offsets."""

import re
from dataclasses import replace

from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.source import Table
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import Page
from eigentau.reader.time.dates import DAY_AND_SECONDS

_WHEN = r"\s*[4-6]\d{4}\s+\d{1,5}\.\d{3}\s+"
_SECONDS = r"-?\d+\.\d{6,9}"
_LOOP_ROW = re.compile(
    rf"{_WHEN}{_SECONDS}\s+-?\d+\.\d{{3,6}}\s+({_SECONDS}\s+\d+\.\d+\s+)?\d\d?\s*$"
)
_PEER_ROW = re.compile(
    rf"{_WHEN}\S*[.:(]\S*[.:)]\S*\s+[0-9a-fA-F]{{1,4}}(\s+{_SECONDS}){{3,4}}\s*$"
)

_BEHIND = "the local clock is behind its source"
_SLOW = "the local oscillator runs slow, and is being sped up"
_TIME = Column(0, 1, Kind.DATE, "time", templates=(DAY_AND_SECONDS,))
_PEER = Column(2, 2, Kind.TEXT, "peer")


def recognises(page: Page) -> bool:
    return page.mostly(_LOOP_ROW) or page.mostly(_PEER_ROW)


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    rows = [line.split() for line in page.sample.values()]
    width = max(map(len, rows), key=[len(row) for row in rows].count, default=0)
    has_peers = page.mostly(re.compile(r"\s*\S+\s+\S+\s+\S*([:(]|\.\S*\.)"))
    if has_peers:
        offset = replace(_seconds(4, "offset"), positive=_BEHIND)
        columns = [_TIME, _PEER, Column(3, 3, Kind.TEXT, "status"), offset]
        columns += [_seconds(5, "delay"), _seconds(6, "dispersion"), _seconds(7, "jitter")]
    else:
        offset = replace(_seconds(2, "offset"), positive=_BEHIND)
        frequency = Column(3, 3, Kind.NUMBER, "frequency", data_type="frequency", unit="ppm")
        columns = [_TIME, offset, replace(frequency, positive=_SLOW)]
        if width > 5:
            wander = replace(frequency, first=5, last=5, name="wander")
            columns += [_seconds(4, "jitter"), wander]
    width = max(width, offset.last + 1)
    return Plan(
        "ntpd",
        Table(page.text, page.first_row(_PEER_ROW if has_peers else _LOOP_ROW), width, width),
        [column for column in columns if column.last < width],
        value=offset,
        tags=_TIME,
        channel=_PEER if has_peers else None,
    )


def _seconds(field: int, name: str) -> Column:
    return Column(field, field, Kind.NUMBER, name, data_type="phase", unit="s")
