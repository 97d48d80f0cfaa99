"""Recognise the format and plan its reading. All but RINEX are tables with a few habits."""

import re
from dataclasses import replace

from eigentau.errors import InputError
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.report import Remarks
from eigentau.reader.table.choosing import choose_columns
from eigentau.reader.table.dialect import find_dialect
from eigentau.reader.table.layout import Column, Layout, find_layout
from eigentau.reader.table.statements import Statements, read_statements
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.lines import after_lines, next_line
from eigentau.reader.text.numerals import Notation
from eigentau.reader.text.tokenizer import MOST_FIELDS
from eigentau.reader.time.dates import KK_TAG
from eigentau.reader.units.names import unit_named, unit_of

_STABLE32_END = re.compile(rb"# ?Header End", re.IGNORECASE)
_RINEX_CLOCK = re.compile(rb"\s*\d\.\d+\s+C")
_RINEX_CONTINUATION = re.compile(rb"( *[-+]?\d*\.\d+[EeDd][-+]\d+){1,4}\s*$")
_KK_STATUS = re.compile(rb".*?(?:[G-Zg-z][a-z]{2}|[a-z]{3})")
_TICC_CHANNEL = re.compile(r"ch[A-Z]")
_CHANNEL_NAMES = ("channel", "chan", "ch", "clock", "sensor", "device", "source")


def make_plan(text: bytes, options: ReadOptions, remarks: Remarks) -> Plan:
    offset = after_lines(text, options.skip_lines)
    if b"RINEX VERSION / TYPE" in text[offset : offset + 200]:
        return _rinex(text, offset, options)

    mark = _STABLE32_END.search(text, offset, offset + 8192)
    body = next_line(text, mark.end()) if mark else offset
    dialect = find_dialect(text, body, options.decimal)
    layout = find_layout(text, body, dialect)
    header = text[offset:body].decode(errors="replace").splitlines() + layout.header
    columns = layout.columns
    stated = read_statements(header, has_end_mark=mark is not None)
    unclaimed = stated.loose_units - {unit_of(column.name) for column in columns}
    stated = replace(stated, loose_units=unclaimed)
    kind = "stable32" if stated.is_stable32 else "table"
    channel = _channel_column(columns, options)
    harmless = _repeated_header(layout)

    if _is_ticc(columns):
        kind, stated = "ticc", Statements("timestamps", unit="s")
        column = str(columns[-2].first + 1) if options.column is None else options.column
        options = replace(options, column=column, time_column="none")
    elif KK_TAG.fullmatch(columns[0].cells[0]):
        kind, stated, harmless = "kk_fxe", Statements("frequency", unit="Hz"), _KK_STATUS
        columns = _kk_channels(columns)
    if options.channel is not None and channel is None:
        raise InputError("channel", "the file has no channel labels", "no channel; use column")

    columns = [channel if channel and channel.first == c.first else c for c in columns]
    value, tags = choose_columns(columns, dialect.notation, options)
    unit = _unit_column(columns, value)
    if kind != "kk_fxe":
        _warn_of_unused([c for c in columns if c not in (value, tags, channel, unit)], remarks)
    needed = [c for c in columns if c.kind in (Kind.NUMBER, Kind.DATE)] + [value, tags, channel]
    has_free_text = columns[-1].kind is Kind.TEXT and columns[-1] not in (channel, unit)
    return Plan(
        format=kind,
        start=layout.start,
        delimiter=dialect.delimiter,
        notation=dialect.notation,
        columns=columns,
        least_fields=max(column.last + 1 for column in needed if column),
        most_fields=MOST_FIELDS if has_free_text and dialect.delimiter == " " else dialect.width,
        value=value,
        tags=tags,
        stated=stated,
        channel=channel,
        unit=unit,
        harmless=harmless if tags else None,
    )


