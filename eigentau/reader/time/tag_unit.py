"""Settle the unit of the time tags, and what they count from."""

import math
from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.statements import Statements
from eigentau.reader.text.lines import shorten
from eigentau.reader.time.dates import DAY_S, MJD_OF_1970, TIME_OF_DAY, WEEK_S
from eigentau.reader.units.names import (
    names_index,
    names_time,
    names_time_of_week,
    unit_of,
    unknown_unit_of,
)
from eigentau.reader.units.vocabulary import TAG_UNITS, unit_named

_MJD = (40_000, 70_000)  # 1968 to 2050
_JD = (2_440_000, 2_470_000)
_JD_OF_MJD_ZERO = 2_400_000.5
_UNIX = (3e8, 4e9)  # 1979 to 2096
_UNIX_UNITS = ("s", "ms", "us", "ns")
# The ranges in which a tag is taken for a date.
ERAS = [_MJD, _JD, *((_UNIX[0] * 1000**n, _UNIX[1] * 1000**n) for n in range(len(_UNIX_UNITS)))]
_QUARTER_DAY = 0.24  # a little under, for rounding
_MOST_STEPS = 10  # across the end of a week, for tags that are not named as a time of week
_CHOICES = "s, ms, us, ns, min, h, or mjd for days"


@dataclass(frozen=True)
class TagUnit:
    column: Column
    stated: Statements
    options: ReadOptions
    remarks: Remarks

    def seconds(self, tags: Floats, elapsed: Floats, expected_s: float | None) -> float | None:
        """Seconds per unit of the tags, or None if they only count samples."""
        column, option = self.column, self.options.time_unit
        if column.templates:
            return 1.0
        written = column.unit or unit_named(column.suffix) or unit_of(column.name)
        named = float(TAG_UNITS[written]) if written in TAG_UNITS else None
        unknown = "" if column.unit else unknown_unit_of(column.name)
        if option:
            given = float(TAG_UNITS[unit_named(option)])
            if named and given != named and not unknown:
                if not column.is_guess:
                    cause = f"column {column.label} states another unit"
                    raise InputError("time_unit", cause, "the header's unit, or no time_unit")
                self.remarks.warnings.append(f"time_unit overruled the header's {written}.")
            return given
        if names_index(column.name) and not named:
            return self.stated.tag_scale_s
        allowed = f"{_CHOICES}; or time_column none, with tau0_s"
        if unknown or (written and not named):
            cause = (
                f"the '{unknown or written}' of column {column.label} is not a known unit of time"
            )
            raise InputError("time_unit", cause, allowed)
        if stated := named or self.stated.tag_scale_s:
            return stated
        if said := self.stated.tag_unit:
            if said not in TAG_UNITS:
                cause = f"the header's '{shorten(said)}' is not a known unit of time"
                raise InputError("time_unit", cause, allowed)
            self.remarks.notes.append(f"The text above the data gives the time in {said}.")
            return float(TAG_UNITS[said])
        return self._inferred(tags, elapsed, expected_s)

    def _inferred(self, tags: Floats, elapsed: Floats, expected: float | None) -> float | None:
        column, notes = self.column, self.remarks.notes
        first, last = float(tags[0]), float(tags[-1])
        steps = np.diff(elapsed[:10_000])
        step = float(np.quantile(steps, 0.25, method="lower"))
        is_of_week = names_time_of_week(column.name)  # whose size may be that of any date
        if is_of_week and first > WEEK_S:
            cause = f"column {column.label} is a time of week, and too large for seconds"
            raise InputError("time_unit", cause, "probably ms; or us, ns or s")
        for unit in _UNIX_UNITS:
            if _UNIX[0] < first * TAG_UNITS[unit] < _UNIX[1]:
                notes.append(f"The time tags were read as Unix time in {unit}.")
                return float(TAG_UNITS[unit])
        mean = float(steps[steps < 2.5 * step].mean()) if step > 0 else 0.0
        fits_seconds = is_of_week or (expected is not None and 0.5 < step / expected < 2)
        if _MJD[0] < first < _MJD[1] and last < _MJD[1] and not fits_seconds:
            if expected is None and 0 < mean < _QUARTER_DAY and _is_round(mean, digits=1):
                cause = "the time tags have the size of an MJD, but a spacing that suggests seconds"
                raise InputError("time_unit", cause, "mjd or s")
            said = self.remarks.warnings if expected is None and mean >= _QUARTER_DAY else notes
            said.append(
                "The time tags were read as MJD, because of their size. "
                "If they are seconds, set time_unit to s."
            )
            return DAY_S
        if step == 1 and first in (0, 1) and not names_time(column.name):
            notes.append(f"Column {column.label} was read as a count of the samples.")
            return None
        if expected is None and (_suggests_days(mean) or _JD[0] < first < _JD[1]):
            cause = "the time tags have no unit, and look like days"
            raise InputError("time_unit", cause, "mjd for any count of days, or s")
        # Daily values since before 1968, or beyond 2050, are mostly MJD all the same.
        if expected is None and _is_mostly_mjd(tags) and step >= 1 and not names_time(column.name):
            cause = "most of the time tags have the size of an MJD, but not all"
            raise InputError("time_unit", cause, "mjd or s")
        if expected is None and not column.name and 0 < mean < 1e-8 * first:
            cause = f"column {column.label} could hold time tags, or readings that drift"
            raise InputError("time_unit", cause, "s for tags; for readings, set column instead")
        # A step of 1000 could be milliseconds, and one of 3.7 could be a ramp of phase.
        is_usual = _is_round(step, digits=1, rel_tol=0.05) if step < 99 else step % 60 == 0
        said = notes if expected or is_usual else self.remarks.warnings
        said.append(f"Column {column.label} states no unit, and was read as time tags in seconds.")
        return 1.0


