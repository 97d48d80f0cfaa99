"""The eigenspectrum cache that all workers share."""

import json
from dataclasses import asdict
from typing import Any

import numpy as np
from redis import Redis

from api_schemas.status import Limits
from eigentau.eigenspectra.spectrum import Remainder, Spectrum
from worker.store import records, scripts


class RedisSpectra:
    """A `SpectrumCache`. The format is part of the key: another release's spectra are misses."""

    def __init__(self, redis: Redis, limits: Limits) -> None:
        self._redis, self._shelve = redis, redis.register_script(scripts.SHELVE)
        self._keeping = limits.result_ttl_s, limits.spectrum_budget_bytes
        self.hits = self.misses = 0

    def get(self, key: str, /) -> Spectrum | None:
        body: Any = self._redis.hget(f"{records.SPECTRA}:{records.FORMAT}-{key}", "body")
        if body is None:
            self.misses += 1
            return None
        self.hits += 1
        head, _, arrays = body.partition(b"\n")
        fields, half = json.loads(head), len(arrays) // 2
        fields["remainder"] = Remainder(**fields["remainder"])
        return Spectrum(
            np.frombuffer(arrays[:half], "<f8"), np.frombuffer(arrays[half:], "<i8"), **fields
        )

    def __setitem__(self, key: str, spectrum: Spectrum, /) -> None:
        fields = asdict(spectrum)
        del fields["signal"]  # only the noise's part is cached
        arrays = fields.pop("eigenvalues").astype("<f8"), fields.pop("multiplicities").astype("<i8")
        body = b"".join(
            [json.dumps(fields).encode(), b"\n", *(array.tobytes() for array in arrays)]
        )
        self._shelve([records.SPECTRA], [f"{records.FORMAT}-{key}", *self._keeping, body])
