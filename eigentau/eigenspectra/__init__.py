"""How would this estimate scatter from record to record, for a given noise?

An estimated variance is a quadratic form in Gaussian noise, and so a sum of chi-squared variables,
each times an eigenvalue. That list is its eigenspectrum; power spectra are in `views`.

Read `spectrum.py` first, for the distribution, whose quantiles come from `inversion`. `solver`
finds and caches the eigenvalues: by `filters` if every term is one linear filter of the phase, and
otherwise by `operators`. `lines_and_drift` shift the terms' mean, and `signal` adds that to the
distribution. `bounds` turns quantiles into limits along a curve.
"""
