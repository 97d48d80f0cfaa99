"""Write the simulated records that the manual uses.

./run python examples/make_records.py
"""

from pathlib import Path

import numpy as np

import eigentau
from eigentau import Line, PowerLaw

HERE = Path(__file__).parent


def oscillator() -> None:
    """A counter's log of an oven oscillator that is still warming up. It drifts, follows the air
    conditioning, and has one bad reading."""
    count, nominal_hz = 7200, 10e6
    y = eigentau.simulate(
        count + 1,
        [PowerLaw("wpm", 3e-21), PowerLaw("wfm", 1e-23), PowerLaw("ffm", 4e-25)],
        lines=[Line(period_s=240, amplitude_s=1.5e-10)],
        data_type="frequency",
        seed=5,
    ).values
    seconds = np.arange(count)
    y = y + 1.3e-8 + 6e-10 / 86400 * seconds + 8e-10 * np.exp(-seconds / 12)
    y[4321] += 4e-10
    head = "Simulated by make_records.py\ndata type: frequency\ntau0 = 1 s"
    np.savetxt(HERE / "ocxo.txt", nominal_hz * (1 + y), "%.6f", header=head)


def three_clocks() -> None:
    """Three clocks, each against a fourth that is no better than they are."""
    noises = {
        "reference": [PowerLaw("wfm", 4e-24)],
        "maser": [PowerLaw("wfm", 2e-25), PowerLaw("rwfm", 1e-35)],
        "caesium": [PowerLaw("wfm", 5e-23)],
        "rubidium": [PowerLaw("wfm", 8e-24), PowerLaw("rwfm", 3e-31)],
    }
    phases = {
        name: eigentau.simulate(2000, noise, tau0_s=60, seed=seed).values
        for seed, (name, noise) in enumerate(noises.items())
    }
    reference = phases.pop("reference")
    columns = np.transpose([phase - reference for phase in phases.values()])
    head = f"Simulated by make_records.py\ndata type: phase\ntau0 = 60 s\n{' '.join(phases)}"
    np.savetxt(HERE / "three-clocks.txt", columns, "%.5e", header=head)


if __name__ == "__main__":
    oscillator()
    three_clocks()
