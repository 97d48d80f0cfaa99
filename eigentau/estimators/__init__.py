"""What each statistic is, and its value on a record."""
