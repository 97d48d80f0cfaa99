"""Run a container's library in a forked process, with bounded processor time and memory.

One changed byte can make the HDF5 library loop for ever, or crash SciPy's MAT reader, and a wrong
dimension can ask for gigabytes. Python can catch none of these, but it can outlive its child.
Windows has no fork, so there the library runs unguarded; and only Linux bounds the memory.
"""

import faulthandler
import gc
import mmap
import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, NoReturn, TypeVar

from eigentau.errors import InputError
from eigentau.reader.containers.packing import damaged, refusing_damage

T = TypeVar("T")

_FIRST_SECONDS = 3.0  # to find the way around a file, whatever its size
_MOST_WAITING = 30  # times the processor time, for a busy machine
_LEAST_BYTES = 128 << 20
_MOST_EXPANSION = 100  # noise does not compress as far as this

_is_child = False


def isolated(work: Callable[[], T], kind: str, file_bytes: int) -> T:
    """What `work` returns, or else a refusal of the file, which is of this `kind` and size."""
    if not hasattr(os, "fork"):
        return refusing_faults(work, kind)
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as inbox:
        with os.fdopen(writing, "wb") as outbox, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of other threads: the child needs none of their locks
            if (child := os.fork()) == 0:
                _serve(work, kind, most_memory(file_bytes), outbox)
        try:
            outcome: T | InputError = pickle.load(inbox)  # from our child, and not from the file
        except (EOFError, pickle.UnpicklingError):
            outcome = damaged(kind, "its library crashed, or did not finish")
        finally:
            with suppress(ProcessLookupError, ChildProcessError):  # a caller may reap all children
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def most_memory(file_bytes: int) -> int:
    return _LEAST_BYTES + _MOST_EXPANSION * file_bytes


def allow_time(seconds: float) -> None:
    """From now, the work may take so much processor time, besides the first few seconds."""
    if _is_child:
        signal.setitimer(signal.ITIMER_PROF, _FIRST_SECONDS + seconds)
        signal.setitimer(signal.ITIMER_REAL, _MOST_WAITING * (_FIRST_SECONDS + seconds))


def allow_memory(more_bytes: int) -> None:
    """From now, the work may take so much more memory than the process has."""
    if _is_child and sys.platform == "linux":
        import resource

        with suppress(OSError, ValueError):  # no /proc, or a lower limit is already set
            used = int(Path("/proc/self/statm").read_bytes().split()[0]) * mmap.PAGESIZE
            _, hard = resource.getrlimit(resource.RLIMIT_AS)
            resource.setrlimit(resource.RLIMIT_AS, (used + more_bytes, hard))


def refusing_faults(work: Callable[[], T], kind: str) -> T:
    """Without a child, only what raises an exception becomes a refusal."""
    with refusing_damage(kind), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of parts that are not read, such as styles
        return work()


def _serve(work: Callable[[], object], kind: str, most_bytes: int, outbox: BinaryIO) -> NoReturn:
    try:
        _confine(most_bytes, outbox.fileno())
        try:
            outcome = refusing_faults(work, kind)
        except InputError as refusal:
            outcome = refusal
        pickle.dump(outcome, outbox, pickle.HIGHEST_PROTOCOL)  # which copies no array
        outbox.flush()
    finally:
        os._exit(0)


def _confine(most_bytes: int, outbox: int) -> None:
    import resource

    global _is_child
    _is_child = True
    gc.freeze()  # the parent's garbage is the parent's to finalise
    gc.enable()
    for number in (signal.SIGPROF, signal.SIGALRM):
        signal.signal(number, signal.SIG_DFL)  # which ends the process, even within a library
    signal.pthread_sigmask(signal.SIG_UNBLOCK, (signal.SIGPROF, signal.SIGALRM))
    allow_time(0)
    # A crash must leave no core and no words in the log, and an orphan must hold nothing open.
    faulthandler.disable()
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    nowhere = os.open(os.devnull, os.O_RDWR)
    for descriptor in {0, 1, 2, *map(int, os.listdir("/dev/fd"))} - {outbox}:  # noqa: PTH208
        os.dup2(nowhere, descriptor)
    allow_memory(most_bytes)
