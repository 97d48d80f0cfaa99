"""The API and a worker, each as a process. `python -m` runs one of them for the supervisor."""

import os
import sys
import threading

from service.settings import Settings
from worker import logs


def run_api(settings: Settings) -> None:
    import uvicorn

    from service.api.app import create_app

    # While a thread digests an upload, the event loop waits this long for each turn at the GIL.
    sys.setswitchinterval(0.0005)
    uvicorn.run(
        create_app(settings),
        host=settings.host,
        port=settings.port,
        log_config=None,
        access_log=False,
        ws="none",
        timeout_graceful_shutdown=1,
        timeout_keep_alive=30,
    )


def run_worker(settings: Settings, queue: str) -> None:
    from worker.queue.leases import LeasedWorker
    from worker.queue.runner import WorkerSettings

    LeasedWorker(
        queue, WorkerSettings(settings.redis_url, settings.limits, settings.log_level)
    ).serve()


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
        run_api(_settings)
    else:
        run_worker(_settings, sys.argv[2])
