"""JSON bodies that hold records. Parsed whole, their lists of values would take gigabytes."""

import re
from collections.abc import Iterator, Sequence
from typing import IO

import numpy as np
from pydantic import TypeAdapter, ValidationError

from api_schemas.fields import Sample
from api_schemas.hats import HatOptions, HatRequest
from api_schemas.problems import ProblemError, invalid
from api_schemas.requests import AnalysisRequest, RecordOptions
from api_schemas.status import Limits
from service.api.bodies import SMALL_BYTES, Upload, check_size, unpacked, upload_of, validate
from worker.jobs.cost import Size

_VALUES = re.compile(rb'"values"\s*:\s*\[')
_SAMPLES = TypeAdapter(list[Sample])
_SAMPLE_RULE = "finite numbers, and null for a gap"


def read_analysis(
    file: IO[bytes], doubles: IO[bytes], limits: Limits
) -> tuple[RecordOptions, Upload]:
    lists = _Lists(doubles, limits, "values")
    request = validate(AnalysisRequest, lists.lift(unpacked(file, limits)))
    lists.settle([request.values])
    return RecordOptions(**request.model_dump(exclude={"values"})), lists.upload()


def read_hat(file: IO[bytes], doubles: IO[bytes], limits: Limits) -> tuple[HatOptions, Upload]:
    lists = _Lists(doubles, limits, "pairs[{}].values")
    options, parsed = validate(HatRequest, lists.lift(unpacked(file, limits))).split()
    lists.settle(parsed)
    for pair, count in zip(options.pairs, lists.counts, strict=True):
        pair.count = count
    return options, lists.upload()


class _Lists:
    """Moves each list called `values` to `doubles`, a chunk at a time, end to end.

    `field` is what an error calls a list; `{}` in it stands for the list's number.
    """

    def __init__(self, doubles: IO[bytes], limits: Limits, field: str) -> None:
        self._doubles, self._limits, self._field = doubles, limits, field
        self.counts: list[int] = []
        self._gaps = 0

    def lift(self, chunks: Iterator[bytes]) -> bytes:
        """The rest of the JSON. In place of its values, each list holds its own number."""
        rest, text = bytearray(), b""
        while True:
            if found := _VALUES.search(text):
                rest += text[: found.end()]
                self.counts.append(0)
                text = self._stream(text[found.end() :], chunks)
                rest += b"%d" % (len(self.counts) - 1) if self.counts[-1] else b""
                check_size(len(rest), self._limits, "max_options_bytes")
            else:
                check_size(len(rest) + len(text), self._limits, "max_options_bytes")
                if not (more := next(chunks, b"")):
                    return bytes(rest) + text
                text += more

    def settle(self, parsed: Sequence[Sequence[float | None]]) -> None:
        """`parsed` are the lists as validated: what `lift` left, or values that it never saw."""
        if not self.counts:  # a scalar stands for a list of one, and a key may be escaped
            for values in parsed:
                self.counts.append(0)
                self._write(values)
        elif list(parsed) != [[number] for number in range(len(self.counts))]:
            raise invalid("values", "it is given twice, or not as a list", "one list for a record")

    def upload(self) -> Upload:
        count = sum(self.counts)
        return upload_of(self._doubles, Size(count, 8 * count, self._gaps))

    def _name(self) -> str:
        return self._field.format(len(self.counts) - 1)

    def _stream(self, text: bytes, chunks: Iterator[bytes]) -> bytes:
        """Consumes the items of a list. Returns what has been read from its closing bracket on."""
        while (end := text.find(b"]")) < 0:
            whole, comma, part = text.rpartition(b",")
            if comma:
                self._write(self._parse(whole))
            if not (more := next(chunks, b"")) or len(part) > SMALL_BYTES:
                raise invalid(self._name(), "the list does not end as JSON should", _SAMPLE_RULE)
            text = part + more
        if self.counts[-1] or text[:end].strip():
            self._write(self._parse(text[:end]))
        return text[end:]

    def _parse(self, items: bytes) -> list[float | None]:
        try:
            return _SAMPLES.validate_json(b"[%b]" % (items.strip() or b","))
        except ValidationError as error:
            raise self._bad_value(error) from None

    def _write(self, values: Sequence[float | None]) -> None:
        self.counts[-1] += len(values)
        if self.counts[-1] > (most := self._limits.max_samples):
            raise invalid(self._name(), "there are too many", f"at most {most} (max_samples)")
        array = np.array(values, "<f8")
        self._gaps += int(np.isnan(array).sum())
        self._doubles.write(array.tobytes())

    def _bad_value(self, error: ValidationError) -> ProblemError:
        place = error.errors(include_input=False)[0]["loc"]
        if place and isinstance(place[0], int):
            item = f"{self._name()}[{self.counts[-1] + place[0]}]"
            return invalid(item, "it is not a finite number", _SAMPLE_RULE)
        return invalid(self._name(), "it is not a flat JSON list of numbers", _SAMPLE_RULE)
