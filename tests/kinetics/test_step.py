"""What a step of kinetics guarantees."""

import pickle
import sys
import tracemalloc

import numpy as np
import pytest

import relaxkernel as rk
from bench.accuracy.trajectories import RECIPES
from relaxkernel.networks import Kinetics
from relaxkernel.schemes.kinetics import machine
from tests.support import ROOT, chemistry, displaced, ensemble, random_air, run, sulphur_network

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
WHOLE_RANGE = {"T": (200, 6000), "P": (1e-3, 1e9)}


def kinetics(**options):
    return chemistry(scheme="kinetics", **options)


def elements(chem, x):
    counts = [
        [chem.atoms[s].get(e, 0) / chem.molar_masses[s] for s in chem.species] for e in "HCNOS"
    ]
    return np.array(counts) @ x


@pytest.mark.slow
@pytest.mark.parametrize("name", RECIPES)
def test_on_real_winds(name):
    errors = ensemble(name).errors("kinetics")
    assert np.percentile(errors, 99) < 1.03 and errors.max() < 1.1


@pytest.mark.parametrize("dtype", ["f8", "f4"])
def test_every_backend_matches_cantera(backend_without_jax, dtype):
    backend = backend_without_jax
    chem, reference, (T, P) = kinetics(), Kinetics(), random_air(12, T=(800, 3000), dtype=dtype)
    x = displaced(chem, T, P)
    new, (equilibrium, tau) = backend.stepped(chem, x, T, P, 1800), backend.fields(chem, T, P)
    np.testing.assert_allclose(
        backend.tendencies(chem, x, T, P), chem.tendencies(x, T, P), 1e-5, 1e-12
    )
    np.testing.assert_allclose(tau, chem.timescales(T, P), 1e-5)
    np.testing.assert_allclose(equilibrium, reference.equilibrium(T, P), 1e-5, 1e-30)
    np.testing.assert_allclose(backend.stepped(chem, x, T, P, 1e30), equilibrium, 1e-3, 1e-10)
    np.testing.assert_array_equal(backend.stepped(chem, x, T, P, 0), x)
    reference.step(x, T, P, 1800)
    np.testing.assert_allclose(new, x, rtol=0.05, atol=1e-10)


@pytest.mark.slow
@pytest.mark.parametrize("dt", [1, 1e4, 1e8])
@pytest.mark.parametrize("has_sulphur", [False, True])
def test_any_state_is_solved_and_keeps_its_elements(has_sulphur, dt):
    chem = kinetics(basis="mass", network=sulphur_network() if has_sulphur else None)
    random, (T, P) = np.random.default_rng(int(dt)), random_air(160, seed=int(dt), **WHOLE_RANGE)
    x = 10 ** random.uniform(-14, -1, (len(chem.species), 160))
    x *= random.random(x.shape) > 0.2
    x[chem.species.index("H2"), :40] += 1
    x[:, 80:] = chem.equilibrium(*random_air(80, seed=7, **WHOLE_RANGE))
    new = chem.advance(x, T, P, dt)
    assert new.min() >= 0
    np.testing.assert_allclose(elements(chem, new), elements(chem, x), rtol=1e-13)


def test_gas_without_an_element_gains_none():
    chem, (T, P) = kinetics(basis="mass"), random_air(50, **WHOLE_RANGE)
    x = np.zeros((len(chem.species), 50))
    x[[chem.species.index(s) for s in ("H2", "CH4")]] = [[0.9], [0.1]]
    for dt in (1e3, 1e30):
        np.testing.assert_allclose(
            elements(chem, chem.advance(x, T, P, dt)), elements(chem, x), 1e-13
        )


@pytest.mark.slow
def test_a_very_long_step_gives_equilibrium():
    chem, (T, P) = (
        kinetics(network=sulphur_network()),
        random_air(100, T=(1400, 6000), P=(1e4, 1e9)),
    )
    new = chem.advance(displaced(chem, T, P), T, P, 1e16)
    np.testing.assert_allclose(new, chem.equilibrium(T, P), 0.01, 1e-13)


def digest():
    chem, (T, P) = kinetics(), random_air(300)
    return chem.advance(displaced(chem, T, P), T, P, 100).tobytes().hex()


