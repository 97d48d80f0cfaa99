"""The commands that compute: for each, its route and its flags, by the heading of its help."""

from dataclasses import dataclass

from service.cli import flags
from service.cli.flags import SWITCH, Flag, lists, plain


@dataclass(frozen=True)
class Command:
    help: str
    route: str  # after /v1/
    fields: dict[str, tuple[Flag, ...]]  # those of the request
    output: tuple[Flag, ...] = ()  # besides those that every command has
    arguments: str = ""  # the help of its positional arguments, if it takes any
    needs_arguments: bool = True
    is_kalibr: bool = False  # it prints that file, and no tables or figures


_POINT = {"Clock": flags.CLOCK, "Estimate": (flags.ONE_M, flags.STATISTIC, *flags.ESTIMATE)}

COMMANDS = {
    "analyze": Command(
        "Deviations of measured records, with exact confidence intervals.",
        "analyses/file",
        {
            "The record": (*flags.RECORD, *plain("column channel")),
            "Curves": (flags.STATISTICS, *flags.CURVE, *flags.ESTIMATE, *flags.LIMITS),
            "Frequency and holdover": (*lists("window_s"), *flags.HOLDOVER),
            "Cleaning": (*flags.CLEANING, Flag("remove_lines", SWITCH)),
            "Noise, which is fitted unless given": (*flags.NOISE, *lists("views record_range_s")),
            "Reading the file": flags.READING,
        },
        (*flags.SEVERAL, flags.FAIL_ON, *flags.FOLLOW),
        "One or more records; - for standard input.",
    ),
    "hat": Command(
        "Each clock's own deviation, from comparisons of three or more.",
        "hats/file",
        {
            "The clocks": (*lists("clocks pairs"), Flag("reference"), *flags.RECORD),
            "Curves": (flags.STATISTICS, *flags.CURVE, *flags.ESTIMATE, Flag("model")),
            "Cleaning": flags.CLEANING,
            "Reading the files": (*plain("column channel"), *flags.READING),
        },
        arguments="One file of several clocks or pairs, or a file for each.",
    ),
    "holdover": Command(
        "How long a clock keeps time, from its datasheet or an earlier analysis.",
        "holdovers",
        {"Clock": flags.CLOCK, "Holdover": (*flags.HOLDOVER, Flag("confidence"))},
        arguments="In place of --noise: a file that --json wrote or, with --url, a result's id.",
        needs_arguments=False,
    ),
    "kalibr": Command(
        "Print Kalibr's IMU file, from a log of a gyroscope and an accelerometer at rest.",
        "analyses/file",
        {
            "The log": (*flags.SENSORS, flags.TAU0, Flag("confidence")),
            "Cleaning": plain("start_s stop_s outlier_sigma"),
            "Reading the file": tuple(flag for flag in flags.READING if flag.name != "unit"),
        },
        arguments="One log with a column for each axis.",
        is_kalibr=True,
    ),
    "show": Command(
        "Print, compare or plot results that were computed before.",
        "",
        {},
        (*flags.SEVERAL, flags.FAIL_ON),
        "Files that --json wrote; or, with --url, the ids of stored results.",
    ),
    "simulate": Command(
        "Print a simulated record, one value on each line.",
        "simulations",
        {"Clock": (*flags.CLOCK, *plain("data_type seed"))},
    ),
    "intervals": Command(
        "The intervals that a record of a given length and noise will yield.",
        "intervals",
        {
            "Clock": flags.CLOCK,
            "Curve": (flags.STATISTIC, *flags.CURVE, *flags.ESTIMATE, *lists("measured")),
        },
    ),
    "datasheet": Command(
        "A noise model from a table of phase noise or of Allan deviations.",
        "datasheets",
        {
            "Phase noise": (*lists("f_hz l_dbc_per_hz"), Flag("nominal_hz")),
            "Allan deviations": lists("tau_s deviation"),
            "The model": (flags.TAU0, Flag("model")),
        },
    ),
    "distribution": Command(
        "The distribution of one variance estimate.",
        "distributions",
        _POINT | {"Distribution": lists("probabilities at")},
    ),
    "eigenspectrum": Command("The eigenvalues of one estimator.", "eigenspectra", _POINT),
    "monte-carlo": Command(
        "Check the distribution of an estimate by simulation.",
        "monte-carlo",
        _POINT | {"Trials": plain("runs seed bins")},
    ),
}
