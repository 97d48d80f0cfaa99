"""The components of a clock: their spectra, covariance and simulation."""
