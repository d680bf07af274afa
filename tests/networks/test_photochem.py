import os
import shutil
import sys
import types
from pathlib import Path

import netCDF4
import numpy as np
import pytest
from scipy.constants import N_A, R, c, h, k

import relaxkernel as rk
from bench.accuracy import photochem as beside
from relaxkernel.io.references import read_reference
from relaxkernel.io.stars import photons
from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.network import Network
from relaxkernel.networks.spectra import WAVELENGTHS, cross_sections
from tests.support import CASES, ROOT, need, photochem_network, third_party

MADE_UP = CASES / "photochem" / "every_rate.yaml"
pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")


def write_sections(path, shares=None, peak=2e-18):
    with netCDF4.Dataset(path, "w") as file:

        def write(group, columns):
            group.createDimension("n", 2)
            for name, values in columns.items():
                group.createVariable(name, "f4", "n")[:] = values

        curves = {"photoabsorption": [peak, peak], "photodissociation": [0, 1e-18]}
        write(file, {"wavelengths": [150, 250], **curves})
        if shares:
            write(file.createGroup("photodissociation-qy"), {"wavelengths": [190, 210], **shares})


@pytest.fixture
def package(tmp_path):
    """Laid out as photochem_clima_data is."""
    for name in ("reaction_mechanisms", "xsections"):
        (tmp_path / name).mkdir()
    shutil.copy(MADE_UP, tmp_path / "reaction_mechanisms/zahnle_earth.yaml")
    write_sections(tmp_path / "xsections/OH.h5", {"OH + hv => H + O": [0.5, 1]})
    write_sections(tmp_path / "xsections/HS.h5")
    return tmp_path


@pytest.fixture
def edited(package):
    def load(*pairs):
        text = MADE_UP.read_text()
        for old, new in pairs:
            assert old in text
            text = text.replace(old, new, 1)
        (package / "edited.yaml").write_text(text)
        return Network(package / "edited.yaml", lit=True)

    return load


def test_rates_by_their_formulae():
    network, T, P = Network(MADE_UP), 3500.0, 1e3
    network.set_state(T, P, "H2: 0.5, He: 0.5")
    M, found = P / (k * T) * 1e-6, network.gas.forward_rate_constants * 1e3 / N_A
    reduced = 1e-29 / T * M / 1e-14
    jpl = 1e-14 * reduced / (1 + reduced) * 0.6 ** (1 / (1 + np.log10(reduced) ** 2))
    expected = [1e-19 * T**2.5 * np.exp(-3000 / T), jpl, 1e-32 * M / (1 + 1e-20 * M), 1e-11]
    np.testing.assert_allclose(found[[0, 2, 4, 5]], expected, 1e-9)
    centre = np.log10(0.3 * np.exp(-T / 100) + 0.7 * np.exp(-T / 2000) + np.exp(-5000 / T))
    reduced = 1e-31 * M / (1e-13 * np.exp(-100 / T))
    shifted = np.log10(reduced) - 0.4 - 0.67 * centre
    troe = 10 ** (centre / (1 + (shifted / (0.75 - 1.27 * centre - 0.14 * shifted)) ** 2))
    assert found[3] / (1e-31 * M) == pytest.approx(troe / (1 + reduced))
    t = T / 1000  # in the fourth range of H2's fit
    G = 1e3 * (24 * t + t**3 / 3 + 3.4) - T * (24 * np.log(t) + t**2 / 2 + 169.842333154)
    assert network.gibbs(T)[network.species.index("H2")] == pytest.approx(G / (R * T))
    assert {"NO", "SH"} <= set(network.species)


def test_cross_sections_and_gases_that_only_absorb(edited):
    sections = cross_sections(edited())
    at = np.searchsorted(WAVELENGTHS, [140, 170, 200, 230])
    assert sections.absorbers == ("OH", "SH")
    np.testing.assert_allclose(sections.absorption[:, at] / 2e-22, [[0, 1, 1, 1]] * 2, 1e-6)
    np.testing.assert_allclose(sections.dissociation[0, at] / 1e-22, [0, 0.1, 0.375, 0.8], 1e-6)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [((), "lacks the group"), (({"OH + hv => OH": [1, 1]},), "no share"), ((None, 1), "in cm2")],
)
def test_faulty_cross_sections(edited, package, arguments, message):
    write_sections(package / "xsections/OH.h5", *arguments)
    with pytest.raises(NetworkError, match=f"OH.h5.*{message}"):
        cross_sections(edited())


def test_chlorine_and_particles_are_left_out(edited, notices):
    network = edited(
        ("species:\n", "particles:\n- name: Saer\nspecies:\n- {name: Cl, composition: {Cl: 1}}\n"),
        ("reactions:\n", "reactions:\n- {equation: Cl + hv => Cl, type: photolysis}\n"),
        ("{He: 0.4}", "{Cl: 3}"),
    )
    assert "Left out: 1 species of Cl; 1 particle; 1 reaction of those" in notices()[0]
    assert len(network.reactions) == 6 and len(network.photolysis) == 1


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("H2 + O <=>", "H2 + O + M <=>", "line 51: .* of the type elementary"),
        ("H2 + O <=>", "H2 O <=>", "expected an equation"),
        ("H2 + O <=>", "H2 + O3 <=>", "O3 is not among"),
        ("H2 + O <=>", "H2 + N <=>", "unbalanced"),
        ("b: 2.5, ", "", "needs the numbers A, b, Ea"),
        ("A: 1.0e-19", "A: 1e-19 m^3/s", "needs the numbers"),
        ("three-body", "threebody", "the type 'threebody'"),
        ("OH + hv =>", "OH + hv <=>", "of the type photolysis"),
        ("[10, 1000, 2000,", "[10, 2000,", "7 numbers for each"),
        ("[10, 1000, 2000,", "[10, 2000, 1000,", "H2 do not rise"),
        ("efficiency: 2", "efficiency: '2'", "must be numbers"),
        ("JPL: true", "JPL: 0.6", "true or false"),
    ],
)
def test_faults_name_their_line(edited, old, new, message):
    with pytest.raises(NetworkError, match=message):
        edited((old, new))


