"""A wheel takes any later numba, whose private parts may have changed."""

import subprocess
import sys

import pytest

from tests.harness import environment

CHANGES = {
    "a name is gone": "import numba.core.ccallback, numba.np.ufunc\ndel caching.NullCache",
    "a method is renamed": """
caching.Cache.load_overload = caching.Cache._load_overload
del caching.Cache._load_overload""",
    "an argument is added": """
old = caching.Cache.save_overload
caching.Cache.save_overload = lambda self, sig, data, more=None: old(self, sig, data)""",
}
USE = """
from eigentau._jit import kernel
@kernel
def f(x): return x + 1
print(f(1), type(f._cache).__name__, sum(f.stats.cache_hits.values()))
"""


@pytest.mark.parametrize("change", [*CHANGES, "none"])
def test_kernels_still_run_and_are_still_cached(tmp_path, change):
    script = f"from numba.core import caching\n{CHANGES.get(change, '')}\n{USE}"
    (tmp_path / "use.py").write_text(script)
    command, env = [sys.executable, "use.py"], environment() | {"NUMBA_CACHE_DIR": str(tmp_path)}
    used = "KernelCache" if change == "none" else "FunctionCache"
    for hits in (0, 1):
        said = subprocess.check_output(command, cwd=tmp_path, env=env, text=True)
        assert said == f"2 {used} {hits}\n"
