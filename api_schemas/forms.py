"""What asks for a plot or a table of stored results."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from api_schemas.base import Request
from api_schemas.fields import ANY_CASE, NUMBER
from api_schemas.problems import invalid
from eigentau.plots.options import SIZE_RANGE_IN

Form = Literal["plot.svg", "plot.png", "plot.pdf", "table.csv", "record.txt", "kalibr.yaml"]
_View = Literal[
    "deviation",
    "record",
    "psd",
    "dynamic",
    "holdover",
    "findings",
    "coefficients",
    "ratio",
    "summary",
]

MOST_COMPARED, MOST_IN_LOT = 16, 500
_Text = Annotated[str, Field(max_length=300)]
_Limit = Annotated[float, NUMBER]
_Inches = Annotated[float, Field(ge=SIZE_RANGE_IN[0], le=SIZE_RANGE_IN[1]), NUMBER]
_Refusal = Annotated[str, Field(max_length=300, pattern="^[1-9][0-9]{0,5}:")]
_Id = Annotated[str, Field(pattern="^[0-9a-f]{32}$")]


class TableOptions(Request):
    title: _Text = ""
    """Heads a plot and names the download; the name of the file analysed, say."""
    view: Annotated[_View, ANY_CASE] = "deviation"
    """The analysis's `views` must have held `psd`, `dynamic` or `holdover`. `findings` and
    `coefficients` are tables only. `ratio` and `summary` are of several analyses."""
    compare: Annotated[list[_Id], Field(max_length=MOST_IN_LOT - 1)] = []
    """The ids of more analyses, to show with this one: 16 in all, or 500 in a summary."""
    labels: Annotated[list[_Text], Field(max_length=MOST_IN_LOT)] = []
    """A name for each result, for the legend or a `file` column. Repeat the parameter."""
    refused: Annotated[list[_Refusal], Field(max_length=MOST_IN_LOT)] = []
    """In a summary, the units that have no result, each as row:reason. Rows count from 1, and have
    labels too. Repeat the parameter."""

    @model_validator(mode="after")
    def _check_lot(self) -> Self:
        if self.view != "summary" and (self.refused or len(self.compare) >= MOST_COMPARED):
            field, cause = ("refused", "it is") if self.refused else ("compare", "so many are")
            raise invalid(field, f"{cause} only for a summary", f"up to {MOST_COMPARED} results")
        return self


class FigureOptions(TableOptions):
    x_label: _Text = ""
    """In place of the usual label."""
    y_label: _Text = ""
    """In place of the usual label of the first panel."""
    x_min: _Limit | None = None
    """The left end of the axis."""
    x_max: _Limit | None = None
    """The right end of the axis."""
    y_min: _Limit | None = None
    """The bottom of the first panel."""
    y_max: _Limit | None = None
    """The top of the first panel."""
    caption: bool = True
    """Whether to say, under the plot, what was analysed and how."""
    model_curve: bool = True
    """Whether to draw what the fitted noise predicts."""
    width_in: _Inches = 7.2
    """The figure's width, in inches."""
    height_in: _Inches | None = None
    """Its height; by default as its panels and caption need."""


class FormRequest(FigureOptions):
    """Another form of a stored result."""

    collection: str
    source_id: str
    form: Form
