"""What is the mean frequency over a window, which may cross gaps or lie outside the record?

A window is cut into links, from one block of phase to the next. A first guess takes each measured
link as it is, and any other from the rates nearby. Kriging then improves on the guess.
The future phase is the same question, for a window that begins at the last sample.

Each unmeasured link keeps its own error, because the covariance of one long sum with short, distant
links in it would be lost to rounding.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import block_diag

from eigentau._jit import Floats
from eigentau.answers.estimate import Error
from eigentau.answers.kriging import best_weights, slow_waves
from eigentau.answers.plausible import PlausibleClocks
from eigentau.fitting import Component, RateCovariance, changes_of
from eigentau.noise.laws import Model, PowerLaw
from eigentau.series.blocks import Blocks
from eigentau.series.spans import Spans

_RECORDS_AHEAD = 1000


def farthest_step(n: int, model: Model) -> int:
    """How many samples outside a record an answer may reach.

    Only Kasdin's covariance has a closed form; the others need a table as long as the reach.
    """
    return min(_RECORDS_AHEAD * n, 10**10 if model == "kasdin" else max(n, 2**20))


@dataclass(frozen=True)
class Guesses:
    """First guesses at the mean frequency of some windows.

    The error of each is a sum of parts. A part has weights on the measured rates, less weights on
    the true rates of the `links`.
    """

    blocks: Blocks
    links: Spans
    on_rates: Floats  # parts by rates
    on_links: Floats  # parts by links
    parts: Floats  # windows by parts: 1 where a part belongs to a window

    @classmethod
    def over(cls, blocks: Blocks, start: int, stop: int, is_steep: bool = False) -> "Guesses":
        """For one window, from one sample to a later one."""
        inside = (blocks.first > start) & (blocks.past <= stop)
        first = np.r_[start, blocks.first[inside], stop]
        past = np.r_[start + 1, blocks.past[inside], stop + 1]
        links = Spans(np.c_[first[:-1], first[1:]], np.c_[past[:-1], past[1:]])
        measured = links.same_as(blocks.spans)
        is_measured, shares = measured.sum(axis=1) > 0, links.lengths / (stop - start)
        on_links = np.vstack([shares * is_measured, np.diag(shares)[~is_measured]])
        guesses = np.where(is_measured[:, None], measured, nearby(blocks, links, is_steep))
        on_rates = on_links @ guesses
        return cls(blocks, links, on_rates, on_links, np.ones((1, len(on_links))))

    @classmethod
    def beyond(cls, blocks: Blocks, links: Spans, shares: Floats) -> "Guesses":
        """For windows of one unmeasured link each, from these shares of the rates."""
        each = np.eye(len(links))
        return cls(blocks, links, shares, each, each)


@dataclass(frozen=True)
class MeanFrequencies:
    """For each window, in phase per sample: weights on the rates, and the error that they leave.

    covariances: of those errors, for each component of the noise and last for a unit of drift.
    variances: the level of each of these, for each plausible clock.
    means: of the errors, for each clock and window.
    of_lines: what the lines add to each answer.
    """

    shares: Floats
    covariances: Floats
    variances: Floats
    weights: Floats
    means: Floats
    of_lines: Floats

    def values(self, rates: Floats) -> Floats:
        """`rates` are those of the record less its lines."""
        middle = np.median(rates)  # taken out, as the shares sum to one only to their rounding
        return np.asarray(middle + self.shares @ (rates - middle) + self.of_lines)

    def error(self, window: int) -> Error:
        variances = self.variances @ np.maximum(self.covariances[:, window, window], 0.0)
        means, weights = self.means[:, window], self.weights
        sigmas, weights, means = np.broadcast_arrays(np.sqrt(variances), weights, means)
        return Error(sigmas, weights / weights.sum(), means)

    def bounds(self, confidence: float) -> Floats:
        return np.array(
            [self.error(window).bound(confidence) for window in range(len(self.shares))]
        )


def best_answers(
    guesses: Guesses, clocks: PlausibleClocks, is_lasting: bool = False
) -> MeanFrequencies:
    """With `is_lasting`, the question leaves out the lines and the noise that averages away."""
    blocks, changes = guesses.blocks, changes_of(guesses.blocks)
    if clocks.is_steep:  # then only changes of drift have a variance
        changes = np.diff(changes / (changes @ blocks.rates_of_drift)[:, None], axis=0)
    guessed, asked = guesses.parts @ guesses.on_rates, guesses.parts @ guesses.on_links
    covariances = _covariances(guesses, clocks, changes, is_lasting)
    typical, count = np.tensordot(clocks.typical, covariances, 1), len(changes)

    # Signals of unknown size: drift, and whatever is left of the slow lines.
    slow = slow_waves(clocks.lines, blocks.n, count)
    measured, true = (spans.of_waves(slow, blocks.n) for spans in (blocks.spans, guesses.links))
    true *= not is_lasting
    in_rates = np.c_[blocks.rates_of_drift, measured.real, measured.imag]
    in_errors = (
        guessed @ in_rates - asked @ np.c_[guesses.links.of_drift(blocks.n), true.real, true.imag]
    )
    signals, softness = changes @ in_rates, np.zeros(in_rates.shape[1])
    if clocks.is_steep:
        softness[0] = np.inf  # the changes and the guesses have cancelled it
    elif not (is_lasting or clocks.is_drifting):
        square = clocks.slope**2 + clocks.weights @ clocks.drift_variances
        softness[0] = 1 / square if square else np.inf
    among, with_guess = typical[:count, :count], typical[:count, count:]
    weights = best_weights(among, with_guess, signals, in_errors.T, softness).T

    errors = np.c_[weights, np.eye(len(weights))]
    of_drift = in_errors[:, 0] + weights @ signals[:, 0]
    of_lines = (asked @ clocks.waves(guesses.links, blocks.n)).real.sum(axis=1) * (not is_lasting)
    shares = guessed + weights @ changes
    return _pooled(clocks, shares, errors @ covariances @ errors.T, of_drift, 0.0, of_lines)


def answers_as_guessed(guesses: Guesses, clocks: PlausibleClocks) -> MeanFrequencies:
    """For a predictor that knows nothing of the noise or the lines."""
    blocks = guesses.blocks
    guessed, asked = guesses.parts @ guesses.on_rates, guesses.parts @ guesses.on_links
    covariances = _covariances(guesses, clocks, np.empty((0, blocks.left.size)), False)
    of_drift = guessed @ blocks.rates_of_drift - asked @ guesses.links.of_drift(blocks.n)
    seen = guessed @ clocks.waves(blocks.spans, blocks.n)
    missed = seen - asked @ clocks.waves(guesses.links, blocks.n)
    turned = np.exp(2j * np.pi * clocks.line_turns)[:, None] * missed
    return _pooled(
        clocks, guessed, covariances, of_drift, turned.real.sum(axis=2), seen.real.sum(axis=1)
    )


def _pooled(
    clocks: PlausibleClocks,
    shares: Floats,
    covariances: Floats,
    of_drift: Floats,
    missed_lines: Floats | float,
    of_lines: Floats,
) -> MeanFrequencies:
    return MeanFrequencies(
        shares,
        np.r_[covariances, [np.outer(of_drift, of_drift)]],
        np.c_[clocks.levels, clocks.drift_variances],
        clocks.weights,
        clocks.slope * of_drift[None] + missed_lines,
        of_lines,
    )


def _covariances(
    guesses: Guesses, clocks: PlausibleClocks, changes: Floats, is_lasting: bool
) -> Floats:
    """For each component, among the changes and the error of each guess."""
    alone = guesses.parts @ guesses.on_rates if is_lasting else guesses.on_rates[:0]
    on_rates = np.r_[changes, guesses.on_rates, alone]
    on_links = np.pad(-guesses.on_links, ((len(changes), len(alone)), (0, 0)))
    rows = RateCovariance(guesses.blocks, clocks.model, np.c_[on_rates, on_links], guesses.links)
    # The parts of each error are summed. What averages away is no part of a lasting truth.
    unchanged = np.eye(len(changes))
    less_truth = block_diag(unchanged, np.pad(guesses.parts, ((0, 0), (0, len(alone)))))
    guess_alone = less_truth
    if is_lasting:
        guess_alone = block_diag(unchanged, np.c_[0 * guesses.parts, np.eye(len(alone))])
    each = np.array(
        [guess_alone if averages_away(one) else less_truth for one in clocks.components]
    )
    return np.asarray(each @ rows.of(clocks.components) @ each.transpose(0, 2, 1))


def averages_away(part: Component) -> bool:
    return not (isinstance(part, PowerLaw) and part.alpha <= -1)


def nearby(blocks: Blocks, links: Spans, is_steep: bool) -> Floats:
    """For each link, shares of the rates around it, over about as long as it is or lies away.

    The guess is their mean or, if the noise is so steep that it must cancel drift, their line.
    """
    middles, (start, stop) = blocks.spans.centres.mean(axis=1), links.centres.T[:, :, None]
    distances = np.maximum(np.maximum(start - middles, middles - stop), 0.0)
    weights = blocks.durations * (distances <= 2 * np.sort(distances)[:, 1:2] + stop - start)
    if is_steep:
        return line_through(blocks, links, weights)
    return np.asarray(weights / weights.sum(axis=1, keepdims=True))


def line_through(blocks: Blocks, links: Spans, weights: Floats) -> Floats:
    """Shares of the rates that continue their weighted least-squares line to each link."""
    mean = weights / weights.sum(axis=-1, keepdims=True)
    middle = (mean @ blocks.rates_of_drift)[..., None]
    times, wanted = blocks.rates_of_drift - middle, links.of_drift(blocks.n)[:, None] - middle
    return np.asarray(mean * (1 + wanted * times / (mean * times**2).sum(axis=-1, keepdims=True)))
