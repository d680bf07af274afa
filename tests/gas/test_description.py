"""The composition and the properties, against Cantera's equilibrium on NASA's data."""

import functools

import cantera
import numpy as np
import pytest

import relaxkernel as rk
from tests.support import assert_same_chemistry, chemistry, displaced, random_air

pytestmark = pytest.mark.slow

NAMES = "H2 H He CH4 CO H2O CO2 NH3 N2 HCN OH O O2 N NH NH2 NO C CH3 C2H4 CN C2H2,acetylene"
# In the last three, a third, a half and nearly all of the hydrogen is atomic.
T, P = np.array([[300, 900, 1500, 2200, 2600, 3200, 4500], [1e5, 1e6, 1e4, 1e7, 3e2, 1e4, 1e3]])


@functools.cache
def _gas():
    species = cantera.Species.list_from_file("nasa_gas.yaml")
    return cantera.Solution(
        thermo="ideal-gas", species=[s for s in species if s.name in NAMES.split()]
    )


def in_equilibrium(chem):
    states = cantera.SolutionArray(_gas(), len(T))
    # Cantera takes these fits to be at 1 atm, where NASA has 1 bar.
    states.TPX = T, P * _gas().reference_pressure / 1e5, {"H": 1, **chem.abundances}
    states.equilibrate("TP")
    return states


@pytest.mark.parametrize(("metallicity", "basis"), [(1, "mass"), (1, "volume"), (100, "mass")])
def test_equilibrium_is_cantera_s(setup, metallicity, basis):
    chem = chemistry(metallicity, basis=basis, **setup)
    x, states = chem.equilibrium(T, P), in_equilibrium(chem)
    air, gas = chem.properties(x, T, P), chem.composition(x, T, P)
    assert 0.4 < 1 / (1 + 2 * states("H2").X[5, 0] / states("H").X[5, 0]) < 0.6
    np.testing.assert_allclose(air.molar_mass, states.mean_molecular_weight / 1e3, 0.01)
    np.testing.assert_allclose(air.heat_capacity, states.cp_mass, 0.01)
    np.testing.assert_allclose(air.enthalpy, states.enthalpy_mass, 0.01, 0.01 * 300 * 1e4)
    np.testing.assert_allclose(air.gas_constant, states.cp_mass - states.cv_mass, 0.01)
    np.testing.assert_allclose(sum(gas.values()), 1, 1e-12)
    for name in ("H2", "He", "H", "H2O", "CO"):
        kept = slice(
            -1 if name == "CO" else None
        )  # the built-in network has no C atom to part with
        np.testing.assert_allclose(
            gas[name][kept], states(name).X[kept, 0], 0.04, 1e-6, err_msg=name
        )


@pytest.mark.parametrize("scheme", ["coupled", "kinetics"])
def test_the_heat_of_recombination(scheme):
    chem = chemistry(scheme=scheme, basis="mass")
    x, states = chem.equilibrium(T[5], P[5]), in_equilibrium(chem)
    before = chem.properties(x, 1500, 1e4).enthalpy
    heat = before - chem.properties(chem.advance(x, 1500, 1e4, 1e4), 1500, 1e4).enthalpy
    _gas().TPX = 1500, 1e4, states.X[5]
    assert heat == pytest.approx(_gas().enthalpy_mass - states.enthalpy_mass[2], rel=0.01)


def test_tracers_by_volume_are_their_own_composition(setup):
    chem, (T, P) = chemistry(**setup), random_air(50, T=(500, 900), P=(1e5, 1e7))
    x = chem.equilibrium(T + 100, P)
    gas = chem.composition(x, T, P)
    expected = dict(zip(chem.species, x, strict=True))
    for name in ("CH4", "CO2", "NH3"):
        np.testing.assert_allclose(gas[name], expected[name], 1e-4 if "species" in setup else 1e-12)


def test_a_tracer_that_tsai2018_lacks_is_in_equilibrium():
    few, (T, P) = chemistry(species=("CO2", "CH4")), random_air(50)
    gas = few.composition(2 * few.equilibrium(T, P), T, P)
    np.testing.assert_allclose([gas["CH4"] / 2, gas["CO"]], chemistry().equilibrium(T, P)[:2], 1e-5)


def test_every_back_end(backend, by_mass):
    T, P = random_air(40)
    x, density = by_mass.equilibrium(T * 0.97, P), P / T / 4000
    expected = by_mass.composition(x, T, P), by_mass.properties(x, T, P)
    T[3], density[5] = np.nan, 0 if by_mass.scheme != "kinetics" else density[5]
    is_bad = np.isnan(T) | (density == 0)
    gas = backend.composition(by_mass, x * density, T, P, density)
    assert list(gas) == list(expected[0])
    found = *gas.values(), *backend.properties(by_mass, x * density, T, P, density)
    for got, wanted in zip(found, (*expected[0].values(), *expected[1]), strict=True):
        assert_same_chemistry(got, np.where(is_bad, np.nan, wanted), 1e-3 * abs(wanted).max())


def test_layouts_masks_and_float32():
    chem, (T, P) = chemistry(), random_air((4, 9))
    x = displaced(chem, T, P)
    expected = chem.properties(x, T, P)
    last = chem.properties(np.moveaxis(x, 0, -1).copy(), T, P, species_axis=-1)
    np.testing.assert_array_equal(last, expected)
    named = chem.properties(dict(zip(chem.species, x, strict=True)), np.ma.masked_less(T, 900), P)
    np.testing.assert_array_equal(named.enthalpy.mask, T < 900)
    single = chem.properties(*(a.astype("f4") for a in (x, T, P)))
    assert single.enthalpy.dtype == "f4"
    np.testing.assert_allclose(single, expected, 1e-4)
    with pytest.raises(ValueError, match=r"T is -1"):
        chem.composition(x, -1, P)


def test_masses_and_atoms(setup):
    chem = chemistry(**setup)
    assert list(chem.atoms) == list(chem.molar_masses) == list(chem.species)
    assert chem.atoms["CO2"] == {"C": 1, "O": 2}
    assert chem.molar_masses["NH3"] == pytest.approx(0.017031, rel=1e-4)


def test_a_saved_table_describes_the_same_gas(setup, tmp_path):
    chem = chemistry(basis="mass", **setup)
    chem.save(tmp_path / "t.rkt")
    x, loaded = chem.equilibrium(T, P), rk.Chemistry.load(tmp_path / "t.rkt")
    np.testing.assert_array_equal(loaded.properties(x, T, P), chem.properties(x, T, P))
