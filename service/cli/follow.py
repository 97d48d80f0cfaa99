"""`--follow`: analyses a log again and again as it grows, on a small share of a core."""

import signal
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from api_schemas.problems import Problem, ProblemError
from api_schemas.reading import ReadingOptions
from service.cli.backends import Backend, Fields, UnreachableError
from service.cli.delivery import Done, deliver
from service.cli.exits import say
from service.cli.tail import Tail

_POLL_S = 0.25
_SEND_S = 1.0  # each append is synced to disk
_SHARE = 0.03  # of the time goes to looks, so that twenty followers fit on one core
_PAUSES_S = 1.0, 600.0
_ENOUGH_LINES = 30  # to tell how a log is read
_OUTAGES = (404, 409, 429, 503)
_OF_NO_RECORD = ("spec", "mask", "limit_range_s", "sequential", "dead_samples", "lag", "lines")


class _Follower:
    def __init__(
        self, backend: Backend, tail: Tail, label: str, fields: Fields, output: Fields
    ) -> None:
        self._backend, self._tail, self._label, self._output = backend, tail, label, output
        self._watch = backend.watch(label, fields)
        self._stops = bool(fields.get("sequential")) and not output.get("keep_going")
        self._looked_at, self._pause_s, self._trouble, self._link = 0, _PAUSES_S[0], "", ""
        self.latest: Done | None = None

    def run(self, interrupts: list[int]) -> None:
        """Each look takes all that is there when it starts, and the next waits for its end."""
        next_send = next_look = 0.0
        while not interrupts and not (self._stops and self._is_decided()):
            self._tail.poll()
            if (now := time.monotonic()) >= next_send:
                next_send = now + _SEND_S
                with self._riding_out():
                    self._send()
                    if now >= next_look and self._looked_at < len(self._tail.text):
                        try:
                            self._look()
                        finally:
                            next_look = self._after_a_pause(time.monotonic() - now)
            time.sleep(_POLL_S)

    def finish(self) -> Done:
        """The result for all of the log, or else why there is none."""
        self._tail.poll()
        if self.latest is None or self._looked_at < len(self._tail.text) or self._trouble:
            self._send()
            self._look()
        assert self.latest
        return self.latest

    def _send(self) -> None:
        if (link := self._watch.keep(self._tail.text)) != self._link:
            self._link = link
            say(f"Watch it at {link}")

    def _look(self) -> None:
        done = Done(self._label, "analyses", self._watch.look(self._tail.text))
        is_report = not (self._output["json"] or self._output["csv"])
        if is_report:
            before = "\x1b[H\x1b[2J" if sys.stdout.isatty() else "\n" * bool(self.latest)
            link = f" Watch it at {self._link}" * (sys.stdout.isatty() and bool(self._link))
            print(f"{before}At {time.strftime('%Y-%m-%d %H:%M:%S')}.{link}", flush=True)
        self.latest, self._looked_at, self._trouble = done, len(self._tail.text), ""
        deliver(self._backend, [done], self._output)

    def _after_a_pause(self, look_s: float) -> float:
        """A slow look may only have been compiling, or waiting: the pause at most doubles."""
        self._pause_s = max(min(look_s / _SHARE, 2 * self._pause_s, _PAUSES_S[1]), _PAUSES_S[0])
        return time.monotonic() + self._pause_s

    def _is_decided(self) -> bool:
        curves = self.latest.result.curves if self.latest else ()
        verdicts = {curve.overall_verdict for curve in curves} - {"none"}
        return "fail" in verdicts or verdicts == {"pass"}

    @contextmanager
    def _riding_out(self) -> Iterator[None]:
        """What may pass, as an outage or a record that is too short does, is said once."""
        try:
            yield
            return
        except UnreachableError as error:
            if not self._link:  # it was never there
                raise
            trouble = f"{error}. Trying again."
        except ProblemError as error:
            trouble = f"No result for now: {error.problem.detail}"
            if self._is_final(error.problem, trouble == self._trouble):
                raise
            if error.problem.status not in _OUTAGES:
                self._looked_at = len(self._tail.text)
        if trouble != self._trouble:
            say(trouble)
        self._trouble = trouble

    def _is_final(self, problem: Problem, is_repeat: bool) -> bool:
        """More lines cannot settle a conflict of options, or how the log is to be read."""
        if problem.status in (401, 403, 404, 405, 413):
            return problem.field not in ("record", "id")  # those can be made anew
        is_of_reading = problem.field in (*ReadingOptions.model_fields, "nominal_hz")
        is_unreadable = is_of_reading and self._tail.text.count(b"\n") >= _ENOUGH_LINES
        return problem.field in _OF_NO_RECORD or (is_unreadable and (is_repeat or not self.latest))


def follow(backend: Backend, name: str, label: str, fields: Fields, output: Fields) -> Done:
    """Until Ctrl-C, or a sequential verdict."""
    try:
        tail = Tail(Path(name))
    except OSError as error:
        raise ProblemError(422, "", f"cannot read {name}: {error.strerror}.") from None
    with closing(tail), _noting_interrupts() as interrupts:
        follower = _Follower(backend, tail, label, fields, output)
        follower.run(interrupts)
        return follower.finish() if interrupts or not follower.latest else follower.latest


@contextmanager
def _noting_interrupts() -> Iterator[list[int]]:
    """The first leaves time for a last look. The second does not."""
    noted: list[int] = []

    def note(number: int, _: object) -> None:
        if noted:
            raise KeyboardInterrupt
        noted.append(number)

    before = {number: signal.signal(number, note) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield noted
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
