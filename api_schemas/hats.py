"""What a cornered hat takes and returns."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from api_schemas.base import Reply, Request
from api_schemas.fields import ANY_CASE, NUMBER, ONE_OR_MORE, Natural, Sample, StatisticName, Tau0
from api_schemas.options import CLOCKS, CURVES, option
from api_schemas.reading import ReadingOptions
from api_schemas.requests import MeasuredOptions
from api_schemas.results import Result

_Name = Annotated[str, Field(min_length=1, max_length=200)]
_MOST_PAIRS = 120
# Those that eigentau.hat takes, which is too slow to ask here. A test compares them.
_STATISTICS = ["adev", "oadev", "mdev", "mdev_single", "tdev", "hdev", "ohdev", "deadtime", "mhdev"]
_Statistic = Annotated[StatisticName, WithJsonSchema({"enum": _STATISTICS, "type": "string"})]


def _joined(value: Any) -> Any:
    return ":".join(map(str, value)) if isinstance(value, list) else value


class Pair(Request):
    clocks: Annotated[list[_Name], Field(min_length=2, max_length=2)]
    """The values are the first clock minus the second."""
    epoch_s: Annotated[float, Field(ge=-1e15, le=1e15), NUMBER] | None = None
    """The time of the first value, where the pairs do not start together."""


class PairValues(Pair):
    values: Annotated[list[Sample], Field(min_length=1), ONE_OR_MORE]
    """Phase in seconds, fractional frequency, or Hz with `nominal_hz`. null marks a gap."""


class PairCount(Pair):
    count: Natural
    """Of its values, which travel as binary."""


class _Options(MeasuredOptions):
    statistics: Annotated[list[_Statistic], Field(min_length=1, max_length=32), ONE_OR_MORE] = (
        option(["oadev"], CURVES, "Statistics")
    )
    """The deviations to compute."""
    statistic: _Statistic | None = None
    """Another way to give `statistics` of one."""


class _ValueOptions(_Options):
    data_type: Annotated[Literal["phase", "frequency"], ANY_CASE]
    """What the values are."""
    tau0_s: Tau0 = 1.0
    """Seconds between samples."""


class HatOptions(_ValueOptions):
    """A `HatRequest` without its values."""

    pairs: Annotated[list[PairCount], Field(min_length=1, max_length=_MOST_PAIRS)]
    """In the order of their values."""


class HatRequest(_ValueOptions):
    pairs: Annotated[list[PairValues], Field(min_length=1, max_length=_MOST_PAIRS), ONE_OR_MORE]
    """Simultaneous comparisons that link three or more clocks, in any order and sign."""

    def split(self) -> tuple[HatOptions, list[list[float | None]]]:
        counted = [
            PairCount(clocks=pair.clocks, epoch_s=pair.epoch_s, count=len(pair.values))
            for pair in self.pairs
        ]
        options = HatOptions(**self.model_dump(exclude={"pairs"}), pairs=counted)
        return options, [pair.values for pair in self.pairs]


class HatFileOptions(ReadingOptions, _Options):
    """Series with names like A-B are pairs. Any others are clocks against one reference."""

    clocks: Annotated[list[_Name], Field(max_length=_MOST_PAIRS), ONE_OR_MORE] = option(
        [], CLOCKS, "Clocks or columns", "all, or E01,E02,E03"
    )
    """The columns to read, or the clocks of a RINEX or SP3 file. By default all."""
    pairs: Annotated[
        list[Annotated[str, Field(pattern="^[^:]{1,200}:[^:]{1,200}$"), BeforeValidator(_joined)]],
        Field(max_length=_MOST_PAIRS),
        ONE_OR_MORE,
    ] = option([], CLOCKS, "Pairs, in order", "A:B,B:C,C:A")
    """What each series is, in order across the files, such as A:B for A minus B."""
    reference: _Name | None = option(None, CLOCKS, "Name of the reference", "to count it too")
    """A name for the common reference, which then counts as a clock."""


class HatFiles(HatFileOptions):
    sizes: list[Natural] = []
    """Of each file, where several lie end to end."""


class HatCurve(Reply):
    """Where `ci_lower` is 0 the clock is not resolved, and `ci_upper` is an upper limit."""

    name: str
    """Of the clock."""
    statistic: str
    """Its name."""
    m: list[int]
    """Averaging factors."""
    tau_s: list[float]
    """Averaging times."""
    variance: list[float]
    """As measured, with its sign."""
    deviation: list[float]
    """Its root, or 0 where it is negative."""
    ci_lower: list[float]
    """The lower end of the interval on the true deviation."""
    ci_upper: list[float]
    """The upper end."""
    edf: list[float]
    """Degrees of freedom of the comparisons behind each point."""
    terms: list[int]
    """How many terms each estimate averages."""
    widening: list[float]
    """How many times as wide each interval is as for Gaussian noise."""
    widening_cause: list[str]
    """Why, in a few words; empty where it is not widened."""


class HatResult(Result):
    start_s: float
    """The time of the first sample analysed, from the first that all the pairs have."""
    data_type: str
    """phase or frequency."""
    confidence: float
    """As asked."""
    gaps: int
    """Samples that any pair lacks. They are left out of all."""
    outliers: int
    """Values and steps that `outlier_sigma` rejected, over all the pairs."""
    drift_removed: bool
    """Whether each pair's drift was subtracted."""
    warnings: list[str]
    """What a reader of the numbers must also know."""
    clocks: list[HatCurve]
    """For each statistic, each clock."""
    closure: list[HatCurve]
    """The noise of one counter, if the pairs were measured apart; otherwise empty."""
