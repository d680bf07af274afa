"""A reduced table's starlight takes only the bands that its own reactions tell apart."""

import numpy as np
import pytest

import relaxkernel as rk
from relaxkernel.chemistry import front_for, scheme_of
from relaxkernel.networks.network import Network
from relaxkernel.networks.part import part_of
from relaxkernel.schemes.kinetics.reduced import Range
from relaxkernel.tables import bands
from relaxkernel.tables.kinetics_programs import mechanism_of
from relaxkernel.tables.reduced import closed, table_of
from tests.reduction.cases import CARRIERS, whole

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
]


def test_its_rates_are_those_of_every_wavelength(monkeypatch):
    network, gas = Network("venot2020", lit=True), scheme_of(whole()).composition
    names = {*CARRIERS.values(), "H", "OH", "NH3", "NH2", "CH4", "CH3", "CO2", "HCN", "CN"}
    is_kept = [{*r.reactants, *r.products} <= names for r in network.gas.reactions()]
    is_kept += [{r.species, *r.products} <= names - {"H2"} for r in network.photolysis]
    part = part_of(network, names, is_kept)
    made_for = Range([0.1, 1e7], [500, 500], [2000, 2000], [1e3] * len(part.photolysis))
    mechanism = closed(mechanism_of(part, part.species, "mass"), gas, CARRIERS, made_for)
    chem = front_for(rk.Chemistry, table_of(part, mechanism, gas, names))

    few = rk.Starlight(chem, "Sun", None, 7.5e9, 9e7)
    monkeypatch.setattr(bands, "fewest", lambda *given: list(np.arange(len(given[-1]))[:, None]))
    every = rk.Starlight(chem, "Sun", None, 7.5e9, 9e7)
    assert scheme_of(few).sections["plan"][2] < bands.MOST_BANDS / 3

    P, T = np.geomspace(1e6, 0.1, 30)[:, None], np.linspace(600, 1800, 4) * np.ones((30, 1))
    column = chem.equilibrium(T, 1e5), T, P, np.array([1, 0.1, -0.05, 0.5]), 10
    found, wanted = few.photolysis(*column), every.photolysis(*column)
    is_lit = wanted > 0.01 * wanted.max(axis=(1, 2), keepdims=True)
    assert len(wanted) > 2 and abs(found / (wanted + 1e-300) - 1)[is_lit].max() < 0.03
