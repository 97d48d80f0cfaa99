"""What are the total deviations, which extend the record by reflecting it?

`total.py` reflects the whole record, for totdev. `window_total.py` reflects each window, for
mtotdev, ttotdev and htotdev, and `reflections` is its quick sum.
"""
