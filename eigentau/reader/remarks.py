"""What the reader has to tell its caller: notes, warnings, and doubts that end in a refusal."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from eigentau.errors import InputError


@dataclass(frozen=True)
class Doubt:
    refusal: InputError
    choices: Sequence[str] = ()  # if the doubt is which of several series is meant


@dataclass
class Remarks:
    """A note says what was done. A warning asks the user to check it. A doubt needs an option."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def doubt(self, refusal: InputError, choices: Sequence[str] = ()) -> None:
        """Refuse, but only once the rest of the file has been looked at."""
        if not self.doubts_about(refusal.field):
            self.doubts.append(Doubt(refusal, choices))

    def withdraw(self, option: str) -> None:
        """Drop a doubt, for a later one whose answer settles both."""
        self.doubts = [doubt for doubt in self.doubts if doubt.refusal.field != option]

    def doubts_about(self, option: str) -> bool:
        return any(doubt.refusal.field == option for doubt in self.doubts)

    @contextmanager
    def settling(self) -> Iterator[None]:
        """Ends in one refusal, which asks the first doubt met within and names any others."""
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
        # The later doubts arose from a guess at the first, so their details may not hold.
        later = ", ".join(o.field + (f" at line {o.line}" if o.line else "") for o in others)
        return InputError(
            first.field, f"{first.cause}; next to settle: {later}", first.allowed, first.line
        )
