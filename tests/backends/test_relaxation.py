"""The paper's scheme against closed forms."""

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import relaxkernel as rk
from tests.support import chemistry, displaced, hd209458b, random_air

methods = pytest.mark.parametrize("method", ["table", "direct"])
dtypes = pytest.mark.parametrize("dtype", [np.float64, np.float32])
integrators = pytest.mark.parametrize("integrator", ["implicit", "exponential"])
INDEPENDENT = [0, 1, 2, 4, 5]


def pseudo_equilibrium(eq, x):
    target = eq.astype(float)
    target[3] *= x[1] / target[1] * x[2] / target[2]
    return target


@methods
@dtypes
@integrators
@pytest.mark.parametrize("dt", [1e-2, 1e3, 1e9])
def test_closed_form(backend, method, dtype, integrator, dt):
    chem, (T, P) = chemistry(method=method), random_air(500, dtype=dtype)
    eq, tau = backend.fields(chem, T, P)
    x = displaced(chem, T, P)
    new = backend.stepped(chem, x, T, P, dt, integrator=integrator)
    z = dt / tau.astype(float)
    kept, gained = (
        (1 / (1 + z), z / (1 + z)) if integrator == "implicit" else (np.exp(-z), -np.expm1(-z))
    )
    expected = kept * x + gained * pseudo_equilibrium(eq, new)
    np.testing.assert_allclose(
        new, expected, rtol=1e-11 if dtype is np.float64 else 2e-4, atol=1e-36
    )


@methods
@dtypes
def test_tendencies(backend, method, dtype):
    chem, (T, P) = chemistry(method=method), random_air(500, T=(900, 3000), dtype=dtype)
    eq, tau = backend.fields(chem, T, P)
    x = displaced(chem, T, P)
    rates = backend.tendencies(chem, x, T, P)
    assert rates.dtype == dtype
    target = pseudo_equilibrium(eq, x)
    assert (abs(rates - (target - x) / tau) <= 1e-6 * (target + x) / tau + 1e-37).all()


@methods
@dtypes
@integrators
def test_equilibrium_is_a_fixed_point(backend, method, dtype, integrator):
    chem = chemistry(method=method)
    T, P = random_air(500, T=(200, 6000), P=(1e-3, 1e9), dtype=dtype)
    eq, _ = backend.fields(chem, T, P)
    for dt in (1e-3, 1e4, 1e20):
        np.testing.assert_array_equal(
            backend.stepped(chem, eq, T, P, dt, integrator=integrator), eq
        )


@dtypes
@integrators
@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=25)
@given(dt=st.floats(0, 1e300) | st.floats(-10, 30).map(lambda power: 10**power))
def test_no_overshoot(backend, dtype, integrator, dt):
    chem, (T, P) = chemistry(), random_air(300, T=(200, 6000), P=(1e-3, 1e9), dtype=dtype)
    x, (eq, _) = displaced(chem, T, P), backend.fields(chem, T, P)
    new = backend.stepped(chem, x, T, P, dt, integrator=integrator)
    assert ((np.minimum(x, eq) <= new) & (new <= np.maximum(x, eq)))[INDEPENDENT].all()
    assert ((new[3] >= 0) & (new[3] <= 1)).all()


@methods
@dtypes
@integrators
def test_the_longest_timescales_change_nothing(backend, method, dtype, integrator):
    chem, T, P = chemistry(method=method), np.full(3, 210, dtype), np.full(3, 1e2, dtype)
    slowest = chem.timescales(210.0, 1e2) > 1e80
    assert slowest.sum() >= 3
    x = np.full((6, 3), 1e-4, dtype) * np.array([1, 1e-20, 2], dtype)
    new = backend.stepped(chem, x, T, P, 1e15, integrator=integrator)
    np.testing.assert_array_equal(new[slowest], x[slowest])
    assert np.isfinite(new).all() and np.isfinite(backend.fields(chem, T, P)).all()


@integrators
def test_slow_chemistry_is_not_lost(device, integrator):
    chem, T, P = chemistry(), np.array([1200.0]), np.array([1e5])
    eq, tau = device.fields(chem, T, P)
    x, T, P = map(device.put, (2 * eq, T, P))
    steps = 100_000 if isinstance(x, np.ndarray) else 5000  # a launch costs more
    for _ in range(steps):
        chem.step(x, T, P, 1e-9 * tau[0, 0], integrator=integrator, check=False)
    assert 2 - device.get(x)[0, 0] / eq[0, 0] == pytest.approx(-np.expm1(-1e-9 * steps), rel=1e-6)


@methods
@dtypes
@integrators
def test_no_time_and_endless_time(backend, method, dtype, integrator):
    chem, (T, P) = chemistry(method=method), random_air(99, T=(200, 6000), dtype=dtype)
    x = displaced(chem, T, P)
    np.testing.assert_array_equal(backend.stepped(chem, x, T, P, 0, integrator=integrator), x)
    endless = backend.stepped(chem, x, T, P, 1e30, integrator=integrator)
    np.testing.assert_array_equal(endless, backend.fields(chem, T, P)[0])


def test_float32_holds_no_denormals(device):
    chem, (T, P) = chemistry(), random_air(3000, T=(200, 6000), P=(1e-3, 1e9), dtype=np.float32)
    for x in (
        device.fields(chem, T, P)[0],
        device.stepped(chem, np.zeros((6, 3000), "f4"), T, P, 1),
    ):
        assert ((x == 0) | (x >= np.finfo("f4").tiny)).all()
    assert np.float32(1e-38) / np.float32(10) > 0  # the caller's arithmetic is as it was


def test_subset_in_the_hosts_order(backend):
    T, P = random_air(100)
    full, part = chemistry(), rk.Chemistry(species=["CO2", "NH3", "CO"])
    x = displaced(full, T, P)
    x[2] = backend.fields(full, T, P)[0][2]  # H2O is not carried, so it counts as in equilibrium
    expected = backend.stepped(full, x, T, P, 1e4)[[3, 4, 1]]
    np.testing.assert_allclose(backend.stepped(part, x[[3, 4, 1]], T, P, 1e4), expected, rtol=1e-14)
    np.testing.assert_array_equal(
        backend.fields(part, T, P)[1], backend.fields(full, T, P)[1][[3, 4, 1]]
    )


@pytest.mark.slow
@methods
def test_real_gcm_output(device, method):
    chem, (T, P) = chemistry(method=method), hd209458b()
    x = device.put(chem.equilibrium(np.roll(T, 20, axis=-1), P))
    report = chem.step(x, device.put(T), device.put(P), 100)
    assert report.clamped == (T > 6000).sum() > 0
    assert np.isfinite(device.get(x)).all()
