"""Lady Heather's logs of GPS-disciplined oscillators.

Each row starts with a time of day, which the header gives no name. The time of week follows.
"""

import re
from dataclasses import replace

from eigentau.errors import InputError
from eigentau.reader.formats import table
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.heading import words_of
from eigentau.reader.table.statements import Statements
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import Page
from eigentau.reader.time.dates import WEEK_S

_NAMES = re.compile(rb"^#[ \t]*(?:time[ \t]+)?(tow[ \t,][^\n]*)", re.MULTILINE)
_ROW = re.compile(r"\s*\d\d:\d\d:\d\d([.,]\d+)?[\s,;]+\d")
_PHASE = re.compile(r"(t?pps|bias) ?\(", re.IGNORECASE)


def recognises(page: Page) -> bool:
    return bool(_NAMES.search(page.head)) and page.mostly(_ROW)


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    layout = table.lay_out(page, options, remarks)
    header = _NAMES.search(page.head)
    names = (
        ["time", *words_of(header[1].decode(errors="replace").replace(",", " "))] if header else []
    )
    columns = [column for column in layout.columns if any(column.cells)]
    if len(names) != len(columns) or len(columns) < 3 or columns[0].kind is not Kind.DATE:
        cause = "the header's names do not match the fields of a Lady Heather log"
        raise InputError("format", cause, "table, with column and unit")
    columns = [
        replace(
            column, name=name, is_guess=False, data_type="phase" if _PHASE.match(name) else None
        )
        for column, name in zip(columns, names, strict=True)
    ]
    columns[1] = replace(columns[1], unit="s", period=WEEK_S)
    return Plan(
        "lady_heather",
        table.table_of(layout),
        columns,
        Statements(),
        value=next((column for column in columns if column.data_type), None),
        tags=columns[1],
    )
