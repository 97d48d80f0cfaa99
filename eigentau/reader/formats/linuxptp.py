"""What ptp4l, phc2sys and ts2phc print, directly or through syslog: offsets in ns."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache, partial

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.formats import rewriting
from eigentau.reader.formats.rewriting import DAMAGED, GAP, NO_ROW
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import Page

_PROGRAM = re.compile(rb"(ptp4l|phc2sys|ts2phc)(?:\[[\d.]+\])?:")
# A ts2phc that runs free prints the offset alone.
_SAMPLE = re.compile(
    rb"offset\s+(?P<offset>-?\d+)(?:\s*$|\s+s(?P<state>\d)\s+(?:freq|adj)\s+(?P<freq>[-+]?\d+)"
    rb"(?:\s+(?:path\s+)?delay\s+(?P<delay>-?\d+))?)"
)
_SUMMARY = re.compile(rb"rms\s+\d+\s+max\s+\d+\s+freq")
_MEANT_AS_SAMPLE = re.compile(rb"(?:master|phc|sys|pps)\s+offset|offset\s+\S+\s+s\d")
_UPTIME = re.compile(rb"\[\s*(\d+\.\d+)\]")
# Before "offset" stand a message tag, the clock's name and the kind of offset, each perhaps absent.
_LEVEL = re.compile(rb"(?<=\S):[^\s\]]*\]")  # of a tag such as [ptp4l.0.config:6]
_KINDS = (b"master", b"phc", b"sys", b"pps")
_LONGEST_LABEL = 64
_LOCKED = (b"2", b"3")  # locked, and locked and stable
_VALUES = {"offset": "ns", "freq": "ppb", "delay": "ns"}
_POSITIVE = {
    "offset": "the clock is ahead of its source",
    "freq": "the oscillator runs fast, and is being slowed",
}

_CLOCK = Column(0, 0, Kind.TEXT, "clock")
_TIME = Column(1, 1, Kind.NUMBER, "time", unit="s", field_number=1)


@dataclass(frozen=True, slots=True)
class _Sample:
    clock: bytes
    time: bytes
    is_locked: bool
    values: bytes


def recognises(page: Page) -> bool:
    if _PROGRAM.search(page.head) and _SUMMARY.search(page.head):
        return True
    spread = (line[:1000].encode() for line in page.sample.values())
    head = page.head.split(b"\n") if b"offset" in page.head else []
    return any(_sample_in(line[:1000]) for line in (*head, *spread))


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    lines = [_read_line(line) for line in rewriting.lines_of(page)]
    samples = [line for line in lines if isinstance(line, _Sample)]
    if not samples:
        cause = "the log has no offsets; lines of rms and max are summaries, not samples"
        raise InputError("file", cause, "a log with summary_interval no longer than one sample")
    columns = _value_columns(page)
    rewriting.only_these(options, columns, _TIME)
    states = Counter((sample.clock, sample.is_locked) for sample in samples)
    has_times = 2 * sum(sample.time != GAP for sample in samples) > len(samples)
    is_placed = has_times and not options.ignores_tags
    locking = {clock for clock, is_locked in states if is_locked}

    def row(line: _Sample | bytes) -> bytes:
        if isinstance(line, bytes):
            return line
        is_settling = not line.is_locked and line.clock in locking
        if is_settling and is_placed:
            return NO_ROW
        values = b" ".join([GAP] * len(_VALUES)) if is_settling else line.values
        return b" ".join((line.clock, line.time, values))

    clocks = {clock for clock, _ in states}
    return Plan(
        "linuxptp",
        rewriting.rewritten(page, map(row, lines), fields=2 + len(_VALUES), labels=clocks),
        [_CLOCK, *([_TIME] if has_times else []), *columns],
        value=columns[0],
        tags=_TIME if has_times else None,
        channel=_CLOCK,
        is_untagged=not has_times,
        time_scale="elapsed",
        finish=partial(_warn_of_states, states),
    )


def _sample_in(line: bytes) -> re.Match[bytes] | None:
    found = _SAMPLE.search(line)
    return found if found and (found["state"] or b"ts2phc" in line[: found.start()]) else None


def _read_line(line: bytes) -> _Sample | bytes:
    found = _sample_in(line)
    if line.lstrip().startswith(b"#"):
        return NO_ROW
    if found is None:
        return DAMAGED if _MEANT_AS_SAMPLE.search(line) else NO_ROW
    prefix = line[: found.start()]
    # The last such bracket is the daemon's own: journalctl may put one of its own in front.
    *_, uptime = None, *_UPTIME.finditer(prefix)
    program = _PROGRAM.search(prefix)
    start = max((part.end() for part in (uptime, program) if part), default=0)
    return _Sample(
        clock=_label(program[1] if program else b"", prefix[start:], is_after_prefix=start > 0),
        time=uptime[1] if uptime else GAP,
        is_locked=found["state"] in _LOCKED,
        values=b" ".join(found[name] or GAP for name in _VALUES),
    )


@lru_cache(maxsize=256)
def _label(program: bytes, before_offset: bytes, *, is_after_prefix: bool) -> bytes:
    """Every word that may tell one clock from another, between colons."""
    words = re.sub(rb'[][":#%!;]|^\s*//', b" ", _LEVEL.sub(b"", before_offset)).split()
    if not is_after_prefix:  # the line may start with anything, such as a date
        words = [word for word in before_offset.split()[-2:] if not re.search(rb'[":#%!;]', word)]
    if words[-1:] == [b"master"] or (len(words) > 1 and words[-1] in _KINDS):
        words.pop()
    return b":".join(filter(None, (program, *words)))[-_LONGEST_LABEL:] or b"clock"


def _value_columns(page: Page) -> list[Column]:
    """They answer to the field numbers that they have in the log's first sample."""
    line = next(line for line in rewriting.lines_of(page) if _sample_in(line))
    found = _sample_in(line)
    return [
        Column(
            at,
            at,
            Kind.NUMBER,
            name,
            data_type="frequency" if unit == "ppb" else "phase",
            unit=unit,
            positive=_POSITIVE.get(name, ""),
            field_number=len(line[: found.end(name)].split()),
        )
        for at, (name, unit) in enumerate(_VALUES.items(), 2)
        if found and found[name]
    ]


def _warn_of_states(states: Counter[tuple[bytes, bool]], rows: Rows, remarks: Remarks) -> Rows:
    unlocked, locked = (states[rows.channel.encode(), is_locked] for is_locked in (False, True))
    if unlocked and not locked:
        remarks.warnings.append("The servo never locks, so the clock was read as running free.")
    elif unlocked:
        remarks.warnings.append(
            f"{unlocked} sample(s) taken while the servo was not locked (s0, s1) were left out."
        )
    return rows
