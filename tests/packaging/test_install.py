"""Installed away from the checkout, the service runs."""

import shutil
import subprocess
import sys

import pytest

from tests.harness import Serve, ok, tool
from tests.shared_data import ROOT


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_serve_analyses_a_file(source, tmp_path):
    uv, git = tool("uv", ROOT / ".uv" / "bin" / "uv"), tool("git")
    if source == "wheel":
        run(uv, "build", "--wheel", "--out-dir", tmp_path, cwd=ROOT)
        (target,) = tmp_path.glob("*.whl")
    else:
        clone = shutil.copytree(
            ROOT, tmp_path / "clone", ignore=shutil.ignore_patterns(".*", "__pycache__")
        )
        run(git, "init", cwd=clone)
        run(git, "add", ".", cwd=clone)
        run(
            git,
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.org",
            "commit",
            "-m",
            "all",
            cwd=clone,
        )
        target = f"git+{clone.as_uri()}"
    run(uv, "venv", "--python", sys.executable, "env", cwd=tmp_path)
    run(uv, "pip", "install", "--compile-bytecode", "--python", "env", target, cwd=tmp_path)
    (tmp_path / "worker.py").write_text("raise SystemExit('a file of the user was imported')")
    with Serve(tmp_path / "data", tmp_path / "env" / "bin" / "eigentau", cwd=tmp_path) as service:
        result = ok(service.api.upload((ROOT / "examples" / "clock.txt").read_bytes()))
        assert (result["n"], result["noise_source"]) == (2000, "fitted")
        assert service.api.get("/static/main.js").status_code == 200
