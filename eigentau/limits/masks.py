"""The ITU-T's wander masks for MTIE and TDEV.

The figures agree between public transcriptions. They were not checked against the ITU's own texts.
"""

from dataclasses import dataclass
from math import inf

from eigentau.errors import InputError
from eigentau.limits.limit import Limit, Piece

_START_S, _REQUIRED_S = 0.1, 1.0  # most records have a sample a second, and may still pass
_TDEV_TAUS = 12  # the shortest record on which the standards measure TDEV


@dataclass(frozen=True)
class Mask:
    title: str
    nickname: str
    mtie: tuple[Piece, ...]
    tdev: tuple[Piece, ...]

    def limit_on(self, quantity: str) -> Limit | None:
        if quantity not in ("mtie", "tdev"):
            return None
        pieces, least_taus = (self.mtie, 0) if quantity == "mtie" else (self.tdev, _TDEV_TAUS)
        corners_s = tuple(piece.end_s for piece in pieces if piece.end_s < inf)
        return Limit(
            self.title, _START_S, pieces, least_taus, corners_s, (_REQUIRED_S, corners_s[-1])
        )


def _ns(end_s: float, offset: float, scale: float = 0.0, power: float = 1.0) -> Piece:
    """offset + scale tau^power, in nanoseconds for tau in seconds."""
    return Piece(end_s, offset / 1e9, scale / 1e9, power)


_PRC_TDEV = (_ns(100, 3), _ns(1000, 0, 0.03), _ns(1e4, 30))

MASKS = {
    "g811_prc": Mask(
        "G.811 PRC", "prc", mtie=(_ns(1000, 25, 0.275), _ns(inf, 290, 0.01)), tdev=_PRC_TDEV
    ),
    "g8272_prtc_a": Mask(
        "G.8272 PRTC-A", "prtc_a", mtie=(_ns(273, 25, 0.275), _ns(inf, 100)), tdev=_PRC_TDEV
    ),
    "g8272_prtc_b": Mask(
        "G.8272 PRTC-B",
        "prtc_b",
        mtie=(_ns(54.5, 25, 0.275), _ns(inf, 40)),
        tdev=(_ns(100, 1), _ns(500, 0, 0.01), _ns(1e5, 5)),
    ),
    "g8272_1_eprtc": Mask(
        "G.8272.1 ePRTC",
        "eprtc",
        mtie=(_ns(1, 4), _ns(100, 3.89, 0.11114), _ns(4e5, 15, 3.75e-5), _ns(inf, 30)),
        tdev=(_ns(3e4, 1), _ns(3e5, 0, 3.33333e-5), _ns(1e6, 10)),
    ),
    "g8262_option_1": Mask(
        "G.8262 option 1, constant temperature",
        "eec1",
        mtie=(_ns(1, 40), _ns(100, 0, 40, 0.1), _ns(1000, 0, 25.25, 0.2)),
        tdev=(_ns(25, 3.2), _ns(100, 0, 0.64, 0.5), _ns(1000, 6.4)),
    ),
}


def mask_named(name: str) -> Mask:
    """By its name, title or nickname, in any case and with any punctuation."""
    for key, mask in MASKS.items():
        if _letters(name) in map(_letters, (key, mask.title, mask.nickname)):
            return mask
    raise InputError("mask", "unknown mask", ", ".join(MASKS))


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))
