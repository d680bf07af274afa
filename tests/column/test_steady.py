import warnings

import numpy as np
import pytest

import relaxkernel as rk
from bench.accuracy.references import recomputed
from relaxkernel.column import Column, ColumnWarning, newton, steady_state
from relaxkernel.networks import Kinetics
from relaxkernel.physics.mixing import Atmosphere, mixing, relaxed
from relaxkernel.validation.parcels import COMPARED
from tests.support import chemistry, network_2018, reference_column

# The errors of a faithful implementation, from independent prototypes.
TSAI_ERRORS = {
    "cool_k1e7": 1.02, "cool_k1e9": 1.02, "warm_k1e7": 2.8, "warm_k1e9": 1.8, "warm_k1e11": 1.4,
    "warm_co2_k1e9": 2.9, "warm_100x_k1e9": 29, "hd189": 2.3, "hd209": 13, "hot_k1e9": 3.6,
    "hot_k1e11": 3.1,
}  # fmt: skip
pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.column.ColumnWarning")


def worst(case, column):
    compared = set(column.species) & set(COMPARED)
    return max(case.error(name, column.x[column.species.index(name)]) for name in compared)


@pytest.mark.slow
@pytest.mark.parametrize("name", TSAI_ERRORS)
def test_tsai2018_against_vulcan(name):
    case = reference_column(name)
    column = steady_state(
        rk.Chemistry(method="direct", abundances=case.abundances), *case.atmosphere
    )
    assert worst(case, column) == pytest.approx(TSAI_ERRORS[name], rel=0.1)


@pytest.mark.slow
@pytest.mark.parametrize("name", TSAI_ERRORS)
def test_kinetics_against_vulcan(name):
    case = reference_column(name)
    ours = recomputed(case, network_2018()).data
    assert max(case.error(s, ours[s]) for s in COMPARED) < 1.05


@pytest.mark.slow
def test_cantera_against_vulcan():
    case = reference_column("warm_k1e9")
    column = steady_state(
        Kinetics(network=network_2018(), abundances=case.abundances), *case.atmosphere
    )
    assert worst(case, column) < 1.05


def test_an_isothermal_column_against_its_closed_form():
    # Above a source, x falls as exp(-k z), where K k (k + 1/H) = 1/tau.
    P = np.geomspace(1e7, 1, 1200)
    mix = mixing(
        Atmosphere(np.full(1200, 1e3), P, np.full(1200, 1e5), 10), np.full(1200, 2.3), True
    )
    height = 8.314462618 * 1e3 / (2.3e-3 * 10)
    x = relaxed(mix, (P == 1e7)[:, None] * 1.0, np.full((1200, 1), height**2 / 1e5 / 2))[:, 0]
    slope = np.log(x[100] / x[300]) / np.log(P[100] / P[300])
    assert slope == pytest.approx(1, rel=1e-3)


def test_either_order_and_quench_levels():
    T, P, kzz, gravity = reference_column("warm_k1e9").atmosphere
    up, down = (steady_state(chemistry(), T[::d], P[::d], kzz[0], gravity) for d in (1, -1))
    np.testing.assert_array_equal(up.x, down.x[:, ::-1])
    assert up.quench_pressure == down.quench_pressure
    made = Column(
        ("A", "B"), np.array([1, 100, 1e4]), np.array([[9, 1.21, 1], [1, 1, 1]]), np.ones((2, 3))
    )
    assert made.quench_pressure == {"A": pytest.approx(1e3), "B": None}


def test_a_shallow_column_gets_a_warning():
    T, P, kzz, gravity = reference_column("warm_k1e9").atmosphere
    with warnings.catch_warnings(action="error"):
        steady_state(chemistry(), T, P, kzz, gravity)
    for temperatures in (T[30:], np.full(41, 600)):
        with pytest.warns(ColumnWarning, match="bottom.*NH3"):
            steady_state(chemistry(), temperatures, P[30:], kzz[30:], gravity)


def test_no_convergence_is_an_error(monkeypatch):
    monkeypatch.setattr(newton, "MAX_STEPS", 3)
    with pytest.raises(rk.ConvergenceError, match="did not converge"):
        steady_state(Kinetics(), *reference_column("warm_k1e9").atmosphere)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"P": [1, 3, 2]}, "rise or fall"),
        ({"T": [1e3, np.nan, 1e3]}, r"T\[1\] is nan"),
        ({"kzz": 0}, "kzz is 0"),
        ({"kzz": [1, 1]}, "shapes"),
        ({"gravity": -1}, "gravity"),
    ],
)
def test_bad_columns(changes, message):
    with pytest.raises(ValueError, match=message):
        steady_state(
            chemistry(), **{"T": [1e3] * 3, "P": [1, 2, 3], "kzz": 1, "gravity": 1, **changes}
        )
