"""Reads a stored result. A simulation's values go into an array, a block at a time: as Python's
floats, twenty million of them would take over a gigabyte."""

import numpy as np
from pydantic import BaseModel
from pydantic_core import from_json

from api_schemas.bulk import values_span, without_values
from eigentau.report.kinds import Result

_BLOCK_BYTES = 1 << 21


def load(model: type[BaseModel], body: bytes) -> Result:
    result, span = model.model_validate_json(without_values(body)), values_span(body)
    start, end = span.start, span.stop
    if start == end:
        return result
    values, filled = np.empty(body.count(b",", start, end) + 1), 0
    while start < end:
        comma = body.find(b",", start + _BLOCK_BYTES, end)
        stop = end if comma < 0 else comma
        block = from_json(b"[" + body[start:stop] + b"]")
        values[filled : filled + len(block)] = block
        start, filled = stop + 1, filled + len(block)
    return result.model_copy(update={"values": values})
