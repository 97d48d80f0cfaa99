"""Reads a stored result. A simulation's values go into an array, a block at a time: as Python's
floats, twenty million of them would take over a gigabyte."""

import numpy as np
from pydantic import BaseModel
from pydantic_core import from_json

from eigentau.report.kinds import Result

_VALUES = b'"values":['  # inside a string, the quotation marks would be escaped
_BLOCK_BYTES = 1 << 21


def load(model: type[BaseModel], body: bytes) -> Result:
    if "values" not in model.model_fields:
        return model.model_validate_json(body)
    start = body.index(_VALUES) + len(_VALUES)
    end = body.index(b"]", start)
    result = model.model_validate_json(body[:start] + body[end:])
    values, filled = np.empty(body.count(b",", start, end) + 1), 0
    while start < end:
        comma = body.find(b",", start + _BLOCK_BYTES, end)
        stop = end if comma < 0 else comma
        block = from_json(b"[" + body[start:stop] + b"]")
        values[filled : filled + len(block)] = block
        start, filled = stop + 1, filled + len(block)
    return result.model_copy(update={"values": values})
