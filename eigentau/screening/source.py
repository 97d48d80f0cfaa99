"""The values to be analysed, whether they come from an array or a file, and the part asked for."""

from dataclasses import dataclass, replace
from os import PathLike
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from eigentau._jit import Bools, Floats
from eigentau.errors import InputError
from eigentau.noise.laws import check_tau0
from eigentau.reader import read_record
from eigentau.reader.memory import read_values
from eigentau.reader.report import Reading
from eigentau.screening.selection import chosen
from eigentau.screening.wraps import unwrapped
from eigentau.series.record import DataType, Record, check_data_type, make_record, mark_gaps


@dataclass(frozen=True)
class Source:
    values: Floats  # NaN for a gap
    data_type: DataType
    tau0_s: float
    carrier_hz: float | None = None
    hertz_about: float | None = None  # the nominal, if the values are readings in Hz
    frequency_offset: float = 0.0  # that the reader took off
    warnings: tuple[str, ...] = ()
    epoch_s: float = 0.0  # the time tag of the first value given
    time_scale: str = ""  # the kind of tags, if there are any
    first: int = 0  # the place of the first value among all those given
    unit: str = ""  # that a rate keeps, such as rad/s

    @classmethod
    def of(
        cls,
        values: ArrayLike | Reading | PathLike[str],
        data_type: DataType | None,
        tau0_s: float | None,
        nominal_hz: float | None,
    ) -> "Source":
        if nominal_hz is not None and not 0 < nominal_hz < np.inf:
            raise InputError("nominal_hz", f"{nominal_hz} is out of range", "a frequency > 0")
        if isinstance(values, str | PathLike):
            file = read_record(values, data_type=data_type, tau0_s=tau0_s, nominal_hz=nominal_hz)
            return cls._of_reading(file, None, None, nominal_hz)
        if isinstance(values, Reading):
            return cls._of_reading(values, data_type, tau0_s, nominal_hz)
        check_data_type(data_type)
        if tau0_s is not None:
            check_tau0(tau0_s)
        samples = read_values(values, tau0_s)
        return cls(
            mark_gaps(samples.values),
            cast(DataType, data_type),
            samples.tau0_s,
            carrier_hz=nominal_hz,
            hertz_about=nominal_hz if data_type == "frequency" else None,
            warnings=samples.warnings,
            epoch_s=samples.epoch_s,
            time_scale=samples.time_scale,
        )

    @classmethod
    def _of_reading(
        cls, file: Reading, data_type: str | None, tau0_s: float | None, nominal_hz: float | None
    ) -> "Source":
        for field, given, read in (
            ("data_type", data_type, file.data_type),
            ("tau0_s", tau0_s, file.tau0_s),
            ("nominal_hz", nominal_hz, file.nominal_hz or nominal_hz),
        ):
            if given not in (None, read):
                cause = f"the file was read with {read}"
                raise InputError(field, cause, "leave it out here, and give it to read_record")
        return cls(
            file.values,
            file.data_type,
            file.tau0_s,
            carrier_hz=file.carrier_hz or file.nominal_hz or nominal_hz,
            frequency_offset=file.frequency_offset,
            warnings=file.warnings,
            epoch_s=file.epoch_s,
            time_scale=file.time_scale,
            unit=file.unit,
        )

    def part(self, start_s: float | None, stop_s: float | None, wrap_s: float | None) -> "Source":
        """The values from `start_s` up to `stop_s`, with any wraps undone."""
        kept = chosen(self.values.size, self.tau0_s, start_s, stop_s)
        source = replace(self, values=self.values[kept.start : kept.stop], first=kept.start)
        if wrap_s is None:
            return source
        if self.data_type != "phase":
            raise InputError("wrap_s", "frequency does not wrap", "only with data_type phase")
        source.record()  # for its refusals
        whole, wraps = unwrapped(source.values, wrap_s)
        if not wraps.is_clear:
            cause = f"the phase often moves by half of {wrap_s:g} s, so its wraps cannot be counted"
            raise InputError("wrap_s", cause, "the period at which the phase wraps, in seconds")
        return replace(source, values=whole)

    def between(self, start_s: float, stop_s: float) -> "Source":
        """A part of this part. The times count from the first value given, and lie on samples."""
        first, past = (round(time_s / self.tau0_s) - self.first for time_s in (start_s, stop_s))
        return replace(self, values=self.values[first:past], first=self.first + first)

    @property
    def gaps(self) -> int:
        return int(np.count_nonzero(np.isnan(self.values)))

    def record(self, dropped: Bools | None = None, steps: Bools | None = None) -> Record:
        """Less the `dropped` values. No term may span an interval of phase that `steps` flags."""
        values = self.values if dropped is None else np.where(dropped, np.nan, self.values)
        record = make_record(values, self.data_type, self.tau0_s, self.hertz_about)
        return replace(
            record,
            lost_frequency=steps if steps is not None and steps.any() else record.lost_frequency,
            frequency_offset=record.frequency_offset + self.frequency_offset,
            start_s=self.first * self.tau0_s,
        )
