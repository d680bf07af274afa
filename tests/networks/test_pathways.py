import json
from pathlib import Path

import numpy as np
import pytest

from relaxkernel.networks.network import Network
from relaxkernel.networks.pathways import Graph, rate_limiting
from relaxkernel.physics.composition import make_composition
from tests.support import network_2018

REACTIONS = {
    1: "OH CH3 M = CH3OH M", 2: "OH CH3 = CH2OH H", 3: "CH2OH M = H H2CO M", 4: "CH3 O = H2CO H",
    5: "OH C = CO H", 6: "H CH4 = CH3 H2", 7: "CH3OH H = CH3O H2", 8: "C2H2 O = CH2 CO",
    9: "CH3 H2O = CH3OH H", 10: "C2H2 OH = CH3 CO", 11: "NH2 NH2 = N2H2 H2",
    12: "N2H3 M = N2H2 H M",
    13: "NH NH2 = N2H2 H", 14: "NO NH2 = N2 H2O", 15: "N NO = N2 O", 16: "N2H4 H = N2H3 H2",
}  # fmt: skip
# Tsai et al. 2018: rows from 1e-4 to 100 bar, columns from 500 to 2500 K.
TABLES = {
    (
        "CH4",
        "CO",
        None,
    ): "9 2 3 5 6  9 2 3 4 5  9 2 2 4 5  9 1 2 3 4  9 1 2 3 3  9 1 1 3 3  9 1 1 7 7",
    (
        "CH4",
        "CO",
        2,
    ): "9 2 8 8 5  9 2 8 8 8  9 2 10 8 8  9 1 2 8 8  9 1 2 3 8  9 1 1 3 8  9 1 7 7 7",
    ("NH3", "N2", None): "11 14 15 15 15  11 14 13 15 15  11 13 13 15 15  11 12 13 13 15  "
    "12 12 13 13 13  11 12 13 13 13  11 12 16 13 13",
}


def sides(text):
    return [sorted(side.replace("+", " ").split()) for side in text.replace("->", "=").split("=")]


def matches(network, start, end, c_to_o):
    T, P = np.arange(500.0, 2501, 500), 10.0 ** np.arange(1, 8)
    paths = Graph(network, start, end).fastest_paths(make_composition(1, c_to_o), T, P)
    ours = [sides(rate_limiting(path).reaction) for row in paths for path in row]
    theirs = [sides(REACTIONS[int(number)]) for number in TABLES[start, end, c_to_o].split()]
    return sum(a == b for a, b in zip(ours, theirs, strict=True))


@pytest.mark.slow
@pytest.mark.parametrize("case", TABLES)
def test_the_papers_tables(case):
    assert matches(Network(network_2018()), *case) >= 32


@pytest.mark.slow
def test_the_solar_table_without_the_reaction_that_the_paper_lacked(tmp_path):
    (tmp_path / "NASA9").symlink_to(network_2018().parent / "NASA9")
    (tmp_path / "net.txt").write_text(network_2018().read_text().replace("\n453", "\n#"))
    assert matches(Network(tmp_path / "net.txt"), "CH4", "CO", None) == 35


@pytest.mark.parametrize("max_atoms", [None, 9])
def test_no_bond_is_borrowed_and_paths_reverse(max_atoms):
    network, state = Network(), (make_composition(), np.array([1200.0]), np.array([1e5]))
    [[forward]] = Graph(network, "CH4", "CO", max_atoms).fastest_paths(*state)
    [[backward]] = Graph(network, "CO", "CH4", max_atoms).fastest_paths(*state)
    assert [step.source for step in forward] == [step.product for step in reversed(backward)]
    assert all("CO" not in sides(step.reaction)[0] for step in forward)
    assert sum(step.time_share for step in forward) == pytest.approx(1)


@pytest.mark.slow
def test_the_command(cli):
    state = "--temperature", 1000, "--pressure", 1
    outcome = cli(
        "pathway",
        "ch4",
        "co",
        *state,
        "--network",
        network_2018(),
        "--compare",
        "built-in",
        "--json",
        "--plot",
        "p.png",
    )
    report = json.loads(outcome.out)
    assert sides(report["rate_limiting_step"]) == sides(REACTIONS[1])
    assert report["compared"]["steps"][-1]["to"] == "CO" and Path("p.png").exists()
    assert "rate-limiting step" in cli("pathway", "NH3", "N2", *state).out
    assert (
        "2500 K" in cli("pathway", "NH3", "HCN", "--plot", "map.png").out
        and Path("map.png").exists()
    )
    cli("pathway", "CH4", "N2", *state).refused("share no atom")
    cli("pathway", "CH4", "TiO", *state).refused("no species 'TiO'")
    cli("pathway", "CH4", "CO", "--temperature", 50, "--pressure", 1).refused("outside")
