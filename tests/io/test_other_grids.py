"""One planet, as other tools lay it out."""

import warnings

import numpy as np
import pytest
import xarray as xr

from relaxkernel.io.air import find_air
from relaxkernel.io.hints import Hints
from relaxkernel.io.rotated import true_places
from relaxkernel.io.variables import open_netcdf
from relaxkernel.planet import Planet
from tests.support import CASES

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
PLAIN = xr.load_dataset(CASES / "winds/plain_jet.nc")
ROTATED = xr.load_dataset(CASES / "winds/rotated_pole.nc")


def planet(data, **hints):
    return Planet.from_dataset(data, radius=9e7, gravity=5, **hints)


def assert_is_the_plain_jet(found, kelvins=1e-9, share=1e-9):
    wanted = planet(PLAIN)
    np.testing.assert_allclose(found.grid.lon, wanted.grid.lon, atol=1e-9)
    np.testing.assert_allclose(found.T, wanted.T, 0, kelvins)
    for ours, theirs in zip(
        *(p.grid.velocities(p.fluxes)[:2] for p in (found, wanted)), strict=True
    ):
        np.testing.assert_allclose(ours, theirs, 0, share * 2280)


def relabelled(name, factor, **attributes):
    return PLAIN.assign_coords({name: (name, factor * PLAIN[name].values, attributes)})


def with_places_beside():
    data = PLAIN.rename_dims(lat="y", lon="x", p="z").reset_index(["lat", "lon", "p"])
    return data.assign_coords(x=np.arange(24), y=np.arange(12))


def unrotated(pole_longitude):
    about = {"grid_north_pole_latitude": 90, "grid_north_pole_longitude": pole_longitude}
    data = PLAIN.assign(pole=((), 0, {"grid_mapping_name": "rotated_latitude_longitude", **about}))
    for name, meaning in (("T", "air_temperature"), ("u", "x_wind"), ("v", "y_wind")):
        data[name] = data[name].assign_attrs(grid_mapping="pole", standard_name=meaning)
    return data


