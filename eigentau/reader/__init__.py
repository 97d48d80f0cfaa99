"""Read a counter's log or an ordinary table into an evenly spaced record, or refuse."""

from eigentau.reader.options import ReadOptions
from eigentau.reader.record import read_record
from eigentau.reader.report import Reading, ReadReport

__all__ = ["ReadOptions", "ReadReport", "Reading", "read_record"]
