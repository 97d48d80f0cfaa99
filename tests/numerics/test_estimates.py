import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from eigentau import Grid, InputError
from eigentau.estimators.curve import measure
from eigentau.estimators.filters import Filter
from eigentau.estimators.statistics import STATISTICS, look_up
from eigentau.estimators.theo import allan_sums, theo1_sums
from eigentau.series.record import make_record
from tests.numerics import oracle

FORMS = [name for name, statistic in STATISTICS.items() if statistic.has_exact_distribution]


def deviations(values, data_type, statistic, grid=None, tau0_s=1.0, dead_samples=0, lag=1):
    (definition,) = look_up([statistic], dead_samples, lag)
    return measure(make_record(values, data_type, tau0_s), definition, grid or Grid())


@settings(derandomize=True, max_examples=400, deadline=None, database=None)
@given(
    name=st.sampled_from(FORMS),
    data_type=st.sampled_from(["phase", "frequency"]),
    n=st.integers(32, 70),
    half_m=st.integers(1, 8),
    gaps=st.lists(st.integers(0, 28), max_size=3),
    seed=st.integers(0, 99),
)
def test_every_statistic_is_its_definition(name, data_type, n, half_m, gaps, seed):
    m, tau0 = 2 * half_m if name == "theo1" else half_m, 0.25
    dead, lag = (seed % 4, 1 + seed % 2) if name == "deadtime" else (0, 1)
    phase = np.random.default_rng(seed).standard_normal(n).cumsum()
    values = phase.copy() if data_type == "phase" else np.diff(phase) / tau0
    values[gaps] = np.nan
    matrix, terms = oracle.untouched(
        name, *oracle.rows(name, n, m, tau0, dead, lag), values, data_type
    )
    options = {
        "statistic": name,
        "grid": Grid(m=[m]),
        "tau0_s": tau0,
        "dead_samples": dead,
        "lag": lag,
    }
    if terms == 0:
        with pytest.raises(InputError, match="no term"):
            deviations(values, data_type, **options)
        return
    found = deviations(values, data_type, **options)
    assert found.terms[0] == terms
    assert_allclose(found.deviation**2, np.sum((matrix @ phase) ** 2) / terms, rtol=1e-10)


