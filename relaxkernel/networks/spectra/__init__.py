"""Cross sections and starlight, on one grid of wavelengths. docs/networks.md has the formats."""

from relaxkernel.networks.spectra.absorbers import CrossSections, cross_sections
from relaxkernel.networks.spectra.grid import WAVELENGTHS, WIDTHS
from relaxkernel.networks.spectra.stars import STARS, Hints, illumination, photons

__all__ = [
    "STARS",
    "WAVELENGTHS",
    "WIDTHS",
    "CrossSections",
    "Hints",
    "cross_sections",
    "illumination",
    "photons",
]
