"""A reduced table's step, on a table that is put together with no search."""

import ctypes
import warnings

import cantera
import numpy as np
import pytest

import relaxkernel as rk
from relaxkernel.io.references import COLUMNS
from relaxkernel.networks import stored
from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.network import Network
from relaxkernel.networks.part import part_of
from relaxkernel.reduction.measure import Errors, log_errors
from tests.every_backend import InC
from tests.reduction.cases import CARRIERS, TRACERS, reduced, whole
from tests.support import assert_same_chemistry, chemistry, random_air, sulphur_network

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")

AIR = random_air(20, T=(1400, 2000), P=(1e2, 1e5))


def with_stale_carriers(x):
    stale = np.isin(reduced().species, list(CARRIERS.values()))
    return x * np.where(stale, np.linspace(0.2, 3, len(x)), 1)[:, None]


def per_hydrogen(chem, x):
    def moles(element):
        return [chem.atoms[s].get(element, 0) / chem.molar_masses[s] for s in chem.species] @ x

    return {element: moles(element) / moles("H") for element in ("C", "N", "O", "He")}


def test_the_carriers_follow_from_the_elements():
    x = whole().equilibrium(AIR[0][::-1], AIR[1])
    got = reduced().advance(with_stale_carriers(x), *AIR, 600)
    np.testing.assert_allclose(got, whole().advance(x, *AIR, 600), 0.02, 1e-11)
    np.testing.assert_allclose(got.sum(axis=0), 1, 1e-6)


def test_a_step_ends_with_the_elements_of_the_gas():
    x = whole().equilibrium(*AIR)
    x[whole().species.index("CH4")] += np.geomspace(1e-5, 1e-2, 20)  # the last 4 exceed all C
    for steps, cells in ((1, slice(16)), (4, slice(None))):
        for _ in range(steps):
            reduced().step(x, *AIR, 10)
        for element, ratios in per_hydrogen(reduced(), x[:, cells]).items():
            np.testing.assert_allclose(ratios, whole().abundances[element], 1e-3)


@pytest.mark.slow
def test_every_back_end_steps_it(backend_without_jax):
    x = with_stale_carriers(whole().equilibrium(AIR[0][::-1], AIR[1]))
    got = backend_without_jax.stepped(reduced(), x, *AIR, 600)
    assert_same_chemistry(got, reduced().advance(x, *AIR, 600), scale=1e-12)


def test_a_file_keeps_the_tracers_and_the_range(tmp_path):
    reduced().save(tmp_path / "planet.rkt")
    chem = rk.Chemistry.load(tmp_path / "planet.rkt")
    assert set(chem.long_lived) == TRACERS
    # Inside; near the edge; then too cold, too hot, too thin and too deep.
    T, P = np.array([[1500, 900, 800, 2500, 1500, 2000], [1e4, 1e2, 1e2, 1e2, 4, 3e8]])
    x = chem.equilibrium(T, P)
    with pytest.warns(rk.SubsetWarning, match="outside the range") as caught:
        counts = [chem.step(x, T, P, 10).doubtful for _ in range(2)]
    assert counts == [4, 4] and len(caught) == 1


def test_what_the_closure_rules_out_is_refused():
    x = reduced().equilibrium(*AIR)
    with pytest.raises(ValueError, match="takes no density"):
        reduced().step(before := x.copy(), *AIR, 10, density=np.ones(20))
    assert (before == x).all()


def test_restoring_the_elements_is_left_to_the_step():
    x = reduced().equilibrium(*AIR)
    x[reduced().species.index("NH3")] *= 2
    x[reduced().species.index("CH4"), 0] = -1e-9
    reduced().repair(plain := x.copy())
    assert reduced().is_reduced and reduced().repair(x, restore_elements=True) == 0
    assert (x == plain).all() and x.min() >= 0


@pytest.mark.slow
def test_c_refuses_the_same_and_warns_of_the_range(shared_folder, worker_id, capfd):
    c, x = InC(shared_folder, worker_id, by_cell=False), reduced().equilibrium(*AIR)
    with pytest.raises(AssertionError, match="takes no density"):
        c.stepped(reduced(), x, *AIR, 10, density=np.full(20, 2.0))
    off = x * np.linspace(0.9, 1.1, len(x))[:, None]
    assert (c.restored(reduced(), off)[0] == off).all()
    assert "reduced table" not in capfd.readouterr().err
    c.stepped(reduced(), x, 500.0, 1e5, 10, steps=2)
    ctypes.CDLL(None).fflush(None)
    assert capfd.readouterr().err.count("outside the range that this reduced table") == 1


