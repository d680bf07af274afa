"""A star's spectrum from a file. What the file does not state is held to what a star can emit."""

import importlib.util
import math
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel.networks.description import NetworkError, notify
from relaxkernel.networks.spectra import black_body, header, star_text
from relaxkernel.networks.spectra.black_body import Spectrum
from relaxkernel.networks.spectra.grid import as_steps
from relaxkernel.networks.spectra.header import PLANET, SURFACE, FluxUnit
from relaxkernel.networks.spectra.samples import Samples
from relaxkernel.physics.constants import AU, PARSEC, SOLAR_RADIUS
from relaxkernel.physics.grid import Floats

VULCAN_UNIT = FluxUnit(1e-3, is_photons=False)  # erg/cm2/s/nm, at the star's surface
FRECKLL_UNIT = FluxUnit(1e4, is_photons=True)  # photons/cm2/s/nm, at 1 AU
_PER_ANGSTROM = FluxUnit(1e-2, is_photons=False)  # erg/cm2/s/angstrom
_USUAL_UNEVENNESS = 0.16  # in ln T, between the windows; lines and bands give real stars this much
_ADVICE = (
    "Give --flux-at, --wavelength-unit and --flux-unit (in Python, flux_at and so on), or state "
    "them in a header, such as `# angstrom, W/m2/nm at 1 AU`"
)


class Hints(NamedTuple):
    """What the user says of a file, in place of what it says itself."""

    flux_at: str | float | None = None
    wavelength_unit: str | None = None
    flux_unit: str | None = None


def _with_column(path: Path) -> tuple[Path, str | None]:
    """As is the custom with FITS, "grid.fits[g45]" names a column."""
    match = re.fullmatch(r"(.+)\[(\w+)\]", path.name)
    return (path.with_name(match[1]), match[2]) if match and not path.is_file() else (path, None)


def is_file(path: Path) -> bool:
    return _with_column(path)[0].is_file()


def _samples(path: Path, column: str | None) -> Samples:
    """The format is told by the file's first bytes."""
    with path.open("rb") as file:
        start = file.read(64)
    is_ecsv = b"%ECSV" in start.replace(b"\0", b"")
    is_fits = start.startswith(b"SIMPLE  =") or path.name.lower().endswith((".fits.gz", ".fit.gz"))
    if not (is_fits or is_ecsv):
        if column:
            raise NetworkError(f"{path} is plain text, so [{column}] can name no column of it")
        return star_text.read(path)
    if importlib.util.find_spec("astropy"):
        from relaxkernel.networks.spectra import star_fits

        return (star_fits.read_ecsv if is_ecsv else star_fits.read_fits)(path, column)
    try:
        if is_ecsv and not column:  # a simple one is ordinary text too
            samples = star_text.read(path)
            if samples.wavelength_unit() and samples.flux_unit():
                return samples
    except NetworkError:
        pass
    raise NetworkError(
        f"{path} is {'ECSV' if is_ecsv else 'FITS'}, which needs astropy: run "
        "`pip install astropy`, or install relaxkernel with its extra, [stars]"
    )


def _without_noise(path: Path, wavelengths: Floats, values: Floats) -> Floats:
    """Negative values are averaged with their neighbours. To set them to 0 would add light."""
    if values.min() >= 0:
        return values
    from scipy.optimize import isotonic_regression

    notify(
        f"{path} has {(values < 0).sum()} negative values, which are taken as noise, and averaged "
        "with their neighbours"
    )
    widths = np.gradient(wavelengths)
    totals = np.append(0, np.cumsum(values * widths))
    rising = isotonic_regression(totals).x.clip(0)
    is_changed = (rising != totals)[1:] | (rising != totals)[:-1] | (values < 0)
    return np.where(is_changed, np.diff(rising) / widths, values)


def _described(scale: float, unit: FluxUnit, place: float) -> str:
    distance = f"{place / AU:g} AU" if place < 0.01 * PARSEC else f"{place / PARSEC:g} pc"
    where = {SURFACE: "the star's surface", PLANET: "the planet"}.get(place, distance)
    return f"{unit} at {where}, against {header.wavelength_name(scale)}"


def _stated(samples: Samples, hints: Hints) -> tuple[float | None, FluxUnit | None, list[float]]:
    place, wavelength, flux = hints
    place = header.place_named(place) if isinstance(place, str) else place
    return (
        samples.wavelength_unit() if wavelength is None else header.wavelength_named(wavelength),
        samples.flux_unit() if flux is None else header.flux_named(flux),
        samples.places() if place is None else [place],
    )


