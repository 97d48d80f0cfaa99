"""What are the eigenvalues, where every term is the same linear filter of the phase?

They are those of the terms' covariance `matrix`, which is `toeplitz` but for `gaps` and removed
drift. Read `method.py` first. It diagonalises a small matrix (`dense`), and finds the leading
eigenvalues of a large one by `projection`. `filter_signal` adds lines and drift.
"""
