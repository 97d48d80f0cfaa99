"""A time or a frequency as a person types it, such as `1.5us` or `10 MHz`.

A field's name says which of the two it holds: it ends in `_s` or in `_hz`.
"""

import re
from typing import Any

# Each unit is a whole factor times a power of ten, so that `1.5us` is exactly the double 1.5e-6.
_TIMES = {prefix + "s": (1, -3 * n) for n, prefix in enumerate(("", "m", "u", "n", "p", "f"))}
_TIMES |= {"min": (60, 0), "h": (3600, 0), "d": (86400, 0)}
_FREQUENCIES = {
    prefix + "Hz": (1, 3 * n) for n, prefix in enumerate(("u", "m", "", "k", "M", "G", "T"), -2)
}
_SPELLED_OUT = {"sec": "s", "second": "s", "minute": "min", "hr": "h", "hour": "h", "day": "d"}
# A query turns the + of an exponent into a space.
_AMOUNT = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(?:[eE]([-+ ]?\d{1,3}))?\s*([^\W\d_]+)")
_LONGEST = 60


def in_base_unit(name: str, value: Any) -> Any:
    """Text with a unit, as seconds or hertz; a list, item by item; anything else, as it is."""
    if "_per_" in name or not name.endswith(("_s", "_hz")):
        return value
    if isinstance(value, list):
        return [_converted(name, item) for item in value]
    return _converted(name, value)


def _converted(name: str, value: Any) -> Any:
    is_text = isinstance(value, str) and len(value) <= _LONGEST
    if not (amount := is_text and _AMOUNT.fullmatch(value.strip())):
        return value
    kind, units = ("time", _TIMES) if name.endswith("_s") else ("frequency", _FREQUENCIES)
    typed = amount[3].replace("\u00b5", "u").replace("\u03bc", "u")
    # Case only tells milli from mega, and "mhz" is how people type MHz.
    by_lower_case = {unit.lower(): size for unit, size in units.items()}
    short = _SPELLED_OUT.get(typed.lower().removesuffix("s"), typed.lower())
    size = units.get(typed) or by_lower_case.get(short)
    if size is None or typed == "Ms":
        raise ValueError(f"the unit is not one of {kind}, such as {', '.join(units)}")
    factor, power = size
    number = float(f"{amount[1]}e{int(amount[2] or 0) + power}") * factor
    return number if factor == 1 else float(f"{number:.15g}")  # 1.1 h is 3960 s, to the last bit
