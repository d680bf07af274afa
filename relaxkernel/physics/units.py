"""Units as files and labelled arrays spell them."""

import re
import unicodedata
from typing import TypeVar

from relaxkernel.physics.constants import BAR

Meaning = TypeVar("Meaning")

_PRESSURES = {
    1.0: "pa pascal nm-2 kgm-1s-2",
    1e2: "hpa hectopascal mbar millibar mb",
    1e3: "kpa kilopascal",
    1e6: "mpa megapascal",
    1e9: "gpa gigapascal",
    1e-3: "millipascal",
    1e-4: "nbar nanobar",
    0.1: "dyncm-2 gcm-1s-2 barye ba ubar microbar cgs",
    BAR: "bar",
    1e3 * BAR: "kbar kilobar",
    1e6 * BAR: "megabar",
    101325.0: "atm atmosphere standardatmosphere",
    101325 / 760: "torr",
}
_TEMPERATURES = {
    0.0: "k kelvin degk degreek degreesk degreekelvin degreeskelvin",
    273.15: "c degc degreec degreesc celsius degcelsius degreecelsius degreescelsius centigrade",
}
_DIFFUSIVITIES = {1.0: "m2s-1", 1e-4: "cm2s-1 cgs", 1e6: "km2s-1"}
_DENSITIES = {1.0: "kgm-3", 1e3: "gcm-3", 1e-3: "gm-3"}
_ACCELERATIONS = {1.0: "ms-2", 1e-2: "cms-2"}
_ABUNDANCES: dict[tuple[str | None, float], str] = {
    (None, 1.0): "1 1.0 - none dimensionless unitless fraction",
    (None, 1e-2): "% percent",
    (None, 1e-6): "1e-6 1e-06",
    (None, 1e-9): "1e-9 1e-09",
    ("volume", 1.0): "molmol-1 vv-1 vmr m3m-3 ppv",
    ("volume", 1e-2): "vol% mol%",
    ("volume", 1e-6): "ppm ppmv umolmol-1",
    ("volume", 1e-9): "ppb ppbv nmolmol-1",
    ("mass", 1.0): "kgkg-1 gg-1 mmr",
    ("mass", 1e-2): "wt% mass%",
    ("mass", 1e-3): "gkg-1",
    ("mass", 1e-6): "ppmm ppmw mgkg-1",
}
_SYMBOLS = {
    r"\b(square|sq) (\w+)": r"\g<2>2",
    r"\bcubic (\w+)": r"\g<1>3",
    r" squared\b": "2",
    r"\bper\b": "/",
    r"centi(?=met)": "c",
    r"kilo(?=met|gram)": "k",
    r"met(er|re)s?": "m",
    r"sec(ond)?s?": "s",
    r"grams?": "g",
    r"newtons?": "n",
    r"dyne?s?": "dyn",
    r"moles?": "mol",
}
_POWER_OF_TEN = re.compile(
    r"(?:10\s*(?:\^|\*\*|(?=-))[\s({]*(?P<power>[-+]?\d\d?)[\s)}]*"
    r"|(?P<number>1(?:\.0*)?[ed][-+]?\d{1,2}|10{0,20}(?:\.0*)?|0\.0{0,20}1))"
    r"[\s*.x\u00d7\u00b7]*(?P<unit>[^\W\d].*)",
    re.IGNORECASE,
)


def typed(text: str) -> str:
    """As one would type it: superscripts follow a ^, and signs for degree and micro are letters."""
    text = re.sub("[\u207a\u207b\u2070\u00b9\u00b2\u00b3\u2074-\u2079]+", r"^\g<0>", text)
    text = unicodedata.normalize("NFKC", text.replace("\u00ba", "\u00b0"))
    return text.translate({0xB0: "deg", 0x3BC: "u", 0x2212: "-", 0xB7: " ", 0x22C5: " "})


def _spelling(unit: str) -> str:
    """One spelling, dynecm-2, for dyne / cm^2, dyne cm**-2 and the like."""
    text = typed(unit).lower().replace("_", " ")
    for word, symbol in _SYMBOLS.items():
        text = re.sub(word, symbol, text)
    text = re.sub(r"[\s^*{}$()\[\]]|\.(?!0)", "", text)
    return re.sub(r"/([a-z]+)(\d?)", lambda m: f"{m[1]}-{m[2] or 1}", text)


def _look_up(table: dict[Meaning, str], unit: str) -> Meaning | None:
    text = _spelling(unit)
    for meaning, spellings in table.items():
        if text in spellings.split() or (
            len(text) > 3 and text.removesuffix("s") in spellings.split()
        ):
            return meaning
    return None


def _scale(table: dict[float, str], unit: str) -> float | None:
    """Of a unit that may follow a power of ten, as in 10^-6 bar or 100 Pa."""
    factor, unit = 1.0, typed(unit).strip(" ()[]")
    if scaled := _POWER_OF_TEN.fullmatch(unit):
        factor = float((scaled["number"] or f"1e{scaled['power']}").lower().replace("d", "e"))
        unit = scaled["unit"]
    # Only their case tells these from MPa and mbar.
    scale = _look_up(table, {"mPa": "millipascal", "Mbar": "megabar"}.get(unit, unit))
    if scale is None or factor == 1:
        return scale
    return float(f"{factor * scale:.15g}")  # so that 10^-6 bar equals dyn/cm2


def pascals_per(unit: str) -> float | None:
    """None if ``unit`` is no unit of pressure. So for the functions below."""
    return _scale(_PRESSURES, unit)


def kelvin_offset(unit: str) -> float | None:
    return _look_up(_TEMPERATURES, unit)


def square_metres_per_second(unit: str) -> float | None:
    return _scale(_DIFFUSIVITIES, unit)


def kilograms_per_cubic_metre(unit: str) -> float | None:
    return _scale(_DENSITIES, unit)


def metres_per_square_second(unit: str) -> float | None:
    return _scale(_ACCELERATIONS, unit)


def abundance_unit(unit: str) -> tuple[str | None, float] | None:
    """The basis, if the unit tells it, and the factor to a plain fraction."""
    return _look_up(_ABUNDANCES, unit)
