"""The light that reaches a planet, from a built-in star or from a file."""

import math
import os
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel._support.files import PathLike
from relaxkernel._support.options import option
from relaxkernel.io.hints import worded
from relaxkernel.io.stars.black_body import Spectrum, implications
from relaxkernel.io.stars.file import FRECKLL_UNIT, StarHints, is_file, read_star
from relaxkernel.networks.built_in import STAR_SPECTRA
from relaxkernel.networks.description import notify
from relaxkernel.networks.spectra.grid import WAVELENGTHS, WIDTHS, as_steps, on_grid
from relaxkernel.physics.constants import AU, SOLAR_RADIUS
from relaxkernel.physics.grid import Floats

# In solar radii, as freckll has them. It lists WASP-43 too, but that file holds only zeros.
RADII = {
    "Sun": 1.0,
    "55Cnc": 0.96,
    "ADLeo": 0.4233,
    "GJ436": 0.432,
    "GJ3470": 0.547,
    "HD128167": 1.431,
    "HD189733": 0.805,
    "HD209458": 1.16,
    "WASP12": 1.657,
    "WASP39": 1.01,
}
STARS = tuple(RADII)
_SMALLEST = 0.08 * SOLAR_RADIUS  # of a star that burns hydrogen
_ULTRAVIOLET = 100, 400  # nm; H2 takes shorter light high up, and longer light splits little


def _key(name: str) -> str:
    return re.sub(r"[-_\s]", "", name).lower()


class NoDistanceError(TypeError, ValueError):
    """An argument is missing, which only the spectrum could tell."""


class Illumination(NamedTuple):
    photons: Floats  # per m2 and second in each bin, normal to the beam
    description: str  # what the spectrum was taken to be, and the temperature that it implies


def _built_in(star: str, hints: StarHints) -> tuple[Spectrum, float]:
    """The spectrum, and the radius of its star."""
    for name in STARS:
        if _key(star) == _key(name):
            for key, value in hints._asdict().items():
                if value is not None:
                    raise ValueError(
                        f"{option(key)} is for a spectrum's file, and {name} is built in"
                    )
            with np.load(STAR_SPECTRA) as data:
                nanometres, flux = as_steps(*data[name])
            spectrum = Spectrum(nanometres, flux * FRECKLL_UNIT.size, AU, "built in")
            return spectrum, RADII[name] * SOLAR_RADIUS
    why = " (freckll's spectrum of it holds only zeros)" if _key(star) == "wasp43" else ""
    raise ValueError(
        f"the star {star!r} is no file, and is not built in{why}; "
        f"the built-in stars are {', '.join(STARS)}"
    )


def illumination(
    star: str | PathLike,
    star_radius: float | None,
    distance: float | None,
    hints: StarHints,
    flux_factor: float = 1.0,
) -> Illumination:
    """Lengths are in metres. A user's file wins over a built-in star of its name.

    A built-in star has its own radius, and ``star_radius`` scales its light by area. Only a flux
    that holds at the planet needs no ``distance``.
    """
    if not isinstance(star, str | os.PathLike):
        raise TypeError(f"star must be a name or a path, got {star!r}")
    numbers = {"star_radius": star_radius, "distance": distance, "flux_factor": flux_factor}
    for name, value in numbers.items():
        if value is not None and not 0 < value < math.inf:
            raise ValueError(f"{name} must be positive and finite, got {value!r}")
    if is_file(Path(star)):
        spectrum = read_star(Path(star), star_radius, distance, hints)
        own_radius = None
    else:
        spectrum, own_radius = _built_in(os.fspath(star), hints)
    dilution = _dilution(star, spectrum, star_radius, own_radius, distance)
    flux = on_grid(spectrum.nanometres, spectrum.flux) * WIDTHS * dilution * flux_factor

    implied, doubt = implications(spectrum, own_radius or star_radius)
    if doubt:
        notify(
            f"{star} is implausible as {spectrum.reading}: {doubt}. Check its units, where its "
            "flux holds, and the star's radius"
        )
    _check_ultraviolet(star, flux)
    scaled = "" if flux_factor == 1 else f"; the flux is scaled by {flux_factor:g}"
    return Illumination(flux, f"{spectrum.reading}; {implied}{scaled}")


def photons(
    star: str | PathLike,
    star_radius: float | None,
    distance: float | None,
    flux_at: str | float | None = None,
) -> Floats:
    return illumination(star, star_radius, distance, StarHints(flux_at)).photons


def _dilution(
    star: object,
    spectrum: Spectrum,
    given_radius: float | None,
    own_radius: float | None,
    distance: float | None,
) -> float:
    """The flux at the planet, over that of the spectrum."""
    radius = given_radius or own_radius
    if distance and distance <= (radius or _SMALLEST):
        raise ValueError(
            f"a distance of {distance:g} m lies inside the star, whose radius is "
            f"{'' if radius else 'at least '}{radius or _SMALLEST:g} m"
        )
    if spectrum.is_at_planet:
        if distance or radius:
            notify(f"{star} gives the flux at the planet, so no distance or radius scales it")
        return 1.0
    if distance is None:
        raise NoDistanceError(
            f"the light of {star} needs the distance from the star to the planet: "
            f"give {option('distance')}, in {worded('AU', 'metres')}"
        )
    reference = spectrum.distance or given_radius
    if reference is None:
        raise ValueError(
            f"{star} gives the flux at the star's surface, so {option('star_radius')} is needed"
        )
    if given_radius and own_radius:
        reference *= given_radius / own_radius
    elif given_radius and spectrum.distance:
        notify(f"{star} gives the flux at a distance, so {option('star_radius')} does not scale it")
    return (reference / distance) ** 2


def _in_words(gap: Floats) -> str:
    """``gap`` has the wavelengths that have no light."""
    low, high = _ULTRAVIOLET
    if gap[0] < low + 1 and gap[-1] < high - 3:
        return f"below {gap[-1]:.0f} nm"
    if gap[0] > low + 1 and gap[-1] > high - 3:
        return f"above {gap[0]:.0f} nm"
    return f"between {gap[0]:g} and {gap[-1]:g} nm"


def _check_ultraviolet(star: object, flux: Floats) -> None:
    low, high = _ULTRAVIOLET
    is_dark = (low <= WAVELENGTHS) & (high >= WAVELENGTHS) & (flux == 0)
    gap_starts = 1 + np.flatnonzero(np.diff(np.flatnonzero(is_dark)) > 1)
    gaps = np.split(WAVELENGTHS[is_dark], gap_starts)
    if wide := [gap for gap in gaps if len(gap) and gap[-1] - gap[0] > 3]:
        spans = [_in_words(gap) for gap in wide]
        notify(
            f"{star} lacks light {' and '.join(spans[:4])}{' and elsewhere' * (len(spans) > 4)}, "
            "so photolysis will be too slow: "
            f"a spectrum should cover {low} to {high} nm"
        )
