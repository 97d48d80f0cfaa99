"""Measured records, from `../shared/data`. They are other people's, and not part of the project."""

from pathlib import Path

import numpy as np

from eigentau.reader import ReadOptions, read_record

DATA = Path(__file__).parents[2] / "shared" / "data"
RECORDS = {
    "GPS": ("gps/gps_1pps_phase_data.txt.gz", ReadOptions(data_type="phase")),
    "OCXO": ("ocxo/ocxo_frequency.txt", ReadOptions(data_type="frequency", nominal_hz=1e7)),
    "gyro": ("gyro/adis16405_gyro_x.txt.gz", ReadOptions(data_type="frequency", tau0_s=0.01)),
    "Sr87": ("sr87/phase_data.txt", ReadOptions(data_type="phase", tau0_s=2.5)),
}


def real_record(name: str) -> tuple[np.ndarray, dict]:
    """Its values, and the options with which any part of them is analysed."""
    path, options = RECORDS[name]
    reading = read_record(DATA / path, options)
    return reading.values, {"data_type": reading.data_type, "tau0_s": reading.tau0_s}
