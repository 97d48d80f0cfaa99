"""How is a result put into words and tables?

Read `summary.py` first, for what is printed. Its sentences are `phrases`, and its `tables` are
made of `columns`. `kinds` tells results apart by their field names, so the library's and the
service's are treated alike. `lots`, `ratios`, `imu` and `record_text` are reports of their own.
None of it needs the numerics, so a remote command starts fast.
"""

from eigentau.report.imu import kalibr
from eigentau.report.tables import Table, table

__all__ = ["Table", "kalibr", "table"]
