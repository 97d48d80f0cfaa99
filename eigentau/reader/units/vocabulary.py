"""The units that the reader knows, their spellings, and the look of a unit that it does not."""

import math
import re
from fractions import Fraction

from eigentau.reader.options import DataType

LIGHT_M_PER_S = 299_792_458

# Each table gives the size of its units: in seconds, cycles, Hz, parts of one, or metres.
TIME_UNITS = {
    name: Fraction(1, 1000**n) for n, name in enumerate(("s", "ms", "us", "ns", "ps", "fs"))
}
TAG_UNITS = TIME_UNITS | {"min": Fraction(60), "h": Fraction(3600), "d": Fraction(86400)}
ANGLE_UNITS = {"cycles": Fraction(1), "deg": Fraction(1, 360), "rad": 1 / Fraction(math.tau)}
HERTZ_UNITS = {
    name: Fraction(1000) ** n
    for n, name in enumerate(("uHz", "mHz", "Hz", "kHz", "MHz", "GHz", "THz"), -2)
} | {"1/cm": Fraction(100 * LIGHT_M_PER_S)}
RATIO_UNITS = {
    "fractional": Fraction(1),
    "ppm": Fraction(1, 10**6),
    "ppb": Fraction(1, 10**9),
    "ppt": Fraction(1, 10**12),
} | {
    f"{above}/{below}": TIME_UNITS[above] / TAG_UNITS[below]
    for above in ("ms", "us", "ns", "ps", "fs")
    for below in ("s", "d")
}
WAVELENGTH_UNITS = {"nm": Fraction(1, 10**9), "um": Fraction(1, 10**6)}
# What inertial sensors log. It is analysed as frequency is, and keeps its unit.
RATE_UNITS = ("rad/s", "mrad/s", "deg/s", "mdeg/s", "deg/h", "rpm", "m/s", "m/s^2", "g", "mg")

UNITS_OF: dict[DataType, frozenset[str]] = {
    "phase": frozenset({*TIME_UNITS, *ANGLE_UNITS}),
    "frequency": frozenset({*HERTZ_UNITS, *RATIO_UNITS, *WAVELENGTH_UNITS, *RATE_UNITS}),
    "timestamps": frozenset(TIME_UNITS),
}

_BY_CASE = ("mHz", "g", "mg", "nm", "um")  # in another case these are something else
_SPELLINGS = {
    name.lower(): name
    for name in (*TAG_UNITS, *UNITS_OF["phase"], *UNITS_OF["frequency"])
    if name not in _BY_CASE
}
_SPELLINGS |= {
    prefix + second: unit
    for unit, prefixes in {
        "s": ("",),
        "ms": ("m", "milli"),
        "us": ("u", "micro"),
        "ns": ("n", "nano"),
        "ps": ("p", "pico"),
        "fs": ("f", "femto"),
    }.items()
    for prefix in prefixes
    for second in ("s", "sec", "secs", "second", "seconds")
}
_SPELLINGS |= {
    spelling: unit
    for unit, spellings in {
        "d": ("day", "days", "mjd", "jd"),
        "h": ("hr", "hrs", "hour", "hours"),
        "min": ("mins", "minute", "minutes"),
        "ms": ("millis",),
        "us": ("micros",),
        "ns": ("nanos",),
        "Hz": ("hertz",),
        "1/cm": ("cm^-1", "cm-1"),
        "fractional": ("s/s", "hz/hz"),
        "cycles": ("cyc", "cycle", "turns", "ui"),
        "deg": ("degree", "degrees", "\u00b0"),
        "rad": ("radian", "radians"),
        "nm": ("nanometers", "nanometres"),
        "deg/s": ("dps",),
        "mdeg/s": ("mdps",),
        "m/s^2": ("m/s2", "m/s/s"),
    }.items()
    for spelling in spellings
}
_PLAIN_SIGNS = str.maketrans(
    {"\u00b5": "u", "\u03bc": "u", "\u00b2": "2", "\u00b9": "1", "\u207b": "-", "\u00b7": " "}
)
_NEGATIVE_POWER = re.compile(r"(\w+|\u00b0)[ .*](s|h)\^?-([12])", re.IGNORECASE)

