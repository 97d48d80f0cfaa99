"""What does a given noise predict, before any record is measured?

Each file is one question: the `intervals` that a record will yield (read this first), a
`simulation` of one, a `monte_carlo` check of the first by the second, and `holdover`. `datasheet`
finds such a noise from a maker's table.
"""
