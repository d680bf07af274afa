"""The settings of a run: a preset, changed by a TOML file, changed by flags."""

import codecs
import dataclasses
import difflib
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from relaxkernel.io.hints import Hints

MAX_FILE_BYTES = 1 << 20
MAX_CELLS = 20_000_000
MAX_STEADY_CELLS = 2_000_000  # each takes 8 kB
CARRIERS = ("CH4", "CO", "H2O", "CO2", "NH3", "N2", "HCN", "C2H2")  # of the coupled scheme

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


def _key(default: Any, meaning: str, *allowed: Any) -> Any:
    """``allowed`` is the least and the greatest number, or the possible words."""
    return dataclasses.field(default=default, metadata={"meaning": meaning, "allowed": allowed})


@dataclass(frozen=True)
class Config:
    planet: str = _key("hd189733b", "The preset that the other keys change.", *PRESETS)
    winds: str | None = _key(None, "A GCM's NetCDF file, whose T, u and v replace the preset.")
    time: int | None = _key(
        None, "Which of its times, from 0; their mean if not given.", -(10**6), 10**6
    )
    coarsen: int = _key(1, "Merge its cells by this factor in longitude and latitude.", 1, 1000)
    substellar: float = _key(0.0, "Its longitude of noon, degrees east.", -360, 360)
    radius: float = _key(8.1e7, "Radius, m.", 1e6, 1e9)
    gravity: float = _key(21.4, "Gravity, m/s2.", 0.1, 1e4)
    period: float = _key(2.22, "Rotation period, days.", 0.05, 1000)
    day: float = _key(1500.0, "Radiative temperature aloft at noon, K.", 200, 6000)
    night: float = _key(850.0, "Radiative temperature aloft at night, K.", 200, 6000)
    deep: float = _key(2100.0, "Temperature at the bottom, K.", 200, 6000)
    radiative_time: float = _key(1e5, "Radiative timescale at 1 bar, s.", 1, 1e12)
    jet: float = _key(1.1, "Jet speed over the equator's speed of rotation.", -10, 10)
    overturning: float = _key(0.2, "Day-to-night wind over the same.", 0, 10)
    kzz: float = _key(
        1e10, "Eddy diffusivity, cm2/s; with a file's winds, 0 if not given.", 0, 1e16
    )
    nlon: int | None = _key(72, "Longitudes. A file's own are merged into this many.", 4, 4096)
    nlat: int | None = _key(36, "Latitudes, likewise.", 2, 2048)
    nlev: int | None = _key(36, "Levels, likewise.", 2, 1024)
    bottom: float = _key(200.0, "Pressure at the bottom, bar. A file is cut there.", 1e-8, 1e4)
    top: float = _key(1e-4, "Pressure at the top, bar, likewise.", 1e-8, 1e4)
    metallicity: float = _key(1.0, "Times solar, linear.", 1e-6, 1000)
    c_to_o: float | None = _key(None, "Number ratio C/O; solar if not given.", 1e-3, 100)
    # None rather than empty, which is how a restart file without this key reads.
    abundances: Mapping[str, float] | None = _key(None, "Atoms per H atom, by element.")
    scheme: str = _key("tsai2018", "The chemistry.", "tsai2018", "coupled", "kinetics", "none")
    network: str | None = _key(
        None, "Not for tsai2018: a network's path or name; the built-in one if not given."
    )
    species: str | None = _key(None, "The tracers to carry, such as CH4,CO2,NH3,HCN,C2H2,H.")
    chemistry_step: float = _key(
        0.0, "Seconds between calls of the chemistry; 0 is every step.", 0, 1e6
    )
    transport: str = _key("long_lived", "For kinetics: which species move.", "long_lived", "all")
    star: str | None = _key(None, "For kinetics: a built-in star or a spectrum; none is darkness.")
    star_radius: float | None = _key(None, "Solar radii; a built-in star has its own.", 0.01, 1000)
    distance: float | None = _key(None, "From the star, AU; the preset's if not given.", 1e-3, 1e3)
    days: float = _key(20.0, "Length of the run, Earth days.", 1e-6, 1e6)
    restart_days: float = _key(5.0, "Earth days between restart files.", 1e-6, 1e6)
    cfl: float = _key(0.9, "The time step, as a share of the CFL limit.", 1e-3, 1)
    steady: bool = _key(False, "Find the steady state, in place of running for some days.")
    tolerance: float = _key(3e-4, "The relative correction at which that is found.", 1e-6, 0.5)
    iterations: int = _key(500, "The most that it may take.", 1, 100_000)
    hints: Hints = Hints()  # noqa: RUF009

    @property
    def tracers(self) -> list[str] | None:
        return self.species.replace(",", " ").split() if self.species else None


KEYS = {field.name: field for field in dataclasses.fields(Config) if field.metadata}
_OF_A_FILE = ("time", "coarsen", "substellar")
_OF_A_PRESET = ("planet", "period", "day", "night", "deep", "radiative_time", "jet", "overturning")
_FILE_DEFAULTS = {"nlon": None, "nlat": None, "nlev": None, "bottom": 1e30, "top": 0.0, "kzz": 0.0}


def kind_of(key: str) -> type:
    own = KEYS[key].type
    return next((kind for kind in (int, str, bool) if own in (kind, kind | None)), float)


