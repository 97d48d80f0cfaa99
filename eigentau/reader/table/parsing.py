"""Read every line under a plan, a block at a time, and mark what each turned out to be."""

import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Ints
from eigentau.errors import InputError, TooLargeError
from eigentau.reader.plan import Plan
from eigentau.reader.table.layout import Column
from eigentau.reader.text.cells import SPREADSHEET_ERROR
from eigentau.reader.text.lines import line_number, listing, next_line, shorten
from eigentau.reader.text.numerals import GAP_WORDS
from eigentau.reader.text.tokenizer import COMMENT, Block, Bytes, as_array, as_label, labels, split
from eigentau.reader.time.dates import parse_dates
from eigentau.reader.wide import Wide
from eigentau.series.record import MARKERS

# A GOOD row has a value or a gap. An EMPTY row has delimiters only. ASIDE is a harmless message.
GOOD, BLANK, EMPTY, ASIDE, DISABLED, WRONG_WIDTH, BAD_TAG, BAD_VALUE, CUT_SHORT = range(9)

_BLOCK_LINES = 1 << 15
_LARGEST = 1e30
_GAP_LABELS = np.array([word.encode() for word in GAP_WORDS])
_ERROR_CELL = re.compile(SPREADSHEET_ERROR.encode())
_DISABLED_ROW = re.compile(
    rb"\s*[#%!;/]+(?:[\s,;]*[-+]?\d+(?:[.,]\d+)?(?:[eEdD][-+]?\d+)?(?![^\s,;])){1,64}+[\s,;]*$"
)


@dataclass(frozen=True)
class Rows:
    begins: Ints
    states: NDArray[np.uint8]
    values: Wide
    tags: Wide | None

    def __getitem__(self, rows: Bools | slice) -> "Rows":
        tags = None if self.tags is None else self.tags[rows]
        return Rows(self.begins[rows], self.states[rows], self.values[rows], tags)


def read_rows(
    text: bytes, plan: Plan, template: str, channel: str | None, placed: bool, max_samples: int
) -> Rows:
    """The rows of one channel. If they are `placed` by their own times, blank lines are dropped."""
    buffer = as_array(text)
    used = [column for column in (plan.value, plan.tags, plan.channel, plan.unit) if column]
    fields = sorted({field for column in used for field in (column.first, column.last)})
    channels = _Channels(text, channel)
    pieces, offset, samples, lines = [], plan.start, 0, 0
    while offset < len(text):
        block = split(buffer, offset, plan.delimiter, fields, min(_BLOCK_LINES, len(text) - offset))
        offset = block.next_offset
        cells = _Cells(buffer, block, fields)
        rows = _convert(cells, plan, template)
        keep = _mark_other_lines(text, block, rows, plan, placed)
        lines += int(np.count_nonzero(rows.states != GOOD))
        if plan.channel:
            keep &= channels.select(*cells.span(plan.channel), rows.states)
        pieces.append(rows if keep.all() else rows[keep])
        samples += int(np.count_nonzero(pieces[-1].states == GOOD))
        if samples > max_samples or lines > max_samples + _BLOCK_LINES:
            raise TooLargeError("file", "the file has too many rows", f"at most {max_samples}")
    if not pieces:
        raise InputError("file", "no rows follow the header", "at least one row of data")
    if plan.channel:
        channels.check()
    return Rows(
        np.concatenate([piece.begins for piece in pieces]),
        np.concatenate([piece.states for piece in pieces]),
        _joined([piece.values for piece in pieces]),
        _joined([piece.tags for piece in pieces if piece.tags]) if plan.tags else None,
    )


def _joined(pieces: list[Wide]) -> Wide:
    return Wide(np.concatenate([p.high for p in pieces]), np.concatenate([p.low for p in pieces]))


@dataclass(frozen=True)
class _Cells:
    buffer: Bytes
    block: Block
    fields: list[int]

    def span(self, column: Column) -> tuple[Ints, Ints]:
        starts = self.block.starts[self.fields.index(column.first)]
        return starts, np.maximum(starts, self.block.ends[self.fields.index(column.last)])

    def numbers(self, column: Column, plan: Plan, template: str) -> Wide:
        starts, ends = self.span(column)
        if column.templates:
            return parse_dates(self.buffer, starts, ends, template)
        for char in reversed(column.suffix.encode()):
            has_it = (ends > starts) & (self.buffer[ends - 1] == char)
            ends = np.where(has_it, ends - 1, starts)
        return plan.notation.parse(self.buffer, starts, ends)


