"""The `eigentau` command.

Each command is built when it is named, and imports what it needs when it runs: one that only talks
to a service never loads the numerics.
"""

import gc
import os
import sys
from typing import Any

import typer
from typer.core import TyperGroup

_SERVERS = ("serve", "api", "worker", "openapi")


class _Commands(TyperGroup):
    def list_commands(self, ctx: Any) -> list[str]:
        from service.cli.commands import COMMANDS

        return [_SERVERS[0], *COMMANDS, *_SERVERS[1:]]

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        from service.cli.commands import COMMANDS
        from service.cli.helping import Described
        from service.cli.signatures import as_function

        one = typer.Typer(add_completion=False)
        if cmd_name in COMMANDS:
            one.command(cmd_name, cls=Described)(as_function(COMMANDS[cmd_name]))
        elif cmd_name in _SERVERS:
            from service.cli import servers

            gc.enable()
            one.command(cmd_name)(getattr(servers, cmd_name))
        else:
            return None
        return typer.main.get_command(one)


app = typer.Typer(
    cls=_Commands,
    help="Allan-family deviations with exact confidence intervals.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)


@app.callback(invoke_without_command=True)
def _options(version: bool = typer.Option(False, "--version", help="Print the version.")) -> None:
    if version:
        from service import VERSION

        print(f"eigentau {VERSION}")
        raise typer.Exit


def main() -> None:
    # Imports make a million objects that live to the end. Sweeping them, while they load and again
    # on the way out, would take a fifth of a short run.
    gc.disable()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # each job uses one; do not start the rest
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # or it reads every installed package
    if not {"-h", "--help", *_SERVERS} & set(sys.argv):
        from api_schemas.base import Reply, Request

        for schema in (Request, Reply):  # descriptions are read from the source, which is slow
            schema.model_config["use_attribute_docstrings"] = False
    try:
        app()
    finally:
        gc.freeze()
