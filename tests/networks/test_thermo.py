import csv
import json

import cantera
import numpy as np
import pytest

from relaxkernel import ClampWarning
from relaxkernel.column import steady_state
from relaxkernel.networks import Kinetics
from relaxkernel.networks.network import BUILT_IN, Network
from relaxkernel.networks.reduction import Reduction
from relaxkernel.networks.thermo import extended
from relaxkernel.physics.composition import make_composition
from relaxkernel.physics.thermo import paper_thermo
from relaxkernel.schemes.equilibrium import two_range_gibbs
from tests.support import CASES, network_2018

R = cantera.gas_constant
COLD = [3.386842, 0.003474982, -6.354696e-06, 6.968581e-09, -2.506588e-12, -30208.11, 2.590233]
HOT = [2.672146, 0.003056293, -8.73026e-07, 1.200996e-10, -6.391618e-15, -29899.21, 6.862817]
SHOMATE = [[30.092, 6.832514, 6.793435, -2.53448, 0.082139, -250.881, 223.3967]]
MODELS = {
    "NASA7": {"temperature-ranges": [300, 1000, 3000], "data": [COLD, HOT]},
    "NASA9": {"temperature-ranges": [300, 3000], "data": [[1e4, -20, *HOT]]},
    "Shomate": {"temperature-ranges": [300, 3000], "data": SHOMATE, "reference-pressure": "2 bar"},
    "constant-cp": {"T-min": 300, "T-max": 3000, "h0": "-242 kJ/mol", "s0": 2e5, "cp0": 3.4e4},
    "piecewise-Gibbs": {
        **{"T-min": 300, "T-max": 3000, "h0": "-241.8 kJ/mol", "dimensionless": True},
        "data": {"298.15": -120.26, "600": -72.0, "1500": -45.6, "2500": -38.9},
    },
}


def water(model, **changes):
    thermo = {"model": model, **MODELS[model], **changes}
    return cantera.Species.from_yaml(
        json.dumps({"name": "H2O", "composition": {"H": 2, "O": 1}, "thermo": thermo})
    )


def properties(thermo, T):
    """cp/R, H/R and S/R at 1 bar."""
    entropy = thermo.s(T) / R + np.log(thermo.reference_pressure / 1e5)
    return np.array([thermo.cp(T) / R, thermo.h(T) / R, entropy])


@pytest.mark.parametrize("model", MODELS)
def test_a_fit_is_kept_in_its_range_and_has_constant_cp_past_it(model):
    species = water(model)
    polynomials, fault = extended(species)
    ours = polynomials.for_cantera()
    assert fault is None and polynomials.fitted == (300, 3000)
    for T in (300, 450, 600, 1000, 1001, 2000, 2700, 3000):
        assert properties(ours, T) == pytest.approx(properties(species.thermo, T), rel=1e-10)
    for edge, T in ((300, 50), (300, 200), (3000, 3001), (3000, 6000)):
        cp, h, s = properties(species.thermo, edge)
        expected = cp, h + cp * (T - edge), s + cp * np.log(T / edge)
        assert properties(ours, T) == pytest.approx(expected, rel=1e-10)


def test_a_fit_that_claims_every_temperature():
    for species in (
        water("Shomate", **{"temperature-ranges": [0, 3000]}),
        water("constant-cp", **{"T-min": 0, "T-max": 1e300}),
    ):
        ours = extended(species)[0].for_cantera()
        assert properties(ours, 200) == pytest.approx(properties(species.thermo, 200), rel=1e-10)


def test_swapped_ranges_are_put_back_and_a_step_is_closed():
    ranges = {"temperature-ranges": [300, 1000, 5000]}
    right = water("NASA7", **ranges).thermo
    misprints = {"swapped": [HOT, COLD], "step at 1000 K": [COLD, [*HOT[:6], -HOT[6]]]}
    for words, data in misprints.items():
        polynomials, fault = extended(water("NASA7", data=data, **ranges))
        assert words in fault
        for T in (400, 2000, 5000):
            ours = properties(polynomials.for_cantera(), T)
            assert ours == pytest.approx(properties(right, T), rel=1e-4)


