"""Settle what the values are and their unit, from the file and the caller together."""

import re
from dataclasses import dataclass

from eigentau.errors import InputError
from eigentau.reader.options import DataType, ReadOptions
from eigentau.reader.plan import Choice, Plan
from eigentau.reader.report import Remarks
from eigentau.reader.text.lines import shorten
from eigentau.reader.units.names import (
    HERTZ_UNITS,
    RATIO_UNITS,
    TIME_UNITS,
    bracketed,
    data_type_of,
    unit_named,
    unit_of,
)

# In brackets: a garbled microsecond, a rate, a multiple of a second, or another quantity's unit.
_LIKE_A_UNIT = re.compile(
    r"\S{1,3}s|.*/s|[\d.,]+ ?\S?s(ec)?|\S?(V|m|rad|deg|Hz)|%|dB\w*|(?i:counts?|ticks?|lsb|a\.?u\.?)"
)
_SCALE = re.compile(r"(?<![^\W_x])(10\s*(\^|\*\*)|1(\.0*)?[eE])\s*\(?[-+]?\d+|[*\u00d7] ?\d+")


@dataclass(frozen=True)
class Quantity:
    data_type: DataType
    unit: str


def find_quantity(plan: Plan, choice: Choice, options: ReadOptions, remarks: Remarks) -> Quantity:
    written = choice.unit.cells[0] if choice.unit else choice.value.suffix
    unit = choice.value.unit or unit_named(written) or unit_of(choice.value.name)
    data_type = _data_type(plan, choice, options, unit)
    prose = plan.stated.unit_in_prose

    if data_type == "frequency":
        if options.unit:
            raise InputError("unit", "a unit of time does not apply to frequency data", "no unit")
        if unit and unit not in HERTZ_UNITS | RATIO_UNITS:
            cause = f"column {choice.value.label} is not in a unit of frequency"
            raise InputError("data_type", cause, "phase or timestamps, or another column")
        if not unit and prose in HERTZ_UNITS | RATIO_UNITS:
            unit = _from_prose(prose, remarks)
        if unit in RATIO_UNITS and options.nominal_hz:
            raise InputError("nominal_hz", f"the readings are {unit}, not Hz", "no nominal_hz")
        loose = plan.stated.loose_units & ({*HERTZ_UNITS, *RATIO_UNITS} - {"fractional"})
        if strange := _strange_unit(plan, choice, unit):
            cause = f"the header's '{strange}' is not a known unit or scale of frequency"
            raise InputError(
                "skip_lines", cause, "enough to pass over the header, or rescale the file"
            )
        if not unit and loose and not options.nominal_hz:
            remarks.warnings.append(f"The header's '{min(loose)}' was not applied to the values.")
        return Quantity(data_type, unit or ("Hz" if options.nominal_hz else "fractional"))

    if options.nominal_hz:
        raise InputError("nominal_hz", f"it does not apply to {data_type} data", "no nominal_hz")
    if choice.value.templates:
        unit = "s"
    if unit and unit not in TIME_UNITS:
        cause = f"column {choice.value.label} is not in seconds or a fraction of a second"
        raise InputError("file", cause, "values in " + ", ".join(TIME_UNITS))
    if strange := _strange_unit(plan, choice, unit):
        if not options.unit:
            cause = f"the header's '{strange}' is not a known unit"
            raise InputError("unit", cause, ", ".join(TIME_UNITS))
        unit = options.unit
    if options.unit and unit and options.unit != unit:
        raise InputError("unit", f"the file states {unit}", f"{unit}, or no unit")
    unit = options.unit or unit
    if not unit and prose in TIME_UNITS:
        unit = _from_prose(prose, remarks)
    if not unit and (loose := plan.stated.loose_units & (set(TIME_UNITS) - {"s"})):
        cause = f"the header mentions {min(loose)}, but not clearly as the unit of the values"
        raise InputError("unit", cause, ", ".join(TIME_UNITS))
    return Quantity(data_type, unit or "s")


def _data_type(plan: Plan, choice: Choice, options: ReadOptions, unit: str) -> DataType:
    stated = choice.value.data_type or plan.stated.data_type or data_type_of(choice.value.name)
    if unit in HERTZ_UNITS | RATIO_UNITS:
        stated = stated or "frequency"
    given = options.data_type
    if stated and given and given != stated and (stated, given) != ("timestamps", "phase"):
        raise InputError("data_type", f"the file holds {stated}, not {given}", f"{stated}, or none")
    found = stated or given or ("frequency" if options.nominal_hz else None)
    if found is None:
        cause = "the file does not say what its values are, and the result depends on it"
        raise InputError("data_type", cause, "phase, frequency or timestamps")
    return found


def _strange_unit(plan: Plan, choice: Choice, known: str) -> str:
    """A scale in the column's name or, if it has no `known` unit, something like a unit."""
    name = choice.value.name[:200]
    if scale := _SCALE.search(name):
        return shorten(scale[0])
    return "" if known else shorten(next(filter(_LIKE_A_UNIT.fullmatch, bracketed(name)), ""))


def _from_prose(unit: str, remarks: Remarks) -> str:
    said = remarks.notes if unit in ("s", "Hz", "fractional") else remarks.warnings
    said.append(f"The unit, {unit}, was taken from the text above the data.")
    return unit
