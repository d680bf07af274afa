"""Reactions by their equations, and factors on their rates."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import relaxkernel as rk
from relaxkernel.networks.network import Network
from relaxkernel.networks.reaction_names import Reactions
from tests.support import chemistry, of_water

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")

SPECIES = "H", "H2", "O", "OH", "H2O", "SO", "SO2", "1CH2", "CH3", "CH2(S)", "He"
THERMAL = [
    "OH + SO <=> H + SO2",
    "2 H (+M) <=> H2 (+M)",
    "O + SO + M <=> SO2 + M",
    "1CH2 + H2 => CH3 + H",
    "CH3 + H => 1CH2 + H2",
    "H + OH <=> H2O",
    "H + OH + M <=> H2O + M",
    "CH2(S) + H2 <=> CH3 + H",
    "H + SO2 <=> OH + SO",
]
REACTIONS = Reactions(SPECIES, THERMAL, [["SO2", "SO", "O"], ["H2O", "H", "OH"]])


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("SO + OH = SO2 + H", [0]),
        ("h+so2<=>so+oh", [0]),
        ("SO2 + H -> OH + SO", [0]),
        ("H + H = H2", [1]),
        ("2H + M = H2 + M", [1]),
        ("H2 (+ M) ⇌ 2 H (+ M)", [1]),
        ("SO + O + M = SO2 + M", [2]),
        ("H2 + 1CH2 => H + CH3", [3]),
        ("1CH2 + H2 = CH3 + H", [3, 4]),
        ("OH + H = H2O", [5]),
        ("CH2(S)+H2=CH3+H", [7]),
        ("SO2 + hv = O + SO", [9]),
        ("SO2 -> SO + O", [9]),
    ],
)
def test_a_reaction_in_any_spacing_or_order(typed, meant):
    assert REACTIONS.named(typed) == [REACTIONS.names[k] for k in meant]


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("SO2 = SO + O", r"fits several.*'O \+ SO \+ M <=> SO2 \+ M', 'SO2 \+ hv -> SO \+ O'"),
        ("SO + OH = SO2 + H2", r"no reaction.*nearest are 'OH \+ SO <=> H \+ SO2'"),
        ("SO + OH + M = SO2 + H + M", "no reaction"),
        ("SO + OH", "no equation"),
        ("H = H = H", "no equation"),
    ],
)
def test_a_name_that_fits_none_or_several_is_refused(typed, words):
    with pytest.raises(ValueError, match=words):
        REACTIONS.named(typed)


@given(st.text("HOS2 +=<>-()Mhv.", max_size=25))
def test_any_text_is_a_reaction_or_is_refused(text):
    try:
        assert set(REACTIONS.named(text)) <= set(REACTIONS.names)
    except ValueError as error:
        assert repr(text) in str(error)


def test_duplicates_count_as_one():
    assert REACTIONS.names[8] == REACTIONS.names[0]
    assert REACTIONS.summed(np.arange(11.0))[THERMAL[0]] == 8


@pytest.mark.parametrize("source", [None, "venot2020", "gri30.yaml"])
def test_each_own_name_finds_itself_and_has_cantera_s_stoichiometry(source):
    network = Network(source)
    reactions = Reactions(network.species, network.equations, [])
    np.testing.assert_allclose(reactions.changes, network.stoichiometry)
    assert all(reactions.named(name) == [name] for name in reactions.names)


def test_a_factor_scales_both_directions_and_stays_with_the_table(tmp_path):
    plain = of_water(tmp_path)
    factors = {"H2 + O = OH + H": 3, "H2 + OH = H2O + H": 3, "H + H = H2": 3}
    of_water(tmp_path, rate_factors=factors).save(tmp_path / "scaled.rkt")
    scaled = rk.Chemistry.load(tmp_path / "scaled.rkt")
    T, P = np.array([1200.0, 3000.0]), 1e4
    x = plain.equilibrium(T[::-1], P)  # so that the two cells react opposite ways
    np.testing.assert_allclose(scaled.tendencies(x, T, P), 3 * plain.tendencies(x, T, P), 1e-10)
    np.testing.assert_array_equal(scaled.equilibrium(T, P), plain.equilibrium(T, P))
    assert "H2 + O <=> H + OH times 3.0" in scaled._scheme.provenance["rate_factors"]


@pytest.mark.parametrize(
    ("factors", "error", "words"),
    [
        ({"H + H = H2": -1}, ValueError, "from 0"),
        ({"H + H = H2": float("nan")}, ValueError, "from 0"),
        ({"H + H = H2": "2"}, ValueError, "must be a number"),
        ({"H + H = H2": 2, "H2 = 2H": 3}, ValueError, "twice"),
        ([("H + H = H2", 2)], TypeError, "must map"),
        ({3: 2}, TypeError, "as text"),
    ],
)
def test_bad_factors_are_refused(tmp_path, factors, error, words):
    with pytest.raises(error, match=words):
        of_water(tmp_path, rate_factors=factors)


def test_only_kinetics_takes_factors():
    with pytest.raises(ValueError, match="no single rates"):
        rk.Chemistry(rate_factors={"H + H = H2": 2})
    assert "rate_factors" not in chemistry(scheme="kinetics")._scheme.provenance
