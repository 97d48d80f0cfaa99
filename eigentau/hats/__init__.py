"""Cornered hats: each clock's own stability, from comparisons among three or more."""
