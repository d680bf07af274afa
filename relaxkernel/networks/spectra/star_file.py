"""A star's spectrum from a file, whose units are held to what a star can emit."""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel.networks.description import NetworkError, notify
from relaxkernel.networks.spectra import header
from relaxkernel.networks.spectra.columns import read_columns
from relaxkernel.networks.spectra.grid import as_steps
from relaxkernel.networks.spectra.header import PLANET, SURFACE, FluxUnit
from relaxkernel.physics.constants import AU, BOLTZMANN, LIGHT_SPEED, PARSEC, PLANCK, SOLAR_RADIUS
from relaxkernel.physics.grid import Floats

VULCAN_UNIT = FluxUnit(1e-3, is_photons=False)  # erg/cm2/s/nm, at the star's surface
FRECKLL_UNIT = FluxUnit(1e4, is_photons=True)  # photons/cm2/s/nm, at 1 AU
_WINDOWS = ((400, 550), (550, 800), (800, 1500), (1500, 3000))  # nm; the first two are visible
_COOLEST, _HOTTEST = 2000, 60_000  # K
_USUAL_UNEVENNESS = 0.16  # in ln T, between the windows; lines and bands give real stars this much
_RADII = np.geomspace(0.08, 30, 40) * SOLAR_RADIUS  # those tried for a flux at a distance
_ERRORS = re.compile(r"(?i)(?<![a-z])(err(or)?s?|uncertaint(y|ies)|sigma|std)(?![a-z])")
_ADVICE = (
    "State the units and the place in a header, such as `# nm, erg/cm2/s/nm at the surface` or "
    "`# angstrom, W/m2/nm at 1 AU`; or give the place as --flux-at, which is flux_at in Python"
)


class Spectrum(NamedTuple):
    nanometres: Floats
    flux: Floats  # photons/m2/s/nm
    distance: float  # m, from the star's centre to where the flux holds; 0 is its surface
    is_at_planet: bool = False  # so that the distance is the planet's, whatever that is


def _brightness(spectrum: Spectrum, radius: float) -> Floats:
    """In each window, the temperature of a black body as bright; NaN where there are no data."""
    nanometres, flux, distance, _ = spectrum
    found = np.full(len(_WINDOWS), np.nan)
    for k, (low, high) in enumerate(_WINDOWS):
        low, high = max(low, nanometres[0]), min(high, nanometres[-1])
        if high > 1.05 * low:
            metres = np.linspace(low, high, 64) * 1e-9
            emitted = np.interp(metres * 1e9, nanometres, flux) * ((distance / radius) ** 2 or 1)
            with np.errstate(divide="ignore", over="ignore"):
                exponent = np.log1p(2 * np.pi * LIGHT_SPEED / metres**4 * 1e-9 / emitted)
                found[k] = np.median(PLANCK * LIGHT_SPEED / (metres * BOLTZMANN * exponent))
    return found


def _is_stellar(spectrum: Spectrum, is_stated: bool) -> bool:
    """Whether it has about one temperature, and a possible one."""
    for radius in _RADII if spectrum.distance else _RADII[:1]:
        every = _brightness(spectrum, radius)
        known = every[every > 0]  # a file may end in zeros
        # Diluted light is too blue for its brightness. So are the latest dwarfs, if only just.
        is_diluted = every[0] > (1.5 if is_stated else 1.15) * every[1] > 0
        is_possible = _COOLEST <= np.nanmax(every[:2]) <= _HOTTEST
        if is_possible and known.max() < 2 * known.min() and not is_diluted:
            return True
    return False


def _unevenness(spectrum: Spectrum, radius: float) -> float:
    """How far it is from any black body."""
    every = _brightness(spectrum, radius)
    return float(np.ptp(np.log(every[every > 0])))


def _described(unit: FluxUnit, place: float) -> str:
    names = {VULCAN_UNIT: "erg/cm2/s/nm", FRECKLL_UNIT: "photons/cm2/s/nm"}
    distance = f"{place / AU:g} AU" if place < 0.1 * PARSEC else f"{place / PARSEC:g} pc"
    where = {SURFACE: "the star's surface", PLANET: "the planet"}.get(place, distance)
    return f"{names.get(unit, 'the stated unit')} at {where}"


