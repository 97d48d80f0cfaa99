"""An evenly spaced record in memory: its gaps, its units, its drift, and sums over it."""
