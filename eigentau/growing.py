"""Where the whole lines of a log end, while its last line may be only half written."""

import json


def character_bytes(head: bytes) -> int:
    """Of a digit, in a text that starts like this: 2 in UTF-16, 4 in UTF-32, and otherwise 1."""
    return {"utf-16": 2, "utf-32": 4}.get(json.detect_encoding(head)[:6], 1)


def whole_lines(text: bytes, character_bytes: int = 1) -> int:
    """How many bytes of `text` are whole lines. It must start with a whole character."""
    end = len(text) - len(text) % character_bytes
    past = 1 + max(text.rfind(b"\n", 0, end), text.rfind(b"\r", 0, end))
    return past + -past % character_bytes
