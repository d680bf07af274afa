import numpy as np
import pytest

from bench.accuracy.rates import coefficients
from bench.accuracy.references import along_parcel
from relaxkernel.io.references import PARCELS, read_reference
from relaxkernel.networks import Kinetics
from relaxkernel.networks.network import Network
from relaxkernel.physics.equilibrium import ConvergenceError
from tests.support import network_2018

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("path", sorted(PARCELS.glob("*.csv")), ids=lambda path: path.stem)
def test_reference_parcels(path):
    case, kinetics = read_reference(path), Kinetics(network=network_2018())
    for name, values in zip(kinetics.species, along_parcel(kinetics, case), strict=True):
        assert name not in case.data or case.error(name, values) < 1.01


def test_equilibrium_is_cantera_s_and_a_steady_state():
    kinetics = Kinetics(10, 1.5)
    x = kinetics.equilibrium([1100, 2400], 1e4)
    gas = kinetics._network.gas
    gas.TPX = 2400, 1e4, x[:, 0]
    gas.equilibrate("TP")
    np.testing.assert_allclose(x[:, 1], gas.X, rtol=1e-4, atol=1e-18)
    after = x.copy()
    kinetics.step(after, [1100, 2400], 1e4, 1e4)
    np.testing.assert_allclose(after, x, rtol=1e-3, atol=1e-10)
    with pytest.raises(ValueError, match="T must be positive"):
        kinetics.step(after, np.nan, 1e4, 1)


@pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
def test_a_failed_step_leaves_the_object_usable():
    kinetics = Kinetics(network=network_2018())
    x, failures = kinetics.equilibrium(2500, 1e3), 0
    for P in np.geomspace(1e3, 1e9, 7):  # radicals in gas this cold defeat the integrator
        try:
            kinetics.step(x.copy(), 200, P, 1e4)
        except ConvergenceError:
            failures += 1
        np.testing.assert_array_equal(kinetics.equilibrium(2500, 1e3), x)
    assert failures


@pytest.mark.parametrize("name", [None, "venot2020"])
def test_co_and_oh_react_about_as_fast_as_in_gri_mech(name):
    key = ("CO", "OH"), ("CO2", "H")
    ours, theirs = (coefficients(Network(source))[key] for source in (name, "gri30.yaml"))
    np.testing.assert_allclose(ours, theirs, 0.4)
