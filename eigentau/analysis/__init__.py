"""How does a measured record become curves with confidence intervals, and answers?

Read `pipeline.py` first: `analyze` is the list of steps. `examination` screens the record and fits
its noise. `bars` finds each point's interval, `curves` joins those to the estimates and verdicts,
and `answering` asks the fitted noise for frequency and holdover. `cautions` words the warnings, and
`results` holds what is returned.
"""

WEAK_EDF = 3.0  # a point with fewer degrees of freedom is marked as weak
