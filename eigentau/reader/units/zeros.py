"""Readings of zero, which some programs and instruments write where they have none."""

import numpy as np

from eigentau.reader.options import ReadOptions
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.units.quantity import Quantity
from eigentau.reader.units.vocabulary import HERTZ_UNITS, WAVELENGTH_UNITS

_OPTICAL_UNITS = (*WAVELENGTH_UNITS, "THz", "1/cm")


def mark_zeros(
    rows: Rows, quantity: Quantity, options: ReadOptions, remarks: Remarks, *, by_default: bool
) -> None:
    values = rows.values.high
    is_light = quantity.unit in WAVELENGTH_UNITS or (
        quantity.unit in _OPTICAL_UNITS and np.nanmedian(values) > 1
    )
    if is_light and (codes := values <= 0).any():
        values[codes] = np.nan
        remarks.warnings.append(
            f"{codes.sum()} reading(s) of zero or less, which are a wavemeter's error codes, were "
            f"taken as gaps, the first at {rows.cite(codes.argmax())}."
        )
    zeros = values == 0
    if quantity.data_type != "frequency":
        zeros[[0, -1]] = False  # phase is often referred to its first or last point
    if options.zero_is_gap is False or not zeros.any():
        return
    if options.zero_is_gap or by_default:
        values[zeros] = np.nan
        said = remarks.notes if options.zero_is_gap else remarks.warnings
        said.append(f"{zeros.sum()} zero(s) were taken as gaps; zero_is_gap controls this.")
    elif quantity.unit in HERTZ_UNITS and quantity.nominal_hz:
        typical_hz = np.nanmedian(values) * float(HERTZ_UNITS[quantity.unit])
        if typical_hz > quantity.nominal_hz / 2:
            allowed = "true if the counter had no signal, false to keep the reading"
            remarks.doubt(rows.refusal(zeros.argmax(), "zero_is_gap", "a reading is 0 Hz", allowed))
