"""What earlier releases stored still opens. No file in stored/ is ever edited."""

import base64
import hashlib
import json
from pathlib import Path

import pytest

from tests.harness import holds, ok, until
from worker.store import records

pytestmark = pytest.mark.slow

FOLDER = Path(__file__).with_name("stored")


@pytest.fixture
def redis(service):
    with service.redis() as connection:
        yield connection


@pytest.mark.parametrize("version", range(1, records.FORMAT + 1))
def test_results_open_whole_and_queued_jobs_run(api, redis, version):
    stored = json.loads((FOLDER / f"format-{version}.json").read_text())
    assert len(stored["results"]) >= 6
    for key, fields in stored["results"].items():
        redis.hset(key, mapping=fields)
        assert holds(ok(api.get(fields["result_url"])), json.loads(fields["body"]))
        assert api.get(f"{fields['result_url']}/table.csv?wait=90").status_code == 200
    for key, fields in stored.get("uploads", {}).items():
        redis.hset(key, mapping=fields)
    for key, fields in stored.get("uploads_base64", {}).items():
        redis.hset(key, mapping={index: base64.b64decode(text) for index, text in fields.items()})
    for key, fields in stored["pending"].items():
        redis.hset(key, mapping=fields)
        redis.sadd(records.unfinished_key(fields["queue"]), fields["id"])
        redis.incrby(records.QUEUED_BYTES, int(fields["upload_bytes"]))
        reply = api.get(fields["result_url"], headers={"Prefer": "wait=120"})
        assert reply.status_code == 200, reply.text
        until(lambda key=key: not redis.exists(key), 120)
        assert ok(api.get(f"/v1/jobs/{fields['id']}"))["status"] == "succeeded"
        if version == 1:
            assert reply.json()["curves"][0]["deviation"][0] == pytest.approx(8**0.5, abs=1e-12)


@pytest.mark.parametrize("collection", ["simulations", "eigenspectra"])
def test_an_old_result_of_several_chunks_opens_whole(api, redis, collection):
    stored = json.loads((FOLDER / "format-1.json").read_text())["results"].values()
    (fields,) = (each for each in stored if collection in each["result_url"])
    old, job_id = json.loads(fields["body"]), hashlib.md5(collection.encode()).hexdigest()
    old["values" if collection == "simulations" else "eigenvalues"] = [
        k / 7 for k in range(150_000)
    ]
    body, size = json.dumps(old, separators=(",", ":")).encode(), records.CHUNK_BYTES
    first, *more = (body[start : start + size] for start in range(0, len(body), size))
    url = f"/v1/{collection}/{job_id}"
    moved = {"result_url": url, "size": len(body), "body": first}
    redis.hset(records.outcome_key(job_id), mapping=fields | moved)
    redis.hset(records.chunks_key(job_id), mapping=dict(enumerate(more)))
    new = ok(api.get(url))
    assert holds(new, old)
    assert new["processes"] == []


def test_a_later_format_is_refused_and_left_alone(api, redis):
    key = records.outcome_key("f" * 32)
    redis.hset(key, mapping={"format": records.FORMAT + 1})
    assert "Upgrade" in api.get(f"/v1/jobs/{'f' * 32}").json()["detail"]
    assert redis.exists(key)
