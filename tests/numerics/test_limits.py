"""Specifications, masks and verdicts."""

import math
from itertools import pairwise

import numpy as np
import pytest
from numpy.testing import assert_allclose

from eigentau import Grid, InputError, PowerLaw, analyze
from eigentau.limits import MASKS, SpecPoint, check_applies, limit_of, overall, verdicts

SPEC = [SpecPoint(100, 1e-13), SpecPoint(1, 1e-11), SpecPoint(1000, 1e-13)]


def test_a_spec_is_joined_on_log_log_axes_and_stops_at_its_ends():
    limit = limit_of(SPEC, None, "oadev")
    assert_allclose([limit.at(tau) for tau in (1, 10, 100, 300)], [1e-11, 1e-12, 1e-13, 1e-13])
    assert limit.at(0.5) is None
    assert limit.at(1024) is None


def test_two_points_at_one_tau_make_a_step_and_one_point_judges_its_own_tau():
    step = limit_of([SpecPoint(*p) for p in ((1, 4), (10, 4), (10, 2), (99, 2))], None, "adev")
    assert [step.at(9), step.at(10), step.at(11)] == [4, 2, 2]
    alone = limit_of([SpecPoint(0.333, 5)], None, "adev")
    assert [alone.at(1 / 3), alone.at(2 / 3)] == [5, None]


def test_the_whole_interval_decides():
    taus, lower, upper = [1, 10, 100, 2000], [5e-12, 9e-13, 2e-13, 1], [1e-11, 2e-12, 3e-13, 2]
    found = verdicts(limit_of(SPEC, None, "oadev"), taus, lower, upper, 1e4)
    assert found == ("pass", "undecided", "fail", "none")
    assert [overall(found[:end]) for end in range(4)] == ["none", "pass", "undecided", "fail"]
    assert verdicts(None, taus, lower, upper, 1e4) == ("none",) * 4


@pytest.mark.parametrize(
    ("mask", "statistic", "nanoseconds"),
    [
        ("G.811 PRC", "mtie", {0.1: 25.0275, 1000: 300, 1e6: 10290}),
        ("g811_prc", "tdev", {1: 3, 500: 15, 1e4: 30}),
        ("prtc-a", "mtie", {273: 100.075, 274: 100}),
        ("PRTC-B", "ttotdev", {100: 1, 300: 3, 1e5: 5}),
        ("eprtc", "mtie", {1: 4, 50: 9.447, 2e5: 22.5, 1e7: 30}),
        ("g8262_option_1", "mtie", {0.5: 40, 10: 50.35702, 1000: 100.52206}),
        ("g8262_option_1", "tdev", {25: 3.2, 64: 5.12, 200: 6.4}),
    ],
)
def test_masks_have_their_published_values(mask, statistic, nanoseconds):
    limit = limit_of(None, mask, statistic)
    assert_allclose([limit.at(tau) * 1e9 for tau in nanoseconds], [*nanoseconds.values()], 1e-6)


@pytest.mark.parametrize("mask", list(MASKS))
@pytest.mark.parametrize("statistic", ["mtie", "tdev"])
def test_a_masks_pieces_meet_and_its_outline_follows_it(mask, statistic):
    limit = limit_of(None, mask, statistic)
    for left, right in pairwise(limit.pieces):
        assert_allclose(right.at(left.end_s), left.at(left.end_s), rtol=2e-3)
    for (tau0, value0), (tau1, value1) in pairwise(limit.outline(0.01, 1e7)):
        assert_allclose(limit.at(math.sqrt(tau0 * tau1)), math.sqrt(value0 * value1), rtol=3e-3)


def test_a_tdev_mask_needs_twelve_taus_of_record():
    found = verdicts(limit_of(None, "prc", "tdev"), [100, 101], [0, 0], [1e-9, 1e-9], 1200)
    assert found == ("pass", "none")


@pytest.mark.parametrize(
    ("spec", "mask", "statistics", "field"),
    [
        (SPEC, "prc", ["mtie"], "mask"),
        (None, "g999", ["mtie"], "mask"),
        (None, "prc", ["oadev"], "mask"),
        (SPEC, None, ["oadev", "tdev"], "spec"),
    ],
)
def test_a_limit_that_cannot_judge_is_refused(spec, mask, statistics, field):
    with pytest.raises(InputError) as refusal:
        check_applies(spec, mask, statistics)
    assert refusal.value.field == field


