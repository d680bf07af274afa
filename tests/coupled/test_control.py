"""The polynomial that stands for the exponential, against the exponential; and violent steps."""

import warnings

import numpy as np
import pytest

import relaxkernel as rk
from bench.accuracy.jumps import DT, from_short_steps, random_jumps
from bench.accuracy.trajectories import RECIPES
from relaxkernel.networks import Kinetics
from relaxkernel.schemes.coupled.control import GAMMA, QUARTIC
from tests.support import chemistry, ensemble


def remaining(z, gamma=GAMMA):
    """What one try leaves of y, where dy/dt = z y / h."""
    M = 1 / (1 - gamma * z)
    return 1 + gamma * z * (M + M**2 + (1 / gamma - 2) * M**3 + QUARTIC * M**3 * (1 - M))


def test_a_try_follows_the_exponential():
    z = -np.geomspace(1e-4, 1e9, 2000)
    assert abs(remaining(z) / np.exp(np.maximum(z, -1)) - 1)[z > -1].max() < 0.0031
    assert abs((remaining(z) - 1) / np.expm1(z) - 1).max() < 0.08
    assert abs(remaining(-1e9)) < 1e-8


def test_oscillations_cannot_grow_but_could_with_a_smaller_gamma():
    z = 1j * np.geomspace(1e-3, 1e6, 4000)
    assert abs(remaining(z)).max() <= 1 < abs(remaining(z, 0.2)).max()


@pytest.mark.slow
@pytest.mark.parametrize("gas", [{}, {"metallicity": 100}, {"c_to_o": 2}], ids=str)
def test_a_jump_is_right_or_is_counted(gas):
    chem = chemistry(scheme="coupled", **gas)
    x, T, P = random_jumps(chem, 3000, seed=5)
    is_off = from_short_steps(chem, x, T, P) > 2
    assert is_off.mean() <= 0.01
    assert chem.step(x[:, is_off], T[is_off], P[is_off], DT).inaccurate == is_off.sum()


@pytest.mark.slow
@pytest.mark.parametrize("name", RECIPES)
def test_few_steps_on_real_winds_are_counted(name):
    assert ensemble(name).inaccurate() < 0.02


def test_hot_gas_that_is_quenched_at_once():
    chem, cantera = chemistry(scheme="coupled"), Kinetics()
    cantera.step(expected := cantera.equilibrium(2200, 1e4), 780, 3e6, DT)
    methane = chem.advance(chem.equilibrium(2200, 1e4), 780, 3e6, DT)[0]
    assert 0.5 < methane / expected[cantera.species.index("CH4")] < 2


def burning(chem):
    """In the second cell, cold methane is heated by 1400 K at once."""
    T, P = np.array([1000.0, 2000]), np.full(2, 1e5)
    return chem.equilibrium([1000.0, 600], P), T, P


def test_one_warning(device):
    chem = rk.Chemistry(scheme="coupled")
    with warnings.catch_warnings(record=True, action="always") as caught:
        counts = [chem.step(*map(device.put, burning(chem)), DT).inaccurate for _ in range(2)]
    assert counts == [1, 1]
    assert [(w.category, w.filename) for w in caught] == [(rk.AccuracyWarning, __file__)]
