"""What the values are, and their conversion to seconds or fractional frequency."""
