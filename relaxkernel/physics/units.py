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
    1e9: "gpa",
    0.1: "dyncm-2 dynecm-2 dynescm-2 barye ba ubar microbar cgs",
    BAR: "bar",
    1e3 * BAR: "kbar",
    101325.0: "atm atmosphere",
    101325 / 760: "torr",
}
_TEMPERATURES = {
    0.0: "k kelvin degk degreek degreesk degreekelvin degreeskelvin",
    273.15: "c degc degreec degreesc celsius degreecelsius degreescelsius",
}
_DIFFUSIVITIES = {1.0: "m2s-1", 1e-4: "cm2s-1 cgs"}
_DENSITIES = {1.0: "kgm-3", 1e3: "gcm-3", 1e-3: "gm-3"}
_ACCELERATIONS = {1.0: "ms-2", 1e-2: "cms-2"}
_ABUNDANCES: dict[tuple[str | None, float], str] = {
    (None, 1.0): "1 1.0 - none dimensionless unitless fraction",
    (None, 1e-6): "1e-6 1e-06",
    (None, 1e-9): "1e-9 1e-09",
    ("volume", 1.0): "molmol-1 molemole-1 vv-1 vmr m3m-3 ppv",
    ("volume", 1e-6): "ppm ppmv umolmol-1",
    ("volume", 1e-9): "ppb ppbv nmolmol-1",
    ("mass", 1.0): "kgkg-1 gg-1 mmr",
    ("mass", 1e-3): "gkg-1",
    ("mass", 1e-6): "ppmm ppmw mgkg-1",
}


def _spelling(unit: str) -> str:
    """One spelling, dynecm-2, for dyne / cm^2, dyne cm**-2 and the like."""
    text = unicodedata.normalize("NFKC", unit).replace("\u00b0", "deg").replace("\u03bc", "u")
    text = re.sub(r"[\s_^*{}$()\[\]]|\.(?!0)", "", text.replace("\u2212", "-").lower())
    return re.sub(r"/([a-z]+)(\d?)", lambda m: f"{m[1]}-{m[2] or 1}", text.replace("sec", "s"))


def _look_up(table: dict[Meaning, str], unit: str) -> Meaning | None:
    text = _spelling(unit)
    for meaning, spellings in table.items():
        if text in spellings.split() or (
            len(text) > 3 and text.removesuffix("s") in spellings.split()
        ):
            return meaning
    return None


def pascals_per(unit: str) -> float | None:
    """None if ``unit`` is no unit of pressure. So for the functions below."""
    by_case = {"mPa": 1e-3, "Mbar": 1e6 * BAR}
    return by_case.get(unit.strip()) or _look_up(_PRESSURES, unit)


def kelvin_offset(unit: str) -> float | None:
    return _look_up(_TEMPERATURES, unit)


def square_metres_per_second(unit: str) -> float | None:
    return _look_up(_DIFFUSIVITIES, unit)


def kilograms_per_cubic_metre(unit: str) -> float | None:
    return _look_up(_DENSITIES, unit)


def metres_per_square_second(unit: str) -> float | None:
    return _look_up(_ACCELERATIONS, unit)


def abundance_unit(unit: str) -> tuple[str | None, float] | None:
    """The basis, if the unit tells it, and the factor to a plain fraction."""
    return _look_up(_ABUNDANCES, unit)
