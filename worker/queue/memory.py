"""A child's manners with memory. Outside Linux, most of this does nothing."""

import ctypes
import gc
import mmap
import sys
from contextlib import suppress
from pathlib import Path

_TRIM_ABOVE_BYTES = 32 << 20
_RETIRE_ABOVE_BYTES = 160 << 20  # more than matplotlib and a few more kernels take


def volunteer_for_killing() -> None:
    """When memory runs out, the kernel should kill this process, and not Redis or the API."""
    with suppress(OSError):
        Path("/proc/self/oom_score_adj").write_text("1000")


def _resident_bytes() -> int:
    with suppress(OSError):
        return int(Path("/proc/self/statm").read_bytes().split()[1]) * mmap.PAGESIZE
    if sys.platform == "darwin":
        import resource

        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss  # the peak will have to do
    return 0


class Footprint:
    """Made once the child is warm."""

    def __init__(self) -> None:
        self._warm = self._trimmed = _resident_bytes()

    def shrink(self) -> bool:
        """Give back what the last job freed. False if only a new process would be small again."""
        if _resident_bytes() > self._trimmed + _TRIM_ABOVE_BYTES:
            gc.collect()
            with suppress(AttributeError):  # only glibc has it
                ctypes.CDLL(None).malloc_trim(0)
            self._trimmed = _resident_bytes()
        return self._trimmed < self._warm + _RETIRE_ABOVE_BYTES
