"""chrony's tracking, measurements, statistics and refclocks logs, with or without their banner."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.formats.rewriting import GAP, NO_ROW, lines_of, rewritten
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import Page

_START = r"\s*\d{4}-\d\d-\d\d\s+\d\d:\d\d:\d\d(\.\d+)?\s+\S+\s+"
_ALL_PASSED = b" 111 111 1111 "
_YEAR = re.compile(r"\s*\d{4}")
_E = r"-?\d\.\d+e[-+]\d\d"
_LEAP = r"[-N+?]"
_BANNER = re.compile(rb"\s*(=+$|Date \(UTC\)|#|$)")
_TIME = Column(0, 1, Kind.DATE, "Date (UTC) Time", templates=("YMDhms",))
_SOURCE = Column(2, 2, Kind.TEXT, "source")


# chrony's logs differ in their sign.
_AHEAD, _BEHIND = (f"the local clock is {side} its source" for side in ("ahead of", "behind"))
_FAST = "the local oscillator runs fast"


def _seconds(field: int, name: str, positive: str = "") -> Column:
    return Column(field, field, Kind.NUMBER, name, data_type="phase", unit="s", positive=positive)


@dataclass(frozen=True)
class _Log:
    row: re.Pattern[str]
    values: list[Column]  # the first is read by default
    follows_one_clock: bool = False  # its rows are one record, whichever source they name
    no_sample: re.Pattern[bytes] | None = None  # rows that hold no measurement
    failed: re.Pattern[bytes] | None = None  # rows whose measurement chrony itself rejected


_LOGS = {
    "tracking": _Log(
        re.compile(rf"{_START}\d+\s+-?\d+\.\d{{3}}\s+\d+\.\d{{3}}\s+{_E}(\s+{_LEAP}\s|\s*$)"),
        [
            _seconds(6, "Offset", _AHEAD),
            Column(4, 4, Kind.NUMBER, "Freq", data_type="frequency", unit="ppm", positive=_FAST),
        ],
        follows_one_clock=True,
        no_sample=re.compile(rb"\s*\S+\s+\S+\s+\S+\s+0\s"),  # stratum 0: not yet synchronised
    ),
    "measurements": _Log(
        re.compile(rf"{_START}{_LEAP}\s+\d+(\s+[01]{{2,4}}){{3}}(\s+\S+){{3}}\s+{_E}"),
        [_seconds(11, "Offset", _BEHIND), _seconds(12, "Peer del.")],
        # A 0 in any of the three groups of tests.
        failed=re.compile(rb"\s*\S+\s+\S+\s+(\S+)\s+\S+\s+\S+(?:\s+1+){0,2}\s+1*0[01]*\s"),
    ),
    "statistics": _Log(
        re.compile(rf"{_START}({_E}\s+){{6}}\d+\s+\d+\s+\d+"), [_seconds(4, "Est offset", _AHEAD)]
    ),
    "refclocks": _Log(
        re.compile(rf"{_START}(\d+|-)\s+{_LEAP}\s+[-01]\s+({_E}|-)\s+{_E}"),
        [_seconds(7, "Cooked offset", _BEHIND), _seconds(6, "Raw offset", _BEHIND)],
        no_sample=re.compile(rb"\s*\S+\s+\S+\s+\S+\s+-\s"),  # the filter's output, between samples
    ),
}


def recognises(page: Page) -> bool:
    return _log_of(page) is not None


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    log = _log_of(page)
    if log is None:
        raise InputError("format", "the rows are not chrony's", f"its {', '.join(_LOGS)} logs")
    rows = [line.split() for line in page.sample.values() if log.row.match(line)]
    widths = [len(row) for row in rows]
    failures: Counter[str] = Counter()
    lines = _rows(page, log, failures, options, remarks)
    table = rewritten(page, lines, fields=min(widths))
    source = replace(_SOURCE, cells=tuple(row[2] for row in rows if row[3] != "0"))
    has_channels = not log.follows_one_clock or options.channel is not None
    return Plan(
        "chrony",
        replace(table, most_fields=max(widths)),
        sorted([_TIME, source, *log.values], key=lambda column: column.first),
        value=log.values[0],
        tags=_TIME,
        channel=source if has_channels else None,
        finish=partial(_warn_of_failures, failures),
    )


def _log_of(page: Page) -> _Log | None:
    rows = [line[:1000] for line in page.sample.values() if "Date (UTC)" not in line]
    for log in _LOGS.values():
        if 2 * sum(bool(log.row.match(line)) for line in rows) > len(rows):
            return log
    return None


def _rows(
    page: Page, log: _Log, failures: Counter[str], options: ReadOptions, remarks: Remarks
) -> Iterator[bytes]:
    """Also counts each source's `failures`."""
    left_out, title_lines = 0, page.text.count(b"\n", page.start, page.first_row(_YEAR))
    for number, line in enumerate(lines_of(page)):
        if number < title_lines or _BANNER.match(line):
            yield NO_ROW
        elif log.no_sample and log.no_sample.match(line):
            left_out += 1
            yield NO_ROW
        elif log.failed and _ALL_PASSED not in line and (failed := log.failed.match(line)):
            failures[failed[1].decode(errors="replace")] += 1
            cells = line.split()  # without time tags, a gap must keep the row's place
            yield (
                b" ".join(cells[:3] + [GAP] * (len(cells) - 3)) if options.ignores_tags else NO_ROW
            )
        else:
            yield line
    if left_out:
        remarks.notes.append(f"{left_out} unsynchronised or filtered row(s) were left out.")


def _warn_of_failures(failures: Counter[str], rows: Rows, remarks: Remarks) -> Rows:
    if count := failures[rows.channel]:
        remarks.warnings.append(f"{count} packet(s) that failed one of chrony's tests are gaps.")
    return rows