def with_rollover(column: Column, tags: Floats, options: ReadOptions, remarks: Remarks) -> Column:
    """The column with its period and unit, if its tags start again as a GPS week ends.

    Under any other name than a time of week, the tags must run right up to that end.
    """
    steps = np.diff(tags)
    if steps.size < 2 or steps.min() > -WEEK_S / 2 or tags.min() < 0:
        return column
    stated = options.time_unit or unit_named(column.suffix) or unit_of(column.name)
    for unit in _UNIX_UNITS:
        period = WEEK_S / float(TAG_UNITS[unit])
        across = steps[steps < -period / 2] + period
        if stated not in ("", unit) or tags.max() > period or across.size == 0:
            continue
        if names_time_of_week(column.name) or across.max() <= _MOST_STEPS * np.median(steps):
            remarks.notes.append(f"The time tags start again with the GPS week, and are in {unit}.")
            return replace(column, period=period, unit=unit)
    return column


def epoch_of(first: float, unit_s: float, column: Column) -> tuple[float, str]:
    """The first tag in seconds, and its time scale. A date counts from 1970."""
    if column.templates == (TIME_OF_DAY,):
        return first, "time of day"
    if column.period or names_time_of_week(column.name):
        return first * unit_s, "time of week"
    if column.templates or (_UNIX[0] < first * unit_s < _UNIX[1] and unit_s <= 1):
        return first * unit_s, "date"
    if unit_s == DAY_S and (_JD[0] < first < _JD[1] or _MJD[0] / 2 < first < _MJD[1]):
        mjd = first - _JD_OF_MJD_ZERO if first > _JD[0] else first
        return (mjd - MJD_OF_1970) * DAY_S, "date"
    return first * unit_s, "elapsed"


def _is_mostly_mjd(tags: Floats) -> bool:
    within = np.count_nonzero((tags > _MJD[0]) & (tags < _MJD[1]))
    return bool(within > 0.8 * tags.size)


def _is_round(number: float, digits: int = 2, rel_tol: float = 1e-3) -> bool:
    return math.isclose(number, float(f"{number:.{digits - 1}e}"), rel_tol=rel_tol)


def _suggests_days(step: float) -> bool:
    """Whether a spacing is round in seconds only if it is taken as days."""
    if not 1e-9 < step < 0.05 or _is_round(step) or _is_round(1 / step, digits=1):
        return False
    return _is_round(step * DAY_S)
