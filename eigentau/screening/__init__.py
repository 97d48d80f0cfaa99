"""What is in this record besides its noise, and what should be done about it?

Read `screening.py` first. It takes the part asked for (`source`), undoes `wraps`, and rejects
`outliers` if asked. `mending` then makes a copy for the fit, without the `gross` events and those
that the `smoother` finds. Once the noise is fitted, `findings` lists everything by its `effects`
on the curve, and `cleaning` makes one suggestion of their remedies.
"""

from eigentau.screening.cleaning import Part, cleaning_of
from eigentau.screening.findings import Finding, Found, findings_of
from eigentau.screening.screening import Screened, screen
from eigentau.screening.source import Source

__all__ = ["Finding", "Found", "Part", "Screened", "Source", "cleaning_of", "findings_of", "screen"]