def _rinex(text: bytes, offset: int, options: ReadOptions) -> Plan:
    if not _RINEX_CLOCK.match(text, offset):
        raise InputError("file", "this RINEX file does not hold clock data", "a RINEX clock file")
    end = text.find(b"END OF HEADER", offset)
    if end < 0:
        raise InputError("file", "the RINEX header has no END OF HEADER line", "a whole file")
    name = Column(1, 1, Kind.TEXT, "name")
    epoch = Column(2, 7, Kind.DATE, "epoch", templates=("YMDhms",))
    bias = Column(9, 9, Kind.NUMBER, "bias")
    if options.column not in (None, "bias", "10"):
        raise InputError("column", "only the bias of a RINEX clock is read", "bias")
    if not options.ignores_tags and options.time_column not in (None, "epoch", "3"):
        raise InputError("time_column", "a RINEX row has one time tag", "epoch or none")
    return Plan(
        format="rinex_clock",
        start=next_line(text, end),
        delimiter=" ",
        notation=Notation(),
        columns=[
            Column(0, 0, Kind.TEXT, "type"),
            name,
            epoch,
            Column(8, 8, Kind.NUMBER, "count"),
            bias,
        ],
        least_fields=10,
        most_fields=11,
        value=bias,
        tags=None if options.ignores_tags else epoch,
        stated=Statements("phase", unit="s"),
        channel=name,
        harmless=_RINEX_CONTINUATION,
    )


def _holds_ticc_labels(column: Column) -> bool:
    return 2 * sum(bool(_TICC_CHANNEL.fullmatch(cell)) for cell in column.cells) > len(column.cells)


def _is_ticc(columns: list[Column]) -> bool:
    """A timestamp and a channel, with seven fields before them in debug mode."""
    is_bare = all(column.kind is Kind.NUMBER for column in columns[:-1])
    return len(columns) in (2, 9) and is_bare and _holds_ticc_labels(columns[-1])


def _kk_channels(columns: list[Column]) -> list[Column]:
    """Name the channels ch1, ch2 and so on. A status word may come before them."""
    named, count = [replace(columns[0], name="time")], 0
    for column in columns[1:]:
        if re.fullmatch(r"[0-9A-F]{8}", column.cells[0]):
            named.append(replace(column, name="status", kind=Kind.TEXT))
        else:
            count += 1
            named.append(replace(column, name=f"ch{count}"))
    return named


def _channel_column(columns: list[Column], options: ReadOptions) -> Column | None:
    wanted = (options.channel or "").strip().lower()
    for column in columns:
        if column.kind is Kind.TEXT:
            holds_wanted = wanted and wanted in map(str.lower, column.cells)
            if holds_wanted or _holds_ticc_labels(column) or column.name.lower() in _CHANNEL_NAMES:
                return column
        elif column.name.lower() in _CHANNEL_NAMES[:3] and all(map(str.isdigit, column.cells)):
            return replace(column, kind=Kind.TEXT)
    return None


def _unit_column(columns: list[Column], value: Column) -> Column | None:
    after = next((column for column in columns if column.first == value.last + 1), None)
    return after if after and after.kind is Kind.TEXT and unit_named(after.cells[0]) else None


def _repeated_header(layout: Layout) -> re.Pattern[bytes] | None:
    """Logs joined end to end repeat their header."""
    lines = [re.escape(line.strip().encode()) for line in layout.header[-20:] if line.strip()]
    return re.compile(rb"\s*(?:" + b"|".join(lines) + rb")\s*$") if lines else None


def _warn_of_unused(columns: list[Column], remarks: Remarks) -> None:
    for column in columns:
        if column.kind is Kind.GARBLED and column.first == 0:
            remarks.warnings.append(
                f"Column {column.label} could not be read. If it holds time tags, they were not "
                "used to find the spacing or missing samples."
            )
        if column.kind is Kind.TEXT and len(set(column.cells) - {""}) > 1:
            remarks.warnings.append(
                f"The labels in column {column.label} vary, and all rows were read as one record. "
                "If they name different sources, choose one with channel."
            )
