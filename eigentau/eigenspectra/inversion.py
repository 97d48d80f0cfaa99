"""The distribution of sum(scale_i chi2(dof_i)), by inverting its Laplace transform.

The transform is prod (1 + 2 scale_i s)^(-dof_i / 2). A signal multiplies it by
exp(-s sum weight_j / (1 + 2 node_j s)), and where the weights have several rows, the distribution
is the mean over those.

Each tail is an integral of the transform times
exp(s x) / s along a contour through that integrand's saddle point, so nothing cancels and far
tails keep their relative accuracy. The contour is a hyperbola that leans pi/8 into the left half
plane. The integrand decays within pi/8 of that on either side, from one degree of freedom to the
Gaussian limit, so the trapezoid rule errs by about exp(-2 pi (pi/8) / step).

The scales must be of a distribution with a mean near one.
"""

import math
from typing import NamedTuple

import numpy as np

from eigentau._jit import Floats, kernel, summing_kernel

_STEP = 0.075
_LEAN = math.tan(math.pi / 8)
_MAX_NODES = 400
_NEGLIGIBLE = -36.0  # log of a node's size against the saddle's
_UNDERFLOW = -760.0  # log of a tail that no double holds
_NEWTON_STEPS = 24  # a mixture's ripples can trap Newton's method; bisection then ends the search


class ChiSquares(NamedTuple):
    scales: Floats
    dofs: Floats
    nodes: Floats
    weights: Floats  # rows by nodes
    shifts: Floats  # one for each row


@summing_kernel
def _tilted_mean(chi2s: ChiSquares, row: int, s: float) -> float:
    mean = 0.0
    for i in range(chi2s.scales.size):
        mean += chi2s.dofs[i] * chi2s.scales[i] / (1 + 2 * chi2s.scales[i] * s)
    for j in range(chi2s.nodes.size):
        mean += chi2s.weights[row, j] / (1 + 2 * chi2s.nodes[j] * s) ** 2
    return mean


@kernel
def _largest(chi2s: ChiSquares) -> float:
    largest = 0.0
    for values in (chi2s.scales, chi2s.nodes):
        for value in values:
            largest = max(largest, value)
    return largest


@kernel
def _saddle(chi2s: ChiSquares, row: int, x: float, upper: bool) -> float:
    """By bisection: right of the pole at zero, or between it and the first branch point."""
    branch, most = 0.5 / _largest(chi2s), 1.0
    for dof in chi2s.dofs:
        most += dof / 2
    for j in range(chi2s.nodes.size):
        most += chi2s.weights[row, j] / (8 * chi2s.nodes[j])
    low, high = (-35.0, 25.0) if upper else (0.0, math.log(most))
    s = 0.0
    for _ in range(16):
        middle = (low + high) / 2
        s = -branch / (1 + math.exp(middle)) if upper else math.exp(middle) / x
        if _tilted_mean(chi2s, row, s) + 1 / s > x:
            low = middle
        else:
            high = middle
    return s


@kernel
def _log_product(rates: Floats, dofs: Floats, z: complex) -> complex:
    """The sum of dof log(1 + rate z), for z in the upper half plane.

    Factors with one degree of freedom are multiplied, which is ten times cheaper than a logarithm
    each. Every one turns the product forward by less than pi, so counting its crossings of the
    negative axis recovers the branch.
    """
    modulus, angle = 0.0, 0.0
    real, imag = 1.0, 0.0
    for i in range(rates.size):
        a, b = rates[i] * z.real, rates[i] * z.imag
        if dofs[i] == 1.0:
            was_above = imag >= 0
            real, imag = real * (1 + a) - imag * b, real * b + imag * (1 + a)
            if was_above and imag < 0:
                angle += 2 * math.pi
            if abs(real) + abs(imag) > 1e150:
                real, imag = real * 1e-150, imag * 1e-150
                modulus += math.log(1e150)
        else:  # log1p, because millions of degrees of freedom multiply its error
            modulus += dofs[i] * 0.5 * math.log1p(a * (2 + a) + b * b)
            angle += dofs[i] * math.atan2(b, 1 + a)
    return complex(modulus + math.log(math.hypot(real, imag)), angle + math.atan2(imag, real))


