"""The words for a result's facts, which captions, terminals and notebooks share."""

import math
from collections.abc import Iterator, Sequence

from eigentau.report.kinds import Result

_DAY_S = 86400
_ROUNDING = 1e-9  # of a value: an uncertainty so small is only that of the arithmetic


def printable(text: str, width: int = 10_000) -> str:
    """A user's text on one line, without what would steer a terminal or is forbidden in XML."""
    line = "".join(char if char.isprintable() else " " for char in text)
    return line if len(line) <= width else line[: width - 1] + "…"


def percent(share: float) -> str:
    return f"{100 * share:.10g} %"


def noise_terms(result: Result) -> Iterator[str]:
    for law in result.noise:
        yield f"{law.name} h = {law.h:.3g}"
    for process in result.processes:
        scale_s = process.period_s or process.time_s
        yield f"{process.kind.replace('_', ' ')} at {scale_s:.4g} s"
    for line in getattr(result, "lines", ()):
        yield f"a line of {line.amplitude_s:.3g} s every {line.period_s:.4g} s"


def noise(result: Result) -> str:
    return ", ".join(noise_terms(result)) or "none"


def with_uncertainty(value: float, sigma: float) -> str:
    """Such as (1.41 ± 0.25)e-10: two digits of the uncertainty, and the value to match."""
    if not 0 < sigma < math.inf:
        return f"{value:.3g}"
    power = math.floor(math.log10(max(abs(value), sigma)))
    digits = min(power - math.floor(math.log10(sigma)) + 1, 15)
    return f"({value / 10**power:.{digits}f} ± {sigma / 10**power:.{digits}f})e{power:+03d}"


def to_match(value: float, bound: float) -> str:
    """The value, down to the second digit of its bound."""
    digits = math.floor(math.log10(max(abs(value), bound))) - math.floor(math.log10(bound)) + 1
    return f"{value:.{min(digits, 16)}e}"


def drift(result: Result) -> str:
    sigma = result.drift_uncertainty_per_s
    size = with_uncertainty(result.drift_per_s * _DAY_S, sigma * _DAY_S)
    unit = f" {result.unit}" * bool(result.unit)
    return f"{size}{unit} per day, {'removed' if result.drift_removed else 'left in'}"


def samples(result: Result) -> str:
    """What was analysed, in the data type that was given."""
    file = getattr(result, "file", None)
    data_type = getattr(file, "data_type", "") or result.data_type
    count = result.n - (data_type == "frequency")
    noun = "timestamps" if data_type == "timestamps" else f"{data_type} samples"
    assumed = " (assumed)" if file and file.tau0_source == "default" else ""
    start_s = result.start_s
    parts = [f"{count:,} {noun} at {result.tau0_s:g} s{assumed}"]
    parts += [f"from {start_s:.10g} s"] * bool(start_s)
    if file and len(file.columns) > 1:
        parts.append(f"column {printable(file.column, 40)}")
    parts += [f"{result.gaps:,} missing"] * bool(result.gaps)
    rejected = getattr(result.outliers, "size", result.outliers)  # the library lists them
    parts += [f"{rejected:,} outlier{'s' * (rejected > 1)} rejected"] * bool(rejected)
    return ", ".join(parts)


def hat_samples(result: Result) -> str:
    count = len({clock.name for clock in result.clocks})
    return f"{count} clocks, {samples(result)}" + ", drift removed" * bool(result.drift_removed)


def frequency(result: Result) -> str:
    """A result that an earlier release stored has only a plain mean frequency, or not even that."""
    found, unit = result.frequency, f" {result.unit}" * bool(result.unit)
    if not found.uncertainty:
        mean = result.mean_frequency
        return (
            f"Mean frequency {mean:.6g}; drift {drift(result)}"
            if mean
            else f"Drift {drift(result)}"
        )
    text = f"Mean {'rate' if unit else 'frequency'} {estimate(found)}{unit}"
    if result.carrier_hz:
        text += f", or {estimate(result.frequency_offset_hz)} Hz from {result.carrier_hz:.15g} Hz"
    if len(result.window_s):
        start_s, stop_s = result.window_s
        window = result.window_frequency
        is_measured = window.uncertainty < _ROUNDING * abs(window.value)
        mean = f"{window.value:.6e}{unit}, as measured" if is_measured else estimate(window) + unit
        text += f"; {mean} from {start_s:.10g} to {stop_s:.10g} s"
    return f"{text}; drift {drift(result)}"


