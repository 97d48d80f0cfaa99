"""Put samples in their places and find tau0, from time tags or from event timestamps."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import get_args

import numpy as np

from eigentau._jit import Floats
from eigentau.errors import InputError, TooLargeError
from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions, TimeUnit, Unit
from eigentau.reader.plan import Choice, Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.text.lines import as_typed, shorten
from eigentau.reader.time.averaging import average
from eigentau.reader.time.dates import DAY_S, TIME_OF_DAY
from eigentau.reader.time.odd_tags import (
    EVEN_ANYWAY,
    in_order,
    without_interlopers,
    without_markers,
)
from eigentau.reader.time.spacing import (
    SLIGHT_JITTER,
    Grid,
    UnevenError,
    fit_coarse_grid,
    fit_grid,
    is_rounded_ramp,
    round_spacing,
)
from eigentau.reader.time.tag_unit import TagUnit, epoch_of, with_rollover
from eigentau.reader.units.names import unit_of
from eigentau.reader.units.vocabulary import TAG_UNITS, unit_named
from eigentau.reader.wide import Wide, as_written

_AGREEMENT = 1e-3  # a logging computer's clock may be this far from the instrument's
_NOMINAL = 1e-4  # and an oscillator this far from its nominal period
_ROUGHLY = 0.05  # and a spacing to average over, from the steps that call for it
_NINES = re.compile(r"[9.,]{5,}")


@dataclass(frozen=True)
class Placed:
    """Values on an even grid, with NaN where there is none."""

    values: Wide
    tau0_s: float
    tau0_source: str
    epoch_s: float = 0.0
    time_scale: str = ""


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

    def untagged(self, values: Wide) -> Placed:
        stated = self.plan.stated
        if self.options.uneven == "average":
            raise InputError("uneven", "there are no time tags to average by", "refuse")
        tau0_s, source = self.stated_tau0()
        if tau0_s:
            self._warn_if_unlike_the_text(tau0_s, "tau0_s")
            return Placed(values, tau0_s, source)
        if stated.likely_tau0_s:
            return Placed(values, stated.likely_tau0_s, "header")
        if stated.loose_spacing:
            cause = f"the header mentions {shorten(stated.loose_spacing)}, but not clearly as tau0"
            self.remarks.doubt(InputError("tau0_s", cause, "the seconds between samples"))
        self.remarks.notes.append("Neither the file nor tau0_s gives a spacing: 1 s is assumed.")
        self._warn_of_unused_clock()
        return Placed(values, 1.0, "default")

    def _warn_if_unlike_the_text(self, tau0_s: float, source: str) -> None:
        said = self.plan.stated.likely_tau0_s
        if said and not math.isclose(said, tau0_s, rel_tol=_AGREEMENT):
            self.remarks.warnings.append(
                f"The text above the data gives a spacing of {said:.6g} s. "
                f"It was overruled by {source}."
            )

    def _warn_of_unused_clock(self) -> None:
        notation, value = self.plan.source.notation, self.choice.value
        for column in self.plan.columns:
            is_unused = column not in (value, self.choice.tags) and not self.options.ignores_tags
            # After the values, a steady drift is likelier than a clock.
            is_clock = column.advances if column.first < value.first else column.ticks
            if is_unused and is_clock(notation):
                self.remarks.warnings.append(
                    f"Column {column.label} advances like a clock, but was not used for tau0. "
                    "Set time_column or tau0_s."
                )
                return

    def by_tags(self, rows: Rows, column: Column, *, is_phase: bool) -> Placed:
        if rows.tags and not (column.templates or column.period):
            column = with_rollover(column, rows.tags.high, self.options, self.remarks)
        period = DAY_S if column.templates == (TIME_OF_DAY,) else column.period
        if rows.tags and not period:
            rows = without_markers(rows, rows.tags.high, self.remarks)
        if rows.tags is None or rows.size < 2:
            return self.untagged(rows.values)
        first = float(rows.tags.high[0])
        times = rows.tags.minus(rows.tags.exact(0)).high
        if period:
            times[1:] += period * np.cumsum(np.diff(times) < -period / 2)
        are_dates = bool(column.templates)
        rows, times = in_order(rows, times, self.options, self.remarks, are_dates=are_dates)
        if rows.tags is None or rows.size < 2:
            return self.untagged(rows.values)

        is_averaged = self.options.uneven == "average"
        expected = None if is_averaged else self.stated_tau0()[0]
        tags = rows.tags.high
        if not is_averaged and expected is None:
            rows, times = without_interlopers(rows, times, self.options, self.remarks)
        tag_unit = TagUnit(column, self.plan.stated, self.options, self.remarks)
        unit_s = tag_unit.seconds(tags, times, expected)
        if unit_s is None:
            placed = self.untagged(self._spread(rows, self._fit_tags(rows, times, 0.0, 1.0, False)))
            return replace(placed, epoch_s=first * placed.tau0_s, time_scale="sample count")
        times *= unit_s
        if is_averaged:
            placed = self._averaged(rows, times, is_phase)
        else:
            placed = self._on_grid(rows, times, column, unit_s)
        epoch_s, time_scale = epoch_of(first, unit_s, column)
        if column == self.plan.tags:
            time_scale = self.plan.time_scale or time_scale
        return replace(placed, epoch_s=epoch_s + placed.epoch_s, time_scale=time_scale)

    def _on_grid(self, rows: Rows, times: Floats, column: Column, unit_s: float) -> Placed:
        resolution = _resolution(column, self.plan.source.notation.decimal) * unit_s
        is_in_days = unit_s == DAY_S and resolution < 100
        grid = self._fit_tags(rows, times, resolution, self.stated_tau0()[0], is_in_days)
        values = self._spread(rows, grid, has_local_time=bool(column.templates))
        tolerance = max(grid.tolerance, resolution / grid.index[-1] if is_in_days else 0.0)
        tau0_s, source = self._agreed(round_spacing(grid.spacing, tolerance), tolerance, unit_s)
        # The grid starts where the early tags agree that it does, whatever the first one's jitter.
        start = float(np.median(times[:100] - grid.spacing * grid.index[:100]))
        return Placed(values, tau0_s, source, epoch_s=round(start, 9))

    def _averaged(self, rows: Rows, times: Floats, is_phase: bool) -> Placed:
        tau0_s = float(self.options.tau0_s or 1.0)
        values, start = average(rows.values, times, tau0_s, self.max_samples, is_phase=is_phase)
        empty = np.count_nonzero(np.isnan(values.high))
        self.remarks.warnings.append(
            f"{rows.size} samples were averaged into {values.high.size} of {tau0_s:g} s, of which "
            f"{empty} are gaps. Averaging lowers phase noise, by more where samples are dense."
        )
        return Placed(values, tau0_s, "option", epoch_s=start)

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
            raise rows.refusal(error.row, "time_column", error.cause, _if_uneven(times)) from None
        if math.isclose(grid.spacing, resolution, rel_tol=1e-6) and not expected:
            mean = times[-1] / (times.size - 1)
            if (in_days and grid.missing) or is_rounded_ramp(times, grid):
                cause = (
                    f"the time tags are too coarse to tell a spacing of {mean:.4g} s from one of "
                    f"{grid.spacing:.4g} s with samples missing"
                )
                raise InputError("tau0_s", cause, "the true spacing")
        return grid

    def by_events(self, rows: Rows, unit_s: Fraction) -> Placed:
        """Phase in the file's unit: how early each event is against an even grid."""
        if self.options.uneven == "average":
            raise InputError("uneven", "timestamps are not averaged", "refuse")
        rows = rows[~np.isnan(rows.values.high)]
        rows = self._without_doubles(without_markers(rows, rows.values.high, self.remarks))
        if rows.begins.size < 2:
            raise InputError("file", "there is only one timestamp", "two or more")
        first = rows.values.exact(0)
        try:
            grid = fit_grid(rows.values.minus(first).high * float(unit_s), self.stated_tau0()[0])
        except UnevenError as error:
            allowed = "timestamps of one periodic signal, in order"
            raise rows.refusal(error.row, "file", error.cause, allowed) from None
        nominal = round_spacing(grid.spacing, _NOMINAL * grid.spacing, most_digits=3)
        tau0_s, source = self._agreed(round_spacing(nominal, grid.tolerance), 0.0, float(unit_s))
        late = self._spread(rows, grid).minus(first, as_written(tau0_s) / unit_s)
        self.remarks.notes.append(
            f"Phase is the first timestamp plus {tau0_s:.15g} s per event, minus each timestamp: "
            "a late event has negative phase."
        )
        phase = Wide(0.0 - late.high, -late.low, late.blur)
        epoch_s, time_scale = epoch_of(float(first), float(unit_s), self.choice.value)
        return Placed(phase, tau0_s, source, epoch_s, time_scale)

    def _without_doubles(self, rows: Rows) -> Rows:
        doubles = (np.diff(rows.values.high) == 0) & (np.diff(rows.values.low) == 0)
        if not 0 < np.count_nonzero(doubles) < rows.size / 3:  # more are coarse, not repeated
            return rows
        self.remarks.warnings.append(
            f"{doubles.sum()} timestamp(s) that repeat the one before exactly were dropped, the "
            f"first at {rows.cite(doubles.argmax() + 1)}."
        )
        return rows[np.append(True, ~doubles)]

    def _agreed(self, fitted: float, tolerance: float, unit_s: float) -> tuple[float, str]:
        tau0_s, source = self.stated_tau0()
        fitted_source = "timestamps" if self.choice.are_events else "time tags"
        if not 1e-30 <= fitted <= 1e30:
            cause = f"the {fitted_source} are {fitted:.3g} s apart"
            raise InputError("file", cause, "a spacing of 1e-30 to 1e30 s")
        if tau0_s is None:
            self._warn_if_unlike_the_text(fitted, f"the {fitted_source}")
            return fitted, fitted_source
        if abs(tau0_s - fitted) > max(_AGREEMENT * fitted, 2 * tolerance):
            raise InputError(
                "tau0_s" if source == "option" else "time_column",
                f"the {fitted_source} are {fitted:.6g} s apart; the {source} says {tau0_s:.6g} s",
                "; or ".join(self._ways_to_agree(unit_s * tau0_s / fitted)),
            )
        return tau0_s, source

    def _ways_to_agree(self, needed_unit_s: float) -> Iterator[str]:
        """Only the remedies that will work. `needed_unit_s` would make the times fit tau0."""
        are_events = self.choice.are_events
        column = self.choice.tags or self.choice.value
        option, choices = ("unit", Unit) if are_events else ("time_unit", TimeUnit)
        if not (column.templates or column.unit or column.suffix or unit_of(column.name)):
            for unit in get_args(choices):
                size = TAG_UNITS.get(unit_named(unit), 0)
                if math.isclose(size, needed_unit_s, rel_tol=_AGREEMENT):
                    yield f"{option}={unit}"
        if not self.plan.stated.tau0_s:
            yield "no tau0_s"
        elif are_events:
            yield "a corrected header"
        if not are_events:
            yield "time_column=none, if the samples are evenly spaced and none is missing"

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
    cells = [cell for cell in column.cells if not _NINES.fullmatch(cell)]  # an end marker's digits
    digits = [len(run) for cell in cells for run in re.findall(rf"(?:{mark})(\d+)", cell)]
    return 10.0 ** -min(max(digits, default=0), 30)


def _if_uneven(times: Floats) -> str:
    """Ignoring the tags is offered only if they show neither a hole nor a second spacing."""
    steps = np.diff(times)
    usual, long = np.quantile(steps, (0.5, 0.95), method="lower")
    spacing = round_spacing(float(long), _ROUGHLY * long)
    averaging = f"even tags; or set uneven to average, with a tau0_s such as {as_typed(spacing)}"
    is_steady = usual / 2 <= steps.min() and steps.max() < 1.5 * usual
    return f"{averaging}; or {EVEN_ANYWAY}" if is_steady else averaging
