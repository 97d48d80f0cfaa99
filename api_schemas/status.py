"""The state of a job, and of the service."""

from typing import Literal

from api_schemas.base import Reply

JobStatus = Literal["queued", "running", "succeeded", "failed", "cancelled"]


class Job(Reply):
    id: str
    """Also that of its result."""
    status: JobStatus
    """Where it stands."""
    progress: float
    """From 0 to 1."""
    status_url: str
    """GET it for this object, or DELETE it to cancel."""
    result_url: str
    """GET it to wait for the result."""
    attempts: int
    """How many times a worker has started it."""
    error: str
    """Why it failed; otherwise empty. `result_url` gives the whole problem."""


class Health(Reply):
    status: Literal["ok"] = "ok"
    """Always ok."""


class Readiness(Reply):
    status: Literal["ready"] = "ready"
    """Always ready: any other state is a 503."""
    queues: list[str]
    """The queues that have a live worker."""


class Limits(Reply):
    """Sizes are in bytes."""

    max_body_bytes: int = 512 << 20
    """Of an upload, as sent."""
    max_unpacked_bytes: int = 1 << 30
    """Of an upload, after gzip."""
    max_options_bytes: int = 1 << 20
    """Of a JSON body, apart from its `values`."""
    max_samples: int = 20_000_000
    """Of one record."""
    max_theo1_samples: int = 2_000_000
    """The same, for Theo1, TheoBR and TheoH."""
    max_taus: int = 100_000
    """Of one statistic."""
    max_runs: int = 1_000_000
    """Of one Monte Carlo job."""
    max_cost_s: float = 1800
    """Estimated computing time of one job."""
    job_timeout_s: float = 3600
    """A job that runs for longer is stopped."""
    max_wait_s: float = 300
    """A longer `wait` is cut to this."""
    max_queue_depth: int = 1000
    """Unfinished jobs in one queue."""
    max_queued_bytes: int = 2 << 30
    """Of the uploads of all unfinished jobs."""
    max_spool_bytes: int = 2 << 30
    """Of the uploads that one API is still receiving or checking."""
    body_idle_s: float = 30
    """A connection on which a request or its answer stalls for this long is closed."""
    max_requests: int = 4000
    """In progress at one API. Its limit on open files may allow fewer."""
    max_quick_s: float = 5
    """A job that runs for longer on the quick queue moves to the heavy one."""
    lease_s: float = 10
    """A job starts again elsewhere when its worker has been silent for this long."""
    result_ttl_s: int = 7 * 86400
    """How long a result is kept."""
    result_budget_bytes: int = 1 << 30
    """Past it, the oldest results go before their time."""
    record_ttl_s: int = 7 * 86400
    """How long a stored record is kept after it was last appended to or analysed."""
    record_budget_bytes: int = 1 << 30
    """Of all stored records. Past it, more is refused, and none goes before its time."""
    form_budget_bytes: int = 256 << 20
    """Of plots and tables, which are drawn again when asked for."""
    spectrum_budget_bytes: int = 128 << 20
    """Of cached eigenspectra."""