@pytest.mark.slow
@pytest.mark.filterwarnings("always::relaxkernel.SubsetWarning")
def test_a_column_takes_a_table_and_gives_mixing_ratios(cli):
    reduced().save("planet.rkt")
    flags = COLUMNS / "warm_k1e9.csv", "--gravity", 21.4, "--output"
    outcome = cli("column", *flags, "table.csv", "--table", "planet.rkt")
    assert outcome.status == 0 and not outcome.err
    assert cli("column", *flags, "whole.csv", "--scheme", "kinetics").status == 0
    ours, wanted = (
        np.loadtxt(name, delimiter=",", comments=("#", "pressure"))
        for name in ("table.csv", "whole.csv")
    )
    np.testing.assert_allclose(ours, wanted, 0.01, 1e-12)
    cool = cli("column", COLUMNS / "cool_k1e9.csv", *flags[1:], "cool.csv", "--table", "planet.rkt")
    assert "outside the range" in cool.err
    cli("column", *flags, "c.csv", "--table", "planet.rkt", "--metallicity", 3).refused("--table")


def error_of(found, wanted, upper_levels=0):
    pressures = np.where(np.arange(found.shape[2]) < upper_levels, 999, 1001)
    return Errors(log_errors(found, wanted), pressures).error


def test_the_error_is_that_of_nine_cells_in_ten_or_a_fifth_of_the_tail():
    wanted, found = np.full((2, 2, 1, 1000, 1), 1e-6)
    found[0, 0, :200], found[1, 0, :5] = 1.07e-6, 1e-3
    assert error_of(found, wanted) == pytest.approx(0.07)
    found[1, 0, :50] = 0.5e-6
    assert error_of(found, wanted) == pytest.approx(0.2)
    assert error_of(found * 1e-6, wanted * 1e-3) == 0  # both are below the floor


def test_deep_cells_cannot_hide_those_above_10_mbar():
    wanted, found = np.full((2, 1, 1, 1000, 1), 1e-6)
    found[0, 0, :8] = 1.3e-6
    assert error_of(found, wanted) == 0
    assert error_of(found, wanted, upper_levels=40) == pytest.approx(0.3)


def written(network, folder):
    """Every other reaction, and all of photolysis."""
    flags = [k % 2 == 0 for k in range(len(network.reactions))] + [True] * len(network.photolysis)
    part = part_of(network, network.species, flags)
    stored.write(part, folder / "part.yaml", "part.npz")
    stored.write_cross_sections(part, folder / "part.npz")
    return part


@pytest.mark.slow
@pytest.mark.parametrize("source", [lambda: "venot2020", sulphur_network], ids=["Venot", "VULCAN"])
def test_we_and_cantera_read_the_network(source, tmp_path):
    network = Network(source(), lit=True)
    written(network, tmp_path)
    with warnings.catch_warnings(action="ignore"):  # of gaps between the parts of the fits
        theirs = cantera.Solution(tmp_path / "part.yaml")
    for gas in (theirs, network.gas):
        gas.TPX = 1200, 1e5, dict.fromkeys(network.species, 1)
    extras = "collision-limit", "second-low-P-term"  # Cantera passes over these
    is_plain = [not any(key in data for key in extras) for data in network.reactions[::2]]
    for rates in ("forward_rates_of_progress", "reverse_rates_of_progress"):
        got, wanted = getattr(theirs, rates), getattr(network.gas, rates)[::2]
        np.testing.assert_allclose(got[is_plain], wanted[is_plain], 1e-6)

    P, found = np.geomspace(1e4, 0.1, 6), []
    for name in (source(), tmp_path / "part.yaml"):
        chem = chemistry(scheme="kinetics", network=name)
        x = chemistry(scheme="kinetics", network=source()).equilibrium(1200 + 0 * P, P)
        found.append(rk.Starlight(chem, "Sun", None, 7e9).photolysis(x, 1200 + 0 * P, P, 1.0, 10))
    np.testing.assert_allclose(found[1][:, -2:], found[0][:, -2:], 0.05)


@pytest.mark.slow
def test_damaged_cross_sections_are_refused(tmp_path):
    part = written(Network("venot2020", lit=True), tmp_path)
    sections = dict(np.load(tmp_path / "part.npz"))
    for damage, words in (
        (lambda: np.savez(tmp_path / "part.npz", **{k: -v for k, v in sections.items()}), "cm2"),
        (lambda: np.savez(tmp_path / "part.npz", other=np.ones(3)), "no cross section"),
        (lambda: (tmp_path / "part.npz").write_text("no archive"), "cannot read"),
    ):
        damage()
        with pytest.raises(NetworkError, match=words):
            stored.cross_sections(Network(tmp_path / "part.yaml", lit=True))
    assert part.photolysis
