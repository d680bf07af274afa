"""The units that the header of a spectrum states. Each function gives None if it states none."""

import math
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, TypeVar

from relaxkernel.networks.description import NetworkError
from relaxkernel.physics.constants import AU
from relaxkernel.physics.units import typed

Meaning = TypeVar("Meaning")

_SPELLINGS = {
    "_|[{}$\\\\]": " ",
    "\u00e5ngstr\u00f6ms?|\u00e5ngstroms?|angstro?e?ms?|\u00e5|\\bang\\b": "aa",
    "nanomet(er|re)s?": "nm",
    "microns?|micromet(er|re)s?|\\bmu ?m\\b": "um",
    "\\bsec(ond)?s?\\b": "s",
    "\\bper\\b": "/",
}
_NANOMETRES = {"nm": 1.0, "aa": 0.1, "a": 0.1, "um": 1e3, "mm": 1e6, "cm": 1e7, "m": 1e9}
_JOULES = {"erg": 1e-7, "j": 1.0, "w": 1.0, "watt": 1.0, "mw": 1e-3, "uw": 1e-6, "kw": 1e3}
_FACTOR = r"[ /*.(\[)]*(nm|aa|um|mm|cm|hz|ev|sr|m|a|s)(?![a-z])(?: ?(?:\^|\*\*)?[ (]*-?([123]))?"
_FLUX = re.compile(
    r"(?P<multiple>(?:\de[-+]?\d+|10 ?(?:\^|\*\*|-)[-( ]*\d+\)?|(?<=[(\[])[\d.]+)[ x*]*)?"
    rf"(?<![a-z])(?P<amount>(?:erg|watt|photon|phot)s?|quanta|ph|[muk]?w|j)"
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
    r"\b([mu]?jy|janskys?|wavenumbers?|frequency|normali[sz]ed flux|arbitrary"
    r"|log(10)? ?\(? ?flux)\b"
    r"|[(\[] *([gt]?hz|k?ev|cm\^?-1|1/cm) *[)\]]"
)
_AU = re.compile(r"(?<![\w.,])(\d*[.,]?\d+(?:e-?\d)?) ?au\b")
_AT_PLANET = re.compile(r"\bat (the )?planet|\btop.of.(the )?atmosphere|\btoa\b")


class FluxUnit(NamedTuple):
    """In J, or photons, per m2, second and nm."""

    size: float
    is_photons: bool


def _plain(header: str) -> str:
    text = typed(header).lower().replace('"', "")
    for pattern, spelling in _SPELLINGS.items():
        text = re.sub(pattern, spelling, text)
    return text


def _only(found: Iterable[Meaning], path: Path, what: str) -> Meaning | None:
    distinct = set(found)
    if len(distinct) > 1:
        raise NetworkError(f"{path} states more than one {what}: keep the one that holds")
    return distinct.pop() if distinct else None


def wavelength_unit(header: str, path: Path) -> float | None:
    """In nm."""
    text = _plain(header)
    if unknown := _UNKNOWN.search(_FLUX.sub("", text)):
        raise NetworkError(f"{path} states {unknown[0]!r}: give linear values against wavelength")
    if re.search("\ufffd(ngstr|m?[)\\]])", text):  # the sign for angstrom or micro, perhaps
        raise NetworkError(f"{path} has a unit in an unknown code page: spell it out, or use UTF-8")
    found = (_NANOMETRES[a or b] for a, b in _WAVELENGTH.findall(_FLUX.sub("", text)))
    return _only(found, path, "unit of wavelength")


def flux_unit(header: str, path: Path) -> FluxUnit | None:
    return _only((_flux(m, path) for m in _FLUX.finditer(_plain(header))), path, "unit of flux")


def _flux(match: re.Match[str], path: Path) -> FluxUnit:
    amount = match["amount"].removesuffix("s")
    factors = [(name, int(power or 1)) for name, power in re.findall(_FACTOR, match["per"])]
    lengths = [_NANOMETRES[name] for name, n in factors if name in _NANOMETRES for _ in range(n)]
    others = [factor for factor in factors if factor[0] not in _NANOMETRES]
    if match["multiple"] or len(lengths) != 3 or others != [("s", 1)] * ("w" not in amount):
        raise NetworkError(
            f"{path} states the unit {match[0].strip()!r}; expected energy or photons per area, "
            "time and wavelength, such as erg/cm2/s/nm, with no factor before it"
        )
    size = _JOULES.get(amount, 1.0) * 1e18 / math.prod(lengths)
    return FluxUnit(float(f"{size:.12g}"), amount not in _JOULES)


def places(header: str, path: Path) -> list[float]:
    """Where the flux is said to hold: distances from the star in metres, and 0 for its surface."""
    text = _plain(header)
    found = {float(n.replace(",", ".")) * AU for n in _AU.findall(text)} - {0}
    _only(found, path, "distance in AU")
    found |= {0.0} if re.search(r"surface(?! grav| temp)", text) else set()
    if not found and _AT_PLANET.search(text):
        raise NetworkError(
            f"{path} gives the flux at a planet: add its distance to the header, as 'at 0.05 AU'"
        )
    return sorted(found)
