"""What the lines under `skip_lines` say still holds for the rows that are left."""

from dataclasses import replace

from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.formats import plan_text
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.statements import Statements, read_statements
from eigentau.reader.text.lines import listing
from eigentau.reader.text.page import Page
from eigentau.reader.units.names import data_type_of, unit_of, unknown_unit_of

_LONGEST_HEADER = 1 << 16


def with_skipped_header(plan: Plan, page: Page, options: ReadOptions, remarks: Remarks) -> Plan:
    """The skipped header counts as free text does: any option overrules it."""
    try:
        whole = plan_text(Page(page.text), replace(options, channel=None), Remarks())
        said, named = whole.stated, whole.columns
    except InputError:  # what is skipped may be skipped because it cannot be read
        skipped = page.text[: min(page.start, _LONGEST_HEADER)].decode(errors="replace")
        whole, named = None, []
        said = read_statements(skipped.splitlines(), len(plan.columns))
    if whole and plan.format == "table" and whole.format in ("cggtts", "sp3", "rinex_clock"):
        cause = f"it cuts off the header, without which {whole.format} rows cannot be read"
        raise InputError("skip_lines", cause, "0; to leave out early samples, use start_s")

    columns, found = plan.columns, []
    if _fields(named) == _fields(columns) and not any(map(_says_something, columns)):
        columns = [_named_as(column, other) for column, other in zip(columns, named, strict=True)]
        found = [column.name for column in columns if _says_something(column)]
    stated = plan.stated
    if plan.format in ("table", "hp_counter") and not _listed(stated):
        stated = said.weakened()
        found += _listed(stated)
    if not found and stated == plan.stated:
        return plan
    if found:
        remarks.warnings.append(
            f"skip_lines passed over a header that states {listing(found)}. That still counts, "
            "unless an option says otherwise. To leave out early samples, use start_s."
        )
    renamed = dict(zip(plan.columns, columns, strict=True))

    def now(column: Column | None) -> Column | None:
        return renamed.get(column, column) if column else None

    return replace(
        plan,
        columns=columns,
        stated=stated,
        value=now(plan.value),
        tags=now(plan.tags),
        channel=now(plan.channel),
    )


def _fields(columns: list[Column]) -> list[tuple[int, int]]:
    return [(column.first, column.last) for column in columns]


def _says_something(column: Column) -> bool:
    name = column.name
    return bool(column.unit or unit_of(name) or unknown_unit_of(name) or data_type_of(name))


def _named_as(column: Column, other: Column) -> Column:
    name = other.name or other.data_type or ""
    if other.unit and not unit_of(name):
        name = f"{name} ({other.unit})"
    return replace(column, name=name, is_guess=True) if name else column


def _listed(stated: Statements) -> list[str]:
    spacing_s = stated.tau0_s or stated.likely_tau0_s
    return [
        *([stated.data_type] if stated.data_type else sorted(stated.likely_types)),
        *sorted(stated.units),
        *([stated.unknown_unit] if stated.unknown_unit else []),
        *([f"a spacing of {spacing_s:g} s"] if spacing_s else []),
    ]
