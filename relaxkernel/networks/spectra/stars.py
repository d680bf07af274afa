"""The light that reaches a planet, from a built-in star or from a file."""

import math
import os
import re
from pathlib import Path

import numpy as np

from relaxkernel._support.files import PathLike
from relaxkernel.networks.built_in import STAR_SPECTRA
from relaxkernel.networks.description import notify
from relaxkernel.networks.spectra.grid import WAVELENGTHS, WIDTHS, as_steps, on_grid
from relaxkernel.networks.spectra.header import place_named
from relaxkernel.networks.spectra.star_file import FRECKLL_UNIT, Spectrum, read_star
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


def _find(
    star: str | PathLike, radius: float | None, orbit: float, place: float | None
) -> tuple[Spectrum, float | None]:
    """The spectrum, and the radius of its star if that is known. A user's file wins over a name."""
    if not isinstance(star, str | os.PathLike):
        raise TypeError(f"star must be a name or a path, got {star!r}")
    if Path(star).is_file():
        return read_star(Path(star), radius, orbit, place), None
    key = _key(os.fspath(star))
    for name in STARS:
        if key == _key(name):
            if place is not None:
                raise ValueError(f"flux_at is for a spectrum's file, and {name} is built in")
            with np.load(STAR_SPECTRA) as data:
                nanometres, flux = as_steps(*data[name])
            return Spectrum(nanometres, flux * FRECKLL_UNIT.size, AU), RADII[name] * SOLAR_RADIUS
    why = " (freckll's spectrum of it holds only zeros)" if key == "wasp43" else ""
    raise ValueError(
        f"the star {os.fspath(star)!r} is no file, and is not built in{why}; "
        f"the built-in stars are {', '.join(STARS)}"
    )


def photons(
    star: str | PathLike,
    star_radius: float | None,
    distance: float,
    flux_at: str | float | None = None,
) -> Floats:
    """Photons per m2 and second in each bin, normal to the beam. Lengths are in metres.

    A built-in star has its own radius, and ``star_radius`` scales its light by area.
    ``flux_at`` says where a file's flux holds, in place of its header.
    """
    for name, length in (("star_radius", star_radius), ("distance", distance)):
        if length is not None and not 0 < length < math.inf:
            raise ValueError(f"{name} must be positive and finite, got {length!r}")
    place = place_named(flux_at) if isinstance(flux_at, str) else flux_at
    spectrum, built_in_radius = _find(star, star_radius, distance, place)
    radius = star_radius or built_in_radius
    if distance <= (radius or _SMALLEST):
        raise ValueError(
            f"a distance of {distance:g} m lies inside the star, whose radius is "
            f"{'' if radius else 'at least '}{radius or _SMALLEST:g} m"
        )
    reference = spectrum.distance or star_radius
    if reference is None:
        raise ValueError(f"{star} gives the flux at the star's surface, so star_radius is needed")
    if star_radius and built_in_radius:
        reference *= star_radius / built_in_radius
    elif spectrum.is_at_planet:
        notify(
            f"{star} gives the flux at the planet, so neither distance nor star_radius scales it"
        )
    elif star_radius and spectrum.distance:
        notify(f"{star} gives the flux at {reference / AU:g} AU, so star_radius does not scale it")

    flux = on_grid(spectrum.nanometres, spectrum.flux) * WIDTHS * (reference / distance) ** 2
    low, high = _ULTRAVIOLET
    is_dark = (low <= WAVELENGTHS) & (high >= WAVELENGTHS) & (flux == 0)
    if WIDTHS[is_dark].sum() > 3:
        first, last = WAVELENGTHS[is_dark][[0, -1]]
        notify(
            f"{star} lacks light between {first:g} and {last:g} nm, so photolysis will be too "
            f"slow: a spectrum should cover {low} to {high} nm"
        )
    return flux
