"""HTTP's own manners: methods, headers, and what a browser may do."""

import gzip
import json
from contextlib import closing
from http.client import HTTPConnection

import pytest

from tests.harness import EIGENTAU, START_S, Api, Program, environment, free_port, ok, until

pytestmark = pytest.mark.slow

CLOCK = {"n": 77, "m": 2, "noise": {"alpha": 0, "h": 1}}
CHROME = {"User-Agent": "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/130.0"}


def test_head_works_wherever_get_does(api):
    result = f"/v1/eigenspectra/{api.result('eigenspectra', **CLOCK)['id']}"
    table = f"{result}/table.csv?wait=90"
    for path in ("/", "/docs", "/static/main.js", "/healthz", "/readyz", result, table, "/no"):
        got, head = api.get(path), api.head(path)
        assert (head.status_code, head.content) == (got.status_code, b""), path
        for name in ("content-type", "content-length"):
            assert head.headers[name] == got.headers[name], path


def test_an_address_too_long_to_parse_gets_a_problem(service):
    with closing(HTTPConnection("127.0.0.1", service.port)) as link:
        link.request("GET", "/healthz?" + "a" * 70_000)
        reply = link.getresponse()
        assert (reply.status, reply.headers["content-type"]) == (400, "application/problem+json")
        assert "65,535 bytes" in json.load(reply)["detail"]


def test_allow_names_every_method(api):
    for path, methods in ok(api.get("/openapi.json"))["paths"].items():
        expected = {*map(str.upper, methods), *["HEAD"] * ("get" in methods)}
        reply = api.put(path.replace("{id}", "0" * 32))
        assert (reply.status_code, set(reply.headers["allow"].split(", "))) == (405, expected), path
    for path in ("/", "/docs", "/static/main.js"):
        assert api.put(path).headers["allow"] == "GET, HEAD"


def test_every_prefer_header_is_read(api):
    headers = [("Prefer", "respond-async"), ("Prefer", "x-wait=60, wait=0")]
    reply = api.post("/v1/monte-carlo", json=CLOCK | {"n": 4096, "runs": 10**6}, headers=headers)
    api.delete(reply.json()["status_url"])
    assert reply.elapsed.total_seconds() < 3.9  # the default is 4


def test_x_gzip_is_gzip(api):
    body = gzip.compress(json.dumps(CLOCK).encode())
    reply = api.post(
        "/v1/eigenspectra?wait=90", content=body, headers={"Content-Encoding": "x-gzip"}
    )
    assert ok(reply) == api.result("eigenspectra", **CLOCK)


def post(api, headers):
    headers = {"Content-Type": "text/plain", **headers}
    return api.post("/v1/eigenspectra?wait=90", content=json.dumps(CLOCK), headers=headers)


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"},
        {"Sec-Fetch-Site": "same-site", "Sec-Fetch-Dest": "iframe"},
        {"Host": "other.example", "Origin": "http://other.example"},
        {"Host": "localhost.other.example", "Sec-Fetch-Site": "same-origin"},
        {"Host": "other.example:8000", **CHROME},
    ],
)
def test_other_peoples_pages_are_refused(api, headers):
    for reply in (post(api, headers), api.get("/v1/limits", headers=headers)):
        assert reply.status_code == 403
        assert "EIGENTAU_ALLOWED_" in reply.json()["detail"]


def test_the_own_page_links_and_programs_are_not(service):
    ok(post(service.api, {"Origin": service.url, **CHROME}))
    ok(post(service.api, {"Host": "localhost:9", "Origin": "http://localhost:9", **CHROME}))
    ok(post(service.api, {"Host": "[::1]:9", "Origin": "http://[::1]:9", **CHROME}))
    ok(post(service.api, {"Host": "other.example"}))
    ok(post(service.api, {"Host": "other.example", "User-Agent": "Mozilla/5.0 PowerShell/7.4"}))
    link = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document", **CHROME}
    assert service.api.get("/", headers=link).status_code == 200


@pytest.mark.parametrize("keys", ["", "secret"])
def test_named_origins_and_hosts_are_allowed(service, keys):
    port, named = (
        free_port(),
        {"allowed_origins": "https://Lab.example:443/", "allowed_hosts": "pc7"},
    )
    env = environment(redis_url=service.redis_url(), api_keys=keys, **named)
    with Program([EIGENTAU, "api", "--port", str(port)], env), Api(port) as api:
        until(api.is_ready, START_S)
        lab = {"Origin": "https://lab.example", "Sec-Fetch-Site": "cross-site"}
        asks = {"Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": "prefer"}
        assert api.options("/v1/eigenspectra", headers=lab | asks).status_code == 200
        api.headers["Authorization"] = "Bearer secret"
        reply = post(api, lab)
        assert (ok(reply)["n"], reply.headers["access-control-allow-origin"]) == (77, lab["Origin"])
        ok(post(api, {"Host": "pc7:8000", "Origin": "http://pc7:8000"}))
        assert post(api, {"Origin": "http://lab.example"}).status_code == 403
        proxied = post(api, {"Host": "clocks.example", "Origin": "https://clocks.example"})
        assert proxied.status_code == (200 if keys else 403)
