import re
import warnings

import numpy as np
import pytest
from scipy.constants import au, c, h, k, parsec

from relaxkernel.io.stars import STARS, StarHints, illumination, photons
from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.spectra import WAVELENGTHS, WIDTHS
from tests.support import CASES, third_party

SUN = 6.957e8
NM = np.geomspace(50, 4000, 1500)
DILUTION = (SUN / au) ** 2
VULCAN = "# WL(nm) Flux(ergs/cm**2/s/nm)"


def black_body(nanometres, T=5800):
    """W/m2/nm at the surface."""
    metres = nanometres * 1e-9
    return 2e-9 * np.pi * h * c**2 / metres**5 / np.expm1(h * c / (metres * k * T))


def per_photon(nanometres):
    return h * c / (nanometres * 1e-9)


WATTS = black_body(NM)


@pytest.fixture
def star(tmp_path):
    def written(header, wavelengths=NM, flux=WATTS * 1e3, name="star.txt", **options):
        np.savetxt(tmp_path / name, np.c_[wavelengths, flux], header=header, comments="", **options)
        return tmp_path / name

    return written


def assert_black_body(path, T=5800):
    is_compared = (WAVELENGTHS > 100) & (WAVELENGTHS != 240)  # that node is off its bin's centre
    expected = (
        black_body(WAVELENGTHS[is_compared], T)
        / per_photon(WAVELENGTHS[is_compared])
        * WIDTHS[is_compared]
        / 100
    )
    np.testing.assert_allclose(photons(path, SUN, 10 * SUN)[is_compared], expected, rtol=0.01)


@pytest.mark.parametrize(
    ("header", "wavelengths", "flux"),
    [
        (VULCAN, NM, WATTS * 1e3),
        (VULCAN, NM[::-1], WATTS[::-1] * 1e3),
        (f"# Lyman alpha at 1216 Angstrom is a guess\n{VULCAN}", NM, WATTS * 1e3),
        (
            "Wavelength [\u00c5]  Flux [erg s\u207b\u00b9 cm\u207b\u00b2 \u00c5\u207b\u00b9]",
            NM * 10,
            WATTS * 100,
        ),
        ("wavelength (A), flux (erg/s/cm2/A)", NM * 10, WATTS * 100),
        ("# \u00b5m, W m^-2 micron^-1", NM / 1e3, WATTS * 1e3),
        ("wavelength_nm flux_W_m2_nm", NM, WATTS),
        ("# lambda (m), W/m3", NM * 1e-9, WATTS * 1e9),
        ("# Angstroms; erg/s/cm^2/cm", NM * 10, WATTS * 1e10),
        ("# nm, mW/m^2/nm at 1 AU", NM, WATTS * 1e3 * DILUTION),
        ("# nm, W/m2/nm at 0.05 AU", NM, WATTS * DILUTION * 400),
        ("# nm, W/m2/nm at 0,25 AU", NM, WATTS * DILUTION * 16),
        ("# nm, W/m2/nm at 12.5 pc", NM, WATTS * (SUN / 12.5 / parsec) ** 2),
        ("# nm, W/m2/nm at 1.496 x 10^13 cm", NM, WATTS * DILUTION),
        ("# nm, W/m2/nm, scaled from 1 AU to the surface", NM, WATTS),
        ("# nm, photons/cm2/s/nm", NM, WATTS / per_photon(NM) * 1e-4 * DILUTION),
        ("# nm, W/m2/nm/sr at the surface", NM, WATTS / np.pi),
        ("# nm, erg/cm2/s/Hz", NM, WATTS * 1e3 * NM**2 * 1e-9 / c),
        ("# nm, Jy at 10 pc", NM, WATTS * NM**2 * 1e17 / c * (SUN / 10 / parsec) ** 2),
        ("# WAVELENGTH (ANGSTROM), FLUX (FLAM)", NM * 10, WATTS * 100),
        (
            "# angstrom, erg/cm2/s/A\nWAVELENGTH WAVELENGTH0 ERROR FLUX BOLOFLUX",
            np.c_[NM * 10, NM * 9, WATTS],
            np.c_[WATTS * 100, WATTS],
        ),
        ("flux_W_m2_nm wavelength_nm", WATTS, NM),
        ("# nm, photons m-2 s-1 nm-1 at the surface", NM, WATTS / per_photon(NM)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_stated_units(star, notices, header, wavelengths, flux):
    assert_black_body(star(header, wavelengths, flux, encoding="utf-8"))
    # A place that is assumed is always said.
    said = [notice for notice in notices() if "does not scale" not in notice]
    is_placed = bool(re.search("(nm|Jy) at [0-9]|surface", header))
    assert ["is read as" in notice for notice in said] == [True] * (not is_placed)


@pytest.mark.parametrize("T", [2600, 30_000])
def test_cool_and_hot_stars(star, T):
    assert_black_body(star(VULCAN, flux=black_body(NM, T) * 1e3), T)


def test_without_a_header_the_brightness_tells_the_layout(star, notices):
    assert_black_body(star(""))
    assert "read as erg/cm2/s/nm at the star's surface" in notices()[0]
    assert_black_body(star("", flux=WATTS / per_photon(NM) * 1e-4 * DILUTION))
    assert "read as photons/cm2/s/nm at 1 AU" in notices()[0]


def test_as_spreadsheets_save_it(star):
    assert_black_body(star(VULCAN, delimiter=",", newline="\r\n", encoding="utf-8-sig"))
    path = star(VULCAN, delimiter=";")
    path.write_text(path.read_text().replace(".", ","), "utf-16")
    assert_black_body(path)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("", NM * 10), "Is it in angstroms"),
        (("", NM / 1e3), "no visible light"),
        (("", NM, WATTS), "like no star"),
        (("", WATTS, NM), "Are the columns swapped"),
        ((VULCAN, NM, WATTS * 1e3 * DILUTION), "like no star"),
        ((VULCAN, NM, WATTS * 1e3 * DILUTION * 400), "like no star"),  # at a planet
        (("", NM, WATTS * 1e3, "stellarflux_X.dat"), "like no star if read as photons"),
        (("# nm, erg/cm2/s/eV",), "erg/cm2/s/ev"),
        (("# nm, W/m2/nm/sr at 1 AU",), "so it is at the surface"),
        (("# nm, flux (1e-3 W/m2/nm)",), "no factor"),
        (("# nm, mJy",), "'mjy'"),
        (("# nm, W/m2/nm at 1/20 AU",), "as one number"),
        (("# wavelength (nm)\n# wavelength (micron)",), "more than one unit"),
        ((VULCAN, NM, np.c_[WATTS, WATTS]), "got 3 columns"),
        ((VULCAN, NM, -WATTS), "line 2"),
        ((VULCAN, NM, 0 * WATTS), "some light"),
    ],
)
def test_what_could_be_misread_is_refused(star, arguments, message):
    with pytest.raises(NetworkError, match=message):
        photons(star(*arguments), SUN, au)


