"""The settings of a run, and the chemistry and the planet that they stand for."""

import dataclasses
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any, ClassVar, Self

from relaxkernel.chemistry import Chemistry, front_for, scheme_of
from relaxkernel.io.hints import Hints
from relaxkernel.physics.constants import AU, SOLAR_RADIUS
from relaxkernel.planet.grid import Planet
from relaxkernel.planet.keys import checked, keys_of, setting
from relaxkernel.starlight import Starlight
from relaxkernel.tables import DEFAULT, FOR_STARLIGHT, FOR_THE_DARK, SCHEMES
from relaxkernel.tables.scheme import Scheme

MAX_CELLS = 20_000_000
NO_CHEMISTRY = "none"  # the tracers are those of the default scheme, and only move
OBSERVED = ("H2O", "CO", "CO2", "CH4", "NH3", "HCN", "H2S", "SO2")  # unless others are named
ABOUT_FLUX = ("flux_at", "wavelength_unit", "flux_unit", "flux_factor")
_IN_A_TABLE = ("scheme", "network", "metallicity", "c_to_o", "abundances", "species")
# Its steps are only good to a percent or so, and its iterations are far costlier.
_FOR_A_WHOLE_NETWORK: dict[str, Any] = {"tolerance": 0.01, "iterations": 200}


