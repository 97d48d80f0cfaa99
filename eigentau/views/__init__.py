"""How does the record look in time (`trace`), in frequency (`psd`), and in both (`dynamic`)?"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from eigentau.errors import InputError
from eigentau.series.record import Record
from eigentau.views.dynamic import DynamicView, dynamic_view
from eigentau.views.psd import Density, PsdView, psd_view
from eigentau.views.trace import RecordView, record_view

__all__ = ["VIEWS", "DynamicView", "PsdView", "RecordView", "Views", "make_views"]

VIEWS = ("record", "psd", "dynamic", "holdover")  # the last is one of the `answers`


@dataclass(frozen=True)
class Views:
    """A view that was not asked for is empty."""

    record: RecordView = field(default_factory=RecordView)
    psd: PsdView = field(default_factory=PsdView)
    dynamic: DynamicView = field(default_factory=DynamicView)


def make_views(
    wanted: set[str],
    record: Record,
    *,
    confidence: float = 0.683,
    carrier_hz: float | None = None,
    density: Density | None = None,
    record_range_s: Sequence[float] | None = None,
) -> Views:
    """`density` is the noise model's S_y(f), which is drawn beside the measured one."""
    if not wanted <= set(VIEWS):
        raise InputError("views", "unknown view", ", ".join(VIEWS))
    return Views(
        record_view(record, record_range_s) if "record" in wanted else RecordView(),
        psd_view(record, confidence, carrier_hz, density) if "psd" in wanted else PsdView(),
        dynamic_view(record) if "dynamic" in wanted else DynamicView(),
    )