def test_missing_ultraviolet(star, notices):
    photons(star(VULCAN, NM[NM > 200], WATTS[NM > 200] * 1e3), SUN, au)
    assert "lacks light below 200 nm" in notices()[-1]


def test_radii_distances_and_names(star):
    spelt = photons("hd 189-733", None, au)
    np.testing.assert_allclose(photons("HD189733", 2 * 0.805 * SUN, 4 * au), spelt / 4)
    for arguments, message in {
        ("Sun", None, 6e8): "inside the star",
        ("Sun", -1, au): "star_radius must be positive",
        ("Sun", None, np.nan): "distance must be positive",
        (star(VULCAN), None, au): "star_radius is needed",
        ("Vega", None, au): "built-in stars are Sun, 55Cnc",
        ("WASP-43", None, au): "only zeros",
    }.items():
        with pytest.raises(ValueError, match=message):
            photons(*arguments)


@pytest.mark.slow
def test_the_sun_against_gueymard_s():
    ours = photons("Sun", None, au)
    theirs = photons(third_party("vulcan/stellar_flux/Gueymard_solar.txt"), SUN, au)
    starts = np.searchsorted(WAVELENGTHS, [100, 119, 124, 200, 300, 400])
    np.testing.assert_allclose(*(np.add.reduceat(f, starts) for f in (ours, theirs)), rtol=0.07)


@pytest.mark.parametrize("name", STARS)
def test_freckll_s_files_are_read_as_the_built_in_stars(freckll_data, notices, name):
    from_file = photons(freckll_data / f"Stars/stellarflux_{name}.dat", None, au)
    correction = 4 if name == "55Cnc" else 1
    np.testing.assert_array_equal(from_file * correction, photons(name, None, au))
    assert not notices()


# The effective temperatures are those that freckll lists.
@pytest.mark.parametrize(
    ("name", "T"),
    {"Sun": 5778, "55Cnc": 5200, "ADLeo": 3477, "HD189733": 5050, "WASP39": 5372}.items(),
)
def test_built_in_stars_are_as_bright_as_they_should_be(name, T):
    said = illumination(name, None, au, StarHints()).description
    assert float(re.search(r"implies (\d+) K", said)[1]) == pytest.approx(T, rel=0.09)


def test_the_user_gives_what_a_file_lacks(star, notices):
    path = star("", NM / 1e3, WATTS * 1e3 * (SUN / 3 / parsec) ** 2)
    found = illumination(path, None, au, StarHints("3 pc", "micron", "W/m2/micron"), 0.5)
    assert not notices()
    assert re.fullmatch(
        "erg/cm2/s/nm at 3 pc, against micron; .* 5800 K, .* 1 solar radii .* scaled by 0.5",
        found.description,
    )
    np.testing.assert_allclose(found.photons, photons(star(VULCAN), SUN, au) / 2, 1e-6)
    for hints in (StarHints(None, "furlong"), StarHints(None, None, "W/m2"), StarHints("Earth")):
        with pytest.raises(ValueError, match=r"furlong|W/m2'|Earth"):
            illumination(path, None, au, hints)


