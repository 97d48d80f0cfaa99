"""CGGTTS 01, 02 and 2E: the local clock against a satellite system's time, track by track.

The phase at an epoch is the mean of REFSYS over the satellites, for one code of one system.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.formats import rewriting
from eigentau.reader.formats.rewriting import DAMAGED, GAP, NO_ROW
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.table.statements import Statements
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import Page
from eigentau.reader.time.dates import DAY_AND_SECONDS, DAY_S, MJD_OF_1970
from eigentau.reader.wide import Wide

# Tracks start every 960 s. After 89 of them one step is 720 s longer, so that the schedule keeps
# pace with the satellites. Its first cycle began on MJD 50722 at 00:02.
_STEP_S, _EXTRA_S = 960, 720
_CYCLE_S = 89 * _STEP_S + _EXTRA_S
_FIRST_CYCLE_S = (50722 - MJD_OF_1970) * DAY_S + 120

_SIGNATURE = re.compile(rb"GGTTS\s[^\n]{0,40}FORMAT\s+VERSION")
_NAMES = re.compile(rb"\s*(?:SAT|PRN)\s+CL\s+MJD\s+STTIME\s")
_TIME = re.compile(rb"([01]\d|2[0-3])([0-5]\d)([0-5]\d)")
_TENTHS = re.compile(rb"[-+]?\d+")
_MISSING = re.compile(rb"[-+]?9{9,}|\*+")
_GLONASS_NUMBERS = range(101, 200)  # in version 02

_AHEAD = "the local clock is ahead of the satellite system's time"
_CODE = Column(0, 0, Kind.TEXT, "FRC")
_START = Column(1, 2, Kind.DATE, "STTIME", templates=(DAY_AND_SECONDS,), field_number=3)
_REFSYS = Column(
    3, 3, Kind.NUMBER, "REFSYS", data_type="phase", unit="ns", field_number=10, positive=_AHEAD
)


@dataclass(frozen=True)
class _Track:
    system: bytes
    code: bytes
    row: bytes  # MJD, seconds and REFSYS
    is_whole: bool  # its checksum is right


def recognises(page: Page) -> bool:
    return bool(_SIGNATURE.search(page.head, 0, 4096)) or b"STTIME TRKL" in page.head


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    is_version_01 = b"REFGPS" in page.head
    value = replace(_REFSYS, name="REFGPS") if is_version_01 else _REFSYS
    rewriting.only_these(options, [value], _START)
    if options.ignores_tags:
        raise InputError("time_column", "tracks are grouped by their times", "no time_column")
    lines = list(_read_lines(page))
    tracks = [line for line in lines if isinstance(line, _Track)]
    has_systems = len({track.system for track in tracks}) > 1
    # A file that was respaced, or written without care, has no checksums to go by.
    has_checksums = sum(track.is_whole for track in tracks) > 0.9 * len(tracks)

    def label(track: _Track) -> bytes:
        return track.system + b":" + track.code if has_systems else track.code

    def row(line: _Track | bytes) -> bytes:
        if isinstance(line, bytes):
            return line
        is_damaged = has_checksums and not line.is_whole and not line.row.endswith(GAP)
        return DAMAGED if is_damaged else label(line) + b" " + line.row

    is_averaged = options.uneven == "average"
    return Plan(
        "cggtts",
        rewriting.rewritten(page, map(row, lines), fields=4, labels=set(map(label, tracks))),
        [_CODE, _START, value],
        Statements(tau0_s=float(_STEP_S)),
        value=value,
        tags=_START,
        channel=_CODE,
        time_scale="date" if is_averaged else "CGGTTS schedule",
        finish=partial(_by_epoch, keeps_times=is_averaged),
    )


def _read_lines(page: Page) -> Iterator[_Track | bytes]:
    """Several days' files may follow one another, each with its header."""
    names: list[bytes] = []
    for line in rewriting.lines_of(page):
        if _SIGNATURE.search(line):
            names = []
        elif _NAMES.match(line):
            names = line.split()
        elif names and line.strip()[:1] not in b"#" and b"hhmmss" not in line:
            yield _track(line, names) or DAMAGED
            continue
        yield NO_ROW


def _track(line: bytes, names: list[bytes]) -> _Track | None:
    cells = re.sub(rb"^([A-Z]) (\d )", rb"\g<1>0\2", line).split()
    if len(cells) < len(names):
        return None
    fields = dict(zip(names, cells, strict=False))
    time = _TIME.fullmatch(fields[b"STTIME"].zfill(6))
    tenths = fields.get(b"REFSYS") or fields.get(b"REFGPS") or b""
    if _MISSING.fullmatch(tenths):
        value = GAP
    elif _TENTHS.fullmatch(tenths):
        value = tenths + b"e-1"
    else:
        return None
    if time is None or not fields[b"MJD"].isdigit():
        return None
    seconds = 3600 * int(time[1]) + 60 * int(time[2]) + int(time[3])
    satellite = cells[0]
    if satellite.isdigit():
        satellite = b"R" if int(satellite) in _GLONASS_NUMBERS else b"G"
    return _Track(
        system=satellite[:1],
        code=fields.get(b"FRC", b"L1C"),
        row=b"%b %d %b" % (fields[b"MJD"], seconds, value),
        is_whole=b"%02X" % (sum(line[:-2]) % 256) == line[-2:].upper(),
    )


def _by_epoch(rows: Rows, remarks: Remarks, *, keeps_times: bool) -> Rows:
    """One row for each epoch, on a time scale from which the long steps' extra is taken out."""
    if rows.tags is None:
        return rows
    times, firsts, groups = np.unique(rows.tags.high, return_index=True, return_inverse=True)
    remarks.notes.append(
        f"The phase is the mean over the satellites at each epoch: {rows.size} tracks in "
        f"{times.size} epochs. REFSYS is written in 0.1 ns."
    )
    if not keeps_times:
        steps = np.diff(times)
        long_steps = steps // _CYCLE_S
        long_steps += (steps - _EXTRA_S * long_steps) % _STEP_S != 0
        rest = steps - _EXTRA_S * long_steps
        long_steps[(rest % _STEP_S != 0) | (rest <= 0)] = 0  # off the schedule: refused as uneven
        if long_steps.any():
            remarks.notes.append(
                f"The schedule's daily step of {_STEP_S + _EXTRA_S} s was counted as one of "
                f"{_STEP_S} s, {long_steps.sum():.0f} time(s)."
            )
        before = (times[0] - _FIRST_CYCLE_S) // _CYCLE_S
        times = times - _EXTRA_S * (before + np.append(0, np.cumsum(long_steps)))
    values = rows.values.means(groups, times.size)
    return replace(rows[firsts], values=values, tags=Wide(times, np.zeros(times.size)))
