"""What a user may choose about a figure."""

from dataclasses import dataclass

from eigentau.errors import InputError

FILE_FORMATS = ("pdf", "svg", "png")
SIZE_RANGE_IN = (2.5, 20.0)
_LIMIT_RANGE = (1e-100, 1e100)


@dataclass(frozen=True)
class PlotOptions:
    """`eigentau.plot` explains each."""

    view: str = "deviation"
    title: str = ""
    x_label: str = ""
    y_label: str = ""
    x_min: float | None = None
    x_max: float | None = None
    y_min: float | None = None
    y_max: float | None = None
    caption: bool = True
    model_curve: bool = True
    width_in: float = 7.2
    height_in: float | None = None

    def __post_init__(self) -> None:
        for name in ("width_in", "height_in"):
            size = getattr(self, name)
            if size is not None and not SIZE_RANGE_IN[0] <= size <= SIZE_RANGE_IN[1]:
                raise InputError(name, "it is out of range", "{:g} to {:g}".format(*SIZE_RANGE_IN))
        for name in ("x_min", "x_max", "y_min", "y_max"):
            limit = getattr(self, name)
            if limit and not _LIMIT_RANGE[0] <= abs(limit) <= _LIMIT_RANGE[1]:
                raise InputError(name, "it is out of range", "0, or a size of 1e-100 to 1e100")


def file_format(suffix: str, field: str) -> str:
    name = suffix.lower().removeprefix(".")
    if name not in FILE_FORMATS:
        raise InputError(field, "unknown kind of file", "a name that ends in .pdf, .svg or .png")
    return name
