"""From uploaded bytes to UTF-8 with plain signs, plain spaces and a line feed ending each line."""

import codecs
import io
import re

from eigentau.errors import InputError

_CHUNK = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_PLAIN = {
    **dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\ufe63\uff0d", "-"),
    **dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f\u3000", " "),
    **dict.fromkeys("\u0085\u2028\u2029", "\n"),
    **dict.fromkeys("\u201c\u201d", '"'),
    **dict.fromkeys("\ufeff\u200b\u200e\u200f", ""),
    **{chr(ord(char) + 0xFEE0): char for char in "+.0123456789()[]"},  # full-width forms
    "\u2019": "'",
    "\u00c2\u00b5": "\u00b5",  # a UTF-8 micro sign, in a file that is otherwise a code page
}
_LONE_RETURN = re.compile(rb"\r(?!\n)")
_TEXT_FILE = "text, or one of the archives and array files that the manual lists"
# Python registers these as text encodings, but they are escape schemes that no file is saved in.
_NOT_CHARSETS = ("idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined")


def decode(data: bytes, encoding: str | None) -> tuple[bytes, str]:
    """The normalised text, and the name of the encoding it was in."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    named = None if encoding is None else _charset(encoding)
    known = marked or named or _wide_encoding(data)
    # Digits are the same in every legacy code page, so the fallback can only garble names.
    for name in [known] if known else ["utf-8", "cp1252", "latin-1"]:
        try:
            text = _transcode(data, name)
        except UnicodeError:
            continue
        return _plain_lines(text), name
    raise InputError("encoding", f"the file is not valid {known}", "the encoding it was saved in")


def _charset(name: str) -> str:
    try:
        canonical = codecs.lookup(name).name
        if canonical not in _NOT_CHARSETS:
            "0".encode(canonical)
            return canonical
    except (LookupError, ValueError):
        pass
    raise InputError("encoding", "no such text encoding", "a name such as utf-8 or cp1252")


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 without a mark shows as a zero in every other byte."""
    head = data[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 > 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _transcode(data: bytes, encoding: str) -> bytes:
    if encoding == "utf-8" and data.isascii():
        return data
    decoder = codecs.getincrementaldecoder(encoding)()
    out = io.BytesIO()
    for start in range(0, len(data), _CHUNK):
        piece = decoder.decode(data[start : start + _CHUNK], start + _CHUNK >= len(data))
        if not piece.isascii():
            for fancy, plain in _PLAIN.items():
                piece = piece.replace(fancy, plain)
        out.write(piece.encode())
    return out.getvalue()


def _plain_lines(text: bytes) -> bytes:
    text = text.rstrip(b"\x00\x1a")  # padding, and the DOS end-of-file mark
    if text.count(0, 0, 4096) > 4:
        raise InputError("file", "the file is binary", _TEXT_FILE)
    # CR LF stays, to save a copy: the tokenizer takes CR for a space.
    if b"\r" in text and _LONE_RETURN.search(text):
        return text.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return text
