"""Read a counter's log or an ordinary table into an evenly spaced record, or refuse."""

from eigentau.reader.options import ReadOptions
from eigentau.reader.report import Reading, ReadReport
from eigentau.reader.steps import read_record

__all__ = ["ReadOptions", "ReadReport", "Reading", "read_record"]
