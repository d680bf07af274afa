"""The coupled scheme against full kinetics, as ratios to He."""

import numpy as np
import pytest

from bench.accuracy.jumps import JUMPS, against_cantera
from bench.accuracy.references import errors, recomputed
from bench.accuracy.trajectories import RECIPES
from relaxkernel.column import steady_state
from relaxkernel.networks import Kinetics
from tests.support import chemistry, displaced, ensemble, network_2018, random_air, reference_case

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::relaxkernel.column.ColumnWarning"),
]

COLUMN_LIMITS = {
    "cool_k1e7": 1.03, "cool_k1e9": 1.03, "warm_k1e7": 1.1, "warm_k1e9": 1.1, "warm_k1e11": 1.1,
    "warm_co2_k1e9": 1.1, "hd189": 1.1, "warm_100x_k1e9": 1.2, "hd209": 2, "hot_k1e9": 2,
    "hot_k1e11": 2,
}  # fmt: skip
LIMITS = COLUMN_LIMITS | {
    f"T{T}_{P}": 2 if P == "1mbar" else 1.25
    for T in (900, 1200, 1500, 2000)
    for P in ("1mbar", "100mbar", "10bar")
}


@pytest.mark.parametrize("name", RECIPES)
def test_on_real_winds(name):
    errors = ensemble(name).errors("coupled")
    usual, worst = (2, 10) if name in ("hot_co1.2", "cool_1000x") else (1.5, 4)
    assert np.percentile(errors, 99) < usual and errors.max() < worst
    assert (errors < 1.1).mean() > 0.9


@pytest.mark.parametrize("name", LIMITS)
def test_the_2018_network(name):
    assert errors(reference_case(name), "coupled", network_2018())[0] < LIMITS[name]


@pytest.mark.parametrize("name", LIMITS)
def test_never_worse_than_tsai2018(name):
    case = reference_case(name)
    assert errors(case, "coupled", network_2018())[0] < errors(case, "tsai2018")[0]


@pytest.mark.parametrize("name", LIMITS)
def test_the_built_in_network(name):
    assert errors(recomputed(reference_case(name)), "coupled")[0] < LIMITS[name]


@pytest.mark.parametrize(("jump", "limit"), [(JUMPS[1], 1.1), (JUMPS[2], 1.5)])
def test_dense_gas_far_richer_in_co_than_equilibrium(jump, limit):
    # Here CH4 forms through CH3O + CO, at a rate that goes as the square of CO.
    assert against_cantera(jump, 1800)[0] < limit


def test_gas_that_is_short_of_hydrogen():
    chem, (T, P) = chemistry(1000, 2, "coupled", basis="mass"), random_air(3000, T=(200, 6000))
    for dt in (1, 1800, 1e8, 1e30):
        assert chem.advance(displaced(chem, T, P), T, P, dt).sum(axis=0).max() < 1
    column = steady_state(chem, *reference_case("warm_k1e9").atmosphere)
    assert column.x.sum(axis=0).max() < 1


def test_equilibrium_is_the_network_s():
    chem, kinetics = chemistry(scheme="coupled"), Kinetics()
    T, P = np.meshgrid([500, 900, 1400, 2100], [1e2, 1e5, 1e7])
    expected = dict(zip(kinetics.species, kinetics.equilibrium(T, P), strict=True))
    for name, x in zip(chem.species[:9], chem.equilibrium(T, P), strict=False):
        np.testing.assert_allclose(x, expected[name], rtol=0.03, atol=1e-30, err_msg=name)
