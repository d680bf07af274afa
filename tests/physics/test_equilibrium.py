import itertools

import numpy as np
import pytest

import relaxkernel as rk
from bench.cantera_gas import paper_gas
from relaxkernel.networks.potentials import potentials_on_grid
from relaxkernel.physics import thermo
from relaxkernel.physics.composition import make_composition
from tests.support import chemistry, random_air, third_party, worst_factor


def cantera_equilibrium(gas, abundances, T, P):
    gas.TPX = T, P, {"H": 1, **abundances}
    gas.equilibrate("TP", solver="vcs", rtol=1e-13, max_steps=20000)
    return gas


@pytest.mark.parametrize("basis", ["volume", "mass"])
@pytest.mark.parametrize(
    ("metallicity", "c_to_o"), [(1, None), (0.01, 0.1), (1, 1), (100, 2), (1000, None), (1000, 1)]
)
def test_matches_cantera(metallicity, c_to_o, basis):
    chem, gas = chemistry(metallicity, c_to_o, method="direct", basis=basis), paper_gas()
    for T, P in zip(*random_air(40, T=(200, 6000), P=(1e-3, 1e9)), strict=True):
        state = cantera_equilibrium(gas, chem.abundances, T, P)[chem.species]
        expected = state.X if basis == "volume" else state.Y
        np.testing.assert_allclose(chem.equilibrium(T, P), expected, rtol=1e-3, atol=1e-40)


@pytest.mark.slow
@pytest.mark.parametrize("method", ["direct", "table"])
def test_matches_thor(method):
    rows = np.loadtxt(third_party("thor/solar_fEQ_THOR.txt"))
    T, bars, *expected = rows[(rows[:, 0] >= 500) & (rows[:, 1] >= 1e-4)].T
    ours = chemistry(method=method).equilibrium(T, bars * 1e5)
    assert worst_factor(ours[:5], np.array(expected)) < 1.035


@pytest.mark.parametrize(
    ("metallicity", "c_to_o"), list(itertools.product([0.01, 30, 1000], [0.1, 0.5, 1, 1 + 1e-9, 2]))
)
def test_converges_at_every_node(metallicity, c_to_o):
    x = rk.Chemistry(metallicity, c_to_o).equilibrium(*random_air(999, T=(200, 6e3), P=(1e-3, 1e9)))
    assert (x > 0).all() and (x.sum(axis=0) < 1.001).all()


def test_a_failure_says_where():
    atoms, T = thermo.paper_thermo().atoms, np.array([1000.0, 2000.0])
    gibbs = np.zeros((2, len(atoms)))
    gibbs[0] = np.nan
    with pytest.raises(rk.ConvergenceError, match="1000 K and 25 Pa for C/H"):
        potentials_on_grid(atoms, gibbs, make_composition(), T, np.array([25.0]))