@pytest.mark.parametrize("piece", [COLD, [*HOT[:4], 1e-13, *HOT[5:]]], ids=["dives", "soars"])
def test_a_fit_that_runs_away_inside_its_range_is_cut_short(piece):
    polynomials, fault = extended(
        water("NASA7", data=[piece], **{"temperature-ranges": [300, 6e3]})
    )
    assert "used only from 300 to" in fault
    assert 5 < polynomials.for_cantera().cp(6000) / R < 7.5  # water has 7.3


def test_cantera_evaluates_the_plain_data():
    network = Network()
    assert tuple(network.thermo) == network.species
    for T in (200, 300, 999, 1000, 1452, 4500, 6000):
        terms = [-0.5 / T**2, (np.log(T) + 1) / T, 1 - np.log(T), -T / 2, -(T**2) / 6]
        terms += [-(T**3) / 12, -(T**4) / 20, 1 / T, -1]
        rows = [
            p.coefficients[np.searchsorted(p.joins, T, "right")] for p in network.thermo.values()
        ]
        np.testing.assert_allclose(network.gibbs(T), np.array(rows) @ terms, rtol=1e-11)


def test_the_built_in_fits_are_physical_everywhere():
    network = Network()
    for entry in json.loads(BUILT_IN.read_text())["species"]:
        assert extended(cantera.Species.from_dict(entry))[1] is None, entry["name"]
    classical = np.maximum(3 * network.atoms.sum(axis=1) - 1.5, 2.5)
    for T in np.linspace(200, 6000, 117):
        network.gas.TP = T, 1e5
        cp = network.gas.standard_cp_R
        assert ((cp > 2.49) & (cp < 1.25 * classical)).all(), T


def test_the_built_in_fits_against_nasa_s():
    """From 3000 K up, a difference in the heat of formation no longer hides a bad fit."""
    network, paper = Network(), paper_thermo()
    nasa = {s.name: s.thermo for s in cantera.Species.list_from_file("nasa_gas.yaml")}
    nasa["CO2H"] = nasa["COOH"]
    for T in (3000.0, 4000.0, 5000.0, 6000.0):
        ours = dict(zip(network.species, network.gibbs(T), strict=True))
        gibbs = two_range_gibbs(paper.polynomials.T, T, np.log(T), 1 / T)
        by_cantera = {s: (t.h(T) / T - t.s(T)) / R for s, t in nasa.items() if s in ours}
        for theirs in (dict(zip(paper.names, gibbs, strict=True)), by_cantera):
            gaps = {s: abs(ours[s] - theirs[s]) / np.log(10) for s in theirs if s in ours}
            assert len(gaps) > 20 and max(gaps.values()) < 1.2, (T, gaps)


def test_the_built_in_equilibrium_against_nasa_s(notices):
    species = cantera.Species.list_from_file("nasa_gas.yaml")
    species = [s for s in species if s.composition.keys() <= {"H", "He", "C", "N", "O"}]
    gas, kinetics = cantera.Solution(thermo="ideal-gas", species=species), Kinetics()
    for T in (200, 500, 1000, 1500, 2000, 2500):
        for P in (1e-3, 1e1, 1e5, 1e9):
            ours = dict(zip(kinetics.species, kinetics.equilibrium(T, P), strict=True))
            gas.TPX = T, P * 1.01325, {"H": 1, **kinetics.abundances}  # it takes 1 bar for 1 atm
            gas.equilibrate("TP")
            for name in ("CH4", "CO", "H2O", "CO2", "NH3", "N2", "HCN", "H"):
                assert ours[name] == pytest.approx(gas[name].X[0], rel=0.3, abs=1e-8), (T, P)


