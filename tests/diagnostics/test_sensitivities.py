"""The adjoint's slopes, beside those from solving again."""

import numpy as np
import pytest
import xarray as xr

from bench.accuracy import sensitivities as study
from relaxkernel import AccuracyWarning, Chemistry, column
from relaxkernel.planet import Planet, steady_state
from relaxkernel.planet.diagnostics import adjoint, shading
from relaxkernel.planet.diagnostics.sensitivities import PARAMETERS
from relaxkernel.planet.transport.faces import SteadyTransport
from relaxkernel.planet.transport.transposed import transposed_antidiffusion
from tests.planet.cases import on_real_winds, small_planet
from tests.support import chemistry, sulphur_network, third_party

pytestmark = [
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
    pytest.mark.filterwarnings("ignore::relaxkernel.column.ColumnWarning"),
]
P = np.geomspace(1e7, 1, 22)
T = np.interp(np.log(P), np.log([1e3, 1e7]), [950, 2100])


def lit_column():
    star = study.star_of("WASP39", 0.048, 9e7)
    return study.Case(study.in_a_column(T, P, 1e5, 4.3, 60), star, str(sulphur_network()))


def ring():
    data = xr.load_dataset(third_party("ring/winds.nc"))
    planet = Planet.from_dataset(data, radius=data.radius, gravity=data.gravity, nlon=12)
    star = study.star_of(data.star, data.distance, data.radius)
    return study.Case(study.on_a_planet(planet, 1e-4 * data.kzz), star, str(sulphur_network()))


def lit_planet():
    planet = on_real_winds(0.65, 8, 3, 14, gravity=4.3)
    star = study.star_of("WASP39", 0.048, planet.grid.radius)
    return study.Case(study.on_a_planet(planet, 1e6), star, str(sulphur_network()))


def assert_agrees(case, species, rates, others):
    """Many parameters change at once, since each change takes a table of its own."""
    state = case.solved({})
    found = state.sensitivity(species)
    slopes = found.to_dataarray("view")
    groups = [{name: 1} for name in others]
    strongest = study.strongest_rates(found)[:rates]
    groups += [{name: np.sign(slopes.sel(parameter=name).values[0]) for name in strongest}]
    for group in groups:
        foreseen = sum(way * slopes.sel(parameter=name).values for name, way in group.items())
        assert abs(foreseen).max() > 0.02 or "kzz" in group
        assert study.misses(foreseen, study.differences(case, state, species, group)).max() < 1
    return state, found


def test_a_quenched_column():
    case = study.Case(study.in_a_column(T, P, 1e5, 10, 0), None, None)
    _, found = assert_agrees(case, "CH4", 2, ["metallicity", "kzz"])
    slopes = found["column"]
    assert slopes.sel(parameter="flux") == 0 and (np.diff(abs(slopes)) <= 0).all()
    # To speed up all reactions and the eddies alike only changes the unit of time.
    rates = slopes.drop_sel(parameter=list(PARAMETERS))
    assert float(rates.sum()) == pytest.approx(-float(slopes.sel(parameter="kzz")), rel=1e-3)
    assert slopes.attrs["error_from_rates"] == pytest.approx(
        np.log(2) * np.linalg.norm(rates.values)
    )


@pytest.mark.slow
def test_a_lit_column_shades_itself(monkeypatch):
    state, found = assert_agrees(lit_column(), "SO2", 10, [])
    monkeypatch.setattr(shading, "_NEGLIGIBLE", np.inf)
    assert abs(state.sensitivity("SO2") - found)["column"].max() > 0.05


@pytest.mark.slow
@pytest.mark.parametrize(("case", "others"), [(ring, ["flux"]), (lit_planet, PARAMETERS)])
def test_lit_gas_in_the_wind(case, others):
    assert_agrees(case(), "SO2", 10, others)


def test_the_limiter_s_transpose():
    planet, random = small_planet(), np.random.default_rng(0)
    still = np.zeros(np.add(planet.grid.shape, [0, 1, 0]))
    transport = SteadyTransport(planet.grid, planet.fluxes, still)
    atoms = np.array([[1.0, 0], [0, 1], [1, 1], [2, 1]])
    reactions = np.array([[-1.0, -1, 1, 0], [-1, 0, -1, 1]]).T
    y, change = (reactions @ random.uniform(0, 0.1, (2, planet.T.size)) for _ in range(2))
    y += 1
    weights = random.standard_normal(y.shape)
    ends = [transport.antidiffusion(y + way * 1e-7 * change, atoms) for way in (1, -1)]
    transposed = transposed_antidiffusion(transport, y, atoms)(weights.T.copy())
    expected = np.vdot(weights, ends[0] - ends[1]) / 2e-7
    assert np.vdot(transposed.T, change) == pytest.approx(expected, rel=1e-4)


def test_the_user_s_own_uncertainties():
    state = column.steady_state(chemistry(scheme="kinetics"), T, P, 1e5, 10)
    strongest = study.strongest_rates(usual := state.sensitivity("CH4"))[0]
    alone = state.sensitivity("CH4", {strongest.replace(" ", ""): 10, "default": 1})
    expected = np.log(10) * abs(usual["column"].sel(parameter=strongest))
    assert alone["column"].attrs["error_from_rates"] == pytest.approx(expected)
    for factors in (0.5, {strongest: 0.5}, {"default": True}):
        with pytest.raises(ValueError, match="from 1 to"):
            state.sensitivity("CH4", factors)


@pytest.mark.slow
def test_it_says_when_it_cannot_be_had_or_did_not_converge(monkeypatch):
    chem, states = Chemistry(scheme="kinetics"), []
    with pytest.raises(ValueError, match="too deep for a transit"):
        column.steady_state(chem, T[:9], P[:9], 1e5, 10).sensitivity("CH4")
    state = steady_state(chem, small_planet(), kzz=1e5, callback=states.append)
    with pytest.raises(ValueError, match="not yet steady"):
        states[0].sensitivity("CH4")
    monkeypatch.setattr(adjoint, "_VECTORS", 1)
    monkeypatch.setattr(adjoint, "_RESTARTS", 1)
    with pytest.warns(AccuracyWarning, match="did not converge"):
        state.sensitivity("CH4")
