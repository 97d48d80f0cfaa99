"""An option is declared once, as a field of a request. Its flag and its control follow from that.

The command line heads its help by section, and the page finds the sections in `openapi.json`.
"""

from typing import Any

from pydantic import Field

RECORD = "The record"
CLOCKS = "The clocks"
CLEANING = "Cutting and cleaning"
READING = "Reading the file"
NOISE = "Noise"
CURVES = "Curves"
TAUS = "Other averaging times"
LIMIT = "Limit"
JUDGING = "How the limit is judged"
HOLDOVER = "Holdover"
VIEWS = "Views"
SECTIONS = (CLOCKS, RECORD, CURVES, LIMIT, JUDGING, HOLDOVER, CLEANING, TAUS, NOISE, READING, VIEWS)


def option(default: Any, section: str, label: str, hint: str = "") -> Any:
    """`label` names it on the page, and `hint` is what an empty control shows."""
    shown: Any = {"x-section": section, "x-label": label, "x-hint": hint}
    return Field(default, json_schema_extra=shown)
