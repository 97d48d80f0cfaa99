"""Read every line under a plan, a block at a time, and mark what each turned out to be."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Ints
from eigentau.errors import InputError, TooLargeError
from eigentau.reader.plan import Choice
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import (
    ASIDE,
    BAD_TAG,
    BAD_VALUE,
    BLANK,
    DISABLED,
    EMPTY,
    GOOD,
    LARGEST,
    WRONG_WIDTH,
    Rows,
)
from eigentau.reader.table.block import Cells
from eigentau.reader.table.body import Body
from eigentau.reader.table.channels import Channels
from eigentau.reader.text.cells import SPREADSHEET_ERROR
from eigentau.reader.text.lines import next_line
from eigentau.reader.text.numerals import GAP_WORDS
from eigentau.reader.text.tokenizer import COMMENT, Block, as_array, labels, split
from eigentau.reader.wide import Wide
from eigentau.series.record import MARKERS

_BLOCK_LINES = 1 << 15
_GAP_LABELS = np.array([word.encode() for word in GAP_WORDS])
_ERROR_CELL = re.compile(SPREADSHEET_ERROR.encode())
_DISABLED_ROW = re.compile(
    rb"\s*[#%!;/]+(?:[\s,;]*[-+]?\d+(?:[.,]\d+)?(?:[eEdD][-+]?\d+)?(?![^\s,;])){1,64}+[\s,;]*$"
)


@dataclass(frozen=True)
class ParsedBlock:
    """The rows of every channel. If they are placed by their own times, blank lines are dropped."""

    rows: Rows
    keep: Bools
    labels: tuple[Ints, Ints, NDArray[np.bytes_]] | None  # the channels' spans, and their names


def parse_blocks(body: Body, choice: Choice, template: str) -> Iterator[ParsedBlock]:
    buffer, offset = as_array(body.text), body.start
    used = filter(None, (choice.value, choice.tags, choice.channel, choice.unit, *choice.flags))
    fields = sorted({field for column in used for field in (column.first, column.last)})
    while offset < buffer.size:
        most_lines = min(_BLOCK_LINES, buffer.size - offset)
        block = split(buffer, offset, body.delimiter, fields, most_lines)
        if body.tabs_may_be_spaces:
            _split_short_lines_at_spaces(block, body, fields)
        offset = block.next_offset
        cells = Cells(buffer, block, fields, body.notation)
        rows = _convert(cells, body, choice, template)
        keep = _mark_other_lines(block, rows, body, choice)
        span = cells.span(choice.channel) if choice.channel else None
        yield ParsedBlock(rows, keep, span and (*span, labels(buffer, *span)))


def _split_short_lines_at_spaces(block: Block, body: Body, fields: list[int]) -> None:
    is_short = (block.counts > 0) & (block.counts < body.least_fields)
    if is_short.any():
        other = split(as_array(body.text), int(block.begins[0]), " ", fields, block.begins.size)
        rows = is_short & (other.counts == body.most_fields)
        block.counts[rows], block.filled[rows] = other.counts[rows], other.filled[rows]
        block.starts[:, rows], block.ends[:, rows] = other.starts[:, rows], other.ends[:, rows]


def read_rows(
    blocks: Iterable[ParsedBlock],
    body: Body,
    channel: str | None,
    max_samples: int,
    remarks: Remarks,
) -> Rows:
    """The rows of one channel."""
    channels = Channels(body.text, body.label_for(channel))
    pieces, samples, lines = [], 0, 0
    for block in blocks:
        rows, keep = block.rows, block.keep
        lines += int(np.count_nonzero(rows.states != GOOD))
        if block.labels:
            keep = keep & channels.select(*block.labels, rows.states)
        pieces.append(rows if keep.all() else rows[np.flatnonzero(keep)])
        samples += int(np.count_nonzero(pieces[-1].states == GOOD))
        if samples > max_samples or lines > max_samples + _BLOCK_LINES:
            raise TooLargeError("file", "the file has too many rows", f"at most {max_samples}")
    if not pieces:
        raise InputError("file", "no rows follow the header", "at least one row of data")
    channels.check(remarks)
    return Rows(
        body.origin,
        np.concatenate([piece.begins for piece in pieces]),
        np.concatenate([piece.states for piece in pieces]),
        _joined([piece.values for piece in pieces]),
        _joined([piece.tags for piece in pieces if piece.tags]) if pieces[0].tags else None,
        channels.name,
        tuple(map(np.concatenate, zip(*(piece.flags for piece in pieces), strict=True))),
    )


def _joined(pieces: list[Wide]) -> Wide:
    return Wide(np.concatenate([p.high for p in pieces]), np.concatenate([p.low for p in pieces]))


def _convert(cells: Cells, body: Body, choice: Choice, template: str) -> Rows:
    block = cells.block
    states = np.zeros(block.begins.size, np.uint8)
    values = cells.numbers(choice.value, template, choice.unit, choice.written_unit)
    odd = np.flatnonzero(~(np.abs(values.high) <= LARGEST))
    if odd.size:
        starts, ends = cells.span(choice.value)
        size = np.abs(values.high[odd])
        is_gap = np.isin(
            np.strings.strip(labels(cells.buffer, starts[odd], ends[odd])), _GAP_LABELS
        )
        if choice.value.suffix:  # "NaN ns"
            words = labels(cells.buffer, starts[odd], ends[odd])
            is_gap |= np.strings.startswith(words, b"nan ")
        is_gap |= (size >= MARKERS[0]) & (size <= MARKERS[1])
        states[odd] = np.where(is_gap, GOOD, BAD_VALUE)
        values.high[odd] = np.nan
    tags = cells.numbers(choice.tags, template, None, choice.tags.suffix) if choice.tags else None
    if tags:
        states[~(np.abs(tags.high) <= LARGEST)] = BAD_TAG
    least_fields = max(
        body.least_fields, *(c.last + 1 for c in (choice.value, choice.tags, choice.channel) if c)
    )
    states[(block.counts < least_fields) | (block.filled > body.most_fields)] = WRONG_WIDTH
    flags = tuple(map(cells.flags, choice.flags))
    return Rows(body.origin, block.begins.copy(), states, values, tags, flags=flags)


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
