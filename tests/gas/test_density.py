"""Tracers that are a density times a mass fraction."""

import numpy as np
import pytest
import xarray as xr

from tests.support import assert_same_chemistry, chemistry, random_air

pytestmark = pytest.mark.slow


def test_a_step_is_that_of_the_fractions(backend, by_mass):
    T, P = random_air(70)
    x, density = by_mass.equilibrium(T * 0.97, P), P / T / 4000
    T[0] = np.nan
    new = backend.stepped(by_mass, x * density, T, P, 100, density=density)
    assert_same_chemistry(new / density, by_mass.advance(x, T, P, 100, check=False), 1e-9)
    np.testing.assert_array_equal(new[:, 0], (x * density)[:, 0])


def test_tendencies_and_repair():
    chem, (T, P) = chemistry(basis="mass"), random_air((3, 40))
    x, density = chem.equilibrium(T * 0.9, P), np.float32([[1e-3], [2], [50]])
    rates = chem.tendencies(x * density, T, P, density=density)
    np.testing.assert_allclose(rates, density * chem.tendencies(x, T, P), 1e-9)
    x[3] *= -1
    held = x * density
    assert chem.repair(held, density=density) == chem.repair(x)
    np.testing.assert_allclose(held, x * density, 1e-9)


@pytest.mark.parametrize("scheme", ["tsai2018", "kinetics"])
@pytest.mark.parametrize("value", [0, -1, np.nan, np.inf])
def test_a_bad_density_changes_nothing(device, scheme, value):
    chem, density = chemistry(scheme=scheme, basis="mass"), np.array([1, 1, value])
    x = chem.equilibrium(np.full(3, 2000.0), 1e5)
    with pytest.raises(ValueError, match=rf"density\[2\] is {value}"):
        chem.step(held := device.put(x.copy()), 1500, 1e5, 1e3, density=device.put(density))
    np.testing.assert_array_equal(device.get(held), x)


def test_units_and_mistakes():
    chem = chemistry(basis="mass")
    x = 2 * chem.equilibrium(np.full(3, 2000.0), 1e5)
    labelled = xr.DataArray(x.copy(), dims=("species", "z"), attrs={"units": "kg m-3"})
    chem.step(labelled, 1500, 1e5, 9, density=xr.DataArray(2e-3, attrs={"units": "g/cm3"}))
    np.testing.assert_allclose(labelled, chem.advance(x, 1500, 1e5, 9, density=2), 1e-12)
    with pytest.raises(ValueError, match="kg/m3"):
        chem.step(labelled.assign_attrs(units="kg/kg"), 1500, 1e5, 9, density=2)
    with pytest.raises(ValueError, match="density has shape"):
        chem.step(x, 1500, 1e5, 9, density=np.ones(4))
    with pytest.raises(ValueError, match="basis='mass'"):
        chemistry().step(x, 1500, 1e5, 9, density=2)
