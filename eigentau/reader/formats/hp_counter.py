"""Print-outs of HP 53131A and 53132A counters, as in `9.999,999,999,652 MHz`.

Commas group the digits after the point. Without them the file is a table.
"""

import re
from dataclasses import replace

import numpy as np

from eigentau.reader.formats import table
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.source import Table
from eigentau.reader.text.page import Page

# The last number of a line, as a logger may have put a time tag before it.
_NUMERAL = r"(?<![\d.])((?:\d{1,3}(?:,\d{3})+|\d+)\.\d{3})((?:,\d{3})*,\d{1,3})"
_ENDING = r"(?=[ \t]*([^\s\d.,;\"]*)[\s\"]*$)"
_READING = re.compile(_NUMERAL + _ENDING)
_READING_BYTES = re.compile((_NUMERAL + _ENDING.replace(r"[\s\"]*", r"[ \t\r\"]*")).encode(), re.M)
_PADDED_GROUP = re.compile(r",0\d")


def recognises(page: Page) -> bool:
    """`0.125,512` may as well be a time and a count, so it takes more than the look of one row."""
    lines = [line for line in page.sample.values() if len(line) < 200]
    readings = [found for line in lines if (found := _READING.search(line))]
    if 3 * len(readings) <= len(page.sample):
        return False
    if any(_PADDED_GROUP.search(found[2]) for found in readings):
        return True
    steps = np.diff([float(found[1].replace(",", "")) for found in readings])
    could_be_times = steps.size > 1 and bool((steps > 0).mean() > 0.85)
    if 2 * sum(bool(found[3]) for found in readings) > len(readings):
        return not could_be_times or np.median(steps[:12]) < 0.01 or np.ptp(steps[:12]) > 0.005
    starts_line = all(found.start() < 4 for found in readings)
    has_groups = 2 * sum(found[2].count(",") > 1 for found in readings) > len(readings)
    return starts_line and has_groups and not could_be_times


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    body = _READING_BYTES.sub(lambda found: found[0].replace(b",", b""), page.text[page.start :])
    plain = Page(page.text[: page.start] + body, page.start)
    layout = table.lay_out(plain, replace(options, decimal="point"), remarks)
    found = table.plan_of(layout, options)
    rows: Table = replace(table.table_of(layout, found.channel), original=page.text)
    remarks.notes.append("Commas were read as grouping the digits of one number.")
    return replace(found, format="hp_counter", source=rows)
