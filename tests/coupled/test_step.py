"""What a coupled step guarantees, on every back end."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy.integrate import solve_ivp

import relaxkernel as rk
from tests.support import chemistry, displaced, random_air

ATOMIC_MASSES = {"H": 1.008, "C": 12.011, "N": 14.007, "O": 15.999}
FORMULAE = ["CHHHH", "CO", "HHO", "COO", "NHHH", "NN", "HCN", "CCHH", "H", "NO", "C", "N", "O"]
WHOLE_TABLE = {"T": (200, 6000), "P": (1e-3, 1e9)}


def coupled(basis="mass"):
    return chemistry(scheme="coupled", basis=basis)


def elements(x):
    moles = x.T / [sum(map(ATOMIC_MASSES.get, formula)) for formula in FORMULAE]
    return moles @ [[formula.count(element) for element in "CNO"] for formula in FORMULAE]


@pytest.mark.parametrize("dt", [1e-6, 1, 1e4, 1e12, 1e30])
def test_elements_are_conserved_from_any_state(backend, dt):
    random, (T, P) = np.random.default_rng(2), random_air(3000, **WHOLE_TABLE)
    x = 10 ** random.uniform(-14, -1.5, (13, 3000)) * (random.random((13, 3000)) > 0.2)
    new = backend.stepped(coupled(), x, T, P, dt)
    assert new.min() >= 0
    np.testing.assert_allclose(elements(new), elements(x), rtol=1e-13)


@given(
    arrays(float, 13, elements=st.just(0.0) | st.floats(1e-40, 0.07)),
    st.floats(200, 6000),
    st.floats(-3, 9),
    st.floats(-10, 35),
)
def test_awkward_states(x, T, log_P, log_dt):
    new, single = x.copy(), x.astype("f4")
    for tracers in (new, single):
        coupled().step(tracers, T, 10**log_P, 10**log_dt)
        assert np.isfinite(tracers).all() and tracers.min() >= 0
    np.testing.assert_allclose(elements(new), elements(x), rtol=1e-13)


@pytest.mark.parametrize("basis", ["volume", "mass"])
@pytest.mark.parametrize("dt", [1, 1e5, 1e15])
def test_equilibrium_is_a_fixed_point(backend, basis, dt):
    T, P = random_air(2000, **WHOLE_TABLE)
    x = coupled(basis).equilibrium(T, P)
    np.testing.assert_allclose(backend.stepped(coupled(basis), x, T, P, dt), x, 1e-3, 1e-20)


@pytest.mark.parametrize(("dtype", "floor"), [("f8", 1e-18), ("f4", 1e-8)])
def test_an_endless_step_gives_equilibrium(backend, dtype, floor):
    chem, (T, P) = coupled(), random_air(2000, dtype=dtype, **WHOLE_TABLE)
    new = backend.stepped(chem, displaced(chem, T, P), T, P, 1e30)
    np.testing.assert_allclose(new, chem.equilibrium(T, P), 1e-3, floor)


def test_repeated_long_steps_reach_equilibrium():
    chem, (T, P) = coupled(), random_air(2000, T=(1000, 3000), P=(1e3, 1e8))
    x = displaced(chem, T, P)
    for _ in range(300):
        chem.step(x, T, P, 1e25)
    np.testing.assert_allclose(x, chem.equilibrium(T, P), 1e-2, 1e-15)


@pytest.mark.parametrize(("T", "P"), [(1500, 1e5), (1900, 1e3)])
@pytest.mark.parametrize("basis", ["volume", "mass"])
def test_converges_to_the_integral_of_the_tendencies(basis, T, P):
    chem, span = coupled(basis), 2000
    start = chem.equilibrium(1000, 1e6)
    exact = solve_ivp(
        lambda t, x: chem.tendencies(x, T, P), (0, span), start, "LSODA", rtol=1e-5, atol=1e-14
    ).y[:, -1]
    errors = []
    for steps in (100, 3000):
        x = start.copy()
        for _ in range(steps):
            chem.step(x, T, P, span / steps)
        errors.append((abs(x - exact) / (exact + 1e-9)).max())
    assert errors[1] < min(2e-3, max(errors[0] / 3, 3e-4))  # the step's rates are good to 1e-4


def test_slow_chemistry_is_not_lost():
    chem = coupled()
    start = chem.equilibrium(2000, 1e5)
    x = start.copy()
    chem.step(x, 800, 1e5, 1e6)  # lets H and the reservoirs settle
    start, rate = x.copy(), chem.tendencies(x, 800, 1e5)[1]
    dt = 1e-11 * start[1] / -rate
    for _ in range(10_000):
        chem.step(x, 800, 1e5, dt)
    assert x[1] - start[1] == pytest.approx(rate * dt * 10_000, rel=0.02, abs=0)


def test_no_time_no_change(backend):
    T, P = random_air(100)
    x = displaced(coupled(), T, P)
    np.testing.assert_array_equal(backend.stepped(coupled(), x, T, P, 0), x)


def test_a_timescale_is_that_of_a_small_disturbance():
    chem, T, P = coupled(), 1300, 1e6
    x, tau = chem.equilibrium(T, P), chem.timescales(T, P)
    for index in map(chem.species.index, ("CO", "CO2", "N2", "HCN")):
        nudged = x * (1 + 0.1 * (np.arange(13) == index))
        rate = chem.tendencies(nudged, T, P)[index]
        assert -0.1 * x[index] / rate == pytest.approx(tau[index], rel=0.01)


def test_species_in_the_host_s_order(backend):
    chem, (T, P) = coupled(), random_air(100)
    backward = chemistry(scheme="coupled", basis="mass", species=chem.species[::-1])
    x = displaced(chem, T, P)
    np.testing.assert_array_equal(
        backend.stepped(backward, x[::-1], T, P, 1e3)[::-1], backend.stepped(chem, x, T, P, 1e3)
    )


@pytest.mark.parametrize(
    ("call", "word"),
    [
        (lambda: rk.Chemistry(scheme="coupled", method="direct"), "only method='table'"),
        (lambda: rk.Chemistry(scheme="coupled", species=["CH4", "CO"]), "lacks H2O"),
        (lambda: coupled().step(np.zeros(13), 1e3, 1e5, 1, integrator="exponential"), "no meaning"),
        (lambda: coupled().table_error(), "no meaning"),
    ],
)
def test_what_has_no_meaning_is_refused(call, word):
    with pytest.raises(ValueError, match=word):
        call()
