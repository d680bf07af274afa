"""What a spectrum's header, or its user, says of its units and of where its flux holds."""

import math
import re
from typing import NamedTuple

from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.spectra.stated_units import (
    FACTOR,
    FLUX_UNIT,
    NANOMETRES,
    only_one,
    simplified,
)
from relaxkernel.physics.constants import AU, LIGHT_SPEED, PARSEC, PLANCK
from relaxkernel.physics.grid import Floats

_JOULES = {"erg": 1e-7, "j": 1.0, "w": 1.0, "watt": 1.0, "mw": 1e-3, "uw": 1e-6, "kw": 1e3}
_JOULES["jansky"] = 1e-26
_DISTANCE = re.compile(
    r"(?P<odd>[\^/*] ?-?|\d[ .,])??(?<![a-z])(?P<number>\d*[.,]?\d+(?:e[-+]?\d+)?)"
    r"(?: ?[x*] ?10 ?(?:\^|\*\*)? ?(?P<power>[-+]?\d+))? ?(?P<unit>au|k?pc|ly|km|cm|m)\b(?![-^/*])"
)
_METRES = {"au": AU, "pc": PARSEC, "kpc": 1e3 * PARSEC, "ly": 9.4607e15}
_METRES |= {"km": 1e3, "m": 1.0, "cm": 1e-2}
_NEAREST = 1e8  # m; a shorter length is no distance from a star
_ORIGIN = re.compile(r"(scaled|converted) from (the )?$")
_AT_SURFACE = re.compile(r"surface(?! grav| temp)")
_AT_PLANET = re.compile(r"\bat (the )?planet|\btop.of.(the )?atmosphere|\btoa\b")
# Places that are no distance.
SURFACE = 0.0
PLANET = math.inf


class FluxUnit(NamedTuple):
    """In J, or photons, per m2, second and nm; or per Hz in place of nm."""

    size: float
    is_photons: bool
    is_per_hertz: bool = False
    is_intensity: bool = False  # per steradian too

    def photons(self, nanometres: Floats, values: Floats) -> Floats:
        """Per m2, second and nm. A surface of even intensity sends out pi times that."""
        hertz = LIGHT_SPEED / (nanometres * 1e-9)
        flux = values * self.size
        if not self.is_photons:
            flux = flux / (PLANCK * hertz)
        if self.is_per_hertz:
            flux = flux * (hertz / nanometres)
        if self.is_intensity:
            flux = flux * math.pi
        return flux

    def __str__(self) -> str:
        ending = "/sr, times pi," if self.is_intensity else ""
        for name in _USUAL_FLUXES:
            if flux_unit(name, "") == self._replace(is_intensity=False):
                return name + ending
        amount = "photons/m2/s" if self.is_photons else "W/m2"
        return f"{self.size:g} {amount}/{'Hz' if self.is_per_hertz else 'nm'}{ending}"


_USUAL_FLUXES = (
    *("erg/cm2/s/nm", "erg/cm2/s/angstrom", "erg/cm2/s/cm", "erg/cm2/s/Hz", "Jy"),
    *("W/m2/nm", "W/m2/m", "photons/cm2/s/nm", "photons/cm2/s/angstrom"),
)


def flux_unit(header: str, path: object) -> FluxUnit | None:
    """None if the header states none."""
    found = (_flux(match, path) for match in FLUX_UNIT.finditer(simplified(header)))
    return only_one(found, path, "unit of flux")


def _flux(match: re.Match[str], path: object) -> FluxUnit:
    amount = match["amount"].removesuffix("s")
    factors = [(name, int(power or 1)) for name, power in re.findall(FACTOR, match["per"])]
    lengths = [NANOMETRES[name] for name, n in factors if name in NANOMETRES for _ in range(n)]
    others = [factor for factor in factors if factor[0] not in NANOMETRES]
    is_per_hertz, is_intensity = ("hz", 1) in others, ("sr", 1) in others
    is_power = "w" in amount or amount == "jansky"
    expected = [("hz", 1)] * is_per_hertz + [("s", 1)] * (not is_power) + [("sr", 1)] * is_intensity
    if match["multiple"] or len(lengths) != 3 - is_per_hertz or sorted(others) != expected:
        raise NetworkError(
            f"{path} states the unit {match[0].strip()!r}; expected energy or photons per area, "
            "time and wavelength, such as erg/cm2/s/nm, with no factor before it"
        )
    size = _JOULES.get(amount, 1.0) * 1e18 / math.prod(lengths)
    return FluxUnit(float(f"{size:.12g}"), amount not in _JOULES, is_per_hertz, is_intensity)


def wavelength_named(text: str, whose: object = "wavelength_unit") -> float:
    """In nm, from a unit that stands alone."""
    if (size := NANOMETRES.get(simplified(text).strip())) is None:
        raise NetworkError(f"{whose} is {text!r}; expected angstrom, nm, micron, cm or m")
    return size


def wavelength_name(size: float) -> str:
    names = {0.1: "angstrom", 1.0: "nm", 1e3: "micron", 1e7: "cm", 1e9: "m"}
    return names.get(size, f"{size:g} nm")


def flux_named(text: str, whose: object = "flux_unit") -> FluxUnit:
    """From a unit that stands alone."""
    words = simplified(text).strip()
    if not (match := FLUX_UNIT.fullmatch(words.rstrip(")"))):
        raise NetworkError(
            f"{whose} is {text!r}; expected one such as erg/cm2/s/angstrom, W/m2/nm or Jy"
        )
    return _flux(match, whose)


def _metres(match: re.Match[str]) -> float:
    number = float(match["number"].replace(",", "."))
    return number * 10.0 ** min(int(match["power"] or 0), 99) * _METRES[match["unit"]]


def place_named(text: str) -> float:
    """From a user's "surface", "planet", or a distance with its unit."""
    words = simplified(text).strip()
    named = {"surface": SURFACE, "planet": PLANET}
    if words in named:
        return named[words]
    match = _DISTANCE.fullmatch(words)
    if not match or match["odd"] or not _NEAREST <= _metres(match) < math.inf:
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
        if match["odd"] and _METRES[match["unit"]] >= AU:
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
