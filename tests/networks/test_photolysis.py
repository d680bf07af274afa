"""Photolysis reactions and their cross sections."""

import shutil
from pathlib import Path

import numpy as np
import pytest

from relaxkernel.io.stars import photons
from relaxkernel.networks import Kinetics
from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.network import Network
from relaxkernel.networks.spectra import WAVELENGTHS, WIDTHS, cross_sections
from relaxkernel.networks.spectra.grid import on_grid
from tests.support import reference_column, third_party

AU, SUN = 1.495978707e11, 6.957e8
CROSS, BRANCH = Path("photo_cross/H2O/H2O_cross.csv"), Path("photo_cross/H2O/H2O_branch.csv")
pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")


@pytest.fixture(scope="module")
def venot():
    return Network("venot2020", lit=True)


@pytest.fixture
def water(tmp_path, monkeypatch):
    """A made-up network in VULCAN's layout."""
    monkeypatch.chdir(tmp_path)
    CROSS.parent.mkdir(parents=True)
    Path("NASA9").mkdir()
    for name in ("H", "H2", "O", "OH", "H2O"):
        entropy = {"H": -0.45, "O": 5.2}.get(name, 0)  # those of atoms are screened
        Path(f"NASA9/{name}.txt").write_text(f"0 0 2.5 0 0 0 0 0 0 {entropy}\n" * 2)
    CROSS.write_text(
        "# nm, cm2\n100, 4e-18, 2e-18, 0\n200, 2e-18, 2e-18, 0\n200, 1e-18, 1e-18, 0\n"
        "300, 1e-18, 1e-18, 0\n"
    )
    BRANCH.write_text(
        "# H2O\n# lambda, br_ratio_1, br_ratio_2\n120, 0.2, 0.8\n160, 1, 0\n140,.5,.5"
    )
    Path("net.txt").write_text(
        "1 [ H + H2O -> OH + H2 ] 1e-10 0 0\n3 [ O + H2 -> OH + H ] 1e-10 0 0\n# photo\n"
        "5 [ H2O -> H2 + O ] H2O 2\n7 [ H2O -> H + OH ] H2O 1\n"
    )
    return Path("net.txt")


def at(values, *nanometres):
    return values[..., np.searchsorted(WAVELENGTHS, nanometres)]


def test_fine_data_are_averaged_and_others_are_not_smoothed():
    assert (len(WAVELENGTHS), WIDTHS.sum()) == (2381 + 280, pytest.approx(801 - 1.95))
    comb = np.arange(900, 3001) / 10
    gridded = on_grid(comb, np.arange(len(comb)) % 2.0)
    assert at(gridded, 89.9, 100, 100.1, 250, 302) == pytest.approx([0, 0, 1, 0.5, 0])
    line = on_grid(np.array([121.52, 121.53, 121.54]), np.array([0, 100.0, 0]))
    assert at(line * WIDTHS, 121.5, 121.6) == pytest.approx([1, 0])


def test_vulcan_s_rules(water, notices):
    network = Network(water, lit=True)
    assert not notices()
    assert network.photolysis == [("H2O", ("H2", "O"), 2), ("H2O", ("H", "OH"), 1)]
    absorbers, absorption, dissociation = cross_sections(network)
    assert absorbers == ("H2O",)
    places = 99.9, 110, 150, 199.9, 200.1, 302
    assert at(absorption[0], *places) * 1e22 == pytest.approx([0, 3.8, 3, 2.002, 1, 0])
    expected = [[0, 1.6, 0.5, 0, 0, 0], [0, 0.4, 1.5, 2, 1, 0]]
    np.testing.assert_allclose(at(dissociation, *places) * 1e22, expected, atol=1e-12)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("[ H2O -> H + O ] H2O 3", "unbalanced"),
        ("[ H2O -> H2 + O_1 ] H2O 3", "O_1 is not among"),
        ("[ H2O -> H + H + O ] H2O 1", "each once"),
        ("[ H2O -> H + H + O ] OH 3", "the same A twice"),
        ("[ H2O -> H + H + O ] H2O", "a whole number"),
        ("H2O -> H + H + O", "expected"),
    ],
)
def test_a_faulty_line_matters_only_in_the_light(water, notices, line, message):
    water.write_text(f"{water.read_text()}9 {line}")
    Network(water)
    assert "3 photolysis reactions" in notices()[0]
    with pytest.raises(NetworkError, match=rf"net.txt, line 6: .*{message}"):
        Network(water, lit=True)


@pytest.mark.parametrize(
    ("path", "text", "message"),
    [
        (CROSS, None, "No such file"),
        (CROSS, "100, 1e-18, 1e-18\n200, 1e-18, 1e-18", "expected 4 columns"),
        (CROSS, "1O0, 1e-18, 1e-18, 0\n200, 1e-18, 1e-18, 0", "line 1"),
        (CROSS, "100, 1e-18, 1e-18, 0\n200, nan, 1e-18, 0", "line 2"),
        (CROSS, "100, 4, 2, 0\n200, 4, 2, 0", "in cm2"),
        (CROSS, "# (m^2)\n100, 1e-22, 1e-22, 0\n200, 1e-22, 1e-22, 0", "in cm2"),
        (CROSS, "0.1, 1e-18, 1e-18, 0\n0.2, 1e-18, 1e-18, 0", "in nm"),
        (CROSS, "# dissociation absorption ionisation\n100,0,0,0\n200,0,0,0", "in turn"),
        (BRANCH, "100, 1", "no column for branch 2"),
        (BRANCH, "100, 40, 60", "from 0 to 1"),
        (BRANCH, "# br_ratio_1 br_ratio_2 br_ratio_3\n100, 0.5, 0.5", "names 3 branches"),
    ],
)
def test_bad_cross_sections(water, path, text, message):
    path.unlink() if text is None else path.write_text(text)
    with pytest.raises(NetworkError, match=f"{path.name}.*{message}"):
        cross_sections(Network(water, lit=True))


