"""A star's spectrum from a file, whose units are held to what a star can emit."""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel.networks.description import NetworkError, notify
from relaxkernel.networks.spectra import header
from relaxkernel.networks.spectra.columns import read_columns
from relaxkernel.networks.spectra.grid import as_steps
from relaxkernel.networks.spectra.header import FluxUnit
from relaxkernel.physics.constants import AU, BOLTZMANN, LIGHT_SPEED, PLANCK, SOLAR_RADIUS
from relaxkernel.physics.grid import Floats

VULCAN_UNIT = FluxUnit(1e-3, is_photons=False)  # erg/cm2/s/nm, at the star's surface
FRECKLL_UNIT = FluxUnit(1e4, is_photons=True)  # photons/cm2/s/nm, at 1 AU
_WINDOWS = ((400, 550), (550, 800), (800, 1500), (1500, 3000))  # nm; the first two are visible
_COOLEST, _HOTTEST = 2000, 60_000  # K
_RADII = np.geomspace(0.08, 30, 40) * SOLAR_RADIUS  # those tried for a flux at a distance


class Spectrum(NamedTuple):
    nanometres: Floats
    flux: Floats  # photons/m2/s/nm
    distance: float  # m, from the star's centre to where the flux holds; 0 is its surface


def _brightness(spectrum: Spectrum, radius: float) -> Floats:
    """In each window, the temperature of a black body as bright; NaN where there are no data."""
    nanometres, flux, distance = spectrum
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


def _described(unit: FluxUnit, distance: float) -> str:
    names = {VULCAN_UNIT: "erg/cm2/s/nm", FRECKLL_UNIT: "photons/cm2/s/nm"}
    place = f"{distance / AU:g} AU" if distance else "the star's surface"
    return f"{names.get(unit, 'the stated unit')} at {place}"


def read_star(path: Path) -> Spectrum:
    text, wavelengths, columns = read_columns(path)
    if len(columns) != 1 or len(wavelengths) < 2 or not columns.any():
        raise NetworkError(
            f"{path}: expected two columns, wavelength and flux, with at least two rows and some "
            f"light; got {len(columns) + 1} columns, {len(wavelengths)} rows and at most "
            f"{columns.max():g}"
        )
    nanometres = wavelengths * (header.wavelength_unit(text, path) or 1)
    unit, places = header.flux_unit(text, path), header.places(text, path)
    is_freckll = bool(re.fullmatch(r"stellarflux_.*\.dat", path.name, re.IGNORECASE))
    is_freckll &= unit in (None, FRECKLL_UNIT)
    units = [unit] if unit else [FRECKLL_UNIT] if is_freckll else [VULCAN_UNIT, FRECKLL_UNIT]

    readings = {}
    for candidate in units:
        photon = 1 if candidate.is_photons else PLANCK * LIGHT_SPEED / (nanometres * 1e-9)
        curve = nanometres, columns[0] * candidate.size / photon
        curve = as_steps(*curve) if candidate == FRECKLL_UNIT else curve
        for distance in places or [AU * candidate.is_photons]:
            readings[_described(candidate, distance)] = Spectrum(curve[0], curve[1], distance)
    advice = (
        "State the units and the place in a header, such as `# nm, erg/cm2/s/nm at the surface` "
        "or `# angstrom, W/m2/nm at 1 AU`"
    )
    is_stated = bool(unit and places) or is_freckll
    label, spectrum = next(iter(readings.items()))
    if not (_brightness(spectrum, SOLAR_RADIUS)[:2] > 0).any():
        if len(readings) > 1 or not (is_stated or unit in (VULCAN_UNIT, FRECKLL_UNIT)):
            raise NetworkError(f"{path} has no visible light by which to tell its units. {advice}")
        if not is_stated:
            notify(f"{path} is read as {label}, with no visible light to confirm it. {advice}")
        return spectrum

    fits = [
        label for label, reading in readings.items() if _is_stellar(reading, bool(unit and places))
    ]
    if not fits:
        found = _brightness(spectrum, SOLAR_RADIUS)
        kelvins = (f"{T:.3g} K at {a}-{b} nm" for T, (a, b) in zip(found, _WINDOWS, strict=True))
        raise NetworkError(
            f"{path} is like no star if read as {' or as '.join(readings)}: it would be as bright "
            f"as a black body of {', '.join(k for k in kelvins if 'nan' not in k)}. {advice}"
        )
    if len(fits) > 1:
        raise NetworkError(f"{path} could hold {' or '.join(fits)}. {advice}")
    if not (unit or is_freckll):
        notify(f"{path} states no unit of flux, and is read as {fits[0]}. {advice}")
    return readings[fits[0]]
