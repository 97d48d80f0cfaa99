"""Results as columns. No cell holds text that a user supplied."""

import csv
import io
from collections.abc import Sequence
from functools import singledispatch
from typing import Any

from api_schemas import results
from api_schemas.problems import invalid

Columns = dict[str, Sequence[Any]]


def as_csv(result: results.Result) -> bytes:
    table, text = columns(result), io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(table)
    writer.writerows(zip(*table.values(), strict=True))
    return text.getvalue().encode()


def as_record(result: results.Result) -> bytes:
    """One value on each line under # comments, which Stable32 and most other tools skip."""
    if not isinstance(result, results.SimulationResult):
        raise invalid("form", "only a simulation is a record", "plot.svg, plot.png, table.csv")
    noise = ", ".join(f"{law.name} {law.h!r}" for law in result.noise)
    head = (
        f"# Simulated by eigentau ({result.model} model, seed {result.seed}, {noise})",
        f"# data type: {result.data_type}",
        f"# tau0 = {result.tau0_s!r} s",
    )
    return "\r\n".join((*head, *map(repr, result.values), "")).encode()


def _pick(source: Any, names: str) -> Columns:
    return {name: getattr(source, name) for name in names.split()}


@singledispatch
def columns(result: results.Result) -> Columns:
    raise TypeError(f"{type(result).__name__} has no table")


@columns.register
def _(result: results.SimulationResult) -> Columns:
    name = "phase_s" if result.data_type == "phase" else "fractional_frequency"
    times = [float(f"{k * result.tau0_s:.15g}") for k in range(len(result.values))]
    return {"time_s": times, name: result.values}


@columns.register
def _(result: results.EigenspectrumResult) -> Columns:
    """The estimate is the sum over rows of shift + eigenvalue chi2(multiplicity)."""
    rest, count = result.remainder_dof > 0, len(result.eigenvalues)
    return {
        "eigenvalue": result.eigenvalues + [result.remainder_scale] * rest,
        "multiplicity": [*result.multiplicities, *[result.remainder_dof] * rest],
        "shift": [0.0] * count + [result.remainder_shift] * rest,
        "kind": ["eigenvalue"] * count + ["remainder"] * rest,
    }


@columns.register
def _(result: results.DistributionResult) -> Columns:
    return {"variance": result.at, "pdf": result.pdf, "cdf": result.cdf}


@columns.register
def _(result: results.MonteCarloResult) -> Columns:
    edges = {"variance_from": result.bin_edges[:-1], "variance_to": result.bin_edges[1:]}
    return {**edges, **_pick(result, "counts density predicted_density")}


@columns.register
def _(result: results.IntervalsResult) -> Columns:
    bounds = "limit_lower limit_upper measured ci_lower ci_upper chi2_lower chi2_upper"
    return _pick(result, f"m tau_s deviation {bounds} edf terms method")


@columns.register
def _(result: results.AnalysisResult) -> Columns:
    names = "m tau_s deviation ci_lower ci_upper edf terms method model_deviation dominant_noise"
    table: Columns = {"statistic": [curve.statistic for curve in result.curves for _ in curve.m]}
    for name in names.split():
        table[name] = [cell for curve in result.curves for cell in getattr(curve, name)]
    shared = _pick(result, "confidence noise_source drift_removed")
    return table | {name: [value] * len(table["m"]) for name, value in shared.items()}
