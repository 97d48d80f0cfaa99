"""From a measured record to deviations with intervals."""
