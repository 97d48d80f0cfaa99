"""Measurements behind the figures in the docs. Each module's `report` yields Markdown."""
