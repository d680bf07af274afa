"""The keys that describe a planet and its star, which a run and a reduction share."""

import dataclasses
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Self

from relaxkernel._support.options import option
from relaxkernel.chemistry import Chemistry
from relaxkernel.io.hints import Hints
from relaxkernel.io.interpolation import as_power_laws
from relaxkernel.io.profiles import read_kzz
from relaxkernel.physics import plausible
from relaxkernel.physics.constants import BAR
from relaxkernel.planet.planet import GRAVITIES, RADII, Planet, check_mixed_below, with_kzz
from relaxkernel.settings.keys import checked, keys_of, refuse, setting
from relaxkernel.settings.star import ABOUT_FLUX, StarKeys, starlight_of
from relaxkernel.starlight import Starlight

MAX_CELLS = 20_000_000
PLANETS_LAYER_MEAN = "exact"  # a GCM's layers are thick
_SQUARE_METRES = 1e-4  # in a cm2


@dataclasses.dataclass(frozen=True)
class PlanetKeys:
    winds: str | None = setting(None, "A GCM's NetCDF file, with T, u and v.")
    time: int | None = setting(
        None, "Which of its times, from 0; their mean if not given.", -(10**6), 10**6
    )
    coarsen: int = setting(1, "Merge its cells by this factor in longitude and latitude.", 1, 1000)
    substellar: float = setting(0.0, "Its longitude of noon, degrees east.", -360, 360)
    radius: float = setting(None, "The planet's radius, m.", *RADII)
    gravity: float = setting(None, "Its gravity, m/s2.", *GRAVITIES)
    kzz: float | str = setting(
        0.0, "Eddy diffusivity, cm2/s, besides the winds; or a file of its profile.", 0, 1e16
    )
    nlon: int | None = setting(None, "Merge the file's longitudes into this many.", 4, 4096)
    nlat: int | None = setting(None, "Likewise its latitudes.", 2, 2048)
    nlev: int | None = setting(None, "Likewise its levels.", 2, 1024)
    bottom: float = setting(1e30, "Leave out the levels below this pressure, bar.", 1e-8, 1e4)
    top: float = setting(0.0, "Leave out the levels above this pressure, bar.", 1e-8, 1e4)
    extend_down: float | None = setting(
        None, "Add windless levels down to this pressure, bar, on an adiabat.", 1e-8, 1e4
    )
    deep_profile: str | None = setting(None, "A file of their temperatures, in place of that.")
    extend_up: float | None = setting(
        None, "Add levels like the top one, up to this pressure, bar.", 1e-8, 1e4
    )
    hints: Hints = dataclasses.field(default=Hints(), kw_only=True)

    @classmethod
    def from_keys(cls, keys: Mapping[str, Any], hints: Hints = Hints()) -> Self:  # noqa: B008
        """Return the settings that a user's keys stand for, or raise ``ValueError``."""
        known = keys_of(cls)
        given = {k: checked(known, k, value) for k, value in keys.items() if value is not None}
        settings = cls(**{**cls.defaults(given), **given}, hints=hints)
        settings.check(given)
        return settings

    @classmethod
    def defaults(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        """Return the defaults that depend on which keys were given."""
        return {}

    def check(self, given: Mapping[str, Any]) -> None:
        """Raise ``ValueError`` if the keys that were given do not go together."""
        is_lit = isinstance(self, StarKeys) and bool(self.star)
        if self.winds:
            needed = {"radius": "m", "gravity": "m/s2"}
            if is_lit and given.get("flux_at") != "planet":
                needed["distance"] = "AU"
            if lacking := [f"{option(k)} ({unit})" for k, unit in needed.items() if k not in given]:
                raise ValueError(f"winds from a file need the planet's {' and '.join(lacking)}")
        elif self.hints != Hints():
            raise ValueError(f"the options that say how to read a file need {option('winds')}")
        if not is_lit:
            refuse(given, ("star_radius", "distance", *ABOUT_FLUX), "without a star")
        if self.extend_down is None:
            refuse(given, ("deep_profile",), f"without {option('extend_down')}")
        if not isinstance(self.kzz, str):
            plausible.check_kzz_flag(self.kzz)
        if self.top >= self.bottom:
            raise ValueError(
                f"top ({self.top:g} bar) must be less than bottom ({self.bottom:g} bar)"
            )
        if (self.nlon or 1) * (self.nlat or 1) * (self.nlev or 1) > MAX_CELLS:
            raise ValueError(f"nlon x nlat x nlev must be at most {MAX_CELLS:,} cells")

    refuse = staticmethod(refuse)

    @property
    def name(self) -> str:
        """What the run is called in its figure and its summary."""
        return Path(str(self.winds)).name

    def make_planet(self, chemistry: Chemistry) -> Planet:
        """Return the grid, the flow and the temperature."""
        return Planet.from_file(
            str(self.winds),
            radius=self.radius,
            gravity=self.gravity,
            time=self.time,
            substellar=self.substellar,
            top=self.top * BAR,
            bottom=self.bottom * BAR,
            coarsen=self.coarsen,
            nlon=self.nlon,
            nlat=self.nlat,
            nlev=self.nlev,
            **self.hints.as_keywords(),
        )


def planet_of(keys: PlanetKeys, chemistry: Chemistry) -> Planet:
    """With any levels that are added, but without the keys' Kzz."""
    planet = keys.make_planet(chemistry)
    if keys.extend_down is None and keys.extend_up is None:
        return planet
    planet = planet.extended(
        down=keys.extend_down and keys.extend_down * BAR,
        up=keys.extend_up and keys.extend_up * BAR,
        deep_profile=keys.deep_profile,
        gas=chemistry,
    )
    check_mixed_below(with_kzz(planet, kzz_of(keys)))
    return planet


def kzz_of(keys: PlanetKeys) -> Callable[[float], float]:
    """In m2/s, at a pressure in Pa. Beyond the ends of a file, its last values hold."""
    if isinstance(keys.kzz, str):
        return as_power_laws(*read_kzz(Path(keys.kzz)))  # type: ignore[return-value]
    return lambda _: float(keys.kzz) * _SQUARE_METRES


def light_on_a_planet(keys: StarKeys, radius: float, chemistry: Chemistry) -> Starlight | None:
    """Its beam is spherical, and each layer gets its exact mean. None if there is no star."""
    if not keys.star:
        return None
    return starlight_of(keys, chemistry, planet_radius=radius, layer_mean=PLANETS_LAYER_MEAN)
