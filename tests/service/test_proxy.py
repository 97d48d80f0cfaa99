"""The service under a path, behind a real proxy on loopback that takes the path off."""

import json
import re
import subprocess
import threading
from contextlib import contextmanager
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx
import pytest
from pydantic import ValidationError

from service.settings import Settings
from tests.harness import EIGENTAU, Api, Program, environment, free_port, ok, until

pytestmark = pytest.mark.slow

PREFIX = "/lab/clocks"


def simulation(seed):
    return {"n": 50, "noise": [{"alpha": 0, "h": 1}], "seed": seed}


@contextmanager
def proxy(port):
    class Handler(BaseHTTPRequestHandler):
        def relay(self):
            if not self.path.startswith(f"{PREFIX}/"):
                return self.send_error(404)
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            # With no wait, every new job is answered with its addresses.
            headers = {**self.headers, "X-Forwarded-Prefix": PREFIX}
            headers |= {"Prefer": "wait=0"} if self.command == "POST" else {}
            link = HTTPConnection("127.0.0.1", port)
            link.request(self.command, self.path.removeprefix(PREFIX), body, headers)
            reply = link.getresponse()
            self.send_response_only(reply.status)
            for name, value in reply.getheaders():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(reply.read())
            link.close()

        do_GET = do_POST = relay

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_every_address_leads_back_through_the_proxy(service):
    with proxy(service.port) as origin, httpx.Client(base_url=origin, trust_env=False) as client:
        accepted = client.post(f"{PREFIX}/v1/simulations", json=simulation(2201))
        job = ok(client.get(accepted.headers["Location"]))
        assert job["status_url"] == accepted.json()["status_url"] == accepted.headers["Location"]
        assert ok(client.get(job["result_url"]))["seed"] == 2201
        addresses = re.findall(
            r"(?:src=|href=|url: )[\"'](/[^\"']+)", client.get(f"{PREFIX}/docs").text
        )
        assert [client.get(address).status_code for address in addresses] == [200] * 4
        assert ok(client.get(f"{PREFIX}/openapi.json"))["servers"] == [{"url": PREFIX}]
        assert client.get(f"{PREFIX}/static/main.js").status_code == 200

        flags = ["-n", "50", "--noise", "wfm:1", "--seed", "2202", "--json"]
        out = subprocess.check_output([EIGENTAU, "simulate", *flags, "--url", origin + PREFIX])
        assert json.loads(out)["seed"] == 2202
    assert "servers" not in ok(service.api.get("/openapi.json"))


@pytest.mark.parametrize("prefix", ["//elsewhere", "/a'b", "/a/../b", "http://a", "/a b"])
def test_a_prefix_is_only_ever_a_path(api, prefix):
    assert "url: '/openapi.json'" in api.get("/docs", headers={"X-Forwarded-Prefix": prefix}).text
    with pytest.raises(ValidationError):
        Settings(root_path=prefix)


def test_the_setting_serves_a_proxy_that_keeps_the_path_and_keys_still_hold(service):
    port = free_port()
    settings = {"redis_url": service.redis_url(), "root_path": f"{PREFIX}/", "api_keys": "key"}
    with Program([EIGENTAU, "api"], environment(port=port, **settings)), Api(port) as api:
        until(api.is_ready)
        for start in ("", PREFIX):
            assert f"'{PREFIX}/openapi.json'" in api.get(f"{start}/docs").text
            assert api.get(f"{start}/v1/limits").status_code == 401
        api.headers["Authorization"] = "Bearer key"
        job = api.post(f"{PREFIX}/v1/simulations?wait=0", json=simulation(2203)).json()
        assert job["result_url"].startswith(f"{PREFIX}/v1/")
        assert ok(api.collect(job))["seed"] == 2203
