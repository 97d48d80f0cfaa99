"""Mixed requests while workers, the API and Redis are killed. Each answer is computed here too.

SOAK_REQUESTS in the environment sets their number.
"""

import json
import os
import random
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

import httpx
import numpy as np
import psutil
from redis import Redis, RedisError

from api_schemas.forms import FormRequest
from api_schemas.status import Limits
from benchmarks.timing import header, row
from benchmarks.workload import Case, small_case
from tests.harness import (
    EIGENTAU,
    START_S,
    Api,
    Program,
    Serve,
    environment,
    free_port,
    same,
    until,
)
from worker.jobs.context import Context
from worker.jobs.kinds import KINDS

REQUESTS = int(os.environ.get("SOAK_REQUESTS", 20_000))
CLIENTS = 12
REPEATS = 0.25  # the share of requests that repeat a recent one
KILL_EVERY_S = 10  # on average
VICTIMS = {"parts worker": 3, "parts api": 1, "valkey-server": 1}  # and their odds
PATIENCE_S = 300  # for one answer
FLAT = 1.1  # memory in the last quarter may be this many times that of the second, plus
FLAT_MB = 10
SETTINGS = {
    "quick_workers": 2,
    "heavy_workers": 2,
    "lease_s": 4,
    # Small, so that they are full within the first quarter.
    "result_budget_bytes": 8 << 20,
    "form_budget_bytes": 1 << 20,
    "spectrum_budget_bytes": 1 << 20,
}


class LostError(Exception):
    """The service refused a good request, or had no result for a job that it had accepted."""


