"""From a measured record to deviations with intervals."""

WEAK_EDF = 3.0  # a point with fewer degrees of freedom is marked as weak
