"""Tells results apart, and names several that are shown together."""

from collections.abc import Mapping, Sequence
from typing import Any

from eigentau.errors import InputError
from eigentau.report.distributions import as_served

Result = Any  # of the library or of the service, which name their fields alike
Labelled = list[tuple[str, Result]]

# The first of these fields that a result has says what it is.
_KIND_BY_FIELD = {
    "curves": "analysis",
    "clocks": "hat",
    "worst_misfit": "datasheet",
    "error_bound_s": "holdover",
    "limit_lower": "intervals",
    "bin_edges": "monte_carlo",
    "probabilities": "distribution",
    "eigenvalues": "eigenspectrum",
    "values": "simulation",
    "deviation": "curve",
}
_COMPARABLE = ("analysis", "curve")
# Each view beyond the deviations, with a list that is empty if the analysis lacks it.
VIEWS = {"record": "phase_s", "psd": "f_hz", "dynamic": "time_s", "holdover": "horizon_s"}


def kind_of(result: Result) -> str:
    for name, kind in _KIND_BY_FIELD.items():
        if hasattr(result, name) and not callable(getattr(result, name)):
            return kind
    raise InputError(
        "results", f"a {type(result).__name__} is not a result", "what analyze returns"
    )


def is_refusal(result: Result) -> bool:
    return isinstance(result, Exception)


def labelled(results: Result, labels: str | Sequence[str] = (), view: str = "") -> Labelled:
    """From one result, a list of them, or a dict by label. One alone needs no label.

    In a summary, the error that refused a unit may stand for it.
    """
    names = [labels] if isinstance(labels, str) else list(labels)
    if isinstance(results, Mapping):
        names, results = names or list(map(str, results)), list(results.values())
    found = list(results) if isinstance(results, list | tuple) else [results]
    found = [as_served(result) for result in found]
    kinds = {"analysis" if view == "summary" and is_refusal(r) else kind_of(r) for r in found}
    if len(kinds) != 1 or (len(found) > 1 and not kinds <= set(_COMPARABLE)):
        raise InputError("compare", "these cannot be shown together", "one result, or analyses")
    if names and len(names) != len(found):
        cause = f"{len(names)} are given for {len(found)} results"
        raise InputError("labels", cause, "one for each result")
    if not names:
        names = [f"record {k}" for k in range(1, len(found) + 1)] if len(found) > 1 else [""]
    return list(zip(names, found, strict=True))


def view_of(result: Result, view: str) -> Result:
    """The part of an analysis that holds this view, if it is not empty."""
    if view not in VIEWS:
        raise InputError("view", "unknown view", ", ".join(("deviation", *VIEWS)))
    if kind_of(result) == view:
        return result
    if kind_of(result) != "analysis":
        raise InputError("view", f"only an analysis has the view {view}", "deviation")
    part = getattr(result, view)
    if not len(getattr(part, VIEWS[view])):
        cause = f"the analysis has no {view} view: it was not asked for, or the record is too short"
        raise InputError("views", cause, f"an analysis whose views include {view}")
    return part


def curves_of(result: Result) -> Sequence[Result]:
    return result.curves if kind_of(result) == "analysis" else [result]
