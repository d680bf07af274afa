"""What a spectrum's header, or its user, says of its units and of where its flux holds."""

import math
import re

from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.spectra.stated_units import FLUX_UNIT, only_one, simplified
from relaxkernel.physics import units
from relaxkernel.physics.constants import AU
from relaxkernel.physics.units import FluxUnit

_NUMBER = r"(?P<number>\d*[.,]?\d+(?:e[-+]?\d+)?)(?: ?[x*] ?10 ?(?:\^|\*\*)? ?(?P<power>[-+]?\d+))?"
_DISTANCE = re.compile(
    rf"(?P<odd>[\^/*] ?-?|\d[ .,])??(?<![a-z]){_NUMBER} ?(?P<unit>au|k?pc|ly|km|cm|m)\b(?![-^/*])"
)
_DISTANCE_ALONE = re.compile(rf"{_NUMBER} ?(?P<unit>[a-z].*)")
_NEAREST = 1e8  # m; a shorter length is no distance from a star
_ORIGIN = re.compile(r"(scal|convert)(ed|ing) (it )?from (the )?$")
_AT_SURFACE = re.compile(r"surface(?! grav| temp)")
_AT_PLANET = re.compile(r"\bat (the )?planet|\btop.of.(the )?(planet\S* )?atmosphere|\btoa\b")
# Places that are no distance.
SURFACE = 0.0
PLANET = math.inf
_USUAL_FLUXES = (
    *("erg/cm2/s/nm", "erg/cm2/s/angstrom", "erg/cm2/s/cm", "erg/cm2/s/Hz", "Jy"),
    *("W/m2/nm", "W/m2/m", "photons/cm2/s/nm", "photons/cm2/s/angstrom"),
)
_USUAL_WAVELENGTHS = ("angstrom", "nm", "micron", "cm", "m")


def flux_unit(header: str, path: object) -> FluxUnit | None:
    """None if the header states none."""
    found = (_flux(match, path) for match in FLUX_UNIT.finditer(simplified(header)))
    return only_one(found, path, "unit of flux")


def _flux(match: re.Match[str], path: object) -> FluxUnit:
    unit = units.flux_unit(match["unit"])
    if match["multiple"] or unit is None:
        raise NetworkError(
            f"{path} states the unit {match[0].strip()!r}; expected energy or photons per area, "
            "time and wavelength, such as erg/cm2/s/nm, with no factor before it"
        )
    return unit


def flux_named(text: str, whose: object) -> FluxUnit:
    """From a unit that stands alone."""
    words = simplified(text).strip()
    if match := FLUX_UNIT.fullmatch(words.rstrip(")")):
        return _flux(match, whose)
    if unit := units.flux_unit(words):
        return unit
    raise NetworkError(
        f"{whose} is {text!r}; expected one such as erg/cm2/s/angstrom, W/m2/nm or Jy"
    )


def flux_name(unit: FluxUnit) -> str:
    ending = "/sr, times pi," if unit.is_intensity else ""
    for name in _USUAL_FLUXES:
        if units.flux_unit(name) == unit._replace(is_intensity=False):
            return name + ending
    amount = "photons/m2/s" if unit.is_photons else "W/m2"
    return f"{unit.size:g} {amount}/{'Hz' if unit.is_per_hertz else 'nm'}{ending}"


def wavelength_named(text: str, whose: object) -> float:
    """In nm, from a unit that stands alone."""
    if (size := units.nanometres_per(simplified(text))) is None:
        raise NetworkError(f"{whose} is {text!r}; expected angstrom, nm, micron, cm or m")
    return size


def wavelength_name(size: float) -> str:
    names = (name for name in _USUAL_WAVELENGTHS if units.nanometres_per(name) == size)
    return next(names, f"{size:g} nm")


def _metres_per(match: re.Match[str]) -> float:
    """NaN for a unit that is no length."""
    return units.metres_per(match["unit"]) or math.nan


def _metres(match: re.Match[str]) -> float:
    number = float(match["number"].replace(",", "."))
    return number * 10.0 ** min(int(match["power"] or 0), 99) * _metres_per(match)


def place_named(text: str) -> float:
    """From a user's "surface", "planet", or a distance with its unit."""
    words = simplified(text).strip()
    named = {"surface": SURFACE, "planet": PLANET}
    if words in named:
        return named[words]
    match = _DISTANCE_ALONE.fullmatch(words)
    if not match or not _NEAREST <= _metres(match) < math.inf:
        raise ValueError(
            f"the flux can hold at 'surface', 'planet', or a distance such as '1 AU'; got {text!r}"
        )
    return _metres(match)


def places(header: str, path: object) -> list[float]:
    """Where the flux is said to hold: SURFACE, PLANET, or distances from the star in metres."""
    text = FLUX_UNIT.sub(" ", simplified(header))
    found: set[float] = set()
    origins: set[float] = set()  # from which it was scaled
    for match in _DISTANCE.finditer(text):
        if match["odd"] and _metres_per(match) >= AU:
            raise NetworkError(
                f"{path} states a distance that ends in {match[0]!r}: write it as one number"
            )
        metres = _metres(match)
        if not _NEAREST <= metres < math.inf:
            continue
        if _ORIGIN.search(text[: match.start()]):
            origins.add(metres)
        else:
            found.add(metres)
    if _AT_SURFACE.search(text):
        found.add(SURFACE)
    if _AT_PLANET.search(text):
        found.add(PLANET)
    if origins and not found:  # it does not say to where, so any place may be meant
        found = {*origins, SURFACE, PLANET}
    return sorted(found)
