"""How files, flags and labelled arrays spell units, and what those are worth.

Each function for a quantity gives None unless the text is a unit of that quantity.

pint and astropy are optional, and a step must not load them. Nor do they read what files hold:
there, "MB" is a millibar, "Nm-2" a pascal and "W_m2_nm" a flux.
"""

import functools
import math
import re
import unicodedata
from collections.abc import Collection, Iterator
from fractions import Fraction
from typing import NamedTuple, TypeVar

from relaxkernel.physics.constants import AU, BAR, LIGHT_SPEED, PARSEC, PLANCK
from relaxkernel.physics.grid import Floats

Meaning = TypeVar("Meaning")


class _Dimensions(NamedTuple):
    """Energy and frequency stand apart, so that J/m3 is no pressure, and Hz cancels no second."""

    length: int = 0
    mass: int = 0
    time: int = 0
    moles: int = 0
    energy: int = 0
    photons: int = 0
    frequency: int = 0
    solid_angle: int = 0


class _Unit(NamedTuple):
    factor: Fraction  # to SI; exact, so that 10^-6 bar equals dyn/cm2
    dimensions: _Dimensions


class _Term(NamedTuple):
    unit: _Unit
    power: int


_LENGTH = _Dimensions(length=1)
_MASS = _Dimensions(mass=1)
_MOLES = _Dimensions(moles=1)

# In lower case, with the symbol first. "_" is a gap. A word of three letters or more has a plural.
_SPELLINGS: dict[_Dimensions, dict[str, str | float]] = {
    _LENGTH: {
        "aa å ang angstrom angstroem angstrem angstrm ångstrom ångström": "1e-10",
        "nm nanometre nanometer": "1e-9",
        "um mu_m micron micrometre micrometer": "1e-6",
        "mm millimetre millimeter": "1e-3",
        "cm centimetre centimeter cmetre cmeter": "1e-2",
        "m metre meter": 1,
        "km kilometre kilometer kmetre kmeter": "1e3",
        "au a.u. astronomical_unit": AU,
        "ly light_year light-year": "9.4607e15",
        "pc parsec": PARSEC,
        "kpc kiloparsec kparsec": 1e3 * PARSEC,
    },
    _MASS: {"mg milligram mgram": "1e-6", "g gram": "1e-3", "kg kilogram kgram": 1},
    _MOLES: {"nmol nmole": "1e-9", "umol umole": "1e-6", "mol mole": 1},
    _Dimensions(time=1): {"s sec second": 1},
    _Dimensions(length=1, mass=1, time=-2): {"dyn dyne": "1e-5", "n newton": 1},
    _Dimensions(length=-1, mass=1, time=-2): {
        "nbar nanobar": "1e-4",
        "millipascal": "1e-3",
        "ba barye ubar microbar cgs": "0.1",
        "pa pascal": 1,
        "hpa hectopascal mbar millibar mb": "1e2",
        "torr": "101325/760",
        "kpa kilopascal": "1e3",
        "bar": BAR,
        "atm atmosphere standard_atmosphere": 101325,
        "mpa megapascal": "1e6",
        "kbar kilobar": 1e3 * BAR,
        "gpa gigapascal": "1e9",
        "megabar": 1e6 * BAR,
    },
    _Dimensions(length=2, time=-1): {"cgs": "1e-4"},
    _Dimensions(energy=1): {"erg": "1e-7", "j joule": 1},
    _Dimensions(energy=1, time=-1): {"uw": "1e-6", "mw": "1e-3", "w watt": 1, "kw": "1e3"},
    _Dimensions(photons=1): {"ph phot photon quanta": 1},
    _Dimensions(frequency=1): {"hz hertz": 1},
    _Dimensions(solid_angle=1): {"sr ster sterad steradian": 1},
    _Dimensions(energy=1, length=-3, time=-1): {"flam": "1e7"},  # erg/cm2/s/angstrom
    _Dimensions(photons=1, length=-3, time=-1): {"photlam": "1e14"},
    _Dimensions(energy=1, length=-2, time=-1, frequency=-1): {"fnu": "1e-3", "jy jansky": "1e-26"},
}
# Only their case tells these from MPa, mbar, mm, mg and nm. Mm and Mg stay unknown.
_BY_CASE = {
    "mPa": "millipascal",
    "Mbar": "megabar",
    "Mm": "megametre",
    "Mg": "megagram",
    "Nm": "newton metre",
}
_CASED = re.compile(rf"(?<![A-Za-z])({'|'.join(_BY_CASE)})(?=$|[ms]?[^A-Za-z])")
_POWERS_IN_WORDS = {
    r"\b(square|sq) (\w+)": r"\g<2>2",
    r"\bcubic (\w+)": r"\g<1>3",
    r" squared\b": "2",
}
_POWER_OF_TEN = re.compile(
    r"(?:10\s*(?:\^|\*\*|(?=-))[\s({]*(?P<power>[-+]?\d\d?)[\s)}]*"
    r"|(?P<number>1(?:\.0*)?[ed][-+]?\d{1,2}|10{0,20}(?:\.0*)?|0\.0{0,20}1))"
    r"[\s*.x\u00d7\u00b7]*(?P<unit>[^\W\d].*)",
    re.IGNORECASE,
)
_GAPS = r"(?:[\s_^*{}$()\[\]]|\.(?!0))+"
# Is "m/s-1" divided twice? And "bar1" is a name.
_DOUBTFUL_POWER = re.compile(r"/[a-z ]+-|(^|[^/a-z ])[a-z ]+1")
_PLURAL_PER_SECOND = re.compile(r"(?<=[a-z])s(?=/s| ?s(ec|econd)?-1)")  # "kms/s"
# In these quantities, a last "s" that fits no other way is a plural, as in "dyn/cm2s".
_MAY_END_IN_PLURAL = ("Pa", "m2/s", "kg/m3", "m/s2")
_LONE_A = re.compile(r"(?<!a)(?<!quant)a(?![a-z])")  # an angstrom, but only in a spectrum
_LONGEST_WORD = 40  # characters, even with a space after each
_MOST_TERMS = 6  # as in erg/cm/cm/s/nm/sr

