"""The first run compiles the kernels. It says so, and puts the other cores to work on them."""

import atexit
import os
import subprocess
import sys
from functools import cache
from typing import Any

_NOTICE = "eigentau: compiling its numerical routines, which takes some seconds the first time."


@cache
def _begin() -> None:
    from worker.jobs.warm_up import STEPS

    print(_NOTICE, file=sys.stderr, flush=True)
    quiet: Any = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
    for step in range(len(STEPS) - 1, 0, -1)[: (os.cpu_count() or 1) - 1]:
        # -P: a folder named worker in the user's directory must not be imported.
        command = [sys.executable, "-P", "-m", "worker.jobs.warm_up", str(step)]
        atexit.register(_stop, subprocess.Popen(command, **quiet))


def _stop(helper: "subprocess.Popen[bytes]") -> None:
    helper.kill()  # numba renames a file into its cache only when it is whole
    helper.wait()


def on_compiling(has_started: bool) -> None:
    if has_started:
        _begin()
