"""What to ask when readings lack a nominal frequency, or lie far from the one that was given."""

import math

import numpy as np

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.reader.text.lines import as_typed
from eigentau.reader.units.vocabulary import HERTZ_UNITS
from eigentau.series.hertz import NEAR_NOMINAL

_MULTIPLES = ("kHz", "MHz", "GHz", "THz")
_MOST_DIGITS = 5  # of a nominal frequency that can be guessed, as in 32768
_MOST_OFFSET = 2e-4  # of a plain crystal
_LEAST_MIXED_DOWN = 20  # a carrier is at least this many times its beat note


def missing_nominal(sample_hz: Floats, *, may_be_phase: bool) -> InputError:
    centre = float(np.median(sample_hz))
    unit = next((unit for unit in _MULTIPLES[::-1] if centre > 0.99 * HERTZ_UNITS[unit]), "Hz")
    cause = f"the readings look like a frequency near {centre / HERTZ_UNITS[unit]:.7g} {unit}"
    likely = _likely_nominal(sample_hz)
    allowed = f"probably {likely}" if likely else "the nominal frequency in Hz"
    allowed += "; add carrier_hz for a beat note" + "; for phase, give data_type" * may_be_phase
    return InputError("nominal_hz", cause, allowed)


def far_from_nominal(sample_hz: Floats, nominal_hz: float, *, has_unit: bool) -> InputError:
    """Moving `nominal_hz` to the readings is the wrong remedy if they were mixed down from it."""
    centre = float(np.median(sample_hz))
    cause = f"the readings are near {centre:.7g}{' Hz' * has_unit}, far from {nominal_hz:.7g} Hz"
    own = _likely_nominal(sample_hz) or f"nominal_hz={as_typed(centre, 4)}"
    if centre * _LEAST_MIXED_DOWN > nominal_hz:
        return InputError("nominal_hz", cause, f"a frequency within 5 % of them, such as {own}")
    carrier = f"carrier_hz={as_typed(nominal_hz)}"
    if centre < 1 or np.ptp(np.quantile(sample_hz, (0.25, 0.75))) > NEAR_NOMINAL * centre:
        allowed = f"{carrier} instead, if they are offsets from it in Hz"
        return InputError("nominal_hz", cause, allowed + "; none, if fractional" * (not has_unit))
    as_beat = f"{carrier} with {own}, if they are a beat note in Hz"
    for unit in () if has_unit else _MULTIPLES:
        if math.isclose(centre * HERTZ_UNITS[unit], nominal_hz, rel_tol=NEAR_NOMINAL):
            return InputError("unit", cause, f"probably unit={unit}; or {as_beat}")
    return InputError("carrier_hz", cause, as_beat)


def _likely_nominal(sample_hz: Floats) -> str:
    """The option for a round frequency that the readings are too close to for chance; or ""."""
    centre = float(np.median(sample_hz))
    scatter = float(np.median(np.abs(sample_hz - centre)))
    for digits in range(1, _MOST_DIGITS + 1) if centre > 1 else ():
        last_digit = 10.0 ** (math.floor(math.log10(centre)) + 1 - digits)
        rounded = round(centre / last_digit) * last_digit
        if abs(rounded - centre) <= max(scatter, min(_MOST_OFFSET * centre, last_digit / 20)):
            return f"nominal_hz={as_typed(rounded)}" if scatter < NEAR_NOMINAL * centre else ""
    return ""
