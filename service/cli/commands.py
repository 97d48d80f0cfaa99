"""The commands that compute: for each, its route and the request that gives it its flags."""

from dataclasses import dataclass

from api_schemas import options, requests
from api_schemas.datasheets import DatasheetRequest
from api_schemas.hats import HatFileOptions
from api_schemas.holdovers import HoldoverRequest
from service.cli import flags
from service.cli.flags import Flag


@dataclass(frozen=True)
class Command:
    help: str
    route: str  # after /v1/
    fields: tuple[Flag, ...]  # those of the request
    output: tuple[Flag, ...] = ()  # besides those that every command has
    arguments: str = ""  # the help of its positional arguments, if it takes any
    needs_arguments: bool = True
    is_kalibr: bool = False  # it prints that file, and no tables or figures


_OF_FILES = flags.of(requests.FileOptions, "Other options", without=("statistic", "n"))
_OF_AN_AXIS = tuple(
    flag
    for flag in _OF_FILES
    if flag.name in ("tau0_s", "confidence", "start_s", "stop_s", "outlier_sigma")
    or (flag.heading == options.READING and flag.name != "unit")
)
_OF_ESTIMATES = ("statistic", "confidence", "dead_samples", "lag")  # a record has no use for these

COMMANDS = {
    "analyze": Command(
        "Deviations of measured records, with exact confidence intervals.",
        "analyses/file",
        _OF_FILES,
        (*flags.SEVERAL, flags.FAIL_ON, *flags.FOLLOW),
        "One or more records; - for standard input.",
    ),
    "hat": Command(
        "Each clock's own deviation, from comparisons of three or more.",
        "hats/file",
        flags.of(HatFileOptions, "Other options", without=("statistic",)),
        arguments="One file of several clocks or pairs, or a file for each.",
    ),
    "holdover": Command(
        "How long a clock keeps time, from its datasheet or an earlier analysis.",
        "holdovers",
        flags.of(HoldoverRequest, "Clock"),
        arguments="In place of --noise: a file that --json wrote or, with --url, a result's id.",
        needs_arguments=False,
    ),
    "kalibr": Command(
        "Print Kalibr's IMU file, from a log of a gyroscope and an accelerometer at rest.",
        "analyses/file",
        (*flags.SENSORS, *_OF_AN_AXIS),
        arguments="One log with a column for each axis.",
        is_kalibr=True,
    ),
    "show": Command(
        "Print, compare or plot results that were computed before.",
        "",
        (),
        (*flags.SEVERAL, flags.FAIL_ON),
        "Files that --json wrote; or, with --url, the ids of stored results.",
    ),
    "simulate": Command(
        "Print a simulated record, one value on each line.",
        "simulations",
        flags.of(requests.SimulationRequest, "The record", without=_OF_ESTIMATES),
    ),
    "intervals": Command(
        "The intervals that a record of a given length and noise will yield.",
        "intervals",
        flags.of(requests.IntervalsRequest, "The record"),
    ),
    "datasheet": Command(
        "A noise model from a table of phase noise or of Allan deviations.",
        "datasheets",
        flags.of(DatasheetRequest, "The datasheet"),
    ),
    "distribution": Command(
        "The distribution of one variance estimate.",
        "distributions",
        flags.of(requests.DistributionRequest, "The estimate"),
    ),
    "eigenspectrum": Command(
        "The eigenvalues of one estimator.",
        "eigenspectra",
        flags.of(requests.EigenspectrumRequest, "The estimate"),
    ),
    "monte-carlo": Command(
        "Check the distribution of an estimate by simulation.",
        "monte-carlo",
        flags.of(requests.MonteCarloRequest, "The estimate"),
    ),
}
