"""One BLAS thread inside our calls.

Our matrices are small, and on a busy machine BLAS threads that wait for each other can turn
milliseconds into tens of seconds.
"""

import threading
from collections.abc import Callable
from contextlib import ContextDecorator
from functools import cache
from typing import Any, TypeVar

F = TypeVar("F", bound=Callable[..., Any])


@cache
def _libraries() -> Any:
    import scipy.linalg  # noqa: F401 (SciPy brings its own BLAS, which must be loaded to be found)
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController().select(user_api="blas")


class _OneThread(ContextDecorator):
    """The limit is the whole process's, so the first call in sets it and the last out lifts it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._calls = 0
        self._limit: Any = None

    def __enter__(self) -> None:
        with self._lock:
            if not self._calls:
                self._limit = _libraries().limit(limits=1)
            self._calls += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._calls -= 1
            if not self._calls:
                self._limit.restore_original_limits()


_ONE_THREAD = _OneThread()


def single_threaded(function: F) -> F:
    """Limit BLAS while the function runs, and give the caller's own setting back afterwards."""
    return _ONE_THREAD(function)
