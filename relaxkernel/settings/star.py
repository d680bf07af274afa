"""The keys that describe a star, and the light that they stand for."""

import dataclasses
from typing import Any

from relaxkernel.chemistry import Chemistry
from relaxkernel.physics.constants import AU, SOLAR_RADIUS
from relaxkernel.settings.keys import setting
from relaxkernel.starlight import Starlight

ABOUT_FLUX = ("flux_at", "wavelength_unit", "flux_unit", "flux_factor")


@dataclasses.dataclass(frozen=True)
class StarKeys:
    star: str | None = setting(None, "A built-in star, or a spectrum's file.  [darkness]")
    star_radius: float | None = setting(None, "Solar radii.  [a built-in star's own]", 0.01, 1000)
    distance: float | None = setting(None, "From the star, AU.", 1e-3, 1e3)
    flux_at: str | None = setting(
        None, "Where a file's flux holds: surface, planet or, say, '1 AU'.  [its header's]"
    )
    wavelength_unit: str | None = setting(None, "The file's, such as angstrom.  [its header's]")
    flux_unit: str | None = setting(None, "The file's, such as erg/cm2/s/nm.  [its header's]")
    flux_factor: float = setting(1.0, "Scales the flux; 0.5 for a planet that turns.", 1e-12, 1e12)

    @property
    def metres_to_star(self) -> float | None:
        """The distance from the star."""
        return self.distance and self.distance * AU


def starlight_of(keys: StarKeys, chemistry: Chemistry, **beam: Any) -> Starlight:
    """The keys must name a star. ``beam`` has any ``planet_radius`` and ``layer_mean``."""
    star_radius = keys.star_radius and keys.star_radius * SOLAR_RADIUS
    about_flux = {key: getattr(keys, key) for key in ABOUT_FLUX}
    return Starlight(
        chemistry, str(keys.star), star_radius, keys.metres_to_star, **beam, **about_flux
    )
