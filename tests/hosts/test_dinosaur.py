"""A core that we did not write. Each test spins up its own planet."""

import importlib.util

import numpy as np
import pytest

from tests.support import chemistry, need

pytestmark = pytest.mark.slow


@pytest.fixture
def example(jax):
    need(importlib.util.find_spec("dinosaur"), "needs dinosaur")
    jax.config.update("jax_disable_most_optimizations", False)
    return importlib.import_module("examples.hot_jupiter")


@pytest.mark.parametrize(("transport", "drift"), [("monotone", 0.005), ("spectral", 0.01)])
def test_a_hot_jupiter(jax, example, tmp_path, transport, drift):
    with jax.enable_x64(False):
        planet = example.Planet(chemistry(scheme="coupled", basis="mass"), transport, 7)
        state = example.run(planet, days=3)
        u, x = np.asarray(planet.eastward_wind(state)).mean(axis=1), planet.tracers(state)
        equator = u[:, u.shape[1] // 2]
        assert equator.max() > max(200, -2 * equator.min())
        assert min(tracer.min() for tracer in x.values()) >= 0
        assert max(example.element_errors(planet, state).values()) < drift
        # Aloft, methane is quenched: its equilibrium spans decades.
        balanced = planet.chem.equilibrium(*map(np.asarray, planet.air(state)))[0]
        assert 0 < np.ptp(np.log(x["CH4"][3])) < np.ptp(np.log(balanced[3])) / 3
        example.draw(planet, state, tmp_path / "planet.png")


@pytest.mark.parametrize("scheme", ["tsai2018", "coupled"])
def test_a_gradient_through_core_and_chemistry(jax, example, scheme):
    jax.config.update("jax_disable_most_optimizations", True)
    planet = example.Planet(chemistry(scheme=scheme, basis="mass"), "spectral", 5)
    start, steps = planet.at_rest(), example.time_integration.repeated(planet.with_chemistry, 4)

    @jax.jit
    @jax.value_and_grad
    def methane(warming):
        by_day = planet.grid.to_modal(warming * planet.contrast / planet.contrast.max())
        state = steps(start.replace(temperature_variation=start.temperature_variation + by_day))
        return planet.grid.integrate(planet.tracers(state)["CH4"]).sum()

    (value, slope), above, below = (methane(200 + nudge) for nudge in (0.0, 1e-3, -1e-3))
    assert slope * 200 < -1e-4 * value
    np.testing.assert_allclose(slope, (above[0] - below[0]) / 2e-3, 1e-3)
