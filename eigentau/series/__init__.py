"""How is a measured record held in memory?

Read `record.py` first: evenly spaced phase, with flags for its gaps. `hertz` guards its unit, and
`drift` is the line through its frequency. The fit sees it as unbroken `stretches`, and the answers
as the means of a few `blocks`, with the frequencies across `spans` between them.
"""
