"""Put samples in their places and find tau0, from time tags or from event timestamps."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from eigentau._jit import Floats
from eigentau.errors import InputError, TooLargeError
from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Choice, Plan
from eigentau.reader.report import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.table.choosing import advances
from eigentau.reader.time.dates import TIME_OF_DAY
from eigentau.reader.time.spacing import (
    SLIGHT_JITTER,
    Grid,
    UnevenError,
    fit_coarse_grid,
    fit_grid,
    is_rounded_ramp,
    round_spacing,
)
from eigentau.reader.units.names import TAG_UNITS, names_index, names_time, unit_named, unit_of
from eigentau.reader.wide import Wide, as_written

_DAY_S = 86400.0
_MJD_RANGE = (40_000, 70_000)  # 1968 to 2050
_JD_RANGE = (2_440_000, 2_470_000)
_UNIX_RANGE = (3e8, 4e9)  # 1979 to 2096
_AGREEMENT = 1e-3  # a logging computer's clock may be this far from the instrument's
_NOMINAL = 1e-4  # and an oscillator this far from its nominal period
_IGNORE_TAGS = "none, with tau0_s, if the samples are evenly spaced and none is missing"


@dataclass(frozen=True)
class Timing:
    """Places the rows of one file, and words the refusals."""

    plan: Plan
    choice: Choice
    options: ReadOptions
    max_samples: int
    remarks: Remarks

    def stated_tau0(self) -> tuple[float | None, str]:
        """What the caller or the header says, and which of them says it."""
        given, stated = self.options.tau0_s, self.plan.stated.tau0_s
        if given and stated and not math.isclose(given, stated, rel_tol=1e-5):
            cause = f"the header states {stated:.10g} s, not {given:.10g} s"
            raise InputError("tau0_s", cause, "the header's value, or no tau0_s")
        return (float(given), "option") if given else (stated, "header")

    def untagged(self) -> tuple[float, str]:
        tau0_s, source = self.stated_tau0()
        if tau0_s is None:
            if (hint := self.plan.stated.loose_spacing_s) not in (None, 1):
                cause = f"the header mentions {hint:g} s, but not clearly as the spacing"
                raise InputError("tau0_s", cause, "the seconds between samples")
            self.remarks.notes.append(
                "Neither the file nor tau0_s gives a spacing: 1 s is assumed."
            )
            self._warn_of_unused_clock()
            return 1.0, "default"
        return tau0_s, source

    def _warn_of_unused_clock(self) -> None:
        for column in self.plan.columns[: self.plan.columns.index(self.choice.value)]:
            is_unused = column != self.choice.tags and not self.options.ignores_tags
            if is_unused and advances(column, self.plan.source.notation):
                self.remarks.warnings.append(
                    f"Column {column.label} advances like a clock, but was not used for tau0. "
                    "Set time_column or tau0_s."
                )
                return

    def by_tags(self, rows: Rows, tags: Wide, column: Column) -> tuple[Wide, float, str]:
        if tags.high.size < 2:
            return rows.values, *self.untagged()
        times = tags.minus(tags.exact(0)).high
        if column.templates == (TIME_OF_DAY,):
            times[1:] += _DAY_S * np.cumsum(np.diff(times) < -_DAY_S / 2)
        expected, _ = self.stated_tau0()
        unit_s = self._tag_unit(tags.high, times, column)
        times *= unit_s or 1.0
        resolution = _resolution(column, self.plan.source.notation.decimal) * (unit_s or 0.0)
        is_in_days = unit_s == _DAY_S and resolution < 100
        grid = self._fit_tags(rows, times, resolution, expected if unit_s else 1.0, is_in_days)
        values = self._spread(rows, grid, has_local_time=bool(column.templates))
        if unit_s is None:
            return values, *self.untagged()
        slack = resolution / grid.index[-1] if is_in_days else 0.0
        fitted = round_spacing(grid.spacing, max(grid.tolerance, slack))
        return values, *self._agreed(fitted, max(grid.tolerance, slack), "time tags")

    def _fit_tags(
        self, rows: Rows, times: Floats, resolution: float, expected: float | None, in_days: bool
    ) -> Grid:
        # Seconds that mostly step by their last digit are more likely exact, with holes.
        may_be_coarse = in_days or expected or np.diff(times[:1000]).min() > 1.5 * resolution
        if may_be_coarse and (grid := fit_coarse_grid(times, resolution, expected)):
            return grid
        try:
            grid = fit_grid(times, expected)
        except UnevenError as error:
            raise rows.refusal(error.row, "time_column", error.cause, _IGNORE_TAGS) from None
        if math.isclose(grid.spacing, resolution, rel_tol=1e-6) and not expected:
            mean = times[-1] / (times.size - 1)
            if (in_days and grid.missing) or is_rounded_ramp(times, grid):
                cause = (
                    f"the time tags are too coarse to tell a spacing of {mean:.4g} s from one of "
                    f"{grid.spacing:.4g} s with samples missing"
                )
                raise InputError("tau0_s", cause, "the true spacing")
        return grid

    def by_events(self, rows: Rows, unit_s: Fraction) -> tuple[Wide, float, str]:
        """Phase in the file's unit: how early each event is against an even grid."""
        rows = rows[~np.isnan(rows.values.high)]
        if rows.begins.size < 2:
            raise InputError("file", "there is only one timestamp", "two or more")
        first = rows.values.exact(0)
        try:
            grid = fit_grid(rows.values.minus(first).high * float(unit_s), self.stated_tau0()[0])
        except UnevenError as error:
            allowed = "timestamps of one periodic signal, in order"
            raise rows.refusal(error.row, "file", error.cause, allowed) from None
        nominal = round_spacing(grid.spacing, _NOMINAL * grid.spacing, most_digits=3)
        tau0_s, source = self._agreed(round_spacing(nominal, grid.tolerance), 0.0, "timestamps")
        late = self._spread(rows, grid).minus(first, as_written(tau0_s) / unit_s)
        self.remarks.notes.append(
            f"Phase is the first timestamp plus {tau0_s:.15g} s per event, minus each timestamp: "
            "a late event has negative phase."
        )
        return Wide(0.0 - late.high, -late.low, late.blur), tau0_s, source

    def _agreed(self, fitted: float, tolerance: float, fitted_source: str) -> tuple[float, str]:
        tau0_s, source = self.stated_tau0()
        if not 1e-30 <= fitted <= 1e30:
            cause = f"the {fitted_source} are {fitted:.3g} s apart"
            raise InputError("file", cause, "a spacing of 1e-30 to 1e30 s")
        if tau0_s is None:
            return fitted, fitted_source
        if abs(tau0_s - fitted) > max(_AGREEMENT * fitted, 2 * tolerance):
            raise InputError(
                "tau0_s" if source == "option" else "time_column",
                f"the {fitted_source} are {fitted:.6g} s apart; the {source} says {tau0_s:.6g} s",
                "no tau0_s, another time_unit or unit, or time_column none to ignore time tags",
            )
        return tau0_s, source

    def _tag_unit(self, tags: Floats, elapsed: Floats, column: Column) -> float | None:
        """Seconds per unit of the tags, or None if they only count samples."""
        if column.templates:
            return 1.0
        named = TAG_UNITS.get(unit_named(column.suffix) or unit_of(column.name))
        stated = float(named) if named else self.plan.stated.tag_scale_s
        if self.options.time_unit:
            given = {"s": 1.0, "ms": 1e-3, "mjd": _DAY_S}[self.options.time_unit]
            if named and given != stated:
                cause = f"column {column.label} states another unit"
                raise InputError("time_unit", cause, "the header's unit, or no time_unit")
            return given
        if stated or names_index(column.name):
            return stated
        return self._infer_tag_unit(float(tags[0]), float(tags[-1]), elapsed, column)

    def _infer_tag_unit(
        self, first: float, last: float, elapsed: Floats, column: Column
    ) -> float | None:
        steps = np.diff(elapsed[:10_000])
        step = float(np.quantile(steps, 0.25, method="lower"))
        expected, _ = self.stated_tau0()
        notes = self.remarks.notes
        for unit in ("s", "ms", "us", "ns"):
            if _UNIX_RANGE[0] < first * TAG_UNITS[unit] < _UNIX_RANGE[1]:
                notes.append(f"The time tags were read as Unix time in {unit}.")
                return float(TAG_UNITS[unit])
        mean = float(steps[steps < 2.5 * step].mean()) if step > 0 else 0.0
        fits_seconds = expected is not None and 0.5 < step / expected < 2
        if _MJD_RANGE[0] < first < _MJD_RANGE[1] and last < _MJD_RANGE[1] and not fits_seconds:
            if expected is None and 0 < mean < 0.24 and _is_round(mean, digits=1):
                cause = "the time tags have the size of an MJD, but a spacing that suggests seconds"
                raise InputError("time_unit", cause, "mjd or s")
            said = self.remarks.warnings if expected is None and mean >= 0.24 else notes
            said.append(
                "The time tags were read as MJD, because of their size. "
                "If they are seconds, set time_unit to s."
            )
            return _DAY_S
        if step == 1 and first in (0, 1) and not names_time(column.name):
            notes.append(f"Column {column.label} was read as a count of the samples.")
            return None
        if expected is None and (_suggests_days(mean) or _JD_RANGE[0] < first < _JD_RANGE[1]):
            cause = "the time tags have no unit, and look like days"
            raise InputError("time_unit", cause, "mjd for any count of days, or s")
        if expected is None and not column.name and 0 < mean < 1e-8 * first:
            cause = f"column {column.label} could hold time tags, or readings that drift"
            raise InputError("time_unit", cause, "s for tags; for readings, set column instead")
        # A step of 1000 could be milliseconds, and one of 3.7 could be a ramp of phase.
        is_usual = _is_round(step, digits=1, rel_tol=0.05) if step < 99 else step % 60 == 0
        said = notes if expected or is_usual else self.remarks.warnings
        said.append(f"Column {column.label} states no unit, and was read as time tags in seconds.")
        return 1.0

    def _spread(self, rows: Rows, grid: Grid, has_local_time: bool = False) -> Wide:
        """The values at their places on the grid, with NaN between."""
        if grid.jitter > SLIGHT_JITTER * grid.spacing:
            self.remarks.warnings.append(
                f"Times lie up to {grid.jitter / grid.spacing:.0%} of a step from an even grid. "
                "The samples were taken as evenly spaced."
            )
        if not grid.missing:
            return rows.values
        holes = np.diff(grid.index) - 1
        line = rows.line(holes.argmax() + 1)
        if grid.index[-1] >= self.max_samples:
            cause = f"with its gaps the record has {grid.index[-1] + 1:.3g} samples"
            raise TooLargeError("file", cause, f"at most {self.max_samples}", line)
        said = (
            self.remarks.warnings if grid.missing > max(holes.size / 4, 3) else self.remarks.notes
        )
        said.append(
            f"The times show {grid.missing:.0f} missing sample(s), kept as gaps. "
            f"The longest run, {holes.max():.0f}, ends at line {line}."
        )
        if has_local_time and (np.abs(holes * grid.spacing - 3600) < 1).any():
            self.remarks.warnings.append(
                "The time tags skip exactly one hour, which was kept as a gap. "
                "If summer time began there, give the tags in UTC."
            )
        places = grid.index.astype(np.int64)
        spread = Wide(np.full(places[-1] + 1, np.nan), np.zeros(places[-1] + 1))
        spread.high[places], spread.low[places] = rows.values.high, rows.values.low
        return spread


def _resolution(column: Column, decimal: str) -> float:
    """The value of the last digit that the tags are written with; 0 if that is not plain."""
    if not column.cells or (not column.templates and re.search("[eEdD]", "".join(column.cells))):
        return 0.0
    mark = r":\d\d[.,]|\*\d{6}\." if column.templates else re.escape(decimal)
    digits = [len(run) for cell in column.cells for run in re.findall(rf"(?:{mark})(\d+)", cell)]
    return 10.0 ** -min(max(digits, default=0), 30)


def _is_round(number: float, digits: int = 2, rel_tol: float = 1e-3) -> bool:
    return math.isclose(number, float(f"{number:.{digits - 1}e}"), rel_tol=rel_tol)


def _suggests_days(step: float) -> bool:
    """Whether a spacing is round in seconds only if it is taken as days."""
    if not 1e-9 < step < 0.05 or _is_round(step) or _is_round(1 / step, digits=1):
        return False
    return _is_round(step * _DAY_S)
