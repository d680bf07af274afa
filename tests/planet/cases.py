"""Planets that several test modules share."""

import json
from pathlib import Path

import numpy as np
import xarray as xr

from relaxkernel import Starlight
from relaxkernel.physics.constants import AU
from relaxkernel.planet import Planet
from tests.support import third_party

RADIUS = 9.866e7
GRAVITY = 8.98
PLANET = "--radius", RADIUS, "--gravity", GRAVITY


def real():
    return third_party("gcm/hd209458b.nc")


def on_real_winds(warmth, nlon, nlat, nlev, gravity=GRAVITY, top=0):
    """With its temperatures scaled by ``warmth``."""
    planet = Planet.from_file(real(), radius=RADIUS, gravity=gravity, top=top)
    planet = planet.coarsened(nlon=nlon, nlat=nlat, nlev=nlev)
    return planet._replace(T=planet.T * warmth)


def starlight(chemistry, planet, distance, star="WASP39"):
    """At a distance in AU, with the beam that ``relaxkernel winds`` gives it."""
    beam = {"planet_radius": planet.grid.radius, "layer_mean": "exact"}
    return Starlight(chemistry, star, distance=distance * AU, **beam)


def made_up(lat=None, lon=None, levels=None):
    """A jet, and flow from day to night whose divergence is 2 W cos(lat) cos(lon) / R."""
    lat = np.arange(-85.0, 90, 10) if lat is None else lat
    lon = np.arange(0.0, 360, 10) if lon is None else lon
    P = xr.DataArray(np.geomspace(10, 1e6, 12) if levels is None else levels, dims="level")
    north = xr.DataArray(np.radians(lat), dims="lat")
    east = xr.DataArray(np.radians(lon), dims="lon")
    W = 300 * np.cos(np.pi * P / 1e6 / 1.6876)  # which all but cancels over a column
    fields = {
        "T": (1500 + 300 * np.cos(north) * np.cos(east) + P / 2e3, "K"),
        "u": (1000 * np.cos(north) + W * np.sin(east), "m/s"),
        "v": (W * np.sin(north) * np.cos(east), "m/s"),
    }
    return xr.Dataset(
        {
            name: field.transpose("level", "lat", "lon").assign_attrs(units=unit)
            for name, (field, unit) in fields.items()
        },
        {"lat": lat, "lon": lon, "level": P.assign_attrs(units="Pa", standard_name="air_pressure")},
    )


def quenched():
    """Gas that is near equilibrium at the bottom, and quenched aloft."""
    data = made_up(levels=np.geomspace(1, 1e6, 12))
    data["T"].values -= 200
    return data


def small_planet(nlon=6, nlat=3):
    return Planet.from_dataset(quenched(), radius=RADIUS, gravity=GRAVITY, nlon=nlon, nlat=nlat)


def profile(path):
    """The columns of a CSV file that a run wrote."""
    rows = (row for row in Path(path).read_text().splitlines() if row[0] != "#")
    return np.genfromtxt(rows, delimiter=",", names=True)


def summary_of(folder):
    return json.loads(Path(folder, "summary.json").read_text())
