"""What is a clock's noise, and how are its samples correlated?

Read `model.py` first: a clock is a sum of power `laws`, `processes`, lines and drift. `covariance`
gives the correlation of any filter of its phase. It starts from tables (`autocovariance` for the
laws, `process_tables`), and filters them by lag (`columns`) or by frequency (`passage`). `summed`
serves means of phase, `colouring` simulation, and `toeplitz_product` products with the matrix.
"""
