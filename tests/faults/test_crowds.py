"""Too many clients at once, and clients that hang up or stall."""

import resource
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path

import psutil
import pytest

from tests.faults.test_workers import CLOCK, start
from tests.harness import Serve, ok, until

MB = 10**6
FILE = "/v1/analyses/file?data_type=phase&wait=0"


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    limits = {"max_queued_bytes": 10 * MB, "max_spool_bytes": 40 * MB, "body_idle_s": 3}
    budgets = {"result_budget_bytes": 3 * MB, "form_budget_bytes": 3 * MB}
    few_files = ["sh", "-c", 'ulimit -n 1024; exec "$@"', "sh"]
    folder = tmp_path_factory.mktemp("crowds")
    with Serve(folder, wrapper=few_files, **limits, **budgets) as running:
        yield running
        assert "traceback" not in running.log()


@pytest.fixture
def call(service):
    """Opens a connection and sends these bytes. `call.hang_up()` closes them all."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, min(hard, 4096)), hard))
    with ExitStack() as stack:

        def connect(data):
            link = stack.enter_context(socket.create_connection(("127.0.0.1", service.port), 60))
            with suppress(ConnectionError):  # it may be refused before all is sent
                link.sendall(data)
            return link

        connect.hang_up = stack.close
        yield connect


def head(method, path, length=0):
    return f"{method} {path} HTTP/1.1\r\nHost: x\r\nContent-Length: {length}\r\n\r\n".encode()


def test_waiters_hold_no_redis_connection_and_go_when_they_hang_up(service, call):
    api, (process,) = service.api, service.family("parts api")
    job = start(api, 900_000)
    links = [call(head("GET", f"{job['result_url']}?wait=300")) for _ in range(1200)]
    assert links[-1].recv(12) == b"HTTP/1.1 503"
    until(lambda: api.metric("eigentau_waiting_requests") > 500)
    refused = api.ask("eigenspectra", **CLOCK)
    assert (refused.status_code, refused.headers["retry-after"]) == (503, "2")
    assert api.get("/healthz").status_code == 200
    with service.redis() as redis:
        assert redis.info()["connected_clients"] < 50
    call.hang_up()
    until(lambda: process.num_fds() < 100 and not api.metric("eigentau_waiting_requests"))
    api.result("eigenspectra", **CLOCK)

    links = [call(head("GET", f"{job['result_url']}?wait=300")) for _ in range(300)]
    until(lambda: api.metric("eigentau_waiting_requests") == 300)
    api.delete(job["status_url"])
    assert {link.recv(12) for link in links} == {b"HTTP/1.1 409"}


def test_connections_that_never_finish_a_request_are_refused_or_closed(service, call):
    links = [call(b"GET /healthz HT") for _ in range(1200)]
    answers = set()
    for link in links:
        with suppress(ConnectionResetError):
            answers.add(link.recv(12))
    assert b"" in answers
    assert answers <= {b"", b"HTTP/1.1 503"}
    until(service.api.is_ready)


def test_uploads_at_once_are_admitted_within_the_limit(service):
    api = service.api
    blocker = start(api, 900_000)

    def post(number):
        return api.post(
            f"{FILE}&statistics=theo1", content=f"{number}\n7\n" * (6 * MB // 4 // 2) + "#" * 3 * MB
        )

    with ThreadPoolExecutor(6) as pool:
        replies = list(pool.map(post, range(6)))
        assert sorted(reply.status_code for reply in replies) == [202] + [429] * 5
        (job,) = (reply.json() for reply in replies if reply.status_code == 202)
        assert api.metric("eigentau_stored_bytes", store="uploads") == 6 * MB
        api.delete(job["status_url"])
        twins = list(pool.map(post, [9] * 6))  # one job, which needs room only once
    assert [reply.status_code for reply in twins] == [202] * 6
    for job in (twins[0].json(), blocker):
        api.delete(job["status_url"])
    with service.redis() as redis:
        assert not redis.keys("eigentau:upload:*")


@pytest.mark.parametrize("form", [False, True])
def test_stalled_uploads_are_bounded_and_timed_out(service, call, form):
    api, start_of_body = service.api, head("POST", FILE, 30 * MB)
    if form:
        start_of_body = (
            start_of_body[:-2] + b"Content-Type: multipart/form-data; boundary=b\r\n\r\n"
        )
        start_of_body += b'--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n'
    links = [call(start_of_body + bytes(25 * MB)) for _ in range(2)]
    assert api.metric("eigentau_spool_bytes") <= 40 * MB
    ok(api.upload("1\n3\n2\n" * 9, data_type="phase"))
    assert sorted(link.recv(12) for link in links) == [b"HTTP/1.1 408", b"HTTP/1.1 503"]
    until(lambda: api.metric("eigentau_spool_bytes") == 0)


def test_tables_never_evict_a_result(service):
    api, noise = service.api, CLOCK["noise"]
    kept = [api.result("eigenspectra", **CLOCK | {"m": m})["id"] for m in (1, 2)]
    record = f"/v1/simulations/{api.result('simulations', n=100_000, noise=noise)['id']}"
    forms = [api.get(f"{record}/{form}?wait=120") for form in ("table.csv", "record.txt")]
    assert [form.status_code for form in forms] == [200, 200]
    assert sum(len(form.content) for form in forms) > 3 * MB
    assert api.metric("eigentau_stored_bytes", store="forms") <= 3 * MB
    for url in (record, *(f"/v1/eigenspectra/{each}" for each in kept)):
        assert api.get(url).status_code == 200


def test_a_child_is_first_to_be_killed_and_gives_back_its_memory(service):
    def resident():
        with suppress(psutil.NoSuchProcess):
            return service.worker("heavy")[1].memory_info().rss
        return 0

    api = service.api
    ok(api.collect(start(api, 6000)))  # so the child is warm
    if (score := Path(f"/proc/{service.worker('heavy')[1].pid}/oom_score_adj")).exists():
        assert score.read_text() == "1000\n"
    before = resident()
    laws = [{"alpha": alpha, "h": 1} for alpha in (2, 1, 0, -1, -2)]
    api.result("eigenspectra", n=4_000_000, m=100_000, noise=laws, model="periodic")
    until(lambda: resident() < before + 170 * MB)
