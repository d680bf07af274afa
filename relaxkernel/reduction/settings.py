"""The settings of a reduction, and the planet that a profile stands for."""

import dataclasses
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel.chemistry import Chemistry
from relaxkernel.io.profiles import Choices, read_profile
from relaxkernel.physics.constants import BAR
from relaxkernel.planet import Fluxes, Grid, Planet, Settings, setting
from relaxkernel.planet.fluxes import on_faces
from relaxkernel.planet.keys import Keys, keys_of
from relaxkernel.planet.settings import OBSERVED
from relaxkernel.tables import FOR_STARLIGHT
from relaxkernel.tables.scheme import BASES

# These keys of ``relaxkernel winds`` are about a run, or are what a reduction finds.
_NOT_TAKEN = {
    *("scheme", "species", "table", "transport", "chemistry_step", "cfl"),
    *("days", "restart_days", "steady", "tolerance", "iterations"),
}
_OF_WINDS = "time", "coarsen", "substellar", "nlon", "nlat", "nlev"
_PROFILE_SHAPE = 12, 48, 56  # latitudes, levels and longitudes
_PHOTOSPHERE = 0.3 * BAR  # a profile's contrast and jet fade below it


@dataclasses.dataclass(frozen=True)
class ReductionSettings(Settings):
    """Each key of ``reduction_keys`` is a flag of ``relaxkernel reduce``."""

    observe: str | None = setting(
        None, f"The species to keep right.  [those that the network has of {','.join(OBSERVED)}]"
    )
    error: float = setting(0.1, "The error allowed in nine cells of ten.", 0.01, 2)
    basis: str = setting("mass", "That of the table's tracers; `winds` needs mass.", *BASES)
    contrast: float | None = setting(
        None, "The file is a profile, and noon aloft is this many K hotter than midnight.", 0, 4000
    )
    jet: float = setting(2000.0, "With a profile: the eastward wind aloft, m/s.", -2e4, 2e4)

    @classmethod
    def defaults(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        return {"scheme": FOR_STARLIGHT.name, "transport": "all"}

    def check(self, given: Mapping[str, Any]) -> None:
        self.refuse(given, tuple(sorted(_NOT_TAKEN)), "on a reduction")
        super().check(given)
        if self.contrast is None:
            self.refuse(given, ("jet",), "without the contrast of a profile")
        else:
            self.refuse(given, _OF_WINDS, "with a profile")

    def make_planet(self, chemistry: Chemistry) -> Planet:
        return (
            super().make_planet(chemistry)
            if self.contrast is None
            else self._from_profile(self.contrast)
        )

    def _from_profile(self, contrast: float) -> Planet:
        """A jet carries the gas from day to night, and only eddies mix it vertically."""
        choices = Choices(pressure_unit=self.hints.pressure_unit, wants_kzz=not self.kzz)
        T, P, kzz = read_profile(Path(str(self.winds)), choices)
        if kzz is None and not self.kzz:
            raise ValueError(
                f"{self.winds} has no Kzz, and a profile needs one: give --kzz (cm2/s)"
            )
        bottom, top = min(P.max(), self.bottom * BAR), max(P.min(), self.top * BAR)
        if bottom <= top:
            raise ValueError(f"{self.winds} has no levels between top and bottom")
        grid, order = Grid.even(_PROFILE_SHAPE, bottom, top, self.radius, self.gravity), P.argsort()

        def at(pressures: np.ndarray, values: np.ndarray) -> np.ndarray:
            return np.exp(np.interp(np.log(pressures), np.log(P[order]), np.log(values[order])))

        aloft = 1 / (1 + grid.p / _PHOTOSPHERE)
        field = at(grid.p, T) + contrast / 2 * aloft * grid.cos_zenith
        if field.min() <= 0:
            raise ValueError(f"a contrast of {contrast:g} K would take the night below 0 K")
        u = self.jet * aloft * np.cos(grid.lat) * np.ones(grid.shape)
        north, east = on_faces(grid, u, 0 * u)
        fluxes = Fluxes(north, np.pad(0 * u, [(0, 0), (0, 1), (0, 0)]), east)
        return Planet(
            grid,
            fluxes,
            field,
            kzz=None if self.kzz or kzz is None else at(grid.p_edges[:, 0], kzz),
        )


def reduction_keys() -> Keys:
    return {
        key: field for key, field in keys_of(ReductionSettings).items() if key not in _NOT_TAKEN
    }
