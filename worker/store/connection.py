"""Connections to Redis, for those who can wait out an outage and for those who cannot."""

import logging
import time
from urllib.parse import parse_qs, urlsplit

from redis import ConnectionPool, Redis
from redis.backoff import ConstantBackoff
from redis.exceptions import OutOfMemoryError, ReadOnlyError, RedisError, ResponseError
from redis.retry import Retry

from worker import logs

_RETRY_EVERY_S = 0.25
_COMPLAIN_EVERY_S = 30
_complained = float("-inf")


def is_log_failure(error: Exception) -> bool:
    """Redis refuses every write while it cannot append to its log, as on a full disk."""
    return isinstance(error, ResponseError) and "MISCONF " in str(error)


def _will_pass(error: Exception) -> bool:
    """Whether this is an outage, and not a command that is wrong."""
    global _complained
    refused = isinstance(error, (OutOfMemoryError, ReadOnlyError)) or is_log_failure(error)
    if isinstance(error, ResponseError) and not refused:
        return False
    if time.monotonic() - _complained > _COMPLAIN_EVERY_S:
        _complained = time.monotonic()
        logs.event("waiting for redis", logging.WARNING, cause=str(error)[-200:])
    return True


def check_url(url: str) -> None:
    """Refuse one whose password would be taken for a host, a port or an option, and so be logged.

    The password of any other is kept out of the log, where a server's error might put it.
    """
    try:
        parts, pool = urlsplit(url), ConnectionPool.from_url(url)
        pool.make_connection()  # which does not connect, but refuses an unknown option
        after_host = "".join((parts.path, *parse_qs(parts.query, keep_blank_values=True)))
        is_sound = not parts.fragment and not (
            parts.netloc.rpartition("@")[2] and "@" in after_host
        )
    except (ValueError, TypeError, RedisError):  # their words may quote the password
        is_sound = False
    if not is_sound:
        raise ValueError(
            "it is not a Redis URL. In a password, write each of / ? # [ ] & % as its % code"
        )
    if password := pool.connection_kwargs.get("password"):
        logs.keep_secret(password)


def connect(url: str, *, patient: bool) -> Redis:
    """A patient connection waits out an outage of any length; the other kind soon gives up.

    Either may send a command twice, so every command must bear that.
    """
    check_url(url)
    if patient:
        forever = ConstantBackoff(_RETRY_EVERY_S), -1
        retry = Retry(*forever, (RedisError, TimeoutError), is_retryable=_will_pass)
    else:
        retry = Retry(ConstantBackoff(0), 1)
    timeout_s = 30 if patient else 2
    return Redis.from_url(
        url, retry=retry, socket_timeout=timeout_s, socket_connect_timeout=1, protocol=2
    )
