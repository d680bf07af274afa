"""What makes and destroys a species, cell by cell."""

import numpy as np
import pytest

from relaxkernel import Chemistry, column
from relaxkernel.networks.network import Network
from relaxkernel.planet import steady_state
from relaxkernel.planet.diagnostics import budgets
from tests.planet.cases import on_real_winds, small_planet, starlight
from tests.reduction.cases import reduced
from tests.support import chemistry, sulphur_network
from tests.tables.test_released_files import unpacked

pytestmark = [
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
    pytest.mark.filterwarnings("ignore::relaxkernel.column.ColumnWarning"),
]
P = np.geomspace(10, 1e7, 20)
T = np.linspace(1100, 2000, 20)


def unclosed(budget):
    """What the terms leave over in each cell, as a share of their sizes."""
    terms = budgets.terms_of(budget)
    return abs(terms.sum("term")) / abs(terms).sum("term")


def test_a_column_s_rates_are_cantera_s_and_balance_its_eddies():
    state = column.steady_state(chemistry(scheme="kinetics"), T, P, 1e5, 10)
    budget, network = state.budget("ch4"), Network()
    np.testing.assert_array_equal(budget["pressure"], P)
    assert unclosed(budget).max() < 1e-4 and not budget["advection"].any()

    methane = network.species.index("CH4")
    for level in range(4, 10):  # deeper, Cantera's own net rates are rounding
        network.set_state(T[level], P[level], state.x[:, level])
        made = network.stoichiometry[:, methane] * network.gas.net_rates_of_progress
        leader = int(abs(made).argmax())
        ours = budget["rate"].sel(reaction=network.equations[leader])[level]
        assert ours == pytest.approx(made[leader] / network.gas.density_mole, rel=0.01)

    lost = -budget["rate"].clip(max=0).sum("reaction")
    np.testing.assert_allclose(budget["chemical_lifetime"] * lost, state.x[methane], 1e-4)
    np.testing.assert_allclose(
        budget["transport_lifetime"] * abs(budget["eddies"]), state.x[methane], 1e-4
    )


@pytest.mark.slow
def test_every_cell_of_a_lit_planet_closes():
    chem = chemistry(10, scheme="kinetics", network=str(sulphur_network()), basis="mass")
    planet = on_real_winds(0.65, 8, 4, 14, gravity=4.3)
    state = steady_state(chem, planet, light=starlight(chem, planet, 0.048), kzz=1e5)
    budget = state.budget("SO2")
    assert unclosed(budget).max() < 0.01
    light = budget["rate"].sel(reaction="SO2 + hv -> SO + O")
    assert light.max() == 0 > light.min()
    # Winds and eddies only move it about.
    molecules = state._steady_gas().labelled(state._steady_gas().y.sum(axis=0))
    mass = molecules.copy(data=planet.grid.mass.swapaxes(0, 1) + 0 * molecules.values)
    for term in budgets.TRANSPORT:
        moved = budget[term] * molecules * mass
        assert abs(moved.sum()) < 1e-3 * abs(moved).sum()
    assert budget["share"].min() > -1e-8
    np.testing.assert_allclose(budget["share"].sum(budget["residual"].dims), 1, 1e-4)


@pytest.mark.slow
def test_a_reduced_table_s_species_in_place_has_no_transport():
    state = steady_state(reduced(), small_planet(), kzz=1e7)
    assert unclosed(state.budget("CH4")).max() < 0.01
    assert not state.budget("OH")[list(budgets.TRANSPORT)].to_dataarray().any()


def test_a_pair_that_nearly_cancels_is_shown_net():
    means = {"make": 10.0, "advection": -9.0, "break": -8.5, "other": 7.5}
    assert budgets.netted(means) == {("advection",): -9, ("other",): 7.5, ("make", "break"): 1.5}


def test_what_can_have_no_budget_says_why(tmp_path):
    old = Chemistry.load(unpacked("format_2/kinetics.rkt", tmp_path / "old.rkt"))
    for chem, species, words in (
        (chemistry(), "CH4", "use kinetics"),
        (chemistry(scheme="kinetics"), "SO2", "unknown species 'SO2'"),
        (old, "CH4", "write it again"),
    ):
        with pytest.raises(ValueError, match=words):
            column.steady_state(chem, T, P, 1e5, 10).budget(species)
