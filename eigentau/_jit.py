"""Typed access to numba, for the few loops where a profile shows numpy falling short."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import event
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]

F = TypeVar("F", bound=Callable[..., Any])


def _compiled(function: F, fastmath: bool | set[str]) -> F:
    compiled = partial(numba.njit, function, nogil=True, error_model="numpy", fastmath=fastmath)
    if (our_cache := _our_cache()) and hasattr(dispatcher := compiled(), "_cache"):
        dispatcher._cache = our_cache(function)
        return cast(F, dispatcher)
    try:
        return cast(F, compiled(cache=True))
    except RuntimeError:  # numba found no folder that it may write to
        return cast(F, compiled())


@cache
def _our_cache() -> Any:
    """Unlike numba's own it bears a full disk and a damaged file. A later numba may not take it."""
    try:
        from eigentau._kernel_cache import KernelCache
    except (ImportError, AttributeError):
        return None
    return KernelCache


def kernel(function: F) -> F:
    """Compile with strict IEEE arithmetic."""
    return _compiled(function, fastmath=False)


def summing_kernel(function: F) -> F:
    """Compile with leave to reorder sums, so that reductions vectorise.

    Reordering applies to the whole body: keep any difference of nearly equal numbers in a
    `kernel` that this one calls.
    """
    return _compiled(function, fastmath={"reassoc"})


def report_compiling(report: Callable[[bool], None]) -> None:
    """From now on, call `report` with True when compiling starts, and with False when it ends."""

    class Listener(event.Listener):  # type: ignore[misc]
        depth = 0  # one kernel may need another

        def on_start(self, _: object) -> None:
            self.depth += 1
            if self.depth == 1:
                report(True)

        def on_end(self, _: object) -> None:
            self.depth -= 1
            if self.depth == 0:
                report(False)

    event.register("numba:compile", Listener())
