"""SP3 orbit files, versions a to d: `*` lines are epochs, and `P` rows end in a clock in us."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial

from eigentau.reader.column import Column
from eigentau.reader.formats.rewriting import DAMAGED, GAP, NO_ROW, lines_of, only_these, rewritten
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.table.statements import Statements, number_in
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import Page

_SIGNATURE = re.compile(rb"^#[a-d ][PV ]\d{4}[ \t][^\n]*\n\s*##[ \t]*\d+[ \t]+\S+[ \t]+(\S+)", re.M)
_TIME_SYSTEM = re.compile(rb"\n%c +\S+ +cc +([A-Z]{3})")
_EPOCH = re.compile(rb"\*\s*(\d{4})((?:\s+\d\d?){4}\s+\d\d?\.\d*)$")
# Three coordinates and the clock have 14 columns and six decimals each, and may touch.
_POSITION = re.compile(rb"P([A-Z ]?)\s*(\d\d?)(?:\s*-?\d*\.\d{6}){3}(?:\s*(-?\d*\.\d{6})|$|\s{14})")
_NOT_A_CLOCK = re.compile(rb"[#+%]|/\*|V[A-Z \d]|E[PV]|EOF|$")
_MISSING = b"999999."
_FLAGS = slice(74, 76)

_AHEAD = "the satellite's clock is ahead of the reference time"
_SATELLITE = Column(0, 0, Kind.TEXT, "satellite")
_TIME = Column(1, 6, Kind.DATE, "epoch", templates=("YMDhms",))
_CLOCK = Column(
    7, 7, Kind.NUMBER, "clock", data_type="phase", unit="us", field_number=5, positive=_AHEAD
)


def recognises(page: Page) -> bool:
    return bool(_SIGNATURE.search(page.head, 0, 4096))


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    only_these(options, [_CLOCK], _TIME)
    header, system = _SIGNATURE.search(page.head), _TIME_SYSTEM.search(page.head)
    interval = number_in(header[1].decode(errors="replace")) if header else None
    flags: Counter[tuple[str, bytes]] = Counter()
    return Plan(
        "sp3",
        rewritten(page, _rows(page, flags), fields=8),
        [_SATELLITE, _CLOCK, _TIME],
        Statements(tau0_s=interval if interval and interval > 0 else None),
        value=_CLOCK,
        tags=_TIME,
        channel=_SATELLITE,
        time_scale=f"date ({system[1].decode() if system else 'GPS'})",
        finish=partial(_warn_of_flags, flags),
    )


def _rows(page: Page, flags: Counter[tuple[str, bytes]]) -> Iterator[bytes]:
    """Also counts each satellite's `flags`: E for a jump, and P for a predicted value."""
    epoch = None
    for line in lines_of(page):
        if found := _POSITION.match(line):
            satellite = (found[1].strip() or b"G") + found[2].zfill(2)  # version a has only GPS
            clock = GAP if not found[3] or found[3].startswith(_MISSING) else found[3]
            for flag in line[_FLAGS].strip():
                flags[satellite.decode(), bytes([flag])] += 1
            yield b" ".join((satellite, epoch, clock)) if epoch else DAMAGED
        elif line.startswith(b"*"):
            found = _EPOCH.match(line)
            epoch = found[1] + found[2] if found else None
            yield NO_ROW if found else DAMAGED
        else:
            yield NO_ROW if _NOT_A_CLOCK.match(line) else DAMAGED


def _warn_of_flags(flags: Counter[tuple[str, bytes]], rows: Rows, remarks: Remarks) -> Rows:
    if predicted := flags[rows.channel, b"P"]:
        remarks.warnings.append(
            f"{predicted} of the clock's values are flagged as predicted, and were kept. They are "
            "smoother than the clock: leave them out with stop_s."
        )
    if events := flags[rows.channel, b"E"]:
        remarks.warnings.append(f"The file flags {events} jump(s) of this clock, which were kept.")
    return rows