LAYOUTS = {
    "west": lambda: relabelled("lon", -1, units="degrees_west"),
    "west by name": lambda: relabelled("lon", -1, units="degrees", long_name="West longitude"),
    "south": lambda: relabelled("lat", -1, units="degrees_S"),
    "a letter": lambda: relabelled("lon", -1, units="\u00b0W"),
    "a remark": lambda: relabelled(
        "lon", 1, units="degrees", long_name="longitude (negative west)"
    ),
    "indices with like names": lambda: with_places_beside().rename(x="ilon", y="lat_index"),
    "called rotated": lambda: unrotated(180),
    "turned about the axis": lambda: unrotated(0).assign_coords(lon=PLAIN["lon"] + 180),
    "plain degrees": lambda: relabelled("lat", 1, units="degrees"),
    "beside the axes": with_places_beside,
    "simulation": lambda: relabelled("lat", 1).expand_dims(simulation=[3]),
    "useless 2-D places": lambda: PLAIN.assign(
        geolon=0 * PLAIN["T"][0].drop_attrs(), geolat=0 * PLAIN["T"][0].drop_attrs()
    ),
    "a star that moves": lambda: (
        relabelled("lon", 1)
        .expand_dims(time=2)
        .assign(sublon=("time", [0, 9.0], {"units": "degrees_east"}))
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_it_is_the_same_planet(layout):
    assert_is_the_plain_jet(planet(LAYOUTS[layout]()))


@pytest.mark.parametrize("levels", [10, 12])
def test_as_thor_regrids_it(levels):
    """With as many levels as latitudes, the unnamed axes cannot be told by their lengths."""
    data = xr.load_dataset(CASES / "winds/thor_regrid.nc")
    hints = {"pressure_unit": "Pa", "wind_unit": "m/s", "level_axis": 2}
    if levels == 12:
        data = data.pad(phony_dim_2=1, mode="edge")
        data["Pressure"] = (
            "phony_dim_0",
            np.geomspace(1e7 * 10 ** (2 / 3), 10 ** (1 / 3), 12)[
                :: 1 if data["Pressure"][0] > 1e6 else -1
            ],
        )
        hints |= {"top": 9, "bottom": 1.1e7}
    assert_is_the_plain_jet(planet(data, **hints))


def test_a_rotated_pole():
    assert_is_the_plain_jet(planet(ROTATED), kelvins=5, share=0.03)
    by_the_axes_names = ROTATED.drop_vars("rotated_pole")
    assert_is_the_plain_jet(planet(by_the_axes_names), kelvins=5, share=0.03)
    with pytest.raises(ValueError, match="neither where its pole is"):
        planet(by_the_axes_names.drop_vars(["lat", "lon"]))
    for name in ("grid_eastward_wind", ""):
        with pytest.raises(ValueError, match="needs eastward and northward"):
            planet(ROTATED.assign(u=ROTATED["u"].assign_attrs(standard_name=name)))


@pytest.mark.parametrize("sign", ["extended form", "names", "long names", "lost mapping"])
def test_other_signs_of_a_rotated_pole(sign):
    data = ROTATED.copy(deep=True)
    for axis, word in (("rlat", "latitude"), ("rlon", "longitude")):
        data[axis].attrs = (
            {"long_name": f"{word} in rotated pole grid"} if sign == "long names" else {}
        )
    for name in "Tuv":
        reference = {"extended form": "pole: rlat rlon", "lost mapping": "rotated_pole"}.get(
            sign, ""
        )
        data[name].attrs["grid_mapping"] = reference
    data = (
        data.drop_vars("rotated_pole")
        if sign == "lost mapping"
        else data.rename(rotated_pole="pole")
    )
    if sign == "names":
        data = data.rename(rlat="grid_latitude", rlon="grid_longitude")
    assert_is_the_plain_jet(planet(data), kelvins=5, share=0.03)


def with_pole(latitude, longitude, rlat, rlon):
    about = {"grid_north_pole_latitude": latitude, "grid_north_pole_longitude": longitude}
    field = ("rlat", "rlon"), np.zeros((len(rlat), len(rlon))), {"grid_mapping": "pole"}
    pole = (), 0, {"grid_mapping_name": "rotated_latitude_longitude", **about}
    data = xr.Dataset({"T": field, "pole": pole}, {"rlat": rlat, "rlon": rlon})
    return true_places(data["T"], data)


def test_places_follow_from_the_pole_alone():
    """This pole puts the grid's origin at 50 N, 10 E, and its equator runs east from there."""
    lon, lat = (np.degrees(array.values) for array in with_pole(40, -170, [0, 10], [0, 90]))
    np.testing.assert_allclose([lon[:, 0], lat[:, 0]], [[10, 10], [50, 60]], atol=1e-9)
    np.testing.assert_allclose([lon[0, 1], lat[0, 1]], [100, 0], atol=1e-9)
    assert with_pole(90, 180, [0, 10], [0, 90]) is None


def warnings_of(data, **hints):
    with warnings.catch_warnings(record=True, action="always") as caught:
        planet(data, **hints)
    return " ".join(str(each.message) for each in caught)


def test_noon_at_180_shows_in_the_lower_levels_too():
    day = np.cos(np.radians(PLAIN["lat"])) * np.cos(np.radians(PLAIN["lon"] - 180))
    T = (0 * PLAIN["T"] + 260 + 30 * day * (PLAIN["p"] > 1e5)).assign_attrs(units="K")
    assert "warmest near longitude 180" in warnings_of(PLAIN.assign(T=T))
    assert not warnings_of(PLAIN.assign(T=T), substellar=180)


@pytest.mark.parametrize("as_vectors", [True, False])
def test_winds_that_were_remapped_as_scalars(as_vectors):
    """A jet over the poles. As scalars, u and v are means of columns that face different ways."""
    lat, lon = np.radians(PLAIN["lat"]), np.radians(PLAIN["lon"])
    shear = 1e3 * np.cos(np.log(PLAIN["p"]))
    kept = 1 if as_vectors else xr.where(abs(PLAIN["lat"]) > 80, 0.5, 1)
    u, v = kept * shear * np.sin(lat) * np.cos(lon), -kept * shear * np.sin(lon) + 0 * lat
    data = PLAIN.assign(u=u.assign_attrs(units="m/s"), v=v.assign_attrs(units="m/s"))
    assert ("diverge in the polar rows" in warnings_of(data)) != as_vectors


def read(field, data):
    air = find_air(data, Hints())
    return getattr(air, field).read(dict.fromkeys(air.grid.cells.dims, slice(None)))


def test_a_hybrid_coefficient_that_cannot_be_a_fraction():
    data = xr.load_dataset(CASES / "hyam_pa_nounit.nc")
    with pytest.warns(UserWarning, match="'hyam' states no unit; taking it as Pa"):
        wanted = read("pressure", data)
    assert (wanted.min(), wanted.max()) == pytest.approx((10, 1e7))
    of_a_small_p0 = data.assign(hyam=data["hyam"] / 1e3, P0=data["P0"].copy(data=1e3))
    np.testing.assert_allclose(read("pressure", of_a_small_p0), wanted)


@pytest.mark.parametrize(
    "limits",
    [
        np.float32([100, 4000]),
        np.int16([100, 4000]),
        np.float32([-32767, 32767]),
        np.int16([-32767, 32767]),
    ],
)
def test_a_valid_range_packed_or_not(limits):
    with open_netcdf(CASES / "packed_float_range.nc") as data:
        data["T"].attrs["valid_range"] = limits
        np.testing.assert_allclose(read("temperature", data), PLAIN["T"], atol=0.01)


def test_a_valid_range_still_masks_and_says_when_it_masks_many():
    with open_netcdf(CASES / "packed_float_range.nc") as data:
        for limits in (
            np.float32([100, 1562.4]),
            np.int16([-32767, 32490]),
            np.float32([-32767, 32490]),
            "100, 1562.4",
        ):
            data["T"].attrs["valid_range"] = limits
            count = np.isnan(read("temperature", data)).sum()
            assert 0 < count <= (PLAIN["T"] > 1562.2).sum()
        data["T"].attrs["valid_range"] = np.float32([100, 1200])
        with pytest.warns(UserWarning, match="outside its valid range, 100 to 1200"):
            assert (np.isnan(read("temperature", data)) == (PLAIN["T"] > 1200.01)).mean() > 0.999
