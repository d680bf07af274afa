"""The settings of a run, and the chemistry that they stand for."""

import dataclasses
import warnings
from collections.abc import Mapping
from typing import Any, ClassVar, Self

from relaxkernel._support.options import option
from relaxkernel.chemistry import Chemistry, front_for, scheme_of
from relaxkernel.io.hints import Hints
from relaxkernel.physics.constants import DAY
from relaxkernel.planet.host.planet_keys import PLANETS_LAYER_MEAN, PlanetKeys, light_on_a_planet
from relaxkernel.planet.output.limbs import KINDS, RAYS, observed_among
from relaxkernel.planet.steady.driver import LIMB_ERRORS
from relaxkernel.planet.steady.sources import ByDifferences, WholeNetwork
from relaxkernel.settings.diagnostics import DiagnosticKeys
from relaxkernel.settings.gas import GasKeys, NetworkKeys
from relaxkernel.settings.keys import names_in, refuse, setting
from relaxkernel.settings.star import StarKeys
from relaxkernel.starlight import Starlight
from relaxkernel.tables import DEFAULT, FOR_STARLIGHT, FOR_THE_DARK, SCHEMES
from relaxkernel.tables.scheme import Scheme

NO_CHEMISTRY = "none"  # the tracers are those of the default scheme, and only move
_IN_A_TABLE = ("scheme", "network", "metallicity", "c_to_o", "abundances", "species", "scale_rate")


@dataclasses.dataclass(frozen=True)
class _SchemeKeys(NetworkKeys):
    scheme: str = setting(
        FOR_THE_DARK.name,
        f"The chemistry. With a star, it is {FOR_STARLIGHT.name} if not given.",
        *SCHEMES,
        NO_CHEMISTRY,
    )
    species: str | None = setting(
        None, "The tracers to carry, in order, such as CH4,CO2,NH3,HCN,C2H2,H.  [all]"
    )
    table: str | None = setting(None, "A table file, in place of the scheme, network and gas.")
    chemistry_step: float = setting(
        0.0, "Seconds between calls of the chemistry; 0 is every step.", 0, 1e6
    )
    transport: str | None = setting(
        None,
        "For kinetics: which species move. A whole network's steady state always moves all.  "
        "[all, or a reduced table's long_lived]",
        "long_lived",
        "all",
    )


@dataclasses.dataclass(frozen=True)
class Settings(DiagnosticKeys, StarKeys, _SchemeKeys, GasKeys, PlanetKeys):
    """The settings of a run. Each field is a flag of ``relaxkernel winds``, which explains it.

    Make them with ``from_keys``, which checks them. A subclass may add fields with ``setting``.
    """

    days: float | None = setting(None, "Step through this many Earth days.", 1e-6, 1e6)
    restart_days: float = setting(5.0, "Earth days between restart files.", 1e-6, 1e6)
    cfl: float = setting(0.9, "The time step, as a share of the CFL limit.", 1e-3, 1)
    steady: bool = setting(False, "Find the steady state, in place of stepping through days.")
    tolerance: float = setting(
        ByDifferences.tolerance,
        f"The correction at which that is found; {WholeNetwork.tolerance} for kinetics.",
        1e-6,
        0.5,
    )
    iterations: int = setting(
        ByDifferences.iterations,
        f"The most iterations; {WholeNetwork.iterations} for kinetics.",
        1,
        100_000,
    )
    observe: str | None = setting(
        None, "The species to draw, and to give the limbs' means of, such as SO2,CH4."
    )
    limb: str = setting(
        RAYS, "A limb is the gas that a transit's rays cross, or that on the terminator.", *KINDS
    )
    limb_error: float | None = setting(
        None, "Refine the grid until the limbs' means have this relative error.", *LIMB_ERRORS
    )

    # The keys that may differ between a run and its continuation. A file counts by its content.
    may_change: ClassVar[frozenset[str]] = frozenset(
        ("days", "restart_days", "steady", "tolerance", "iterations", "hints", "observe")
    ) | {"limb", "limb_error", "budget", "sensitivity", "rate_uncertainty"}

    @classmethod
    def from_keys(cls, keys: Mapping[str, Any], hints: Hints = Hints()) -> Self:  # noqa: B008
        """Return the settings that a user's keys stand for, or raise ``ValueError``."""
        settings = super().from_keys(keys, hints)
        if not (settings.steady and settings._kind().is_whole_network):
            return settings
        return dataclasses.replace(
            settings,
            tolerance=keys.get("tolerance") or WholeNetwork.tolerance,
            iterations=keys.get("iterations") or WholeNetwork.iterations,
        )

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
        super().check(given)
        if self.steady:
            refuse(given, ("chemistry_step",), "with steady")
        else:
            refuse(given, ("tolerance", "iterations", "limb_error"), "without steady")
            refuse(given, ("budget", "sensitivity"), "without steady")
            self._check_days()
        if not self.sensitivity:
            refuse(given, ("rate_uncertainty",), "without sensitivity")
        if self.table:
            refuse(given, _IN_A_TABLE, "with a table file, which holds its own")
        else:
            self._check_scheme()

    def _check_days(self) -> None:
        if self.days is None:
            raise ValueError(f"a run that is not steady needs {option('days')}")
        if self.chemistry_step > self.days * DAY:
            raise ValueError(
                f"{option('chemistry_step')} is {self.chemistry_step:g} s, which is longer than "
                f"the whole run of {self.days:g} days"
            )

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

    @property
    def reacts(self) -> bool:
        """False if the tracers only move."""
        return self.scheme != NO_CHEMISTRY

    def observed(self, species: tuple[str, ...]) -> list[str]:
        """Return those of these species that were named, or else the usual ones."""
        return observed_among(species, names_in(self.observe))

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
            species=names_in(self.species or None),
            rate_factors=self.scale_rate,
        )

    def make_light(self, chemistry: Chemistry) -> Starlight | None:
        """Return the light of the star, or else that of the table file, if there is any.

        Either way, the beam is that of this planet.
        """
        scheme = scheme_of(chemistry)
        if scheme.has_starlight and not self.star:
            return front_for(Starlight, scheme.with_beam(self.radius, PLANETS_LAYER_MEAN))
        return light_on_a_planet(self, self.radius, chemistry)
