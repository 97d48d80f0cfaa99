"""How stable is each of three or more clocks, when only their differences were measured?

Read `pipeline.py` first. The `comparisons` are aligned, and the `network` says which clocks they
link. The `ensemble` fits the noise of each two (`couples`). `corner` gives one clock's variance its
interval, from the draws in `pivot`, and `results` holds what is returned.
"""
