"""The service's own overhead, against /healthz on the same kept-alive connection."""

import json
import multiprocessing
import tempfile
import time
from collections.abc import Callable, Iterator
from http.client import HTTPConnection
from itertools import count
from pathlib import Path

import numpy as np

import eigentau
from benchmarks.timing import header, row
from tests.harness import Api, Serve, ok, until

_CLOCK = {"n": 16, "m": 2, "noise": {"alpha": 0, "h": 1}}
_NOISE = [eigentau.PowerLaw(2, 1e-20), eigentau.PowerLaw(0, 1e-22), eigentau.PowerLaw(-1, 1e-26)]


def _record(n: int) -> list[float]:
    return eigentau.simulate(n, _NOISE, seed=n).values.tolist()


def _post(port: int, path: str, file: Path) -> float:
    with Api(port) as api, file.open("rb") as content:
        start = time.perf_counter()
        ok(api.post(path, content=content))
    return time.perf_counter() - start


def report() -> Iterator[str]:
    with tempfile.TemporaryDirectory() as name, Serve(Path(name) / "data") as service:
        link, levels, file = (
            HTTPConnection("127.0.0.1", service.port),
            count(2),
            Path(name) / "body",
        )

        def timed(method: str, path: str, body: object = None) -> float:
            start = time.perf_counter()
            link.request(method, path, body and json.dumps(body).encode())
            reply = link.getresponse()
            if reply.read() and reply.status != 200:
                raise RuntimeError(f"{path} answered {reply.status}")
            return time.perf_counter() - start

        def sample(more: Callable[[int], bool]) -> np.ndarray:
            """Rows of seconds for /healthz, a cache hit, and a job with a spectrum of its own."""
            rows: list[tuple[float, ...]] = []
            while more(len(rows)):
                fresh = _CLOCK | {"noise": {"alpha": 1 / next(levels), "h": 1}}
                posts = (timed("POST", "/v1/intervals", body) for body in (_CLOCK, fresh))
                time.sleep(0.005)  # for the worker to tidy up
                for _ in range(3):  # a core that has just slept would flatter both ratios
                    timed("GET", "/healthz")
                rows.append((timed("GET", "/healthz"), *posts))
            return np.array(rows)

        health, hit, job = np.median(sample(lambda done: done < 500), axis=0)
        yield header("Request", "Median, ms", "Times `/healthz`")
        for label, seconds in (("`/healthz`", health), ("Cache hit", hit), ("Trivial job", job)):
            yield row(label, f"{1000 * seconds:.2f}", f"{seconds / health:.1f}")

        def beside(label: str, rows: np.ndarray, *more: str) -> str:
            cells = (f"{np.median(c):.1f}, {c.max():.0f}" for c in 1000 * rows.T[::2])
            return row(label, *cells, *more)

        yield "\n" + header("Meanwhile", "`/healthz`, ms", "Small job, ms", "Its own time")
        heavy = service.api.ask("monte-carlo", wait=0, **_CLOCK | {"n": 4096, "runs": 10**6}).json()
        until(lambda: service.api.job(heavy)["progress"])
        yield beside("A long Monte Carlo job", sample(lambda done: done < 200), "")
        service.api.delete(heavy["status_url"])

        as_file = "/v1/analyses/file?data_type=phase&wait=140"
        with multiprocessing.get_context("spawn").Pool(1) as sender:
            for n, path in ((10**6, as_file), (10**7, as_file), (10**7, "/v1/analyses?wait=140")):
                if path == as_file:
                    file.write_text("\n".join(map(repr, _record(n))))
                else:
                    file.write_text(json.dumps({"data_type": "phase", "values": _record(n)}))
                sent = sender.apply_async(_post, (service.port, path, file))
                rows = sample(lambda _, sent=sent: not sent.ready())
                form, size = "a file" if path == as_file else "JSON", file.stat().st_size / 1e6
                yield beside(
                    f"{n:,} points as {form} of {size:.0f} MB", rows, f"{sent.get():.1f} s"
                )