@pytest.mark.slow
def test_rates_at_the_top_of_vulcan_s_column():
    network = Network(third_party("vulcan/NCHO_photo_network_2025.txt"), lit=True)
    star = third_party("vulcan/stellar_flux/sflux-HD189_Moses11.txt")
    rates = cross_sections(network).dissociation @ photons(star, 0.805 * SUN, 0.03142 * AU)
    theirs = reference_column("hd189_light").data
    for name in ("H2O", "CH4", "NH3", "HCN", "C2H2"):  # the top layer already shields the others
        ours = rates[[reaction.species == name for reaction in network.photolysis]].sum()
        assert ours == pytest.approx(theirs[f"J_{name}"][-1], rel=0.05)


def test_venot2020_loads_in_silence_and_yields_to_a_file(water, notices):
    kinetics = Kinetics(network=Path("venot2020"))
    assert len(kinetics.species) == 108 and not notices()
    x = kinetics.equilibrium(1500, 1e6)
    kinetics.step(x, 2500, 1e5, 1e3)
    np.testing.assert_allclose(x, kinetics.equilibrium(2500, 1e5), rtol=0.01, atol=1e-9)
    water.rename("venot2020")
    assert len(Network("venot2020").reactions) == 2


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("star", ["Sun", "GJ436"])
def test_built_in_rates_are_freckll_s(freckll_data, venot, star):
    from astropy import units as u
    from freckll.reactions.photo import StarSpectra
    from freckll.venot import VenotPhotoChemistry
    from freckll.venot.io import load_composition

    folder, sections = freckll_data / "Venot2020_Taurex", freckll_data / "Sections"
    listing, species = folder / "photodissociations.dat", load_composition(folder / "composes.dat")
    calls = VenotPhotoChemistry(species[0], listing, None, sections).photo_reaction_calls
    nanometres, flux = np.loadtxt(freckll_data / f"Stars/stellarflux_{star}.dat").T
    spectrum = StarSpectra(nanometres * u.nm, flux * u.photon / u.cm**2 / u.s / u.nm, 1 * u.AU)
    light = 2 * spectrum.incident_flux(0.05 * u.AU)  # it halves the flux
    # Its reader cuts the branch off each line, and so takes every branch for the first.
    branches = [int(line.split()[-2]) for line in listing.read_text().splitlines()]
    expected = [
        call.interpolate_to(spectrum.wavelength).reactant.reaction_rate(branch, light)
        for call, branch in zip(calls, branches, strict=True)
    ]
    ours = cross_sections(venot).dissociation @ photons(star, None, 0.05 * AU)
    # H2CN's narrow band lies on a dwarf's Mg II lines, where our bins are 2 nm wide.
    limits = [0.15 if name == "H2CN" else 0.05 for name, _, _ in venot.photolysis]
    assert (abs(ours - expected) <= np.multiply(limits, expected)).all()


def test_a_freckll_folder(tmp_path, freckll_data, venot, notices):
    folder = shutil.copytree(freckll_data / "Venot2020_Taurex", tmp_path / "a/b/network")
    network = Network(folder, lit=True)
    assert "photodissociations" not in notices()[0]
    assert network.photolysis[1] == ("H2O", ("H2", "O_1"), 2)
    with pytest.raises(NetworkError, match=r"seH2O\.dat: there is no folder"):
        cross_sections(network)
    sections = shutil.copytree(freckll_data / "Sections", tmp_path / "a/Sections")
    np.testing.assert_equal(cross_sections(network), cross_sections(venot))

    (sections / "qyHCN_1.dat").unlink()
    absorbers, absorption, dissociation = cross_sections(network)
    assert "yield is 1" in notices()[0]
    only = network.photolysis.index(("HCN", ("CN", "H"), 1))
    np.testing.assert_array_equal(dissociation[only], absorption[absorbers.index("HCN")])
    (sections / "qyH2O_2.dat").unlink()
    with pytest.raises(NetworkError, match=r"qyH2O_2\.dat"):
        cross_sections(network)

    listing = folder / "photodissociations.dat"
    listing.write_text(listing.read_text().replace("OH ", "H2 ", 1))
    with pytest.raises(NetworkError, match=r"photodissociations\.dat, line 1: .*unbalanced"):
        Network(folder, lit=True)


def test_cross_sections_in_angstroms_must_say_so(water):
    expected = cross_sections(Network(water, lit=True)).absorption
    rows = np.loadtxt(CROSS, delimiter=",") * [10, 1, 1, 1]
    np.savetxt(CROSS, rows, delimiter=",")
    with pytest.raises(NetworkError, match="cannot be in nm"):
        cross_sections(Network(water, lit=True))
    np.savetxt(CROSS, rows, delimiter=",", header="angstrom, cm2")
    found = cross_sections(Network(water, lit=True)).absorption
    np.testing.assert_allclose(at(found, 120, 190, 250), at(expected, 120, 190, 250))
