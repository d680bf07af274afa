"""JAX's transformations. The schemes' own tests run on JAX too, through the `backend` fixture."""

import sys

import numpy as np
import pytest

from tests.support import (
    ROOT,
    assert_same_chemistry,
    assert_same_tendencies,
    chemistry,
    displaced,
    exchanged,
    hd209458b,
    random_air,
    run,
)

schemes = pytest.mark.parametrize("scheme", ["tsai2018", "coupled"])


@pytest.mark.parametrize(
    ("scheme", "dtype"), [("tsai2018", "f8"), ("tsai2018", "f4"), ("coupled", "f4")]
)
def test_matches_numpy_on_real_fields(jax, scheme, dtype):
    chem, (T, P) = chemistry(scheme=scheme), (a.astype(dtype) for a in hd209458b())
    x = chem.equilibrium(np.roll(T, 9, axis=-1), P)

    def everything(x, T):
        air = chem.equilibrium(T, P), chem.timescales(T, P)
        return *air, chem.tendencies(x, T, P), chem.advance(x, T, P, 1e3)

    jax.config.update("jax_disable_most_optimizations", dtype == "f8")
    with jax.enable_x64(dtype == "f8"):
        traced = jax.jit(everything).trace(x, T)
        got = list(map(np.asarray, traced.lower().compile()(x, T)))
    assert "callback" not in str(traced.jaxpr) and {a.dtype for a in got} == {x.dtype}
    assert_same_chemistry(got[0], chem.equilibrium(T, P))
    assert_same_chemistry(got[1], chem.timescales(T, P))
    assert_same_tendencies(got[2], chem, x, T, P)
    assert_same_chemistry(got[3], chem.advance(x, T, P, 1e3), exchanged(chem, x))


def test_scan_and_vmap_on_a_dict(jax):
    chem, (T, P), steps = chemistry(), random_air((4, 30)), np.array([0, 1e2, 1e4, 1e30, 1e6])
    x = dict(zip(chem.species, displaced(chem, T, P), strict=True))

    def column(x, T, P):
        return jax.lax.scan(lambda x, dt: (chem.advance(x, T, P, dt), x["CO"]), x, steps)[1]

    for dt, got in zip(steps, jax.vmap(column, out_axes=1)(x, T, P), strict=True):
        assert_same_chemistry(np.asarray(got), x["CO"])
        chem.step(x, T, P, dt)


@pytest.mark.parametrize("setup", [{}, {"method": "direct"}, {"scheme": "coupled"}], ids=str)
def test_gradients_match_differences_and_are_finite(jax, setup):
    chem, random = chemistry(**setup), np.random.default_rng(1)
    T, P = random_air(4000, T=(200, 6000), P=(1e-3, 1e9))
    # A coupled step from any other equilibrium can use up its tries, and is then not smooth.
    far = displaced(chem, T, P)
    x = chem.equilibrium(T * 0.85, P * 3) if chem.scheme == "coupled" else far
    weights, along = random.uniform(0.5, 1, (2, *x.shape))

    @jax.jit
    def both(x, T):
        new, pull = jax.vjp(lambda x, T: chem.advance(x, T, P, 1e3), x, T)
        return (weights * new).sum(axis=0), *pull(weights)

    value, by_x, by_T = both(x, T)
    assert_same_chemistry(np.asarray(value), (weights * chem.advance(x, T, P, 1e3)).sum(axis=0))
    for slope, nudged in [
        ((by_x * x * along).sum(axis=0), lambda h: (x * (1 + h * along), T)),
        (by_T * T, lambda h: (x, T * (1 + h))),
    ]:
        difference = (both(*nudged(1e-8))[0] - both(*nudged(-1e-8))[0]) / 2e-8
        # A few cells lie on a crease of the table.
        assert np.mean(abs(slope - difference) <= 1e-4 * abs(difference) + 1e-6 * value) > 0.995
        assert np.mean(abs(difference) > 1e-3 * value) > 0.3
    T[:6] = np.nan, 0, -1, np.inf, 50, 1e5
    for tracers in (
        far,
        0 * x,
        chem.equilibrium(T.clip(200, 6000), P, check=False)[:, [-1] * 4000],
    ):
        assert all(np.isfinite(slope).all() for slope in both(tracers, T)[1:])


@schemes
def test_gradients_in_float32(jax, scheme):
    chem, (T, P) = chemistry(scheme=scheme), random_air(4000, 0, (200, 6000), (1e-3, 1e9), "f4")
    x = displaced(chem, T, P)
    with jax.enable_x64(False):
        total = jax.jit(jax.grad(lambda x, T, dt: chem.advance(x, T, P, dt)[0].sum(), (0, 1)))
        for dt in (1e-3, 1e3, 1e12):
            assert all(np.isfinite(slope).all() and slope.any() for slope in total(x, T, dt))


def test_sharding():
    code = """
import jax, numpy as np
from jax.sharding import AxisType, NamedSharding, PartitionSpec as Spec
from tests.support import *
jax.config.update("jax_disable_most_optimizations", True)
chem, (T, P) = chemistry(), random_air((8, 30), dtype="f4")
x = displaced(chem, T, P)
for kind in AxisType.Auto, AxisType.Explicit:
    mesh = jax.make_mesh((4,), ("lat",), axis_types=(kind,))
    specs = Spec(None, "lat"), Spec("lat"), Spec("lat")
    given = [jax.device_put(a, NamedSharding(mesh, s)) for a, s in zip((x, T, P), specs)]
    step = lambda *arrays: chem.advance(*arrays, 1e3)
    for way in step, jax.shard_map(step, mesh=mesh, in_specs=specs, out_specs=specs[0]):
        compiled = jax.jit(way).lower(*given).compile()
        new = compiled(*given)
        assert_same_chemistry(np.asarray(new), chem.advance(x, T, P, 1e3))
        print(new.addressable_shards[0].data.shape[1], "all-" in compiled.as_text())
"""
    flags = "--xla_force_host_platform_device_count=4"
    assert run(sys.executable, "-c", code, cwd=ROOT, XLA_FLAGS=flags).split() == ["2", "False"] * 4


def test_mistakes(jax):
    chem, x = chemistry(), jax.numpy.zeros((6, 3))
    with pytest.raises(ValueError, match=r"immutable.*advance"):
        chem.step(x, 1e3, 1e5, 1)
    with pytest.raises(ValueError, match="6 species"):
        chem.advance(x[:5], 1e3, 1e5, 1)
    with pytest.raises(ValueError, match="T has"):
        chem.advance(x, np.ones(4), 1e5, 1)
    with pytest.raises(ValueError, match="dt"):
        chem.advance(x, 1e3, 1e5, -1)
    with jax.enable_x64(False), pytest.raises(ValueError, match="jax_enable_x64"):
        chemistry(method="direct").equilibrium(jax.numpy.ones(2), 1e5)
