"""Read an instrument's log, a table or an array into an evenly spaced record, or refuse."""

from eigentau.reader.options import ReadOptions
from eigentau.reader.report import Reading, ReadReport
from eigentau.reader.several import read_columns
from eigentau.reader.steps import read_record

__all__ = ["ReadOptions", "ReadReport", "Reading", "read_columns", "read_record"]
