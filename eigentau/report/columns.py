"""Each kind of result as named columns of equal length."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from eigentau.errors import InputError
from eigentau.report.kinds import Result, kind_of, view_of

Columns = dict[str, Any]  # each has a length, and can be sliced

_CURVE = "m tau_s deviation ci_lower ci_upper edf terms method model_deviation dominant_noise"
_JUDGED = "corrected_deviation weak limit verdict widening widening_cause"
_LISTS = {
    "findings": "kind start_s end_s size remedy text effect count",
    "coefficients": "name value ci_lower ci_upper unit",
}


@dataclass(frozen=True)
class _Times:
    """Multiples of a spacing, made when they are asked for: a record may have tens of millions."""

    count: int
    tau0_s: float

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, part: slice) -> list[float]:
        """In decimal, so that three times 0.1 s is written as 0.3."""
        over, under = Decimal(repr(self.tau0_s)).as_integer_ratio()
        return [k * over / under for k in range(self.count)[part]]


def columns(result: Result, view: str = "deviation") -> Columns:
    if view == "deviation":
        return _BY_KIND[kind_of(result)](result)
    if view in _LISTS:
        return _listed(result, view)
    part = view_of(result, view)
    return {"record": _record, "psd": _psd, "dynamic": _dynamic, "holdover": _holdover}[view](part)


def stacked(parts: Sequence[Columns]) -> Columns:
    """One below another, with the columns that all of them have."""
    names = [name for name in parts[0] if all(name in part for part in parts)]
    return {name: [cell for part in parts for cell in cells(part[name])] for name in names}


def cells(column: Any, part: slice = slice(None)) -> list[Any]:
    """Python's own numbers and strings."""
    piece = column[part]
    return piece.tolist() if hasattr(piece, "tolist") else list(piece)


def _pick(source: Result, names: str) -> Columns:
    """Those of these fields that it has."""
    return {name: getattr(source, name) for name in names.split() if hasattr(source, name)}


def _repeated(values: Columns, count: int) -> Columns:
    return {name: [value] * count for name, value in values.items()}


def _curve(curve: Result) -> Columns:
    return {"statistic": [curve.statistic] * len(curve.m), **_pick(curve, f"{_CURVE} {_JUDGED}")}


def _analysis(result: Result) -> Columns:
    table = stacked([_curve(curve) for curve in result.curves])
    last = {name: table.pop(name) for name in _JUDGED.split() if name in table}
    shared = _pick(result, "confidence noise_source drift_removed")
    return table | _repeated(shared, len(table["m"])) | last


def clock_columns(clock: Result) -> Columns:
    table = _pick(
        clock, "m tau_s variance deviation ci_lower ci_upper edf terms widening widening_cause"
    )
    return table | {"upper_limit_only": [lower == 0 for lower in cells(clock.ci_lower)]}


def _hat(result: Result) -> Columns:
    parts = [
        _repeated({"clock": clock.name, "statistic": clock.statistic}, len(clock.m))
        | clock_columns(clock)
        for clock in (*result.clocks, *result.closure)
    ]
    table = stacked(parts)
    last = {name: table.pop(name) for name in ("widening", "widening_cause")}
    return table | _repeated(_pick(result, "confidence drift_removed"), len(table["m"])) | last


def _simulation(result: Result) -> Columns:
    name = "phase_s" if result.data_type == "phase" else "fractional_frequency"
    return {"time_s": _Times(len(result.values), float(result.tau0_s)), name: result.values}


def _eigenspectrum(result: Result) -> Columns:
    """An estimate of noise alone is the sum over rows of shift + eigenvalue chi2(multiplicity).
    What lines and drift add to its mean is the shift of a last row."""
    rows = [
        (e, k, 0.0, "eigenvalue")
        for e, k in zip(result.eigenvalues, result.multiplicities, strict=True)
    ]
    if result.remainder_dof > 0:
        rows.append(
            (result.remainder_scale, result.remainder_dof, result.remainder_shift, "remainder")
        )
    if result.signal_variance:
        rows.append((0.0, 0, result.signal_variance, "signal"))
    names = ("eigenvalue", "multiplicity", "shift", "kind")
    return {name: [row[at] for row in rows] for at, name in enumerate(names)}


def _distribution(result: Result) -> Columns:
    return {"variance": result.at, "pdf": result.pdf, "cdf": result.cdf}


def _monte_carlo(result: Result) -> Columns:
    edges = {"variance_from": result.bin_edges[:-1], "variance_to": result.bin_edges[1:]}
    return edges | _pick(result, "counts density predicted_density")


def _intervals(result: Result) -> Columns:
    bounds = "limit_lower limit_upper measured ci_lower ci_upper chi2_lower chi2_upper"
    return _pick(result, f"m tau_s deviation {bounds} edf terms method")


def _datasheet(result: Result) -> Columns:
    """Rows of L(f) and of Allan deviation share their columns."""
    phase_noise, allan = len(result.f_hz), len(result.tau_s)
    return {
        "quantity": ["l_dbc_per_hz"] * phase_noise + ["deviation"] * allan,
        "f_hz_or_tau_s": [*cells(result.f_hz), *cells(result.tau_s)],
        "given": [*cells(result.l_dbc_per_hz), *cells(result.deviation)],
        "model": [*cells(result.model_l_dbc_per_hz), *cells(result.model_deviation)],
    }


def _listed(result: Result, view: str) -> Columns:
    if kind_of(result) != "analysis":
        raise InputError("view", f"only an analysis has {view}", "deviation")
    items = getattr(result, view)
    return {name: [getattr(item, name) for item in items] for name in _LISTS[view].split()}


def _holdover(view: Result) -> Columns:
    tested = "backtest_error_s backtest_held backtest_trials"
    return _pick(view, f"horizon_s predicted_s error_bound_s {tested}")


def _record(view: Result) -> Columns:
    traces = {
        "phase_s": (view.phase_time_s, view.phase_s),
        "frequency": (view.frequency_time_s, view.frequency),
        "average_frequency": (view.average_time_s, view.average_frequency),
    }
    return stacked(
        [
            {"quantity": [name] * len(times), "time_s": times, "value": values}
            for name, (times, values) in traces.items()
        ]
    )


def _psd(view: Result) -> Columns:
    levels = "l_dbc_per_hz l_lower_dbc_per_hz l_upper_dbc_per_hz model_l_dbc_per_hz"
    names = f"f_hz bandwidth_hz sy_per_hz ci_lower ci_upper edf model_sy_per_hz {levels}"
    return {name: column for name, column in _pick(view, names).items() if len(column)}


def _dynamic(view: Result) -> Columns:
    return _pick(view, "time_s tau_s deviation terms")


_BY_KIND: dict[str, Callable[[Result], Columns]] = {
    "analysis": _analysis,
    "curve": _curve,
    "datasheet": _datasheet,
    "distribution": _distribution,
    "eigenspectrum": _eigenspectrum,
    "hat": _hat,
    "holdover": _holdover,
    "intervals": _intervals,
    "monte_carlo": _monte_carlo,
    "simulation": _simulation,
}
