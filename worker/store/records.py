"""The stored form of a job: `Pending` until it ends, then an `Outcome`. Never both."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, cast

from api_schemas.problems import Problem, ProblemError
from api_schemas.status import Job, JobStatus

# Records written by any release must open in every later one: to change their layout, raise this,
# migrate in `parse` or api_schemas/upgrades.py, and add a fixture to tests/service/stored.
FORMAT = 3

CHUNK_BYTES = 1 << 20  # large values are kept in chunks, so that no command holds Redis up

QueueName = Literal["quick", "heavy"]
QUEUES: tuple[QueueName, ...] = ("quick", "heavy")

PREFIX = "eigentau:"
RESULTS = PREFIX + "results"
FORMS = PREFIX + "forms"  # only their account: they are stored as results are
SPECTRA = PREFIX + "spectra"
KEPT = PREFIX + "records"  # users' measured records
COUNTERS = PREFIX + "counters"
QUEUED_BYTES = PREFIX + "queued-bytes"
BOOKINGS = PREFIX + "bookings"
SYNCED = PREFIX + "synced"
CLOCK = PREFIX + "clock"
ENDED = PREFIX + "ended"  # a channel, which carries the id of each job that ends

Fields = Mapping[bytes, bytes]


def pending_key(job_id: str) -> str:
    return f"{PREFIX}job:{job_id}"


def outcome_key(job_id: str) -> str:
    return f"{RESULTS}:{job_id}"


def chunks_key(job_id: str) -> str:
    """The chunks of a result after its first."""
    return f"{outcome_key(job_id)}:more"


def kept_key(record_id: str) -> str:
    """A hash, with its format and whether it has grown."""
    return f"{KEPT}:{record_id}"


def kept_bytes_key(record_id: str) -> str:
    """One string, so that an append logs only its own bytes."""
    return f"{kept_key(record_id)}:more"


def upload_key(token: str) -> str:
    return f"{PREFIX}upload:{token}"


def unfinished_key(queue: str) -> str:
    return f"{PREFIX}unfinished:{queue}"


def alive_key(queue: str, host: str = "") -> str:
    """Exists while the queue has a live worker: on that host, or on any."""
    return f"{PREFIX}alive:{queue}:{host}"


@dataclass(frozen=True)
class Pending:
    id: str
    token: str  # of this submission: a job cancelled and posted again has the same id
    kind: str
    request: str
    result_url: str
    queue: str
    request_id: str = ""
    upload_bytes: int = 0
    kept: str = ""  # in place of an upload, the stored records that it reads: id:bytes,id:bytes
    is_look: int = 0  # 1 for a quick job on a growing record
    status: JobStatus = "queued"
    progress: float = 0.0
    attempts: int = 0
    crashes: int = 0  # tries in which the computing process died, under a living worker
    losses: int = 0  # tries in which the worker itself was lost
    lease: str = ""  # the token of the try that is under way

    def fields(self) -> dict[str, str | int | float]:
        return {**vars(self), "format": FORMAT}

    @classmethod
    def parse(cls, fields: Fields) -> "Pending":
        text = {name.decode(): value.decode() for name, value in checked(fields).items()}
        names = ("id", "token", "kind", "request", "result_url", "queue", "request_id")
        return cls(
            **{name: text[name] for name in names},
            upload_bytes=int(text["upload_bytes"]),
            kept=text.get("kept", ""),  # formats 1 and 2 have neither of these
            is_look=int(text.get("is_look", 0)),
            status=cast(JobStatus, text["status"]),
            progress=float(text["progress"]),
            attempts=int(text["attempts"]),
            crashes=int(text.get("crashes", 0)),  # format 1 has none of these three
            losses=int(text.get("losses", 0)),
            lease=text.get("lease", ""),
        )

    def job(self) -> Job:
        return _job(self, self.progress, "")


@dataclass(frozen=True)
class Outcome:
    id: str
    status: JobStatus
    result_url: str
    attempts: int
    size: int
    body: bytes  # the first chunk of the result, or else a problem
    format: int

    @classmethod
    def parse(cls, job_id: str, fields: Fields) -> "Outcome":
        fields = checked(fields)
        status, url = cast(JobStatus, fields[b"status"].decode()), fields[b"result_url"].decode()
        numbers = {name: int(fields[name.encode()]) for name in ("attempts", "size", "format")}
        return cls(job_id, status, url, body=fields[b"body"], **numbers)

    @property
    def collection(self) -> str:
        return self.result_url.split("/")[2]

    @property
    def is_outdated(self) -> bool:
        """Whether it is a result that lacks some of today's fields. A plot or table has none."""
        return self.format < FORMAT and self.result_url == f"/v1/{self.collection}/{self.id}"

    def problem(self) -> Problem:
        return Problem.model_validate_json(self.body)

    def job(self) -> Job:
        error = self.problem().detail if self.status == "failed" else ""
        return _job(self, float(self.status == "succeeded"), error)


def _job(record: Pending | Outcome, progress: float, error: str) -> Job:
    return Job(
        id=record.id,
        status=record.status,
        progress=progress,
        status_url=f"/v1/jobs/{record.id}",
        result_url=record.result_url,
        attempts=record.attempts,
        error=error,
    )


def checked(fields: Fields) -> Fields:
    if int(fields[b"format"]) > FORMAT:
        detail = "A later release of eigentau stored this. Upgrade to open it."
        raise ProblemError(409, "newer-format", detail)
    return fields


def not_found() -> ProblemError:
    detail = "No such job or result is stored. It may have expired: post the request again."
    return ProblemError(404, "not-found", detail, "id")
