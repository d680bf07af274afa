"""A repair that also undoes the drift of each cell's elements."""

import numpy as np
import pytest

from tests.support import chemistry, random_air, sulphur_network


def per_kilogram(chem, x, elements):
    atoms = [
        [chem.atoms[s].get(e, 0) / chem.molar_masses[s] for s in chem.species] for e in elements
    ]
    return np.array(atoms) @ x


def drifted(chem, element, factors):
    """Equilibrium, and the same with the carriers of one element scaled."""
    x = chem.equilibrium(*random_air(len(factors), T=(500, 2000), P=(1e4, 1e8)))
    return x, x * np.where([[element in chem.atoms[s]] for s in chem.species], factors, 1)


@pytest.mark.slow
def test_every_back_end_restores_the_elements(backend, by_mass):
    x, off = drifted(by_mass, "N", np.linspace(0.84, 1.15, 32))
    off[by_mass.species.index("CO2"), 3] = -1e-9
    new, drift = backend.restored(by_mass, off)
    if "N2" not in by_mass.species:  # it follows from the totals, which therefore cannot drift
        assert not drift and new.min() >= 0
        return
    assert new.min() >= 0 and drift in (None, pytest.approx(0.16, abs=0.01))
    np.testing.assert_allclose(*(per_kilogram(by_mass, y, "CNO") for y in (new, x)), 0.01)
    totals = per_kilogram(by_mass, new, "CNO")
    assert np.ptp(totals / totals[:, :1]) < 1e-3  # the drift has also changed the mass a little


def test_a_plain_repair_reports_the_drift_and_leaves_it():
    chem = chemistry(scheme="kinetics", basis="mass")
    x, off = drifted(chem, "N", np.array([1, 1.1]))
    assert chem.repair(x).drift < 2e-6
    report = chem.repair(new := off.copy())
    assert report == 0 and report.drift == pytest.approx(0.1, abs=1e-3) and (new == off).all()
    chem.repair(new, restore_elements=True)
    np.testing.assert_allclose(*(per_kilogram(chem, y, "CNO") for y in (new, x)), 1e-3)
    assert chem.repair(new).drift < 2e-6


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
def test_sulphur():
    chem = chemistry(10, scheme="kinetics", network=sulphur_network(), basis="mass")
    x, off = drifted(chem, "S", np.array([0.84, 1.15]))
    assert chem.repair(off, restore_elements=True).drift == pytest.approx(0.16, abs=1e-3)
    np.testing.assert_allclose(*(per_kilogram(chem, y, "CNOS") for y in (off, x)), 1e-3)


def test_too_few_tracers_to_give_the_elements():
    with pytest.raises(ValueError, match="all six"):
        chemistry(species=("CH4", "CO")).repair(np.ones(2), restore_elements=True)


@pytest.mark.parametrize("real", ["f4", "f8"])
@pytest.mark.parametrize("basis", ["volume", "mass"])
@pytest.mark.parametrize("gas", [(1, None), (100, None), (1, 1.5)])
def test_tsai2018_s_equilibrium_stays_however_hot(gas, basis, real):
    chem = chemistry(*gas, basis=basis)
    x = chem.equilibrium(*random_air(5000, T=(200, 6000), P=(1e-3, 1e9), dtype=real))
    report = chem.repair(new := x.copy(), restore_elements=True)
    assert report == 0 and report.drift < 0.006
    assert (abs(new - x) <= 0.01 * x + 1e-5 * x.max(axis=0)).all()


def test_tsai2018_s_quenched_gas_is_not_taken_for_hot_gas():
    chem = chemistry(basis="mass")
    x = chem.equilibrium(*random_air(2000, T=(600, 1500), P=(1e4, 1e7)))
    x[4:] = chem.equilibrium(*random_air(2000, 1, T=(600, 1800), P=(1e5, 3e7)))[4:]
    off = x * np.random.default_rng(0).uniform(0.85, 1.15, x.shape)
    chem.repair(off, restore_elements=True)
    ratios = per_kilogram(chem, off, "CNO") / per_kilogram(chem, x, "CNO")
    assert np.mean(abs(ratios - 1).max(axis=0) < 0.01) > 0.995


@pytest.mark.slow
def test_every_back_end_leaves_dissociated_gas(backend):
    chem = chemistry(basis="mass")
    x = chem.equilibrium(np.linspace(2500, 4000, 16), 1e3)
    np.testing.assert_array_equal(backend.restored(chem, x)[0], x)
