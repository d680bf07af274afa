"""The steady state beside a circling column, single columns, time steps and other starts."""

import numpy as np
import pytest

from bench.accuracy import ring
from bench.accuracy.steady import Case, cold_gas, errors, with_no_wind
from relaxkernel.physics.constants import DAY
from relaxkernel.planet import Planet, steady_state
from relaxkernel.planet.result import Result
from relaxkernel.planet.steady import tuning
from relaxkernel.planet.stepping import Stepping, TimeStepper
from relaxkernel.planet.transport.advection import cfl_limit
from tests.planet.cases import on_real_winds, small_planet, starlight
from tests.reduction.cases import reduced
from tests.support import CASES, SIX, chemistry, photochem_network, sulphur_network, third_party

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
slow = pytest.mark.slow


def kinetics(network=None, **gas):
    return chemistry(scheme="kinetics", basis="mass", network=network and str(network), **gas)


def lit(chem, planet, distance, kzz=0.0):
    return Case(chem, planet, starlight(chem, planet, distance), kzz)


def from_cases(name, gravity=5, **keywords):
    return Planet.from_file(CASES / "winds" / name, radius=9e7, gravity=gravity, **keywords)


def stepped(case, days, dt=3600):
    chem, planet, light, kzz = case
    cfl = min(dt / cfl_limit(planet.grid.mass, planet.fluxes), 0.9)
    model = TimeStepper(chem, planet, light, Stepping(chem.species, kzz, cfl))
    for number in range(2 * round(days * DAY / model.dt / 2)):
        model.step(number)
    return Result(chem, planet, light, model.fields()[1:])


def assert_even_elements(result, within=1e-10):
    """By the species' own formulae, and not by the result's account of itself."""
    chem = result.chemistry
    moles = dict(zip(chem.species, (result.x.T / list(chem.molar_masses.values())).T, strict=True))

    def held(element):
        return sum(chem.atoms[name].get(element, 0) * moles[name] for name in chem.species)

    for element, ratio in chem.abundances.items():
        if held(element).any():
            np.testing.assert_allclose(held(element) / held("H"), ratio, within, err_msg=element)


@slow
@pytest.mark.parametrize(("columns", "share", "factor"), [(48, 0.95, 1.4), (96, 0.98, 1.15)])
def test_a_ring_is_the_column_that_circles_it(columns, share, factor):
    folder = third_party("ring")
    state = ring.solved(folder, kinetics(sulphur_network(), metallicity=10), columns)
    factors = ring.factors(state, folder)
    assert np.mean(factors <= 1.1) >= share
    assert np.percentile(factors, 99) < factor
    assert_even_elements(state)


@pytest.mark.parametrize("scheme", ["tsai2018", "coupled", "kinetics"])
def test_two_starts_agree(scheme):
    case = Case(chemistry(scheme=scheme, basis="mass"), small_planet(), kzz=1e7)
    chem, planet, *_ = case
    x = case.solved().x
    assert errors(chem, x, chem.equilibrium(planet.T, planet.grid.p)).max() > 10
    assert errors(chem, x, case.solved(cold_gas(case)).x).max() < 1.02


@slow
def test_time_steps_end_nearer_to_it_on_a_finer_grid():
    """The two have different limiters, so they differ by the error of the grid."""

    def gap(longitudes):
        case = Case(chemistry(scheme="coupled", basis="mass"), small_planet(longitudes, 2), kzz=1e7)
        ended = stepped(case, 30, dt=900)
        return np.log(np.percentile(errors(case.chemistry, case.solved().x, ended.x), 90))

    assert gap(36) < min(gap(12) / 3, 0.05)


@slow
def test_a_reduced_table_moves_what_lasts_and_is_near_its_whole_network():
    # This table leaves C2H2 in place, where it would gather for ever.
    case = Case(reduced(), small_planet(), kzz=1e7)
    state = case.solved()
    assert set(state._moved) - set(reduced().long_lived) == {"C2H2"}
    assert errors(kinetics(), state.x, case._replace(chemistry=kinetics()).solved().x).max() < 1.05
    assert_even_elements(state)


@slow
def test_two_starts_agree_on_a_cool_lit_planet_with_sulphur():
    case = lit(kinetics(sulphur_network(), metallicity=10), from_cases("cool.nc"), 0.05, kzz=1e5)
    one = case.solved()
    other = case.solved(cold_gas(case))
    assert errors(case.chemistry, one.x, other.x).max() < 1.02
    assert_even_elements(one)


@slow
def test_each_cell_keeps_its_elements_through_200_days():
    planet = from_cases("warm.nc", nlon=4, nlat=2)
    case = lit(kinetics(sulphur_network(), metallicity=10), planet, 0.05)
    assert_even_elements(stepped(case, 200), 1e-6)


