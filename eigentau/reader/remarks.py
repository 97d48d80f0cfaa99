"""What the reader has to tell its caller: notes, warnings, and doubts that end in a refusal."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from eigentau.errors import InputError


@dataclass(frozen=True)
class Doubt:
    refusal: InputError
    assumed: str = ""  # what the reader went on with, in order to find any other doubts
    choices: Sequence[str] = ()  # if the doubt is which of several series is meant


@dataclass
class Remarks:
    """A note says what was done. A warning asks the user to check it. A doubt needs an option."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def doubt(self, refusal: InputError, assumed: str = "", choices: Sequence[str] = ()) -> None:
        """Refuse, but only once the rest of the file has been looked at."""
        if not self.doubts_about(refusal.field):
            self.doubts.append(Doubt(refusal, assumed, choices))

    def doubts_about(self, option: str) -> bool:
        return any(doubt.refusal.field == option for doubt in self.doubts)

    @contextmanager
    def settling(self) -> Iterator[None]:
        """Ends in one refusal that lists all the doubts met within, if there were any."""
        try:
            yield
        except InputError as refusal:
            if not self.doubts:
                raise
            if refusal.field != "file":  # no option settles that, and a guess may have caused it
                self.doubt(refusal)
        if self.doubts:
            raise self._refusal()

    def _refusal(self) -> InputError:
        first, *others = (doubt.refusal for doubt in self.doubts)
        if not others:
            return first
        assumed = " and ".join(doubt.assumed for doubt in self.doubts[:-1] if doubt.assumed)
        lead = f"With {assumed}, also to settle" if assumed else "Also to settle"
        listed = "; ".join(
            f"[{other.field}: {other.cause}"
            + (f" (line {other.line})" if other.line else "")
            + f". Allowed: {other.allowed}]"
            for other in others
        )
        where = f" (line {first.line})" if first.line else ""
        cause = f"{first.cause}{where}. {lead}: {listed}. First settle {first.field}"
        return InputError(first.field, cause, first.allowed, first.line)
