"""TimeLab `.tim`: typed header fields, then `TIC count` and the phase in seconds."""

import re
from dataclasses import replace

from eigentau.errors import InputError
from eigentau.reader.formats import table
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.table.statements import Statements, number_in
from eigentau.reader.text.lines import next_line, shorten
from eigentau.reader.text.page import Page

_FIELD = re.compile(rb'^[ \t]*[A-Z]\w\w[ \t]+0x[0-9A-Fa-f]+[ \t]+"([^"\n]*)"[ \t]*([^\n]*)', re.M)
_PHASE_BLOCK = re.compile(rb"\n[ \t]*TIC[ \t]+(\d{1,12})")
_NEXT_BLOCK = re.compile(rb"\n[A-Z]{3}[ \t]+\d")


def recognises(page: Page) -> bool:
    is_marked = b'"Sample Interval"' in page.head or _PHASE_BLOCK.search(page.head)
    return bool(is_marked and _FIELD.search(page.head))


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    text = page.text
    block = _PHASE_BLOCK.search(text, page.start)
    if block is None or int(block[1]) == 0:
        cause = "the TimeLab file has no TIC block, so it holds no phase record"
        raise InputError("file", cause, "a file saved with a stability measurement")
    fields = {
        key.decode(errors="replace"): value.decode(errors="replace").strip()
        for key, value in _FIELD.findall(text, page.start, block.start())
    }
    start = next_line(text, block.end())
    following = _NEXT_BLOCK.search(text, start - 1)
    end = following.start() + 1 if following else len(text)
    if following and _PHASE_BLOCK.search(text, following.start()):
        raise InputError("file", "the file has several TIC blocks", "one measurement in a file")
    _check_scale(fields.get("Scale Factor", "1"), options, remarks)

    def check_count(rows: Rows, remarks: Remarks) -> Rows:
        if rows.size != int(block[1]):
            remarks.warnings.append(
                f"The TIC block announces {int(block[1])} samples and holds {rows.size}. "
                "The file may be cut short, or may have been edited."
            )
        return rows

    layout = table.lay_out(Page(text[:end], start), options, remarks)
    carrier_hz = _positive(fields, "Input Freq")
    columns = [
        replace(column, name="", data_type="phase", unit="s", carrier_hz=carrier_hz)
        for column in layout.columns
    ]
    stated = Statements(tau0_s=_positive(fields, "Sample Interval"))
    if stated.tau0_s is None and options.tau0_s is None:
        cause = "the header has no usable Sample Interval"
        remarks.doubt(InputError("tau0_s", cause, "the seconds between samples"))
    rows = replace(table.table_of(layout), start=start)
    return Plan("timelab", rows, columns, stated, is_untagged=True, finish=check_count)


def _positive(fields: dict[str, str], key: str) -> float | None:
    number = number_in(fields.get(key, ""))
    return number if number and number > 0 else None


def _check_scale(factor: str, options: ReadOptions, remarks: Remarks) -> None:
    if factor and number_in(factor) not in (1, -1) and options.scale is None:
        cause = f"the Scale Factor is {shorten(factor)}, and may or may not have been applied"
        allowed = "1 if the saved phase includes it, otherwise the factor"
        remarks.doubt(InputError("scale", cause, allowed))
