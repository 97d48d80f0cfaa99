"""Any other text with one sample on each line. Formats that are tables with habits start here."""

import re
from dataclasses import replace

from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.dialect import find_dialect
from eigentau.reader.table.layout import Layout, find_layout
from eigentau.reader.table.source import Table
from eigentau.reader.table.statements import read_statements
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.page import Page
from eigentau.reader.text.tokenizer import MOST_FIELDS
from eigentau.reader.text.wrapping import Wrapping
from eigentau.reader.units.names import unit_of
from eigentau.reader.units.vocabulary import unit_named

_GROUPED_DIGITS = re.compile(r"\s*[-+]?\d+\.\d{3}(,\d{3})*,\d{1,3}\s*$")
_CHANNEL_LABEL = re.compile(r"ch[A-Z]")
_NUMBERED_CHANNELS = ("channel", "chan", "ch")
_CHANNEL_NAMES = (*_NUMBERED_CHANNELS, "clock", "sensor", "device", "source")


def recognises(page: Page) -> bool:
    return True


def plan(page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    layout = lay_out(page, options, remarks)
    if layout.dialect.delimiter == "," and page.mostly(_GROUPED_DIGITS):
        first = layout.columns[0]
        if not first.name and not first.advances(layout.dialect.notation):
            remarks.warnings.append(
                "The commas were read as separating columns. If they group the digits of one "
                "number, as an HP counter's do, set format to hp_counter."
            )
    return plan_of(layout, options)


def lay_out(page: Page, options: ReadOptions, remarks: Remarks) -> Layout:
    return find_layout(page, find_dialect(page, options.decimal, remarks))


def plan_of(layout: Layout, options: ReadOptions) -> Plan:
    channel = _channel_column(layout.columns, options)
    columns = [channel if channel and channel.first == c.first else c for c in layout.columns]
    stated = read_statements(layout.header, len(columns))
    claimed = {unit_of(column.name) for column in columns}
    stated.loose_units -= claimed
    stated.mentioned_units -= claimed
    return Plan("table", table_of(layout, channel), columns, stated, channel=channel)


def table_of(layout: Layout, channel: Column | None = None) -> Table:
    columns, dialect = layout.columns, layout.dialect
    # A field that names itself may be absent from a row, unless it is the one that is read.
    measured = [c for c in columns if c.kind in (Kind.NUMBER, Kind.DATE) and not c.wrapping.name]
    last = columns[-1]
    are_units = 2 * sum(bool(unit_named(cell)) for cell in last.cells) > len(last.cells)
    is_worded = last.kind is Kind.TEXT or bool(last.wrapping.name)
    has_free_text = is_worded and last != channel and not are_units
    are_single_words = all(len(cell.split()) == 1 for row in dialect.rows for cell in row)
    return Table(
        layout.text,
        layout.start,
        least_fields=max((column.last + 1 for column in measured), default=1),
        most_fields=MOST_FIELDS if has_free_text and dialect.delimiter == " " else dialect.width,
        delimiter=dialect.delimiter,
        notation=dialect.notation,
        tabs_may_be_spaces=dialect.delimiter == "\t" and dialect.width > 1 and are_single_words,
        harmless=_repeated_header(layout.header),
    )


def holds_channel_labels(column: Column) -> bool:
    labels = sum(bool(_CHANNEL_LABEL.fullmatch(cell)) for cell in column.cells)
    return 2 * labels > len(column.cells)


def _channel_column(columns: list[Column], options: ReadOptions) -> Column | None:
    wanted = (options.channel or "").strip().lower()
    for column in columns:
        name = column.name.lower()
        if column.wrapping.name and wanted.startswith(column.wrapping.before.lower()):  # "ch=2"
            return replace(column, kind=Kind.TEXT, wrapping=Wrapping())
        if column.kind is Kind.TEXT:
            holds_wanted = wanted and wanted in map(str.lower, column.cells)
            if holds_wanted or holds_channel_labels(column) or name in _CHANNEL_NAMES:
                return column
        elif name in _NUMBERED_CHANNELS and all(map(str.isdigit, column.cells)):
            return replace(column, kind=Kind.TEXT)
    return None


def _repeated_header(header: list[str]) -> re.Pattern[bytes] | None:
    """Logs joined end to end repeat their header."""
    lines = [re.escape(line.strip().encode()) for line in header[-20:] if line.strip()]
    return re.compile(rb"\s*(?:" + b"|".join(lines) + rb")\s*$") if lines else None
