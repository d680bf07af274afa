"""Atoms and excited states, beside statistical mechanics. Levels are from NIST's tables."""

import dataclasses
import json

import cantera
import numpy as np
import pytest

import relaxkernel as rk
from relaxkernel.chemistry import front_for, scheme_of
from relaxkernel.networks import states
from relaxkernel.networks.network import Network
from tests.support import photochem_network, sulphur_network

TEMPERATURES = np.array([300, 1000, 2000, 3500.0])
KELVIN_PER_EV = 11604.5


def over_boltzmann(network, excited, ground, degeneracies, energy):
    rows = [network.species.index(name) for name in (excited, ground)]
    shares = np.exp([np.diff(network.gibbs(T)[rows])[0] for T in TEMPERATURES])
    return shares / (degeneracies * np.exp(-energy * KELVIN_PER_EV / TEMPERATURES))


@pytest.mark.parametrize(
    "source", [lambda: "venot2020", pytest.param(sulphur_network, marks=pytest.mark.slow)]
)
def test_excited_nitrogen_has_its_boltzmann_share(source, notices):
    network = Network(source(), lit=True)
    assert over_boltzmann(network, "N_2D", "N", 10 / 4, 2.384) == pytest.approx(1, abs=0.12)
    assert over_boltzmann(network, "O_1", "O", 5 / 9, 1.967)[1:] == pytest.approx(1, abs=0.12)
    said = "".join(notices())
    assert (
        not said if network.is_built_in else "N_2D (2.2e+04 times" in said and "corrected" in said
    )


@pytest.mark.slow
def test_photochem_s_are_named_and_kept(notices):
    network = Network(photochem_network(), lit=True)
    assert over_boltzmann(network, "N_2D", "N", 10 / 4, 2.384)[-1] == pytest.approx(0.39, abs=0.02)
    assert "N_2D (0.39 times as abundant as such an atom can be, used as it is)" in notices()[0]


def test_nasa_s_own_atoms_pass():
    atoms = cantera.Species.list_from_file("nasa_gas.yaml")
    assert {"Fe", "H", "S"} <= {species.name for species in atoms}
    assert [s.name for s in atoms if states.screened(s, {}, True) != (None, None)] == []


def like(name, other, composition, entropy=0.0, enthalpy=0.0, hot_heat_capacity=None):
    """GRI-Mech's species, with these added to its S/R and H/R."""
    data = dict(cantera.Solution("gri30.yaml").species(other).thermo.input_data)
    rows = np.array(data["data"]) + np.array([0, 0, 0, 0, 0, enthalpy, entropy])
    if hot_heat_capacity:
        more = hot_heat_capacity - 2.5
        rows[1] += [more, 0, 0, 0, 0, -more * 1000, -more * np.log(1000)]
    thermo = {**data, "data": rows.tolist()}
    return cantera.Species.from_dict({"name": name, "composition": composition, "thermo": thermo})


def test_other_faults_of_the_kind():
    def fault(species, **others):
        return states.screened(species, others, True)[1]

    excited = {"entropy": np.log(6 / 4), "enthalpy": 41490}
    assert fault(like("N(2P)", "N", {"N": 1}, **excited)) is None
    assert "corrected" in fault(like("N(2P)", "N", {"N": 1}, **excited, hot_heat_capacity=4))
    assert "used as it is" in fault(like("N", "N", {"N": 1}, entropy=2))
    assert "used as it is" in fault(like("Nstar", "N", {"N": 1}, entropy=9))
    ground = like("CH2", "CH2", formula := {"C": 1, "H": 2})
    assert fault(like("CH2_1", "CH2(S)", formula), CH2=ground) is None
    assert "Boltzmann" in fault(like("CH2_1", "CH2(S)", formula, entropy=6), CH2=ground)
    assert "lies below" in fault(like("CH2_1", "CH2(S)", formula, enthalpy=-9000), CH2=ground)


@pytest.mark.slow
def test_a_table_from_before_the_screen_says_so(monkeypatch, tmp_path):
    monkeypatch.setattr("relaxkernel.networks.solution.screened", lambda *_: (None, None))
    scheme = scheme_of(rk.Chemistry(scheme="kinetics", network="venot2020"))
    facts = json.dumps({k: v for k, v in scheme.facts.items() if k != "states_are_screened"})
    sections = {**scheme.sections, "facts": np.frombuffer(facts.encode(), "u1")}
    front_for(rk.Chemistry, dataclasses.replace(scheme, sections=sections)).save(tmp_path / "t")
    with pytest.warns(rk.AccuracyWarning, match=r"N\(2D\)"):
        rk.Chemistry.load(tmp_path / "t")
