"""`--follow` on a log that a script writes, while the service is killed under it."""

import json
import re
import signal
import threading
import time
from contextlib import contextmanager

import numpy as np

from tests.harness import EIGENTAU, START_S, Program, Serve, ok, same, until

OPTIONS = ["--data-type", "frequency", "--spec", "1:2e-10,30:6e-11", "--sequential"]
ASKED = {"data_type": "frequency", "spec": "1:2e-10,30:6e-11", "sequential": True}


@contextmanager
def writing(path, level=1e-10):
    """Twenty lines a second, each in two writes. Yields the list of all that was written."""
    lines, stop, rng = [], threading.Event(), np.random.default_rng(5)

    def write():
        while not stop.is_set():
            lines.append(f"{level * rng.standard_normal():.6e}\n")
            for part in (lines[-1][:4], lines[-1][4:]):
                with path.open("a") as log:
                    log.write(part)
                time.sleep(0.025)

    path.touch()
    (writer := threading.Thread(target=write)).start()
    try:
        yield lines
    finally:
        stop.set()
        writer.join()


def results_of(follower):
    return [json.loads(line) for line in follower.log().split("\n")[:-1] if line.startswith("{")]


def kill_and_start(service):
    family = service.family()
    for process in (service.process, *family):
        process.kill()
    service.process.wait()
    service.start()
    until(service.api.is_ready, START_S)


def test_an_acknowledged_append_survives_a_kill(tmp_path):
    with Serve(tmp_path) as service:
        api, text = service.api, b"1\n3\n2\n" * 300_000
        record = ok(api.post("/v1/records", content=text))["id"]
        ok(api.patch(f"/v1/records/{record}", params={"offset": len(text)}, content=b"5\n"))
        job = api.upload(None, record=record, data_type="phase", m=1, wait=0).json()
        kill_and_start(service)
        assert ok(api.get(f"/v1/records/{record}"))["bytes"] == len(text) + 2
        assert ok(api.collect(job))["n"] == 900_001


def test_a_follower_rides_out_a_rotation_a_kill_and_a_lost_record(tmp_path):
    log = tmp_path / "clock.log"
    with Serve(tmp_path / "data") as service:
        command = [EIGENTAU, "analyze", log, *OPTIONS, "--follow", "--keep-going", "--json"]
        with writing(log) as lines:
            follower = Program([*command, "--url", service.url])
            until(lambda: results_of(follower), START_S)
            log.rename(tmp_path / "clock.log.1")
            until(lambda: "was rotated" in follower.log())
            kill_and_start(service)
            ok(service.api.delete(f"/v1/records/{re.findall('stored=(.{32})', follower.log())[0]}"))
            until(lambda: follower.log().count("Watch it at") == 2)
        with follower:
            follower.process.send_signal(signal.SIGINT)
            assert follower.process.wait(60) == 0
            assert "Trying again" in follower.log()
            assert results_of(follower)[-1] == ok(service.api.upload("".join(lines), **ASKED))


def test_in_process_it_stops_at_a_sequential_verdict(tmp_path):
    log = tmp_path / "clock.log"
    command = [EIGENTAU, "analyze", log, *OPTIONS, "--json", "--fail-on", "fail"]
    with writing(log, level=4e-10) as lines, Program([*command, "--follow"]) as follower:
        assert follower.process.wait(START_S) == 4
        last = results_of(follower)[-1]
    log.write_text("".join(lines[: last["n"] - 1]))
    with Program(command) as once:
        assert once.process.wait(START_S) == 4
        assert same(results_of(once), [last])


def test_what_more_lines_cannot_settle_ends_it(tmp_path):
    (log := tmp_path / "clock.log").write_text("1\n3\n2\n" * 20)
    for more, word in (
        ([], "--data-type"),
        (["--confidence", "7"], "--confidence"),
        (["--data-type", "phase", "--mask", "g811_prc"], "--mask"),
    ):
        with Program([EIGENTAU, "analyze", log, "--follow", *more]) as follower:
            assert follower.process.wait(START_S) == 2
            assert word in follower.log()
