"""Does this record meet its limit, at every averaging time that the limit covers?

Read `judgement.py` first. It has `search` find the worst point, wherever it lies between those that
are shown. `unjudged` says what part of the limit the record cannot speak for, and `waiting` deals
with a record that is still growing.
"""

from eigentau.judging.judgement import Judgement, judge
from eigentau.judging.search import Points
from eigentau.judging.waiting import sequential_confidence

__all__ = ["Judgement", "Points", "judge", "sequential_confidence"]
