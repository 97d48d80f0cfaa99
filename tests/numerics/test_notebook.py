"""The library as a notebook uses it: printing, DataFrames and figures."""

import inspect
import re
import subprocess
import sys
from dataclasses import fields

import numpy as np
import pandas
import pytest
from matplotlib.figure import Figure
from numpy.testing import assert_allclose

import eigentau
from eigentau.plots.options import PlotOptions
from eigentau.report import tables
from tests.shared_data import ROOT

NOISE = [eigentau.PowerLaw("wfm", 1e-22)]


@pytest.fixture(scope="module")
def result():
    phase = eigentau.simulate(1300, NOISE, seed=1).values.copy()
    phase[500] += 1e-9
    phase[900:910] = np.nan
    views = ["record", "psd", "dynamic"]
    return eigentau.analyze(phase, "phase", statistics=["oadev", "tdev"], views=views, noise=NOISE)


def new_axes(count=1):
    return Figure().subplots(count)


def test_first_guesses():
    file = eigentau.read_record(ROOT / "examples" / "clock.txt")
    by_decade = eigentau.analyze(file.values, "phase", statistics="mdev", grid="decade")
    listed = eigentau.analyze(file.values, "phase", statistics="mdev", grid=[1, 10])
    assert_allclose(listed.curves["mdev"].deviation, by_decade.curves["mdev"].deviation[[0, 3]])
    assert re.match(r"\d+\.\d+", eigentau.__version__)


def test_a_result_prints_as_a_table(result):
    cell = f"{result.curves['tdev'].ci_upper[2]:.4e}"
    assert cell in repr(result).split()
    assert f"<td>{cell}</td>" in result._repr_html_()
    assert "per day" in repr(result)
    assert repr(result.curves["oadev"]).endswith("yes")  # its last point is weak


def test_tables_hold_every_digit(result, tmp_path):
    frame = result.to_dataframe()
    assert frame[frame.statistic == "tdev"].ci_lower.tolist() == list(result.curves[1].ci_lower)
    eigentau.table({"a": result, '=1, "b"': result}).to_csv(tmp_path / "both.csv")
    both = pandas.read_csv(tmp_path / "both.csv")
    assert both.file.unique().tolist() == ["a", '\'=1, "b"']
    assert both.deviation.tolist() == 2 * frame.deviation.tolist()
    assert result.to_dataframe("findings").start_s.tolist() == [500]


def test_a_long_table_is_whole_across_its_blocks(tmp_path):
    record = eigentau.simulate(tables.BLOCK_ROWS + 5, NOISE, seed=1, tau0_s=0.1)
    record.to_csv(tmp_path / "long.csv")
    back = pandas.read_csv(tmp_path / "long.csv")
    assert back.phase_s.tolist() == record.values.tolist()
    assert back.time_s.tolist() == [k / 10 for k in range(record.values.size)]
    assert len(repr(record).splitlines()) < 40


def test_seconds_get_an_axis_of_their_own_and_weak_points_are_hollow(result):
    upper, lower = new_axes(2)
    result.plot([upper, lower], y_min=1e-15, x_max=1e4)
    for axes, curve in zip((upper, lower), result.curves, strict=True):
        marked = [
            line for line in axes.get_lines() if line.get_marker() == "o" and len(line.get_xdata())
        ]
        full, hollow = (line.get_ydata() for line in marked)
        assert_allclose(full[~curve.weak], curve.corrected_deviation[~curve.weak])
        assert_allclose(hollow, curve.corrected_deviation[curve.weak])
        assert marked[1].get_markerfacecolor() == "white"
    assert ("(s)" in upper.get_ylabel(), "(s)" in lower.get_ylabel()) == (False, True)
    assert (upper.get_ylim()[0], upper.get_xlim()[1]) == (1e-15, 1e4)