@slow
@pytest.mark.parametrize("distance", [None, 0.048], ids=["dark", "lit"])
def test_with_no_wind_each_column_is_that_of_column(distance):
    chem = kinetics(sulphur_network(), metallicity=10)
    # The file's top level is unevenly spaced, and a column gives such a layer 10% more gas.
    planet = on_real_winds(0.65, 4, 2, None, gravity=4.3, top=3)
    case = Case(chem, planet, distance and starlight(chem, planet, distance), 1e5)
    assert errors(chem, *with_no_wind(case)).max() < 1.05


def assert_settles(case, within):
    """A tenth of the tolerance must hardly move it."""
    state = case.solved()
    closer = case.solved(state, tolerance=state.correction / 10 + 1e-5)
    assert np.percentile(errors(case.chemistry, state.x, closer.x), 99) < within
    return state


@slow
@pytest.mark.parametrize(
    ("network", "warmth", "gas", "distance"),
    [
        (sulphur_network, 0.65, {"metallicity": 10}, 0.048),
        (sulphur_network, 0.65, {"metallicity": 10, "c_to_o": 1.2}, 0.048),
        (sulphur_network, 0.45, {"metallicity": 100}, 0.1),
        (sulphur_network, 1.3, {}, 0.025),
        (photochem_network, 0.65, {"metallicity": 10}, 0.048),
        (lambda: "venot2020", 0.5, {"metallicity": 10}, 0.08),
    ],
    ids=["WASP-39b", "carbon-rich", "cool", "hot", "photochem", "venot2020"],
)
def test_lit_planets_settle(network, warmth, gas, distance):
    case = lit(kinetics(network(), **gas), on_real_winds(warmth, 8, 4, 16, 4.3), distance)
    assert_even_elements(assert_settles(case, 1.02))


@slow
@pytest.mark.parametrize(
    ("warmth", "options"),
    [
        (0.5, {"metallicity": 100}),
        (1.5, {}),
        (0.77, {"metallicity": 4, "c_to_o": 1.5}),
        (0.57, {"metallicity": 50, "c_to_o": 0.85}),
        (0.5, {"species": ("CO", "CO2", "N2", "HCN", "C2H2", "H")}),
        (1, {"species": SIX}),
    ],
)
def test_harsh_planets_settle_with_the_coupled_scheme(warmth, options):
    chem = chemistry(scheme="coupled", basis="mass", **options)
    assert_settles(Case(chem, on_real_winds(warmth, 12, 6, 24)), 1.002)


@pytest.mark.parametrize("kzz", [1e3, 8.5e3, 1e4, 1.2e4, 1e5])
def test_cold_gas_settles_with_the_coupled_scheme(kzz):
    planet = from_cases("cool.nc", gravity=5, nlon=4, nlat=2)
    planet = planet._replace(T=np.maximum(2000 * (planet.grid.p / 1e7) ** 0.5, 230) + 0 * planet.T)
    chem = chemistry(100, scheme="coupled", basis="mass")
    with pytest.warns(UserWarning, match="above saturation"):
        assert steady_state(chem, planet, kzz=kzz, iterations=60).converged


@slow
@pytest.mark.parametrize("scheme", ["tsai2018", "coupled", "kinetics"])
def test_a_plain_jet_with_no_eddies_settles(scheme):
    planet = from_cases("plain_jet.nc", gravity=10, coarsen=2)
    assert_settles(Case(chemistry(scheme=scheme, basis="mass"), planet), 1.02)


@slow
@pytest.mark.parametrize("warmth", [0.5, 0.7])
def test_the_coupled_scheme_s_time_for_sharing_does_not_show(monkeypatch, warmth):
    chem = chemistry(scheme="coupled", basis="mass", metallicity=100)
    case = Case(chem, on_real_winds(warmth, 8, 4, 16))
    usual = case.solved()
    monkeypatch.setattr(tuning, "SHARING_TIME", tuning.SHARING_TIME / 3)
    factors = errors(chem, usual.x, case.solved(usual).x)
    assert 1 < factors.max() < 1.02
    assert np.percentile(factors, 99) < 1.005


@slow
def test_the_coupled_scheme_is_near_the_kinetics_that_it_was_made_from():
    planet = on_real_winds(1, 8, 4, 16)
    whole, few = (
        Case(chemistry(scheme=scheme, basis="mass"), planet).solved().limbs()
        for scheme in ("kinetics", "coupled")
    )
    assert few["morning"] == pytest.approx(whole["morning"], rel=0.1, abs=1e-9)
