"""Finds units in the header of a file of cross sections, or of a star's spectrum."""

import re
from collections.abc import Iterable
from typing import TypeVar

from relaxkernel.networks.description import NetworkError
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
NANOMETRES = {"nm": 1.0, "aa": 0.1, "a": 0.1, "um": 1e3, "mm": 1e6, "cm": 1e7, "m": 1e9}
FACTOR = r"[ /*.(\[)]*(nm|aa|um|mm|cm|hz|ev|sr|m|a|s)(?![a-z])(?: ?(?:\^|\*\*)?[ (]*-?([123]))?"
FLUX_UNIT = re.compile(
    r"(?P<multiple>(?:\de[-+]?\d+|10 ?(?:\^|\*\*|-)[-( ]*\d+\)?|(?<=[(\[])[\d.]+)[ x*]*)?"
    rf"(?<![a-z])(?P<amount>(?:erg|watt|jansky|photon|phot)s?|quanta|ph|[muk]?w|j)"
    rf"(?P<per>(?:{FACTOR}){{2,5}}|[ /*.]+c?m ?(?:\^|\*\*)?-?3)"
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


def simplified(header: str) -> str:
    text = typed(header).lower().replace('"', "")
    for pattern, spelling in _SPELLINGS.items():
        text = re.sub(pattern, spelling, text)
    return text


def only_one(found: Iterable[Meaning], path: object, what: str) -> Meaning | None:
    distinct = set(found)
    if len(distinct) > 1:
        raise NetworkError(f"{path} states more than one {what}: keep the one that holds")
    return distinct.pop() if distinct else None


def wavelength_unit(header: str, path: object) -> float | None:
    """In nm, or None if the header states none."""
    text = simplified(header)
    without_flux = FLUX_UNIT.sub("", text)
    if unknown := _UNKNOWN.search(without_flux):
        raise NetworkError(f"{path} states {unknown[0]!r}: give linear values against wavelength")
    if re.search("\ufffd(ngstr|m?[)\\]])", text):  # the sign for angstrom or micro, perhaps
        raise NetworkError(f"{path} has a unit in an unknown code page: spell it out, or use UTF-8")
    found = (NANOMETRES[alone or set_off] for alone, set_off in _WAVELENGTH.findall(without_flux))
    return only_one(found, path, "unit of wavelength")
