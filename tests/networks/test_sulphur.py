import cantera
import numpy as np
import pytest

import relaxkernel as rk
from bench.accuracy import wasp39b
from relaxkernel.column import steady_state
from relaxkernel.networks import Kinetics, NetworkNotice
from relaxkernel.networks.network import Network
from relaxkernel.networks.reduction import Reduction
from relaxkernel.physics.composition import Composition, make_composition
from tests.support import sulphur_network, third_party

SNCHO = "vulcan/SNCHO_photo_network_2024.txt"
pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
]


@pytest.fixture(scope="module")
def network():
    return Network(third_party(SNCHO))


def test_metallicity_scales_sulphur_unless_it_is_given():
    def sulphur(*arguments):
        return make_composition(*arguments, sulphur=True).ratios().get("S")

    assert sulphur(10) == pytest.approx(1.318e-4)
    assert sulphur(10, None, {"C": 1e-3, "N": 1e-4, "O": 2e-3}) == pytest.approx(1.318e-4)
    assert sulphur(10, None, {"S": 1e-6}) == 1e-6
    assert sulphur(10, None, {"S": 0}) is None
    gas = make_composition(sulphur=True)
    assert Composition(**gas.ratios()) == gas
    extra = gas.mass_per_hydrogen - make_composition().mass_per_hydrogen
    assert extra == pytest.approx(1.318e-5 * cantera.Element("S").weight)


def test_sulphur_is_refused_where_it_would_be_ignored():
    with pytest.raises(ValueError, match='no sulphur; scheme="kinetics" has'):
        rk.Chemistry(abundances={"S": 1e-5})
    with pytest.raises(ValueError, match="built-in network has no species of sulphur"):
        Kinetics(abundances={"S": 1e-5})
    with pytest.raises(ValueError, match="C, N, O and S, so metallicity"):
        make_composition(2, None, dict.fromkeys("CNOS", 1e-4), sulphur=True)
    for ratio in (-1, 1e-30, 0.1):
        with pytest.raises(ValueError, match=r"S.* must be"):
            make_composition(abundances={"S": ratio}, sulphur=True)


@pytest.mark.parametrize(
    ("metallicity", "c_to_o"), [(1, None), (10, 1), (100, 2), (1000, None), (1000, 0.1)]
)
def test_equilibrium_is_cantera_s(network, metallicity, c_to_o):
    composition, gas = network.composition(metallicity, c_to_o), network.gas
    T, P = np.geomspace(200, 6000, 9), np.geomspace(1e-3, 1e9, 5)
    x = network.equilibrium(composition, T, P)
    for i, j in np.ndindex(x.shape[:2]):
        gas.TPX = T[i], P[j], {"H": 1, **composition.ratios()}
        gas.equilibrate("TP", solver="vcs", rtol=1e-13, max_steps=20000)
        np.testing.assert_allclose(x[i, j], gas.X, rtol=1e-3, atol=1e-16)


def test_a_column_carries_and_quenches_sulphur(notices):
    kinetics = Kinetics(10, network=third_party(SNCHO))
    column = steady_state(kinetics, np.linspace(2600, 900, 10), np.geomspace(1e8, 1, 10), 1e7, 10)
    assert not [notice for notice in notices() if "holds no" in notice]
    gas = kinetics._network.gas
    gas.X = column.x[:, -1]
    ratio = gas.elemental_mole_fraction("S") / gas.elemental_mole_fraction("H")
    assert ratio == pytest.approx(1.318e-4, rel=1e-5)
    assert column.x[column.species.index("H2S"), -1] > 1e-4
    assert column.quench_pressure["CS2"]


def test_the_coupled_scheme_says_that_it_has_none(network):
    with pytest.warns(NetworkNotice, match="coupled scheme holds no S"):
        reduction = Reduction(network, make_composition())
    x = reduction.equilibrium(np.array([1000.0]), np.array([1e5]))[0, 0]
    assert x[network.species.index("H2S")] == 0
    assert x.sum() == pytest.approx(1)


def test_the_published_evening_limb_of_wasp_39b():
    theirs = wasp39b.published(third_party("wasp39b/wasp39b_10Xsolar_evening_vulcan.txt"))
    column = wasp39b.ours(
        theirs, third_party("wasp39b/sflux-wasp39-frances.txt"), sulphur_network()
    )
    for name in wasp39b.SHOWN:
        peak = column.x[column.species.index(name)].max()
        assert peak == pytest.approx(theirs[name].max(), rel=0.1), name
