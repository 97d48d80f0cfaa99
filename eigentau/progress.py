"""The callback by which long work reports the share of it that is done."""

from collections.abc import Callable

Progress = Callable[[float], None]


def no_progress(fraction: float) -> None:
    """The default `progress` callback."""


def part_of(progress: Progress, index: int, parts: int) -> Progress:
    """The callback for one of several equal parts of the work."""
    return lambda share: progress((index + share) / parts)
