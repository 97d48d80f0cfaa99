"""Tell interleaved series apart by the label on each row."""

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Ints
from eigentau.errors import InputError
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import BAD_VALUE, CUT_SHORT, GOOD
from eigentau.reader.text.lines import line_number, listing, shorten
from eigentau.reader.text.tokenizer import as_label

_MOST_CHANNELS = 2000


class Channels:
    """Keeps the rows of the wanted channel, or of the first, and remembers the others' names."""

    def __init__(self, text: bytes, wanted: str | None) -> None:
        self.text = text
        self.wanted = wanted
        self.found: dict[bytes, tuple[int, str]] = {}
        label = as_label(wanted or "")
        self.accepted = [] if wanted is None else [label, b"ch" + label]

    def select(
        self, starts: Ints, ends: Ints, names: NDArray[np.bytes_], states: NDArray[np.uint8]
    ) -> Bools:
        # A line that ends within its label is damaged, not a row of some other channel.
        for row in np.flatnonzero((ends == len(self.text)) & (states == GOOD)):
            known = {*self.found, *names[:row].tolist()}
            if names[row] not in known and any(name.startswith(names[row]) for name in known):
                states[row] = CUT_SHORT
        labelled, damaged = states == GOOD, states == BAD_VALUE
        if self.wanted is None and damaged.any():  # the last word of a message is no channel
            damaged &= np.isin(names, np.array([*self.found, *set(names[labelled])], np.bytes_))
        labelled |= damaged
        # The other channels' names are only needed for a refusal.
        wanted = labelled & self._are_accepted(names)
        rows = np.flatnonzero(wanted if self.wanted is not None and wanted.any() else labelled)
        for row in np.sort(rows[np.unique(names[rows], return_index=True)[1]])[:_MOST_CHANNELS]:
            if len(self.found) < _MOST_CHANNELS or names[row] in self.accepted:
                spelling = self.text[starts[row] : ends[row]][:64].decode(errors="replace")
                self.found.setdefault(bytes(names[row]), (int(starts[row]), spelling))
        self.accepted = self.accepted or list(self.found)[:1]
        keep: Bools = ~labelled | self._are_accepted(names)
        return keep

    def _are_accepted(self, names: NDArray[np.bytes_]) -> Bools:
        return np.isin(names, np.array(self.accepted, np.bytes_))

    @property
    def name(self) -> str:
        """Of the channel that was kept, as the file spells it."""
        return next((self.found[label][1] for label in self.accepted if label in self.found), "")

    def check(self, remarks: Remarks) -> None:
        choices = listing(spelling for _, spelling in self.found.values())
        if self.wanted is None and len(self.found) > 1:
            second = line_number(self.text, list(self.found.values())[1][0])
            cause = "the file holds several channels or clocks"
            names = [spelling for _, spelling in self.found.values()]
            remarks.doubt(InputError("channel", cause, choices, second), names)
        if self.wanted is not None and self.found and not set(self.accepted) & set(self.found):
            raise InputError("channel", f"no row is labelled '{shorten(self.wanted)}'", choices)
