"""Runs a command's jobs and delivers what comes of them: output, a figure and an exit code."""

import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NoReturn

import typer

from api_schemas.base import Reply, Request
from api_schemas.problems import Problem, ProblemError
from eigentau.plots.options import FILE_FORMATS
from eigentau.report.kinds import VIEWS, Result
from service.cli import display, flags
from service.cli.backends import Backend, Fields, Progress, UnreachableError, parsed
from service.cli.commands import Command

FAILED, REFUSED, UNREACHABLE, OUT_OF_SPEC = 1, 2, 3, 4
_EXIT_CODES = dict.fromkeys((404, 413, 422), REFUSED) | dict.fromkeys((401, 429, 503), UNREACHABLE)
_FAILING = {"fail": {"fail"}, "undecided": {"fail", "undecided"}}


@dataclass(frozen=True)
class _Done:
    label: str
    collection: str
    body: bytes

    @cached_property
    def result(self) -> Result:
        return display.result_of(self.body)


def execute(command: Command, arguments: list[str], fields: Fields, output: Fields) -> None:
    """One file that is refused does not stop the others, but it decides the exit code."""
    route = command.route
    jobs, labels = [[argument] for argument in arguments], output.get("labels") or _names(arguments)
    if route not in ("analyses/file", ""):  # whatever files there are make one job
        jobs, labels = [arguments], [""]
    _check(len(jobs), labels, output)
    if route == "analyses/file" and output.get("view", "").lower() in VIEWS:
        fields["views"] = [*fields.get("views", ["record"]), output["view"]]
    done, code = [], 0
    with _ending_on_problems(command):
        backend = _backend(route, output)
        for names, label in zip(jobs, labels, strict=True):
            try:
                done.append(_Done(label, *_obtain(backend, route, names, fields)))
            except ProblemError as error:
                code = _complain(command, error.problem, label if len(jobs) > 1 else "")
        if done:
            _deliver(backend, done, output, several=len(jobs) > 1)
    if not code and "fail_on" in output:
        _judge(done, _FAILING[output["fail_on"]])
    raise typer.Exit(code)


def print_kalibr(command: Command, arguments: list[str], fields: Fields, output: Fields) -> None:
    """Each axis is an analysis of its own."""
    axes = []
    for sensor in ("gyroscope", "accelerometer"):
        unit = fields.pop(f"{sensor}_unit", None)
        columns = parsed({sensor: fields.pop(sensor, [])})[sensor]
        if not columns or len(arguments) > 1:
            _exit(REFUSED, "Give one file, with its --gyroscope and its --accelerometer columns.")
        axes += [{"column": column} | ({"unit": unit} if unit else {}) for column in columns]
    fields |= {"data_type": "frequency", "m": ["1"]}
    with _ending_on_problems(command):
        backend, file = _backend(command.route, output), _read(arguments[0])
        bodies = [
            backend.run(command.route, fields | axis, [file], lambda _: None) for axis in axes
        ]
        sys.stdout.buffer.writelines(backend.form("analyses", bodies, "kalibr.yaml", {}))
    for axis, body in zip(axes, bodies, strict=True):
        for warning in display.warnings_of(body):
            _say(f"Warning: {axis['column']}: {warning}")


@contextmanager
def _ending_on_problems(command: Command) -> Iterator[None]:
    try:
        yield
    except UnreachableError as error:
        _exit(UNREACHABLE, str(error))
    except ProblemError as error:
        raise typer.Exit(_complain(command, error.problem)) from None


def _say(message: str) -> None:
    print(display.plain(message), file=sys.stderr)


def _exit(code: int, message: str) -> NoReturn:
    _say(f"eigentau: {message}")
    raise typer.Exit(code)


def _complain(command: Command, problem: Problem, label: str = "") -> int:
    field = problem.field.partition("[")[0].partition(".")[0]
    groups = (*command.fields.values(), command.output, flags.FIGURE)
    is_flag = any(flag.name == field for group in groups for flag in group)
    hint = f" See {flags.spelling(field)}." * is_flag
    _say(f"eigentau: {f'{label}: ' * bool(label)}{problem.detail}{hint}")
    return _EXIT_CODES.get(problem.status, FAILED)


def _names(arguments: list[str]) -> list[str]:
    """Without their folders, unless those tell them apart."""
    names = [Path(argument).name for argument in arguments]
    return names if len(set(names)) == len(names) else arguments


