"""The noise model of a record: its lines, its random components and its drift."""
