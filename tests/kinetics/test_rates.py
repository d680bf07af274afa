"""The kinetics scheme's right-hand side and equilibrium, against Cantera."""

from pathlib import Path

import numpy as np
import pytest

from relaxkernel.networks import Kinetics
from tests.support import chemistry, random_air, sulphur_network, worst_factor

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
]
EVERY_RATE = Path(__file__).with_name("every_rate.yaml")
WHOLE_RANGE = {"T": (200, 6000), "P": (1e-3, 1e9)}


@pytest.fixture(params=["built in", "every rate", "sulphur", "venot2020"])
def network(request):
    found = {"built in": None, "every rate": EVERY_RATE}.get(request.param, request.param)
    return sulphur_network() if found == "sulphur" else found


def test_tendencies(network):
    chem, reference = chemistry(scheme="kinetics", network=network), Kinetics(network=network)
    (T, P), gas = random_air(40, **WHOLE_RANGE), reference._network.gas
    x = 10 ** np.random.default_rng(1).uniform(-6, 0, (len(chem.species), 40))
    x /= x.sum(axis=0)
    for got, *state in zip(chem.tendencies(x, T, P).T, T, P, x.T, strict=True):
        reference._network.set_state(*state)
        net, traffic = gas.net_production_rates, gas.creation_rates + gas.destruction_rates
        expected = net - gas.X * net.sum()
        assert (
            abs(got * gas.density_mole - expected) <= 1e-9 * (traffic + gas.X * traffic.sum())
        ).all()


def test_steps_converge_to_cantera_s_with_every_rate_form():
    chem = chemistry(scheme="kinetics", network=EVERY_RATE, rtol=3e-6)
    reference, (T, P) = Kinetics(network=EVERY_RATE, rtol=1e-9), random_air(6, T=(900, 3500))
    x = reference.equilibrium(4500 - T, 1e4)
    x[chem.species.index("Ar")] = 1e-9
    new = chem.advance(x, T, P, 100)
    reference.step(x, T, P, 100)
    np.testing.assert_allclose(new, x, rtol=3e-4, atol=1e-11)


@pytest.mark.parametrize(
    "gas", [{}, {"metallicity": 1000}, {"metallicity": 30, "c_to_o": 1}], ids=str
)
def test_equilibrium_is_cantera_s(gas):
    chem = chemistry(scheme="kinetics", network=sulphur_network(), **gas)
    assert chem.abundances["S"] == pytest.approx(1.318e-5 * gas.get("metallicity", 1))
    x = chem.equilibrium(*(air := random_air(3000, **WHOLE_RANGE)))
    cantera = Kinetics(network=sulphur_network())._network.gas
    atoms = {
        e: np.array([chem.atoms[s].get(e, 0) for s in chem.species]) @ x
        for e in ("H", *chem.abundances)
    }
    for element, ratio in chem.abundances.items():
        np.testing.assert_allclose(atoms[element] / atoms["H"], ratio, rtol=1e-9)
    for state, T, P in zip(x.T[:25], *air, strict=False):
        cantera.TPX = T, P, state
        cantera.equilibrate("TP")
        assert worst_factor(state + 1e-12, cantera.X + 1e-12) < 1.0001


def test_a_timescale_is_that_of_a_small_disturbance():
    chem, T, P = chemistry(scheme="kinetics", basis="mass"), 1300, 1e6
    x, tau = chem.equilibrium(T, P), chem.timescales(T, P)
    for index in map(chem.species.index, ("CO", "CO2", "N2", "HCN", "OH")):
        nudge = 1e-3 * x * (np.arange(len(x)) == index)
        # Both ways, since the irreversible reactions leave a tendency at equilibrium.
        less, more = (chem.tendencies(x + sign * nudge, T, P)[index] for sign in (-1, 1))
        assert 2 * nudge[index] / (less - more) == pytest.approx(tau[index], rel=0.01)