def test_results_drawn_in_turn_differ(result):
    axes = new_axes()
    for label in ("_first", "second $x$"):
        result.curves["oadev"].plot(axes, label=label)
    legend = axes.get_legend()
    assert [text.get_text().strip() for text in legend.get_texts()][:2] == [
        "_first",
        r"second \$x\$",
    ]
    assert len({handle.get_color() for handle in legend.legend_handles[:2]}) == 2


def test_every_kind_of_result_prints_and_plots(result):
    for found in (
        eigentau.deviations(np.arange(50.0) ** 2, "phase"),
        eigentau.intervals(100, NOISE),
        eigentau.simulate(100, NOISE, seed=1),
        eigentau.eigenspectrum(100, 10, NOISE),
        eigentau.monte_carlo(100, 10, NOISE, runs=50, seed=1),
        eigentau.datasheet(tau_s=[1, 10], deviation=[1e-12, 4e-13]),
    ):
        assert "<table>" in found._repr_html_()
        assert len(found.to_dataframe()) > 1
        assert found.plot(new_axes()).has_data()
    for view in ("record", "psd", "dynamic"):
        assert result.plot(new_axes(2), view=view).has_data()


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"y_min": 0}, "y_min"),
        ({"x_min": 10, "x_max": 1}, "x_min"),
        ({"labels": ["a", "b"]}, "labels"),
        ({"view": "allan"}, "view"),
        ({"path": "figure.gif"}, "path"),
    ],
)
def test_a_figure_refuses_what_it_cannot_draw(result, options, field):
    with pytest.raises(eigentau.InputError) as refusal:
        eigentau.plot(result, new_axes(), **options)
    assert refusal.value.field == field


@pytest.mark.parametrize("statistic", ["mdev", "mtie"])
def test_a_curve_of_one_point_has_axes_of_some_length(statistic, tmp_path):
    values = np.random.default_rng(0).normal(0, 1e-11, 100)
    lone = eigentau.analyze(values, "frequency", statistics=statistic, grid=[11])
    axes = lone.plot(path=tmp_path / "one.svg")
    assert axes.get_xlim()[0] < 6 < 21 < axes.get_xlim()[1]
    assert axes.get_ylim()[1] > 1.2 * axes.get_ylim()[0]


def test_a_figure_too_small_for_its_text_is_refused(result, tmp_path):
    with pytest.raises(eigentau.InputError, match="no room"):
        result.plot(width_in=2.5, height_in=2.5, title="word " * 60, path=tmp_path / "a.svg")


def test_a_spectrum_s_table_sums_to_its_variance_with_drift():
    spectrum = eigentau.eigenspectrum(100, 10, NOISE, drift_per_s=1e-12)
    rows = spectrum.to_dataframe()
    assert_allclose((rows.eigenvalue * rows.multiplicity + rows["shift"]).sum(), spectrum.variance)


def test_matplotlib_and_pandas_wait_until_they_are_needed():
    code = (
        "import sys, eigentau; print(eigentau.analyze([0, 1, 3, 2, 5], 'phase'), eigentau.plot);"
        "sys.exit('matplotlib' in sys.modules or 'pandas' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code], check=True, capture_output=True)


def test_each_public_function_explains_its_parameters():
    public = {name: getattr(eigentau, name) for name in eigentau.__all__}
    functions = {name: f for name, f in public.items() if inspect.isfunction(f)}
    assert {"analyze", "plot", "read_record"} <= functions.keys()
    parameters = {name: list(inspect.signature(f).parameters) for name, f in functions.items()}
    parameters["plot"][-1:] = [option.name for option in fields(PlotOptions)]
    texts = {name: function.__doc__ for name, function in functions.items()}
    for name, text in texts.items():  # as in: The other parameters are those of `analyze`.
        texts[name] += "".join(functions[f].__doc__ for f in re.findall(r"of `(\w+)`\.", text))
    unexplained = [
        f"{name}({parameter})"
        for name, names in parameters.items()
        for parameter in names
        if not re.search(rf"\b{parameter}\b", texts[name])
    ]
    assert not unexplained, " ".join(unexplained)
