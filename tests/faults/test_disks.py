"""Disks that are full or read-only. Each is a mount that only the test's own server sees."""

import os
import shlex
import subprocess
import sys
import time
from contextlib import suppress
from itertools import count
from pathlib import Path

import psutil
import pytest

from tests.faults.test_workers import CLOCK, start
from tests.harness import (
    EIGENTAU,
    START_S,
    Api,
    Program,
    Serve,
    environment,
    free_port,
    in_private_mounts,
    ok,
    until,
)
from tests.shared_data import ROOT

MB = 10**6
_numbers = count()


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    data, uploads = tmp_path_factory.mktemp("data"), tmp_path_factory.mktemp("uploads")
    mounts = (f"mount -t tmpfs -o size=16m none {shlex.quote(str(p))}" for p in (data, uploads))
    wrapper = in_private_mounts("\n".join(mounts))
    with Serve(data, wrapper=wrapper, env={"TMPDIR": str(uploads)}, lease_s=2) as running:
        running.uploads = uploads
        yield running
        assert not running.events("process died")
        assert not [entry for entry in running.events() if "traceback" in entry]


def fill(service, folder):
    seen_by_it = Path(f"/proc/{service.process.pid}/root{folder}")
    size = os.statvfs(seen_by_it)
    assert size.f_blocks * size.f_frsize == 16 << 20  # never the machine's own disk
    with suppress(OSError):
        (seen_by_it / "filler").write_bytes(bytes(17 << 20))
    return seen_by_it / "filler"


def upload(api, **options):
    """Two megabytes, and new each time."""
    text = f"{next(_numbers)}\n" + "1.000000000000000001\n3.000000000000000001\n" * 50_000
    return api.upload(text, data_type="phase", m=1, noise="wfm:1", **options)


def says_disk_full(reply):
    return reply.status_code == 503 and "disk full" in reply.json()["detail"]


def test_the_data_directory_fills_and_is_cleared(service):
    api = service.api
    before, running = api.ask("eigenspectra", **CLOCK), start(api, 20_000)
    filler = fill(service, service.data_dir)
    assert says_disk_full(api.ask("eigenspectra", wait=0, **CLOCK | {"m": 9}))
    assert says_disk_full(upload(api, wait=0))
    assert says_disk_full(api.get("/readyz"))
    until(lambda: service.events("waiting for redis"))
    time.sleep(3)  # longer than a lease
    assert says_disk_full(api.get("/readyz"))
    assert api.ask("eigenspectra", **CLOCK).content == before.content
    assert api.get("/metrics").status_code == 200
    filler.unlink()
    until(api.is_ready)
    ok(api.collect(running))
    assert api.job(running)["attempts"] == 1
    ok(upload(api))


def test_no_202_if_the_write_itself_fails(service):
    """An API that cannot see the disk learns of it only from Redis, which has already said yes."""
    port = free_port()
    url = service.redis_url().replace("unix://", f"unix:///proc/{service.process.pid}/root")
    command = [EIGENTAU, "api", "--port", str(port)]
    with Program(command, environment(redis_url=url)), Api(port) as api:
        until(api.is_ready, START_S)
        assert upload(api, wait=0).status_code in (200, 202)
        until(lambda: api.metric("eigentau_queue_depth") == 0)
        workers = service.family("parts worker")
        for worker in workers:  # so that the job's write is the first to fail
            worker.suspend()
        filler = fill(service, service.data_dir)
        try:
            assert says_disk_full(api.upload("1\n3\n2\n" * 9000, data_type="phase", wait=0))
            assert says_disk_full(api.get("/readyz"))
        finally:
            filler.unlink()
            for worker in workers:
                worker.resume()
        until(api.is_ready)


def test_finished_uploads_do_not_fill_the_disk_for_good(service):
    """Nor if they outrun the supervisor, as on a busy machine: a rewrite needs room too."""
    service.api.result("simulations", n=150_000, noise=CLOCK["noise"])  # 3 MB, which stay
    supervisor = psutil.Process(service.process.pid)
    supervisor.suspend()
    try:
        until(lambda: says_disk_full(upload(service.api)), 120)
    finally:
        supervisor.resume()
    for _ in range(12):  # half as much again as it holds
        until(lambda: upload(service.api).status_code == 200)


def test_the_upload_folder_fills_and_is_cleared(service):
    api = service.api
    until(api.is_ready)
    filler = fill(service, service.uploads)
    form = api.post("/v1/analyses/file", files={"file": ("a.txt", "1\n" * MB)})
    values = api.ask("analyses", values=[1, 2] * 100_000, data_type="phase")
    for reply in (upload(api), form, values, api.get("/readyz")):
        assert says_disk_full(reply)
        assert "upload folder" in reply.json()["detail"]
    filler.unlink()
    assert api.is_ready()
    until(lambda: upload(api).status_code == 200)


def test_a_read_only_install_as_a_user_with_no_name_or_home(tmp_path):
    folders = {shlex.quote(str(p)) for p in (ROOT, Path(sys.prefix).resolve())}
    script = [f"mount --bind -o ro {folder} {folder}" for folder in sorted(folders)]
    script += ["unset HOME NUMBA_CACHE_DIR XDG_CACHE_HOME XDG_CONFIG_HOME MPLCONFIGDIR"]
    nobody = ["unshare", "--user", "--map-user=54321", "--map-group=54321"]
    wrapper = [*in_private_mounts("\n".join(script)), *nobody]
    env = {"TMPDIR": str(tmp_path)}
    with Serve(tmp_path / "data", cwd="/proc", wrapper=wrapper, env=env) as service:
        result = ok(service.api.upload((ROOT / "examples" / "clock.txt").read_bytes()))
        assert service.api.get(f"/v1/analyses/{result['id']}/plot.svg?wait=120").status_code == 200
        assert any("NUMBA_CACHE_DIR" in entry["event"] for entry in service.events())
        assert list(tmp_path.glob("eigentau-kernels-54321/**/*.nbi"))


def test_compiled_code_that_a_power_cut_emptied_is_compiled_again(tmp_path):
    script = "from eigentau._jit import kernel\n@kernel\ndef f(x): return x + 1\nprint(f(1))\n"
    (tmp_path / "use.py").write_text(script)
    command, env = [sys.executable, "use.py"], environment() | {"NUMBA_CACHE_DIR": str(tmp_path)}
    for _ in range(2):
        assert subprocess.check_output(command, cwd=tmp_path, env=env) == b"2\n"
        (index,) = tmp_path.glob("**/use.*.nbi")
        assert index.read_bytes().strip(b"\0")
        index.write_bytes(bytes(100))
