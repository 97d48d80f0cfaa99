"""Logs as one JSON object per line, on standard error."""

import json
import logging
import sys
import threading
from datetime import UTC, datetime

log = logging.getLogger("eigentau")

_SHORTEST_PIECE = 4  # of a secret; any shorter one turns up in all text
_secrets: set[str] = set()


def keep_secret(secret: str) -> None:
    _secrets.add(secret)


def without_secrets(text: str) -> str:
    """An error may quote a secret, and may cut it short, so each piece of one is hidden."""
    letters = list(text)
    for secret in _secrets:
        length = min(len(secret), _SHORTEST_PIECE)
        for at in range(len(text) - length + 1):
            if text[at : at + length] in secret:
                letters[at : at + length] = "*" * length
    return "".join(letters)


class _JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "pid": record.process,
            "event": record.getMessage(),
            **getattr(record, "fields", {}),
        }
        if record.exc_info and (error := record.exc_info[1]):
            entry.setdefault("cause", f"{type(error).__name__}: {error}"[:500])
            entry["traceback"] = self.formatException(record.exc_info)
        quoting = {"cause", "traceback"} | ({"event"} if record.name != log.name else set())
        for name in quoting & entry.keys():
            entry[name] = without_secrets(str(entry[name]))
        return json.dumps(entry)


def configure(level: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_JsonFormatter())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.captureWarnings(True)
    logging.raiseExceptions = False  # the log itself may be on a full disk
    log.setLevel(level.upper())
    sys.excepthook = lambda _kind, error, _traceback: _uncaught(error)
    threading.excepthook = lambda raised: _uncaught(raised.exc_value)
    sys.unraisablehook = lambda raised: _uncaught(raised.exc_value)


def _uncaught(error: BaseException | None) -> None:
    log.error("uncaught", exc_info=error)


def event(name: str, level: int = logging.INFO, /, **fields: object) -> None:
    log.log(level, name, extra={"fields": fields}, exc_info=level == logging.ERROR)
