"""The distribution of sum(scale_i chi2(dof_i)), by inverting its Laplace transform.

The transform is prod (1 + 2 scale_i s)^(-dof_i / 2). Each tail is an integral of it times
exp(s x) / s along a contour through that integrand's saddle point, so nothing cancels and far
tails keep their relative accuracy. The contour is a hyperbola that leans pi/8 into the left half
plane. The integrand decays within pi/8 of that on either side, from one degree of freedom to the
Gaussian limit, so the trapezoid rule errs by about exp(-2 pi (pi/8) / step).

The scales must be of a distribution with a mean near one.
"""

import math

import numpy as np

from eigentau._jit import Floats, kernel, summing_kernel

_STEP = 0.075
_LEAN = math.tan(math.pi / 8)
_MAX_NODES = 400
_NEGLIGIBLE = -36.0  # log of a node's size against the saddle's


@summing_kernel
def _tilted_mean(scales: Floats, dofs: Floats, s: float) -> float:
    mean = 0.0
    for i in range(scales.size):
        mean += dofs[i] * scales[i] / (1 + 2 * scales[i] * s)
    return mean


@kernel
def _saddle(scales: Floats, dofs: Floats, x: float, upper: bool) -> float:
    """By bisection: right of the pole at zero, or between it and the first branch point."""
    branch = 0.5 / scales.max()
    low, high = (-25.0, 25.0) if upper else (0.0, math.log(dofs.sum() / 2 + 1))
    s = 0.0
    for _ in range(16):
        middle = (low + high) / 2
        s = -branch / (1 + math.exp(middle)) if upper else math.exp(middle) / x
        if _tilted_mean(scales, dofs, s) + 1 / s > x:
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
def _tail(scales: Floats, dofs: Floats, x: float, upper: bool) -> tuple[float, float]:
    """The logarithm of one tail at x > 0, and the density over that tail."""
    s = _saddle(scales, dofs, x, upper)
    rates = np.empty(scales.size)  # in units of 1/|s|, which may be near overflow
    log_peak, curvature = s * x, 1.0
    for i in range(scales.size):
        rates[i] = 2 * scales[i] * abs(s) / (1 + 2 * scales[i] * s)
        log_peak -= 0.5 * dofs[i] * math.log1p(2 * scales[i] * s)
        curvature += 0.5 * dofs[i] * rates[i] ** 2
    width = min(1 / math.sqrt(curvature), 1 / rates.max())
    side = -1.0 if upper else 1.0
    tail = density = 0.5
    for node in range(1, _MAX_NODES):
        cosh, sinh = math.cosh(node * _STEP), math.sinh(node * _STEP)
        z = width * complex(-_LEAN * (cosh - 1), sinh)
        exponent = z * (abs(s) * x) - 0.5 * _log_product(rates, dofs, z)
        if exponent.real + node * _STEP < _NEGLIGIBLE:
            break
        value = np.exp(exponent) * complex(cosh, _LEAN * sinh)
        density += value.real
        tail += (value / (1 + side * z)).real
    return log_peak + math.log(tail * width * _STEP / math.pi), density * abs(s) / tail


@kernel
def cdf_and_pdf(scales: Floats, dofs: Floats, at: Floats) -> tuple[Floats, Floats]:
    cdf, pdf = np.zeros(at.size), np.zeros(at.size)
    mean = _tilted_mean(scales, dofs, 0.0)
    for i in range(at.size):
        if at[i] > 2 * mean + 4000 * scales.max():  # the tail is below the smallest double
            cdf[i] = 1.0
        elif at[i] > 0:
            upper = at[i] > mean
            log_tail, hazard = _tail(scales, dofs, at[i], upper)
            cdf[i] = -math.expm1(log_tail) if upper else math.exp(log_tail)
            pdf[i] = math.exp(log_tail + math.log(hazard))
    return cdf, pdf


@kernel
def quantile(scales: Floats, dofs: Floats, probability: float, guess: float) -> float:
    """Newton's method on the log of the smaller tail against log x, inside a shrinking bracket."""
    mean = _tilted_mean(scales, dofs, 0.0)
    low, high, x = 0.0, 2 * mean + 4000 * scales.max(), guess
    for _ in range(200):
        upper = x > mean
        log_tail, hazard = _tail(scales, dofs, x, upper)
        if upper:
            step = (log_tail - math.log1p(-probability)) / (hazard * x)
        else:
            step = (math.log(probability) - log_tail) / (hazard * x)
        # The error left is about the square of this step in standard deviations.
        if abs(step) * max(1.0, hazard * x) < 1e-6:
            return x * math.exp(step)
        low, high = (x, high) if step > 0 else (low, x)
        x *= math.exp(max(-50.0, min(step, 50.0)))
        if not low < x < high:
            x = math.sqrt(low * high)
    raise ArithmeticError("the quantile did not converge")
