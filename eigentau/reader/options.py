"""What a caller may say about a file."""

from dataclasses import dataclass
from typing import Literal

from eigentau.errors import InputError

DataType = Literal["phase", "frequency", "timestamps"]

_CHOICES = {
    "data_type": ("phase", "frequency", "timestamps"),
    "time_unit": ("s", "ms", "mjd"),
    "unit": ("s", "ms", "us", "ns", "ps", "fs"),
    "decimal": ("point", "comma"),
    "bad_rows": ("refuse", "gap"),
    "blank_lines": ("skip", "gap"),
}


@dataclass(frozen=True)
class ReadOptions:
    """None means: work it out from the file, or refuse. See docs/file-formats.md."""

    data_type: DataType | None = None
    tau0_s: float | None = None
    nominal_hz: float | None = None
    column: str | None = None
    time_column: str | None = None
    time_unit: Literal["s", "ms", "mjd"] | None = None
    unit: Literal["s", "ms", "us", "ns", "ps", "fs"] | None = None
    channel: str | None = None
    decimal: Literal["point", "comma"] | None = None
    encoding: str | None = None
    skip_lines: int = 0
    bad_rows: Literal["refuse", "gap"] = "refuse"
    zero_is_gap: bool | None = None
    blank_lines: Literal["skip", "gap"] | None = None

    @property
    def ignores_tags(self) -> bool:
        return (self.time_column or "").strip().lower() == "none"


def check_options(options: ReadOptions) -> None:
    for name, choices in _CHOICES.items():
        if getattr(options, name) not in (None, *choices):
            raise InputError(name, "this is not one of the choices", ", ".join(choices))
    for name in ("tau0_s", "nominal_hz"):
        value = getattr(options, name)
        if value is not None and not 1e-30 <= value <= 1e30:
            raise InputError(name, "the value is out of range", "1e-30 to 1e30")
    if options.skip_lines < 0:
        raise InputError("skip_lines", "the count is negative", "0 or more")
