"""The flags. Each is the HTTP field of the same name, and its value goes to the schema as text.

A flag with no help of its own takes its field's description.
"""

from dataclasses import dataclass
from typing import Any

TEXT, LIST = str | None, list[str] | None
SWITCH, EITHER = bool, bool | None  # the second has a --no- form too


@dataclass(frozen=True)
class Flag:
    name: str
    kind: Any = TEXT
    help: str = ""
    also: tuple[str, ...] = ()
    metavar: str = "VALUE"

    @property
    def spelling(self) -> str:
        return spelling(self.name)


def spelling(field: str) -> str:
    return "--" + field.replace("_", "-")


def plain(names: str) -> tuple[Flag, ...]:
    return tuple(Flag(name) for name in names.split())


def lists(names: str) -> tuple[Flag, ...]:
    return tuple(Flag(name, LIST, metavar="LIST") for name in names.split())


TAU0 = Flag("tau0_s", also=("--tau0",))
N = Flag("n", also=("-n",))
ONE_M = Flag("m", also=("-m",))
STATISTIC = Flag("statistic", also=("-s",))
STATISTICS = Flag("statistics", LIST, also=("--statistic", "-s"), metavar="LIST")
REMOVE_DRIFT = Flag("remove_drift", SWITCH)
ESTIMATE = plain("confidence dead_samples lag")

CURVE = (
    Flag("m", LIST, "Averaging factors, such as 1,10,100.", ("-m",), "LIST"),
    Flag("tau_s", LIST, "Averaging times in seconds.", metavar="LIST"),
    *plain("spacing per_decade"),
)
NOISE = (
    Flag("noise", LIST, "Power laws as alpha:h, such as wpm:1e-20,wfm:1e-22.", metavar="LIST"),
    Flag("processes", LIST, "Other noise, as JSON: what an analysis returns.", metavar="JSON"),
    Flag("lines", LIST, "Sinusoids in phase, as period_s:amplitude_s.", metavar="LIST"),
    Flag("model"),
)
CLOCK = (N, *NOISE, Flag("drift_per_s"), TAU0)
RECORD = (Flag("data_type"), TAU0, Flag("nominal_hz"))
CLEANING = (*plain("start_s stop_s wrap_s outlier_sigma"), REMOVE_DRIFT)
READING = (
    *plain("format member time_column time_unit unit scale carrier_hz decimal encoding skip_lines"),
    *plain("flag_column bad_rows blank_lines repeats uneven"),
    Flag("zero_is_gap", EITHER),
)
LIMITS = (
    Flag(
        "spec", LIST, "A limit, as tau_s:limit points, such as 1:2e-11,100:5e-12.", metavar="LIST"
    ),
    Flag("mask"),
    *lists("limit_range_s"),
    Flag("sequential", SWITCH),
)

HOLDOVER = (*lists("horizon_s"), *plain("time_limit_s predictor learn_s"))
SENSORS = tuple(
    flag
    for sensor in ("gyroscope", "accelerometer")
    for flag in (
        Flag(
            sensor, LIST, f"The columns of the {sensor}'s axes, by name or number.", metavar="LIST"
        ),
        Flag(f"{sensor}_unit", help="Their unit, unless the file states it."),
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
    Flag("title", help="Heads the figure; by default the file's name.", metavar="TEXT"),
    *plain("x_label y_label x_min x_max y_min y_max width_in height_in"),
    Flag("caption", EITHER),
    Flag("model_curve", EITHER),
)
