"""The exit codes, and the messages on standard error."""

import sys
from typing import NoReturn

import typer

from service.cli.display import plain

FAILED, REFUSED, UNREACHABLE, OUT_OF_SPEC = 1, 2, 3, 4


def say(message: str) -> None:
    print(plain(message), file=sys.stderr)


def leave(code: int, message: str) -> NoReturn:
    say(f"eigentau: {message}")
    raise typer.Exit(code)
