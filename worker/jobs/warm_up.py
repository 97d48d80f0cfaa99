"""Compiles or loads what most jobs need, so that no request waits for it.

Run as a program, it takes the steps backwards from the one given. A process that is analysing its
first record takes them forwards, and each finds in numba's cache what the other has finished.
"""

import sys
from functools import cache

import eigentau  # which loads each function when it is first used
from eigentau._jit import Floats

_NOISE = [eigentau.PowerLaw(1, 1), eigentau.PowerLaw(-1, 1e-3)]
_SAMPLES = 400


@cache
def _phase() -> Floats:
    return eigentau.simulate(_SAMPLES, _NOISE, seed=0).values


def _read() -> None:
    from eigentau.reader import ReadOptions, read_record

    text = "".join(f"{second} {value}\n" for second, value in enumerate(_phase()))
    read_record(text.encode(), ReadOptions(data_type="phase"))


def _analyse() -> None:
    eigentau.analyze(_phase(), "phase", statistics=["mdev"], grid=eigentau.Grid(m=[4]))


def _find_a_spectrum() -> None:
    eigentau.eigenspectrum(_SAMPLES, 4, _NOISE)


def _invert() -> None:
    eigentau.eigenspectrum(8, 2, _NOISE).limits(0.5)


STEPS = (_read, _analyse, _find_a_spectrum, _invert)


def warm_up() -> None:
    for step in STEPS:
        step()
    eigentau.monte_carlo(16, 2, _NOISE, runs=2, seed=0)


if __name__ == "__main__":
    for _step in STEPS[int(sys.argv[1]) :: -1]:
        _step()
