"""What evenly spaced record does this file hold? If that is in doubt, it is refused.

Read `steps.py` first. The file is opened (`containers`, `text`), and one of the `formats` makes a
`plan` of its columns. The `table` gives the rows, `units` converts their values, and `time` puts
each in its place.
"""

from eigentau.reader.options import ReadOptions
from eigentau.reader.report import Reading, ReadReport
from eigentau.reader.several import read_columns
from eigentau.reader.steps import read_record

__all__ = ["ReadOptions", "ReadReport", "Reading", "read_columns", "read_record"]
