"""JAX's transformations. The schemes' own tests run on JAX too, through the `backend` fixture."""

import sys

import numpy as np
import pytest

from tests.support import (
    ROOT,
    assert_same_chemistry,
    assert_same_step,
    assert_same_tendencies,
    chemistry,
    displaced,
    hd209458b,
    random_air,
    run,
)

pytestmark = pytest.mark.slow

schemes = pytest.mark.parametrize("scheme", ["tsai2018", "coupled"])


@pytest.mark.parametrize(
    ("scheme", "dtype"), [("tsai2018", "f8"), ("tsai2018", "f4"), ("coupled", "f4")]
)
def test_matches_numpy_on_real_fields(jax, scheme, dtype):
    chem, (T, P) = chemistry(scheme=scheme), (a.astype(dtype) for a in hd209458b())
    T = T[:, ::4]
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
    assert_same_step(got[3], chem.advance(x, T, P, 1e3), chem, T - np.roll(T, 9, axis=-1))


def test_scan_and_vmap_on_a_dict(jax):
    chem, (T, P), steps = chemistry(), random_air((4, 30)), np.array([0, 1e2, 1e4, 1e30, 1e6])
    x = dict(zip(chem.species, displaced(chem, T, P), strict=True))

    def column(x, T, P):
        return jax.lax.scan(lambda x, dt: (chem.advance(x, T, P, dt), x["CO"]), x, steps)[1]

    for dt, got in zip(steps, jax.vmap(column, out_axes=1)(x, T, P), strict=True):
        assert_same_chemistry(np.asarray(got), x["CO"])
        chem.step(x, T, P, dt)


@pytest.mark.parametrize("setup", [{}, {"method": "direct"}, {"scheme": "coupled"}], ids=str)
def test_gradients_match_differences(jax, setup):
    chem, random = chemistry(**setup), np.random.default_rng(1)
    is_coupled = chem.scheme == "coupled"
    jax.config.update("jax_disable_most_optimizations", not is_coupled)
    T, P = random_air(400, T=(200, 6000), P=(1e-3, 1e9))
    far = displaced(chem, T, P)
    weights, along = random.uniform(0.5, 1, (2, *far.shape))

    @jax.jit
    def both(x, T, pulled):
        new, pull = jax.vjp(lambda x, T: chem.advance(x, T, P, 1e3), x, T)
        return (weights * new).sum(axis=0), *pull(pulled)

    # A coupled step's derivative holds its tries fixed. That is exact where it needs only one.
    cases = [(far, 1e-4, 0.99)]
    if is_coupled:
        cases = [
            (chem.equilibrium(T * 0.999, P), 1e-4, 0.99),
            (chem.equilibrium(T * 0.85, P * 3), 0.05, 0.99),
        ]
    for x, rtol, share in cases:
        value, by_x, by_T = both(x, T, weights)
        expected = (weights * chem.advance(x, T, P, 1e3)).sum(axis=0)
        assert_same_chemistry(np.asarray(value), expected)
        for slope, above, below in [
            ((by_x * x * along).sum(axis=0), *((x * (1 + h * along), T) for h in (1e-8, -1e-8))),
            (by_T * T, *((x, T * (1 + h)) for h in (1e-8, -1e-8))),
        ]:
            difference = (both(*above, weights)[0] - both(*below, weights)[0]) / 2e-8
            # A few cells lie on a crease of the table.
            is_close = abs(slope - difference) <= rtol * abs(difference) + 1e-6 * value
            assert is_close.mean() >= share and np.mean(abs(difference) > 1e-3 * value) > 0.3

    T[:6] = np.nan, 0, -1, np.inf, 50, 1e5
    for tracers in (far, 0 * far):
        assert all(np.isfinite(slope).all() for slope in both(tracers, T, weights)[1:])
    # The host's own NaN, in a tracer or in what it asks for, is not hidden.
    x, pulled = cases[0][0].copy(), weights.copy()
    x[1, 10] = pulled[1, 20] = np.nan
    assert np.flatnonzero(np.isnan(both(x, T, pulled)[2])).tolist() == [10, 20]


@schemes
def test_gradients_in_float32(jax, scheme):
    chem, (T, P) = chemistry(scheme=scheme), random_air(300, 0, (200, 6000), (1e-3, 1e9), "f4")
    x = displaced(chem, T, P)
    jax.config.update("jax_disable_most_optimizations", scheme != "coupled")
    with jax.enable_x64(False):
        total = jax.jit(jax.grad(lambda x, T, dt: chem.advance(x, T, P, dt)[0].sum(), (0, 1)))
        for tracers, dt in ((0 * x, 1e3), (x, 1e3), (x, 1e12), (x, 1e-3)):
            by_x, by_T = total(tracers, T, dt)
            assert np.isfinite(by_x).all() and np.isfinite(by_T).all()
        # In a millisecond, cool gas keeps any methane that is added.
        np.testing.assert_allclose(np.median(by_x[0, T < 1000]), 1, 0.01)


def test_sharding():
    code = """
import jax, numpy as np
from jax.sharding import AxisType, NamedSharding, PartitionSpec as Spec
from tests.support import *
jax.config.update("jax_disable_most_optimizations", True)
chem, (T, P) = chemistry(), random_air((8, 30), dtype="f4")
x = displaced(chem, T, P)
expected = jax.grad(lambda T: chem.advance(x, T, P, 1e3)[0].sum())(T)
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
        with jax.set_mesh(mesh):
            slopes = jax.jit(jax.grad(lambda *arrays: way(*arrays)[0].sum(), 1))(*given)
        np.testing.assert_allclose(slopes, expected, 1e-3, 1e-12)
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
