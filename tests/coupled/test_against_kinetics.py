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

# Each limit lies just above the figure in docs/validation.md.
LIMITS = dict.fromkeys(["cool_k1e7", "cool_k1e9", "hd189", "hot_k1e9"], 1.015)
LIMITS |= {f"warm_{kind}": 1.015 for kind in ("k1e7", "k1e9", "k1e11", "co2_k1e9", "100x_k1e9")}
LIMITS |= {"hot_k1e11": 1.025, "hd209": 1.04}
LIMITS |= {
    f"T{T}_{P}": limit
    for T, limits in {
        900: (1.015, 1.015, 1.015),
        1200: (1.35, 1.015, 1.015),
        1500: (1.07, 1.1, 1.035),
        2000: (1.03, 1.06, 1.04),
    }.items()
    for P, limit in zip(("1mbar", "100mbar", "10bar"), limits, strict=True)
}
# The share within 10%, the 99th percentile and the worst. Those of the first are of other parcels
# than in the docs.
ON_WINDS = {
    "hot_builtin": (0.98, 1.1, 1.35),
    "warm": (0.97, 1.2, 1.6),
    "hot_10x": (0.99, 1.1, 1.5),
    "hot_co1.2": (0.91, 1.3, 2.5),
    "cool_100x": (0.99, 1.04, 3.4),
    "cool_1000x": (0.98, 1.2, 8.5),
}


@pytest.mark.parametrize("name", RECIPES)
def test_on_real_winds(name):
    errors, (share, usual, worst) = ensemble(name).errors("coupled"), ON_WINDS[name]
    assert (errors < 1.1).mean() > share
    assert np.percentile(errors, 99) < usual and errors.max() < worst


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


@pytest.mark.parametrize(("jump", "limit"), [(JUMPS[1], 1.03), (JUMPS[2], 1.35)])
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