# These are no products of the units above.
_KELVIN_OFFSETS = {
    "k kelvin degk degreek degreesk degreekelvin degreeskelvin": 0.0,
    "c degc degreec degreesc celsius degcelsius degreecelsius degreescelsius centigrade": 273.15,
}
_NAMED_FRACTIONS: dict[str, tuple[str | None, float]] = {
    "1 1.0 - none dimensionless unitless fraction": (None, 1.0),
    "% percent": (None, 1e-2),
    "1e-6 1e-06": (None, 1e-6),
    "1e-9 1e-09": (None, 1e-9),
    "v/v vv-1 vmr ppv": ("volume", 1.0),
    "vol% mol% mole% moles%": ("volume", 1e-2),
    "ppm ppmv": ("volume", 1e-6),
    "ppb ppbv": ("volume", 1e-9),
    "mmr": ("mass", 1.0),
    "wt% mass%": ("mass", 1e-2),
    "ppmm ppmw": ("mass", 1e-6),
}
# Of a fraction that is a term over another of its kind, as g/kg is.
_BASES = {(_MOLES, 1): "volume", (_LENGTH, 3): "volume", (_MASS, 1): "mass"}


@functools.cache
def _units_by_word() -> dict[str, list[_Unit]]:
    found: dict[str, list[_Unit]] = {}
    for dimensions, rows in _SPELLINGS.items():
        for words, factor in rows.items():
            for word in words.replace("_", "").split():
                found.setdefault(word, []).append(_Unit(Fraction(factor), dimensions))
    return found


def _has_plural(word: str) -> bool:
    return len(word) >= 3  # "ms" and "Pas" are something else


def typed(text: str) -> str:
    """As one would type it: superscripts follow a ^, and signs for degree and micro are letters."""
    text = re.sub("[\u207a\u207b\u2070\u00b9\u00b2\u00b3\u2074-\u2079]+", r"^\g<0>", text)
    text = unicodedata.normalize("NFKC", text.replace("\u00ba", "\u00b0"))
    return text.translate({0xB0: "deg", 0x3BC: "u", 0x2212: "-", 0xB7: " ", 0x22C5: " "})


def _in_prose(word: str) -> str:
    """A pattern. Only a short word could be the end of another."""
    start = "(?<![a-z])" if len(word) <= 5 and word.isascii() else ""
    plural = "s?" if _has_plural(word) else ""
    return start + re.escape(word).replace("_", "[ .]?") + plural + "(?![a-z])"


def with_symbols(prose: str, symbols: Collection[str]) -> str:
    """Of text in lower case: each of these symbols takes the place of its other spellings."""
    for rows in _SPELLINGS.values():
        for symbol, *others in map(str.split, rows):
            if symbol in symbols and others:
                prose = re.sub("|".join(map(_in_prose, others)), symbol, prose)
    return re.sub(r"\bper\b", "/", prose)


