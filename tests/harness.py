"""Real processes on loopback, for tests and benchmarks. Only what is started here is ever ended."""

import json
import math
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import httpx
import psutil
import pytest
from prometheus_client.parser import text_string_to_metric_families
from redis import Redis

EIGENTAU = str(Path(sys.executable).with_name("eigentau"))
START_S = 180  # the first start compiles, perhaps beside other tests


def tool(*names):
    """The path of a program that only some machines have."""
    for name in names:
        if path := shutil.which(name):
            return path
    reason = f"{names[0]} is not installed"
    return (
        pytest.fail(reason) if os.environ.get("EIGENTAU_TEST_EVERYTHING") else pytest.skip(reason)
    )


def in_private_mounts(script):
    """A wrapper that runs this shell script first. Only the wrapped program sees its mounts."""
    unshare = ["unshare", "--user", "--map-root-user", "--mount", "sh", "-ec"]
    trial = [*unshare, f"mount -t tmpfs none {tempfile.gettempdir()}"]
    if not shutil.which("unshare") or subprocess.run(trial, capture_output=True).returncode:
        pytest.skip("this machine allows no private mounts")
    return [*unshare, f'{script}\nexec "$@"', "sh"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"still false after {seconds} s"
        time.sleep(0.05)
    return value


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


def environment(**settings):
    clean = {name: value for name, value in os.environ.items() if not name.startswith("EIGENTAU_")}
    return clean | {f"EIGENTAU_{name.upper()}": str(value) for name, value in settings.items()}


class Api(httpx.Client):
    def __init__(self, port):
        super().__init__(base_url=f"http://127.0.0.1:{port}", timeout=150, trust_env=False)

    def ask(self, route, wait=120, **body):
        return self.post(f"/v1/{route}", params={"wait": wait}, json=body)

    def result(self, route, **body):
        return ok(self.ask(route, **body))

    def upload(self, content, **options):
        return self.post("/v1/analyses/file", params={"wait": 120, **options}, content=content)

    def job(self, job):
        return ok(self.get(job["status_url"]))

    def collect(self, job, wait=120):
        return self.get(job["result_url"], params={"wait": wait})

    def is_ready(self):
        with suppress(httpx.TransportError):
            return len(self.get("/readyz").json().get("queues", ())) == 2
        return False

    def metric(self, name, **labels):
        families = text_string_to_metric_families(self.get("/metrics").text)
        samples = (sample for family in families for sample in family.samples)
        return sum(
            s.value for s in samples if s.name == name and labels.items() <= s.labels.items()
        )


def ok(reply):
    assert reply.status_code == 200, reply.text
    return reply.json()


def same(one, other):
    """Equal JSON, but for the last digits: the order of a vectorised sum depends on addresses."""
    if isinstance(one, dict):
        return one.keys() == other.keys() and all(same(one[key], other[key]) for key in one)
    if isinstance(one, list):
        return len(one) == len(other) and all(map(same, one, other))
    return math.isclose(one, other, rel_tol=1e-9) if isinstance(one, float) else one == other


def holds(new, old):
    """Whether all of the old answer is in the new one, unchanged."""
    if isinstance(old, dict):
        return all(name in new and holds(new[name], value) for name, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


class Program:
    def __init__(self, command, env=None, cwd=None):
        self._arguments = command, env or environment(), cwd
        self._log = tempfile.TemporaryFile()  # noqa: SIM115
        self._seen = set()
        self.start()

    def start(self):
        command, env, cwd = self._arguments
        self.process = subprocess.Popen(
            command, env=env, cwd=cwd, stdin=subprocess.DEVNULL, stdout=self._log, stderr=self._log
        )

    def family(self, *words):
        """Its living descendants whose command lines hold these words."""
        found = []
        with suppress(psutil.NoSuchProcess):
            if self.process.poll() is None:
                self._seen.update(psutil.Process(self.process.pid).children(recursive=True))
        for process in self._seen:
            with suppress(psutil.NoSuchProcess):
                if is_alive(process) and all(w in " ".join(process.cmdline()) for w in words):
                    found.append(process)
        return found

    def log(self):
        return os.pread(self._log.fileno(), 1 << 26, 0).decode()

    def events(self, name=None):
        """Its log, every line of which must be JSON but for the two that greet the user."""
        lines = self.log().split("\n")[:-1]
        greetings = ("Starting eigentau", "eigentau is ready")
        entries = (json.loads(line) for line in lines if not line.startswith(greetings))
        return [entry for entry in entries if name in (None, entry["event"])]

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        self.family()
        self.process.terminate()
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(15)
        self.process.kill()
        self.process.wait()
        for process in self.family():
            with suppress(psutil.NoSuchProcess):
                process.kill()
        if failure:
            print(self.log()[-6000:])
        self._log.close()


class Serve(Program):
    """`wrapper` is a command that ends by executing its arguments; `env` is added as it is."""

    def __init__(self, data_dir, executable=EIGENTAU, cwd=None, wrapper=(), env=None, **settings):
        self.port, self.data_dir = free_port(), data_dir
        self.api = Api(self.port)
        self.url = f"http://127.0.0.1:{self.port}"
        command = [executable, "serve", "--port", str(self.port), "--data-dir", str(data_dir)]
        super().__init__([*wrapper, *command], environment(**settings) | (env or {}), cwd)

    def __enter__(self):
        try:
            until(lambda: self.process.poll() is not None or self.api.is_ready(), START_S)
            assert self.process.poll() is None
        except BaseException:
            self.__exit__(True)
            raise
        return self

    def __exit__(self, *failure):
        self.api.close()
        super().__exit__(*failure)

    def redis_url(self):
        return until(lambda: self.family("parts"))[0].environ()["EIGENTAU_REDIS_URL"]

    def redis(self):
        return Redis.from_url(self.redis_url())

    def worker(self, queue):
        """The worker on this queue, and its computing child."""

        def find():
            with suppress(psutil.NoSuchProcess):
                return next(
                    ((w, c) for w in self.family(f"worker {queue}") for c in w.children()), None
                )

        return until(find)
