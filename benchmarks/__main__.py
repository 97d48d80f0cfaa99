"""./run bench [NAME ...]"""

import importlib
import os
import sys

DEFAULT = ("speed", "reading", "paths", "latency", "startup")
LONG = (
    "accuracy",
    "calibration",
    "coverage",
    "steadiness",
    "answers",
    "verdicts",
    "hats",
    "costs",
    "following",
    "soak",
    "damage",
)

if __name__ == "__main__":
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # one core for us and for each peer
    names = sys.argv[1:] or DEFAULT
    if not set(names) <= {*DEFAULT, *LONG}:
        sys.exit(f"Benchmarks: {', '.join(DEFAULT)} (the default); {', '.join(LONG)} (long).")
    for name in names:
        print(f"\n## {name}\n")
        for line in importlib.import_module(f"benchmarks.{name}").report():
            print(line, flush=True)
