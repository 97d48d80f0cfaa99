"""From a noise model to the interval on each point."""
