"""A result as a reader wants it: a few sentences, and the columns that matter."""

from collections.abc import Callable, Iterator
from contextlib import suppress

from eigentau.errors import InputError
from eigentau.estimators.statistics import STATISTICS
from eigentau.report import phrases
from eigentau.report.columns import Columns, cells, clock_columns, columns
from eigentau.report.distributions import as_served
from eigentau.report.kinds import Labelled, Result, kind_of
from eigentau.report.lots import for_reading, yield_of
from eigentau.report.tables import Table, table

Parts = Iterator[str | Table]
Spelling = Callable[[str], str]  # of a remedy, such as start_s=30, where it is shown

_MOST_FINDINGS = 6


def summary(result: Result, spelled: Spelling = str) -> Parts:
    result = as_served(result)
    kind = kind_of(result)
    if kind == "analysis":
        yield from _analysis(result, spelled)
    else:
        yield from _BY_KIND.get(kind, _estimate)(result)


def comparison(results: Labelled) -> Parts:
    """For each statistic, the records side by side."""
    by_statistic: dict[str, list[tuple[str, dict[str, str]]]] = {}
    for label, result in results:
        for curve in result.curves:
            centres = cells(curve.corrected_deviation)
            marks = ["*" if weak else " " for weak in curve.weak]
            points = zip(cells(curve.tau_s), centres, marks, strict=True)
            texts = {f"{tau:.10g}": f"{value:.4e}{mark}" for tau, value, mark in points}
            by_statistic.setdefault(curve.statistic, []).append((label, texts))
    for statistic, curves in by_statistic.items():
        taus = sorted({tau for _, texts in curves for tau in texts}, key=float)
        yield f"\n{statistic} of each record; * marks a weak point"
        sides = {f"{label} ": [texts.get(tau, "") for tau in taus] for label, texts in curves}
        yield Table({"tau_s": taus} | sides)
    if len(results) == 2:
        with suppress(InputError):  # they have nothing in common
            ratios = table([result for _, result in results], view="ratio").columns
            (first, result), (second, _) = results
            yield f"\n{second} over {first}, with {phrases.percent(result.confidence)} intervals"
            yield Table({name: column for name, column in ratios.items() if name != "file"})


def lot(units: Labelled) -> Parts:
    """Without the columns that are empty."""
    yield Table({name: column for name, column in for_reading(units).items() if any(column)})
    yield f"\n{yield_of(units)}"


def _analysis(result: Result, spelled: Spelling) -> Parts:
    yield f"{phrases.samples(result)}."
    yield f"{phrases.frequency(result)}."
    yield f"Noise ({result.noise_source.replace('_', ' ')}): {phrases.noise(result)}"
    wanted = ("noise_density", "bias_instability", "random_walk") if result.unit else ("q1", "q2")
    if listed := [phrases.coefficient(one) for one in result.coefficients if one.name in wanted]:
        yield f"Coefficients: {', '.join(listed)}; {spelled('view=coefficients')} lists all."
    for finding in result.findings[:_MOST_FINDINGS]:
        yield f"Found: {finding.text}{_effect(finding.effect)}"
    if (rest := len(result.findings) - _MOST_FINDINGS) > 0:
        yield f"And {rest} of less effect: {spelled('view=findings')} lists all."
    if result.cleaning:
        yield f"To clean the record, try {spelled(result.cleaning)}"
    for curve in result.curves:
        verdict = phrases.verdict(curve)
        unit = " (s)" * (STATISTICS[curve.statistic].unit == "s" and not result.unit)
        bars = f", with {phrases.intervals([curve], result.confidence)}"
        yield f"\n{curve.statistic}{unit}{bars * any(curve.edf)}" + f": {verdict}" * bool(verdict)
        if judged := phrases.judgement(curve, result):
            yield judged
        yield _curve_table(curve)
    if len(result.holdover.horizon_s):
        yield f"\n{phrases.holdover(result.holdover, result.confidence)}"
        yield _holdover_table(result.holdover)


def _holdover_table(view: Result) -> Table:
    """The prediction has the digits that its bound supports."""
    bounds, trials = cells(view.error_bound_s), cells(view.backtest_trials)
    shown: Columns = {"horizon_s": view.horizon_s}
    if any(view.predicted_s):
        shown["predicted_s"] = list(map(phrases.to_match, cells(view.predicted_s), bounds))
    shown["error_bound_s"] = [f"{bound:.2e}" for bound in bounds]
    if any(trials):
        tested = zip(cells(view.backtest_error_s), cells(view.backtest_held), trials, strict=True)
        rows = [(f"{e:.2e}", f"{round(h * k)} of {k}") if k else ("", "") for e, h, k in tested]
        shown["backtest_error_s"], shown["held"] = zip(*rows, strict=True)
    return Table(shown)