@pytest.mark.slow
def test_a_cell_depends_on_no_neighbour_layout_or_thread():
    chem, (T, P) = kinetics(), random_air((15, 20))
    x = displaced(chem, T, P)
    new = chem.advance(x, T, P, 100)
    last = chem.advance(
        np.moveaxis(x, 0, -1)[::-1].copy("F"), T[::-1], P[::-1], 100, species_axis=-1
    )
    np.testing.assert_array_equal(np.moveaxis(last[::-1], -1, 0), new)
    alone = chem.advance(dict(zip(chem.species, x[:, 3, 4:5], strict=True)), T[3, 4], P[3, 4], 100)
    np.testing.assert_array_equal(list(alone.values()), new[:, 3, 4:5])
    code = "from tests.kinetics.test_step import digest; print(digest())"
    assert (
        run(sys.executable, "-c", code, cwd=ROOT, NUMBA_NUM_THREADS="3").strip()
        == new.tobytes().hex()
    )


def test_cells_that_cannot_be_solved_are_named_and_left(device):
    chem, (T, P) = kinetics(), random_air((4, 5))
    x = displaced(chem, T, P)
    expected = chem.advance(x, T, P, 100)
    x[7, 2, 3], x[0, 0, 1], T[3, 3], T[1, 1] = np.nan, np.inf, -1, 9000
    tracers, air = device.put(x.copy()), (device.put(T), device.put(P))
    with pytest.raises(ValueError, match=r"T\[3, 3\]"):
        chem.step(tracers, *air, 100)
    np.testing.assert_array_equal(device.get(tracers), x)

    report = chem.step(tracers, *air, 100, check=False)
    assert (report.skipped, report.clamped, report.unsolved) == (1, 1, 2)
    assert pickle.loads(pickle.dumps(report)).unsolved_cells == [(0, 1), (2, 3)]
    left = (slice(None), [0, 2, 3], [1, 3, 3])
    np.testing.assert_array_equal(device.get(tracers)[left], x[left])
    np.testing.assert_allclose(device.get(tracers)[:, 2, 0], expected[:, 2, 0], 1e-3, 1e-15)
    with pytest.raises(rk.ConvergenceError, match=r"2 cells, at \[0, 1\], \[2, 3\]"):
        chem.step(tracers, 1e3, 1e5, 100)


def test_an_endless_loop_ends(tmp_path):
    # A reaction of order zero goes on after its reactant is gone.
    text = (ROOT / "tests/kinetics/every_rate.yaml").read_text().partition("reactions:\n")[0]
    text += "reactions:\n- {equation: H2 => 2 H, rate-constant: [1, 0, 0], orders: {H2: 0}}\n"
    (tmp_path / "network.yaml").write_text(text)
    chem = rk.Chemistry(scheme="kinetics", network=tmp_path / "network.yaml")
    x = chem.equilibrium(1000, 1e5)
    start, report = x.copy(), chem.step(x, 1000, 1e5, 1e3, check=False)
    assert machine.MAX_TRIES < 1e5 and report.unsolved_cells == [()] and (x == start).all()


def test_negative_tracers_are_counted_and_never_grow():
    chem, (T, P) = kinetics(basis="mass"), random_air(50)
    x = displaced(chem, T, P)
    x[3:9, ::2] = -1e-12
    new = x.copy()
    assert chem.step(new, T, P, 1e3).negative == 150 and (new >= np.minimum(x, 0)).all()
    np.testing.assert_allclose(elements(chem, new), elements(chem, x), rtol=1e-13)


def test_memory_does_not_grow_with_the_grid(monkeypatch):
    # Each thread has a workspace, and a short call may end before the second one starts.
    monkeypatch.setattr("relaxkernel._support.threads.thread_count", lambda: 1)
    chem, peaks = rk.Chemistry(scheme="kinetics"), []
    chem.step(chem.equilibrium(T := np.full(3000, 900.0), 1e5), T, 1e5, 10)  # it looks for its code
    for cells in (1000, 10_000):
        x = chem.equilibrium(T := np.full(cells, 900.0), 1e5)
        tracemalloc.start()
        chem.step(x, T, 1e5, 10)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < peaks[0] + 3e5 < x.nbytes


def test_the_host_s_order():
    chem, (T, P) = kinetics(), random_air(10)
    backward, x = kinetics(species=chem.species[::-1]), displaced(chem, T, P)
    assert set(backward.long_lived) == set(chem.long_lived)
    np.testing.assert_allclose(
        backward.advance(x[::-1], T, P, 10)[::-1], chem.advance(x, T, P, 10), 1e-3, 1e-15
    )


@pytest.mark.slow
def test_long_lived_species():
    found = set(kinetics(metallicity=10, network=sulphur_network()).long_lived)
    assert {"H2", "H", "CH4", "CO", "H2O", "CO2", "NH3", "N2", "HCN", "H2S", "SO2"} <= found
    assert len(found) < 0.45 * 88 and not found & {"O_1", "CH2_1", "HCO", "CH3O"}
    assert chemistry().long_lived == chemistry().species


