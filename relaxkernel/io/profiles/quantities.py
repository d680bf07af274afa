"""The three quantities of a profile: what files call them, and what their units look like."""

from collections.abc import Callable
from typing import NamedTuple

from relaxkernel.io import variables
from relaxkernel.physics import units
from relaxkernel.physics.grid import Floats

FACTOR = r"(?:10 ?(?:\^|\*\*)[ (]*[-+]?\d+\)?|10-\d+|\d{1,20}(?:\.\d{0,20})?(?:[ed][-+]?\d+)?)"
SYSTEM = r"cgs|mks|(?-i:SI)|si(?= units)"


class Profile(NamedTuple):
    """In SI units, in the file's order."""

    T: Floats
    P: Floats
    kzz: Floats | None


class Choices(NamedTuple):
    """What the user's flags say. A column is a name, or a number from 1."""

    pressure: str | None = None
    temperature: str | None = None
    kzz: str | None = None
    pressure_unit: str | None = None
    wants_kzz: bool = True
    kzz_unit: str | None = None
    wants_temperature: bool = True  # if not, the profile has an empty T


class Quantity(NamedTuple):
    name: str
    spellings: tuple[str, ...]  # of its column, without punctuation
    words: str  # a pattern for its name in a sentence
    units: str  # a pattern for its units, with those that we cannot convert
    look_up: Callable[[str], float | None]
    si: str
    default: str | None
    expected: str

    def meaning_of(self, unit: str) -> float | None:
        """The factor to SI, or for temperature the offset. None if ``unit`` is not of this kind."""
        if units.is_si(unit) or (units.is_cgs(unit) and self.si == "K"):
            unit = self.si
        return self.look_up(units.with_slash(unit))


PRESSURE = Quantity(
    "pressure",
    (*variables.PRESSURE_NAMES, "pressures", "centpress", "play", "player"),
    r"p|pres|press|pressures?",
    r"(?:milli|micro|nano|kilo|mega|hecto|[munkhg])?(?:bars?|pascals?|pa)|baryes?|mb|atm|torr|psi"
    r"|(?:mm|in) ?hg|(?:dyne?s? ?(?:/|per)?[ .*]?cm|n ?(?:/|per)?[ .*]?m)[\^*(]{0,3}-?2",
    units.pascals_per,
    "Pa",
    None,
    "bar, mbar, Pa or dyn/cm2",
)
TEMPERATURE = Quantity(
    "temperature",
    (*variables.TEMPERATURE_NAMES, "temperatures", "centtemp", "tlay", "tlayer", "tmp"),
    r"t|temp|temperatures?",
    r"(?:deg(?:rees?)?\.? ?)?(?:kelvins?|cel[sc]ius|centigrade|fahrenheit|rankine)"
    r"|deg(?:rees?)?\.? ?[kcf]|(?-i:[KCF]|[mk]K|k?eV)(?![/+-]\w)",
    units.kelvin_offset,
    "K",
    "K",
    "K or degC",
)
KZZ = Quantity(
    "kzz",
    (
        *("kzz", "kz", "eddy", "edd", "keddy", "eddydiff", "eddydiffusivity"),
        *(f"eddydiffusion{end}" for end in ("", "coef", "coeff", "coefficient")),
    ),
    r"kzz?|k?eddy|edd|diffusion|diffusivity|mixing",
    r"(?:(?:[ckm]?m|ft|(?:centi|kilo)?met(?:er|re)s?) ?(?:[\^*(]{0,3} ?[2\ufffd]\)?|squared)"
    r"|sq(?:uare)? (?:[ck]?m|(?:centi|kilo)?met(?:er|re)s?))"
    r" ?(?:/|per)?[ .*-]{0,2}"
    r"(?:seconds?|sec|s|min|hours?|hr?|days?|years?|yr)(?: ?[\^*(]{0,3}-1)?",
    units.square_metres_per_second,
    "m2/s",
    "cm2/s",
    "cm2/s or m2/s",
)
QUANTITIES = PRESSURE, TEMPERATURE, KZZ


def is_unit(text: str) -> bool:
    return any(quantity.meaning_of(text) is not None for quantity in QUANTITIES)
