"""The errors of the limbs' means, and finer grids until they are small."""

import pickle
import shutil
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from bench.accuracy.limb_errors import ratios_to_the_distance
from relaxkernel import AccuracyWarning
from relaxkernel.planet import Grid, Planet, grid_errors, room, steady_state
from relaxkernel.planet.output import files
from relaxkernel.planet.steady import memory, refinement, search, solve, tuning
from relaxkernel.planet.stepping import TimeStepper
from tests.planet.cases import PLANET, on_real_winds, profile, quenched, starlight, summary_of
from tests.support import CASES, chemistry, sulphur_network

WARM = CASES / "winds" / "warm.nc"
WINDS = "winds", WARM, "--radius", 9e7, "--gravity", 5, "--kzz", 1e9, "--scheme", "coupled"


@pytest.fixture
def warm():
    return Planet.from_file(WARM, radius=9e7, gravity=5)


def solved(planet, **keywords):
    return steady_state(chemistry(scheme="coupled"), planet, kzz=1e5, **keywords)


@pytest.mark.parametrize("shape", [(8, 12, 16), (3, 7, 5), (2, 2, 4)])
def test_three_trials_recover_each_axis_s_error_of_first_order(shape):
    whole = Planet.from_dataset(quenched(), radius=1e8, gravity=9)
    planet = whole.coarsened(nlat=shape[0], nlev=shape[1], nlon=shape[2])
    shapes = [trial.grid.shape for trial in grid_errors.trial_planets(planet)]
    slopes = np.array([0.3, -0.8, 0.5])
    mean, *trials = (np.exp(slopes @ (1 / np.array(counts))) for counts in (shape, *shapes))
    found = grid_errors.errors_by_axis(mean, np.array(trials), shapes)
    np.testing.assert_allclose(found, [1, 1.25, 1] * abs(slopes) / shape)


def test_errors_add_up_until_they_are_large():
    by_axis = np.outer([0.5, 0.3, 0.2], [0, 0.1, 0.4, 0.4 * np.e])
    np.testing.assert_allclose(grid_errors.combined(by_axis), [0, 0.1, 0.4, 0.8])


def test_every_mean_has_its_error_in_the_summary_and_on_the_screen(cli, warm):
    outcome = cli(*WINDS, "--output", "out")
    summary, state = summary_of("out"), solved(warm)
    assert summary["limb_errors"].keys() == summary["limbs"].keys()
    for limb in ("morning", "evening"):
        assert summary["limb_errors"][limb] == pytest.approx(state.limb_errors()[limb], rel=0.02)
    mean, error = (summary[key]["morning"]["CO2"] for key in ("limbs", "limb_errors"))
    assert f"{mean:.2e} +- {error:.{int(error < 0.1)}%}" in outcome.out
    assert pickle.loads(pickle.dumps(solved(warm))).limb_errors() == state.limb_errors()


def test_the_meridian_is_half_way_between_two_columns(cli):
    cli(*WINDS, "--limb", "meridian", "--output", "out")
    air = xr.load_dataset("out/atmosphere.nc")["CO2"].interp(lon=90).mean("lat")
    np.testing.assert_allclose(profile("out/evening_limb.csv")["CO2"], air, 1e-5)
    assert summary_of("out")["limb"] == "meridian"


def test_a_state_that_is_not_steady_has_no_errors_and_an_unsettled_trial_says_so(warm, monkeypatch):
    states = []
    state = solved(warm, callback=states.append)
    assert states[0].limb_errors() == {}
    monkeypatch.setattr(tuning, "MOST_IN_A_TRIAL", 1)
    with pytest.warns(AccuracyWarning, match="did not settle"):
        assert state.limb_errors()


def test_time_steps_have_errors_too_and_a_restart_goes_on_with_them(cli, monkeypatch):
    words = *WINDS, "--scheme", "tsai2018"
    cli(*words, "--days", 40, "--output", "whole")
    cli(*words, "--days", 15, "--output", "parts")
    shutil.copytree("parts", "damaged")
    Path("damaged/trial_grids.npz").write_text("no archive")
    taken, step = [], TimeStepper.step
    monkeypatch.setattr(TimeStepper, "step", lambda *given: taken.append(step(*given)))
    cli(*words, "--days", 40, "--resume", "--output", "parts")
    going_on = len(taken)
    cli(*words, "--days", 40, "--resume", "--output", "damaged")
    assert going_on < 0.8 * (len(taken) - going_on)
    errors = summary_of("whole")["limb_errors"]
    assert errors == summary_of("damaged")["limb_errors"] and errors["morning"]["CH4"] > 1e-3
    assert summary_of("parts")["limb_errors"]["morning"] == pytest.approx(
        errors["morning"], rel=0.02, abs=1e-6
    )
    cli(*words, "--overwrite", "--output", "parts")
    assert not Path("parts/trial_grids.npz").exists()

    cli(*words, "--output", "steady")
    for days in (1, 2):
        assert "not known" in cli(*words, "--days", days, "--resume", "--output", "steady").out


