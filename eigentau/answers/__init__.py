"""What was the clock measured for?

Each answer is a weighted sum of the record, with the best weights (`kriging`), and has an
uncertainty that is pooled over the plausible noise models (`estimate`).
"""

from eigentau.answers.drift import Trend, trend_of
from eigentau.answers.estimate import Estimate

__all__ = ["Estimate", "Trend", "trend_of"]
