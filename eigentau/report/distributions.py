"""The library's spectra and Monte Carlo runs, under the names that the service uses."""

from types import SimpleNamespace
from typing import Any

_CONFIDENCE = 0.683


def as_served(result: Any) -> Any:
    """Any other result is returned as it is."""
    if hasattr(result, "remainder"):
        rest = {f"remainder_{name}": value for name, value in vars(result.remainder).items()}
        listed = {
            name: getattr(result, name).tolist() for name in ("eigenvalues", "multiplicities")
        }
        rest["signal_variance"] = result.signal.mean if result.signal else 0.0
        return SimpleNamespace(variance=result.variance, edf=result.edf, **listed, **rest)
    if not hasattr(result, "variances"):
        return result
    spectrum, edges, runs = result.spectrum, result.bin_edges, result.variances.size
    lower, upper = spectrum.quantiles([(1 - _CONFIDENCE) / 2, (1 + _CONFIDENCE) / 2])
    return SimpleNamespace(
        variance=spectrum.variance,
        edf=spectrum.edf,
        confidence=_CONFIDENCE,
        variance_lower=lower,
        variance_upper=upper,
        runs=runs,
        bin_edges=edges,
        counts=result.counts,
        density=result.counts / runs / (edges[1:] - edges[:-1]),
        predicted_density=result.predicted_density,
        ks_p_value=result.ks_p_value,
    )
