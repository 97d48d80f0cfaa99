"""Results as text for a terminal."""

from collections.abc import Iterator, Sequence
from typing import Any

from api_schemas.results import AnalysisResult, CurveResult, IntervalsResult, Result

_FORMATS = {"m": "d", "terms": "d", "tau_s": "g", "edf": ".1f", "method": "", "dominant_noise": ""}


def plain(text: str) -> str:
    """Text from a file must not steer the terminal."""
    return "".join(char if char.isprintable() else "?" for char in text)


def _table(curve: CurveResult, names: str) -> Iterator[str]:
    columns: list[Sequence[Any]] = [
        [
            name.removeprefix("dominant_"),
            *(format(v, _FORMATS.get(name, ".4e")) for v in getattr(curve, name)),
        ]
        for name in names.split()
    ]
    widths = [max(map(len, column)) for column in columns]
    for row in zip(*columns, strict=True):
        yield "  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True))


def _noise(result: Result) -> str:
    return ", ".join(f"{law.name} h = {law.h:.3g}" for law in result.noise) or "none"


def analysis(result: AnalysisResult) -> Iterator[str]:
    file = result.file
    column = f", column {file.column}" if len(file.columns) > 1 else ""
    yield plain(
        f"Read {file.rows} rows of {file.data_type} ({file.format}{column}); "
        f"tau0 = {result.tau0_s:g} s ({file.tau0_source}); {result.gaps} missing."
    )
    yield from map(plain, file.notes)
    yield f"Noise ({result.noise_source.replace('_', ' ')}): {_noise(result)}"
    if result.drift_removed:
        yield f"Drift removed: {result.drift_per_s:.4g} per second"
    for curve in result.curves:
        yield f"\n{curve.statistic}, with {100 * result.confidence:g} % confidence intervals"
        yield from _table(
            curve, "m tau_s deviation ci_lower ci_upper edf terms dominant_noise method"
        )


def intervals(result: IntervalsResult) -> Iterator[str]:
    yield f"{result.statistic} of {result.n} phase samples; {result.model} model, {_noise(result)}"
    yield f"{100 * result.confidence:g} % of estimates fall in the limits; ci bounds the truth.\n"
    names = "m tau_s deviation limit_lower limit_upper ci_lower ci_upper edf method"
    if result.measured != result.deviation:
        names = names.replace("ci_lower", "measured ci_lower")
    yield from _table(result, names)