def with_slash(name: str) -> str:
    """A column's name has no room for one: cm2_s, dyncm2."""
    return re.sub(r"(?i)(?<=2)[ -]?(?=s(ec)?$)|(?<=[nes])[ -]?(?=c?m\^?2$)", "/", name)


def _tidy(text: str) -> str:
    """Only words, powers, slashes and single spaces: "dyne / cm^2" becomes "dyne/cm2"."""
    text = typed(text).lower().replace("_", " ")
    for words, power in _POWERS_IN_WORDS.items():
        text = re.sub(words, power, text)
    text = re.sub(_GAPS, " ", text).replace("per", "/")
    return re.sub(r" (?=[-/\d])|(?<=[-/]) ", "", text.strip())


def _first_units(text: str) -> Iterator[tuple[_Unit, str]]:
    """Each unit that the text could begin with, the longest first, and what follows it."""
    for end in range(min(len(text), _LONGEST_WORD), 0, -1):
        head, rest = text[:end], text[end:]
        if head.endswith(" "):
            continue
        word = head.replace(" ", "")
        could_be_plural = _has_plural(word) and rest.startswith("s")
        for unit in _units_by_word().get(word, ()):
            if could_be_plural:
                yield unit, rest[1:]
            if not could_be_plural or re.match("s[-a-z]", rest):  # "hPas-1", but not "ergs/cm2"
                yield unit, rest


def _readings(text: str, room: int = _MOST_TERMS, is_below: bool = False) -> Iterator[list[_Term]]:
    """Each way to cut tidy text into terms. All that follows a slash lies below it.

    Files join symbols, so "nm-2" may be of nanometres, or of newtons and metres.
    """
    if not text:
        yield []
    if not text or not room:
        return
    is_below = is_below or text.startswith("/")
    for unit, rest in _first_units(text.removeprefix("/")):
        power, after = _power(rest)
        term = _Term(unit, -abs(power) if is_below else power)
        is_joined_length = unit.dimensions == _LENGTH and rest[:1].isalpha()
        for others in _readings(after, room - 1, is_below):
            if not (is_joined_length and others[0].unit.dimensions == _LENGTH):  # mm is no m m
                yield [term, *others]


def _power(text: str) -> tuple[int, str]:
    """The one that the text begins with, and what follows it."""
    found = re.match("-?[1-9]", text)
    if not found:
        return 1, text.lstrip()
    return int(found[0]), text[found.end() :].lstrip()


def _product(terms: list[_Term]) -> _Unit:
    factor = Fraction(1)
    exponents = [0] * len(_Dimensions._fields)
    for unit, power in terms:
        factor *= unit.factor**power
        exponents = [
            sum_ + power * own for sum_, own in zip(exponents, unit.dimensions, strict=True)
        ]
    return _Unit(factor, _Dimensions(*exponents))


def _without_power_of_ten(text: str) -> tuple[Fraction, str]:
    """The factor in 10^-6 bar or 100 Pa, and the unit after it."""
    scaled = _POWER_OF_TEN.fullmatch(text)
    if not scaled:
        return Fraction(1), text
    number = scaled["number"] or f"1e{scaled['power']}"
    return Fraction(number.lower().replace("d", "e")), scaled["unit"]


@functools.lru_cache(4096)  # the reader of profiles asks each quantity about each word
def _parse(text: str) -> tuple[_Unit, ...]:
    """Each unit that the text could be."""
    scale, text = _without_power_of_ten(typed(text).strip(" ()[]"))
    text = _tidy(_CASED.sub(lambda word: _BY_CASE[word[0]], text))
    text = _PLURAL_PER_SECOND.sub("", re.sub("^1/", "/", text))
    if not text or _DOUBTFUL_POWER.search(text):
        return ()
    # No kind may come twice, or "mbar/m" would be a pressure: metres times bars, over metres.
    products = (
        _product(terms)
        for terms in _readings(text)
        if len({term.unit.dimensions for term in terms}) == len(terms)
    )
    return tuple(_Unit(scale * factor, dimensions) for factor, dimensions in products)


def _singular(text: str) -> str:
    """Without a last "s", unless the text is too short for a plural."""
    stem = re.sub(r"(?i)s\W*$", "", text)
    return stem if _has_plural(re.sub(_GAPS, "", stem)) else text


