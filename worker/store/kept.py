"""Users' measured records, kept in Redis. Bytes are only ever added, so a prefix never changes."""

import math
import re
import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO, Any

from redis import Redis

from api_schemas.problems import ProblemError, invalid
from api_schemas.status import Limits
from worker.store import records, scripts
from worker.store.records import CHUNK_BYTES

_LONGEST_STRING = 512 << 20  # that Redis takes
_SHARE_FOR_NEW = 0.9  # of the budget. The rest is kept for the records that are still growing
_UNFINISHED_S = 60  # the room of a record whose API dies while storing it is free after this


@dataclass(frozen=True)
class Kept:
    id: str
    length: int
    has_grown: bool = False


def _absent() -> ProblemError:
    detail = "No such record is stored. It was deleted, or has expired: post the file again."
    return ProblemError(404, "not-found", detail, "record")


class KeptRecords:
    def __init__(self, redis: Redis, limits: Limits) -> None:
        self._redis, self._limits = redis, limits
        self._append = redis.register_script(scripts.APPEND)
        self._discard = redis.register_script(scripts.DISCARD)

    def find(self, record_id: str) -> Kept:
        if not re.fullmatch("[0-9a-f]{32}", record_id):
            raise _absent()
        pipe = self._redis.pipeline()
        pipe.hgetall(records.kept_key(record_id))
        pipe.strlen(records.kept_bytes_key(record_id))
        fields, length = pipe.execute()
        if not fields:
            raise _absent()
        return Kept(record_id, length, b"has_grown" in records.checked(fields))

    def create(self, file: IO[bytes]) -> Kept:
        record_id = secrets.token_hex(16)
        try:
            return self._write(record_id, 0, file, is_new=True)
        except ProblemError:
            self._discard([records.KEPT], [record_id, 0])
            raise

    def append(self, record_id: str, offset: int, file: IO[bytes]) -> Kept:
        """What the record already has of these bytes is checked, and the rest is added."""
        return self._write(self.find(record_id).id, offset, file, is_new=False)

    def renew(self, record: Kept) -> None:
        self._put(record.id, b"", 0, 0, self._limits.record_ttl_s, "")

    def delete(self, record: Kept, is_being_read: bool) -> None:
        grace_s = math.ceil(self._limits.job_timeout_s) * is_being_read
        self._discard([records.KEPT], [record.id, grace_s])

    def chunks(self, record_id: str, start: int, stop: int) -> Iterator[bytes]:
        for at in range(start, stop, CHUNK_BYTES):
            past = min(at + CHUNK_BYTES, stop)
            chunk: Any = self._redis.getrange(records.kept_bytes_key(record_id), at, past - 1)
            if len(chunk) < past - at:
                raise _absent()
            yield chunk

    def _write(self, record_id: str, offset: int, file: IO[bytes], *, is_new: bool) -> Kept:
        size, limits = file.seek(0, 2), self._limits
        goal = offset + size
        file.seek(0)
        for at in range(offset, goal, CHUNK_BYTES) or [offset]:
            is_unfinished = is_new and at + CHUNK_BYTES < goal
            ttl_s = _UNFINISHED_S if is_unfinished else limits.record_ttl_s
            made = str(records.FORMAT) * is_new
            length = self._put(record_id, file.read(CHUNK_BYTES), at, goal, ttl_s, made)
        return Kept(record_id, length)

    def _put(self, record_id: str, piece: bytes, at: int, goal: int, ttl_s: int, made: str) -> int:
        budget = self._limits.record_budget_bytes
        room = int(budget * _SHARE_FOR_NEW) if made else budget
        longest = min(self._limits.max_body_bytes, _LONGEST_STRING, room)
        arguments: list[Any] = [record_id, piece, at, goal, ttl_s, room * (goal <= longest), made]
        verdict, length = self._append([records.KEPT], arguments)
        if verdict == b"absent":
            raise _absent()
        if verdict in (b"hole", b"differs"):
            cause = "It would leave a hole" if verdict == b"hole" else "Other bytes are there"
            detail = f"offset: {cause}. The record has {length} bytes, and nothing was added."
            raise ProblemError(409, "conflict", detail, "offset", str(length))
        if verdict == b"full" and goal > longest:
            allowed = f"a record of at most {longest} bytes (max_body_bytes, record_budget_bytes)"
            raise invalid("body", f"the record would have {goal} bytes", allowed, 413)
        if verdict == b"full":
            detail = (
                f"The store of records is full (record_budget_bytes = {budget}). "
                "None is evicted: delete one, or raise that setting."
            )
            raise ProblemError(429, "store-full", detail)
        return int(length)
