"""The coupled scheme against full kinetics, as ratios to He."""

import numpy as np
import pytest

from relaxkernel.networks import Kinetics
from tests.coupled.errors import JUMPS, after_jump, errors, recomputed, reference
from tests.support import chemistry, network_2018

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.column.ColumnWarning")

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
SHOCK = "T1500_1mbar"
KNOWN_MISS = pytest.mark.xfail(reason="HCN after a drop from 10 bar in one step", strict=True)


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[KNOWN_MISS] * (name == SHOCK)) for name in LIMITS]
)
def test_the_2018_network(name):
    assert errors(reference(name), "coupled", network_2018())[0] < LIMITS[name]


def test_shorter_steps_resolve_the_shock():
    assert errors(reference(SHOCK), "coupled", network_2018(), substeps=18)[0] < 2


@pytest.mark.parametrize("name", LIMITS)
def test_never_worse_than_tsai2018(name):
    case = reference(name)
    assert errors(case, "coupled", network_2018())[0] < errors(case, "tsai2018")[0]


@pytest.mark.parametrize("name", LIMITS)
def test_the_built_in_network(name):
    assert errors(recomputed(reference(name)), "coupled")[0] < LIMITS[name]


@pytest.mark.parametrize(("jump", "limit"), [(JUMPS[1], 1.1), (JUMPS[2], 1.5)])
def test_dense_gas_far_richer_in_co_than_equilibrium(jump, limit):
    # Here CH4 forms through CH3O + CO, at a rate that goes as the square of CO.
    assert after_jump(*jump, 1800)[0] < limit


def test_equilibrium_is_the_network_s():
    chem, kinetics = chemistry(scheme="coupled"), Kinetics()
    T, P = np.meshgrid([500, 900, 1400, 2100], [1e2, 1e5, 1e7])
    expected = dict(zip(kinetics.species, kinetics.equilibrium(T, P), strict=True))
    for name, x in zip(chem.species[:9], chem.equilibrium(T, P), strict=False):
        np.testing.assert_allclose(x, expected[name], rtol=0.03, atol=1e-30, err_msg=name)
