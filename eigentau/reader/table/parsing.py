"""Read every line under a plan, a block at a time, and mark what each turned out to be."""

import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Ints
from eigentau.errors import InputError, TooLargeError
from eigentau.reader.column import Column
from eigentau.reader.plan import Choice
from eigentau.reader.report import Remarks
from eigentau.reader.rows import (
    ASIDE,
    BAD_TAG,
    BAD_VALUE,
    BLANK,
    CUT_SHORT,
    DISABLED,
    EMPTY,
    GOOD,
    LARGEST,
    WRONG_WIDTH,
    Rows,
)
from eigentau.reader.table.body import Body
from eigentau.reader.text.cells import SPREADSHEET_ERROR
from eigentau.reader.text.lines import line_number, listing, next_line, shorten
from eigentau.reader.text.numerals import GAP_WORDS
from eigentau.reader.text.tokenizer import COMMENT, Block, Bytes, as_array, as_label, labels, split
from eigentau.reader.time.dates import parse_dates
from eigentau.reader.wide import Wide
from eigentau.series.record import MARKERS

_BLOCK_LINES = 1 << 15
_GAP_LABELS = np.array([word.encode() for word in GAP_WORDS])
_ERROR_CELL = re.compile(SPREADSHEET_ERROR.encode())
_DISABLED_ROW = re.compile(
    rb"\s*[#%!;/]+(?:[\s,;]*[-+]?\d+(?:[.,]\d+)?(?:[eEdD][-+]?\d+)?(?![^\s,;])){1,64}+[\s,;]*$"
)


def read_rows(
    body: Body,
    choice: Choice,
    template: str,
    channel: str | None,
    max_samples: int,
    remarks: Remarks,
) -> Rows:
    """The rows of one channel. If they are placed by their own times, blank lines are dropped."""
    text, buffer = body.text, as_array(body.text)
    used = [column for column in (choice.value, choice.tags, choice.channel, choice.unit) if column]
    fields = sorted({field for column in used for field in (column.first, column.last)})
    channels = _Channels(text, channel)
    pieces, offset, samples, lines = [], body.start, 0, 0
    while offset < len(text):
        block = split(buffer, offset, body.delimiter, fields, min(_BLOCK_LINES, len(text) - offset))
        offset = block.next_offset
        cells = _Cells(buffer, block, fields)
        rows = _convert(cells, body, choice, template)
        keep = _mark_other_lines(block, rows, body, choice)
        lines += int(np.count_nonzero(rows.states != GOOD))
        if choice.channel:
            keep &= channels.select(*cells.span(choice.channel), rows.states)
        pieces.append(rows if keep.all() else rows[keep])
        samples += int(np.count_nonzero(pieces[-1].states == GOOD))
        if samples > max_samples or lines > max_samples + _BLOCK_LINES:
            raise TooLargeError("file", "the file has too many rows", f"at most {max_samples}")
    if not pieces:
        raise InputError("file", "no rows follow the header", "at least one row of data")
    if choice.channel:
        channels.check()
    return Rows(
        body.origin,
        np.concatenate([piece.begins for piece in pieces]),
        np.concatenate([piece.states for piece in pieces]),
        _joined([piece.values for piece in pieces]),
        _joined([piece.tags for piece in pieces if piece.tags]) if choice.tags else None,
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

    def numbers(self, column: Column, body: Body, template: str) -> Wide:
        starts, ends = self.span(column)
        if column.templates:
            return parse_dates(self.buffer, starts, ends, template)
        for char in reversed(column.suffix.encode()):
            has_it = (ends > starts) & (self.buffer[ends - 1] == char)
            ends = np.where(has_it, ends - 1, starts)
        return body.notation.parse(self.buffer, starts, ends)


def _convert(cells: _Cells, body: Body, choice: Choice, template: str) -> Rows:
    block = cells.block
    states = np.zeros(block.begins.size, np.uint8)
    values = cells.numbers(choice.value, body, template)
    if choice.unit:
        unit = as_label(choice.unit.cells[0])
        states[labels(cells.buffer, *cells.span(choice.unit)) != unit] = BAD_VALUE
    odd = np.flatnonzero(~(np.abs(values.high) <= LARGEST))
    if odd.size:
        starts, ends = cells.span(choice.value)
        size = np.abs(values.high[odd])
        is_gap = np.isin(
            np.strings.strip(labels(cells.buffer, starts[odd], ends[odd])), _GAP_LABELS
        )
        is_gap |= (size >= MARKERS[0]) & (size <= MARKERS[1])
        states[odd] = np.where(is_gap, GOOD, BAD_VALUE)
        values.high[odd] = np.nan
    tags = cells.numbers(choice.tags, body, template) if choice.tags else None
    if tags:
        states[~(np.abs(tags.high) <= LARGEST)] = BAD_TAG
    least_fields = max(
        body.least_fields, *(c.last + 1 for c in (choice.value, choice.tags, choice.channel) if c)
    )
    states[(block.counts < least_fields) | (block.filled > body.most_fields)] = WRONG_WIDTH
    return Rows(body.origin, block.begins.copy(), states, values, tags)


def _mark_other_lines(block: Block, rows: Rows, body: Body, choice: Choice) -> Bools:
    """Mark blank lines, comments and messages, and say which lines to keep."""
    text, placed = body.text, choice.placed

    def matching(pattern: re.Pattern[bytes], among: Bools) -> list[int]:
        at = np.flatnonzero(among)
        return [
            row
            for row, begin in zip(at.tolist(), block.begins[at].tolist(), strict=True)
            if pattern.match(text, begin, min(next_line(text, begin), begin + 1000))
        ]

    states = rows.states
    keep = np.ones(states.size, np.bool_)
    if body.routine:
        keep[matching(body.routine, (states != GOOD) & (block.filled > 0))] = False
    if body.harmless and choice.tags:
        states[matching(body.harmless, (states != GOOD) & (block.filled > 0))] = ASIDE
    if block.filled.min() > 0:
        return keep
    states[block.counts == 0] = BLANK
    is_quoted_gap = (block.counts == 1) & (body.most_fields == 1)
    states[(block.filled == 0) & (block.counts > 0) & ~is_quoted_gap] = EMPTY
    is_comment = block.counts == COMMENT
    keep &= block.filled > 0 if placed else ~is_comment
    # Skipping a sample that was commented out would pull all later ones a step forward.
    disabled = [] if placed else matching(_DISABLED_ROW, is_comment)
    for row in disabled + matching(_ERROR_CELL, is_comment):
        is_missing = body.most_fields == 1 and text.startswith(b"#N/A", block.begins[row])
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
