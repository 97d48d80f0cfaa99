"""Runs a command's jobs, and decides its exit code."""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import typer

from api_schemas.problems import Problem, ProblemError, validated
from api_schemas.requests import FileOptions
from eigentau.plots.options import FILE_FORMATS
from eigentau.progress import Progress
from eigentau.report.kinds import VIEWS
from service.cli import display, flags
from service.cli.backends import Backend, Fields, UnreachableError, parsed
from service.cli.commands import Command
from service.cli.delivery import Done, deliver
from service.cli.exits import FAILED, OUT_OF_SPEC, REFUSED, UNREACHABLE, leave, say

_MOST_NAMED = 20
_EXIT_CODES = dict.fromkeys((404, 413, 422), REFUSED) | dict.fromkeys((401, 429, 503), UNREACHABLE)
_FAILING = {"fail": {"fail"}, "undecided": {"fail", "undecided"}}


def execute(command: Command, arguments: list[str], fields: Fields, output: Fields) -> None:
    """A file that is refused does not stop the others. It sets the exit code, unless one fails."""
    route = command.route
    jobs, labels = [[argument] for argument in arguments], output.get("labels") or _names(arguments)
    if route not in ("analyses/file", ""):  # whatever files there are make one job
        jobs, labels = [arguments], [""]
    _check(len(jobs), labels, output)
    if view := "summary" if output.get("summary") else output.get("view", "").lower():
        output["view"] = view
    if route == "analyses/file" and view in VIEWS:
        fields["views"] = [*fields.get("views", ["record"]), view]
    done, code = [], 0
    with _ending_on_problems(command):
        backend = _backend(route, output)
        if output.get("follow"):
            done.append(_followed(backend, arguments, labels[0], fields, output))
        else:
            for names, label in zip(jobs, labels, strict=True):
                try:
                    done.append(Done(label, *_obtain(backend, route, names, fields)))
                except ProblemError as error:
                    code = _complain(command, error.problem, label if len(jobs) > 1 else "")
                    done.append(Done(label, refusal=error.problem.detail))
            deliver(backend, done, output)
    if "fail_on" in output:
        _judge([each for each in done if each.body], _FAILING[output["fail_on"]])
    raise typer.Exit(code)


def _followed(
    backend: Backend, arguments: list[str], label: str, fields: Fields, output: Fields
) -> Done:
    from service.cli.follow import follow

    if len(arguments) > 1 or arguments == ["-"]:
        leave(REFUSED, "--follow takes one file, by its name.")
    validated(FileOptions, parsed(fields))  # or a slip would look like a record that is too short
    return follow(backend, arguments[0], label, fields, output)


def print_kalibr(command: Command, arguments: list[str], fields: Fields, output: Fields) -> None:
    """Each axis is an analysis of its own."""
    axes = []
    for sensor in ("gyroscope", "accelerometer"):
        unit = fields.pop(f"{sensor}_unit", None)
        columns = parsed({sensor: fields.pop(sensor, [])})[sensor]
        if not columns or len(arguments) > 1:
            leave(REFUSED, "Give one file, with its --gyroscope and its --accelerometer columns.")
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
            say(f"Warning: {axis['column']}: {warning}")


@contextmanager
def _ending_on_problems(command: Command) -> Iterator[None]:
    try:
        yield
    except UnreachableError as error:
        leave(UNREACHABLE, str(error))
    except ProblemError as error:
        raise typer.Exit(_complain(command, error.problem)) from None


def _complain(command: Command, problem: Problem, label: str = "") -> int:
    field = problem.field.partition("[")[0].partition(".")[0]
    is_flag = any(flag.name == field for flag in (*command.fields, *command.output, *flags.FIGURE))
    hint = f" See {flags.spelling(field)}." * is_flag
    say(f"eigentau: {f'{label}: ' * bool(label)}{problem.detail}{hint}")
    return _EXIT_CODES.get(problem.status, FAILED)


def _names(arguments: list[str]) -> list[str]:
    """Without their folders, unless those tell them apart."""
    names = [Path(argument).name for argument in arguments]
    return names if len(set(names)) == len(names) else arguments


def _check(count: int, labels: list[str], output: Fields) -> None:
    if output["json"] and output["csv"]:
        leave(REFUSED, "Give --json or --csv, not both.")
    if output.get("summary") and output.get("view", "summary") != "summary":
        leave(REFUSED, "Give --summary or --view, not both.")
    if "plot" in output and Path(output["plot"]).suffix.lower()[1:] not in FILE_FORMATS:
        leave(REFUSED, "--plot takes a file name that ends in .pdf, .svg or .png.")
    if output.get("keep_going") and not output.get("follow"):
        leave(REFUSED, "--keep-going goes with --follow.")
    if len(labels) != count:
        leave(REFUSED, f"Give --label once for each file: {len(labels)} for {count}.")
    if output.get("fail_on", "fail") not in _FAILING:
        leave(REFUSED, "--fail-on takes fail or undecided.")


def _backend(route: str, output: Fields) -> Backend:
    if "url" in output:
        from service.cli.remote import Remote

        return Remote(output["url"], output.get("api_key") or os.environ.get("EIGENTAU_API_KEY"))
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
        leave(REFUSED, "Give one result that has a noise model: an analysis's or a datasheet's.")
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


def _judge(done: list[Done], failing: set[str]) -> None:
    """A record that nothing was held against must not pass a production test."""
    failures, unjudged = [], []
    for each in done:
        curves = getattr(each.result, "curves", ())
        failing_curves = (curve for curve in curves if curve.overall_verdict in failing)
        failures += [f"{each.label} {c.statistic}: {c.overall_verdict}" for c in failing_curves]
        if not any(curve.judged_range_s or set(curve.verdict) - {"none"} for curve in curves):
            unjudged.append(each.label)
    if failures:
        more = f"; and {len(failures) - _MOST_NAMED} more" * (len(failures) > _MOST_NAMED)
        leave(OUT_OF_SPEC, "; ".join(failures[:_MOST_NAMED]) + more)
    if unjudged:
        cause = "it reaches none of the averaging times of a --spec or --mask"
        leave(REFUSED, f"{unjudged[0]} has no verdict: {cause}.")