@kernel
def _row_tail(chi2s: ChiSquares, row: int, x: float, upper: bool) -> tuple[float, float]:
    """The logarithm of one tail at x > 0, and the density over that tail."""
    s = _saddle(chi2s, row, x, upper)
    rates = np.empty(chi2s.scales.size)  # in units of 1/|s|, which may be near overflow
    log_peak, curvature, fastest = s * x, 1.0, 0.0
    for i in range(rates.size):
        rates[i] = 2 * chi2s.scales[i] * abs(s) / (1 + 2 * chi2s.scales[i] * s)
        log_peak -= 0.5 * chi2s.dofs[i] * math.log1p(2 * chi2s.scales[i] * s)
        curvature += 0.5 * chi2s.dofs[i] * rates[i] ** 2
        fastest = max(fastest, rates[i])
    pulls, pull_rates = np.empty(chi2s.nodes.size), np.empty(chi2s.nodes.size)
    for j in range(pulls.size):
        tilt = 1 + 2 * chi2s.nodes[j] * s
        pulls[j] = chi2s.weights[row, j] * (abs(s) / tilt) / tilt
        pull_rates[j] = 2 * chi2s.nodes[j] * abs(s) / tilt
        log_peak -= chi2s.weights[row, j] * s / tilt
        curvature += 2 * pulls[j] * pull_rates[j]
        fastest = max(fastest, pull_rates[j])
    if log_peak < _UNDERFLOW:  # Chernoff's bound will do
        return log_peak, abs(s)
    width = min(1 / math.sqrt(curvature), 1 / fastest)
    side = -1.0 if upper else 1.0
    tail = density = 0.5
    for node in range(1, _MAX_NODES):
        cosh, sinh = math.cosh(node * _STEP), math.sinh(node * _STEP)
        z = width * complex(-_LEAN * (cosh - 1), sinh)
        pulled = complex(abs(s) * x)
        for j in range(pulls.size):
            a, b = 1 + pull_rates[j] * z.real, pull_rates[j] * z.imag
            pulled -= pulls[j] / (a * a + b * b) * complex(a, -b)
        exponent = z * pulled - 0.5 * _log_product(rates, chi2s.dofs, z)
        if exponent.real + node * _STEP < _NEGLIGIBLE:
            break
        value = np.exp(exponent) * complex(cosh, _LEAN * sinh)
        density += value.real
        tail += (value / (1 + side * z)).real
    return log_peak + math.log(tail * width * _STEP / math.pi), density * abs(s) / tail


@kernel
def _tail(chi2s: ChiSquares, x: float, upper: bool) -> tuple[float, float]:
    """The logarithms of one tail and of the density. Each row integrates its own smaller tail."""
    log_tail = log_density = -math.inf
    for row in range(chi2s.shifts.size):
        beyond, mean = x - chi2s.shifts[row], _tilted_mean(chi2s, row, 0.0)
        is_above = beyond > mean
        own, hazard = -math.inf, 1.0
        if 0 < beyond <= 2 * mean + 4000 * _largest(chi2s):  # or the tail is below any double
            own, hazard = _row_tail(chi2s, row, beyond, is_above)
        log_density = np.logaddexp(log_density, own + math.log(hazard))
        log_tail = np.logaddexp(log_tail, own if is_above == upper else math.log1p(-math.exp(own)))
    return log_tail - math.log(chi2s.shifts.size), log_density - math.log(chi2s.shifts.size)


@kernel
def cdf_and_pdf(chi2s: ChiSquares, at: Floats) -> tuple[Floats, Floats]:
    cdf, pdf = np.zeros(at.size), np.zeros(at.size)
    for i in range(at.size):
        log_tail, log_density = _tail(chi2s, at[i], False)
        cdf[i], pdf[i] = min(math.exp(log_tail), 1.0), math.exp(log_density)
    return cdf, pdf


@kernel
def quantile(chi2s: ChiSquares, probability: float, guess: float) -> float:
    """Newton's method on the log of the smaller tail against log x, inside a shrinking bracket."""
    low, high, x = 0.0, 0.0, guess
    for row in range(chi2s.shifts.size):
        high = max(
            high, chi2s.shifts[row] + 2 * _tilted_mean(chi2s, row, 0.0) + 4000 * _largest(chi2s)
        )
    upper = probability > 0.5
    for attempt in range(400):
        log_tail, log_density = _tail(chi2s, x, upper)
        short = log_tail - math.log1p(-probability) if upper else math.log(probability) - log_tail
        slope = x * math.exp(log_density - log_tail)
        step = short / slope
        # The error left is about the square of this step in standard deviations.
        if abs(step) * max(1.0, slope) < 1e-6:
            return x * math.exp(step)
        low, high = (x, high) if short > 0 else (low, x)
        if high - low < 1e-14 * high:
            return x
        x *= math.exp(max(-50.0, min(step, 50.0)))
        if attempt >= _NEWTON_STEPS or not low < x < high:
            x = math.sqrt(low * high) if low else high / 16
    raise ArithmeticError("the quantile did not converge")
