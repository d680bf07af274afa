import numpy as np
import pytest

from tests.support import SIX, chemistry, random_air


def atoms_of(chem, x):
    moles = x.T / [mass if chem.basis == "mass" else 1 for mass in chem.molar_masses.values()]
    elements = "CNOH" if chem.scheme == "kinetics" else "CNO"
    return (moles @ [[formula.get(e, 0) for e in elements] for formula in chem.atoms.values()]).T


def ringing(chem, count=400):
    """As a spectral core leaves them: a mixture with a weight that is a little negative."""
    one, other = (chem.equilibrium(*random_air(count, seed)) for seed in (1, 2))
    return one + np.linspace(-0.3, 0.3, count) * (other - one)


def test_negatives_go_and_atoms_stay(backend, by_mass):
    x = ringing(by_mass)
    x[by_mass.species.index("CH4"), -1] = -1  # more than all the carbon
    new, failed = backend.repaired(by_mass, x)
    is_sound = (x >= 0).all(axis=0)
    if by_mass.species == SIX:  # what follows by subtraction can be negative too
        is_sound &= (
            0.999 * np.array([2.776e-4, 8.185e-5]) / 1.41e-3 > atoms_of(by_mass, x)[:2].T
        ).all(axis=1)
    assert new.min() >= 0 and 50 < is_sound.sum() < 300
    np.testing.assert_array_equal(new[:, is_sound], x[:, is_sound])
    if by_mass.species == SIX:  # CO makes up for any loss, and must not go negative itself
        assert failed == 0 and (atoms_of(by_mass, new)[0] < 1.001 * 2.776e-4 / 1.41e-3).all()
        return
    totals = atoms_of(by_mass, x)
    is_possible = (totals >= 0).all(axis=0)
    assert failed == (~is_possible).sum() < 20
    np.testing.assert_allclose(
        atoms_of(by_mass, new)[:, is_possible], totals[:, is_possible], 1e-12
    )
    np.testing.assert_allclose(atoms_of(by_mass, new)[1:3, -1], totals[1:3, -1], 1e-12)


@pytest.mark.parametrize("scheme", ["tsai2018", "coupled", "kinetics"])
@pytest.mark.parametrize(("dtype", "rtol"), [("f8", 1e-12), ("f4", 1e-5)])
def test_any_signs(scheme, dtype, rtol):
    chem, random = chemistry(scheme=scheme), np.random.default_rng(0)
    shape = len(chem.species), 3000
    x = 10 ** random.uniform(-12, -3, shape) * random.choice([1, 1, 1, 1, 0, -0.1], shape)
    x[[s in ("H2", "He") for s in chem.species]] = 0.5
    totals, new = atoms_of(chem, x), x.astype(dtype)
    failed, is_possible = chem.repair(new), (totals >= 0).all(axis=0)
    assert new.min() >= 0 and failed == pytest.approx((~is_possible).sum(), abs=dtype == "f4")
    gaps = abs(atoms_of(chem, new) - totals) - rtol * atoms_of(chem, abs(x))
    assert gaps[:, is_possible].max() <= 0


def test_a_small_fault_gets_a_small_change():
    chem = chemistry()
    x = chem.equilibrium(2500.0, 1e4)
    x[3], before = -1e-8, x.copy()
    assert chem.repair(x) == 0 and x[3] == 0
    np.testing.assert_allclose(np.delete(x, 3), np.delete(before, 3), 1e-3)  # methane too, at 1e-13


@pytest.mark.parametrize("basis", ["volume", "mass"])
def test_tracers_that_hold_more_than_there_is(basis):
    six = chemistry(scheme="coupled", species=SIX, basis=basis)
    x = six.equilibrium(700.0, 1e6)
    x[0] *= 1.5
    assert six.repair(x) == 0
    np.testing.assert_allclose(x[0], six.equilibrium(700.0, 1e6)[0], 1e-3)


def test_what_tsai2018_does_not_carry_gives_the_atoms():
    x = np.array([-1e-5, 3e-4])
    assert chemistry(species=("CH4", "CO")).repair(x) == 0
    np.testing.assert_allclose(x, [0, 2.9e-4], 1e-9)


def test_nan_stays_in_its_place(setup):
    chem = chemistry(**setup)
    x = chem.equilibrium(np.array([1e3, 1e3]), 1e5)
    x[1, 0], x[2], before = np.nan, -1e-12, x.copy()
    chem.repair(x)
    assert np.isnan(x).sum() == 1 and not (x[:, 1] < 0).any() and x[0, 0] == before[0, 0]