def _convert(cells: _Cells, plan: Plan, template: str) -> Rows:
    block = cells.block
    states = np.zeros(block.begins.size, np.uint8)
    values = cells.numbers(plan.value, plan, template)
    if plan.unit:
        unit = as_label(plan.unit.cells[0])
        states[labels(cells.buffer, *cells.span(plan.unit)) != unit] = BAD_VALUE
    odd = np.flatnonzero(~(np.abs(values.high) <= _LARGEST))
    if odd.size:
        starts, ends = cells.span(plan.value)
        size = np.abs(values.high[odd])
        is_gap = np.isin(
            np.strings.strip(labels(cells.buffer, starts[odd], ends[odd])), _GAP_LABELS
        )
        is_gap |= (size >= MARKERS[0]) & (size <= MARKERS[1])
        states[odd] = np.where(is_gap, GOOD, BAD_VALUE)
        values.high[odd] = np.nan
    tags = cells.numbers(plan.tags, plan, template) if plan.tags else None
    if tags:
        states[~(np.abs(tags.high) <= _LARGEST)] = BAD_TAG
    states[(block.counts < plan.least_fields) | (block.filled > plan.most_fields)] = WRONG_WIDTH
    return Rows(block.begins.copy(), states, values, tags)


def _mark_other_lines(text: bytes, block: Block, rows: Rows, plan: Plan, placed: bool) -> Bools:
    """Mark blank lines, comments and messages, and say which lines to keep."""

    def matching(pattern: re.Pattern[bytes], among: Bools) -> list[int]:
        at = np.flatnonzero(among)
        return [
            row
            for row, begin in zip(at.tolist(), block.begins[at].tolist(), strict=True)
            if pattern.match(text, begin, min(next_line(text, begin), begin + 1000))
        ]

    states = rows.states
    if plan.harmless:
        states[matching(plan.harmless, (states != GOOD) & (block.filled > 0))] = ASIDE
    if block.filled.min() > 0:
        return np.ones(states.size, np.bool_)
    states[block.counts == 0] = BLANK
    is_quoted_gap = (block.counts == 1) & (plan.most_fields == 1)
    states[(block.filled == 0) & (block.counts > 0) & ~is_quoted_gap] = EMPTY
    is_comment = block.counts == COMMENT
    keep: Bools = block.filled > 0 if placed else ~is_comment
    # Skipping a sample that was commented out would pull all later ones a step forward.
    disabled = [] if placed else matching(_DISABLED_ROW, is_comment)
    for row in disabled + matching(_ERROR_CELL, is_comment):
        is_missing = plan.most_fields == 1 and text.startswith(b"#N/A", block.begins[row])
        states[row], keep[row] = GOOD if is_missing else DISABLED, True
    return keep


class _Channels:
    """Keeps the rows of the wanted channel, or of the first, and remembers the others' names."""

    def __init__(self, text: bytes, wanted: str | None) -> None:
        self.text = text
        self.wanted = wanted
        self.found: dict[bytes, tuple[int, str]] = {}
        label = as_label(wanted or "")
        self.accepted = [] if wanted is None else [label, b"ch" + label]

    def select(self, starts: Ints, ends: Ints, states: NDArray[np.uint8]) -> Bools:
        names = labels(as_array(self.text), starts, ends)
        # A line that ends within its label is damaged, not a row of some other channel.
        for row in np.flatnonzero((ends == len(self.text)) & (states == GOOD)):
            known = {*self.found, *names[:row].tolist()}
            if names[row] not in known and any(name.startswith(names[row]) for name in known):
                states[row] = CUT_SHORT
        labelled = (states == GOOD) | (states == BAD_VALUE)
        rows = np.flatnonzero(labelled)
        for row in np.sort(rows[np.unique(names[rows], return_index=True)[1]])[:2000]:
            if len(self.found) < 2000 or names[row] in self.accepted:
                spelling = self.text[starts[row] : ends[row]][:40].decode(errors="replace")
                self.found.setdefault(bytes(names[row]), (int(starts[row]), spelling))
        self.accepted = self.accepted or list(self.found)[:1]
        keep: Bools = ~labelled | np.isin(names, np.array(self.accepted, np.bytes_))
        return keep

    def check(self) -> None:
        choices = listing(spelling for _, spelling in self.found.values())
        if self.wanted is None and len(self.found) > 1:
            second = line_number(self.text, list(self.found.values())[1][0])
            raise InputError(
                "channel", "the file holds several channels or clocks", choices, second
            )
        if self.wanted is not None and self.found and not set(self.accepted) & set(self.found):
            raise InputError("channel", f"no row is labelled '{shorten(self.wanted)}'", choices)