@pytest.mark.parametrize(
    ("call", "word"),
    [
        (lambda: rk.Chemistry(rtol=0.1), "only kinetics"),
        (lambda: kinetics(rtol=2), "from 1e-8"),
        (lambda: kinetics(atol=0), "atol"),
        (lambda: rk.Chemistry(scheme="coupled", atol=1e-9), "only kinetics"),
        (lambda: kinetics(method="direct"), "one method"),
        (lambda: kinetics(species=("CH4", "CO")), "long_lived"),
        (lambda: rk.Chemistry(scheme="kinetics", abundances={"S": 1e-5}), "sulphur"),
        (lambda: chemistry().step(np.zeros(6), 1e3, 1e5, 1, photolysis=[1.0]), "no photolysis"),
        (lambda: kinetics().step(np.zeros(44), 1e3, 1e5, 1, photolysis=[1.0]), "no photolysis"),
        (lambda: kinetics().step(np.zeros(44), 1e3, 1e5, 1, integrator="exponential"), "meaning"),
    ],
)
def test_mistakes(call, word):
    with pytest.raises(ValueError, match=word):
        call()


def test_jax_is_refused(jax):
    with pytest.raises(TypeError, match="do not run in JAX"):
        kinetics().equilibrium(jax.numpy.ones(3), 1e5)


def burning_out(amount, lifetimes):
    """OH in H2, which takes it at a steady rate; and Cantera's value of what is then left."""
    chem, start = kinetics(), np.zeros(44)
    start[[row := chem.species.index("OH"), chem.species.index("H2")]] = amount, 1
    span = -lifetimes * amount / chem.tendencies(start, 1000, 1e3)[row]
    Kinetics(rtol=1e-12, atol=1e-30).step(end := start.copy(), 1000, 1e3, span)
    return start, span, row, end[row]


def test_the_method_is_of_third_order():
    chem, (start, span, row, exact), errors = kinetics(rtol=0.5), burning_out(1e-10, 1), []
    for steps in (4, 8):  # so loose a tolerance takes each in two tries, of fixed shares
        x = start.copy()
        for _ in range(steps):
            chem.step(x, 1000, 1e3, span / steps)
        errors.append(x[row] - exact)
    assert np.log2(errors[0] / errors[1]) == pytest.approx(3, abs=0.15)


def test_atol_decides_whether_a_trace_is_followed():
    start, span, row, exact = burning_out(1e-20, 4)
    usual, tight = (kinetics(atol=a).advance(start, 1000, 1e3, span)[row] for a in (None, 1e-30))
    assert abs(tight / exact - 1) < 0.05 < abs(usual / exact - 1)


@pytest.mark.parametrize("lifetimes", [1, 2, 3, 4, 5, 6, 8])
def test_a_plain_decay_keeps_to_rtol(lifetimes):
    start, span, row, exact = burning_out(1e-6, lifetimes)
    assert kinetics().advance(start, 1000, 1e3, span)[row] == pytest.approx(exact, rel=0.03)


def test_no_try_passes_over_a_burst():
    """Hot, metal-rich gas is chilled at once, and its radicals recombine."""
    chem, random = chemistry(100, scheme="kinetics"), np.random.default_rng(0)
    hot, P = random.uniform(2000, 2600, 60), 10 ** random.uniform(2, 5, 60)
    start, T = chem.equilibrium(hot, P), hot * random.uniform(0.4, 0.7, 60)
    Kinetics(rtol=1e-7, atol=1e-22).step(exact := start.copy(), T, P, 1800)
    rows = [chem.species.index(name) for name in ("H2O", "CO", "CO2", "CH4", "NH3", "HCN")]
    np.testing.assert_allclose(chem.advance(start, T, P, 1800)[rows], exact[rows], 0.1, 1e-9)


def test_programs_are_shared_between_gases_but_not_between_networks(tmp_path):
    def lifetime(rate, metallicity):
        (tmp_path / "leak.yaml").write_text(
            "phases:\n- {name: gas, thermo: ideal-gas, kinetics: gas,\n"
            "   species: [{nasa_gas.yaml/species: [H2, H2O, O, He]}]}\n"
            f"reactions:\n- {{equation: H2O => O + H2, rate-constant: [{rate}, 0, 0]}}\n"
        )
        chem = rk.Chemistry(metallicity, None, "kinetics", tmp_path / "leak.yaml", basis="mass")
        x = chem.equilibrium(800.0, 1e5)
        water = chem.species.index("H2O")
        return -x[water] / chem.tendencies(x, 800.0, 1e5)[water]

    found = [lifetime(0.5, 1), lifetime(0.5, 10), lifetime(0.500001, 10)]
    np.testing.assert_allclose(found, [2, 2, 1 / 0.500001], 1e-7)
