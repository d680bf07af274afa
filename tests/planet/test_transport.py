import numpy as np
import pytest
from scipy.linalg import solve

from gcm_stub import flow
from gcm_stub.config import PRESETS, Config
from gcm_stub.model import ToyModel
from relaxkernel.planet.transport.advection import INSIDE, Transport, cfl_limit, mixing_weights
from relaxkernel.planet.transport.devices import Cpu, Cuda
from relaxkernel.planet.transport.ranks import Ranks
from tests.support import chemistry

SMALL = {"nlon": 16, "nlat": 8, "nlev": 12}
make_config = Config.from_keys


def planet_of(config):
    return config.make_planet(chemistry(basis="mass"))


def model_of(config, fields=None, device=None):
    return ToyModel(config, config.make_chemistry(), planet_of(config), fields, None, device)


def advanced(config, steps, fields=None, device=None):
    model = model_of(config, fields, device)
    for step in range(steps):
        model.step(step)
    return model.fields()


@pytest.mark.parametrize("name", PRESETS)
def test_the_winds(name):
    config = make_config({"planet": name})
    grid = planet_of(config).grid
    winds = flow.winds(config, grid, 3600)
    divergence = sum(np.diff(flux, axis=axis) for axis, flux in enumerate(winds))
    assert np.abs(divergence / grid.mass).max() * cfl_limit(grid.mass, winds) < 1e-12
    assert not winds.north[[0, -1]].any() and not winds.up[:, [0, -1]].any()

    equator, noon = config.nlat // 2, config.nlon // 2
    speed = winds.east[equator, -1].mean() / (
        grid.layer_mass[-1, 0] * config.radius * np.pi / config.nlat
    )
    assert speed == pytest.approx(
        config.jet * 2 * np.pi * config.radius / config.period / 86400, 0.03
    )
    assert winds.up[equator, -5, noon] > 0 > winds.up[equator, -5, 0]


def test_conservative_monotone_and_uniform():
    config = make_config({**SMALL, "scheme": "none", "cfl": 1})
    mass = planet_of(config).grid.mass
    fields = np.random.default_rng(0).random((7, *mass.shape))
    fields[0], fields[1], fields[2] = 1000, 0.3, fields[2] > 0.5
    after = advanced(config, 200, fields)
    assert (after[1] == 0.3).all()
    assert after[2].min() >= 0 and after[2].max() <= 1 and after[2].std() < 0.4
    np.testing.assert_allclose(
        (after * mass)[1:].sum((1, 2, 3)), (fields * mass)[1:].sum((1, 2, 3)), 1e-13
    )


def bell_error(nlat, tilt):
    """The L2 error after one turn of solid-body rotation: test 1 of Williamson et al. (1992)."""
    config = make_config({"nlon": 2 * nlat, "nlat": nlat, "nlev": 2})
    grid = planet_of(config).grid
    lat, lon = grid.lat_edges, grid.lon_edges
    stream = -(np.sin(lat) * np.cos(tilt) - np.cos(lon) * np.cos(lat) * np.sin(tilt))
    stream[[0, -1]], stream[..., -1] = stream[[0, -1], :, :1], stream[..., 0]
    level = stream * 2 * np.pi * config.radius**2 * grid.layer_mass
    winds = flow.curl(level, np.zeros((nlat, 3, 2 * nlat + 1)), np.zeros((nlat + 1, 3, 2 * nlat)))

    distance = np.arccos(np.cos(grid.lat) * np.cos(grid.lon + np.pi / 2))
    bell = np.broadcast_to((1 + np.cos(np.pi * np.minimum(distance, 1))) / 2, grid.shape)
    steps = int(1 / (0.9 * cfl_limit(grid.mass, winds))) + 1
    transport = Transport(bell[None], grid.mass, winds, 1 / steps, Ranks(), Cpu())
    for step in range(steps):
        transport.advect(step)
    after = transport.state[INSIDE][0]
    assert after.min() > -1e-15 and after.max() <= bell.max()
    return np.sqrt(np.sum((after - bell) ** 2 * grid.mass) / np.sum(bell**2 * grid.mass))


@pytest.mark.parametrize(
    "tilt", [0, np.pi / 4, np.pi / 2], ids=["equator", "slanted", "over the poles"]
)
def test_cosine_bell_converges_at_second_order(tilt):
    # The bell's curvature jumps at its rim, which holds a second-order scheme to 2/3 of 5/2 in L2.
    coarse, fine = bell_error(16, tilt), bell_error(64, tilt)
    assert fine < 0.03 and np.log2(coarse / fine) / 2 > 5 / 3 - 0.1


def test_diffusion_is_backward_euler():
    random = np.random.default_rng(0)
    mass, exchange, q = random.random(9) + 0.1, np.pad(random.random(8), 1), random.random(9)
    inner = 50 * exchange[1:-1]
    matrix = (
        np.diag(mass + 50 * (exchange[1:] + exchange[:-1])) - np.diag(inner, 1) - np.diag(inner, -1)
    )
    state = np.zeros((1, 5, 13, 5))
    state[0, 2, 2:-2, 2] = q
    Cpu.mix(state, mixing_weights(mass, exchange, 50))
    np.testing.assert_allclose(state[0, 2, 2:-2, 2], solve(matrix, mass * q), rtol=1e-12)


def test_the_toy_cools_on_its_radiative_time():
    config = make_config({**SMALL, "scheme": "none", "jet": 0, "overturning": 0})
    planet = planet_of(config)
    fields = np.concatenate([planet.T[None] + 100, np.zeros((6, *planet.T.shape))])
    expected = 100 * np.exp(-3 * 3600 / (1e5 * (planet.grid.p / 1e5) ** 0.4)) + planet.T
    np.testing.assert_allclose(advanced(config, 3, fields)[0], expected, rtol=1e-12)


def test_very_fast_chemistry_gives_equilibrium():
    # A model as hot and dense as this has timescales of milliseconds.
    config = make_config({**SMALL, "day": 4500, "night": 3500, "deep": 5000, "top": 10})
    fields = advanced(config, 50)
    expected = config.make_chemistry().equilibrium(fields[0], planet_of(config).grid.p)
    np.testing.assert_allclose(fields[1:], expected, rtol=1e-4)


def test_quenching():
    config = make_config({"nlon": 24, "nlat": 12, "nlev": 20})
    fields, grid = advanced(config, 400), planet_of(config).grid
    equilibrium = config.make_chemistry().equilibrium(fields[0], grid.p)
    np.testing.assert_allclose(fields[1:, :, 0], equilibrium[:, :, 0], rtol=0.02)
    level = np.abs(np.log(grid.p / 3e3)).argmin()
    quenched, balanced = fields[1, :, level], equilibrium[0, :, level]
    assert quenched.max() / quenched.min() < 2 and balanced.max() / balanced.min() > 1e4
    assert 10 < np.degrees(grid.lon[fields[0, 6, level].argmax()]) < 70


def test_cuda_matches_the_cpu(cupy):
    config = make_config({"nlon": 18, "nlat": 7, "nlev": 11})
    np.testing.assert_allclose(advanced(config, 20, device=Cuda()), advanced(config, 20), rtol=5e-4)


def test_the_state_stays_on_the_gpu(emulated_cupy):
    model = model_of(make_config(SMALL), device=Cuda())
    model.step(0)
    emulated_cupy.log.clear()
    model.step(1)
    assert [event[0] for event in emulated_cupy.log if event[0] != "wait"] == ["launch"] * 5
