"""What earlier releases stored still opens. No file in stored/ is ever edited."""

import json
from pathlib import Path

import pytest

from tests.harness import ok
from worker.store import records
from worker.store.tickets import rq_queue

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
        assert json.loads(fields["body"]).items() <= ok(api.get(fields["result_url"])).items()
        assert api.get(f"{fields['result_url']}/table.csv?wait=90").status_code == 200
    for key, fields in stored["uploads"].items():
        redis.hset(key, mapping=fields)
    for key, fields in stored["pending"].items():
        redis.hset(key, mapping=fields)
        redis.incrby(records.QUEUED_BYTES, int(fields["upload_bytes"]))
        rq_queue(fields["queue"], redis).enqueue_call(
            "ticket", args=(fields["id"], fields["token"])
        )
        assert ok(api.collect(fields))["curves"][0]["deviation"][0] == pytest.approx(
            8**0.5, abs=1e-12
        )


def test_a_later_format_is_refused_and_left_alone(api, redis):
    key = records.outcome_key("f" * 32)
    redis.hset(key, mapping={"format": records.FORMAT + 1})
    assert "Upgrade" in api.get(f"/v1/jobs/{'f' * 32}").json()["detail"]
    assert redis.exists(key)
