"""A host that moves only the long-lived species is right, or is told what else must move."""

import re
import warnings

import numpy as np
import pytest

import relaxkernel as rk
from bench.accuracy import resting
from relaxkernel._calls import watch
from tests.support import chemistry, sulphur_network

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
CELLS = 1500
AIR = np.full(CELLS, 500.0), 1e4


def with_methanol(chem, share):
    """One cell has this share of its carbon in CH3OH, which does not react at 500 K."""
    x = chem.equilibrium(*AIR)
    weight = (chem.molar_masses["CH3OH"] / chem.molar_masses["CH4"]) ** (chem.basis == "mass")
    x[chem.species.index("CH3OH"), 7] = share * weight * x[chem.species.index("CH4"), 7]
    return x


def named_by(call):
    with warnings.catch_warnings(record=True, action="always") as caught:
        call()
    return [str(w.message).split(" gathered")[0] for w in caught if w.category is rk.SubsetWarning]


@pytest.mark.parametrize("basis", ["volume", "mass"])
def test_a_thousandth_of_an_element_is_named_once(basis):
    chem = rk.Chemistry(scheme="kinetics", basis=basis)
    assert not named_by(lambda: chem.step(with_methanol(chem, 9e-4), *AIR, 1))
    assert named_by(lambda: chem.advance(with_methanol(chem, 1.1e-3), *AIR, 1)) == ["CH3OH"]
    assert not named_by(lambda: chem.step(with_methanol(chem, 0.5), *AIR, 1))


@pytest.mark.parametrize("form", ["columns", "dict", "last", "density", "masked"])
def test_in_any_form_of_call(form):
    chem = rk.Chemistry(scheme="kinetics", basis="mass")

    def step(x):
        if form == "columns":  # the same small call again and again
            for _ in range(102):
                chem.step(x[:, :10], AIR[0][:10], np.full(10, 1e4), 1)
        elif form == "dict":
            chem.step(dict(reversed(list(zip(chem.species, x, strict=True)))), *AIR, 1)
        elif form == "last":
            chem.step(x.T.copy(), *AIR, 1, species_axis=-1)
        elif form == "density":
            chem.step(x * 1e3, *AIR, 1, density=np.full(CELLS, 1e3))
        else:
            x[:, 0] = 1e20
            chem.step(np.ma.masked_equal(x, 1e20), *AIR, 1)

    assert not named_by(lambda: step(with_methanol(chem, 5e-4)))
    assert named_by(lambda: step(with_methanol(chem, 2e-3))) == ["CH3OH"]


def test_on_a_gpu(cupy, monkeypatch):
    monkeypatch.setattr(watch, "_BETWEEN_LOOKS", 1)
    monkeypatch.setattr(watch, "_SLOWER_ON_A_GPU", 1)
    chem = rk.Chemistry(scheme="kinetics")
    x = cupy.asarray(with_methanol(chem, 2e-3)[:, 6:8].copy())
    assert named_by(lambda: chem.step(x, 500.0, 1e4, 1)) == ["CH3OH"]


@pytest.mark.parametrize("transport", ["all", ["ch3oh"]])
def test_a_species_that_moves_is_not_named(cli, transport):
    usual = chemistry(scheme="kinetics").long_lived
    typed = transport if transport == "all" else transport[0]
    assert (
        cli("table", "--scheme", "kinetics", "--transport", typed, "--output", "t.rkt").status == 0
    )
    for chem in (rk.Chemistry(scheme="kinetics", transport=transport), rk.Chemistry.load("t.rkt")):
        assert {*chem.long_lived} == ({*chem.species} if transport == "all" else {*usual, "CH3OH"})
        x = with_methanol(chemistry(scheme="kinetics"), 0.5)
        assert not named_by(lambda: chem.step(x, *AIR, 1))  # noqa: B023
    with pytest.raises(ValueError, match=re.escape("transport names 'S8'")):
        rk.Chemistry(scheme="kinetics", transport=["S8"])


@pytest.mark.slow
@pytest.mark.parametrize(("mean", "is_cool"), [(500, True), (1200, False)])
def test_a_host_that_heeds_the_warnings_is_right(mean, is_cool):
    chem = chemistry(10, scheme="kinetics", network=sulphur_network(), basis="mass")
    wanted, _ = resting.ring(chem, mean, chem.species, 72)
    found, named = resting.ring(chem, mean, chem.long_lived, 72)
    assert ("S8" in named) == bool(named) == is_cool == (resting.worst(found, wanted) > 1.3)
    assert resting.worst(resting.heeding(chem, mean, named, 72)[0], wanted) < 1.3
