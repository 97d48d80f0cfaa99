"""Prometheus metrics. Workers count in Redis, so that any API can report for all of them."""

from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import Any

from prometheus_client import CollectorRegistry, Counter, Gauge, ProcessCollector, generate_latest
from prometheus_client.core import (
    CounterMetricFamily,
    GaugeMetricFamily,
    HistogramMetricFamily,
    Metric,
)
from prometheus_client.utils import floatToGoString
from redis.asyncio import Redis

from worker.queue.runner import JOB_SECONDS_BUCKETS
from worker.store import records

_GAUGES = {
    "results": f"{records.RESULTS}-bytes",
    "forms": f"{records.FORMS}-bytes",
    "spectra": f"{records.SPECTRA}-bytes",
    "records": f"{records.KEPT}-bytes",
    "uploads": records.QUEUED_BYTES,
}


class Metrics:
    def __init__(self, waiting: Callable[[], float], spooled: Callable[[], float]) -> None:
        self._registry = CollectorRegistry()
        ProcessCollector(registry=self._registry)
        self.requests = Counter(
            "eigentau_http_requests", "Requests to this API.", ["status"], registry=self._registry
        )
        self.result_cache = Counter(
            "eigentau_result_cache", "Look-ups by this API.", ["result"], registry=self._registry
        )
        for result in ("hit", "miss"):
            self.result_cache.labels(result)
        for name, meaning, read in (
            ("eigentau_waiting_requests", "Waiting at this API for a job to end.", waiting),
            ("eigentau_spool_bytes", "Of uploads that this API has yet to queue.", spooled),
        ):
            Gauge(name, meaning, registry=self._registry).set_function(read)

    async def text(self, redis: Redis) -> bytes:
        pipe = redis.pipeline(transaction=False)
        pipe.hgetall(records.COUNTERS)
        pipe.mget(list(_GAUGES.values()))
        for queue in records.QUEUES:
            pipe.scard(records.unfinished_key(queue))
        return generate_latest(self._registry) + generate_latest(_Shared(*await pipe.execute()))


class _Shared:
    def __init__(self, counters: dict[bytes, bytes], sizes: list[Any], *depths: int) -> None:
        self._counts = {name.decode(): float(value) for name, value in counters.items()}
        self._sizes, self._depths = sizes, depths

    def collect(self) -> Iterator[Metric]:
        count = self._counts.get
        depth = GaugeMetricFamily("eigentau_queue_depth", "Unfinished jobs.", labels=["queue"])
        seconds = HistogramMetricFamily("eigentau_job_seconds", "Time of a try.", labels=["queue"])
        for queue, jobs in zip(records.QUEUES, self._depths, strict=True):
            depth.add_metric([queue], jobs)
            totals = accumulate(
                count(f"bucket {queue} {bound}", 0) for bound in JOB_SECONDS_BUCKETS
            )
            buckets = list(zip(map(floatToGoString, JOB_SECONDS_BUCKETS), totals, strict=True))
            seconds.add_metric([queue], buckets, count(f"seconds {queue}", 0))
        tries = CounterMetricFamily("eigentau_jobs", "Tries at jobs.", labels=["kind", "status"])
        for name, value in self._counts.items():
            if name.startswith("jobs "):
                tries.add_metric(name.split()[1:], value)
        spectra = CounterMetricFamily(
            "eigentau_spectrum_cache",
            "Look-ups; each miss is a diagonalisation.",
            labels=["result"],
        )
        for result in ("hit", "miss"):
            spectra.add_metric([result], count(f"spectra {result}", 0))
        stored = GaugeMetricFamily("eigentau_stored_bytes", "Held in Redis.", labels=["store"])
        for name, size in zip(_GAUGES, self._sizes, strict=True):
            stored.add_metric([name], int(size or 0))
        yield from (depth, seconds, tries, spectra, stored)
