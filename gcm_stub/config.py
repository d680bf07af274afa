"""The toy's settings: a preset, changed by a TOML file, changed by flags."""

import dataclasses
from collections.abc import Mapping
from typing import Any

import relaxkernel as rk
from gcm_stub import flow
from relaxkernel.planet import Planet, Settings, setting

AU = 1.495978707e11  # m
PRESETS: dict[str, dict[str, float]] = {
    "hd189733b": {},
    "wasp18b": {
        "radius": 8.3e7,
        "gravity": 190.0,
        "period": 0.94,
        "day": 3100.0,
        "night": 1600.0,
        "deep": 3300.0,
        "radiative_time": 2e4,
        "jet": 0.6,
        "overturning": 0.1,
        "days": 10.0,
    },
    "gj1214b": {
        "radius": 1.75e7,
        "gravity": 9.0,
        "period": 1.58,
        "day": 700.0,
        "night": 480.0,
        "deep": 1500.0,
        "radiative_time": 2e5,
        "overturning": 0.15,
        "metallicity": 100.0,
    },
    "wasp39b": {
        "radius": 9.1e7,
        "gravity": 4.26,
        "period": 4.05,
        "day": 1200.0,
        "night": 700.0,
        "deep": 2200.0,
        "jet": 2.0,
        "kzz": 1e9,
        "bottom": 10.0,
        "top": 1e-7,
        "metallicity": 10.0,
    },
}
DISTANCES = {"hd189733b": 0.0314, "wasp18b": 0.0202, "gj1214b": 0.0149, "wasp39b": 0.0483}  # AU
_OF_A_FILE = ("time", "coarsen", "substellar")
_OF_A_PRESET = ("planet", "period", "day", "night", "deep", "radiative_time", "jet", "overturning")
_FILE_DEFAULTS = ("nlon", "nlat", "nlev", "bottom", "top", "kzz")


def _with_default(key: str, default: Any, meaning: str) -> Any:
    return setting(default, meaning, *Settings.__dataclass_fields__[key].metadata["allowed"])


@dataclasses.dataclass(frozen=True)
class Config(Settings):
    """Carry chemistry round a toy planet that is tidally locked.

    Defaults are those of the preset hd189733b. With --winds, a GCM's file replaces the preset, as
    in `relaxkernel winds`.
    """

    planet: str = setting("hd189733b", "The preset that the other keys change.", *PRESETS)
    period: float = setting(2.22, "Rotation period, days.", 0.05, 1000)
    day: float = setting(1500.0, "Radiative temperature aloft at noon, K.", 200, 6000)
    night: float = setting(850.0, "Radiative temperature aloft at night, K.", 200, 6000)
    deep: float = setting(2100.0, "Temperature at the bottom, K.", 200, 6000)
    radiative_time: float = setting(1e5, "Radiative timescale at 1 bar, s.", 1, 1e12)
    jet: float = setting(1.1, "Jet speed over the equator's speed of rotation.", -10, 10)
    overturning: float = setting(0.2, "Day-to-night wind over the same.", 0, 10)

    radius: float = _with_default("radius", 8.1e7, "Radius, m.")
    gravity: float = _with_default("gravity", 21.4, "Gravity, m/s2.")
    kzz: float | str = _with_default(
        "kzz", 1e10, "Eddy diffusivity, cm2/s, or a file; 0 with a file's winds."
    )
    nlon: int = _with_default("nlon", 72, "Longitudes. A file's are merged into this many.")
    nlat: int = _with_default("nlat", 36, "Latitudes, likewise.")
    nlev: int = _with_default("nlev", 36, "Levels, likewise.")
    bottom: float = _with_default("bottom", 200.0, "Pressure at the bottom, bar. A file is cut.")
    top: float = _with_default("top", 1e-4, "Pressure at the top, bar, likewise.")
    scheme: str = _with_default("scheme", "tsai2018", "The chemistry.")
    distance: float | None = _with_default("distance", None, "From the star, AU.  [the preset's]")
    days: float = _with_default("days", 20.0, "Length of the run, Earth days.")

    may_change = Settings.may_change | {"planet"}  # the keys that it sets are compared

    @classmethod
    def defaults(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        if "winds" in given:
            cls.refuse(given, _OF_A_PRESET, "with winds from a file")
            return {key: getattr(Settings, key) for key in _FILE_DEFAULTS}
        cls.refuse(given, _OF_A_FILE, "without winds from a file")
        preset = dict(PRESETS[given.get("planet", cls.planet)])
        if "table" in given or (given.get("abundances") or {}).keys() >= {"C", "N", "O"}:
            preset.pop("metallicity", None)  # it would have nothing left to scale
        return preset

    def check(self, given: Mapping[str, Any]) -> None:
        super().check(given)
        if not self.winds and self.nlon % 2:
            raise ValueError(
                f"nlon must be even, so that flow can cross the poles; got {self.nlon}"
            )

    @property
    def name(self) -> str:
        return super().name if self.winds else self.planet

    @property
    def metres_to_star(self) -> float:
        return (self.distance or DISTANCES[self.planet]) * AU

    def make_planet(self, chemistry: rk.Chemistry) -> Planet:
        return super().make_planet(chemistry) if self.winds else flow.make_planet(self, chemistry)
