"""What a limb is, and the gas within the cells."""

import numpy as np
import pytest

from relaxkernel.physics.constants import GAS_CONSTANT
from relaxkernel.planet import Grid
from relaxkernel.planet.grid import Axis, axes_around, midpoints
from relaxkernel.planet.output import limbs
from relaxkernel.planet.output.spectra import MixingRatios
from relaxkernel.planet.reconstruction import Places

RADIUS = 1e8
GRAVITY = 5.0
T = 1200.0
MU = 2.4
THICKNESS = 1e3 * GAS_CONSTANT * T / (MU * GRAVITY * RADIUS)  # H / R


def grid_of(nlat, nlon, nlev=4, top=1.0):
    return Grid.even((nlat, nlev, nlon), 1e3, top, RADIUS, GRAVITY)


def means(grid, ratio, kind="rays"):
    everywhere = np.zeros(grid.shape)
    gas = MixingRatios(T + everywhere, MU + everywhere, {"X": ratio + everywhere})
    return limbs.means_of(grid, gas, ["X"], kind)[:, 0]


def test_a_mean_is_over_the_logarithm_of_a_transit_s_pressures():
    for top, expected in (0.01, 1.5), (10, 2):
        grid = Grid.even((4, 300, 8), 1e7, top, RADIUS, GRAVITY)
        ratio = np.log10(grid.p) + 10 * (grid.lon > 0)
        assert means(grid, ratio, "meridian") == pytest.approx([expected, expected + 10], abs=2e-3)
    assert limbs.transit_weights(Grid.even((4, 9, 8), 1e7, 1e4, RADIUS, GRAVITY)) is None


def test_rays_see_the_root_of_h_over_r_to_each_side():
    """cos(zenith) is the sine of the angle along any ray, whose variance is H / R."""
    grid = grid_of(180, 360)
    np.testing.assert_allclose(means(grid, grid.cos_zenith**2), THICKNESS, 0.02)
    assert means(grid, grid.cos_zenith**2, "meridian").max() < 0.01 * THICKNESS


@pytest.mark.parametrize("nlon", [8, 36])
def test_rays_meet_half_of_a_gas_that_only_the_night_has(nlon):
    grid = grid_of(6, nlon)
    np.testing.assert_allclose(means(grid, grid.cos_zenith < 0), 0.5, 1e-9)


def test_the_limbs_follow_noon_and_count_evenly_along_their_length():
    noon = np.radians(50)
    lat, logs, lon = grid_of(60, 120).axes
    grid = Grid([lat, logs, Axis(lon.centres + noon, lon.edges + noon)], RADIUS, GRAVITY, noon)
    eastward = np.cos(grid.lat) * np.sin(grid.lon - noon)
    np.testing.assert_allclose(means(grid, 1 + eastward), 1 + np.array([-2, 2]) / np.pi, 0.01)


def test_a_cell_s_gas_has_the_cell_s_mean_and_no_new_extremum():
    grid = grid_of(5, 9, nlev=2)
    field = np.random.default_rng(1).random((1, 2, 9)) + np.zeros(grid.shape)
    lon = midpoints(np.linspace(-np.pi, np.pi, 9 * 200 + 1))
    within = Places(grid, 0 * lon, lon).values(field).reshape(9, 200, 2)
    np.testing.assert_allclose(within.mean(axis=1), field[2].T, 1e-4)
    around = np.array([np.roll(field[2].T, shift, axis=0) for shift in (-1, 0, 1)])
    assert (within.max(axis=1) <= around.max(axis=0)).all()
    assert (within.min(axis=1) >= around.min(axis=0)).all()


@pytest.mark.parametrize("stretch", [0, 0.5])
def test_smooth_gas_is_found_within_the_cells_at_second_order(stretch):
    random = np.random.default_rng(2)
    lat, lon = random.uniform(-1.2, 1.2, 500), random.uniform(-7, 7, 500)

    def error(count):
        *others, even = grid_of(count, 2 * count).axes
        edges = even.edges + stretch * np.sin(2 * even.edges) / 2
        grid = Grid([*others, Axis(midpoints(edges), edges)], RADIUS, GRAVITY)
        found = Places(grid, lat, lon).values(grid.cos_zenith + np.zeros(grid.shape))[:, 0]
        return abs(found - np.cos(lat) * np.cos(lon)).mean()

    assert error(20) / error(40) > 2**1.8


def test_rows_may_lie_on_the_poles():
    _, logs, lon = grid_of(2, 8).axes
    grid = Grid(axes_around(np.radians([-90, -45, 0, 45, 90]), logs[0], lon[0]), RADIUS, GRAVITY)
    np.testing.assert_allclose(means(grid, 2 + np.sin(grid.lat)), 2, 1e-9)
