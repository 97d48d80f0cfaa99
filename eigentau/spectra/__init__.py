"""The eigenvalues of an estimator's quadratic form, and the distribution that they define."""
