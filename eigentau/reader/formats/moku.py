"""Liquid Instruments' Moku phasemeter: a table under `%` lines, with phase in cycles."""

import re
from dataclasses import replace

from eigentau.reader.column import Column
from eigentau.reader.formats import table
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.statements import Statements
from eigentau.reader.text.numerals import Notation
from eigentau.reader.text.page import Page
from eigentau.reader.units.names import unit_of

_SIGNATURE = re.compile(rb"^\W*Moku[^\n]{0,40}Phasemeter", re.MULTILINE | re.IGNORECASE)
_SET_FREQUENCY = re.compile(r"set freq\w*", re.IGNORECASE)
_MEASURED = re.compile(r"phase|frequency", re.IGNORECASE)


def recognises(page: Page) -> bool:
    return bool(_SIGNATURE.search(page.head, 0, 4096))


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    found = table.plan(page, options, remarks)
    columns = with_carriers(found.columns, found.source.notation)
    phases = [column for column in columns if "phase" in column.name.lower()]
    return replace(
        found,
        format="moku",
        columns=columns,
        # The rest of the header is the instrument's settings, whose units are not the data's.
        stated=Statements(likely_tau0_s=found.stated.likely_tau0_s),
        value=phases[0] if len(phases) == 1 else None,
    )


def with_carriers(columns: list[Column], notation: Notation) -> list[Column]:
    """Each input's phase is measured against its set frequency, in a column before it."""
    carrier_hz, result = None, []
    for column in columns:
        if _SET_FREQUENCY.search(column.name):
            settings = set(column.sample(notation).tolist())
            is_fixed = len(settings) == 1 and unit_of(column.name) == "Hz" and min(settings) > 0
            carrier_hz = min(settings) if is_fixed else None
        elif _MEASURED.search(column.name):
            column = replace(column, carrier_hz=carrier_hz)
        result.append(column)
    return result
