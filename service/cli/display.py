"""Results as text for a terminal."""

import json
import shlex
from collections.abc import Iterator
from types import SimpleNamespace
from urllib.parse import parse_qsl

from api_schemas.bulk import without_values
from eigentau.report.kinds import Labelled, Result, kind_of
from eigentau.report.summary import Parts, comparison, lot, summary
from service.cli.flags import spelling


def plain(text: str) -> str:
    """Text from a file must not steer the terminal."""
    return "".join(char if char.isprintable() else "?" for char in text)


def result_of(body: bytes) -> Result:
    return json.loads(body, object_hook=lambda fields: SimpleNamespace(**fields))


def warnings_of(body: bytes) -> list[str]:
    """Without parsing a simulation's millions of values."""
    return list(json.loads(without_values(body)).get("warnings", ()))


def lines(results: Labelled, is_lot: bool = False) -> Iterator[str]:
    for part in lot(results) if is_lot else _parts(results):
        texts = part.split("\n") if isinstance(part, str) else part.lines()
        yield from map(plain, texts)


def _parts(results: Labelled) -> Parts:
    for label, result in results:
        if len(results) > 1:
            yield "\n" * (result is not results[0][1]) + f"==> {plain(label)} <=="
        if file := getattr(result, "file", None):
            yield plain(
                f"Read {file.rows} rows of {file.data_type} ({file.format}); "
                f"tau0 = {result.tau0_s:g} s ({file.tau0_source})."
            )
            yield from map(plain, file.notes)
        yield from summary(result, _as_flags)
        if kind_of(result) == "datasheet":
            yield f"\nFor simulate, intervals and holdover: {_model_flags(result)}"
    if len(results) > 1:
        yield from comparison(results)


def _as_flags(remedy: str) -> str:
    return " ".join(
        spelling(name) + f" {value}" * (value != "true") for name, value in parse_qsl(remedy)
    )


def _model_flags(result: Result) -> str:
    words = ["--tau0-s", f"{result.tau0_s:g}", "--model", result.model]
    if result.noise:
        words.append("--noise=" + ",".join(f"{law.alpha:g}:{law.h:.4g}" for law in result.noise))
    if result.processes:
        used = [{k: v for k, v in vars(process).items() if v} for process in result.processes]
        words += ["--processes", json.dumps(used)]
    return shlex.join(words)
