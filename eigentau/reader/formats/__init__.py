"""Each format is a module that recognises itself and plans its reading."""

from typing import Protocol

from eigentau.reader.formats import kk_fxe, rinex_clock, stable32, table, ticc
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.report import Remarks
from eigentau.reader.text.page import Page


class Format(Protocol):
    def recognises(self, page: Page) -> bool: ...

    def plan(self, page: Page, options: ReadOptions, remarks: Remarks) -> Plan: ...


# Those with a signature come before those known by the look of their rows. A table is anything.
FORMATS: dict[str, Format] = {
    "rinex_clock": rinex_clock,
    "ticc": ticc,
    "kk_fxe": kk_fxe,
    "stable32": stable32,
    "table": table,
}


def make_plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    found = next(form for form in FORMATS.values() if form.recognises(page))
    return found.plan(page, options, remarks)
