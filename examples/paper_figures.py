"""Redraw the two result figures of Ashby's paper through a running service.

./run python examples/paper_figures.py [--url http://127.0.0.1:8000] [--out docs/figures]
"""

import argparse
import os
from pathlib import Path
from typing import Any

import httpx
import numpy as np
from matplotlib.figure import Figure
from scipy import stats

CLOCK = {"noise": [{"alpha": "ffm", "h": 1}], "model": "periodic"}
BLUE, RED, GREEN = "#0072B2", "#D55E00", "#009E73"


def ask(client: httpx.Client, route: str, **request: Any) -> dict[str, Any]:
    reply = client.post(f"/v1/{route}", json=request)
    while reply.status_code == 202:
        reply = client.get(reply.json()["result_url"])
    return dict(reply.raise_for_status().json())


def allan_curve(client: httpx.Client) -> Figure:
    figure = Figure(figsize=(7, 4.6), layout="constrained")
    axes = figure.add_subplot(xscale="log", yscale="log", xlim=(1, 511), ylim=(0.02, 12))
    for seed, colour in ((1, "#8a8a8a"), (2, "#c4c4c4")):
        values = ask(client, "simulations", n=1024, seed=seed, **CLOCK)["values"]
        options = {"data_type": "phase", "statistics": "adev", "spacing": "all", **CLOCK}
        (run,) = ask(client, "analyses", values=values, **options)["curves"]
        axes.plot(run["m"], np.square(run["deviation"]), color=colour, lw=0.6, label=f"run {seed}")

    curve = ask(
        client, "intervals", n=1024, statistic="adev", spacing="all", confidence=0.5, **CLOCK
    )
    m, mean = curve["m"], np.square(curve["deviation"])
    rms = mean * np.sqrt(2 / np.array(curve["edf"]))
    axes.plot(m, mean, color="black", lw=1, label="expected")
    axes.plot(m, mean + rms, "--", color=RED, lw=1.8, label="± rms")
    axes.plot(m, np.where(mean > 1.001 * rms, mean - rms, np.nan), "--", color=RED, lw=1.8)
    axes.plot(m, np.square(curve["limit_upper"]), color=BLUE, lw=1.6, label="exact ±25 % limits")
    axes.plot(m, np.square(curve["limit_lower"]), color=BLUE, lw=1.6)
    axes.set(xlabel="Averaging factor $s$", ylabel="Non-overlapping Allan variance / $h_{-1}$")
    axes.set_title("Flicker FM, $N$ = 1024")
    axes.legend(loc="lower left")
    return figure


def histogram(client: httpx.Client) -> Figure:
    point = {"n": 64, "m": 19, "statistic": "adev", **CLOCK}
    runs = ask(client, "monte-carlo", runs=4000, bins=60, seed=1, **point)
    exact = ask(client, "distributions", **point)
    at, mean = np.array(exact["at"]), exact["variance"]
    figure = Figure(figsize=(7, 4.6), layout="constrained")
    axes = figure.add_subplot(xlim=(0, 5), ylim=(0, 1.2))
    axes.stairs(runs["density"], runs["bin_edges"], fill=True, color="#cfd6dc", label="4000 runs")
    axes.plot(at, exact["pdf"], color=BLUE, lw=2.2, label="exact, two eigenvalues")
    for dof, dashes, colour in ((1, ":", "black"), (2, "--", RED), (3, "-.", GREEN)):
        density = stats.chi2.pdf(at, dof, scale=mean / dof)
        axes.plot(at, density, dashes, color=colour, lw=1.2, label=rf"$\chi^2_{dof}$, same mean")
    axes.set(xlabel="Non-overlapping Allan variance / $h_{-1}$", ylabel="Probability density")
    axes.set_title("Flicker FM, $N$ = 64, $s$ = 19")
    axes.legend()
    return figure


def main() -> None:
    parser = argparse.ArgumentParser(description="Redraw the result figures of Ashby's paper.")
    parser.add_argument("--url", default="http://127.0.0.1:8000")
    parser.add_argument("--out", type=Path, default=Path("docs/figures"))
    options = parser.parse_args()
    options.out.mkdir(parents=True, exist_ok=True)
    key = os.environ.get("EIGENTAU_API_KEY")
    headers = {"Authorization": f"Bearer {key}"} if key else {}
    with httpx.Client(base_url=options.url, headers=headers, timeout=30) as client:
        for name, draw in (("paper-curve.png", allan_curve), ("paper-histogram.png", histogram)):
            draw(client).savefig(options.out / name, dpi=110)
            print(options.out / name)


if __name__ == "__main__":
    main()
