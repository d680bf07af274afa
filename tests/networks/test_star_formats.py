"""One black body, as MUSCLES, PHOENIX and others would save it."""

import gzip
import importlib.util

import numpy as np
import pytest
from astropy import units as u
from astropy.io import fits
from astropy.table import MaskedColumn, Table
from scipy.constants import au, c, parsec

from relaxkernel.io.stars import StarHints, illumination, photons
from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.spectra import WAVELENGTHS, WIDTHS
from tests.networks.test_stars import NM, SUN, WATTS, black_body, per_photon
from tests.support import CASES, third_party

AT_EARTH = (SUN / 6.3 / parsec) ** 2
PHOENIX = {"PHXTEFF": 5800.0, "BUNIT": "erg/s/cm^2/cm"}
WAVE = "WAVE_PHOENIX-ACES-AGSS-COND-2011.fits"


def assert_black_body(path, hints=StarHints(), rtol=0.01):  # noqa: B008
    found = illumination(path, None if hints.flux_at else SUN, au, hints)
    is_compared = (WAVELENGTHS > 100) & (WAVELENGTHS != 240)
    nanometres = WAVELENGTHS[is_compared]
    expected = black_body(nanometres) / per_photon(nanometres) * WIDTHS[is_compared]
    np.testing.assert_allclose(found.photons[is_compared], expected * (SUN / au) ** 2, rtol)
    assert "5800 K" in found.description


def muscles(unit="erg / (Angstrom cm2 s)", flux=WATTS * 100):
    names = "WAVELENGTH", "WAVELENGTH0", "WAVELENGTH1", "FLUX", "ERROR", "BOLOFLUX"
    columns = NM * 10, NM * 9, NM * 11, flux * AT_EARTH, WATTS * AT_EARTH, WATTS
    return Table(columns, names=names, units={"WAVELENGTH": u.AA, "FLUX": unit})


@pytest.mark.parametrize("name", ["sed.fits", "sed.fits.gz", "sed.ecsv"])
@pytest.mark.parametrize(
    ("unit", "flux"),
    [
        ("erg / (Angstrom cm2 s)", WATTS * 100),
        ("1e-17 erg / (Angstrom cm2 s)", WATTS * 1e19),
        ("mJy", WATTS * NM**2 * 1e20 / c),
        ("ph / (m2 s micron)", WATTS / per_photon(NM) * 1e3),
    ],
    ids=["flam", "scaled", "mJy", "photons"],
)
def test_tables(tmp_path, notices, name, unit, flux):
    muscles(unit.replace("micron", "um"), flux).write(tmp_path / name)
    assert_black_body(tmp_path / name, StarHints("6.3 pc"))
    assert not notices()
    with pytest.raises(NetworkError, match=r"or at Earth.*Give flux_at"):
        photons(tmp_path / name, SUN, au)


def test_gaps_and_wrong_or_missing_units(tmp_path, notices):
    table = muscles("W")
    table["FLUX"] = MaskedColumn(table["FLUX"], mask=np.arange(len(NM)) == 900)
    for name in ("sed.fits", "sed.ecsv"):
        table.write(tmp_path / name)
        with pytest.raises(NetworkError, match="unit of flux"):
            photons(tmp_path / name, None, au, "6.3 pc")
        assert_black_body(tmp_path / name, StarHints("6.3 pc", None, "erg/s/cm2/A"))
        assert "lacks 1 of its values" in notices()[0]
    Table({"wave": NM * 10, "flux": WATTS * 100}).write(tmp_path / "bare.fits")
    assert_black_body(tmp_path / "bare.fits")
    assert "is read as erg/cm2/s/angstrom at the star's surface" in notices()[0]


def write_array(path, values, *more, **about):
    path.parent.mkdir(parents=True, exist_ok=True)
    fits.HDUList([fits.PrimaryHDU(values, fits.Header(about)), *more]).writeto(path)
    return path


def test_phoenix_with_its_wavelengths_apart(tmp_path, notices):
    path = write_array(tmp_path / "grid/Z-0.0/lte.fits", (WATTS * 1e10).astype(">f4"), **PHOENIX)
    with pytest.raises(NetworkError, match=WAVE):
        photons(path, SUN, au)
    write_array(tmp_path / WAVE, NM * 10)
    assert_black_body(path)
    assert not notices()
    write_array(path.with_name(WAVE), NM[1:] * 10)
    with pytest.raises(NetworkError, match="shapes"):
        photons(path, SUN, au)