WHITE = np.random.default_rng(1).standard_normal(4000)  # as frequency: 1 / sqrt(tau)
NOTCHED = [SpecPoint(1, 9), SpecPoint(10, 0.1), SpecPoint(12, 9)]


def judged(statistic="oadev", values=WHITE, **options):
    found = analyze(values, "frequency", statistics=statistic, noise=[PowerLaw(0, 2)], **options)
    return found.curves[0], [text for text in found.warnings if "limit" in text]


@pytest.mark.parametrize("grid", ["octave", Grid(per_decade=1), "decade"])
@pytest.mark.parametrize("tau0_s", [1, 0.3])
def test_a_spec_is_judged_at_its_own_corners(grid, tau0_s):
    curve, warnings = judged(spec=NOTCHED, grid=grid, tau0_s=tau0_s)
    assert (curve.overall_verdict, warnings) == ("fail", [])
    assert (np.diff(curve.tau_s) > 0).all()
    assert set(curve.m) >= ({1, 10, 12} if tau0_s == 1 else {4, 33, 34, 40})


def test_a_list_is_shown_as_it_is_but_all_of_the_limit_is_judged():
    curve, _ = judged(spec=NOTCHED, grid=[1, 2, 12])
    assert (curve.m.tolist(), curve.verdict) == ([1, 2, 12], ("pass",) * 3)
    assert (curve.overall_verdict, curve.worst_tau_s) == ("fail", 10)


def test_what_the_record_cannot_reach_leaves_it_undecided_unless_the_range_is_narrowed():
    wide = [SpecPoint(0.1, 99), SpecPoint(100, 99), SpecPoint(1e4, 999)]
    curve, warnings = judged(spec=wide)
    assert (curve.overall_verdict, curve.record_needed_s) == ("undecided", 20_000)
    assert (curve.limit_range_s, curve.judged_range_s) == ((0.1, 1e4), (1, 2000))
    assert "from 0.1 to 1 s: that needs a sample every 0.1 s" in warnings[0]
    assert "from 2000 to 10000 s: that needs a record of at least 20000 s" in warnings[0]
    curve, warnings = judged(spec=wide, limit_range_s=(2, 300))
    assert (curve.overall_verdict, curve.judged_range_s, warnings) == ("pass", (2, 300), [])
    assert curve.verdict[0] == "none"


def test_a_narrowed_limit_keeps_its_values():
    whole = limit_of(None, "eprtc", "mtie")
    part = limit_of(None, "eprtc", "mtie", (50, 1e6))
    assert [part.at(tau) for tau in (50, 100, 7e3, 1e6)] == [
        whole.at(t) for t in (50, 100, 7e3, 1e6)
    ]
    assert (part.at(40), part.at(2e6), part.required_s) == (None, None, (50, 1e6))
    assert whole.required_s == (1, 4e5)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"spec": NOTCHED, "limit_range_s": (5, 2)}, "limit_range_s"),
        ({"spec": NOTCHED, "limit_range_s": (20, 30)}, "limit_range_s"),
        ({"spec": NOTCHED, "limit_range_s": (2,)}, "limit_range_s"),
        ({"limit_range_s": (1, 2)}, "limit_range_s"),
        ({"sequential": True}, "sequential"),
    ],
)
def test_a_range_or_a_sequential_test_with_nothing_to_judge_is_refused(options, field):
    with pytest.raises(InputError) as refusal:
        judged(**options)
    assert refusal.value.field == field


def test_a_hybrids_corners_keep_its_taus_in_order():
    curve, _ = judged("theoh", spec=[SpecPoint(790, 9), SpecPoint(2400, 9)])
    assert curve.tau_s[-5:].tolist() == [512, 768, 790, 1536, 2400]


def test_mtie_is_judged_over_the_whole_record():
    """A steady 0.03 ns/s passes 100 ns only after the last octave."""
    curve, _ = judged("mtie", 3e-11 + 1e-13 * WHITE, mask="prtc_a")
    assert [m for m, word in zip(curve.m, curve.verdict, strict=True) if word == "fail"] == [4000]
    assert 273 in curve.m