def _convert(text: str, to: str) -> float | None:
    """How many of ``to`` make one of ``text``."""
    wanted = _parse(to)[0]
    spellings = [text, _singular(text)] if to in _MAY_END_IN_PLURAL else [text]
    for spelling in spellings:
        for unit in _parse(spelling):
            if unit.dimensions == wanted.dimensions:
                return float(unit.factor / wanted.factor)
    return None


def pascals_per(unit: str) -> float | None:
    return _convert(unit, "Pa")


def pascals_per_second(unit: str) -> float | None:
    return _convert(unit, "Pa/s")


def metres_per(unit: str) -> float | None:
    return _convert(unit, "m")


def metres_per_second(unit: str) -> float | None:
    return _convert(unit, "m/s")


def metres_per_square_second(unit: str) -> float | None:
    return _convert(unit, "m/s2")


def square_metres_per_second(unit: str) -> float | None:
    return _convert(unit, "m2/s")


def seconds_per(unit: str) -> float | None:
    return _convert(unit, "s")


def per_second(unit: str) -> float | None:
    return _convert(unit, "1/s")


def kilograms_per_cubic_metre(unit: str) -> float | None:
    return _convert(unit, "kg/m3")


def nanometres_per(unit: str) -> float | None:
    """Of a wavelength."""
    return _convert("aa" if _tidy(unit) == "a" else unit, "nm")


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


def flux_unit(unit: str) -> FluxUnit | None:
    """Of a spectrum. All after the energy or the photons divides them, whatever its sign."""
    text = _LONE_A.sub("aa", _tidy(unit))
    for amount, *others in _readings(text) if text else ():
        divisors = [_Term(term.unit, -abs(term.power)) for term in others]
        factor, dimensions = _product([amount, *divisors])
        is_photons = dimensions.photons == 1
        is_per_hertz = dimensions.frequency == -1
        is_intensity = dimensions.solid_angle == -1
        expected = _Dimensions(
            length=-2 if is_per_hertz else -3,
            time=-1,
            energy=0 if is_photons else 1,
            photons=1 if is_photons else 0,
            frequency=-1 if is_per_hertz else 0,
            solid_angle=-1 if is_intensity else 0,
        )
        if dimensions == expected:
            size = factor if is_per_hertz else factor / 10**9
            return FluxUnit(float(size), is_photons, is_per_hertz, is_intensity)
    return None


def _look_up(table: dict[str, Meaning], unit: str) -> Meaning | None:
    word = re.sub(_GAPS, "", typed(unit).lower())
    for words, meaning in table.items():
        if word in words.split() or _singular(word) in words.split():
            return meaning
    return None


def kelvin_offset(unit: str) -> float | None:
    return _look_up(_KELVIN_OFFSETS, unit)


def _ratio(text: str) -> tuple[str, float] | None:
    """The basis and the factor of one such as g/kg or mol/mol."""
    text = _tidy(text)
    if _DOUBTFUL_POWER.search(text):
        return None
    for terms in _readings(text, room=2):
        factor, dimensions = _product(terms)
        if len(terms) == 2 and not any(dimensions):
            part, whole = terms
            basis = _BASES.get((part.unit.dimensions, part.power))
            # Over any other unit, the case of a letter could matter, as in g/Mg.
            if basis and (whole.unit.factor == 1 or whole.unit == part.unit):
                return basis, float(factor)
    return None


def abundance_unit(unit: str) -> tuple[str | None, float] | None:
    """The basis, if the unit tells it, and the factor to a plain fraction."""
    return _look_up(_NAMED_FRACTIONS, unit) or _ratio(unit) or _ratio(_singular(unit))


def is_si(text: str) -> bool:
    """The name of the system, in place of a unit."""
    return text.lower() in ("si", "mks")


def is_cgs(text: str) -> bool:
    return text.lower() == "cgs"


def is_joules_per_kilogram_kelvin(unit: str) -> bool:
    """Or no unit at all."""
    return re.sub(r"[^a-z0-9]", "", unit.lower()) in ("", "jkgk", "jkkg", "jkg1k1", "jk1kg1")


def is_degrees(unit: str, towards: str = "") -> bool:
    """Of an angle; ``towards`` asks for a unit such as CF's degrees_north."""
    pattern = rf"degrees?+[_ ]?{towards[0]}" if towards else "deg"  # its s is not that of south
    return bool(re.match(pattern, unit.lower()))


def is_radians(unit: str) -> bool:
    return unit.lower().startswith("rad")
