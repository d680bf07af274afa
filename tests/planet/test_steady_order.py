"""The steady state beside closed forms, as the grid is refined.

One tracer relaxes toward a target, on one timescale. The planet's temperature tells each cell its
target, so that the solver needs no other change.
"""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from gcm_stub.flow import curl
from relaxkernel.physics.constants import GAS_CONSTANT
from relaxkernel.planet import Fluxes, Grid, Planet, steady_state
from relaxkernel.planet.steady import solve
from relaxkernel.planet.steady.sources import ByDifferences
from tests.support import chemistry

RADIUS = 1e8
GRAVITY = 10.0
TIMESCALE = 1e5
MEAN = 1e-4  # mass fraction; the target is MEAN x (1 + pattern)
MEAN_T = 800.0
T_PER_PATTERN = 1e-3  # too little to change the density


class Relaxing(ByDifferences):
    def _sources(self, x, T, P):
        return (MEAN * (1 + (T - MEAN_T) / T_PER_PATTERN) - x) / TIMESCALE


@pytest.fixture
def steady_pattern(monkeypatch):
    monkeypatch.setattr(solve, "sources_of", Relaxing)

    def solved(grid, fluxes, target, kzz=0.0):
        T = np.broadcast_to(MEAN_T + T_PER_PATTERN * target, grid.shape)
        chem = chemistry(basis="mass", species=("CH4",))
        state = steady_state(chem, Planet(grid, fluxes, T), kzz=kzz, tolerance=1e-6)
        return state.x[0] / MEAN - 1

    return solved


def streaming(grid, level=0.0, zonal=0.0):
    """The fluxes of two stream functions, as ``curl`` takes them."""
    rows, levels, size = grid.shape
    return curl(
        level + np.zeros((rows + 1, levels, size + 1)),
        zonal + np.zeros((rows, levels + 1, size + 1)),
        np.zeros((rows + 1, levels + 1, size)),
    )


def solid_body(grid, spin, tilt=0.0):
    """It turns at ``spin`` radians a second, about an axis that leans toward longitude 180."""
    lat = grid.lat_edges
    along_axis = np.sin(lat) * np.cos(tilt) - np.cos(grid.lon_edges) * np.cos(lat) * np.sin(tilt)
    along_axis[[0, -1]] = along_axis[[0, -1], :, :1]
    along_axis[..., -1] = along_axis[..., 0]
    return streaming(grid, level=-spin * RADIUS**2 * along_axis * grid.layer_mass)


def order(error, coarse):
    """Between so many cells and four times as many."""
    return np.log2(error(coarse) / error(4 * coarse)) / 2


@pytest.mark.parametrize("tilt", [0, 0.8, np.pi / 2], ids=["equator", "slanted", "over the poles"])
@pytest.mark.parametrize("lag", [0.3, -2], ids=["eastward", "fast and westward"])
def test_a_jet_shifts_and_damps_the_pattern_as_the_closed_form_says(steady_pattern, lag, tilt):
    """x + lag dx/dlon = exp(i lon) is solved by exp(i lon) / (1 + i lag)."""

    def error(rows):
        grid = Grid.even((rows, 2, 2 * rows), 1e6, 1e3, RADIUS, GRAVITY)
        across = grid.cos_zenith * np.cos(tilt) + np.sin(grid.lat) * np.sin(tilt)
        wave = 0.5 * (across + 1j * np.cos(grid.lat) * np.sin(grid.lon))
        found = steady_pattern(grid, solid_body(grid, lag / TIMESCALE, tilt), wave.real)
        expected = (wave / (1 + 1j * lag)).real
        return np.sum(abs(found - expected) * grid.mass) / np.sum(abs(expected) * grid.mass)

    assert error(32) < 0.01
    assert order(error, 8) > 1.8


def test_rising_and_sinking_air_is_of_second_order(steady_pattern):
    """The target is the pattern, plus what the flow takes from it in one timescale."""
    bottom, top = 3e5, 1e5
    speed = 0.3 / TIMESCALE

    def error(levels):
        grid = Grid.even((2, levels, 2 * levels), bottom, top, RADIUS, GRAVITY)
        height, edges = (np.pi * (bottom - p) / (bottom - top) for p in (grid.p, grid.p_edges))
        mass_per_area = grid.mass[0].sum() / (2 * np.pi**2)  # of the plane (longitude, height)
        stream = mass_per_area * speed * np.sin(edges) * np.sin(grid.lon_edges)
        rise = -speed * np.sin(height) * np.cos(grid.lon)
        pattern = 0.5 * np.cos(height)
        target = pattern - TIMESCALE * rise * 0.5 * np.sin(height)
        found = steady_pattern(grid, streaming(grid, zonal=stream), target)
        return np.average(abs(found - pattern), weights=grid.mass)

    assert error(48) < 1e-3
    assert order(error, 12) > 1.8


def test_eddy_diffusion_is_of_second_order(steady_pattern):
    """In isothermal gas, eddies bring Kzz / H^2 (x'' - x'), with heights in units of H."""
    depth = 6.0
    chem = chemistry(basis="mass", species=("CH4",))
    molar_mass = chem.properties(chem.equilibrium(MEAN_T, 1e5), MEAN_T, 1e5).molar_mass
    scale_height = GAS_CONSTANT * MEAN_T / (molar_mass * GRAVITY)
    wavenumber = np.pi / depth

    def error(levels):
        grid = Grid.even((2, levels, 4), 1e7, 1e7 * np.exp(-depth), RADIUS, GRAVITY)
        phase = wavenumber * np.log(1e7 / grid.p)
        pattern = 0.4 * np.cos(phase)
        brought = 0.4 * wavenumber * np.sin(phase) - wavenumber**2 * pattern
        kzz = float(scale_height**2 / TIMESCALE)
        found = steady_pattern(grid, streaming(grid), pattern - brought, kzz)
        return abs(found - pattern).max()

    assert error(32) < 2e-3
    assert order(error, 8) > 1.8


def test_methane_on_a_ring_is_that_of_a_parcel_that_circles_it():
    """The scheme is tsai2018 itself here, so the timescale varies a hundredfold on the way."""
    chem = chemistry(basis="mass", species=("CH4",))
    spin = 2e-5

    def temperature(lon):
        return 1500 + 100 * np.cos(lon)

    def error(columns):
        grid = Grid.even((2, 2, columns), 1e6, 1e5, RADIUS, GRAVITY)
        P = grid.p[0]

        def slope(lon, x):
            return chem.tendencies(x[:, None], temperature(lon), P)[:, 0] / spin

        turns = -41 * np.pi, np.pi
        parcel = solve_ivp(slope, turns, [0.0], t_eval=grid.lon, rtol=1e-6, atol=1e-14).y[0]
        assert np.ptp(parcel) > 0.2 * parcel.mean()
        T = np.broadcast_to(temperature(grid.lon), grid.shape)
        found = steady_state(chem, Planet(grid, solid_body(grid, spin), T), tolerance=1e-5)
        return abs(found.x[0, 0, 0] / parcel - 1).mean()

    assert error(48) < 0.005
    assert order(error, 12) > 1.8


def test_a_flow_that_does_not_conserve_mass_is_refused():
    grid = Grid.even((2, 2, 4), 1e6, 1e5, RADIUS, GRAVITY)
    north, up, east = solid_body(grid, 1e-5)
    leaking = Fluxes(north, up, east * [1, 2, 1, 1, 1])
    with pytest.raises(ValueError, match="conserve mass"):
        steady_state(chemistry(), Planet(grid, leaking, np.full(grid.shape, 1e3)))
