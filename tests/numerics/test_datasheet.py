"""A table made from a known model gives that model's deviations back."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import eigentau
from eigentau import Grid, InputError, PowerLaw, Process
from eigentau.predictions.datasheet import datasheet

pytestmark = pytest.mark.slow

MODELS = {
    "quartz": [PowerLaw(2, 2e-30), PowerLaw(1, 2e-27), PowerLaw(-1, 2e-24), PowerLaw(-2, 2e-25)],
    "rubidium": [PowerLaw(2, 4e-20), PowerLaw(0, 1e-22), PowerLaw(-2, 2e-27)],
    "flicker": [PowerLaw(1, 1e-20), PowerLaw(-1, 1e-26)],
    "between": [PowerLaw(0.5, 1e-22), PowerLaw(-1.5, 1e-28)],
}
TABLE, ELSEWHERE = Grid(m=[1, 3, 10, 100, 1000, 3000, 30000]), Grid(m=[2, 40, 700, 20000])


def deviations(noise, grid, **options):
    return eigentau.intervals(60_001, noise, grid=grid, **options)


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("options", [{}, {"tau0_s": 0.01, "model": "bandlimited"}])
def test_from_allan_deviations(name, options):
    table = deviations(MODELS[name], TABLE, **options)
    found = datasheet(tau_s=table.tau_s, deviation=table.deviation, **options)
    assert found.worst_misfit < 1e-3
    back, truth = (deviations(noise, ELSEWHERE, **options) for noise in (found.noise, MODELS[name]))
    assert_allclose(back.deviation, truth.deviation, rtol=2e-3)


@pytest.mark.parametrize("name", MODELS)
def test_from_phase_noise(name):
    f_hz = np.logspace(-5, 4, 10)
    sy = sum(law.h * f_hz**law.alpha for law in MODELS[name])
    level = 10 * np.log10(sy * (5e6 / f_hz) ** 2 / 2)
    found = datasheet(f_hz=f_hz, l_dbc_per_hz=level, nominal_hz=5e6)
    back, truth = (deviations(noise, ELSEWHERE) for noise in (found.noise, MODELS[name]))
    assert_allclose(back.deviation, truth.deviation, rtol=2e-3)


def test_a_servo_s_hump_becomes_a_process():
    floor, hump = [PowerLaw(-1, 1e-28)], [Process("markov_frequency", 1e-22, time_s=3.0)]
    table = deviations(floor, TABLE, processes=hump)
    found = datasheet(tau_s=table.tau_s, deviation=table.deviation)
    back = deviations(found.noise, TABLE, processes=found.processes).deviation
    assert_allclose(back, found.model_deviation, rtol=1e-4)
    assert_allclose(back, table.deviation, rtol=0.03)


def test_the_misfit_is_stated():
    found = datasheet(tau_s=[1, 10, 100, 1000], deviation=[1e-12, 1e-10, 1e-13, 1e-11])
    assert_allclose(found.worst_misfit, np.abs(found.model_deviation / found.deviation - 1).max())
    assert "missed by" in found.warnings[0]


@pytest.mark.parametrize(
    ("table", "field"),
    [
        ({}, "tau_s"),
        ({"tau_s": [1, 10], "deviation": [1e-12]}, "deviation"),
        ({"tau_s": [1, 10], "deviation": [1e-12, 0]}, "deviation"),
        ({"tau_s": [1, 10], "deviation": [1e-12, 1e-12], "tau0_s": 2}, "tau0_s"),
        ({"f_hz": [1, 10], "l_dbc_per_hz": [-100, -120]}, "nominal_hz"),
    ],
)
def test_refusals(table, field):
    with pytest.raises(InputError) as refusal:
        datasheet(**table)
    assert refusal.value.field == field