class Checker:
    """Asks as a careful client would: again after a 503 or a broken connection, and only then."""

    def __init__(self, apis: Sequence[Api]) -> None:
        self._apis, self._computing = apis, threading.Lock()
        self._expected: dict[int, bytes] = {}
        self.retries = self.accepted = self.records = 0

    def _follow(self, seed: int, method: str, url: str, **sent: Any) -> bytes:
        api, deadline = self._apis[seed % len(self._apis)], time.monotonic() + PATIENCE_S
        wait_s = 0 if seed % 7 == 0 else 1
        while time.monotonic() < deadline:
            try:
                reply = api.request(method, url, headers={"Prefer": f"wait={wait_s}"}, **sent)
            except httpx.TransportError:
                reply = None
            if reply is None or reply.status_code == 503:
                self.retries += 1
                time.sleep(0.2)
            elif reply.status_code == 202:  # from here on, it is never posted again
                self.accepted += method == "POST"
                method, url, sent, wait_s = "GET", reply.json()["result_url"], {}, 5
            elif reply.status_code == 200:
                return reply.content
            else:
                raise LostError(reply.text)
        raise LostError("no answer in time")

    def _through_a_record(self, seed: int, case: Case) -> bytes:
        """The file is stored in three parts. Each append is sent again with its overlap."""
        cuts = [len(case.payload) * third // 3 for third in (1, 2, 3)]
        stored = self._follow(seed, "POST", "/v1/records", content=case.payload[: cuts[0]])
        record = json.loads(stored)["id"]
        path = f"/v1/records/{record}"
        for start, stop in ((cuts[0], cuts[1]), (cuts[0], cuts[2])):
            part = case.payload[start:stop]
            self._follow(seed, "PATCH", path, params={"offset": start}, content=part)
        if json.loads(self._follow(seed, "GET", path))["bytes"] != len(case.payload):
            raise LostError("the record has another length than was acknowledged")
        asked = httpx.QueryParams(case.as_http()["params"]).add("record", record)
        if not case.payload.endswith(b"\n"):
            asked = asked.add("record_bytes", len(case.payload))
        answer = self._follow(seed, "POST", f"/v1/{case.kind}", params=asked)
        with suppress(LostError):  # the reply to a first try may have been lost
            self._follow(seed, "DELETE", path)
        self.records += 1
        return answer

    def _is_right(self, seed: int, case: Case) -> bool:
        kind = KINDS[case.kind]
        if case.kind.endswith("/file") and seed % 3:
            answer = self._through_a_record(seed, case)
        else:
            answer = self._follow(seed, "POST", f"/v1/{case.kind}", **case.as_http())
        result = json.loads(answer)
        with self._computing:
            if seed not in self._expected:
                context = Context(result["id"], Limits(), case.payload)
                self._expected[seed] = kind.run(case.request(), context)
                self._expected.pop(seed - 1000, None)
        if not same(json.loads(self._expected[seed]), result):
            return False
        if not case.form:
            return True
        drawn = self._follow(seed, "GET", f"/v1/{kind.collection}/{result['id']}/{case.form}")
        asked = FormRequest(collection=kind.collection, source_id=result["id"], form=case.form)
        with self._computing:
            context = Context("", Limits(), load_result=lambda _: answer)
            return drawn == KINDS["forms"].run(asked, context)

    def verdict(self, seed: int) -> str:
        case = small_case(seed)
        try:
            verdict, cause = "right" if self._is_right(seed, case) else "wrong", ""
        except LostError as error:
            verdict, cause = "lost", str(error)
        if verdict != "right":
            print(f"Request {seed} ({case.kind} {case.form}): {verdict}. {cause}", file=sys.stderr)
        return verdict


class Harasser(threading.Thread):
    """Kills, and watches the memory of what it spares: a leak would not show in the rest."""

    def __init__(self, service: Serve, spared_api: Program) -> None:
        super().__init__()
        self._service, self._spared = service, service.worker("quick")[0]
        self._api = psutil.Process(spared_api.process.pid)
        self._redis_url = service.redis_url()
        self.kills: Counter[str] = Counter()
        self.memory: list[dict[str, float]] = []
        self.finished = threading.Event()

    def _megabytes(self) -> dict[str, float]:
        processes = {
            "Supervisor": psutil.Process(self._service.process.pid),
            "API": self._api,
            "Worker": self._spared,
            "Its child": self._spared.children()[0],
        }
        sizes = {name: process.memory_info().rss for name, process in processes.items()}
        with Redis.from_url(self._redis_url) as redis:
            sizes["Redis's data"] = redis.info("memory")["used_memory_dataset"]
        return {name: size / 1e6 for name, size in sizes.items()}

    def run(self) -> None:
        rng = random.Random(0)
        while not self.finished.wait(rng.uniform(0, 2 * KILL_EVERY_S)):
            with suppress(psutil.Error, RedisError, IndexError):
                self.memory.append(self._megabytes())
            (part,) = rng.choices(list(VICTIMS), list(VICTIMS.values()))
            with suppress(psutil.Error, IndexError):
                rng.choice([p for p in self._service.family(part) if p != self._spared]).kill()
                self.kills[part] += 1


def _seeds() -> list[int]:
    rng, seeds = random.Random(0), [0]
    for fresh in range(1, REQUESTS):
        seeds.append(rng.choice(seeds[-20:]) if rng.random() < REPEATS else fresh)
    return seeds


def report() -> Iterator[str]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        service, port = stack.enter_context(Serve(folder, **SETTINGS)), free_port()
        env = environment(redis_url=service.redis_url(), **SETTINGS)
        spared_api = stack.enter_context(Program([EIGENTAU, "api", "--port", str(port)], env))
        checker = Checker([service.api, second := stack.enter_context(Api(port))])
        until(second.is_ready, START_S)
        harasser, start = Harasser(service, spared_api), time.monotonic()
        harasser.start()
        try:
            with ThreadPoolExecutor(CLIENTS) as pool:
                verdicts = Counter(pool.map(checker.verdict, _seeds()))
        finally:
            harasser.finished.set()
            harasser.join()
        seconds, events = time.monotonic() - start, service.events() + spared_api.events()

    counts = ", ".join(f"{verdicts[word]} {word}" for word in ("right", "wrong", "lost"))
    kills = ", ".join(f"{count} of `{part}`" for part, count in harasser.kills.items())
    faults = [event for event in events if "traceback" in event]
    yield f"{counts}, in {seconds:.0f} s. Kills: {kills}."
    yield f"{checker.accepted} posts got 202, and {checker.retries} requests were sent again."
    yield f"{checker.records} files went through a stored record."
    yield f"{len(faults)} tracebacks were logged. {faults[0] if faults else ''}\n"
    yield header("Most MB", "First quarter", "Second", "Third", "Last")
    growing = []
    for name in harasser.memory[0]:
        series = [sample[name] for sample in harasser.memory]
        peaks = [quarter.max() for quarter in np.array_split(series, 4)]
        yield row(name, *(f"{peak:.0f}" for peak in peaks))
        if peaks[3] > FLAT * peaks[1] + FLAT_MB:
            growing.append(name)
    if verdicts["right"] != REQUESTS or growing or faults:
        raise SystemExit(f"The soak failed. Growing: {growing}")
