"""``Planet``, ``steady_state`` and its result, as a notebook uses them."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
import unyt
import xarray as xr

import relaxkernel as rk
from bench.accuracy.steady import errors
from relaxkernel.planet import Planet, steady_state
from tests.planet.cases import GRAVITY, PLANET, RADIUS, quenched, small_planet, starlight
from tests.support import ROOT, chemistry

KZZ = 1e6  # m2/s
SIZE = {"radius": RADIUS, "gravity": GRAVITY}


def coupled(**options):
    return chemistry(scheme="coupled", basis="mass", **options)


@pytest.fixture(scope="module")
def result():
    return steady_state(coupled(), small_planet(), kzz=KZZ)


@pytest.mark.draws
def test_it_prints_nothing_and_the_command_finds_the_same(cli, capsys, result):
    quenched().to_netcdf("f.nc")
    planet = Planet.from_file("f.nc", **SIZE).coarsened(6)
    found = steady_state(coupled(), planet, kzz=KZZ)
    found.save("python")
    assert capsys.readouterr() == ("", "")
    np.testing.assert_allclose(found.x, result.x, 1e-9)

    flags = "--coarsen", 6, "--kzz", 1e4 * KZZ, "--output", "command"
    assert cli("winds", "f.nc", *PLANET, *flags).status == 0
    for name in ("output.nc", "atmosphere.nc"):
        xr.testing.assert_allclose(*(xr.load_dataset(f"{f}/{name}") for f in ("python", "command")))
    assert Path("python/figure.png").stat().st_size
    summary = json.loads(Path("command/summary.json").read_text())
    assert summary["limbs"]["morning"] == pytest.approx(found.limbs()["morning"])
    assert summary["steady"]["iterations"] == found.iterations
    assert summary["worst_cell_drift"].keys() == summary["drift"].keys() == set("CNO")


def test_the_library_holds_no_print_and_no_flag():
    for path in (ROOT / "relaxkernel" / "planet").rglob("*.py"):
        assert not re.findall(r"\bprint\(|(?<![\w-])--[a-z]\w+", path.read_text()), path


def test_the_dataset_is_a_copy_with_units(result):
    data = result.to_xarray()
    assert data["CH4"].units == "kg kg-1" and data["pressure"].units == "Pa"
    before = result.x.copy()
    data["CH4"] *= 2
    assert (result.x == before).all()


@pytest.mark.parametrize(
    "scheme", ["tsai2018", "coupled", pytest.param("kinetics", marks=pytest.mark.slow)]
)
def test_the_basis_does_not_matter(scheme):
    by_volume, by_mass = (
        steady_state(chemistry(scheme=scheme, basis=basis), small_planet(), kzz=KZZ)
        for basis in ("volume", "mass")
    )
    assert by_volume.limbs()["evening"] == pytest.approx(by_mass.limbs()["evening"], rel=0.01)


def test_kzz_may_be_a_function_of_pressure_or_carry_a_unit(result):
    def solved(kzz):
        return steady_state(coupled(), small_planet(), kzz=kzz).x

    np.testing.assert_allclose(solved(lambda P: KZZ), result.x, 1e-9)
    np.testing.assert_allclose(solved(1e4 * KZZ * unyt.Unit("cm**2/s")), result.x, 1e-6)
    only_aloft = solved(lambda P: KZZ * (P < 10))
    assert errors(coupled(), only_aloft, result.x).max() > 1.1
    assert errors(coupled(), only_aloft, solved(0))[:, :6].max() < 1.01


@pytest.mark.parametrize("form", ["result", "dataset", "folder"])
def test_a_start_from_the_answer_takes_one_iteration(result, form, tmp_path):
    if form == "folder":
        result.save(tmp_path)
    start = {"result": result, "dataset": result.to_xarray(), "folder": tmp_path}[form]
    again = steady_state(coupled(), small_planet(), kzz=KZZ, start=start)
    assert again.iterations == 1 < result.iterations
    assert errors(coupled(), again.x, result.x).max() < 1.001


@pytest.mark.parametrize("other", ["gas", "scheme", "finer grid", "coarser grid"])
def test_a_start_leaves_no_trace(result, other):
    chem, planet = {
        "gas": (coupled(metallicity=10), small_planet()),
        "scheme": (chemistry(), small_planet()),
        "finer grid": (coupled(), small_planet(9, 4)),
        "coarser grid": (coupled(), small_planet(4, 2)),
    }[other]
    found = steady_state(coupled(), small_planet(), kzz=KZZ, start=steady_state(chem, planet))
    assert errors(coupled(), found.x, result.x).max() < 1.002
    assert max(found.worst_cell_drift.values()) < 1e-10


def test_a_solve_that_gives_up_holds_its_state_and_can_go_on(result):
    seen = []
    with pytest.raises(rk.ConvergenceError, match=r"after 3 iterations.* bar, latitude") as failure:
        steady_state(coupled(), small_planet(), kzz=KZZ, iterations=3, callback=seen.append)
    state = failure.value.state
    assert [each.iterations for each in seen] == [1, 2, 3]
    assert state is seen[-1] and not state.converged
    assert state.to_xarray().state == "not yet steady"
    finished = steady_state(coupled(), small_planet(), kzz=KZZ, start=state)
    assert errors(coupled(), finished.x, result.x).max() < 1.002


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"radius": 7e4}, "radius must be a number from 1e.06 to 1e.09 m"),
        ({"gravity": "9"}, "gravity"),
        ({"time": 3}, "time"),
        ({"top": 9e5}, "between top and bottom"),
        ({"coarsen": 1.5}, "whole factor"),
        ({"nlon": 72}, "the file's 36"),
        ({"u_var": "east"}, "east"),
    ],
)
def test_a_planet_s_mistakes_name_no_flag(keywords, words):
    with pytest.raises(ValueError, match=words) as failure:
        Planet.from_dataset(quenched(), **SIZE | keywords)
    assert "--" not in str(failure.value)


def test_an_unknown_keyword_is_refused():
    with pytest.raises(TypeError, match="wind_units"):
        Planet.from_dataset(quenched(), **SIZE, wind_units="m/s")


@pytest.mark.parametrize(
    ("keywords", "kind", "words"),
    [
        ({"kzz": -1}, ValueError, "kzz must be a number from 0"),
        ({"kzz": lambda P: np.nan}, ValueError, r"kzz\(.*\) must be"),
        ({"kzz": np.ones(12)}, ValueError, "kzz must be a number"),
        ({"light": "Sun"}, TypeError, "Starlight"),
        ({"start": 3}, TypeError, "earlier result"),
        ({"start": "absent"}, ValueError, "absent"),
        ({"tolerance": 0}, ValueError, "tolerance"),
        ({"iterations": 2.5}, ValueError, "iterations"),
    ],
)
def test_a_solve_s_mistakes(keywords, kind, words):
    with pytest.raises(kind, match=words):
        steady_state(coupled(), small_planet(), **keywords)


def test_a_subset_that_would_lose_an_element_is_refused():
    chem = coupled(species=("CH4", "H2O", "CO2", "NH3", "HCN", "C2H2", "H"))
    with pytest.raises(ValueError, match="a carrier of each element"):
        steady_state(chem, small_planet())


def test_a_state_that_was_given_up_on_goes_on_from_its_own_grid():
    planet = small_planet(12, 6)
    seen = []
    steady_state(coupled(), planet, callback=seen.append)
    first = next(state for state in seen if state.x.shape[1:] == planet.grid.shape)
    first.x = coupled().equilibrium(400 + 0 * planet.T, 1e7)  # too far off for Newton's method
    seen.clear()
    steady_state(coupled(), planet, start=first, callback=seen.append)
    assert {state.planet.grid.shape for state in seen} == {planet.grid.shape}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda T: T[:, :-1], "shape"),
        (lambda T: -T, "positive"),
        (lambda T: np.where(T.max() == T, np.nan, T), "finite"),
    ],
)
def test_temperatures_of_one_s_own_are_checked(change, words):
    planet = small_planet()
    with pytest.raises(ValueError, match=words):
        steady_state(coupled(), planet._replace(T=change(planet.T)))


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
def test_light_must_be_of_the_same_network():
    planet = small_planet()
    light = starlight(chemistry(scheme="kinetics", network="venot2020"), planet, 0.05)
    for chem in (coupled(), chemistry(scheme="kinetics")):
        with pytest.raises(ValueError, match=r"photolysis|another network"):
            steady_state(chem, planet, light=light)
