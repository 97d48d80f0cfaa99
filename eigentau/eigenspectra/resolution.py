"""How finely an eigenspectrum is found."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Resolution:
    dense_terms: int  # the most whose matrix is diagonalised whole
    modes: int  # cosines that a larger one is projected on
    coupled: int  # cosines whose coupling to those is allowed for
    blocks: int  # the fewest over which a long record's terms are averaged first
    signal_blocks: int  # the most in which lines and drift are followed
    tolerance: float  # on a quantile of the variance, for three cumulants to stand alone


FINE = Resolution(1024, 128, 1536, 2048, 4096, 3e-5)
# A fitted model is known to some per cent at best, so its eigenvalues need fewer digits.
FOR_FITTED_NOISE = Resolution(256, 32, 192, 1024, 1024, 1e-4)
