"""What are the eigenvalues of Theo1 and the totals, whose terms are not one filter?

Read `method.py` first. It diagonalises a short record's `problem`, splits a long one into two
`bands` of frequency, and failing that estimates the spectrum from products with vectors
(`lanczos`).
"""
