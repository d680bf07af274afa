"""Stars' spectra, built in or from a file. docs/stars.md has the formats."""

from relaxkernel.io.stars.file import StarHints
from relaxkernel.io.stars.light import STARS, illumination, photons

__all__ = ["STARS", "StarHints", "illumination", "photons"]
