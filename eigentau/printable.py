"""What lets a result print, convert and plot itself."""

import os
from typing import Any

from eigentau.report.summary import Parts, summary
from eigentau.report.tables import as_html, table


class Printable:
    """A base for result dataclasses, which must say `repr=False`."""

    def __repr__(self) -> str:
        return "\n".join(map(str, self._parts()))

    def _repr_html_(self) -> str:
        return "".join(
            f"<div>{as_html(part) or '<br>'}</div>" if isinstance(part, str) else part._repr_html_()
            for part in self._parts()
        )

    def _parts(self) -> Parts:
        yield from summary(self)
        yield from (f"Warning: {warning}" for warning in getattr(self, "warnings", ()))

    def to_dataframe(self, view: str = "deviation") -> Any:
        """The table as a pandas DataFrame. pandas must be installed.

        view: Of an analysis: deviation, findings, coefficients, record, psd, dynamic or holdover.
        """
        return table(self, view=view).to_dataframe()

    def to_csv(self, path: str | os.PathLike[str], view: str = "deviation") -> None:
        """Write the table to `path`. `view` is as for `to_dataframe`."""
        table(self, view=view).to_csv(path)

    def plot(self, ax: Any = None, *, label: str = "", **options: Any) -> Any:
        """Draw on the matplotlib axes `ax`, or on a new figure, and return the axes.

        label: Its name in the legend.
        options: As for `eigentau.plot`, such as `view="psd"` or `path="figure.pdf"`.
        """
        from eigentau.plots import plot

        return plot(self, ax, **{"labels": [label] if label else (), **options})
