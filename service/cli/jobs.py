"""The commands that compute. Each flag is the HTTP field of the same name."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from service.cli.outcome import Output, execute

_READING, _OUTPUT = "Reading the file", "Output"


def _option(text: str, *names: str, panel: str | None = None, **more: Any) -> Any:
    return typer.Option(*names, help=text, rich_help_panel=panel, **{"show_default": False, **more})


Text = str | None
Texts = list[str] | None
N = Annotated[str, _option("Phase samples.", "--n", "-n", metavar="INT")]
_NOISE = "Power laws as alpha:h, such as wpm:1e-20,wfm:1e-22."
Noise = Annotated[list[str], _option(_NOISE)]
Tau0 = Annotated[float | None, _option("Seconds between samples.", "--tau0-s", "--tau0")]
Model = Annotated[Text, _option("kasdin (the default), bandlimited or periodic.")]
Confidence = Annotated[float | None, _option("Between 0 and 1; 0.683 by default.")]
M = Annotated[Texts, _option("Averaging factors, such as 1,10,100.", "--m", "-m")]
Taus = Annotated[Texts, _option("Averaging times in seconds.")]
Spacing = Annotated[Text, _option("octave (the default), decade or all.")]
Dead = Annotated[int | None, _option("Samples between gates, for deadtime.")]
Lag = Annotated[int | None, _option("Gates between the two compared, for deadtime.")]
_STATISTICS = "oadev (the default), adev, mdev, tdev, hdev, ohdev, theo1, deadtime or mdev_single."
AsJson = Annotated[bool, _option("Print the result as JSON.", "--json", panel=_OUTPUT)]
AsCsv = Annotated[bool, _option("Print the result as CSV.", "--csv", panel=_OUTPUT)]
Plot = Annotated[Path | None, _option("Also save a plot, as .svg or .png.", panel=_OUTPUT)]
Url = Annotated[Text, _option("Run on this service, not in this process.")]
Key = Annotated[Text, _option("For --url.", envvar="EIGENTAU_API_KEY")]


def _split(arguments: dict[str, Any], title: str = "") -> tuple[dict[str, Any], Output]:
    """The request's fields, and what to do with its result."""
    output = Output(title, *map(arguments.pop, ("as_json", "as_csv", "plot", "url", "api_key")))
    return {name: value for name, value in arguments.items() if value is not None}, output


def analyze(
    file: Annotated[
        Path, typer.Argument(help="The record; - for standard input.", allow_dash=True)
    ],
    data_type: Annotated[
        Text, _option("phase, frequency or timestamps, unless the file says.")
    ] = None,
    statistics: Annotated[Texts, _option(_STATISTICS, "--statistics", "--statistic", "-s")] = None,
    tau0_s: Tau0 = None,
    nominal_hz: Annotated[float | None, _option("For frequency readings in Hz.")] = None,
    confidence: Confidence = None,
    m: M = None,
    tau_s: Taus = None,
    spacing: Spacing = None,
    noise: Annotated[Texts, _option(f"{_NOISE} Fitted if not given.")] = None,
    model: Model = None,
    remove_drift: Annotated[
        bool, _option("Remove linear frequency drift.", "--remove-drift")
    ] = False,
    outlier_sigma: Annotated[float | None, _option("Reject outliers beyond this; try 5.")] = None,
    dead_samples: Dead = None,
    lag: Lag = None,
    column: Annotated[Text, _option("A name, or a field number from 1.", panel=_READING)] = None,
    time_column: Annotated[Text, _option("The same, or none.", panel=_READING)] = None,
    time_unit: Annotated[Text, _option("s, ms or mjd.", panel=_READING)] = None,
    unit: Annotated[Text, _option("Of phase: s, ms, us, ns, ps or fs.", panel=_READING)] = None,
    channel: Annotated[Text, _option("A TICC channel or RINEX clock.", panel=_READING)] = None,
    decimal: Annotated[Text, _option("point or comma.", panel=_READING)] = None,
    encoding: Annotated[Text, _option("Such as cp1252.", panel=_READING)] = None,
    skip_lines: Annotated[int | None, _option("Lines to pass over.", panel=_READING)] = None,
    bad_rows: Annotated[Text, _option("refuse or gap.", panel=_READING)] = None,
    blank_lines: Annotated[Text, _option("skip or gap.", panel=_READING)] = None,
    zero_is_gap: Annotated[
        bool | None, _option("Whether zero marks a gap.", panel=_READING)
    ] = None,
    as_json: AsJson = False,
    as_csv: AsCsv = False,
    plot: Plot = None,
    url: Url = None,
    api_key: Key = None,
) -> None:
    """Deviations of a measured record, with exact confidence intervals."""
    fields, output = _split(dict(locals()), "" if str(file) == "-" else file.name)
    del fields["file"]
    try:
        content = sys.stdin.buffer.read() if str(file) == "-" else file.read_bytes()
    except OSError as error:
        raise typer.BadParameter(
            f"cannot read {file}: {error.strerror}", param_hint="FILE"
        ) from None
    execute("analyses/file", fields, output, content)


def simulate(
    n: N,
    noise: Noise,
    tau0_s: Tau0 = None,
    model: Model = None,
    data_type: Annotated[Text, _option("phase (the default) or frequency.")] = None,
    seed: Annotated[int | None, _option("Drawn, and printed, if not given.")] = None,
    as_json: AsJson = False,
    as_csv: AsCsv = False,
    plot: Plot = None,
    url: Url = None,
    api_key: Key = None,
) -> None:
    """Print a simulated record, one value on each line."""
    execute("simulations", *_split(dict(locals())))


def intervals(
    n: N,
    noise: Noise,
    statistic: Annotated[Text, _option(_STATISTICS, "--statistic", "-s")] = None,
    tau0_s: Tau0 = None,
    confidence: Confidence = None,
    m: M = None,
    tau_s: Taus = None,
    spacing: Spacing = None,
    measured: Annotated[Texts, _option("Measured deviations, one for each m.")] = None,
    model: Model = None,
    dead_samples: Dead = None,
    lag: Lag = None,
    as_json: AsJson = False,
    as_csv: AsCsv = False,
    plot: Plot = None,
    url: Url = None,
    api_key: Key = None,
) -> None:
    """The intervals that a record of a given length and noise will yield."""
    execute("intervals", *_split(dict(locals())))
