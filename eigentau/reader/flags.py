"""Columns that say which rows are valid. Only the caller knows what their 0 means.

The rows where `flag_column` is 0 are gaps. Without that option, a column that may be such a flag is
read all the same, so that no row which it marks is used in silence.
"""

import numpy as np

from eigentau._jit import Bools, Floats
from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.text.cells import Kind
from eigentau.reader.text.numerals import Notation
from eigentau.reader.units.names import names_flag, names_state

_MOST_FLAGS = 8


def possible_flags(columns: list[Column], notation: Notation) -> tuple[Column, ...]:
    """Those named as a flag or a state, and those with no name that hold only 0, 1 and 2."""

    def may_be_flag(column: Column) -> bool:
        if column.name:
            return names_state(column.name) and any(column.cells)
        sample = column.sample(notation) if column.kind is Kind.NUMBER else ()
        return len(sample) > 0 and set(sample) <= {0, 1, 2}

    found = sorted(filter(may_be_flag, columns), key=lambda column: not names_flag(column.name))
    return tuple(found[:_MOST_FLAGS])


def apply_flags(
    rows: Rows, columns: tuple[Column, ...], options: ReadOptions, remarks: Remarks
) -> None:
    for column, flags in zip(columns, rows.flags, strict=True):
        if options.flag_column is None:
            _mention(rows, column, flags, remarks)
        else:
            _make_gaps(rows, column, flags, options, remarks)


def _make_gaps(
    rows: Rows, column: Column, flags: Floats, options: ReadOptions, remarks: Remarks
) -> None:
    values = rows.values.high
    unreadable = np.isnan(flags) & ~np.isnan(values)
    if unreadable.any():
        if options.bad_rows == "refuse":
            cause, allowed = "the flag cannot be read", "gap, to take such rows as missing samples"
            remarks.doubt(rows.refusal(unreadable.argmax(), "bad_rows", cause, allowed))
        remarks.warnings.append(
            f"{unreadable.sum()} row(s) whose flag cannot be read were taken as gaps, the first at "
            f"{rows.cite(unreadable.argmax())}."
        )
    if np.isnan(values[flags != 0]).all():
        allowed = "a column that is 0 only in invalid rows, or none"
        raise rows.refusal(0, "flag_column", f"column {column.label} is 0 in every row", allowed)
    values[unreadable | (flags == 0)] = np.nan
    remarks.notes.append(f"{np.sum(flags == 0)} row(s) where column {column.label} is 0 are gaps.")


def _mention(rows: Rows, column: Column, flags: Floats, remarks: Remarks) -> None:
    used: Bools = ~np.isnan(rows.values.high)
    zeros = used & (flags == 0)
    is_mixed = bool(zeros.any() and (used & ~zeros).any())
    count = f"is 0 in {zeros.sum()} of {used.sum()} rows"
    remedy = f"flag_column={column.number}"
    if is_mixed and names_flag(column.name):
        allowed = f"{remedy}, if 0 marks an invalid row; or none, to use every row"
        cause = f"column {column.label} {count}, the first"
        remarks.doubt(rows.refusal(zeros.argmax(), "flag_column", cause, allowed))
    elif is_mixed or (zeros.any() and names_flag(column.name)):
        remarks.warnings.append(
            f"Column {column.label} {count}, and every row was used. If 0 marks an invalid row, "
            f"set {remedy}."
        )
    elif column.name:
        varies = np.unique(flags[used]).size > 1
        said = remarks.warnings if varies else remarks.notes
        verb = "varies, but was" if varies else "was"
        said.append(f"Column {column.label} {verb} not used to leave out rows.")
