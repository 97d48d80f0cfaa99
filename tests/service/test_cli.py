import csv
import json
import os
import pty
import shlex
import subprocess
import sys
from inspect import signature

import numpy as np
import pytest

from eigentau import Grid, analyze
from eigentau.reader import ReadOptions
from service.cli.commands import COMMANDS
from tests.harness import EIGENTAU, environment, free_port, same
from tests.shared_data import ROOT
from worker.jobs.kinds import KINDS, RESULTS

pytestmark = pytest.mark.slow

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
        (["analyze", CLOCK, "--confidence", 95], 2, "0.95"),
        (["analyze", CLOCK, "--spec", "1:1e-9,10:1e-13", "--fail-on", "fail"], 4, "oadev: fail"),
        (["analyze", CLOCK, "--fail-on", "fail"], 2, "no verdict"),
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


def test_every_route_has_a_command():
    routes = {command.route for command in COMMANDS.values() if command.route}
    assert {KINDS[route].collection for route in routes} == RESULTS.keys()


def test_every_option_of_an_analysis_is_the_library_s_too():
    """But for an alias and a check."""
    taken = {*signature(analyze).parameters, *vars(Grid()), *vars(ReadOptions())}
    assert KINDS["analyses/file"].request.model_fields.keys() - taken == {"statistic", "n"}


def test_help_lists_the_statistics():
    assert "mdev_single" in cli("analyze", "-h")


def test_several_files_make_one_table_and_a_refused_one_loses_none(tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("# data type: phase\n0\n1\n0\n1\n0\n")
    command = [EIGENTAU, "analyze", CLOCK, tmp_path / "absent", other, "-m", "1", "--csv"]
    done = subprocess.run(command, capture_output=True, text=True, env=environment())
    rows = list(csv.DictReader(done.stdout.splitlines()))
    assert [row["file"] for row in rows] == ["clock.txt", "other.txt"]
    assert float(rows[1]["deviation"]) == pytest.approx(2**0.5)
    assert (done.returncode, "absent" in done.stderr) == (2, True)


def test_results_are_compared_from_files_or_by_id(service, tmp_path):
    remote, ids = ["--url", service.url], []
    for name, start_s in (("whole", 0), ("late", 1000)):
        body = cli("analyze", CLOCK, "--start-s", start_s, "--json", *remote)
        (tmp_path / name).write_text(body)
        ids.append(json.loads(body)["id"])
    table = cli("show", tmp_path / "whole", tmp_path / "late", "--csv")
    assert table == cli("show", *ids, "--label", "whole", "--label", "late", "--csv", *remote)
    assert "\nlate,oadev,1," in table


def test_a_datasheet_prints_flags_that_give_its_deviations(service):
    remote = ["--url", service.url]
    printed = cli("datasheet", "--tau-s", "1,100", "--deviation", "2e-11,2e-12", *remote)
    model = shlex.split(printed.splitlines()[-1].partition(": ")[2])
    found = json.loads(cli("intervals", "-n", 999, "-m", "1,100", *model, "--json", *remote))
    assert found["deviation"] == pytest.approx([2e-11, 2e-12], rel=1e-3, abs=0)


def test_a_remote_run_loads_no_numerics(service, tmp_path):
    code = (
        "import atexit, sys; from service.cli import main;"
        "atexit.register(lambda: print({'numpy', 'numba'} & set(sys.modules))); main()"
    )
    arguments = ["analyze", CLOCK, "--url", service.url, "--plot", tmp_path / "a.pdf"]
    done = subprocess.run([sys.executable, "-c", code, *arguments], capture_output=True, text=True)
    assert (done.returncode, done.stdout.splitlines()[-1]) == (0, "set()")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


def test_a_hat_from_a_file_for_each_pair(service, tmp_path):
    a, b, c = np.random.default_rng(0).standard_normal((3, 400)) * [[1e-11], [1e-9], [1e-9]]
    for name, values in (("ab", a - b), ("bc", b - c)):
        np.savetxt(tmp_path / name, values, header="data type: phase")
    command = ["hat", tmp_path / "ab", tmp_path / "bc", "--pairs", "=A:B,B:C", "-m", "1,4"]
    command += ["--confidence", 0.99]
    local, remote = (cli(*command, "--csv", *url) for url in ((), ("--url", service.url)))
    for table in (local, remote):
        rows = {row["clock"]: row for row in csv.DictReader(table.splitlines()) if row["m"] == "1"}
        assert [rows[name]["upper_limit_only"] for name in ("'=A", "B")] == ["True", "False"]
        assert float(rows["B"]["ci_lower"]) < 3**0.5 * 1e-9 < float(rows["B"]["ci_upper"])
    assert "unresolved" in cli(*command, "--url", service.url)
