"""Typed access to numba, for the few loops where a profile shows numpy falling short."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]

F = TypeVar("F", bound=Callable[..., Any])

_OPTIONS = {"cache": True, "nogil": True, "error_model": "numpy"}


def kernel(function: F) -> F:
    """Compile with strict IEEE arithmetic."""
    return cast(F, numba.njit(**_OPTIONS, fastmath=False)(function))


def summing_kernel(function: F) -> F:
    """Compile with leave to reorder sums, so that reductions vectorise.

    Reordering applies to the whole body: keep any difference of nearly equal numbers in a
    `kernel` that this one calls.
    """
    return cast(F, numba.njit(**_OPTIONS, fastmath={"reassoc"})(function))
