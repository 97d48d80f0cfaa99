"""Turns a command into the function that typer calls."""

from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Annotated, Any

import typer

from service.cli import flags
from service.cli.commands import Command
from service.cli.flags import SWITCH, Flag


def as_function(command: Command) -> Callable[..., None]:
    """A function whose signature tells typer the command's flags."""
    output = flags.SERVICE if command.is_kalibr else (*flags.OUTPUT, *command.output, *flags.FIGURE)

    def run(arguments: list[str] | None = None, **values: Any) -> None:
        from service.cli.outcome import execute, print_kalibr

        given = {name: value for name, value in values.items() if value is not None}
        fields = {}
        for flag in command.fields:
            value = given.pop(flag.name, None)
            if value is not None and (value or flag.kind is not SWITCH):
                fields[flag.name] = value
        (print_kalibr if command.is_kalibr else execute)(command, arguments or [], fields, given)

    parameters = [_parameter(flag) for flag in (*command.fields, *output)]
    if command.arguments:
        files = Annotated[list[str], typer.Argument(help=command.arguments, metavar="FILE...")]
        default = Parameter.empty if command.needs_arguments else None
        parameters.insert(
            0, Parameter("arguments", Parameter.KEYWORD_ONLY, default=default, annotation=files)
        )
    run.__doc__ = command.help
    run.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return run


def _parameter(flag: Flag) -> Parameter:
    is_switch = flag.kind in (SWITCH, flags.EITHER)
    option = typer.Option(
        flag.spelling + f"/--no-{flag.spelling[2:]}" * (flag.kind == flags.EITHER),
        *flag.also,
        help=flag.help,
        metavar=None if is_switch else flag.metavar,
        rich_help_panel=flag.heading,
        show_default=False,
    )
    return Parameter(
        flag.name,
        Parameter.KEYWORD_ONLY,
        default=False if flag.kind is SWITCH else None,
        annotation=Annotated[flag.kind, option],
    )