@pytest.mark.parametrize("name", ["oadev", "mdev", "ohdev", "theo1"])
def test_a_long_record_is_summed_across_chunks(name):
    x, m = np.random.default_rng(0).standard_normal(9001).cumsum(), 1500
    second = x[2 * m :] - 2 * x[m:-m] + x[: -2 * m]
    brackets = (x[:-m] - x[k : k - m] - x[m - k : -k] + x[m:] for k in range(1, m // 2 + 1))
    variance = {
        "oadev": np.mean(second**2) / 2,
        "mdev": np.mean(np.convolve(second, np.ones(m) / m, "valid") ** 2) / 2,
        "ohdev": np.mean((second[m:] - second[:-m]) ** 2) / 6,
        "theo1": sum(np.mean(b**2) / k for k, b in enumerate(brackets, start=1)) / 0.75,
    }[name]
    found = deviations(x, "phase", statistic=name, grid=Grid(m=[m]))
    assert_allclose(found.deviation, np.sqrt(variance) / m, rtol=1e-11)


@pytest.mark.parametrize("name", list(STATISTICS))
def test_a_large_phase_offset_costs_no_digits(name):
    x = np.random.default_rng(1).integers(-50, 50, 3000).astype(float)
    plain, offset = (deviations(x + c, "phase", statistic=name).deviation for c in (0, 2.0**52))
    assert_allclose(offset, plain, rtol=1e-12)


def test_spacings():
    x = np.arange(101.0) ** 3

    def m(name, **grid):
        return deviations(x, "phase", statistic=name, grid=Grid(**grid), tau0_s=0.1).m.tolist()

    assert m("oadev") == [1, 2, 4, 8, 16, 32]
    assert m("oadev", spacing="decade") == [1, 2, 4, 10, 20, 40]
    assert m("mdev", spacing="all") == list(range(1, 34))
    assert m("theo1", spacing="decade") == [2, 4, 10, 20, 40, 100]
    assert m("oadev", tau_s=[0.3, 0.1, 4.9999]) == [3, 1, 50]
    assert m("theo1", tau_s=[0.75]) == [10]
    with pytest.raises(InputError, match=r"multiples of 0\.1 s up to 5 s"):
        m("oadev", tau_s=[0.25])
    assert m("oadev", per_decade=4) == [1, 2, 3, 6, 10, 18, 32]
    assert m("theo1", per_decade=4) == [2, 4, 6, 10, 18, 32, 56, 100]
    assert m("theoh", spacing="all") == [*range(1, 20), *range(26, 101, 2)]
    assert m("theoh", tau_s=[1.9, 3.0]) == [19, 40]


@pytest.mark.parametrize(
    "options", [{"per_decade": 0}, {"per_decade": 2.5}, {"m": [1], "per_decade": 3}]
)
def test_a_bad_per_decade_is_refused(options):
    with pytest.raises(InputError) as refusal:
        Grid(**options)
    assert refusal.value.field == "per_decade"


@pytest.mark.parametrize("data_type", ["phase", "frequency"])
def test_mtie_is_the_largest_range_of_the_samples_that_any_window_has(data_type):
    x = np.random.default_rng(2).standard_normal(300).cumsum() + 0.3 * np.arange(300)
    values = x.copy() if data_type == "phase" else np.diff(x)
    values[[40, 41, 42, 170]] = np.nan
    found = deviations(values, data_type, "mtie", Grid(spacing="all"))
    # Across a gap in frequency the phase is not known, so each part stands alone.
    parts = [values] if data_type == "phase" else np.split(x, [41, 42, 43, 171])
    assert found.m.tolist() == list(range(1, 300))
    assert (np.diff(found.deviation) >= 0).all()
    for m, mtie in zip(found.m, found.deviation, strict=True):
        windows = (part[i : i + m + 1] for part in parts for i in range(max(part.size - m, 1)))
        present = (window[~np.isnan(window)] for window in windows)
        assert_allclose(mtie, max(np.ptp(window) for window in present if window.size), rtol=1e-12)


def rough_records(n):
    """Whole numbers, so that the slow sums that they are checked against lose nothing."""
    white, t = np.random.default_rng(3).integers(-99, 100, n).astype(float), np.arange(n)
    return {
        "white PM": white,
        "random-walk FM": white.cumsum().cumsum(),
        "offset": white.cumsum() + 2.0**30 * t,
        "drift": white + 2.0**12 * t**2,
    }


@pytest.mark.parametrize("kind", list(rough_records(1)))
def test_theo1s_short_cuts_keep_their_digits(kind):
    x = rough_records(30_000)[kind]
    x[[900, 1000]] = np.nan
    spans = [300, 2050, 20_000, 28_990]
    stretches = np.array([[0, 900], [901, 1000], [1001, x.size]])
    slow = [theo1_sums._by_brackets(x, m, stretches) / (0.75 * m**2) for m in spans]
    few = deviations(x, "phase", "theo1", Grid(m=spans))
    assert_allclose(few.deviation**2 * few.terms, slow, rtol=1e-9)
    every = deviations(x, "phase", "theo1", Grid(spacing="all"))
    assert_allclose(every.deviation[np.isin(every.m, spans)], few.deviation, rtol=1e-9)


@pytest.mark.parametrize("kind", list(rough_records(1)))
@pytest.mark.parametrize("m", [1, 2, 37])
def test_running_sums_keep_their_digits(kind, m):
    x = rough_records(6000)[kind]

    def total(u):
        windows = np.lib.stride_tricks.sliding_window_view(u, 3 * m).T
        windows = windows - windows[0] - np.outer(np.arange(3 * m), windows[1] - windows[0])
        return np.mean(np.sum(oracle.window_total(windows, m) ** 2, axis=0))

    second = np.diff(x[m:] - x[:-m])[:-1]
    weights = np.arange(1, m) * np.arange(m - 1, 0, -1) / 2
    expected = {"mtotdev": total(x) / (2 * m**2)}
    if m > 1:
        expected["htotdev"] = total(np.diff(x)) / 6
        expected["pdev"] = 72 * np.mean(np.convolve(second, weights, "valid") ** 2) / m**6
    for name, variance in expected.items():
        assert_allclose(deviations(x, "phase", name, Grid(m=[m])).deviation ** 2, variance, 1e-8)


def test_theobrs_ratio_leaves_out_what_gaps_spoil():
    x = np.random.default_rng(4).standard_normal(400).cumsum()
    x[[150, 151, 330]] = np.nan
    j = np.arange(3, 45)  # the longest stretch has 178 samples
    allan = deviations(x, "phase", "oadev", Grid(m=3 * j)).deviation
    theo1 = deviations(x, "phase", "theo1", Grid(m=4 * j)).deviation
    found = deviations(x, "phase", "theobr", Grid(m=4 * j))
    assert_allclose(found.deviation, theo1 * np.mean((allan / theo1) ** 2) ** 0.5, rtol=1e-10)


@pytest.mark.parametrize("kind", [*rough_records(1), "line"])
def test_theobrs_ratio_is_the_whole_sum_on_a_long_record(kind):
    records, j = rough_records(4000), np.arange(3, 667)
    x = records.get(kind, records["white PM"] + np.rint(900 * np.sin(np.arange(4000) / 1.9)))
    allan = deviations(x, "phase", "oadev", Grid(m=3 * j)).deviation ** 2
    sums = [theo1_sums._by_brackets(x, m, np.array([[0, x.size]])) for m in 4 * j]
    theo1 = sums / (x.size - 4 * j) / (0.75 * (4 * j) ** 2)
    found = deviations(x, "phase", "theobr", Grid(m=4 * j))
    assert_allclose(found.deviation**2, theo1 * np.mean(allan / theo1), rtol=1e-8)


@pytest.mark.parametrize("data_type", ["phase", "frequency"])
@pytest.mark.parametrize("lost", [[], [0, 5, 6, 900, 2999], range(700, 1900), range(3, 3000, 450)])
def test_allan_sums_at_every_m_are_those_taken_one_by_one(data_type, lost):
    values = 1e-12 * np.random.default_rng(5).standard_normal(3000).cumsum()
    values[list(lost)] = np.nan
    each = deviations(values, data_type, "oadev", Grid(spacing="all"))
    sums, terms = allan_sums.over_record(make_record(values, data_type), np.arange(1, 1501))
    assert_allclose(np.flatnonzero(terms) + 1, each.m)
    assert_allclose(terms[terms > 0], each.terms)
    assert_allclose(sums[terms > 0], 2 * (each.m * each.deviation) ** 2 * each.terms, rtol=1e-7)


@pytest.mark.parametrize("taps", [((4, 4), 4, 12), ((5, 5), 5, 2), ((4,) * 4,), ((2, 3, 5),)])
def test_a_filter_that_the_sums_do_not_cover_is_refused(taps):
    with pytest.raises(ValueError, match="step"):
        Filter(*taps).mean_square(np.arange(99.0), None)
