"""Prints what came of a command's jobs, and saves their figure."""

import json
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from eigentau.report import table
from eigentau.report.kinds import Result
from eigentau.report.lots import rows_of, yield_of
from service.cli import display, flags
from service.cli.backends import Backend, Fields
from service.cli.exits import FAILED, REFUSED, leave, say

_LONGEST_REASON = 200  # in a query


@dataclass(frozen=True)
class Done:
    """A job's result; or, with no body, why it was refused."""

    label: str
    collection: str = ""
    body: bytes = b""
    refusal: str = ""

    @cached_property
    def result(self) -> Result:
        return display.result_of(self.body) if self.body else ValueError(self.refusal)


def deliver(backend: Backend, every: list[Done], output: Fields) -> None:
    done, is_lot = [each for each in every if each.body], output.get("view") == "summary"
    if (is_lot or len(done) > 1) and any(each.collection != "analyses" for each in done):
        leave(REFUSED, "Only analyses can be shown together.")
    shown = {"view": output["view"]} if "view" in output else {}
    if is_lot or len(every) > 1 or "labels" in output:
        shown["labels"] = [each.label for each in (every if is_lot else done)]
    if is_lot:
        reasons = enumerate((each.refusal[:_LONGEST_REASON] for each in every), 1)
        shown["refused"] = [f"{row}:{reason}" for row, reason in reasons if reason]
        _print(_of_lot(every, output))
    elif done:
        _print(_of_each(backend, done, output, shown))
        for each in done:
            for warning in display.warnings_of(each.body):
                say(f"Warning: {f'{each.label}: ' * (len(every) > 1)}{warning}")
    if "plot" in output and done:
        is_titled = len(every) == 1 and not is_lot and done[0].label != "-"
        _save(backend, done, output, ({"title": done[0].label[:300]} if is_titled else {}) | shown)


def _print(text: Iterable[bytes]) -> None:
    sys.stdout.buffer.writelines(text)
    sys.stdout.flush()


def _encoded(lines: Iterable[str]) -> Iterable[bytes]:
    return (f"{line}\n".encode() for line in lines)


def _of_each(backend: Backend, done: list[Done], output: Fields, shown: Fields) -> Iterable[bytes]:
    collection, bodies = done[0].collection, [each.body for each in done]
    if output["json"]:
        return (piece for body in bodies for piece in (body, b"\n"))
    if output["csv"] or (shown.get("view", "deviation") != "deviation" and "plot" not in output):
        return backend.form(collection, bodies, "table.csv", shown)
    if collection == "simulations":
        return backend.form(collection, bodies, "record.txt", {})
    return _encoded(display.lines([(each.label, each.result) for each in done]))


def _of_lot(every: list[Done], output: Fields) -> Iterable[bytes]:
    """The units' warnings would bury the rows, and are left out."""
    units = [(each.label, each.result) for each in every]
    if not (output["json"] or output["csv"]):
        return _encoded(display.lines(units, is_lot=True))
    say(yield_of(units))
    if output["json"]:
        return _encoded(map(json.dumps, rows_of(units)))
    labels, results = zip(*units, strict=True)
    return table(results, labels=labels, view="summary").csv_blocks()


def _save(backend: Backend, done: list[Done], output: Fields, shown: Fields) -> None:
    path, bodies = Path(output["plot"]), [each.body for each in done]
    figure = shown | {flag.name: output[flag.name] for flag in flags.FIGURE if flag.name in output}
    image = b"".join(backend.form(done[0].collection, bodies, f"plot{path.suffix.lower()}", figure))
    try:
        path.write_bytes(image)
    except OSError as error:
        leave(FAILED, f"Cannot write {path}: {error.strerror}.")
