"""Every layout gives the same numbers, and touches nothing else."""

import numpy as np
import pytest

from tests.support import chemistry, displaced, random_air

pytestmark = pytest.mark.slow

SHAPE = (5, 7, 19)
dtypes = pytest.mark.parametrize("dtype", [np.float64, np.float32])

# Name: (shape of the storage around cells of shape s, the species-first view into it).
VIEWS = {
    "C": (lambda n, s: (n, *s), lambda a: a),
    "Fortran": (lambda n, s: (*s[::-1], n), lambda a: a.T),
    "species last": (lambda n, s: (*s, n), lambda a: a.transpose(3, 0, 1, 2)),
    "Fortran, species last": (lambda n, s: (n, *s[::-1]), lambda a: a.transpose(0, 3, 2, 1)),
    "halos": (lambda n, s: (n, s[0], s[1] + 2, s[2] + 4), lambda a: a[:, :, 1:-1, 2:-2]),
    "halos, species last": (
        lambda n, s: (s[0], s[1] + 2, s[2] + 2, n),
        lambda a: a[:, 1:-1, 1:-1].transpose(3, 0, 1, 2),
    ),
    "among other tracers": (lambda n, s: (*s, n + 3), lambda a: a[..., 1:-2].transpose(3, 0, 1, 2)),
    "reversed": (lambda n, s: (n, *s), lambda a: a[::-1, ::-1, :, ::-1]),
    "every other": (lambda n, s: (n, s[0], s[1], 2 * s[2]), lambda a: a[..., ::2]),
}


@pytest.fixture(params=[{}, {"scheme": "coupled"}], ids=["tsai2018", "coupled"])
def chem(request, device):
    return chemistry(**request.param)


def reference(device, chem, x, T, P):
    flat = [device.put(np.broadcast_to(a, x.shape[1:]).flatten()) for a in (T, P)]
    new = device.put(x.reshape(len(x), -1).copy())
    rates = device.get(chem.tendencies(new, *flat))
    chem.step(new, *flat, 1e4)
    return device.get(new).reshape(x.shape), rates.reshape(x.shape)


def embedded(device, name, values):
    storage_shape, view = VIEWS[name]
    storage = np.full(storage_shape(len(values), values.shape[1:]), -7, values.dtype)
    view(storage)[...] = values
    storage = device.put(storage)
    return storage, view(storage)


@dtypes
@pytest.mark.parametrize("name", VIEWS)
@pytest.mark.parametrize("shape", [SHAPE, (2, 3, 531)])
def test_views(device, chem, name, dtype, shape):
    T, P = random_air(shape, dtype=dtype)
    x = displaced(chem, T, P)
    expected, rates = reference(device, chem, x, T, P)
    storage, view = embedded(device, name, x)
    T, P = embedded(device, name, np.array([T, P]))[1]
    np.testing.assert_array_equal(device.get(chem.tendencies(view, T, P)), rates)
    assert chem.step(view, T, P, 1e4).negative == 0
    np.testing.assert_array_equal(device.get(view), expected)
    assert (device.get(storage) == -7).sum() == storage.size - x.size


@dtypes
def test_species_last_and_dict(device, chem, dtype):
    T, P = random_air(SHAPE, dtype=dtype)
    x = displaced(chem, T, P)
    expected, rates = reference(device, chem, x, T, P)
    T, P = device.put(T), device.put(P)

    last = device.put(np.moveaxis(x, 0, -1).copy())
    got = device.get(chem.tendencies(last, T, P, species_axis=-1))
    np.testing.assert_array_equal(np.moveaxis(got, -1, 0), rates)
    chem.step(last, T, P, 1e4, species_axis=-1)
    np.testing.assert_array_equal(np.moveaxis(device.get(last), -1, 0), expected)

    layouts = list(VIEWS) * 2
    named = {
        s: embedded(device, layouts[i], x[i : i + 1])[1][0] for i, s in enumerate(chem.species)
    }
    named = dict(reversed(named.items()))
    got = chem.tendencies(named, T, P)
    np.testing.assert_array_equal([device.get(got[s]) for s in chem.species], rates)
    chem.step(named, T, P, 1e4)
    np.testing.assert_array_equal([device.get(named[s]) for s in chem.species], expected)


@pytest.mark.parametrize("profile", [(5, 1, 1), (7, 1), (19,), ()])
@pytest.mark.parametrize(("dtype", "air_dtypes"), [("f8", ("f4", "f8")), ("f4", ("f8", "f4"))])
def test_broadcast_pressure_in_either_precision(device, chem, dtype, profile, air_dtypes):
    T, P = random_air(SHAPE, dtype=air_dtypes[0])[0], random_air(profile, dtype=air_dtypes[1])[1]
    x = displaced(chem, T, P).astype(dtype)
    new = device.put(x.copy())
    chem.step(new, device.put(T), device.put(np.asarray(P)), 1e4)
    np.testing.assert_array_equal(device.get(new), reference(device, chem, x, T, P)[0])


@pytest.mark.parametrize("shape", [(), (1,), (15,), (16,), (17,), (257,), (2, 1, 3, 2, 2, 1, 2)])
def test_a_cell_does_not_depend_on_its_neighbours(device, chem, shape):
    T, P = random_air(300)
    x = displaced(chem, T, P)
    cells = np.arange(np.prod(shape, dtype=int)).reshape(shape)
    part = device.put(x[:, cells].copy())
    chem.step(part, device.put(np.asarray(T[cells])), device.put(np.asarray(P[cells])), 1e4)
    np.testing.assert_array_equal(device.get(part), reference(device, chem, x, T, P)[0][:, cells])


def test_empty(device, chem):
    T, count = device.put(np.empty((3, 0))), len(chem.species)
    x = chem.equilibrium(T, T)
    assert x.shape == chem.tendencies(x, T, T).shape == (count, 3, 0)
    assert chem.step(x, T, T, 1).clamped == 0
