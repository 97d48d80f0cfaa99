"""The words for a result's facts, which captions, terminals and notebooks share."""

import math
from collections.abc import Iterator, Sequence

from eigentau.report.kinds import Result

_DAY_S = 86400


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
    digits = min(power - math.floor(math.log10(sigma)) + 1, 9)
    return f"({value / 10**power:.{digits}f} ± {sigma / 10**power:.{digits}f})e{power:+03d}"


def drift(result: Result) -> str:
    sigma = result.drift_uncertainty_per_s
    size = with_uncertainty(result.drift_per_s * _DAY_S, sigma * _DAY_S)
    return f"{size} per day, {'removed' if result.drift_removed else 'left in'}"


def samples(result: Result) -> str:
    """What was analysed, in the data type that was given."""
    file = getattr(result, "file", None)
    data_type = getattr(file, "data_type", "") or result.data_type
    count = result.n - (data_type == "frequency")
    noun = "timestamps" if data_type == "timestamps" else f"{data_type} samples"
    assumed = " (assumed)" if file and file.tau0_source == "default" else ""
    start_s = result.start_s
    facts = [f"{count:,} {noun} at {result.tau0_s:g} s{assumed}"]
    facts += [f"from {start_s:.10g} s"] * bool(start_s)
    if file and len(file.columns) > 1:
        facts.append(f"column {printable(file.column, 40)}")
    facts += [f"{result.gaps:,} missing"] * bool(result.gaps)
    rejected = getattr(result.outliers, "size", result.outliers)  # the library lists them
    facts += [f"{rejected:,} outlier{'s' * (rejected > 1)} rejected"] * bool(rejected)
    return ", ".join(facts)


def hat_samples(result: Result) -> str:
    count = len({clock.name for clock in result.clocks})
    return f"{count} clocks, {samples(result)}" + ", drift removed" * bool(result.drift_removed)


def frequency(result: Result) -> str:
    """A result that an earlier release stored has no mean frequency."""
    mean = result.mean_frequency
    return f"Mean frequency {mean:.6g}; drift {drift(result)}" if mean else f"Drift {drift(result)}"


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
