"""Decide what becomes of lines that are not plain samples: nothing is dropped or shifted unsaid."""

import re

import numpy as np

from eigentau._jit import Bools, Floats
from eigentau.errors import InputError
from eigentau.reader import rows as state
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Choice
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.table.body import Body
from eigentau.reader.text.lines import line_at
from eigentau.reader.text.tokenizer import split_lines

_CAUSES = {
    state.DISABLED: "a sample is commented out or is a spreadsheet error",
    state.WRONG_WIDTH: "the row does not have the fields of the others",
    state.BAD_TAG: "the time tag cannot be read",
    state.BAD_VALUE: "the value or its unit cannot be read",
    state.CUT_SHORT: "the last line looks cut short",
}
_MOST_FOOTER_LINES = 30
_WORDS = re.compile(r"[\W_]*[^\W\d_]{2}|\s*[-=*_`~]{3,}\s*$")
_NO_NUMBER = re.compile(r"\s*[-+]?inf(inity)?\s*$", re.IGNORECASE)
_NEIGHBOURS = 200


def screen(rows: Rows, body: Body, choice: Choice, options: ReadOptions, remarks: Remarks) -> Rows:
    """Only samples are left. Rows that are not placed by their own times keep gaps in line."""
    rows = _without_footer(rows, body.text, remarks)
    if rows.states[-1] == state.GOOD and _is_cut_short(rows, body, choice):
        rows.states[-1] = state.CUT_SHORT
    if not choice.placed and _starts_with_a_count(rows, body, choice):
        cause = "the first number is unlike the rest, and may be a heading or a count"
        allowed = "the count of lines above the data; if it is a sample, write it with decimals"
        remarks.doubt(rows.refusal(0, "skip_lines", cause, allowed))
    if not rows.states.any():
        return rows

    bad = rows.states >= state.DISABLED
    if bad.any():
        messages = _messages(rows, body, bad)
        if options.bad_rows == "skip":
            rows.states[messages] = state.ASIDE
            bad &= ~messages
        elif options.bad_rows == "refuse":
            remarks.doubt(_bad_row(rows, bad, messages, choice))
        _warn_of_bad_rows(rows, bad, messages, choice, remarks)
    drop = rows.states == state.ASIDE
    if drop.any():
        remarks.warnings.append(
            f"{drop.sum()} status or header line(s) among the data were skipped, the first at "
            f"{rows.cite(drop.argmax())}."
        )
    drop |= bad if choice.placed else _blank_lines_to_skip(rows, body, choice, options, remarks)
    rows.values.high[rows.states != state.GOOD] = np.nan
    return rows[~drop]


def _messages(rows: Rows, body: Body, bad: Bools) -> Bools:
    """Which of the bad rows are words or a rule, and not a sample that was damaged."""
    messages: Bools = bad & (rows.states != state.DISABLED) & (rows.states != state.CUT_SHORT)
    at = np.flatnonzero(messages)
    lines = (line_at(body.text, begin) for begin in rows.begins[at].tolist())
    messages[at] = [bool(_WORDS.match(line)) and not _NO_NUMBER.match(line) for line in lines]
    return messages


def _bad_row(rows: Rows, bad: Bools, messages: Bools, choice: Choice) -> InputError:
    row = int(bad.argmax())
    allowed = "gap, to take such rows as missing samples"
    if messages.any() and not choice.placed:
        # Without time tags, a gap for each status line would push every later sample back.
        allowed = "skip, if lines of words are messages; or gap, if each stands for a lost sample"
    if row < 20:
        allowed += "; or use skip_lines if the data starts further down"
    return rows.refusal(row, "bad_rows", _CAUSES[rows.states[row]], allowed)


def _warn_of_bad_rows(
    rows: Rows, bad: Bools, messages: Bools, choice: Choice, remarks: Remarks
) -> None:
    if not bad.any():
        return
    said = (
        f"{bad.sum()} unreadable row(s) were taken as gaps, the first at {rows.cite(bad.argmax())}."
    )
    if (bad & messages).any() and not choice.placed:
        said += " If lines of words are messages and not lost samples, set bad_rows to skip."
    remarks.warnings.append(said)