_FOREIGN = re.compile(
    r"[munpk\u00b5\u03bc]?(V|W|rad|deg|cyc|UI)|[munpc\u00b5\u03bc]?m|\S?Hz|%|dB\w*|\u00b0\w|[azy]s"
    r"|(?i:counts?|cts|cnts?|ticks?|lsbs?|a\.?u\.?|arb\.?|adu|volts?|met(er|re)s?|bins|clocks"
    r"|fringes|periods|chips|pp[a-z]|pp\d+|[a-z]+(seconds?|hertz|radians?))"
)
_MULTIPLE = re.compile(
    r"(?P<factor>\d*\.?\d+(?:[eE][-+]?\d+)?) ?[*x]? ?(?P<unit>[^\W\d]+(?:/[^\W\d]+)?)"
)
_POWER_OF_TEN = (
    r"(10\s*(\^|\*\*)|1(\.0*)?[eE])\s*\(?[-+]?\d+|10\u207b?[\u00b9\u00b2\u00b3\u2070\u2074-\u2079]+"
)
_SCALE = re.compile(
    rf"(?<![^\W_x])({_POWER_OF_TEN})|(?<![^\s(\[])[eE]-\d+\b"
    rf"|([*\u00d7]|(?<=[\s(\[])x) ?({_POWER_OF_TEN}|[\d.]+[eE][-+]?\d+|10+\b|0\.\d+)|[*\u00d7] ?\d+"
    # Anywhere but at the start of brackets, these are as likely a reading or a label.
    r"|(?<=[(\[])([\d.]+[eE]-\d+\b|(0\.0*1|10-(3|6|9|12|15))(?=[)\]]))"
)
# Plain words that people put in brackets, or after a value, and that say nothing of its size.
_LABELS = re.compile(
    r"ch(an(nel)?)?\w?\d?|raw|(un)?(corrected|filtered|wrapped|locked|calibrated)|smoothed|detrended"
    r"|mean|avg|average|measured|meas|residuals?|rel(ative)?|abs(olute)?|est(imated)?|corr|diff"
    r"|ref(erence)?|dut|master|slave|local|remote|maser|c(a)?esium|rubidium|cs|rb|ocxo|gps(do)?"
    r"|gnss|pps|utc|tai|gmt|unix|posix|epoch|elapsed|host|ok|good|bad|valid|true|false|yes|no"
    r"|lock|holdover|sync(ed)?|normal|old|new|left|right|vac(uum)?|columns|rows|files?|samples?"
    r"|dimensionless|unitless|frac|phase|freq(uency)?|time|offset|data|values?|[abfnqtxyz]",
    re.IGNORECASE,
)


def unit_named(word: str) -> str:
    """The canonical spelling of a unit, or "" if the word is not one."""
    word = word.strip()
    if not word.isascii():
        word = word.translate(_PLAIN_SIGNS)
    if word in _BY_CASE:
        return word
    if power := _NEGATIVE_POWER.fullmatch(word):
        word = f"{power[1]}/{power[2]}" + ("^2" if power[3] == "2" else "")
    if word.count("/") == 1:
        word = "/".join(_SPELLINGS.get(part.strip().lower(), part) for part in word.split("/"))
    return _SPELLINGS.get(word.lower(), "")


def data_type_in(unit: str) -> DataType | None:
    """What a unit shows the values to be. Seconds may be phase or timestamps."""
    if unit in ANGLE_UNITS:
        return "phase"
    return "frequency" if unit in UNITS_OF["frequency"] else None


def ratio_of(spelling: str, other: str) -> Fraction | None:
    """How many of the `other` unit make this one; None unless they measure the same thing."""
    unit, other = unit_named(spelling), unit_named(other)
    for sizes in (TAG_UNITS, ANGLE_UNITS, HERTZ_UNITS, RATIO_UNITS, WAVELENGTH_UNITS):
        if unit in sizes and other in sizes:
            return sizes[unit] / sizes[other]
    return Fraction(1) if unit and unit == other else None


def multiple_in(words: str) -> tuple[float, str] | None:
    """The 0.1 and the ns of "0.1 ns"."""
    found = _MULTIPLE.fullmatch(words.strip())
    unit = unit_named(found["unit"]) if found else ""
    return (float(found["factor"]), unit) if found and unit else None


def scale_in(words: str) -> str:
    """The factor in "y*1e12" or "phase (x 1000)". It may have been applied, or be yet to apply."""
    found = _SCALE.search(words)
    return found[0] if found else ""


def is_scale(words: str) -> bool:
    """Whether the words are a factor and at most a unit, as "[x 1e-9]" and "10^-9 s" are."""
    rest, factors = _SCALE.subn("", f" {words}")
    rest = rest.strip(" ()[]x*/\u00d7")
    return bool(factors) and (not rest or bool(unit_named(rest)))


def looks_like_unit(words: str) -> bool:
    """Whether the words, in brackets or not, are surely a unit or a scale, known or unknown."""
    bare = words.strip("()[]")
    return bool(unit_named(bare) or multiple_in(bare) or is_foreign(bare) or is_scale(words))


def is_foreign(word: str) -> bool:
    """Whether this is surely a unit, though not one that the reader converts."""
    return bool(_FOREIGN.fullmatch(word)) and not unit_named(word) and word.lower() != "pps"


def may_be_unit(words: str) -> bool:
    """Whether words that stand where a unit would could be one. If not, they are a label."""
    words = words.strip()
    if multiple := multiple_in(words):
        return multiple[1] not in HERTZ_UNITS  # "10 MHz" names the signal
    if is_scale(f"({words})"):
        return True
    parts = re.findall(r"[^\W\d_][^\W_]*", words)
    if is_foreign(words) or any(len(p) > 1 and (unit_named(p) or is_foreign(p)) for p in parts):
        return True
    if not parts or all(_LABELS.fullmatch(part) for part in parts):
        return False
    if re.search(r"/ ?s\b|\^", words) or (len(words) <= 3 and not words.isascii()):
        return True
    # Names have capitals, digits or several words. A lone word has neither, or is a plural.
    is_plural = len(words) > 5 and bool(re.search("[^s]s$", words.lower()))
    return words.rstrip(".").isalpha() and (words.islower() or is_plural)
