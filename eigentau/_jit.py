"""Typed access to numba, for the few loops where a profile shows numpy falling short."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import event
from numpy.typing import NDArray

from eigentau._kernel_cache import KernelCache

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]

F = TypeVar("F", bound=Callable[..., Any])


def _compiled(function: F, fastmath: bool | set[str]) -> F:
    dispatcher = numba.njit(nogil=True, error_model="numpy", fastmath=fastmath)(function)
    dispatcher._cache = KernelCache(function)  # what cache=True does, but that may raise
    return cast(F, dispatcher)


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
