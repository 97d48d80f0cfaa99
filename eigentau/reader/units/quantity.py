"""Settle what the values are and their unit, from the file and the caller together.

What is laid out in the file cannot be contradicted. What was inferred from free text gives way to
an option, with a warning. A unit that is not understood is never passed over.
"""

import re
from dataclasses import dataclass

import numpy as np

from eigentau.errors import InputError
from eigentau.reader.options import DataType, ReadOptions
from eigentau.reader.plan import Choice, Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.statements import states_tag_unit
from eigentau.reader.text.lines import shorten
from eigentau.reader.units.names import data_type_of, names_time, unit_of, unknown_unit_of
from eigentau.reader.units.vocabulary import (
    ANGLE_UNITS,
    HERTZ_UNITS,
    RATIO_UNITS,
    TIME_UNITS,
    UNITS_OF,
    WAVELENGTH_UNITS,
    data_type_in,
    multiple_in,
    unit_named,
)

_CHOICES: dict[DataType, str] = {
    "phase": ", ".join((*TIME_UNITS, *ANGLE_UNITS)),
    "timestamps": ", ".join(TIME_UNITS),
    "frequency": "fractional, ppm, ppb, ppt, Hz, kHz, MHz, GHz, THz, nm",
}
# Values that step by more than this are unlikely to be a clock's seconds, or fractional frequency.
_LARGE_STEP: dict[DataType, float] = {"phase": 1e-4, "timestamps": 1e3, "frequency": 1e-6}


@dataclass(frozen=True)
class Quantity:
    data_type: DataType
    unit: str
    nominal_hz: float | None  # taken off readings in Hz
    carrier_hz: float | None  # divides them, or an angle: the nominal, unless they are a beat note
    is_unit_assumed: bool  # neither the file nor the caller gave it


