"""Cantera's own loading of a file is the reference for ours."""

import json
from pathlib import Path

import cantera
import numpy as np
import pytest

from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.network import Network
from relaxkernel.networks.species import usual_names

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
]
# Every ideal gas with reactions that Cantera 3.2 ships, but n-hexane, which is slow to read.
SHIPPED = {
    "air.yaml": "air",
    "gri30.yaml": "gri30",
    "gri30_highT.yaml": "gri30",
    "gri30_ion.yaml": "gas",
    "h2o2.yaml": "ohmech",
    "nDodecane_Reitz.yaml": "nDodecane_IG",
    "ohn.yaml": "gas",
    "ptcombust.yaml": "gas",
    "SiF4_NH3_mec.yaml": "gas",
    "example_data/ammonia-CO-H2-Alzueta-2023.yaml": "baseline",
}
SMALL = """
units: {length: cm, quantity: mol, activation-energy: cal/mol}
phases:
- name: gas
  thermo: ideal-gas
  kinetics: gas
  species: [{gri30.yaml/species: [H2, H, O, OH, NO]}]
reactions:
- equation: O + H2 <=> H + OH
  rate-constant: {A: 3.87e+04, b: 2.7, Ea: 6260.0}
- equation: H + H + M <=> H2 + M
  rate-constant: {A: 1e+18, b: -1, Ea: 0}
  efficiencies: {H2: 2.5}
"""
FIT = "composition: {C: 1}, thermo: {model: constant-cp, cp0: 2e4}"
WITH_ARGON = "- {equation: O + H + AR <=> OH + AR, rate-constant: {A: 1, b: 0, Ea: 0}}\n"
SKIPPING = SMALL.replace("  kinetics", "  skip-undeclared-third-bodies: true\n  kinetics")


def assert_same(ours, theirs):
    count = theirs.n_species
    assert ours.species[:count] == tuple(usual_names(theirs.species_names).values())
    assert ours.species[count:] in ((), ("He",)) and len(ours.equations) == theirs.n_reactions
    x = np.random.default_rng(0).uniform(0.1, 1, len(ours.species))
    x[count:] = 0
    for T, P in ((500, 1e2), (1000, 1e5), (1900, 1e7)):
        ours.set_state(T, P, x)
        theirs.TPX = T, P, x[:count]
        for rates in ("forward_rates_of_progress", "reverse_rates_of_progress"):
            np.testing.assert_allclose(getattr(ours.gas, rates), getattr(theirs, rates), rtol=1e-10)


@pytest.fixture
def load(tmp_path):
    def network(text):
        (tmp_path / "net.yaml").write_text(text)
        return Network(tmp_path / "net.yaml")

    return network


@pytest.mark.parametrize("name", SHIPPED)
def test_what_cantera_ships_by_name(name):
    assert_same(Network(name), cantera.Solution(name, SHIPPED[name], transport_model=None))


def test_undeclared_elements(notices):
    assert len(Network("ohn.yaml").equations) == 69
    [notice] = notices()
    assert "35 species of undeclared elements (Ar, C); 256 reactions" in notice


def test_elements_by_section_and_colliders(load, tmp_path):
    source = "example_data/ammonia-CO-H2-Alzueta-2023.yaml"
    phase = {
        **{"name": "gas", "thermo": "ideal-gas", "kinetics": "gas"},
        **{"skip-undeclared-elements": True, "skip-undeclared-third-bodies": True},
        "elements": [{"default": ["H", "O"]}, {"default": ["N"]}],
        "species": [{f"{source}/species": "all"}],
        "reactions": [{f"{source}/linear-Burke-reactions": "declared-species"}],
    }
    assert_same(load(json.dumps({"phases": [phase]})), cantera.Solution(tmp_path / "net.yaml"))


def test_a_file_here_comes_before_cantera_s(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("ohn.yaml").write_text(SMALL)
    assert len(Network("ohn.yaml").equations) == 2
    with pytest.raises(FileNotFoundError, match=r"Cantera has gri30\.yaml"):
        Network("gri30")
    with pytest.raises(FileNotFoundError, match="does not exist"):
        Network(tmp_path / "gri30.yaml")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SMALL.replace("H2: 2.5", "H2: 2.5, XE: 2"), "efficiencies of undeclared species (XE)"),
        (SMALL.replace("efficiencies", "efficiences"), "nothing to Cantera (efficiences)"),
        (SMALL + "more-reactions: []", "does not use (more-reactions)"),
        (SMALL.replace("phases:", "phases:\n- {name: still, thermo: ideal-gas}"), "gas (still)"),
        (SMALL.replace("NO]", "NO, AR]"), "holds no Ar"),
        (SKIPPING + WITH_ARGON, "1 reaction of undeclared species"),
        (
            SMALL.replace("NO]}", "NO]}, {species: [A]}")
            + f"species: [{{name: A, {FIT}}}, {{name: B, {FIT}}}]",
            "does not list (B)",
        ),
    ],
)
def test_what_is_left_out_gets_a_notice(load, notices, text, words):
    assert len(load(text).equations) == 2
    [notice] = notices()
    assert words in notice


def test_a_whole_file_gets_none(load, notices):
    assert "NO" in load(f"%YAML 1.1\n---\ndescription: small{SMALL}").species
    assert not notices()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SMALL + "reactions: []", "line 14: `reactions` is given twice"),
        (SMALL + WITH_ARGON, "line 14: AR is not among"),
        (SMALL.replace("  kinetics: gas\n", ""), "no ideal-gas phase has `kinetics: gas`"),
        (SMALL.replace("  kinetics", "  reactions: declared\n  kinetics"), "got 'declared'"),
        (SKIPPING.replace("true", "yes"), "must be true or false"),
        (
            SMALL.replace("NO]}", "NO]}, {species: all}")
            + f"species: [{{name: A, {FIT}}}, {{name: A, {FIT}}}]",
            "A is defined twice",
        ),
    ],
)
def test_what_would_be_lost_is_refused(load, text, message):
    with pytest.raises(NetworkError, match=message):
        load(text)
