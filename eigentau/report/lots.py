"""A lot of units side by side: a row for each, and the yield."""

from collections import Counter

from eigentau.errors import InputError
from eigentau.limits import overall
from eigentau.report import phrases
from eigentau.report.kinds import Labelled, Result, is_refusal, kind_of

Row = dict[str, str | float]

_DAY_S = 86400
_ORDER = ("pass", "fail", "undecided", "refused", "none")


def rows_of(units: Labelled) -> list[Row]:
    """What a unit lacks is empty, so that a spreadsheet does not take it for zero."""
    names = "file verdict worst_margin worst_tau_s statistic frequency frequency_uncertainty"
    empty = dict.fromkeys(f"{names} drift_per_s drift_uncertainty_per_s reason".split(), "")
    return [{**empty, "file": label or "record 1", **_facts(unit)} for label, unit in units]


def verdict_of(unit: Result) -> str:
    if is_refusal(unit):
        return "refused"
    if kind_of(unit) != "analysis":
        raise InputError("view", "only analyses have a summary", "deviation")
    return overall(curve.overall_verdict for curve in unit.curves)


def _facts(unit: Result) -> Row:
    """Of the curves that set its verdict, the one with the least margin speaks for a unit."""
    if (verdict := verdict_of(unit)) == "refused":
        return {"verdict": verdict, "reason": str(unit)}
    curves = [curve for curve in unit.curves if curve.overall_verdict == verdict]
    worst = min(curves, key=lambda curve: curve.worst_margin)
    facts: Row = {"verdict": verdict, "reason": worst.verdict_reason}
    if worst.worst_tau_s:
        facts |= {
            name: getattr(worst, name) for name in ("worst_margin", "worst_tau_s", "statistic")
        }
    facts["frequency"] = unit.frequency.value or unit.mean_frequency  # all that old results have
    facts["drift_per_s"] = unit.drift_per_s
    facts["frequency_uncertainty"] = unit.frequency.uncertainty or ""
    facts["drift_uncertainty_per_s"] = unit.drift_uncertainty_per_s or ""
    return facts


def for_reading(units: Labelled) -> dict[str, list[str]]:
    """The same as short texts, with no more digits than the uncertainties support."""

    def estimate(row: Row, value: str, sigma: str, factor: float = 1.0) -> str:
        if row[value] == "":
            return ""
        return phrases.with_uncertainty(float(row[value]) * factor, float(row[sigma] or 0) * factor)

    def margin(row: Row) -> str:
        if row["worst_margin"] == "":
            return ""
        share = 100 * float(row["worst_margin"])
        return f"{share:+.{1 if abs(share) < 100 else 0}f} % at {row['worst_tau_s']:.6g} s"

    rows = rows_of(units)
    return {
        "file": [str(row["file"]) for row in rows],
        "verdict": [str(row["verdict"]) for row in rows],
        "worst_margin": list(map(margin, rows)),
        "frequency": [estimate(row, "frequency", "frequency_uncertainty") for row in rows],
        "drift_per_day": [
            estimate(row, "drift_per_s", "drift_uncertainty_per_s", _DAY_S) for row in rows
        ],
        "reason": [
            str(row["reason"]) * (row["verdict"] in ("undecided", "refused")) for row in rows
        ],
    }


def yield_of(units: Labelled) -> str:
    """A unit that is undecided or refused has not passed."""
    counts = Counter(verdict_of(unit) for _, unit in units)
    if not counts.keys() & {"pass", "fail", "undecided"}:
        refused = f"; {counts['refused']} refused" * bool(counts["refused"])
        return f"{len(units)} unit{'s' * (len(units) > 1)}, with no limit to judge{refused}."
    others = (
        f"{counts[word]} {word}".replace("none", "with no limit")
        for word in _ORDER[1:]
        if counts[word]
    )
    share = 100 * counts["pass"] / len(units)
    return "; ".join([f"Yield {share:.1f} %: {counts['pass']} of {len(units)} pass", *others]) + "."
