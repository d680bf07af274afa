"""``relaxkernel reduce``, and the same from Python."""

import json
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
import xarray as xr

import relaxkernel as rk
from relaxkernel.io.references import COLUMNS
from relaxkernel.planet import Planet
from relaxkernel.reduction import reduce, run
from relaxkernel.reduction.check import checked
from relaxkernel.reduction.settings import ReductionSettings, brief_of
from relaxkernel.reduction.sketch import Sketch
from tests.planet.cases import made_up
from tests.support import chemistry, sulphur_network

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")

PLANET = "--radius", 9e7, "--gravity", 10
PROFILE = COLUMNS / "warm_k1e9.csv"


def write_winds(path):
    winds = made_up(np.arange(-67.5, 90, 45), np.arange(0.0, 360, 45), np.geomspace(1, 1e7, 12))
    winds.assign(T=(winds["T"] - 400).clip(max=2400).assign_attrs(units="K")).to_netcdf(path)


@pytest.fixture
def small_sketches(monkeypatch):
    monkeypatch.setattr(run, "SEARCH_GRID", (2, 10, 4))
    monkeypatch.setattr(run, "CHECK_GRID", (3, 12, 6))


@pytest.mark.slow
@pytest.mark.usefixtures("small_sketches")
def test_a_lit_planet_with_sulphur_keeps_its_error_on_a_third_grid(cli):
    write_winds("winds.nc")
    planet = "winds.nc", *PLANET, "--kzz", 1e9
    gas = "--network", sulphur_network(), "--metallicity", 10, "--star", "Sun", "--distance", 0.05
    outcome = cli("reduce", *planet, *gas, "--output", "planet.rkt")
    assert outcome.status == 0 and "the error is met" in outcome.out
    assert "tracers ..." in outcome.out and "above 10 mbar" in outcome.out
    report, chem = json.loads(Path("planet.json").read_text()), rk.Chemistry.load("planet.rkt")
    assert report["tracers"] == list(chem.long_lived) and len(chem.long_lived) <= 18
    assert {"H2", "He", "CO"} <= set(report["carriers"]) - set(chem.long_lived)
    assert len(report["reactions"]) < report["whole"]["reactions"] / 3
    assert Path("planet.png").stat().st_size
    assert chemistry(scheme="kinetics", network="planet.yaml").species == chem.species

    for name, flags in (("few", ("--table", "planet.rkt")), ("all", gas)):
        outcome = cli("winds", *planet, *flags, "--output", name)
        assert outcome.status == 0 and "outside the range" not in outcome.err
    few, every = (xr.load_dataset(f"{name}/atmosphere.nc") for name in ("few", "all"))
    assert every["SO2"].max() > 1e-6
    logs = [abs(np.log(few[s].clip(1e-8) / every[s].clip(1e-8))) for s in report["observed"]]
    factors = np.exp(xr.concat(logs, "species").max("species"))
    for cells in (factors, factors.where(factors.pressure < 1e3, drop=True)):
        assert (cells < 1.1).mean() > 0.9 and (cells < 1.5).mean() > 0.99

    lit, T, P = rk.Starlight.load("planet.rkt"), np.full(3, 1200.0), np.array([30, 10, 3.0])
    J = lit.photolysis(x := chem.equilibrium(T, P), T, P, 1.0, 10)
    assert chem.step(x.copy(), T, P, 1, photolysis=J).doubtful == 0
    with pytest.warns(rk.SubsetWarning):
        assert chem.step(x, T, P, 1, photolysis=1e3 * J).doubtful == 3


@pytest.mark.slow
@pytest.mark.usefixtures("small_sketches")
def test_a_failed_check_is_followed_by_a_stricter_search(cli, monkeypatch):
    monkeypatch.setattr(run, "LENIENCIES", (300, 1))  # so that the first keeps too little
    flags = "--contrast", 400, "--observe", "CH4,NH3"
    outcome = cli("reduce", PROFILE, *PLANET, *flags, "--output", "planet.rkt")
    assert outcome.status == 0 and outcome.out.count("reactions ...") == 2


