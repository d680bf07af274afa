"""Arguments, and the errors for bad ones."""

import numpy as np
import pytest
import xarray as xr

import relaxkernel as rk
from tests.support import chemistry, displaced, random_air

NAMES = ("CH4", "CO", "H2O", "CO2", "NH3", "N2")
T, P = np.full(4, 1500.0), np.full(4, 1e5)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"metallicity": 0}, "metallicity.*positive.*got 0"),
        ({"metallicity": np.nan}, "metallicity.*got nan"),
        ({"metallicity": "10"}, "metallicity.*number"),
        ({"metallicity": 1001}, "hydrogen-dominated"),
        ({"c_to_o": -1}, "c_to_o.*got -1"),
        ({"abundances": {"O": 8.69}}, "O/H.*hydrogen-dominated"),
        ({"abundances": {"S": 1e-5}}, "no sulphur"),
        ({"abundances": {"C": 1e-4}, "c_to_o": 1}, "both set carbon"),
        ({"abundances": dict.fromkeys("CNO", 1e-4), "metallicity": 3}, "would be ignored"),
        ({"scheme": "tsai"}, "'tsai2018'.*got 'tsai'"),
        ({"method": "fast"}, "'table' or 'direct'"),
        ({"basis": "mole"}, "'volume' or 'mass'"),
        ({"network": "ncho.txt"}, "takes no network"),
        ({"species": ["HCN"]}, "unknown species 'HCN'.*CH4"),
        ({"species": ["CO", "CO"]}, "more than once"),
        ({"species": "CO"}, "list of names"),
        ({"species": []}, "empty"),
    ],
)
def test_bad_set_up(options, message):
    with pytest.raises((ValueError, TypeError), match=message):
        rk.Chemistry(**options)


def test_composition():
    assert chemistry().species == NAMES
    assert rk.Chemistry(10, 2, method="direct", abundances={"He": 0}).abundances == pytest.approx(
        {"C": 2 * 6.062e-3, "N": 8.185e-4, "O": 6.062e-3, "He": 0}
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"x": np.zeros((5, 4))}, r"\(5, 4\); expected 6 species"),
        ({"x": np.zeros((4, 6))}, "species_axis=-1"),
        ({"x": np.zeros((6, 3))}, r"T has shape \(4,\).*\(3,\)"),
        ({"x": np.zeros((6, 4), int)}, "int64; expected float32 or float64"),
        ({"x": np.zeros((6, 4), ">f8")}, "byte order"),
        ({"x": np.frombuffer(bytes(192)).reshape(6, 4)}, "read-only"),
        ({"x": np.lib.stride_tricks.as_strided(np.zeros(6), (6, 4), (8, 0))}, "broadcast view"),
        ({"x": [[0.0] * 4] * 6}, "got list"),
        ({"x": {"CH4": np.zeros(4)}}, "lacks CO, H2O"),
        ({"x": {name: np.zeros(4) for name in (*NAMES, "TiO")}}, "unknown species 'TiO'"),
        ({"x": dict.fromkeys(NAMES, np.zeros(4))}, "one array for CH4, CO"),
        ({"x": {name: np.zeros(len(name)) for name in NAMES}}, r"x\['CO'\].*\(2,\)"),
        ({"P": np.ones((2, 4))}, r"P has shape \(2, 4\)"),
        ({"T": "hot"}, "T must hold real numbers"),
        ({"T": np.ma.masked_equal([1e3, 9e36, -1, 1e3], 9e36)}, r"T\[2\] is -1"),
        ({"dt": -1}, "dt.*got -1"),
        ({"dt": np.nan}, "dt.*got nan"),
        ({"dt": np.ones(4)}, "one number"),
        ({"dt": np.timedelta64(1, "h")}, "one number"),
        ({"species_axis": 2}, "0 or -1"),
        ({"integrator": "rk4"}, "'implicit' or 'exponential'"),
    ],
)
def test_bad_step(changes, message):
    with pytest.raises((ValueError, TypeError), match=message):
        chemistry().step(**{"x": np.zeros((6, 4)), "T": T, "P": P, "dt": 1.0, **changes})


def test_inputs_as_people_have_them():
    expected = chemistry().equilibrium(T, P)
    for other in ([1500] * 4, T.astype(int), T.astype(">f8"), np.ma.array(T)):
        np.testing.assert_array_equal(chemistry().equilibrium(other, 100_000), expected)
    assert chemistry().equilibrium(1500, 1e5).shape == (6,)
    assert chemistry().timescales(T.astype("f4"), 1e5).dtype == np.float32
    assert chemistry().timescales(T.astype("f4"), P).dtype == np.float64
    with pytest.raises(ValueError, match=r"\(4,\).*\(3,\)"):
        chemistry().equilibrium(T, P[:3])


@pytest.mark.parametrize("form", ["array", "read-only", "species last", "dict", "list", "labelled"])
def test_advance_returns_new_tracers_in_the_same_form(form):
    chem, (T, P) = chemistry(), random_air(5)
    start = displaced(chem, T, P)
    expected, given = start.copy(), start.copy()
    chem.step(expected, T, P, 1e4)
    given.flags.writeable = form != "read-only"
    x, back = {
        "species last": (given.T, np.transpose),
        "dict": (dict(zip(chem.species, given, strict=True)), lambda new: list(new.values())),
        "list": (given.tolist(), np.asarray),
        "labelled": (xr.DataArray(given, dims=("species", "cell")), lambda new: new.values),
    }.get(form, (given, np.asarray))
    new = chem.advance(x, T, P, 1e4, species_axis=-(form == "species last"))
    assert type(new) is type(x) or form == "list"
    np.testing.assert_array_equal(back(new), expected)
    np.testing.assert_array_equal(given, start)


def test_a_repeated_call_is_checked_like_the_first():
    chem, T, P = chemistry(), np.full(6, 1500.0), np.full(6, 1e5)
    x = chem.equilibrium(T + 200, P)
    expected = chem.advance(chem.advance(x, T, P, 10), T, P, 10)
    for _ in range(2):
        chem.step(x, T, P, 10)
    np.testing.assert_array_equal(x, expected)
    with pytest.raises(ValueError, match=r"T\[0\]"):
        chem.step(x, -T, P, 10)
    with pytest.raises(ValueError, match="T has shape"):
        chem.step(x, T[:5], P, 10)
    x.flags.writeable = False
    with pytest.raises(ValueError, match="read-only"):
        chem.step(x, T, P, 10)