def _holdover(result: Result) -> Parts:
    yield f"Noise: {phrases.noise(result)}"
    yield phrases.holdover(result, result.confidence)
    yield _holdover_table(result)


def _effect(share: float) -> str:
    """On the Allan deviation, where that is most. Results of earlier releases have none."""
    size = f"{100 * share:.0f} %" if share < 1 else f"a factor of {1 + share:.2g}"
    return f" Effect: {size if share >= 0.01 else 'under 1 %'}." * bool(share)


def _curve_table(curve: Result) -> Table:
    """Without the columns that say nothing."""
    found = columns(curve)
    names = ["m", "tau_s", "deviation"]
    if cells(found.get("corrected_deviation", curve.deviation)) != cells(curve.deviation):
        names.append("corrected_deviation")
    if any(found.get("edf", ())):
        names += ["ci_lower", "ci_upper", "edf", "terms", "dominant_noise"]
    else:
        names.append("terms")
    names += ["limit", "verdict"] * bool(phrases.verdict(curve))
    names += ["weak"] * any(found.get("weak", ()))
    shown: Columns = {name: found[name] for name in names if name in found}
    if "limit" in shown:
        shown["limit"] = [limit or "" for limit in cells(shown["limit"])]
    shown = {name.removeprefix("dominant_"): column for name, column in shown.items()}
    return Table(shown | _widened(curve))


def _widened(curve: Result) -> Columns:
    """A column, if any bar is."""
    causes = getattr(curve, "widening_cause", ())
    return {"widened": list(map(phrases.widened, curve.widening, causes))} if any(causes) else {}


def _curve(curve: Result) -> Parts:
    yield curve.statistic
    yield _curve_table(curve)


def _hat(result: Result) -> Parts:
    yield f"{phrases.hat_samples(result)}. A clock that is not resolved has only an upper limit."
    for clock in (*result.clocks, *result.closure):
        level = phrases.percent(result.confidence)
        yield f"\n{phrases.printable(clock.name)}: {clock.statistic}, with {level} intervals"
        yield _clock_table(clock)


def _clock_table(clock: Result) -> Table:
    found = clock_columns(clock)
    is_limit = found.pop("upper_limit_only")
    del found["widening"], found["widening_cause"]
    for name, instead in (("deviation", "unresolved"), ("ci_lower", "")):
        values = zip(cells(found[name]), is_limit, strict=True)
        found[name] = [instead if limit else value for value, limit in values]
    return Table(found | _widened(clock))


def _intervals(result: Result) -> Parts:
    noise, level = phrases.noise(result), phrases.percent(result.confidence)
    yield f"{result.statistic} of {result.n} phase samples; {result.model} model, {noise}"
    yield f"{level} of estimates fall in the limits; ci bounds the truth.\n"
    hidden = {"chi2_lower", "chi2_upper", "terms", "method"}
    if cells(result.measured) == cells(result.deviation):
        hidden.add("measured")
    yield Table({name: c for name, c in columns(result).items() if name not in hidden})


def _simulation(result: Result) -> Parts:
    yield f"Simulated {result.data_type}: {phrases.noise(result)}; seed {result.seed}"
    yield Table(columns(result))


def _estimate(result: Result) -> Parts:
    """One estimate's distribution, eigenvalues or trials."""
    yield f"Expected variance {result.variance:.6g}; edf = {result.edf:.6g}."
    if hasattr(result, "confidence"):
        limits = f"{result.variance_lower:.6g} to {result.variance_upper:.6g}"
        yield f"{phrases.percent(result.confidence)} of estimates fall from {limits}."
    if hasattr(result, "ks_p_value"):
        yield f"{result.runs:,} runs; Kolmogorov-Smirnov p = {result.ks_p_value:.2g}."
    if kind_of(result) == "distribution":
        yield Table({"probability": result.probabilities, "variance": result.quantiles})
    else:
        yield Table(columns(result))


def _datasheet(result: Result) -> Parts:
    yield f"Noise: {phrases.noise(result)}"
    yield (
        f"Misfit, as a share of a deviation: {100 * result.rms_misfit:.1f} % rms, "
        f"{100 * result.worst_misfit:.1f} % at worst. For tau0 = {result.tau0_s:g} s."
    )
    for names in ("f_hz l_dbc_per_hz model_l_dbc_per_hz", "tau_s deviation model_deviation"):
        part = Table({name: getattr(result, name) for name in names.split()})
        if len(part):
            yield from ("", part)


_BY_KIND: dict[str, Callable[[Result], Parts]] = {
    "curve": _curve,
    "datasheet": _datasheet,
    "hat": _hat,
    "holdover": _holdover,
    "intervals": _intervals,
    "simulation": _simulation,
}