def test_by_name(package, monkeypatch, cli):
    monkeypatch.setitem(sys.modules, "photochem_clima_data", None)
    (package / "photochem").mkdir()  # a checkout of the code is no network
    cli("pathway", "CH4", "CO", "--network", "photochem").refused("conda install", "clima_data")
    found = types.SimpleNamespace(DATA_DIR=str(package))
    monkeypatch.setitem(sys.modules, "photochem_clima_data", found)
    assert cross_sections(Network("photochem", lit=True)).absorbers == ("OH", "SH")
    assert cross_sections(Network(MADE_UP, lit=True)).absorbers == ("OH", "SH")


@pytest.fixture(scope="module")
def case():
    column = read_reference(third_party("columns/photochem_w39b_morning.csv"))
    return beside.Case(column, photochem_network(), third_party("wasp39b/WASP39b_flux.txt"))


@pytest.fixture(scope="module")
def python():
    path = Path(os.environ.get("PHOTOCHEM_PYTHON", ROOT / ".photochem/bin/python"))
    need(path.exists(), "needs photochem: PHOTOCHEM_PYTHON names a Python that has it")
    return path


@pytest.mark.slow
def test_every_form_of_rate_against_photochem(case, python):
    theirs = case.theirs(python, mechanism=str(MADE_UP), temperatures=[5900, 200])
    ratios = beside.thermal_ratios(Network(MADE_UP), theirs)
    # Its Troe form has log10(Pr + C) for log10(Pr) + C, and can be NaN. Ours is the usual one.
    others = [ratio for sides, ratio in ratios.items() if ("NO",) not in sides]
    np.testing.assert_allclose(others, np.ones((9, 100)), 1e-9)


@pytest.mark.slow
def test_its_own_network_against_photochem(case, python):
    network = Network(case.network, lit=True)
    assert (len(network.species), len(network.reactions), len(network.photolysis)) == (92, 594, 88)
    theirs = case.theirs(python, temperatures=[5900, 200])
    assert theirs["T"].max() > 5000 and theirs["T"].min() < 400
    np.testing.assert_allclose(list(beside.thermal_ratios(network, theirs).values()), 1, 0.01)

    rates = beside.photolysis_rates(case, case.theirs(python, top=beside.THIN_TOP))
    shipped, whole = (
        {name for name, J in rates.items() if abs(J[row, -1] / J[1, -1] - 1) > 0.15}
        for row in (0, 2)
    )
    # Its bins blur Lyman-alpha; the next test holds ours to the files. We omit the shortest light.
    assert whole <= {"C2H", "C2H2"}
    assert shipped - whole <= {"H2", "N2", "CO", "CO2", "CN", "C2", "CH3CN", "C2H"}


@pytest.mark.slow
def test_unshielded_rates_against_the_files_own_integrals(case):
    network, star = Network(case.network, lit=True), np.loadtxt(case.star, skiprows=1).T
    rates = cross_sections(network).dissociation @ photons(case.star, None, None, "planet")
    fine = np.arange(2, 800, 0.005)
    flux = np.interp(fine, *star) * 1e-16 * fine / (h * c)  # photons/cm2/s/nm
    for name in {reaction.species for reaction in network.photolysis}:
        with netCDF4.Dataset(
            third_party(f"photochem/xsections/{network.spellings[name]}.h5")
        ) as file:
            section = np.interp(fine, file["wavelengths"][:], file["photodissociation"][:], 0, 0)
        ours = sum(J for J, r in zip(rates, network.photolysis, strict=True) if r.species == name)
        assert ours == pytest.approx(np.trapezoid(section * flux, fine), rel=0.05), name


@pytest.mark.slow
def test_wasp_39b_s_morning_limb(case):
    column = case.ours()
    assert np.mean(np.max(list(beside.errors(column, case.reference).values()), 0) < 1.5) >= 0.8
    peak = column.x[column.species.index("SO2")].max()
    assert peak == pytest.approx(case.reference.data["SO2"].max(), rel=0.3)


@pytest.mark.slow
def test_the_coupled_scheme_takes_it():
    coupled, whole = (
        rk.Chemistry(scheme=s, network=photochem_network()) for s in ("coupled", "kinetics")
    )
    found = []
    for chem in (coupled, whole):
        x = chem.equilibrium(1100, 1e6)
        chem.step(x, 1700, 1e5, dt=1e5)
        found.append([x[chem.species.index(s)] for s in ("CH4", "CO", "H2O", "NH3")])
    np.testing.assert_allclose(*found, 0.3)
