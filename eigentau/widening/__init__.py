"""Why is a bar wider than the exact one of the best model, and by how much?

Read `widen.py` first. It takes each point's variance `shares`, and adds what the other plausible
models allow (`alternatives`) and what noise that is not Gaussian does (`scatter`). Where the model
misses the curve, the bar comes from the record itself (`misfit`).
"""

from eigentau.widening.shares import PreparedRecord
from eigentau.widening.widen import CAUSES, LEAST_FACTOR, UNMEASURED, Widened, Widening

__all__ = ["CAUSES", "LEAST_FACTOR", "UNMEASURED", "PreparedRecord", "Widened", "Widening"]
