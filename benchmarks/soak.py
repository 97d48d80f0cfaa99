"""5,000 mixed requests while workers are killed. Each answer is checked by computing it here."""

import json
import random
import sys
import tempfile
import threading
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import psutil

from api_schemas.status import Limits
from benchmarks.timing import header, row
from tests.harness import Serve, same
from worker.jobs.context import Context
from worker.jobs.kinds import KINDS
from worker.queue.runner import MAX_CRASHES as MAX_TRIES

REQUESTS = 5000
KILL_EVERY_S = 3
DEADLINE_S = 900
# The service cannot tell such a job from one that kills its worker, so it must fail it.
OUT_OF_TRIES = "failed with every try killed"


def _request(seed: int) -> tuple[str, dict[str, Any]]:
    rng = np.random.default_rng(seed)
    kind = str(
        rng.choice(["simulations", "eigenspectra", "distributions", "intervals", "analyses"])
    )
    if kind == "analyses":
        return kind, {"values": rng.standard_normal(200).tolist(), "data_type": "frequency"}
    clock = {"n": int(rng.integers(40, 300)), "noise": {"alpha": rng.uniform(-2, 2), "h": 1e-22}}
    if seed % 200 == 0:  # long enough for the heavy queue
        return "monte-carlo", clock | {"n": 2000, "m": 5, "runs": 9000, "seed": seed}
    return kind, clock | (
        {"seed": seed} if kind == "simulations" else {"m": int(rng.integers(1, 19))}
    )


def _times_killed(service: Serve, kills: list[int]) -> Counter[str]:
    """For each job, how many killed workers logged a start on it and no success."""
    tries: dict[str, list[int]] = defaultdict(list)
    for line in service.log().splitlines():
        with suppress(ValueError, KeyError):  # Redis logs here too, and a kill may cut a line short
            entry = json.loads(line)
            if entry["event"] == "job started":
                tries[entry["job_id"]].append(entry["pid"])
            elif entry["event"] == "job succeeded":
                tries[entry["job_id"]].remove(entry["pid"])
    return Counter(job_id for job_id, pids in tries.items() for pid in pids if pid in kills)


def _verdict(service: Serve, kills: list[int], seed: int, deadline: float) -> str:
    name, body = _request(seed)
    reply, job_id = service.api.ask(name, wait=1, **body), ""
    while reply.status_code == 202 and time.monotonic() < deadline:
        job_id = reply.json()["id"]
        reply = service.api.collect(reply.json(), wait=5)
    if reply.status_code != 200:
        worker_died = reply.json().get("type") == "urn:eigentau:worker-died"
        if worker_died and _times_killed(service, kills)[job_id] == MAX_TRIES:
            return OUT_OF_TRIES
        print(f"Request {seed} ({name}): {reply.text}", file=sys.stderr)
        return "lost"
    kind, payload = KINDS[name], np.array(body.pop("values", ()), "<f8").tobytes()
    expected = kind.run(kind.request(**body), Context(reply.json()["id"], Limits(), payload))
    if same(json.loads(expected), reply.json()):
        return "right"
    print(f"Request {seed} ({name}):\n{reply.text}\n{expected.decode()}", file=sys.stderr)
    return "wrong"


def report() -> Iterator[str]:
    budgets = {"result_budget_bytes": 4 << 20, "spectrum_budget_bytes": 1 << 20}
    with (
        tempfile.TemporaryDirectory() as name,
        Serve(
            Path(name), quick_workers=3, heavy_workers=2, log_level="debug", **budgets
        ) as service,
    ):
        spared, child = service.worker("quick")  # never killed, so that a leak in it would show
        watched = {
            "API": service.family("parts api")[0],
            "Worker": spared,
            "Its child": child,
            "Redis": service.family("valkey-server")[0],
        }
        kills: list[int] = []
        memory, finished, rng = [], threading.Event(), random.Random(0)

        def harass() -> None:
            while not finished.wait(KILL_EVERY_S):
                memory.append([process.memory_info().rss / 1e6 for process in watched.values()])
                victim = rng.choice([w for w in service.family("parts worker") if w != spared])
                with suppress(psutil.NoSuchProcess):
                    victim.kill()
                    kills.append(victim.pid)

        killer, start = threading.Thread(target=harass), time.monotonic()
        killer.start()
        seeds = [
            seed - 7 if seed % 5 == 4 and seed > 7 else seed for seed in range(REQUESTS)
        ]  # repeats
        try:
            with ThreadPoolExecutor(12) as pool:
                verdicts = Counter(
                    pool.map(lambda s: _verdict(service, kills, s, start + DEADLINE_S), seeds)
                )
        finally:
            finished.set()
            killer.join()
        hits = Counter(_times_killed(service, kills).values())

    counts = ", ".join(
        f"{verdicts[word]} {word}" for word in ("right", "wrong", "lost", OUT_OF_TRIES)
    )
    yield f"{counts}, in {time.monotonic() - start:.0f} s with {len(kills)} workers killed."
    yield f"Kills caught {hits[1]} jobs once, {hits[2]} twice and {hits[3]} three times.\n"
    yield header("Resident MB", "First quarter", "Second", "Third", "Last")
    for label, series in zip(watched, np.array(memory).T, strict=True):
        yield row(label, *(f"{part.max():.0f}" for part in np.array_split(series, 4)))
    if verdicts["wrong"] or verdicts["lost"]:
        raise SystemExit("The soak failed.")