def test_no_minor_species_takes_over_anywhere():
    network = Network()
    T, P = np.geomspace(200, 6000, 60), np.geomspace(1e-3, 1e9, 13)
    x = network.equilibrium(make_composition(), T, P)
    large = network.atoms[:, 1:].sum(axis=1) > 2
    large[network.species.index("CO2")] = False
    carbon = x * network.atoms[:, 1]
    assert (carbon[..., large].sum(axis=-1) < 1e-3 * carbon.sum(axis=-1)).all()


def test_hot_deep_gas(cli):
    flags = "--gravity", 10, "--kzz", 1e8, "--scheme", "kinetics", "--output", "c.csv"
    outcome = cli("column", CASES / "kinetics_hot_deep_gas.dat", *flags)
    with open("c.csv") as file:  # noqa: PTH123
        bottom = next(csv.DictReader(line for line in file if line[0] != "#"))
    assert float(bottom["pressure_bar"]) == 800
    assert float(bottom["CO"]) == pytest.approx(3.8e-4, abs=0.05e-4)
    assert outcome.err.count("constant heat capacity") == 1


def test_the_coupled_scheme_s_reverse_rates_are_those_of_the_extended_fits():
    network = Network()
    reduction, T, P = Reduction(network, make_composition()), np.array([6000.0]), np.array([1e8])
    logs = np.log(reduction.conditions(T, P, reduction.equilibrium(T, P)[0]).coefficients[..., 0])
    index = network.equations.index("CO2H (+M) <=> CO + OH (+M)")
    nasa = {s.name: s.thermo for s in cantera.Species.list_from_file("nasa_gas.yaml")}
    g = {s: (nasa[s].h(6000) / 6000 - nasa[s].s(6000)) / R for s in ("COOH", "CO", "OH")}
    expected = g["CO"] + g["OH"] - g["COOH"] + np.log(1e8 / 1e5)
    assert logs[1, index] - logs[0, index] == pytest.approx(expected, abs=0.1)


@pytest.mark.parametrize("name", ["Venot2020_Taurex", "Venot2020_reduced_TAUREX"])
def test_freckll_s_own_misprints_are_mended_with_a_notice(freckll_data, notices, name):
    kinetics = Kinetics(network=freckll_data / name)
    [notice] = notices()
    assert "CO2H (its two ranges were swapped), HOCH2O (" in notice
    x = kinetics.equilibrium(5000, 8e7)
    assert x[kinetics.species.index("CO")] == pytest.approx(3.8e-4, rel=0.05)


@pytest.mark.parametrize("T", [250, 4500])
def test_one_notice_past_a_range(notices, T):
    P = np.geomspace(1e8, 1e4, 5)
    uses = (
        lambda kinetics, x: kinetics.equilibrium([1000, T], 1e5),
        lambda kinetics, x: kinetics.step(x, T, 1e5, 1e-3),
        lambda kinetics, x: steady_state(kinetics, np.linspace(2500, T, 5), P, 1e5, 10),
    )
    for use in uses:
        kinetics = Kinetics()
        x = kinetics.equilibrium([300, 4000], 1e5)[:, 0]
        kinetics.equilibrium(np.ma.array([1000, T], mask=[0, 1]), 1e5)
        assert not notices()
        use(kinetics, x), use(kinetics, x)
        [notice] = notices()
        assert notice.startswith(f"{T} K is past") and "from 300 to 4000 K" in notice


def test_the_notice_for_pathways(cli):
    assert not cli("pathway", "CH4", "CO").err
    hot = cli("pathway", "CH4", "CO", "--temperature", 5500, "--pressure", 100)
    assert hot.status == 0 and hot.err.count("5500 K is past") == 1


@pytest.mark.slow
def test_kinetics_says_when_it_holds_cells_at_the_edge():
    with pytest.warns(ClampWarning, match="1 cells") as caught:
        Kinetics(network=network_2018()).equilibrium([1000, 7000], 1e5)
    assert [warning.filename for warning in caught] == [__file__]
