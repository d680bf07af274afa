"""Gas in which a clean report once hid a wrong answer: cool and lit, or cut off at the top."""

import itertools

import numpy as np
import pytest
import xarray as xr

import relaxkernel as rk
from bench.accuracy import boxes, tops
from relaxkernel.column import steady_state
from relaxkernel.io.references import floored_factor
from relaxkernel.networks.network import Network
from relaxkernel.physics.constants import AU
from tests.support import CASES, chemistry, sulphur_network, third_party

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
]


def with_sulphur(*gas, **options):
    return chemistry(*gas, scheme="kinetics", network=sulphur_network(), **options)


@pytest.mark.parametrize(("time", "stepping"), list(enumerate(boxes.STEPPING)))
def test_cool_lit_boxes_against_cantera(time, stepping):
    data, chem = xr.load_dataset(third_party("boxes/lit_boxes_10x.nc")), with_sulphur(10)
    data = data.sel(species=list(chem.species))
    assert tuple(data["reaction"].values) == rk.Starlight(chem, distance=AU).reactions
    given = (data[name].values for name in ("temperature", "pressure", "start", "photolysis"))
    ours = boxes.stepped(chem, boxes.Boxes(*given), *stepping)
    assert floored_factor(ours, data["reference"].values[time]).max() < 1.3


@pytest.mark.parametrize("gas", [(0.1, None), (300, None), (3, 2)], ids=str)
def test_random_boxes_against_cantera(gas):
    chem = with_sulphur(*gas)
    some = boxes.random_boxes(chem, 8, seed=11)
    truths = list(boxes.by_cantera(Network(sulphur_network(), lit=True), some, 1e-6, 1e-30))
    for stepping, truth in zip(boxes.STEPPING, np.transpose(truths, (1, 2, 0)), strict=True):
        is_known = np.isfinite(truth).all(axis=0)
        errors = boxes.errors(chem, boxes.stepped(chem, some, *stepping), truth)
        assert is_known.sum() >= 6 and errors[is_known].max() < 1.3


@pytest.mark.parametrize("name", ["hd189", "w39b"])
def test_the_top_of_the_model_does_not_matter(name):
    case = tops.lit_case(third_party(f"columns/{name}_light.csv"), third_party("vulcan"))
    columns = [case.solved(top) for top in (1e-8, 3e-7, 1e-6, 1e-5)]
    for high, low in itertools.combinations(columns, 2):
        assert tops.difference(high, low)[0] < 1.3


def test_a_cool_column_with_a_front_of_sulphur_becomes_steady():
    bar, T = np.loadtxt(CASES / "cool_profile.csv", delimiter=",", skiprows=1).T
    chem, P, cosine = with_sulphur(100, basis="mass"), bar * 1e5, 0.669
    light = rk.Starlight(chem, "Sun", None, 0.25 * AU)
    column = steady_state(chem, T, P, 1e3, 0.8, light=light, cos_zenith=cosine)
    # With closed ends, mixing only moves a species about. So chemistry makes as much as it takes.
    rates = chem.tendencies(column.x, T, P, photolysis=column.photolysis)
    made = (rates * P)[chem.species.index("S8")]
    assert abs(made.sum()) < 0.01 * abs(made).sum()
    assert column.x[chem.species.index("S8")].max() > 1e-3