@dataclass(frozen=True)
class _Question:
    plan: Plan
    choice: Choice
    options: ReadOptions
    remarks: Remarks

    @property
    def is_name_disputed(self) -> bool:
        """Whether a name such as "Time (s)" may be a remark, as the header states another unit."""
        name, stated = self.choice.value.name, self.plan.stated
        claimed = {unit_of(column.name) for column in self.plan.columns}
        may_be_remark = names_time(name) or states_tag_unit(name) or re.search("[:=]", name)
        return bool(
            unit_of(name) and may_be_remark and (stated.unknown_unit or stated.units - claimed)
        )

    @property
    def laid_out_unit(self) -> str:
        """The unit that the format, the cells or a true heading give."""
        value = self.choice.value
        if value.templates:
            return "s"
        named = "" if value.is_guess or self.is_name_disputed else unit_of(value.name)
        return value.unit or unit_named(self.choice.written_unit) or named

    def data_type(self) -> DataType:
        value, stated, options = self.choice.value, self.plan.stated, self.options
        given = options.data_type or data_type_in(options.unit or "")
        named = data_type_of(value.name)
        own = value.data_type or (None if value.is_guess else named)
        own = own or data_type_in(self.laid_out_unit)
        if fixed := own or stated.data_type:
            if options.data_type in (None, fixed) or (fixed, given) == ("timestamps", "phase"):
                return fixed
            if own or given != "timestamps" or fixed != "phase":
                cause = f"the file holds {fixed}, not {given}"
                raise InputError("data_type", cause, f"{fixed}, or none")

        likely = {named} if named else stated.likely_types
        likely = likely or {kind for unit in stated.units if (kind := data_type_in(unit))}
        if given:
            if likely and given not in likely:
                self._overrule("data_type", min(likely))
            return given
        if len(likely) == 1:
            self.remarks.notes.append(f"The text above the data says that it is {min(likely)}.")
            return min(likely)
        has_carrier = options.nominal_hz or options.carrier_hz
        if has_carrier and (options.unit or self.laid_out_unit) not in TIME_UNITS:
            return "frequency"
        cause = "the file does not say what its values are, and the result depends on it"
        if unknown := self._unknown_unit():
            cause = f"the file does not say what its values are, and '{unknown}' is no known unit"
        self.remarks.doubt(InputError("data_type", cause, "phase, frequency or timestamps"))
        return "phase"

    def unit(self, data_type: DataType) -> str:
        """The unit, or "" if nothing gives one."""
        given, laid_out = self.options.unit, self.laid_out_unit
        is_settled = not self.remarks.doubts_about("data_type")
        if given and given not in UNITS_OF[data_type] and is_settled:
            cause = f"{given} is not a unit of {data_type} data"
            raise InputError("unit", cause, f"{_CHOICES[data_type]}, or no unit")
        if unknown := self._unknown_unit():
            return self._instead_of(unknown, data_type)
        if not laid_out:
            return self._unit_from_text(data_type)
        if laid_out not in UNITS_OF[data_type]:
            cause = f"column {self.choice.value.label} is in {laid_out}, no unit of {data_type}"
            raise InputError("data_type", cause, "another data type, or another column")
        if given and given != laid_out:
            raise InputError("unit", f"the file states {laid_out}", f"{laid_out}, or no unit")
        return laid_out

    def _unknown_unit(self) -> str:
        value, written = self.choice.value, self.choice.written_unit
        if value.unit or value.templates:
            return ""
        if written and not unit_named(written):
            return shorten(written)
        in_name = unknown_unit_of(value.name)
        if written:  # the cells outrank a name, but for a scale in it
            return in_name if any(map(str.isdigit, in_name)) else ""
        is_named = unit_of(value.name) and not self.is_name_disputed
        return in_name or ("" if is_named else shorten(self.plan.stated.unknown_unit))

    def _instead_of(self, unknown: str, data_type: DataType) -> str:
        given, scale = self.options.unit, self.options.scale
        if given:
            taken = f"{scale:g} {given}" if scale else given
            self.remarks.warnings.append(f"The file's '{unknown}' was taken to mean {taken}.")
            return given
        allowed = f"{_CHOICES[data_type]}; with scale, if the values count a multiple of that"
        if multiple := multiple_in(unknown):
            allowed = f"{multiple[1]} with scale {multiple[0]:g}, if that is what the values count"
        cause = f"the file's '{unknown}' is not a known unit or scale"
        self.remarks.doubt(InputError("unit", cause, allowed))
        return ""

    def _unit_from_text(self, data_type: DataType) -> str:
        stated, given = self.plan.stated, self.options.unit
        named = unit_of(self.choice.value.name)
        said = {named} if named else stated.units
        if self.is_name_disputed:
            said = said | stated.units
        if not said and stated.tag_unit and len(self.plan.columns) == 1:
            said = {stated.tag_unit} & UNITS_OF[data_type]  # "time in ns" can only be the values
        fitting = said & UNITS_OF[data_type]
        if given:
            if fitting and given not in fitting:
                self._overrule("unit", min(fitting))
            return given
        if len(fitting) == 1:
            unit = min(fitting)
            is_plain = unit in ("s", "Hz", "fractional")
            remarks = self.remarks.notes if is_plain else self.remarks.warnings
            remarks.append(f"The unit, {unit}, was taken from the text above the data.")
            return unit
        if said and not fitting and len(self.plan.columns) <= 2:
            self.remarks.warnings.append(
                f"The text above the data speaks of {min(said)}, which is no unit of "
                f"{data_type}, and was not applied."
            )
        self._doubt_loose_units(data_type, fitting)
        return ""

    def _doubt_loose_units(self, data_type: DataType, rivals: set[str]) -> None:
        """A unit that the header has, but not as a statement, is never applied and never lost."""
        stated = self.plan.stated
        if data_type == "frequency":
            # With a nominal frequency the size of the readings is checked anyway.
            kinds = set() if self.options.nominal_hz else {*RATIO_UNITS, *HERTZ_UNITS}
        else:
            kinds = set(UNITS_OF[data_type])
        kinds -= {"s", "fractional"}
        loose = (stated.loose_units | rivals) & kinds
        units = loose or stated.mentioned_units & kinds
        if not units:
            return
        steps = np.abs(np.diff(self.choice.value.sample(self.plan.source.notation)))
        is_large = steps.any() and np.median(steps[steps > 0]) > _LARGE_STEP[data_type]
        cause = f"the header mentions {min(units)}, but not clearly as the unit of the values"
        if is_large or (loose and data_type != "frequency"):
            self.remarks.doubt(InputError("unit", cause, _CHOICES[data_type]))
        else:
            self.remarks.warnings.append(f"T{cause[1:]}, so it was not applied. Set unit if it is.")

    def _overrule(self, option: str, said: str) -> None:
        self.remarks.warnings.append(
            f"The text above the data says {said}. It was overruled by {option}."
        )


def find_quantity(plan: Plan, choice: Choice, options: ReadOptions, remarks: Remarks) -> Quantity:
    question = _Question(plan, choice, options, remarks)
    data_type = question.data_type()
    unit = question.unit(data_type)
    nominal_hz = options.nominal_hz or choice.value.carrier_hz
    carrier_hz = options.carrier_hz or nominal_hz
    if unit in ANGLE_UNITS and not carrier_hz:
        cause = f"phase in {unit} becomes time only with the frequency of its carrier"
        remarks.doubt(InputError("nominal_hz", cause, "the carrier's frequency in Hz"))
    if unit in WAVELENGTH_UNITS and re.search(r"(?i)(?<![a-z])air", choice.value.name):
        cause = "a wavelength in air depends on the air as well as on the frequency"
        raise InputError("column", cause, "a wavelength in vacuum, or a frequency")
    used = unit or ("s" if data_type != "frequency" else "Hz" if carrier_hz else "fractional")
    if options.carrier_hz and used not in (*HERTZ_UNITS, *ANGLE_UNITS):
        cause = f"it is for a beat note's frequency or angle, and the values are in {used}"
        remarks.doubt(InputError("carrier_hz", cause, "no carrier_hz, or another unit"))
    return Quantity(data_type, used, nominal_hz, carrier_hz, is_unit_assumed=not unit)
