"""What a clock is measured for."""
