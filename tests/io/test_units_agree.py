"""A spelling that one reader takes, all take, and for the same."""

import numpy as np
import pytest
import xarray as xr

from relaxkernel._calls.quantities import in_unit
from relaxkernel.io.hints import Hints
from relaxkernel.io.profiles import read_profile
from relaxkernel.io.stars import header
from relaxkernel.io.winds import read_winds

LENGTHS = {"m": 1, "Metres": 1, "cm": 1e-2, "centimeters": 1e-2, "kilometre": 1e3, "mm": 1e-3}
PRESSURES = {"Pa": 1, "hectopascals": 100, "mb": 100, "dyn/cm2": 0.1, "10^-6 bar": 0.1}
PER_SECOND = ["/s", "/second", " per second", " s-1", ".s^-1", " sec**-1", " s\u207b\u00b9"]


def labelled(unit):
    return xr.DataArray(1.0, attrs={"units": unit})


@pytest.fixture
def winds_of_one(tmp_path):
    def read(wind="m/s", omega="Pa/s", pressure="Pa"):
        units = {"T": "K", "u": wind, "v": wind, "omega": omega}
        ones = np.ones((2, 3, 4))
        fields = {
            name: (("p", "lat", "lon"), ones, {"units": unit}) for name, unit in units.items()
        }
        axes = {
            "p": ("p", [1, 2], {"units": pressure}),
            "lat": [-60, 0, 60],
            "lon": [0, 90, 180, 270],
        }
        xr.Dataset(fields, axes).to_netcdf(tmp_path / "winds.nc")
        return read_winds(tmp_path / "winds.nc", Hints())

    return read


@pytest.fixture
def profile_of(tmp_path):
    def read(pressure="Pa", kzz="m2/s"):
        text = f"P ({pressure}),T (K),Kzz ({kzz})\n1,900,100\n2,1000,100\n"
        (tmp_path / "profile.csv").write_text(text, "utf-8")
        return read_profile(tmp_path / "profile.csv")

    return read


@pytest.mark.parametrize(("length", "metres"), LENGTHS.items())
def test_lengths(length, metres):
    assert in_unit("distance", labelled(length), "m")[0] == pytest.approx(metres)
    assert header.place_named(f"1e12 {length}") == pytest.approx(1e12 * metres)
    assert header.wavelength_named(length, "unit") == pytest.approx(1e9 * metres)
    assert header.flux_named(f"W/m2/{length}", "unit").size == pytest.approx(1e-9 / metres)


@pytest.mark.parametrize("per_second", PER_SECOND)
def test_winds_and_kzz(winds_of_one, profile_of, per_second):
    for length, metres in LENGTHS.items():
        np.testing.assert_allclose(winds_of_one(wind=length + per_second).u, metres)
        kzz = f"square {length}{per_second}"
        np.testing.assert_allclose(profile_of(kzz=kzz).kzz, 100 * metres**2)
        assert in_unit("kzz", labelled(kzz), "m**2/s")[0] == pytest.approx(metres**2)


@pytest.mark.parametrize(("pressure", "pascals"), PRESSURES.items())
def test_pressure_and_omega(winds_of_one, profile_of, pressure, pascals):
    assert profile_of(pressure=pressure).P[0] == pytest.approx(pascals)
    assert in_unit("P", labelled(pressure), "Pa")[0] == pytest.approx(pascals)
    for per_second in PER_SECOND:
        winds = winds_of_one(omega=pressure + per_second, pressure=pressure)
        assert winds.pressure[0] == pytest.approx(pascals)
        np.testing.assert_allclose(winds.omega, pascals)


@pytest.mark.parametrize("length", ["ft", "furlong"])
def test_all_refuse_an_unknown_length(winds_of_one, profile_of, length):
    attempts = (
        lambda: winds_of_one(wind=f"{length}/s"),
        lambda: profile_of(kzz=f"{length}2/s"),
        lambda: in_unit("distance", labelled(length), "m"),
        lambda: header.place_named(f"1e12 {length}"),
        lambda: header.wavelength_named(length, "unit"),
    )
    for attempt in attempts:
        with pytest.raises(ValueError, match=length):
            attempt()
