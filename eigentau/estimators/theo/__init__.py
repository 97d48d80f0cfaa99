"""What are Theo1, and TheoBR's factor on it?

Read `theo1.py` and `ratio.py` for the definitions. Summed as they are written they would take n^2
steps, so the rest are quicker exact sums: `theo1_sums` chooses among the direct one,
`theo1_overhang` and `every_span`, and `allan_sums` serves the ratio. Those quick sums extend the
record (`held_ends`), and then take off what the extension added (`triangles`).
"""
