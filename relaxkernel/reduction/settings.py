"""The settings of a reduction, and the planet that a profile stands for."""

import dataclasses
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel._support.options import option
from relaxkernel.chemistry import Chemistry
from relaxkernel.io.interpolation import as_power_laws
from relaxkernel.io.profiles import Choices, read_profile
from relaxkernel.networks import NetworkNotice
from relaxkernel.networks.network import Network
from relaxkernel.physics import plausible
from relaxkernel.physics.constants import BAR
from relaxkernel.planet import Fluxes, Grid, Planet
from relaxkernel.planet.fluxes import on_faces
from relaxkernel.planet.host.planet_keys import PlanetKeys, kzz_of, light_on_a_planet, planet_of
from relaxkernel.planet.output.limbs import OBSERVED
from relaxkernel.planet.planet import with_kzz
from relaxkernel.reduction.brief import ERRORS, USUAL_ERROR, Brief
from relaxkernel.settings.gas import GasKeys, NetworkKeys, ToleranceKeys
from relaxkernel.settings.keys import names_in, refuse, setting
from relaxkernel.settings.star import StarKeys
from relaxkernel.starlight import beam_of
from relaxkernel.tables import FOR_STARLIGHT
from relaxkernel.tables.scheme import BASES

_OF_WINDS = "time", "coarsen", "substellar", "nlon", "nlat", "nlev"
_PROFILE_SHAPE = 12, 48, 56  # latitudes, levels and longitudes
_PHOTOSPHERE = 0.3 * BAR  # a profile's contrast and jet fade below it


@dataclasses.dataclass(frozen=True)
class ReductionSettings(ToleranceKeys, StarKeys, NetworkKeys, GasKeys, PlanetKeys):
    """Each field is a flag of ``relaxkernel reduce``."""

    observe: str | None = setting(
        None, f"The species to keep right.  [those that the network has of {','.join(OBSERVED)}]"
    )
    error: float = setting(USUAL_ERROR, "The error allowed in nine cells of ten.", *ERRORS)
    basis: str = setting("mass", "That of the table's tracers; `winds` needs mass.", *BASES)
    contrast: float | None = setting(
        None, "The file is a profile, and noon aloft is this many K hotter than midnight.", 0, 4000
    )
    jet: float = setting(2000.0, "With a profile: the eastward wind aloft, m/s.", -2e4, 2e4)

    def check(self, given: Mapping[str, Any]) -> None:
        super().check(given)
        if self.contrast is None:
            refuse(given, ("jet",), "without the contrast of a profile")
        else:
            refuse(given, _OF_WINDS, "with a profile")

    def make_planet(self, chemistry: Chemistry) -> Planet:
        if self.contrast is None:
            return super().make_planet(chemistry)
        return self._from_profile(self.contrast)

    def _from_profile(self, contrast: float) -> Planet:
        """A jet carries the gas from day to night, and only eddies mix it vertically."""
        choices = Choices(pressure_unit=self.hints.pressure_unit, wants_kzz=not self.kzz)
        T, P, kzz = read_profile(Path(str(self.winds)), choices)
        if kzz is None and not self.kzz:
            raise ValueError(
                f"{self.winds} has no Kzz, and a profile needs one: give {option('kzz')} (cm2/s)"
            )
        bottom = min(P.max(), self.bottom * BAR)
        top = max(P.min(), self.top * BAR)
        if bottom <= top:
            raise ValueError(f"{self.winds} has no levels between top and bottom")
        plausible.check_planet_radius(self.radius)
        plausible.check_gravity(self.gravity)
        grid = Grid.even(_PROFILE_SHAPE, bottom, top, self.radius, self.gravity)
        aloft = 1 / (1 + grid.p / _PHOTOSPHERE)
        field = as_power_laws(P, T)(grid.p) + contrast / 2 * aloft * grid.cos_zenith
        if field.min() <= 0:
            raise ValueError(f"a contrast of {contrast:g} K would take the night below 0 K")
        u = self.jet * aloft * np.cos(grid.lat) * np.ones(grid.shape)
        north, east = on_faces(grid, u, 0 * u)
        fluxes = Fluxes(north, np.pad(0 * u, [(0, 0), (0, 1), (0, 0)]), east)
        own_kzz = None if self.kzz or kzz is None else as_power_laws(P, kzz)(grid.p_edges[:, 0])
        return Planet(grid, fluxes, field, kzz=own_kzz, name=self.name)


def brief_of(settings: ReductionSettings) -> Brief:
    network = Network(settings.network, lit=True)
    with warnings.catch_warnings(action="ignore", category=NetworkNotice):  # just given
        chemistry = Chemistry(
            settings.metallicity,
            settings.c_to_o,
            FOR_STARLIGHT.name,
            settings.network,
            basis="mass",
            abundances=settings.abundances,
            rtol=settings.rtol,
            atol=settings.atol,
        )
    light = light_on_a_planet(settings, settings.radius, chemistry)
    return Brief(
        network,
        chemistry,
        beam_of(light) if light else None,
        with_kzz(planet_of(settings, chemistry), kzz_of(settings)),
        names_in(settings.observe),
        settings.error,
        settings.basis,
    )
