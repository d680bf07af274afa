"""``relaxkernel reduce``, and the same from Python."""

import json
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
import xarray as xr

import relaxkernel as rk
from relaxkernel.io.references import COLUMNS
from relaxkernel.networks import stored
from relaxkernel.networks.network import Network
from relaxkernel.networks.part import part_of
from relaxkernel.planet import Planet
from relaxkernel.reduction import reduce, run
from relaxkernel.reduction.carriers import inert_carriers
from relaxkernel.reduction.piling import piling_up
from relaxkernel.reduction.progress import Progress
from relaxkernel.reduction.settings import ReductionSettings, brief_of
from relaxkernel.reduction.sketch import sketch_of
from relaxkernel.reduction.whole import Stepper
from tests.planet.cases import made_up
from tests.support import chemistry

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")

PLANET = "--radius", 9e7, "--gravity", 10
PROFILE = COLUMNS / "warm_k1e9.csv"


def write_winds(path):
    winds = made_up(np.arange(-67.5, 90, 45), np.arange(0.0, 360, 45), np.geomspace(1, 1e7, 12))
    winds.assign(T=(winds["T"] - 400).clip(max=2400).assign_attrs(units="K")).to_netcdf(path)


def write_lit_network():
    """The part of Venot's full network that has at most one carbon atom: it is quick to reduce."""
    network = Network("venot2020", lit=True)
    names = {
        s.name
        for s in network.gas.species()
        if s.composition.get("C", 0) < 2 and sum(s.composition.values()) < 7
    }
    members = [{*r.reactants, *r.products} for r in network.gas.reactions()]
    members += [{r.species, *r.products} for r in network.photolysis]
    part = part_of(network, names, [each <= names for each in members])
    stored.write(part, Path("lit.yaml"), "lit.npz")
    stored.write_cross_sections(part, Path("lit.npz"))


@pytest.fixture
def brief_checks(monkeypatch):
    monkeypatch.setattr(run, "CONFIRMATION", ((3, 10, 6), 2))
    monkeypatch.setattr(run, "FINAL_CHECK", ((4, 12, 8), 2))


@pytest.mark.slow
@pytest.mark.usefixtures("brief_checks")
def test_a_lit_planet_keeps_its_error_in_a_longer_run(cli):
    write_winds("winds.nc")
    write_lit_network()
    planet = "winds.nc", *PLANET, "--kzz", 1e9
    star = "--network", "lit.yaml", "--star", "Sun", "--distance", 0.05
    outcome = cli("reduce", *planet, *star, "--output", "planet.rkt")
    assert (
        outcome.status == 0 and "the error is met" in outcome.out and "tracers ..." in outcome.out
    )
    report, chem = json.loads(Path("planet.json").read_text()), rk.Chemistry.load("planet.rkt")
    assert report["tracers"] == list(chem.long_lived) and len(chem.long_lived) <= 12
    assert {"H2", "He", "CO"} <= set(report["carriers"]) - set(chem.long_lived)
    assert len(report["reactions"]) < report["whole"]["reactions"] / 2
    assert Path("planet.png").stat().st_size
    assert chemistry(scheme="kinetics", network="planet.yaml").species == chem.species

    for name, flags in (("few", ("--table", "planet.rkt")), ("all", (*star, "--transport", "all"))):
        outcome = cli("winds", *planet, *flags, "--days", 15, "--output", name)
        assert outcome.status == 0 and "outside the range" not in outcome.err
    few, every = (xr.load_dataset(f"{name}/output.nc") for name in ("few", "all"))
    ratios = [few[s].clip(1e-7) / every[s].clip(1e-7) for s in report["observed"]]
    factors = np.exp(abs(np.log(ratios)).max(axis=0))
    assert np.mean(factors < 1.1) > 0.9 and np.mean(factors < 1.5) > 0.99

    lit, T, P = rk.Starlight.load("planet.rkt"), np.full(3, 1200.0), np.array([30, 10, 3.0])
    J = lit.photolysis(x := chem.equilibrium(T, P), T, P, 1.0, 10)
    assert chem.step(x.copy(), T, P, 1, photolysis=J).doubtful == 0
    with pytest.warns(rk.SubsetWarning):
        assert chem.step(x, T, P, 1, photolysis=1e3 * J).doubtful == 3


@pytest.mark.slow
@pytest.mark.usefixtures("brief_checks")
def test_flags_and_objects_give_the_same_table_and_say_what_it_reached(cli, monkeypatch):
    monkeypatch.setattr(run, "_TRACERS_SHARE", 1e3)  # so that too few tracers are kept
    monkeypatch.setattr(run, "_TRACERS_ON_SKETCHES", 1e3)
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


def test_a_sketch_keeps_a_uniform_tracer_and_the_jet():
    keys = {"winds": str(PROFILE), "radius": 9e7, "gravity": 10.0, "contrast": 400.0, "jet": 1e3}
    planet = ReductionSettings.from_keys(keys).make_planet(chemistry())
    sketch = sketch_of(planet, np.zeros(planet.grid.shape[1] + 1))
    np.testing.assert_allclose(
        sketch.arrivals(np.ones((*sketch.T.shape, 1)))[..., 0], sketch.inflow
    )
    # Aloft, the gas turns as a solid body, through rings of 7 and of 4 columns.
    turns = sketch.inflow[-1] * 2 * np.pi * 9e7 / 1e3
    np.testing.assert_allclose(np.sort(turns), [4] * 4 + [7] * 7, 0.03)
    assert np.ptp(sketch.T[-1]) == pytest.approx(400, rel=0.1)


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


@pytest.mark.slow
def test_the_boxes_notice_a_slower_route_from_ammonia_to_nitrogen():
    keys = {"winds": str(PROFILE), "radius": 9e7, "gravity": 10.0, "contrast": 0.0}
    reducer = run.Reducer(brief_of(ReductionSettings.from_keys(keys)))
    whole, (_, boxes) = reducer.whole, reducer._trials()
    stepper = Stepper(whole, everything := whole.everything(), inert_carriers(whole))
    hydrazines = [s for s, name in enumerate(whole.names) if name.startswith("N2H")]
    lesser = whole.tidied(everything.without("species", hydrazines))
    errors = boxes.errors(boxes.run(stepper, lesser), boxes.run(stepper, everything))
    worst = dict(zip(reducer.observed, errors.max(axis=(0, 1)), strict=True))
    assert worst["NH3"] > 0.05 and worst["CO"] < 0.005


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
def test_a_species_that_piles_up_gets_its_reactions_back(tmp_path, monkeypatch):
    """Without its second reaction, O takes 5% of the oxygen in 60 days."""
    monkeypatch.chdir(tmp_path)
    write_winds("winds.nc")
    Path("leak.yaml").write_text(LEAK)
    keys = {"winds": "winds.nc", "radius": 9e7, "gravity": 10.0, "network": "leak.yaml"}
    reducer, progress = run.Reducer(brief_of(ReductionSettings.from_keys(keys))), Progress(False)
    tracers, carriers = np.isin(reducer.whole.names, "H2O"), inert_carriers(reducer.whole)
    choice = reducer.whole.everything().without("reactions", [1])._replace(tracers=tracers)
    table = reducer._table(choice, carriers)
    assert piling_up(reducer.planet, table, progress) == ["O"]
    mended, table = reducer._without_piles(choice, table, carriers, progress)
    assert mended.reactions.all() and table.long_lived == ("H2O",)
