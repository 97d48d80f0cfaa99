"""The flags. Most are the fields of a request, whose values go to its schema as text.

A flag with no help of its own takes its field's description.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from api_schemas.forms import FigureOptions, TableOptions
from api_schemas.options import SECTIONS
from api_schemas.query import is_list

TEXT, LIST = str | None, list[str] | None
SWITCH, EITHER = bool, bool | None  # the second has a --no- form too

_OTHER_SPELLINGS = {
    "tau0_s": ("--tau0",),
    "n": ("-n",),
    "m": ("-m",),
    "statistic": ("-s",),
    "statistics": ("--statistic", "-s"),
}


@dataclass(frozen=True)
class Flag:
    name: str
    kind: Any = TEXT
    help: str = ""
    also: tuple[str, ...] = ()
    metavar: str = "VALUE"
    heading: str = "Output"

    @property
    def spelling(self) -> str:
        return spelling(self.name)


def spelling(field: str) -> str:
    return "--" + field.replace("_", "-")


def of(model: type[BaseModel], heading: str, without: Collection[str] = ()) -> tuple[Flag, ...]:
    """One for each field. `heading` is for those that have no section of their own."""
    found = []
    for name, field in model.model_fields.items():
        kind: Any = LIST if is_list(field.annotation) else TEXT
        shown = field.json_schema_extra
        if field.annotation in (SWITCH, EITHER):
            kind = SWITCH if field.default is False else EITHER
        section = str(shown["x-section"]) if isinstance(shown, dict) else heading
        also, metavar = _OTHER_SPELLINGS.get(name, ()), "LIST" if kind is LIST else "VALUE"
        found.append(Flag(name, kind, "", also, metavar, section))
    found.sort(key=lambda flag: SECTIONS.index(flag.heading) if flag.heading in SECTIONS else -1)
    return tuple(flag for flag in found if flag.name not in without)


SENSORS = tuple(
    Flag(f"{sensor}{ending}", kind, text, heading="The log")
    for sensor in ("gyroscope", "accelerometer")
    for ending, kind, text in (
        ("", LIST, f"The columns of the {sensor}'s axes, by name or number."),
        ("_unit", TEXT, "Their unit, unless the file states it."),
    )
)

FAIL_ON = Flag(
    "fail_on", help="Exit with 4 on this verdict or a worse one: fail or undecided.", metavar="WORD"
)
FOLLOW = (
    Flag("follow", SWITCH, "Keep analysing the file as it grows, until Ctrl-C."),
    Flag("keep_going", SWITCH, "With --follow and --sequential, do not stop at the verdict."),
)
SERVICE = (
    Flag("url", help="Run on this service, not in this process.", metavar="URL"),
    Flag("api_key", help="For --url; by default EIGENTAU_API_KEY.", metavar="KEY"),
)
OUTPUT = (
    Flag("json", SWITCH, "Print the result as JSON; several, one on each line."),
    Flag("csv", SWITCH, "Print the table as CSV; several, with a file column."),
    Flag("plot", help="Also save a figure, as .pdf, .svg or .png.", metavar="FILE"),
    *SERVICE,
)
SEVERAL = (
    Flag(
        "view", help="What the figure or the CSV shows. Findings and coefficients are tables only."
    ),
    Flag("summary", SWITCH, "A row for each file, and the yield. A PDF adds a page for each."),
    Flag("labels", LIST, "Names each file in turn; repeat it.", ("--label",), "TEXT"),
)
FIGURE = (
    Flag("title", help="Heads the figure; by default the file's name.", heading="Figure"),
    *of(FigureOptions, "Figure", without=TableOptions.model_fields),
)