def _without_footer(rows: Rows, text: bytes, remarks: Remarks) -> Rows:
    """Blank lines and a few lines of words after the last sample cannot shift anything."""
    good = rows.states == state.GOOD
    if not good.any():
        bad = np.flatnonzero(rows.states >= state.DISABLED)
        if bad.size:
            raise rows.refusal(bad[0], "file", _CAUSES[rows.states[bad[0]]], "rows of numbers")
        raise InputError("file", "the file holds no samples", "at least one row of data")
    end = good.size - int(good[::-1].argmax())
    written = end + np.flatnonzero(~np.isin(rows.states[end:], (state.BLANK, state.EMPTY)))
    if written.size == 0:
        return rows[:end]
    begins = rows.begins[written[: _MOST_FOOTER_LINES + 1]].tolist()
    if len(begins) > _MOST_FOOTER_LINES or not all(_WORDS.match(line_at(text, b)) for b in begins):
        return rows[: int(written[-1]) + 1]
    remarks.warnings.append(
        f"{len(begins)} line(s) after the data were not read, from {rows.cite(written[0])}."
    )
    return rows[:end]


def _blank_lines_to_skip(
    rows: Rows, body: Body, choice: Choice, options: ReadOptions, remarks: Remarks
) -> Bools:
    """Without time tags a blank line may be spacing, or a spreadsheet's empty cell."""
    blank = np.isin(rows.states, (state.BLANK, state.EMPTY))
    if not blank.any() or options.blank_lines == "gap":
        return np.zeros_like(blank)
    if options.blank_lines is None:
        is_double_spaced = blank.size > 4 and blank[1::2].all() and not blank[::2].any()
        # A missing row of a table with several columns would still show its delimiters.
        is_spacing = body.most_fields > 1 and not (rows.states == state.EMPTY).any()
        line = rows.line(blank.argmax())
        if blank.sum() == 1 and not (rows.states == state.EMPTY).any():
            remarks.warnings.append(
                f"Line {line} is blank, and was skipped. If a sample is missing there, "
                "set blank_lines to gap."
            )
            return blank
        if not (is_double_spaced or is_spacing):
            cause = "blank lines among the samples may be missing samples or mere spacing"
            remarks.doubt(InputError("blank_lines", cause, "gap or skip", line))
    said = remarks.notes if options.blank_lines else remarks.warnings
    said.append(f"{blank.sum()} blank line(s) were skipped as spacing, not taken as gaps.")
    return blank


def _value_cells(rows: Rows, body: Body, choice: Choice) -> list[str]:
    lines = [line_at(body.text, begin) for begin in rows.begins.tolist()]
    at = choice.value.first
    return ["".join(cells[at : at + 1]) for cells in split_lines(lines, body.delimiter)]


def _with_values(rows: Rows) -> Rows:
    return rows[(rows.states == state.GOOD) & ~np.isnan(rows.values.high)]


def _stands_out(values: Floats, factor: float) -> bool:
    """Whether the step to the last value is `factor` times any step before it."""
    steps = np.abs(np.diff(values))
    return steps.size >= 4 and bool(steps[-1] > factor * steps[:-1].max() > 0)


def _is_cut_short(rows: Rows, body: Body, choice: Choice) -> bool:
    """A last line with no line end may be whole, or may have lost digits or its exponent."""
    if body.text.find(b"\n", int(rows.begins[-1])) >= 0 or np.isnan(rows.values.high[-1]):
        return False
    near = _with_values(rows[-_NEIGHBOURS:])
    *before, last = (cell.lstrip("+-") for cell in _value_cells(near, body, choice))
    if (
        len(before) < 3
        or not body.text.endswith(last.encode())
        or len(last) >= max(map(len, before))
    ):
        return False
    tails = [cell.partition(body.notation.decimal)[2] for cell in before]
    # Only a format of fixed width writes trailing zeros.
    is_fixed = len(set(map(len, tails))) == 1 and any(re.match(r"\d+0(\D|$)", t) for t in tails)
    if is_fixed and len(last.partition(body.notation.decimal)[2]) < len(tails[0]):
        return True
    return _stands_out(near.values.high, 5 if len(before) > 20 else 100)


def _starts_with_a_count(rows: Rows, body: Body, choice: Choice) -> bool:
    """A bare integer far from the decimals below it: a year, a row count or a column's number."""
    near = _with_values(rows[:_NEIGHBOURS])
    if not _stands_out(near.values.high[::-1], 100) or near.begins[0] != rows.begins[0]:
        return False
    first, *others = _value_cells(near, body, choice)
    return first.isdigit() and 2 * sum(cell.isdigit() for cell in others) < len(others)
