"""Finds units in the header of a file of cross sections, or of a star's spectrum."""

import re
from collections.abc import Iterable
from typing import TypeVar

from relaxkernel.networks.description import NetworkError
from relaxkernel.physics import units

Meaning = TypeVar("Meaning")

# Their other spellings count in prose too. Not so "metres", which is as likely to be of a radius.
_SYMBOLS = ("aa", "nm", "um", "s", "sr", "au", "pc", "ly", "jy")
_DIVISOR = r"[ /*.(\[)]*(nm|aa|um|mm|cm|hz|ev|sr|m|a|s)(?![a-z])(?: ?(?:\^|\*\*)?[ (]*-?[123])?"
FLUX_UNIT = re.compile(
    r"(?P<multiple>(?:\de[-+]?\d+|10 ?(?:\^|\*\*|-)[-( ]*\d+\)?|(?<=[(\[])[\d.]+)[ x*]*)?"
    r"(?P<unit>(?<![a-z])(?:(?:erg|watt|photon|phot)s?|quanta|ph|[muk]?w|j)"
    rf"(?:(?:{_DIVISOR}){{2,5}}|[ /*.]+c?m ?(?:\^|\*\*)?-?3)"
    rf"|\b(?:flam|photlam|fnu(?= *[)\]]|$))\b(?:{_DIVISOR}){{0,2}}"
    rf"|\bjy\b(?:{_DIVISOR}){{0,3}})"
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
    """In lower case, with symbols for units, and without LaTeX or quotes."""
    text = units.typed(header).lower().replace('"', "")
    return units.with_symbols(re.sub(r"[_{}$\\]", " ", text), _SYMBOLS)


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
    symbols = (alone or set_off for alone, set_off in _WAVELENGTH.findall(without_flux))
    found = map(units.nanometres_per, symbols)
    return only_one(found, path, "unit of wavelength")
