"""The coupled scheme on some of its tracers, against itself on all 13."""

import itertools
import warnings

import numpy as np
import pytest

import relaxkernel as rk
from bench.accuracy.trajectories import RECIPES
from relaxkernel.schemes.coupled import Tracer
from relaxkernel.schemes.coupled.subset import closure
from tests.support import SIX, assert_same_chemistry, chemistry, ensemble, network_2018, random_air

pytestmark = pytest.mark.slow

COOL = ("CO", "CO2", "N2", "HCN", "C2H2", "H")


@pytest.mark.parametrize("name", RECIPES)
def test_on_real_winds(name):
    # With VULCAN's network, the day side of these two makes NO that lasts through the night.
    ceiling = {"warm": 2, "hot_10x": 50}.get(name)
    errors, doubtful = ensemble(name).subset_errors(SIX)
    assert np.percentile(errors, 99) < (ceiling or 1.05)
    if ceiling:
        assert doubtful > 0.01
        assert np.percentile(ensemble(name).subset_errors((*SIX, "NO"))[0], 99) < 1.05


@pytest.mark.parametrize("basis", ["volume", "mass"])
@pytest.mark.parametrize("species", [SIX, COOL, ("O", *SIX, "N", "NO", "N2")])
def test_the_gas_is_the_same(species, basis):
    (T, P), found = random_air(300, T=(700, 2500)), []
    for subset in (None, species):
        chem = chemistry(100, scheme="coupled", basis=basis, species=subset)
        x = chem.advance(chem.equilibrium(T * 1.05, P), T, P, 1e3)
        found.append(chem.composition(x, T, P))
    for name in ("H2", "CH4", "CO", "H2O", "CO2", "NH3", "N2", "HCN"):
        np.testing.assert_allclose(found[1][name], found[0][name], 0.05, 1e-9, err_msg=name)


def test_every_back_end(backend):
    chem, (T, P) = chemistry(scheme="coupled", basis="mass", species=SIX), random_air(100)
    x = chem.equilibrium(T * 0.97, P)
    assert_same_chemistry(backend.stepped(chem, x, T, P, 1e3), chem.advance(x, T, P, 1e3), 1e-9)


def test_tendencies_are_the_limit_of_a_step():
    chem = chemistry(scheme="coupled", basis="mass", species=SIX)
    x = chem.advance(chem.equilibrium(1200.0, 1e6), 1500, 1e5, 10)
    rates = (chem.advance(x, 1500, 1e5, 1e-4) - x) / 1e-4
    np.testing.assert_allclose(chem.tendencies(x, 1500, 1e5)[:5], rates[:5], 1e-3)


def test_which_subsets_determine_the_rest():
    atoms = {"CH4": (1, 0, 0), "CO": (1, 0, 1), "H2O": (0, 0, 1), "CO2": (1, 0, 2)}
    atoms |= {"NH3": (0, 1, 0), "N2": (0, 2, 0), "HCN": (1, 1, 0), "C2H2": (2, 0, 0)}
    for missing in (some for n in range(1, 5) for some in itertools.combinations(atoms, n)):
        weights, rows = (
            closure([s for s in Tracer if s.name not in missing]),
            [atoms[s] for s in missing],
        )
        assert (weights is not None) == (np.linalg.matrix_rank(rows) == len(missing))
        if weights is not None:
            left_out = weights[[Tracer[s] for s in missing]]
            np.testing.assert_array_equal(left_out @ np.transpose(rows), np.eye(len(missing)))


@pytest.mark.parametrize("absent", ["H", "HCN", "C2H2", "NH3"])
def test_what_is_missing_is_named(absent):
    with pytest.raises(ValueError, match=f"add {absent},"):
        rk.Chemistry(scheme="coupled", species=[s for s in SIX if s != absent])


@pytest.mark.parametrize(("species", "bad", "good"), [(SIX, 700, 1900), (COOL, 1900, 700)])
def test_a_scarce_species_found_by_subtraction_is_reported(species, bad, good):
    chem = rk.Chemistry(scheme="coupled", species=species)
    with warnings.catch_warnings(record=True, action="always") as caught:
        for T, count in (([good] * 3, 0), ([good, bad, bad], 2), ([bad] * 3, 3)):
            assert chem.step(chem.equilibrium(T, 1e5), T, 1e5, 1).doubtful == count
            assert len(caught) == bool(count)
    assert caught[0].category is rk.SubsetWarning and "subtraction" in str(caught[0].message)
    assert "NO" not in str(caught[0].message)


def test_no_that_is_not_idle_is_reported():
    chem = rk.Chemistry(scheme="coupled", network=network_2018(), species=SIX)
    with pytest.warns(rk.SubsetWarning, match="NO is not idle"):
        chem.step(chem.equilibrium(2400.0, 10), 2400, 10, 1800)
