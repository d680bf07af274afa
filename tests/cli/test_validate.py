"""Parcels against closed forms, the winds' reader, and the paper's baseline."""

from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from relaxkernel.io.hints import Hints
from relaxkernel.io.winds import read_winds
from relaxkernel.networks.network import Network
from relaxkernel.physics.composition import make_composition
from relaxkernel.validation import baseline, parcels
from tests.support import network_2018, third_party

pytestmark = pytest.mark.slow

RADIUS, SPEED = 1e8, 2000


def planet(lat=np.arange(-87.5, 90, 5), lon=np.arange(-180, 180, 5.0)):  # noqa: B008
    """It turns as a solid body about the axis through noon, so that gas crosses the poles."""
    axes = {"p": ("p", [100, 1, 1e-2, 1e-4], {"units": "bar"}), "lat": lat, "lon": lon}
    data = xr.Dataset(coords=axes)
    north, east, every = np.radians(data["lat"]), np.radians(data["lon"]), 0 * data["p"] + 1
    data["T"] = every * (1400 + 500 * np.cos(north) * np.cos(east))
    data["u"] = every * -SPEED * np.sin(north) * np.cos(east)
    data["v"] = every * (0 * north + SPEED) * np.sin(east)
    for name, unit in {"T": "K", "u": "m/s", "v": "m s-1"}.items():
        data[name].attrs = {"units": unit}
    return data


def read(data, **options):
    data.to_netcdf("winds.nc")
    return read_winds(Path("winds.nc"), Hints(), **options)


def test_parcels_keep_their_distance_from_the_axis(cli):
    T, P = parcels.paths(read(planet()), RADIUS, 40, 200, 1800)
    assert np.ptp(T, axis=0).max() < 15 and np.ptp(T) > 800
    assert np.median(np.ptp(np.log(P), axis=0)) < 0.05


def test_parcels_circle_at_the_wind_s_speed(cli):
    data = planet()
    data["u"] = (0 * data["u"] + SPEED * np.cos(np.radians(data["lat"]))).assign_attrs(units="m/s")
    data["v"] = data["v"].copy(data=0 * data["v"].values)
    T, _ = parcels.paths(read(data), RADIUS, 10, 101, 2 * np.pi * RADIUS / SPEED / 100)
    np.testing.assert_allclose([T[100], T[50]], [T[0], 2800 - T[0]], atol=6)


def test_omega_is_like_a_real_model_s():
    winds = read_winds(third_party("gcm/hd209458b.nc"), Hints())
    ours, aloft = parcels.omega_of(winds, 9.866e7)[:, 3:-3], slice(5, 25)
    for got, theirs in zip(ours[aloft], winds.omega[aloft, 3:-3], strict=True):
        assert np.corrcoef(got.ravel(), theirs.ravel())[0, 1] > 0.85


def test_any_layout_reads_alike(cli):
    data, expected = planet(), read(planet())
    turned = data.isel(lat=slice(None, None, -1), p=slice(None, None, -1)).roll(
        lon=9, roll_coords=True
    )
    in_time = xr.concat(
        [data.assign(u=data["u"].copy(data=data["u"].values * n)) for n in (0, 2)], "time"
    )
    faces = planet(lon=np.arange(-177.5, 180, 5))["u"].rename(lon="lon_u")
    sigma = (
        data.assign(pres=(data["p"] + 0 * data["T"]).assign_attrs(units="bar"))
        .drop_vars("p")
        .rename(p="lev")
    )
    slow = data.assign(v=(data["v"] / 1e3).assign_attrs(units="km/s"))
    for other in (turned.transpose("lon", "p", "lat"), in_time, data.assign(u=faces), sigma, slow):
        for got, wanted in zip(read(other)[:6], expected, strict=False):
            np.testing.assert_allclose(got, wanted, atol=1e-3 * abs(wanted).max())
    assert not read(in_time, time=0).u.any()


@pytest.mark.parametrize(
    ("change", "word"),
    [
        (lambda data: data.drop_vars("v"), "no northward wind"),
        (lambda data: data.assign(u=data["u"].assign_attrs(units="knots")), "knots"),
        (lambda data: data.assign(u=data["u"].where(data["lat"] < 80)), "missing values"),
        (lambda data: data.sel(lon=slice(0, 90)), "whole planet"),
        (lambda data: data.isel(lat=0, drop=True).rename(lon="ncol"), "regrid"),
    ],
)
def test_what_cannot_be_followed_is_refused(cli, change, word):
    change(planet()).to_netcdf("winds.nc")
    cli("validate", "--winds", "winds.nc", "--radius", 1e8).refused(word)


def test_errors_on_real_winds(cli):
    flags = "--winds", third_party("gcm/hd209458b.nc"), "--radius", 9.866e7, "--parcels", 30
    shares = {}
    for scheme in ("tsai2018", "coupled"):
        lines = cli("validate", *flags, "--scheme", scheme).out.splitlines()
        [shares[scheme]] = [
            int(line.split()[-1][:-1]) for line in lines if line.startswith("within")
        ]
    assert (
        shares["tsai2018"] < 70 < 90 < shares["coupled"] and Path("validation/winds.png").exists()
    )
    cli("validate", "--radius", 1e8).refused("--radius needs --winds")


@pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
def test_cooper_and_showman_s_timescale():
    network, T, P = Network(network_2018()), np.array([1200.0]), np.array([1e5])
    [x] = network.equilibrium(make_composition(1, None, None), T, P)
    # The file's CH3O + M -> H + H2CO + M, which runs as fast as its reverse at equilibrium.
    low, high = (
        9e-11 * np.exp(-6790 / T) * P / (1.380649e-17 * T),
        1.56e15 * T**-0.39 * np.exp(-13300 / T),
    )
    monoxide, methoxy = (x[0, network.species.index(name)] for name in ("CO", "CH3O"))
    expected = monoxide / methoxy * (1 / low + 1 / high)
    assert baseline.co_timescales(network, T, P, x) == pytest.approx(expected, rel=1e-3)


def test_columns_and_the_baseline(cli):
    rows = [line.split() for line in cli("validate", "--network", network_2018()).out.splitlines()]
    ours, theirs = (
        [row for row in rows if row[0] == name] for name in ("warm_100x_k1e9", "cool_k1e9")
    )
    assert float(ours[0][1]) == pytest.approx(29, rel=0.1)
    assert float(theirs[1][2]) > 10 > float(theirs[0][2])  # the paper finds decades in cool CO
    assert {"hot.png", "warm.png", "cool.png"} < {p.name for p in Path("validation").iterdir()}
