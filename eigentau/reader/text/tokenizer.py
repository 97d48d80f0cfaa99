"""Cut lines into fields. This one loop serves every format, and the sniffing of the layout too."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Ints, kernel

Bytes = NDArray[np.uint8]

COMMENT = -1
MOST_FIELDS = 1024
_LABEL_BYTES = 64
_TAB, _NEWLINE, _SPACE, _QUOTE, _HASH, _PERCENT, _BANG, _SEMICOLON, _SLASH = b'\t\n "#%!;/'
_RETURN, _NINE = b"\r9"


@dataclass(frozen=True)
class Block:
    """Consecutive lines. The span of an absent field is empty."""

    begins: Ints
    counts: Ints  # fields on the line: 0 if blank, COMMENT for a comment
    filled: Ints  # fields up to the last that is not empty
    starts: Ints  # [wanted field, line]
    ends: Ints
    next_offset: int


def as_array(text: bytes) -> Bytes:
    return np.frombuffer(text, np.uint8)


def split(buffer: Bytes, offset: int, delimiter: str, fields: list[int], most_lines: int) -> Block:
    """Find the distinct 0-based `fields` of each line. A space stands for any run of blanks."""
    slots = np.full(max(fields) + 1, -1, np.int64)
    slots[fields] = np.arange(len(fields))
    lines = np.empty((3, most_lines), np.int64)
    spans = np.zeros((2, len(fields), most_lines), np.int64)
    n, offset = _split(buffer, offset, ord(delimiter), slots, lines, spans)
    return Block(lines[0, :n], lines[1, :n], lines[2, :n], spans[0, :, :n], spans[1, :, :n], offset)


def split_lines(lines: list[str], delimiter: str) -> list[list[str]]:
    """The cells of a few lines, as `split` finds them. A comment has none."""
    text = "".join(line + "\n" for line in lines).encode()
    most = min(max(map(len, lines), default=0) + 1, MOST_FIELDS)
    block = split(as_array(text), 0, delimiter, list(range(most)), len(lines))
    rows = []
    for row, count in enumerate(np.maximum(block.counts, 0)):
        spans = zip(
            block.starts[:count, row].tolist(), block.ends[:count, row].tolist(), strict=True
        )
        rows.append([text[start:end].decode(errors="replace").strip() for start, end in spans])
    return rows


def strings(buffer: Bytes, starts: Ints, ends: Ints) -> NDArray[np.bytes_]:
    """Short cells as an array of strings."""
    width = int(np.clip((ends - starts).max(initial=1), 1, _LABEL_BYTES))
    at = starts[:, None] + np.arange(width)
    chars: Bytes = buffer.take(at, mode="clip") * (at < ends[:, None])
    return chars.view(f"S{width}").ravel()


def labels(buffer: Bytes, starts: Ints, ends: Ints) -> NDArray[np.bytes_]:
    """The same, with ASCII letters in lower case."""
    cells = strings(buffer, starts, ends)
    chars = cells.view(np.uint8)
    chars[(chars >= ord("A")) & (chars <= ord("Z"))] += ord("a") - ord("A")
    return cells


def as_label(words: str) -> bytes:
    return words.strip().encode(errors="replace").lower()[:_LABEL_BYTES]


@kernel
def _is_padding(char: int, delimiter: int) -> bool:
    return char in (_SPACE, _RETURN) or (char == _TAB and delimiter != _TAB)


@kernel
def _split(
    buffer: Bytes, i: int, delimiter: int, slots: Ints, lines: Ints, spans: Ints
) -> tuple[int, int]:
    size = buffer.size
    by_blanks = delimiter == _SPACE
    row = 0
    while i < size and row < lines.shape[1]:
        lines[0, row] = i
        count = filled = 0
        while True:
            while i < size and _is_padding(buffer[i], delimiter):
                i += 1
            char = buffer[i] if i < size else _NEWLINE
            if char == _NEWLINE and (by_blanks or count == 0):
                break
            if count == 0 and (
                char in (_HASH, _PERCENT, _BANG)
                or (char == _SEMICOLON and delimiter != _SEMICOLON)
                or (char == _SLASH and i + 1 < size and buffer[i + 1] == _SLASH)
            ):
                count = COMMENT
                break
            if char == _HASH and by_blanks:
                break
            start = i
            closing = -1
            if char == _QUOTE:
                inside = False
                while i < size and buffer[i] != _NEWLINE and (inside or buffer[i] == _QUOTE):
                    if buffer[i] == _QUOTE:
                        inside = not inside
                        closing = -1 if inside else i
                    i += 1
            remark = False
            while i < size:
                char = buffer[np.uint64(i)]  # unsigned, to skip the test for a negative index
                if char == delimiter:
                    break
                if char <= _HASH:
                    if char == _NEWLINE or (by_blanks and _is_padding(char, delimiter)):
                        break
                    # A remark may follow a number, but "Sample #" is a name.
                    if char == _HASH and i > start and buffer[i - 1] == _SPACE:
                        remark = buffer[start] <= _NINE
                        if remark:
                            break
                i += 1
            end = i
            while end > start and _is_padding(buffer[end - 1], delimiter):
                end -= 1
            if closing == end - 1 and closing > start:
                start, end = start + 1, closing
            if count < slots.size and slots[count] >= 0:
                spans[0, slots[count], row] = start
                spans[1, slots[count], row] = end
            count += 1
            if end > start:
                filled = count
            if remark or i == size or buffer[i] == _NEWLINE:
                break
            if not by_blanks:
                i += 1
        while i < size and buffer[i] != _NEWLINE:
            i += 1
        i += 1
        lines[1, row] = count
        lines[2, row] = filled
        row += 1
    return row, min(i, size)