@dataclasses.dataclass(frozen=True)
class Settings:
    """The settings of a run. Each field is a flag of ``relaxkernel winds``, which explains it.

    Make them with ``from_keys``, which checks them. A subclass may add fields with ``setting``.
    """

    winds: str | None = setting(None, "A GCM's NetCDF file, with T, u and v.")
    time: int | None = setting(
        None, "Which of its times, from 0; their mean if not given.", -(10**6), 10**6
    )
    coarsen: int = setting(1, "Merge its cells by this factor in longitude and latitude.", 1, 1000)
    substellar: float = setting(0.0, "Its longitude of noon, degrees east.", -360, 360)
    radius: float = setting(None, "The planet's radius, m.", 1e6, 1e9)
    gravity: float = setting(None, "Its gravity, m/s2.", 0.1, 1e4)
    kzz: float = setting(0.0, "Eddy diffusivity, cm2/s, besides the winds.", 0, 1e16)
    nlon: int | None = setting(None, "Merge the file's longitudes into this many.", 4, 4096)
    nlat: int | None = setting(None, "Likewise its latitudes.", 2, 2048)
    nlev: int | None = setting(None, "Likewise its levels.", 2, 1024)
    bottom: float = setting(1e30, "Leave out the levels below this pressure, bar.", 1e-8, 1e4)
    top: float = setting(0.0, "Leave out the levels above this pressure, bar.", 1e-8, 1e4)
    metallicity: float = setting(1.0, "Times solar, linear.", 1e-6, 1000)
    c_to_o: float | None = setting(None, "Number ratio C/O; solar if not given.", 1e-3, 100)
    # None rather than empty, which is how a restart file without this key reads.
    abundances: Mapping[str, float] | None = setting(None, "Atoms per H atom, by element.")
    scheme: str = setting(
        FOR_THE_DARK.name,
        f"The chemistry. With a star, it is {FOR_STARLIGHT.name} if not given.",
        *SCHEMES,
        NO_CHEMISTRY,
    )
    network: str | None = setting(
        None, "Not for tsai2018: a network's path or name; the built-in one if not given."
    )
    species: str | None = setting(None, "The tracers to carry, such as CH4,CO2,NH3,HCN,C2H2,H.")
    table: str | None = setting(None, "A table file, in place of the scheme, network and gas.")
    chemistry_step: float = setting(
        0.0, "Seconds between calls of the chemistry; 0 is every step.", 0, 1e6
    )
    transport: str = setting("long_lived", "For kinetics: which species move.", "long_lived", "all")
    star: str | None = setting(None, "A built-in star or a spectrum's file; darkness if not given.")
    star_radius: float | None = setting(
        None, "Solar radii; a built-in star has its own.", 0.01, 1000
    )
    distance: float | None = setting(None, "From the star, AU.", 1e-3, 1e3)
    flux_at: str | None = setting(None, "Where a file's flux holds: surface, planet, or '1 AU'.")
    wavelength_unit: str | None = setting(None, "That of the star's file, such as angstrom.")
    flux_unit: str | None = setting(None, "That of the star's file, such as erg/cm2/s/nm.")
    flux_factor: float = setting(1.0, "Scales the star's flux.", 1e-12, 1e12)
    days: float | None = setting(None, "Step through this many Earth days.", 1e-6, 1e6)
    restart_days: float = setting(5.0, "Earth days between restart files.", 1e-6, 1e6)
    cfl: float = setting(0.9, "The time step, as a share of the CFL limit.", 1e-3, 1)
    steady: bool = setting(False, "Find the steady state, in place of stepping through --days.")
    tolerance: float = setting(
        3e-4, "The correction at which that is found; 0.01 for kinetics.", 1e-6, 0.5
    )
    iterations: int = setting(500, "The most iterations; 200 for kinetics.", 1, 100_000)
    hints: Hints = Hints()  # noqa: RUF009
    observe: str | None = setting(
        None, "The species to draw, and to give the limbs' means of, such as SO2,CH4."
    )

    # The keys that may differ between a run and its continuation. A file counts by its content.
    may_change: ClassVar[frozenset[str]] = frozenset(
        ("days", "restart_days", "steady", "tolerance", "iterations", "hints", "observe")
    )

    @classmethod
    def from_keys(cls, keys: Mapping[str, Any], hints: Hints = hints) -> Self:
        """Return the settings that a user's keys stand for, or raise ``ValueError``."""
        known = keys_of(cls)
        given = {k: checked(known, k, value) for k, value in keys.items() if value is not None}
        settings = cls(**{**cls.defaults(given), **given}, hints=hints)
        settings.check(given)
        if settings.steady and settings._kind().is_whole_network:
            return dataclasses.replace(settings, **{**_FOR_A_WHOLE_NETWORK, **given})
        return settings

    def _kind(self) -> type[Scheme]:
        if not self.table:
            return SCHEMES.get(self.scheme, DEFAULT)
        with warnings.catch_warnings(action="ignore"):  # make_chemistry gives them
            return type(scheme_of(Chemistry.load(self.table)))

    @classmethod
    def defaults(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        """Return the defaults that depend on which keys were given."""
        lit = {"scheme": FOR_STARLIGHT.name} if "star" in given else {}
        return {"steady": "days" not in given, **lit}

    def check(self, given: Mapping[str, Any]) -> None:
        """Raise ``ValueError`` if the keys that were given do not go together."""
        if self.winds:
            needed = {"radius": "M", "gravity": "M/S2"}
            needed |= {"distance": "AU"} if self.star and self.flux_at != "planet" else {}
            if lacking := [f"--{key} {unit}" for key, unit in needed.items() if key not in given]:
                raise ValueError(f"winds from a file need the planet's {' and '.join(lacking)}")
        elif self.hints != Hints():
            raise ValueError("the flags that say how to read a file need --winds")
        if self.steady:
            self.refuse(given, ("chemistry_step",), "with steady")
        else:
            self.refuse(given, ("tolerance", "iterations"), "without steady")
        if self.table:
            self.refuse(given, _IN_A_TABLE, "with a table file, which holds its own")
        else:
            self._check_scheme()
        if not self.star:
            self.refuse(given, ("star_radius", "distance", *ABOUT_FLUX), "without a star")
        if self.top >= self.bottom:
            raise ValueError(
                f"top ({self.top:g} bar) must be less than bottom ({self.bottom:g} bar)"
            )
        if (self.nlon or 1) * (self.nlat or 1) * (self.nlev or 1) > MAX_CELLS:
            raise ValueError(f"nlon x nlat x nlev must be at most {MAX_CELLS:,} cells")

    def _check_scheme(self) -> None:
        kind = self._kind()
        if self.network and not kind.takes_network:
            others = " or ".join(name for name, other in SCHEMES.items() if other.takes_network)
            raise ValueError(
                f"network has no effect with the scheme {self.scheme}; it needs {others}"
            )
        if self.star and not kind.is_whole_network:
            raise ValueError(
                f"the scheme {self.scheme} has no photolysis; a star needs {FOR_STARLIGHT.name}"
            )

    @staticmethod
    def refuse(given: Mapping[str, Any], keys: tuple[str, ...], reason: str) -> None:
        """Raise ``ValueError`` if any of these keys was given, since it would have no effect."""
        if idle := [key for key in keys if key in given]:
            raise ValueError(f"{' and '.join(idle)} would have no effect {reason}")

    @property
    def name(self) -> str:
        """What the run is called in its figure and its summary."""
        return Path(str(self.winds)).name

    @property
    def reacts(self) -> bool:
        """False if the tracers only move."""
        return self.scheme != NO_CHEMISTRY

    def observed(self, species: tuple[str, ...]) -> list[str]:
        """Return those of these species that were named, or else the usual ones."""
        if self.observe is None:
            names = [name for name in OBSERVED if name in species]
        else:
            names = list(dict.fromkeys(self.observe.replace(",", " ").split()))
        if unknown := [name for name in names if name not in species]:
            raise ValueError(f"observe names {unknown[0]!r}; expected some of {', '.join(species)}")
        if not names:
            raise ValueError(
                f"no species is observed: give --observe, with some of {', '.join(species)}"
            )
        return names

    def make_chemistry(self) -> Chemistry:
        """Return the chemistry. Transport conserves mass, so its tracers are mass fractions."""
        if self.table:
            return front_for(Chemistry, scheme_of(Chemistry.load(self.table)).by_mass())
        return Chemistry(
            self.metallicity,
            self.c_to_o,
            self.scheme if self.reacts else DEFAULT.name,
            self.network,
            basis="mass",
            abundances=self.abundances,
            species=self.species.replace(",", " ").split() if self.species else None,
        )

    def make_light(self, chemistry: Chemistry) -> Starlight | None:
        """Return the light of the star, or else that of the table file, if there is any."""
        if not self.star:
            scheme = scheme_of(chemistry)
            return front_for(Starlight, scheme) if scheme.has_starlight else None
        radius, distance = self.star_radius and self.star_radius * SOLAR_RADIUS, self.metres_to_star
        lengths = radius, distance, self.radius
        about_flux = {key: getattr(self, key) for key in ABOUT_FLUX}
        return Starlight(chemistry, self.star, *lengths, layer_mean="exact", **about_flux)

    @property
    def metres_to_star(self) -> float | None:
        """The distance from the star."""
        return self.distance and self.distance * AU

    def make_planet(self, chemistry: Chemistry) -> Planet:
        """Return the grid, the flow and the temperature."""
        from relaxkernel.planet.fluxes import read_planet  # which loads SciPy and xarray

        return read_planet(self)