def test_phoenix_on_even_axes(tmp_path, notices):
    axis = {"CTYPE1": "AWAV-LOG", "CRVAL1": np.log(500), "CDELT1": np.log(NM[1] / NM[0])}
    assert_black_body(write_array(tmp_path / "log.fits", WATTS * 1e10, **PHOENIX, **axis))
    cosines = np.linspace(1, 0, 60)  # a limb that is darkened as 1 + 1.5 mu has a mean of 2
    intensity = np.outer(1 + 1.5 * cosines, black_body(np.arange(50, 2600, 0.5)) * 1e10 / 2 / np.pi)
    angles = fits.ImageHDU(cosines, name="MU")
    assert_black_body(
        write_array(tmp_path / "mu.fits", intensity, angles, **PHOENIX, CRVAL1=500, CDELT1=5)
    )
    assert not notices()
    dim = write_array(tmp_path / "dim.fits", WATTS * 1e10 / np.pi, **PHOENIX, **axis)
    photons(dim, SUN, au)
    assert "implausible" in (said := notices()[0]) and "/sr" in said
    assert_black_body(dim, StarHints(None, None, "erg/s/cm2/cm/sr"))


def test_a_grid_of_gravities(tmp_path):
    columns = {
        "WAVELENGTH": (NM * 10, "ANGSTROM"),
        "g40": (WATTS, "FLAM"),
        "g45": (WATTS * 100, "FLAM"),
    }
    table = [fits.Column(name, "D", unit, array=values) for name, (values, unit) in columns.items()]
    write_array(tmp_path / "grid.fits", None, fits.BinTableHDU.from_columns(table))
    with pytest.raises(NetworkError, match=r"grid.fits\[g45\]"):
        photons(tmp_path / "grid.fits", SUN, au)
    assert_black_body(tmp_path / "grid.fits[g45]")


def test_damaged_and_vast_files(tmp_path):
    muscles().write(tmp_path / "sed.fits")
    whole = (tmp_path / "sed.fits").read_bytes()
    vast = gzip.compress(whole) + 300 * gzip.compress(bytes(1 << 20))
    files = {"cut.fits": whole[:40_000], "head.fits": whole[:900], "vast.fits.gz": vast}
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
        with pytest.raises(NetworkError, match="limit" if "vast" in name else "cut short"):
            photons(tmp_path / name, None, au, "6.3 pc")


def test_without_astropy(tmp_path, monkeypatch):
    muscles().write(tmp_path / "sed.fits")
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    with pytest.raises(NetworkError, match="pip install astropy"):
        photons(tmp_path / "sed.fits", None, au, "6.3 pc")


@pytest.mark.slow
def test_a_real_spectrum_that_was_rescaled(notices):
    """Its header says that it has magnitude 0. GJ 581 has 10.56, and 0.30 solar radii."""
    path = third_party("stars/muscles_gj581.fits")
    flux = photons(path, None, au, "6.3 pc")
    assert "normalized" in (said := " ".join(notices())) and "implausible" in said
    rows = fits.getdata(path)
    lyman = rows["FLUX"][abs(rows["WAVELENGTH"] - 1215) < 15].sum() * 1e-3 / per_photon(121.6)
    ours = flux[abs(WAVELENGTHS - 121.5) < 1.5].sum()
    assert ours == pytest.approx(lyman * (6.3 * parsec / au) ** 2, rel=0.01)
    photons(path, 0.3 * SUN, au, 6.3 * parsec * 10 ** (-0.2 * 10.56))
    assert "implausible" not in " ".join(notices())


def from_cases(name, **hints):
    radius = None if "uv" in name or "top" in name else 6.957e8
    return illumination(CASES / "stars" / name, radius, radius and 7.5e9, StarHints(**hints))


def test_the_top_of_the_planet_s_atmosphere_is_the_planet(notices):
    assert "at the planet" in from_cases("star_top_of_atmosphere.txt").description
    assert not notices()


def test_phoenix_with_no_unit_has_its_usual_one(notices):
    assert "brightness implies 6000 K" in from_cases("phx_interp.fits").description
    assert len(notices()) == 1  # of its missing ultraviolet


def test_each_gap_in_the_ultraviolet_is_named(notices):
    from_cases("uv_115_to_283.txt")
    assert "lacks light below 117 nm and above 278 nm" in notices()[0]


@pytest.mark.parametrize("shortest", [100, 1000, 1150])
def test_unlabelled_angstroms_are_never_taken_for_nm(tmp_path, shortest):
    angstroms = np.geomspace(shortest, 50_000, 400)
    flux = 8.1e22 / angstroms**5 / np.expm1(1.4388e8 / angstroms / 5780)  # the Sun's, at 1 AU
    np.savetxt(path := tmp_path / "star.txt", np.transpose([angstroms, flux]))
    for unit in (None, "erg/cm2/s/angstrom"):
        with pytest.raises(NetworkError, match="wavelength_unit"):
            illumination(path, None, 7.5e9, StarHints("1 AU", flux_unit=unit))
    assert "5780 K" in illumination(path, None, 7.5e9, StarHints("1 AU", "angstrom")).description


def test_swapped_columns_are_refused(tmp_path):
    rows = np.loadtxt(CASES / "stars/star_top_of_atmosphere.txt")
    np.savetxt(tmp_path / "star.txt", rows[:, ::-1], header="nm, erg/cm2/s/nm at the planet")
    with pytest.raises(NetworkError, match="columns swapped"):
        illumination(tmp_path / "star.txt", None, None, StarHints())
