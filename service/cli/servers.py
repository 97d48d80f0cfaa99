"""The commands that run the service or a part of it."""

import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer
from pydantic import ValidationError

from service.launch import GaveUpError, LaunchError, parts
from service.launch import serve as launcher
from service.settings import Settings
from worker import logs
from worker.store.records import QUEUES

Host = Annotated[str | None, typer.Option(help="Address to listen on.", show_default="127.0.0.1")]
Port = Annotated[int | None, typer.Option(help="Port to listen on.", show_default="8000")]


class Queue(StrEnum):
    quick = "quick"
    heavy = "heavy"


@contextmanager
def configured(*, needs_redis: bool = False, **given: Any) -> Iterator[Settings]:
    """Settings from the environment and these flags. A fault in them ends the command."""
    try:
        try:
            settings = Settings(
                **{name: value for name, value in given.items() if value is not None}
            )
        except ValidationError as error:
            faults = (f"EIGENTAU_{str(e['loc'][0]).upper()}: {e['msg']}" for e in error.errors())
            raise LaunchError("; ".join(faults)) from None
        if needs_redis and not settings.redis_url:
            raise LaunchError(
                "Set EIGENTAU_REDIS_URL, or use `eigentau serve`, which embeds Redis."
            )
        logs.configure(settings.log_level)
        yield settings
    except GaveUpError as error:
        logs.event("giving up", logging.CRITICAL, cause=str(error))
        raise typer.Exit(1) from None
    except LaunchError as error:
        print(f"eigentau: {error}", file=sys.stderr)
        raise typer.Exit(1) from None


def serve(
    host: Host = None,
    port: Port = None,
    data_dir: Annotated[
        Path | None,
        typer.Option(
            help="Where jobs and results are kept.", show_default="~/.local/share/eigentau"
        ),
    ] = None,
) -> None:
    """Run the API, the workers and, unless EIGENTAU_REDIS_URL is set, an embedded Redis."""
    with configured(host=host, port=port, data_dir=data_dir) as settings:
        launcher.serve(settings)


def api(host: Host = None, port: Port = None) -> None:
    """Run the API alone, against EIGENTAU_REDIS_URL."""
    with configured(needs_redis=True, host=host, port=port) as settings:
        launcher.check_address(settings)
        parts.run_api(settings)


def worker(
    queue: Annotated[
        Queue | None, typer.Option(help="The queue to serve.", show_default="both")
    ] = None,
    check: Annotated[
        bool, typer.Option("--check", help="Only test that this host has a live worker on it.")
    ] = False,
) -> None:
    """Run workers alone, against EIGENTAU_REDIS_URL."""
    with configured(needs_redis=True) as settings:
        action = launcher.check_workers if check else launcher.work
        action(settings, [queue.value] if queue else QUEUES)


def openapi() -> None:
    """Print the OpenAPI document as YAML."""
    import yaml

    from service.api.app import create_app

    class Plain(yaml.SafeDumper):
        def ignore_aliases(self, data: Any) -> bool:
            return True

    with configured() as settings:
        yaml.dump(create_app(settings).openapi(), sys.stdout, Plain, sort_keys=False, width=100)
