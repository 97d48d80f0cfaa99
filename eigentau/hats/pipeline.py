"""The steps of a hat, in order: align, screen, fit each two clocks, separate, warn."""

from collections.abc import Iterator, Sequence

import numpy as np

from eigentau.eigenspectra.solver import SpectrumCache
from eigentau.errors import InputError
from eigentau.estimators.filters import Filter
from eigentau.estimators.grid import OCTAVES, Grid, GridLike
from eigentau.estimators.statistics import STATISTICS, Statistic, look_up
from eigentau.hats.comparisons import Comparisons, gather
from eigentau.hats.couples import with_common_gaps
from eigentau.hats.ensemble import Curves, Ensemble
from eigentau.hats.network import Pair
from eigentau.hats.pivot import MOST_CONFIDENCE
from eigentau.hats.results import Hat, HatCurve
from eigentau.keywords import takes_grid_fields
from eigentau.noise.laws import Model
from eigentau.progress import Progress, no_progress, part_of
from eigentau.screening import screen
from eigentau.series.record import DataType
from eigentau.threads import single_threaded

_FAR_NOISIER = 5  # times the upper limit of a typical other clock


@takes_grid_fields
@single_threaded
def hat(
    comparisons: Comparisons,
    data_type: DataType | None = None,
    *,
    pairs: Sequence[Pair] | None = None,
    reference: str | None = None,
    statistics: str | Sequence[str] = ("oadev",),
    grid: GridLike = OCTAVES,
    confidence: float = 0.683,
    model: Model = "kasdin",
    tau0_s: float | None = None,
    nominal_hz: float | None = None,
    start_s: float | None = None,
    stop_s: float | None = None,
    wrap_s: float | None = None,
    remove_drift: bool = False,
    outlier_sigma: float | None = None,
    dead_samples: int = 0,
    lag: int = 1,
    cache: SpectrumCache | None = None,
    progress: Progress = no_progress,
) -> Hat:
    """Each clock's own deviation, from simultaneous comparisons of three or more independent ones.

    comparisons: a dict such as {("A", "B"): a_minus_b, ...}; or {"A": a, ...} for clocks against
        one reference; or a list of {"clocks": [a, b], "values": ...}; or what `read_columns`
        returned. Series with names like A-B are pairs. Time tags align them.
    pairs: the two clocks of each series, in order, where the names do not say.
    reference: a name for the common reference, which then counts as a clock.
    statistics: one or more of those whose terms are a filter, such as oadev, mdev and ohdev.
    The other parameters are those of `analyze`.
    """
    names = [statistics] if isinstance(statistics, str) else list(statistics)
    definitions = look_up(names, dead_samples, lag, "statistics")
    check_options(definitions, confidence)
    network, whole = gather(comparisons, data_type, tau0_s, nominal_hz, pairs, reference)
    sources = [source.part(start_s, stop_s, wrap_s) for source in whole]

    outliers, records = 0, [source.record() for source in sources]
    if outlier_sigma is not None:
        screened = [screen(source, outlier_sigma) for source in sources]
        outliers = sum(one.rejected.size for one in screened)
        records = [one.record for one in screened]
    records = with_common_gaps(records)

    ensemble = Ensemble(network, records, model, remove_drift, cache)
    curves = [
        ensemble.curves(definition, Grid.of(grid), confidence, part_of(progress, i, len(names)))
        for i, definition in enumerate(definitions)
    ]
    warnings = list(dict.fromkeys(text for source in sources for text in source.warnings))
    if outliers:
        warnings.append(f"{outliers} outlier(s) beyond {outlier_sigma:g} sigma were made gaps.")
    sees_drift = not remove_drift and any(definition.sees_drift for definition in definitions)
    warnings += _about_noise(ensemble, sees_drift)
    for definition, found in zip(definitions, curves, strict=True):
        warnings += _about_curves(definition.name, found)
        warnings += _about_noisy_clock(found.clocks)
    return Hat(
        n=records[0].n,
        tau0_s=records[0].tau0_s,
        start_s=records[0].start_s,
        data_type=sources[0].data_type,
        model=model,
        confidence=confidence,
        gaps=int(np.isnan([source.values for source in sources]).any(axis=0).sum()),
        outliers=outliers,
        drift_removed=remove_drift,
        clocks=tuple(curve for found in curves for curve in found.clocks),
        closure=tuple(curve for found in curves for curve in found.closure),
        warnings=tuple(dict.fromkeys(warnings)),
    )


def check_options(definitions: Sequence[Statistic], confidence: float) -> None:
    def is_filter(statistic: Statistic) -> bool:
        estimator = statistic.estimator(2)
        return isinstance(estimator, Filter)

    for definition in definitions:
        if not is_filter(definition):
            allowed = ", ".join(name for name, other in STATISTICS.items() if is_filter(other))
            raise InputError("statistics", f"a hat cannot use {definition.name}", allowed)
    if not 1e-15 <= confidence <= MOST_CONFIDENCE:
        allowed = f"0 < confidence <= {MOST_CONFIDENCE} for a hat"
        raise InputError("confidence", f"{confidence} is out of range", allowed)


def _about_noise(ensemble: Ensemble, sees_drift: bool) -> Iterator[str]:
    def listed(keys: list[frozenset[str]]) -> str:
        named = ", ".join(" - ".join(sorted(key)) for key in keys[:4])
        return named + (f" and {len(keys) - 4} more" if len(keys) > 4 else "")

    couples = ensemble.couples.items()
    if unknown := [key for key, couple in couples if not couple.analysed.fit.is_fitted]:
        yield (
            f"No noise model could be fitted to {listed(unknown)}: too short, or too regular. "
            "The intervals take the noise as random-walk FM, and are not exact."
        )
    if stepping := [key for key, couple in couples if couple.analysed.screened.jump_sizes.size]:
        yield f"Outliers or phase steps are left in {listed(stepping)}; outlier_sigma removes them."
    if sees_drift and (drifting := [k for k, couple in couples if couple.trend.is_drifting]):
        yield (
            f"Frequency drift is evident in {listed(drifting)}. Drift in two clocks is shared "
            "out wrongly among all of them at long tau; remove_drift takes it out."
        )


def _about_noisy_clock(clocks: Sequence[HatCurve]) -> Iterator[str]:
    """Only where three would remain without it."""
    for clock in clocks if len(clocks) > 3 else ():
        others = np.median([other.ci_upper for other in clocks if other is not clock], axis=0)
        if np.mean(clock.ci_lower > _FAR_NOISIER * others) > 0.5:
            yield (
                f"{clock.name} is far noisier than the other clocks, and widens all their "
                "intervals. Leave it out to see them more sharply."
            )


def _about_curves(name: str, curves: Curves) -> Iterator[str]:
    if curves.left_out:
        yield f"Gaps leave {name} no term at {curves.left_out} averaging times, which are left out."
    if curves.too_negative:
        where = ", ".join(
            f"{clock} (tau = {tau:g} s)" for clock, tau in curves.too_negative.items()
        )
        yield (
            f"The {name} variance of {where} is too negative for chance. Some clocks are "
            "correlated, or a pair has the wrong sign, so no clock's result can be trusted there."
        )
    if curves.is_open:
        yield "The pairs do not close: check the sign of each, and that their times agree."
