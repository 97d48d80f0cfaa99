"""Kalibr's IMU file, from analyses of a log's gyroscope and accelerometer columns."""

import math
from collections.abc import Iterator, Sequence

from eigentau.errors import InputError
from eigentau.report.kinds import Result, kind_of, labelled
from eigentau.report.phrases import percent

_DEGREE, _G = math.pi / 180, 9.80665
# Each sensor's units, as multiples of the SI one, which comes first.
_UNITS = {
    "accelerometer": {"m/s^2": 1.0, "g": _G, "mg": _G / 1000},
    "gyroscope": {
        "rad/s": 1.0,
        "mrad/s": 1e-3,
        "deg/s": _DEGREE,
        "mdeg/s": _DEGREE / 1000,
        "deg/h": _DEGREE / 3600,
        "rpm": 6 * _DEGREE,
    },
}
_PER = {"noise_density": "/sqrt(Hz)", "random_walk": "/sqrt(s)"}
_SAME_RATE = 1e-3


def kalibr(results: Sequence[Result]) -> str:
    """The text of Kalibr's IMU file. Each number is that of the sensor's noisiest axis.

    results: An analysis of each axis, from `read_record`. Their units tell the sensors apart.
    """
    axes = [result for _, result in labelled(results)]
    known = [unit for units in _UNITS.values() for unit in units]
    for axis in axes:
        if kind_of(axis) != "analysis" or axis.unit not in known:
            cause = "a record was not read as an angular rate or an acceleration"
            raise InputError("unit", cause, ", ".join(known))
        if abs(axis.tau0_s / axes[0].tau0_s - 1) > _SAME_RATE:
            raise InputError("compare", "the records have different rates", "columns of one log")
    lines = ["# Continuous-time noise of an IMU at rest, in SI units, from eigentau."]
    for sensor in _UNITS:
        lines += _of_sensor(sensor, [axis for axis in axes if axis.unit in _UNITS[sensor]])
    lines += [
        "rostopic: /imu0  # change it to your own",
        f"update_rate: {round(1 / axes[0].tau0_s, 6):f}",
    ]
    return "\n".join(lines) + "\n"


def _of_sensor(sensor: str, axes: Sequence[Result]) -> Iterator[str]:
    units = _UNITS[sensor]
    if not axes:
        raise InputError("compare", f"no record is of the {sensor}", f"one in {', '.join(units)}")
    for name, per in _PER.items():
        size, remark = max(_of_axis(axis, name, units[axis.unit]) for axis in axes)
        yield f"{sensor}_{name}: {size:.3e}  # {next(iter(units))}{per}; {remark}"


def _of_axis(axis: Result, name: str, to_si: float) -> tuple[float, str]:
    """A filter must never be told that a noise is zero, so an upper limit stands in."""
    found = next((one for one in axis.coefficients if one.name == name), None)
    if found is None:
        raise InputError("compare", f"an analysis has no {name}", "analyses that fitted the noise")
    lower, upper, level = found.ci_lower * to_si, found.ci_upper * to_si, percent(axis.confidence)
    if not found.value:
        return upper, f"not seen: the upper end of a {level} interval"
    return found.value * to_si, f"{lower:.3e} to {upper:.3e} at {level}"
