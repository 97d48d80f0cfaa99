import json
import os
import pty
import subprocess

import pytest

from tests.harness import EIGENTAU, environment, free_port, same
from tests.shared_data import ROOT

CLOCK = str(ROOT / "examples" / "clock.txt")


def cli(*arguments, code=0, stdin=b"", **settings):
    command = [EIGENTAU, *map(str, arguments)]
    done = subprocess.run(command, input=stdin, capture_output=True, env=environment(**settings))
    assert done.returncode == code, done.stderr.decode()
    assert b"Traceback" not in done.stderr
    return (done.stderr if code else done.stdout).decode()


def test_in_process_and_remote_agree(service, tmp_path):
    options = ["analyze", CLOCK, "-s", "oadev,mdev", "--noise", "wfm:1e-22", "--noise=-2:2e-27"]
    local = json.loads(cli(*options, "--json", "--plot", tmp_path / "local.svg"))
    remote = json.loads(
        cli(*options, "--json", "--plot", tmp_path / "remote.svg", "--url", service.url)
    )
    assert same(local, remote)
    assert (tmp_path / "local.svg").read_bytes() == (tmp_path / "remote.svg").read_bytes()
    assert f"{local['curves'][1]['ci_upper'][3]:.4e}" in cli(*options)


def test_a_simulation_pipes_into_an_analysis(service):
    record = cli(
        "simulate", "-n", "1e3", "--noise", "wfm:2", "--tau0", 2, "--seed", 1, "--url", service.url
    )
    header, first = cli("analyze", "-", "--csv", stdin=record.encode()).splitlines()[:2]
    row = dict(zip(header.split(","), first.split(","), strict=True))
    assert (row["tau_s"], row["dominant_noise"]) == ("2.0", "wfm")
    assert float(row["ci_lower"]) * 0.95 < 0.5**0.5 < float(row["ci_upper"]) * 1.05


def test_a_terminal_gets_a_progress_bar():
    ours, theirs = pty.openpty()
    command = [EIGENTAU, "intervals", "-n", "600", "--noise", "wfm:2", "-m", "1,4"]
    done = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=theirs, env=environment() | {"TERM": "xterm"}
    )
    assert b"Computing" in os.read(ours, 4096)
    assert b"1.0000e+00" in done.stdout
    os.close(ours)
    os.close(theirs)


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["analyze", "-"], 2, "--data-type"),
        (["analyze", "no such file"], 2, "cannot read"),
        (["analyze", CLOCK, "--plot", "a.gif"], 2, ".png"),
        (["intervals", "-n", 64, "--noise", "wfm:1", "-m", 99], 2, "1 to 31"),
        (["worker"], 1, "EIGENTAU_REDIS_URL"),
    ],
)
def test_exit_codes(arguments, code, words):
    assert words in cli(*arguments, code=code, stdin=b"1\n-1\n1\n-1\n")


def test_a_service_that_is_absent_or_in_the_way(service, tmp_path):
    assert "Cannot reach" in cli("analyze", CLOCK, "--url", f"127.0.0.1:{free_port()}", code=3)
    assert "--port" in cli("serve", "--port", service.port, "--data-dir", tmp_path, code=1)
    assert "Another" in cli("serve", "--port", free_port(), "--data-dir", service.data_dir, code=1)
    assert "EIGENTAU_MAX_TAUS" in cli("serve", code=1, max_taus="many")