def test_a_flux_at_the_planet_needs_no_distance(star, notices):
    path = star("# nm, W/m2/nm", flux=WATTS * DILUTION * 400)
    found = illumination(path, None, None, StarHints("planet"))
    assert not notices()
    assert (
        f"equilibrium temperature of {round(5800 * np.sqrt(SUN * 10 / au), -1):.0f} K" in found[1]
    )
    np.testing.assert_allclose(found.photons, photons(star(VULCAN), SUN, au / 20), 1e-6)
    with pytest.raises(TypeError, match="needs the distance"):
        photons("Sun", None, None)


@pytest.mark.parametrize(
    ("flux", "radius", "place", "words"),
    [
        (WATTS / np.pi, SUN, "surface", "implies 4.*/sr"),
        (black_body(NM, 3200) / 50, SUN, "surface", "implies 1"),
        (WATTS, SUN, "planet", "implies"),
        (WATTS * DILUTION, None, "1 pc", "solar radii"),
    ],
    ids=["intensity", "too dim", "undiluted", "too far"],
)
def test_an_implausible_star_gets_a_warning(star, notices, flux, radius, place, words):
    assert photons(star("# nm, W/m2/nm", flux=flux), radius, au, place).any()
    assert re.search(f"is implausible.*{words}", " ".join(notices()))


def test_a_column_of_remarks(star):
    path = star("wavelength_nm,flux_W_m2_nm,remark", flux=WATTS, fmt="%.8g,%.8g,checked")
    assert_black_body(path)


def test_noise_adds_no_light(star):
    nanometres = np.arange(100.0, 900, 0.1)
    flux = (black_body(nanometres) + 50) * 1e3
    noise = np.random.default_rng(0).normal(0, 2e5, len(flux)) * (nanometres < 140)
    clean, noisy = (photons(star(VULCAN, nanometres, f), SUN, au) for f in (flux, flux + noise))
    is_noisy = (WAVELENGTHS > 100) & (WAVELENGTHS < 140)
    expected = (flux + noise)[nanometres < 140].sum() / flux[nanometres < 140].sum()
    assert noisy.min() >= 0
    assert noisy[is_noisy].sum() / clean[is_noisy].sum() == pytest.approx(expected, rel=0.05)


@pytest.mark.parametrize(
    ("name", "radius", "place", "notice"),
    [
        ("toa_scaled_from_1au", None, None, "at the planet"),
        ("at_10pc", None, None, None),
        ("with_errors", SUN, None, "third column"),
        ("one_negative", SUN, None, "taken as noise"),
        ("at_planet_no_place", None, "planet", "at the planet"),
    ],
)
def test_one_star_as_different_people_write_it(notices, name, radius, place, notice):
    expected = photons(CASES / "stars/star_ok.txt", SUN, 0.05 * au)
    notices()
    found = photons(CASES / f"stars/star_{name}.txt", radius, 0.05 * au, place)
    is_whole = (name != "one_negative") | (abs(WAVELENGTHS - 130) > 11)
    np.testing.assert_allclose(found[is_whole], expected[is_whole], 1e-3)
    assert not notice or notice in " ".join(notices())


def test_a_flux_that_may_be_at_the_planet_is_not_taken_for_the_surface_s():
    lengths, folder = (1.45 * SUN, 0.02562 * au), CASES / "stars"
    with pytest.raises(NetworkError, match="at the planet"):
        photons(folder / "star_hot_at_planet.txt", *lengths)
    with pytest.raises(NetworkError, match="may be that at the planet"):
        photons(folder / "star_at_planet_no_place.txt", SUN, 0.05 * au)
    with warnings.catch_warnings(action="ignore"):
        found = photons(folder / "star_hot_at_planet.txt", *lengths, "planet")
    np.testing.assert_allclose(found, photons(folder / "star_hot_surface.txt", *lengths), 1e-3)


@pytest.mark.parametrize(
    "row", ["5O.0 1.2e-9", "50.0 1.2e-9x", "50.0", "50.0 ********", "n/a 1.2e-9"]
)
@pytest.mark.parametrize("gap", " ,;")
def test_a_damaged_first_row_is_not_dropped_in_silence(star, notices, row, gap):
    try:
        photons(star(f"{VULCAN}\n{row.replace(' ', gap)}", delimiter=gap), SUN, au)
    except NetworkError as error:
        assert "line" in str(error)
    else:
        assert "not as a row" in " ".join(notices())
