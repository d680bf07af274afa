import numpy as np
import pytest
import xarray as xr

from relaxkernel.io.profiles import Choices, read_profile
from tests.support import CASES

EXPECTED = np.array([[1500, 1200.5, 900], [1.05e6, 1e5, 100], [2e5, 2e5, 3e5]])


def netcdf(tmp_path, fields, attributes=None, **choices):
    xr.Dataset(fields, attrs=attributes).to_netcdf(tmp_path / "profile.nc")
    return read_profile(tmp_path / "profile.nc", Choices(**choices))


@pytest.mark.filterwarnings("error:the file")
def test_netcdf_units_outside_the_units_attribute(tmp_path):
    T, P, kzz = EXPECTED
    fields = {
        "temperature": ("z", T - 273.15, {"long_name": "Temperature at layer centres (degC)"}),
        "log10_pressure_bar": ("z", np.log10(P / 1e5), {"units": "1"}),
        "kzz": ("z", kzz),
    }
    np.testing.assert_allclose(netcdf(tmp_path, fields, {"kzz_units": "m2/s"}), EXPECTED)
    fields["kzz"] = "z", np.log10(kzz), {"units": "log10(m2 s-1)"}
    np.testing.assert_allclose(netcdf(tmp_path, fields), EXPECTED)
    fields["kzz"] = "z", kzz, {"units": "cm2 s-1", "long_name": "eddy diffusion in m2/s"}
    with pytest.raises(ValueError, match="both"):
        netcdf(tmp_path, fields)


def test_kzz_between_edges(tmp_path):
    """AGNI's names. A power of pressure comes out exactly, in whatever order the edges are."""
    edges = np.array([10, 1e4, 5e5, 1e7])
    fields = {
        "tmp": ("mid", EXPECTED[0], {"units": "K"}),
        "p": ("mid", EXPECTED[1], {"units": "Pa"}),
        "tmpl": ("edge", [800.0, 1000, 1400, 1700], {"units": "K"}),
        "pl": ("edge", edges, {"units": "Pa"}),
        "Kzz": ("edge", 1e8 / edges**0.5, {"units": "m2 s-1"}),
    }
    np.testing.assert_allclose(netcdf(tmp_path, fields), [*EXPECTED[:2], 1e8 / EXPECTED[1] ** 0.5])
    with pytest.raises(ValueError, match="does not span"):
        netcdf(tmp_path, {**fields, "pl": ("edge", edges / 1e4, {"units": "Pa"})})
    del fields["pl"]
    fields["Kzz"] = "edge", [1e2, 1e4, 1e6, 1e8], {"units": "m2 s-1"}
    assert netcdf(tmp_path, fields).kzz == pytest.approx([1e3, 1e5, 1e7])
    fields["Kzz"] = "edge", [1e2, 0, 1e6, 1e8], {"units": "m2 s-1"}
    with pytest.raises(ValueError, match=r"Kzz\[1\].*--kzz"):
        netcdf(tmp_path, fields)
    assert read_profile(CASES / "kzz_on_edges.nc").kzz == pytest.approx([1e5] * 4)


def test_a_profile_in_a_group(tmp_path):
    """Exo-REM's layout."""
    T, P, kzz = EXPECTED
    air = {"temperature": ("n", T, {"units": "K"}), "pressure": ("n", P, {"units": "Pa"})}
    layers = xr.Dataset({**air, "eddy_diffusion_coefficient": ("n", kzz, {"units": "m2.s-1"})})
    path = tmp_path / "out.h5"
    xr.Dataset(air).isel(n=[0, 2]).to_netcdf(path, group="outputs/levels")
    layers.to_netcdf(path, "a", group="outputs/layers")
    np.testing.assert_allclose(read_profile(path), EXPECTED)
    layers.isel(n=[1, 2]).to_netcdf(path, "a", group="guess")
    with pytest.raises(ValueError, match="--temperature-column /outputs/layers/temperature"):
        read_profile(path)
    chosen = Choices(temperature="/outputs/layers/temperature")
    np.testing.assert_allclose(read_profile(path, chosen), EXPECTED)


def test_one_column_of_a_gcm_gets_its_true_pressure(tmp_path):
    data = xr.load_dataset(CASES / "fms_nominal_pfull.nc")
    data = data.isel({dim: [0] for dim in data["ps"].dims})
    data.to_netcdf(tmp_path / "column.nc")
    edges = data["pk"].values + data["bk"].values * data["ps"].item()
    np.testing.assert_allclose(read_profile(tmp_path / "column.nc").P, (edges[1:] + edges[:-1]) / 2)


@pytest.mark.parametrize(
    ("name", "attributes", "choices", "message"),
    [
        ("p", {}, {}, "--pressure-unit"),
        ("p", {"units": "psi"}, {}, "psi"),
        ("p", {"units": "1"}, {"pressure_unit": "Pa"}, "not the pressure"),
        ("exner", {}, {"pressure": "exner", "pressure_unit": "Pa"}, "(?i)exner"),
    ],
)
def test_what_is_no_pressure(tmp_path, name, attributes, choices, message):
    fields = {"T": ("z", EXPECTED[0]), name: ("z", [1, 0.5, 0.1], attributes)}
    with pytest.raises(ValueError, match=message):
        netcdf(tmp_path, fields, **choices)
