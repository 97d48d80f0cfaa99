"""Makes a fixture by running a release: finished and queued jobs of every kind that it has.

    python -m tests.service.stored.make FILE.tar.gz [CHECKOUT]   its data directory and answers
    python -m tests.service.stored.make FILE.json [CHECKOUT]     its records, as text

CHECKOUT is this one unless given.
"""

import base64
import json
import sys
import tarfile
import tempfile
from pathlib import Path

from tests.harness import Serve, ok, until

CENTURY_S = 100 * 365 * 86400
NOISE = [{"alpha": 2, "h": 1e-20}, {"alpha": 0, "h": 1e-22}]
CLOCK = {"n": 64, "noise": NOISE}
FORMS = ("plot.svg", "table.csv")


def series(seed):
    return [((seed + 7 * k) ** 3 % 101 - 50) * 1e-11 for k in range(40)]


def requests(seed):
    """For each route, what to post. Each seed gives other jobs."""
    pairs = [["a", "b"], ["b", "c"], ["c", "a"]]
    text = "".join(f"{10 * k} {value:.3g}\n" for k, value in enumerate(series(seed)) if k != 9)
    return {
        "simulations": CLOCK | {"seed": seed},
        "eigenspectra": CLOCK | {"m": seed},
        "distributions": CLOCK | {"m": seed, "at": [1e-23, 1e-22]},
        "intervals": CLOCK | {"m": [seed, 8], "statistic": "mdev"},
        "monte-carlo": CLOCK | {"m": seed, "runs": 50, "bins": 5, "seed": seed},
        "analyses": {
            "values": [*series(seed), None, *series(seed + 1)],
            "data_type": "phase",
            "statistics": ["oadev", "tdev"],
            "remove_drift": True,
        },
        "analyses/file?data_type=phase": text,
        "datasheets": {"tau_s": [1, 10, 100], "deviation": [seed * 1e-11, 4e-12, 2e-12]},
        "holdovers": {"noise": NOISE, "horizon_s": [seed, 100], "time_limit_s": 1e-9},
        "hats": {
            "data_type": "phase",
            "pairs": [{"clocks": p, "values": series(seed + k)} for k, p in enumerate(pairs)],
        },
    }


def post_all(api, seed, wait):
    routes = ok(api.get("/openapi.json"))["paths"]
    for route, body in requests(seed).items():
        if f"/v1/{route.partition('?')[0]}" in routes:
            content = body if isinstance(body, str) else json.dumps(body)
            headers = {"Prefer": f"wait={wait}"}
            yield route, api.post(f"/v1/{route}", content=content, headers=headers)


def populate(service):
    """Returns its answers. The workers are left suspended, with jobs waiting and one under way."""
    api, finished = service.api, {}
    for route, reply in post_all(api, 1, wait=120):
        finished[f"/v1/{route.partition('/')[0]}/{ok(reply)['id']}"] = reply.json()
    for form in FORMS:
        assert api.get(f"{next(iter(finished))}/{form}?wait=120").status_code == 200
    refused = api.upload("1\n2\noops\n4\n", data_type="phase")
    failed = {"problem": refused.json()}
    failed["url"] = next(
        f"/v1/analyses/{e['job_id']}" for e in until(lambda: service.events("job failed"))
    )

    running = api.ask("monte-carlo", wait=0, **CLOCK | {"n": 4096}, m=8, runs=9000, seed=1).json()
    until(lambda: api.job(running)["progress"] > 0)
    for process in service.family("worker"):
        process.suspend()
    queued = [running, *(reply.json() for _, reply in post_all(api, 2, wait=0))]
    queued += [
        api.get(f"{url}/{form}?wait=0").json() for url in list(finished)[-1:] for form in FORMS
    ]
    assert all(job["status"] in ("queued", "running") for job in queued), queued
    return {"finished": finished, "failed": failed, "queued": queued}


def as_text(redis):
    def hashes(pattern, decode):
        return {
            key.decode(): {name.decode(): decode(v) for name, v in redis.hgetall(key).items()}
            for key in sorted(redis.keys(pattern))
        }

    results = hashes("eigentau:results:*", bytes.decode)
    return {
        "results": {
            key: fields
            for key, fields in results.items()
            if fields["status"] == "succeeded" and fields["result_url"].endswith(key[-32:])
        },
        "pending": hashes("eigentau:job:*", bytes.decode),
        "uploads_base64": hashes("eigentau:upload:*", lambda v: base64.b64encode(v).decode()),
    }


def main(target, checkout=None):
    env = {"PYTHONPATH": str(Path(checkout).resolve())} if checkout else {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with Serve(folder, env=env, result_ttl_s=CENTURY_S) as service, service.redis() as redis:
            answers = populate(service)
            if target.endswith(".json"):
                Path(target).write_text(json.dumps(as_text(redis), indent=1) + "\n")
                return
            for key in redis.keys("eigentau:results:*"):
                redis.persist(key)  # a plot would expire in an hour
            for process in (service.process, *service.family("parts"), *service.family("child")):
                process.kill()
            until(lambda: not service.family())
        (folder / "answers.json").write_text(json.dumps(answers))
        with tarfile.open(target, "w:gz") as archive:
            for part in ("appendonlydir", "answers.json"):
                archive.add(folder / part, part)


if __name__ == "__main__":
    main(*sys.argv[1:])
