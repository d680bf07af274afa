"""The units that the header of a spectrum states. Each function gives None if it states none."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple, TypeVar

from relaxkernel.networks.description import NetworkError
from relaxkernel.physics.constants import AU, LIGHT_SPEED, PARSEC, PLANCK
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.units import typed

Meaning = TypeVar("Meaning")

_SPELLINGS = {
    "_|[{}$\\\\]": " ",
    "\u00e5ngstr\u00f6ms?|\u00e5ngstroms?|angstro?e?ms?|\u00e5|\\bang\\b": "aa",
    "nanomet(er|re)s?": "nm",
    "microns?|micromet(er|re)s?|\\bmu ?m\\b": "um",
    "\\bsec(ond)?s?\\b": "s",
    "\\bper\\b": "/",
    "astronomical units?|\\ba\\.u\\.": "au",
    "parsecs?": "pc",
    "light.?years?": "ly",
    "\\bflam\\b": "erg/cm2/s/aa",
    "\\bphotlam\\b": "photons/cm2/s/aa",
    "\\bfnu\\b(?= *[)\\]]|$)": "erg/cm2/s/hz",
    "\\b(jy|janskys?)\\b": "jansky/m2/hz",
    "\\bster(ad(ian)?s?)?\\b": "sr",
}
_NANOMETRES = {"nm": 1.0, "aa": 0.1, "a": 0.1, "um": 1e3, "mm": 1e6, "cm": 1e7, "m": 1e9}
_JOULES = {"erg": 1e-7, "j": 1.0, "w": 1.0, "watt": 1.0, "mw": 1e-3, "uw": 1e-6, "kw": 1e3}
_JOULES["jansky"] = 1e-26
_FACTOR = r"[ /*.(\[)]*(nm|aa|um|mm|cm|hz|ev|sr|m|a|s)(?![a-z])(?: ?(?:\^|\*\*)?[ (]*-?([123]))?"
_FLUX = re.compile(
    r"(?P<multiple>(?:\de[-+]?\d+|10 ?(?:\^|\*\*|-)[-( ]*\d+\)?|(?<=[(\[])[\d.]+)[ x*]*)?"
    rf"(?<![a-z])(?P<amount>(?:erg|watt|jansky|photon|phot)s?|quanta|ph|[muk]?w|j)"
    rf"(?P<per>(?:{_FACTOR}){{2,5}}|[ /*.]+c?m ?(?:\^|\*\*)?-?3)"
)
# Not after a number, which makes it prose. The short names count only where nothing else could.
_WAVELENGTH = re.compile(
    r"(?<![a-z\d/])(?<![\d/] )(nm|aa|um)(?![a-z])"
    r"|(?:[(\[]|(?:wavelength|lambda|wave|wl)(?: in | ?/ ?| (?=\w+ *(?:$|[,;\t]| flux))))"
    r" *(nm|aa|um|mm|cm|m|a)(?= *(?:$|[)\],;\t]| flux))",
    re.MULTILINE,
)
_UNKNOWN = re.compile(
    r"\b([mu]jy|wavenumbers?|frequency|normali[sz]ed flux|arbitrary"
    r"|log(10)? ?\(? ?flux)\b"
    r"|[(\[] *([gt]?hz|k?ev|cm\^?-1|1/cm) *[)\]]"
)
_DISTANCE = re.compile(
    r"(?P<odd>[\^/*] ?-?|\d[ .,])??(?<![a-z])(?P<number>\d*[.,]?\d+(?:e[-+]?\d+)?)"
    r"(?: ?[x*] ?10 ?(?:\^|\*\*)? ?(?P<power>[-+]?\d+))? ?(?P<unit>au|k?pc|ly|km|cm|m)\b(?![-^/*])"
)
_METRES = {"au": AU, "pc": PARSEC, "kpc": 1e3 * PARSEC, "ly": 9.4607e15}
_METRES |= {"km": 1e3, "m": 1.0, "cm": 1e-2}
_NEAREST = 1e8  # m; a shorter length is no distance from a star
_ORIGIN = re.compile(r"(scaled|converted) from (the )?$")
_AT_PLANET = re.compile(r"\bat (the )?planet|\btop.of.(the )?atmosphere|\btoa\b")
SURFACE, PLANET = 0.0, math.inf  # places that are no distance


class FluxUnit(NamedTuple):
    """In J, or photons, per m2, second and nm; or per Hz in place of nm."""

    size: float
    is_photons: bool
    is_per_hertz: bool = False
    is_intensity: bool = False  # per steradian too

    def photons(self, nanometres: Floats, values: Floats) -> Floats:
        """Per m2, second and nm. A surface of even intensity sends out pi times that."""
        hertz = LIGHT_SPEED / (nanometres * 1e-9)
        flux = values * self.size / (1 if self.is_photons else PLANCK * hertz)
        return flux * (hertz / nanometres) ** self.is_per_hertz * math.pi**self.is_intensity

    def __str__(self) -> str:
        ending = "/sr, times pi," * self.is_intensity
        for name in _USUAL_FLUXES:
            if flux_unit(name, "") == self._replace(is_intensity=False):
                return name + ending
        amount = "photons/m2/s" if self.is_photons else "W/m2"
        return f"{self.size:g} {amount}/{'Hz' if self.is_per_hertz else 'nm'}{ending}"


_USUAL_FLUXES = (
    *("erg/cm2/s/nm", "erg/cm2/s/angstrom", "erg/cm2/s/cm", "erg/cm2/s/Hz", "Jy"),
    *("W/m2/nm", "W/m2/m", "photons/cm2/s/nm", "photons/cm2/s/angstrom"),
)


def _plain(header: str) -> str:
    text = typed(header).lower().replace('"', "")
    for pattern, spelling in _SPELLINGS.items():
        text = re.sub(pattern, spelling, text)
    return text


def _only(found: Iterable[Meaning], path: object, what: str) -> Meaning | None:
    distinct = set(found)
    if len(distinct) > 1:
        raise NetworkError(f"{path} states more than one {what}: keep the one that holds")
    return distinct.pop() if distinct else None


def wavelength_unit(header: str, path: object) -> float | None:
    """In nm."""
    text = _plain(header)
    if unknown := _UNKNOWN.search(_FLUX.sub("", text)):
        raise NetworkError(f"{path} states {unknown[0]!r}: give linear values against wavelength")
    if re.search("\ufffd(ngstr|m?[)\\]])", text):  # the sign for angstrom or micro, perhaps
        raise NetworkError(f"{path} has a unit in an unknown code page: spell it out, or use UTF-8")
    found = (_NANOMETRES[a or b] for a, b in _WAVELENGTH.findall(_FLUX.sub("", text)))
    return _only(found, path, "unit of wavelength")


def flux_unit(header: str, path: object) -> FluxUnit | None:
    return _only((_flux(m, path) for m in _FLUX.finditer(_plain(header))), path, "unit of flux")


def _flux(match: re.Match[str], path: object) -> FluxUnit:
    amount = match["amount"].removesuffix("s")
    factors = [(name, int(power or 1)) for name, power in re.findall(_FACTOR, match["per"])]
    lengths = [_NANOMETRES[name] for name, n in factors if name in _NANOMETRES for _ in range(n)]
    others = [factor for factor in factors if factor[0] not in _NANOMETRES]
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
    if (size := _NANOMETRES.get(_plain(text).strip())) is None:
        raise NetworkError(f"{whose} is {text!r}; expected angstrom, nm, micron, cm or m")
    return size


def wavelength_name(size: float) -> str:
    names = {0.1: "angstrom", 1.0: "nm", 1e3: "micron", 1e7: "cm", 1e9: "m"}
    return names.get(size, f"{size:g} nm")


def flux_named(text: str, whose: object = "flux_unit") -> FluxUnit:
    """From a unit that stands alone."""
    words = _plain(text).strip()
    if not (match := _FLUX.fullmatch(words.rstrip(")"))):
        raise NetworkError(
            f"{whose} is {text!r}; expected one such as erg/cm2/s/angstrom, W/m2/nm or Jy"
        )
    return _flux(match, whose)


def distance_in(match: re.Match[str]) -> float:
    number = float(match["number"].replace(",", "."))
    return number * 10.0 ** min(int(match["power"] or 0), 99) * _METRES[match["unit"]]


def place_named(text: str) -> float:
    """From a user's "surface", "planet", or a distance with its unit."""
    words = _plain(text).strip()
    if words in (named := {"surface": SURFACE, "planet": PLANET}):
        return named[words]
    match = _DISTANCE.fullmatch(words)
    if not match or match["odd"] or not _NEAREST <= distance_in(match) < math.inf:
        raise ValueError(
            f"the flux can hold at 'surface', 'planet', or a distance such as '1 AU'; got {text!r}"
        )
    return distance_in(match)


def places(header: str, path: object) -> list[float]:
    """Where the flux is said to hold: SURFACE, PLANET, or distances from the star in metres."""
    text, found, origins = _FLUX.sub(" ", _plain(header)), set[float](), set[float]()
    for match in _DISTANCE.finditer(text):
        if match["odd"] and _METRES[match["unit"]] >= AU:
            raise NetworkError(
                f"{path} states a distance that ends in {match[0]!r}: write it as one number"
            )
        if _NEAREST <= (metres := distance_in(match)) < math.inf:
            (origins if _ORIGIN.search(text[: match.start()]) else found).add(metres)
    found |= {SURFACE} if re.search(r"surface(?! grav| temp)", text) else set()
    if _AT_PLANET.search(text):
        found.add(PLANET)
    return sorted(found or (origins and {*origins, SURFACE, PLANET}))
