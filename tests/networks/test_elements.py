"""Networks that lack one of C, N and O."""

import cantera
import numpy as np
import pytest

import relaxkernel as rk
from relaxkernel.column import steady_state
from relaxkernel.networks import Kinetics
from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.species import usual_name
from tests.support import third_party

pytestmark = pytest.mark.slow

CHO = "vulcan/CHO_thermo_network.txt"


def part_of_gri(folder, elements, species="all"):
    (folder / "part.yaml").write_text(f"""
phases:
- name: gas
  thermo: ideal-gas
  elements: [{", ".join(elements)}]
  species: [{{gri30.yaml/species: {species}}}]
  skip-undeclared-elements: true
  skip-undeclared-third-bodies: true
  kinetics: gas
  reactions: [{{gri30.yaml/reactions: declared-species}}]
""")
    return folder / "part.yaml"


@pytest.mark.parametrize("elements", ["HCO", "HNO", "HCN", "HC", "HN", "HO", "H"])
def test_equilibrium_kinetics_and_columns(tmp_path, notices, elements):
    path = part_of_gri(tmp_path, elements)
    kinetics, gas = Kinetics(30, network=path), cantera.Solution(path)
    assert [usual_name(name) for name in gas.species_names] == list(kinetics.species[:-1])
    notices()
    x = kinetics.equilibrium(1700, 1e5)
    atoms = {e: kinetics.abundances.get(e, 1) for e in elements}
    gas.TPX = 1700, 1e5 * (1 - x[-1]), atoms  # helium only dilutes
    gas.equilibrate("TP")
    np.testing.assert_allclose(x[:-1] / (1 - x[-1]), gas.X, rtol=1e-4, atol=1e-18)

    x[:], gas.TP = [*gas.X, 0], (2000, 1e6)
    kinetics.step(x, 2000, 1e6, 0.01)
    reactor = cantera.IdealGasConstPressureReactor(gas, energy="off", clone=False)
    cantera.ReactorNet([reactor]).advance(0.01)
    np.testing.assert_allclose(x[:-1], gas.X, rtol=1e-3, atol=1e-12)

    column = steady_state(kinetics, np.linspace(2600, 900, 12), np.geomspace(1e8, 1e2, 12), 1e5, 10)
    top = column.x[:, -1] @ kinetics._network.atoms
    assert top / top[0] == pytest.approx([atoms.get(e, 0) for e in "HCNO"], rel=1e-5, abs=0)
    [notice] = notices()
    assert f"no species of {' or '.join(e for e in 'CNO' if e not in elements)}, so" in notice


def test_oxygen_that_is_only_ever_with_carbon(tmp_path, notices):
    path = part_of_gri(tmp_path, "HCO", "[H2, H, CH4, CH3, CO, HCO]")
    x = Kinetics(c_to_o=2, network=path).equilibrium(1000, 1e5)
    assert x[2] == pytest.approx(x[4], rel=1e-6)  # the carbon that CO leaves is in CH4


def test_vulcan_s_network_without_nitrogen(cli, notices):
    path, state = third_party(CHO), ("--temperature", 1000, "--pressure", 1)
    outcome = cli("pathway", "CH4", "CO", *state, "--network", path)
    assert "rate-limiting step: OH + CH3 + M -> CH3OH + M" in outcome.out  # as Tsai et al. find
    assert outcome.err.count("no species of N") == 1
    assert "no species 'NH3'" in cli("pathway", "NH3", "N2", *state, "--network", path).err

    # It was extracted from this one, so nitrogen is all that sets them apart.
    whole = third_party("vulcan/NCHO_photo_network_2025.txt")
    T, P = np.linspace(2400, 900, 15), np.geomspace(1e8, 1e2, 15)
    ours, theirs = (steady_state(Kinetics(network=n), T, P, 1e5, 10) for n in (path, whole))
    for name in ("CH4", "CO", "H2O", "CO2"):
        top = [column.x[column.species.index(name), -1] for column in (ours, theirs)]
        assert top[0] == pytest.approx(top[1], rel=0.05)


def test_the_coupled_scheme_says_what_it_needs(notices):
    with pytest.raises(NetworkError, match=r"coupled scheme needs nitrogen \(NH3, N2\)"):
        rk.Chemistry(scheme="coupled", network=third_party(CHO))
    with pytest.raises(NetworkError, match="coupled scheme needs carbon"):
        rk.Chemistry(scheme="coupled", network="ohn.yaml")


def test_there_is_no_equilibrium_without_hydrogen(notices):
    with pytest.raises(NetworkError, match="no species of H"):
        Kinetics(network="air.yaml").equilibrium(1000, 1e5)
