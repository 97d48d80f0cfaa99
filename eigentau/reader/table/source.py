"""A table of text as a source of rows."""

from collections.abc import Iterable
from dataclasses import dataclass

from eigentau.errors import TooLargeError
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Choice
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.table.body import Body
from eigentau.reader.table.dialect import DELIMITERS
from eigentau.reader.table.parsing import ParsedBlock, parse_blocks, read_rows
from eigentau.reader.table.screening import screen
from eigentau.reader.time.date_order import choose_order


@dataclass(frozen=True)
class Table(Body):
    parsed: dict[tuple[Choice, str], list[ParsedBlock]] | None = None  # kept for other channels

    @property
    def delimiter_name(self) -> str:
        return DELIMITERS[self.delimiter] if self.most_fields > 1 else "none"

    @property
    def header_lines(self) -> int:
        return self.origin.line(self.start) - 1

    def read(
        self, choice: Choice, options: ReadOptions, max_samples: int, remarks: Remarks
    ) -> Rows:
        readings = [
            read_rows(self._blocks(choice, template), self, options.channel, max_samples, remarks)
            for template in (choice.tags or choice.value).templates or ("",)
        ]
        rows = readings[0] if len(readings) == 1 else choose_order(readings, remarks)
        rows = screen(rows, self, choice, options, remarks)
        if rows.size > max_samples:
            raise TooLargeError("file", "the file has too many rows", f"at most {max_samples}")
        return rows

    def _blocks(self, choice: Choice, template: str) -> Iterable[ParsedBlock]:
        if self.parsed is None:
            return parse_blocks(self, choice, template)
        if (choice, template) not in self.parsed:
            self.parsed[choice, template] = list(parse_blocks(self, choice, template))
        return self.parsed[choice, template]
