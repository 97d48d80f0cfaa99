"""Rows and columns: how they are laid out, what they are called, and which are read."""