def _checked_ratios(value: Any) -> dict[str, float] | None:
    """Their form only: ``Chemistry`` knows the elements and their limits."""
    if not isinstance(value, dict):
        raise ValueError(f"abundances must be a table such as {{ O = 6e-4 }}, got {value!r}")
    for element, ratio in value.items():
        if element in KEYS:
            raise ValueError(f"{element} is no element: move it above [abundances]")
        if type(ratio) not in (int, float):
            raise ValueError(f"abundances.{element} must be a number, got {ratio!r}")
    return dict(value) or None


def _checked(key: str, value: Any) -> Any:
    if key == "abundances":
        return _checked_ratios(value)
    if key not in KEYS:
        close = difflib.get_close_matches(key.lower(), KEYS, 1)
        if isinstance(value, dict) and close != ["abundances"]:
            raise ValueError(f"unknown section [{key}]: its keys belong at the top level")
        hint = f"did you mean {close[0]!r}?" if close else f"the keys are {', '.join(KEYS)}"
        raise ValueError(f"unknown key {key!r}; {hint}")
    kind, allowed = kind_of(key), KEYS[key].metadata["allowed"]
    if kind is bool:
        if not isinstance(value, bool):
            raise ValueError(f"{key} must be true or false, got {value!r}")
    elif kind is str:
        if not isinstance(value, str) or (allowed and value not in allowed):
            raise ValueError(f"{key} must be {' or '.join(allowed) or 'text'}, got {value!r}")
    elif type(value) not in (int, kind) or not allowed[0] <= value <= allowed[1]:
        raise ValueError(
            f"{key} must be a {'whole ' * (kind is int)}number from {allowed[0]:g} to "
            f"{allowed[1]:g}, got {value!r}. {KEYS[key].metadata['meaning']}"
        )
    return kind(value)


def read_toml(path: Path) -> dict[str, Any]:
    with path.open("rb") as file:
        raw = file.read(MAX_FILE_BYTES + 1)
    try:
        if len(raw) > MAX_FILE_BYTES:
            raise ValueError("it is larger than the limit of 1 MiB")
        is_wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        # Another code page can only spoil a comment unnoticed: keys and values are all checked.
        text = raw.decode("utf-16" if is_wide else "utf-8-sig", errors="replace")
        settings = tomllib.loads(text.replace("\r\n", "\n").replace("\r", "\n"))
        if not settings:
            raise ValueError("it holds no settings")
        return {key: _checked(key, value) for key, value in settings.items()}
    except (ValueError, RecursionError) as error:
        raise ValueError(f"{path}: {error}") from None


def _refuse(given: Mapping[str, Any], keys: tuple[str, ...], reason: str) -> None:
    if idle := [key for key in keys if key in given]:
        raise ValueError(f"{' and '.join(idle)} would have no effect {reason}")


def _defaults(given: Mapping[str, Any]) -> Mapping[str, Any]:
    if "winds" not in given:
        _refuse(given, _OF_A_FILE, "without winds from a file")
        return PRESETS[given.get("planet", Config.planet)]
    _refuse(given, _OF_A_PRESET, "with winds from a file")
    needed = {"radius": "M", "gravity": "M/S2"} | ({"distance": "AU"} if "star" in given else {})
    if lacking := [f"--{key} {unit}" for key, unit in needed.items() if key not in given]:
        raise ValueError(f"winds from a file need the planet's {' and '.join(lacking)}")
    return _FILE_DEFAULTS


def _check_steady(config: Config, given: Mapping[str, Any]) -> None:
    if not config.steady:
        return _refuse(given, ("tolerance", "iterations"), "without steady")
    if config.scheme not in ("tsai2018", "coupled"):
        raise ValueError(
            f"steady needs the scheme tsai2018 or coupled; run {config.scheme} for some days"
        )
    _refuse(given, ("chemistry_step",), "with steady")
    implied = set(CARRIERS) - set(config.tracers or CARRIERS)
    if config.scheme == "coupled" and len(implied) in (1, 2):
        raise ValueError("with steady, species must leave out a carrier of each element, or none")


def make_config(settings: Mapping[str, Any], hints: Hints = Config.hints) -> Config:
    given = {key: _checked(key, value) for key, value in settings.items() if value is not None}
    if (given.get("abundances") or {}).keys() >= {"C", "N", "O"}:
        given.setdefault("metallicity", 1.0)  # a preset's would have nothing left to scale
    config = Config(**{**_defaults(given), **given}, hints=hints)
    _check_steady(config, given)
    if not config.winds and hints != Config.hints:
        raise ValueError("the flags that say how to read a file need --winds")
    if not config.winds and (config.nlon or 0) % 2:
        raise ValueError(f"nlon must be even, so that flow can cross the poles; got {config.nlon}")
    if config.network and config.scheme not in ("coupled", "kinetics"):
        raise ValueError(
            f"network has no effect with the scheme {config.scheme}; it needs coupled or kinetics"
        )
    if config.star and config.scheme != "kinetics":
        raise ValueError(f"the scheme {config.scheme} has no photolysis; a star needs kinetics")
    if not config.star and (config.star_radius or config.distance):
        raise ValueError("star_radius and distance have no effect without a star")
    if config.top >= config.bottom:
        raise ValueError(
            f"top ({config.top:g} bar) must be less than bottom ({config.bottom:g} bar)"
        )
    if (config.nlon or 1) * (config.nlat or 1) * (config.nlev or 1) > MAX_CELLS:
        raise ValueError(f"nlon x nlat x nlev must be at most {MAX_CELLS:,} cells")
    return config