def estimate(found: Result) -> str:
    return with_uncertainty(found.value, found.uncertainty)


def facts(result: Result) -> str:
    """What every caption of an analysis begins with."""
    return f"{samples(result)}. {frequency(result)}."


def coefficient(one: Result) -> str:
    unit = f" {one.unit}" * (one.unit != "1")
    if not one.value:
        return f"{one.name} < {one.ci_upper:.2g}{unit}"
    ends = f" ({one.ci_lower:.3g} to {one.ci_upper:.3g})" * (one.ci_lower < one.ci_upper)
    return f"{one.name} = {one.value:.3g}{ends}{unit}"


def holdover(view: Result, confidence: float) -> str:
    predictor = {
        "best": "the best predictor",
        "mean": "the mean frequency",
        "drift": "a line through the frequency",
    }[view.predictor]
    level = percent(confidence)
    text = f"Holdover with {predictor}, learnt over {view.learn_s:.10g} s; {level} bounds."
    if view.time_to_limit_s:
        time_s = _rounded_down(view.time_to_limit_s)
        text += f" The whole path stays within {view.time_limit_s:.4g} s for {time_s} s."
    return f"{text} {view.basis}"


def _rounded_down(value: float) -> str:
    """To three digits."""
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return f"{math.floor(value / step + 1e-9) * step:.10g}"


def widened(factor: float, cause: str) -> str:
    """Why a bar is not exact, and by how much it is wider; nothing for an exact one."""
    return f"{times(factor)} {cause}".strip() if cause else ""


def times(factor: float) -> str:
    if factor < 1.05:
        return ""
    return f"{factor:.{2 if factor < 99.5 else 3}g}\N{MULTIPLICATION SIGN}"


def intervals(curves: Sequence[Result], confidence: float) -> str:
    """They are called exact only if all are."""
    is_exact = not any(any(curve.widening_cause) for curve in curves)
    return f"{'exact ' * is_exact}{percent(confidence)} confidence intervals"


def widenings(curves: Sequence[Result]) -> str:
    """A sentence that gives, for each cause, the averaging times that it widens and by how much."""
    by_cause: dict[str, list[tuple[float, float]]] = {}
    for curve in curves:
        points = zip(curve.tau_s, curve.widening, curve.widening_cause, strict=True)
        for tau_s, factor, cause in points:
            by_cause.setdefault(cause, []).append((tau_s, factor))
    parts = []
    for cause in filter(None, by_cause):
        taus_s, factors = zip(*by_cause[cause], strict=True)
        is_one = min(taus_s) == max(taus_s)
        where = (
            f"at {min(taus_s):g} s" if is_one else f"within {min(taus_s):g} to {max(taus_s):g} s"
        )
        most = times(max(factors))
        parts.append(f"{cause} {where}" + f" ({'up to ' * (len(factors) > 1)}{most})" * bool(most))
    return f"Widened, and not exact: {'; '.join(parts)}." * bool(parts)


def verdict(curve: Result) -> str:
    """The curve's verdict, or nothing if it has no limit."""
    found = getattr(curve, "overall_verdict", "none")
    return "" if found == "none" else str(found)


def judgement(curve: Result, result: Result) -> str:
    """What was judged, and why the verdict is what it is. Earlier releases did not store that."""
    judged = ""
    if len(curve.judged_range_s):
        start_s, end_s = curve.judged_range_s
        where = f"from {start_s:.6g} to {end_s:.6g} s" if start_s < end_s else f"at {end_s:.6g} s"
        judged = f"Judged {where}{', sequentially' * result.sequential}. "
    return f"{judged}{curve.verdict_reason}"
