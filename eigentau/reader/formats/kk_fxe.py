"""K+K FXE counters: a tag such as 220321*000000.848, then a column in Hz for each channel."""

import re
from dataclasses import replace

from eigentau.reader.formats import table
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import Page
from eigentau.reader.time.dates import KK_TAG

_FAST = "the input is above its nominal frequency"
_ROW = re.compile(rf"[\s\"]*{KK_TAG.pattern}")
_STATUS_WORD = re.compile(r"[0-9A-F]{8}")
_STATUS_LINE = re.compile(rb".*?(?:[G-Zg-z][a-z]{2}|[a-z]{3})")


def recognises(page: Page) -> bool:
    return page.mostly(_ROW)


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    layout = table.lay_out(page, options, remarks)
    columns, count = [replace(layout.columns[0], name="time")], 0
    for column in layout.columns[1:]:
        if 2 * len(list(filter(_STATUS_WORD.fullmatch, column.cells))) > len(column.cells):
            columns.append(replace(column, name="status", kind=Kind.TEXT, cells=("",)))
        else:
            count += 1
            counted = replace(column, data_type="frequency", unit="Hz", positive=_FAST)
            columns.append(replace(counted, name=f"ch{count}"))
    return Plan("kk_fxe", replace(table.table_of(layout), harmless=_STATUS_LINE), columns)
