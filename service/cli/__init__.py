"""The `eigentau` command."""

import typer

from service import VERSION
from service.cli import jobs, servers

app = typer.Typer(
    help="Allan-family deviations with exact confidence intervals.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for _command in (
    servers.serve,
    jobs.analyze,
    jobs.simulate,
    jobs.intervals,
    servers.api,
    servers.worker,
    servers.openapi,
):
    app.command()(_command)


@app.callback(invoke_without_command=True)
def _options(version: bool = typer.Option(False, "--version", help="Print the version.")) -> None:
    if version:
        print(f"eigentau {VERSION}")
        raise typer.Exit


def main() -> None:
    app()
