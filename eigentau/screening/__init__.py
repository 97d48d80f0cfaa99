"""From values to a record: the part asked for, less what was asked out, and what is odd in it."""
