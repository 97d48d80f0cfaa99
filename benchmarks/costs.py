"""Each job's estimated cost against its CPU time, on a seeded sweep of every kind of job."""

import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from api_schemas.forms import FormRequest
from api_schemas.problems import ProblemError
from api_schemas.status import Limits
from benchmarks.timing import header, row
from benchmarks.workload import Case, swept_case
from eigentau._jit import report_compiling
from worker.jobs.context import Context
from worker.jobs.cost import Size
from worker.jobs.kinds import KINDS
from worker.jobs.warm_up import warm_up

SEEDS = range(10_000, 10_150)  # the rates were fitted on others
TOLERANCE = 3
FLOOR_S = 0.1  # a time under this counts as this: it cannot change the queue
LONGEST_S = 6  # a job estimated at more is drawn again on less data
_LAWS = [{"alpha": alpha, "h": 1e-22} for alpha in (2, 1, 0, -1, -2)]
LARGEST = Case("eigenspectra", {"n": 20_000_000, "m": 1000, "model": "bandlimited", "noise": _LAWS})

_compilations: list[bool] = []


@dataclass(frozen=True)
class Trial:
    label: str
    estimated_s: float
    cpu_s: float

    @property
    def ratio(self) -> float:
        return max(self.estimated_s, FLOOR_S) / max(self.cpu_s, FLOOR_S)


class _TooLongError(Exception):
    pass


def size_of(case: Case) -> Size:
    if case.kind.endswith("/file"):
        return Size(case.payload.count(b"\n"), len(case.payload))
    values = np.frombuffer(case.payload)
    return Size(values.size, values.nbytes, int(np.isnan(values).sum()))


def _timed(case: Case, size: Size, longest_s: float, stored: bytes = b"") -> tuple[Trial, bytes]:
    """A file's estimate is the larger of those before and after reading, as for its queue."""
    kind, request, estimates = KINDS[case.kind], case.request(), []

    def admit(seconds: float) -> None:
        if seconds > longest_s:
            raise _TooLongError
        estimates.append(seconds)

    admit(kind.plan(request, size, Limits()))
    while True:
        _compilations.clear()
        context = Context("", Limits(), case.payload, load_result=lambda _: stored, admit=admit)
        start = time.process_time()
        body = kind.run(request, context)
        if not _compilations:
            return Trial(case.kind, max(estimates), time.process_time() - start), body


def trials(case: Case, longest_s: float = LONGEST_S) -> list[Trial]:
    trial, body = _timed(case, size_of(case), longest_s)
    if not case.form:
        return [trial]
    asked = FormRequest(collection=KINDS[case.kind].collection, source_id="", form=case.form)
    form = Case("forms", asked.model_dump())
    return [trial, _timed(form, Size(bytes=len(body)), np.inf, body)[0]]


def _fitting(seed: int) -> list[Trial]:
    for scale in (1, 0.8, 0.6, 0.4):
        try:
            return trials(swept_case(seed, scale))
        except (_TooLongError, ProblemError):  # such as a grid with too many averaging times
            continue
    return []


def report() -> Iterator[str]:
    warm_up()
    report_compiling(_compilations.append)
    trials(Case("simulations", {"n": 9, "noise": _LAWS}, form="plot.png"))  # imports matplotlib
    by_kind, missed = defaultdict(list), []
    for seed in SEEDS:
        for trial in _fitting(seed):
            by_kind[trial.label].append(trial.ratio)
            if not 1 / TOLERANCE <= trial.ratio <= TOLERANCE:
                missed.append(f"Seed {seed}: {trial}")
    yield header("Kind", "Jobs", f"Within {TOLERANCE} times", "Estimate over CPU time", "Median")
    for kind, ratios in sorted(by_kind.items()):
        within = sum(1 / TOLERANCE <= ratio <= TOLERANCE for ratio in ratios)
        span = f"{min(ratios):.2f} to {max(ratios):.2f}"
        yield row(kind, str(len(ratios)), str(within), span, f"{np.median(ratios):.2f}")
    (largest,) = trials(LARGEST, np.inf)
    yield f"\n2e7 points of five band-limited laws: {largest}"
    yield from missed
