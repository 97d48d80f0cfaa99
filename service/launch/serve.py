"""`eigentau serve` and `eigentau worker`: which processes each of them runs."""

import logging
import socket
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException
from ipaddress import ip_address

from redis import Redis, RedisError

from service.launch import LaunchError
from service.launch.embedded import EmbeddedRedis
from service.launch.supervisor import Service, part, supervise
from service.settings import Settings
from worker import logs
from worker.store.records import QUEUES, alive_key


def serve(settings: Settings) -> None:
    stages, url, journal = [], settings.redis_url, []
    ticks: list[Callable[[], None]] = []
    address = check_address(settings)
    if not url:
        embedded = EmbeddedRedis(settings.data_dir)
        stages, url = [[Service("redis", embedded.start)]], embedded.url
        journal, ticks = [str(embedded.journal_folder)], [embedded.compact_if_short_of_room]
    environment = {
        "EIGENTAU_REDIS_URL": url,
        "EIGENTAU_HOST": settings.host,
        "EIGENTAU_PORT": str(settings.port),
    }
    if not settings.redis_url and not _has_temporary_folder():  # as in a read-only container
        environment["TMPDIR"] = str(embedded.temporary_folder())
    print("Starting eigentau. The first start compiles its kernels.", file=sys.stderr)
    stages.append([part("api", environment, *journal), *_workers(settings, QUEUES, environment)])
    supervise(stages, [*ticks, _announcer(address, settings.port)])


def _has_temporary_folder() -> bool:
    with suppress(FileNotFoundError):
        return bool(tempfile.gettempdir())
    return False


def work(settings: Settings, queues: Sequence[str]) -> None:
    supervise([_workers(settings, queues, {})])


def check_workers(settings: Settings, queues: Sequence[str]) -> None:
    """A container's health check."""
    keys = [alive_key(queue, socket.gethostname()) for queue in queues]
    try:
        with Redis.from_url(settings.redis_url, socket_timeout=3, retry=None) as redis:
            if redis.exists(*keys) != len(keys):
                raise LaunchError("No worker is alive on this host.")
    except RedisError as error:
        raise LaunchError(f"Redis is out of reach: {logs.without_secrets(str(error))}") from None


def _workers(
    settings: Settings, queues: Sequence[str], environment: dict[str, str]
) -> list[Service]:
    counts = {"quick": settings.quick_workers, "heavy": settings.heavy_workers}
    return [part(f"worker {queue}", environment) for queue in queues for _ in range(counts[queue])]


def check_address(settings: Settings) -> str:
    """An address at which this machine will reach the API, once it is known to be free."""
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    deadline = time.monotonic() + 3  # the API of a killed `serve` takes a moment to leave
    while True:
        try:
            with socket.create_server((settings.host, settings.port), family=family) as probe:
                address = ip_address(probe.getsockname()[0])
            break
        except OSError as error:
            if time.monotonic() > deadline:
                where = f"{settings.host} port {settings.port}"
                raise LaunchError(
                    f"Cannot listen on {where}: {error.strerror}. Try --port."
                ) from None
            time.sleep(0.2)
    if not address.is_loopback and not settings.keys:
        logs.event("listening beyond loopback with no EIGENTAU_API_KEYS", logging.WARNING)
    if address.is_unspecified:
        return "::1" if address.version == 6 else "127.0.0.1"
    return str(address)


def _announcer(address: str, port: int) -> Callable[[], None]:
    announced = False

    def announce_when_ready() -> None:
        nonlocal announced
        if announced:
            return
        with suppress(OSError, HTTPException), closing(HTTPConnection(address, port, 1)) as link:
            link.request("GET", "/readyz")
            if announced := link.getresponse().status == 200:
                host = f"[{address}]" if ":" in address else address
                # In one piece, as other threads write lines of the log.
                sys.stderr.write(f"eigentau is ready at http://{host}:{port}/ (Ctrl-C stops it)\n")

    return announce_when_ready
