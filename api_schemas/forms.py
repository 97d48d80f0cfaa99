"""What asks for a plot or a table of a stored result."""

from typing import Literal

from api_schemas.base import Request

Form = Literal["plot.svg", "plot.png", "table.csv", "record.txt"]


class FormRequest(Request):
    """Another form of a stored result."""

    collection: str
    source_id: str
    form: Form
    title: str = ""
