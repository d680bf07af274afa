"""Warnings for values that are possible, but are far more often in the wrong unit."""

import warnings

from relaxkernel._support.options import option
from relaxkernel._support.stack import callers_level
from relaxkernel.physics.constants import SOLAR_RADIUS

LARGEST_LOGARITHM = 30.0  # no Kzz has a larger one, and hardly any Kzz is itself so small
_STRONGEST_GRAVITY = 200.0  # m/s2; that of 8 Jupiter masses in Jupiter's radius
_PLANET_RADII = 1e6, 3e8  # m
_SMALLEST_STAR = 0.05 * SOLAR_RADIUS  # but for white dwarfs
_LARGEST_KZZ = 1e9  # m2/s


def _warn(message: str) -> None:
    warnings.warn(message, stacklevel=callers_level())


def check_gravity(gravity: float) -> None:
    if gravity > _STRONGEST_GRAVITY:
        _warn(
            f"a gravity of {gravity:g} m/s2 is more than nearly any planet has. If that is in "
            f"cm/s2, give {option('gravity')} as {gravity / 100:g}"
        )


def check_planet_radius(radius: float) -> None:
    if not _PLANET_RADII[0] <= radius <= _PLANET_RADII[1]:
        unit = "km" if radius < _PLANET_RADII[0] else "cm"
        _warn(f"a radius of {radius:g} m is implausible for a planet: is it in {unit}?")


def check_star_radius(radius: float) -> None:
    if radius < _SMALLEST_STAR:
        _warn(
            f"a star's radius of {radius:g} m, or {radius / SOLAR_RADIUS:.2g} solar radii, is too "
            "small for any star but a white dwarf: is it in km?"
        )


def check_kzz(kzz: float) -> None:
    """Of one value for all levels, in m2/s."""
    if kzz >= _LARGEST_KZZ:
        _warn(f"a Kzz of {kzz:g} m2/s is {kzz * 1e4:g} cm2/s, which is implausible: check its unit")


def check_kzz_flag(kzz: float) -> None:
    """In cm2/s."""
    if 0 < kzz <= LARGEST_LOGARITHM:
        _warn(
            f"--kzz {kzz:g} looks like a logarithm, but is taken as {kzz:g} cm2/s; "
            f"for 10^{kzz:g}, give --kzz {10**kzz:.3g}"
        )