def test_the_terminators_are_refined_first(warm):
    grid = warm.coarsened().grid
    errors = np.array([[0.01], [0.01], [0.3]])
    lat, levels, lon = refinement.finer_axes(grid, grid, errors, 0.1, lambda shape: True)
    assert lat is grid.axes[0] and levels is grid.axes[1]
    widths = np.diff(np.degrees(lon.edges))
    assert abs(np.degrees(lon.edges) - [[-90], [90]]).min(axis=1) == pytest.approx(0, abs=1e-6)
    at_dawn, at_noon = widths[[len(widths) // 4, len(widths) // 2]]
    assert at_dawn < 45 / 3 and at_noon > 4 * at_dawn


def test_refinement_meets_its_error_beyond_the_file_s_grid_and_can_be_resumed(cli):
    words = *WINDS, "--observe", "NH3", "--output", "out"
    outcome = cli(*words, "--limb-error", 0.2)
    first = summary_of("out")
    assert "stopped because the error was met" in outcome.out
    assert max(first["limb_errors"][limb]["NH3"] for limb in ("morning", "evening")) <= 0.2
    data = xr.load_dataset("out/output.nc")
    assert data.sizes["pressure"] > 12 and f"x {data.sizes['pressure']} cells" in first["cells"]
    np.testing.assert_allclose(np.exp(files.axes_in(data)[1].edges[-1]), 0.4806, 1e-3)

    again = cli(*words, "--limb-error", 0.05, "--resume")
    second = summary_of("out")
    assert "x 12 cells" not in again.out and second["refinement"]["reached"] <= 0.05
    coarse, fine = (summary["limbs"]["morning"]["NH3"] for summary in (first, second))
    assert 0 < abs(np.log(fine / coarse)) < first["limb_errors"]["morning"]["NH3"]
    cli(*words, "--days", 1, "--resume").refused("--limb-error refined", "time steps")
    cli(*words, "--resume").refused("--limb-error refined", "that flag again")


def test_refinement_stops_where_the_memory_would_run_out(warm, monkeypatch):
    monkeypatch.setattr(room, "free_bytes", lambda: 12_000_000)
    with pytest.warns(AccuracyWarning, match="because the memory would run out"):
        state = solved(warm, limb_error=0.005)
    assert state.converged and state.refinement.reached > 0.005
    assert warm.T.size < state.planet.T.size < 12_000_000 / 4000


def test_refinement_stops_at_the_limit_on_cells(warm, monkeypatch):
    monkeypatch.setattr(memory, "MAX_CELLS", warm.T.size)
    with pytest.warns(AccuracyWarning, match="our limit on cells"):
        assert solved(warm, limb_error=0.005).converged


def test_a_few_levels_aloft_are_refined_though_they_add_few_cells():
    grid = Grid.even((4, 60, 8), 1e9, 700, 9e7, 10)
    errors = np.array([[0.001], [0.9], [0.001]])
    _, levels, _ = refinement.finer_axes(grid, grid, errors, 0.1, lambda shape: True, True)
    assert 60 < len(levels.centres) < 78


def test_refinement_keeps_the_last_grid_that_had_a_steady_state(warm, monkeypatch):
    class Impatient(solve.Solve):
        def run(self, planet, *more):
            self._last_iteration = 0 if planet.T.size > warm.T.size else self._last_iteration
            return super().run(planet, *more)

    monkeypatch.setattr(search, "Solve", Impatient)
    with pytest.warns(AccuracyWarning, match="a finer grid found no steady state"):
        state = solved(warm, limb_error=0.01)
    assert state.converged
    assert state.limbs()["morning"] == pytest.approx(solved(warm).limbs()["morning"], rel=1e-3)


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"limb_error": 10}, "from 0.005 to 1"),
        ({"limb_error": 0.1, "observe": ["SO2"]}, "SO2"),
        ({"observe": ["CH4"]}, "without limb_error"),
        ({"limb": "ray"}, "'rays' or 'meridian'"),
    ],
)
def test_bad_arguments(warm, keywords, words):
    with pytest.raises(ValueError, match=words):
        solved(warm, **keywords)


def test_refinement_needs_a_steady_state_that_a_transit_sees(cli):
    quenched().to_netcdf("f.nc")
    words = "winds", "f.nc", *PLANET, "--limb-error", 0.1, "--output", "out"
    cli(*words, "--days", 1).refused("limb_error would have no effect")
    cli(*words, "--top", 0.1).refused("too deep for a transit")


@pytest.mark.slow
def test_the_errors_cover_the_distance_to_a_finer_grid(warm):
    planets = warm, on_real_winds(0.6, 10, 4, 16), on_real_winds(0.45, 8, 4, 12)
    ratios = np.concatenate(
        [ratios_to_the_distance(chemistry(), planet, kzz=1e5) for planet in planets]
    )
    assert (ratios >= 1).mean() >= 0.9


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
def test_the_stand_in_s_limbs_hardly_depend_on_where_its_cells_fall():
    chem = chemistry(10, scheme="kinetics", network=sulphur_network(), basis="mass")
    found = []
    for nlon in (14, 16):
        planet = on_real_winds(0.65, nlon, 4, 16, gravity=4.3)
        start = found[0] if found else None
        found.append(steady_state(chem, planet, light=starlight(chem, planet, 0.048), start=start))
    for limb in ("morning", "evening"):
        assert found[0].limbs()[limb] == pytest.approx(found[1].limbs()[limb], rel=0.12)
