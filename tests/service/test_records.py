"""Records that are uploaded once, appended to, and analysed by their id."""

import gzip
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from tests.harness import Serve, ok, until
from tests.shared_data import ROOT

pytestmark = pytest.mark.slow

VALUES = np.random.default_rng(1).standard_normal(120_000).cumsum() * 1e-10
LONG = "".join(f"{value:.12e}\n" for value in VALUES).encode()  # over two chunks
TEXT = LONG[: LONG.index(b"\n", 9000) + 1]


def store(api, content=b""):
    return ok(api.post("/v1/records", content=content))["id"]


def append(api, record, offset, content, **more):
    return api.patch(f"/v1/records/{record}", params={"offset": offset}, content=content, **more)


def length(api, record):
    return ok(api.get(f"/v1/records/{record}"))["bytes"]


def analyse(api, record, **options):
    return api.upload(None, record=record, **{"data_type": "phase"} | options)


def test_a_record_gives_the_very_result_of_its_file(api):
    record = store(api, LONG)
    assert ok(api.get(f"/v1/records/{record}")) == {"id": record, "bytes": len(LONG)}
    first = analyse(api, record, m=[1, 7])
    assert first.headers["x-cache"] == "miss"
    assert ok(first) == ok(api.upload(LONG, data_type="phase", m=[1, 7]))
    assert ok(api.delete(f"/v1/records/{record}"))["id"] == record
    for reply in (api.get(f"/v1/records/{record}"), analyse(api, record), analyse(api, "../x")):
        assert (reply.status_code, reply.json()["field"]) == (404, "record")
    assert append(api, record, 0, b"1\n").status_code == 404


def test_repeats_and_overlaps_are_harmless_and_the_rest_is_refused(api):
    record, cut = store(api), 1_500_000
    assert ok(append(api, record, 0, LONG[:cut]))["bytes"] == cut
    assert ok(append(api, record, 0, LONG[:cut]))["bytes"] == cut
    assert ok(append(api, record, 10, LONG[10:20]))["bytes"] == cut
    for offset, content in ((cut + 1, b"1"), (2**50, b"1"), (0, LONG[: cut - 1] + b"x" * 9)):
        reply = append(api, record, offset, content)
        assert (reply.status_code, reply.json()["allowed"]) == (409, str(cut))
    for offset in (-1, "1.5", ""):
        assert append(api, record, offset, b"1").json()["field"] == "offset"
    packed = gzip.compress(LONG[cut - 99 :])
    ok(append(api, record, cut - 99, packed, headers={"Content-Encoding": "gzip"}))
    assert ok(analyse(api, record, m=1)) == ok(api.upload(LONG, data_type="phase", m=1))


@pytest.mark.parametrize("lines", [["GZIP"], ["X-Gzip"], ["identity , gzip"], ["identity", "gzip"]])
def test_gzip_is_decoded_however_it_is_named(api, lines):
    sent = {"content": gzip.compress(TEXT), "headers": [("Content-Encoding", v) for v in lines]}
    record = ok(api.post("/v1/records", **sent))["id"]
    assert ok(append(api, record, len(TEXT), **sent))["bytes"] == 2 * len(TEXT)


def test_identity_is_stored_as_it_is_and_other_encodings_are_refused(api):
    record, packed = store(api), gzip.compress(TEXT)
    for name in ("br", "gzip, br", "gzip, gzip"):
        reply = append(api, record, 0, gzip.compress(packed), headers={"Content-Encoding": name})
        assert (reply.status_code, reply.json()["field"]) == (415, "Content-Encoding")
    reply = append(api, record, 0, packed, headers={"Content-Encoding": "Identity"})
    assert ok(reply)["bytes"] == len(packed)


def test_of_rival_appends_one_wins(api):
    record = store(api, b"0\n")
    with ThreadPoolExecutor(8) as pool:
        replies = pool.map(lambda k: append(api, record, 2, b"%d\n" % k), range(8))
    assert sorted(reply.status_code for reply in replies) == [200] + [409] * 7
    assert length(api, record) == 4


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_a_half_written_line_is_left_out(api, encoding, ending):
    content = (TEXT.decode() + "1.25").replace("\n", ending).encode(encoding)
    record = store(api, content[:-1])  # in the middle of a wide character
    assert ok(analyse(api, record, m=1))["n"] == TEXT.count(b"\n")


