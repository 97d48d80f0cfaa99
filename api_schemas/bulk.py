"""Finds a simulation's values in its JSON, which may be too long to parse whole."""

_VALUES = b'"values":['  # inside a string, the quotation marks would be escaped


def values_span(body: bytes) -> slice:
    """What lies between the brackets; empty if the result has no values."""
    start = body.find(_VALUES)
    return slice(0, 0) if start < 0 else slice(start + len(_VALUES), body.index(b"]", start))


def without_values(body: bytes) -> bytes:
    span = values_span(body)
    return body[: span.start] + body[span.stop :]
