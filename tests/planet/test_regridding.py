"""Winds on cubed spheres and icosahedra, against the closed form that they were made from."""

import re
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from relaxkernel.io.hints import Hints
from relaxkernel.io.winds import read_winds
from tests.planet import other_cores
from tests.planet.other_cores import PRESSURES, SPEED, columns, cubed_sphere, icosahedron, truth
from tests.support import ROOT, third_party

PLANET = "--radius", 9e7, "--gravity", 9, "--scheme", "tsai2018", "--days", 0.02, "--output", "out"
PANELS = "face", "j", "i"


def error_of(path, hints=Hints()):  # noqa: B008
    """The worst, of T against its contrast of 300 K and of the winds against their speed."""
    found = read_winds(Path(path), hints)
    assert "regridded" in found.recipes["grid"]
    np.testing.assert_allclose(found.pressure, PRESSURES[::-1], 1e-6)
    expected = truth(*np.meshgrid(found.longitude, found.latitude))
    fields = zip((found.T, found.u, found.v), expected, (300, SPEED, SPEED), strict=True)
    return max(abs(ours - theirs[::-1]).max() / scale for ours, theirs, scale in fields)


@pytest.fixture
def error(tmp_path):
    def of(data, **hints):
        data.to_netcdf(tmp_path / "f.nc")
        return error_of(tmp_path / "f.nc", Hints(**hints))

    return of


def test_the_error_falls_at_second_order(error):
    coarse, fine = (error(columns(*icosahedron(halvings))) for halvings in (3, 4))
    assert fine < 0.003 and coarse / fine > 3.3


def as_lfric():
    data = columns(*map(np.ravel, cubed_sphere()), ("nMesh2d_face",))
    names = {"lon": "Mesh2d_face_x", "lat": "Mesh2d_face_y", "U": "u_in_w3", "V": "v_in_w3"}
    nodes = ("nMesh2d_node", np.zeros(9), {"standard_name": "longitude"})
    return data.rename(names).assign(Mesh2d_node_x=nodes).expand_dims(time=[0.0, 1])


def with_false_axes():
    """Some cubed spheres number their panels' cells in variables that claim to be degrees."""
    data = columns(*cubed_sphere(), ("nf", "Ydim", "Xdim")).rename(lon="lons", lat="lats")
    axes = {"Xdim": "degrees_east", "Ydim": "degrees_north"}
    return data.assign_coords({d: (d, np.arange(12.0), {"units": u}) for d, u in axes.items()})


def in_radians(**attributes):
    lon, lat = icosahedron()
    data = columns(lon, lat, ("nCells",)).drop_vars(["lon", "lat"])
    return data.assign(clon=("nCells", lon, attributes), clat=("nCells", lat, attributes))


def with_poles_and_a_seam_twice():
    lon, lat = np.meshgrid(np.radians(np.arange(0, 361, 8)), np.radians(np.arange(-90, 91, 6)))
    return columns(lon.ravel(), lat.ravel())


def with_winds_in_other_columns():
    names = {"lon": "Mesh2d_edge_x", "lat": "Mesh2d_edge_y"}
    winds = columns(*icosahedron(), ("nMesh2d_edge",)).rename(names).drop_vars("T")
    return columns(*cubed_sphere(), PANELS).drop_vars(["U", "V"]).merge(winds)


def at_random():
    random = np.random.default_rng(0)
    return columns(random.uniform(-7, 7, 4000), np.arcsin(random.uniform(-1, 1, 4000)), ("point",))


@pytest.mark.parametrize(
    "make",
    [
        lambda: columns(*cubed_sphere(), PANELS),
        lambda: columns(*cubed_sphere(), PANELS).transpose("i", "lev", "face", "j"),
        lambda: columns(*icosahedron()).set_coords(["lon", "lat"]).isel(lev=slice(None, None, -1)),
        as_lfric,
        with_false_axes,
        lambda: in_radians(units="radian"),
        in_radians,
        with_poles_and_a_seam_twice,
        with_winds_in_other_columns,
        at_random,
    ],
)
def test_layouts(error, make):
    assert error(make()) < 0.015


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda d: d.isel(ncol=d["lat"] > -30), "whole planet"),
        (lambda d: d.isel(ncol=abs(d["lat"]) < 1e-9), "whole planet"),
        (lambda d: d.drop_vars("lon"), "no places"),
        (lambda d: d.assign(lat=d["lat"].where(d["ncol"] != 5)), "missing values"),
        (lambda d: d.assign(lat=d["lat"].copy(data=d["lat"] + 90)), "from -90 to 90"),
        (lambda d: d.assign(V=d["V"].where(d["ncol"] != 7, 1e20)), r"V\[lev=0, ncol=7\] is 1e\+20"),
        (lambda d: d.assign(U=d["U"].assign_attrs(standard_name="x_wind")), "own grid"),
        (lambda d: d.assign(V=d["V"].rename(ncol="face")), "no common places"),
    ],
)
def test_refusals(error, change, words):
    with pytest.raises(ValueError, match=words):
        error(change(columns(*icosahedron())))


def test_the_run_says_that_it_regrids_and_doubts_winds_along_the_panels(cli):
    (data := columns(*cubed_sphere(), PANELS)).to_netcdf("f.nc")
    outcome = cli("winds", "f.nc", *PLANET)
    assert "864 columns at 'lon' and 'lat', regridded to 48 x 24" in outcome.out
    assert (outcome.status, outcome.err) == (0, "")
    u, v = data["U"].values.copy(), data["V"].values.copy()
    data["U"][:, ::2], data["V"][:, ::2] = v[:, ::2], -u[:, ::2]
    data.to_netcdf("f.nc")
    assert "eastward and northward" in cli("winds", "f.nc", *PLANET).err


@pytest.mark.slow
def test_the_manual_s_recipes_give_the_right_winds(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    other_cores.write_thor(tmp_path)
    other_cores.write_mitgcm(tmp_path / "run")
    page = (ROOT / "docs" / "gcm-files.md").read_text()
    for recipe in re.findall(r"^```python\n(.*?)^```", page, re.M | re.DOTALL):
        exec(recipe, {})
    assert error_of("thor.nc") < 0.015
    assert error_of("mitgcm.nc", Hints(None, "Z", "K", "Pa", None, 0.286, 1e5)) < 0.015


@pytest.mark.slow
def test_exocam(cli):
    path = third_party("gcm/exocam_cami_ne5np4.nc")
    found, given = read_winds(path, Hints()), xr.load_dataset(path, decode_times=False)
    # The top levels are of constant pressure, so there the nearest point has a column's values.
    rows = abs(np.radians(given["lat"].values)[:, None] - found.latitude).argmin(axis=1)
    turns = np.cos(np.radians(given["lon"].values)[:, None] - found.longitude).argmax(axis=1)
    for ours, name in ((found.T, "T"), (found.u, "U")):
        assert np.corrcoef(ours[3, rows, turns], given[name][0, 3])[0, 1] > 0.98
    outcome = cli("winds", path, "--radius", 6.371e6, "--gravity", 9.81, *PLANET[4:])
    assert outcome.status == 0 and "regridded to 60 x 30" in outcome.out
    assert "conserving mass" not in outcome.err