def _check(count: int, labels: list[str], output: Fields) -> None:
    if output["json"] and output["csv"]:
        _exit(REFUSED, "Give --json or --csv, not both.")
    if "plot" in output and Path(output["plot"]).suffix.lower()[1:] not in FILE_FORMATS:
        _exit(REFUSED, "--plot takes a file name that ends in .pdf, .svg or .png.")
    if len(labels) != count:
        _exit(REFUSED, f"Give --label once for each file: {len(labels)} for {count}.")
    if output.get("fail_on", "fail") not in _FAILING:
        _exit(REFUSED, "--fail-on takes fail or undecided.")


def _backend(route: str, output: Fields) -> Backend:
    if "url" in output:
        from service.cli.remote import Remote

        return Remote(output["url"], output.get("api_key") or os.environ.get("EIGENTAU_API_KEY"))
    # Descriptions are read from the schemas' source, which is slow, and only help needs them.
    for schema in (Request, Reply):
        schema.model_config["use_attribute_docstrings"] = False
    from service.cli.local import InProcess

    return InProcess()


def _obtain(backend: Backend, route: str, names: list[str], fields: Fields) -> tuple[str, bytes]:
    if not route:
        return backend.recall(names[0])
    if route == "holdovers" and names:
        names, fields = [], _clock_of(backend, names) | fields
    files = [_read(name) for name in names]
    with _progress_bar() as progress:
        return route.split("/")[0], backend.run(route, fields, files, progress)


def _clock_of(backend: Backend, names: list[str]) -> Fields:
    """The noise model of an earlier result, as flags would give it."""
    result = json.loads(backend.recall(names[0])[1])
    if len(names) > 1 or "noise" not in result:
        _exit(REFUSED, "Give one result that has a noise model: an analysis's or a datasheet's.")
    clock = {name: [json.dumps(result[name])] for name in ("noise", "processes", "lines")}
    return clock | {name: result[name] for name in ("drift_per_s", "tau0_s", "model")}


def _read(name: str) -> bytes:
    try:
        return sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    except OSError as error:
        raise ProblemError(422, "", f"cannot read {name}: {error.strerror}.") from None


@contextmanager
def _progress_bar() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich import console, progress

    with progress.Progress(console=console.Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Computing", total=1.0)
        yield lambda done: bar.update(task, completed=done)


def _deliver(backend: Backend, done: list[_Done], output: Fields, several: bool) -> None:
    collection, bodies = done[0].collection, [each.body for each in done]
    if len(done) > 1 and any(each.collection != "analyses" for each in done):
        _exit(REFUSED, "Only analyses can be shown together.")
    shown = {"view": output["view"]} if "view" in output else {}
    if several or "labels" in output:
        shown["labels"] = [each.label for each in done]

    text: Iterable[bytes]
    if output["json"]:
        text = (piece for body in bodies for piece in (body, b"\n"))
    elif output["csv"] or (shown.get("view", "deviation") != "deviation" and "plot" not in output):
        text = backend.form(collection, bodies, "table.csv", shown)
    elif collection == "simulations":
        text = backend.form(collection, bodies, "record.txt", {})
    else:
        lines = display.lines([(each.label, each.result) for each in done])
        text = (f"{line}\n".encode() for line in lines)
    sys.stdout.buffer.writelines(text)
    sys.stdout.flush()
    for each in done:
        for warning in display.warnings_of(each.body):
            _say(f"Warning: {f'{each.label}: ' * several}{warning}")

    if "plot" in output:
        path = Path(output["plot"])
        figure = {} if several or done[0].label == "-" else {"title": done[0].label[:300]}
        figure |= {flag.name: output[flag.name] for flag in flags.FIGURE if flag.name in output}
        image = b"".join(
            backend.form(collection, bodies, f"plot{path.suffix.lower()}", figure | shown)
        )
        try:
            path.write_bytes(image)
        except OSError as error:
            _exit(FAILED, f"Cannot write {path}: {error.strerror}.")


def _judge(done: list[_Done], failing: set[str]) -> None:
    """A record that nothing was held against must not pass a production test."""
    failures = []
    for each in done:
        verdicts = {c.statistic: c.overall_verdict for c in getattr(each.result, "curves", ())}
        if set(verdicts.values()) <= {"none"}:
            _exit(
                REFUSED, f"{each.label} has no verdict: no --spec or --mask covers a point of it."
            )
        failures += [f"{each.label} {s}: {v}" for s, v in verdicts.items() if v in failing]
    if failures:
        _exit(OUT_OF_SPEC, "; ".join(failures))
