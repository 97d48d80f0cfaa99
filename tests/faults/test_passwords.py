"""No line of the log holds any part of Redis's password, however the connection fails."""

import subprocess

import pytest
from pydantic import ValidationError

from service.settings import Settings
from tests.harness import EIGENTAU, Api, Program, environment, free_port, tool, until

HALVES = ("Zq7Kx9", "Wv3Jm8")


def assert_discreet(text):
    pieces = [half[at : at + 4] for half in HALVES for at in range(3)]
    assert not [piece for piece in pieces if piece.lower() in text.lower()], text


@pytest.mark.parametrize(
    "url",
    [
        *(
            f"redis://:{{}}{mark}{{}}@127.0.0.1:1/0"
            for mark in ("/", "?", "#", "[", "]", "@a/", "\uff0f")
        ),
        "redis://:1/{}{}@127.0.0.1:1",
        "redis://:1?{}={}@127.0.0.1:1",
        "redis://user:{}{}",
        "redis://127.0.0.1:1?password={}&{}=a",
        "unix://:{}/{}@/run/redis.sock",
        "http://:{}{}@127.0.0.1:1",
    ],
)
def test_a_url_that_would_spill_its_password_is_refused(url):
    with pytest.raises(ValidationError) as refusal:
        Settings(redis_url=url.format(*HALVES))
    assert_discreet(str(refusal.value))


@pytest.mark.parametrize(
    "url",
    [
        "redis://user:a%2Fb@c@127.0.0.1:1/2",
        "rediss://[::1]:1?password=a@b&ssl_cert_reqs=none",
        "unix://:secret@/run/user@1/redis.sock?db=1",
        "unix:///run/user@1/redis.sock",
    ],
)
def test_a_sound_url_is_taken(url):
    assert Settings(redis_url=url).redis_url == url


def test_a_server_that_quotes_the_password(tmp_path):
    """One that has no AUTH or HELLO names the arguments that it was sent."""
    port, api_port = free_port(), free_port()
    server = [tool("redis-server"), "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
    env = environment(redis_url=f"redis://:{''.join(HALVES)}@127.0.0.1:{port}", port=api_port)
    with Program(
        [*server, "--rename-command", "AUTH", "", "--rename-command", "HELLO", ""], cwd=tmp_path
    ) as redis:
        until(lambda: "Ready to accept" in redis.log())
        check = subprocess.run([EIGENTAU, "worker", "--check"], env=env, capture_output=True)
        assert b"unknown command" in check.stderr
        assert_discreet(check.stderr.decode())
        for command in (["api"], ["worker", "--queue", "quick"]):
            with Program([EIGENTAU, *command], env) as program, Api(api_port) as api:
                until(lambda: api.is_ready() or "unknown command" in program.log())
                assert_discreet(program.log())
