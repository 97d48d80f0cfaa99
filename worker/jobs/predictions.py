"""Jobs on a clock that the caller describes."""

from typing import Any

import numpy as np

import eigentau
from api_schemas import requests, results
from eigentau.eigenspectra.spectrum import tail_probabilities
from eigentau.estimators.statistics import STATISTICS
from eigentau.predictions.monte_carlo import monte_carlo
from worker.jobs.context import Context, grid_of, noise_of, plain

_GRID_POINTS = 400


def _clock(request: requests.Clock, context: Context) -> dict[str, Any]:
    """Arguments that every prediction takes."""
    options = request.model_dump(
        include={"n", "statistic", "tau0_s", "model", "dead_samples", "lag"}
    )
    return {**options, **noise_of(request).as_arguments(), "cache": context.cache}


def _echo(request: requests.Clock, context: Context) -> dict[str, Any]:
    echoed = request.model_dump(include={"n", "tau0_s", "model", "statistic", "confidence"})
    return {**echoed, "id": context.id, **plain(noise_of(request).as_arguments())}


def _point(
    request: requests.EigenspectrumRequest, context: Context, spectrum: eigentau.Spectrum
) -> dict[str, Any]:
    lower, upper = spectrum.quantiles(tail_probabilities(request.confidence))
    return {
        **_echo(request, context),
        "m": request.m,
        "tau_s": STATISTICS[request.statistic].tau_s(request.m, request.tau0_s),
        "terms": spectrum.terms,
        "variance": spectrum.variance,
        "bias": spectrum.bias,
        "edf": spectrum.edf,
        "method": spectrum.method,
        "variance_lower": lower,
        "variance_upper": upper,
    }


def simulation(request: requests.SimulationRequest, context: Context) -> results.SimulationResult:
    options = request.model_dump(include={"n", "seed", "tau0_s", "model", "data_type"})
    record = eigentau.simulate(**noise_of(request).as_arguments(), **options)
    return results.SimulationResult(**(_echo(request, context) | plain(record)))


def eigenspectrum(
    request: requests.EigenspectrumRequest, context: Context
) -> results.EigenspectrumResult:
    spectrum = eigentau.eigenspectrum(m=request.m, **_clock(request, context))
    return results.EigenspectrumResult(
        **_point(request, context, spectrum),
        eigenvalues=spectrum.eigenvalues.tolist(),
        multiplicities=spectrum.multiplicities.tolist(),
        remainder_shift=spectrum.remainder.shift,
        remainder_scale=spectrum.remainder.scale,
        remainder_dof=spectrum.remainder.dof,
        signal_variance=spectrum.signal.mean if spectrum.signal else 0.0,
        variance_of_variance=spectrum.variance_of_variance,
    )


def distribution(
    request: requests.DistributionRequest, context: Context
) -> results.DistributionResult:
    spectrum = eigentau.eigenspectrum(m=request.m, **_clock(request, context))
    low, high = tail_probabilities(request.confidence)
    probabilities = request.probabilities or [low, 0.5, high]
    at = request.at or _plotting_grid(spectrum)
    return results.DistributionResult(
        **_point(request, context, spectrum),
        probabilities=probabilities,
        quantiles=spectrum.quantiles(probabilities).tolist(),
        at=at,
        pdf=spectrum.pdf(at).tolist(),
        cdf=spectrum.cdf(at).tolist(),
    )


def _plotting_grid(spectrum: eigentau.Spectrum) -> list[float]:
    low, high = spectrum.bulk()
    steps = np.arange(1, _GRID_POINTS + 1) / _GRID_POINTS
    # With few degrees of freedom, the density does all its turning next to zero.
    return list(low + (high - low) * steps ** (2 if low == 0 else 1))


def intervals(request: requests.IntervalsRequest, context: Context) -> results.IntervalsResult:
    found = eigentau.intervals(
        grid=grid_of(request),
        confidence=request.confidence,
        measured=request.measured,
        progress=context.progress,
        **_clock(request, context),
    )
    return results.IntervalsResult(id=context.id, **plain(found))


def trials(request: requests.MonteCarloRequest, context: Context) -> results.MonteCarloResult:
    options = request.model_dump(include={"m", "runs", "seed", "bins"})
    found = monte_carlo(**options, progress=context.progress, **_clock(request, context))
    point, variances, edges = (
        _point(request, context, found.spectrum),
        found.variances,
        found.bin_edges,
    )
    inside = (variances >= point["variance_lower"]) & (variances <= point["variance_upper"])
    return results.MonteCarloResult(
        **point,
        runs=request.runs,
        seed=request.seed,
        bin_edges=edges.tolist(),
        counts=np.histogram(np.clip(variances, edges[0], edges[-1]), edges)[0].tolist(),
        density=(found.counts / request.runs / np.diff(edges)).tolist(),
        predicted_density=found.predicted_density.tolist(),
        sample_mean=variances.mean(),
        predicted_mean=found.spectrum.variance,
        sample_variance_of_variance=variances.var(ddof=1),
        predicted_variance_of_variance=found.spectrum.variance_of_variance,
        share_within_limits=inside.mean(),
        ks_p_value=found.ks_p_value,
    )
