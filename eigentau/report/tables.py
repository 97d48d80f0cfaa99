"""A table of one or more results, as text, HTML, CSV or a DataFrame."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any

from eigentau.report.columns import Columns, cells, columns, stacked
from eigentau.report.kinds import Result, labelled
from eigentau.report.lots import rows_of
from eigentau.report.phrases import printable
from eigentau.report.ratios import ratios_of

BLOCK_ROWS = 1 << 16
_MOST_ROWS_SHOWN = 60
_FORMULA_STARTS = tuple("=+-@")
_FORMATS = {"edf": ".1f", "multiplicity": "g", "confidence": "g", "f_hz_or_tau_s": "g"}
_FORMATS |= dict.fromkeys(("tau_s", "time_s", "start_s", "end_s", "horizon_s"), ".10g")
_SENTENCES = ("widened", "reason")  # columns that are aligned to the left

Numerals = Callable[[list[Any]], Iterable[str]]


def as_python_does(numbers: list[Any]) -> Iterable[str]:
    return map(repr, numbers)


@dataclass(frozen=True, repr=False)
class Table:
    """Named columns of equal length."""

    columns: Columns

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def __repr__(self) -> str:
        return "\n".join(self.lines(_MOST_ROWS_SHOWN))

    def _repr_html_(self) -> str:
        head, *rows = self._shown(_MOST_ROWS_SHOWN)

        def row(texts: Sequence[str], tag: str) -> str:
            return "<tr>" + "".join(f"<{tag}>{as_html(text)}</{tag}>" for text in texts) + "</tr>"

        body = "".join(row(texts, "td") for texts in rows)
        return f"<table><thead>{row(head, 'th')}</thead><tbody>{body}</tbody></table>"

    def lines(self, most: int | None = None) -> Iterator[str]:
        """Aligned text. Of more than `most` rows, the middle ones are left out."""
        rows = self._shown(most)
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        sides = [str.ljust if name in _SENTENCES else str.rjust for name in self.columns]
        for row in rows:
            cells = zip(sides, row, widths, strict=True)
            yield "  ".join(side(text, width) for side, text, width in cells).rstrip()

    def to_dataframe(self) -> Any:
        """As a pandas DataFrame. pandas must be installed."""
        import pandas

        return pandas.DataFrame({name: cells(column) for name, column in self.columns.items()})

    def to_csv(self, path: str | os.PathLike[str]) -> None:
        """Write every row to this file, with every digit."""
        with Path(path).open("wb") as file:
            file.writelines(self.csv_blocks())

    def csv_blocks(self, numerals: Numerals = as_python_does) -> Iterator[bytes]:
        """The CSV in pieces, so that a long table is never all text at once."""
        is_text = [
            isinstance(c, list | tuple) and str in map(type, c) for c in self.columns.values()
        ]
        yield (",".join(map(_csv_text, self.columns)) + "\n").encode()
        for start in range(0, len(self), BLOCK_ROWS):
            block = [cells(c, slice(start, start + BLOCK_ROWS)) for c in self.columns.values()]
            texts = [
                map(_csv_cell, c) if text else numerals(c)
                for c, text in zip(block, is_text, strict=True)
            ]
            yield ("\n".join(map(",".join, zip(*texts, strict=True))) + "\n").encode()

    def _shown(self, most: int | None) -> list[Sequence[str]]:
        def rows(part: slice) -> list[Sequence[str]]:
            texts = [[_text(name, v) for v in cells(c, part)] for name, c in self.columns.items()]
            return list(zip(*texts, strict=True))

        head = [printable(name) for name in self.columns]
        if most is None or len(self) <= most:
            return [head, *rows(slice(None))]
        ends = most // 4
        return [head, *rows(slice(ends)), ["..."] * len(head), *rows(slice(-ends, None))]


def table(results: Result, *, labels: str | Sequence[str] = (), view: str = "deviation") -> Table:
    """The numbers of a result, or of several analyses one below another.

    results: A result, a list of analyses, or a dict of them by label.
    labels: One for each result. They fill a first column, `file`.
    view: Of an analysis: deviation, findings, coefficients, record, psd, dynamic or holdover.
        Of several: ratio, for each over the first; or summary, for a row each. There, the
        `InputError` that refused a unit may stand for it.
    """
    named, parts = labelled(results, labels, view), []
    if view in ("summary", "ratio"):
        rows = rows_of(named) if view == "summary" else [one._asdict() for one in ratios_of(named)]
        return Table({name: [row[name] for row in rows] for name in rows[0]})
    for label, result in named:
        found = Table(columns(result, view))
        parts.append(({"file": [label] * len(found)} if label else {}) | found.columns)
    return Table(parts[0] if len(parts) == 1 else stacked(parts))


def as_html(text: str) -> str:
    """A notebook would take what lies between two dollar signs for mathematics."""
    return escape(text).replace("$", "<span>$</span>")


def _text(name: str, value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else ""
    if isinstance(value, float):
        return format(value, ".1f" if "dbc" in name else _FORMATS.get(name, ".4e"))
    return printable(str(value))


def _csv_cell(value: Any) -> str:
    return _csv_text(value) if isinstance(value, str) else repr(value)


def _csv_text(text: str) -> str:
    """Text that a spreadsheet will not run as a formula."""
    text = printable(text)
    text = f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text
    return '"' + text.replace('"', '""') + '"' if set(text) & set(',;"') else text