@pytest.mark.slow
@pytest.mark.usefixtures("small_sketches")
def test_flags_and_objects_give_the_same_table_and_say_what_it_reached(cli, monkeypatch):
    monkeypatch.setattr(run, "LENIENCIES", (300,))
    flags = "--contrast", 400, "--observe", "CH4,NH3", "--basis", "volume"
    outcome = cli("reduce", PROFILE, *PLANET, *flags, "--output", "first.rkt")
    assert outcome.status == 3 and "not met" in outcome.out and "What was reached" in outcome.out
    keys = {"winds": str(PROFILE), "radius": 9e7, "gravity": 10, "contrast": 400}
    chem = chemistry(scheme="kinetics", basis="volume")
    planet = ReductionSettings.from_keys(keys).make_planet(chem)
    with pytest.warns(rk.AccuracyWarning, match="not met"):
        again = reduce(chem, planet, observe=["CH4", "NH3"], progress=False)
    assert again.light is None and again.chemistry.basis == "volume"
    assert again.save("second.rkt")[0].read_bytes() == Path("first.rkt").read_bytes()


def test_a_file_s_keys_and_the_objects_ask_for_the_same(monkeypatch, tmp_path):
    def no_search(reducer, progress):
        return SimpleNamespace(report={"is_met": True}, brief=reducer.brief)

    monkeypatch.setattr(run.Reducer, "run", no_search)
    write_winds(path := tmp_path / "winds.nc")
    size = {"radius": 9e7, "gravity": 10}
    chem = chemistry(scheme="kinetics", basis="mass", metallicity=3)
    wishes = {"observe": ["CH4"], "error": 0.2}
    one = reduce(path, **size, metallicity=3, kzz=1e9, **wishes).brief
    other = reduce(chem, Planet.from_file(path, **size), kzz=1e5, **wishes).brief
    np.testing.assert_allclose(one.planet.kzz, other.planet.kzz)
    assert one.chemistry.abundances == other.chemistry.abundances
    assert (list(one.observe), one.error) == (list(other.observe), other.error)


def test_a_profile_s_gas_turns_as_a_solid_body_aloft():
    keys = {"winds": str(PROFILE), "radius": 9e7, "gravity": 10.0, "contrast": 400.0, "jet": 1e3}
    planet = ReductionSettings.from_keys(keys).make_planet(chemistry())
    renewal = planet.fluxes.east[:, -1, :-1] / planet.grid.mass[:, -1]
    np.testing.assert_allclose(renewal * 2 * np.pi * 9e7 / 1e3, planet.grid.shape[2], 0.03)
    assert np.ptp(planet.T[:, -1]) == pytest.approx(400, rel=0.1)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (("--observe", "SO2"), "observe names 'SO2'"),
        (("--error", 0), "error"),
        (("--jet", 100), "without the contrast"),
        (("--contrast", 100, "--coarsen", 2), "with a profile"),
        (("--output", "planet.yaml"), "use .rkt"),
        (("--network", "planet.yaml"), "would replace planet.yaml"),
    ],
)
def test_mistakes_are_refused_before_the_search(cli, flags, words):
    write_winds("winds.nc")
    cli("reduce", "winds.nc", *PLANET, "--output", "planet.rkt", *flags).refused(words)
    assert [path.name for path in Path().iterdir()] == ["winds.nc"]


LEAK = """
phases:
- name: gas
  thermo: ideal-gas
  kinetics: gas
  species: [{nasa_gas.yaml/species: [H2, H2O, O, He]}]
reactions:
- {equation: H2O => O + H2, rate-constant: {A: 1.0e-8, b: 0, Ea: 0}}
- {equation: O + H2 => H2O, rate-constant: {A: 1.0e+6, b: 0, Ea: 0}}
"""


@pytest.mark.slow
def test_a_species_that_would_pile_up_in_place_becomes_a_tracer(tmp_path, monkeypatch):
    """Without its second reaction, nothing but transport takes O away."""
    monkeypatch.chdir(tmp_path)
    write_winds("winds.nc")
    Path("leak.yaml").write_text(LEAK)
    keys = {"winds": "winds.nc", "radius": 9e7, "gravity": 10.0, "network": "leak.yaml"}
    reducer = run.Reducer(brief_of(ReductionSettings.from_keys(keys)))
    whole, carriers = reducer.whole, {"H": "H2", "He": "He"}
    sketch = Sketch(whole, reducer.brief.planet, (2, 8, 4), None, lambda: None)
    both = whole.everything()._replace(tracers=np.isin(whole.names, "H2O"))
    sound, leaking = (
        checked(whole, sketch, choice, carriers, sketch.state, lambda: None)
        for choice in (both, whole.without(both, "reactions", [1]))
    )
    assert sound.table.long_lived == ("H2O",) and sound.error < 0.01
    assert set(leaking.table.long_lived) == {"H2O", "O"} and leaking.error > 1
