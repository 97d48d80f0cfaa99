"""Each format is a module that recognises itself and plans its reading."""

from typing import Protocol

from eigentau.errors import InputError
from eigentau.reader.formats import (
    bipm,
    cggtts,
    chrony,
    hp_counter,
    kk_fxe,
    lady_heather,
    linuxptp,
    moku,
    ntpd,
    rinex_clock,
    sp3,
    stable32,
    table,
    ticc,
    timelab,
)
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.text.page import Page


class Format(Protocol):
    def recognises(self, page: Page) -> bool: ...

    def plan(self, page: Page, options: ReadOptions, remarks: Remarks) -> Plan: ...


# Those with a signature come before those known by the look of their rows. A table is anything.
FORMATS: dict[str, Format] = {
    "rinex_clock": rinex_clock,
    "sp3": sp3,
    "cggtts": cggtts,
    "timelab": timelab,
    "moku": moku,
    "lady_heather": lady_heather,
    "bipm": bipm,
    "linuxptp": linuxptp,
    "chrony": chrony,
    "ntpd": ntpd,
    "ticc": ticc,
    "kk_fxe": kk_fxe,
    "stable32": stable32,
    "hp_counter": hp_counter,
    "table": table,
}


def plan_text(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    if options.format is None:
        found = next(form for form in FORMATS.values() if form.recognises(page))
    elif options.format in FORMATS:
        found = FORMATS[options.format]
    else:
        raise InputError("format", f"the file is text, not {options.format}", ", ".join(FORMATS))
    return found.plan(page, options, remarks)
