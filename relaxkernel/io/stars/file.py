"""A star's spectrum from a file. What the file does not state is held to what a star can emit."""

import importlib.util
import math
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel._support.options import option
from relaxkernel.io.stars import black_body, header, text
from relaxkernel.io.stars.black_body import Spectrum
from relaxkernel.io.stars.header import PLANET, SURFACE
from relaxkernel.io.stars.samples import Samples
from relaxkernel.networks.description import NetworkError, notify
from relaxkernel.networks.spectra.grid import as_steps
from relaxkernel.physics.constants import AU, PARSEC, SOLAR_RADIUS
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.units import FluxUnit

VULCAN_UNIT = FluxUnit(1e-3, is_photons=False)  # erg/cm2/s/nm, at the star's surface
FRECKLL_UNIT = FluxUnit(1e4, is_photons=True)  # photons/cm2/s/nm, at 1 AU
_PER_ANGSTROM = FluxUnit(1e-2, is_photons=False)  # erg/cm2/s/angstrom
_ANGSTROM = 0.1  # nm
_USUAL_UNEVENNESS = 0.16  # in ln T, between the windows; lines and bands give real stars this much


class StarHints(NamedTuple):
    """What the user says of a file, in place of what it says itself."""

    flux_at: str | float | None = None
    wavelength_unit: str | None = None
    flux_unit: str | None = None


def _advice() -> str:
    return (
        f"Give {option('flux_at')}, {option('wavelength_unit')} and {option('flux_unit')}, or "
        "state them in a header, such as `# angstrom, W/m2/nm at 1 AU`"
    )


def _with_column(path: Path) -> tuple[Path, str | None]:
    """As is the custom with FITS, "grid.fits[g45]" names a column."""
    match = re.fullmatch(r"(.+)\[(\w+)\]", path.name)
    if match and not path.is_file():
        return path.with_name(match[1]), match[2]
    return path, None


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
        return text.read(path)
    if importlib.util.find_spec("astropy"):
        from relaxkernel.io.stars import fits

        read = fits.read_ecsv if is_ecsv else fits.read_fits
        return read(path, column)
    try:
        if is_ecsv and not column:  # a simple one is ordinary text too
            samples = text.read(path)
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
    return f"{header.flux_name(unit)} at {where}, against {header.wavelength_name(scale)}"


def _stated(
    samples: Samples, hints: StarHints
) -> tuple[float | None, FluxUnit | None, list[float]]:
    """The unit of wavelength in nm, that of flux, and where the flux holds."""
    place = header.place_named(hints.flux_at) if isinstance(hints.flux_at, str) else hints.flux_at
    if hints.wavelength_unit is None:
        scale = samples.wavelength_unit()
    else:
        scale = header.wavelength_named(hints.wavelength_unit, option("wavelength_unit"))
    if hints.flux_unit is None:
        unit = samples.flux_unit()
    else:
        unit = header.flux_named(hints.flux_unit, option("flux_unit"))
    places = samples.places() if place is None else [place]
    return scale, unit, places


def _readings(
    wavelengths: Floats,
    values: Floats,
    scale: float,
    unit: FluxUnit | None,
    places: list[float],
    orbit: float | None,
) -> list[Spectrum]:
    """Each spectrum that the file could hold, with the usual guesses where it is silent."""
    if unit:
        candidates = [unit]
    elif scale == _ANGSTROM:
        candidates = [_PER_ANGSTROM]
    else:
        candidates = [VULCAN_UNIT, FRECKLL_UNIT]
    # A header may name the planet and give its distance too. The distance is the surer.
    if orbit and np.isclose(places, orbit, rtol=0.02).any():
        places = [place for place in places if place != PLANET]

    nanometres = wavelengths * scale
    readings = []
    for candidate in candidates:
        curve = nanometres, candidate.photons(nanometres, values)
        if candidate == FRECKLL_UNIT:
            curve = as_steps(*curve)
        for place in places or [AU if candidate.is_photons else SURFACE]:
            distance = (orbit or math.nan) if place == PLANET else place
            label = _described(scale, candidate, place)
            readings.append(Spectrum(*curve, distance, label, is_at_planet=place == PLANET))
    return readings


def read_star(path: Path, radius: float | None, orbit: float | None, hints: StarHints) -> Spectrum:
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
    is_certain = bool(unit and places) and scale is not None
    is_named_as_by_freckll = re.fullmatch(r"stellarflux_.*\.dat", path.name, re.IGNORECASE)
    if is_named_as_by_freckll and unit in (None, FRECKLL_UNIT) and not places:
        unit = FRECKLL_UNIT
        places = [AU]
    is_stated = bool(unit and places)
    is_scale_guessed = scale is None
    scale = scale or (_ANGSTROM if samples.is_in_angstroms else 1.0)

    readings = _readings(samples.wavelengths, values, scale, unit, places, orbit)
    if is_scale_guessed and black_body.is_too_red(readings[0]):
        raise NetworkError(
            f"{path} does not state its unit of wavelength, and in "
            f"{header.wavelength_name(scale)} it would be redder than any star. Is it in "
            f"angstroms? {_advice()}"
        )
    if is_certain and len(readings) == 1:
        spectrum = readings[0]
    elif black_body.has_visible_light(readings[0]):
        spectrum = _like_a_star(path, readings, bool(places), radius or SOLAR_RADIUS, orbit)
        if not is_stated or len(readings) > 1:
            notify(
                f"{path} is read as {spectrum.reading}, which it does not say for sure. {_advice()}"
            )
    elif len(readings) == 1 and (is_stated or unit in (VULCAN_UNIT, FRECKLL_UNIT)):
        spectrum = readings[0]
        if not is_stated:
            notify(
                f"{path} is read as {spectrum.reading}, with no visible light to confirm it. "
                f"{_advice()}"
            )
    else:
        raise NetworkError(f"{path} has no visible light by which to tell its units. {_advice()}")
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
            f"would be as bright as a black body of {kelvins}. {hint}{_advice()}"
        )
    spectrum = fitting[0]
    labels = [reading.reading for reading in fitting]
    if not (is_placed or spectrum.distance) and orbit and orbit > radius:
        at_planet = black_body.unevenness(spectrum._replace(distance=orbit), radius)
        if black_body.unevenness(spectrum, radius) > max(2 * at_planet, _USUAL_UNEVENNESS):
            labels.append("the same at the planet, which is more like a star")
    if len(labels) > 1:
        raise NetworkError(f"{path} could hold {' or '.join(labels)}. {_advice()}")
    return spectrum