def test_record_bytes_reads_a_last_line_that_has_no_end(api):
    record, rows = store(api, TEXT[:-1]), TEXT.count(b"\n")
    assert ok(analyse(api, record, m=1))["n"] == rows - 1
    assert ok(analyse(api, record, m=1, record_bytes=len(TEXT) - 1))["n"] == rows
    assert analyse(api, record, record_bytes=len(TEXT)).json()["field"] == "record_bytes"
    assert ok(analyse(api, store(api, gzip.compress(TEXT)), m=1))["n"] == rows


def test_what_makes_no_sense_is_refused(api):
    record = store(api, TEXT)
    for reply in (
        api.upload(TEXT, record=record, data_type="phase"),
        analyse(api, [record, record]),
        analyse(api, store(api, b"1.2")),
    ):
        assert (reply.status_code, reply.json()["field"]) == (422, "record")


def test_a_hat_takes_a_record_for_each_pair(api):
    columns = np.loadtxt(ROOT / "examples" / "three-clocks.txt", usecols=(-2, -1), skiprows=9).T
    texts = ["".join(f"{value}\n" for value in column).encode() for column in columns]
    asked = {"data_type": "phase", "pairs": "A:B,A:C", "m": 1, "wait": 120}
    ids = [store(api, text) for text in texts]
    stored = api.post("/v1/hats/file", params=asked | {"record": ids})
    sent = api.post("/v1/hats/file", params=asked, files=[("file", text) for text in texts])
    assert ok(stored) == ok(sent)


def test_looks_give_way_to_quick_jobs_and_do_not_wait_for_long_ones(service):
    api, record, done = service.api, store(service.api, TEXT), len(TEXT)

    def queue_of_a_look(more):
        nonlocal done
        done = ok(append(api, record, done, more))["bytes"]
        before = api.metric("eigentau_job_seconds_count", queue="quick")
        ok(analyse(api, record, m=3))
        time.sleep(0.5)  # the worker counts a job after it has answered
        return "quick" if api.metric("eigentau_job_seconds_count", queue="quick") > before else "-"

    assert queue_of_a_look(b"") == "quick"  # it has not grown
    assert queue_of_a_look(b"1e-9\n") != "quick"
    clock = {"n": 1025, "m": 8, "noise": {"alpha": 0, "h": 1}}
    long_job = api.ask("monte-carlo", wait=0, runs=1_000_000, **clock).json()
    assert queue_of_a_look(b"2e-9\n") == "quick"
    assert ok(api.delete(long_job["status_url"]))["status"] == "cancelled"


def test_a_job_outlives_the_deletion_of_its_record(service):
    api, worker = service.api, service.worker("quick")[0]
    record = store(api, TEXT)
    worker.suspend()
    try:
        job = analyse(api, record, m=5, wait=0).json()
        ok(api.delete(f"/v1/records/{record}"))
    finally:
        worker.resume()
    assert ok(api.collect(job))["n"] == TEXT.count(b"\n")
    assert api.get(f"/v1/records/{record}").status_code == 404


def test_a_full_store_evicts_nothing_and_a_lifetime_ends(tmp_path):
    with Serve(tmp_path, record_budget_bytes=25_000, record_ttl_s=6) as service:
        api = service.api
        kept, other = store(api, TEXT), store(api, TEXT)
        for reply in (api.post("/v1/records", content=TEXT), append(api, kept, len(TEXT), TEXT)):
            assert (reply.status_code, "record_budget_bytes" in reply.text) == (429, True)
        assert api.post("/v1/records", content=TEXT[:4000]).status_code == 429  # kept for appends
        assert api.post("/v1/records", content=LONG).status_code == 413
        assert [length(api, kept), length(api, other)] == [len(TEXT)] * 2

        def has_room():
            ok(append(api, kept, 0, TEXT))  # a repeat needs none, and renews the record
            return api.post("/v1/records", content=TEXT).status_code == 200

        until(has_room)
        assert api.get(f"/v1/records/{other}").status_code == 404
        assert api.metric("eigentau_stored_bytes", store="records") == 2 * (len(TEXT) + 600)
