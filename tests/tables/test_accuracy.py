import numpy as np
import pytest

from relaxkernel.schemes.lookup import grid_axes
from relaxkernel.tables.tsai2018 import SHAPE
from tests.support import chemistry, random_air


def errors(metallicity, T, P):
    table, direct = (chemistry(metallicity, method=method) for method in ("table", "direct"))
    ratios = [
        getattr(table, f)(T, P) / getattr(direct, f)(T, P) for f in ("equilibrium", "timescales")
    ]
    return np.abs(np.concatenate(ratios) - 1).max(axis=0)


@pytest.mark.parametrize("metallicity", [1, 100])
def test_table_against_direct(metallicity):
    worst = errors(metallicity, *random_air(400_000, seed=5))
    assert np.percentile(worst, 99) < 0.01
    assert worst.max() < 0.03
    error = chemistry(metallicity).table_error()
    assert error["p99"] == pytest.approx(np.percentile(worst, 99), rel=0.1)
    assert error["median"] == pytest.approx(np.median(worst), rel=0.1)


def test_nodes_are_the_direct_method():
    T, P = grid_axes(SHAPE)
    assert errors(1, T[::8, None], P[::8]).max() < 2e-4