def read_star(path: Path, radius: float | None, orbit: float | None, hints: Hints) -> Spectrum:
    """``orbit`` is the planet's distance."""
    samples = _samples(*_with_column(path))
    if len(samples.values) < 2 or not samples.values.max() > 0:
        raise NetworkError(
            f"{path}: expected at least two rows and some light; got {len(samples.values)} rows "
            f"and at most {samples.values.max():g}"
        )
    values = _without_noise(path, samples.wavelengths, samples.values)
    scale, unit, places = _stated(samples, hints)
    if unit and unit.is_intensity:
        if set(places) - {SURFACE}:
            raise NetworkError(f"{path} holds intensity, per steradian, so it is at the surface")
        places = [SURFACE]
    is_named_so = re.fullmatch(r"stellarflux_.*\.dat", path.name, re.IGNORECASE)
    if is_named_so and unit in (None, FRECKLL_UNIT) and not places:
        unit, places, is_stated, is_certain = FRECKLL_UNIT, [AU], True, False
    else:
        is_stated = bool(unit and places)
        is_certain = is_stated and scale is not None
    scale = scale or (0.1 if samples.is_in_angstroms else 1.0)
    guesses = [_PER_ANGSTROM] if scale == 0.1 else [VULCAN_UNIT, FRECKLL_UNIT]

    readings, nanometres = [], samples.wavelengths * scale
    for candidate in [unit] if unit else guesses:
        curve = nanometres, candidate.photons(nanometres, values)
        curve = as_steps(*curve) if candidate == FRECKLL_UNIT else curve
        # A header may name the planet and give its distance too. The distance is the surer.
        for where in places or [AU if candidate.is_photons else SURFACE]:
            if where != PLANET or not (orbit and np.isclose(places, orbit, rtol=0.02).any()):
                distance = (orbit or math.nan) if where == PLANET else where
                label = _described(scale, candidate, where)
                readings.append(Spectrum(*curve, distance, label, where == PLANET))
    if is_certain and len(readings) == 1:
        spectrum = readings[0]
    elif black_body.has_visible_light(readings[0]):
        spectrum = _like_a_star(path, readings, bool(places), radius or SOLAR_RADIUS, orbit)
        if not is_stated or len(readings) > 1:
            notify(
                f"{path} is read as {spectrum.reading}, which it does not say for sure. {_ADVICE}"
            )
    elif len(readings) == 1 and (is_stated or unit in (VULCAN_UNIT, FRECKLL_UNIT)):
        spectrum = readings[0]
        if not is_stated:
            notify(
                f"{path} is read as {spectrum.reading}, with no visible light to confirm it. "
                f"{_ADVICE}"
            )
    else:
        raise NetworkError(f"{path} has no visible light by which to tell its units. {_ADVICE}")
    return spectrum._replace(stated_temperature=samples.temperature)


def _like_a_star(
    path: Path, readings: list[Spectrum], is_placed: bool, radius: float, orbit: float | None
) -> Spectrum:
    """The one reading that is."""
    fitting = [reading for reading in readings if black_body.is_stellar(reading, is_placed)]
    if not fitting:
        first = readings[0]
        found = black_body.brightness(first, np.nan_to_num(first.concentration(radius), nan=1))
        pairs = zip(found, black_body.WINDOWS, strict=True)
        kelvins = ", ".join(f"{T:.0f} K at {a}-{b} nm" for T, (a, b) in pairs if not np.isnan(T))
        hint = "" if is_placed else "The flux may be that at the planet, or at Earth. "
        raise NetworkError(
            f"{path} is like no star if read as {' or as '.join(r.reading for r in readings)}: it "
            f"would be as bright as a black body of {kelvins}. {hint}{_ADVICE}"
        )
    spectrum, labels = fitting[0], [reading.reading for reading in fitting]
    if not (is_placed or spectrum.distance) and orbit and orbit > radius:
        at_planet = black_body.unevenness(spectrum._replace(distance=orbit), radius)
        if black_body.unevenness(spectrum, radius) > max(2 * at_planet, _USUAL_UNEVENNESS):
            labels.append("the same at the planet, which is more like a star")
    if len(labels) > 1:
        raise NetworkError(f"{path} could hold {' or '.join(labels)}. {_ADVICE}")
    return spectrum
