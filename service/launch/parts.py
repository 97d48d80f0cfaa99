"""The API and a worker, each as a process. `python -m` runs one of them for the supervisor."""

import os
import sys
import threading
from pathlib import Path

from service.launch.output import STARTED
from service.settings import Settings
from worker import logs


def run_api(settings: Settings, journal_folder: Path | None = None) -> None:
    import uvicorn

    from service.api.app import create_app
    from service.api.connections import guarded_protocol, raise_file_limit

    raise_file_limit()
    # While a thread digests an upload, the event loop waits this long for each turn at the GIL.
    sys.setswitchinterval(0.0005)
    app = create_app(settings, journal_folder)
    _say_started()
    uvicorn.run(
        app,
        host=settings.host,
        port=settings.port,
        log_config=None,
        access_log=False,
        http=guarded_protocol(settings),
        ws="none",
        timeout_graceful_shutdown=1,
        timeout_keep_alive=30,
    )


def run_worker(settings: Settings, queue: str) -> None:
    from worker.queue.consumer import Consumer
    from worker.queue.warm_child import WorkerSettings

    consumer = Consumer(
        queue, WorkerSettings(settings.redis_url, settings.limits, settings.log_level)
    )
    _say_started()
    consumer.serve()


def _say_started() -> None:
    if __name__ == "__main__":  # else no supervisor is listening
        print(STARTED, file=sys.stderr, flush=True)


def _die_with_supervisor() -> None:
    """Standard input is a pipe from the supervisor, which closes however that dies."""
    while os.read(0, 1):
        pass
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(target=_die_with_supervisor, daemon=True).start()
    _settings = Settings()
    logs.configure(_settings.log_level)
    if sys.argv[1] == "api":
        run_api(_settings, Path(sys.argv[2]) if sys.argv[2:] else None)
    else:
        run_worker(_settings, sys.argv[2])
