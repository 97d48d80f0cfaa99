"""Results as tables and text. None of it needs the numerics, so a remote command starts fast."""

from eigentau.report.imu import kalibr
from eigentau.report.tables import Table, table

__all__ = ["Table", "kalibr", "table"]
