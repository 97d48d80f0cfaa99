"""Compiles or loads what most jobs need, so that no request waits for it."""

import eigentau
from eigentau.predictions.monte_carlo import monte_carlo
from eigentau.reader import ReadOptions, read_record


def warm_up() -> None:
    noise = [eigentau.PowerLaw(1, 1), eigentau.PowerLaw(-1, 1e-3)]
    phase = eigentau.simulate(400, noise, seed=0).values
    text = "".join(f"{second} {value}\n" for second, value in enumerate(phase))
    reading = read_record(text.encode(), ReadOptions(data_type="phase"))
    eigentau.analyze(reading.values, "phase", statistics=["mdev"], grid=eigentau.Grid(m=[4]))
    monte_carlo(16, 2, noise, runs=2, seed=0)
