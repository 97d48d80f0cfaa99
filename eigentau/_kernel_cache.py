"""Keeps compiled kernels wherever it can. A cache that cannot be used only costs time.

This rests on numba's private parts. It cannot be imported if they have changed.
"""

import inspect
import logging
import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import Any

from numba.core import config
from numba.core.caching import FunctionCache, NullCache
from numba.core.runtime import rtsys

_RELIED_ON = {
    FunctionCache.__init__: ["self", "py_func"],
    FunctionCache.load_overload: ["self", "sig", "target_context"],
    FunctionCache._load_overload: ["self", "sig", "target_context"],
    FunctionCache.save_overload: ["self", "sig", "data"],
    FunctionCache.flush: ["self"],
    rtsys.initialize: ["ctx"],
}
if any(list(inspect.signature(call).parameters) != names for call, names in _RELIED_ON.items()):
    raise ImportError("numba's cache has changed")


class _ForgivingCache(FunctionCache):  # type: ignore[misc]
    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            # numba would first import all that it can compile, which is a tenth of a short run.
            rtsys.initialize(target_context)
            return self._load_overload(sig, target_context)
        except Exception:  # a power cut can leave anything in these files
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError):  # as on a full disk
            super().save_overload(sig, data)


class KernelCache:
    """Looks for its folder at the kernel's first call, so that an import touches no disk."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._cache = cache(partial(_open, function))

    def __getattr__(self, name: str) -> Any:
        return getattr(self._cache(), name)


def _open(function: Callable[..., Any]) -> Any:
    """numba tries NUMBA_CACHE_DIR, the source's folder and the home folder, and then raises."""
    with suppress(RuntimeError, OSError):
        return _ForgivingCache(function)
    if folder := _stopgap_folder():
        configured, config.CACHE_DIR = config.CACHE_DIR, folder
        try:
            with suppress(RuntimeError, OSError):
                return _ForgivingCache(function)
        finally:
            config.CACHE_DIR = configured  # the caller's own kernels are not ours to move
    return NullCache()


@cache
def _stopgap_folder() -> str:
    """It must be this user's alone, since numba runs what it finds there."""
    folder = ""
    with suppress(OSError, AttributeError):
        path = Path(tempfile.gettempdir()) / f"eigentau-kernels-{os.getuid()}"
        path.mkdir(mode=0o700, exist_ok=True)
        if (found := path.lstat()).st_uid == os.getuid() and not found.st_mode & 0o077:
            folder = str(path)
    logging.getLogger("eigentau").warning(
        "Compiled code cannot be kept beside the install or in the home folder, so %s. "
        "To keep it, set NUMBA_CACHE_DIR to a writable folder.",
        f"it goes in {folder}" if folder else "each process compiles it anew",
    )
    return folder
