"""Runs a command's job and delivers what comes of it: output, a plot and an exit code.

The schemas are imported late, since they load the numerics and `eigentau serve` needs neither.
"""

import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

import typer
from pydantic import ValidationError
from rich.console import Console
from rich.progress import Progress

from api_schemas.problems import ProblemError, from_validation
from service.cli import display
from service.cli.servers import configured

FAILED, REFUSED, UNREACHABLE = 1, 2, 3


@dataclass(frozen=True)
class Output:
    title: str
    as_json: bool
    as_csv: bool
    plot: Path | None
    url: str | None
    api_key: str | None


def _exit(code: int, message: str) -> NoReturn:
    print(f"eigentau: {display.plain(message)}", file=sys.stderr)
    raise typer.Exit(code)


def execute(kind: str, fields: dict[str, Any], output: Output, file: bytes = b"") -> None:
    from service.cli.backends import UnreachableError

    if output.as_json and output.as_csv:
        _exit(REFUSED, "Give --json or --csv, not both.")
    if output.plot and output.plot.suffix.lower() not in (".svg", ".png"):
        _exit(REFUSED, "--plot takes a file name that ends in .svg or .png.")
    try:
        _deliver(kind, fields, output, file)
    except UnreachableError as error:
        _exit(UNREACHABLE, str(error))
    except ProblemError as error:
        problem = error.problem
        field = problem.field.partition("[")[0].partition(".")[0]
        hint = f" See --{field.replace('_', '-')}." if field in _flags(kind) else ""
        codes = {413: REFUSED, 422: REFUSED, 401: UNREACHABLE, 429: UNREACHABLE, 503: UNREACHABLE}
        _exit(codes.get(problem.status, FAILED), problem.detail + hint)


def _flags(kind: str) -> set[str]:
    from worker.jobs.kinds import KINDS

    return set(KINDS[kind].request.model_fields)


def _deliver(name: str, fields: dict[str, Any], output: Output, file: bytes) -> None:
    from api_schemas.query import parse_list
    from api_schemas.results import AnalysisResult, IntervalsResult
    from service.cli.backends import Backend, InProcess, Remote
    from worker.jobs.kinds import KINDS, RESULTS

    kind = KINDS[name]
    for field, value in fields.items():
        if isinstance(value, list | tuple):
            fields[field] = [item for text in value for item in parse_list(field, text)]
    try:
        request = kind.request.model_validate(fields)
    except ValidationError as error:
        raise from_validation(error, kind.request) from None
    with configured() as settings:
        backend: Backend = (
            Remote(output.url, output.api_key) if output.url else InProcess(settings.limits)
        )

    with Progress(
        console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()
    ) as bar:
        task = bar.add_task("Computing", total=1.0)
        body = backend.run(name, request, file, lambda done: bar.update(task, completed=done))
    result = RESULTS[kind.collection].model_validate_json(body)

    if output.as_json:
        text = body + b"\n"
    elif output.as_csv:
        text = backend.form(name, result, "table.csv", "")
    elif isinstance(result, AnalysisResult):
        text = "\n".join([*display.analysis(result), ""]).encode()
    elif isinstance(result, IntervalsResult):
        text = "\n".join([*display.intervals(result), ""]).encode()
    else:
        text = backend.form(name, result, "record.txt", "")
    sys.stdout.buffer.write(text)
    sys.stdout.flush()
    for warning in getattr(result, "warnings", ()):
        print(f"Warning: {display.plain(warning)}", file=sys.stderr)
    if output.plot:
        svg = output.plot.suffix.lower() == ".svg"
        image = backend.form(name, result, "plot.svg" if svg else "plot.png", output.title)
        try:
            output.plot.write_bytes(image)
        except OSError as error:
            _exit(FAILED, f"Cannot write {output.plot}: {error.strerror}.")
