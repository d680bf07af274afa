import numpy as np
import pytest

from gcm_stub import flow
from gcm_stub.config import PRESETS, Config
from gcm_stub.model import ToyModel
from relaxkernel.planet.transport.advection import cfl_limit
from relaxkernel.planet.transport.devices import Cuda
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
    assert [event[0] for event in emulated_cupy.log if event[0] != "wait"] == ["launch"] * 7
