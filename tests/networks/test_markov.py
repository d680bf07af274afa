import numpy as np
import pytest

from relaxkernel.networks.markov import Chain


def test_against_a_linear_solve():
    random = np.random.default_rng(0)
    rates, leaks, sources = random.random((6, 6)) * (1 - np.eye(6)), *random.random((2, 6))
    chain = Chain(range(6), dict(np.ndenumerate(rates)), dict(enumerate(leaks)))
    held = chain.amounts(dict(enumerate(sources)))
    expected = np.linalg.solve(np.diag(rates.sum(axis=1) + leaks) - rates.T, sources)
    np.testing.assert_allclose([held[state] for state in range(6)], expected, rtol=1e-12)


def test_a_slow_leak_beside_a_fast_exchange():
    chain = Chain("ab", {("a", "b"): 1e40, ("b", "a"): 3e40}, {"b": 1e-40})
    assert chain.amounts({"a": 1.0}) == pytest.approx({"a": 3e40, "b": 1e40}, rel=1e-14)
