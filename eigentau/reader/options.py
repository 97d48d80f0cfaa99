"""What a caller may say about a file."""

from dataclasses import dataclass
from numbers import Integral
from typing import Literal, get_args

from eigentau.amounts import in_base_unit
from eigentau.errors import InputError

DataType = Literal["phase", "frequency", "timestamps"]
TimeUnit = Literal["s", "ms", "us", "ns", "min", "h", "mjd"]
Unit = Literal[
    "s", "ms", "us", "ns", "ps", "fs", "cycles", "rad", "deg",
    "fractional", "ppm", "ppb", "ppt", "Hz", "kHz", "MHz", "GHz", "THz", "nm",
]  # fmt: skip
FormatName = Literal[
    "table", "stable32", "ticc", "kk_fxe", "hp_counter", "timelab", "moku", "lady_heather",
    "rinex_clock", "sp3", "cggtts", "bipm", "ntpd", "chrony", "linuxptp",
    "xlsx", "npy", "mat", "hdf5",
]  # fmt: skip
Decimal = Literal["point", "comma"]
BadRows = Literal["refuse", "gap", "skip"]
BlankLines = Literal["skip", "gap"]
Repeats = Literal["refuse", "first", "last", "mean"]
Uneven = Literal["refuse", "average"]

_CHOICES = {
    "data_type": DataType,
    "time_unit": TimeUnit,
    "unit": Unit,
    "decimal": Decimal,
    "bad_rows": BadRows,
    "blank_lines": BlankLines,
    "format": FormatName,
    "repeats": Repeats,
    "uneven": Uneven,
}
_NAMES = ("column", "time_column", "flag_column", "channel", "member", "encoding")
_AMOUNTS = ("tau0_s", "nominal_hz", "carrier_hz", "scale")


@dataclass(frozen=True)
class ReadOptions:
    """How to read a file. None means: work it out from the file, or refuse.

    Attributes:
        data_type: What the values are. Needed unless the file states it.
        tau0_s: Seconds between samples. By default from the file, else 1.
        nominal_hz: What readings in Hz lie about, or the carrier of phase that is an angle.
        column: The values, by name or by field number from 1.
        time_column: The time tags, in the same way, or "none" to ignore them.
        time_unit: Of the time tags. "mjd" stands for any count of days.
        unit: Of the values.
        channel: One of several interleaved series: a clock, a peer, a code or an input.
        decimal: The decimal mark.
        encoding: Of the text, such as "cp437".
        skip_lines: Lines at the top that hold no samples.
        bad_rows: "gap" takes unreadable rows as missing samples. "skip" does too, but passes
            over lines of words as messages.
        zero_is_gap: Whether a zero is a missing sample.
        blank_lines: What blank lines are, in a file without time tags.
        format: Overrules recognition.
        member: A file in a zip archive, a sheet, or a variable or data set.
        scale: Multiplies each value, for a unit such as 0.1 ns.
        repeats: Which value to keep where rows share a time tag and differ.
        uneven: "average" takes the mean of the samples in each `tau0_s`.
        carrier_hz: What a beat note stands for. Readings in Hz, less `nominal_hz`, are divided
            by it.
        flag_column: Rows where this column is 0 are gaps. "none" uses every row.
    """

    data_type: DataType | None = None
    tau0_s: float | None = None
    nominal_hz: float | None = None
    column: str | int | None = None
    time_column: str | int | None = None
    time_unit: TimeUnit | None = None
    unit: Unit | None = None
    channel: str | None = None
    decimal: Decimal | None = None
    encoding: str | None = None
    skip_lines: int = 0
    bad_rows: BadRows = "refuse"
    zero_is_gap: bool | None = None
    blank_lines: BlankLines | None = None
    format: FormatName | None = None
    member: str | None = None
    scale: float | None = None
    repeats: Repeats = "refuse"
    uneven: Uneven = "refuse"
    carrier_hz: float | None = None
    flag_column: str | int | None = None

    def __post_init__(self) -> None:
        """A field number may be an integer, and a time or a frequency text such as "10 MHz"."""
        for name in _NAMES:
            if isinstance(value := getattr(self, name), Integral):
                object.__setattr__(self, name, str(value))
        for name in _AMOUNTS:
            if isinstance(value := getattr(self, name), str):
                try:
                    object.__setattr__(self, name, float(in_base_unit(name, value)))
                except ValueError as error:
                    raise InputError(name, str(error), "a number") from None

    @property
    def ignores_tags(self) -> bool:
        return _is_none(self.time_column)

    @property
    def ignores_flags(self) -> bool:
        return _is_none(self.flag_column)


def _is_none(column: str | int | None) -> bool:
    return isinstance(column, str) and column.strip().lower() == "none"


def check_options(options: ReadOptions) -> None:
    for name, choices in _CHOICES.items():
        if getattr(options, name) not in (None, *get_args(choices)):
            raise InputError(name, "this is not one of the choices", ", ".join(get_args(choices)))
    for name in _NAMES:
        if not isinstance(getattr(options, name), str | None):
            raise InputError(name, "this is neither text nor a whole number", "one name or number")
    for name in _AMOUNTS:
        value = getattr(options, name)
        if value is not None and not 1e-30 <= value <= 1e30:
            raise InputError(name, "the value is out of range", "1e-30 to 1e30")
    if options.skip_lines < 0:
        raise InputError("skip_lines", "the count is negative", "0 or more")
    if options.uneven == "average" and options.tau0_s is None:
        raise InputError("tau0_s", "averaging needs a spacing", "the seconds to average over")