def _flux_column(path: Path) -> tuple[str, Floats, Floats]:
    text, wavelengths, columns = read_columns(path, has_noise=True)
    has_errors = len(columns) == 2 and _ERRORS.search(text) and columns[1].sum() < columns[0].sum()
    if has_errors:
        notify(f"{path}: the third column is taken as the flux's error, and is not used")
    elif len(columns) != 1 or len(wavelengths) < 2 or not columns.any():
        raise NetworkError(
            f"{path}: expected two columns, wavelength and flux, with at least two rows and some "
            f"light; got {len(columns) + 1} columns, {len(wavelengths)} rows and at most "
            f"{columns.max():g}. A third column needs a header that calls it the error"
        )
    return text, wavelengths * (header.wavelength_unit(text, path) or 1), columns[0]


def read_star(path: Path, radius: float | None, orbit: float, place: float | None) -> Spectrum:
    """``orbit`` is the planet's distance, and ``place`` where the user says that the flux holds."""
    text, nanometres, values = _flux_column(path)
    unit, places = (
        header.flux_unit(text, path),
        header.places(text, path) if place is None else [place],
    )
    is_freckll = bool(re.fullmatch(r"stellarflux_.*\.dat", path.name, re.IGNORECASE))
    is_freckll &= unit in (None, FRECKLL_UNIT)
    units = [unit] if unit else [FRECKLL_UNIT] if is_freckll else [VULCAN_UNIT, FRECKLL_UNIT]

    readings = {}
    for candidate in units:
        photon = 1 if candidate.is_photons else PLANCK * LIGHT_SPEED / (nanometres * 1e-9)
        curve = nanometres, values * candidate.size / photon
        curve = as_steps(*curve) if candidate == FRECKLL_UNIT else curve
        # A header may name the planet and give its distance too. The distance is the surer.
        for where in places or [AU if candidate.is_photons else SURFACE]:
            if where != PLANET or not np.isclose(places, orbit, rtol=0.02).any():
                distance = orbit if where == PLANET else where
                reading = Spectrum(curve[0], curve[1], distance, where == PLANET)
                readings[_described(candidate, where)] = reading
    is_stated = bool(unit and places) or is_freckll
    label, spectrum = next(iter(readings.items()))
    if not (_brightness(spectrum, SOLAR_RADIUS)[:2] > 0).any():
        if len(readings) > 1 or not (is_stated or unit in (VULCAN_UNIT, FRECKLL_UNIT)):
            raise NetworkError(f"{path} has no visible light by which to tell its units. {_ADVICE}")
        if not is_stated:
            notify(f"{path} is read as {label}, with no visible light to confirm it. {_ADVICE}")
        return spectrum

    fits = [
        label for label, reading in readings.items() if _is_stellar(reading, bool(unit and places))
    ]
    if not fits:
        found = _brightness(spectrum, SOLAR_RADIUS)
        kelvins = (f"{T:.3g} K at {a}-{b} nm" for T, (a, b) in zip(found, _WINDOWS, strict=True))
        hint = "" if places else "The flux may be that at the planet. "
        raise NetworkError(
            f"{path} is like no star if read as {' or as '.join(readings)}: it would be as bright "
            f"as a black body of {', '.join(k for k in kelvins if 'nan' not in k)}. {hint}{_ADVICE}"
        )
    spectrum, size = readings[fits[0]], radius or SOLAR_RADIUS
    if not (places or is_freckll) and orbit > size:
        at_planet = spectrum._replace(distance=orbit)
        usual = max(2 * _unevenness(at_planet, size), _USUAL_UNEVENNESS)
        if not spectrum.distance and _unevenness(spectrum, size) > usual:
            fits.append("the same at the planet, which is more like a star")
    if len(fits) > 1:
        raise NetworkError(f"{path} could hold {' or '.join(fits)}. {_ADVICE}")
    if not is_stated or len(readings) > 1:
        notify(f"{path} is read as {fits[0]}, which it does not say for sure. {_ADVICE}")
    return spectrum
