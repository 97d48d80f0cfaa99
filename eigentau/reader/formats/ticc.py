"""TAPR TICC: a timestamp and its channel, with seven fields before them in debug mode."""

import re
from dataclasses import replace

from eigentau.errors import InputError
from eigentau.reader.formats import table
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.statements import Statements
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import Page

_ROW = re.compile(r"[-+.,;|\"\s\deE]+ch[A-Z][,;|\"\s]*(#|$)")
_WIDTHS = (2, 9)


def recognises(page: Page) -> bool:
    return page.mostly(_ROW)


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    found = table.plan(page, options, remarks)
    *numbers, channel = columns = found.columns
    is_bare = all(column.kind is Kind.NUMBER for column in numbers)
    if len(columns) not in _WIDTHS or not is_bare or not table.holds_channel_labels(channel):
        if options.format == "ticc":
            raise InputError("format", "the rows are not a TICC's", "rows such as 12.000345 chA")
        return found
    columns = [replace(column, data_type="timestamps", unit="s") for column in numbers] + [channel]
    return replace(found, format="ticc", columns=columns, value=columns[-2], stated=Statements())
