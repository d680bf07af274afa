"""What happens to cells out of range, unusable, negative or NaN."""

import warnings

import numpy as np
import pytest

import relaxkernel as rk
from tests.support import chemistry, displaced, random_air

pytestmark = pytest.mark.slow

BAD = [np.nan, np.inf, -np.inf, 0.0, -5.0]
dtypes = pytest.mark.parametrize("dtype", [np.float64, np.float32])


@pytest.fixture(
    params=[{}, {"method": "direct"}, {"scheme": "coupled"}], ids=["table", "direct", "coupled"]
)
def chem(request):
    return chemistry(**request.param)


@dtypes
def test_held_at_the_edge(device, chem, dtype):
    huge = np.finfo(dtype).max
    T = np.array([50, 9e3, 1e3, 1e3, huge, 1 / huge, 200, 6000], dtype)
    P = np.array([1e5, 1e5, 1e-9, 1e12, 1 / huge, huge, 1e-3, 1e9], dtype)
    x = displaced(chem, T, P)
    outside, edge = device.put(x.copy()), device.put(x.copy())
    assert chem.step(outside, device.put(T), device.put(P), 1e3).clamped == 6
    held = device.put(T.clip(200, 6000)), device.put(P.clip(1e-3, 1e9))
    assert chem.step(edge, *held, 1e3).clamped == 0
    np.testing.assert_allclose(device.get(outside), device.get(edge), rtol=1e-6)


def test_one_warning(device):
    chem, x, T = rk.Chemistry(), device.put(np.zeros((6, 2))), device.put(np.array([1e3, 7e3]))
    with warnings.catch_warnings(record=True, action="always") as caught:
        assert [chem.step(x, T, 1e5, 1).clamped for _ in range(3)] == [1, 1, 1]
    assert [(w.category, w.filename) for w in caught] == [(rk.ClampWarning, __file__)]


@pytest.mark.parametrize("value", BAD)
@pytest.mark.parametrize("name", ["T", "P"])
def test_check_names_the_cell_and_changes_nothing(device, chem, name, value):
    air = dict(zip("TP", random_air((40, 30)), strict=True))
    x = displaced(chem, air["T"], air["P"])
    air[name][[38, 39], [4, 2]] = value
    tracers, T, P = map(device.put, (x.copy(), *air.values()))
    for call in (
        lambda: chem.step(tracers, T, P, 1e3),
        lambda: chem.tendencies(tracers, T, P),
        lambda: chem.equilibrium(T, P),
    ):
        with pytest.raises(ValueError, match=rf"{name}\[38, 4\] is {value}"):
            call()
    np.testing.assert_array_equal(device.get(tracers), x)


@dtypes
def test_without_check_bad_cells_are_left(device, chem, dtype):
    T, P = random_air(300, dtype=dtype)
    x = displaced(chem, T, P)
    clean, new = device.put(x.copy()), device.put(x.copy())
    chem.step(clean, device.put(T), device.put(P), 1e3)
    T[10:15], P[-5:] = BAD, BAD
    bad = np.isin(np.arange(300), np.r_[10:15, 295:300])
    T, P = device.put(T), device.put(P)
    report = chem.step(new, T, P, 1e3, check=False)
    assert (report.skipped, report.clamped) == (10, 0)
    np.testing.assert_array_equal(device.get(new), np.where(bad, x, device.get(clean)))
    assert (np.isnan(device.get(chem.timescales(T, P, check=False))) == bad).all()
    assert (device.get(chem.tendencies(new, T, P, check=False))[:, bad] == 0).all()


@dtypes
def test_every_backend_leaves_bad_cells(backend, chem, dtype):
    T, P = random_air(500, dtype=dtype)
    x = displaced(chem, T, P)
    clean = backend.stepped(chem, x, T, P, 1e3)
    T[10:15], P[-5:] = BAD, BAD
    bad = np.isin(np.arange(500), np.r_[10:15, 495:500])
    np.testing.assert_array_equal(backend.stepped(chem, x, T, P, 1e3), np.where(bad, x, clean))
    assert (np.isnan(backend.fields(chem, T, P)) == bad).all()
    assert (backend.tendencies(chem, x, T, P)[:, bad] == 0).all()


@dtypes
@pytest.mark.parametrize("dt", [1e-3, 1e4, 1e12])
def test_negative_tracers_are_counted_and_never_grow(device, chem, dtype, dt):
    T, P = random_air(600, dtype=dtype)
    x = displaced(chem, T, P)
    x[np.random.default_rng(1).random(x.shape) < 0.3] = -1e-12
    new = device.put(x.copy())
    assert chem.step(new, device.put(T), device.put(P), dt).negative == (x < 0).sum()
    assert (device.get(new) >= np.minimum(x, 0)).all()


def test_a_nan_tracer_stays_in_its_cell(device, chem):
    T, P = random_air(50)
    x = displaced(chem, T, P)
    x[1, 20] = np.nan
    x = device.put(x)
    chem.step(x, device.put(T), device.put(P), 1e3)
    assert np.isnan(device.get(x)[[1, 3], 20]).all()
    assert np.isfinite(np.delete(device.get(x), 20, axis=1)).all()
